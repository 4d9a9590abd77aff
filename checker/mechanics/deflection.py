"""Deflection, from the curvature at the stations. Each array is (stations, members)."""

from itertools import pairwise

import numpy as np

from checker.mechanics.columns import Column
from checker.mechanics.continuity import Spans, Within, pick
from checker.mechanics.stations import bulges
from checker.mechanics.tabulation import Tabulation

_STRETCHES = 8


def deflected(
    x: Column,
    curvature: Column,
    supports: list[Column],
    mirrored: Column,
    spans: Spans | None = None,
) -> Column:
    """Downward, from a sagging curvature. One support given twice is built in.

    Where the member is `mirrored`, the stations stop at its middle, which stays level. Each of
    the `spans` is measured from the line between its own supports.
    """
    steps = x[1:] - x[:-1]
    turns = curvature[:-1] + curvature[1:]
    turns /= 2
    turns -= bulges(x, curvature)
    turns *= steps
    slope = _running(turns)
    gains = curvature[:-1] - curvature[1:]
    gains *= steps / 12
    gains += slope[:-1]
    gains += turns / 2
    gains *= steps
    rise = _running(gains)
    left, right = (_nearest(x, support) for support in supports)

    def rise_at(station: Column, support: Column) -> Column:
        """At a dap the stations stop short of the support, and the member runs straight to it."""
        beyond = support - pick(x, station)
        return np.asarray(pick(rise, station) + pick(slope, station) * beyond)

    start, level = supports[0], rise_at(left, supports[0])
    chord = (rise_at(right, supports[1]) - level) / (supports[1] - start)
    tilt = np.where(mirrored, slope[-1], np.where(left == right, pick(slope, left), chord))
    line = level + tilt * (x - start)
    if spans:
        levels = np.array([rise_at(_nearest(x, support), support) for support in spans.supports])
        within = Within(spans, x)
        chords = within.line(within.own(levels), within.own(levels[1:]))
        line = np.where(spans.solved, chords, line)
    return line - rise


def _running(terms: Column) -> Column:
    """From nil. Down the first axis, a loop is quicker than `np.cumsum`."""
    sums = np.empty((len(terms) + 1, terms.shape[1]))
    sums[0] = 0
    for at, term in enumerate(terms):
        np.add(sums[at], term, out=sums[at + 1])
    return sums


def _nearest(x: Column, place: Column) -> Column:
    after = np.minimum((x < place).sum(axis=0, dtype=np.int16), len(x) - 1).astype(np.intp)
    before = np.maximum(after - 1, 0)
    return np.where(place - pick(x, before) <= pick(x, after) - place, before, after)


def by_unit_load(x: Column, curvature: Column, left: float, right: float, at: float) -> Tabulation:
    """One member's deflection at a station, as ∫ κ m dx, where m is the moment of a unit load."""

    def unit_moment(place: Column) -> Column:
        if left == right:
            return np.minimum(0, place - at)
        share = (at - left) / (right - left)
        reactions = (1 - share) * np.maximum(0, place - left) + share * np.maximum(0, place - right)
        return reactions - np.maximum(0, place - at)

    steps, moment = np.diff(x), unit_moment(x)
    mean = (curvature[:-1] + curvature[1:]) / 2 - bulges(x[:, None], curvature[:, None])[:, 0]
    work = steps * (
        mean * (moment[:-1] + moment[1:]) / 2 + np.diff(curvature) * np.diff(moment) / 12
    )
    marks = [*np.linspace(x[0], x[-1], _STRETCHES + 1), at]
    rows = tuple(
        (x[a], x[b], curvature[a], curvature[b], moment[a], moment[b], work[a:b].sum())
        for a, b in pairwise(sorted({int(np.abs(x - mark).argmin()) for mark in marks}))
        if work[a:b].any()
    )
    columns = [(f"{sign}{end}", unit) for sign, unit in _SIGNS for end in "₁₂"]
    title = f"Curvature κ, times the moment m from a unit load at x = {at / 1000:.4g} m"
    last = ("Sum", *[None] * 5, float(work.sum()))
    return Tabulation(title, (*columns, ("∫ κ m dx", "mm")), (*rows, last), True)


_SIGNS = ("x", "m"), ("κ", "1/m"), ("m", "m")
