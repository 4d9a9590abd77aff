"""Lay a table of members out as arrays.

Members lie along the last axis, and each list or series has an axis of its own before it, so
NumPy's broadcasting pairs a link with each anchorage, or a tendon with each station.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.engine.values import NAN, Masks, Value, condensed, known
from checker.model.fields import Field
from checker.model.table import MemberTable
from checker.packs.code import Code
from checker.packs.definitions import Remark


class Axes:
    def __init__(self, code: Code, table: MemberTable) -> None:
        self.code = code
        self.table = table
        self._axes: dict[str, int] = {}
        self._present: dict[str, Any] = {}
        self._unlisted: dict[str, Masks] = {}
        self._columns: dict[str, Any] = {}
        self._given: dict[tuple[bool, tuple[str, ...]], Value] = {}

    def axis(self, name: str) -> int:
        """Axes are given out as they are needed, as each one slows NumPy a little."""
        return self._axes.setdefault(name, -2 - len(self._axes))

    def along(self, name: str, rows: Any) -> Any:
        """An (items, members) array, with its items moved to the axis of the list `name`."""
        return rows.reshape(len(rows), *(1,) * (-2 - self.axis(name)), rows.shape[-1])

    def rows(self, data: Any, items: int) -> Any:
        """The other way: what varies over at most one list, as (items, members)."""
        flat = data.reshape(-1, data.shape[-1]) if data.ndim > 2 else data
        return _spread(np.asarray(flat), (items, len(self.table)))

    def varies(self, name: str, data: Any) -> bool:
        axis = self.axis(name)
        return bool(data.ndim >= -axis and data.shape[axis] > 1)

    def lengths(self, name: str) -> Any:
        return self.table.lengths[self.code.lists[name].path]

    def present(self, name: str) -> Any:
        """Which slots of a list or a fixed series hold an item. There is at least one slot."""
        if name not in self._present:
            if name in self.code.lists:
                lengths = self.lengths(name)
                slots = np.arange(max(1, int(lengths.max())), dtype=lengths.dtype)[:, None]
                held = slots < (lengths[:1] if _uniform(lengths) else lengths)
            else:
                held = np.ones((len(self.code.series[name].values), 1), dtype=bool)
            self._present[name] = self.along(name, held)
        return self._present[name]

    def unlisted(self, name: str) -> Masks:
        """The gap for members that do not say what the list holds."""
        if name not in self.code.lists:
            return {}
        if name not in self._unlisted:
            unknown, gap = self.lengths(name) < 0, Remark("missing", self.code.lists[name].path)
            self._unlisted[name] = {gap: unknown} if unknown.any() else {}
        return self._unlisted[name]

    def column(self, field: Field) -> Any:
        """A field as the members give it, with NaN where they do not."""
        if field.path not in self.table.columns:
            return NAN
        if field.path not in self._columns:
            column = self.table.columns[field.path]
            if field.items:
                column = column[: len(self.present(field.items.name))]
            # What all the members share is then worked out once, not once for each.
            column = column[..., :1] if _uniform(column) else column
            laid = self.along(field.items.name, column) if field.items else column
            self._columns[field.path] = laid
        return self._columns[field.path]

    def given(self, fields: Sequence[Field], each_item: bool) -> Value:
        """Whether any of the fields is given."""
        key = each_item, tuple([field.path for field in fields])
        if key not in self._given:
            found: Any = np.False_
            for field in fields:
                if field.items and not each_item:
                    found = found | (self.lengths(field.items.name) > 0)
                elif field.path in self.table.columns:
                    found = found | ~np.isnan(self.column(field))
            self._given[key] = known(condensed(found))
        return self._given[key]


def _spread(data: Any, shape: tuple[int, int]) -> Any:
    """As `np.broadcast_to`, in a fraction of its time."""
    sizes = (1, 1, *data.shape)[-2:]
    if (
        not data.flags.c_contiguous
        or sizes[0] not in (1, shape[0])
        or sizes[1] not in (1, shape[1])
    ):
        return np.broadcast_to(data, shape)
    strides = (sizes[0] > 1) * sizes[1] * data.itemsize, (sizes[1] > 1) * data.itemsize
    spread = np.ndarray(shape, data.dtype, data, 0, strides)
    spread.flags.writeable = False
    return spread


def _uniform(column: Any) -> bool:
    if column.shape[-1] == 1:
        return True
    first, last = column.flat[0], column.flat[column.shape[-1] - 1]
    if first != first:
        return bool(np.isnan(column).all())
    return bool(first == last and (column == column[..., :1]).all())
