"""The JSON Schema of a project file, with the keys of every design code.

Each table is defined once, and again as it may be typed towards a whole one.
"""

from collections.abc import Mapping
from functools import reduce
from typing import Any

from calcdoc.codes.design_code import DesignCode
from calcdoc.codes.foreign_keys import load_standard_key
from calcdoc.codes.registry import CODES
from calcdoc.inputs.base_plate import BasePlate
from calcdoc.inputs.basis import ANY_LOAD_STANDARD
from calcdoc.inputs.fields import unpacked
from calcdoc.inputs.loads.actions import ANY_CASE, Actions
from calcdoc.inputs.structure import Support
from calcdoc.inputs.text import ANY_GRADE
from calcdoc.project.issue import Revision
from calcdoc.project.model import project_file
from calcdoc.project.settings import Settings
from calcdoc.project.takedown.keys import Framing
from calcdoc.project.toml.inheritance import REPLACED_WHOLE

Schema = dict[str, Any]

_WORDS = ("description", "examples", "default")
_WITH_SPELLINGS = (Settings, BasePlate, Revision)
_LOAD_KEYS = {other: key for code in CODES for other, key in code.load_keys.items()}
_DEFINED = "#/$defs/"
_DEMANDS = ("required", "allOf", "anyOf")  # beside a table's properties, the last two only require some of them


def project_schema() -> Schema:
    """`Column` stays a whole column. `SharedKeys` and `InheritingColumn` may leave keys out, or remove them."""
    schemas = [_of_one_code(code) for code in CODES]
    schema, tables = schemas[0], _with_every_word(reduce(_united_tables, (each.pop("$defs") for each in schemas)))
    for model in _WITH_SPELLINGS:
        _add_spellings(tables[model.__name__], model.spellings)
    _add_spellings(tables[Actions.__name__], _LOAD_KEYS)
    tables[Support.__name__]["type"] = ["object", "string", "number"]  # a height alone stands for a pin
    _add_shared_keys(schema["properties"], tables)
    heading = {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "calcdoc project file",
        "description": "A [project] table, then a [[column]] table for each member.",
    }
    return heading | schema | heading | {"required": ["project"], "$defs": tables}


def synonyms() -> dict[str, list[str]]:
    """Return, by the table's name in the schema, the keys that are only other spellings of a key."""
    keys = {model.__name__: [*model.spellings] for model in _WITH_SPELLINGS}
    keys[Settings.__name__].append("catalogue")
    keys[Actions.__name__] = [*_LOAD_KEYS]
    return keys


def _of_one_code(code: DesignCode) -> Schema:
    schema = unpacked(project_file(code).model_json_schema())
    tables: Schema = {}
    for table in schema.pop("$defs").values():
        tables[table["title"]] = _tidied(table, tables)
    return _tidied(schema, tables) | {"$defs": tables}


def _united_tables(first: Schema, second: Schema) -> Schema:
    """Return the tables of two codes, with the keys of both. Where their words differ, the first code's stand."""
    united = second | first
    for name in first.keys() & second.keys():
        one, other = first[name], second[name]
        table = united[name] = other | one
        table["properties"] = one["properties"] | {
            key: _united_key(one["properties"].get(key, each), each) for key, each in other["properties"].items()
        }
        needs = [each.get("required", []) for each in (one, other)]
        table["required"] = [key for key in needs[0] if key in needs[1]]
        if all(rest := [[key for key in each if key not in table["required"]] for each in needs]):
            table["anyOf"] = [{"required": each} for each in rest]
        if not table["required"]:
            del table["required"]
    return united


def _united_key(one: Schema, other: Schema) -> Schema:
    """Return a key that may take the forms of either."""
    words = {word: one[word] for word in _WORDS if word in one}
    bare = [{word: each for word, each in key.items() if word not in _WORDS} for key in (one, other)]
    ours, theirs = (key["anyOf"] if key.keys() == {"anyOf"} else [key] for key in bare)
    return words | {"anyOf": [*ours, *more]} if (more := [form for form in theirs if form not in ours]) else one


def _with_every_word(node: Any) -> Any:
    """Return the schema with all the codes' grades, load cases and load standards in place of their markers."""
    if node == ANY_GRADE:
        return list(dict.fromkeys(name for code in CODES for name in code.grades.usual))
    if node == ANY_LOAD_STANDARD:
        return load_standard_key(CODES).json_schema()
    if node == ANY_CASE:
        patterns = list(dict.fromkeys(code.load_cases.typed_pattern for code in CODES))
        return f"^(?:{'|'.join(patterns)})$" if patterns[1:] else f"^{patterns[0]}$"
    if isinstance(node, dict):
        return {_with_every_word(key): _with_every_word(each) for key, each in node.items()}
    return [_with_every_word(each) for each in node] if isinstance(node, list) else node


def _tidied(node: Schema, tables: Schema) -> Schema:
    """Remove what TOML cannot hold, such as null. Tables that are defined inline move to `tables`."""

    def inner(each: Any) -> Any:
        if not isinstance(each, dict):
            return each
        each = _tidied(each, tables)
        if "properties" not in each:
            return each
        if tables.setdefault(each["title"], each) != each:
            raise TypeError(f"two tables are named {each['title']}")
        return {"$ref": _DEFINED + each["title"]}

    tidy = dict(node)
    if "properties" not in node:
        tidy.pop("title", None)
    if not node.get("default") and node.get("default") is not False:  # such as None, which is not what one types
        tidy.pop("default", None)
    for word in ("properties", "patternProperties"):
        if word in node:
            tidy[word] = {key: inner(each) for key, each in node[word].items()}
    for word in node.keys() & {"items", "additionalProperties"}:
        tidy[word] = inner(node[word])
    if "anyOf" in node:
        forms = [inner(each) for each in tidy.pop("anyOf") if each != {"type": "null"}]
        return forms[0] | tidy if len(forms) == 1 else tidy | {"anyOf": forms}
    return tidy


def _add_spellings(table: Schema, spellings: Mapping[str, str]) -> None:
    for other, key in spellings.items():
        table["properties"][other] = table["properties"][key] | {"description": f"The same as {key}."}
        if key in table.get("required", ()):
            table["required"].remove(key)
            table.setdefault("allOf", []).append({"anyOf": [{"required": [key]}, {"required": [other]}]})


def _add_shared_keys(properties: Schema, tables: Schema) -> None:
    keys = _partial(tables["Column"], tables)["properties"]
    keys["base_plate"]["anyOf"].append({"const": True})
    table = {"type": "object", "additionalProperties": False}
    tables["SharedKeys"] = table | {
        "description": "Any of a column's keys. A value of false removes an inherited one.",
        "properties": {key: value for key, value in keys.items() if key != "id"},
    }
    tables["InheritingColumn"] = table | {
        "description": "A column, which may take keys from [defaults] or its group.",
        "properties": {
            key: {"$ref": f"{_DEFINED}SharedKeys/properties/{key}", "description": value["description"]}
            for key, value in keys.items()
        }
        | {"id": tables["Column"]["properties"]["id"]},
        "required": ["id"],
    }
    shared = {"$ref": f"{_DEFINED}SharedKeys"}
    properties["defaults"] = shared | {"description": properties["defaults"]["description"]}
    for word in ("groups", "group"):
        properties[word]["additionalProperties"] = shared
    # A stack, and each of its levels, takes a column's keys too.
    inherited = {key: {"$ref": f"{_DEFINED}SharedKeys/properties/{key}"} for key in keys if key != "id"}
    own = tables["Stack"]["properties"]
    tables["StackAtLevel"] = table | {
        "description": "The keys of a stack that differ at one level.",
        "properties": inherited | {key: own[key] for key in Framing.model_fields},
    }
    own["levels"]["additionalProperties"] = {"anyOf": [{"$ref": f"{_DEFINED}StackAtLevel"}, {"const": False}]}
    tables["Stack"]["properties"] = inherited | own
    properties["column"]["items"] = {"$ref": f"{_DEFINED}InheritingColumn"}


def _partial(node: Schema, tables: Schema) -> Schema:
    if "$ref" in node:
        name = node["$ref"].removeprefix(_DEFINED)
        if f"Partial{name}" not in tables:
            tables[f"Partial{name}"] = _partial(tables[name], tables)
        return {"$ref": f"{_DEFINED}Partial{name}"}
    if "properties" in node:
        keys = {key: _removable(each, tables, key in REPLACED_WHOLE) for key, each in node["properties"].items()}
        return {word: each for word, each in node.items() if word not in _DEMANDS} | {"properties": keys}
    partial = dict(node)
    if "anyOf" in node:
        partial["anyOf"] = [_partial(each, tables) for each in node["anyOf"]]
    if patterns := node.get("patternProperties"):
        partial["patternProperties"] = {key: _removable(each, tables) for key, each in patterns.items()}
    if isinstance(node.get("additionalProperties"), dict):
        partial["additionalProperties"] = _removable(node["additionalProperties"], tables)
    return partial


def _removable(node: Schema, tables: Schema, whole: bool = False) -> Schema:
    words = {key: node[key] for key in ("description", "examples") if key in node}
    form = {
        key: value
        for key, value in (node if whole else _partial(node, tables)).items()
        if key not in (*words, "default") and not key.startswith("x-")
    }
    return words | {"anyOf": [*(form["anyOf"] if form.keys() == {"anyOf"} else [form]), {"const": False}]}
