"""The checker against the reference calculation, finding by finding."""

import pytest

import checker
from tests.effort import effort
from tests.engineering import along, members
from tests.engineering.comparison import differences
from tests.support import CODES
from tools.reference import checks, torsion

PLAIN = [*map(members.beam, range(effort(112, 280))), *map(members.ring, range(20))]
VARIED = [
    m for m in map(along.varied, range(300, effort(370, 450))) if m["support"]["type"] == "simple"
]
TWISTED = [along.twisted(seed) for seed in range(500, 710) if seed % 7 < 4]


def share(listed, code):
    return listed[CODES.index(code) :: len(CODES)]


@pytest.mark.parametrize("code", CODES)
def test_every_finding_agrees_with_the_reference_calculation(code):
    listed = share([*PLAIN, *VARIED], code)
    report = checker.check(listed, code=code, rules="cross-checks")
    assert differences(listed, report, code, checks) == []


@pytest.mark.parametrize("code", ["IS1343:2012", "BS8110:1997"])
def test_an_overhang_does_not_lessen_the_moment_that_goes_with_unexplained_actions(code):
    listed = [members.beam(seed) for seed in (336, 909, 1273)]
    assert all(m["support"]["overhang"] > m["section"]["depth"] for m in listed)
    report = checker.check(listed, code=code, rules="cross-checks")
    assert differences(listed, report, code, checks) == []


@pytest.mark.parametrize("code", CODES)
def test_every_finding_of_torsion_agrees_with_the_reference_calculation(code):
    listed = TWISTED[CODES.index(code) * 30 :][: effort(16, 30)]
    report = checker.check(listed, code=code, select="torsion")
    assert differences(listed, report, code, torsion) == []
    seen = {f.status for m in report.members for f in m.findings if f.rule == "torsion.strength"}
    assert {"pass", "fail"} <= seen
