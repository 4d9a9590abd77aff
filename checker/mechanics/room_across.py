"""Whether the concrete has room for what the stated places across the width imply."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.clearances import PlacedGroups
from checker.mechanics.columns import NIL, Column, below, total
from checker.mechanics.declaring import Inputs, Takes, function
from checker.mechanics.neighbours import ALIKE
from checker.mechanics.profiles import Profile, each_piece
from checker.mechanics.sideways import Sideways

_BESIDE = 1e-6
"""How far above and below a corner the width is taken, in mm."""
_SECTIONS = np.linspace(0, 1, 65)


@dataclass(frozen=True)
class Room:
    needed: Column
    found: Column


def _by_place(groups: PlacedGroups, *figures: Sequence[Column]) -> list[Column]:
    """Every place from left to right on the last axis, then each figure of its group."""
    parts = [
        (np.where(each_piece(group.placed), group.places, np.nan), *map(each_piece, own))
        for group, *own in zip(groups.groups, *figures, strict=True)
    ]
    members = np.broadcast_shapes(*{column.shape[:-1] for part in parts for column in part})
    table = np.concatenate(
        [[np.broadcast_to(c, (*members, part[0].shape[-1])) for c in part] for part in parts], -1
    )
    return list(np.take_along_axis(table, table[:1].argsort(axis=-1), axis=-1))


def _taken(starts: Column, ends: Column) -> Column:
    """The length that stretches cover, when they are in order of their starts. NaN is none."""
    reached = np.fmax.accumulate(ends, axis=-1)
    before = np.concatenate([starts[..., :1], reached[..., :-1]], axis=-1)
    return np.nansum(np.maximum(0, ends - np.fmax(starts, before)), axis=-1)


_PATHS: Takes = {"top": "mm", "bottom": "mm", "inside": bool}


@function(
    Room,
    "the level where their places leave least concrete to spare",
    {"outline": Sideways, "groups": PlacedGroups, "cover": "mm", **_PATHS},
    over_items=_PATHS,
)
def tightest_level(m: Inputs) -> Room:
    """However a symmetrical section's width is parted into webs, there must be concrete at each
    place that passes a level, and at its mirror image. Both need their `cover` on each side."""
    outline, groups = m["outline"], m["groups"]
    paths = [(own["top"], own["bottom"], own["inside"]) for own in m.each("top")]
    breadths = [group.breadth for group in groups.groups]
    place, breadth, top, bottom, inside = _by_place(groups, breadths, *zip(*paths, strict=True))
    out = np.where(inside, np.abs(place - each_piece(outline.width) / 2), np.nan)
    reach = breadth / 2 + each_piece(m["cover"])
    half = np.array(np.broadcast_arrays(np.maximum(0, out - reach), out + reach, top, bottom))
    start, end, top, bottom = np.take_along_axis(half, half[:1].argsort(axis=-1), axis=-1)
    corners = [y + side for loop in outline.loops for _, y in loop for side in (-_BESIDE, _BESIDE)]
    levels = [*corners, *(level for path in paths for level in path[:2])]
    needed: Column = NIL
    found = outline.width
    spare: Column = np.float64(np.inf)
    for level in {np.asarray(own).tobytes(): own for own in levels}.values():
        passes = (top <= each_piece(level)) & (each_piece(level) <= bottom)
        need = 2 * _taken(*(np.where(passes, side, np.nan) for side in (start, end)))
        width = total(np.nan_to_num(sign * z) for sign, z in outline.faces_at(level))
        worse = (need > 0) & (width - need < spare)
        needed, found = np.where(worse, need, needed), np.where(worse, width, found)
        spare = np.where(worse, width - need, spare)
    return Room(needed, found)


@function("mm", "the width that they take there", {"level": Room})
def width_taken(m: Inputs) -> Column:
    return m["level"].needed


@function("mm", "the width of all the concrete there", {"level": Room})
def width_found(m: Inputs) -> Column:
    return m["level"].found


_LOOSE: Takes = dict.fromkeys(("height", "gap", "cover", "span"), "mm")


@function(
    "mm",
    "the widest room beside the placed groups, where that is least along the member",
    {
        "outline": Sideways,
        "groups": PlacedGroups,
        "profile": Profile,
        **_LOOSE,
        "shares_duct": bool,
    },
)
def room_beside_places(m: Inputs) -> Column:
    """For one tendon or duct that may lie anywhere across the width at each section.

    It keeps its `cover`, and the `gap` on the slant from those that overlap it in depth by half or
    more. Those that have risen further apart need only not touch it.
    """
    outline, profile, groups = m["outline"], m["profile"], m["groups"]
    names = ("line", "height", "breadth", "shares_duct")
    place, line, height, breadth, shares = _by_place(
        groups, *([getattr(group, name) for group in groups.groups] for name in names)
    )
    others = replace(profile, which=line.astype(np.intp))
    own_height, gap = each_piece(m["height"]), each_piece(m["gap"])
    size, one_cable = (height + own_height) / 2, (shares == 1) & each_piece(m["shares_duct"])
    flat = (breadth - height - own_height) / 2
    least: Column = outline.width
    for share in _SECTIONS if profile.table[2:].any() else _SECTIONS[:1]:
        x = share * m["span"]
        depth = profile.depth(x)
        down = np.abs(others.depth(each_piece(x)) - each_piece(depth))
        beside = below(down, size) & ~np.isnan(place) & ~(one_cable & (down < ALIKE))
        if not beside.any():
            continue
        apart = size + gap * below(down, size / 2)
        reach = np.sqrt(np.where(beside, apart**2 - down**2, np.nan)) + flat
        faces = np.array(np.broadcast_arrays(*(z for _, z in outline.faces_at(depth))))
        left = each_piece(np.fmin.reduce(faces) + m["cover"])
        right = each_piece(np.fmax.reduce(faces) - m["cover"])
        ends = np.fmax(left, np.fmax.accumulate(place + reach, axis=-1))
        starts = np.fmin(right, np.fmin.accumulate((place - reach)[..., ::-1], axis=-1)[..., ::-1])
        between = (starts[..., 1:] - ends[..., :-1]).max(axis=-1, initial=0)
        outer = np.maximum(starts[..., :1] - left, right - ends[..., -1:])[..., 0]
        least = np.where(beside.any(axis=-1), np.fmin(least, np.maximum(between, outer)), least)
    return least
