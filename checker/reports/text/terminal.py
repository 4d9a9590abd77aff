"""Lay text out for a terminal of 100 columns, and make it safe to print."""

import textwrap
from collections.abc import Collection, Sequence
from functools import lru_cache
from itertools import zip_longest
from unicodedata import combining, east_asian_width

from checker.files.safe_text import for_terminal

WIDTH = 100
_GAP = 2
_COLOURS = {
    "fail": 31,
    "error": 31,
    "pass": 32,
    "incomplete": 33,
    "unchecked": 33,
    "warning": 33,
    "waived": 36,
}


@lru_cache(maxsize=4096)
def paragraph(text: str, indent: int = 0, hang: int = 2) -> str:
    """Wrapped text, ending in a newline."""
    return (
        textwrap.fill(
            for_terminal(text),
            WIDTH,
            initial_indent=" " * indent,
            subsequent_indent=" " * (indent + hang),
            break_on_hyphens=False,
        )
        + "\n"
    )


def grid(
    headers: Sequence[str],
    rows: Sequence[Sequence[str | Sequence[str]]],
    right: Collection[str] = (),
    room: int = WIDTH,
) -> str:
    """A table that fits, by wrapping its widest columns. A cell is a line or several."""
    cells = [
        [
            [for_terminal(line) for line in ([cell] if isinstance(cell, str) else cell)]
            for cell in row
        ]
        for row in rows
    ]
    widths = [
        max([len(header) + _GAP, *(len(line) for row in cells for line in row[column])])
        for column, header in enumerate(headers)
    ]
    widths = [min(width, room) for width in widths]
    while sum(widths) + _GAP * (len(widths) - 1) > room:
        widths[widths.index(max(widths))] -= 1
    lines: list[Sequence[str]] = []
    for row in cells:
        wrapped = (
            [part.strip() for line in cell for part in _wrap(line, width)] or [""]
            for cell, width in zip(row, widths, strict=True)
        )
        lines += zip_longest(*wrapped, fillvalue="")
    columns = []
    for header, *texts in zip(headers, *lines, strict=True):
        width = max([_cells(header) + _GAP, *map(_cells, texts)])
        pad = str.rjust if header in right and rows else str.ljust
        each = (header, "-" * width, *texts)
        columns.append([pad(text, width + len(text) - _cells(text)) for text in each])
    return "".join(f"{(' ' * _GAP).join(line).rstrip()}\n" for line in zip(*columns, strict=True))


def _cells(text: str) -> int:
    """How wide a terminal prints it."""
    if text.isascii():
        return len(text)
    return sum(1 + (east_asian_width(char) in "WF") for char in text if not combining(char))


def _wrap(line: str, width: int) -> list[str]:
    return [line] if len(line) <= width else textwrap.wrap(line, width)


def paint(text: str, status: str, colour: bool) -> str:
    return f"\x1b[1;{_COLOURS[status]}m{text}\x1b[0m" if colour and status in _COLOURS else text
