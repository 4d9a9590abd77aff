"""The shapes that a member may name, and the functions that ask each member's own."""

from collections.abc import Callable, Iterator

import numpy as np

from checker.mechanics.columns import Column, anywhere
from checker.mechanics.declaring import Inputs, Kind, Takes, function
from checker.mechanics.section import Outlined, Section
from checker.mechanics.shapes.drawn import Drawn
from checker.mechanics.shapes.flanged import Box, DoubleTee, InvertedTee, ISection, LBeam, Tee
from checker.mechanics.shapes.hollow_core import HollowCore, planks
from checker.mechanics.shapes.layers import Layers
from checker.mechanics.shapes.shape import FIELDS, Shape, merged

__all__ = ["FIELDS", "SHAPES", "Shape", "shapes"]

SHAPES: dict[str, type[Shape]] = {
    "rectangle": Shape,
    "tee": Tee,
    "inverted-tee": InvertedTee,
    "i": ISection,
    "box": Box,
    "double-tee": DoubleTee,
    "hollow-core": HollowCore,
    "layers": Layers,
    "l": LBeam,
    "outline": Drawn,
}


def shapes(m: Inputs) -> Iterator[tuple[Column, Shape]]:
    """Each shape that some member has, and which members have it."""
    for name, shape in SHAPES.items():
        if anywhere(mask := m.chosen("section.shape", name)):
            own = m.where(mask)
            yield from planks(own) if shape is HollowCore else [(mask, shape(own))]


def _section_of(choices: Iterator[tuple[Column, Shape]]) -> Section:
    each = [(mask, shape.outline()) for mask, shape in choices]
    return Outlined(each) if each else Section(np.zeros((4, 1, 1)), None)


def _uncut(m: Inputs) -> Iterator[tuple[Column, Shape]]:
    return planks(m.where(m.chosen("section.shape", "hollow-core")), whole=True)


@function(Section, "the section", reads=FIELDS)
def described_section(m: Inputs) -> Section:
    return _section_of(shapes(m))


@function(Section, "the plank at its full width", reads=FIELDS)
def uncut_section(m: Inputs) -> Section:
    return _section_of(_uncut(m))


def _size(
    name: str,
    gives: Kind,
    words: str,
    method: str,
    takes: Takes | None = None,
    of: Callable[[Inputs], Iterator[tuple[Column, Shape]]] = shapes,
) -> None:
    def apply(m: Inputs) -> Column:
        return merged((mask, getattr(shape, method)()) for mask, shape in of(m))

    apply.__name__ = name
    further: Takes = {"down_to": "mm"} if method == "room" else {}
    function(gives, words, takes, optional=further, reads=FIELDS)(apply)


_size("shape_webs", "", "the webs of the shape", "web_count")
_size("shape_web_width", "mm", "the webs, side by side", "web_width")
_size("shape_top_width", "mm", "the top of the shape", "top_width")
_size("shape_soffit_width", "mm", "the soffit of the shape", "soffit_width")
_size("shape_top_flange", "mm", "the top flange of the shape", "top_flange")
_size("shape_bottom_flange", "mm", "the bottom flange of the shape", "bottom_flange")
_size("shape_perimeter", "mm", "the length of the outline and its holes", "perimeter")
_size("shape_in_web", bool, "the level is between the flanges", "in_web", {"level": "mm"})
_size("shape_webs_at", "mm", "the webs at the level", "webs_at", {"level": "mm"})
_size("shape_room", "mm", "the least width of the shape there", "room", {"level": "mm"})
_size("shape_narrows", bool, "the shape tapers to that face", "narrows", {"at_soffit": bool})
_size("shape_core_top", "mm", "the top of the cores", "core_top", of=_uncut)
_size("shape_core_height", "mm", "the height of the cores", "core_height", of=_uncut)
_size("shape_core_end", "mm", "the rounded or tapered end of a core", "core_end", of=_uncut)
_size("uncut_web_width", "mm", "the webs of the plank at its full width", "web_width", of=_uncut)
