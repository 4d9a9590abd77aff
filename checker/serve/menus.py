"""The fields that the page offers, in plain words, from the run's own catalogue."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache

from checker.editing.written import PART
from checker.model import compounds, strengths, units
from checker.model.fields import Field
from checker.packs.library import Library
from checker.readers.schedules.headers import aliases, brackets
from checker.readers.schedules.headers.names import TYPE, Slot, names_in, without_order
from checker.template.columns import choices

_UNITS = (
    *("mm", "cm", "m", "in", "ft", "mm2", "cm2", "in2", "kN", "N", "tf", "kgf", "kip"),
    *("kNm", "Nm", "tf-m", "kgf-m", "kip-ft", "kN/m", "N/m", "tf/m", "kgf/m", "kip/ft"),
    *("MPa", "GPa", "kgf/cm2", "psi", "ksi", "kN/m2", "tf/m2", "kgf/m2", "lbf/ft2"),
    *("kN/m3", "kgf/m3", "% fpk"),
)
_ORDERS = {"(b x h)": "Width x depth, in one cell", "(h x b)": "Depth x width, in one cell"}
_TITLES = {
    "": "Member",
    "section.voids": "Voids",
    "section.layers": "Section layer",
    "tendons": "Tendon group",
    "stressing": "Stage of stressing",
    "reinforcement": "Bar group",
    "shear_zones": "Link zone",
    "loads.area": "Area loads",
    "loads.points": "Point load",
    "loads.patches": "Patch load",
    "loads.vehicles": "Vehicle",
    "actions": "Moments and shears",
    "envelope": "Envelope row",
    "anchorages": "Anchorage",
    "end_zone.links": "End-zone links",
    "end_zone.group_links": "End-zone group links",
    "claims": "The designer's own figures",
}
"""For the groups whose paths do not read well as they are."""
_NONE = {
    "shear_links": "No links",
    "end_zone.links": "No end-zone links",
    "end_zone.group_links": "No group links",
    "anchorages": "No anchorages",
    "topping": "No topping",
}
_HEIGHTS = ("Depth from the top face", "Height above the soffit")


@dataclass(frozen=True)
class Entry:
    """`key` is as a column map has it. The first of `units` is that of a bare number."""

    key: str
    about: str = ""
    units: Sequence[str] = ()
    choices: Sequence[str] = ()
    place: tuple[int, int, int] = (10**6, 0, 0)
    """Sorts as the catalogue does, but with each item of a list together."""
    group: str = ""
    item: int | None = None
    """Its number in a list, from 1."""
    other_names: str = ""

    @property
    def title(self) -> str:
        return (
            _TITLES.get(self.group) or self.group.replace("_", " ").replace(".", " ").capitalize()
        )

    @property
    def heading(self) -> str:
        return f"{self.title} {self.item}" if self.item else self.title

    @property
    def name(self) -> str:
        """One that stands alone."""
        return f"{self.heading}: {self.about}" if self.group else self.about or self.key

    @property
    def none(self) -> str:
        """How to say that its group is not provided, where that can be so."""
        return _NONE.get(self.group, "")


class Menu:
    def __init__(self, library: Library) -> None:
        self._catalogue, self._codes = library.catalogue, library.code_names
        self.names = names_in(library.catalogue)
        self._order = {path: at for at, path in enumerate(library.catalogue.fields)}
        self._starts: dict[str, int] = {}
        for path, at in self._order.items():
            self._starts.setdefault(path.rpartition(".")[0], at)

    def entry(self, key: str) -> Entry:
        name, unit = brackets.bracketed(without_order(key.partition(PART)[0]))
        slot = self.names.find(name)
        if slot is None:
            about = "The name of a type, which stands for several values" * (key == TYPE)
            return Entry(key, about, place=(0, 0, len(self._order)))
        field, group = self.names.field(slot), slot.owner.path
        own = [unit] if unit else list(_units_of(field)) if field else []
        place = self._starts.get(group, 0), slot.item or 0, self._order.get(slot.path, -1)
        item = None if slot.item is None else slot.item + 1
        tables = (aliases.ALIASES, aliases.LOOSE_ALIASES)
        words = [*(each.get(slot.path, "") for each in tables), aliases.GROUPS.get(group, "")]
        words += [aliases.LOOSE_ALIASES.get(group, ""), _NONE.get(slot.path, "")]
        offered = choices(field, self._codes) if field and not slot.whole else ()
        about = self._about(key, name, slot)
        return Entry(key, about, own, offered, place, group, item, " ".join(filter(None, words)))

    def _about(self, key: str, name: str, slot: Slot) -> str:
        field = None if slot.whole else self.names.field(slot)
        if field is None:
            form = compounds.FORMS.get(slot.path)
            ways = [f"All in one, such as {form.example}"] if form else []
            ways += ["none"] * (slot.path in _NONE)
            return _ORDERS.get(key.removeprefix("section "), ", or ".join(ways) or "All of them")
        if self.names.is_height(name):
            told = field.description.replace(*_HEIGHTS)
            return told if told != field.description else f"{told}, as a height"
        if not field.specimen:
            return field.description.removeprefix("The designer's figure for: ")
        # A cube's figure that is taken for a cylinder's would be unsafe.
        codes = ", ".join(code for code, own in self._catalogue.cylinder_classes.items() if own)
        kind = f" (cube; but cylinder under {codes})" * bool(codes)
        cube = " (cube, under every code)"
        return field.description.partition(",")[0] + (cube if strengths.names_cubes(name) else kind)

    def groups(self) -> dict[str, list[Entry]]:
        """All that a column or a value can be, under titles. A list has its first item alone."""
        found: dict[str, list[Entry]] = {}
        for entry in sorted(map(self.entry, self._keys()), key=lambda entry: entry.place):
            found.setdefault(entry.title, []).append(entry)
        return found

    def _keys(self) -> Iterator[str]:
        yield from (group for group in {**compounds.FORMS, **_NONE} if self.names.find(group))
        yield from (TYPE, *(f"section {order}" for order in _ORDERS))
        for field in self._catalogue.fields.values():
            yield (key := field.key(0))
            if field.specimen:
                yield strengths.cube_key(field, 0)
            if field.built_in in aliases.HEIGHTS:
                yield key.replace("depth", "height")


@lru_cache(maxsize=4096)
def _units_of(field: Field) -> tuple[str, ...]:
    """Strengths and loads on an area have the same dimension, but not the same units."""

    def is_usual(name: str) -> bool:
        found = units.parse_unit(name)
        return not found or units.is_strength(found) == units.is_strength(units.unit(field.unit))

    suited = (name for name in _UNITS if brackets.suited(field, name) and is_usual(name))
    return tuple(dict.fromkeys([field.unit, *suited])) if field.unit else ()
