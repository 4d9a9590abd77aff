"""The stress along a cable, after friction in its duct and the draw-in of its wedges."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.mechanics.columns import Column, clipped, either
from checker.mechanics.declaring import Figure, Inputs, Takes, function
from checker.mechanics.profiles import Profile, added, each_piece
from checker.mechanics.stations import Places
from checker.mechanics.tabulation import Tabulation

_SLIGHT = 1e-15
"""The least friction for each mm. With it, the jacks of a frictionless cable meet half-way."""
_ITERATIONS = 14


@dataclass(frozen=True)
class Run:
    """The pieces that one jack stresses, on the last axis. Along each, away from the jack, the
    stress falls from its `top` at a steady `rate`."""

    top: Column
    rate: Column
    length: Column

    @property
    def foot(self) -> Column:
        return self.top * np.exp(-self.rate * self.length)

    def area(self, length: Column) -> Column:
        return added(-self.top * np.expm1(-self.rate * length) / self.rate)

    def above(self, level: Column) -> Column:
        """How much of each piece has more stress than this."""
        return clipped(
            np.log(self.top / each_piece(np.maximum(level, 1e-9))) / self.rate, 0, self.length
        )

    def mirror(self, area: Column) -> Column:
        """The level that has this area of the curve above it, by Newton's method from below."""
        level = (self.area(self.length) - area) / np.maximum(added(self.length), 1e-9)
        for _ in range(_ITERATIONS):
            reach = added(lengths := self.above(level))
            level = np.where(reach > 0, (self.area(lengths) - area) / reach, level)
        return level

    def least(self, stresses: Column) -> Column:
        return np.where(self.length > 0, stresses, np.inf).min(axis=-1)


@dataclass(frozen=True)
class Cable:
    """Friction reverses where a cable slips back, so there its curve of stress is mirrored about a
    level. The `runs` and `levels` are those of the left and the right jack, which `meet`."""

    stress: Column
    exponent: Profile
    whole: Column
    ends: tuple[Column, Column]
    meet: Column
    runs: tuple[Run, Run]
    levels: tuple[Column, Column]

    def jacked(self, x: Column) -> Column:
        exponent = self.exponent.depth(x)
        return self.stress * np.exp(np.where(x <= self.meet, -exponent, exponent - self.whole))

    def drawn_in(self, x: Column) -> Column:
        return 2 * np.maximum(0, self.jacked(x) - np.where(x <= self.meet, *self.levels))

    @property
    def slipped(self) -> list[Column]:
        return [added(run.above(level)) for run, level in zip(self.runs, self.levels, strict=True)]

    @cached_property
    def places(self) -> Column:
        """Where each draw-in ends, and where the jacks meet."""
        (left, right), (near, far) = self.ends, self.slipped
        found = np.broadcast_arrays(left + near, clipped(self.meet, left, right), right - far)
        return np.stack(found, axis=-1)


_STRESSING: Takes = {
    "profile": Profile,
    **dict.fromkeys(("first", "last", "left_face", "right_face", "slip"), "mm"),
    **dict.fromkeys(("stress", "modulus"), "MPa"),
    **{"friction": "", "wobble": "1/m", "from_left": bool, "from_right": bool},
}


@function(Cable, "friction, and draw-in by equal areas", _STRESSING)
def anchored_cable(m: Inputs) -> Cable:
    """The exponent of friction is `friction` times the angle turned, and `wobble` times length."""
    profile, left, right = m["profile"], m["left_face"], m["right_face"]
    start, _, _, bend = profile.pieces
    start, end, rate, jump = np.broadcast_arrays(
        _after(left, clipped(start, each_piece(left), each_piece(right))),
        _after(right, clipped(start, each_piece(left), each_piece(right))[..., ::-1])[..., ::-1],
        np.maximum(
            each_piece(m["friction"]) * _after(0, np.abs(bend)) + each_piece(m["wobble"]), _SLIGHT
        ),
        each_piece(m["friction"]) * _after(0, profile.kinks(m["first"], m["last"])),
    )
    after = np.cumsum(jump + rate * (end - start), axis=-1)
    before, whole = after - rate * (end - start), after[..., -1]
    half = left + added(clipped((each_piece(whole) / 2 - before) / rate, 0, end - start))
    both = m["from_left"] & m["from_right"]
    meet = np.where(both, half, np.where(m["from_left"], np.inf, -np.inf))
    parted, stress = clipped(each_piece(meet), start, end), each_piece(m["stress"])
    runs = (
        Run(stress * np.exp(-before), rate, parted - start),
        Run(stress * np.exp(after - each_piece(whole)), rate, end - parted),
    )
    levels = _levels(runs, m["slip"] * m["modulus"] / 2, both, m["stress"])
    closed = (end[..., -1:], after[..., -1:], 0 * rate[..., -1:])
    rows = [np.concatenate(p, axis=-1) for p in zip((start, before, rate), closed, strict=True)]
    table = np.reshape([*rows, 0 * rows[0]], (4, -1, rows[0].shape[-1]))
    exponent = Profile(table, np.arange(whole.size).reshape(whole.shape))
    return Cable(m["stress"], exponent, whole, (left, right), meet, runs, levels)


def _after(first: Column, pieces: Column) -> Column:
    first, pieces = np.broadcast_arrays(each_piece(first), pieces)
    return np.concatenate([first[..., :1], pieces], axis=-1)


def _levels(
    runs: tuple[Run, Run], area: Column, both: Column, stress: Column
) -> tuple[Column, Column]:
    """Where the two draw-ins overlap, the whole cable takes up both together."""
    left, right = runs
    shared = left.area(left.length) + right.area(right.length) - 2 * area
    shared = shared / (added(left.length) + added(right.length))
    overlap = both & (shared < np.minimum(left.least(left.foot), right.least(right.foot)))
    near, far = (
        either(area > 0, np.where(overlap, shared, run.mirror(area)), stress) for run in runs
    )
    return near, far


def _along(m: Inputs, figure: Figure) -> Tabulation:
    cable: Cable = m["cable"]
    line = int(figure(cable.exponent.which))
    turning = (figure(x) for x in np.moveaxis(cable.places, -1, 0))
    x = np.unique([*cable.exponent.table[0, line], *turning])
    x = x[np.diff(x, prepend=-np.inf) > 1]
    own = replace(
        cable,
        stress=figure(cable.stress),
        exponent=replace(cable.exponent, which=np.intp(line)),
        whole=figure(cable.whole),
        meet=figure(cable.meet),
        levels=(figure(cable.levels[0]), figure(cable.levels[1])),
    )
    jacked, lost = own.jacked(x), own.drawn_in(x)
    rows = np.transpose([x, np.log(own.stress / jacked), jacked, lost, jacked - lost]).tolist()
    columns = ("x", "m"), ("Exponent from the jack", ""), ("After friction", "MPa")
    title = "Stress along the cable. The area of the draw-in loss, over Ep, is the slip"
    more = ("Draw-in", "MPa"), ("Anchored", "MPa")
    return Tabulation(title, (*columns, *more), tuple(map(tuple, rows)))


_OF: Takes = {"cable": Cable}
_AT: Takes = {**_OF, "x": "mm"}


@function("MPa", "loss to friction from the jack", _AT, working=_along)
def friction_loss(m: Inputs) -> Column:
    return m["cable"].stress - m["cable"].jacked(m["x"])


@function("MPa", "loss by equal areas", _AT, working=_along)
def draw_in_loss(m: Inputs) -> Column:
    return m["cable"].drawn_in(m["x"])


@function("mm", "the length that takes up the slip", _OF, working=_along)
def draw_in_length(m: Inputs) -> Column:
    """The longer, where both ends are jacked."""
    return np.maximum(*m["cable"].slipped)


@function("MPa", "its greatest stress once anchored", _OF, working=_along)
def greatest_anchored(m: Inputs) -> Column:
    found = (
        level - run.least(np.abs(clipped(each_piece(level), run.foot, run.top) - each_piece(level)))
        for run, level in zip(m["cable"].runs, m["cable"].levels, strict=True)
    )
    return np.maximum(*found)


@function("MPa", "its least stress once anchored", _OF, working=_along)
def least_anchored(m: Inputs) -> Column:
    found = (
        run.least(np.minimum(run.foot, 2 * each_piece(level) - run.top))
        for run, level in zip(m["cable"].runs, m["cable"].levels, strict=True)
    )
    return np.minimum(*found)


@function(Places, "where its stress turns", _OF)
def cable_turning_points(m: Inputs) -> Places:
    return Places(m["cable"].places)
