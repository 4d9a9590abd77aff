"""Run a library's examples on one mutant of it after another."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from copy import copy
from functools import cache
from typing import Literal
from unittest.mock import patch

from checker.audit.examples import disagreement, member_of, trials
from checker.engine.evaluator import OPERATIONS, Evaluator
from checker.engine.values import Value
from checker.errors import InputError
from checker.language.syntax import Node
from checker.model.table import Array
from checker.packs.code import Code
from checker.packs.definitions import Table, definition
from checker.packs.entries import Entry
from checker.packs.library import Library
from checker.packs.tables import build_table
from tools.mutate.changes import Mutant, scalars
from tools.mutate.marking import Written, differences, marking, reading, site_of

NEAREST = 100
"""Beyond an entry's own examples, a change that this many of the nearest miss has survived."""

Outcome = Literal["caught", "survived", "invalid"]


class Examples:
    """A library's examples. With `afresh`, each mutant is compiled whole, which is far slower."""

    def __init__(self, library: Library, *, afresh: bool = False) -> None:
        self.library, self.afresh = library, afresh
        self.texts: dict[int, Written] = {}
        for _, holder, key in scalars(library):
            holder[key] = text = Written(holder[key])
            self.texts[id(text)] = text
        self.trials = list(trials(library))
        self.members = [member_of(library, trial) for trial in self.trials]
        self.codes = {name: self._new_code(name) for name in library.code_names}
        self.failures: list[str] = []
        self._last_catch: dict[str, int] = {}
        self.users: dict[Hashable, list[int]] = defaultdict(list)
        with marking(self.texts):
            runs = [self._traced(index) for index in range(len(self.trials))]
        for index in sorted(range(len(runs)), key=lambda index: len(runs[index])):
            for used in runs[index]:
                self.users[used].append(index)

    def _new_code(self, name: str) -> Code:
        return Code(name, self.library.editions, self.library.catalogue)

    def _traced(self, index: int) -> list[Hashable]:
        """Run an example, and give the names and the sites that it evaluated."""
        trial, nodes, usual = self.trials[index], set[Node](), dict(OPERATIONS)

        def noting(evaluator: Evaluator, node: Node) -> Value:
            nodes.add(node)
            return usual[node.op](evaluator, node)

        with patch.dict(OPERATIONS, dict.fromkeys(usual, noting)):
            if problem := disagreement(self.codes[trial.code], trial, self.members[index]):
                self.failures.append(str(problem))
        named = (node.value if node.op == "item" else definition(node) for node in nodes)
        names = {trial.name, *(used.name for used in named if used)}
        return [*names, *set(filter(None, map(site_of, nodes)))]

    def outcome(self, mutant: Mutant) -> Outcome:
        for option in mutant.options:
            try:
                with marking(self.texts):
                    return "caught" if self._caught(mutant, option) else "survived"
            except InputError:
                continue
        return "invalid"

    def _caught(self, mutant: Mutant, option: str) -> bool:
        """Raises InputError if the entry no longer compiles."""
        entry, text = mutant.entry, mutant.holder[mutant.key]
        is_number = mutant.token[0].isdigit()
        is_figure = entry.kind == "series" and any(
            mutant.holder is entry.data.get(key) or mutant.key == key
            for key in ("values", "between", "steps")
        )
        if self.afresh or is_figure or (text.decided_early and not is_number):
            with _rewritten(mutant, option):
                code = cache(self._new_code)
                _compile(code(self._codes_with(entry)[0]), entry)
                return self._any_fails(entry, self.users[entry.name], code)
        if entry.kind == "table":
            tables = [self.codes[name].table(entry.name) for name in self._codes_with(entry)]
            with _rewritten(mutant, option), ExitStack() as stack:
                for table in filter(None, tables):
                    stack.enter_context(_rebuilt(table))
                return self._any_fails(entry, self.users[entry.name], self.codes.__getitem__)
        sites = differences(text, mutant.text(option))
        if is_number and (float(mutant.token) == 0 or "**" in text):
            self._check_units(mutant, option)
        with reading(sites, self._value(option) if is_number else None):
            users = (index for site in sites for index in self.users[site])
            return self._any_fails(entry, users, self.codes.__getitem__)

    def _codes_with(self, entry: Entry) -> list[str]:
        """The codes in which it is in force, or failing that those for which it was written."""
        ranked = [n for n in self.codes if self.library.editions.rank(entry, n) is not None]
        laid = {name: self.codes[name].entries[entry.kind].get(entry.name) for name in ranked}
        on_top = [name for name, found in laid.items() if found and found.source == entry.source]
        return [*on_top, *(name for name in ranked if name not in on_top)]

    def _value(self, option: str) -> float:
        code = self.codes[self.trials[0].code]
        return float(Evaluator(code, self.members[0])(code.bind(option)).data)

    def _check_units(self, mutant: Mutant, option: str) -> None:
        """Compile the changed entry alone, over what is already compiled."""
        entry, text = mutant.entry, mutant.holder[mutant.key]
        _compile(whole := self.codes[self._codes_with(entry)[0]], entry)
        code = copy(whole)
        code._nodes, code._rules, code._layouts = whole._nodes.copy(), {}, whole._layouts.copy()
        (code._layouts if entry.kind == "series" else code._nodes).pop(entry.name, None)
        text.instead = mutant.text(option)
        try:
            _compile(code, entry)
        finally:
            text.instead = None

    def _any_fails(self, entry: Entry, users: Iterable[int], code: Callable[[str], Code]) -> bool:
        """Each example is run under one edition of each code."""
        codes, found = self._codes_with(entry), dict[tuple[int, str], int]()
        for index in users:
            trial = self.trials[index]
            if trial.code in codes or entry.kind not in ("table", "series"):
                found.setdefault((id(trial.example), trial.code.partition(":")[0]), index)
        # A series carries no examples, so those of its label stand for its own.
        names = {entry.name, entry.data.get("label")} if entry.kind == "series" else {entry.name}
        own = [index for index in found.values() if self.trials[index].name in names]
        others = [index for index in found.values() if self.trials[index].name not in names]
        # The last mutant was a neighbour of this one, so what caught it goes first.
        last = self._last_catch.get(entry.name)
        for index in sorted([*own, *others[:NEAREST]], key=lambda index: index != last):
            trial = self.trials[index]
            if disagreement(code(trial.code), trial, self.members[index]):
                self._last_catch[entry.name] = index
                return True
        return False


@contextmanager
def _rewritten(mutant: Mutant, option: str) -> Iterator[None]:
    original = mutant.holder[mutant.key]
    mutant.holder[mutant.key] = mutant.text(option)
    try:
        yield
    finally:
        mutant.holder[mutant.key] = original


def _compile(code: Code, entry: Entry) -> None:
    if entry.kind != "series":
        {"id": code.rule, "table": code.table}.get(entry.kind, code.lookup)(entry.name)
    elif code.is_placed(entry.name):
        code.layout(entry.name)


@contextmanager
def _rebuilt(table: Table) -> Iterator[None]:
    """Compiled formulas hold the table, so its own arrays are written over."""
    arrays, changed = _arrays(table), _arrays(build_table(table.entry, table.citation))
    kept = [array.copy() for array in arrays]
    try:
        for array, new in zip(arrays, changed, strict=True):
            array[...] = new
        yield
    finally:
        for array, old in zip(arrays, kept, strict=True):
            array[...] = old


def _arrays(table: Table) -> list[Array]:
    return [table.values, *(axis.points for axis in table.axes)]
