"""What `checker.members` declares fields with. Pydantic loads slowly, so import this late.

Each function gives a field that may be left out. Further keywords are those of `fields.Field`.
"""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any, Literal, TypeAlias, TypeVar

import pydantic

T = TypeVar("T")

Amount: TypeAlias = float | str | None
"""A number in the field's own unit, or text such as `16 m`."""
Count: TypeAlias = int | str | None
Numbers: TypeAlias = Sequence[float | str] | float | str | None
Points: TypeAlias = Sequence[Sequence[float | str]] | str | None
Loops: TypeAlias = Sequence[Sequence[Sequence[float | str]]] | str | None
Records: TypeAlias = Sequence[T] | str | None
Items: TypeAlias = Sequence[T] | Literal["none"] | None


def written(attribute: str) -> str:
    """The name in a file: `class` for `class_`."""
    return attribute.removesuffix("_")


class Part(pydantic.BaseModel):
    """A group of fields. It keeps what it is given, with any further fields that a pack declares.

    Nothing is refused here. What is valid depends on the code and the packs of a run, so the
    validator that reads files reads this too.
    """

    model_config = pydantic.ConfigDict(
        extra="allow", alias_generator=written, populate_by_name=True, defer_build=True
    )

    notes: Any = None
    tags: Any = None

    @pydantic.field_validator("*", mode="wrap")
    @classmethod
    def _as_given(cls, value: object, as_parts: Callable[[object], object]) -> object:
        # A single value is not coerced: pydantic would read True as a length of 1.
        if isinstance(value, Mapping | list | tuple):
            with suppress(pydantic.ValidationError):
                return as_parts(value)
        return value

    @pydantic.field_serializer("*", mode="wrap")
    def _as_kept(self, value: object, as_part: Callable[[object], object]) -> object:
        """Pydantic would warn of each value that was not coerced to its field's type."""
        return as_part(value) if isinstance(value, Part) else value

    def __repr_args__(self) -> list[tuple[str, Any]]:
        return [(name, value) for name, value in self if name in self.model_fields_set]


def as_in_a_file(value: object) -> object:
    """Plain data, with only the fields that were given."""
    if isinstance(value, Part):
        given = (name for name in type(value).model_fields if name in value.model_fields_set)
        value = {written(name): getattr(value, name) for name in given} | (value.model_extra or {})
    if isinstance(value, Mapping):
        return {key: as_in_a_file(inner) for key, inner in value.items()}
    return list(map(as_in_a_file, value)) if isinstance(value, list | tuple) else value


def _declared(description: str | None, **facts: Any) -> Any:
    return pydantic.Field(None, description=description, json_schema_extra={"prestress": facts})


def number(symbol: str, low: float, high: float, description: str, **more: Any) -> Any:
    return _declared(description, symbol=symbol, low=low, high=high, **more)


def count(symbol: str, low: int, high: int, description: str, **more: Any) -> Any:
    return number(symbol, low, high, description, kind="count", **more)


def length(symbol: str, low: float, high: float, description: str, **more: Any) -> Any:
    return number(symbol, low, high, description, unit="mm", **more)


def lengths(kind: str, symbol: str, low: float, high: float, description: str) -> Any:
    """Several in one field: `numbers`, `points`, or `loops` of points."""
    return length(symbol, low, high, description, kind=kind)


def records(
    record: str, description: str, *, needs: tuple[str, ...], most: int, example: str
) -> Any:
    """A list that one cell can hold, and so an item of a list too. Its `Part` gives its keys.

    Each `record` must have the keys that it `needs`. The mechanics reads it with `figures`.
    """
    facts = {"record": record, "needs": needs, "most": most, "example": example}
    return _declared(description, kind="records", **facts)


def place(symbol: str, description: str) -> Any:
    return length(symbol, -10_000, 160_000, f"{description}, from the left support", step=10)


def stress(symbol: str, low: float, high: float, description: str, **more: Any) -> Any:
    return number(symbol, low, high, description, unit="MPa", **more)


def grade(symbol: str, description: str, **more: Any) -> Any:
    """A strength of concrete. It needs an alias, under which it is a cube's whatever the code."""
    prefix = r"M|C *[0-9]+ */|C|Grade"
    return stress(symbol, 10, 150, description, step=0.1, prefix=prefix, specimen="cube", **more)


def yield_strength(symbol: str, description: str) -> Any:
    return stress(symbol, 200, 700, description, prefix="Fe|Grade")


def action(symbol: str, unit: str, low: float, high: float, description: str) -> Any:
    return number(symbol, low, high, description, unit=unit, step=0.1)


def moment(symbol: str, description: str) -> Any:
    return action(symbol, "kNm", -5e5, 5e5, f"{description}, sagging positive")


def choice(description: str, **synonyms: str) -> Any:
    """The choices are those of the field's `Literal`."""
    return _declared(description, kind="choice", synonyms=tuple(synonyms.items()))


def flag(description: str) -> Any:
    return _declared(description, kind="flag")


def text(description: str) -> Any:
    return _declared(description, kind="text")


def alias_of(leaf: str) -> Any:
    return _declared(f"Another name for {leaf}", alias_of=leaf)


def height_of(leaf: str) -> Any:
    return _declared(f"In place of {leaf}, the height above the soffit", height_of=leaf)


def items(item: str, description: str, **more: Any) -> Any:
    """A list. Further keywords are those of `fields.ItemList`."""
    return _declared(description, item=item, **more)


def may_be_none(**meaning: float) -> Any:
    """A group that may be given as `none`, and the values that stand for that."""
    return _declared(None, none_means=meaning)
