"""Find the records of delimited text, with their lines and widths, without a loop over them.

pandas reads cells fast, but says neither which line a row is on nor how many cells it had.
"""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.model.table import Array

BLOCK_BYTES = 20 * 1024 * 1024

_QUOTE, _NEWLINE, _RETURN = b'"\n\r'


@dataclass(frozen=True)
class Records:
    """Record `i` is `data[starts[i]:ends[i]]`, with its newline, and has `widths[i]` cells."""

    data: bytes
    delimiter: str
    starts: Array
    ends: Array
    lines: Array
    widths: Array
    spans: Array
    """How many lines each takes up."""

    def __len__(self) -> int:
        return len(self.starts)

    def raw(self, at: int) -> bytes:
        return self.data[self.starts[at] : self.ends[at]]

    def cells(self, at: int) -> list[str]:
        text = self.raw(at).decode().rstrip("\r\n")
        if '"' not in text:
            return text.split(self.delimiter)
        # Split by hand, as the csv module refuses long cells. Quotes are known to be in order.
        cells = [""]
        for number, part in enumerate(pieces := text.split('"')):
            if number % 2:
                cells[-1] += part
            elif not part and 0 < number < len(pieces) - 1:
                cells[-1] += '"'
            else:
                first, *rest = part.split(self.delimiter)
                cells[-1] += first
                cells += rest
        return cells

    def take(self, chosen: Array | slice) -> "Records":
        arrays = (self.starts, self.ends, self.lines, self.widths, self.spans)
        return Records(self.data, self.delimiter, *(array[chosen] for array in arrays))


def scan(data: bytes, delimiter: str, start: int = 0, line: int = 1) -> Iterator[Records]:
    """Blocks of the records that hold more than delimiters. `data` is UTF-8 with no lone CR."""
    while start < len(data):
        end = _block_end(data, start)
        block = data[start:end] if data[end - 1] == _NEWLINE else data[start:end] + b"\n"
        records = _measure(block, delimiter, line)
        if records is None:
            data, start = _requoted(data[start:], delimiter), 0
            continue
        yield records
        start, line = end, line + (block.count(b"\n") if end < len(data) else 0)


def _block_end(data: bytes, start: int) -> int:
    end = data.find(b"\n", start + BLOCK_BYTES) + 1 or len(data)
    odd = data.count(b'"', start, end) % 2 if end < len(data) else 0
    while odd and end < len(data):
        quote = data.find(b'"', end)
        after = (data.find(b"\n", quote) + 1 if quote >= 0 else 0) or len(data)
        odd, end = (odd + data.count(b'"', end, after)) % 2, after
    return end


def _measure(block: bytes, delimiter: str, line: int) -> Records | None:
    """None if a quote is anywhere but around a whole cell, for then counting them misleads."""
    text = np.frombuffer(block, dtype=np.uint8)
    breaks = np.flatnonzero(marked := text == _NEWLINE)
    numbers = np.arange(1, len(breaks) + 1)
    cuts = np.equal(text, ord(delimiter), out=marked)
    if b'"' in block:
        is_quote = text == _QUOTE
        quotes = np.flatnonzero(is_quote)
        edges = [ord(delimiter), _QUOTE, _NEWLINE, _RETURN]
        beside = np.concatenate([text[quotes[::2] - 1], text[quotes[1::2] + 1]])
        if len(quotes) % 2 or not np.isin(beside, edges).all():
            return None
        outside = ~np.logical_xor.accumulate(is_quote)
        cuts &= outside
        numbers, breaks = numbers[outside[breaks]], breaks[outside[breaks]]
    starts = np.concatenate([[0], breaks[:-1] + 1])
    before = np.concatenate([[0], numbers[:-1]])
    # Adding bytes without widening them is several times faster. An overflow shows in the total.
    counts = np.add.reduceat(cuts.view(np.uint8), starts, dtype=np.uint8)
    if counts.sum() != np.count_nonzero(cuts):
        counts = np.add.reduceat(cuts.view(np.uint8), starts, dtype=np.int32)
    widths = counts.astype(np.int32) + 1
    records = Records(block, delimiter, starts, breaks + 1, before + line, widths, numbers - before)
    filled = breaks - starts - (text[breaks - 1] == _RETURN) >= widths
    return records if filled.all() else records.take(filled)


def _requoted(data: bytes, delimiter: str) -> bytes:
    """The same cells on the same lines. A quote that is never properly closed is just text."""
    lines = data.decode().replace("\r\n", "\n").split("\n")
    out = io.StringIO()
    writer = csv.writer(out, delimiter=delimiter, lineterminator="\n")
    at = 0
    while at < len(lines):
        used = 1
        if '"' in lines[at]:
            rest = (lines[number] + "\n" for number in range(at, len(lines)))
            reader = csv.reader(rest, delimiter=delimiter, skipinitialspace=True, strict=True)
            try:
                cells, used = next(reader), reader.line_num
            except csv.Error:
                cells = _loosely(lines[at], delimiter)
            writer.writerow(cells)
        else:
            out.write(lines[at] + "\n")
        at += used
    return out.getvalue().encode()


def _loosely(line: str, delimiter: str) -> list[str]:
    if line.count('"') % 2 or len(line) > csv.field_size_limit():
        return line.split(delimiter)
    return next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
