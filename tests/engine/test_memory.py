"""A batch's arrays are freed when it ends, as the command seldom runs the collector."""

import gc
from inspect import isfunction

import checker
from tests.support import ROOT


def test_no_object_of_the_engine_or_the_mechanics_is_left_in_a_cycle():
    samples = [ROOT / "samples" / name for name in ("passing", "en1992")]
    checker.check(samples)
    gc.freeze()
    gc.set_debug(gc.DEBUG_SAVEALL)
    try:
        assert checker.check(samples).verdict == "pass"
        gc.collect()
        modules = {(each if isfunction(each) else type(each)).__module__ for each in gc.garbage}
    finally:
        gc.set_debug(0)
        gc.garbage.clear()
        gc.unfreeze()
    assert {
        m for m in modules if str(m).startswith(("checker.engine", "checker.mechanics"))
    } == set()
