"""Envelopes that lack a row at a peak or a support, against the three-moment equation."""

import numpy as np
import pytest
from pytest import approx

from tests.engineering.quantities import values
from tests.engineering.test_actions_for_loads import BEAM, TWO_SPANS, WEIGHT, checked, having

FACTORS = {"BS8110:1997": (1.4, 1.6), "IS1343:2012": (1.5, 1.5), "EN1992:2004": (1.35, 1.5)}
every_code = pytest.mark.parametrize("code", FACTORS)
# On the centroid, and with no duct to move that, the cable has no secondary moment.
MEMBER = TWO_SPANS | {"tendons": [TWO_SPANS["tendons"][0] | {"depth": 400}]}
LISTED = MEMBER | {"loads": {"dead": 10, "live": 5, "category": "B"}}
DEAD, HALVES = WEIGHT + 10, [0, 6, 12, 18, 24]
FLEXURE = ["flexure.strength", "flexure.hogging", "flexure.between-rows"]


def moments(at, dead, live, point=0.0):
    """For each pattern, on two spans of 12 m. The point load is live, and 4.5 m from the left."""
    x, cases = min(at, 24 - at), []
    for first, second in ((1, 1), (1, 0), (0, 1), (0, 0)):
        held = 9 * (2 * dead + (first + second) * live) + first * point * 4.5 * (144 - 4.5**2) / 576
        own = dead + live * (first if at < 12 else second)
        under = first * point * min(7.5 * x, 4.5 * (12 - x)) / 12 if at < 12 else 0
        cases.append(own * x * (12 - x) / 2 + under - held * x / 12)
    return np.array(cases)


def rows(code, places, live, point=0.0):
    on_dead, on_live = FACTORS[code]
    loads, found = (on_dead * DEAD, on_live * live, on_live * point), []
    for at in places:
        factored, served = moments(at, *loads), moments(at, DEAD, live, point)
        beside = [moments(at + step, *loads) for step in (-1e-6, 1e-6) if 0 < at + step < 24]
        row = {"Mu": factored.max(), "Mu_min": factored.min(), "Md": served[-1]}
        row |= {"Ms": served.max(), "Ms_min": served.min()}
        row["Vu"] = 1e6 * np.abs(beside - factored).max()
        found.append({"at": 1000 * at} | {key: round(float(own), 1) for key, own in row.items()})
    return {"envelope": found}


def peak(code, live, point=0.0):
    on_dead, on_live = FACTORS[code]
    loads = on_dead * DEAD, on_live * live, on_live * point
    return max(moments(at, *loads).max() for at in np.arange(0, 12, 0.05))


def worked(code, name, *members):
    found = values([own | {"code": code} for own in members], code, name)
    return [own[name].item() for own in found]


def cautions(member):
    return " ".join(own for f in member.findings for own in f.notes)


@every_code
def test_a_heavier_envelope_with_no_row_near_the_peak_asks_for_one(code):
    faces = [0, 11.7, 12.3, 24]
    members = [LISTED | rows(code, places, 25) for places in ([0, 12, 24], faces)]
    members += [LISTED | rows(code, places, 5, 150) for places in ([0, 12, 24], HALVES)]
    for member in checked(code, *members, select=FLEXURE):
        assert "flexure.between-rows" in having(member, "unchecked"), member.id


@every_code
def test_the_peak_of_a_heavier_envelope_is_found_between_few_rows(code):
    """A point load between rows is placed where it does most harm, so its peak may be high."""
    sets = HALVES, range(0, 25, 4), range(0, 25, 3)
    members = [own | rows(code, places, 25) for own in (LISTED, MEMBER) for places in sets]
    members += [LISTED | rows(code, places, 5, 40) for places in sets]
    for member in checked(code, *members, select=FLEXURE):
        assert having(member, "unchecked") == set(), member.id
    peaks = [own / 1e6 for own in worked(code, "greatest_worked_moment", *members)]
    assert all(0.995 < own / peak(code, 25) < 1.05 for own in peaks[:6]), peaks
    assert all(0.98 < own / peak(code, 5, 40) < 1.1 for own in peaks[6:]), peaks


def beside_support(left, right):
    return [0, 2, 4, 6, 8, 10, 12 - left, 12 + right, 14, 16, 18, 20, 22, 24]


@every_code
def test_rows_beyond_any_likely_face_are_carried_on_to_the_support(code):
    """There the moment is w L² / 8 = 18 w, and the shear is 5 w L / 8 = 7.5 w."""
    load = FACTORS[code][0] * DEAD + FACTORS[code][1] * 25
    members = [
        own | rows(code, beside_support(*gaps), 25)
        for own in (MEMBER, LISTED)
        for gaps in ((0.7, 0.7), (0.2, 1.5))
    ]
    members += [MEMBER | rows(code, beside_support(0.3, 0.3), 25) | {"bearing": {"length": 200}}]
    for name, expected in (
        ("greatest_worked_hogging", 18e6 * load),
        ("greatest_listed_hogging", 18e6 * (DEAD + 25)),
        ("greatest_worked_shear", 7.5e3 * load),
    ):
        assert worked(code, name, *members) == approx([expected] * 5, rel=0.012), name


@every_code
def test_rows_at_the_faces_of_a_likely_or_a_stated_support_are_not_and_the_report_says_so(code):
    """Only the member's own weight has its peak. Over a length a it adds 7.5 w a − w a² / 2."""
    on_dead, on_live = FACTORS[code]
    members = [
        MEMBER | rows(code, beside_support(0.3, 0.3), 25),
        MEMBER | rows(code, beside_support(0.7, 0.7), 25) | {"bearing": {"length": 1400}},
    ]
    for member, a in zip(checked(code, *members, select=FLEXURE), (0.3, 0.7), strict=True):
        at_face = -moments(12 - a, on_dead * DEAD, on_live * 25).min()
        hogging = max(f.demand for f in member.findings if f.rule == "flexure.hogging")
        assert hogging == approx(at_face + on_dead * WEIGHT * (7.5 * a - a * a / 2), rel=0.005)
        assert "taken to be at its faces" in cautions(member)


def test_a_shear_check_between_distant_rows_asks_for_more_of_them():
    code = "EN1992:2004"
    members = (MEMBER | rows(code, places, 25) for places in (HALVES, range(25)))
    far, close = checked(code, *members, select=["shear.maximum", "flexure.hogging"])
    assert "give more rows" in cautions(far)
    assert "give more rows" not in cautions(close)


@every_code
def test_an_envelope_of_the_listed_loads_leaves_their_hogging_where_no_row_states_it(code):
    """It is w L² / 8 = 18 w, however far off the rows are."""
    sets = [0, 6, 18, 24], [0, 2, 22, 24], [0, 3, 6, 9, 15, 18, 21, 24], [0, 6, 11, 13, 18, 24]
    load = FACTORS[code][0] * DEAD + FACTORS[code][1] * 5
    found = worked(code, "greatest_worked_hogging", *(LISTED | rows(code, own, 5) for own in sets))
    assert found == approx([18e6 * load] * len(sets), rel=0.002)


@every_code
def test_a_slightly_heavier_envelope_raises_the_hogging_where_no_row_states_it(code):
    load = FACTORS[code][0] * DEAD + FACTORS[code][1] * 6
    (found,) = worked(code, "greatest_worked_hogging", LISTED | rows(code, [0, 6, 18, 24], 6))
    assert 18e6 * load <= found <= 1.03 * 18e6 * load


@every_code
def test_rows_only_at_the_supports_neither_shed_the_sagging_nor_fail_a_sound_member(code):
    ends = rows(code, [0, 12, 24], 5)
    listed, bare = worked(code, "greatest_worked_moment", LISTED | ends, LISTED)
    assert listed >= 0.999 * bare >= 0.99e6 * peak(code, 5)
    simple = BEAM | {"support": {"type": "simple", "overhang": 200}}
    simple["envelope"] = [{"at": at, "Mu": 0, "Vu": 200, "Ms": 0} for at in (0, 12000)]
    select = ["flexure.between-rows", "flexure.redistributed", "stability.uplift"]
    select += ["consistency.envelope-station-moment", "consistency.envelope-station-service"]
    for member in checked(code, MEMBER | rows(code, [0, 12, 24], 25), simple, select=select):
        assert "flexure.between-rows" in having(member, "unchecked")
        assert having(member, "fail") == set()
