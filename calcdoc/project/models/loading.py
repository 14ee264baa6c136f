"""Which of a model's results its columns are checked for."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from calcdoc.codes.design_code import DesignCode, LoadLevel
from calcdoc.inputs.loads.names import read_name
from calcdoc.project.files.force_source import ForceSource
from calcdoc.project.forces.makeups import Defined
from calcdoc.project.forces.names import clear_kind, is_combined
from calcdoc.project.forces.reading import CaseType, ForceTable
from calcdoc.project.forces.selection import listed, matches
from calcdoc.project.models.definitions import Definitions

_KINDS = (
    "Each load case has the kind that the model gives it. Cases of one kind act together, except that those of wind "
    "and earthquake act one at a time."
)


@dataclass
class Loading:
    keys: dict[str, Any] = field(default_factory=dict)  # those of `forces` that choose among the results
    statement: str = ""
    warnings: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)  # what the design needs, and the table lacks
    unchecked: list[str] = field(default_factory=list)  # factored combinations that are not marked, or not exported
    defined: Defined = field(default_factory=Defined)
    fault: str = ""


class Chooser:
    """What the project types in `source` is kept, and the model's own definitions decide the rest."""

    def __init__(self, model: Definitions, table: ForceTable, source: ForceSource, code: DesignCode) -> None:
        self._model, self._table, self._source, self._code = model, table, source, code
        self._every: Mapping[str, CaseType] = {each.case: each.type for each in table.counts if each.type != "modal"}
        self._types = {name: kind for name, kind in self._every.items() if self._is_wanted(name)}

    def _is_wanted(self, name: str) -> bool:
        return not any(matches(pattern, name) for pattern in self._source.leave_out)

    def loading(self, level: LoadLevel, model_level: LoadLevel | None) -> Loading:
        source = self._source
        if source.combinations:
            loading = Loading({"combinations": list(source.combinations)})
        elif source.cases:
            loading = self._by_cases()
        else:
            loading = self._chosen(level, model_level)
        # A name that only the model's definitions have is no mistake, though the force table would call it one.
        defined = [*self._model.combinations, *self._model.uses, *self._model.cases]
        if leave_out := [
            pattern
            for pattern in source.leave_out
            if any(matches(pattern, name) for name in self._every)
            or not any(matches(pattern, name) for name in defined)
        ]:
            loading.keys["leave_out"] = leave_out
        # A combination that the project leaves out is the engineer's own choice, and so are the loads in it.
        left_out = [name for name in (*defined, *self._model.defined.kinds) if not self._is_wanted(name)]
        excused = [
            name
            for name in (*loading.absent, *left_out)
            if name in self._model.combinations or name in self._model.uses
        ]
        loading.defined = self._model.defined._replace(excused=excused, left_out=left_out, unchecked=loading.unchecked)
        return loading

    def _chosen(self, level: LoadLevel, model_level: LoadLevel | None) -> Loading:
        model = self._model
        offered = [name for name, kind in self._types.items() if kind == "combination" or name in model.combinations]
        if not offered:
            if any(kind in ("unknown", "nonlinear") and is_combined(name) for name, kind in self._types.items()):
                return Loading()
            return self._by_cases("The table has none of the model's combinations" if model.combinations else "")
        strength = list(filter(self._is_wanted, model.for_strength))
        loading = self._marked(offered, strength, level)
        if not loading.keys:
            absent, loading = loading.absent, self._unmarked(offered, level)
            loading.absent = absent
        chosen = loading.keys.get("combinations", offered)
        is_service = model_level == "service" or (
            bool(loading.keys) and all(read_name(name).level == "service" for name in chosen)
        )
        may_be_factored = not is_service and any(name not in model.defined.sums for name in chosen)
        if chosen and (level == "service" or may_be_factored or any(map(self._is_factored, chosen))):
            return loading
        why = "The table has no combination for strength" + (" with factored loads" if level == "factored" else "")
        if any(kind == "case" for kind in self._types.values()):
            return self._by_cases(why)
        loading.fault = (
            f"{self._source.file} has only combinations for service, by the model's definitions: {listed(offered)}. "
            "Export those for strength, or the load cases"
        )
        if chosen:
            loading.fault += '. If these are for allowable stress design, write method = "ASD" in a project file'
        return loading

    def _is_factored(self, name: str) -> bool:
        return self._model.level(name) == "strength"

    def _may_be_for_strength(self, name: str) -> bool:
        """Some standards for strength design factor nothing beside an earthquake, or beside the whole of a wind."""
        defined = self._model.defined
        for factors in defined.sums.get(name, ()):
            for load, factor in factors.items():
                if (defined.kinds[load] == "E" and factor) or (defined.kinds[load] == "W" and abs(factor) >= 1):
                    return True
        return self._model.level(name) != "service"

    def _marked(self, offered: list[str], strength: list[str], level: LoadLevel) -> Loading:
        """Take the combinations that the model's steel design takes for strength, or what stands for them."""
        model, chosen, absent = self._model, set[str](), []
        for name in strength:
            parts = sorted(model.enveloped_by(name))
            alike = [each for each in offered if each == name or model.are_alike(each, name)]
            envelopes = [each for each in offered if name in model.enveloped_by(each)]
            if name in offered:
                standing = [name]
            elif parts and len(parts) >= len(model.combinations[name].terms) and set(parts) <= set(offered):
                standing = parts
            else:
                standing = alike[:1] or envelopes[:1]
            chosen.update(standing)
            absent += [] if standing else [name]
        if not chosen:
            return Loading(absent=absent)
        statement = "The combinations are those that the model's steel design takes for strength."
        loading = Loading({"combinations": [name for name in offered if name in chosen]}, statement, absent=absent)
        loading.unchecked = [
            name
            for name in offered
            if level == "factored" and name not in chosen and name not in model.uses and self._is_factored(name)
            if not (model.enveloped_by(name) or any(model.are_alike(name, each) for each in chosen))
        ]
        return loading

    def _unmarked(self, offered: list[str], level: LoadLevel) -> Loading:
        model = self._model
        if not (model.combinations or model.uses):
            return Loading(statement="The workbook does not say which combinations are for strength.")
        kept = [name for name in offered if name not in model.uses]
        if level == "factored":
            kept = list(filter(self._may_be_for_strength, kept))

        def repeats(name: str) -> bool:
            whole = model.enveloped_by(name)
            terms = model.combinations[name].terms if whole else ()
            return bool(whole) and all(factor == 1 and term in self._types for term, factor in terms)

        kept = [name for name in kept if not repeats(name)] or kept
        kept += [
            name
            for name, kind in self._types.items()
            if name not in offered and (is_combined(name) or (kind == "nonlinear" and not model.any_kind(name)))
        ]
        statement = "Every combination in the table is checked, except those that the model defines for service."
        loading = Loading({"combinations": kept}, statement)
        covered = set(offered).union(*map(model.enveloped_by, offered))
        loading.unchecked = [
            name
            for name in model.combinations
            if name not in covered and self._is_wanted(name) and not model.enveloped_by(name)
            if level == "factored"
            and self._is_factored(name)
            and not any(model.are_alike(name, each) for each in offered)
        ]
        return loading

    def _by_cases(self, why: str = "") -> Loading:
        model, typed = self._model, self._source.cases
        names = [name for name, kind in self._types.items() if kind != "combination" and name not in model.combinations]
        untyped = [name for name in names if not any(matches(key, name) for key in typed)]
        kinds = {name: model.kind(name) for name in untyped}
        if why:  # naming a case is what sets the table's combinations aside
            kinds = {name: model.any_kind(name) for name in untyped}
        cases = {name: kind for name, kind in kinds.items() if self._code.load_cases.is_case(kind)} | typed
        loading = Loading({"cases": cases} if cases else {})
        if any(map(model.kind, untyped)):
            loading.statement = _KINDS
        if why:
            loading.warnings.append(f"{why}, so its load cases are combined as the design code requires.")
        if why and not cases and len(names) < len(self._types):
            loading.fault = f"{why}, and the kinds of its load cases are not known: {listed(names)}. Give them in cases"
        if mixed := [name for name in untyped if model.is_mixed(name) and clear_kind(name)]:
            loading.fault = f"these cases hold several kinds of load: {listed(mixed)}. Name them in cases or leave_out"
        if twice := model.repeating(untyped):
            loading.fault = f"these cases apply the same loads: {listed(twice)}. Name all but one in leave_out"
        needed = (name for name in model.cases if model.kind(name) and self._is_wanted(name))
        loading.absent = [name for name in needed if name not in self._every]
        return loading
