"""CSV and TSV, in any ordinary encoding and with any ordinary delimiter."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any

import numpy as np
import pandas as pd

from checker import limits
from checker.errors import InputError, Source
from checker.files.text import decode, encoding_of
from checker.readers.schedules.formats.frames import cells_from
from checker.readers.schedules.formats.records import Records, scan
from checker.readers.schedules.grid import Cells, Chunk, Locator, Request, Row, Sheet

_DELIMITERS = ",;\t|"
_CODE_PAGE = (
    "The file is not UTF-8, so it is read as Windows Western text. If any mark looks wrong, save "
    "it as CSV UTF-8 or name its encoding with --encoding."
)
# Before 3.1, pandas may be one bit off the float that Python reads, unless asked not to be.
_ROUNDS = [int(part) for part in pd.__version__.split(".")[:2]] < [3, 1]
_EXACT: dict[str, Any] = {"float_precision": "round_trip"} if _ROUNDS else {}
_DECLARED = re.compile(rb'"?sep=([,;\t|])"?[,;\t]*\r?\n', re.IGNORECASE)
_THREE_DECIMALS = re.compile(rb"\.[0-9]{3}(?![0-9])")
_QUOTED_COMMA = re.compile(rb'"[-+ .0-9]*,[0-9]')


def open_text(
    data: bytes, file: str, is_header: Callable[[str], bool], named: str | None, delimiter: str = ""
) -> Sheet:
    """`named` is the encoding that the user gave, if any."""
    encoding = encoding_of(data, named)
    text = data if encoding == "utf-8" else decode(data, file, named).encode()
    data = _with_plain_lines(text, file)
    if declared := _DECLARED.match(data):
        delimiter = declared[1].decode()
        blocks = scan(data, delimiter, declared.end(), 2)
    else:
        start = data[:32_768].decode(errors="ignore").splitlines()[: limits.HEADER_ROWS]
        delimiter = delimiter or max(_DELIMITERS, key=partial(_fitness, start, is_header))
        blocks = scan(data, delimiter)
    first = next((block for block in blocks if len(block)), None)
    if first is None:
        raise InputError(Source(file, 1), "The file is empty. Give a header row, then members.")
    if (widest := first.widths[: limits.HEADER_ROWS]).max() > limits.SCHEDULE_COLUMNS:
        raise InputError(
            Source(file, int(first.lines[widest.argmax()])),
            f"The row is over the limit of {limits.SCHEDULE_COLUMNS:,} columns. Remove some.",
        )
    rows = (Row(int(first.lines[at]), first.cells(at)) for at in range(len(first)))
    top = [row for row in islice(rows, limits.HEADER_ROWS) if row.texts]
    body = partial(_body, chain([first], blocks))
    remarks = [_CODE_PAGE] * (encoding == "cp1252" and not named)
    return Sheet(Locator(Source(file)), top, body, delimiter, remarks)


def _with_plain_lines(data: bytes, file: str) -> bytes:
    data = data.rstrip(b"\x1a")
    if (at := data.find(b"\0")) >= 0:
        raise InputError(
            Source(file, data.count(b"\n", 0, at) + 1),
            "This is not plain text: it holds a null byte. Save it again as CSV.",
        )
    if b"\r" in data and data.count(b"\r") != data.count(b"\r\n"):
        data = re.sub(rb"\r{1,2}\n|\r", b"\n", data)
    return data


def _fitness(lines: list[str], is_header: Callable[[str], bool], delimiter: str) -> tuple[int, int]:
    """The delimiter is the one that reveals the most headers, else the commonest."""
    rows = (next(csv.reader([line], delimiter=delimiter), []) for line in lines)
    texts = (Row(0, cells).texts for cells in rows)
    words = ([text for text in row if not text[0].isdigit()] for row in texts if len(row) > 1)
    named = max((sum(map(is_header, row)) for row in words), default=0)
    return named, sum(line.count(delimiter) for line in lines)


def _body(blocks: Iterator[Records], request: Request) -> Iterator[Chunk]:
    for block in blocks:
        records = block.take(slice(np.searchsorted(block.lines, request.after, "right"), None))
        if len(records):
            columns = _columns(_rectangle(records, request.width), records.delimiter, request)
            yield Chunk(records.lines, columns, records.cells, dict(_faults(records, request)))


def _rectangle(records: Records, width: int) -> bytes:
    """The records with nothing between them, each cut or padded to the header's width."""
    odd = records.widths != width
    follows = (records.starts[1:] == records.ends[:-1]) & ~odd[1:] & ~odd[:-1]
    firsts = np.flatnonzero(np.concatenate([[True], ~follows])).tolist()
    parts = []
    for first, after in zip(firsts, [*firsts[1:], len(records)], strict=True):
        if odd[first]:
            quoted = ['"' + cell.replace('"', '""') + '"' for cell in records.cells(first)[:width]]
            padding = records.delimiter * (width - len(quoted))
            parts.append(f"{records.delimiter.join(quoted)}{padding}\n".encode())
        else:
            parts.append(records.data[records.starts[first] : records.ends[after - 1]])
    return b"".join(parts)


def _columns(text: bytes, delimiter: str, request: Request) -> dict[int, Cells]:
    # Where commas may be decimal marks, 1.055 must stay as written until that is settled.
    commas = delimiter != "," or (b'"' in text and _QUOTED_COMMA.search(text))
    numbers = () if commas and _THREE_DECIMALS.search(text) else request.numbers
    kinds: dict[Any, Any] = {at: object for at in request.columns if at not in numbers}
    kinds |= dict.fromkeys(request.repeated, "category")
    blanks: dict[Any, list[str]] = {at: [""] for at in request.columns if at != request.marks}
    try:
        frame = pd.read_csv(
            io.BytesIO(text),
            sep=delimiter,
            header=None,
            names=range(request.width),
            usecols=list(request.columns),
            dtype=kinds,
            keep_default_na=False,
            na_values=blanks,
            skip_blank_lines=False,
            low_memory=False,
            **_EXACT,
        )
    except pd.errors.ParserError as error:
        raise MemoryError if "out of memory" in str(error) else error from None
    return {
        at: Cells(frame[at].to_numpy()) if at == request.marks else cells_from(frame[at])
        for at in request.columns
    }


def _faults(records: Records, request: Request) -> Iterator[tuple[int, str]]:
    """A cell too many or too few moves the values after it under other headers."""
    width, named = request.width, request.named
    mark = records.delimiter
    name = {",": "comma", ";": "semicolon", "\t": "tab"}.get(mark, mark)
    for at in np.flatnonzero((records.widths > width) | (records.widths < named)).tolist():
        count = int(records.widths[at])
        remedy = (
            f"Remove the extra {name}, or put quotes round a value that holds one."
            if count > width
            else f"Give every column a cell, with a {name} for each blank one."
        )
        yield (
            at,
            f"The row has {count} cell{'s' * (count > 1)}, but the header has {width}. {remedy}",
        )
    for at in np.flatnonzero(records.spans > 1).tolist():
        lines = records.raw(at).splitlines()
        if min(lines[0].count(mark.encode()), lines[-1].count(mark.encode())) >= named - 1:
            last = records.lines[at] + len(lines) - 1
            remedy = "Remove the quotes. For a ditto mark, write -do-."
            yield at, f"A quote in this row takes in the rows down to line {last}. {remedy}"
