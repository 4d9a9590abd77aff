"""Tell cube strengths from cylinder strengths, for a code that is written in cylinders."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.errors import quote
from checker.model import values
from checker.model.fields import Field
from checker.model.table import MemberTable, RawColumn
from checker.model.values import BadValue

CUBE = "cube:"
"""In a member table, this and a field's path name the cube strengths that it was converted from."""

_CLASS = re.compile(r"(?i)C *([0-9]+) */[ -]*([0-9]+(?:\.[0-9]+)?)")
_ROUNDING = 1
"""A class that is not in the table may have this many MPa more than the table gives its cube."""


@dataclass(frozen=True)
class Classes:
    """A code's strength classes, in MPa, from nothing upwards."""

    cylinders: tuple[float, ...]
    cubes: tuple[float, ...]

    @classmethod
    def of(cls, names: Sequence[str]) -> "Classes":
        found = [_CLASS.fullmatch(name) for name in names]
        pairs = [(0.0, 0.0), *((float(match[1]), float(match[2])) for match in found if match)]
        if not found or not all(found) or (np.diff(pairs, axis=0) <= 0).any():
            raise BadValue("list the classes from the weakest up, each written like C40/50.")
        return cls(*zip(*pairs, strict=True))

    def cylinder(self, cube: float) -> float:
        if cube > self.cubes[-1]:
            raise BadValue(
                f"is a cube strength of {cube:g} MPa, which is above the code's strongest class. "
                "Check the value."
            )
        return float(np.interp(cube, self.cubes, self.cylinders))


def specimen(field: Field, member: MemberTable) -> str:
    """What a strength of one member is measured on, and what it was converted from.

    The items of a list share one heading, so it names no cube for them.
    """
    cubes = None if field.items else member.columns.get(CUBE + field.path)
    cube = np.nan if cubes is None else cubes[0]
    return field.specimen if np.isnan(cube) else f"{field.specimen}, from a cube of {cube:g} MPa"


def names_cubes(words: str) -> bool:
    """Whether the name that a strength is given under says that it is a cube's."""
    return bool(re.search(r"(?i)cube|f[ _,.]?cu", words))


def cube_key(field: Field, item: int | None = None) -> str:
    """The name under which a strength is a cube's, whatever the code."""
    return field.key(item).removesuffix(field.leaf) + field.aliases[0]


def says_cubes(title: str) -> bool:
    """Whether a title or a banner speaks of cube strengths, and not of cylinders too."""
    return bool(re.search(r"(?i)\bcubes?\b", title)) and "cyl" not in title.lower()


def as_cylinder(
    field: Field, cell: object, column: RawColumn, classes: Classes
) -> tuple[float, float]:
    """The cylinder strength in a cell, and the cube strength that it came from, if it did."""
    stored = values.parse(field, cell, column.unit, column.decimal)
    if np.isnan(stored):
        return stored, np.nan
    text = " ".join(unicodedata.normalize("NFKC", str(cell)).split())
    if pair := _CLASS.fullmatch(text):
        likely = classes.cylinder(stored)
        if not field.low <= float(pair[1]) <= likely + _ROUNDING:
            raise BadValue(
                f"is {quote(text)}, which is not a strength class: a cube of {stored:g} MPa goes "
                f"with a cylinder of about {likely:.0f}. Correct one of the two."
            )
        return float(pair[1]), np.nan
    if text.upper().startswith("M") or names_cubes(column.named or ""):
        return classes.cylinder(stored), stored
    if text[:1].isalpha() or column.named is None:
        raise BadValue(
            f"is {quote(text.removesuffix('.0'))}, which could be a cube or a cylinder strength. "
            f"Write the class, as in C40/50. A plain number must be named {field.aliases[0]} for a "
            f"cube, or {field.leaf} for a cylinder, with no title that speaks of cubes."
        )
    return stored, np.nan
