"""Moment (sagging positive) and shear at any x of a simple span with overhangs."""

from dataclasses import dataclass

from tools.reference.member import Model, once, once_for_each_load
from tools.reference.member import reaches as reaches
from tools.reference.numerical import OutOfRange
from tools.reference.section import precast

LIVE_SHARES = {"A": (0.5, 0.3), "B": (0.5, 0.3), "C": (0.7, 0.6), "E": (0.9, 0.8)}


@dataclass(frozen=True)
class Piece:
    """A load that is on or off as a whole: its totals, spread from `start` to `end`."""

    start: float
    end: float
    dead: float = 0
    live: float = 0


@once
def unit(m: Model, start: float, end: float, x: float) -> tuple[float, float]:
    """Moment and shear from a total load of one, by the free body to the left of x."""
    right = (start + end) / 2 / m.span
    forces = [(1 - right, 0.0), (right, m.span)]
    if x > start:
        reach = min(x, end)
        forces.append(
            (-((reach - start) / (end - start) if end > start else 1), (start + reach) / 2)
        )
    behind = [(force, x - at) for force, at in forces if at < x]
    return sum(force * arm for force, arm in behind), sum(force for force, _ in behind)


def density(m: Model) -> float:
    return (m.concrete.density or m.code.density) * 1e-6


def self_weight(m: Model) -> float:
    return precast(m).area * density(m)


def topping_weight(m: Model) -> float:
    return m.topping.width * m.topping.depth * density(m)


def early_load(m: Model) -> float:
    """What the precast section carries alone."""
    return self_weight(m) + (0 if m.topping.propped else topping_weight(m))


@once_for_each_load
def pieces(m: Model) -> list[Piece]:
    given, k = m.loads, m.load_factor
    dead = k * (given.dead + given.area.dead * given.area.width / 1e3)
    live = k * (given.live + given.area.live * given.area.width / 1e3)
    dead += self_weight(m) + topping_weight(m)
    lengths = [(-m.left, 0), (0, m.span), (m.span, m.span + m.right)]
    return [
        *(Piece(a, b, dead * (b - a), live * (b - a)) for a, b in lengths if b > a),
        *(Piece(p.at, p.at, k * p.dead * 1e3, k * p.live * 1e3) for p in given.points),
        *(
            Piece(a, b, k * p.dead * (b - a), k * p.live * (b - a))
            for p in given.patches
            for start, end in lengths
            for a, b in [(max(start, p.start), min(end, p.to))]
            if b > a
        ),
    ]


@once
def is_plain(m: Model) -> bool:
    """Uniformly loaded, with overhangs that are no longer than the depth."""
    return not (m.loads.points or m.loads.patches) and max(m.left, m.right) <= m.section.depth


@once_for_each_load
def effects(m: Model, x: float) -> list[tuple[Piece, float, float]]:
    return [(piece, *unit(m, piece.start, piece.end, x)) for piece in pieces(m)]


@once
def uniform(m: Model, x: float) -> float:
    """The moment from one newton on each millimetre of the member."""
    return (m.left + m.span + m.right) * unit(m, -m.left, m.span + m.right, x)[0]


@once_for_each_load
def service(m: Model, x: float) -> tuple[float, float, float]:
    """The dead moment, and the least and greatest that live load adds."""
    live = [piece.live * moment for piece, moment, _ in effects(m, x)]
    dead = sum(piece.dead * moment for piece, moment, _ in effects(m, x))
    return dead, sum(min(0, one) for one in live), sum(max(0, one) for one in live)


@once_for_each_load
def worked(m: Model, x: float) -> tuple[float, float, float, float]:
    """The greatest factored sagging, hogging, positive shear and negative shear."""
    dead, live = m.code.dead_factor, m.code.live_factor
    helpful = 0.9 if m.indian and not is_plain(m) else 1.0

    sags = hogs = positive = negative = 0.0
    for piece, moment, shear in effects(m, x):
        most, least = dead * piece.dead + live * piece.live, helpful * piece.dead
        sags += moment * (most if moment > 0 else least)
        hogs -= moment * (least if moment > 0 else most)
        positive += shear * (most if shear > 0 else least)
        negative -= shear * (least if shear > 0 else most)
    on_moment, on_shear = m.action_factors
    return on_moment * sags, on_moment * hogs, on_shear * positive, on_shear * negative


def changes(m: Model) -> list[float]:
    return sorted({x for piece in pieces(m) for x in (piece.start, piece.end)})


@once_for_each_load
def peaks(m: Model) -> tuple[float, float]:
    """The greatest sagging and shear. The first is exact on a plain span only."""
    places = [m.span / 2] if is_plain(m) else [*changes(m), *(m.span * i / 20 for i in range(20))]
    moment = max(worked(m, x)[0] for x in places)
    return moment, max(worked(m, 1e-6)[2], worked(m, m.span - 1e-6)[3])


@once_for_each_load
def excess(m: Model) -> tuple[float, float]:
    """The given moment and shear over the worked ones, and at least 1."""
    given = m.actions
    by_moment = given.Mu * 1e6 / peaks(m)[0] if given.Mu else 1
    return max(1, by_moment), max(1, abs(given.Vu) * 1e3 / peaks(m)[1] if given.Vu else 1)


def live_shares(m: Model, harmful: bool = True) -> tuple[float, float]:
    """EN 1992's frequent and lasting shares. With no category, the worse for a check."""
    return LIVE_SHARES.get(m.loads.category, LIVE_SHARES["E"] if harmful else (0, 0))


def need_all_loads(m: Model) -> None:
    by_moment, by_shear = excess(m)
    if by_moment > 1.08 or (m.actions.Mu is None and by_shear > 1.25):
        raise OutOfRange


def sagging(m: Model, x: float) -> float:
    return max(0, worked(m, x)[0]) * excess(m)[0]


def hogging(m: Model, x: float) -> float:
    """What a given moment has well beyond the loads is a uniform load, on the overhangs too."""
    own, by_moment, arm = max(0, worked(m, x)[1]), excess(m)[0], max(reaches(m))
    if by_moment <= 1.08 or not arm:
        return own
    if arm > m.span / 5:
        raise OutOfRange
    load = (by_moment - 1) * peaks(m)[0] / (m.span**2 / 8 - (m.left**2 + m.right**2) / 4)
    return own * (1 + load * arm**2 / 2 / max(worked(m, end)[1] for end in (0, m.span)))


def shear_holds(m: Model) -> bool:
    """A shear is given, and it is enough for the listed loads and for the given moment."""
    if m.actions.Vu is None:
        return False
    spread = next(piece for piece in pieces(m) if (piece.start, piece.end) == (0, m.span))
    total = m.code.dead_factor * spread.dead + m.code.live_factor * spread.live
    least = 2e6 * (m.actions.Mu or 0) / m.span + total / 4
    return 1.08e3 * abs(m.actions.Vu) >= max(peaks(m)[1], least)


def shear(m: Model, x: float) -> tuple[float, float]:
    """The greatest shear, with its sign, and the moment that is taken with it."""
    by_moment, by_shear = excess(m)
    *_, positive, negative = worked(m, x)
    sign = 1 if positive >= negative else -1
    scale = max(by_moment, by_shear) if by_moment > 1.08 and not shear_holds(m) else by_shear
    force = max(positive, negative) * scale
    if max(by_moment, by_shear) <= 1.08:
        return sign * force, sagging(m, x)
    greatest = peaks(m)[1] * scale
    force = greatest if by_shear > 1.08 else force
    return sign * force, min(peaks(m)[0] * by_moment, greatest * max(0, min(x, m.span - x)))


def design_shear(m: Model) -> float:
    return max(abs(shear(m, x + step)[0]) for x in (0, m.span) for step in (-1e-6, 1e-6))
