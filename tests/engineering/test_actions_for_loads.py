"""Stated actions that stand for loads which are not listed, against hand calculations."""

import pytest
from pytest import approx

import checker
from tests.engineering.quantities import values
from tests.support import REMOVE, changed, sample

FACTORS = {"BS8110:1997": 1.4, "IS1343:2012": 1.5, "EN1992:2004": 1.35}
every_code = pytest.mark.parametrize("code", FACTORS)
WEIGHT = 7.68
BEAM = sample(
    "continuous-span",
    {
        "support": {"type": "simple"},
        "envelope": REMOVE,
        "loads": REMOVE,
        "concrete": {"fck": 50, "fci": 40, "density": 24},
        "prestress.fp01k": 1560,
    },
)
STRAIGHT = {"tendons": [{"type": "strand", "count": 3, "diameter": 15.7, "depth": 500}]}
TWO_SPANS = changed(BEAM, {"span": REMOVE, "support": REMOVE, "spans": [12000, 12000]}) | STRAIGHT
FIXED = BEAM | {"support": {"left": "fixed", "right": "fixed"}}
SAGGING, HOGGING = {"Mu": 450, "Vu": 150, "Ms": 300}, {"Mu": -450, "Vu": 150, "Ms": -300}


def checked(code, *members, select=None):
    listed = [member | {"id": f"M{n}", "code": code} for n, member in enumerate(members)]
    found = checker.check(listed, **({"select": select} if select else {})).members
    assert len(found) == len(members)
    return found


def having(member, status):
    return {f.rule for f in member.findings if f.status == status}


def reasons(member, rule):
    return " ".join(f.reason or "" for f in member.findings if f.rule == rule)


def overhanging(length):
    return changed(BEAM, {"support.overhang": length})


@every_code
def test_one_pair_of_actions_leaves_the_other_sense_of_bending_unchecked(code):
    light = {"loads": {"dead": 1, "live": 1}}
    members = [TWO_SPANS, TWO_SPANS | light, FIXED, overhanging(3000), overhanging(3000) | light]
    stated = [own | {"actions": actions} for actions in (SAGGING, HOGGING) for own in members]
    found = checked(code, *stated, overhanging(1500) | {"actions": HOGGING}, select=["flexure"])
    for member in found[: len(members)]:
        assert "how much the member hogs" in reasons(member, "flexure.hogging"), member.id
    for member in found[len(members) :]:
        assert "how much the member sags" in reasons(member, "flexure.strength"), member.id


@every_code
def test_a_service_moment_or_a_shear_alone_can_show_that_a_continuous_member_lacks_loads(code):
    member = TWO_SPANS | {"loads": {"dead": 1, "live": 1}}
    small = {"Mu": -40, "Vu": 15, "Ms": -30}
    served, sheared, bare = checked(
        code,
        member | {"actions": {"Ms": 400}},
        member | {"actions": {"Vu": 300, "Ms": 50}},
        TWO_SPANS | {"actions": small},
        select=["flexure"],
    )
    assert "flexure.hogging" in having(served, "unchecked") & having(sheared, "unchecked")
    assert "flexure.strength" in having(bare, "unchecked")


@every_code
def test_the_actions_of_the_listed_loads_need_not_hold_the_secondary_moment(code):
    """The support takes w L² / 8 and the span 9 w L² / 128. The cable sags both, or hogs both."""
    load = WEIGHT + 10
    member = TWO_SPANS | {"loads": {"dead": 10, "live": 0}}
    high = {"tendons": [STRAIGHT["tendons"][0] | {"depth": 200}]}
    members = [
        member | cable | {"actions": {"Mu": FACTORS[code] * arm * load, "Ms": arm * load}}
        for cable in ({}, high)
        for arm in (-18, 10.125)
    ]
    for own in checked(code, *members, select=["flexure.strength", "flexure.hogging"]):
        assert having(own, "unchecked") == set(), own.id


@every_code
def test_short_overhangs_carry_the_uniform_load_that_the_sagging_shows(code):
    """20 kN/m more gives 20 × (12² / 8 − 2² / 2) = 320 kNm in the span, and 40 at a support."""
    member = overhanging(2000) | {"loads": {"dead": 0, "live": 0, "category": "B"}}
    (plain,) = checked(code, member, select=["flexure.strength"])
    factor, worked = FACTORS[code], max(f.demand for f in plain.findings)
    actions = {"Mu": worked + factor * 320, "Ms": WEIGHT * 16 + 320, "Vu": factor * 170}
    (found,) = checked(code, overhanging(2000) | {"actions": actions}, select=["flexure.hogging"])
    assert max(f.demand for f in found.findings) == approx(factor * (WEIGHT * 2 + 40), rel=0.01)


@every_code
def test_a_service_moment_of_the_wrong_sign_is_not_passed_over(code):
    loaded = {"loads": {"dead": 2, "live": 2, "points": [{"at": 14000, "dead": 140}]}}
    wrong = {"actions": SAGGING | {"Ms": -300}}
    for member in checked(code, BEAM | wrong, overhanging(2000) | loaded | wrong):
        assert "actions.Ms is hogging" in reasons(member, "stress.service-compression")


@every_code
def test_actions_below_the_weight_of_a_member_with_no_loads_fail(code):
    """The weight gives 7.68 × 12² / 8 = 138.24 kNm, and 138.24 / 1.08 = 128."""
    tonnes = {name: value / 9.81 for name, value in SAGGING.items()}
    light, nil, sound, loaded = checked(
        code,
        *(BEAM | {"actions": own} for own in (tonnes, dict.fromkeys(SAGGING, 0), SAGGING)),
        BEAM | {"actions": tonnes, "loads": {"dead": 5, "live": 4}},
        select=["consistency.service-weight", "consistency.factored-weight"],
    )
    for member in (light, nil):
        assert [(f.status, f.demand) for f in member.findings] == [("fail", approx(128))] * 2
    assert [f.status for f in sound.findings] == ["pass"] * 2
    assert not loaded.findings


@every_code
def test_a_category_alone_does_not_ask_for_the_loads_but_an_eccentricity_does(code):
    member = BEAM | {"actions": SAGGING}
    bare, named, eccentric = checked(
        code,
        member,
        *(member | {"loads": own} for own in ({"category": "B"}, {"eccentricity": 90})),
    )
    assert [(f.rule, f.status) for f in named.findings] == [
        (f.rule, f.status) for f in bare.findings
    ]
    assert "flexure.strength" in having(named, "pass")
    assert "loads.dead" in {name for f in eccentric.findings for name in f.missing}


SHORT = changed(BEAM, {"span": 4000}) | STRAIGHT | {"loads": {"dead": 2.32, "live": 0}}
ARM = changed(SHORT, {"span": 2000, "support": {"type": "cantilever"}})
LIVE_FACTORS = {"BS8110:1997": 1.6, "IS1343:2012": 1.5, "EN1992:2004": 1.5}


def design_shears(code, member, *actions):
    members = [member | {"code": code, "actions": own} for own in actions]
    return [own["design_shear"].item() / 1e3 for own in values(members, code, "design_shear")]


@every_code
@pytest.mark.parametrize("member", [SHORT, ARM], ids=["span", "cantilever"])
def test_figures_that_the_service_moment_rules_out_do_not_lower_the_shear(code, member):
    """10 kN/m gives 20 kNm and 20 kN in both. An Ms of 220 adds 200 to each, as live load."""
    stated = [{}, {"Mu": 33, "Vu": 33}, {"Mu": 220, "Vu": 150}, {"Mu": 220, "Vu": 220}, {"Vu": 90}]
    expected = FACTORS[code] * 20 + LIVE_FACTORS[code] * 200
    found = design_shears(code, member, *(own | {"Ms": 220} for own in stated))
    assert found == approx([expected] * len(stated))


@every_code
def test_a_shear_that_agrees_with_the_stated_moment_is_kept_or_raised_with_it(code):
    """A point load at mid-span needs little over half the shear of a uniform one."""
    factor = FACTORS[code]
    sound = {"Mu": factor * 220, "Vu": factor * 120, "Ms": 220}
    light = {"Mu": 1.2 * 220, "Vu": 1.2 * 120, "Ms": 220}
    served = {"Vu": factor * 120, "Ms": 220}
    assert design_shears(code, SHORT, sound, light, served) == approx([factor * 120] * 3)
    members = (SHORT | {"actions": own} for own in (sound, light, served))
    found = checked(code, *members, select=["consistency", "flexure.strength"])
    for member, overridden in zip(found, (False, True, False), strict=True):
        assert not having(member, "fail") & {"consistency.shear", "consistency.factored-weight"}
        notes = " ".join(own for f in member.findings for own in f.notes)
        assert ("actions.Mu is less than actions.Ms gives" in notes) == overridden


@every_code
def test_a_token_load_does_not_hide_actions_that_contradict_each_other(code):
    """The least shear is that of 10 kN/m and a point load of 200 kN: 20 + 100, factored."""
    stated = {"Mu": 33, "Vu": 33}, {"Mu": 220, "Vu": 120}, {"Vu": 90}
    members = (SHORT | {"actions": own | {"Ms": 220}} for own in stated)
    found = checked(code, *members, select=["consistency.shear", "consistency.factored-weight"])
    for member in found:
        (shear,) = (f for f in member.findings if f.rule == "consistency.shear")
        assert (shear.status, shear.demand) == ("fail", approx(FACTORS[code] * 120 / 1.08))
    assert "consistency.factored-weight" in having(found[0], "fail")
