"""Validate raw members by column. One member is a table of one row, so there is one path."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from checker import limits
from checker.errors import Problem, quote
from checker.model import figures, notation, notches, others, strengths, units, values, walls
from checker.model.contradictions import contradictions
from checker.model.fields import NONE_MEANS, Catalogue, Field, parent_of
from checker.model.joined import UNJOINED, Join
from checker.model.lengths import from_length
from checker.model.ripping import as_ripped
from checker.model.spans import from_spans
from checker.model.stages import from_first_stage
from checker.model.table import (
    DOUBT,
    OUTSIDE,
    SOFFIT,
    Array,
    AsRead,
    MemberTable,
    RawColumn,
    RawTable,
)
from checker.model.values import BadValue

_ROLES = ("stated", "added", "fallback")
_MILD_STEEL_AT_MOST = 300
"""A yield strength above this, in MPa, is not plausible for a bar that is written as mild steel."""


def validate(
    raw: RawTable,
    catalogue: Catalogue,
    resolve_code: Callable[[str], str],
    seen: set[str] | None,
    any_code: str = "",
) -> tuple[MemberTable, list[Problem]]:
    """The rows that are valid, and what is wrong with the others.

    `resolve_code` gives a code's full name from what was written (empty if nothing was), or
    raises BadValue. `seen` holds the ids met so far in the run, and is added to. A member
    that is outside the rules is listed under `any_code` if no row has a code. With no `seen`,
    the rows are trials of members, and may share an id.
    """
    sheet = _Validation(raw, catalogue)
    by_path = {column.path: column for column in raw.columns}
    blank = RawColumn("", np.full(raw.size, -1), labels=())
    ids = sheet.read_ids(by_path.get("id", blank), seen)
    codes, code_names = sheet.read_codes(by_path.get("code", blank), resolve_code)
    sheet.in_cylinders = [
        (strengths.Classes.of(classes), codes == at)
        for at, name in enumerate(code_names)
        if (classes := catalogue.cylinder_classes.get(name))
    ]
    for column in sorted(raw.columns, key=partial(_turn, catalogue)):
        if column.path in catalogue.lists or column.path in NONE_MEANS:
            sheet.read_none(column)
        elif (field := catalogue.fields[column.path]).has_figures:
            sheet.read_text(field, column)
        elif field.kind != "text":
            sheet.read_field(field, column)
        elif field.built_in and field.items:
            sheet.read_text(field, column)
    sheet.apply_none()
    sheet.check_mild_steel()
    outside = sheet.set_aside_others(by_path.get("code", blank))
    codes, code_names = others.listed(codes, code_names, outside, any_code)
    own = {field.built_in: path for path, field in catalogue.fields.items()}
    summed = from_spans(
        catalogue.built_in(sheet.columns), raw.size, catalogue.built_in(sheet.texts)
    )
    sheet.columns |= {own[path]: column for path, column in summed.items()}
    for derive in (from_length, as_ripped, from_first_stage):
        derived = derive(catalogue.built_in(sheet.columns), raw.size)
        sheet.columns |= {own[path]: column for path, column in derived.items()}
    for field, column, ends in sheet.notches:
        known = catalogue.built_in(sheet.columns)
        sheet.store(field, column, notches.centres(known, ends, column.index or 0))
    account = sheet.take_in(raw.join, ids, catalogue) if raw.join else None
    columns, texts = catalogue.built_in(sheet.columns), catalogue.built_in(sheet.texts)
    for row, key, message in contradictions(columns | sheet.cubes, raw.size, texts):
        # A value that could not be read would only add misleading contradictions.
        if row not in sheet.unread:
            sheet.faults.append((row, _problem(raw, row, key, message)))
    lengths = sheet.close_lists()
    rows = np.arange(raw.size)
    doubts = {**raw.doubts, "": np.logical_or.reduce([*raw.doubts.values()])} if raw.doubts else {}
    sheet.columns |= {DOUBT + why: np.where(mask, 1.0, np.nan) for why, mask in doubts.items()}
    sheet.columns |= sheet.cubes
    sheet.columns |= {OUTSIDE: np.where(outside, 1.0, np.nan)} if outside.any() else {}
    table = MemberTable(
        ids, codes, code_names, sheet.columns, lengths, raw.origins, rows, raw.notes, sheet.texts
    )
    table = replace(table, account=account, written=AsRead(raw, catalogue))
    if not sheet.faults:
        return table, []
    sheet.faults.sort(key=lambda fault: (fault[0], fault[1].source.line or 0))
    problems = [Problem(p.source, p.message, p.field, ids[row] or None) for row, p in sheet.faults]
    return table.take(np.delete(rows, [row for row, _ in sheet.faults])), problems


def _turn(catalogue: Catalogue, column: RawColumn) -> tuple[bool, int]:
    """A share of fpk, a wall or a height above the soffit is read once what it depends on is."""
    field = catalogue.fields.get(column.path)
    depends = column.path in (*notation.SHARED, *values.WALLS) or bool(field and field.height)
    return depends, _ROLES.index(column.role)


def _problem(
    raw: RawTable, row: int, key: str, predicate: str, origin: str | None = None
) -> Problem:
    return Problem(raw.origins.locate(row, origin or key), f"{key} {predicate}", key)


def _distinct(column: RawColumn) -> tuple[Array, list[object]]:
    """Each cell's position among the distinct cells, so each is parsed once. The last is blank."""
    if column.labels is not None:
        return column.cells, [*column.labels, None]
    if column.cells.dtype.kind == "f":
        numbers, positions = np.unique(column.cells, return_inverse=True)
        return positions, [None if np.isnan(n) else n for n in numbers.tolist()]
    found: dict[tuple[type, object], int] = {}
    # The type is in the key because True == 1.
    cells = [found.setdefault((type(cell), cell), len(found)) for cell in column.cells.tolist()]
    return np.array(cells, dtype=np.intp), [*(cell for _, cell in found), None]


def _blank_of(column: RawColumn) -> Any:
    return -1 if column.labels is not None else np.nan if column.cells.dtype.kind == "f" else None


def _padded(column: Array, rows: int) -> Array:
    spare = ((0, rows - len(column)), (0, 0))
    return np.pad(column, spare, constant_values=np.nan) if rows > len(column) else column


class _Validation:
    def __init__(self, raw: RawTable, catalogue: Catalogue) -> None:
        self.raw = raw
        self.lists = catalogue.lists
        self.faults = list(raw.faults)
        self.unread = {row for row, _ in raw.faults}
        self.columns: dict[str, Array] = {}
        self.says_none: dict[str, Array] = {}
        self.nil: list[tuple[Field, int, Array]] = []
        self.notches: list[tuple[Field, RawColumn, Array]] = []
        self.mild: list[tuple[Field, RawColumn, Array]] = []
        self.in_cylinders: list[tuple[strengths.Classes, Array]] = []
        self.cubes: dict[str, Array] = {}
        self.texts: dict[str, list[str]] = {}
        self.fields = catalogue.fields
        self.filled: set[tuple[str, int | None]] = set()
        self.items: dict[str, int] = {}
        for column in raw.columns:
            if column.index is not None:
                path = parent_of(column.path, self.lists)
                self.items[path] = max(self.items.get(path, 0), column.index + 1)

    def refuse(
        self, rows: Array | Sequence[int], key: str, predicate: str, origin: str | None = None
    ) -> None:
        for row in map(int, rows):
            self.faults.append((row, _problem(self.raw, row, key, predicate, origin)))
            self.unread.add(row)

    def parse_each(
        self, column: RawColumn, key: str, parse: Callable[[object], Any], failed: Any
    ) -> tuple[Array, list[Any]]:
        positions, cells = _distinct(column)
        parsed, messages = [], {}
        for position, cell in enumerate(cells):
            try:
                parsed.append(parse(cell))
            except BadValue as error:
                parsed.append(failed)
                messages[position] = str(error)
        if messages:
            positions = positions.astype(np.intp) % len(cells)
            for row in np.flatnonzero(np.isin(positions, list(messages))):
                self.refuse([int(row)], key, messages[positions[row]], column.origin)
        return positions, parsed

    def take_in(self, join: Join, ids: Array, catalogue: Catalogue) -> Callable[[int], str]:
        joined = join(ids, catalogue.built_in(self.columns), catalogue.built_in(self.texts))
        for path, column in joined.columns.items():
            own = self.columns.get(path)
            if own is not None and own.ndim > 1:
                rows = max(len(own), len(column))
                own, column = (_padded(each, rows) for each in (own, column))
            self.columns[path] = column if own is None else np.where(np.isnan(column), own, column)
        listed = [path for path in self.columns if path.startswith("envelope.")]
        rows = max((len(self.columns[path]) for path in listed), default=0)
        self.columns |= {path: _padded(self.columns[path], rows) for path in listed}
        self.faults += [fault for fault in joined.faults.items() if fault[0] not in self.unread]
        self.unread |= joined.faults.keys()
        if doubts := joined.doubts:
            doubts = {**doubts, "": np.logical_or.reduce([*doubts.values()])}
        self.columns |= {UNJOINED + why: np.where(own, 1.0, np.nan) for why, own in doubts.items()}
        return joined.account

    def read_ids(self, column: RawColumn, seen: set[str] | None) -> Array:
        ids = _clean_ids(column)
        if ids is None:
            positions, parsed = self.parse_each(column, "id", _parse_id, "")
            ids = np.array(parsed, dtype=object)[positions]
        if seen is None:
            return ids
        fresh = set(ids.tolist())
        if len(fresh) < len(ids) or not seen.isdisjoint(fresh):
            for row, mark in enumerate(ids.tolist()):
                if mark and mark in seen:
                    message = "is a duplicate of an earlier member's. Give each member its own."
                    self.refuse([row], "id", f"{quote(mark)} {message}")
                seen.add(mark)
        seen |= fresh
        return ids

    def read_codes(
        self, column: RawColumn, resolve: Callable[[str], str]
    ) -> tuple[Array, list[str]]:
        def parse(cell: object) -> str:
            return resolve("" if values.is_blank(cell) else values.parse_text(cell))

        positions, parsed = self.parse_each(column, "code", parse, "")
        names = sorted(set(parsed))
        return np.array([names.index(name) for name in parsed], dtype=np.int16)[positions], names

    def read_none(self, column: RawColumn) -> None:
        def parse(cell: object) -> bool:
            if values.is_blank(cell) or values.is_none(cell):
                return values.is_none(cell)
            raise BadValue(f"is {quote(cell)}. Write none, or give its fields one by one.")

        positions, parsed = self.parse_each(column, column.path, parse, False)
        self.mark_none(column.path, np.array(parsed)[positions])

    def mark_none(self, path: str, rows: Array) -> None:
        self.says_none[path] = self.says_none.get(path, np.False_) | rows

    def read_field(self, field: Field, column: RawColumn) -> None:
        if field.built_in == "openings.at" and (column.labels or column.cells.dtype.kind != "f"):
            positions, cells = _distinct(column)
            self.notches.append((field, column, ends := notches.ends_of(cells)[positions]))
            column = replace(column, cells=np.where(ends < 0, column.cells, _blank_of(column)))
        stored = self.read_numbers(field, column)
        if stored is None:
            stored = self.read_cells(field, column)
        for classes, rows in self.in_cylinders if field.specimen else ():
            stored = self.as_cylinders(field, column, stored, classes, rows & ~np.isnan(stored))
        if column.from_soffit:
            stored, overall = self.from_top(field, column, stored)
            used = ~np.isnan(stored) & np.isnan(self.so_far(field.path, column.index))
            soffit = replace(field, path=field.path + SOFFIT)
            self.store(soffit, replace(column, role="fallback"), np.where(used, overall, np.nan))
        self.store(field, column, stored)

    def read_text(self, field: Field, column: RawColumn) -> None:
        def parse(cell: object) -> float:
            if values.is_blank(cell) or values.is_none(cell):
                return np.nan
            if field.has_figures:
                text = figures.parse(field, cell, column.unit, column.decimal)
                return found.setdefault(text, len(found))
            return found.setdefault(values.parse_text(cell), len(found))

        found = {text: at for at, text in enumerate(self.texts.get(field.path, ()))}
        positions, parsed = self.parse_each(column, field.key(column.index), parse, np.nan)
        self.texts[field.path] = list(found)
        stored = np.array(parsed, dtype=np.float64)[positions]
        if (field.path, column.index) in self.filled:
            # As a choice among its texts, it can be shown if the two columns disagree.
            choices = tuple(figures.shown(field, text) for text in found)
            field = replace(field, kind="choice", choices=choices)
        self.store(field, column, stored)

    def store(self, field: Field, column: RawColumn, stored: Array) -> None:
        if np.isnan(stored).all():
            return
        if (field.path, column.index) in self.filled:
            stored = self.combined(field, column, stored)
        self.filled.add((field.path, column.index))
        if field.items is None:
            self.columns[field.path] = stored
            return
        if field.path not in self.columns:
            shape = (self.items[field.items.path], self.raw.size)
            self.columns[field.path] = np.full(shape, np.nan)
        self.columns[field.path][column.index] = stored

    def as_cylinders(
        self,
        field: Field,
        column: RawColumn,
        stored: Array,
        classes: strengths.Classes,
        rows: Array,
    ) -> Array:
        """`stored`, with these rows read again as cylinder strengths."""
        taken = ~np.isnan(self.so_far(field.path, column.index))
        rows = rows & ~taken if column.role == "fallback" else rows
        own = replace(column, cells=np.where(rows, column.cells, _blank_of(column)))
        parse = partial(strengths.as_cylinder, field, column=column, classes=classes)
        positions, parsed = self.parse_each(own, field.key(column.index), parse, (np.nan, np.nan))
        cylinders, cubes = np.array(parsed)[positions].T
        if not np.isnan(cubes).all():
            shape = (self.items[field.items.path], len(cubes)) if field.items else cubes.shape
            kept = self.cubes.setdefault(strengths.CUBE + field.path, np.full(shape, np.nan))
            own_item = kept[column.index] if field.items else kept
            np.fmax(own_item, cubes, out=own_item)
        return np.where(rows, cylinders, stored)

    def so_far(self, path: str, index: int | None = None) -> Array:
        column = self.columns.get(path)
        if column is None:
            return np.full(self.raw.size, np.nan)
        return column if index is None else np.asarray(column[index])

    def combined(self, field: Field, column: RawColumn, stored: Array) -> Array:
        """A further column of a field, with what the earlier ones gave."""
        earlier = self.so_far(field.path, column.index)
        if column.role == "added":
            earlier = earlier + np.nan_to_num(stored)
        if column.role == "stated":
            differs = np.abs(earlier - stored) > units.TOLERANCE * np.abs(stored)
            for row in np.flatnonzero(differs).tolist():
                both = " and as ".join(
                    values.shown(field, each[row], column.unit) for each in (earlier, stored)
                )
                message = f"is given twice, as {both}. Correct one of them."
                self.refuse([row], field.key(column.index), message, column.origin)
        return np.where(np.isnan(earlier), stored, earlier)

    def from_top(self, field: Field, column: RawColumn, heights: Array) -> tuple[Array, Array]:
        """The depths, and those of the soffit."""
        overall, layers = self.so_far("section.depth"), self.columns.get("section.layers.depth")
        if layers is not None:
            layered = np.isnan(overall) & ~np.isnan(layers).all(axis=0)
            overall = np.where(layered, np.nansum(layers, axis=0), overall)
        if (points := self.columns.get("section.outline")) is not None:
            drawn = figures.extent(points, self.texts["section.outline"], 1)
            overall = np.where(np.isnan(overall), drawn, overall)
        depths: Array = overall - heights
        outside = depths < field.low * field.factor
        if column.role == "fallback":
            outside &= np.isnan(self.so_far(field.path, column.index))
        for row in np.flatnonzero(outside).tolist():
            message = (
                f"is {values.shown(field, heights[row], column.unit)} above the soffit, which is "
                "outside the section. Correct the height or section.depth."
            )
            self.refuse([row], field.key(column.index), message, column.origin)
        return np.where(outside, np.nan, depths), overall

    def read_numbers(self, field: Field, column: RawColumn) -> Array | None:
        """A column that is all plausible numbers needs no look at single cells."""
        if column.cells.dtype.kind == "f" and field.kind in ("number", "count"):
            with suppress(BadValue), np.errstate(over="ignore"):
                stored: Array = column.cells * values.scale(field, column.unit)
                if (values.in_range(field, stored) | np.isnan(stored)).all():
                    return stored
        return None

    def read_cells(self, field: Field, column: RawColumn) -> Array:
        group = field.parent
        may_be_none = group in self.lists or group in NONE_MEANS
        none, nil = -np.inf, np.inf
        # A cell in a unit of its own may stand in a column of percentages.
        unit = None if notation.is_share_unit(column.unit or "") else column.unit

        def parse(cell: object) -> float:
            if values.is_none(cell):
                if field.optional:
                    return 0 if field.zero and field.items is None else np.nan
                if field.items and values.nil_is_zero(field):
                    return nil
                if may_be_none:
                    return np.nan if column.index else none
            if per_cent := values.parse_share(field, cell, column.unit):
                return -per_cent
            read_as = values.as_written(field, cell, unit)
            amount = values.parse(read_as, cell, unit, column.decimal)
            return amount if read_as is field else -amount + 0

        positions, parsed = self.parse_each(column, field.key(column.index), parse, np.nan)
        stored: Array = np.array(parsed, dtype=np.float64)[positions]
        if none in parsed:
            self.mark_none(group, stored == none)
        if nil in parsed:
            self.nil.append((field, column.index or 0, stored == nil))
        stored[np.isinf(stored)] = np.nan
        if field.built_in in notation.SHARED:
            # No stress is negative, so the sign marks a percentage.
            stored = np.where(stored < 0, -stored * self.so_far("prestress.fpk") / 100, stored)
        if field.built_in in values.WALLS:
            stored, lacking = walls.as_point_loads(stored, self.so_far("loads.area.width"))
            self.refuse(lacking, field.key(column.index), walls.NO_WIDTH, column.origin)
        if field.leaf == "diameter" and f"{group}.fy" not in self.fields:
            group = group.rpartition(".")[0]
        if field.leaf == "diameter" and f"{group}.fy" in self.fields:
            positions, cells = _distinct(column)
            if any(mild := list(map(notation.is_mild, cells))):
                self.mild.append((self.fields[f"{group}.fy"], column, np.array(mild)[positions]))
        return stored

    def set_aside_others(self, codes: RawColumn) -> Array:
        kind = next(field for field in self.fields.values() if field.built_in == "kind")
        if (rows := others.rows_of(self.columns, kind, self.raw.size)).any():
            positions, cells = _distinct(codes)
            uncoded = np.array([values.is_blank(cell) for cell in cells])[positions]
            self.columns = others.emptied(self.columns, kind, rows)
            self.says_none = {path: says & ~rows for path, says in self.says_none.items()}
            self.faults = others.standing(self.faults, kind, rows, uncoded)
        return rows

    def check_mild_steel(self) -> None:
        for strength, column, rows in self.mild:
            index = column.index if strength.items else None
            fy = self.so_far(strength.path, index)
            for row in np.flatnonzero(rows & (fy > _MILD_STEEL_AT_MOST)).tolist():
                message = (
                    f"is written with R, which is a mild steel bar, but {strength.key(index)} is "
                    f"{strength.show(fy[row])}. Correct one of them."
                )
                key = self.fields[column.path].key(column.index)
                self.refuse([row], key, message, column.origin)

    def given(self, group: str) -> Iterator[tuple[str, Array]]:
        for path, column in self.columns.items():
            if path.startswith(f"{group}."):
                yield path, ~np.isnan(column)

    def any_given(self, group: str) -> Array:
        found = np.zeros(self.raw.size, dtype=bool)
        for _, given in self.given(group):
            found |= np.atleast_2d(given).any(axis=0)
        return found

    def apply_none(self) -> None:
        for field, index, rows in self.nil:
            # A load of nil is 0 in an item that has other values, and makes no item by itself.
            group = field.parent
            if beside := [given[index] for _, given in self.given(group)]:
                shape = (self.items[group], self.raw.size)
                column = self.columns.setdefault(field.path, np.full(shape, np.nan))
                column[index, rows & np.logical_or.reduce(beside)] = 0
        for group, says_none in self.says_none.items():
            clash = np.flatnonzero(says_none & self.any_given(group))
            self.refuse(clash, group, "is none, yet has values. Remove one or the other.")
            for path, value in NONE_MEANS.get(group, {}).items():
                self.columns[path] = np.where(says_none, value, self.columns.get(path, np.nan))

    def close_lists(self) -> dict[str, Array]:
        """Move each member's items up over wholly blank ones, and count them."""
        lengths = {}
        for path, items in self.lists.items():
            given = dict(self.given(path))
            length = np.zeros(self.raw.size, dtype=np.int16)
            if given:
                present = np.logical_or.reduce(list(given.values()))
                length = present.sum(axis=0, dtype=np.int16)
                if (present[1:] > present[:-1]).any():
                    order = np.argsort(~present, axis=0, kind="stable")
                    for name in given:
                        self.columns[name] = np.take_along_axis(self.columns[name], order, axis=0)
            if not items.absent_is_empty:
                length[(length == 0) & ~self.says_none.get(path, np.False_)] = -1
            lengths[path] = length
        return lengths


def _parse_id(cell: object) -> str:
    if text := values.parse_text(cell):
        return text
    raise BadValue("is missing. Give the member a mark, such as B1.")


def _clean_ids(column: RawColumn) -> Array | None:
    """The ids, if a look at the whole column shows that none needs a message."""
    if column.labels is None and column.cells.dtype.kind == "O" and len(column.cells):
        with suppress(TypeError):
            ids = list(map(str.strip, column.cells.tolist()))
            joined = "".join(ids)
            short = max(map(len, ids)) <= limits.VALUE_CHARACTERS
            if all(ids) and short and "#" not in joined and "Err:" not in joined:
                return np.array(ids, dtype=object)
    return None
