"""Look up a table for a whole column of arguments."""

from typing import Any

import numpy as np

from checker.engine.values import Value, derived, with_gap
from checker.mechanics.columns import at_most, equal, total
from checker.model import units
from checker.packs.definitions import Axis, Remark, Table

_Step = tuple[Any, Any]
"""A position along one axis; and the share of the way to the next, if that axis is interpolated."""


def look_up(table: Table, args: list[Value], choices: list[tuple[str, ...]]) -> Value:
    """`choices` are those of the field given for each axis with keys."""
    result = derived(np.float64(0), *args, finite=True)
    steps: list[_Step] = []
    absent = Remark("reason", f"The table has no value for this member: {table.title}.")
    for axis, arg, options in zip(table.axes, args, choices, strict=True):
        x = arg.data
        if not np.isfinite(x).all():
            x = np.nan_to_num(x)
        if axis.keys:
            positions = np.array([axis.keys.index(o) if o in axis.keys else -1 for o in options])
            index = positions[x.astype(np.intp)]
            result = with_gap(result, absent, index < 0)
            steps.append((np.maximum(index, 0), None))
            continue
        result = _within_ends(result, table, axis, x)
        points = axis.points
        if axis.interpolate == "linear":
            if axis is table.axes[-1] and (line := _one_line(table, steps)) is not None:
                return Value(np.interp(x, points, line), result.gaps, result.notes, True)
            steps.append(_between(points, x))
            continue
        index = np.searchsorted(points - np.abs(points) * units.TOLERANCE, x, "right") - 1
        index = np.maximum(index, 0)
        if axis.interpolate == "exact":
            result = with_gap(
                result, absent, ~equal(np.clip(x, points[0], points[-1]), points[index])
            )
        steps.append((index, None))
    data = _blend(table, steps)
    return with_gap(Value(data, result.gaps, result.notes, True), absent, np.isnan(data))


def _within_ends(result: Value, table: Table, axis: Axis, x: Any) -> Value:
    low, high = axis.points[0], axis.points[-1]
    for clamps, side, end in ((axis.clamp_below, "below", low), (axis.clamp_above, "above", high)):
        if not clamps and not (x.min() >= low if side == "below" else x.max() <= high):
            limit = units.amount(end / axis.unit.factor, axis.unit.name)
            reason = Remark(
                "reason", f"{axis.name} is {side} {limit}, outside the table: {table.title}."
            )
            result = with_gap(
                result, reason, ~(at_most(low, x) if side == "below" else at_most(x, high))
            )
    return result


def _between(points: Any, x: Any) -> _Step:
    position = np.interp(x, points, np.arange(len(points)))
    index = np.minimum(position.astype(np.intp), len(points) - 2)
    return index, position - index


def _one_line(table: Table, steps: list[_Step]) -> Any:
    """The values along the last axis, if all are read from the same place on the others."""
    if any(np.size(index) > 1 for index, _ in steps) or np.isnan(table.values).any():
        return None
    every = np.arange(table.values.shape[-1])
    return _blend(table, [*steps, (every, None)]).ravel()


def _blend(table: Table, steps: list[_Step]) -> Any:
    cells, has_holes = table.values.ravel(), bool(np.isnan(table.values).any())
    strides = np.cumprod([1, *table.values.shape[:0:-1]])[::-1]
    corner = total(index * stride for (index, _), stride in zip(steps, strides, strict=True))
    lines = [(s, w, 1 - w) for (_, w), s in zip(steps, strides, strict=True) if w is not None]
    return _blended(cells, corner, lines, has_holes)


def _blended(cells: Any, corner: Any, lines: list[tuple[Any, Any, Any]], has_holes: bool) -> Any:
    """Each of the `lines` is an axis: its stride, the weight of the next cell and of this one."""
    if not lines:
        return cells.take(corner)
    (stride, weight, rest), *others = lines
    near = _blended(cells, corner, others, has_holes) * rest
    far = _blended(cells[stride:], corner, others, has_holes) * weight
    if has_holes:
        # An empty cell beside the point asked for must not spoil it.
        near, far = np.where(rest == 0, 0, near), np.where(weight == 0, 0, far)
    return near + far
