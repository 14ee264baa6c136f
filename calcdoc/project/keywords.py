"""A project from Python's keywords. They are written as a project file, which is read and attached like any other."""

import datetime
import os
import re
from collections.abc import Iterable, Mapping
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import tomlkit

from calcdoc.calc.step import StepError
from calcdoc.calc.symbols import Value
from calcdoc.project.model import Project, ProjectFile
from calcdoc.project.reader import parse, with_python_run
from calcdoc.project.user_calculations.quantities import is_physical, quantity
from calcdoc.sections.section import Section
from calcdoc.support.errors import InputError, Problem
from calcdoc.units.display import usual_unit
from calcdoc.units.kinds import Kind

_FILE = "keywords"  # what errors name in place of a file
_OF_THE_PROJECT = ("name", "code", "method", "units")
_DEEPEST = 20
_OF_A_LOAD = re.compile(r"\.(loads\.|factored\b)")
# The tables that stand beside [project], under their names in the file and in the plural.
_TABLES = {
    spelling: field.alias or name
    for name, field in ProjectFile.model_fields.items()
    for spelling in (name, field.alias or name)
    if name != "settings"
}


def make_project(*, folder: str | os.PathLike[str] | None = None, allow_python: bool = False, **keys: Any) -> Project:
    """Make a project from the keys of [project], with `columns` and any other table of a project file.

    Tables are dictionaries. The files that the keys name come from `folder`; without one, no file is opened.
    """
    problems: list[Problem] = []
    document: dict[str, Any] = {"project": {}}
    for key, value in _as_typed(keys, "", problems).items():
        if key not in _TABLES:
            document["project"][key] = value
        elif document.setdefault(_TABLES[key], value) is not value:
            problems.append(Problem(f"is the same as {_TABLES[key]}; give only one of them", _FILE, key=key))
    if problems:
        raise InputError(problems)
    project = parse(tomlkit.dumps(document), _FILE, None if folder is None else Path(folder))
    return with_python_run(project) if allow_python else project


def make_column(**keys: Any) -> Project:
    """Make a project of one column from the keys of [[column]], and the project's name, code, method and units."""
    settings = {key: keys.pop(key) for key in _OF_THE_PROJECT if key in keys}
    column = {"id": "C1", **keys}
    return make_project(**{"name": f"Column {column['id']}", **settings}, columns=[column])


def _as_typed(value: Any, key: str, problems: list[Problem], depth: int = 0) -> Any:
    """Return a value as it would be typed in a project file. A key whose value is None is left out."""
    value = value.item() if type(value).__module__ == "numpy" and not value.ndim else value
    try:
        if isinstance(value, Value) or is_physical(value):
            return _quantity_text(*quantity(value))
    except StepError as error:
        problems.append(Problem(str(error), _FILE, key=key))
        return ""
    match value:
        case bool() | datetime.date():
            return value
        case str():
            return str(value)
        case Integral():
            return int(value)
        case Real():
            return float(value)
        case Section():
            return value.name
        case os.PathLike():
            return Path(value).as_posix()
        case Mapping() if depth < _DEEPEST:
            given = {str(name): each for name, each in value.items() if each is not None}
            if "from_" in given and "from" not in given and _OF_A_LOAD.search(key):
                given["from"] = given.pop("from_")  # Python has no keyword argument named from
            return {
                name: _as_typed(each, f"{key}.{name}".lstrip("."), problems, depth + 1) for name, each in given.items()
            }
        case Iterable() if depth < _DEEPEST and not isinstance(value, bytes | set | frozenset | Project):
            return [_as_typed(each, f"{key}[{index}]", problems, depth + 1) for index, each in enumerate(value)]
    mend = (
        "give a column's keys as a dictionary"
        if isinstance(value, Project)
        else 'give text like "14 ft", a number, a list or a dictionary'
    )
    problems.append(
        Problem(
            f"cannot be {'None' if value is None else 'of the type ' + type(value).__name__}; {mend}", _FILE, key=key
        )
    )
    return ""


def _quantity_text(number: float, kind: Kind) -> str | float:
    """Write a quantity in whichever system gives the shorter number, which is the one that it was typed in."""
    units = (usual_unit(kind, "US"), usual_unit(kind, "SI"))
    digits, label = min(((f"{number / unit.size:.12g}", unit.label) for unit in units), key=lambda each: len(each[0]))
    return f"{digits} {label}" if label else float(digits)
