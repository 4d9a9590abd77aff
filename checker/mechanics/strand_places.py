"""How the strands of different groups lie to each other across the width."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import numpy as np

from checker.mechanics.columns import NIL, Column, at_most, below, total
from checker.mechanics.declaring import Inputs, Takes, function
from checker.mechanics.sideways import listed_across

_ACROSS = ("tendon.across",)
_ROUNDING = 1
"""By how many mm the depths of one row may be out, as they are written to the nearest one."""


def _places(m: Inputs) -> Column:
    """NaN for a group that gives no places, or only its centre."""
    listed = listed_across(m)
    is_placed = ((~np.isnan(listed)).sum(axis=0) > 1) | (m["count"] == 1)
    return np.array([np.where(is_placed, place, np.nan) for place in listed])


_KEPT: Takes = {"count": "", "reach": "mm"}


@function(
    "",
    "the fewest placed strands in that width",
    {"width": "mm", "room": "mm", **_KEPT},
    reads=_ACROSS,
    over_items=_KEPT,
)
def fewest_placed_in(m: Inputs) -> Column:
    """The width lies within the `room`, and starts at the left edge or just past a strand."""
    places: list[Column] = [
        np.where(below(own["reach"], place), np.nan, place)
        for own in m.each("count")
        for place in _places(own)
    ]
    width = m["width"]
    edges: list[Column] = [NIL, *places]
    starts = (np.fmin(start, m["room"] - width) for start in edges)
    counts = (total((z > start) * (z < start + width) * 1.0 for z in places) for start in starts)
    return reduce(np.minimum, counts)


@dataclass(frozen=True)
class _Group:
    present: Column
    number: Column
    depth: Column
    size: Column
    placed: Column


@dataclass(frozen=True)
class Rows:
    groups: Sequence[_Group]


_GROUP: Takes = {"number": "", "depth": "mm", "size": "mm", "placed": bool}


def _group(m: Inputs) -> _Group:
    return _Group(m.mask, m["number"], m["depth"], m["size"], m["placed"])


@function(Rows, "the groups", _GROUP, over_items=_GROUP)
def rows_of_groups(m: Inputs) -> Rows:
    return Rows([_group(own) for own in m.each("number")])


@function(
    "mm",
    "the least distance to a group that is not beside it",
    {"groups": Rows, **_GROUP, "row_fits": bool, "otherwise": "mm"},
)
def stacked_distance(m: Inputs) -> Column:
    """Groups are beside each other at one depth; or, if the row fits, with the thinner inside the
    thicker's height. Two that are both `placed` are left out, as their true distance is known.
    """
    own, nearest = _group(m), m["otherwise"]
    for other in m["groups"].groups:
        counts = other.present & (other.number != own.number) & ~(own.placed & other.placed)
        apart = np.abs(other.depth - own.depth)
        level = at_most(apart, NIL)
        nested = (own.size != other.size) & at_most(
            apart, np.abs(own.size - other.size) / 2 + _ROUNDING
        )
        beside = level | m.where(counts & nested & ~level)["row_fits"]
        nearest = np.where(counts & ~beside, np.minimum(nearest, apart), nearest)
    return nearest
