"""Stages of stressing follow one another, and each has its cables."""

from collections.abc import Iterator

import numpy as np

from checker import limits
from checker.model.contradictions.columns import Columns, Fault, exceeds
from checker.model.strengths import CUBE
from checker.model.table import Array

_AGE, _FCI, _TOPPING = "stressing.age", "stressing.fci", "stressing.topping"
_CABLE, _PLATE = "tendons.stage", "anchorages.stage"
_CONVERSION = 0.6
"""A cylinder strength this near to one that is converted from a cube, in MPa, is the same one."""


def faults(m: Columns) -> Iterator[Fault]:
    if m.columns.keys().isdisjoint((_AGE, _FCI, _TOPPING, _CABLE, _PLATE)):
        return
    listed = _items(m, "stressing")
    count = (listed * np.arange(1, len(listed) + 1)[:, None]).max(axis=0)
    wrong = {
        "is only for post-tensioned members. Remove it, or correct system.": (
            m.among("system", "pre-tensioned")[0]
        ),
        "is not checked for a ring. Remove it, and give the strength of the first stage as "
        "concrete.fci.": m.among("kind", "ring")[0],
        f"has more than the {limits.STAGES} stages that a member may have. Join those that are "
        "close in age, at the earlier strength.": count > limits.STAGES,
    }
    for problem, where in wrong.items():
        rows = np.flatnonzero(where & (count > 0)).tolist()
        yield from ((row, "stressing", problem) for row in rows)
    yield from _membership(m, count)
    yield from _sequence(m)


def _items(m: Columns, path: str) -> Array:
    """Which items of a list each member gives."""
    given = [m.given(own) for own in m.columns if own.startswith(f"{path}.")]
    found = np.zeros((max(map(len, given), default=1), m.blank.shape[1]), dtype=bool)
    for own in given:
        found[: len(own)] |= own
    return found


def _padded(m: Columns, path: str, length: int) -> Array:
    return np.pad(m[path], ((0, length - len(m[path])), (0, 0)), constant_values=np.nan)


def _membership(m: Columns, count: Array) -> Iterator[Fault]:
    for path in (_CABLE, _PLATE):
        problem = "but the member has no stressing. List the stages there, or remove it."
        yield from m.faults((m[path] > 0) & (count == 0), path, problem)
        problem = "but stressing does not list that stage. Add it there, or correct the number."
        yield from m.faults((m[path] > count) & (count > 0), path, problem)

    cables, plates = _items(m, "tendons"), _items(m, "anchorages")
    unplaced = cables & np.isnan(_padded(m, _CABLE, len(cables))) & (count > 1)
    for item, row in np.argwhere(unplaced).tolist():
        yield row, m.key(_CABLE, item), "is missing. Say at which stage each cable is stressed."
    all_plates = ~(plates & np.isnan(_padded(m, _PLATE, len(plates)))).any(axis=0)
    for path, what, complete in (
        (_CABLE, "cable", ~unplaced.any(axis=0)),
        (_PLATE, "anchorage", all_plates & plates.any(axis=0)),
    ):
        for number in range(1, limits.STAGES + 1):
            empty = complete & (count > 1) & (count >= number) & ~(m[path] == number).any(axis=0)
            problem = f"has no {what} in stage {number}. Correct {path}, or remove the stage."
            yield from ((row, "stressing", problem) for row in np.flatnonzero(empty).tolist())


def _before(values: Array) -> Array:
    """The greatest value of any earlier stage."""
    return np.vstack([np.full_like(values[:1], np.nan), np.fmax.accumulate(values)[:-1]])


def _above(m: Columns, one: str, other: str, item: int | None = None) -> Array:
    """Whether a field, or one item of it, exceeds another by more than a cube's conversion."""
    own, converted = m[one], m.given(CUBE + one)
    if item is not None:
        own, converted = own[item], np.broadcast_to(converted, own.shape)[item]
    return exceeds(own, m[other] + _CONVERSION * (converted != m.given(CUBE + other)))


def _sequence(m: Columns) -> Iterator[Fault]:
    for path, member in ((_AGE, "losses.age"), (_FCI, "concrete.fci")):
        number = np.arange(len(m[path]))[:, None]
        falls = _above(m, member, path) & (number > 0) & (m[member] != m[path][0])
        for item in range(min(len(number), limits.STAGES)):
            falls |= _above(m, path, path, item) & (number > item)
        problem = "less than at an earlier stage. List the stages in the order of stressing."
        yield from m.faults(falls, path, problem)
        differs = _above(m, path, member) | _above(m, member, path)
        problem = f"but {member} is {{}}. Both are those of stage 1, so remove one."
        yield from m.faults((number == 0) & differs, path, problem, member)
    problem = "more than concrete.fck, {}. No more than the grade can be counted on."
    yield from m.faults(_above(m, _FCI, "concrete.fck"), _FCI, problem, "concrete.fck")

    hardened = m[_TOPPING] == 1
    problem = "but the member has no topping. Give topping, or remove this."
    yield from m.faults(hardened & ~_items(m, "topping").any(axis=0), _TOPPING, problem)
    problem = "but the topping had hardened at an earlier stage. Correct one of them."
    yield from m.faults((m[_TOPPING] == 0) & (_before(m[_TOPPING]) == 1), _TOPPING, problem)
    problem = (
        "but the first stage must be stressed on the bare unit. If every cable is stressed after "
        "the topping, give the two as one section."
    )
    yield from m.faults(hardened & (np.arange(len(hardened))[:, None] == 0), _TOPPING, problem)
