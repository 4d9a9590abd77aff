"""The clear distance between tendons or ducts whose places across the width are known."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.columns import Column, anywhere, at_most, below, clipped
from checker.mechanics.declaring import Inputs, Takes, function
from checker.mechanics.neighbours import ALIKE
from checker.mechanics.profiles import Profile, each_piece
from checker.mechanics.sideways import listed_across

_ACROSS = ("tendon.across",)


@dataclass(frozen=True)
class _Group:
    """At each of its `places`, on the last axis, lies a circle or a round-ended flat duct."""

    placed: Column
    number: Column
    line: Column
    places: Column
    height: Column
    breadth: Column
    shares_duct: Column


@dataclass(frozen=True)
class PlacedGroups:
    groups: Sequence[_Group]


@dataclass(frozen=True)
class Clearance:
    """A group and the other one that leaves it least to spare."""

    clear: Column
    needed: Column


_GROUP: Takes = {
    "placed": bool,
    "number": "",
    "line": "",
    "in_row": "",
    "pitch": "mm",
    "height": "mm",
    "breadth": "mm",
    "shares_duct": bool,
}


def _group(m: Inputs) -> _Group:
    """A group that gives only its centre has `in_row` places about it, at its `pitch`."""
    own = m.where(m["placed"])
    listed, count = np.moveaxis(listed_across(own), 0, -1), each_piece(np.fmax(own["in_row"], 1))
    steps = np.arange(max(listed.shape[-1], int(count.max())))
    listed = np.pad(
        listed,
        [*[(0, 0)] * (listed.ndim - 1), (0, len(steps) - listed.shape[-1])],
        constant_values=np.nan,
    )
    row = listed[..., :1] + (steps - (count - 1) / 2) * each_piece(own["pitch"])
    places = np.where(count > 1, np.where(steps < count, row, np.nan), listed)
    line = np.nan_to_num(own["line"]).astype(np.intp)
    sizes = own["height"], own["breadth"]
    return _Group(own.mask, own["number"], line, places, *sizes, own["shares_duct"])


@function(PlacedGroups, "the groups", _GROUP, reads=_ACROSS, over_items=_GROUP)
def placed_groups(m: Inputs) -> PlacedGroups:
    return PlacedGroups([_group(own) for own in m.each("number")])


@function(PlacedGroups, "the group", _GROUP, reads=_ACROSS, each_item=True)
def placed_group(m: Inputs) -> PlacedGroups:
    return PlacedGroups([_group(m)])


def _least_across(one: Column, other: Column) -> Column:
    """When the two lists are merged, the closest places are next to each other."""
    shape = np.broadcast_shapes(one.shape[:-1], other.shape[:-1])
    both = np.concatenate([np.broadcast_to(z, (*shape, z.shape[-1])) for z in (one, other)], -1)
    order = both.argsort(kind="stable")
    steps, unlike = np.diff(np.take_along_axis(both, order, -1)), np.diff(order < one.shape[-1])
    return np.fmin.reduce(np.where(unlike, steps, np.nan), axis=-1)


def _range_down(profile: Profile, line: Column, other: Column) -> tuple[Column, Column]:
    """The least and the most by which one line lies below another.

    Between the joints of the two, that is a parabola.
    """
    if not profile.table[2:].any():
        fall = profile.table[1, other, 0] - profile.table[1, line, 0]
        return fall, fall
    lines = [replace(profile, which=each_piece(which)) for which in (line, other)]
    starts = np.broadcast_arrays(*(profile.table[0, which] for which in (line, other)))
    joints = np.sort(np.concatenate(starts, axis=-1))
    ends, middle = (
        lines[1].depth(x) - lines[0].depth(x)
        for x in (joints, (joints[..., 1:] + joints[..., :-1]) / 2)
    )
    first, last = ends[..., :-1], ends[..., 1:]
    bend = 2 * (first + last - 2 * middle)
    slope = last - first - bend
    vertex = clipped(np.nan_to_num(-slope / (2 * bend)), 0, 1)
    falls = np.concatenate([ends, first + vertex * (slope + vertex * bend)], axis=-1)
    return falls.min(axis=-1), falls.max(axis=-1)


_GAPS: Takes = {"gap_across": "mm", "gap_above": "mm", "otherwise": "mm"}


@function(
    Clearance,
    "the tightest gap to another group, anywhere along the member",
    {"groups": PlacedGroups, "own": PlacedGroups, "profile": Profile, **_GAPS},
)
def tightest_gap(m: Inputs) -> Clearance:
    """Two need `gap_above` if one is over the other or they are that far apart in depth.

    Any others need `gap_across`. Groups that share a duct may be in one place.
    """
    groups: Sequence[_Group] = m["groups"].groups
    (own,), gap_across, gap_above = m["own"].groups, m["gap_across"], m["gap_above"]
    clear, needed = m["otherwise"], gap_across
    spare: Column = np.float64(np.inf)
    for other in groups:
        counts = own.placed & other.placed & (other.number != own.number)
        if not anywhere(counts):
            continue
        least, most = _range_down(m["profile"], own.line, other.line)
        down, across = (
            np.maximum(0, np.maximum(least, -most)),
            _least_across(own.places, other.places),
        )
        one_place = np.maximum(across, np.maximum(most, -least)) < ALIKE
        counts = counts & ~(one_place & own.shares_duct & other.shares_duct)
        height, breadth = (own.height + other.height) / 2, (own.breadth + other.breadth) / 2
        gap = np.hypot(np.maximum(0, across - (breadth - height)), down) - height
        stacked = at_most(gap_above, down - height) | (below(across, breadth) & (down > 0))
        need = np.where(stacked, gap_above, gap_across)
        worse = counts & (gap - need < spare)
        clear, needed = np.where(worse, gap, clear), np.where(worse, need, needed)
        spare = np.where(worse, gap - need, spare)
    return Clearance(clear, needed)


@function("mm", "its clear distance", {"gap": Clearance})
def clear_distance(m: Inputs) -> Column:
    return m["gap"].clear


@function("mm", "the gap that it needs, across or between rows", {"gap": Clearance})
def needed_distance(m: Inputs) -> Column:
    return m["gap"].needed
