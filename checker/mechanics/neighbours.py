"""How the lines of a member's cables lie to each other, over their whole length."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.columns import Column, anywhere, below, either, everywhere, total
from checker.mechanics.declaring import Inputs, Takes, function
from checker.mechanics.profiles import Profile, each_piece

_STEPS = np.arange(16) / 16
ALIKE = 1
"""Lines that are never this far apart, in mm, are one line."""


@dataclass(frozen=True)
class _Pair:
    """A group's `depth` at many places, and how far the `other` lies below it there."""

    other: Inputs
    depth: Column
    gap: Column

    @property
    def same(self) -> Column:
        return self.other.mask & (np.abs(self.gap).max(axis=-1) < ALIKE)

    def beside(self, height: Column, share: float = 1) -> Column:
        """Where they are nearer than a share of their mean height, or one passes the other."""
        near = below(2 * np.abs(self.gap), each_piece(share * (height + self.other["heights"])))
        passes = self.gap[..., 1:] * self.gap[..., :-1] <= 0
        ends = [(0, 0)] * (passes.ndim - 1)
        near = near | np.pad(passes, [*ends, (0, 1)]) | np.pad(passes, [*ends, (1, 0)])
        return near & each_piece(self.other.mask & ~self.same)


def _pairs(m: Inputs) -> Iterator[_Pair]:
    profile: Profile = m["profile"]
    one = replace(profile, which=each_piece(profile.which))
    for own in m.each("lines"):
        other = replace(profile, which=each_piece(np.nan_to_num(own["lines"]).astype(np.intp)))
        if everywhere(one.which == other.which):
            # A line lies nowhere beside itself, so no depth along it is ever read.
            yield _Pair(own, depth=np.zeros(2), gap=np.zeros(2))
            continue
        both = np.broadcast_arrays(*(line.pieces[0][..., 0, :] for line in (one, other)))
        joints = np.sort(np.concatenate(both, axis=-1))
        x = each_piece(joints[..., :-1]) + each_piece(np.diff(joints)) * _STEPS
        x = np.concatenate([x.reshape(*joints.shape[:-1], -1), joints[..., -1:]], axis=-1)
        depth = one.depth(x)
        yield _Pair(own, depth, other.depth(x) - depth)


@function("", "which line it follows", {"profile": Profile})
def line_number(m: Inputs) -> Column:
    return m["profile"].which.astype(np.float64)


_LINES: Takes = {"profile": Profile, "lines": ""}
_DUCTS: Takes = {**_LINES, "height": "mm", "heights": "mm"}
_EACH = ("lines", "heights")


@function("mm2", "Σ areas on that line", {**_LINES, "areas": "mm2"}, over_items=("lines", "areas"))
def area_on_line(m: Inputs) -> Column:
    return total(pair.other["areas"] * pair.same for pair in _pairs(m))


@function("mm", "Σ widths on that line", {**_LINES, "widths": "mm"}, over_items=("lines", "widths"))
def width_on_line(m: Inputs) -> Column:
    return total(pair.other["widths"] * pair.same for pair in _pairs(m))


@function(
    "mm",
    "Σ widths of those that come beside it",
    {**_DUCTS, "widths": "mm"},
    over_items=(*_EACH, "widths"),
)
def width_beside_line(m: Inputs) -> Column:
    return total(pair.other["widths"] * pair.beside(m["height"]).any(axis=-1) for pair in _pairs(m))


@function(
    "mm",
    "least or greatest depth at which another is beside it",
    {**_DUCTS, "greatest": bool, "abreast": bool, "otherwise": "mm"},
    over_items=_EACH,
)
def depth_beside_line(m: Inputs) -> Column:
    """If `abreast`, a pair that ever overlaps by half or more counts only where it does so."""
    sign, found = either(m["greatest"], np.float64(1), np.float64(-1)), np.float64(-np.inf)
    for pair in _pairs(m):
        near = pair.beside(m["height"])
        if anywhere(abreast := each_piece(m["abreast"])):
            level = pair.beside(m["height"], 1 / 2)
            near = np.where(abreast & level.any(axis=-1, keepdims=True), level, near)
        depths = np.where(near, each_piece(sign) * pair.depth, -np.inf)
        found = np.maximum(found, depths.max(axis=-1))
    return np.where(np.isinf(found), m["otherwise"], sign * found)


@function(
    "mm",
    "least distance to a group that stays above or below it",
    {**_DUCTS, "otherwise": "mm"},
    over_items=_EACH,
)
def line_distance(m: Inputs) -> Column:
    nearest = m["otherwise"]
    for pair in _pairs(m):
        clear = pair.other.mask & ~pair.same & ~pair.beside(m["height"]).any(axis=-1)
        nearest = np.where(clear, np.minimum(nearest, np.abs(pair.gap).min(axis=-1)), nearest)
    return nearest
