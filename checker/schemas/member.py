"""The schema of a member file, drawn from the same fields that validate it."""

from dataclasses import replace
from typing import Any

from checker.model import units
from checker.model.fields import FREE, NONE_MEANS, Field
from checker.model.figures import example
from checker.packs.library import Library
from checker.readers.documents import FORMAT

Schema = dict[str, Any]

_FREE: Schema = {name: {"description": "Free; it is not checked"} for name in FREE}
_FORMAT: Schema = {"format": {"const": FORMAT, "description": "Version of the member format"}}
_MEMBER = {"$ref": "#/$defs/member"}


def schema(library: Library) -> Schema:
    member = _group(library, "")
    member["properties"] |= _FORMAT
    member["properties"]["code"]["examples"] = library.code_names
    listed = {"type": "array", "items": _MEMBER, "minItems": 1, "description": "The members"}
    defaults = _MEMBER | {"description": "What each member takes unless it says otherwise"}
    file = _object({"defaults": defaults, "members": listed} | _FORMAT) | {"required": ["members"]}
    return {
        "title": "Prestressed concrete members",
        "description": "One member, a list of them, or members with defaults.",
        "anyOf": [_MEMBER, listed, file],
        "$defs": {"member": member},
    }


def _object(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties | _FREE, "additionalProperties": False}


def _group(library: Library, prefix: str) -> Schema:
    properties: Schema = {}
    for path, field in library.catalogue.fields.items():
        name, dot, _ = path.removeprefix(prefix).partition(".")
        if not path.startswith(prefix) or name in properties:
            continue
        if dot:
            properties[name] = _nested(library, prefix + name)
        else:
            aliases = (alias.rpartition(".")[2] for alias in field.aliases)
            properties |= dict.fromkeys((name, *aliases), _field(field))
    for path, field in library.catalogue.heights.items():
        if path == prefix + field.height:
            height = replace(field, description=f"In place of {field.leaf}, from the soffit")
            properties.setdefault(field.height, _field(height))
    return _object(properties)


def _nested(library: Library, path: str) -> Schema:
    group = _group(library, f"{path}.")
    if path == "claims":
        # A name that an earlier release offered is still accepted.
        unlisted = sorted(group["properties"].keys() - library.names["listed"] - _FREE.keys())
        group["properties"] = {n: s for n, s in group["properties"].items() if n not in unlisted}
        group["patternProperties"] = {f"^({'|'.join(unlisted)})$": _field(Field(path, "A claim"))}
    none: Schema = {"enum": ["none", [], None]}
    if items := library.catalogue.lists.get(path):
        description = f"{items.description}. An empty list means that none is provided."
        return {
            "description": description,
            "anyOf": [{"type": "array", "items": group}, group, none],
        }
    return {"anyOf": [group, none]} if path in NONE_MEANS else group


def _field(field: Field) -> Schema:
    described = {"description": field.description}
    if field.kind == "choice":
        return described | {"enum": [*field.choices, None]}
    if field.keys:
        record = _object({key.path: _field(key) for key in field.keys})
        return {
            "description": f"{field.description}. As text: {example(field)}",
            "type": ["array", "string", "null"],
            "items": {"anyOf": [record, {"type": ["array", "string"]}]},
            "maxItems": field.most,
        }
    if field.has_figures:
        text = f"{field.description}. In {field.unit} if bare. As text: {example(field)}"
        figure: Schema = {"type": ["number", "string"]}
        point = {"type": "array", "items": figure, "minItems": 2, "maxItems": 2}
        item = {"numbers": figure, "points": point, "loops": {"type": "array", "items": point}}
        types = ["array", "string", "null", *["number"] * (field.kind == "numbers")]
        return {"description": text, "type": types, "items": item[field.kind]}
    if field.kind in ("flag", "text"):
        return described | {
            "type": ["boolean" if field.kind == "flag" else "number", "string", "null"]
        }
    bounds = {"minimum": 0 if field.zero else field.low, "maximum": field.high}
    if field.unit:
        described = {"description": f"{field.description}. In {units.pretty(field.unit)} if bare."}
    return (
        described
        | bounds
        | {"type": ["integer" if field.kind == "count" else "number", "string", "null"]}
    )
