"""The engine's values for one member, an item at a time, in N and mm."""

from collections.abc import Iterable
from functools import cache
from itertools import accumulate

import numpy as np

from checker.engine.calling import Reader
from checker.engine.findings import summarise
from checker.engine.working import Working
from checker.mechanics.plane import Plane
from checker.mechanics.shapes import shapes
from checker.model.figures import read
from checker.model.units import amount
from checker.packs.definitions import Rule
from checker.reports.shared import wording

SECTION = "precast_section"


class Measures:
    """Keywords pick the items: `number("links_in_zone", anchorages=0, links=1)`."""

    def __init__(self, working: Working) -> None:
        self._working = working
        self._code = working.code
        self._values, self.items = cache(working.values), cache(self._items)

    def _items(self, over: str) -> range:
        """An unknown list has one item, of which nothing is known."""
        if over in self._code.series and not self._code.is_placed(over):
            return range(len(self._code.series[over].values))
        if over in self._code.series:
            return range(len(self._values(self._code.series[over].position or "")))
        fields = self._code.catalogue.fields.values()
        name = next(f.name for f in fields if f.items and f.items.name == over)
        return range(len(self._values(name)))

    def listed(self, over: str) -> bool:
        return not self._working.evaluator.axes.unlisted(over)

    def names(self, series: str) -> tuple[str, ...]:
        """Empty if the code has no such series."""
        return self._code.series[series].names if series in self._code.series else ()

    def number(self, name: str, **at: int) -> float | None:
        value = self._value(name, at)
        return value if isinstance(value, float) else None

    def word(self, name: str, **at: int) -> str | None:
        value = self._value(name, at)
        return value if isinstance(value, str) else None

    def holds(self, name: str, **at: int) -> bool:
        return self._value(name, at) is True

    def holds_anywhere(self, name: str) -> bool:
        return any(value is True for value in self._values(self._code.built_in(name)))

    def text(self, name: str, **at: int) -> str:
        return figure(self.number(name, **at))

    def section(self) -> tuple[Plane, str | None] | None:
        """The outline that the checks use, and what it assumes. None if a dimension is missing."""
        probe, node = self._working.evaluator, self._code.find(self._code.built_in(SECTION))
        if node is None or probe.read(node, {}) is None:
            return None
        ((_, shape),) = shapes(Reader(probe, node.value.node))
        plane = Plane.of(shape.outline(), lambda data: float(probe.pick(np.asarray(data), {})))
        return plane, shape.assumed

    def records(self, path: str, item: int | None = None) -> tuple[tuple[float, ...], ...]:
        """The figures of a field that lists several, such as a vehicle's axles."""
        table = self._working.evaluator.axes.table
        given = table.columns[path].ravel()[item or 0] if path in table.columns else np.nan
        return () if np.isnan(given) else read(table.texts[path][int(given)])[0]

    def across(self, tendon: int) -> list[float]:
        """The places that a group gives, from the left edge."""
        return [z for (z,) in self.records("tendons.across", tendon)]

    def supports(self) -> list[float]:
        """The place of each. A cantilever has its root and its tip."""
        spans = [length for (length,) in self.records("spans")]
        return list(accumulate(spans or [self.number("span") or 0], initial=0.0))

    def is_read_by(self, rule: Rule, name: str) -> bool:
        node = self._code.find(name)
        return bool(node and any(side.uses & node.bit for side in rule.nodes))

    def why_unknown(self, *names: str) -> str:
        """What the engine lacks to know these for every item."""
        nodes = filter(None, map(self._code.find, names))
        gaps = (self._working.evaluator(node).gaps for node in nodes)
        found = summarise(list({remark for g in gaps for remark, mask in g.items() if mask.any()}))
        return wording.why_unchecked(found.missing, found.reason)

    def _value(self, name: str, at: dict[str, int]) -> float | bool | str | None:
        name = self._code.built_in(name)
        node, values, index = self._code.find(name), self._values(name), 0
        if node is None or not values:
            return None
        for over in sorted(node.scope):
            index = index * len(self.items(over)) + at.get(over, 0)
        return values[index]


def figure(value: float | None) -> str:
    return "?" if value is None else amount(round(value, 1))


def numbered(noun: str, items: Iterable[int]) -> str:
    """`anchorages 1, 2, 4`, from positions that count from 0."""
    numbers = [str(item + 1) for item in items]
    return f"{noun}{'s' * (len(numbers) > 1)} {wording.some(numbers, len(numbers), 12)}"
