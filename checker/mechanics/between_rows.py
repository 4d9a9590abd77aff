"""The load that lies between the rows of a moment diagram, as its shears and its corners show it.

Taken as a simple span, each length between two rows has a reaction at each end. That is no more
than the row's shear leaves beyond the slope of the chord, nor than the turn of the chords there.
Where a length holds a support, the rows' shears carry their moments on to it.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.columns import Column
from checker.mechanics.continuity import pick
from checker.mechanics.declaring import Inputs, Takes, function

_ROWS: Takes = {
    "at": "mm",
    "clear": "mm",
    "greatest": "kNm",
    "least": "kNm",
    "shear": "kN",
    "known": "kNm",
    "known_least": "kNm",
    "known_before": "kNm",
    "known_after": "kNm",
    "shear_before": "kN",
    "shear_after": "kN",
}
_SIDES: Takes = {"at": "mm", "support": "mm", "least": "kNm", "shear": "kN"}
_LEVER = 9
"""A load that the rows do not place lies at least a tenth of the way from either row."""


@dataclass(frozen=True)
class _Lengths:
    """From each row to the next."""

    start: Column
    end: Column

    def around(self, x: Column) -> tuple[Column, Column, Column]:
        """The number of the length that holds `x`, and the distance to each of its ends."""
        which = np.zeros(np.broadcast_shapes(np.shape(x), self.start.shape[1:]), np.intp)
        for start in self.start[1:]:
            which += start < x
        before, after = x - pick(self.start, which), pick(self.end, which) - x
        return which, np.fmax(before, 0), np.fmax(after, 0)


@dataclass(frozen=True)
class RowLoads(_Lengths):
    """For each length: its uniform load, and the reactions of what is concentrated on it."""

    uniform: Column
    left: Column
    right: Column


@dataclass(frozen=True)
class RowGaps(_Lengths):
    """For each length: the support within it, or NaN; its two rows' shears; and the rate at which
    each grows towards that support."""

    support: Column
    left: Column
    right: Column
    left_rate: Column
    right_rate: Column


def _beside(values: Column) -> tuple[Column, Column]:
    """The nearest value that is not NaN, before each one and after it."""
    before, after = np.full((2, *values.shape), np.nan)
    for n in range(1, len(values)):
        before[n] = np.where(np.isnan(values[n - 1]), before[n - 1], values[n - 1])
        after[-1 - n] = np.where(np.isnan(values[-n]), after[-n], values[-n])
    return before, after


def _rows(m: Inputs, figures: Takes) -> Column:
    """As (figure, row, member), from left to right. One or more spare rows are NaN."""
    cells = [np.where(own.mask, own[key], np.nan) for own in m.each("at") for key in figures]
    cells += [np.full(1, np.nan)] * (len(figures) * (1 if cells else 2))
    rows = np.stack(np.broadcast_arrays(*cells))
    rows = rows.reshape(len(cells) // len(figures), len(figures), -1)
    order = np.argsort(rows[:, :1], axis=0, kind="stable")
    return np.take_along_axis(rows, order, axis=0).swapaxes(0, 1)


def _lengths(at: Column, reach: Column) -> Column:
    """Rows that are within `reach` of each other are at one place, and have no length between."""
    return np.where(np.diff(at, axis=0) > reach, np.diff(at, axis=0), np.nan)


@function(
    RowLoads,
    "the load between the rows",
    {**_ROWS, "reach": "mm", "patterned": bool},
    over_items=_ROWS,
)
def load_between_rows(m: Inputs) -> RowLoads:
    """What there is beyond the loads that are known. Their moments are given at each row, and their
    greatest moment and shear at `reach` to each side. `clear` is nil for a row that stands for a
    support. A member is `patterned` if load on one part of it changes the shears in another."""
    at, clear, greatest, least, shear, known, known_least, *sides = _rows(m, _ROWS)
    known_before, known_after, shear_before, shear_after = sides
    reach, shear, held = m["reach"], np.abs(shear), clear <= 0
    length = _lengths(at, reach)
    chord = np.diff(greatest - known, axis=0) / length

    def in_the_span(values: Column) -> tuple[Column, Column]:
        """A support takes a load of its own, so what lies beyond it says nothing of this span."""
        before, after = _beside(values)
        return np.where(held[:-1], np.nan, before), np.where(held[1:], np.nan, after)

    before, after = in_the_span(chord)
    # At a support the greatest moment is that of the lightest load, so its slope is not the shear.
    left = (shear - np.where(held, shear_after, (known_after - known) / reach))[:-1] - chord
    right = (shear - np.where(held, shear_before, (known_before - known) / reach))[1:] + chord
    # At an end, the greatest shear and the load case of the next row may have the least moment.
    scope = np.maximum(0, greatest - least - (known - known_least))
    first = np.where(np.isnan(before), scope[:-1] / length, 0 * length)
    last = np.where(np.isnan(after), scope[1:] / length, 0 * length)
    # A corner the other way is a change of load case, which may hide as much.
    turns = np.abs(before - chord) + _beside(first)[0], np.abs(chord - after) + _beside(last)[1]
    by_shears = np.maximum(0, 2 * np.minimum(left, right) / length)
    spread = np.fmin(by_shears, 2 * np.fmin(*turns) / length)

    def shared_out(shown: Column) -> Column:
        """As much is uniform as a neighbour shows, and the rest is concentrated."""
        uniform = np.nan_to_num(np.minimum(spread, np.fmax(*in_the_span(shown))))
        carried = uniform * length / 2
        carried_before, carried_after = _beside(np.minimum(uniform, shown) * length / 2)
        near = np.fmax(0, np.fmin(left - first, turns[0] - carried_before) - carried)
        far = np.fmax(0, np.fmin(right - last, turns[1] - carried_after) - carried)
        return np.array([uniform, np.minimum(near, _LEVER * far), np.minimum(far, _LEVER * near)])

    # Other load cases add to the shears, and so to the uniform load that they seem to show. Where
    # there is plainly a concentrated load, only the fall in a shear that keeps its sign counts.
    lesser, greater = np.minimum(shear[:-1], shear[1:]), np.maximum(shear[:-1], shear[1:])
    loaded = np.where(held, least, greatest)
    steepest = np.maximum(greatest[:-1] - loaded[1:], greatest[1:] - loaded[:-1]) / length
    drop = greater - lesser - np.abs(shear_after[:-1] - shear_before[1:])
    fall = np.where(
        steepest > greater / 2, np.minimum(left + right - 2 * lesser, drop), left + right
    )
    likely, cautious = shared_out(by_shears), shared_out(np.clip(fall / length, 0, by_shears))
    disputed = np.where(m["patterned"], likely[0] - cautious[0], 0)
    plain = np.maximum((likely[1] + likely[2]) / length, disputed) > likely[0] / 10
    return RowLoads(at[:-1], at[1:], *np.where(plain, cautious, likely))


_AT: Takes = {"loads": RowLoads, "x": "mm"}


@function("kNm", "w a b / 2, between the rows on either side", _AT)
def spread_bulge(m: Inputs) -> Column:
    loads: RowLoads = m["loads"]
    which, before, after = loads.around(m["x"])
    return pick(loads.uniform, which) * before * after / 2


@function("kNm", "the lesser of R1 a and R2 b, between the rows on either side", _AT)
def concentrated_bulge(m: Inputs) -> Column:
    loads: RowLoads = m["loads"]
    which, before, after = loads.around(m["x"])
    return np.minimum(pick(loads.left, which) * before, pick(loads.right, which) * after)


@function("kNm", "R1 R2 l / (R1 + R2), between the rows on either side", _AT)
def concentrated_peak(m: Inputs) -> Column:
    loads: RowLoads = m["loads"]
    which, before, after = loads.around(m["x"])
    left, right = pick(loads.left, which), pick(loads.right, which)
    return np.fmax(0, left * right * (before + after) / (left + right))


@function(
    RowGaps,
    "the supports that lie between rows",
    {**_SIDES, "face": "mm", "reach": "mm"},
    over_items=_SIDES,
)
def gaps_at_supports(m: Inputs) -> RowGaps:
    """Each row gives its nearer support. One is left out if the rows on both sides lie within its
    `face`, or if either is within `reach`, and so at the support itself."""
    at, nearer, least, shear = _rows(m, _SIDES)
    start, end, reach = at[:-1], at[1:], m["reach"]
    support = np.where(nearer[:-1] > start, nearer[:-1], nearer[1:])
    sides = support - start, end - support
    bare = (np.minimum(*sides) > reach) & (np.maximum(*sides) > m["face"] + reach)
    length = _lengths(at, reach)
    before, after = _beside(np.diff(shear, axis=0) / length)
    rates = np.fmax(0, before), np.fmax(0, -after)
    # A row's shear holds the secondary shear, which its moments lack, so their slope may be more.
    chords, lengths = _beside(np.diff(least, axis=0) / length), _beside(length)
    left = np.fmax(shear[:-1], rates[0] * lengths[0] / 2 - chords[0])
    right = np.fmax(shear[1:], rates[1] * lengths[1] / 2 + chords[1])
    return RowGaps(start, end, np.where(bare, support, np.nan), left, right, *rates)


_IN_GAP: Takes = {"gaps": RowGaps, "x": "mm"}


@function("kNm", "(V1 + V2) a b / (a + b) at the support, and nil at the rows beside it", _IN_GAP)
def gap_hogging(m: Inputs) -> Column:
    """Beyond a straight line between the rows. Each shear is its mean up to the support."""
    gaps: RowGaps = m["gaps"]
    which, before, after = gaps.around(m["x"])
    a, b = gaps.support - gaps.start, gaps.end - gaps.support
    shears = gaps.left + gaps.left_rate * a / 2 + gaps.right + gaps.right_rate * b / 2
    slope = np.fmax(0, shears / (a + b))
    return np.fmax(0, np.minimum(pick(slope * b, which) * before, pick(slope * a, which) * after))


@function("kN", "V + w a from the row on this side of the support, less the straight line", _IN_GAP)
def gap_shear(m: Inputs) -> Column:
    gaps: RowGaps = m["gaps"]
    which, before, after = gaps.around(m["x"])
    support, left, right = (pick(own, which) for own in (gaps.support, gaps.left, gaps.right))
    carried = np.fmax(
        np.where(m["x"] <= support, left + pick(gaps.left_rate, which) * before, np.nan),
        np.where(m["x"] >= support, right + pick(gaps.right_rate, which) * after, np.nan),
    )
    straight = (left * after + right * before) / (before + after)
    return np.where(before * after > 0, np.fmax(0, carried - straight), 0)
