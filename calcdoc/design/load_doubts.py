"""Typed loads that look mistaken: negative compression, and service loads as factored ones."""

from calcdoc.inputs.column import Column
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.loads.combined import service_loads
from calcdoc.inputs.loads.imported import source_of
from calcdoc.project.settings import Settings, load_level
from calcdoc.support.advice import advised

_MOSTLY = 2  # times the greatest compression; a brace has about as much of each


def sign_warning(column: Column, kinds: LoadCases) -> str:
    """Return a warning for a column that gravity seems to pull on, or nothing."""
    area = column.tributary_area
    cases = {case: sum(load.axial_force(area) for load in each) for case, each in column.case_loads.items()}
    gravity = [P for case, P in cases.items() if P and not kinds.is_lateral(case)]
    combined = [load.P for load in column.factored if load.P]
    every = [*filter(None, cases.values()), *combined]
    if (gravity or combined) and max(every) < 0:
        if all(map(source_of, column.every_load)):
            return ""  # the force table's reader has said so
        finding = "The column is in tension under every load"
    elif gravity and sum(gravity) < 0:
        finding = "The column is in tension under its gravity loads"
    elif 2 * sum(P < 0 for P in combined) >= len(combined) > 0 and -min(combined) > _MOSTLY * max(combined):
        finding = "The column has far more tension than compression"
    else:
        return ""
    return advised(f"{finding}, and compression is positive.", "Confirm its signs.")


def service_warning(column: Column, settings: Settings) -> str:
    """Return a warning if the design needs factored loads, and typed ones are service loads."""
    if not service_loads(column.factored):
        return ""
    if not settings.design_code.is_design or load_level(settings.design_method) != "factored":
        return ""
    return advised("The combinations show service loads, but they are taken as factored ones.", "Confirm them.")
