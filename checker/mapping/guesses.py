"""Guess the field and the unit of a column from its header and its first values."""

import re
from collections.abc import Collection, Iterator, Sequence

from checker.mapping.proposal import Guess
from checker.model import compounds, strengths, units, values
from checker.model.fields import Field
from checker.readers.schedules.headers import brackets, unread
from checker.readers.schedules.headers.meaning import Header, Headers
from checker.readers.schedules.headers.names import TYPE, Slot, depth_is_first, spelt_out

_STEEL = r"(?:strand|wire|tendon|cable)s?"
_LINK = r"(?:shear )?(?:link|stirrup)s?"
_END_LINK = rf"(?:end(?: zone)?|bursting) {_LINK}"
_COUNT = r"(?:no|nos|nr|number|qty|count)(?: of)?"
_WORDS = {
    r"(?:(?:unit|beam|member|element|piece|girder) )?(?:ref(?:erence)?|mark|no|name|tag|label|"
    r"designation)(?: no)?|beam|unit|girder": "id",
    r"(?:design )?standard": "code",
    r"(?:effective |design |c c )?span(?: c c| length)?|l|le|leff|effective length": "span",
    r"(?:bearing )?overhang|end projection": "support.overhang",
    r"(?:beam |section |overall )?(?:width|breadth)": "section.width loads.area.width",
    r"(?:beam |section |overall |total )?(?:depth|height|thickness)": "section.depth",
    r"depth": "tendons.depth",
    r"web(?: thickness)?": "section.web_width",
    r"(?:concrete )?(?:mix|class|strength)|(?:cube|28 day) strength": "concrete.fck",
    r"grade of concrete|fc": "concrete.fck",
    r".*(?:release|transfer|detension\w*|demould\w*).*(?:strength|cube|grade)|"
    r".*(?:strength|cube|grade).*(?:release|transfer)": "concrete.fci",
    r"(?:nominal |clear |min |minimum )cover|c": "cover",
    rf"(?:{_COUNT} )?(?:bottom |main )?{_STEEL}(?: bottom)?(?: {_COUNT})?": "tendons.count tendons",
    rf"(?:{_COUNT} )?(?:top {_STEEL}|{_STEEL} top)(?: {_COUNT})?": "tendons.2.count tendons.2",
    rf"(?:d|depth) top|top {_STEEL} depth": "tendons.2.depth",
    rf"(?:d|depth) bottom|bottom {_STEEL} depth|effective depth|dp|deff": "tendons.depth",
    rf"{_STEEL} (?:cg|centroid|level)(?: .*soffit)?|cgs": "tendons.height",
    rf"(?:bottom )?{_STEEL} (?:dia|diameter|size)|dia of {_STEEL}": "tendons.diameter",
    rf"top {_STEEL} (?:dia|diameter|size)": "tendons.2.diameter",
    rf"{_STEEL} (?:grade|strength)|uts": "prestress.fpk",
    r"jack(?:ing)?(?: stress)?|stressed to": "prestress.fpj anchorages.force",
    r"jack(?:ing)? (?:force|load)": "anchorages.force",
    r"effective (?:pre)?stress": "prestress.fpe",
    rf"{_LINK} (?:dia|diameter|size|bar)": "shear_links.diameter",
    rf"{_LINK} (?:spacing|c c|centres|pitch)": "shear_links.spacing",
    rf"(?:{_COUNT} )?legs": "shear_links.legs",
    rf"{_LINK} (?:at |in )?(?:mid\w*|centre|span)(?: span)?": "shear_links",
    rf"{_LINK} (?:at |near )?(?:ends?|supports?)": "shear_zones",
    rf"(?:{_COUNT} )?{_END_LINK}": "end_zone.links.count end_zone.links",
    r"(?:beam |joist |rib )?(?:spacing|centres)|(?:bay|strip|floor) width": "loads.area.width",
    r"(?:design |factored |ultimate |uls )?(?:bending )?(?:moment|bm)|m ?(?:ed|ult)": "actions.Mu",
    r"(?:design |factored |ultimate |uls )?(?:shear(?: force)?|sf)|v ?(?:ed|ult)": "actions.Vu",
    r"(?:design |factored |ultimate |uls )?(?:torsion|torque)|t ?ed": "actions.Tu",
    r"(?:duct|sheath)(?: dia\w*| size)?": "tendons.duct_diameter",
    r"(?:duct|sheath) (?:height|ht)": "tendons.duct_height",
    r"fire": "durability.fire",
    r"bearing": "bearing.length",
    r"(?:overall |unit |cast )?length": "length",
    r"structural (?:topping|screed)": "topping.depth",
    r"(?:wall|partition) (?:position|location|at|distance)": "loads.points.at",
}
_LETTERS = {"D": "section.depth", "d": "tendons.depth"}
_LIVE = re.compile(
    r"\b(?:live|ll|il|imposed|super(?:imposed)?|qk?|variable|snow|crane|plant|traffic)\b"
)
_DEAD = re.compile(r"\b(?:dead|dl|sdl|sidl|gk?|wall|finish\w*|screed|services|permanent)\b")
_NOT_DOWNWARD = re.compile(
    r"\b(?:axial|thrust|uplift|horizontal|lateral|compression|tension|pile|n ?(?:ed|u))\b|^n$"
)
_ACROSS = re.compile(r"\b(?:across|cross|transverse|perp\w*)\b")
_ALONG = re.compile(r"\b(?:along|parallel|longitudinal)\b")
_SHOWS = {
    "concrete.fck": r"(?i)[mc] ?[0-9]{2}(?:/[0-9]{2})?",
    "section": r".*x.*",
    "shear_links": r".*@.*",
    "tendons": r".*[0-9]\.[0-9].*",
}
_CHOICES = ("system", "section.shape", "support.type")
_OTHER_UNITS = ("m", "cm", "GPa", "kgf/cm2")
_CAUTIONS = {
    "support.right_overhang": "if it is the length beyond the right support",
    "tendons.1.debonded": "only if all of the group are; else give those a group of their own",
    "tendons.1.height": "if it is measured up from the soffit",
    "tendons.1.depth": "if it is measured down from the top face",
    "length": "if it is the overall length; if it is between the supports' centres, write span",
    "loads.points.1.at": "if it is measured from the left support",
    "span": "if it is between the centres of the supports",
}


def is_mark(text: str) -> bool:
    return bool(re.fullmatch(next(iter(_WORDS)), spelt_out(text)))


def guess(
    header: Header, unit: str, cells: Sequence[str], taken: Collection[Slot], headers: Headers
) -> Guess | None:
    """`unit` is any that stands with the header, and `taken` are the fields of other columns."""
    if header.slot:
        return _unit_of_known(header, header.slot, cells, taken, headers)
    if header.free or header.clerical:
        return None
    for name, why in _candidates(header, unit, cells):
        slot = headers.names.find(name)
        adds = name in ("loads.dead", "loads.live")
        # The reader leaves a loaded width alone when every load is on a line.
        unused = header.loose and slot == Slot("loads.area.width")
        unused |= name == "length" and Slot("span") in taken
        if not slot or unused or (slot in taken and not adds):
            continue
        found = _fitted(slot, unit, cells, taken, headers)
        if found is not None:
            key = _key(slot, header, headers)
            key = key.replace(".depth", ".height") if name.endswith("height") else key
            more = [why, found[1], _caution(key), "it adds to the others" * (slot in taken)]
            return _in_unit(key, found[0], *more)
    names = header.loose or re.search(
        r"\b(?:type|pattern|profile|product)\b", spelt_out(header.text)
    )
    if names and any(re.search(r"[A-Za-z]", cell) and re.search(r"[0-9]", cell) for cell in cells):
        return Guess(TYPE, "its values are names; define each under types")
    return None


def by_neighbours(
    key: str, unit: str, cells: Sequence[str], taken: Collection[Slot], headers: Headers
) -> Guess | None:
    """For a column that those beside it show to be a field of a group of tendons."""
    slot = headers.names.find(key)
    found = _fitted(slot, unit, cells, taken, headers) if slot and slot not in taken else None
    if found is None:
        return None
    return _in_unit(key, found[0], "by the columns beside it", found[1], _caution(key))


def _in_unit(key: str, unit: str, *reasons: str | None) -> Guess:
    return Guess(f"{key} ({unit})" if unit else key, "; ".join(filter(None, reasons)))


def _caution(key: str) -> str | None:
    return _CAUTIONS.get(re.sub(r"\.[0-9]+\.", ".1.", key))


def _key(slot: Slot, header: Header, headers: Headers) -> str:
    """A cube strength keeps a name that says so, or some codes would take it for a cylinder's."""
    known = headers.names.field(slot)
    is_cube = known and known.specimen and strengths.names_cubes(header.text)
    return strengths.cube_key(known, slot.item) if known and is_cube else slot.key


def _candidates(header: Header, unit: str, cells: Sequence[str]) -> Iterator[tuple[str, str]]:
    name = brackets.bracketed(header.text)[0] if unit else header.text
    name = next((start for start, end in brackets.endings(name) if end == unit), name)
    said = spelt_out(name)
    names = [_LETTERS.get(name, said)]
    names += [
        n for words, found in _WORDS.items() if re.fullmatch(words, said) for n in found.split()
    ]
    yield from ((each, "") for each in names)
    what = header.concern.what if header.concern else None
    if what == unread.LOAD and not _NOT_DOWNWARD.search(said):
        found = units.parse_unit(unit)
        point = (found and found.dimension == units.FORCE) or re.search(
            r"\b(?:point|pl|conc\w*)\b", said
        )
        live = _LIVE.search(said) and not _DEAD.search(said)
        kind = "live" if live or (point and not _DEAD.search(said)) else "dead"
        why = f"if it is an unfactored {kind} load"
        on_line = not point and not (found and found.dimension == units.STRESS)
        if on_line and _ACROSS.search(said):
            if found:
                yield f"loads.points.{kind}", f"{why}, on a line across the loaded width"
        elif on_line and re.search(r"wall|partition", said) and not _ALONG.search(said):
            yield f"loads.{kind}", f"{why} along the span; if across it, loads.points.1.{kind}"
        else:
            yield f"loads.{'points.' * bool(point)}{kind}", why
    elif what == unread.OPENING:
        # A cell of openings may hold several, so those of a further column start well after.
        yield from (
            (name, "")
            for name in ("dap", "openings", "openings.5")
            if ("dap" in said) == (name == "dap")
        )
    elif what == unread.CANTILEVER:
        yield "support.right_overhang", ""
    elif what == unread.DEBONDING and re.search(r"bond|sleev|blanket", said):
        yield "tendons.debonded", ""
    for path, pattern in _SHOWS.items():
        if what is None and cells and all(re.fullmatch(pattern, cell) for cell in cells):
            yield path, "by its values"
    yield from ((path, "by its values") for path in _CHOICES if cells and what is None)


def _fitted(
    slot: Slot, unit: str, cells: Sequence[str], taken: Collection[Slot], headers: Headers
) -> tuple[str, str] | None:
    """The unit that a map must give, and why; None if the cells cannot be of this field."""
    if slot.whole:
        written = slot.path in compounds.FORMS and any(
            compounds.is_written(slot.path, c) for c in cells
        )
        return ("", "") if written else None
    known, area = headers.fields[slot.path], headers.names.field(headers.names.as_area_load(slot))
    if known.kind == "text" or known.has_figures:
        return "", ""
    if unit:
        known = values.as_written(known, None, unit)
        given = next((f for f in (known, area) if f and brackets.suited(f, unit)), None)
        fits = given and _fits(given, cells, unit) if known.unit else _fits(known, cells, None)
        return ("", "") if fits else None
    if area and _fits(known, cells, None):
        on_area = any(
            other.path.endswith("area.width") or other.path.startswith("loads.area")
            for other in taken
        )
        this, other = ("kN/m2", "kN/m") if on_area else ("kN/m", "kN/m2")
        return this, f"no unit is given, so change it if it is in {other}"
    if _fits(known, cells, None):
        return "", ""
    usual = f"the figures are not plausible in {units.pretty(known.unit)}"
    return next(((name, usual) for name in _OTHER_UNITS if _fits(known, cells, name)), None)


def _unit_of_known(
    header: Header, slot: Slot, cells: Sequence[str], taken: Collection[Slot], headers: Headers
) -> Guess | None:
    if (
        slot.path == "section"
        and slot.whole
        and depth_is_first(f"{header.name} {header.text}") is None
    ):
        sizes = (
            re.findall(r"[0-9]+(?:\.[0-9]+)?", cell)
            for cell in cells
            if compounds.is_written("section", cell)
        )
        wide = any(float(one) > float(other) for one, other, *_ in sizes)
        return (
            Guess("section (b x h)", "if the width comes first; else write (h x b)")
            if wide
            else None
        )
    if slot.path == "topping" and _fits(headers.fields["topping.depth"], cells, header.unit):
        thick = not all(map(values.is_none, cells))
        return Guess("topping.depth", "its values are thicknesses") if thick else None
    if header.unit or header.fault or slot.whole or not headers.fields[slot.path].unit:
        return None
    bare = [cell for cell in cells if re.fullmatch(r"[-0-9., ]+", cell)]
    found = _fitted(slot, "", bare, taken, headers) if bare else None
    if not found or found[0] in ("", "kN/m"):
        return None
    key = header.name if headers.names.is_height(header.name) else _key(slot, header, headers)
    return _in_unit(key, *found)


def _fits(known: Field, cells: Sequence[str], unit: str | None) -> bool:
    """Whether most of the cells can be read, for a schedule may have a few bad ones."""
    read = 0
    for cell in (cell for cell in cells if not values.is_none(cell)):
        try:
            values.parse_share(known, cell, unit) or values.parse(known, cell, unit)
            read += 1
        except values.BadValue:
            read -= 1
    return read > 0 or (read == 0 and all(map(values.is_none, cells)))
