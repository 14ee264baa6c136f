"""Which key a schedule's heading stands for."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from pydantic import TypeAdapter

from calcdoc.codes.design_code import LoadLevel
from calcdoc.codes.registry import CODES
from calcdoc.inputs.base_plate import BasePlate
from calcdoc.inputs.fields import squeezed, unpacked
from calcdoc.inputs.load_cases import LoadCases
from calcdoc.inputs.sections.key import SectionInput
from calcdoc.inputs.table import Place, Table, tables_in
from calcdoc.project.schedule.lookalikes import ON_THE_MEMBER, as_own_case, doubt, fits, is_key_of_load, without_case
from calcdoc.project.tabular import Heading
from calcdoc.support.wording import either, nearest
from calcdoc.units import kinds
from calcdoc.units.parse import is_unit

_ALLOWABLE = {"pa": "P", "max": "Mx", "may": "My", "vax": "Vx", "vay": "Vy"}
_ULTIMATE = {"pu": "P", "mux": "Mx", "muz": "Mx", "muy": "My", "vux": "Vx", "vuy": "Vy", "vuz": "Vz"}
_REQUIRED = {"pr": "P", "mrx": "Mx", "mry": "My", "factoredload": "P", "factoredaxial": "P", "factoredaxialload": "P"}
_USUAL_NAMES: Mapping[str, Place] = {
    name: tuple(key.split("."))
    for key, names in {
        "id": "mark column col member name label tag columnmark colmark columnid colid columnno colno columnname "
        "membermark memberid memberno markno",
        "section": "shape size profile designation sectionsize sectionname columnsize membersize steelsection",
        "length": "height len ht storyheight storeyheight columnheight columnlength memberlength unbracedlength "
        "unsupportedlength",
        "material": "grade steel steelgrade materialgrade",
        "Fy": "yield yieldstress yieldstrength",
        "Fu": "tensilestrength",
        "E": "modulus modulusofelasticity elasticmodulus",
        "K": "kfactor endconditions effectivelengthfactor",
        "group": "designgroup columngroup",
        "notes": "note remarks remark comments comment description",
        "tributary_area": "tribarea",
        "above": "columnabove carries",
        "frame": "frametype",
        "braces": "braceheights",
        "supports": "supportheights",
        "base_plate": "plate bp",
        "base_plate.fc": "fc fck concrete",
        "base_plate.pedestal": "pedestal",
        "base_plate.pedestal_depth": "pedestaldepth",
        "base_plate.grout": "grout",
        "base_plate.anchors.embedment": "embedment hef",
        "factored.name": "combination loadcombination combo",
    }.items()
    for name in names.split()
} | {name: ("factored", key) for name, key in (_ALLOWABLE | _ULTIMATE | _REQUIRED).items()}
_OTHER_WORDS = {  # for a kind of load, by the name that the codes give it
    "seismic": ("earthquake", "earthquakeload"),
    "roof live": ("rll", "roofll"),
    "live": ("il", "imposed", "imposedload", "floorll", "floorlive", "floorliveload"),
}
_NOT_LOADS = ("pr", "pe")  # a required strength and a buckling load
_ENDS = {"bottom": "bottom", "bot": "bottom", "top": "top"}
_ABOUT_Z = ("Mz", "Vz")  # the reader puts these in the usual words, under a code that calls the major axis z
_BEFORE_A_CASE = {key.lower(): key for key in ("P", "Mx", "My", "Vx", "Vy", *_ABOUT_Z, *ON_THE_MEMBER)}
_FURTHER_WORDS = {"d": "D", "dl": "D", "dead": "D", "l": "L", "ll": "L", "il": "L", "live": "L", "soil": "H"}
_UNCOMBINED = (
    "p",
    "axial",
    "axialload",
    "axialforce",
    "load",
    "loads",
    "mx",
    "my",
    "mz",
    "vx",
    "vy",
    "vz",
    "m",
    "moment",
)
_DESCRIPTIVE = ("grid", "gridline", "location", "level", "floor", "story", "storey", "qty", "quantity", "nos", "weight")
_ROW_NUMBERS = ("no", "sno", "slno", "srno", "item", "index", "unnamed0")
_TONS = ("t", "mt", "ton", "tons", "tonne", "tonnes")
_NO_UNIT = ("", "text", "none", "unitless", "yesno", "yn", "aisc", "astm", "optional")
_TOKEN = re.compile(r"[^\s._/:\[\]()-]+")
_TEXT_KEYS = ("id", "group", "above", "notes", "name", "of", "material", "grade", "section", "type")
_SUPPORTS = (("supports",), ("supports_x",), ("supports_y",))


class Meaning(NamedTuple):
    key: Place
    unit: str = ""
    level: LoadLevel | None = None  # of a force whose name says so, such as Pu or Pa

    @property
    def is_text(self) -> bool:
        return self.key[-1] in _TEXT_KEYS or self.key == ("service_combinations",)

    @property
    def lists_heights(self) -> bool:
        return self.key[0] == "braces" or self.key in _SUPPORTS


def is_remark(heading: Heading) -> bool:
    """Whether the heading is that of a comment or a row number, which is not read."""
    return heading.text.startswith("#") or squeezed(heading.text) in _ROW_NUMBERS


def named_key(heading: Heading) -> Place | None:
    """Return the key that the heading's name suggests. For L and E, the unit may still change it."""
    return _named_key(heading.name, heading.unit) if any(map(str.isalpha, heading.name + heading.unit)) else None


@lru_cache(maxsize=16384)  # every cell near the top of every sheet is tried
def _named_key(name: str, unit: str) -> Place | None:
    return reading[0] if (reading := _reading(Heading(0, name, name, unit))) else None


def meaning(heading: Heading, cell_units: Sequence[str]) -> Meaning:
    """Return the heading's key and unit. The message of a `ValueError` is written to follow the heading."""
    if not (reading := _reading(heading, cell_units)):
        raise ValueError(_unknown(heading, cell_units))
    key, name, unit = reading
    if unit.lower() in _TONS:
        raise ValueError(f'has the unit "{unit}", which may be one of three tons; write tonf for the metric one')
    if unit and not is_unit(unit):
        raise ValueError(f'has the unit "{unit}", which is not known; write one such as ft, m, kip, kN, ksi or MPa')
    units = {unit} if unit else set(cell_units)
    if squeezed(name) in ("l", "e"):
        key = _by_unit(squeezed(name).upper(), units)
    if key[0] == "loads" and len(key) == 2:
        key = (*key, "pressure" if units and all(fits(each, kinds.PRESSURE) for each in units) else "P")
    elif (key[0] == "factored" and not isinstance(key[-1], str)) or key == ("factored",):
        key = (*key, "P")
    words = {squeezed(name), squeezed(_TOKEN.findall(name)[0])}
    return Meaning(
        key, unit, "service" if words & _ALLOWABLE.keys() else "factored" if words & _ULTIMATE.keys() else None
    )


def _reading(heading: Heading, cell_units: Sequence[str] = ()) -> tuple[Place, str, str] | None:
    return next((reading for reading, why_not in _candidates(heading, cell_units) if not why_not), None)


def _candidates(heading: Heading, cell_units: Sequence[str]) -> Iterator[tuple[tuple[Place, str, str], str]]:
    """Yield each key that the heading may name, with its name and unit, and any reason not to take it so."""
    for name, unit in _readings(heading):
        units = [unit] if unit else cell_units
        for key in (as_own_case(name, each) for each in _keys(name, units)):
            yield (key, name, unit), doubt(name, key, units)
            if key[0] != "loads" or len(key) > 2:
                break


def _readings(heading: Heading) -> Iterator[tuple[str, str]]:
    """Yield each way to split the heading into a name and a unit."""
    name, unit = (unicodedata.normalize("NFKC", each) for each in (heading.name, heading.unit))
    unit = re.sub(r"^in (?=[A-Za-z]{1,4}\b)(?!lb|k\b|kip)", "", unit)  # as in "Length in m"
    if unit and not is_unit(unit.replace("_", "-")):
        yield f"{name} {unit}", ""
    unit = "" if squeezed(unit) in _NO_UNIT and unit not in ("'", '"') else unit
    yield name, unit.replace("_", "/" if unit.endswith("2") else "-")
    if not unit and (split := re.fullmatch(r"(.+?)[\s_,]+(k|N|sf|k[-_ ]ft|k[-_ ]in)|(.+?) ?/ ?(\w+)", name)):
        name, unit = split[1] or split[3], (split[2] or split[4]).replace("_", "-")
        if is_unit(unit):
            yield name, unit


def _by_unit(symbol: str, units: set[str]) -> Place:
    key, kind, word = ("length", kinds.LENGTH, "Live") if symbol == "L" else ("E", kinds.STRESS, "Seismic")
    if units and all(fits(unit, kind) or unit.lower() == "ft-in" for unit in units):
        return (key,)
    if units and all(fits(unit, kinds.FORCE) or (symbol == "L" and fits(unit, kinds.PRESSURE)) for unit in units):
        return "loads", symbol
    other = "Length" if symbol == "L" else "Modulus"
    raise ValueError(
        f"is ambiguous, as it may be the {other.lower()} or the {word.lower()} load; "
        f"give its unit in brackets, or write {either([other, word])}"
    )


def _unknown(heading: Heading, cell_units: Sequence[str]) -> str:
    if squeezed(heading.name) in _UNCOMBINED:
        return (
            "is ambiguous, as it may be factored or not; write Pu, Mux or factored.Mx for forces that are already "
            "combined, or name the case, like Dead or L.Mx"
        )
    name = squeezed(heading.name)
    if re.fullmatch(r"(?:kl|lc|le|leff|effectivelength)[xyz]?", name):
        return "is an effective length; give Length, and K or Kx and Ky, which are 1 unless they are given"
    if why_not := without_case(name) or next((why for _, why in _candidates(heading, cell_units)), ""):
        return why_not
    if name in _DESCRIPTIVE:
        return "is an unknown heading; put # before it to leave the column out, or head it Remarks to print it"
    near = nearest(heading.name, ("Dead", "Live", "Snow", "Wind", "Seismic"))
    if not near and any(fits(heading.unit, kind) for kind in (kinds.FORCE, kinds.MOMENT)):
        return (
            "is an unknown heading; if it is a load, add it to its case (Dead, Live, Wind, L.Mx ...) or head it Pu, "
            "Mux or Muy if it is factored. Only if it is none, put # before it to leave the column out"
        )
    names = [*_names(()), "Mark", "Shape", "Height", "Grade", "Dead", "Live", "Snow", "Wind", "Remarks"]
    names += [f"base_plate.{key}" for key in _names(("base_plate",))]
    near = nearest(heading.name, names)
    mend = f"did you mean {either(near)}? Otherwise" if near else "name a column's key, or"
    return f"is an unknown heading; {mend} put # before it to leave the column out"


def _keys(name: str, units: Collection[str]) -> Iterator[Place]:
    tokens = list(_TOKEN.finditer(name))
    if len(tokens) > 8:
        return
    if (key := _resolved(name, tokens, (), units)) and key not in (("loads",), ("claimed",)):
        yield key
    # The force may come before its case: "Mx (DL)", "P_live".
    if len(tokens) == 2 and (force := _BEFORE_A_CASE.get(tokens[0][0].lower())) and (case := _case(tokens[1][0])):
        yield from [("loads", case, force)] if is_key_of_load(force, tokens[0][0], units) else ()


def _resolved(name: str, tokens: Sequence[re.Match[str]], key: Place, units: Collection[str]) -> Place | None:
    """Match the words to a key, trying the shortest first word first, so that W_Mx is Mx of case W."""
    if not tokens:
        return key
    if key == ("claimed",):
        return (*key, name[tokens[0].start() :])
    for count in range(1, len(tokens) + 1):
        text = name[tokens[0].start() : tokens[count - 1].end()]
        for steps in _steps(text, key):
            if key[:1] in (("loads",), ("factored",)) and not is_key_of_load(str(steps[0]), text, units):
                continue
            if found := _resolved(name, tokens[count:], (*key, *steps), units):
                return found
    return None


def _steps(text: str, key: Place) -> Iterator[Place]:
    word = squeezed(text)
    if key[-1:] in (("loads",), ("leaning_load",)):
        yield from [(case,)] if (case := _case(text)) else ()
    elif key[-1:] in (("Mx",), ("My",), ("Mz",), ("wx",), ("wy",)):
        yield from [(_ENDS[word],)] if word in _ENDS else ()
    elif key == ("factored",) and re.fullmatch("[1-9][0-9]{0,2}", word):
        yield (int(word) - 1,)
    else:
        names = _names(key)
        yield from [(text,)] if text in names else ((name,) for name in names if squeezed(name) == word)
        if _is_load(key):
            yield from ((name,) for name in _ABOUT_Z if name.lower() == word)
        if key == ("base_plate",) and word in BasePlate.other_names:
            yield (BasePlate.other_names[word],)
        if not key and word in _USUAL_NAMES:
            yield _USUAL_NAMES[word]
        if not key and (case := _case(text)):
            yield "loads", case


def _is_load(key: Place) -> bool:
    return key == ("factored",) or (len(key) == 2 and (key[0] == "loads" or isinstance(key[1], int)))


def _case(text: str) -> str | None:
    """Return the load case that the text names. Any code's cases count, as the code may not be known yet."""
    known = [code.load_cases for code in CODES]
    if case := next(filter(None, (_case_names(each).get(squeezed(text)) for each in known)), None):
        return case
    if (further := re.fullmatch(r"([A-Za-z]+)(?: ?(\d.*)|(_.*))", text)) and further[1].lower() in _FURTHER_WORDS:
        text = _FURTHER_WORDS[further[1].lower()] + (further[2] or further[3])
    text = re.sub(r"(?i)^(?:(w)ind|seismic|earthquake) ?", lambda found: "W" if found[1] else "E", text)
    spelled = re.sub(r"(?i)^(wl?|e[ql]?) ?(?=[xyz\d_]|$)", lambda found: found[1].upper(), text)
    return spelled if any(each.is_case(spelled) for each in known) else None


@cache
def _case_names(cases: LoadCases) -> dict[str, str]:
    names = {
        squeezed(name): case
        for case, word in cases.kinds.items()
        for name in (case, word, f"{word} load", f"P{case}", *_OTHER_WORDS.get(word, ()))
    }
    names |= {squeezed(f"{case}L"): case for case in cases.kinds if case not in cases.lateral}
    return {name: case for name, case in names.items() if name not in _NOT_LOADS}


def _names(key: Place) -> tuple[str, ...]:
    """Return the keys that any code reads in the table at this place."""
    if key == ("section",):
        return _section_keys()
    return tuple(dict.fromkeys(name for table in _tables(key) for name in table.key_names()))


@cache
def _section_keys() -> tuple[str, ...]:
    forms = unpacked(TypeAdapter(SectionInput).json_schema())["anyOf"]
    return tuple(dict.fromkeys(name for form in forms for name in form.get("properties", ())))


def _tables(key: Place) -> list[type[Table]]:
    if not key:
        return [code.column_keys for code in CODES]
    if key[:-1] in (("loads",), ("factored",)) and key[-1] not in _names(("factored",)):
        return _tables(("factored",))
    fields = (table.model_fields.get(str(key[-1])) for table in _tables(key[:-1]))
    return [table for field in fields if field for table in tables_in(field.annotation)]
