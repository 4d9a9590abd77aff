"""The cross-section, with its tendons, bars and topping."""

from collections import defaultdict

from checker.mechanics.plane import Plane, Span, shared_out
from checker.reports.pages.drawings import ducts
from checker.reports.pages.drawings.canvas import LINE, Canvas, Drawing, Frame, fit, spread
from checker.reports.pages.drawings.measures import SECTION, Measures, figure

_DOT, _WIDE = 1.7, 260
_MOST_LEVELS = 24
"""Beyond this, as round a curve, the corners' levels are not dimensioned."""

Label = tuple[float, str]


def draw(m: Measures) -> Drawing:
    title = f"Section at {'the root' if m.holds('cantilevered') else 'mid-span'}"
    if m.holds("has_several_spans"):
        title = "Section, with each tendon at its lowest"
    depth, width = m.number("section.depth"), m.number("section.width")
    why = m.why_unknown("section.depth", SECTION)
    if known := m.section():
        (shape, assumed), style, gaps = known, "concrete", []
    elif depth and width:
        half, gaps = width / 2, [f"Only the width and depth are drawn. {why}"]
        shape = Plane([[(half, 0), (half, depth), (-half, depth), (-half, 0)]])
        assumed, style = None, "unknown"
    else:
        return Drawing(title, None, gaps=[f"Not drawn. {why}"])

    slab_width, slab = m.number("topping.width") or 0, m.number("topping.depth") or 0
    if bool(slab_width) != bool(slab):
        gaps.append(f"The topping is not drawn. {m.why_unknown('topping.width', 'topping.depth')}")
        slab_width = slab = 0
    left, right = min(shape.sides[0], -slab_width / 2), max(shape.sides[1], slab_width / 2)
    outer = fit(right - left, shape.levels[-1] + slab, 22, _WIDE)
    frame = Frame(outer.x(-left), outer.y(slab), outer.scale)

    canvas = Canvas()
    if slab:
        canvas.box("topping", frame, -slab_width / 2, -slab, slab_width, slab)
    loops = ([(frame.x(x), frame.y(y)) for x, y in loop] for loop in shape.loops)
    canvas.path(style, *loops, closed=True)
    radius = shape.core_diameter / 2 * frame.scale
    for x in shape.core_centres:
        if shape.core_taller or shape.core_wider or x + shape.core_size[0] / 2 > shape.sides[1]:
            edge = [(frame.x(a), frame.y(b)) for a, b in shape.core_loop(x)]
            canvas.path("void", edge, closed=True)
        else:
            canvas.circle("void", frame.x(x), frame.y(shape.core_depth), radius)
    _dimensions(canvas, frame, shape, frame.x(left) - 10, slab_width, slab)

    cables = ducts.of_groups(m)
    labels = _tendons(canvas, frame, shape, m, cables, gaps) + _bars(canvas, frame, shape, m, gaps)
    if (centroid := m.number("centroid_depth")) is not None:
        y = frame.y(centroid)
        canvas.line("axis", frame.x(shape.sides[0]) - 4, y, frame.x(right) + 4, y)
        labels.append((centroid, f"c.g. {figure(centroid)}"))
        if m.holds("bends_sideways") and (across := m.number("centroid_across")):
            x = frame.x(shape.sides[0] + across)
            canvas.line("axis", x, frame.y(0) - 4, x, frame.y(shape.levels[-1]) + 4)
    _label(canvas, frame, frame.x(right), sorted(labels))
    notes = _notes(m, shape, cables, bool(slab))
    return canvas.finish(title, notes + ([assumed] if assumed else []), gaps)


def _dimensions(
    canvas: Canvas, frame: Frame, shape: Plane, left: float, slab_width: float, slab: float
) -> None:
    depth, stepped = shape.levels[-1], len(shape.levels) > 2
    top, soffit = shape.spans_at(0), shape.spans_at(depth)
    for span in [(-slab_width / 2, slab_width / 2)] if slab else top:
        canvas.across(frame, frame.y(-slab) - 10, span)
    for span in soffit if slab or stepped or soffit != top else ():
        canvas.across(frame, frame.y(depth) + 10, span, below=True)
    levels = shape.levels if len(shape.levels) <= _MOST_LEVELS else [0, depth]
    canvas.down(frame, left, [-slab, *levels])
    if len(levels) > 2:
        canvas.down(frame, left - 29, [0, depth])


def _places(spans: list[Span], count: int) -> list[float]:
    """Evenly spaced between the faces of each solid part."""
    parts = shared_out(spans, count)
    return [a + (b - a) * (n + 1) / (here + 1) for (a, b), here in parts for n in range(here)]


def _row(
    canvas: Canvas, frame: Frame, shape: Plane, style: str, depth: float, count: int, size: float
) -> None:
    """A dot for each; or a band, where so many dots would run together."""
    spans, y = shape.solid_at(depth), frame.y(depth)
    radius = max(size / 2 * frame.scale, _DOT)
    room = sum(end - start for start, end in spans) * frame.scale
    if count > len(spans) and 2 * radius * count > room:
        for start, end in spans:
            canvas.rect(style, frame.x(start), y - radius, (end - start) * frame.scale, 2 * radius)
        return
    for x in _places(spans, count):
        if style == "bar":
            canvas.rect(style, frame.x(x) - radius, y - radius, 2 * radius, 2 * radius)
        else:
            canvas.circle(style, frame.x(x), y, radius)


def _tendons(
    canvas: Canvas,
    frame: Frame,
    shape: Plane,
    m: Measures,
    cables: dict[int, ducts.Ducts],
    gaps: list[str],
) -> list[Label]:
    rows: dict[tuple[str, float], list[int]] = defaultdict(list)
    for n in m.items("tendons"):
        depth, end = m.number("tendon.depth", tendons=n), m.number("tendon.end_depth", tendons=n)
        right = m.number("tendon.right_end_depth", tendons=n)
        both = "tip" if m.holds("cantilevered") else "ends"
        ends = {both: end} if right == end else {"left": end, "right": right}
        for word, level in ends.items():
            if level is not None and level != depth:
                rows[word, level].append(n)
        if depth is not None:
            rows["at", depth].append(n)
    labels = []
    levels: dict[str, dict[int, float]] = defaultdict(dict)
    for (word, level), groups in sorted(rows.items(), reverse=True):
        levels[word] |= {n: level for n in groups if n in cables}
        if bare := [n for n in groups if n not in cables]:
            _strands(
                canvas, frame, shape, m, "tendon" if word == "at" else "tendon-end", level, bare
            )
        names = ",".join(str(n + 1) for n in groups)
        labels.append((level, f"T{names} {word} {figure(level)}"))
    for word, own in levels.items():
        ducts.draw(canvas, frame, shape, cables, own, int(m.number("web_count") or 1), word != "at")
    if why := m.why_unknown("tendon.depth", "tendon.count"):
        gaps.append(f"Not every tendon is drawn. {why}")
    return labels


def _strands(
    canvas: Canvas,
    frame: Frame,
    shape: Plane,
    m: Measures,
    style: str,
    level: float,
    groups: list[int],
) -> None:
    counts = {n: _count(m, n) for n in groups}
    placed = {
        n: own[: counts[n]]
        for n in groups
        if len(own := ducts.stated_places(m, n)) == (m.number("tendon.count", tendons=n) or 1)
    }
    size = max(m.number("tendon.diameter", tendons=n) or 0 for n in groups)
    _row(
        canvas, frame, shape, style, level, sum(counts[n] for n in groups if n not in placed), size
    )
    radius = max(size / 2 * frame.scale, _DOT)
    for across in (z for own in placed.values() for z in own):
        canvas.circle(style, frame.x(shape.sides[0] + across), frame.y(level), radius)


def _count(m: Measures, group: int) -> int:
    count = m.number("tendons_left", tendons=group)
    return int(m.number("tendon.count", tendons=group) or 1) if count is None else int(count)


def _bars(canvas: Canvas, frame: Frame, shape: Plane, m: Measures, gaps: list[str]) -> list[Label]:
    labels = []
    for n in m.items("reinforcement"):
        if (depth := m.number("bar.depth", reinforcement=n)) is not None:
            count = int(m.number("bar.count", reinforcement=n) or 1)
            size = m.number("bar.diameter", reinforcement=n) or 0
            _row(canvas, frame, shape, "bar", depth, count, size)
            labels.append((depth, f"R{n + 1} at {figure(depth)}"))
    if m.items("reinforcement") and (why := m.why_unknown("bar.depth", "bar.count")):
        gaps.append(f"Not every bar is drawn. {why}")
    return labels


def _label(canvas: Canvas, frame: Frame, edge: float, labels: list[Label]) -> None:
    levels = [frame.y(depth) for depth, _ in labels]
    for level, y, (_, words) in zip(levels, spread(levels, LINE), labels, strict=True):
        canvas.path("dimension", [(edge + 2, level), (edge + 7, level), (edge + 13, y)])
        canvas.text("start", edge + 15, y, words)


def _notes(m: Measures, shape: Plane, cables: dict[int, ducts.Ducts], topped: bool) -> list[str]:
    alike = defaultdict(list)
    for n in m.items("tendons") if m.listed("tendons") else ():
        count, size = (m.text(f"tendon.{leaf}", tendons=n) for leaf in ("count", "diameter"))
        kind = m.word("tendon.type", tendons=n) or "tendon"
        if m.holds("is_ripped"):
            count = f"{m.text('tendons_left', tendons=n)} left of {count}"
        duct = f", {cables[n].words}" if n in cables else ""
        alike[f"{count} × Ø{size} {kind}{duct}"].append(f"T{n + 1}")
    for n in m.items("reinforcement"):
        count, size = (m.text(f"bar.{leaf}", reinforcement=n) for leaf in ("count", "diameter"))
        alike[f"{count} × Ø{size} bars"].append(f"R{n + 1}")
    steel = [
        f"{', '.join(own)}: {words}{' each' * (len(own) > 1)}." for words, own in alike.items()
    ]
    notes = [*steel]
    if len(shape.levels) > 2 and (web := m.number("section.web_width")):
        notes.append(f"Web {figure(web)} wide.")
    if topped:
        notes.append(f"Top face {m.text('top_width')} wide under the topping.")
    if shape.core_count:
        wide, high = map(figure, shape.core_size)
        size = f"Ø{wide}" if wide == high else f"{wide} wide and {high} high"
        notes.append(f"{len(shape.core_centres)} voids {size}.")
    if m.holds("is_ripped"):
        notes.append(f"Ripped from a plank {m.text('section.width')} wide.")
    notes.append(f"Depths are from the top{' of the precast unit' * topped}.")
    notes += _across(m)
    if steel:
        placed = any(map(m.across, m.items("tendons")))
        notes.append(
            "Steel that does not give each place is only indicated."
            if placed
            else "The steel's spacing is only indicated."
        )
    return notes


def _across(m: Measures) -> list[str]:
    """What is taken about the way that the member bends."""
    if not m.holds("has_free_shape"):
        notes = ["Taken as symmetrical and loaded through its centre."]
    elif m.word("section.shape") == "outline":
        notes = ["Taken as loaded through its shear centre, unless a torsion is given."]
    else:
        notes = []
    if m.holds("bends_sideways"):
        stage = "and in service" if m.holds("stays_free") else "and is restrained in service"
        notes.append(f"The centroid is {m.text('centroid_across')} from the left edge.")
        notes.append(f"It bends about both axes at transfer, {stage}.")
        if not all(map(m.across, m.items("tendons"))):
            notes.append(
                "Tendons with no across are taken as evenly spaced in the full width."
                if m.holds("is_ripped")
                else "Tendons with no across are taken on the vertical through the centroid."
            )
    return notes
