"""What is not known of loads that were given already combined, so that the member is checked both ways."""

from calcdoc.calc.record.items import literal
from calcdoc.calc.sheet import Doubt, Sheet
from calcdoc.inputs.column import Column
from calcdoc.inputs.loads.combined import makeup_of_load, may_hide_earthquake, service_loads
from calcdoc.inputs.loads.imported import source_of


def doubt_earthquake(sheet: Sheet, column: Column, id: str, title: str, matters: bool = True) -> None:
    """A load is first taken without an earthquake that it may hide. `matters` says that one could change a check."""
    unknown = [(name, load) for name, load in column.named_factored if makeup_of_load(load).has("E") is None]
    if not unknown:
        return
    name, first = unknown[0]
    if not may_hide_earthquake(first):
        sheet.state(
            "Assumptions",
            "Forces that were given already combined are taken to include no earthquake, as the project mentions none.",
        )
    elif matters:
        advice = f'Say what "{name}" and any like it are made of, like of = "0.9D + W".'
        if source_of(first):
            advice = f'Name "{name}" and any like it by their loads, like 0.9D + W, or use the load cases instead.'
        loads = (load.model_copy(update={"of": "E"}) if may_hide_earthquake(load) else load for load in column.factored)
        finding = "Forces that were given already combined may include an earthquake."
        sheet.doubt(Doubt(id, title, finding, advice, {"factored": tuple(loads)}))


def review_combined_loads(sheet: Sheet, column: Column, factor: float | None) -> None:
    """`factor` is the load standard's on live load, in a design that needs factored loads."""
    for name, load in column.named_factored if sheet.prints else ():
        if load.of:
            sheet.note(f"The combination “{literal(name)}” is {literal(load.of)}.")
    if not (factor and (service := set(map(id, service_loads(column.factored))))):
        return
    loads = tuple(load.scaled(factor) if id(load) in service else load for load in column.factored)
    finding = f"The combinations show service loads, so the factored forces may be {factor:g} times those given."
    advice = 'Give the factored forces, and state their factors, like of = "1.2D + 1.6L".'
    sheet.doubt(Doubt("load_level", "Level of the loads", finding, advice, {"factored": loads}))
