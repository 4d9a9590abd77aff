"""One member's outline in plain numbers: where its concrete and its cores lie, for any shape."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from math import cos, pi, sin

from checker.mechanics.columns import NIL
from checker.mechanics.declaring import Figure
from checker.mechanics.section import Cores, Outline, edges

Span = tuple[float, float]


@dataclass(frozen=True)
class Plane:
    """`loops` are the boundary and then each hole, as points (across, down)."""

    loops: list[list[tuple[float, float]]]
    core_count: int = 0
    core_diameter: float = 0
    core_depth: float = 0
    core_taller: float = 0
    core_wider: float = 0
    uncut_width: float = 0

    @classmethod
    def of(cls, outline: Outline, figure: Figure) -> "Plane":
        points = (((figure(x), figure(y)) for x, y in loop) for loop in outline.loops)
        cores = outline.cores or Cores()
        width, count = outline.uncut or (NIL, cores.count)
        return cls(
            [[point for point, _ in groupby(loop)] for loop in points],
            int(figure(count)),
            figure(cores.diameter),
            figure(cores.depth),
            figure(cores.taller),
            figure(cores.wider),
            figure(width),
        )

    @property
    def core_size(self) -> Span:
        """The width and the height of a core."""
        return self.core_diameter + self.core_wider, self.core_diameter + self.core_taller

    def core_loop(self, centre: float) -> list[tuple[float, float]]:
        """The edge of a core, as far as the plank has it."""
        points, radius = [], self.core_diameter / 2
        for quarter, (right, down) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
            x, y = (
                centre + right * self.core_wider / 2,
                self.core_depth + down * self.core_taller / 2,
            )
            angles = ((quarter + step / 6) * pi / 2 for step in range(6 + 1))
            points += [(x + radius * cos(a), y + radius * sin(a)) for a in angles]
        side = self.sides[1]
        edge = [(min(x, side), y) for x, y in points]
        reach = [y for x, y in points if x <= side]
        return [(x, min(max(y, min(reach)), max(reach))) for x, y in edge]

    @cached_property
    def levels(self) -> list[float]:
        """Those of the corners, from the top face to the soffit."""
        return sorted({y for loop in self.loops for _, y in loop})

    @cached_property
    def sides(self) -> Span:
        across = [x for x, _ in self.loops[0]]
        return min(across), max(across)

    def spans_at(self, level: float) -> list[Span]:
        """What lies within the outline just above a level, or at the nearer face. Cores count."""
        level = min(max(level, self.levels[0]), self.levels[-1])
        bottom = next(y for y in self.levels[1:] if level <= y)
        crossings = sorted(
            x1 + (x2 - x1) * (level - y1) / (y2 - y1)
            for (x1, y1), (x2, y2) in edges(self.loops)
            if min(y1, y2) < bottom <= max(y1, y2)
        )
        return list(zip(crossings[::2], crossings[1::2], strict=True))

    @cached_property
    def core_centres(self) -> list[float]:
        """The webs between them, and those at the sides, are alike."""
        if not self.core_count:
            return []
        spans, size = self.spans_at(self.core_depth), self.core_size[0]
        left, right = spans[0][0], spans[-1][1]
        pitch = ((self.uncut_width or right - left) + size) / (self.core_count + 1)
        centres = (left - size / 2 + pitch * (n + 1) for n in range(self.core_count))
        return [x for x in centres if x - size / 2 < right - 1e-6]

    def solid_at(self, level: float) -> list[Span]:
        """The spans at a level that are neither in a core, nor above or below one."""
        spans, radius = self.spans_at(level), self.core_size[0] / 2
        for x in self.core_centres:
            parts = (((a, min(b, x - radius)), (max(a, x + radius), b)) for a, b in spans)
            spans = [(a, b) for pair in parts for a, b in pair if a < b]
        return spans or self.spans_at(level)


def shared_out(spans: list[Span], count: int) -> Iterator[tuple[Span, int]]:
    """Each solid part, with its share of some things, as evenly as their number allows."""
    for index, span in enumerate(spans):
        yield span, round(count * (index + 1) / len(spans)) - round(count * index / len(spans))
