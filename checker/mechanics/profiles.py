"""Where a group of tendons lies along the member: a chain of parabolas and straight lines."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, repeat

import numpy as np

from checker.mechanics.columns import NIL, Column, anywhere, either, equal, everywhere
from checker.mechanics.declaring import Figure, Inputs, Takes, function
from checker.mechanics.stations import BESIDE, Places
from checker.mechanics.tabulation import Tabulation
from checker.model import profiles
from checker.model.profiles import Piece

_ON = BESIDE / 100
"""A place this close to the end of a line, in mm, is on it."""
_SMOOTH = 1e-9


@dataclass(frozen=True)
class Profile:
    """A table of lines, and `which` of them each group follows.

    The table is (4, lines, pieces): the start, depth, slope and bend of each `Piece`. A line's last
    piece is level, and is repeated to fill its row.
    """

    table: Column
    which: Column

    @property
    def pieces(self) -> Column:
        """Each group's own, on a further last axis."""
        return self.table[:, self.which]

    def piece(self, x: Column) -> tuple[Column, Column]:
        """Its number in the flattened table, and how far into it. At a joint, the left one."""
        starts, width = self.table[0].ravel(), self.table.shape[-1]
        found, last = self.which * width, self.which * width + width - 1
        x = np.minimum(np.maximum(x, starts[found]), starts[last])
        for step in (1 << n for n in reversed(range((width - 2).bit_length()))):
            further = np.minimum(found + step, last)
            found = np.where(starts[further] < x, further, found)
        return found, x - starts[found]

    def depth(self, x: Column) -> Column:
        at, run = self.piece(x)
        depth, slope, bend = (row.take(at) for row in self.table[1:])
        return depth + run * (slope + bend * run / 2)

    def slope(self, x: Column) -> Column:
        at, run = self.piece(x)
        start, _, slope, bend = self.table
        return np.where(
            np.abs(start.take(at) + run - x) > _ON, 0, slope.take(at) + bend.take(at) * run
        )

    def kinks(self, first: Column, last: Column) -> Column:
        """The sudden turn at the start of each piece. There is none outside these two places,
        where the end of a line is its anchorage."""
        start, _, slope, bend = self.pieces
        leaving = slope[..., :-1] + bend[..., :-1] * np.diff(start)
        turn = np.abs(slope - np.concatenate([0 * slope[..., :1], leaving], axis=-1))
        anchored = (start == start[..., :1]) & (start <= each_piece(first))
        anchored = anchored | (start == start[..., -1:]) & (start >= each_piece(last))
        return np.where(anchored | (turn < _SMOOTH), 0, turn)

    def passes(self, level: Column) -> Column:
        """Where each piece passes a level; NaN if it does not. No piece both rises and falls."""
        start, depth, slope, bend = self.pieces
        fall, whole = each_piece(level) - depth[..., :-1], np.diff(depth)
        slope, bend = slope[..., :-1], bend[..., :-1]
        root = np.sign(whole) * np.sqrt(np.maximum(0, slope * slope + 2 * bend * fall))
        inside = (fall * whole > 0) & (np.abs(fall) < np.abs(whole) - _ON)
        return np.where(inside, start[..., :-1] + 2 * fall / (slope + root), np.nan)


def each_piece(column: Column) -> Column:
    return np.asarray(column)[..., None]


def _table(lines: Sequence[Sequence[Piece]]) -> Column:
    width = max(map(len, lines))
    rows = (chain(line, repeat(line[-1], width - len(line))) for line in lines)
    figures = np.fromiter(chain.from_iterable(chain.from_iterable(rows)), np.float64)
    return np.ascontiguousarray(np.moveaxis(figures.reshape(len(lines), width, -1), -1, 0))


def _joined(mask: Column, chosen: Profile, other: Profile) -> Profile:
    width = max(chosen.table.shape[-1], other.table.shape[-1])
    tables = [
        np.pad(p.table, ((0, 0), (0, 0), (0, width - p.table.shape[-1])), "edge")
        for p in (other, chosen)
    ]
    which = np.where(mask, chosen.which + other.table.shape[1], other.which)
    return Profile(np.concatenate(tables, axis=1), which)


_LEVEL = (Piece(0, 0), Piece(0, 0))


@function(
    Profile,
    "the line through its points",
    reads=("tendon.profile", "tendon.ordinates", "section.depth"),
    each_item=True,
)
def profile_from_points(m: Inputs) -> Profile:
    found = []
    for field, smooth in (("tendon.profile", False), ("tendon.ordinates", True)):
        which, written = m.figures(field)
        heights = np.array([profiles.has_heights(own) for own in written])[which]
        soffit = np.nan_to_num(m.where(heights)["section.depth"])
        pairs, inverse = np.unique(which + 1j * soffit, return_inverse=True)
        lines = [
            profiles.pieces(own, pair.imag, smooth) if (own := written[int(pair.real)]) else _LEVEL
            for pair in pairs.tolist()
        ]
        found.append(Profile(_table(lines), inverse.reshape(np.shape(which + soffit))))
    return _joined(m.given("tendon.profile"), *found)


_FIELDS = ("system", "tendon.depth", "tendon.end_depth", "tendon.right_end_depth")
_PLACES: Takes = dict.fromkeys(("vertex", "left", "right", "left_face", "right_face"), "mm")


@function(
    Profile,
    "the profile",
    {**_PLACES, "one_sided": bool, "has_points": bool, "points": Profile},
    reads=(*_FIELDS, "tendon.hold_down"),
    each_item=True,
)
def tendon_profile(m: Inputs) -> Profile:
    has_points = m["has_points"]
    if not anywhere(has_points):
        return _from_depths(m)
    drawn: Profile = m.where(has_points)["points"]
    if everywhere(has_points):
        return drawn
    return _joined(has_points, drawn, _from_depths(m.where(~has_points)))


def _from_depths(m: Inputs) -> Profile:
    """A cable is a parabola from the vertex to each end. A strand is straight from its hold-downs
    to the end faces. In a cantilever there is only the right side."""
    depth, sides = m["tendon.depth"], []
    for side, field, sign in (("left", "end_depth", -1), ("right", "right_end_depth", 1)):
        fall = m[f"tendon.{field}"] - depth
        draped = ~equal(depth + fall, depth) & ((side == "right") | ~m["one_sided"])
        own = m.where(draped)
        parabolic = own.chosen("system", "post-tensioned")
        cable, strand = own.where(parabolic), own.where(own.chosen("system", "pre-tensioned"))
        face = strand[f"{side}_face"]
        inner = cable["vertex"] + face - sign * strand["tendon.hold_down"]
        run = either(draped, cable[side] + face - inner, NIL)
        chord = either(draped, fall / run, NIL)
        bend = either(parabolic, 2 * chord / run, NIL)
        sides.append((draped, inner, run, chord, bend))
    (left, a, back, rise, bend_a), (right, b, on, fall, bend_b) = sides
    a, b = either(left, a, b), either(right, b, a)
    b = np.maximum(a, b)
    figures = np.broadcast_arrays(
        *(a + back, a, b, b + on),
        *(depth + rise * back, depth, depth, depth + fall * on),
        *(rise + bend_a * back / 2, NIL, fall - bend_b * on / 2, NIL),
        *(bend_a, NIL, bend_b, NIL),
    )
    table = np.ascontiguousarray(np.reshape(figures, (4, 4, -1)).swapaxes(1, 2))
    return Profile(table, np.arange(table.shape[1]).reshape(figures[0].shape))


def _lines(m: Inputs, figure: Figure) -> Tabulation | None:
    start, depth, _, bend = m["profile"].table[:, int(figure(m["profile"].which))].tolist()
    rows = tuple(
        ("Parabola" if bend[n] else "Straight", start[n], depth[n], start[n + 1], depth[n + 1])
        for n in range(len(start) - 1)
        if start[n + 1] > start[n]
    )
    columns = ("Line", ""), ("From x", "m"), ("Depth", "mm"), ("To x", "m"), ("Depth", "mm")
    return Tabulation("Profile of the group", columns, rows) if rows else None


_OF: Takes = {"profile": Profile}
_AT: Takes = {**_OF, "x": "mm"}
_WITHIN: Takes = {**_OF, "first": "mm", "last": "mm"}


@function("mm", "depth of the profile", _AT, working=_lines)
def profile_depth(m: Inputs) -> Column:
    return m["profile"].depth(m["x"])


@function("", "slope of the profile", _AT, working=_lines)
def profile_slope(m: Inputs) -> Column:
    return m["profile"].slope(m["x"])


@function("mm", "depth at its first or its last point", {**_OF, "last": bool}, working=_lines)
def profile_end_depth(m: Inputs) -> Column:
    depths = m["profile"].pieces[1]
    return either(m["last"], depths[..., -1], depths[..., 0])


@function("mm", "place of its first or its last point", {**_OF, "last": bool}, working=_lines)
def profile_end_place(m: Inputs) -> Column:
    places = m["profile"].pieces[0]
    return either(m["last"], places[..., -1], places[..., 0])


@function("mm", "its least depth", _OF, working=_lines)
def profile_top(m: Inputs) -> Column:
    return m["profile"].pieces[1].min(axis=-1)


@function("mm", "its greatest depth", _OF, working=_lines)
def profile_bottom(m: Inputs) -> Column:
    return m["profile"].pieces[1].max(axis=-1)


@function("1/m", "angle turned / length", _OF, working=_lines)
def mean_curvature(m: Inputs) -> Column:
    start, _, _, bend = m["profile"].pieces
    first, last = start[..., 0], start[..., -1]
    turned = added(np.abs(bend[..., :-1]) * np.diff(start)) + added(m["profile"].kinks(first, last))
    return either(turned > 0, turned / (last - first), NIL)


def added(pieces: Column) -> Column:
    """In order, so that padding changes nothing."""
    return np.cumsum(pieces, axis=-1)[..., -1]


@function("1/m", "its sharpest curvature", _OF, working=_lines)
def greatest_curvature(m: Inputs) -> Column:
    return np.abs(m["profile"].pieces[3]).max(axis=-1)


@function("", "its greatest sudden change of slope", _WITHIN, working=_lines)
def greatest_kink(m: Inputs) -> Column:
    return m["profile"].kinks(m["first"], m["last"]).max(axis=-1)


@function("mm", "where it passes", {**_OF, "level": "mm", "on_right": bool})
def profile_crossing(m: Inputs) -> Column:
    """On the first piece of the line, or on the last that has a length."""
    at, start = m["profile"].passes(m["level"]), m["profile"].pieces[0]
    last = (start[..., 1:] == start[..., -1:]) & (np.arange(at.shape[-1]) > 0)
    found = either(m["on_right"], np.fmax.reduce(np.where(last, at, np.nan), axis=-1), at[..., 0])
    m.refuse(np.isnan(found), "The group does not pass that level here.")
    return found


@function(Places, "wherever it passes that level", {**_OF, "level": "mm"})
def profile_crossings(m: Inputs) -> Places:
    start, depth, _, _ = m["profile"].pieces
    at_joints = np.where(np.abs(depth - each_piece(m["level"])) <= _ON, start, np.nan)
    return Places(np.fmin(m["profile"].passes(m["level"]), at_joints[..., 1:]))


@function(Places, "the ends and the middles of its pieces", _OF)
def profile_joints(m: Inputs) -> Places:
    """Between joints that are close together, the middle adds nothing."""
    start = m["profile"].pieces[0]
    lengths = np.diff(start)
    long = lengths > (start[..., -1:] - start[..., :1]) / 24
    middles = np.where(long, start[..., :-1] + lengths / 2, np.nan)
    return Places(np.concatenate([start, middles], axis=-1))


@function(Places, "wherever it turns suddenly", _WITHIN)
def profile_kinks(m: Inputs) -> Places:
    kinks = m["profile"].kinks(m["first"], m["last"])
    return Places(np.where(kinks > 0, m["profile"].pieces[0], np.nan))
