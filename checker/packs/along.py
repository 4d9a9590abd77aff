"""Keep a firm's formula from reading one section's value where it means that at each station."""

import re
from collections.abc import Iterator

from checker.language.syntax import ExpressionError, Node
from checker.packs.compiler import Compiler
from checker.packs.definitions import Series

_FORMULAS = ("when", "demand", "capacity", "require", "formula", "cases", "solve")


def places(code: Compiler, over: str) -> list[Node]:
    """The quantities that become the place of an item, in a rule that is along this series."""
    series = code.entries["series"][over]
    with code.at(series, "stands_for"):
        return [code.bind(name) for name in series.data.get("stands_for", ())]


def alike(code: Compiler, named: Node) -> list[Node]:
    """All of a series's `places`, if this quantity is one of them; otherwise only itself."""
    for name, series in code.entries["series"].items():
        keys = map(code.built_in, series.data.get("stands_for", ()))
        if named.op == "quantity" and named.value.name in keys:
            return places(code, name)
    return [named]


def at_each_item(code: Compiler, node: Node, over: str) -> Node:
    """A bare name is at mid-span, but what is worked out at a station meets the opening there."""
    series = code.entries["series"][over]
    with code.at(series, "always_moves"):
        names = [code.bind(name) for name in series.data.get("always_moves", ())]
        position = code.lookup(series.data["position"])
    return code.copies.move(node, dict.fromkeys(names, position)) if position else node


def where_it_varies(code: Compiler, node: Node) -> Node:
    """The same, for an expression that varies along the member, or for each sum along it."""
    lists = node.scope | {node.value[1]} if node.op == "aggregate" else node.scope
    if lists and (over := min(filter(code.is_placed, lists), default=None)):
        return at_each_item(code, node, over)
    if not node.args:
        return node
    return code.copies.with_parts(node, tuple([where_it_varies(code, arg) for arg in node.args]))


def refuse_one_section(code: Compiler, node: Node, over: str, *, moved: bool) -> None:
    """`node` is meant at each item. If it is `moved` there, a bare name moves with it."""
    instead = code.entries["series"][over].data.get("instead", {})
    instead = {code.built_in(name): other for name, other in instead.items()}
    spots, symbol = [] if moved else places(code, over), code.series[over].symbol
    for read in _built_in(node, set()):
        name = read.value.name
        if name in instead and read is code.lookup(name):
            raise ExpressionError(
                f"{name} is for one section, and the same at every station. Write {instead[name]}; "
                "or, to use it as it is, put it in a quantity that has `once: true`."
            )
        if any(read.uses & spot.bit for spot in spots):
            here = symbol if read in spots else f"{name}({symbol})"
            raise ExpressionError(
                f"{name} is at mid-span here, and the same at every station. Write {here}, "
                f"or put a length in the place of {symbol}."
            )


def refuse_in_sums(code: Compiler, node: Node) -> None:
    """Apply `refuse_one_section` to each `for station in stations` in this expression."""
    if node.op == "aggregate" and code.is_placed(node.value[1]):
        refuse_one_section(code, node, node.value[1], moved=False)
    for arg in node.args:
        refuse_in_sums(code, arg)


def _built_in(node: Node, seen: set[Node]) -> Iterator[Node]:
    """The built-in quantities that are read here, or in a firm's own quantities."""
    if node in seen:
        return
    seen.add(node)
    if node.op != "quantity":
        for arg in node.args:
            yield from _built_in(arg, seen)
    elif node.value.entry.original.built_in:
        yield node
    elif not node.value.sealed:
        yield from _built_in(node.value.node, seen)


def may_be_lopsided(code: Compiler, series: Series) -> bool:
    """Whether a firm's formula has the place, and so may tell one half from the other."""
    symbol = None if series.symbol in code.entries["name"] else series.symbol
    for entry in (e for kind in ("id", "name") for e in code.entries[kind].values()):
        for key in () if entry.built_in else entry.data.keys() & {*_FORMULAS, "along"}:
            author, text = entry.author(key), entry.data[key]
            words = set(re.findall(r"[\w.]+", str(text))) if not author.built_in else set()
            if symbol in words or (text == series.name and not author.built_in):
                return True
            if series.position in words and code.is_current(author):
                return True
    return False
