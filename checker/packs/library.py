"""The packs of a run, and the codes and member fields that they define between them."""

from collections.abc import Callable, Sequence
from functools import cache
from os import PathLike
from pathlib import Path
from typing import TypeVar

from checker.errors import Problem
from checker.language.syntax import Node
from checker.model.fields import Catalogue, Field
from checker.packs import changes, contract
from checker.packs.cache import kept
from checker.packs.code import Code
from checker.packs.definitions import reachable
from checker.packs.editions import Editions
from checker.packs.entries import CROSS_CHECKS, Entry, Pack, built_in, read_pack
from checker.packs.namespaces import SUFFIX
from checker.packs.questions import Answer
from checker.packs.releases import ALL_PUBLIC, earlier
from checker.packs.tables import build_field, unit_of

T = TypeVar("T")

BUILT_IN = "built-in"


class Library:
    def __init__(
        self, packs: Sequence[Pack], answers: Sequence[Answer] = (), cached: bool = False
    ) -> None:
        """If `cached`, each code is compiled whole, and a later run parses none of the packs."""
        self.packs, self.answers, self.cached = tuple(packs), answers, cached
        self._codes: dict[str, Code] = {}
        self._unfinished: dict[str, Code] = {}
        self.editions, self.catalogue, self.names = self._kept(("index",), self._index, self.packs)
        self.code_names = sorted(self.editions.manifests)
        if not all(pack.built_in for pack in packs):
            self._kept(("valid",), lambda: self._compile(self._started, thorough=False))

    def _index(self) -> tuple[Editions, Catalogue, dict[str, set[str]]]:
        """The last has the rule ids, topics and quantities, by their kind of entry."""
        editions = Editions(self.packs)
        built_in = editions.names.catalogue()
        fields, lists = list(built_in.fields.values()), built_in.lists.values()
        for entry in self.entries("field"):
            fields.append(build_field(entry, Catalogue(fields, lists)))
        claims: dict[str, Field] = {}
        no_numbers = {e.name for e in self.entries("name") if not e.claimable}
        # An override may restate the title alone.
        for entry in sorted(self.entries("name"), key=lambda entry: "unit" not in entry.data):
            release = editions.names.releases[entry.pack]
            is_own = not entry.built_in and not editions.names.is_open(entry.name, release)
            offered = entry.public or editions.names.is_promised(entry.name)
            if entry.name in no_numbers:
                offered = editions.names.is_open(entry.name, ALL_PUBLIC)
            if "title" in entry.data and offered and (is_own or entry.name not in claims):
                title = f"The designer's figure for: {entry.data['title']}"
                unit = unit_of(entry).name
                claims[entry.name] = Field(
                    f"claims.{entry.name}", title, unit=unit, symbol="claimed"
                )
        fields += (claims[name] for name in sorted(claims))
        classes = {name: editions.cylinder_classes(name) for name in editions.manifests}
        names = {kind: {e.name for e in self.entries(kind)} for kind in ("id", "topic", "name")}
        own = (e.name for e in self.entries("name") if not e.built_in and e.name in claims)
        names["listed"] = editions.names.public.union(own) - no_numbers
        return editions, Catalogue(fields, lists, classes), names

    def entries(self, kind: str) -> list[Entry]:
        """Retired ones too. A run has no need of this, which reads every pack."""
        return [e for pack in self.packs for e in (*pack.entries, *pack.retired) if e.kind == kind]

    def code(self, name: str) -> Code:
        if name not in self._codes:
            key = (name, *self.answers_for(name))
            code = self._kept(key, lambda: self._finished(name), (self.editions, self.catalogue))
            self._codes.setdefault(name, code)
        return self._codes[name]

    def _started(self, name: str) -> Code:
        """What was compiled to validate a firm's pack is not compiled again for the run."""
        if name not in self._unfinished:
            code = Code(name, self.editions, self.catalogue, self.answers_for(name))
            self._unfinished.setdefault(name, code)
        return self._unfinished[name]

    def _finished(self, name: str) -> Code:
        code = self._started(name)
        if self.cached:
            changes.trace(code, code.ready().compiled_rules)
        return code

    def _kept(
        self, key: tuple[object, ...], make: Callable[[], T], shared: Sequence[object] = ()
    ) -> T:
        if not self.cached:
            return make()
        packs = [(pack.name, pack.built_in or pack.root, pack.sha256) for pack in self.packs]
        private = bool(key[1:]) or not all(pack.built_in for pack in self.packs)
        return kept((key, packs), make, shared, private)

    def answers_for(self, name: str) -> list[Answer]:
        """A firm's code shares those of the built-in edition that it extends. Editions do not."""
        chain = self.editions.chains[name]
        own = [code for code in chain if not self.editions.manifests[code].built_in]
        meant = [*own, *[code for code in chain if code not in own][-1:]]
        return [answer for answer in self.answers if answer.code in meant]

    def compile_all(self) -> None:
        """Raise InputError for the first fault, even in a formula that no pack has restored."""
        self._compile(self.code, thorough=True)
        if self.editions.names.restoring and all(pack.built_in for pack in self.packs):
            for name in self.code_names:
                Code(name, self.editions, self.catalogue, restore_all=True).compile_all(values=True)

    def _compile(self, code: Callable[[str], Code], thorough: bool) -> None:
        """Unless `thorough`, only a firm's own entries.

        A code that came after a pack was written is left until a member uses it, and so is one
        for which a firm's packs hold nothing.
        """
        known = [release.codes for pack in self.packs if (release := earlier(pack.release))]
        compiled, shipped_only = [], all(pack.built_in for pack in self.packs)
        for name in self.code_names:
            built_in = self.editions.manifests[name].built_in
            is_known = all(name in codes for codes in known)
            if not built_in or (is_known and (shipped_only or self._is_amended(name))):
                editions, made = self.editions, code(name)
                opts_in = editions.takes_shared_rules(name) and not editions.built_in_family(name)
                if opts_in:
                    contract.check(made)
                made.compile_all(rules=thorough or opts_in, values=thorough and built_in)
                compiled.append(made)
        self._refuse_idle_with(compiled)

    def _is_amended(self, code: str) -> bool:
        """Whether a firm's packs hold anything for this code. A field is for every code."""
        own = (entry for pack in self.packs if not pack.built_in for entry in pack.entries)
        return any(
            entry.kind == "field" or self.editions.rank(entry, code) is not None
            for entry in own
            if entry.kind not in ("code", "examples_of", "written_for")
        )

    def _refuse_idle_with(self, codes: Sequence[Code]) -> None:
        """A `with` or an argument that changes nothing under any code gives an unmeant figure.

        An older pack often shares one `with` among formulas, so there one name must take effect.
        """
        reached = set().union(*(code.reached for code in codes))
        kinds = (code.entries[kind].values() for code in codes for kind in ("name", "default"))
        firms = (entry for kind in kinds for entry in kind if not entry.built_in)
        for entry, key in ((e, k) for e in firms for k in ("with", "arguments") if k in e.lines):
            if key == "arguments" and entry.name in self.editions.names.public:
                continue  # Built-in formulas pass these, needed or not.
            names = entry.data[key]
            idle = [name for name in names if (entry.source, name) not in reached]
            lenient = key == "with" and earlier(self.editions.names.releases[entry.pack])
            if idle and (len(idle) == len(names) or not lenient):
                message = f"the formula does not depend on {idle[0]}, so this would change nothing."
                raise entry.error(key, f"{message} Name what the formula reads.", idle[0])

    def overrides(self, code: str) -> list[Entry]:
        """The entries with which a firm's packs change a code's earlier definitions."""
        entries = (entry for kind in self.code(code).entries.values() for entry in kind.values())
        changing = {"default"} if self.editions.built_in_family(code) else set()
        return [e for e in entries if not e.built_in and (e.replaces or e.kind in changing)]

    def standing_aside(self, codes: Sequence[str]) -> list[Problem]:
        """A note for each later built-in name that a firm's pack has for its own."""
        own = {e.source: e for code in codes for e in self.code(code).displacing}
        notes = [
            (entry, f"The built-in check {entry.name} stands aside for this pack's own rule.")
            for entry in own.values()
        ]
        notes += [
            (entry, f"This pack's {entry.name} is its own, so the built-in code stands aside.")
            for entry in self.editions.displaced.values()
        ]
        for name, entry in {n: e for code in codes for n, e in self._hiding(code).items()}.items():
            checks = sorted({i for code in codes for i in self._switched_by(code, name + SUFFIX)})
            text = f"This pack's {name} is its own, so built-in rules do not see it."
            notes.append((entry, text + f" Standing aside: {', '.join(checks)}." * bool(checks)))
        advice = " To use the built-in one, rename the pack's."
        return [Problem(entry.source, text + advice, entry.name) for entry, text in notes]

    def _hiding(self, code: str) -> dict[str, Entry]:
        """A firm's own names that a user could otherwise have given with their built-in meaning."""
        if not (taken := self.code(code).taken):
            return {}
        fields, lists = self.catalogue, self.catalogue.lists.values()
        held = {*fields.fields, *fields.groups}
        held |= {word for items in lists for word in (items.name, items.item)}
        values = {
            w for kind in self.code(code).entries.values() for e in kind.values() for w in e.words
        }
        promised = filter(self.editions.names.is_promised, taken)
        held |= values.intersection(name + SUFFIX for name in promised)
        return {name: entry for name, entry in taken.items() if name + SUFFIX in held}

    def _switched_by(self, name: str, path: str) -> list[str]:
        """The built-in rules that apply only where a field, or a group of them, is given."""
        code = self.code(name)

        def reads(node: Node) -> bool:
            fields = [node.value.field] if node.op == "input" else ()
            fields = node.value[1] if node.op == "given" else fields
            return any(f"{field.path}.".startswith(f"{path}.") for field in fields)

        rules = map(code.rule, code.rule_ids)
        return [r.id for r in rules if r.when and any(map(reads, reachable([r.when])))]


def load_library(
    rules: Sequence[str | PathLike[str]] = (),
    *,
    thorough: bool = False,
    answers: Sequence[Answer] = (),
    cached: bool = True,
) -> Library:
    """The built-in pack, then each of `rules` in order. A fault in any is an InputError."""
    names = (BUILT_IN, CROSS_CHECKS) if CROSS_CHECKS in rules else (BUILT_IN,)
    own = list(dict.fromkeys(Path(path) for path in rules if path != CROSS_CHECKS))
    if not own and not answers:
        return _built_in(names, thorough)
    packs = [*(_pack(name, thorough) for name in names), *map(read_pack, own)]
    return Library(packs, answers, cached and not thorough)


@cache
def _built_in(names: tuple[str, ...], thorough: bool) -> Library:
    return Library([_pack(name, thorough) for name in names], cached=not thorough)


@cache
def _pack(name: str, thorough: bool) -> Pack:
    return built_in(name, thorough=thorough)
