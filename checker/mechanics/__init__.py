"""Geometry, statics and equilibrium, on columns of members, in N and mm. It knows no design code.

Members lie along the last axis of every array, so all of it broadcasts over stations as well.
"""

from checker.mechanics import (
    balance,
    beam,
    between_rows,
    clearances,
    end_blocks,
    friction,
    neighbours,
    openings,
    parabolas,
    plate_fit,
    plates,
    profiles,
    restraint,
    room_across,
    section,
    shapes,
    sideways,
    spans,
    strain,
    strand_places,
    tendons,
    vehicles,
)
from checker.mechanics.declaring import DECLARED as FUNCTIONS

__all__ = [
    "FUNCTIONS",
    "balance",
    "beam",
    "between_rows",
    "clearances",
    "end_blocks",
    "friction",
    "neighbours",
    "openings",
    "parabolas",
    "plate_fit",
    "plates",
    "profiles",
    "restraint",
    "room_across",
    "section",
    "shapes",
    "sideways",
    "spans",
    "strain",
    "strand_places",
    "tendons",
    "vehicles",
]
