"""Work an expression out again with some names standing for other values.

A call, a `with` and an `along` all come to this. Only what depends on those names is copied, and
like copies are made once, so that they are evaluated once.
"""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from checker.language.syntax import Node
from checker.packs import binding
from checker.packs.definitions import Input, named_node

TRUTHS = {truth: binding.make("truth", (), truth, "truth") for truth in (True, False)}
_NEVER_SETTLED = frozenset({"+", "-", "*", "/", "negate", "call", "<", "<=", ">", ">="})


def pinned(item: Node, index: int) -> Node:
    """The item of a named series, held at one of its names."""
    series = item.value
    return Node("item", (), replace(series, values=series.values[index : index + 1]), "choice")


class Copies:
    """The copies made for one code."""

    def __init__(self, places: int, origins: dict[Node, Node] | None = None) -> None:
        """`places` has the bits of the quantities that say where a section is."""
        self._places = places
        self.origins = origins or {}
        self._made: dict[tuple[Node, tuple[Node, ...]], Node] = {}
        # Many calls have the same arguments, and reach the same quantities.
        self._done: dict[tuple[tuple[Node, Node], ...], dict[Node, Node]] = {}

    def substitute(self, node: Node, others: Mapping[Node, Node]) -> Node:
        targets = 0
        for name in others:
            targets |= name.bit
        done = self._done.setdefault(tuple(others.items()), dict(others))
        return self._copy(node, others, done, targets)

    def move(self, node: Node, others: Mapping[Node, Node]) -> Node:
        """As `substitute`, but each copy still answers to its name in a later call or `with`."""
        done = dict(others)
        moved = self._copy(node, others, done, sum({name.bit for name in others}))
        for old, new in done.items():
            if old.bit and new is not old and old not in others:
                origin = self.origins.get(old, old)
                if self.origins.get(new) is not origin:
                    self.origins[new] = origin
                    self._done.clear()
        return moved

    def misses(self, node: Node, name: Node) -> bool:
        """Whether an inner call or `with` made a copy of the name, which no substitution finds."""
        return bool(self.substitute(node, {name: replace(name, bit=0, uses=0)}).uses & name.bit)

    def solution(self, trial: Node, residual: Node, *ends: Node) -> Node:
        """An equation, with an unknown of its own that varies over the same lists as it does."""
        scope = frozenset[str]().union(residual.scope, *(end.scope for end in ends))
        own = replace(trial, scope=scope)
        args = [self.substitute(residual, {trial: own}), *ends]
        node = binding.make("solve", args, own, dimension=trial.dimension)
        node.uses &= ~trial.bit
        return node

    def _copy(
        self, node: Node, others: Mapping[Node, Node], done: dict[Node, Node], targets: int
    ) -> Node:
        if not node.uses & targets:
            return node
        if node in done:
            return done[node]
        old, sealed = node.args, 0
        if node.bit:
            if (origin := self.origins.get(node)) and origin in others:
                return others[origin]
            if node.bit & targets & self._places:
                # A place that an inner `with` moved, as by another span, is still the place.
                done[node] = next(to for name, to in others.items() if name.bit == node.bit)
                return done[node]
            if node.op == "quantity":
                old, sealed = (node.value.node,), node.value.sealed
            elif node.op == "input" and node.value.default:
                old = (node.value.default.node,)
        parts = []
        if sealed & targets:
            reaching = {name: to for name, to in others.items() if not name.bit & sealed}
            parts.append(self.substitute(old[0], reaching))
        else:
            # A comprehension would cost a further frame for each of a code's many copies.
            for part in old:
                if part.uses & targets:
                    part = done.get(part) or self._copy(part, others, done, targets)
                parts.append(part)
        copy = node
        if (new := tuple(parts)) != old:
            copy = self._made.get((node, new)) or self._rebuilt(node, new)
            self._made[node, new] = copy
        done[node] = copy
        return copy

    def with_parts(self, node: Node, parts: tuple[Node, ...]) -> Node:
        return node if parts == node.args else self._rebuilt(node, parts)

    def _rebuilt(self, node: Node, parts: tuple[Node, ...]) -> Node:
        if node.op == "quantity":
            return named_node(node, node.value.worked_as(parts[0]), parts[0])
        if node.op == "input":
            default = node.value.default.worked_as(parts[0])
            return named_node(node, Input(node.value.field, default), parts[0])
        if node.op in _NEVER_SETTLED:
            return binding.make(node.op, parts, node.value, node.kind, node.dimension)
        if node.op == "solve":
            return self.solution(node.value, *parts)
        if node.op == "mechanics":
            return binding.mechanics(node.value, parts, node.kind, node.dimension)
        if node.op == "interpolate" and parts[0] is parts[2]:
            return parts[1]
        over = binding.summed_over(node.op, node.value)
        return settled(node.op, parts) or binding.make(
            node.op, parts, node.value, node.kind, node.dimension, over
        )


def settled(op: str, parts: tuple[Node, ...]) -> Node | None:
    """A test or a choice that the substitution decides, so that the working need not show it."""
    known: list[Any] = [part.value if part.op == "truth" else None for part in parts]
    if op in ("==", "!=", "in") and parts[0].op == "item" and not parts[0].scope:
        found = any(parts[0].value.values[0] == part.value[0] for part in parts[1:])
        return TRUTHS[found != (op == "!=")]
    if op == "not" and known[0] is not None:
        return TRUTHS[not known[0]]
    if op in ("and", "or") and (op == "or") in known:
        return TRUTHS[op == "or"]
    if op == "cases" and known[0] is not None:
        if known[0] or len(parts) == 3:
            return parts[1 if known[0] else 2]
        return settled(op, parts[2:]) or binding.cases(parts[2:])
    return None
