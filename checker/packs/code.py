"""One edition of a code, with its entries compiled as they are first needed."""

import keyword
import re
import sys
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property

from checker import limits
from checker.errors import InputError, Source, suggest
from checker.language.syntax import ExpressionError, Node, parse, with_arguments
from checker.model import units
from checker.model.fields import Catalogue, Field
from checker.packs import along, binding, calls
from checker.packs.definitions import Citation, Input, Layout, Rule, Table, Topic, named_node
from checker.packs.editions import Editions
from checker.packs.entries import Entry
from checker.packs.layers import Layers
from checker.packs.ledger import Clause, build_ledger, build_when
from checker.packs.namespaces import displaced
from checker.packs.places import build_layout
from checker.packs.quantities import build_quantity, kind_of
from checker.packs.questions import Answer, answered, stands
from checker.packs.releases import earlier
from checker.packs.rules import build_rule
from checker.packs.substitution import Copies
from checker.packs.tables import build_series, build_table
from checker.packs.topics import build_topic

# Libraries are shared between threads, as under Dask, and compiling keeps state.
_COMPILING = threading.RLock()
# Compiling and evaluating recurse several frames for each operation of the deepest expression.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 12 * limits.DEPENDENCY_DEPTH))


class Code:
    def __init__(
        self,
        name: str,
        editions: Editions,
        catalogue: Catalogue,
        answers: Sequence[Answer] = (),
        restore_all: bool = False,
    ) -> None:
        self.answers = answers
        self.name = name
        self.title: str = editions.manifests[name].data["title"]
        self.editions = editions
        self.catalogue = catalogue
        self.in_cylinders = bool(catalogue.cylinder_classes.get(name))
        self.entries: dict[str, dict[str, Entry]] = {
            kind: {} for kind in ("id", "name", "table", "series", "default", "topic")
        }
        self.lists = {items.name: items for items in catalogue.lists.values()}
        self._nodes: dict[str, Node] = {}
        self._tables: dict[str, Table] = {}
        self._rules: dict[str, Rule] = {}
        self._whens: dict[tuple[str | None, bool], Node] = {}
        self._resolving: list[str] = []
        self._layouts: dict[str, Layout] = {}
        self._bits: dict[str, int] = {}
        self.trials: dict[str, Node] = {}
        self.reached: set[tuple[Source, str]] = set()
        self.changed_by_pack: dict[str, tuple[str, ...]] = {}
        """For each rule that `changes` has traced, what a firm's pack has changed beneath it."""
        self._author: Entry | None = None
        layers = Layers(name, editions, restore_all=restore_all)
        self.taken, self.displacing, self._unloaded = (
            layers.taken,
            layers.displacing,
            layers.unloaded,
        )
        self._add(layers)
        self.copies = Copies(self._places())

    def _add(self, layers: Layers) -> None:
        """Each mapping is replaced whole, as another thread may be going through it."""
        found = layers.found.values()
        self.entries = {
            kind: {e.name: e for e in found if e.kind == kind} | held
            for kind, held in self.entries.items()
        }
        self.series = {name: build_series(e) for name, e in self.entries["series"].items()}
        self.items = {name: each.item for name, each in (self.lists | self.series).items()}
        self._check_names()

    def key(self, name: str) -> str:
        """The name under which this code holds what the expression being bound means by `name`.

        Outside any expression, a firm's own names come first. A retired name is loaded here.
        """
        with _COMPILING:
            if self._is_built_in:
                name = self.built_in(name)
            if name in self._unloaded and not self._is_live:
                self._add(Layers(self.name, self.editions, retired=True))
                self._unloaded = set()
            return name

    def built_in(self, name: str) -> str:
        """The key of a built-in name, whatever a firm's pack declares."""
        return displaced(name, self.taken) if self.taken else name

    def is_current(self, author: Entry) -> bool:
        """Whether it is in a firm's pack that was written for this release."""
        return not author.built_in and not earlier(self.editions.names.releases[author.pack])

    @property
    def _is_built_in(self) -> bool:
        return bool(self._author and self._author.built_in)

    @property
    def _is_live(self) -> bool:
        return bool(self._author and self._author.built_in and not self._author.retired)

    def _hidden(self, key: str) -> str | None:
        """Why the expression being bound cannot read a quantity or a table that exists."""
        entry = self.entries["name"].get(key) or self.entries["table"].get(key)
        if self._is_live and (key in self._unloaded or (entry and entry.original.retired)):
            return "retired, and a live entry cannot read it. Move it out of codes/retired."
        is_firms = self._author and not self._author.built_in
        if is_firms and entry and not (entry.public or self.editions.names.is_promised(entry.name)):
            return (
                "private to the built-in rules. `prestress rules list --quantities` shows others."
            )
        return None

    def sees(self, field: Field, group: str) -> bool:
        """A field that a firm put in a group before that was built in is no part of the latter."""
        return not self._is_built_in or (field.path, group) not in self.editions.names.apart

    @cached_property
    def rule_ids(self) -> list[str]:
        return sorted(self.entries["id"])

    @cached_property
    def topics(self) -> dict[str, Topic]:
        return {name: build_topic(self, entry) for name, entry in self.entries["topic"].items()}

    @cached_property
    def ledger(self) -> list[Clause]:
        return build_ledger(self.name, self.editions, self.entries["id"])

    def applies(self, clause: Clause) -> Node:
        """A clause's `when`. Clauses with the same one share a node, which is evaluated once."""
        key = clause.entry.data.get("when"), clause.entry.author("when").built_in
        with self.written_by(None):
            if key not in self._whens:
                self._whens[key] = build_when(self, clause.entry)
            return self._whens[key]

    def compile_all(self, *, rules: bool = True, values: bool = False) -> None:
        """Compile a firm's entries, and the built-in `rules` and `values` if asked."""
        builders: dict[str, Callable[[str], object]] = {
            "table": self.table,
            "name": self.lookup,
            "default": self.lookup,
            "id": self.rule,
            "series": lambda name: self.is_placed(name) and self.layout(name),
            "topic": lambda name: self.topics[name],
        }
        for kind, build in builders.items():
            for name, entry in self.entries[kind].items():
                if not entry.built_in or (
                    values if kind in ("table", "name", "default") else rules
                ):
                    build(name)
        for clause in self.ledger:
            if rules or not clause.entry.author("when").built_in:
                self.applies(clause)

    def ready(self) -> "Code":
        """With all that a run needs compiled, and without what only compiling does."""
        # A pack may break a rule that no run selects. Asking for that rule raises the fault.
        with _COMPILING, suppress(InputError):
            self.compile_all()
        self.copies = Copies(self._places(), self.copies.origins)
        return self

    @property
    def compiled_rules(self) -> list[Rule]:
        return list(self._rules.values())

    def is_placed(self, name: str) -> bool:
        return name in self.series and self.series[name].position is not None

    def layout(self, name: str) -> Layout:
        with self.written_by(None):
            if name not in self._layouts:
                self._layouts[name] = build_layout(self, self.series[name])
            return self._layouts[name]

    def bit(self, name: str) -> int:
        return self._bits.setdefault(name, 1 << len(self._bits))

    def find(self, name: str) -> Node | None:
        """As `lookup`; but None for a shared quantity that needs what this code does not supply."""
        try:
            return self.lookup(name)
        except InputError:
            return None

    def known(self) -> list[str]:
        fields = (name for name in self.catalogue.by_name if not name.startswith("claims."))
        values = (*self.entries["name"], *self.entries["table"])
        return [*(name for name in values if not self._hidden(name)), *fields]

    def table(self, name: str) -> Table | None:
        with _COMPILING:
            if self._hidden(name := self.key(name)):
                return None
            if name not in self._tables and (entry := self.entries["table"].get(name)):
                self._tables[name] = build_table(entry, self.citation(entry))
            return self._tables.get(name)

    def rule(self, rule_id: str) -> Rule:
        with self.written_by(None):
            if rule_id not in self._rules:
                self._rules[rule_id] = build_rule(self, self.entries["id"][rule_id])
            return self._rules[rule_id]

    def lookup(self, name: str) -> Node | None:
        """The node for a field, a quantity or the item of a series."""
        with _COMPILING:
            name = self.key(name)
            return None if self._hidden(name) else self._nodes.get(name) or self._compile(name)

    def call(self, name: str, args: Sequence[Node]) -> Node | None:
        return calls.called(self, name, args, built_in=self._is_built_in)

    def position(self, symbol: str) -> Node | None:
        """The place of a station, or of any placed item, may be written by its symbol."""
        placed = (s.position for s in self.series.values() if s.position and s.symbol == symbol)
        return next(map(self.lookup, placed), None)

    def sealed(self) -> int:
        """The bits of the quantities that built-in arguments stand for, such as the place."""
        moved = (n for e in self.entries["series"].values() for n in e.data.get("always_moves", ()))
        bits = {self.bit(self.built_in(name)) for name in moved}
        return sum(bits | {bit for _, bit in self._argument_bits})

    def _places(self) -> int:
        symbols = {series.symbol for series in self.series.values() if series.position}
        return sum({bit for name, bit in self._argument_bits if name in symbols})

    @cached_property
    def _argument_bits(self) -> set[tuple[str, int]]:
        entries = self.entries["name"]
        each = (e.original.data.get("arguments", {}).items() for e in entries.values())
        keys = {(own, self.built_in(name)) for names in each for own, name in names if name}
        return {(own, self.bit(key)) for own, key in sorted(keys) if key in entries}

    def bind(self, text: str, arguments: Mapping[str, Node] | None = None) -> Node:
        try:
            with _COMPILING:
                node = binding.bind(with_arguments(parse(text), arguments), self)
        except RecursionError:
            node = None
        if node is None or node.height > limits.DEPENDENCY_DEPTH:
            raise ExpressionError(
                "with the quantities it uses, it is nested past the limit of "
                f"{limits.DEPENDENCY_DEPTH} operations. Simplify it."
            )
        if self._author and self.is_current(self._author):
            along.refuse_in_sums(self, node)
        return node

    def bind_if_supplied(self, text: str) -> Node | None:
        """None for a built-in expression that needs what a firm's code, extending none, lacks."""
        try:
            return self.bind(text)
        except InputError:
            if self.editions.built_in_family(self.name) or not self._is_built_in:
                raise
            return None

    def _compile(self, name: str) -> Node | None:
        if name in self.trials and self._resolving[-1] == name:
            return self.trials[name]
        if name in self._resolving:
            circle = " → ".join([*self._resolving[self._resolving.index(name) :], name])
            raise ExpressionError(f"these depend on each other in a circle: {circle}. Break it.")
        self._resolving.append(name)
        try:
            with self.written_by(None):
                node = self._resolve(name)
        finally:
            self._resolving.pop()
            self.trials.pop(name, None)
        if node is not None:
            self._nodes[name] = node
        return node

    def _check_names(self) -> None:
        taken = {*binding.RESERVED, *self.catalogue.fields, *self.catalogue.groups, "true", "false"}
        # A list that expressions call by another name leaves its path free, as `stressing` is.
        taken -= {items.path for items in self.lists.values()}
        taken |= {word for items in self.lists.values() for word in (items.name, items.item)}
        named = [
            (e, kind, e.name)
            for kind in ("name", "table", "series")
            for e in self.entries[kind].values()
        ]
        for entry in self.entries["series"].values():
            # The item of a placed series has no value, so a quantity may give it one.
            key = "position" if self.is_placed(entry.name) else "item"
            named.append((entry, key, entry.data[key]))
        for entry, key, name in named:
            if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or keyword.iskeyword(name):
                raise entry.error(key, "use letters, digits and underscores, as in link_area.")
            if name in taken:
                raise entry.error(key, "the name is taken. Choose another.")
            taken.add(name)
        added = [entry for entry in self.entries["series"].values() if not entry.original.built_in]
        for entry in added[limits.SERIES :]:
            raise entry.error("series", f"packs may add at most {limits.SERIES} series to a code.")
        for name, entry in self.entries["default"].items():
            if name not in self.catalogue.by_name or self.catalogue.by_name[name].kind == "text":
                raise entry.error(
                    "default", f"it is no field.{suggest(name, self.catalogue.by_name)}"
                )

    def _resolve(self, name: str) -> Node | None:
        if entry := self.entries["name"].get(name):
            quantity = build_quantity(self, entry, None)
            node, dimension = quantity.node, quantity.unit.dimension
            like = Node("quantity", (), None, node.kind, dimension, bit=self.bit(name))
            return named_node(like, quantity, node)
        for series in self.series.values():
            if name == (series.position or series.item):
                kind, bit = "choice" if series.names else "number", self.bit(name)
                dimension = units.LENGTH if series.position else units.NUMBER
                scope = frozenset([series.name])
                return Node("item", (), series, kind, dimension, scope, 1, bit, bit)
        field = self.catalogue.by_name.get(name) or self.catalogue.find(name)
        if field is None or field.kind == "text" or (field.items and name != field.name):
            return None
        if field.name != name:
            return self.lookup(field.name)
        if field.specimen and self.in_cylinders:
            field = replace(field, specimen="cylinder")
        scope = frozenset([field.items.name] if field.items else [])
        entry = self.entries["default"].get(name)
        default = build_quantity(self, entry, field) if entry else None
        if default and not default.node.scope <= scope:
            raise default.entry.error("default", "it varies over a list that the field is not in.")
        kind, dimension = kind_of(field), units.unit(field.unit).dimension
        like = Node("input", (), None, kind, dimension, scope, bit=self.bit(name))
        return named_node(like, Input(field, default), default.node if default else None)

    @contextmanager
    def at(self, entry: Entry, key: str, *within: str | int) -> Iterator[None]:
        """Read names as the author of this key meant them, and give a fault its file and line."""
        try:
            with self.written_by(entry.author(key)):
                yield
        except ExpressionError as error:
            raise entry.error(key, f"under {self.name}, {error}", *within) from None

    @contextmanager
    def written_by(self, author: Entry | None) -> Iterator[None]:
        with _COMPILING:
            outer, self._author = self._author, author
            try:
                yield
            finally:
                self._author = outer

    def unsupplied(self, name: str) -> Node | None:
        """A firm's code that extends none need not supply all that the shared quantities use."""
        if not self._is_built_in or self.editions.built_in_family(self.name):
            if why := self._hidden(self.key(name)):
                raise ExpressionError(f"{name} is {why}")
            return None
        unknown = binding.remark("reason", f"{self.name} does not define {name}.")
        term = self.editions.names.contract.get(name)
        return (
            replace(unknown, dimension=units.unit(term.get("unit", "")).dimension)
            if term
            else unknown
        )

    def citation(self, entry: Entry) -> Citation:
        own = (a for a in self.answers if (a.kind, a.name) == (entry.kind, entry.name))
        return answered(entry, self._written(entry), own)

    def heeds(self, answer: Answer) -> bool:
        """False if what it answers has changed since."""
        name = self.key(answer.name)
        entry = self.entries[answer.kind].get(name)
        return entry is not None and stands(answer, entry, self._written(entry))

    def _written(self, entry: Entry) -> Citation:
        """As the pack has it, whatever a worksheet says."""
        clause, evidence = (
            self.editions.for_edition(entry.data.get(key), self.name)
            for key in ("clause", "evidence")
        )
        if evidence is None and "evidence" in entry.data:
            raise entry.error("evidence", f"none is given for {self.name}. Add it.")
        confirmed = not (clause or "").endswith("?")
        number = clause.rstrip("?") if clause else None
        return Citation(
            number, confirmed, evidence, entry.data.get("source"), entry.data.get("note")
        )
