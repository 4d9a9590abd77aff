"""The operations that can have an answer although part of what they are given is unknown."""

from typing import Any

import numpy as np

from checker.engine.context import Context
from checker.engine.values import NAN, Masks, Value, union, within
from checker.language.syntax import Node
from checker.mechanics.columns import anywhere, everywhere


def logic(evaluator: Context, node: Node) -> Value:
    """One operand known to be false settles `and`, whatever else is missing; so for `or`."""
    deciding = node.op == "or"
    settled: Any = np.False_
    gaps, notes = [], []
    for arg in node.args:
        value = evaluator.truth(arg)
        if value.notes:
            notes.append(within(value.notes, ~settled))
        if value.gaps:
            gaps.append(value.gaps)
        elif value.data.size == 1:
            if bool(value.data) != deciding:
                continue
            return Value(np.True_ if deciding else np.False_, {}, union(notes), True)
        own = value.known_to_be(deciding)
        settled = own if settled is np.False_ else settled | own
        if everywhere(settled):
            return Value(np.True_ if deciding else np.False_, {}, union(notes), True)
    if settled is np.False_:
        return Value(np.False_ if deciding else np.True_, union(gaps), union(notes), True)
    unsettled = ~settled
    data = settled if deciding else unsettled
    return Value(data, within(union(gaps), unsettled), union(notes), True)


def cases(evaluator: Context, node: Node) -> Value:
    """Only the branch taken counts, and one that nobody takes is not evaluated."""
    remaining: Any = np.True_
    gaps: list[Masks] = []
    notes: list[Masks] = []
    branches: list[tuple[Any, Value]] = []
    args = node.args
    for at in range(0, len(args), 2):
        taken, branch = remaining, args[at]
        if at + 1 < len(args):
            test, branch = evaluator.truth(args[at]), args[at + 1]
            if test.notes:
                notes.append(within(test.notes, remaining))
            if test.gaps or test.data.size > 1:
                gaps.append(within(test.gaps, remaining))
                taken = _both(test.known_to_be(True), remaining)
                remaining = _both(test.known_to_be(False), remaining)
            elif test.data:
                remaining = np.False_
            else:
                continue
        if taken is np.True_ or anywhere(taken):
            value = evaluator.truth(branch) if node.kind == "truth" else evaluator(branch)
            if taken is np.True_ and not notes and not any(gaps) and branch.op != "unknown":
                return value
            gaps.append(within(value.gaps, taken))
            notes.append(within(value.notes, taken))
            branches += [(taken, value)] * (branch.op != "unknown")
        if not anywhere(remaining):
            break
    data = branches[-1][1].data if branches else (np.False_ if node.kind == "truth" else NAN)
    for taken, value in branches[:-1]:
        data = np.where(taken, value.data, data)
    return Value(data, union(gaps), union(notes), all(value.finite for _, value in branches))


def _both(mask: Any, other: Any) -> Any:
    """NumPy is slow to combine a column of truths with a single one."""
    return mask if other is np.True_ else mask & other
