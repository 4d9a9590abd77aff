"""How well the ends of a member's cables fit its anchorage plates."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.columns import NIL, Column, clipped, equal, total
from checker.mechanics.declaring import Inputs, Takes, function

_ENDS: Takes = {"end_depth": "mm", "area": "mm2"}
_PLATES: Takes = {"level": "mm", "height": "mm", "force": "kN"}


def _listed(m: Inputs, *names: str) -> list[Column]:
    """As (items, members), with nil for an item that a member does not have."""
    rows: list[list[Column]] = [
        [np.atleast_1d(own[name]) for name in names] for own in m.each(names[0])
    ]
    flat = np.array(np.broadcast_arrays(*(value for row in rows or [[NIL]] for value in row)))
    return [flat[n :: len(names)] if rows else flat[None] for n in range(len(names))]


def _highest_mean(levels: Column, shares: Column, wanted: Column) -> Column:
    """The mean level of the highest part of a force, for each of the `wanted` shares of it."""
    order = levels.argsort(axis=0)
    levels, shares = (np.take_along_axis(own, order, axis=0) for own in (levels, shares))
    before = shares.cumsum(axis=0) - shares
    parts = zip(levels, shares, before, strict=True)
    return total(level * clipped(wanted - done, 0, share) for level, share, done in parts) / wanted


@dataclass(frozen=True)
class Plates:
    columns: list[Column]


@function(Plates, "the plates", _PLATES, over_items=_PLATES)
def listed_plates(m: Inputs) -> Plates:
    return Plates(_listed(m, *_PLATES))


@function(
    "mm",
    "the most by which cables miss the plates that could hold them",
    {**_ENDS, "plates": Plates, "alike": ""},
    over_items=_ENDS,
)
def plate_misfit(m: Inputs) -> Column:
    """The two lists need not pair off: cables may share a plate, anywhere in its height, and those
    that end at one depth may stand at the centroid of several plates.

    Even so, the cables above any level cannot be higher than the highest plates for that much
    force, nor those below it lower. And a cable too small for two plates must end on one.
    Shares of the force within the ratio `alike` may be those of a cable and its own plate.
    """
    listed = _listed(m, *_ENDS), m["plates"].columns
    members = max(own[0].shape[-1] for own in listed)
    (depths, areas), (levels, heights, forces) = (
        [np.broadcast_to(column, (len(column), members)) for column in own] for own in listed
    )
    cables, plates = areas / total(areas), forces / total(forces)
    edges = np.concatenate([levels - heights / 2, levels + heights / 2])
    halves, misses = np.concatenate([plates, plates]) / 2, []
    for sign in (1, -1):
        wanted = total(
            share * (sign * y <= sign * depths) for y, share in zip(depths, cables, strict=True)
        )
        own = _highest_mean(sign * depths, cables, wanted)
        misses.append(_highest_mean(sign * edges, halves, wanted) - own)

    together = total(share * equal(y, depths) for y, share in zip(depths, cables, strict=True))
    smaller = total(share * (share * m["alike"] < together) for share in plates)
    nearest = np.full(depths.shape, np.inf)
    for level, height, share in zip(levels, heights, plates, strict=True):
        play = height / 2 * clipped(share / together - 1, 0, 1)
        nearest = np.where(share > 0, np.minimum(nearest, np.abs(depths - level) - play), nearest)
    misses.append(np.where(smaller * m["alike"] < together, nearest, 0))
    return np.where(areas > 0, np.maximum.reduce(misses), 0).max(axis=0, initial=0).round(6)
