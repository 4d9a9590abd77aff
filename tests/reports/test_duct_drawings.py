"""A cable is drawn as its duct, to scale."""

import numpy as np
from pytest import approx

from tests.engineering.case_files import cases
from tests.reports.svg import drawings, loops, shapes, sizes
from tests.support import changed

BEAM = cases("two-cables")["two-cables"]


def section(changes):
    return drawings(changed(BEAM, changes))["Section at mid-span"]


def measured(drawing, style):
    """Each circle's place from the left edge, depth and diameter, in a section 1200 mm deep."""
    (corners,) = np.array(loops(shapes(drawing, "concrete")[0]))
    origin, scale = corners.min(axis=0), 1200 / np.ptp(corners[:, 1])
    circles = (sizes(circle, "cx", "cy", "r") for circle in shapes(drawing, style))
    return np.array([(*(np.array([x, y]) - origin), 2 * r) for x, y, r in circles]) * scale


def test_each_cable_is_one_duct_at_mid_span_and_one_at_its_ends():
    drawing = section({})
    assert measured(drawing, "duct") == approx(np.array([[225, 860, 70], [225, 1030, 70]]), abs=1)
    assert measured(drawing, "duct-end")[:, 1] == approx([350, 850], abs=1)
    assert len(shapes(drawing, "tendon")) == 2
    assert drawing.notes[0] == "T1, T2: 8 × Ø15.2 strand, duct Ø70 each."


def test_ducts_lie_at_their_places():
    drawing = section({"tendons.1.across": 140, "tendons.2.across": 310})
    assert measured(drawing, "duct")[:, 0] == approx([140, 310], abs=1)


def test_ducts_that_overlap_in_depth_and_give_no_places_are_side_by_side():
    drawing = section({"tendons.1.depth": 990})
    assert measured(drawing, "duct")[:, 0] == approx([450 / 4, 450 * 3 / 4], abs=1)


def test_a_flat_duct_has_its_width_and_height():
    drawing = section({"tendons.1.count": 4, "tendons.1.duct_height": 30})
    (edge,) = np.array(loops(shapes(drawing, "duct")[0]))
    width, height = np.ptp(edge, axis=0)
    assert width / height == approx(70 / 30, rel=0.02)
    assert "duct 70 × 30" in drawing.notes[0]


def test_a_cable_that_is_listed_in_two_parts_has_one_duct():
    first, second = ({k: v for k, v in t.items() if k != "duct_diameter"} for t in BEAM["tendons"])
    drawing = section({"tendons": [first | {"count": 5}, second, first | {"count": 3}]})
    assert measured(drawing, "duct")[:, 0] == approx([225, 225], abs=1)
