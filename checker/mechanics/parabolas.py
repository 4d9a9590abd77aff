"""Which cables must lie side by side, where each is one parabola from mid-span to each end.

At any section they have all risen by the same share of their drapes, so no search is needed.
"""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.columns import NIL, Column, below, equal
from checker.mechanics.declaring import Inputs, Takes, function


@dataclass(frozen=True)
class _Beside:
    """The width of the other ducts, and of the gaps across that they need."""

    width: Column
    gaps: Column


@dataclass(frozen=True)
class Meeting:
    """The cables that overlap a group in depth at mid-span, and the widest that crosses it.

    Others cross it between `top` and `bottom`. The `twins` are the groups on its own line, with
    itself.
    """

    at_middle: _Beside
    crossing: _Beside
    top: Column
    bottom: Column
    twins: Column
    twin_width: Column


_OWN: Takes = dict.fromkeys(("depth", "left", "right", "height", "gap"), "mm")
_EACH: Takes = dict.fromkeys(("depths", "lefts", "rights", "heights", "widths"), "mm")
_EACH |= {"shares": ""}


@function(Meeting, "those that overlap it at mid-span, or cross it", _OWN | _EACH, over_items=_EACH)
def parabolas_meeting(m: Inputs) -> Meeting:
    """Ducts at different depths keep the `gap` on the slant, and so need less of it across.

    Groups that lie in the same ducts each count for their `shares` of them.
    """
    depth, height, gap, ends = m["depth"], m["height"], m["gap"], (m["left"], m["right"])
    nil: Column = NIL
    width = gaps = widest = twins = twin_width = nil
    top = bottom = nil + np.nan
    for other in m.each("depths"):
        apart, far = other["depths"] - depth, (other["lefts"], other["rights"])
        size, own_width = (height + other["heights"]) / 2, other["widths"] * other["shares"]
        same = equal(other["depths"], depth) & equal(far[0], ends[0]) & equal(far[1], ends[1])
        twins, twin_width = twins + (same & other.mask), twin_width + own_width * same
        near = other.mask & below(np.abs(apart), size) & ~same
        width = width + own_width * near
        gaps = gaps + other["shares"] * np.where(
            near, np.sqrt((size + gap) ** 2 - apart**2) - size, 0
        )
        for end, other_end in zip(ends, far, strict=True):
            crosses = other.mask & (apart * (other_end - end) < 0)
            share = np.where(crosses, apart / (apart - (other_end - end)), np.nan)
            level = depth + (end - depth) * share
            top, bottom = np.fmin(top, level), np.fmax(bottom, level)
            widest = np.maximum(widest, other["widths"] * crosses)
    top, bottom = (np.where(np.isnan(level), depth, level) for level in (top, bottom))
    crossing = _Beside(widest, gap * (widest > 0))
    return Meeting(_Beside(width, gaps), crossing, top, bottom, twins, twin_width)


_OF: Takes = {"meeting": Meeting}


@function("mm", "Σ their widths", {**_OF, "crossing": bool})
def meeting_width(m: Inputs) -> Column:
    return np.where(m["crossing"], m["meeting"].crossing.width, m["meeting"].at_middle.width)


@function("mm", "Σ their gaps across", {**_OF, "crossing": bool})
def meeting_gaps(m: Inputs) -> Column:
    return np.where(m["crossing"], m["meeting"].crossing.gaps, m["meeting"].at_middle.gaps)


@function("mm", "least or greatest depth at which one crosses it", {**_OF, "greatest": bool})
def crossing_depth(m: Inputs) -> Column:
    return np.where(m["greatest"], m["meeting"].bottom, m["meeting"].top)


@function("", "how many groups follow its line", _OF)
def twin_count(m: Inputs) -> Column:
    return m["meeting"].twins


@function("mm", "Σ widths on its line", _OF)
def twin_width(m: Inputs) -> Column:
    return m["meeting"].twin_width
