"""Keys and values that were typed, but belong to another design code than the project's."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, Literal, get_origin

from calcdoc.codes.design_code import DesignCode
from calcdoc.codes.registry import CODES, design_code
from calcdoc.inputs.fields import Typed, choice
from calcdoc.inputs.table import Fault, Place, Table, tables_in
from calcdoc.inputs.vocabulary import Vocabulary
from calcdoc.support.errors import Message, kind_of_fault
from calcdoc.support.wording import described

Which = Literal["project_keys", "column_keys"]


@dataclass(frozen=True)
class KeyTree:
    """A key, with the keys of the table that it can hold."""

    within: Mapping[str, "KeyTree"]
    by_name: bool = False  # it holds several such tables, each under a name that the user types

    def has(self, place: Place) -> bool:
        key: KeyTree | None = self
        steps = (step for step in place if isinstance(step, str))
        for step in steps:
            if key and key.by_name:
                step = next(steps, "")
            key = key and key.within.get(step)
        return key is not None


@cache
def keys_of(table: type[Table]) -> KeyTree:
    def key(annotation: object) -> KeyTree:
        within = {name: each for inner in tables_in(annotation) for name, each in keys_of(inner).within.items()}
        return KeyTree(within, get_origin(annotation) is dict)

    return KeyTree({field.alias or name: key(field.annotation) for name, field in table.model_fields.items()})


def with_foreign_keys_named(faults: Iterable[Fault], which: Which, edition: str, whose: str = "project") -> list[Fault]:
    """Return one table's faults, in which an unknown key that another code reads is said to be that code's."""
    code, named = design_code(edition), []
    for place, message in faults:
        if kind_of_fault(message) == "unknown key":
            owners = [other for other in CODES if keys_of(getattr(other, which)).has(place)]
            if owners and code not in owners:
                key = "" if "base_plate" in place else str(place[-1])  # the advice on a gusset is for an angle's
                message = _refusal(owners, code, edition, key, whose)
        named.append((place, message))
    # Where the refusal names a key of the code's own to type instead, that one is not also called missing.
    foreign = (place for place, message in named if kind_of_fault(message) == "foreign")
    mistaken = {place[:-1] for place in foreign if len(place) > 1 and place[-1] in code.hints.instead_of}
    return [each for each in named if not (kind_of_fault(each[1]) == "missing" and each[0][:-1] in mistaken)]


def _refusal(owners: list[DesignCode], code: DesignCode, edition: str, key: str, whose: str) -> Message:
    if len({each.column_keys for each in owners}) > 1:  # a code that adopts another's keys is not counted
        return has_no_part(code)
    advice = code.hints.instead_of.get(key, owners[0].hints.elsewhere)
    return Message(f"belongs to {owners[0].name}, and the {whose}'s code is {edition}; {advice}", "foreign")


def has_no_part(code: DesignCode) -> Message:
    advice = "remove it" if code.is_design else "remove it, or name a design code"
    return Message(f"has no part in {code.name}; {advice}", "foreign")


def vocabulary(edition: str, whose: str = "project") -> Vocabulary:
    """Return the code's own grades and load standards. Another code's are refused by name."""
    code = design_code(edition)

    def reader(key: str, read: Callable[[DesignCode, Any], str]) -> Callable[[Any], str]:
        def read_own(typed: Any) -> str:
            try:
                return read(code, typed)
            except ValueError:
                for other in CODES:
                    if name := _known(partial(read, other, typed)):
                        refusal = _refusal([other], code, edition, key, whose)
                        raise ValueError(Message(f'"{name}" {refusal}', "foreign")) from None
                raise

        return read_own

    return Vocabulary(reader("material", _grade), reader("combinations", _load_standard), code.load_cases)


def _known(read: Callable[[], str]) -> str:
    with suppress(ValueError):
        return read()
    return ""


def _grade(code: DesignCode, typed: str) -> str:
    if name := code.grades.name(typed):
        return name
    usual = ", ".join(code.grades.usual)
    raise ValueError(f"no steel grade is named {described(typed)}; grades look like {usual}; for another, give Fy")


def _load_standard(code: DesignCode, typed: object) -> str:
    if not code.combinations:
        raise ValueError(f"cannot be {described(typed)}; remove it")
    return str(load_standard_key([code]).read(typed))


def load_standard_key(codes: Iterable[DesignCode]) -> Typed:
    """Read the name of any of these codes' load standards."""
    standards = {name: aliases for code in codes for name, aliases in code.combinations.items()}
    return choice(standards, {alias: name for name, aliases in standards.items() for alias in aliases})


def refused_keys(code: DesignCode) -> dict[str, Any]:
    """Return what the workbench's form hides under this code.

    Each key has the keys `within` it, and the `values` that are refused, by how they begin. "" refuses the key itself.
    """
    others = [other for other in CODES if other is not code]
    values = {
        "material": [
            name for other in others for name in other.grades.usual if not _known(partial(_grade, code, name))
        ],
        "combinations": [name for other in others for name in other.combinations if name not in code.combinations],
    }

    def refused(name: str, own: list[KeyTree], theirs: list[KeyTree]) -> dict[str, Any]:
        if not own:
            return {"values": [""], "within": {}}
        inner = {
            key: refused(key, *([each.within[key] for each in keys if key in each.within] for keys in (own, theirs)))
            for key in dict.fromkeys(key for each in theirs for key in each.within)
        }
        within = {key: each for key, each in inner.items() if each["values"] or each["within"]}
        return {"values": list(dict.fromkeys(values.get(name, ()))), "within": within}

    own, theirs = (
        [keys_of(table) for each in codes for table in (each.project_keys, each.column_keys)]
        for codes in ([code], others)
    )
    tree = refused("", own, theirs)
    if not code.is_design:
        tree["within"]["seal"] = {"values": [""], "within": {}}
    return tree
