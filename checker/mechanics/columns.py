"""Arithmetic that every part of the mechanics shares."""

from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from checker.model.units import TOLERANCE

Column: TypeAlias = NDArray[Any] | Any
"""A value for each member, and perhaps for each station; or one value for them all."""

NIL = np.float64(0)
_SHORT = 16_384
"""Fewer truths than this are quicker to search as bytes than to reduce."""


def anywhere(mask: Column) -> bool:
    """As `mask.any()`, which is slow to answer for a few truths."""
    if (size := mask.size) == 1:
        return bool(mask)
    return 1 in mask.tobytes() if size < _SHORT and mask.itemsize == 1 else bool(mask.any())


def everywhere(mask: Column) -> bool:
    if (size := mask.size) == 1:
        return bool(mask)
    return 0 not in mask.tobytes() if size < _SHORT and mask.itemsize == 1 else bool(mask.all())


def at_most(a: Column, b: Column, slack: float = 0.0) -> Column:
    """`a <= b`, where converting a unit cannot change the answer."""
    limit = np.abs(b)
    limit *= TOLERANCE
    if slack:
        limit += slack
    limit += b
    return a <= limit


def below(a: Column, b: Column) -> Column:
    return a < b - np.abs(b) * TOLERANCE


def equal(a: Column, b: Column) -> Column:
    return np.abs(a - b) <= np.abs(b) * TOLERANCE


def clipped(x: Column, low: Column, high: Column) -> Column:
    """Quicker than `np.clip` on short columns."""
    return np.minimum(np.maximum(x, low), high)


def either(mask: Column, chosen: Column, other: Column) -> Column:
    """As `np.where`, but what all the members share stays one value."""
    if mask.size == 1:
        return chosen if mask else other
    if everywhere(mask):
        return chosen
    return np.where(mask, chosen, other) if anywhere(mask) else other


def total(terms: Iterable[Column]) -> Column:
    """Added in order, so that a member's result is the same in any batch."""
    found: Column = NIL
    for term in terms:
        found = term if found is NIL else found + term
    return found
