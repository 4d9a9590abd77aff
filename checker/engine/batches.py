"""Part a table into batches of like members, each of which fits in a bounded amount of memory.

A batch works out every branch that any of its members takes, on arrays as wide as its longest
list. So members are grouped by the analysis that they need, as far as that pays for a batch.
"""

from collections.abc import Iterator, Sequence
from math import ceil, prod

import numpy as np

from checker.model import derived
from checker.model.spans import of_spans
from checker.model.table import Array, MemberTable
from checker.packs.code import Code
from checker.packs.definitions import Rule

_MEMBERS_AT_ONCE = 65_536
_WITH_STATIONS_AT_ONCE = 8_192
"""More would leave the processor's cache, and give the workers too few batches to share."""
_VALUES_AT_ONCE = 1_200_000
_BATCH = 60_000
"""What a batch costs before it has any members. The unit is one plain member at one station."""
_PLAIN_STATIONS = 14

# For what a member has: the stations that each adds, and the per cent more work at each station.
_LISTS = {
    "tendons": (2, 12),
    "reinforcement": (0, 20),
    "section.layers": (0, 2),
    "loads.points": (2, 4),
    "loads.patches": (2, 8),
    "loads.vehicles": (0, 150),
    "stressing": (0, 60),
    "envelope": (2, 10),
    "openings": (11, 60),
    "shear_zones": (2, 3),
    "anchorages": (0, 2),
    "end_zone.links": (0, 1),
    "end_zone.group_links": (0, 1),
}
_GIVEN = {
    "topping.depth": (0, 60),
    "actions.Tu": (0, 80),
    "loads.eccentricity": (0, 80),
    "loads.on_ledge": (0, 20),
    "ledge_links.diameter": (0, 20),
    "actions.Mu": (0, 10),
    "handling.lift_at": (1, 15),
    "tendons.end_depth": (4, 40),
    "tendons.profile": (60, 60),
    "tendons.ordinates": (100, 60),
    "tendons.debonded": (4, 10),
    "section.voids.count": (0, 30),
    "section.outline": (0, 150),
    "tendons.across": (0, 100),
    "section.voids.height": (0, 30),
    "section.area": (0, 20),
    "dap.height": (6, 10),
    "end_block.length": (6, 80),
    "crack_width": (0, 30),
}
_L_BEAM = derived.FIELDS["section.shape"]["choices"].index("l")
_EACH_SYSTEM = (2, 20)
_UNSYMMETRICAL = (36, 10)
_HOGGING = (24, 60)
_EACH_SPAN = (30, 0)
_VALUES_OF_A_SPAN = 200
"""Its stations, with an allowance for the many more arrays that a continuous member keeps."""


def batch_size(
    code: Code, rules: Sequence[Rule], table: MemberTable, rows: Array | None = None
) -> int:
    """How many members can be evaluated together."""
    scopes = {scope for rule in rules for scope in rule.scopes}
    sizes = {name: _longest(table.lengths[i.path], rows) for name, i in code.lists.items()}
    sizes |= {name: len(series.values) for name, series in code.series.items()}
    most = _MEMBERS_AT_ONCE
    for name in filter(code.is_placed, frozenset[str]().union(*scopes)):
        most = min(most, _WITH_STATIONS_AT_ONCE)
        lists = (min(spot.at.scope) for spot in code.layout(name).places if spot.at.scope)
        sizes[name] = 2 * sizes[name] + sum(sizes[over] for over in lists)
        if code.layout(name).spans and "spans" in table.columns:
            sizes[name] += _VALUES_OF_A_SPAN * int(_span_counts(table, rows).max(initial=0))
    widest = max((prod(sizes[name] for name in scope) for scope in scopes), default=1)
    return max(1, min(most, _VALUES_AT_ONCE // widest))


def _span_counts(table: MemberTable, rows: Array | None = None) -> Array:
    column = table.columns["spans"] if rows is None else table.columns["spans"].take(rows)
    return np.nan_to_num(of_spans(column, table.texts["spans"], len)).astype(np.int64)


def _longest(lengths: Array, rows: Array | None) -> int:
    most = int(lengths.max(initial=1))
    return most if most == 1 or rows is None else int(lengths.take(rows).max(initial=1))


def batches(code: Code, rules: Sequence[Rule], table: MemberTable, rows: Array) -> Iterator[Array]:
    """Some rows of one code."""
    searching = any(code.is_placed(name) for r in rules for scope in r.scopes for name in scope)
    own = table if len(rows) == len(table) else table.take(rows)
    for alike in map(rows.take, _alike(own, searching)):
        size = batch_size(code, rules, table, alike)
        yield from np.array_split(alike, ceil(len(alike) / size))


def _needs(table: MemberTable, searching: bool) -> Iterator[tuple[Array, tuple[int, int]]]:
    """How much of each thing every member has, and what one of it costs."""

    def column(path: str) -> Array:
        return table.columns[path] if path in table.columns else np.full(1, np.nan)

    def given(path: str) -> Array:
        return np.asarray(~np.isnan(np.atleast_2d(column(path))).all(axis=0))

    yield from ((column("system") == choice, _EACH_SYSTEM) for choice in (0, 1))
    for path, lengths in table.lengths.items():
        yield np.maximum(lengths, 0), _LISTS.get(path, (0, 2))
    if searching:
        yield column("section.shape") == _L_BEAM, (0, 150)
        yield from ((given(path), cost) for path, cost in _GIVEN.items())
        not_simple, depth = column("support.type") > 0, column("section.depth")
        overhang = np.fmax(column("support.overhang"), column("support.right_overhang"))
        yield not_simple | (overhang > depth), _HOGGING
        if "spans" in table.columns:
            yield _span_counts(table), _EACH_SPAN
        uneven = (
            "loads.points.at",
            "loads.vehicles.axles",
            "openings.at",
            "envelope.at",
            "loads.patches.from",
            "support.right_overhang",
            "losses.friction",
        )
        yield sum(map(given, uneven), not_simple) > 0, _UNSYMMETRICAL


def _alike(table: MemberTable, searching: bool) -> Iterator[Array]:
    """Split on whatever saves most, for as long as that is more than a batch costs."""
    needs = [(has, cost) for has, cost in _needs(table, searching) if has.any()]
    if not needs or len(table) == 1:
        yield np.arange(len(table))
        return
    key = np.zeros(len(table), dtype=np.int64)
    for has, _ in needs:
        if (has != has[0]).any():
            key = key * 1_000_003 + has
    _, first, kind, count = np.unique(key, True, True, True)
    kinds = np.array([np.broadcast_to(has, len(table))[first] for has, _ in needs]).T
    stations, work = np.array([cost for _, cost in needs]).T

    def cost(some: Array) -> float:
        most = kinds[some].max(axis=0)
        wide = _PLAIN_STATIONS + most @ stations if searching else 1
        return float(count[some].sum() * wide * (1 + most @ work / 100))

    pending, label = [np.arange(len(kinds))], np.zeros(len(kinds), dtype=np.intp)
    for number, some in enumerate(pending):
        splits = (has <= least for has in kinds[some].T for least in np.unique(has)[:-1])
        halves = ((some[mask], some[~mask]) for mask in splits)
        best = min(halves, key=lambda pair: cost(pair[0]) + cost(pair[1]), default=None)
        if best and cost(some) - cost(best[0]) - cost(best[1]) > _BATCH:
            pending += best
        label[some] = number
    labels = label[kind]
    yield from (np.flatnonzero(labels == number) for number in np.unique(label))
