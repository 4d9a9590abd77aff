"""A column of results that knows where, and why, it is unknown."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce
from math import isfinite
from typing import Any

import numpy as np

from checker.mechanics.columns import anywhere, everywhere
from checker.packs.definitions import Remark

Masks = dict[Remark, Any]
"""Where each remark holds. A mask broadcasts against the data, and may be a single truth."""

NOT_FINITE = Remark(
    "reason", "The result is not a finite number (a division by zero or a negative root)."
)
NAN = np.float64(np.nan)


@dataclass(slots=True)
class Value:
    """`data` means nothing wherever one of `gaps` holds. Nothing here is changed once made."""

    data: Any
    gaps: Masks
    notes: Masks
    finite: bool = False
    """Whether `data` is known to be finite outside the gaps."""

    @property
    def unknown(self) -> Any:
        return reduce(np.logical_or, self.gaps.values()) if self.gaps else np.False_

    def known_to_be(self, truth: bool) -> Any:
        data = self.data if truth else ~self.data
        return data & ~self.unknown if self.gaps else data


def known(data: Any) -> Value:
    return Value(data, {}, {}, True)


def condensed(mask: Any) -> Any:
    """Truths that are all alike, as a single one. Whatever tests it then needs no arrays."""
    if mask.size == 1:
        return mask
    return np.False_ if not anywhere(mask) else np.True_ if everywhere(mask) else mask


def derived(data: Any, *operands: Value, finite: bool = False) -> Value:
    """A result that is unknown wherever any operand is."""
    gaps: Masks = {}
    notes: Masks = {}
    for operand in operands:
        if operand.gaps:
            gaps = _joined(gaps, operand.gaps) if gaps else operand.gaps
        if operand.notes:
            notes = _joined(notes, operand.notes) if notes else operand.notes
    return Value(data, gaps, notes, finite)


def union(sets: Iterable[Masks]) -> Masks:
    found: Masks = {}
    for masks in sets:
        if masks:
            found = _joined(found, masks) if found else masks
    return found


def _joined(first: Masks, second: Masks) -> Masks:
    if first is second:
        return first
    found = dict(first)
    for remark, mask in second.items():
        held = found.get(remark)
        found[remark] = mask if held is None or held is mask else held | mask
    return found


def within(masks: Masks, where: Any) -> Masks:
    if not masks or where is np.True_ or everywhere(where):
        return masks
    kept = ((remark, mask & where) for remark, mask in masks.items())
    return {remark: mask for remark, mask in kept if anywhere(mask)}


def with_gap(value: Value, remark: Remark, where: Any) -> Value:
    """`value`, unknown also `where`; a place that is unknown already keeps its own cause."""
    if value.gaps and anywhere(where):
        where = where & ~value.unknown
    gaps = union([value.gaps, {remark: where}]) if anywhere(where) else value.gaps
    return Value(value.data, gaps, value.notes, value.finite)


def finite(value: Value) -> Value:
    """Turn NaN and infinity into a gap, before something such as `min` or `<` can hide them."""
    if value.finite:
        return value
    if value.data.size == 1 and isfinite(value.data.item()):
        return Value(value.data, value.gaps, value.notes, True)
    good = np.isfinite(value.data)
    checked = value if everywhere(good) else with_gap(value, NOT_FINITE, ~good)
    return Value(checked.data, checked.gaps, checked.notes, True)
