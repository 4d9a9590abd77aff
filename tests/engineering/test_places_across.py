"""What the stated places across the width imply: balance, concrete around them, room for others."""

from math import sqrt

import pytest
from pytest import approx

import checker
from tests.engineering.test_clearances import NO_AGGREGATE, STRANDS, beam, cable, drawn
from tests.support import REMOVE, finding, findings

__all__ = ["beam"]

FREE = {"support.lateral": REMOVE}
WAVE = "0, 600; 7000, 1000; 18000, 200, 1800; 29000, 1000; 36000, 600"
TWO_SPANS = {"span": REMOVE, "support": REMOVE, "spans": ["18 m", "18 m"]}
UNIT = {"system": "pre-tensioned", "anchorages": REMOVE, "losses": REMOVE, "end_zone": REMOVE}
UNIT |= {"prestress.fpi": 1250, "prestress.fpe": 1050}


def bends_sideways(member):
    return bool(findings(member, "flexure.both-axes"))


def test_mirrored_cables_leave_the_supports_nothing_to_resist(beam):
    assert not bends_sideways(beam(drawn(WAVE, 125), drawn(WAVE, 325), more=TWO_SPANS))
    askew = beam(drawn(WAVE, 125), drawn(WAVE, 327), more=TWO_SPANS)
    assert finding(askew, "flexure.both-axes").status == "unchecked"


@pytest.mark.parametrize(
    "unlike",
    [{"end_depth": 700}, {"depth": 990}, {"count": 9}, {"duct_diameter": 80}],
    ids=str,
)
def test_cables_that_differ_do_not_cancel(beam, unlike):
    assert bends_sideways(beam(cable(1000, 600, 125), cable(1000, 600, 325) | unlike, more=FREE))


def test_cables_of_two_stages_do_not_cancel(beam):
    stages = FREE | {"stressing": [{"age": 14}, {"age": 28, "fci": 35}], "concrete.fci": 32}
    pair = cable(1000, 600, 125, stage=1), cable(1000, 600, 325, stage=2)
    assert bends_sideways(beam(*pair, more=stages))


def test_each_member_of_a_run_has_its_own_balance(beam):
    def strands(across, count=1, **more):
        return STRANDS | {"count": count, "depth": 1100, "across": across} | more

    rows = [
        (strands(175, 2), strands(325)),
        (strands(125), strands(325, debonded=1000)),
        (strands(125), strands(325), strands(75, debonded=1000), strands(375, debonded=1000)),
        (strands(125), strands(325, diameter=15.7)),
        (strands(125),),
    ]
    members = [beam(*row, more=FREE | UNIT | {"id": f"M{n}"}) for n, row in enumerate(rows)]
    report = checker.check(members, select="flexure.both-axes")
    assert [bool(m.findings) for m in report.members] == [False, True, False, True, True]


def layers(web):
    sizes = (200, 900), (700, web), (300, 750)
    stack = [{"depth": depth, "top": width, "bottom": width} for depth, width in sizes]
    return {"section": {"shape": "layers", "layers": stack}, "anchorages": []}


def widths(member):
    found = finding(member, "consistency.places-in-concrete")
    return found.status, found.demand, found.capacity


EACH = 70 + 2 * (40 - 3)


def test_cables_cannot_rise_from_a_bulb_beside_the_web(beam):
    three = cable(1050, 800, 450), cable(1050, 600, 270), cable(1050, 400, 630)
    assert widths(beam(*three, more=layers(290))) == ("fail", 3 * EACH, 290)
    assert widths(beam(cable(1050, 400, 330), more=layers(250))) == ("fail", 2 * EACH, 250)


def test_cables_may_stay_in_the_bulb_or_give_no_place(beam):
    rising = cable(1050, 400, 450)
    low = cable(1050, 1050, 270), cable(1050, 1050, 630)
    assert widths(beam(rising, *low, more=layers(290))) == ("pass", EACH, 290)
    swept = beam(rising, cable(1050, 1000), more=layers(290))
    assert room(swept) == ("pass", 70, 750 / 2 - 35 - 70 - 40)


BOX = {"shape": "box", "width": 2400, "depth": 1200, "web_width": 350, "flange_thickness": 200}
BOX |= {"bottom_width": 2400, "bottom_thickness": 200}
RIBS = {"shape": "double-tee", "width": 2400, "depth": 1200, "web_width": 350}
RIBS |= {"flange_thickness": 100}


@pytest.mark.parametrize(
    ("section", "places", "concrete"),
    [(BOX, (800, 1600), 700), (RIBS, (500, 1900), 700), (layers(400)["section"], (200, 700), 400)],
    ids=["box", "double-tee", "layers"],
)
def test_places_that_may_be_in_two_webs_pass_with_a_caution(beam, section, places, concrete):
    def made(*places):
        cables = (cable(850, 400, z) for z in places)
        return beam(*cables, more={"section": section, "anchorages": []})

    def cautioned(member):
        return "is not checked" in " ".join(finding(member, "consistency.cover").notes)

    assert widths(made(*places)) == ("pass", 2 * EACH, concrete)
    assert cautioned(made(*places))
    assert not cautioned(made(None))
    assert finding(made(60), "consistency.cover").capacity == 60 - 70 / 2


def test_a_cable_in_an_outline_is_held_to_its_web(beam):
    corners = "0,0; 900,0; 900,200; 595,200; 595,1200; 305,1200; 305,200; 0,200"
    more = {"section": {"shape": "outline", "outline": corners}, "anchorages": []}
    (error,) = checker.check(beam(cable(1000, 400, 270), more=more)).errors
    assert "outside the concrete" in error.message
    assert "leave across out" in error.message
    near = finding(beam(cable(1000, 400, 350), more=more), "consistency.cover")
    assert (near.status, near.capacity) == ("fail", approx(350 - 305 - 70 / 2))


def room(member):
    found = finding(member, "consistency.room-beside")
    return found.status, found.demand, found.capacity


@pytest.mark.parametrize("more", [{}, NO_AGGREGATE], ids=["aggregate", "none"])
def test_a_duct_with_no_place_needs_room_beside_one_that_has(beam, more):
    more = more | {"section.width": 400, "anchorages": []}

    def beside(across, depth=1000, end=850):
        return room(beam(cable(1000, 350, across), cable(depth, end), more=more))

    assert beside(200) == ("fail", 70, approx(200 - 35 - 70 - 40))
    assert beside(215) == ("pass", 70, approx(70))
    assert beside(200, 1030, 1030)[2] == approx(200 - 40 - (sqrt(140**2 - 30**2) - 35))
    assert beside(200, 1060, 1060)[2] == approx(200 - 40 - (sqrt(70**2 - 60**2) - 35))
    assert beside(200, 800) == ("fail", 70, approx(55, abs=0.5))
    assert beside(200, 1140, 1140) == ("pass", 70, 400)


def test_the_room_may_be_between_two_placed_ducts(beam):
    def between(left, right):
        placed = (drawn("0, 1000; 18000, 1000", z) for z in (left, right))
        return room(beam(*placed, cable(1000, 500)))

    assert between(80, 370) == ("pass", 70, approx(290 - 70 - 2 * 70))
    assert between(120, 330) == ("fail", 70, approx(0))


def test_members_of_a_run_keep_their_own_room(beam):
    members = [
        beam(cable(1000, 350, 225), cable(1000, 850), more={"id": "A"}),
        beam(cable(1000, 850), cable(800, 350), cable(1000, 350, 100), more={"id": "B"}),
        beam(cable(1000, 350), more={"id": "C"}),
    ]
    report = checker.check(members, select="consistency.room-beside")
    found = [[f.capacity for f in member.findings] for member in report.members]
    assert found == [approx([225 - 145]), approx([350 - 145]), []]
