"""A formula as it applies to one member: in symbols, and with its numbers put in."""

from collections.abc import Callable, Container, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import Any

import numpy as np

from checker.engine.probe import At, Probe
from checker.engine.steps import (
    DIGITS,
    KEPT,
    UNKNOWN,
    Step,
    literal,
    names_in,
    negated,
    printable,
    tree,
)
from checker.engine.tables import Calls, deflection_table
from checker.language.syntax import Node
from checker.mechanics import FUNCTIONS
from checker.mechanics.tabulation import Tabulation
from checker.model import units

_JOINS = {"sum": "+", "any": "or", "all": "and"}


@dataclass(slots=True)
class Line:
    """What turned up while putting the numbers into one formula."""

    uses: list[Step] = field(default_factory=list)
    conditions: list[tuple[Node, Node]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    beside: list[Step] = field(default_factory=list)
    """`uses`, and with them the steps beneath any copy that another step stands for."""
    tables: list[Tabulation] = field(default_factory=list)
    read: list[Step] = field(default_factory=list)
    """What the mechanics read, which the formula does not name."""
    derived: bool = False
    """What it uses is derived even where it is nil."""

    def use(self, step: Step, beneath: Sequence[Step] = ()) -> None:
        self.uses.append(step)
        self.beside += beneath
        self.beside.append(step)

    def quiet(self) -> "Line":
        """For each item of a list, whose conditions would drown the line."""
        return Line(self.uses, [], self.notes, self.beside, self.tables, self.read, self.derived)

    def shown_in(self, first: Node, *others: Node) -> dict[int, Step]:
        names = names_in(first).union(*map(names_in, others)) if others else names_in(first)
        return {id(step): step for step in self.uses if step.symbol in names}


@lru_cache(KEPT)
def _varies(node: Node) -> bool:
    """Whether its symbols depend on the member."""
    return node.op == "cases" or (node.op != "mechanics" and any(map(_varies, node.args)))


@lru_cache(KEPT)
def _in_symbols(node: Node) -> Node:
    return printable(node, map(_in_symbols, node.args * (node.op != "mechanics")))


class Formulas:
    def __init__(
        self,
        probe: Probe,
        series: Container[str],
        named: Callable[[Node, At, Line], Step],
        table: Callable[[Node, At], Step],
    ) -> None:
        """`named` gives the step of a quantity or a field, and `table` that of a look-up."""
        self._probe, self._read, self._series = probe, probe.read, series
        self._named, self._table, self._calls = named, table, Calls(probe)

    def branch(self, node: Node, at: At) -> Node | None:
        """The branch taken; None if a condition is unknown."""
        for test, branch in zip(node.args[::2], node.args[1::2], strict=False):
            if (holds := self._read(test, at)) is not False:
                return branch if holds else None
        return node.args[-1]

    def symbols(self, node: Node, at: At) -> Node:
        if not _varies(node):
            return _in_symbols(node)
        settled = node.op == "cases" and all(test.scope <= at.keys() for test in node.args[:-1:2])
        if settled:
            branch = self.branch(node, at)
            return self.symbols(branch, at) if branch else UNKNOWN
        if node.op in ("aggregate", "interpolate"):
            at = {name: item for name, item in at.items() if name != node.value[1]}
        return printable(node, [self.symbols(arg, at) for arg in node.args])

    def numbers(self, node: Node, at: At, line: Line) -> Node:
        match node.op:
            case "quantity" | "input" | "item":
                step = self._named(node, at, line)
                return literal(step.value, step.unit, 10 if step.kind == "input" else DIGITS)
            case "+" | "-" | "*" | "/" | "**" | "call":
                return printable(node, [self.numbers(arg, at, line) for arg in node.args])
            case "number" | "choice":
                return _in_symbols(node)
            case "given" | "listed" | "count":
                return literal(self._read(node, at), "")
            case "trial":
                value, unit = self._read(node, at), node.value[1]
                return literal(value / unit.factor if isinstance(value, float) else None, unit.name)
            case "unit":
                return tree("number", value=(1.0, node.value))
            case "cases":
                return self._case_numbers(node, at, line)
            case "aggregate":
                return self._aggregate_numbers(node, at, line)
            case "table":
                line.use(step := self._table(node, at))
                return literal(step.value, step.unit)
            case "mechanics":
                return self._mechanics_numbers(node, at, line)
            case "neighbour_distance":
                for item, arg in product(self._probe.items(node.value), node.args):
                    self.numbers(arg, at | {node.value: item}, line)
                return literal(self._read(node, at), "mm")
            case "running_sum" | "interpolate" | "deflected":
                return self._across_numbers(node, at, line)
            case "remark" if node.value.kind == "caution":
                line.notes.append(node.value.text)
            case "remark" if node.value.by:
                line.notes.append(f"This value is confirmed by {node.value.by}.")
            case "remark" if node.value.kind == "unconfirmed":
                line.notes.append("This value is unconfirmed.")
        return printable(node, [self.numbers(arg, at, line) for arg in self._deciding(node, at)])

    def _mechanics_numbers(self, node: Node, at: At, line: Line) -> Node:
        before, gives = len(line.uses), FUNCTIONS[node.value.name].gives
        quiet = line.quiet()
        quiet.derived = False
        reads, cut = self._calls.reads(node, at)
        for arg, where in reads:
            self.numbers(arg, where, quiet)
        for name in sorted(cut):
            line.notes.append(f"The other {name.replace('_', ' ')} count too, but are not listed.")
        line.read += line.uses[before:]
        if table := self._calls.table(node, at):
            line.tables.append(table)
        value, unit = self._read(node, at), units.unit(gives if isinstance(gives, str) else "")
        return literal(value / unit.factor if isinstance(value, float) else value, unit.name)

    def _deciding(self, node: Node, at: At) -> tuple[Node, ...]:
        """The operands; or, where one of them settles `and` or `or`, only that one."""
        if node.op in ("and", "or"):
            for arg in node.args:
                if self._read(arg, at) is (node.op == "or"):
                    return (arg,)
        return node.args

    def _case_numbers(self, node: Node, at: At, line: Line) -> Node:
        branch = self.branch(node, at)
        tests = list(node.args[:-1:2])
        reached = next((test for test in tests if self._read(test, at) is not False), None)
        for test in [reached] if reached else tests:
            deciding = self._deciding(test, at)
            shown = deciding[0] if len(deciding) < len(test.args) else test
            pair = self.symbols(shown, at), self.numbers(shown, at, line)
            line.conditions.append(pair if reached else (negated(pair[0]), negated(pair[1])))
        return self.numbers(branch, at, line) if branch else UNKNOWN

    def _aggregate_numbers(self, node: Node, at: At, line: Line) -> Node:
        (how, over), (body, *tests) = node.value, node.args
        if self._probe.axes.unlisted(over):
            return UNKNOWN
        places = [at | {over: item} for item in self._probe.items(over)]
        quiet = line.quiet()
        for test in tests:
            if over not in self._series:
                for place in places:
                    self.numbers(test, place, quiet)
            places = [place for place in places if self._read(test, place) is not False]
        result = self._read(node, at)
        if over in self._series and (how != "sum" or result is None):
            places = [place for place in places if self._read(body, place) == result][:1]
        terms = tuple(self.numbers(body, place, quiet) for place in places)
        if result is None and all(self._read(body, place) is not None for place in places):
            return UNKNOWN
        if line.derived and not self._probe.items(over):
            line.notes.append(f"The member has no {over.replace('_', ' ')}.")
        if len(terms) < 2:
            return terms[0] if terms else literal(result, "")
        return tree(_JOINS[how], terms) if how in _JOINS else tree("call", terms, how)

    def _across_numbers(self, node: Node, at: At, line: Line) -> Node:
        over, result = node.value[1], self._read(node, at)
        items = self._probe.items(over)
        if result is None or not items:
            return UNKNOWN
        quiet = line.quiet()

        def numbers(position: int, item: int) -> Node:
            return self.numbers(node.args[position], at | {over: item}, quiet)

        if node.op == "running_sum":
            terms = tuple(numbers(0, item) for item in items[: at[over] + 1])
            return tree("+", terms) if len(terms) > 1 else terms[0]
        if node.op == "deflected":
            numbers(0, at[over])
            line.tables.append(deflection_table(self._probe, node, at))
            return literal(result, "mm")
        x: Any = self._read(node.args[2], at)
        places: dict[int, Any] = {i: self._read(node.args[0], at | {over: i}) for i in items}
        ordered = sorted(items, key=places.__getitem__)
        after = next((i for i in ordered if places[i] >= x), ordered[-1])
        if after == ordered[0] or np.isclose(places[after], x, rtol=units.TOLERANCE):
            return numbers(1, after)
        before = ordered[ordered.index(after) - 1]
        gone = tree("-", (self.numbers(node.args[2], at, line), numbers(0, before)))
        share = tree("/", (gone, tree("-", (numbers(0, after), numbers(0, before)))))
        change = tree("-", (numbers(1, after), numbers(1, before)))
        return tree("+", (numbers(1, before), tree("*", (change, share))))
