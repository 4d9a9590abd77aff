"""The strength at a stage, and that of an approval, are written as any other strength is."""

import pytest

import checker
from checker.model.member import FIELDS
from tests.engineering.case_files import cases
from tests.support import REMOVE, changed, findings, write

BEAM = cases("two-cables")["two-cables"]


def staged(first, second, code="EN1992:2004"):
    changes = {"concrete.fci": REMOVE, "losses.age": REMOVE, "code": code}
    changes |= {"tendons.1.stage": 1, "tendons.2.stage": 2}
    return changed(BEAM, changes | {"stressing": [{"age": 7} | first, {"age": 45} | second]})


def strengths(source):
    """Each plate's approval is held against the strength at its own stage."""
    return [(f.demand, f.capacity) for f in findings(source, "end-block.approved-strength")]


def approved(member, approval):
    return changed(member, {f"anchorages.{n}.approval": {"name": "A"} | approval for n in (1, 2)})


def test_every_strength_of_concrete_takes_a_class():
    named = [field for field in FIELDS if field.path.endswith(("fck", "fci"))]
    assert len(named) == 7
    assert [field.path for field in named if not field.specimen] == []


@pytest.mark.parametrize(
    ("first", "second", "approval"),
    [
        ({"fci": "C28/35"}, {"fci": "C40/50"}, {"fci": "C25/30"}),
        ({"fci": 28}, {"fcui": 50}, {"fcui": 30}),
        ({"fci": 28}, {"fci": "M50"}, {"fci": 25}),
    ],
)
def test_classes_and_cubes_give_cylinders_under_en_1992(first, second, approval):
    assert strengths(approved(staged(first, second), approval)) == [(25, 28), (25, 40)]


@pytest.mark.parametrize("code", ["BS8110:1997", "IS1343:2012"])
def test_a_class_gives_its_cube_under_the_other_codes(code):
    written, plain = (
        checker.check(staged({"fci": a}, {"fci": b}, code), select="stages.*")
        for a, b in (("C28/35", "M50"), (35, 50))
    )
    assert written.members[0].findings
    assert written.members[0].findings == plain.members[0].findings


@pytest.mark.parametrize("written", ["C40", "C40/30"])
def test_a_doubtful_class_is_refused_and_its_stage_is_named(written):
    (error,) = checker.check(staged({"fci": 28}, {"fci": written})).errors
    assert error.message.startswith(f'stressing.2.fci is "{written}"')


def test_a_schedule_may_head_them_as_cubes():
    cells = {"id": "S", "code": "EN1992:2004", "system": "post-tensioned", "concrete.fck": "C40/50"}
    cells |= {"stressing.1.age": 7, "stressing.1.fcui": 37, "anchorages.1.force": 1000}
    cells |= {"anchorages.1.stage": 1, "anchorages.1.approval.fcui": 30}
    text = "\n".join(",".join(map(str, row)) for row in (cells, cells.values()))
    assert strengths(write("s.csv", text)) == [(25, 30)]


def test_the_finding_says_that_an_approvals_cube_was_converted():
    member = approved(staged({"fci": 28}, {"fci": 40}), {"fcui": 30})
    first, _ = findings(member, "end-block.approved-strength")
    assert any("approval.fci is given as a cube strength" in note for note in first.notes)


@pytest.mark.parametrize(
    ("concrete", "first", "second", "refused"),
    [
        ({"fck": 40, "fcui": 40}, {"fci": "C32/40"}, {"fci": 40}, []),
        ({"fck": 40, "fci": "C28/35"}, {"fcui": 35}, {"fci": 40}, []),
        ({"fck": 40}, {"fcui": 35}, {"fci": "C28/35"}, []),
        ({"fcu": 40}, {"fci": "C32/40"}, {"fcui": 40}, []),
        ({"fck": 40, "fcui": 40}, {"fci": 33}, {"fci": 40}, ["stressing.1.fci"]),
        ({"fck": 40, "fci": 32.5}, {"fci": 32}, {"fci": 40}, ["stressing.1.fci"]),
        ({"fck": 40}, {"fcui": 40}, {"fci": 31}, ["stressing.2.fci"]),
    ],
)
def test_one_strength_written_two_ways_agrees(concrete, first, second, refused):
    errors = checker.check(staged(first, second) | {"concrete": concrete}).errors
    assert [error.message.split()[0] for error in errors] == refused
