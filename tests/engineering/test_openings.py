"""Planks with openings and notches, against calculations made here from first principles."""

from math import pi, sqrt

import numpy as np
import pytest
from pytest import approx

from checker import pipeline
from checker.audit.scope import Scope
from checker.reports.pages.drawings.measures import Measures
from checker.reports.pages.drawings.stations import Stations
from tests.engineering.quantities import quantities, values
from tests.engineering.test_daps import TEE, tee
from tests.support import REMOVE, changed, prestress, sample, write

BS, IS, EN = "BS8110:1997", "IS1343:2012", "EN1992:2004"
EVERY = [BS, IS, EN, "EN1992-UK:2009"]
HOLE = {"at": 2000, "length": 600, "width": 400, "strands_cut": 2}
PLANK = {
    "id": "P1",
    "system": "pre-tensioned",
    "class": 2,
    "release": "gradual",
    "bond_condition": "good",
    "span": 7000,
    "support": {"type": "simple", "overhang": 50},
    "section": {
        "shape": "hollow-core",
        "width": 1200,
        "depth": 200,
        "voids": {"count": 6, "diameter": 140},
    },
    "concrete": {"fck": 50, "fci": 36, "density": 25},
    "cover": 30,
    "tendons": [{"type": "strand", "count": 7, "diameter": 9.3, "area": 52, "depth": 160}],
    "prestress": {"fpk": 1770, "fp01k": 1560, "fpj": 1240, "fpi": 1180, "fpe": 1000},
    "shear_links": "none",
    "loads": {"dead": 1.8, "live": 3, "category": "A"},
    "end_zone": {"links": "none"},
    "bearing": {"length": 100, "width": 1200, "type": "dry", "support": "steel"},
    "openings": [HOLE],
}
AREA = 1200 * 200 - 6 * pi * 70**2
INERTIA = 1200 * 200**3 / 12 - 6 * pi * 70**4 / 4
MODULUS, WEIGHT, LEFT = INERTIA / 100, AREA * 25e-6, 800 / 1200
WEBS_LEFT = 360 - 2 * 360 / 7 - (400 - 2 * (140 + 360 / 7))


def plank(**changes):
    return changed(PLANK, {key.replace("__", "."): value for key, value in changes.items()})


def moment(load, x):
    """Of a load on the whole length, with its 50 mm overhangs."""
    return load * (x * (7000 - x) - 50**2) / 2


def worked(member, code):
    run = pipeline.run([member], pipeline.Settings(Scope(code)))
    assert not run.problems, run.problems
    (found,) = run.results.members()
    return run.working(found, whole=True)


def along(member, code, *names):
    """For each name, its value at any x, between the stations as the sheet draws it."""
    working = worked(member, code)
    stations = Stations.of(Measures(working), working)
    with np.errstate(all="ignore"):
        curves = [np.concatenate(stations.named(name)).T for name in names]
    return [lambda x, curve=curve: np.interp(x, *curve) for curve in curves]


def checked(member, code, *options):
    path = write("plank.yaml", member)
    result = prestress("check", path, "--code", code, "--format", "json", "--all", *options)
    (found,) = result.json["members"]
    return found


def finding(member, code, rule, part=""):
    found = [f for f in checked(member, code)["findings"] if f["rule"] == rule]
    return next(f for f in found if (f["part"] or "").startswith(part))


@pytest.mark.parametrize("code", EVERY)
def test_stresses_in_an_opening_are_on_the_net_section_with_the_strands_left(code):
    released, loaded = along(PLANK, code, "released_stress_bottom", "service_stress_bottom")
    unit = 5 * 52 * (1 / AREA + 60 / MODULUS)
    assert released(2000) == approx((1180 * unit - moment(WEIGHT, 2000) / MODULUS) / LEFT, 1e-3)
    total = moment(WEIGHT + 4.8, 2000)
    fpe = 950 if code == EN else 1000  # Its lower characteristic value, without the UK annex
    assert loaded(2000) == approx((fpe * unit - total / MODULUS) / LEFT, 2e-3)


@pytest.mark.parametrize("code", [BS, IS])
def test_the_worst_tension_is_found_at_the_edge_nearer_mid_span(code):
    found = finding(PLANK, code, "stress.service-tension", "bottom at x")
    stress = moment(WEIGHT + 4.8, 2300) / MODULUS - 260e3 * (1 / AREA + 60 / MODULUS)
    assert (found["part"], found["demand"]) == ("bottom at x = 2.3 m", approx(stress / LEFT, 2e-3))


@pytest.mark.parametrize(("code", "length"), [(BS, 240 * 9.3 / 6), (IS, 30 * 9.3)])
def test_a_cut_strand_regains_its_force_over_its_transmission_length_on_each_side(code, length):
    (force,) = along(PLANK, code, "local_effective_force")
    places = [1700 - length, 1700 - length / 2, 1700, 2300, 2300 + length / 4, 2300 + length]
    assert force(places) / 52e3 == approx([7, 6, 5, 5, 5.5, 7], 1e-4)


def test_under_en_1992_the_force_returns_sooner_at_transfer_than_in_service():
    released, lasting = along(PLANK, EN, "local_transfer_force", "local_effective_force")
    (found,) = values([plank(openings=REMOVE)], EN, "transmission_length")
    basic = found["transmission_length"][0]
    assert released(2300 + 0.4 * basic) == approx(6 * 52 * 1180, 1e-4)
    assert lasting(2300 + 0.6 * basic) == approx(6 * 52 * 1000, 1e-4)


def test_en_1992_strength_in_an_opening_is_that_of_five_strands_and_800_mm():
    force = 5 * 52 * 1560 / 1.15
    block = force / (800 * 50 / 1.5)
    found = finding(PLANK, EN, "flexure.strength")
    assert found["part"] == "x = 2.3 m"
    assert found["capacity"] == approx(force * (160 - block / 2) / 1e6, 1e-4)


@pytest.mark.parametrize("code", [BS, IS])
def test_tabled_strength_in_an_opening_is_that_of_a_plank_made_so_narrow(code):
    narrow = plank(
        openings=REMOVE, section__width=800, section__voids__count=4, tendons__1__count=5
    )
    (alike,) = values([narrow], code, "moment_of_resistance")
    found = finding(PLANK, code, "flexure.strength")
    assert found["capacity"] == approx(alike["moment_of_resistance"][0] / 1e6, 1e-4)
    assert 0.9 * 160 < found["capacity"] * 1e6 / (260 * 1770 * 0.87) < 1.1 * 160


@pytest.mark.parametrize("code", [BS, IS, EN])
def test_a_plank_with_a_slot_along_it_is_worked_as_hard_as_one_made_so_narrow(code):
    """Heavy strands and top strands bring in strain compatibility, short of their yield."""
    strands = PLANK["tendons"][0] | {"diameter": 12.5, "area": 93, "count": 9}
    top = PLANK["tendons"][0] | {"count": 2, "depth": 35}
    both = plank(tendons=[strands, top], loads__live=12, crack_width=0.2, **{"class": 3})
    slot = {"at": 3500, "length": 7090, "width": 400, "strands_cut": 3}
    narrow = {"section.width": 800, "section.voids.count": 4, "tendons.1.count": 6}
    narrow |= {"openings": REMOVE, "concrete.density": 25 / LEFT}

    def at_mid_span(member):
        findings = checked(member, code)["findings"]
        found = {f["rule"]: f["utilisation"] for f in findings if f["part"] == "x = 3.5 m"}
        return {rule: found[rule] for rule in found if not rule.startswith("shear")}

    expected = at_mid_span(changed(both, narrow))
    assert "flexure.strength" in expected
    assert at_mid_span(changed(both, {"openings": [slot]})) == approx(expected, 0.01)


def test_en_1992_a_cut_strand_needs_its_anchorage_length_for_its_strength():
    names = "station_position", "station_tendon_share", "anchorage_length"
    (found,) = values([PLANK], EN, *names, "group_transmission_length")
    length, full = found["group_transmission_length"][0], found["anchorage_length"][0]
    beyond = found["station_position"] - 2300
    stress = np.interp(beyond, [0, length, full], [0, 1000, 1560 / 1.15])
    near = (beyond > 0) & (beyond < 2500)
    assert found["station_tendon_share"][near] == approx((5 + 2 * stress[near] * 1.15 / 1560) / 7)


@pytest.mark.parametrize("code", [BS, IS])
def test_uncracked_shear_in_an_opening_loses_every_web_that_it_could_meet(code):
    (found,) = values([PLANK], code, "uncracked_shear", "station_position")
    tension = 0.24 * sqrt(50)
    shear = 0.67 * WEBS_LEFT * 200 * sqrt(tension**2 + 0.8 * 260e3 / (LEFT * AREA) * tension)
    assert np.interp(2000, found["station_position"], found["uncracked_shear"]) == approx(shear)


def test_en_1992_cracked_shear_in_an_opening_has_the_net_webs_and_strands():
    heavy = plank(loads__live=12, openings__1__at=1200)
    found = finding(heavy, EN, "shear.links")
    ratio, axial = 260 / (WEBS_LEFT * 160), 260e3 / (LEFT * AREA)
    stress = 0.12 * 2 * (100 * ratio * 50) ** (1 / 3) + 0.15 * axial
    assert found["part"] == "x = 0.9 m"
    assert found["capacity"] == approx(stress * WEBS_LEFT * 160 / 1e3, 1e-4)


@pytest.mark.parametrize(
    ("width", "changes", "cut"),
    [
        (400, {}, 3),  # 409.3 / (1200 / 7) is 2.4 spacings
        (300, {}, 2),
        (300, {"tendons__1__spacing": 100}, 4),
        (250, {"tendons__1__count": 8}, 3),  # Two of seven webs, and one web holds two
    ],
)
def test_with_no_strands_cut_every_strand_that_could_lie_there_is_cut(width, changes, cut):
    member = plank(openings=[{"at": 2000, "length": 600, "width": width}], **changes)
    (force,) = along(member, BS, "local_effective_force")
    assert force(2000) == approx((member["tendons"][0]["count"] - cut) * 52e3)


def test_stated_cuts_come_from_the_lowest_strands_wherever_they_are_listed():
    top = PLANK["tendons"][0] | {"count": 2, "depth": 35}
    (depth,) = along(plank(tendons=[top, *PLANK["tendons"]]), BS, "force_depth")
    assert depth(2000) == approx((2 * 35 + 5 * 160) / 7)


@pytest.mark.parametrize("code", [BS, IS, EN])
def test_two_openings_close_together_add_a_little_to_the_deflection(code):
    """Each takes a twelfth of the width over 300 mm of the 7 m, so that 2 % would be too much."""
    hole = {"length": 300, "width": 100, "strands_cut": 1}
    solid = plank(section={"shape": "rectangle", "width": 1200, "depth": 200}, loads__dead=0)
    pairs = [
        [hole | {"at": at}, hole | {"at": at + gap}]
        for at in (1000, 1700)
        for gap in (301, 350, 400, 500)
    ]
    members = [changed(solid, {"openings": each}) for each in (REMOVE, *pairs)]
    whole, *holed = (
        found["live_deflection"] for found in quantities(members, code, "live_deflection")
    )
    assert all(whole < each < 1.02 * whole for each in holed), (whole, holed)


def test_two_openings_side_by_side_take_their_widths_and_strands_together():
    twins = plank(openings=[HOLE | {"width": 200, "strands_cut": 1}] * 2)
    one, two = (along(m, BS, "service_stress_bottom")[0](2000) for m in (PLANK, twins))
    assert two == approx(one)


@pytest.mark.parametrize("code", EVERY)
@pytest.mark.parametrize(("at", "width"), [(100, 900), (0, 900), (6900, 900), (400, 1200)])
def test_a_notch_narrows_the_bearing_that_it_reaches(code, at, width):
    (found,) = values(
        [plank(openings=[{"at": at, "length": 300, "width": 300}])], code, "seated_width"
    )
    assert found["seated_width"][0] == width


def test_strands_that_a_notch_cuts_start_from_its_inner_face():
    notched = plank(openings=[{"at": 100, "length": 300, "width": 300, "strands_cut": 2}])
    (force,) = along(notched, BS, "local_effective_force")
    assert force([250, 322, 622]) / 52e3 == approx([5 * 300 / 372, 5 + 2 * 72 / 372, 7], 1e-4)


def test_deflection_counts_the_stiffness_that_an_opening_takes():
    member = plank(openings__1__at=3500, concrete__Ec=35000)
    (found,) = values([member], BS, "live_deflection")
    x = np.arange(0.5, 3500)
    stiffness = 35000 * INERTIA * np.where(x > 3200, LEFT, 1)
    assert found["live_deflection"][0] == approx(np.sum(1.5 * x * (7000 - x) * x / stiffness), 2e-3)


def test_an_opening_passes_through_the_topping_too():
    topped = plank(openings__1__at=3500, topping={"width": 1200, "depth": 50, "fck": 30})
    holed, whole = values(
        [topped, changed(topped, {"openings": REMOVE})], EN, "composite_second_moment"
    )
    assert holed["composite_second_moment"] == approx(LEFT * whole["composite_second_moment"])


@pytest.mark.parametrize("code", EVERY)
def test_a_lightly_loaded_plank_with_a_small_opening_passes(code):
    member = plank(
        span=5000,
        support__overhang=150,
        openings=[{"at": 900, "length": 300, "width": 300}],
        prestress__fpe=950,
    )
    assert checked(member, code)["verdict"] == "pass"


@pytest.mark.parametrize("code", [BS, IS, EN])
@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"openings__1__through": "web"}, "through a web"),
        ({"tendons__1__end_depth": 120, "tendons__1__hold_down": 2000}, "straight strands"),
        ({"reinforcement": [{"count": 2, "diameter": 12, "depth": 160, "fy": 500}]}, "cut bars"),
        ({"openings": [HOLE | {"width": 700, "strands_cut": 0}]}, "so few strands"),
    ],
)
def test_an_opening_that_cannot_be_checked_leaves_the_strength_unchecked(code, changes, reason):
    found = finding(plank(**changes), code, "flexure.strength")
    assert found["status"] == "unchecked"
    assert reason in found["reason"]


def test_a_pack_that_brings_back_a_formula_of_1_1_leaves_an_opening_unchecked():
    pack = write("firm.yaml", [{"name": "top_outstand", "formula": "top_width - web_width"}])
    found = checked(PLANK, BS, "--rules", pack)
    assert found["verdict"] != "pass"
    assert "release 1.1" in str(found["findings"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"at": 7200}, "openings.1.at is 7200 mm, which is off the member"),
        ({"width": 1200}, "leaves nothing of a section 1200 mm wide"),
        ({"length": 7100}, "the whole length of the member"),
        ({"strands_cut": 8}, "more than the member has"),
    ],
)
def test_an_impossible_opening_is_an_error(changes, words):
    result = prestress("check", write("p.yaml", plank(openings=[HOLE | changes])), "--code", BS)
    assert result.code == 2
    assert words in " ".join((result.out + result.err).split())


def test_a_plank_gives_the_same_beside_one_with_an_opening():
    plain = sample("plank")
    alone = checked(plain, BS)
    path = write("both.yaml", [plain, PLANK])
    both = prestress("check", path, "--code", BS, "--format", "json", "--all").json["members"]
    assert both[0]["findings"] == alone["findings"]


def test_the_sheet_draws_each_opening(tmp_path):
    prestress("check", write("p.yaml", PLANK), "--code", BS, "-o", "sheet.html")
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert "O1 600 × 400 from 1700 to 2300, strands cut: 2" in page


@pytest.mark.parametrize("code", ["IS1343:2012", "BS8110:1997"])
def test_an_opening_away_from_mid_span_narrows_the_webs_in_shear(code):
    names = "station_position", "least_cracked_shear"
    (found,) = values([plank(openings__1__at=1200)], code, *names)
    assert np.interp(1200, *map(found.get, names)) == approx(0.1 * WEBS_LEFT * 160 * sqrt(50))


@pytest.mark.parametrize("code", [BS, IS])
def test_the_shear_rules_meet_an_opening_that_is_not_at_mid_span(code):
    found = finding(plank(openings__1__at=600), code, "shear.maximum")
    dead, live = (1.4, 1.6) if code == BS else (1.5, 1.5)
    force = (dead * (WEIGHT + 1.8) + live * 3) * 3200
    assert found["part"] == "x = 0.3 m"
    assert found["utilisation"] == approx(
        force / (WEBS_LEFT * 160) / (5 if code == BS else 4.6), rel=2e-3
    )


def test_an_older_pack_sees_the_net_width_of_each_station():
    rule = {"title": "Webs", "evidence": "practice", "unit": "mm", "demand": "300 * mm"}
    rules = [
        rule | {"id": "firm.each", "for_each": "stations", "capacity": "shear_width"},
        rule
        | {
            "id": "firm.least",
            "capacity": "min(shear_width + 0 * station_position for station in stations)",
        },
    ]
    findings = checked(PLANK, BS, "--rules", write("firm.yaml", rules))["findings"]
    for name in ("firm.each", "firm.least"):
        assert min(f["capacity"] for f in findings if f["rule"] == name) == approx(WEBS_LEFT)
    assert max(f["capacity"] for f in findings if f["rule"] == "firm.each") == approx(360)


SMALL = {"at": 3500, "length": 300, "width": 200}
SOLID = {"shape": "rectangle", "width": 1200, "depth": 200}
PLACES = [60, 100, 400, 600, 800, 1100, 1140]


@pytest.mark.parametrize(
    ("changes", "cut", "left"),
    [
        # Five of the seven are left, 171 apart, and 209 reaches two.
        ({"section__cut_width": 820}, 2, 3),
        ({"section__cut_width": 820, "openings": [SMALL | {"strands_cut": 1}]}, 1, 4),
        ({"tendons__1__across": PLACES}, 2, 5),
        ({"tendons__1__across": PLACES, "openings": [SMALL | {"width": 340}]}, 3, 4),
        # The gap between 100 and 400 has room for it.
        (
            {"tendons__1__across": PLACES, "openings": [SMALL | {"width": 290, "strands_cut": 0}]},
            0,
            7,
        ),
        ({"tendons__1__across": 600}, 7, 0),
    ],
)
def test_an_opening_cuts_only_the_strands_that_a_ripped_or_placed_plank_has_there(
    changes, cut, left
):
    member = plank(**{"openings": [SMALL]} | changes)
    member |= {"section": SOLID} if "tendons__1__across" in changes else {}
    (found,) = values([member], BS, "strands_lost", "local_effective_force")
    assert (found["strands_lost"][0], found["local_effective_force"][0]) == approx(
        (cut, left * 52e3)
    )


def test_placed_strands_refute_a_count_of_cuts_that_is_too_small():
    hole = SMALL | {"width": 320, "strands_cut": 0}
    member = plank(section=SOLID, tendons__1__across=PLACES, openings=[hole])
    assert "so few strands" in finding(member, BS, "flexure.strength")["reason"]


def test_an_opening_in_a_ripped_plank_meets_webs_at_their_own_pitch():
    """The cut leaves five webs of 360 / 7. The opening could take one, and 60 / 7 of the next."""
    (found,) = values([plank(section__cut_width=820, openings=[SMALL])], BS, "shear_width")
    assert found["shear_width"] == approx(min(4 * 360 / 7 - 60 / 7, 5 * 360 / 7 * 620 / 820))


def test_prestress_off_the_axis_bends_the_narrowed_plank_sideways():
    places = [100 + 100 * n for n in range(7)]
    member = plank(section=SOLID, tendons__1__across=places, openings=[SMALL | {"strands_cut": 0}])
    (found,) = values([member], BS, "corner_transfer_compression")
    force, modulus = 7 * 52 * 1180, 1000 * 200**2 / 6
    upright = force / 200e3 + abs(force * 60 - moment(6, 3500)) / modulus
    assert found["corner_transfer_compression"] == approx(
        upright + force * 200 / (200 * 1000**2 / 6)
    )


@pytest.mark.parametrize("code", [BS, IS, EN])
def test_a_ripped_plank_with_a_small_opening_gets_a_verdict(code):
    member = plank(span=4000, support__overhang=150, section__cut_width=820, prestress__fpe=950)
    assert checked(member | {"openings": [SMALL | {"at": 1500}]}, code)["verdict"] == "pass"


FLANGE_HOLE = {"at": 6000, "length": 900, "width": 600}


@pytest.mark.parametrize("code", [BS, IS, EN])
def test_an_opening_in_a_dapped_double_tee_takes_flange_and_no_web_or_strand(code):
    member = tee(code) | {"section": TEE["section"] | {"flange_thickness": 100}}
    member["openings"] = [FLANGE_HOLE]
    (released,) = along(member, code, "released_stress_top")
    flange, webs = 1800 * 100, 280 * 500
    centroid = (flange * 50 + webs * 350) / (flange + webs)
    second = flange * (100**2 / 12 + (centroid - 50) ** 2) + webs * (
        500**2 / 12 + (350 - centroid) ** 2
    )
    weight = (2400 * 100 + webs) * 25e-6 * (6000 * 9450 - 75**2) / 2
    force = 930 * 1300
    expected = force / (flange + webs) + (weight - force * (516 - centroid)) * centroid / second
    assert released(6000) == approx(expected, abs=0.01)
    assert checked(member, code)["verdict"] == "pass"


def test_the_flange_that_an_opening_leaves_is_the_compression_zone():
    holed = tee(EN) | {"openings": [FLANGE_HOLE | {"at": 7725}]}
    narrow = tee(EN) | {"section": TEE["section"] | {"width": 1800}}
    one, other = values([holed, narrow], EN, "compatible_axis")
    assert one["compatible_axis"] == approx(other["compatible_axis"], rel=0.01)


@pytest.mark.parametrize(
    ("hole", "reason"),
    [
        ({"width": 1100}, "fits between the webs"),
        ({"strands_cut": 1}, "cuts no strand"),
        ({"at": 1300}, "depth of a dap"),
    ],
)
def test_an_opening_at_a_web_or_a_dap_of_a_double_tee_is_unchecked(hole, reason):
    member = tee(BS) | {"openings": [FLANGE_HOLE | hole]}
    assert reason in finding(member, BS, "flexure.strength")["reason"]


def test_too_few_strands_cut_are_counted_over_all_the_rows():
    """Wherever it lies, a width of 450 takes two places at 200 centres, from each of two rows."""
    row = PLANK["tendons"][0] | {"count": 5, "across": [200, 400, 600, 800, 1000]}

    def strength(cut):
        hole = HOLE | {"width": 450, "strands_cut": cut}
        member = plank(tendons=[row, row | {"depth": 125}], openings=[hole])
        return finding(member, BS, "flexure.strength")

    assert "too wide to cut so few" in strength(3)["reason"]
    assert strength(4)["status"] != "unchecked"


@pytest.mark.parametrize(("shift", "fits"), [(0, False), (300, False), (2000, True)])
def test_openings_side_by_side_must_fit_between_the_webs_together(shift, fits):
    """There is 1200 − 140 = 1060 between the webs."""
    hole = {"at": 6000, "length": 900, "width": 700}
    member = tee(BS) | {"openings": [hole, hole | {"at": 6000 + shift}]}
    assert (finding(member, BS, "flexure.strength")["status"] != "unchecked") == fits
