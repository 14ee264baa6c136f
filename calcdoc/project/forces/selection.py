"""Which of a table's results are used, and whether as combinations or as load cases."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from calcdoc.inputs.load_cases import LoadCases
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.names import NUMBERED, clear_kind, is_combined, is_soil, spellings
from calcdoc.project.forces.reading import CaseType, Result
from calcdoc.support.wording import counted, described

_MOST_LISTED = 12
_MOST_IN_A_MEND = 4
# Nonlinear results cannot be added up, so such a case often holds factored loads.
_MAY_BE_FACTORED = ("unknown", "nonlinear")
_RANGE = re.compile(r"(\d{1,9}) ?(?:to|-) ?(\d{1,9})", re.IGNORECASE)


class Selection(NamedTuple):
    combinations: Sequence[str]
    cases: dict[str, str]  # by the table's name: ours, which those that are added together share
    warnings: list[str]
    left_out: Collection[str]


def listed(names: Iterable[str]) -> str:
    names = list(names)
    more = len(names) - _MOST_LISTED
    return ", ".join(map(described, names[:_MOST_LISTED])) + (f" and {more:,} more" if more > 0 else "")


def rows(count: int) -> str:
    return counted(count, "row", ",")


def select(counts: Counter[Result], source: ForceSource, known: LoadCases) -> Selection:
    """Choose the combinations or load cases to use, or raise `ValueError` with a complete message."""
    types: dict[str, CaseType] = {}
    for result in counts:
        if result.type != "modal" and types.setdefault(result.case, result.type) != result.type:
            raise ValueError(f"{source.file} gives {described(result.case)} two case types; export it again")
    left_out = _matching(source.leave_out, types, "leave_out", "combination or case")
    offered = {name: kind for name, kind in types.items() if name not in left_out}
    combinations: list[str] = []
    warnings = []
    if source.combinations:
        usable = [name for name, kind in offered.items() if kind not in ("case", "spectrum") or is_combined(name)]
        combinations = _matching(source.combinations, usable, "combinations", "combination")
    elif not source.cases:
        combinations = _combinations(offered)
        untyped = [name for name in combinations if types[name] != "combination"]
        if guessed := [name for name in untyped if types[name] != "unknown" or not is_combined(name)]:
            warnings.append(
                f"does not call these combinations, but they were taken as factored ones: {listed(guessed)}."
            )
    cases = {} if combinations else _cases(offered, source, known)
    if not (combinations or cases):
        raise ValueError(f"{source.file} has no rows of a combination or load case to use; export it with them")
    if modal := sum(count for result, count in counts.items() if result.type == "modal"):
        warnings.append(f"has {rows(modal)} of modal or buckling results, which were left out.")
    used = {*combinations, *cases}
    if unused := [name for name in types if name not in used]:
        count = sum(count for result, count in counts.items() if result.type != "modal" and result.case not in used)
        what = "combinations" if combinations else "load cases"
        warnings.append(f"was read for its {what}, without {rows(count)} of {listed(unused)}.")
    return Selection(combinations, cases, [f"{source.file} {text}" for text in warnings], left_out)


def matches(pattern: str, name: str) -> bool:
    if (span := _RANGE.fullmatch(pattern)) and (numbered := NUMBERED.fullmatch(name)):
        return int(span[1]) <= int(numbered[1]) <= int(span[2])
    # Only * is special.
    return any(fnmatchcase(each, re.sub(r"[\[?]", r"[\g<0>]", pattern.casefold())) for each in spellings(name))


def _matching(patterns: Sequence[str], names: Collection[str], key: str, what: str) -> list[str]:
    for pattern in patterns:
        if not any(matches(pattern, name) for name in names):
            choices = f"choose from {listed(names)}" if names else "the table has none, so remove it"
            raise ValueError(f"{described(pattern)} in {key} matches no {what}; {choices}")
    return [name for name in names if any(matches(pattern, name) for pattern in patterns)]


def _combinations(types: dict[str, CaseType]) -> list[str]:
    """Return the combinations. Where there is one, results of unclear type count too, which is conservative."""
    if not any(kind == "combination" or (kind == "unknown" and is_combined(name)) for name, kind in types.items()):
        return []
    return [
        name
        for name, kind in types.items()
        if kind == "combination" or is_combined(name) or (kind in _MAY_BE_FACTORED and not clear_kind(name))
    ]


def as_typed_value(names: Sequence[str]) -> str:
    """Return a value for the key `combinations` that covers all these names, to suggest in a message."""
    return f"[{listed(names)}]" if len(names) <= _MOST_IN_A_MEND else '"*"'


def _cases(types: dict[str, CaseType], source: ForceSource, known: LoadCases) -> dict[str, str]:
    names = [name for name, kind in types.items() if kind != "combination"]
    typed = {}
    for key, case in source.cases.items():
        found = [name for name in names if key.casefold() in spellings(name)]
        if len(found) != 1 or found[0] in typed:
            raise ValueError(f"{described(key)} in cases is not one load case, named once; choose from {listed(names)}")
        typed[found[0]] = case
    clear = {name: "E" if types[name] == "spectrum" else clear_kind(name) or "" for name in names}
    clear |= {name: "H" for name in names if not clear[name] and is_soil(name)}
    kinds = {name: typed.get(name) or (clear[name] if known.is_case(clear[name]) else "") for name in names}
    # Dead loads act together, but two live loads may be patterns that do not.
    shared = {kind for kind, count in Counter(kinds.values()).items() if count > 1} - {known.permanent, *known.lateral}
    if unclear := [name for name, kind in kinds.items() if not kind or (kind in shared and name not in typed)]:
        combined = any(types[name] in _MAY_BE_FACTORED for name in unclear) and not typed
        raise ValueError(
            f"{source.file} does not say what kind of load these are: {listed(unclear)}. "
            + (
                f"If they are factored, write combinations = {as_typed_value(unclear)}. Otherwise give"
                if combined
                else "Give"
            )
            + f' each its kind, like cases = {{ {described(unclear[0])} = "{known.permanent}" }},'
            + " or name it in leave_out"
        )
    for name, kind in kinds.items():
        if types[name] == "spectrum" and known.kind_of(kind) != "E":
            raise ValueError(f'{described(name)} is a response spectrum case; give its kind in cases as "E"')
    return _with_distinct_names(kinds, known)


def _with_distinct_names(kinds: dict[str, str], known: LoadCases) -> dict[str, str]:
    """Several cases of plain W or E act one at a time, so each gets its own name."""
    cases, counts = dict(kinds), Counter(kinds.values())
    for name, kind in kinds.items():
        if kind in known.lateral and counts[kind] > 1:
            numbered = (f"{kind}{number}" for number in range(1, len(kinds) + 2))
            choices = (name, *numbered) if known.is_case(name) and known.kind_of(name) == kind else numbered
            cases[name] = next(each for each in choices if each not in cases.values())
    return cases
