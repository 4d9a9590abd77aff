"""Bending about both axes: of an unsymmetrical section, or under prestress off its axis.

Across is to the right and down is from the top face. Compression is positive.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from checker.mechanics.columns import NIL, Column, anywhere, at_most, below, clipped, either, total
from checker.mechanics.declaring import Figure, Inputs, Takes, function
from checker.mechanics.section import Cores, Outline, Point, Section, edges
from checker.mechanics.shapes import FIELDS, shapes
from checker.mechanics.tabulation import Tabulation

_SLICES, _HALVINGS = 48, 20


@dataclass(frozen=True)
class Sideways:
    """A section's corners, and its integrals of 1, z, y, z², zy and y². z is from its left edge."""

    loops: list[list[Point]]
    cores: Cores | None
    moments: tuple[Column, ...]

    @classmethod
    def of(cls, outline: Outline) -> "Sideways":
        left = reduce(np.minimum, (z for z, _ in outline.boundary))
        loops = [[(z - left, y) for z, y in loop] for loop in outline.loops]
        moments = tuple(map(total, zip(*(_triangle(*edge) for edge in edges(loops)), strict=True)))
        found = cls(loops, outline.cores, moments)
        if not (cores := outline.cores):
            return found
        area, first, second = cores.above(found.depth, 2)
        z, spread = _cores_across(cores, *(outline.uncut or (found.width, cores.count)))
        return found.less((area, area * z, first, area * spread, first * z, second))

    def less(self, hole: tuple[Column, ...]) -> "Sideways":
        moments = tuple(whole - part for whole, part in zip(self.moments, hole, strict=True))
        return Sideways(self.loops, self.cores, moments)

    def replaced(self, mask: Column, other: "Sideways") -> "Sideways":
        """This section, or the other for the members that `mask` picks."""

        def point(loops: list[list[Point]], loop: int, at: int) -> Point:
            return loops[loop][min(at, len(loops[loop]) - 1)] if loop < len(loops) else (NIL, NIL)

        def pick(own: tuple[Column, ...], new: tuple[Column, ...]) -> tuple[Column, ...]:
            return tuple(either(mask, b, a) for a, b in zip(own, new, strict=True))

        both = self.loops, other.loops
        loops: list[list[Point]] = []
        for n in range(max(map(len, both))):
            size = max(len(own[n]) for own in both if n < len(own))
            pairs = (pick(*(point(own, n, at) for own in both)) for at in range(size))
            loops.append([(z, y) for z, y in pairs])
        cores = pick(*(tuple(vars(own.cores or Cores()).values()) for own in (self, other)))
        return Sideways(loops, Cores(*cores), pick(self.moments, other.moments))

    @cached_property
    def width(self) -> Column:
        return reduce(np.maximum, (z for z, _ in self.loops[0]))

    @cached_property
    def depth(self) -> Column:
        return reduce(np.maximum, (y for _, y in self.loops[0]))

    @cached_property
    def centroid(self) -> Point:
        return self.moments[1] / self.moments[0], self.moments[2] / self.moments[0]

    @cached_property
    def central(self) -> tuple[Column, Column, Column]:
        """The integrals of z², zy and y², about the centroid."""
        (area, _, _, zz, zy, yy), (z, y) = self.moments, self.centroid
        return zz - area * z * z, zy - area * z * y, yy - area * y * y

    def faces_at(self, level: Column) -> Iterator[tuple[Column, Column]]:
        """For each side, 1 if it looks right or else -1, and where it passes a level; or NaN."""
        for (z1, y1), (z2, y2) in edges(self.loops):
            sign = (y2 > level) * 1.0 - (y1 > level)
            yield sign, np.where(sign == 0, np.nan, z1 + (z2 - z1) * (level - y1) / (y2 - y1))

    def slope(self, top: Column, bottom: Column, moment: Column) -> Column:
        """The gain of stress to the right, when a section with these stresses is set free."""
        zz, zy, yy = self.central
        return (moment - (bottom - top) / self.depth * zy) / (zz - zy * zy / yy)

    def arm(self, point: Point) -> Column:
        """How far a point is to the right of the line on which freedom changes no stress."""
        (z, y), (_, zy, yy) = self.centroid, self.central
        return point[0] - z - zy / yy * (point[1] - y)


def _cores_across(cores: Cores, width: Column, count: Column) -> tuple[Column, Column]:
    """The mean of z and of z² over the cores, which were spaced in a plank of this width."""
    size, whole = cores.diameter + cores.wider, np.floor(cores.count + 1e-9)
    pitch, part = (width + size) / (count + 1), cores.count - whole
    turned = Cores(np.float64(1), cores.diameter, NIL, cores.wider, cores.taller).part
    own = turned.own / turned.area
    z, last = (pitch * (whole + 1) - size) / 2, pitch * (whole + 1) - size + part * size / 2
    spread = whole * (z * z + own + pitch**2 * (whole**2 - 1) / 12)
    spread = spread + part * (last * last + own * part * part)
    kept = np.maximum(cores.count, 1e-9)
    return (whole * z + part * last) / kept, spread / kept


def _triangle(start: Point, end: Point) -> tuple[Column, ...]:
    (z1, y1), (z2, y2) = start, end
    area, z, y = (z1 * y2 - z2 * y1) / 2, z1 + z2, y1 + y2
    second = z * z - z1 * z2, (z * y + z1 * y1 + z2 * y2) / 2, y * y - y1 * y2
    return area, area * z / 3, area * y / 3, *(area * each / 6 for each in second)


@function(Sideways, "the outline", reads=FIELDS)
def described_outline(m: Inputs) -> Sideways:
    each = [(mask, Sideways.of(shape.outline())) for mask, shape in shapes(m)]
    first = each[0][1] if each else Sideways([[(NIL, NIL)]], None, (NIL,) * 6)
    return reduce(lambda found, choice: found.replaced(*choice), each[1:], first)


_WHOLE: Takes = {"outline": Sideways}
_DUCTS: Takes = {"area": "mm2", "across": "mm", "depth": "mm"}


@function(Sideways, "the outline less its ducts", _WHOLE | _DUCTS, over_items=_DUCTS)
def outline_less_ducts(m: Inputs) -> Sideways:
    found: Sideways = m["outline"]
    for duct in m.each("area"):
        area, z, y = (duct[name] for name in _DUCTS)
        found = found.less(tuple(area * each for each in (1, z, y, z * z, z * y, y * y)))
    return found


@function("mm", "the overall width", _WHOLE)
def width_across(m: Inputs) -> Column:
    return m["outline"].width


@function("mm", "∫ z dA / A", _WHOLE)
def centroid_across_of(m: Inputs) -> Column:
    return m["outline"].centroid[0]


@function("mm4", "∫ z² dA, about the centroid", _WHOLE)
def sideways_moment_of(m: Inputs) -> Column:
    return m["outline"].central[0]


@function("mm4", "∫ z y dA, about the centroid", _WHOLE)
def product_moment_of(m: Inputs) -> Column:
    return m["outline"].central[1]


_STRIP: Takes = {**_WHOLE, "level": "mm", "down_to": "mm", "right": bool}


@function("mm", "a side of the upright strip that is solid between those levels", _STRIP)
def solid_strip_side(m: Inputs) -> Column:
    """The innermost of the faces that look that way. The sides cross if there are two webs."""
    sign, upper, lower = np.where(m["right"], 1, -1), m["level"], m["down_to"]
    found: Column = np.float64(np.inf)
    for (z1, y1), (z2, y2) in edges(m["outline"].loops):
        faces = (sign * (y2 - y1) > 0) & (np.maximum(y1, y2) > upper) & (np.minimum(y1, y2) < lower)
        for y in (y1, y2):
            z = z1 + (z2 - z1) * (clipped(y, upper, lower) - y1) / (y2 - y1)
            found = np.minimum(found, np.where(faces, sign * z, np.inf))
    return sign * found


_STRESSED: Takes = {**_WHOLE, "top": "MPa", "bottom": "MPa", "moment": "kNm"}
_CORNERS: Takes = {**_STRESSED, "upper": bool, "lower": bool}


def _corners(m: Inputs) -> Iterator[tuple[Point, Column, Column, Column]]:
    """Each, whether it is asked about, its stress if held sideways, and what freedom adds."""
    outline, top, bottom = m["outline"], m["top"], m["bottom"]
    slope, upper, lower = outline.slope(top, bottom, m["moment"]), m["upper"], m["lower"]
    for point in outline.loops[0]:
        share = point[1] / outline.depth
        asked = np.where(share < 0.5, upper, lower)
        yield point, asked, top + (bottom - top) * share, slope * outline.arm(point)


def _stresses(m: Inputs, figure: Figure) -> Tabulation:
    rows = dict.fromkeys(
        (figure(z), figure(y), figure(held), figure(more), figure(held + more))
        for (z, y), asked, held, more in _corners(m)
        if figure(asked)
    )
    stresses = ("If held sideways", "MPa"), ("From bending sideways", "MPa"), ("Stress", "MPa")
    columns = ("Across", "mm"), ("Down", "mm"), *stresses
    return Tabulation("Corners of the section; compression is positive", columns, tuple(rows))


@function("MPa", "the greatest stress at a corner", _CORNERS, working=_stresses)
def greatest_at_corner(m: Inputs) -> Column:
    return reduce(np.maximum, (np.where(on, a + b, -np.inf) for _, on, a, b in _corners(m)))


@function("MPa", "the least stress at a corner", _CORNERS, working=_stresses)
def least_at_corner(m: Inputs) -> Column:
    return reduce(np.minimum, (np.where(on, a + b, np.inf) for _, on, a, b in _corners(m)))


_ROW: Takes = {**_STRESSED, "level": "mm", "left": "mm", "right": "mm"}


@function("MPa", "the most that bending sideways takes away there", _ROW)
def sideways_drop(m: Inputs) -> Column:
    slope = m["outline"].slope(m["top"], m["bottom"], m["moment"])
    left, right = (slope * m["outline"].arm((m[side], m["level"])) for side in ("left", "right"))
    return -np.minimum(left, right)


@function(Section, "the concrete that balances about that line", {**_WHOLE, "across": "mm"})
def balanced_section(m: Inputs) -> Section:
    """Each thin slice is trimmed on its heavier side, until its centroid is on a vertical line.

    A level neutral axis then leaves no moment sideways, so the strength is a lower bound.
    """
    outline, line = m["outline"], m["across"]
    corners = [y for loop in outline.loops for _, y in loop]
    even = [outline.depth * n / _SLICES for n in range(_SLICES)]
    levels = np.sort(np.broadcast_arrays(*corners, *even, np.zeros(1) * line), axis=0)
    thickness = np.diff(levels, axis=0)
    kept = np.asarray(thickness.reshape(len(thickness), -1).any(axis=1))
    kept[0] = True
    top, thickness = levels[:-1][kept], thickness[kept]
    middle, signs, places = top + thickness / 2, [], []
    for (z1, y1), (z2, y2) in edges(outline.loops):
        if anywhere(sign := (y2 > middle) * 1.0 - (y1 > middle)):
            signs.append(sign)
            places.append(np.where(sign == 0, 0, z1 + (z2 - z1) * (middle - y1) / (y2 - y1) - line))
    sign, place = np.array(signs or [NIL * top]), np.array(places or [NIL * top])

    def within(low: Column, high: Column, power: int) -> Column:
        return (sign * clipped(place, low, high) ** power).sum(axis=0)

    far = outline.width + np.abs(line)
    heavy_right = within(-far, far, 2) > 0
    reach, step = NIL * top, far
    for _ in range(_HALVINGS):
        trial = reach + (step := step / 2)
        moment = within(np.where(heavy_right, -far, -trial), np.where(heavy_right, trial, far), 2)
        reach = np.where(np.where(heavy_right, moment <= 0, moment >= 0), trial, reach)
    width = within(np.where(heavy_right, -far, -reach), np.where(heavy_right, reach, far), 1)
    cores = outline.cores
    if cores:
        share = 1 - np.abs(2 * line / outline.width - 1)
        cores = Cores(**{**vars(cores), "count": cores.count * np.maximum(share, 0)})
    return Section(np.array([top, thickness, width, NIL * top]), cores)


_ACROSS = ("tendon.across",)


def listed_across(m: Inputs) -> Column:
    """(figures, ...), with NaN beyond the end of a list."""
    which, lists = m.figures("tendon.across")
    table = np.full((max(len(own[0]) if own else 1 for own in lists), len(lists)), np.nan)
    for n, own in enumerate(lists):
        row = sorted(z for loop in own for (z,) in loop)
        table[: len(row), n] = row
    return table[:, which]


@function("", "how many places it gives", reads=_ACROSS, each_item=True)
def places_across(m: Inputs) -> Column:
    return (~np.isnan(listed_across(m))).sum(axis=0) * 1.0


@function("mm", "the mean of its places", reads=_ACROSS, each_item=True)
def mean_across(m: Inputs) -> Column:
    places = listed_across(m)
    return np.nansum(places, axis=0) / (~np.isnan(places)).sum(axis=0)


_WITHIN: Takes = {"reach": "mm"}


def _within(m: Inputs) -> Column:
    return np.array(
        [np.where(below(m["reach"], place), np.nan, place) for place in listed_across(m)]
    )


@function("", "how many of its places are within reach", _WITHIN, reads=_ACROSS, each_item=True)
def places_within(m: Inputs) -> Column:
    return (~np.isnan(_within(m))).sum(axis=0) * 1.0


@function("mm", "the sum of its places within reach", _WITHIN, reads=_ACROSS, each_item=True)
def sum_within(m: Inputs) -> Column:
    return np.nansum(_within(m), axis=0)


@function("mm", "its last place within reach", _WITHIN, reads=_ACROSS, each_item=True)
def last_within(m: Inputs) -> Column:
    return np.nan_to_num(np.fmax.reduce(_within(m)))


_WINDOW: Takes = {"width": "mm", **_WITHIN}


@function("", "the most of its places in that width", _WINDOW, reads=_ACROSS, each_item=True)
def most_places_in(m: Inputs) -> Column:
    places = _within(m)
    counts = (
        total((z >= start) * at_most(z, start + m["width"]) * 1.0 for z in places)
        for start in places
    )
    return reduce(np.maximum, counts)


@function("mm", "its first or its last place", {"last": bool}, reads=_ACROSS, each_item=True)
def outer_across(m: Inputs) -> Column:
    places = listed_across(m)
    return np.where(m["last"], np.fmax.reduce(places), places[0])


@function("mm", "the least distance between its places", reads=_ACROSS, each_item=True)
def closest_across(m: Inputs) -> Column:
    return np.fmin.reduce(np.diff(listed_across(m), axis=0), initial=np.nan)


_PATH: Takes = {**_WHOLE, "level": "mm", "down_to": "mm", "beyond": "mm"}


@function("mm", "the least distance to a side", _PATH, reads=_ACROSS, each_item=True)
def side_distance(m: Inputs) -> Column:
    """From a group's places, over the levels that it passes, to any face but the top and soffit.

    A group that gives only its centre reaches `beyond` it each way.
    """
    outline, upper, lower, beyond = m["outline"], m["level"], m["down_to"], m["beyond"]
    found: Column = np.float64(np.inf)
    for (z1, y1), (z2, y2) in edges(outline.loops[:1]):
        dz, dy = z2 - z1, y2 - y1
        side = (dy != 0) | ((y1 > 0) & (y1 < outline.depth))
        for y in (upper, lower, clipped(y1, upper, lower)) if anywhere(upper != lower) else [upper]:
            for centre in listed_across(m):
                z = clipped(
                    z1 + dz * np.nan_to_num(clipped((y - y1) / dy, 0, 1)),
                    centre - beyond,
                    centre + beyond,
                )
                share = np.nan_to_num(
                    clipped(((z - z1) * dz + (y - y1) * dy) / (dz**2 + dy**2), 0, 1)
                )
                distance = np.hypot(z1 + share * dz - z, y1 + share * dy - y)
                found = np.fmin(found, np.where(side, distance, np.inf))
    return found
