"""Leaving out data, rewriting it or adding load never makes a member look better."""

from random import Random

from pytest import approx

import checker
from tests.effort import effort
from tests.properties.members import cells, checked_together, flattened, path_of, seeded, varied
from tests.support import REMOVE, changed

# docs/reference/fields.md says what is taken when each of these is absent.
DEFAULTED = {
    "tendons.end_depth",
    "anchorages.x",
    "anchorages.y",
    "anchorages.duct_diameter",
    "end_block",
    "end_block.width",
    "end_block.depth",
    "reinforcement",
    "topping",
    "actions",
    "actions.Mu",
    "actions.Vu",
}
# Two figures are compared only if both are given. Rules that need the absent one say so.
COMPARISONS = ("consistency.", "flexure.table", "cover.duct", "cover.minimum")
# Single findings that may ease without a field.
PRESUMED = {
    # With these go the ducts, and an absent duct is none.
    **dict.fromkeys(
        ("anchorages", "system"), ("stress.", "shear.", "deflection.", "composite.", "cover.")
    ),
    # Without these, end-block.bearing holds the jacking force to a lower limit.
    **dict.fromkeys(("prestress.fpi", "prestress.fpj"), ("end-block.jacking-bearing",)),
    # A section of no stated support is taken at mid-span.
    **dict.fromkeys(
        ("span", "support", "support.type"),
        (
            "steel.cracking-reserve",
            "steel.support-cracking-reserve",
            "flexure.ductility",
            "composite.topping-tension",
        ),
    ),
    "spans": ("shear.top-chord",),
    # An overhang that is not mentioned weighs nothing.
    "support.overhang": ("bearing.overhang", "stress.", "deflection.", "composite."),
    # Bars that are not fully described are not counted.
    **dict.fromkeys(
        (f"reinforcement.{name}" for name in ("count", "diameter", "depth", "fy")),
        ("flexure.ductility", "cover.bar-size"),
    ),
}
# Each of these has a default, or describes a part that a member need not have.
OPTIONAL = (
    *("concrete.density", "loads.vehicles.impact", "loads.vehicles.share", "stressing.topping"),
    *("section.voids.top", "section.cut_width", "section.jointed_weight", "end_block.taper"),
    *("tendons.duct_diameter", "tendons.across", "openings.strands_cut"),
)
STATION_ACCURACY = 0.005
STRENGTH = [
    "flexure.strength",
    "flexure.equilibrium",
    "shear.links",
    "shear.maximum",
    "composite.interface-shear",
    "end-block.bearing",
    "end-block.bursting-steel",
    "end-block.bursting-zone",
    "end-block.group-steel",
]


def removable(member, keys):
    """The formula for BS unbonded tendons presumes a simple span, as the manual says."""
    presumed = member["code"].startswith("BS") and member.get("bond") == "unbonded"
    kept = {"id", "code"} | ({"support", "support.type"} if presumed else set())
    # Given actions stand alone once every load is left out.
    kept |= {"loads"} if "actions" in member else set()
    return sorted({key for key in keys if path_of(key) not in DEFAULTED} - kept)


def check_all(groups):
    return checked_together(groups, rules="cross-checks")


def statuses(member):
    return sorted((finding.rule, finding.status) for finding in member.findings)


def by_item(member):
    """A rule that reports only its worst station has one finding, wherever that is."""
    searched = ("shear.", "flexure.hogging", "composite.wet-shear")
    return {(f.rule, None if f.rule.startswith(searched) else f.item): f for f in member.findings}


def still_checked(rules, key):
    """Those of the rules that must not become more lenient without this field."""
    excused = (*COMPARISONS, *PRESUMED.get(path_of(key), ()))
    return {rule for rule in rules if not rule.startswith(excused)}


def test_removing_a_field_with_no_default_makes_no_pass_and_no_failure_vanish():
    members = seeded("removed")
    removed = [removable(m, [*flattened(m), *m, "end_zone.links"]) for m in members]
    groups = [
        [member, *(changed(member, {key: REMOVE}) for key in keys)]
        for member, keys in zip(members, removed, strict=True)
    ]
    eased = []
    for member, keys, (whole, *reduced) in zip(members, removed, check_all(groups), strict=True):
        passed = {identity for identity, f in by_item(whole).items() if f.status == "pass"}
        failed = {f.rule for f in whole.findings if f.status == "fail"}
        single = flattened(member)
        for key, checked in zip(keys, reduced, strict=True):
            after = {identity for identity, f in by_item(checked).items() if f.status == "pass"}
            rules = {rule for rule, _ in after - passed}
            if key in single:
                rules |= failed - {f.rule for f in checked.findings if f.status != "pass"}
            eased += [(member["id"], key, rule) for rule in still_checked(rules, key)]
            # BS 8110 takes the cover from where the steel lies, if none is stated.
            placed = key == "cover" and member["code"].startswith("BS")
            assert checked.verdict != "pass" or whole.verdict == "pass" or placed, (key, member)
    assert eased == []


def test_removing_a_field_of_a_special_member_makes_no_failure_vanish():
    """The stations move when a field goes, so whole rules are compared. A refusal is no pass."""
    members, tried = varied("removed", 3)[: effort(3, 36)], {}
    for member in members:
        keys = [key for key in removable(member, cells(member)) if path_of(key) not in OPTIONAL]
        # An envelope is raised to the loads that are listed, and otherwise stands alone.
        keys = [key for key in keys if not ("envelope" in member and key.startswith("loads"))]
        tried |= {f"{member['id']} {key}": changed(member, {key: REMOVE}) for key in keys}
    report = checker.check([*members, *(m | {"id": mark} for mark, m in tried.items())])
    found = {member.id: member.findings for member in report.members}
    eased = []
    for mark in sorted(tried.keys() & found.keys()):
        whole, key = mark.split()
        failed = {f.rule for f in found[whole] if f.status == "fail"}
        gone = failed - {f.rule for f in found[mark] if f.status != "pass"}
        eased += [(mark, rule) for rule in still_checked(gone, key)]
    assert eased == []


def reordered(member, random):
    lists = {key: member.get(key) for key in ("tendons", "anchorages", "reinforcement", "openings")}
    lists["end_zone.links"] = member["end_zone"]["links"]
    changes = {k: random.sample(v, len(v)) for k, v in lists.items() if isinstance(v, list)}
    if corners := member["section"].get("outline"):
        first = random.randrange(len(corners))
        changes["section.outline"] = (corners[first:] + corners[:first])[::-1]
    return changed(member, changes)


def split(member):
    tendon, link = member["tendons"][0], member["end_zone"]["links"][0]
    made = changed(member, {"tendons.1.count": tendon["count"] - 1, "end_zone.links.1.count": 1})
    made["tendons"].append(tendon | {"count": 1})
    made["end_zone"]["links"].append(
        link | {"count": link["count"] - 1, "first": link["first"] + link["spacing"]}
    )
    return made


def test_reordering_or_splitting_groups_changes_no_status():
    members, random = seeded("rewritten"), Random(0)
    groups = [[member, reordered(member, random), split(member)] for member in members]
    for member, (original, shuffled, parted) in zip(members, check_all(groups), strict=True):
        assert statuses(shuffled) == statuses(original), member
        assert set(statuses(parted)) == set(statuses(original)), member
        assert parted.verdict == original.verdict, member


def test_reordering_the_lists_of_a_special_member_changes_no_utilisation():
    random = Random(0)
    groups = [[member, reordered(member, random)] for member in varied("reordered")]
    for (_, member), pair in zip(groups, check_all(groups), strict=True):
        assert statuses(pair[0]) == statuses(pair[1]), member
        original, shuffled = (
            sorted((f.rule, f.utilisation or 0) for f in each.findings) for each in pair
        )
        assert shuffled == [(rule, approx(u, rel=1e-6, abs=1e-9)) for rule, u in original], member


def heavier(member, factor):
    """A copy for each load, with that one raised."""
    # More load can come to explain a given action, whose diagram is then known: docs/analysis.md.
    raised = "actions." if "actions" in member else "loads."
    return [
        changed(member, {key: value * factor})
        for key, value in flattened(member).items()
        if (key.startswith(raised) or key.endswith(".force"))
        and not key.endswith(("category", "on_ledge", "gap", "impact", "eccentricity"))
    ]


def is_overruled(checked):
    return any("rule out actions.Vu" in note for f in checked.findings for note in f.notes)


def test_more_load_never_lowers_a_strength_utilisation():
    random = Random(0)
    members = seeded("load") + varied("load")
    groups = [[m, *heavier(m, random.choice((1.01, random.uniform(1, 3))))] for m in members]
    for group, (original, *others) in zip(groups, check_all(groups), strict=True):
        for member, checked in zip(group[1:], others, strict=True):
            after, rules = by_item(checked), set(STRENGTH)
            # A cable's lift can outweigh the least load, and more load then eases that shear.
            if (
                member.get("support", {}).get("type") == "fixed"
                and "end_depth" in member["tendons"][0]
            ):
                rules.remove("shear.links")
            # Where no duct is given, the forces say how the strands are shared among the ducts.
            if "spans" in member and member["anchorages"] != group[0]["anchorages"]:
                rules -= {"shear.links", "shear.maximum"}
            # A shear that is too low to believe gives way to a worked one, which may be above the
            # least that is believed.
            if is_overruled(original) and not is_overruled(checked):
                rules -= {"shear.links", "shear.maximum"}
            for identity, finding in by_item(original).items():
                if finding.rule in rules and finding.utilisation is not None:
                    least = finding.utilisation * (1 - STATION_ACCURACY)
                    assert after[identity].utilisation >= least, (identity, member)
