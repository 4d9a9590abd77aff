"""Members written as nested mappings: YAML, JSON and Python dicts."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field

import numpy as np

from checker import limits
from checker.errors import InputError, Problem, Source, quote, suggest
from checker.files.tree import line_of
from checker.model import figures
from checker.model.fields import FREE, NONE_MEANS, Catalogue
from checker.model.table import RawColumn, RawTable
from checker.model.values import is_blank, is_none

FORMAT = 1
_FILE_KEYS = ("format", "defaults", "members", "catalogue", *FREE)
_CELLS_PER_TABLE = 2_000_000
FROM_SOFFIT = "height above the soffit"
"""The alias of a depth that is given as a height."""

_Slot = tuple[str, int | None]


@dataclass
class Record:
    """One member, flattened. `lines` is keyed as messages name fields."""

    source: Source
    cells: dict[_Slot, object] = field(default_factory=dict)
    lines: dict[str, int | None] = field(default_factory=dict)
    faults: list[Problem] = field(default_factory=list)
    restated: set[str] = field(default_factory=set)
    aliases: dict[_Slot, str] = field(default_factory=dict)
    """The alias that a value was given under, if it was."""
    notes: dict[str, object] = field(default_factory=dict)
    """By the key of the group or item that they are in; empty for the member's own."""
    references: dict[str, object] = field(default_factory=dict)
    """The `catalogue` and the `types` that it names."""

    def refuse(self, line: int | None, key: str, predicate: str) -> None:
        source = Source(self.source.file, line or self.source.line)
        self.faults.append(Problem(source, f"{key} {predicate}", key))


def records(
    document: object,
    file: str,
    catalogue: Catalogue,
    apply_types: Callable[[Record, Record], None] | None = None,
) -> list[Record]:
    """The members of one document: a member, a list, or `members` with `defaults`."""
    defaults = Record(Source(file))
    if isinstance(document, Mapping) and ("members" in document or "defaults" in document):
        _check_file_keys(document, file)
        defaults = _flatten(
            document.get("defaults") or {}, Source(file, line_of(document, "defaults")), catalogue
        )
        if defaults.faults:
            first = defaults.faults[0]
            raise InputError(first.source, f"In defaults, {first.message}", first.field)
        if "catalogue" in document:
            defaults.references["catalogue"] = document["catalogue"]
            defaults.lines["catalogue"] = line_of(document, "catalogue")
        members, line = document.get("members"), line_of(document, "members")
    else:
        members = [document] if isinstance(document, Mapping) else document
        line = line_of(document)
    if not isinstance(members, list | tuple) or not members:
        raise InputError(
            Source(file, line or 1),
            "No members are listed. Give a member with an id and a code, or a list of them.",
        )
    found = []
    for position, member in enumerate(members):
        source = Source(file, line_of(members, position) or line or position + 1)
        record = _flatten(member, source, catalogue)
        record.references = defaults.references | record.references
        record.lines = defaults.lines | record.lines
        if "types" in record.references and apply_types:
            apply_types(record, defaults)
        elif "types" in record.references:
            record.refuse(None, "types", "can be named only in a file. Give the fields themselves.")
        found.append(_inherit(record, defaults))
    return found


def tables(members: Iterable[Record]) -> Iterator[RawTable]:
    """Records as columns, in as few tables as memory allows, whichever files they came from."""
    batch: list[Record] = []
    slots: dict[_Slot, None] = {}
    for record in members:
        if batch and len(batch) * max(len(slots), len(record.cells)) > _CELLS_PER_TABLE:
            yield _table(batch, slots)
            batch, slots = [], {}
        batch.append(record)
        slots.update(dict.fromkeys(record.cells))
    if batch:
        yield _table(batch, slots)


@dataclass(frozen=True)
class _Lines:
    members: list[tuple[Source, dict[str, int | None]]]

    def locate(self, row: int, key: str | None = None) -> Source:
        source, lines = self.members[row]
        return Source(source.file, lines.get(key or "") or source.line)


def _table(batch: list[Record], slots: Iterable[_Slot]) -> RawTable:
    columns = [column for slot in slots for column in _columns(batch, slot)]
    faults = [(row, fault) for row, record in enumerate(batch) for fault in record.faults]
    notes = RawColumn("notes", np.fromiter((r.notes or None for r in batch), dtype=object))
    lines = _Lines([(r.source, r.lines) for r in batch])
    return RawTable(len(batch), columns, lines, faults, notes=[notes])


def _columns(batch: list[Record], slot: _Slot) -> Iterator[RawColumn]:
    """One for each name that the field is given under."""
    path, index = slot
    for alias in dict.fromkeys(r.aliases.get(slot) for r in batch if slot in r.cells):
        cells = (r.cells.get(slot) if r.aliases.get(slot) == alias else None for r in batch)
        named = alias or path.rpartition(".")[2]
        column = np.fromiter(cells, dtype=object)
        yield RawColumn(path, column, index, from_soffit=alias == FROM_SOFFIT, named=named)


def _format_fault(value: object) -> str | None:
    if str(value).removesuffix(".0") == str(FORMAT):
        return None
    return f"is {quote(value)}, but this version reads format {FORMAT}. Upgrade the checker."


def _check_file_keys(document: Mapping[str, object], file: str) -> None:
    faults = [
        (key, line, "is given twice. Keep one.") for key, line in getattr(document, "repeated", ())
    ]
    for key in document:
        if key not in _FILE_KEYS:
            hint = suggest(str(key), _FILE_KEYS) or " Move it under defaults."
            faults.append((key, line_of(document, key), f"does not belong beside members.{hint}"))
    if fault := _format_fault(document.get("format", FORMAT)):
        faults.append(("format", line_of(document, "format"), fault))
    if faults:
        key, line, predicate = faults[0]
        raise InputError(Source(file, line), f"{key} {predicate}", str(key))


def _inherit(record: Record, defaults: Record) -> Record:
    """Mappings merge key by key. A list, a `none` or an explicit blank replaces the default."""
    for (path, index), cell in defaults.cells.items():
        replaced = any(path == name or path.startswith(f"{name}.") for name in record.restated)
        if path in NONE_MEANS:
            replaced |= any(own.startswith(f"{path}.") for own, _ in record.cells)
        if not replaced and (path, index) not in record.cells:
            record.cells[path, index] = cell
            if alias := defaults.aliases.get((path, index)):
                record.aliases[path, index] = alias
    record.notes = defaults.notes | record.notes
    return record


def _flatten(member: object, source: Source, catalogue: Catalogue) -> Record:
    record = Record(source)
    if isinstance(member, Mapping):
        _Walk(record, catalogue).mapping(member, "", "", None)
    else:
        record.refuse(None, "member", "is not a mapping. Write its fields as `id: B1` and so on.")
    return record


@dataclass(frozen=True)
class _Walk:
    """`path` is a place in the catalogue; `key` is the same place with its item number."""

    record: Record
    catalogue: Catalogue

    def mapping(
        self, node: Mapping[object, object], path: str, key: str, index: int | None
    ) -> None:
        for name, line in getattr(node, "repeated", ()):
            self.record.refuse(line, key + name, "is given twice. Keep one.")
        for written, value in node.items():
            name, line = str(written).strip(), line_of(node, str(written))
            if name == "format" and not path:
                if fault := _format_fault(value):
                    self.record.refuse(line, name, fault)
            elif name in ("catalogue", "types") and not path and not self.catalogue.find(name):
                self.record.references[name], self.record.lines[name] = value, line
            elif name == "notes":
                self.record.notes[key.removesuffix(".")] = value
            elif name not in FREE:
                self.value(value, path + name, key + name, index, line)

    def value(
        self, value: object, path: str, key: str, index: int | None, line: int | None
    ) -> None:
        record = self.record
        known = self.catalogue.find(path)
        if found := known or self.catalogue.heights.get(path):
            if found.items and index is None:
                index = 0
                record.restated.add(found.items.path)
            if found.has_figures:
                value = figures.as_text(found, value)
            if isinstance(value, Mapping | list | tuple | set | np.ndarray):
                record.refuse(line, key, "must be a single value, not a list or a mapping.")
            else:
                self.store((found.path, index), found.key(index), value, line)
                if path != found.path:
                    alias = path.removeprefix(f"{found.parent}.") if known else FROM_SOFFIT
                    record.aliases[found.path, index] = alias
        elif path not in self.catalogue.groups:
            record.refuse(line, key[:100], f"is not a known field. {self.catalogue.unknown(path)}")
        elif is_blank(value):
            record.restated.add(path)
        elif (path in self.catalogue.lists or path in NONE_MEANS) and (
            is_none(value) or (isinstance(value, list | tuple) and not value)
        ):
            record.restated.add(path)
            self.store((path, None), key, "none", line)
        elif path in self.catalogue.lists:
            record.restated.add(path)
            self.items([value] if isinstance(value, Mapping) else value, path, line)
        elif isinstance(value, Mapping):
            self.mapping(value, f"{path}.", f"{key}.", index)
        else:
            leaf = next(p for p in self.catalogue.fields if p.startswith(f"{path}."))
            example = leaf.removeprefix(f"{path}.")
            record.refuse(line, key, f"must be a mapping. Write it as {{{example}: ...}}.")

    def store(self, slot: _Slot, key: str, value: object, line: int | None) -> None:
        if slot in self.record.cells:
            self.record.refuse(line, key, "is given twice, under two names. Keep one.")
        # NaN is how Python data says that a value is missing.
        self.record.cells[slot] = None if isinstance(value, float) and np.isnan(value) else value
        self.record.lines[key] = line

    def items(self, items: object, path: str, line: int | None) -> None:
        if not isinstance(items, list | tuple):
            self.record.refuse(line, path, "must be a list of mappings, or [] if there are none.")
            return
        if len(items) > limits.LIST_LENGTH:
            self.record.refuse(
                line, path, f"is over the limit of {limits.LIST_LENGTH} items. Group like items."
            )
            return
        for index, item in enumerate(items):
            key = f"{path}.{index + 1}"
            if isinstance(item, Mapping):
                self.mapping(item, f"{path}.", f"{key}.", index)
            # An item with no values would vanish, and its member be checked as if complete.
            if not isinstance(item, Mapping) or all(
                name in FREE or is_blank(value) or is_none(value) or value != value
                for name, value in item.items()
            ):
                predicate = "has no values. Give its fields as a mapping, or remove it."
                self.record.refuse(line_of(items, index) or line, key, predicate)
