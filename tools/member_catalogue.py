"""Write `checker.Member`'s fields out as plain data, which a run reads without pydantic."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, get_args

from pydantic.fields import FieldInfo

from checker.members import Member
from checker.model.declaring import Part, written

FILE = Path(__file__).parent.parent / "checker/model/derived.py"
_HEAD = '''"""Written by `make docs` from `checker.members`. Do not edit."""

from typing import Any
'''


@dataclass
class Derived:
    """By path: the arguments of each `Field` and `ItemList`, and what a group's `none` means."""

    fields: dict[str, dict[str, Any]] = field(default_factory=dict)
    lists: dict[str, dict[str, Any]] = field(default_factory=dict)
    none_means: dict[str, dict[str, Any]] = field(default_factory=dict)

    def add(self, part: type[Part], prefix: str = "") -> "Derived":
        for name, info in part.model_fields.items():
            if name not in Part.model_fields:
                self._add(prefix, written(name), info)
        return self

    def _add(self, prefix: str, leaf: str, info: FieldInfo) -> None:
        extra: Any = info.json_schema_extra or {}
        path, facts = prefix + leaf, dict(extra.get("prestress", {}))
        within = list(_within(info.annotation))
        parts = [kind for kind in within if isinstance(kind, type) and issubclass(kind, Part)]
        if "item" in facts and any(prefix.startswith(f"{outer}.") for outer in self.lists):
            raise TypeError(f"{path}: a member table cannot hold a list in a list.")
        if facts.get("kind") == "records":
            keys = Derived().add(parts[0]).fields
            for key in [key for key in keys.values() if "height" in key]:
                about = parts[0].model_fields[key["height"]].description
                keys[key["height"]] = key | {"description": about, "height": ""}
            unit = next(iter(keys.values())).get("unit", "")
            self.fields[path] = {
                "description": info.description,
                "unit": unit,
                "keys": keys,
            } | facts
        elif parts:
            if "item" in facts:
                self.lists[path] = {"name": leaf, "description": info.description} | facts
            elif "none_means" in facts:
                self.none_means[path] = {f"{path}.{k}": v for k, v in facts["none_means"].items()}
            self.add(parts[0], f"{path}.")
        elif "alias_of" in facts:
            named = self.fields[prefix + facts["alias_of"]]
            # Like a field's leaf, an alias in a group of an item has that group's name too.
            outer = next((f"{own}." for own in self.lists if path.startswith(f"{own}.")), prefix)
            named["aliases"] = (*named.get("aliases", ()), path.removeprefix(outer))
        elif "height_of" in facts:
            self.fields[prefix + facts["height_of"]]["height"] = leaf
        elif facts:
            if facts.get("kind") == "choice":
                facts["choices"] = tuple(word for word in within if isinstance(word, str))
            given = {key: value for key, value in facts.items() if value != ()}
            self.fields[path] = {"description": info.description} | given
        else:
            raise TypeError(f"{path}: declare it with a function of checker.model.declaring.")


def _within(annotation: object) -> Iterator[object]:
    """The classes and the literal values that an annotation is made of."""
    for argument in get_args(annotation):
        yield from _within(argument) if get_args(argument) else [argument]


def text() -> str:
    lines = [_HEAD]
    for name, rows in vars(Derived().add(Member)).items():
        lines.append(f"{name.upper()}: dict[str, dict[str, Any]] = {{")
        lines += [*(f"    {path!r}: {row!r}," for path, row in rows.items()), "}", ""]
    return "\n".join(lines)


if __name__ == "__main__":
    FILE.write_text(text(), encoding="utf-8", newline="\n")
