"""An outline that is no section, and tendons that are placed outside the concrete."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import combinations, zip_longest

import numpy as np

from checker.model import figures
from checker.model.contradictions.columns import ROUNDED, Columns, Fault
from checker.model.contradictions.profiles import levels
from checker.model.table import Array

OUTLINE, HOLES, ACROSS = "section.outline", "section.holes", "tendons.across"
_DEPTHS = ("tendons.depth", "tendons.end_depth", "tendons.right_end_depth")
_LEAST_SIZE = 25
"""An outline narrower or shallower than this, in mm, is probably in another unit."""


def faults(m: Columns) -> Iterator[Fault]:
    width = np.fmax(m["section.width"], m["section.bottom_width"])[0]
    width = np.fmax(
        width, np.fmax.reduce(np.fmax(m["section.layers.top"], m["section.layers.bottom"]))
    )
    if OUTLINE in m.columns:
        yield from _outlines(m)
        width = np.where(
            m.given(OUTLINE)[0], figures.extent(m[OUTLINE][0], m.texts[OUTLINE], 0), width
        )
    if ACROSS in m.columns:
        yield from _across(m, width)


def _outlines(m: Columns) -> Iterator[Fault]:
    for row in np.flatnonzero(m.given(OUTLINE)[0]).tolist():
        if fault := _fault(_text(m, OUTLINE, row), _text(m, HOLES, row)):
            yield row, *fault
    width, depth = (figures.extent(m[OUTLINE][0], m.texts[OUTLINE], axis) for axis in (0, 1))
    problem = "which is not that of section.outline. Remove it, or correct the outline."
    for path, size in (("section.width", width), ("section.depth", depth)):
        yield from m.faults(np.abs(m[path] - size) > ROUNDED, path, problem)
    for path in (*_DEPTHS, "reinforcement.depth"):
        beyond = (m[path] >= depth) & ~m.given("section.depth")
        yield from m.faults(beyond, path, "which is below section.outline. Correct one of them.")


def _text(m: Columns, path: str, row: int, item: int = 0) -> str:
    position = m[path][item, row]
    return "" if np.isnan(position) else m.texts[path][int(position)]


def _loops(text: str) -> list[Array]:
    """Without any point that repeats the one before it."""
    loops = map(np.array, figures.read(text) if text else ())
    return [loop[(loop != np.roll(loop, 1, axis=0)).any(axis=1)] for loop in loops]


@lru_cache(maxsize=4096)
def _fault(outline: str, holes: str) -> tuple[str, str] | None:
    (boundary,), voids = _loops(outline), _loops(holes)
    named = [
        (OUTLINE, "", boundary),
        *((HOLES, f"has hole {n}, which ", v) for n, v in enumerate(voids, 1)),
    ]
    for path, which, loop in named:
        if len(loop) < 3:
            return path, f"{which}has fewer than three corners. Give each corner in turn."
        if (at := _meeting(loop, loop)) is not None:
            return path, (
                f"{which}crosses or touches itself, on the side from {at[0]:g},{at[1]:g}. "
                "Give the corners in order round the edge."
            )
    if np.ptp(boundary, axis=0).min() < _LEAST_SIZE:
        return (
            OUTLINE,
            f"is less than {_LEAST_SIZE} mm wide or deep. Check the figures and their unit.",
        )
    if top := boundary[:, 1].min():
        return OUTLINE, (
            f"has its top at {top:g} mm. Give points as across, then down, with the top at 0."
        )
    for n, void in enumerate(voids, 1):
        if _meeting(void, boundary) is not None or not _inside(boundary, *void[0]):
            return (
                HOLES,
                f"has hole {n}, which is not wholly inside section.outline. Correct its corners.",
            )
    for (n, one), (k, other) in combinations(enumerate(voids, 1), 2):
        if _meeting(one, other) is not None or _inside(one, *other[0]) or _inside(other, *one[0]):
            return (
                HOLES,
                f"has holes {n} and {k}, which overlap. Give them as one, or move them apart.",
            )
    return None


def _meeting(one: Array, other: Array) -> Array | None:
    """The start of a side of `one` that meets a side of `other`, beyond any corner they share."""
    a, b = one[:, None], np.roll(one, -1, axis=0)[:, None]
    c, d = other[None], np.roll(other, -1, axis=0)[None]

    def turn(p: Array, q: Array, r: Array) -> Array:
        u, v = q - p, r - p
        return np.asarray(np.sign(u[..., 0] * v[..., 1] - u[..., 1] * v[..., 0]))

    meet = (turn(a, b, c) * turn(a, b, d) <= 0) & (turn(c, d, a) * turn(c, d, b) <= 0)
    meet &= ((np.minimum(a, b) <= np.maximum(c, d)) & (np.minimum(c, d) <= np.maximum(a, b))).all(
        -1
    )
    if one is other:
        apart = np.subtract.outer(*[np.arange(len(one))] * 2) % len(one)
        doubles_back = (turn(a, b, c) == 0) & (((b - a) * (d - c)).sum(-1) < 0)
        meet &= np.where(apart == 1, doubles_back, (apart > 1) & (apart < len(one) - 1))
    return one[meet.any(axis=1).argmax()] if meet.any() else None


def _crossings(loop: Array, down: float) -> Array:
    (z1, y1), (z2, y2) = loop.T, np.roll(loop, -1, axis=0).T
    cut = (y1 > down) != (y2 > down)
    return np.asarray(z1[cut] + (z2 - z1)[cut] * (down - y1[cut]) / (y2 - y1)[cut])


def _inside(loop: Array, across: float, down: float) -> bool:
    return bool((_crossings(loop, down) > across).sum() % 2)


def _across(m: Columns, width: Array) -> Iterator[Fault]:
    rows = [sorted(z for (z,) in figures.read(text)[0]) for text in m.texts[ACROSS]]
    facts = [(len(row), row[0], row[-1], min(np.diff(row), default=np.nan)) for row in rows]
    at = np.nan_to_num(m[ACROSS], nan=-1).astype(np.intp)
    count, first, last, gap = np.array([*facts, [np.nan] * 4]).T[:, at]
    yield from m.faults(
        (count > 1) & (np.abs(count - m["tendons.count"]) > 0),
        ACROSS,
        "but the group's count is {}. Give a place for each, or one for the centre of the group.",
        "tendons.count",
    )
    for path, slack in (("tendons.diameter", 0), ("tendons.spacing", ROUNDED)):
        problem = f"which has two closer than {path} ({{}}). Correct one of them."
        yield from m.faults(gap < m[path] - slack, ACROSS, problem, path)
    each = (count > 1) | (m["tendons.count"] == 1)
    outside, void = last >= width, np.zeros(at.shape, dtype=bool)
    for depth in (*(m[path] for path in _DEPTHS if path in m.columns), *levels(m)):
        left, right = _sides(m, depth, width)
        outside |= (first <= left) | (last >= right)
        void |= each & _in_a_core(m, depth, rows, at)
        drawn = m.given(ACROSS) & ~np.isnan(depth) & m.given(OUTLINE)
        for item, row in np.argwhere(drawn).tolist():
            texts = _text(m, OUTLINE, row), _text(m, HOLES, row), _text(m, ACROSS, row, item)
            found = _astray(*texts, float(depth[item, row]), bool(each[item, row]))
            outside[item, row] |= found[0]
            void[item, row] |= found[1]
    remedy = (
        "Measure from the left edge of the whole section, and check the depth. If a cable moves "
        "sideways along the member, leave across out."
    )
    yield from m.faults(outside, ACROSS, f"which puts steel outside the concrete. {remedy}")
    yield from m.faults(void & ~outside, ACROSS, f"which puts steel in a void. {remedy}")


def _sides(m: Columns, level: Array, width: Array) -> tuple[Array, Array]:
    """The side faces at a level, of the shapes that have one web in a known place."""
    web = np.where(m.given("section.web_width"), m["section.web_width"], m["section.width"])
    own = np.where(level <= m["section.flange_thickness"], m["section.width"], web)
    low = level >= m["section.depth"] - m["section.bottom_thickness"]
    own = np.where(low, m["section.bottom_width"], own)
    known = m.among("section.shape", "tee", "inverted-tee", "i", "l") & ~np.isnan(level)
    left = np.where(m.among("section.shape", "l"), 0, (width - own) / 2)
    return np.where(known, left, np.nan), np.where(known, left + own, np.nan)


def _in_a_core(m: Columns, level: Array, rows: list[list[float]], at: Array) -> Array:
    """The webs between the cores are all alike."""
    count, diameter = m["section.voids.count"], m["section.voids.diameter"]
    size, height = (np.fmax(m[f"section.voids.{name}"], diameter) for name in ("width", "height"))
    top, radius = m["section.voids.top"], np.minimum(size, height) / 2
    centre = np.where(np.isnan(top), m["section.depth"] / 2, top + height / 2)
    down = np.maximum(np.abs(level - centre) - height / 2 + radius, 0)
    pitch, found = (m["section.width"] + size) / (count + 1), np.zeros(at.shape, dtype=bool)
    for places in (
        zip_longest(*rows, [], fillvalue=np.nan) if m.given("section.voids.count").any() else ()
    ):
        across = np.array(places)[at] + size / 2
        beside = across - pitch * np.clip(np.round(across / pitch), 1, count)
        found |= np.hypot(np.maximum(np.abs(beside) - size / 2 + radius, 0), down) < radius
    return found


@lru_cache(maxsize=4096)
def _astray(outline: str, holes: str, across: str, depth: float, each: bool) -> tuple[bool, bool]:
    """Whether any place is outside the boundary, and whether any is in a hole.

    Unless `each` tendon is placed, the one figure may be between two webs.
    """
    if _fault(outline, holes):
        return False, False
    (boundary,), voids = _loops(outline), _loops(holes)
    places = [z + boundary[:, 0].min() for (z,) in figures.read(across)[0]]
    if not each:
        faces = _crossings(boundary, depth)
        return not ((faces < places[0]).any() and (faces > places[0]).any()), False
    outside = not all(_inside(boundary, z, depth) for z in places)
    return outside, any(_inside(void, z, depth) for void in voids for z in places)
