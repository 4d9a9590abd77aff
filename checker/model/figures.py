"""Fields that hold several figures: a list of numbers, of points, of loops, or of `records`.

As text they are `60, 240, 420` and `0,0; 300,0; 300,600`, with `|` between loops. A member table
keeps each distinct one once among its `texts`, in mm, and its column has the position there.
"""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np

from checker import limits
from checker.errors import quote
from checker.model import records, values
from checker.model.fields import Field
from checker.model.table import Array
from checker.model.values import BadValue

Figures = tuple[tuple[tuple[float, ...], ...], ...]
"""Loops of points. A list of numbers is one loop, whose points have one figure each. A list of
records is one loop too: each has a figure for every key, in order, which is NaN if not given."""

_EXAMPLES = {
    "numbers": "60, 240, 420",
    "points": "0,0; 300,0; 300,600; 0,600",
    "loops": "50,50; 120,50; 120,200 | 180,50; 250,50; 250,200",
}
_SEQUENCE = (list, tuple, np.ndarray)


def example(field: Field) -> str:
    return field.example or _EXAMPLES[field.kind]


def shown(field: Field, text: str) -> str:
    """The text that a table keeps, for a person to read."""
    return records.shown(field, read(text)[0]) if field.keys else text


def as_text(field: Field, value: object) -> object:
    """Nested lists, as they would be written in one cell."""
    if field.keys:
        return records.as_text(value)
    if not isinstance(value, _SEQUENCE):
        return value
    if field.kind == "numbers":
        return "; ".join(map(_single, value))
    first = value[0] if len(value) else ()
    nested = isinstance(first, _SEQUENCE) and len(first) and isinstance(first[0], _SEQUENCE)
    return " | ".join(
        "; ".join(", ".join(map(_single, _parts(point))) for point in _parts(loop))
        for loop in (value if nested else [value])
    )


def _parts(value: object) -> Iterable[object]:
    return value if isinstance(value, _SEQUENCE) else [value]


def _single(value: object) -> str:
    return "?" if value is None or isinstance(value, (*_SEQUENCE, dict)) else str(value)


def parse(field: Field, cell: object, unit: str | None, decimal: str | None) -> str:
    """The text that a table keeps for a cell that is not blank."""
    if isinstance(cell, str):
        text = cell.strip()
    else:
        text = str(cell).lower() if isinstance(cell, bool) else values.parse_text(cell)
        decimal = "."
    if values.is_error(text):
        values.parse_text(text)
    if field.keys:
        return records.parse(field, text, unit, decimal)
    wrong = BadValue(f"is {quote(text)}, which cannot be read. Write it as {example(field)}.")
    if field.kind == "numbers":
        loops = [[[number] for number in _numbers(text)]]
    else:
        loops = [[_pair(p) for p in loop.strip("; ").split(";")] for loop in text.split("|")]
        if any(len(point) != 2 for loop in loops for point in loop):
            raise wrong
    if sum(map(len, loops)) > limits.FIGURES:
        raise BadValue(f"is over the limit of {limits.FIGURES} points. Give fewer.")
    blank = any(values.is_blank(part) for loop in loops for point in loop for part in point)
    if blank or (len(loops) > 1 and field.kind != "loops"):
        raise wrong

    def figure(part: str) -> str:
        try:
            whole = len(part := part.strip()) < 10 and part.isascii() and part.isdigit()
            return f"{values.parse(field, float(part) if whole else part, unit, decimal):.10g}"
        except BadValue as error:
            raise BadValue(f"has a figure that {error}") from None

    between = ", " if field.kind == "numbers" else "; "
    return " | ".join(between.join(",".join(map(figure, p)) for p in loop) for loop in loops)


def _numbers(text: str) -> list[str]:
    if ";" in text:
        return text.strip("; ").split(";")
    if re.fullmatch(r"[0-9]+,[0-9]+", text):
        raise BadValue(
            f"is {quote(text)}, which is ambiguous: it could be one figure or two. "
            f"Write {text.replace(',', '.')} for one, or {text.replace(',', '; ')} for two."
        )
    return re.split(r",\s+" if re.search(r",\s", text) else ",", text)


def _pair(text: str) -> list[str]:
    """A comma with no space after it is a decimal mark, if something else parts the two."""
    found = (re.split(between, text.strip()) for between in (r",\s+", ",", r"\s+"))
    return next((parts for parts in found if len(parts) == 2), [])


@lru_cache(maxsize=32_768)
def read(text: str) -> Figures:
    """From the text that a table keeps."""
    loops = []
    for loop in text.replace(", ", "; ").split(" | "):
        each = map(float, loop.replace("; ", ",").split(","))
        loops.append(tuple(zip(*[each] * (loop.partition(";")[0].count(",") + 1), strict=True)))
    return tuple(loops)


def extent(positions: Array, texts: Sequence[str], axis: int) -> Array:
    """The width (0) or the depth (1) of each member's points; NaN where it has none."""
    sizes = [np.ptp([point[axis] for point in read(text)[0]]) for text in texts]
    return np.asarray(np.array([*sizes, np.nan])[np.nan_to_num(positions, nan=-1).astype(np.intp)])
