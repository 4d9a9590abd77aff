"""Give an expression's names their meanings, and check its kinds, dimensions and scope."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, Protocol

from checker import limits
from checker.errors import suggest
from checker.language.functions import ACROSS, FUNCTIONS, SPECIAL_FORMS
from checker.language.syntax import COMPARISON_OPS, KINDS, ExpressionError, Node, constant
from checker.model import units
from checker.model.fields import Catalogue, Field
from checker.model.units import LENGTH, NUMBER, Dimension
from checker.packs.definitions import Call, Citation, Remark, Table, options

UNIT_NAMES = frozenset({*units.UNITS, "mm2", "mm3", "mm4", "m2", "m3"} - {"in"})
RESERVED = frozenset({*UNIT_NAMES, *FUNCTIONS, *SPECIAL_FORMS, "pi", "sum", "any", "all"})
RESERVED -= {"asin"}  # It came after packs could have taken the name.
_NO_LISTS = frozenset[str]()
_Widths = frozenset[frozenset[str]]


class Names(Protocol):
    catalogue: Catalogue
    items: dict[str, str]
    """Each list or series, and what one of its items is called."""

    def key(self, name: str) -> str: ...
    def sees(self, field: Field, group: str) -> bool: ...
    def lookup(self, name: str) -> Node | None: ...
    def table(self, name: str) -> Table | None: ...
    def known(self) -> list[str]: ...
    def unsupplied(self, name: str) -> Node | None: ...
    def call(self, name: str, args: Sequence[Node]) -> Node | None: ...
    def position(self, symbol: str) -> Node | None: ...
    def is_placed(self, name: str) -> bool: ...


def make(
    op: str,
    args: Sequence[Node] = (),
    value: Any = None,
    kind: str = "number",
    dimension: Dimension | None = NUMBER,
    over: str | None = None,
) -> Node:
    """A bound node. `over` is a list that it sums up, and so no longer varies with."""
    height = uses = 0
    ranges: list[Any] = []
    for arg in args:
        uses |= arg.uses
        ranges += arg.scope, arg.widths
        if arg.height > height:
            height = arg.height
    scope, widths = _spread(over, *ranges)
    return Node(op, tuple(args), value, kind, dimension, scope, height + 1, 0, uses, widths)


def mechanics(call: Call, args: Sequence[Node], kind: str, dimension: Dimension | None) -> Node:
    """The function goes through its lists an item at a time, so they do not widen it."""
    height = uses = 0
    ranges: list[Any] = []
    for key, arg in zip(call.keys, args, strict=True):
        uses |= arg.uses
        over = call.summed.get(key)
        ranges += _without(arg.scope, over) if over else arg.scope, arg.widths
        height = max(height, arg.height)
    scope, widths = _spread(None, *ranges)
    return Node("mechanics", tuple(args), call, kind, dimension, scope, height + 1, 0, uses, widths)


@lru_cache(maxsize=8192)
def _spread(over: str | None, *ranges: Any) -> tuple[frozenset[str], _Widths]:
    """A node's scope and widths, from those of each operand in turn. Few are distinct."""
    widest = _NO_LISTS.union(*ranges[::2], [over] if over else [])
    if len(widest) > limits.LISTS_AT_ONCE:
        raise ExpressionError(
            f"it ranges over more than {limits.LISTS_AT_ONCE} lists at once. "
            "Sum over one of them in a quantity of its own."
        )
    return _without(widest, over), _shared(frozenset([widest]).union(*ranges[1::2]))


@lru_cache(maxsize=4096)
def _shared(widths: _Widths) -> _Widths:
    """The first that was equal to it, so that thousands of nodes hold a few between them."""
    return widths


@lru_cache(maxsize=4096)
def _without(scope: frozenset[str], over: str | None) -> frozenset[str]:
    return scope - {over}


def summed_over(op: str, value: Any) -> str | None:
    """The list that an operation reduces to one value."""
    return str(value[1]) if op in ("aggregate", "interpolate") else None


def remark(kind: str, text: str, node: Node | None = None) -> Node:
    """`node` with a remark on it; or, with no node, a value that is unknown for that reason."""
    if node is None:
        return make("unknown", (), Remark(kind, text), "any", None)
    return make("remark", [node], Remark(kind, text), node.kind, node.dimension)


def graded(node: Node, title: str, evidence: str | None, citation: Citation) -> Node:
    """`node`, saying how far its values can be relied on."""
    if citation.dissent:
        return remark("reason", citation.dissent, node)
    if evidence != "unconfirmed":
        return node
    doubt = Remark("confirmed" if citation.values_by else "unconfirmed", title, citation.values_by)
    return make("remark", [node], doubt, node.kind, node.dimension)


def cases(args: Sequence[Node]) -> Node:
    """Conditions and values in turn, then the value for when none holds."""
    values = [*args[1::2], args[-1]]
    kind = next((value.kind for value in values if value.kind != "any"), "any")
    if kind not in (*KINDS, "any"):
        raise ExpressionError("a case is a number, or true or false.")
    for condition in args[:-1:2]:
        expect(condition, "truth")
    for value in values:
        expect(value, kind)
    return make("cases", args, None, kind, common(values, "the branches"))


def expect(node: Node, kind: str) -> Node:
    if node.kind not in (kind, "any"):
        has, needs = (KINDS.get(each, f"a {each}") for each in (node.kind, kind))
        raise ExpressionError(f"it has {has} where {needs} is needed.")
    return node


def stand_in(name: Node, value: Node, what: str) -> Node:
    """A value that is to take the place of a name."""
    if expect(value, name.kind).kind == "number":
        common([name, value], what)
    return value


def check_unit(node: Node, unit: units.Unit) -> None:
    if node.kind == "number" and node.dimension not in (unit.dimension, None):
        raise ExpressionError(
            f"it works out in {node.dimension}, but `unit` is {unit.name or 'not given'}. "
            "Correct one of them; a constant carries its unit, as in 200 * MPa."
        )


def common(nodes: Sequence[Node], what: str) -> Dimension | None:
    found = list(dict.fromkeys(n.dimension for n in nodes if n.dimension is not None))
    if len(found) > 1:
        raise ExpressionError(
            f"{what} have different dimensions, {found[0]} and {found[1]}. "
            "Give each constant its unit, as in 200 * MPa."
        )
    return found[0] if found else None


def bind(node: Node, names: Names) -> Node:
    match node.op:
        case "number":
            return make("number", (), node.value, dimension=NUMBER if node.value[0] else None)
        case "truth":
            return node
        case "bound":
            return node.value  # type: ignore[no-any-return]
        case "keyword":
            return Node("keyword", (bind(node.args[0], names),), node.value, "keyword")
        case "word":
            raise ExpressionError(f'"{node.value}" is text. Compare it with a choice field.')
        case "name":
            return _name(node.value, names)
        case "call":
            return _call(node, names)
        case "aggregate":
            return _aggregate(node, names)
        case "==" | "!=" | "in" if any(arg.op == "word" for arg in node.args):
            return _choice_test(node, names)
    args = [bind(arg, names) for arg in node.args]
    if any(arg.kind == "choice" for arg in args):
        raise ExpressionError('a choice can only be compared with text, as in bond == "bonded".')
    if node.op == "cases":
        return cases(args)
    if node.op in ("and", "or", "not"):
        return make(node.op, [expect(arg, "truth") for arg in args], kind="truth")
    for arg in args:
        expect(arg, "number")
    if node.op in COMPARISON_OPS or node.op == "in":
        common(args, "the sides of a comparison")
        return make(node.op, args, kind="truth")
    return _arithmetic(node.op, args)


def choice(word: str, among: Sequence[str]) -> Node:
    if word not in among:
        raise ExpressionError(f'"{word}" is not one of {", ".join(among)}.{suggest(word, among)}')
    return make("choice", (), (among.index(word), word), "choice")


def _name(name: str, names: Names) -> Node:
    if name in UNIT_NAMES:
        return make("unit", (), name, dimension=units.unit(name).dimension)
    if name == "pi":
        return make("pi", (), math.pi)
    if name in ("true", "false"):
        return make("truth", (), name == "true", "truth")
    if found := names.lookup(name) or names.position(name) or names.unsupplied(name):
        given = found.value.arguments.items() if found.op == "quantity" else ()
        if needed := [key for key, node in given if node.op == "argument"]:
            raise ExpressionError(f"{name} needs its arguments: write {name}({', '.join(needed)}).")
        return found
    if name in names.catalogue.by_name:
        raise ExpressionError(
            f"{name} is text, which no expression can use. Use a choice, or `codes`."
        )
    hint = suggest(name, names.known()) or " Define it, or limit this entry with `codes`."
    raise ExpressionError(f"{name} is not a known name.{hint}")


def _choice_test(node: Node, names: Names) -> Node:
    subject, *words = sorted(node.args, key=lambda arg: arg.op == "word")
    bound = expect(bind(subject, names), "choice")
    if not options(bound) or any(word.op != "word" for word in words):
        raise ExpressionError("compare one choice field with text.")
    return make(
        node.op, [bound, *(choice(word.value, options(bound)) for word in words)], kind="truth"
    )


def _is_void(node: Node) -> bool:
    """It has no value, as for a name that a code does not supply, and so it suits any unit."""
    return node.kind == "any" and node.dimension is None


def _arithmetic(op: str, args: list[Node]) -> Node:
    if any(map(_is_void, args)):
        return make(op, args, kind="any", dimension=None)
    if op in ("+", "-", "negate"):
        return make(op, args, dimension=common(args, "the terms of a sum"))
    left, right = args
    if op == "**":
        exponent = constant(right)
        if right.dimension not in (NUMBER, None) or (
            exponent is None and left.dimension not in (NUMBER, None)
        ):
            raise ExpressionError("a value with a unit can only be raised to a plain number.")
        return make(
            op, args, exponent, dimension=NUMBER.times(left.dimension or NUMBER, exponent or 0)
        )
    dimension = (left.dimension or NUMBER).times(right.dimension or NUMBER, 1 if op == "*" else -1)
    if left.op == "number" and right.op == "unit":
        value, unit = left.value
        if (op == "*" and not unit) or (op == "/" and unit and "/" not in unit):
            written = f"{unit}/{right.value}" if unit else right.value
            return make("number", (), (value, written), dimension=dimension)
    return make(op, args, dimension=dimension)


def _aggregate(node: Node, names: Names) -> Node:
    how, item, over = node.value
    over = list_name(over, names)
    if _nesting(node) > limits.NESTED_AGGREGATES:
        raise ExpressionError(
            f"sums over lists are nested past the limit of {limits.NESTED_AGGREGATES}. "
            "Name the inner one as a quantity."
        )
    if names.key(item) != names.items[over]:
        raise ExpressionError(f"write `for {names.items[over]} in {over}`.")
    body, *where = (bind(arg, names) for arg in node.args)
    kind = "truth" if how in ("any", "all") else "number"
    args = [expect(body, kind), *(expect(test, "truth") for test in where)]
    return make("aggregate", args, (how, over), kind, body.dimension, over)


def _nesting(node: Node) -> int:
    return (node.op == "aggregate") + max(map(_nesting, node.args), default=0)


def list_name(written: str, names: Names) -> str:
    lists, written = names.catalogue.lists, names.key(written)
    name = lists[written].name if written in lists else written
    if name not in names.items:
        raise ExpressionError(f"{written} is not a list. Use one of {', '.join(names.items)}.")
    return name


def _call(node: Node, names: Names) -> Node:
    name = node.value
    match name, node.args:
        case "unchecked", [Node(op="word", value=reason)]:
            return remark("reason", reason)
        case "count", [Node(op="name", value=over)]:
            return make("count", (), list_name(over, names))
        case "given", [Node(op="name", value=path)]:
            return _given(path, names)
    if name in SPECIAL_FORMS and name != "neighbour_distance":
        raise ExpressionError(
            f'write given(field), count(list) or unchecked("reason"), not this {name}.'
        )
    args = [bind(arg, names) for arg in node.args]
    if table := names.table(name):
        return _table_lookup(table, args)
    if name in ACROSS:
        kinds = ("Beam" if (name, n) == ("deflected", 3) else "number" for n in range(len(args)))
        return _across(name, list(map(expect, args, kinds)), names)
    if name not in FUNCTIONS and name not in SPECIAL_FORMS:
        if found := names.call(name, args) or names.unsupplied(name):
            return found
        hint = suggest(name, [*FUNCTIONS, *names.known()])
        raise ExpressionError(f"{name} is not a known function, table or quantity.{hint}")
    dimension = common([expect(arg, "number") for arg in args], f"the arguments of {name}")
    if name == "neighbour_distance":
        if len(args) != 3 or dimension != LENGTH or len(args[0].scope | args[1].scope) != 1:
            raise ExpressionError(f"{name} takes two coordinates of a list's items, and a length.")
        return make(name, args, next(iter(args[0].scope | args[1].scope)), dimension=LENGTH)
    function = FUNCTIONS[name]
    if len(args) < 2 if function.several else len(args) != 1:
        raise ExpressionError(
            f"{name} takes {'two or more values' if function.several else 'one value'}."
        )
    if any(map(_is_void, args)):
        return make("call", args, name, "any", None)
    if function.needs is not None and dimension not in (function.needs, None):
        raise ExpressionError(f"{name} needs a value with {function.needs}, not {dimension}.")
    return make("call", args, name, dimension=NUMBER.times(dimension or NUMBER, function.power))


def _across(name: str, args: list[Node], names: Names) -> Node:
    over = next(iter(args[0].scope)) if args and len(args[0].scope) == 1 else None
    if over and name == "running_sum" and len(args) == 1:
        return make(name, args, (name, over), dimension=args[0].dimension)
    if over and name == "interpolate" and len(args) == 3 and over not in args[2].scope:
        common([args[0], args[2]], "the positions")
        return make(name, args, (name, over), dimension=args[1].dimension, over=over)
    if over and name == "deflected" and len(args) in (3, 4) and names.is_placed(over):
        common([*args[1:3], make("unit", dimension=LENGTH)], "the supports and a length")
        dimension = (args[0].dimension or NUMBER).times(LENGTH, 2)
        return make(name, args, (name, over), dimension=dimension)
    raise ExpressionError(
        "write running_sum(a value of each item), interpolate(each item's position, its value, "
        "a position) or deflected(the curvature at each station, one support, the other)."
    )


def _given(path: str, names: Names) -> Node:
    catalogue, path = names.catalogue, names.key(path)
    if path in catalogue.lists or path in names.items:
        return make("listed", (), list_name(path, names), "truth")
    if (field := catalogue.by_name.get(path)) and field.kind != "text":
        scope = frozenset([field.items.name] if field.items else [])
        return Node("given", (), (path, (field,)), "truth", scope=scope)
    fields = [field for field in catalogue.under(path) if names.sees(field, path)]
    inside = tuple(field for field in fields if field.name.startswith(f"{path}."))
    if inside and (items := inside[0].items) and path.startswith(f"{items.item}."):
        return Node("given", (), (path, inside), "truth", scope=frozenset([items.name]))
    inside = tuple(field for field in fields if field.path.startswith(f"{path}."))
    if inside and (items := inside[0].items) and path.startswith(f"{items.path}."):
        own = items.item + path.removeprefix(items.path)
        raise ExpressionError(f"each of {items.name} has its own. Write given({own}).")
    if not inside:
        hint = suggest(path, catalogue.by_name)
        raise ExpressionError(f"given takes a field, a group of them or a list, not {path}.{hint}")
    return make("given", (), (path, inside), "truth")


def _table_lookup(table: Table, args: list[Node]) -> Node:
    if len(args) != len(table.axes):
        raise ExpressionError(f"{table.name} takes {', '.join(axis.name for axis in table.axes)}.")
    for arg, axis in zip(args, table.axes, strict=True):
        expect(arg, "choice" if axis.keys else "number")
        if axis.keys and not options(arg):
            raise ExpressionError(f"{table.name} needs a choice field for {axis.name}.")
        for key in axis.keys:
            choice(key, options(arg))
        if not axis.keys and arg.dimension not in (axis.unit.dimension, None):
            raise ExpressionError(
                f"{table.name} needs {axis.name} with {axis.unit.dimension}, not {arg.dimension}."
            )
    found = make("table", args, table, dimension=table.unit.dimension)
    return graded(found, table.title, table.citation.evidence, table.citation)
