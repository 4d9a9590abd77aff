"""Where to look, and deflection from curvature, against closed forms and PyNite."""

import numpy as np
import pytest
from pytest import approx

from checker.mechanics import stations
from checker.mechanics.deflection import by_unit_load, deflected
from checker.mechanics.plates import neighbour_distance
from tests.engineering.frame import Frame
from tests.mechanics.given import assert_adds_up, columns

X = np.array([0, 300, 1100, 2000, 3700, 5000, 6100, 8000.0])[:, None]


def test_the_peak_of_a_parabola_is_found_unless_a_station_is_there():
    tops = np.array([100, 3000, 4200, 7500, 5000, 9000])
    (found,) = stations.peak(X + 0 * tops, -((X - tops) ** 2))
    assert found == approx([100, 3000, 4200, 7500, np.nan, np.nan], nan_ok=True)


def test_a_kink_at_a_station_is_no_peak_between_stations():
    assert np.isnan(stations.peak(X, -np.abs(X - 3700))).all()


def test_each_crossing_is_just_on_its_positive_side():
    curves = np.hstack([(X - 1500) * (7000 - X), 4000 - X, 1 + X])
    found = stations.crossings(X + 0 * curves, curves)
    inwards = np.array([found[0, 0] - 1500, 7000 - found[1, 0], 4000 - found[0, 1]])
    assert ((inwards > 0) & (inwards < 40)).all()
    assert np.isnan([found[1, 1], *found[:, 2]]).all()


def test_a_parabola_lies_below_its_chords_by_a_sixth_of_the_square_of_the_step():
    assert stations.bulges(X, 3 * X**2) == approx(3 * np.diff(X, axis=0) ** 2 / 6)


def test_places_are_sorted_within_their_bounds_and_only_a_jump_keeps_two_together():
    beside = 5 + stations.BESIDE
    rows = np.array([[5, 9, 0, np.nan, 5 + 1e-9, beside, -1, 11], [2, 1, *[np.nan] * 6]]).T
    places, real = stations.in_order(rows, np.zeros(2), np.full(2, 10))
    assert places.T.tolist() == [[0, 5, beside, 9], [1, 2, 2, 2]]
    assert real.sum(axis=0).tolist() == [4, 2]


def test_a_neighbour_counts_in_the_direction_in_which_it_lies():
    x, y = np.array([[100, 350, 120, 130], [100, 100, 500, 100.0]])[..., None]
    present = np.array([[True], [True], [True], [False]])
    assert neighbour_distance(x, y, present).ravel()[:3].tolist() == [250, 250, np.inf]
    assert neighbour_distance(y, x, present).ravel()[:3].tolist() == [400, 400, 400]


def bent(x, curvature, left, right, mirrored=False):
    return deflected(x, curvature, [np.array([left]), np.array([right])], np.array([mirrored]))


FINE = np.linspace(0, 8000, 25)[:, None]
SPAN = FINE * (8000 - FINE) / 2, FINE * (8000**3 - 2 * 8000 * FINE**2 + FINE**3) / 24
ROOT = -((8000 - FINE) ** 2) / 2, FINE**2 * (6 * 8000**2 - 4 * 8000 * FINE + FINE**2) / 24
KINKED = np.minimum(FINE, 8000 - FINE)
POINT = KINKED / 2, KINKED * (3 * 8000**2 - 4 * KINKED**2) / 48


@pytest.mark.parametrize(
    ("curves", "right"), [(SPAN, 8000), (POINT, 8000), (ROOT, 0)], ids=["span", "point", "root"]
)
def test_a_deflected_shape_is_the_textbooks_and_its_table_adds_up(curves, right):
    curvature, shape = curves
    assert bent(FINE, curvature, 0, right) == approx(shape, abs=1e-9 * shape.max())
    work = columns(by_unit_load(FINE[:, 0], curvature[:, 0], 0, right, FINE[9, 0]))
    assert_adds_up(work["∫ κ m dx"], shape[9])


def test_half_of_a_symmetrical_span_deflects_as_the_whole():
    curvature, shape = (curve[:13] for curve in SPAN)
    assert bent(FINE[:13], curvature, 0, 8000, mirrored=True) == approx(shape)


def test_a_beam_with_overhangs_deflects_as_pynite_has_it():
    load = {"dead": 1, "live": 0}
    frame = Frame(
        {
            "system": "post-tensioned",
            "span": 8000,
            "support": {"type": "simple", "overhang": 1500, "right_overhang": 2500},
            "section": {"width": 300, "depth": 600},
            "concrete": {"Ec": 30000},
            "tendons": [],
            "loads": load
            | {"points": [load | {"at": 9500}], "patches": [load | {"from": 500, "to": 3000}]},
        }
    )
    x = np.arange(-1500, 10501, 250.0)
    for case in ("self-weight", *frame.pieces):
        curvature = frame.effect("moment", case, x) / (30000 * frame.inertia)
        shape = frame.effect("deflection", case, x)
        found = bent(x[:, None], curvature[:, None], 0, 8000)[:, 0]
        assert found == approx(shape, abs=1e-3 * np.abs(shape).max())
        for at in (0, 20, 46):
            work = columns(by_unit_load(x, curvature, 0, 8000, x[at]))
            assert_adds_up(work["∫ κ m dx"], found[at])


def test_rounding_noise_on_a_level_curve_places_no_station():
    x = np.array([[0.0], [24], [97], [219], [389]])
    level = np.array([[0.435], [np.nextafter(0.435, 1)], [0.435], [0.4], [0.35]])
    assert np.isnan(stations.peak(x, level)).all()
    assert not stations.crests(x, level).size
    assert not stations.crossings(x, level - 0.435).size


def test_a_stretch_between_two_jumps_keeps_within_the_values_at_its_ends():
    jumps = [edge + side * stations.BESIDE for edge in (200, 300) for side in (-1, 1)]
    x = np.array([0, 100, *jumps, 400, 500])[:, None]
    for step in (-50, 50):
        y = x / 100 + step * ((x > 200) & (x < 300))
        assert (np.abs(stations.bulges(x, y)) <= np.abs(np.diff(y, axis=0)) / 2).all()
