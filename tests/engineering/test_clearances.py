"""The room between the tendons or ducts of different groups."""

from math import hypot, sqrt

import pytest
from pytest import approx

import checker
from tests.engineering.case_files import cases
from tests.support import REMOVE, changed, finding, findings

BEAM = cases("two-cables")["two-cables"]
STRANDS = {"type": "strand", "count": 8, "diameter": 15.2, "area": 140}
NO_AGGREGATE = {"concrete.aggregate": REMOVE}


@pytest.fixture(params=["EN1992:2004", "BS8110:1997", "IS1343:2012"])
def beam(request):
    def made(*tendons, more=None):
        changes = {"code": request.param, "tendons": list(tendons)}
        return changed(BEAM, changes | (more or {}))

    return made


def cable(depth, end, across=None, **more):
    placed = {"across": across} if across else {}
    return STRANDS | {"depth": depth, "end_depth": end, "duct_diameter": 70} | placed | more


def drawn(points, across=None):
    return (
        STRANDS | {"profile": points, "duct_diameter": 70} | ({"across": across} if across else {})
    )


def gaps(member, rule="spacing.clear"):
    return [(f.status, f.capacity) for f in findings(member, rule)]


@pytest.mark.parametrize(
    ("apart", "status"), [(0, "fail"), (50, "fail"), (90, "fail"), (140, "pass")]
)
def test_ducts_at_one_depth_need_the_gap_across(beam, apart, status):
    pair = cable(1030, 350, 225 - apart / 2), cable(1030, 850, 225 + apart / 2)
    assert gaps(beam(*pair)) == [(status, approx(apart - 70))] * 2
    assert gaps(beam(*pair, more=NO_AGGREGATE), "consistency.tendon-places") == [
        (status, approx(apart - 70))
    ]


def test_staggered_ducts_have_their_true_gap(beam):
    member = beam(cable(990, 350, 140), cable(1030, 850, 310))
    assert gaps(member) == [("pass", approx(hypot(170, 40) - 70))] * 2
    assert {f.status for f in findings(member, "spacing.*")} == {"pass"}


def test_the_whole_member_follows():
    lines = {"sound": (140, 310), "clashing": (225, 225)}
    members = [
        changed(BEAM, {"id": name, "tendons": [cable(990, 350, a), cable(1030, 850, b)]})
        for name, (a, b) in lines.items()
    ]
    assert [member.verdict for member in checker.check(members).members] == ["pass", "fail"]


def test_placed_cables_are_taken_where_they_are_closest(beam):
    assert gaps(beam(cable(860, 850, 225), cable(1030, 350, 225))) == [("fail", approx(-70))] * 2
    # The straight one falls 1 in 100. The parabola has that slope 675 past its vertex.
    pair = drawn("0, 300; 9000, 900; 18000, 300", 200), drawn("0, 910; 18000, 1090", 260)
    assert gaps(beam(*pair))[0] == ("fail", approx(hypot(60, 100 - 0.01 * 675 / 2) - 70))


@pytest.mark.parametrize("profiled", [False, True])
def test_a_group_with_no_place_is_still_a_row(beam, profiled):
    third = drawn("0, 900; 18000, 900") if profiled else cable(900, 900)
    member = beam(cable(1000, 1000, 140), cable(1040, 1040, 310), third)
    assert [f.capacity for f in findings(member, "spacing.rows")] == approx([30, 70, 30])
    assert gaps(member) == [("pass", approx(hypot(170, 40) - 70))] * 2


def test_flat_ducts_have_their_width(beam):
    flat = {"count": 4, "duct_height": 20}
    member = beam(cable(1030, 1030, 180, **flat), cable(1030, 1030, 270, **flat))
    assert gaps(member) == [("fail", approx(90 - 70))] * 2


def test_a_pair_of_ducts_lies_about_its_centre_at_its_spacing(beam):
    pair = cable(1030, 1030, 225, count=16, duct_diameter=140, spacing=300)
    assert gaps(beam(pair, cable(1030, 1030, 225))) == [("pass", approx(150 - 70))] * 2


def test_only_the_parts_of_one_cable_may_share_a_place(beam):
    half = STRANDS | {"count": 4, "depth": 1030, "end_depth": 850, "across": 225}
    assert gaps(beam(half, half, cable(860, 350, 225))) == [("pass", approx(170 - 70))] * 3
    whole = half | {"count": 8}
    assert gaps(beam(whole, whole)) == [("fail", approx(-70))] * 2


def test_strands_that_give_a_centre_and_a_spacing_are_placed(beam):
    def row(count):
        return STRANDS | {"count": count, "depth": 1100, "across": 225, "spacing": 140}

    unit = {"system": "pre-tensioned", "anchorages": REMOVE}
    assert gaps(beam(row(3), row(2), more=unit)) == [("pass", approx(70 - 15.2))] * 2
    assert gaps(beam(row(2), row(2), more=unit)) == [("fail", approx(-15.2))] * 2


def test_members_with_unlike_lists_keep_their_own_gaps_in_one_run(beam):
    def row(*places):
        return STRANDS | {"count": len(places), "depth": 1100, "across": list(places)}

    unit = {"system": "pre-tensioned", "anchorages": REMOVE}
    members = [
        beam(row(60, 390), row(130, 225, 330), more=unit | {"id": "A"}),
        beam(cable(990, 350, 140), cable(1030, 850, 310), more={"id": "B"}),
        beam(row(100), row(200), row(230), more=unit | {"id": "C"}),
        beam(cable(860, 350), more={"id": "D"}),
    ]
    report = checker.check(members, select="spacing.clear")
    assert [[f.capacity for f in member.findings] for member in report.members] == [
        approx([60 - 15.2] * 2),
        approx([hypot(170, 40) - 70] * 2),
        approx([100 - 15.2, 30 - 15.2, 30 - 15.2]),
        [],
    ]


NARROW = {"anchorages": [], "section.width": 280}


@pytest.mark.parametrize(
    ("pair", "centres"),
    [
        ((cable(990, 350), cable(1030, 850)), sqrt(140**2 - 40**2)),
        ((cable(860, 850), cable(1030, 350)), 140),
    ],
    ids=["overlapping", "crossing"],
)
def test_parabolas_that_meet_need_room_abreast_whatever_the_aggregate(beam, pair, centres):
    wide, narrow = (
        finding(beam(*pair, more=NO_AGGREGATE | more), "consistency.duct-room")
        for more in ({}, NARROW)
    )
    assert (wide.status, narrow.status, narrow.demand) == (
        "pass",
        "fail",
        approx(centres + 70 + 2 * 40),
    )
    assert gaps(beam(*pair, more=NARROW), "spacing.abreast") == [("fail", 280)] * 2


def test_parabolas_that_cross_need_that_room_where_they_cross(beam):
    section = {"shape": "inverted-tee", "width": 250, "depth": 1200}
    section |= {"bottom_width": 600, "bottom_thickness": 400}
    more = NO_AGGREGATE | {"anchorages": [], "section": section}
    # They cross 170 / (170 + 200) of the way up, at a depth of 718, which is in the web.
    crossing = beam(cable(860, 550), cable(1030, 350), more=more)
    assert gaps(crossing, "consistency.duct-room") == [("fail", 250)]
    rising = beam(cable(1030, 350), cable(1030, 850), more=more)
    assert gaps(rising, "consistency.duct-room") == [("pass", 600)]


@pytest.mark.parametrize("own", [cable(1030, 600), drawn("0, 600; 9000, 1030; 18000, 600")])
def test_two_groups_on_one_line_need_a_gap_between_their_own_ducts(beam, own):
    found = findings(beam(own, own, more=NARROW), "spacing.abreast")
    assert [(f.status, f.demand) for f in found] == [("fail", approx(3 * 70 + 2 * 40))] * 2


def test_parabolas_that_stay_apart_need_no_room_abreast(beam):
    member = beam(cable(860, 350), cable(1030, 850), more=NO_AGGREGATE | NARROW)
    assert findings(member, "consistency.duct-room") == []


def test_three_abreast_in_a_flange_need_not_fit_the_web_where_only_two_cross(beam):
    section = {"shape": "inverted-tee", "width": 300, "depth": 1200}
    section |= {"bottom_width": 600, "bottom_thickness": 300}
    row = cable(1100, 200), cable(1100, 800), cable(1100, 1000)
    more = NO_AGGREGATE | {"anchorages": [], "section": section}
    found = finding(beam(*row, cable(950, 500), more=more), "consistency.duct-room")
    assert (found.status, found.demand, found.capacity) == ("pass", approx(3 * 70 + 2 * 40), 300)


@pytest.mark.parametrize("ends", [(350, 850), (850, 350)], ids=["overlapping", "crossing"])
def test_a_cable_that_is_listed_in_two_parts_takes_the_room_of_one(beam, ends):
    def parts(*counts, **more):
        first = [STRANDS | {"count": n, "depth": 990, "end_depth": ends[0]} | more for n in counts]
        return *first, STRANDS | {"count": 12, "depth": 1030, "end_depth": ends[1]}

    centres = sqrt(140**2 - 40**2) if ends[0] < ends[1] else 140
    found = findings(beam(*parts(11, 1)), "spacing.abreast")
    assert [f.demand for f in found] == approx([centres + 70 + 2 * 40] * 3)
    *placed, other = parts(11, 1, across=140)
    assert {status for status, _ in gaps(beam(*placed, other | {"across": 310}))} == {"pass"}
