"""Many members edited at once, in the columns that a reader made of their files.

The edited columns are validated as any others are, so whatever is tied to a value follows it.
"""

from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import Source
from checker.model.fields import Field
from checker.model.strengths import cube_key
from checker.model.table import Array, RawColumn, RawTable
from checker.model.values import BadValue, is_blank, is_none, parse
from checker.readers.schedules.grid import Cells

COPY = "a trial"
"""The file that a copy of a member is said to be in."""
_FEW_LABELS = 32


@dataclass(frozen=True)
class Target:
    """A value of a member, under one of its names. `item` counts from 0, with no gaps."""

    field: Field
    item: int | None = None
    from_soffit: bool = False
    cube: bool = False

    @property
    def key(self) -> str:
        key = cube_key(self.field, self.item) if self.cube else self.field.key(self.item)
        return key.removesuffix(self.field.leaf) + self.field.height if self.from_soffit else key

    def column(
        self, cells: Array, labels: Sequence[object] | None = None, unit: str | None = None
    ) -> RawColumn:
        named = self.field.aliases[0] if self.cube else self.field.leaf
        return RawColumn(
            self.field.path, cells, self.item, labels, unit, ".", "stated", self.from_soffit, named
        )


class _Numbered:
    def locate(self, row: int, key: str | None = None) -> Source:
        return Source(COPY, row)


def copies(raw: RawTable, rows: Array) -> RawTable:
    """Some valid members, each as often as it is named. A copy's line is its row."""
    columns = [_taken(column, rows) for column in raw.columns]
    doubts = {why: mask[rows] for why, mask in raw.doubts.items()}
    return replace(
        raw,
        size=len(rows),
        columns=columns,
        origins=_Numbered(),
        faults=(),
        doubts=doubts,
        notes=(),
    )


def _taken(column: RawColumn, rows: Array) -> RawColumn:
    """Text is kept as labels, so that each is read once however many copies there are."""
    cells, labels = column.cells[rows], column.labels
    if labels is None and cells.dtype.kind != "f" and column.path != "id":
        # The type is in the key because True == 1.
        found: dict[tuple[type, object], int] = {}
        codes = [found.setdefault((type(cell), cell), len(found)) for cell in cells.tolist()]
        return replace(column, cells=np.array(codes, dtype=np.intp), labels=[c for _, c in found])
    if labels is not None and len(labels) > _FEW_LABELS:
        used, cells = np.unique(cells, return_inverse=True)
        labels = [labels[at] if at >= 0 else None for at in used.tolist()]
    return replace(column, cells=cells, labels=labels)


def filled(column: RawColumn) -> Array:
    return Cells(column.cells, column.labels).where(lambda cell: not is_blank(cell), number=True)


def gives(raw: RawTable, wanted: Callable[[RawColumn], bool]) -> Array:
    """The members that have a value, other than none, in any of these columns."""
    found = np.zeros(raw.size, dtype=bool)
    for column in filter(wanted, raw.columns):
        cells = Cells(column.cells, column.labels)
        found |= cells.where(lambda cell: not is_blank(cell) and not is_none(cell), number=True)
    return found


def amounts(raw: RawTable, field: Field, index: int | None) -> Array:
    """What each member gives for a field, as it is stored; NaN if that is not one known figure."""
    found = np.full(raw.size, np.nan)
    own = (c for c in raw.columns if (c.path, c.index) == (field.path, index))
    for column in sorted(own, key=lambda column: column.role == "fallback"):
        codes, labels = Cells(column.cells, column.labels).labelled()
        read = np.full(len(labels) + 1, np.nan)
        for at, label in enumerate(labels):
            with suppress(BadValue):
                read[at] = parse(field, label, column.unit, column.decimal)
        found = np.where(np.isnan(found), read[codes], found)
    return found


def without(raw: RawTable, rows: Array, wanted: Callable[[RawColumn], bool]) -> RawTable:
    """With these columns blank in these rows."""
    return replace(raw, columns=[_blanked(c, rows) if wanted(c) else c for c in raw.columns])


def _blanked(column: RawColumn, rows: Array) -> RawColumn:
    cells = Cells(column.cells, column.labels).blanked(rows)
    return replace(column, cells=cells.data, labels=cells.labels)


def overwritten(raw: RawTable, columns: Iterable[RawColumn]) -> RawTable:
    """A filled cell displaces whatever gave that value, and the none of its group.

    A column that is a fallback displaces nothing. Items are numbered as they are written.
    """
    for new in columns:
        if new.role != "fallback":

            def displaced(old: RawColumn, new: RawColumn = new) -> bool:
                same = (old.path, old.index) == (new.path, new.index)
                return same or new.path.startswith(f"{old.path}.")

            raw = without(raw, filled(new), displaced)
        raw = replace(raw, columns=[*raw.columns, new])
    return raw


def edited(raw: RawTable, target: Target, column: RawColumn) -> RawTable:
    """With the filled cells of a target's column in place of what the members give."""
    if target.field.items is None or target.item is None:
        return overwritten(raw, [column])
    numbers = _written_as(raw, target.field.items.path, target.item)
    each = np.unique(numbers[filled(column)]).tolist()
    return overwritten(raw, [replace(_blanked(column, numbers != n), index=n) for n in each])


def _written_as(raw: RawTable, path: str, item: int) -> Array:
    """Where each member has this item of a list. A schedule may leave an earlier one blank."""

    def has(index: int) -> Array:
        return gives(raw, lambda c: c.index == index and c.path.startswith(f"{path}."))

    most = max((c.index or 0 for c in raw.columns if c.path.startswith(f"{path}.")), default=0)
    if not most:
        return np.full(raw.size, item)
    present = np.array([has(index) for index in range(max(most, item) + 1)])
    return np.asarray(np.argsort(~present, axis=0, kind="stable")[item])


def with_numbers(raw: RawTable, targets: Sequence[Target], which: Array, values: Array) -> RawTable:
    """Each member with one value, in its field's unit. `which` is its target, or -1 for none."""
    for at in np.unique(which[which >= 0]).tolist():
        raw = edited(raw, targets[at], targets[at].column(np.where(which == at, values, np.nan)))
    return raw
