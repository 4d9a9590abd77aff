"""Each cable against the plates that could hold it."""

import pytest
from pytest import approx

import checker
from tests.engineering.case_files import cases
from tests.support import REMOVE, changed, finding

BEAM = cases("two-cables")["two-cables"]
RULE = "consistency.anchorage-places"


def beam(cables, plates, **more):
    """Each cable and each plate is its number of strands, and its depth at the end."""
    tendons = [BEAM["tendons"][1] | {"count": n, "end_depth": y} for n, y in cables]
    plate = BEAM["anchorages"][0] | {"depth": 200}
    anchorages = [plate | {"force": 192 * n, "y": y} for n, y in plates]
    return changed(BEAM, {"tendons": tendons, "anchorages": anchorages} | more)


TWO, THREE = [(8, 350), (8, 850)], [(8, 200), (8, 600), (8, 1000)]
MISSES = {
    "cables outside their plates": ([(8, 130), (8, 1070)], TWO, 220),
    "cables inside their plates": ([(8, 500), (8, 700)], TWO, 150),
    "a group at the centroid of two plates": ([(16, 400), (8, 1000)], THREE, 0),
    "two groups at the centroid of two plates": ([(8, 400), (8, 400), (8, 1000)], THREE, 0),
    "a group at the centroid of the outer plates": ([(16, 590), (8, 620)], THREE, 20),
    "a group above the centroid of any two": ([(16, 300), (8, 1000)], THREE, 100),
    "two cables on one plate": ([(8, 520), (8, 680)], [(16, 600)], 0),
    "two cables beyond one plate": ([(8, 300), (8, 900)], [(16, 600)], 500 - 300),
    "two cables on one plate, and none on the next": ([(8, 200), (8, 200), (8, 1000)], THREE, 200),
}


@pytest.mark.parametrize("code", ["EN1992:2004", "BS8110:1997", "IS1343:2012"])
def test_the_miss_is_the_least_that_any_sharing_of_the_plates_leaves(code):
    members = [
        beam(cables, plates, id=name, code=code) for name, (cables, plates, _) in MISSES.items()
    ]
    report = checker.check(members, select=RULE)
    assert {m.id: [(f.status, f.demand) for f in m.findings] for m in report.members} == {
        name: [("fail" if miss > 1200 / 20 else "pass", approx(miss, abs=1e-6))]
        for name, (_, _, miss) in MISSES.items()
    }


def test_plates_are_measured_from_the_top_of_a_shallower_block():
    member = beam(TWO, [(8, 250), (8, 750)], end_block={"width": 450, "depth": 1000})
    assert finding(member, RULE).demand == approx(0, abs=1e-6)


def test_of_two_ends_with_one_centroid_the_plates_are_those_of_the_end_that_they_fit():
    lines = "0, 80; 9000, 860; 18000, 350", "0, 1120; 9000, 1030; 18000, 850"
    cable = {k: v for k, v in BEAM["tendons"][0].items() if "depth" not in k}
    member = beam(TWO, TWO, tendons=[cable | {"profile": line} for line in lines])
    assert finding(member, RULE).demand == approx(0, abs=1e-6)
    (far,) = checker.check(member, select="end-block.far-plate").members
    assert [(f.status, f.capacity) for f in far.findings] == [("fail", approx(2 * 80))] * 2


def test_a_plate_with_no_place_leaves_it_unchecked():
    assert finding(changed(BEAM, {"anchorages.2.y": REMOVE}), RULE).status == "unchecked"
