"""The working of one item does not grow with the length of its list."""

from checker import pipeline
from tests.engineering.case_files import cases

BEAM = cases("two-cables")["two-cables"]
CABLE = {"type": "strand", "count": 1, "diameter": 9.3, "area": 52, "duct_diameter": 20}


def gap(count):
    """The working of the first cable's clear gap, in a row at 70 mm centres."""
    cables = [CABLE | {"depth": 600, "across": 100 + 70 * n} for n in range(count)]
    section = {"shape": "rectangle", "width": 3000, "depth": 1200}
    run = pipeline.run([BEAM | {"section": section, "tendons": cables}], pipeline.Settings())
    assert not run.problems
    (member,) = run.results.members()
    return run.working(member).of_name("clear_gap")[0]


def test_a_long_list_is_counted_whole_but_not_listed_for_each_item():
    (few, listed), (many, cut) = gap(5), gap(40)
    assert few.value == many.value == 70 - 20
    assert "tendons.5.depth" in {step.name for step in listed}
    assert few.notes == ()
    assert many.notes == ("The other tendons count too, but are not listed.",)
    assert len(cut) < 40 + len(listed)
