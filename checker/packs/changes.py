"""Which rules rest on something that a firm's pack has put in place of the built-in."""

from collections.abc import Sequence
from dataclasses import replace

from checker.language.syntax import Node
from checker.packs.code import Code
from checker.packs.definitions import Rule, children, definition
from checker.packs.entries import Entry

_EFFECTIVE = (
    *("when", "demand", "capacity", "require", "severity", "for_each", "along"),
    *("formula", "cases", "solve", "between", "with", "arguments", "once", "axes", "values"),
)


def marked(code: Code, rules: Sequence[Rule]) -> list[Rule]:
    """A pack can ease a limit, so each rule that it reaches says so on its findings."""
    trace(code, rules)
    each = ((rule, code.changed_by_pack[rule.id]) for rule in rules)
    return [replace(rule, changed_by_pack=names) if names else rule for rule, names in each]


def trace(code: Code, rules: Sequence[Rule]) -> None:
    """Note on the code what has changed beneath each of these, its rules. It is kept with it."""
    if not (new := [rule for rule in rules if rule.id not in code.changed_by_pack]):
        return
    entries = (e for kind in ("id", "name", "table") for e in code.entries[kind].values())
    has_any = any(map(_is_changed, entries))
    found: dict[Node, frozenset[str]] = {}
    for rule in new:
        nodes = [*rule.nodes, *(node for along in rule.along for node in along.rule.nodes)]
        names = {rule.id} if rule.entry and _is_changed(rule.entry) else set()
        names = names.union(*(_beneath(node, found) for node in nodes if has_any))
        code.changed_by_pack[rule.id] = tuple(sorted(names))


def _beneath(node: Node, found: dict[Node, frozenset[str]]) -> frozenset[str]:
    if node not in found:
        used = definition(node)
        names = frozenset([used.entry.name] if used and _is_changed(used.entry) else ())
        for child in children(node):
            if more := _beneath(child, found):
                names |= more
        found[node] = names
    return found[node]


def _is_changed(entry: Entry) -> bool:
    """A default stands for an input, and the sheet shows it as assumed."""
    if entry.built_in or entry.kind == "default" or not entry.original.built_in:
        return False
    # A table's values are written in its unit. Any other unit only says how a value is printed.
    keys = (*_EFFECTIVE, "unit") if entry.kind == "table" else _EFFECTIVE
    return any(key in entry.data and not entry.author(key).built_in for key in keys)
