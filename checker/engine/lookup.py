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
            steps.append(_between(points, x))
            continue
        index = np.searchsorted(points - np.abs(points) * units.TOLERANCE, x, "right") - 1
        index = np.maximum(index, 0)
        if axis.interpolate == "exact":
            result = with_gap(
                result, absent, ~equal(np.clip(x, points[0], points[-1]), points[index])
            )
        steps.append((index, None))
    data = _blend(table.values, steps)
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


def _blend(values: Any, steps: list[_Step]) -> Any:
    """Axis by axis, from the first. One that all read at the same place is done in the table."""
    has_holes = bool(np.isnan(values).any())
    while len(steps) > 1 and np.size(steps[0][0]) == 1:
        (index, weight), *steps = steps
        size, rest = values[0].size, values.shape[1:]
        lines = [] if weight is None else [(size, weight.item(), 1 - weight.item())]
        corner = index.item() * size + np.arange(size)
        values = _blended(values.ravel(), corner, lines, has_holes).reshape(rest)
    strides = np.cumprod([1, *values.shape[:0:-1]])[::-1]
    pairs = list(zip(steps, strides, strict=True))
    corner = total(index * stride if stride > 1 else index for (index, _), stride in pairs)
    lines = [(stride, w, 1 - w) for (_, w), stride in pairs if w is not None]
    return _blended(values.ravel(), corner, lines, has_holes)


def _blended(cells: Any, corner: Any, lines: list[tuple[Any, Any, Any]], has_holes: bool) -> Any:
    """Each of the `lines` is an axis: its stride, the weight of the next cell and of this one."""
    if not lines:
        return cells.take(corner)
    *others, (stride, weight, rest) = lines
    near = _blended(cells, corner, others, has_holes) * rest
    far = _blended(cells[stride:], corner, others, has_holes) * weight
    if has_holes:
        # An empty cell beside the point asked for must not spoil it.
        near, far = np.where(rest == 0, 0, near), np.where(weight == 0, 0, far)
    return near + far
