"""The working of the mechanics for one member: what a call read, and the table that it writes."""

from typing import Any

import numpy as np

from checker.engine.calling import Reader
from checker.engine.probe import At, Probe
from checker.language.syntax import KINDS, Node
from checker.mechanics import FUNCTIONS, deflection
from checker.mechanics.tabulation import Tabulation

Reads = list[tuple[Node, At]]
_LONG_LIST = 24


class Calls:
    def __init__(self, probe: Probe) -> None:
        self._probe = probe
        self._reads: dict[tuple[Any, ...], tuple[Reads, set[str]]] = {}

    def table(self, node: Node, at: At) -> Tabulation | None:
        probe, function = self._probe, FUNCTIONS[node.value.name]
        if not function.working or probe.read(node, at) is None:
            return None
        with np.errstate(all="ignore"):
            reader = Reader(probe, node)
            return function.working(reader, lambda data: float(probe.pick(np.asarray(data), at)))

    def reads(self, node: Node, at: At) -> tuple[Reads, set[str]]:
        """The values that a call read, through any section or load case; and the lists of which
        only its own item is among them.

        Where each item of a long list reads all the others, to list those would bury the working.
        """
        lists = node.scope & self._probe.code.lists.keys() & at.keys()
        long = (name for name in lists if len(self._probe.items(name)) > _LONG_LIST)
        return self._traced(node, at, frozenset(long))

    def _traced(self, node: Node, at: At, own: frozenset[str]) -> tuple[Reads, set[str]]:
        key = node, own, *at.items()
        if key in self._reads:
            return self._reads[key]
        self._probe(node)
        found: dict[tuple[Any, ...], tuple[Node, At]] = {}
        met, cut = set(), set[str]()
        for arg, items, mask in self._probe.trails[node].reads:
            if items and (others := [n for n in own if items.get(n, at[n]) != at[n]]):
                cut.update(others)
                continue
            if (read := (arg, *items.items())) in met or not self._probe.pick(mask, at):
                continue
            met.add(read)
            inner, where = arg, at | items
            while inner.kind not in KINDS and inner.op in ("quantity", "remark"):
                inner = inner.value.node if inner.op == "quantity" else inner.args[0]
            reads = [(arg, where)]
            if inner.op == "mechanics" and inner.kind not in KINDS:
                reads, beneath = self._traced(inner, where, own)
                cut |= beneath
            for each, place in reads:
                found.setdefault((each, *sorted(place.items())), (each, place))
        self._reads[key] = list(found.values()), cut
        return self._reads[key]


def deflection_table(probe: Probe, node: Node, at: At) -> Tabulation:
    """Over the whole member, although the stations of a symmetrical one stop at its middle."""
    over, (curvature, *supports) = node.value[1], node.args
    placed, items = probe.placed(over), probe.items(over)
    x = placed.positions[items, 0]
    values = np.array([probe.read(curvature, at | {over: item}) for item in items], dtype=float)
    here = float(x[at[over]])
    if placed.mirrored.all():
        x, values = np.append(x, 2 * x[-1] - x[-2::-1]), np.append(values, values[-2::-1])
    left, right = (float(probe.pick(probe(support).data, at)) for support in supports[:2])
    if supports[2:] and (spans := probe(supports[2]).data.spans):
        span = spans.span_at(here).item()
        near = spans.span_at(x) == span
        x, values, (left, right) = x[near], values[near], spans.supports[span : span + 2, 0]
    with np.errstate(all="ignore"):
        return deflection.by_unit_load(x, values, left, right, here)
