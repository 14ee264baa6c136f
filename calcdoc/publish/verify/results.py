"""The attached results against those that this version gets from the attached inputs."""

import json
import math
from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any, get_args

from calcdoc.calc.record.results import Status
from calcdoc.support.wording import printable

Json = dict[str, Any]

_VALUES = ("status", "demand", "capacity", "ratio")
_ROW_NAMES = ("case", "combination", "axis")  # of a reaction or a brace


@dataclass(frozen=True)
class Change:
    """What differs in a check, or with no check, in the member as a whole. A side is None where it lacks the check."""

    member: str
    check: str | None
    old: Json | None
    new: Json | None
    reasons: tuple[str, ...] = ()  # where one is known

    def __str__(self) -> str:
        def side(values: Json | None) -> str:
            shown = (f"{key} {_shown(value)}" for key, value in (values or {}).items() if value is not None)
            return ", ".join(shown) or "none"

        name = f"{self.member} {self.check or 'as a whole'}"
        history = f"was {side(self.old)}; now " if self.old else ""
        return printable(f"{name}: {history}{side(self.new)}.")


@dataclass
class Comparison:
    mismatches: list[str] = field(default_factory=list)
    corrections: list[Change] = field(default_factory=list)
    new_checks: list[Change] = field(default_factory=list)


def disagreements(attached: Any, computed: Any, place: str = "") -> Iterator[str]:
    """Yield where two JSON values differ in anything, as those of one program must not."""
    if isinstance(attached, dict) and isinstance(computed, dict):
        for key in {**attached, **computed}:
            inner = place if key in ("members", "checks", "value") else f"{place} {key}".strip()
            yield from disagreements(attached.get(key), computed.get(key), inner)
    elif isinstance(attached, list) and isinstance(computed, list) and _ids(attached) == _ids(computed) != []:
        for theirs, ours, id in zip(attached, computed, _ids(computed), strict=True):
            yield from disagreements(theirs, ours, f"{place} {id}".strip())
    elif isinstance(attached, list) and isinstance(computed, list) and _ids(computed):
        theirs, ours = _quoted(_ids(attached)), _quoted(_ids(computed))
        yield f"{printable(place) or 'members'}: attached {theirs}, computed {ours}."
    elif not _same(attached, computed):
        yield f"{printable(place)}: attached {_quoted(attached)}, computed {_quoted(computed)}."


def compare(attached: Json, computed: Json, fixed: Collection[str]) -> Comparison:
    """Compare the numbers and verdicts of another program, but not its wording.

    A difference is a mismatch only in the `fixed` members: those that this program must get just as they are attached.
    """
    found = Comparison(contradictions(attached))
    for old, new in paired(attached, computed):
        changes = list(_changes(old, new))
        if any(side and side["id"] in fixed for side in (old, new)):
            for change in changes:
                found.mismatches += disagreements(
                    change.old, change.new, f"{change.member} {change.check or ''}".strip()
                )
            continue
        for change in changes:
            is_new = change.check and change.new and (change.old is None or change.old.keys() == {"status"})
            (found.new_checks if is_new else found.corrections).append(change)
    return found


def paired(attached: Json, computed: Json) -> Iterator[tuple[Json | None, Json | None]]:
    """Pair the members by id. If as many ids are gone as are new, those members were renamed."""
    old, new = ({member["id"]: member for member in side["members"]} for side in (attached, computed))
    gone, added = [id for id in old if id not in new], [id for id in new if id not in old]
    renamed = dict(zip(gone, added, strict=True)) if len(gone) == len(added) else {}
    for id, member in old.items():
        yield member, new.pop(renamed.get(id, id), None)
    yield from ((None, member) for member in new.values())


def refused(attached: Json, reasons: tuple[str, ...]) -> list[Change]:
    """Each member as corrected, for inputs that another version took and this one does not."""
    return [
        Change(member["id"], None, _only(member, ("status", "ratio")), {"status": "refused"}, reasons)
        for member in attached["members"]
    ]


def _changes(old: Json | None, new: Json | None) -> Iterator[Change]:
    if old is None or new is None:
        keys = ("section", "status", "ratio")
        yield Change((old or new or {})["id"], None, _only(old, keys), _only(new, keys))
        return
    id = new["id"]
    if old["id"] != id:
        yield Change(id, None, {"id": old["id"]}, {"id": id})
    old_checks, new_checks = ({str(check["id"]): check for check in side["checks"]} for side in (old, new))
    for name in old_checks | new_checks:
        before, now = _only(old_checks.get(name), _VALUES), _only(new_checks.get(name), _VALUES)
        if any(disagreements(before, now)):
            if before and now and before["status"] == "incomplete" and before["ratio"] is None:
                before = {"status": "incomplete"}  # it was not made
            yield Change(id, name, before, now)
    whole = ("status", "ratio") if old["section"] == new["section"] else ("section", "status", "ratio")
    if any(disagreements(_only(old, whole), _only(new, whole))):
        yield Change(id, None, _only(old, whole), _only(new, whole))
    for key in ("reactions", "bracing"):
        if key in old and (rows := _differing_rows(_rows(old, key), _rows(new, key))):
            yield Change(id, None, {key: rows[0]}, {key: rows[1]})


def _rows(member: Json, key: str) -> list[Json]:
    """The name and the quantities of each row in a member's list, without its other words."""
    rows = [row for row in member[key] if isinstance(row, dict)] if isinstance(member.get(key), list) else []
    return [{name: each for name, each in row.items() if name in _ROW_NAMES or isinstance(each, dict)} for row in rows]


def _differing_rows(old: list[Json], new: list[Json]) -> tuple[list[Json], list[Json]] | None:
    """Return the rows of each side that the other lacks. A row's name may be reworded, and it may gain a quantity."""

    def same(before: Json, now: Json) -> bool:
        return not any(any(disagreements(before[key], now.get(key))) for key in before if key not in _ROW_NAMES)

    if len(old) == len(new) and all(map(same, old, new)):
        return None
    by_name = {_row_name(row): row for row in new}
    kept = {name for row in old if (name := _row_name(row)) in by_name and same(row, by_name[name])}
    before, now = ([row for row in side if _row_name(row) not in kept] for side in (old, new))
    return (before, now) if before or now else None


def _row_name(row: Json) -> str:
    return " ".join(str(row[key]) for key in _ROW_NAMES if key in row)


def contradictions(attached: Json) -> list[str]:
    """Return what no version could have written, whatever its formulas."""
    members = attached["members"]
    faults = [f"{member['id']} {fault}" for member in members for fault in _contradictions(member)]
    faults += (f"{id} is attached more than once." for id, count in Counter(_ids(members)).items() if count > 1)
    return [printable(fault) for fault in faults]


def _contradictions(member: Json) -> Iterator[str]:
    for check in member["checks"]:
        demand, capacity, ratio = (number_in(check.get(key)) for key in ("demand", "capacity", "ratio"))
        if ratio is None:
            continue
        if demand is not None and capacity and not math.isclose(demand / capacity, ratio, rel_tol=1e-6, abs_tol=1e-9):
            yield f"{check['id']}: the attached ratio {ratio:.6g} is not the attached {demand:.6g} over {capacity:.6g}."
        if check["status"] == "pass" and ratio > 1 + 1e-6:
            yield f"{check['id']}: it is attached as passing at a ratio of {ratio:.10g}."
    statuses = [check["status"] for check in member["checks"]]
    worst = "fail" if "fail" in statuses else "incomplete" if "incomplete" in statuses or not statuses else "pass"
    if member["status"] != worst or any(status not in get_args(Status) for status in statuses):
        yield "has an attached status that does not follow from those of its checks."
    governing = [check["ratio"] for check in member["checks"] if check["id"] == member.get("governing")]
    if member["ratio"] is not None and member["ratio"] not in governing:
        yield "has an attached ratio that is not that of its governing check."


def number_in(entry: object) -> float | None:
    value = entry.get("value") if isinstance(entry, dict) else entry
    return float(value) if isinstance(value, int | float) and abs(value) < 1e300 else None


def _only(values: Json | None, keys: tuple[str, ...]) -> Json | None:
    return None if values is None else {key: values.get(key) for key in keys}


def _ids(entries: list[Any]) -> list[object]:
    """Return what names each entry: a member's or a check's id, or the load of a reaction."""
    named = (entry for entry in entries if isinstance(entry, dict))
    return [entry.get("id") or entry.get("case") or entry.get("combination") for entry in named]


def _same(attached: object, computed: object) -> bool:
    if isinstance(attached, float) and isinstance(computed, float):
        return math.isclose(attached, computed, rel_tol=1e-9, abs_tol=1e-12)  # machines differ in the last digits
    return attached == computed


def _quoted(value: object) -> str:
    return f"{value:.10g}" if isinstance(value, float) else json.dumps(value)[:200]


def _shown_row(row: object) -> str:
    if not isinstance(row, dict):
        return _quoted(row)
    quantities = (f"{key} {_shown(each)}" for key, each in row.items() if number_in(each) and key not in _ROW_NAMES)
    return f"{_row_name(row)} ({', '.join(quantities) or 'zero'})"


def _shown(value: object) -> str:
    match value:
        case {"value": float(number), "unit": str(unit)}:
            return f"{number:.5g} {unit}".strip()
        case list(rows):
            return "; ".join(map(_shown_row, rows)) or "none"
        case float():
            return f"{value:.5g}"
    return value if isinstance(value, str) else _quoted(value)
