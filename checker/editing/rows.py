"""A member of a schedule: its row, and what the column map gives it.

A value is changed where it is written: in its cell, in its type or among the constants. A value
that is written nowhere gets a column of its own.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Literal

from checker.editing.written import PART, Changes, Value, settled
from checker.errors import UsageError, quote
from checker.model.strengths import cube_key, names_cubes
from checker.model.table import RawColumn, RawTable
from checker.model.values import is_blank
from checker.readers.schedules.cells.constants import usable
from checker.readers.schedules.cells.members import Members
from checker.readers.schedules.cells.raw import Reader
from checker.readers.schedules.grid import Cells, cells_of, text_of
from checker.readers.schedules.headers.column_map import Constant
from checker.readers.schedules.headers.meaning import Header, Headers
from checker.readers.schedules.headers.names import ID, Names, Slot
from checker.readers.schedules.table.body import Body

_KINDS = ("cell", "part", "constant", "implied")
"""Where a value may be written, in the order in which they count. A part is of a cell that holds a
group or names a type; so is one that is implied, as strands are by the header Strands."""


@dataclass(frozen=True)
class _Place:
    value: Value
    kind: Literal["cell", "part", "constant", "implied"]
    column: int
    name: str
    """What the reader is to take the field to be called."""


@dataclass(frozen=True)
class Row:
    """`body` has the one row, with its dittos filled in."""

    reader: Reader
    body: Body

    @cached_property
    def values(self) -> dict[str, Value]:
        found: dict[str, Value] = {}
        for value in (place.value for place in self._places):
            found.setdefault(value.key, value)
        return found

    def read(self, changes: Changes) -> RawTable:
        texts = settled(self.values, changes, self.reader.headers.names)
        source, column_map = self.reader.at(int(self.body.lines[0])), self.reader.headers.map
        cells, constants = dict(self.body.columns), dict(column_map.constants)
        types, columns = dict(column_map.types), list(self.reader.layout.columns)
        parts: dict[int, dict[Slot, Constant]] = {}
        rewritten = set()
        for place in self._places:
            value, at = place.value, place.column
            counts = self.values[value.key] is value
            text = texts[value.key] * counts if value.key in texts else value.text
            constant = Constant(text, value.unit, source, place.name)
            if place.kind == "cell" and value.key in texts:
                cells[at] = cells_of([text])
            elif place.kind == "constant" and value.key in texts:
                del constants[value.slot]
                constants |= {value.slot: constant} if text else {}
            elif place.kind in ("part", "implied"):
                rewritten |= {at} if value.key in texts else set()
                if text and (place.kind == "part" or self._counts(place)):
                    parts.setdefault(at, {})[value.slot] = constant
        # A cell of several values becomes a type of its own, so that any of them can be left out.
        for at in rewritten:
            types[name := f"edited{at}"] = parts.get(at, {})
            cells[at] = cells_of([name if at in parts else None])
        for key in (key for key, text in texts.items() if text and key not in self.values):
            _add(key, texts[key], columns, cells, column_map.names)
        headers = Headers(replace(column_map, constants=constants, types=types))
        layout = replace(self.reader.layout, columns=columns)
        kept = usable(headers.map, layout.slots, source.file)[0]
        reader = replace(self.reader, layout=layout, headers=headers, constants=kept)
        return next(reader.tables(Members(replace(self.body, columns=cells), [])))

    def _counts(self, place: _Place) -> bool:
        return place is next(p for p in self._places if p.value.slot == place.value.slot)

    @cached_property
    def _places(self) -> list[_Place]:
        """Of several places for one value, the one that counts is first."""
        raw = next(self.reader.tables(Members(self.body, [])))
        found = [place for column in raw.columns for place in self._place_of(column)]
        return sorted(found, key=lambda place: (not place.value.text, _KINDS.index(place.kind)))

    def _place_of(self, column: RawColumn) -> Iterator[_Place]:
        layout, names = self.reader.layout, self.reader.headers.names
        field = names.catalogue.fields.get(column.path)
        slot = Slot(column.path, column.index) if field else names.find(column.path)
        assert slot
        key = slot.key.replace("depth", "height") if column.from_soffit else slot.key
        if field and field.specimen and names_cubes(column.named or ""):
            key = cube_key(field, slot.item)
        name = "" if field and field.specimen and column.named is None else key
        text = _text(Cells(column.cells, column.labels))
        if column.origin is None:
            if text and slot in self.reader.constants:
                constant = self.reader.constants[slot]
                value = Value(key, slot, constant.value, constant.unit)
                yield _Place(value, "constant", -1, constant.name)
            return
        at = int(column.origin)
        header = layout.columns[at].text
        if layout.read[at].whole and text:
            value = Value(key, slot, text, column.unit, header)
            yield _Place(value, "implied" if column.role == "fallback" else "part", at, name)
        elif layout.read[at] == slot != ID and not slot.whole:
            if column.role == "added":
                key += PART + str(
                    [a for a, own in layout.read.items() if own == slot].index(at) + 1
                )
            value = Value(key, slot, _text(self.body.columns[at]), column.unit, header)
            yield _Place(value, "cell", at, name)


def _add(key: str, text: str, columns: list[Header], cells: dict[int, Cells], names: Names) -> None:
    """A field has one column, so one that had it under another name is headed anew."""
    if not (slot := names.find(key)):
        raise UsageError(f"{quote(key)} is not a known field.")
    same = [at for at, header in enumerate(columns) if header.slot == slot]
    if not slot.whole and any(_text(cells[at]) for at in same):
        raise UsageError(f"{key} is given twice, under two names. Keep one.")
    at = same[0] if same else len(columns)
    cells[at] = cells_of([text])
    if not (same and slot.whole):
        columns[at : at + 1] = [Header(key, slot, name=key)]


def _text(cells: Cells) -> str:
    return "" if is_blank(cell := cells.cell(0)) else text_of(cell)
