"""The names that a header may give a field. Each means one field, whatever its letter case."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from checker.model import cuts
from checker.model.compounds import FORMS
from checker.model.fields import NONE_MEANS, Catalogue, Field, parent_of
from checker.readers.schedules.headers import aliases

TYPE = "type"
"""In place of a path: a column that names the types of a column map."""

_WIDTH, _DEPTH = "b|w|width|breadth", "d|h|depth|height"
_ORDER = re.compile(
    rf"(?i)(?<![a-z])(?:(?:{_WIDTH}) ?[x×*] ?(?:{_DEPTH})|((?:{_DEPTH}) ?[x×*] ?(?:{_WIDTH})))"
    r"(?![a-z])"
)


class Slot(NamedTuple):
    """A field or, if `whole`, a group that is written in one cell. `item` counts from 0."""

    path: str
    item: int | None = None
    whole: bool = False

    @property
    def key(self) -> str:
        if self.item is None or self.is_type or (self.whole and not self.item):
            return self.path
        group = self.owner.path
        return f"{group}.{self.item + 1}{self.path.removeprefix(group)}"

    @property
    def is_type(self) -> bool:
        return self.whole and self.path == TYPE

    @property
    def owner(self) -> "Slot":
        """The group or the item that it is part of, or is."""
        group = self.path.rpartition(".")[0] if self.item is None else parent_of(self.path)
        return self if self.whole else Slot(group, self.item, True)


ID = Slot("id")


def words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", text).casefold())


@lru_cache(maxsize=4096)
def squash(text: str) -> str:
    return "".join(words(text))


def spelt_out(text: str) -> str:
    """The words of a header, with its abbreviations in full."""
    return " ".join(aliases.SHORT.get(word, word) for word in words(text))


def is_dotted(text: str) -> bool:
    """Whether a name is written as a path, which no one does by chance."""
    return bool(re.search(r"[a-z]{2}[._]\w", text))


def without_order(text: str) -> str:
    """`Size (b x h)` as `Size`, and `b x h` as `Section`."""
    if (plain := cuts.without_order(text)) != text:
        return _without_empty_brackets(plain)
    if not _ORDER.search(text):
        return text
    rest = _without_empty_brackets(_ORDER.sub("", text))
    return rest if rest[:1].isalpha() else f"Section {rest}".strip()


def _without_empty_brackets(text: str) -> str:
    return re.sub(r"[(\[][\s,]*[)\]]|(?<=[(\[])[\s,]+", "", text).strip(" ,:")


def depth_is_first(text: str) -> bool | None:
    """Which of a section's two sizes a header puts first; None if it does not say."""
    match = _ORDER.search(text)
    return bool(match[1]) if match else None


def _spellings(table: dict[str, str], name: str, own: bool = True) -> list[str]:
    texts = (name * own, *table.get(name, "").split(","))
    return [squash(text) for text in texts if text]


def _is_loose(path: str) -> bool:
    return any(f"{path}.".startswith(f"{start}.") for start in aliases.LOOSE_FIELDS)


class Names:
    """`paths` has the names that always count. `loose` has those that a sheet may use otherwise."""

    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        fields = catalogue.fields.values()
        self.groups = {
            s: g for g in sorted(catalogue.groups) for s in _spellings(aliases.GROUPS, g)
        }
        firm = [field for field in fields if not _is_loose(field.built_in)]
        self.firm_groups = {
            g for g in catalogue.groups if any(f.path.startswith(f"{g}.") for f in firm)
        }
        self.leaves: dict[str, list[str]] = defaultdict(list)
        for field in firm:
            self.leaves[squash(field.leaf)] += [field.path] * (not field.path.startswith("claims."))
        optional = (*catalogue.lists, *NONE_MEANS)
        self.paths = self._unique(firm) | {squash(g): g for g in optional if g in self.firm_groups}
        # What a pack declares is the firm's own, whatever else the name might mean.
        self.paths |= self._unique([field for field in firm if not field.built_in])
        self.loose = self._unique([field for field in fields if _is_loose(field.built_in)])
        self.loose |= {squash(group): group for group in optional}
        own = {field.built_in: field.path for field in fields}
        own |= {g: g for g in FORMS if any(p.startswith(f"{g}.") and p == own[p] for p in own)}
        for table in (aliases.LOOSE_ALIASES, aliases.HEIGHTS):
            for path in table.keys() & own.keys():
                self.loose |= dict.fromkeys(_spellings(table, path, own=False), own[path])
        self._heights = {s for p in aliases.HEIGHTS for s in _spellings(aliases.HEIGHTS, p, False)}

    def _unique(self, fields: list[Field]) -> dict[str, str]:
        meanings: dict[str, set[str]] = defaultdict(set)
        for field in fields:
            for name in self._names_of(field):
                meanings[name].add(field.path)
        return {name: min(paths) for name, paths in meanings.items() if len(paths) == 1}

    def _names_of(self, field: Field) -> Iterator[str]:
        group = field.parent
        for leaf in (*_spellings(aliases.LEAVES, field.leaf), *map(squash, field.aliases)):
            if (group, leaf) not in aliases.NOT_LEAVES:
                yield from (start + leaf for start in _spellings(aliases.GROUPS, group) or [""])
        yield from _spellings(aliases.ALIASES, field.path)

    def find(self, name: str) -> Slot | None:
        """`tendons.2.depth`, `Tendon 2 depth` and `tendon_depth_2` are all the same."""
        return self._find(name, self.paths) or self._find(name, self.loose, True)

    def is_loose(self, name: str) -> bool:
        return not is_dotted(name) and not self._find(name, self.paths)

    def _find(self, name: str, table: dict[str, str], loose: bool = False) -> Slot | None:
        key, field = squash(name), self.catalogue.fields.get(name)
        exact = field and (loose or not _is_loose(field.built_in))
        if path := name if exact else table.get(key):
            return self._slot(path, 0)
        numbers = re.findall(r"[0-9]+", " ".join(words(name)))
        path = table.get(re.sub(r"[0-9]+", "", key))
        slot = self._slot(path, int(numbers[0][:12]) - 1) if path and len(numbers) == 1 else None
        return slot if slot and slot.item is not None and (loose or not slot.whole) else None

    def _slot(self, path: str, item: int) -> Slot:
        whole = path not in self.catalogue.fields
        listed = path in self.catalogue.lists if whole else self.catalogue.fields[path].items
        return Slot(path, item if listed else None, whole)

    def field(self, slot: Slot | None) -> Field | None:
        """The field whose unit a column has: for a group in one cell, that of its sizes."""
        if slot and slot.whole:
            leaves = FORMS[slot.path].measures if slot.path in FORMS else ()
            return self.catalogue.fields.get(f"{slot.path}.{leaves[0]}") if leaves else None
        return self.catalogue.fields.get(slot.path) if slot else None

    def may_be_none(self, slot: Slot) -> bool:
        return slot.path in self.catalogue.lists or slot.path in NONE_MEANS

    def is_height(self, name: str) -> bool:
        """Whether a name for a depth measures it up from the soffit."""
        key = re.sub(r"[0-9]+", "", squash(name))
        return key in self._heights and key not in self.paths

    def key_as_named(self, slot: Slot, name: str) -> str:
        """The slot's key; but with `height` for a depth that this name measures from the soffit."""
        return slot.key.replace("depth", "height") if self.is_height(name) else slot.key

    def leaf_in(self, name: str, slot: Slot) -> str | None:
        """The leaf or the alias that a name ends in, such as fck or fcu."""
        field = None if slot.whole else self.field(slot)
        leaves = (*field.aliases, field.leaf) if field else ()
        return next((leaf for leaf in leaves if squash(name).endswith(squash(leaf))), None)

    def group(self, name: str) -> str | None:
        return self.groups.get(re.sub(r"[0-9]+", "", squash(name)))

    def as_area_load(self, slot: Slot | None) -> Slot | None:
        """The field for a uniform load that is given on an area."""
        if not slot or slot.path not in ("loads.dead", "loads.live"):
            return None
        wanted = slot.path.replace(".", ".area.")
        return next(Slot(f.path) for f in self.catalogue.fields.values() if f.built_in == wanted)


@lru_cache(maxsize=4)
def names_in(catalogue: Catalogue) -> Names:
    return Names(catalogue)
