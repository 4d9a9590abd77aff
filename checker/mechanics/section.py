"""A cross-section as an outline with holes: its properties, and what lies above any level.

A point is (across, down), from the middle of the top face.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from checker.mechanics.columns import NIL, Column, anywhere, clipped, either, everywhere, total
from checker.mechanics.declaring import Figure, Inputs, Takes, function
from checker.mechanics.tabulation import Tabulation

Point = tuple[Column, Column]


def edges(loops: Iterable[Sequence[Point]]) -> Iterator[tuple[Point, Point]]:
    return (edge for loop in loops for edge in pairwise([*loop, loop[0]]))


@dataclass(frozen=True)
class Cores:
    """A row of round-ended voids, evenly spaced, with their centres at `depth`.

    Each is a circle drawn out by `taller` or by `wider`. A void that is cut through counts in part.
    """

    count: Column = NIL
    diameter: Column = NIL
    depth: Column = NIL
    taller: Column = NIL
    wider: Column = NIL

    @property
    def perimeter(self) -> Column:
        return self.count * (np.pi * self.diameter + 2 * (self.taller + self.wider))

    @property
    def part(self) -> "Part":
        size, taller, height = self.diameter, self.taller, self.diameter + self.taller
        ends, sides, middle = np.pi * size**2 / 4, size * taller, self.wider * height
        own = ends * (size**2 / 16 + taller**2 / 4) + size**3 * taller / 6
        own = own + (sides * taller**2 + middle * height**2) / 12
        return Part("Voids", -self.count * (ends + sides + middle), self.depth, -self.count * own)

    def _cut(self, below_centre: Column) -> tuple[Column, Column]:
        """The sine and cosine of the angle at which a level meets a circle."""
        sine = clipped(below_centre / np.maximum(self.diameter / 2, 1e-9), -1, 1)
        return sine, np.sqrt(1 - sine * sine)

    def width_at(self, level: Column) -> Column:
        beyond = np.maximum(np.abs(level - self.depth) - self.taller / 2, 0)
        flat = self.wider * (beyond <= self.diameter / 2)
        return self.count * (self.diameter * self._cut(beyond)[1] + flat)

    def above(self, level: Column, order: int) -> list[Column]:
        if everywhere(level <= self.depth - (self.taller + self.diameter) / 2):
            return [NIL] * (order + 1)
        if not anywhere(self.taller + self.wider != 0):
            return self._circles(self.depth, level, order)
        upper, lower = self.depth - self.taller / 2, self.depth + self.taller / 2
        top, height = upper - self.diameter / 2, self.diameter + self.taller
        pieces = (
            self._circles(upper, np.minimum(level, upper), order),
            self._circles(lower, np.maximum(level, lower), order),
            [-half for half in self._circles(lower, lower, order)],
            self._strips(upper, self.taller, self.diameter, level, order),
            self._strips(top, height, self.wider, level, order),
        )
        return [total(each) for each in zip(*pieces, strict=True)]

    def _strips(
        self, top: Column, height: Column, width: Column, level: Column, order: int
    ) -> list[Column]:
        return _integrals(top, clipped(level - top, 0, height), self.count * width, None, order)

    def _circles(self, centre: Column, level: Column, order: int) -> list[Column]:
        (sine, cosine), radius = self._cut(level - centre), self.diameter / 2
        angle, scale = np.arcsin(sine) + np.pi / 2, self.count * radius * radius
        found = [area := scale * (angle + sine * cosine)]
        if order > 0:
            own = -2 / 3 * scale * radius * cosine * cosine * cosine
            found.append(area * centre + own)
        if order > 1:
            second = scale * radius**2 / 4 * (angle - sine * cosine * (1 - 2 * sine * sine))
            found.append(second + centre * (2 * own + area * centre))
        return found


@dataclass(frozen=True)
class Outline:
    """The boundary runs clockwise, and each hole the other way."""

    boundary: Sequence[Point]
    holes: Sequence[Sequence[Point]] = ()
    cores: Cores | None = None
    uncut: tuple[Column, Column] | None = None
    """The width and the number of cores of the plank whose left part this is."""

    @property
    def loops(self) -> list[Sequence[Point]]:
        return [self.boundary, *self.holes]

    @property
    def perimeter(self) -> Column:
        sides = total(np.hypot(b[0] - a[0], b[1] - a[1]) for a, b in edges(self.loops))
        return sides + self.cores.perimeter if self.cores else sides

    @property
    def area(self) -> Column:
        sides = total(
            (x if x is to_x else (x + to_x) / 2) * np.subtract(to_y, y)
            for (x, y), (to_x, to_y) in edges(self.loops)
            if y is not to_y
        )
        return sides + self.cores.part.area if self.cores else sides

    def bands(self) -> Column:
        """Each edge adds a width that is linear in the depth, from its first corner to its last."""
        # Corners that were given one and the same depth are one level, which leaves less to sort.
        levels: dict[int, list[Column]] = {}
        for (x, y), (to_x, to_y) in edges(self.loops):
            if y is not to_y:
                fall = np.subtract(to_y, y)
                slope = NIL if x is to_x else either(fall == 0, NIL, (to_x - x) / fall)
                start = either(fall == 0, NIL, x if slope is NIL else x - slope * y)
                for at, sign in ((y, 1), (to_y, -1)):
                    step = levels.setdefault(id(at), [at, NIL, NIL])
                    step[1:] = step[1] + sign * start, step[2] + sign * slope
        every = _stacked([part for step in levels.values() for part in step])
        every = every.reshape(len(levels), 3, *every.shape[1:]).swapaxes(0, 1)
        if anywhere(every[0, 1:] < every[0, :-1]):
            every = np.take_along_axis(every, np.argsort(every[:1], axis=1, kind="stable"), axis=1)
        level, (width, taper) = every[0], np.cumsum(every[1:], axis=1)
        thickness = np.diff(level, axis=0)
        return np.array([level[:-1], thickness, (width + taper * level)[:-1], taper[:-1]])


@dataclass(frozen=True)
class Part:
    """`own` is its second moment about its own centroid. A hole has a negative area."""

    name: str
    area: Column
    depth: Column
    own: Column


class Figured:
    """Whatever has an area, a centroid and a second moment, as the sum of its parts."""

    def __init__(self, parts: Sequence[Part]) -> None:
        self.parts = parts

    @cached_property
    def area(self) -> Column:
        return total(part.area for part in self.parts)

    @cached_property
    def centroid(self) -> Column:
        return total(part.area * part.depth for part in self.parts) / self.area

    @cached_property
    def second_moment(self) -> Column:
        return total(p.own + p.area * (p.depth - self.centroid) ** 2 for p in self.parts)


class Section(Figured):
    """Horizontal bands, in each of which the width changes evenly, less any round voids.

    `bands` is (4, bands, ...): the top of each, its thickness, its width at the top, and its gain
    of width for each unit of depth. The rest of its axes are the members and, if the section varies
    along them, the stations. What lies above each band is added up once.
    """

    def __init__(self, bands: Column, cores: Cores | None) -> None:
        self.cores = cores if cores and anywhere(cores.count != 0) else None
        if self.cores:
            bands = _alike(bands, _stacked(list(vars(self.cores).values()))[None])[0]
        kept = _any_of_each(bands[1] != 0)
        self.bands = np.ascontiguousarray(bands if everywhere(kept) else bands[:, kept])

    @classmethod
    def of(cls, outline: Outline) -> "Section":
        return cls(outline.bands(), outline.cores)

    @cached_property
    def index(self) -> Column:
        return np.arange(self.bands[0, 0].size).reshape(self.bands.shape[2:])

    @cached_property
    def depth(self) -> Column:
        return self.bands[0, -1] + self.bands[1, -1]

    @cached_property
    def solved(self) -> dict[object, list[tuple[list[Column], tuple[Column, Column]]]]:
        """The neutral axes that have been found in it, each with what it was found for."""
        return {}

    @cached_property
    def _top_band_ends(self) -> Column:
        return self.bands[0, 1:2].min(initial=np.inf)

    @cached_property
    def _tapers(self) -> bool:
        return anywhere(self.bands[3] != 0)

    @cached_property
    def _before(self) -> Column:
        top, thickness, width, taper = self.bands[:, :-1]
        before = np.zeros((3, *self.bands.shape[1:]))
        whole = _integrals(top, thickness, width, taper if self._tapers else None, 2)
        for band in range(len(top)):
            for own, added in zip(before, whole, strict=True):
                np.add(own[band], added[band], out=own[band + 1])
        return before

    @cached_property
    def parts(self) -> list[Part]:  # type: ignore[override]
        found = []
        for top, thickness, width, taper in self.bands.swapaxes(0, 1):
            area, first, second = _integrals(
                NIL, thickness, width, taper if self._tapers else None, 2
            )
            arm = np.where(area == 0, 0, first / area)
            found.append(Part("Concrete", area, top + arm, second - first * arm))
        return [*found, self.cores.part] if self.cores else found

    def above(self, level: Column, order: int = 2, index: Column | None = None) -> list[Column]:
        """The area above a level, then its moments about the top face up to this order.

        `index` says which section each level is in, where the levels do not broadcast.
        """
        count, size, cores = self.bands.shape[1], self.index.size, self.cores
        at = np.intp(0) if size == 1 else self.index if index is None else index
        if cores and index is not None:
            cores = Cores(*(own.take(at) if own.ndim else own for own in self._flat_cores))
        if count > 1 and everywhere(level <= self._top_band_ends):
            count = 1
        step = (1 << (count - 1).bit_length()) // 2
        last = at + (count - 1) * size if step else at
        while step:
            further = np.minimum(at + step * size, last)
            at, step = np.where(self.bands[0].take(further) <= level, further, at), step // 2
        top, thickness, width = (rows.take(at) for rows in self.bands[:3])
        taper = self.bands[3].take(at) if self._tapers else None
        found = _integrals(top, clipped(level - top, 0, thickness), width, taper, order)
        if count > 1:
            found = [
                own + before.take(at) for own, before in zip(found, self._before, strict=False)
            ]
        if cores:
            found = [own - void for own, void in zip(found, cores.above(level, order), strict=True)]
        return found

    @cached_property
    def _flat_cores(self) -> list[Column]:
        each = (np.broadcast_to(v, self.index.shape).ravel() for v in vars(self.cores).values())
        return [own[0] if everywhere(own == own[0]) else own for own in each]

    @cached_property
    def upturned(self) -> "Section":
        top, thickness, width, taper = self.bands[:, ::-1]
        bands = [self.depth - top - thickness, thickness, width + taper * thickness, -taper]
        cores = self.cores and replace(self.cores, depth=self.depth - self.cores.depth)
        return Section(np.array(bands), cores)

    def topped(self, width: Column, depth: Column) -> "Section":
        """With a slab on it, from whose top the levels are then measured."""
        slab = _stacked([NIL, depth, width, NIL])[:, None]
        bands = np.hstack(_alike(slab, self.bands))
        bands[0, 1:] += depth
        return Section(bands, self.cores and replace(self.cores, depth=self.cores.depth + depth))

    def narrowed(self, upper: Column, lower: Column) -> "Section":
        """With no band wider than `upper` in the top half, or than `lower` in the bottom half."""
        return self._bounded(upper, lower, np.greater)

    def widened(self, least: Column) -> "Section":
        """With no band narrower than this."""
        return self._bounded(least, least, np.less)

    def _bounded(self, upper: Column, lower: Column, passes: np.ufunc) -> "Section":
        bands, widths = _alike(self.bands, _stacked([upper, lower])[:, None])
        top, thickness, width, taper = bands
        bound = np.where(2 * top + thickness <= self.depth, widths[0], widths[1])
        first = clipped(np.where(taper == 0, thickness, (bound - width) / taper), 0, thickness)
        halves = []
        for start, own in ((NIL, first), (first, thickness - first)):
            past = passes(width + taper * (start + own / 2), bound)
            sides = np.where(past, bound, width + taper * start), np.where(past, 0, taper)
            halves.append([top + start, own, *sides])
        return Section(np.stack(halves, axis=2).reshape(4, -1, *top.shape[1:]), self.cores)

    def replaced(self, mask: Column, other: "Section") -> "Section":
        """This section, or the other for the members that `mask` picks."""
        if everywhere(mask) or not anywhere(mask):
            return other if anywhere(mask) else self
        count = max(self.bands.shape[1], other.bands.shape[1])
        own, new = (vars(section.cores or Cores()).values() for section in (self, other))
        cores = Cores(*(either(mask, b, a) for a, b in zip(own, new, strict=True)))
        return Section(
            np.where(*_alike(mask[None, None], other._padded(count), self._padded(count))), cores
        )

    def _padded(self, count: int) -> Column:
        spare = np.zeros((4, count - self.bands.shape[1], *self.index.shape))
        spare[0] = self.depth
        return np.hstack([self.bands, spare])


class Outlined(Section):
    """Each member's outline is the last whose mask holds. Its area alone needs no bands."""

    def __init__(self, choices: Sequence[tuple[Column, Outline]]) -> None:
        self._choices = choices

    @cached_property
    def area(self) -> Column:
        found = self._choices[0][1].area
        for mask, outline in self._choices[1:]:
            found = either(mask, outline.area, found)
        return found

    @cached_property
    def _banded(self) -> Section:
        with np.errstate(all="ignore"):
            found = Section.of(self._choices[0][1])
            for mask, outline in self._choices[1:]:
                found = found.replaced(mask, Section.of(outline))
        return found

    @cached_property
    def bands(self) -> Column:  # type: ignore[override]
        return self._banded.bands

    @cached_property
    def cores(self) -> Cores | None:  # type: ignore[override]
        return self._banded.cores


def _stacked(columns: Sequence[Column]) -> Column:
    rows = np.empty((len(columns), *np.broadcast_shapes((1,), *map(np.shape, columns))))
    for row, column in zip(rows, columns, strict=True):
        row[:] = column
    return rows


def _alike(*arrays: Column) -> list[Column]:
    """With the same axes after their first two."""
    rest = np.broadcast_shapes(*(array.shape[2:] for array in arrays))
    padded = (np.expand_dims(a, tuple(range(2, 4 + len(rest) - a.ndim))) for a in arrays)
    return [np.broadcast_to(array, (*array.shape[:2], *rest)) for array in padded]


def _any_of_each(thick: Column) -> Column:
    """The bands that some member has; and one at least."""
    kept = np.asarray(thick.reshape(len(thick), -1).any(axis=1))
    kept[0] |= not kept.any()
    return kept


def _integrals(
    top: Column, thickness: Column, width: Column, taper: Column | None, order: int
) -> list[Column]:
    """A band's area, and its moments about a level that is `top` above it."""

    def own(power: int) -> Column:
        mean = width / power if taper is None else width / power + taper * thickness / (power + 1)
        return mean * thickness if power == 1 else mean * thickness ** (power - 1) * thickness

    found = [area := own(1)]
    if order > 0:
        found.append(area * top + (first := own(2)))
    if order > 1:
        found.append(own(3) + top * (2 * first + area * top))
    return found


def _parts(m: Inputs, figure: Figure) -> Tabulation:
    whole: Figured = m["section"]
    centroid = figure(whole.centroid)

    def rows() -> Iterator[tuple[str, float, float, float, float]]:
        for part in whole.parts:
            area, depth, own = map(figure, (part.area, part.depth, part.own))
            if area:
                yield part.name, area, depth, own, own + area * (depth - centroid) ** 2

    columns = ("Part", ""), ("A", "mm2"), ("y", "mm"), ("Own I", "mm4"), ("About centroid", "mm4")
    last = "Whole", figure(whole.area), centroid, None, figure(whole.second_moment)
    return Tabulation("Parts of the section, from the top down", columns, (*rows(), last), True)


_WHOLE: Takes = {"section": Figured}
_CUT: Takes = {"section": Section, "level": "mm"}


@function("mm2", "Σ A", _WHOLE, working=_parts)
def area_of(m: Inputs) -> Column:
    return m["section"].area


@function("mm", "Σ(A y) / Σ A", _WHOLE, working=_parts)
def centroid_of(m: Inputs) -> Column:
    return m["section"].centroid


@function("mm4", "Σ(own I + A (y − centroid)²)", _WHOLE, working=_parts)
def second_moment_of(m: Inputs) -> Column:
    return m["section"].second_moment


@function("mm2", "∫ b dy, down to the level", _CUT)
def area_down_to(m: Inputs) -> Column:
    return m["section"].above(m["level"], 0)[0]


@function("mm3", "∫ b y dy, down to the level", _CUT)
def first_moment_down_to(m: Inputs) -> Column:
    return m["section"].above(m["level"], 1)[1]


@function("mm4", "∫ b y² dy, down to the level", _CUT)
def second_moment_down_to(m: Inputs) -> Column:
    return m["section"].above(m["level"], 2)[2]


@function(Figured, "a section", {"area": "mm2", "centroid": "mm", "second_moment": "mm4"})
def properties(m: Inputs) -> Figured:
    return Figured([Part("Precast section", m["area"], m["centroid"], m["second_moment"])])


@function(Figured, "the section and its slab", {**_WHOLE, "area": "mm2", "thickness": "mm"})
def with_slab(m: Inputs) -> Figured:
    area, thickness = m["area"], m["thickness"]
    slab = Part("Topping, transformed", area, -thickness / 2, area * thickness**2 / 12)
    return Figured([slab, *m["section"].parts])


_DUCTS: Takes = {**_WHOLE, "area": "mm2", "depth": "mm", "height": "mm"}


@function(Figured, "the section less its ducts", _DUCTS, over_items=("area", "depth", "height"))
def less_ducts(m: Inputs) -> Figured:
    """Each duct is an ellipse of this area and height."""
    holes = (
        Part(f"Ducts of group {n}", -d["area"], d["depth"], -d["area"] * d["height"] ** 2 / 16)
        for n, d in enumerate(m.each("area"), 1)
    )
    return Figured([*m["section"].parts, *holes])


_NARROWED: Takes = {"section": Section, "narrow": bool, "top_width": "mm", "soffit_width": "mm"}


@function(Section, "the section, as far as its flanges act", _NARROWED)
def narrowed_section(m: Inputs) -> Section:
    section: Section = m["section"]
    if not anywhere(narrow := m["narrow"]):
        return section
    widths = (m.where(narrow)[name] for name in ("top_width", "soffit_width"))
    return section.replaced(narrow, section.narrowed(*widths))


def difference(name: str, section: Section, other: Section) -> Part:
    """What a section has that the other lacks. A tiny area is only rounding."""
    own, others = (each.above(each.depth) for each in (section, other))
    some = np.abs(own[0] - others[0]) > 1e-6
    area, first, second = (np.where(some, a - b, 0) for a, b in zip(own, others, strict=True))
    depth = np.where(some, first / area, 0)
    return Part(name, area, depth, second - first * depth)


_IDLE: Takes = {**_WHOLE, "whole": Section, "acting": Section}


@function(Figured, "the section less the flange that does not act", _IDLE)
def less_idle_flange(m: Inputs) -> Figured:
    idle = difference("Flange that does not act", m["acting"], m["whole"])
    return Figured([*m["section"].parts, idle])
