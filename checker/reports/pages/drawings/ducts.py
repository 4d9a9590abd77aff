"""The ducts of a post-tensioned member, in its cross-section."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from math import cos, pi, sin

from checker.mechanics.plane import Plane, Span, shared_out
from checker.reports.pages.drawings.canvas import Canvas, Frame
from checker.reports.pages.drawings.measures import Measures, figure

_LEAST_RADIUS = 1.2
_STEEL = 0.55
"""The dot that stands for a cable's steel, over the height of its duct."""
_DEPTHS = "depth", "end_depth", "right_end_depth"
_ARC = [(sin(pi * n / 6), -cos(pi * n / 6)) for n in range(7)]


@dataclass(frozen=True)
class Ducts:
    """Those of one group: `count` in each web, at their `places` if those are known."""

    width: float
    height: float
    count: int
    places: list[float]
    shared_line: tuple[float | None, ...]
    """Its depths, if the group is only part of a cable."""
    assumed: bool

    @property
    def words(self) -> str:
        wide, high = figure(self.width), figure(self.height)
        size = f"Ø{wide}" if wide == high else f"{wide} × {high}"
        name = "duct" if self.count == 1 else f"{self.count} ducts"
        return f"{name} {'taken as ' * self.assumed}{size}"


def stated_places(m: Measures, group: int) -> list[float]:
    """From the left edge, of each tendon or duct that the group places. Empty if it does not."""
    given = sorted(m.across(group))
    if not given or not m.holds("is_placed", tendons=group):
        return []
    if (count := int(m.number("count_about_centre", tendons=group) or 1)) == 1:
        return given
    pitch = m.number("tendon.spacing", tendons=group) or 0
    return [given[0] + (n - (count - 1) / 2) * pitch for n in range(count)]


def of_groups(m: Measures) -> dict[int, Ducts]:
    """Without the groups that have no duct, or none of a known size."""
    found = {}
    for n in m.items("tendons") if m.holds("has_cables") and not m.holds("is_bare_steel") else ():
        height, width = (
            m.number(name, tendons=n) for name in ("placed_duct_height", "duct_breadth")
        )
        if not (height and width):
            continue
        count = max(1, int((m.number("own_duct_width", tendons=n) or 0) / width + 0.01))
        places, spaced = stated_places(m, n), m.holds("is_spread_about_centre", tendons=n)
        if len(places) == 1:
            places = [places[0] + (k - (count - 1) / 2) * width for k in range(count)]
        shared, assumed = (m.holds(name, tendons=n) for name in ("shares_duct", "duct_is_assumed"))
        line = tuple(m.number(f"tendon.{name}", tendons=n) for name in _DEPTHS if shared)
        found[n] = Ducts(width, height, max(count, 1 + spaced), places, line, assumed)
    return found


def draw(
    canvas: Canvas,
    frame: Frame,
    shape: Plane,
    groups: Mapping[int, Ducts],
    levels: Mapping[int, float],
    webs: int,
    at_end: bool,
) -> None:
    own = sorted(((level, groups[n]) for n, level in levels.items()), key=lambda pair: pair[0])
    for level, ducts in own:
        for across in ducts.places:
            _duct(canvas, frame, ducts, shape.sides[0] + across, level, at_end)
    for row in _rows([pair for pair in own if not pair[1].places]):
        slots = [pair for pair in row for _ in range(pair[1].count)] * webs
        spans = {level: _centres(shape.solid_at(level), len(slots)) for level, _ in row}
        for n, (level, ducts) in enumerate(slots):
            for across in spans[level][n : n + 1]:
                _duct(canvas, frame, ducts, across, level, at_end)


def _rows(ducts: list[tuple[float, Ducts]]) -> Iterator[list[tuple[float, Ducts]]]:
    """Those that overlap in depth lie side by side. A duct that groups share is drawn once."""
    rows: dict[int, list[tuple[float, Ducts]]] = defaultdict(list)
    number, before, seen = 0, None, set()
    for level, own in ducts:
        if own.shared_line and own.shared_line in seen:
            continue
        seen.add(own.shared_line)
        number += bool(before and level - before[0] >= (own.height + before[1].height) / 2)
        rows[number].append(before := (level, own))
    return iter(rows.values())


def _centres(spans: list[Span], count: int) -> list[float]:
    """Each is in the middle of its share of the solid parts."""
    parts = shared_out(spans, count)
    return [a + (b - a) * (n + 0.5) / here for (a, b), here in parts for n in range(here)]


def _duct(
    canvas: Canvas, frame: Frame, ducts: Ducts, across: float, level: float, at_end: bool
) -> None:
    x, y = frame.x(across), frame.y(level)
    radius = max(ducts.height / 2 * frame.scale, _LEAST_RADIUS)
    style, flat = "duct-end" if at_end else "duct", ducts.width / 2 * frame.scale - radius
    if ducts.width > ducts.height and flat > 0:
        edge = [(x + s * (flat + radius * a), y + s * radius * b) for s in (1, -1) for a, b in _ARC]
        canvas.path(style, edge, closed=True)
    else:
        canvas.circle(style, x, y, radius)
    if not at_end:
        canvas.circle("tendon", x, y, _STEEL * radius)
