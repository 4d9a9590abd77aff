"""Run rules over member tables, and hold the findings by column."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import compress
from typing import Any

import numpy as np

from checker import workers
from checker.engine.batches import batches
from checker.engine.evaluator import Evaluator
from checker.engine.findings import Finding, Member, Waiver
from checker.engine.judging import (
    FAIL,
    LIMIT_STANDING,
    UNCHECKED,
    WAIVED,
    Block,
    by_severity,
    judge,
)
from checker.engine.listing import Listing, joined, rows_of
from checker.engine.open_clauses import OpenClauses, open_clauses
from checker.language.syntax import Node
from checker.model.table import OUTSIDE, Array, MemberTable
from checker.packs.code import Code
from checker.packs.definitions import Rule

VERDICTS = ("pass", "incomplete", "fail")

_OBJECTS_AT_ONCE = 2_000
_LISTED_AT_ONCE = 10_000
_WORTH_SHARING = 500_000
"""Members times rules. With less to do, two workers take longer than one."""


@dataclass(frozen=True)
class Plan:
    """What to check under one code. `uncovered` has, for each topic, the test that it is so."""

    code: Code
    rules: Sequence[Rule]
    uncovered: dict[str, Node] = field(default_factory=dict)
    outside: Sequence[Rule] = ()
    """All that is asked of a member whose kind the rules are not written for."""


@dataclass(frozen=True)
class Group:
    """Members of one code that were evaluated together. `positions` rise, and index the run."""

    code: Code
    rules: Sequence[Rule]
    table: MemberTable
    positions: Array
    blocks: list[Block]
    uncovered: dict[str, Array]

    @cached_property
    def open_clauses(self) -> OpenClauses:
        """No verdict rests on them, so they are worked out only for a report that states them."""
        return open_clauses(self.code, {rule.id for rule in self.rules}, self.table)


def evaluate(code: Code, rules: Sequence[Rule], table: MemberTable) -> list[Block]:
    return _judged(Plan(code, rules), table)[0]


def _judged(plan: Plan, table: MemberTable) -> tuple[list[Block], dict[str, Array]]:
    evaluator = Evaluator(plan.code, table)
    with np.errstate(all="ignore"):
        judged = (block for rule in plan.rules if (block := judge(evaluator, rule)))
        blocks = [each for block in judged for each in by_severity(evaluator, block)]
        uncovered = {
            topic: np.broadcast_to(~evaluator.truth(test).known_to_be(False), len(table))
            for topic, test in plan.uncovered.items()
        }
    return blocks, uncovered


def _parted(table: MemberTable, planned: Callable[[str], Plan]) -> Iterator[tuple[Plan, Array]]:
    """The rows of each batch, and what to check in them."""
    for number, name in enumerate(table.code_names):
        if len(rows := np.flatnonzero(table.codes == number)):
            plan = planned(name)
            if OUTSIDE in table.columns:
                other = table.columns[OUTSIDE][rows] == 1
                if other.any():
                    yield Plan(plan.code, plan.outside), rows[other]
                if not len(rows := rows[~other]):
                    continue
            yield from ((plan, some) for some in batches(plan.code, plan.rules, table, rows))


@dataclass
class Results:
    """Every finding of a run. With `strict`, a warning counts as an error."""

    strict: bool = False
    size: int = 0
    groups: list[Group] = field(default_factory=list)
    waivers: dict[tuple[int, str, int | None], Waiver] = field(default_factory=dict)
    job: str | None = None
    _verdicts: Array | None = None
    advice: dict[int, Any] = field(default_factory=dict)
    """The remedies that have been sought, by the member's position."""

    def add(self, table: MemberTable, planned: Callable[[str], Plan]) -> None:
        """Check more members. `planned` says what to check under the code of that name."""
        parts = [(plan, table.take(rows), rows) for plan, rows in _parted(table, planned)]
        jobs = [partial(_judged, plan, some) for plan, some, _ in parts]
        if sum(len(rows) * len(plan.rules) for plan, _, rows in parts) > _WORTH_SHARING:
            rules = {rule for plan, _, _ in parts for rule in plan.rules}
            milder = (rule.as_warning for rule in rules if rule.warns_when)
            found = workers.side_by_side(jobs, [*rules, *milder], threads=True)
        else:
            found = [job() for job in jobs]
        for (plan, some, rows), judged in zip(parts, found, strict=True):
            self.groups.append(Group(plan.code, plan.rules, some, rows + self.size, *judged))
        self.size += len(table)
        self._verdicts = None

    def counts(self, severity: str) -> bool:
        """Whether findings of this severity decide a verdict."""
        return self.strict or severity == "error"

    @property
    def verdicts(self) -> Array:
        """Each member's position in VERDICTS."""
        if self._verdicts is None:
            self._verdicts = np.empty(self.size, dtype=np.int8)
            for group in self.groups:
                worst = np.zeros(len(group.table), dtype=np.int8)
                evaluated = np.zeros(len(group.table), dtype=bool)
                for block in group.blocks:
                    evaluated |= block.evaluated.any(axis=0)
                    if self.counts(block.rule.severity):
                        worst = np.maximum(worst, block.status.max(axis=0))
                not_passed = (worst >= UNCHECKED) | ~evaluated
                self._verdicts[group.positions] = not_passed.view(np.int8) + (worst == FAIL)
        return self._verdicts

    @property
    def evaluated(self) -> Array:
        """For each member, whether any rule was evaluated. One that passes or fails has been."""
        found = self.verdicts != VERDICTS.index("incomplete")
        for group in self.groups:
            rows = np.flatnonzero(~found[group.positions])
            for block in group.blocks if len(rows) else ():
                found[group.positions[rows]] |= block.evaluated[:, rows].any(axis=0)
        return np.asarray(found)

    def ids(self) -> Array:
        ids = np.empty(self.size, dtype=object)
        for group in self.groups:
            ids[group.positions] = group.table.ids
        return ids

    def having(self, *statuses: int) -> Array:
        """The positions of the members that have a finding with one of these statuses."""
        found = np.zeros(self.size, dtype=bool)
        for group in self.groups:
            for block in group.blocks:
                for status in statuses:
                    found[group.positions] |= (block.status == status).any(axis=0)
        return np.flatnonzero(found)

    def urgency(self) -> Array:
        """Each member's greatest urgency among what decides its verdict, fixed limits met apart."""
        found = np.full(self.size, -np.inf)
        for group in self.groups:
            ranks = [
                np.where(b.standing() > LIMIT_STANDING, b.urgency(), -np.inf).max(axis=0)
                for b in group.blocks
                if self.counts(b.rule.severity)
            ]
            if ranks:
                found[group.positions] = np.maximum.reduce(ranks)
        return found

    def locate(self, position: int) -> tuple[Group, int]:
        """A member's group, and its row there."""
        for group in self.groups:
            row = int(np.searchsorted(group.positions, position))
            if row < len(group.positions) and group.positions[row] == position:
                return group, row
        raise IndexError(position)

    def waive(self, position: int, finding: Finding, waiver: Waiver) -> None:
        group, row = self.locate(position)
        rules = [(block.rule.id, block.rule.severity) for block in group.blocks]
        at = rules.index((finding.rule, finding.severity))
        block = group.blocks[at]
        if not block.status.flags.writeable:
            block = group.blocks[at] = replace(block, status=block.status.copy())
        covered = (block.item[:, row] == (finding.item or 0)) & (block.status[:, row] == FAIL)
        block.status[covered, row] = WAIVED
        self.waivers[position, finding.rule, finding.item] = waiver
        self._verdicts = None

    def members(
        self, positions: Array | Sequence[int] | None = None, *, clauses: bool = False
    ) -> Iterator[Member]:
        """All members, or those asked for in that order; a few at a time, so reports stream.

        Only with `clauses` is their `clauses_not_checked` filled in.
        """
        for listing in self.listings(positions, _OBJECTS_AT_ONCE, clauses=clauses):
            yield from listing.whole()

    def listings(
        self,
        positions: Array | Sequence[int] | None = None,
        size: int = _LISTED_AT_ONCE,
        *,
        clauses: bool = False,
    ) -> Iterator[Listing]:
        """The same by column, `size` members at a time."""
        wanted = np.arange(self.size) if positions is None else np.asarray(positions, dtype=np.intp)
        for start in range(0, len(wanted), size):
            yield self._listing(wanted[start : start + size], clauses)

    def _listing(self, positions: Array, clauses: bool) -> Listing:
        members: dict[int, Member] = {}
        pieces = []
        for group in self.groups:
            rows = np.searchsorted(group.positions, positions).clip(max=len(group.positions) - 1)
            places = np.flatnonzero(group.positions[rows] == positions)
            if len(rows := rows[places]):
                own = self._members_of(group, rows, clauses)
                members.update(zip(places.tolist(), own, strict=True))
                for block in group.blocks:
                    found = rows_of(group.code, block, rows, partial(self._waiver, group, block))
                    pieces.append(replace(found, owner=places[found.owner]))
        return Listing([members[at] for at in range(len(positions))], joined(pieces), self.strict)

    def _waiver(self, group: Group, block: Block, row: int, item: int | None) -> Waiver:
        return self.waivers[int(group.positions[row]), block.rule.id, item]

    def _members_of(self, group: Group, rows: Array, clauses: bool) -> Iterator[Member]:
        table, positions = group.table, group.positions[rows]
        masks = [mask[rows].tolist() for mask in group.uncovered.values()]
        columns = (rows.tolist(), positions.tolist(), self.verdicts[positions].tolist())
        numbers = group.open_clauses.numbers(rows) if clauses else [()] * len(rows)
        for own, row, position, verdict, *uncovered in zip(numbers, *columns, *masks, strict=True):
            who = table.ids[row], group.code.name, table.source(row)
            topics = tuple(compress(group.uncovered, uncovered))
            yield Member(*who, VERDICTS[verdict], (), position, topics, None, own, self.job)
