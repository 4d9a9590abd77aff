"""A pack's entries once compiled for one code."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from checker.language.syntax import Node
from checker.model.fields import Field
from checker.model.table import Array
from checker.model.units import Unit
from checker.packs.entries import Entry


class Signature(NamedTuple):
    name: str
    date: str

    def __str__(self) -> str:
        return f"{self.name} on {self.date}"


class Remark(NamedTuple):
    """Something that travels with a value into the findings that use it.

    `missing` (a field) and `reason` leave the value unknown. `caution`, `unconfirmed` and
    `confirmed`, which is `by` someone on a worksheet, do not.
    """

    kind: str
    text: str
    by: Signature | None = None


@dataclass(frozen=True)
class Citation:
    clause: str | None = None
    confirmed: bool = True
    """Whether the clause number has been seen in a source. `evidence` grades the values."""
    evidence: str | None = None
    source: str | None = None
    note: str | None = None
    number_by: Signature | None = None
    values_by: Signature | None = None
    """Who confirmed the clause number, and the values, on a worksheet."""
    dissent: str | None = None
    """If someone disputes either, why nothing can rest on it."""

    @property
    def marked(self) -> str:
        return mark_clause(self.clause, self.confirmed)

    @property
    def doubtful(self) -> bool:
        return self.evidence == "unconfirmed" and self.values_by is None

    @property
    def confirmations(self) -> list[Remark]:
        signed = (("the clause number", self.number_by), ("its own values", self.values_by))
        return [Remark("confirmed", what, by) for what, by in signed if by]


def mark_clause(clause: str | None, confirmed: bool) -> str:
    """The clause as reports print it: with ? if its number is not confirmed."""
    return "" if clause is None else clause + ("" if confirmed else "?")


@dataclass(frozen=True, eq=False)
class Quantity:
    """A derived value. The default of a field is one too."""

    name: str
    title: str
    symbol: str
    unit: Unit
    node: Node
    citation: Citation
    entry: Entry
    arguments: dict[str, Node] = field(default_factory=dict)
    """What each argument takes the place of: a quantity, a field, or an `argument` of its own."""
    sealed: int = 0
    """The bits of the names that no call, `with` or `along` may change inside it."""

    def worked_as(self, node: Node) -> "Quantity":
        """Several times quicker than `replace`, and a code has thousands of copies."""
        copy = object.__new__(Quantity)
        vars(copy).update(vars(self), node=node)
        return copy

    @cached_property
    def inline(self) -> bool:
        """The working may leave it out. What a firm has overridden is always shown."""
        return self.entry.flag("inline") and self.entry.built_in == self.entry.original.built_in


@dataclass(frozen=True, eq=False)
class Call:
    """A call of the mechanics. `keys` name its operands, and `summed` gives the list of some."""

    name: str
    keys: tuple[str, ...]
    summed: dict[str, str]


@dataclass(frozen=True, eq=False)
class Input:
    field: Field
    default: Quantity | None


@dataclass(frozen=True, eq=False)
class Axis:
    name: str
    keys: tuple[str, ...]
    points: Array
    unit: Unit
    interpolate: str
    clamp_below: bool
    clamp_above: bool


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: str
    unit: Unit
    axes: tuple[Axis, ...]
    values: Array
    citation: Citation
    entry: Entry


@dataclass(frozen=True, eq=False)
class Series:
    name: str
    item: str
    title: str
    symbol: str
    values: Array
    label: str | None
    names: tuple[str, ...]
    position: str | None = None
    """If its items are placed for each member, what an expression calls the place of one."""


@dataclass(frozen=True)
class Stretch:
    start: Node
    end: Node
    when: Node


@dataclass(frozen=True)
class Place:
    at: Node
    when: Node
    both_sides: bool


@dataclass(frozen=True)
class Layout:
    """Where the items of a placed series lie. docs/writing-rules.md describes each part."""

    position: Node
    stretches: tuple[Stretch, ...]
    places: tuple[Place, ...]
    mirror: Node
    peaks: tuple[Node, ...]
    crossings: tuple[Node, ...]
    spans: Place | None


@dataclass(frozen=True, eq=False)
class Topic:
    name: str
    title: str
    applies: Node
    data: Node
    entry: Entry


def named_node(like: Node, meaning: Quantity | Input, body: Node | None) -> Node:
    """The node of a quantity or a field, `like` the one given, whose value comes from `body`."""
    if body is None:
        return replace(like, value=meaning, uses=like.bit)
    sealed = meaning.sealed if isinstance(meaning, Quantity) else 0
    scope = body.scope | like.scope if like.op == "input" else body.scope
    shape = like.kind, like.dimension, scope, body.height + 1
    uses = like.bit | (body.uses & ~sealed if sealed else body.uses)
    return Node(like.op, like.args, meaning, *shape, like.bit, uses, body.widths)


def options(node: Node) -> tuple[str, ...]:
    """What a choice field, or the item of a named series, may be. Empty for anything else."""
    if node.op == "input":
        return tuple(node.value.field.choices)
    return tuple(node.value.names) if node.op == "item" else ()


@dataclass(frozen=True, eq=False)
class Rule:
    """Has `demand` and `capacity`, or `require`."""

    id: str
    title: str
    citation: Citation
    unit: Unit
    severity: str = "error"
    for_each: str | None = None
    worst_only: bool = False
    when: Node | None = None
    demand: Node | None = None
    capacity: Node | None = None
    require: Node | None = None
    adjust: tuple[Field, ...] = ()
    shows: dict[str, Node] = field(default_factory=dict)
    """Other values, in the rule's unit, that its failures state."""
    share_of: Node | None = None
    """What those values are also given as a percentage of."""
    always_shows: bool = False
    """Its passes state them too."""
    along: tuple["Along", ...] = ()
    fixed_limit: bool = False
    """It holds a set limit, such as a grade or a spacing, and does not measure capacity."""
    entry: Entry | None = None
    warns_when: Node | None = None
    """Where this is known to be true, a failure is only a warning."""
    changed_by_pack: tuple[str, ...] = ()
    """The definitions that it rests on, itself included, which a firm's pack has changed."""

    @property
    def nodes(self) -> list[Node]:
        sides = (self.when, self.demand, self.capacity, self.require)
        return [node for node in sides if node]

    @property
    def has_parts(self) -> bool:
        return bool(self.for_each or self.along)

    @cached_property
    def as_warning(self) -> "Rule":
        return replace(self, severity="warning")

    def search_of(self, item: int | None) -> "Along | None":
        """The search along the member that a finding with this item comes from, if any."""
        return next((along for along in self.along if along.item == item), None)

    @cached_property
    def scopes(self) -> frozenset[frozenset[str]]:
        """Each set of lists that some value in the rule's working varies over."""
        own = frozenset([self.for_each] if self.for_each else [])
        searched = (along.rule.scopes for along in self.along)
        return frozenset([own]).union(*searched, *(node.widths for node in self.nodes))


@dataclass(frozen=True)
class Along:
    """A rule, or one of its parts, as it is checked at every station.

    Its findings have this `item`, and a part that starts with `prefix`. `beside` is the item of
    the rule's own part that it extends.
    """

    rule: Rule
    item: int
    prefix: str = ""
    beside: int | None = None


_DEFINED = (Quantity, Table)


def definition(node: Node) -> Quantity | Table | None:
    """The quantity, default or table that a node stands for."""
    used = node.value.default if node.op == "input" else node.value
    return used if isinstance(used, _DEFINED) else None


def children(node: Node) -> tuple[Node, ...]:
    """Its operands, and the formula of the quantity or default that it stands for."""
    used = node.value.default if node.op == "input" else node.value
    return (*node.args, used.node) if isinstance(used, Quantity) else node.args


def reachable(roots: Iterable[Node]) -> list[Node]:
    """Every node that expressions use, directly or through definitions; the nearest first."""
    found = list(dict.fromkeys(roots))
    seen = set(found)
    for node in found:
        for child in children(node):
            if child not in seen:
                seen.add(child)
                found.append(child)
    return found
