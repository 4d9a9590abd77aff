"""Evaluate bound expressions on a table of members."""

import operator
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, reduce
from typing import Any

import numpy as np

from checker.engine import branching, calling, lists, placing
from checker.engine.axes import Axes
from checker.engine.context import Placed
from checker.engine.lookup import look_up
from checker.engine.solving import solve
from checker.engine.values import (
    NAN,
    Masks,
    Value,
    condensed,
    derived,
    finite,
    known,
    union,
    within,
)
from checker.language.functions import FUNCTIONS
from checker.language.syntax import Node
from checker.mechanics.columns import anywhere, at_most, below, equal, everywhere
from checker.model import units
from checker.model.fields import Field
from checker.model.strengths import CUBE
from checker.model.table import MemberTable
from checker.packs.code import Code
from checker.packs.definitions import Remark, options

# With the operand, to the left and to the right, that changes nothing. Absent loads give many.
_PLAIN: dict[str, tuple[Callable[[Any, Any], Any], int | None, int]] = {
    "+": (operator.add, 0, 0),
    "-": (operator.sub, None, 0),
    "*": (operator.mul, 1, 1),
}
_ORDER: dict[str, Callable[[Any, Any], Any]] = {
    "<=": at_most,
    ">": lambda a, b: ~at_most(a, b),
    ">=": lambda a, b: ~below(a, b),
    "<": below,
}


class Evaluator:
    """Works out each field and quantity once. Call it under `np.errstate(all="ignore")`."""

    def __init__(self, code: Code, table: MemberTable, whole: bool = False) -> None:
        self.code = code
        self.table = table
        self.whole = whole
        self.axes = Axes(code, table)
        self._values: dict[Node, Value] = {}
        self._placed: dict[str, Placed] = {}
        self._outer: Evaluator | None = None
        self._tried = 0

    def trying(self, node: Node, value: Value | Placed) -> "Evaluator":
        """An evaluator with a trial value for one name. What does not rest on it is shared."""
        inner = Evaluator(self.code, self.table, self.whole)
        inner.axes, inner._outer, inner._tried = self.axes, self, node.bit
        if isinstance(value, Placed):
            inner._placed[node.value.name] = value
        else:
            inner._values[node] = value
        return inner

    def placed(self, name: str) -> Placed:
        if name not in self._placed:
            outer = self._outer
            self._placed[name] = outer.placed(name) if outer else placing.place(self, name)
        return self._placed[name]

    def present(self, name: str) -> Any:
        """Which slots of a list or series hold an item."""
        if self.code.is_placed(name):
            return self.axes.along(name, self.placed(name).present)
        return self.axes.present(name)

    def __call__(self, node: Node) -> Value:
        return self._values.get(node) or OPERATIONS[node.op](self, node)

    def sound(self, node: Node) -> Value:
        """A value that is finite wherever it is known."""
        value = self._values.get(node) or self(node)
        return value if value.finite else finite(value)

    def truth(self, node: Node) -> Value:
        """A condition. One that is wholly unknown may hold NaN, which is made a truth here."""
        value = self._values.get(node) or self(node)
        if value.data.dtype.kind != "b":
            return Value(value.data == 1, value.gaps, value.notes, True)
        return value

    def _named(self, node: Node) -> Value:
        if self._outer and not node.uses & self._tried:
            value = self._outer(node)
        else:
            value = _KEPT[node.op](self, node)
        self._values[node] = value
        return value

    def _quantity(self, node: Node) -> Value:
        return self.sound(node.value.node)

    def _input(self, node: Node) -> Value:
        field, default = node.value.field, node.value.default
        data = self.axes.column(field)
        absent = np.isnan(data)
        value = known(data != 0 if node.kind == "truth" else data)
        if field.specimen == "cylinder":
            value = Value(value.data, {}, self._conversions(field), True)
        if not anywhere(absent):
            return value
        if nowhere := everywhere(absent):
            value, absent = known(np.False_ if node.kind == "truth" else NAN), np.True_
        missing = Remark("missing", field.path)
        if default is None:
            return Value(value.data, {missing: absent}, value.notes, True)
        fallback = self.sound(default.node)
        gaps = within(fallback.gaps, absent)
        reasons = [mask for remark, mask in gaps.items() if remark.kind == "reason"]
        # Where the default cannot be worked out, giving the field is the way forward.
        gaps = union([gaps, *({missing: mask} for mask in reasons)])
        data = fallback.data if nowhere else np.where(absent, fallback.data, value.data)
        return Value(data, gaps, within(fallback.notes, absent), True)

    def _conversions(self, field: Field) -> Masks:
        """Say where a cylinder strength was given as a cube's, or beside one that was."""
        notes: Masks = {}
        own: Any = np.False_
        for key in sorted(self.table.columns, key=lambda key: key != CUBE + field.path):
            if key.rpartition(".")[0] == CUBE + field.path.rpartition(".")[0]:
                cubes = ~np.isnan(self.axes.column(replace(field, path=key)))
                text = (
                    f"{field.path} is given as a cube strength, and is converted by the code's "
                    "classes."
                    if key == CUBE + field.path
                    else f"{field.path} is read as a cylinder strength, although "
                    f"{key.removeprefix(CUBE)} is given as a cube's. For a cube's, write "
                    f"{field.aliases[0]}."
                )
                notes[Remark("caution", text)], own = cubes & ~own, own | cubes
        return notes

    def _given(self, node: Node) -> Value:
        return self.axes.given(node.value[1], each_item=bool(node.scope))

    def _solve(self, node: Node) -> Value:
        def residual(x: Any) -> Value:
            return self.trying(node.value, known(x)).sound(node.args[0])

        solution = self._values[node.value] = solve(residual, *map(self.sound, node.args[1:]))
        return solution

    def _trial(self, node: Node) -> Value:
        return self._outer(node) if self._outer and node not in self._values else self._values[node]

    def _item(self, node: Node) -> Value:
        series = node.value
        if series.position is None:
            return known(self.axes.along(series.name, series.values[:, None]))
        placed = self.placed(series.name)
        return Value(self.axes.along(series.name, placed.positions), placed.gaps, {}, True)

    def _unknown(self, node: Node) -> Value:
        return Value(NAN, {node.value: np.True_}, {}, True)

    def _remark(self, node: Node) -> Value:
        value = self(node.args[0])
        if node.value.kind == "reason":
            return Value(value.data, {node.value: np.True_}, {}, value.finite)
        return Value(value.data, value.gaps, value.notes | {node.value: np.True_}, value.finite)

    def _plain(self, node: Node) -> Value:
        """These carry NaN and infinity through, so their operands need no guard."""
        left, right = node.args
        a, b = self._values.get(left) or self(left), self._values.get(right) or self(right)
        apply, left_neutral, right_neutral = _PLAIN[node.op]
        if b.data.size == 1 and b.data.item() == right_neutral:
            return derived(a.data, a, b, finite=a.finite)
        if a.data.size == 1 and a.data.item() == left_neutral:
            return derived(b.data, a, b, finite=b.finite)
        data = apply(a.data, b.data)
        return (
            derived(data, a, b) if a.gaps or b.gaps or a.notes or b.notes else Value(data, {}, {})
        )

    def _negate(self, node: Node) -> Value:
        value = self(node.args[0])
        return Value(-value.data, value.gaps, value.notes, value.finite)

    def _divide(self, node: Node) -> Value:
        top, bottom = self(node.args[0]), self.sound(node.args[1])
        return derived(top.data / bottom.data, top, bottom)

    def _power(self, node: Node) -> Value:
        base, exponent = map(self.sound, node.args)
        if node.value in (2, 3, 4):
            data = reduce(operator.mul, [base.data] * int(node.value))
        else:
            data = np.power(base.data, exponent.data)
        return derived(data, base, exponent)

    def _call(self, node: Node) -> Value:
        args = [self.sound(arg) for arg in node.args]
        function = FUNCTIONS[node.value]
        return derived(function.apply(*[arg.data for arg in args]), *args, finite=function.several)

    def _table(self, node: Node) -> Value:
        choices = [options(arg) for arg in node.args]
        return look_up(node.value, [self.sound(arg) for arg in node.args], choices)

    def _order(self, node: Node) -> Value:
        left, right = self.sound(node.args[0]), self.sound(node.args[1])
        return derived(condensed(_ORDER[node.op](left.data, right.data)), left, right, finite=True)

    def _equality(self, node: Node) -> Value:
        subject, *others = [self.sound(arg) for arg in node.args]
        same = operator.eq if node.args[0].kind == "choice" else equal
        found = same(subject.data, others[0].data)
        for other in others[1:]:
            found = found | same(subject.data, other.data)
        found = condensed(found)
        return derived(~found if node.op == "!=" else found, subject, *others, finite=True)

    def _not(self, node: Node) -> Value:
        value = self.truth(node.args[0])
        return Value(~value.data, value.gaps, value.notes, True)


@lru_cache(maxsize=4096)
def _constant(op: str, value: Any) -> Value:
    if op == "number":
        return finite(Value(np.float64(value[0]) * units.unit(value[1]).factor, {}, {}))
    if op == "unit":
        return known(np.float64(units.unit(value).factor))
    return known(
        np.bool_(value) if op == "truth" else np.float64(value[0] if op == "choice" else value)
    )


_KEPT: dict[str, Callable[[Evaluator, Node], Value]] = {
    "quantity": Evaluator._quantity,
    "input": Evaluator._input,
    "item": Evaluator._item,
    "mechanics": calling.call,
}
_NEEDS_ARGUMENTS = Remark("reason", "It has a value only where a formula gives its arguments.")
OPERATIONS: dict[str, Callable[[Evaluator, Node], Value]] = {
    **dict.fromkeys(
        ("number", "unit", "pi", "truth", "choice"), lambda _, node: _constant(node.op, node.value)
    ),
    **dict.fromkeys(_PLAIN, Evaluator._plain),
    **dict.fromkeys(_ORDER, Evaluator._order),
    **dict.fromkeys(("==", "!=", "in"), Evaluator._equality),
    **dict.fromkeys(("and", "or"), branching.logic),
    **dict.fromkeys(_KEPT, Evaluator._named),
    "negate": Evaluator._negate,
    "/": Evaluator._divide,
    "**": Evaluator._power,
    "not": Evaluator._not,
    "cases": branching.cases,
    "call": Evaluator._call,
    "table": Evaluator._table,
    "aggregate": lists.aggregate,
    "count": lists.count,
    "given": Evaluator._given,
    "listed": lists.listed,
    "solve": Evaluator._solve,
    "trial": Evaluator._trial,
    "argument": lambda _, node: Value(NAN, {_NEEDS_ARGUMENTS: np.True_}, {}, True),
    "remark": Evaluator._remark,
    "unknown": Evaluator._unknown,
    "running_sum": lists.running_sum,
    "interpolate": lists.interpolate,
    "deflected": lists.deflected,
    "neighbour_distance": lists.neighbour_distance,
}
