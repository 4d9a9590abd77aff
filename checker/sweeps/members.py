"""The members of a run, as columns that can be edited and checked again."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker import limits
from checker.editing.columns import Target, copies, gives, overwritten, without
from checker.engine.results import Group
from checker.errors import UsageError, quote, suggest
from checker.finished_run import Run
from checker.model.strengths import CUBE
from checker.model.table import SOFFIT, Array, MemberTable, RawColumn, RawTable
from checker.pipeline import CodeNames
from checker.search.trials import Bench

_LENGTHS = {"span": "length", "length": "span"}


@dataclass(frozen=True)
class Members:
    """Those that were read together. `positions` are theirs in the run."""

    raw: RawTable
    ids: list[str]
    positions: Array


def bench_of(run: Run) -> Bench:
    """With the run's rules and scope, and no waiver."""
    library, scope = run.library, run.scope
    return Bench(
        library.catalogue,
        CodeNames(library, scope.code),
        lambda table, name: scope.plan(library.code(name), table.columns),
        scope.strict,
        library.code_names[0],
    )


def members_of(run: Run, marks: Sequence[str] = ()) -> list[Members]:
    """In the run's order. With `marks`, only those."""
    ids = run.results.ids()
    if len(ids) > limits.SWEEP_CELLS:
        raise UsageError(
            f"There are {len(ids):,} members, which is over the limit of {limits.SWEEP_CELLS:,} "
            "for a sweep. Split the schedule."
        )
    known = set(ids.tolist())
    for mark in (mark for mark in marks if mark not in known):
        hint = suggest(mark, ids[:5000].tolist())
        raise UsageError(f"No valid member has the id {quote(mark)}.{hint}")
    tables: dict[int, list[Group]] = defaultdict(list)
    for group in run.results.groups:
        tables[id(group.table.written)].append(group)
    return [some for groups in tables.values() for some in _chosen(groups, ids, marks)]


def _chosen(groups: Sequence[Group], ids: Array, marks: Sequence[str]) -> Iterator[Members]:
    positions = np.sort(np.concatenate([group.positions for group in groups]))
    rows = np.sort(np.concatenate([group.table.rows for group in groups]))
    if marks:
        wanted = np.isin(ids[positions], list(marks))
        positions, rows = positions[wanted], rows[wanted]
    assert groups[0].table.written
    if len(rows):
        yield Members(copies(groups[0].table.written.raw, rows), ids[positions].tolist(), positions)


def stored(table: MemberTable, size: int, path: str, item: int | None = None) -> Array:
    """One column for all `size` rows that were validated, with NaN for any that was refused."""
    found = np.full(size, np.nan)
    if path in table.columns and (item or 0) < len(column := np.atleast_2d(table.columns[path])):
        found[table.rows] = column[item or 0]
    return found


def present_values(table: MemberTable, size: int, target: Target) -> Array:
    """In the field's unit; NaN where it is not given."""
    field = target.field
    value = stored(table, size, field.path, target.item)
    if target.from_soffit:
        soffit = stored(table, size, field.path + SOFFIT, target.item)
        value = np.where(np.isnan(soffit), stored(table, size, "section.depth"), soffit) - value
    if target.cube:
        value = np.fmax(value, stored(table, size, CUBE + field.path, target.item))
    return np.asarray(value / field.factor)


def only_item(target: Target, table: MemberTable, ids: Sequence[str]) -> Target:
    """A list's field may be named with no number if no member has a second item."""
    items = target.field.items
    if items is None or target.item is not None:
        return target
    first = replace(target, item=0)
    if len(several := np.flatnonzero(table.lengths[items.path] > 1)):
        raise UsageError(
            f"{target.key} cannot vary as one number: {ids[table.rows[several[0]]]} has several "
            f"items in {items.path}. Name one, as in {first.key}."
        )
    return first


def untied(raw: RawTable, target: Target, bench: Bench) -> RawTable:
    """Ready for a new span or overall length: the overhangs stay, and the other follows."""
    own = {field.built_in: field for field in bench.catalogue.fields.values()}
    if target.field.built_in not in _LENGTHS:
        return raw
    other, overhang = own[_LENGTHS[target.field.built_in]], own["support.overhang"]

    def is_other(column: RawColumn) -> bool:
        return column.path == other.path

    if not (rows := gives(raw, is_other)).any():
        return raw
    table = bench.read(raw)[0]
    rows &= np.isin(np.arange(raw.size), table.rows)
    kept = np.where(rows, stored(table, raw.size, overhang.path), np.nan)
    return overwritten(without(raw, rows, is_other), [Target(overhang).column(kept)])


def is_length(target: Target) -> bool:
    return target.field.built_in in _LENGTHS
