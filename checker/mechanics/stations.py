"""Where to look along a member. Each array is (stations, members), with rising `x`.

Between two stations a curve is taken as a parabola. It bends as the gentler of the two neighbouring
stretches does, so that a kink or a jump beside it does not spoil it.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.columns import Column
from checker.model.units import TOLERANCE

BESIDE = 0.001
"""How far to each side of a jump its two stations lie, in mm."""
SAME = BESIDE / 4
_ASIDE = 0.004
"""A crossing is overstepped by this much of its interval, to be sure of being past it."""


@dataclass(frozen=True)
class Places:
    """Any number of places for stations, on a further last axis, padded with NaN."""

    at: Column


def _gentler(first: Column, second: Column) -> Column:
    chosen = np.where((np.abs(first) <= np.abs(second)) | np.isnan(second), first, second)
    return np.where(np.isfinite(chosen), chosen, 0)


def _interval(
    x: Column, y: Column, start: Column, members: Column
) -> tuple[Column, Column, Column, Column, Column]:
    """For some intervals: where each starts, its length, its first value, its slope, its bend."""
    around = np.clip(start + np.arange(-1, 3)[:, None], 0, len(x) - 1)
    xs, ys = x[around, members], y[around, members]
    slopes = np.diff(ys, axis=0) / np.diff(xs, axis=0)
    bends = np.diff(slopes, axis=0) / (xs[2:] - xs[:2])
    return xs[1], xs[2] - xs[1], ys[1], slopes[1], _gentler(*bends)


def _noise(y: Column) -> Column:
    """Differences as small as this come from rounding, which is not the same in every batch."""
    return np.nan_to_num(np.fmax(np.fmax.reduce(y), -np.fmin.reduce(y))) * TOLERANCE


def _summit(x: Column, y: Column, start: Column, members: Column, noise: Column) -> Column:
    """Where the curve is highest inside some intervals; NaN if that is at an end."""
    left, length, _, slope, bend = _interval(x, y, start, members)
    share = (1 - slope / (bend * length)) / 2
    inside = (bend * length * length < -noise) & (np.abs(share - 1 / 2) < 1 / 2 - _ASIDE)
    return np.where(inside, left + share * length, np.nan)


def peak(x: Column, y: Column) -> Column:
    """Where the curve rises above its greatest point, beside it; NaN if it does not."""
    members, noise = np.arange(x.shape[1]), _noise(y)
    top = (y >= np.fmax.reduce(y) - noise).argmax(axis=0)
    before, after = (_summit(x, y, start, members, noise) for start in (top - 1, top))
    return np.where(np.isnan(after), before, after)[None]


def crests(x: Column, y: Column) -> Column:
    """As `peak`, but beside every point that is higher than its neighbours; padded with NaN."""
    top, noise = np.zeros(x.shape, dtype=bool), _noise(y)
    top[1:-1] = (y[1:-1] > y[:-2] + noise) & (y[1:-1] >= y[2:] - noise)
    members, start = np.nonzero((top[:-1] | top[1:]).T)
    found = _summit(x, y, start, members, noise[members])
    inside = ~np.isnan(found)
    return _by_member(found[inside], members[inside], x.shape[1])


def _by_member(places: Column, members: Column, size: int) -> Column:
    turn = np.arange(len(members)) - np.searchsorted(members, members)
    found = np.full((int(turn.max(initial=-1)) + 1, size), np.nan)
    found[turn, members] = places
    return found


def crossings(x: Column, y: Column) -> Column:
    """A place just on the positive side of each change of sign, padded with NaN."""
    above = y > _noise(y)
    members, start = np.nonzero(((above[:-1] != above[1:]) & ~np.isnan(y[:-1] + y[1:])).T)
    left, length, first, slope, bend = _interval(x, y, start, members)
    at = straight = -first / slope
    for _ in range(3):
        step = (first + slope * at + bend * at * (at - length)) / (slope + bend * (2 * at - length))
        at = np.clip(at - np.nan_to_num(step), 0, length)
    aside = np.sign(slope) * (_ASIDE * length + np.abs(at - straight) / 8)
    return _by_member(left + np.clip(at + aside, 0, length), members, x.shape[1])


def bulges(x: Column, y: Column) -> Column:
    """How far the curve lies below its chord, on average, in each interval.

    With a jump to both sides, neither says how it bends. So it never leaves the range of its ends.
    """
    step, gain = x[1:] - x[:-1], y[1:] - y[:-1]
    slope, bends = gain / step, np.empty(x.shape)
    bends[0] = bends[-1] = np.nan
    np.divide(slope[1:] - slope[:-1], x[2:] - x[:-2], out=bends[1:-1])
    # Choosing the gentler bend by arithmetic is several times faster than by np.where.
    low, high = np.fmin(bends[:-1], bends[1:]), np.fmax(bends[:-1], bends[1:])
    sign = low + high
    sign *= low
    sign *= high
    size = np.minimum(np.abs(low, out=low), np.abs(high, out=high), out=low)
    size *= step
    size *= step
    np.minimum(size, np.abs(gain, out=gain), out=size)
    # This is nil where there is no bend to go by.
    np.fmax(size, 0, out=size)
    size /= 6
    return np.copysign(size, sign, out=size)


def in_order(rows: Column, low: Column, high: Column) -> tuple[Column, Column]:
    """The distinct places between two bounds, padded with the last; and which of them are real."""
    inside = (rows >= low) & (rows <= high + SAME)
    rows = np.where(inside, rows, np.inf)[inside.any(axis=1) | (np.arange(len(rows)) == 0)]
    # Sorting is quickest along the last axis.
    each = np.sort(rows.T, axis=1)
    each[:, 1:][np.diff(each, axis=1) < SAME] = np.inf
    each.sort(axis=1)
    count = np.maximum(np.count_nonzero(each < np.inf, axis=1), 1)
    last = each[np.arange(len(each)), count - 1]
    positions = np.minimum(np.ascontiguousarray(each[:, : count.max()].T), last)
    positions[:, last == np.inf] = 0
    return positions, np.arange(len(positions))[:, None] < count
