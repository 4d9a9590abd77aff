"""Apply one rule to a table of members."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from checker.engine.evaluator import Evaluator
from checker.engine.values import NAN, Masks, Value, derived, known, union, within
from checker.mechanics.columns import anywhere, at_most, everywhere
from checker.model.table import Array
from checker.model.units import TOLERANCE
from checker.packs.definitions import Along, Rule

STATUSES = ("not-applicable", "pass", "waived", "unchecked", "fail")
NOT_APPLICABLE, PASS, WAIVED, UNCHECKED, FAIL = range(len(STATUSES))
LIMIT_STANDING = 1

# No relative tolerance helps at a limit of zero, which rounding alone can cross.
_ROUNDING = 1e-12
_APART = 0.001
"""A station gets a finding of its own only if it is worse than the named parts by this share."""


@dataclass(frozen=True)
class Block:
    """One rule's findings for some members. Every array and mask is (parts, members).

    `demand` and `capacity` are in N and mm, and mean something only where the status is pass,
    fail or waived. `item` is the position in the rule's list; `label` is a series item's label.
    """

    rule: Rule
    status: Array
    demand: Array
    capacity: Array
    gaps: Masks
    notes: Masks
    item: Array
    label: Array | None = None
    shown: dict[str, Array] = field(default_factory=dict)
    whole: Array | None = None
    """What the figures in `shown` are a share of."""

    @property
    def evaluated(self) -> Array:
        return np.asarray((self.status != NOT_APPLICABLE) & (self.status != UNCHECKED))

    def utilisation(self) -> Array:
        """NaN where there is none."""
        with np.errstate(all="ignore"):
            ratio = self.demand / self.capacity
        return np.where(self.evaluated & (self.capacity > 0) & np.isfinite(ratio), ratio, np.nan)

    @property
    def failed(self) -> Array:
        return np.asarray((self.status == FAIL) | (self.status == WAIVED))

    def urgency(self) -> Array:
        """As `Finding.urgency`."""
        utilisation = self.utilisation()
        return np.where(np.isnan(utilisation), np.where(self.failed, np.inf, -np.inf), utilisation)

    def standing(self) -> Array:
        """Which findings govern: a failure, a waived one, a pass on capacity, a pass on a limit."""
        order = np.zeros(len(STATUSES), dtype=np.int8)
        order[[FAIL, WAIVED, PASS]] = 4, 3, LIMIT_STANDING + (not self.rule.fixed_limit)
        return np.asarray(order[self.status])

    def at(self, slots: Array, members: Array) -> "Block":
        """Some findings, one after another."""

        def picked(data: Array) -> Array:
            if data.strides[1] == 0:
                return np.asarray(data[slots, 0]) if data.size else data[slots, members]
            return np.asarray(data[0].take(members) if len(data) == 1 else data[slots, members])

        return _each(self, picked)


def judge(evaluator: Evaluator, rule: Rule) -> Block | None:
    """The rule's findings; None if it applies to no member."""
    if not rule.along:
        return _judge(evaluator, rule)
    found = [(along, search(evaluator, along)) for along in rule.along]
    searched = [
        (along, replace(block, rule=rule, item=np.full_like(block.item, along.item)))
        for along, block in found
        if block
    ]
    if rule.for_each is None:
        return searched[0][1] if searched else None
    own = _judge(evaluator, rule)
    blocks = [own, *(_if_worse(own, along, block) for along, block in searched)] if own else []
    return _stacked([block for block in blocks if block]) if own else None


def by_severity(evaluator: Evaluator, block: Block) -> list[Block]:
    """The block; and apart from it, under the same id, the failures that are only warnings."""
    rule = block.rule
    if rule.warns_when is None:
        return [block]
    mild = (block.status == FAIL) & evaluator.truth(rule.warns_when).known_to_be(True)
    if not mild.any():
        return [block]
    return [
        replace(block, status=block.status * ~mild),
        replace(block, rule=rule.as_warning, status=block.status * mild, gaps={}),
    ]


def search(evaluator: Evaluator, along: Along) -> Block | None:
    """The finding at the governing station, whose position among the stations is its `item`."""
    return _judge(evaluator, along.rule, central=True)


def _judge(evaluator: Evaluator, rule: Rule, central: bool = False) -> Block | None:
    over = rule.for_each
    when = evaluator.truth(rule.when) if rule.when else known(np.True_)
    applies = ~when.known_to_be(False)
    if not anywhere(applies):
        return None
    slots, unlisted = 1, {}
    if over:
        present, unlisted = evaluator.present(over), evaluator.axes.unlisted(over)
        slots = len(present)
        for mask in unlisted.values():
            # A member whose list is unknown gets one finding, in the first slot, that says so.
            first = evaluator.axes.along(over, np.arange(slots)[:, None] == 0)
            present = present | (first & mask)
        # The spare slots of a placed series repeat its last item, and so are never the worst.
        if not (rule.worst_only and evaluator.code.is_placed(over)):
            applies = present if everywhere(applies) else applies & present
    if not anywhere(applies):
        return None

    def grid(data: Any) -> Array:
        return np.asarray(evaluator.axes.rows(data, slots))

    def figures(value: Value) -> Array:
        return grid(np.where(value.unknown, np.nan, value.data) if value.gaps else value.data)

    demand, capacity, holds = _compare(evaluator, rule)
    gaps = union([when.gaps, within(holds.gaps, ~when.unknown)])
    for remark, mask in unlisted.items():
        prefix = f"{remark.text}."
        own = {r: m for r, m in gaps.items() if r.text.startswith(prefix)}
        gaps = union(
            [{r: m for r, m in gaps.items() if r not in own}, within(own, ~mask), unlisted]
        )
    gaps = within(gaps, applies)
    # Arithmetic on small integers is several times faster than np.where.
    status = np.int8(FAIL) - holds.data * np.int8(FAIL - PASS)
    if gaps:
        unknown = Value(NAN, gaps, {}).unknown
        status = status * ~unknown + unknown * np.int8(UNCHECKED)
    name = evaluator.code.series[over].label if over in evaluator.code.series else None
    label = evaluator.code.lookup(name) if name else None
    stated = rule.shows if rule.always_shows or (status == FAIL).any() else {}
    block = Block(
        rule,
        grid(status if everywhere(applies) else status * applies),
        grid(demand),
        grid(capacity),
        {remark: grid(mask) for remark, mask in gaps.items()},
        {remark: grid(mask) for remark, mask in union([when.notes, holds.notes]).items()},
        grid(np.arange(slots, dtype=np.int16)[:, None]),
        figures(evaluator(label)) if label else None,
        {name: figures(evaluator.sound(node)) for name, node in stated.items()},
        figures(evaluator.sound(rule.share_of)) if rule.share_of else None,
    )
    if not rule.worst_only:
        return block
    return _worst(block, evaluator.placed(over).off_centre if central and over else None)


def _compare(evaluator: Evaluator, rule: Rule) -> tuple[Any, Any, Value]:
    if rule.require:
        return NAN, NAN, evaluator.truth(rule.require)
    assert rule.demand and rule.capacity
    demand, capacity = evaluator.sound(rule.demand), evaluator.sound(rule.capacity)
    holds = at_most(demand.data, capacity.data, _ROUNDING)
    return demand.data, capacity.data, derived(holds, demand, capacity)


def _score(block: Block) -> Array:
    """How near its limit each finding is. With no capacity at all, the greatest demand governs."""
    score = block.demand / block.capacity
    if not (block.capacity > 0).all():
        score = np.where(block.capacity > 0, score, (block.demand - block.capacity) * 1e100)
    if block.gaps or block.rule.require:
        score = np.where(block.evaluated & ~np.isnan(score), score, 0)
    return np.asarray(score)


def _worst(block: Block, off_centre: Array | None) -> Block:
    """Only each member's governing item: a failure, else an unchecked one, else the tightest.

    Of equals, it is the first or, given `off_centre`, the one nearest the middle.
    """
    items, members = block.status.shape
    score, status = _score(block), block.status
    if not (worst := status == status.max(axis=0)).all():
        score = np.where(worst, score, -np.inf)
    best = score.max(axis=0)
    equals = score >= best - np.abs(best) * TOLERANCE
    if off_centre is not None:
        away = np.where(equals, off_centre, np.inf)
        equals = away == away.min(axis=0)
    # This finds the first several times faster than argmax does, down the first axis.
    left = (equals * np.arange(items, 0, -1, dtype=np.int16)[:, None]).max(axis=0)
    index = (items - left.astype(np.intp)) % items
    flat = index * members + np.arange(members)

    def picked(data: Array) -> Array:
        if data.strides[0] == 0:
            return data[:1].copy()
        taken: Array = data[:, 0].take(index) if data.strides[1] == 0 else data.take(flat)
        return taken[None]

    return _each(block, picked)


def _each(block: Block, change: Callable[[Array], Array]) -> Block:
    return Block(
        block.rule,
        change(block.status),
        change(block.demand),
        change(block.capacity),
        gaps={remark: change(mask) for remark, mask in block.gaps.items()},
        notes={remark: change(mask) for remark, mask in block.notes.items()},
        item=change(block.item),
        label=None if block.label is None else change(block.label),
        shown={name: change(data) for name, data in block.shown.items()},
        whole=None if block.whole is None else change(block.whole),
    )


def _if_worse(own: Block, along: Along, found: Block) -> Block | None:
    """A station's finding, where it tells something that the rule's own parts do not."""
    named, score = _score(own), _score(found)
    margin = np.abs(score) * _APART + _ROUNDING
    same = own.status == found.status
    tells = ((own.status < found.status) | (same & (named < score - margin))).all(axis=0)
    # A failure of one fibre is not hidden by a greater failure of the other.
    repeats = (same & (np.abs(named - score) <= margin)).any(axis=0)
    tells |= (found.status[0] == FAIL) & (own.status[along.beside] != FAIL) & ~repeats
    if not (tells := tells & (found.status[0] != NOT_APPLICABLE)).any():
        return None
    return replace(found, status=found.status * tells, gaps=within(found.gaps, tells))


def _stacked(blocks: list[Block]) -> Block:
    if len(blocks) == 1:
        return blocks[0]

    def rows(arrays: list[Array | None], fill: Any) -> Array:
        pairs = zip(arrays, blocks, strict=True)
        return np.concatenate([np.full(b.status.shape, fill) if a is None else a for a, b in pairs])

    def keyed(each: list[dict[Any, Array]], fill: Any) -> dict[Any, Array]:
        keys = dict.fromkeys(key for arrays in each for key in arrays)
        return {key: rows([arrays.get(key) for arrays in each], fill) for key in keys}

    return Block(
        blocks[0].rule,
        np.concatenate([block.status for block in blocks]),
        np.concatenate([block.demand for block in blocks]),
        np.concatenate([block.capacity for block in blocks]),
        keyed([block.gaps for block in blocks], False),
        keyed([block.notes for block in blocks], False),
        np.concatenate([block.item for block in blocks]),
        rows([block.label for block in blocks], np.nan),
        keyed([block.shown for block in blocks], np.nan),
    )
