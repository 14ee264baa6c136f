"""The tables of ETABS and SAP2000 that describe a model: their titles, and the headings that are read."""

from collections.abc import Mapping
from typing import NamedTuple


class Layout(NamedTuple):
    # A pattern for the table's title or its sheet's name, in lower case and with only letters and digits.
    pattern: str
    headings: Mapping[str, str]  # the spellings of each, parted by bars. The first role names the row.
    needed: int = 1  # how many of the first roles the table must have
    titles: tuple[str, str] = ("", "")  # by which a message asks for it, in ETABS and in SAP2000


_MEMBER = {"label": "Label|Frame", "story": "Story|Storey", "unique": "Unique Name"}
_ASSIGNS = "frameassign(ment)?s"
_MATERIALS = r"mat(erial)?prop(erties)?(\d\d[a-z]?)?"
_CORNERS = {f"joint{number}": f"UniquePt{number}|Joint{number}" for number in range(1, 5)}
_SECTION = {
    **{"name": "Name|Section Name", "material": "Material", "shape": "Shape"},
    **{"from file": "From File", "name in file": "Section in File|Sect In File"},
    "d": "Total Depth|Depth|Outside Diameter|Diameter|t3",
    "b": "Top Flange Width|Total Width|Flange Width|Width|t2",
    "tf": "Top Flange Thickness|Flange Thickness|tf",
    "tw": "Web Thickness|Wall Thickness|tw",
    **{"b2": "Bottom Flange Width|t2b", "tf2": "Bottom Flange Thickness|tfb"},
    "radius": "Fillet Radius|Corner Radius",
    **{"A": "Area", "J": "J|TorsConst", "Ix": "I33", "Iy": "I22", "Ixy": "I23", "Zx": "Z33", "Zy": "Z22", "Cw": "Cw"},
    **{"Sx": "S33Pos|S33|S33Top", "Sy": "S22Pos|S22|S22Left"},
}
_RATIO, _FACTOR = "Unbraced Length Ratio", "Effective Length Factor"
_OVERWRITES = {
    "Fy": "Fy|Yield Stress, Fy|Yield Stress",
    **{"Lx": f"XLMajor|{_RATIO} Major", "Ly": f"XLMinor|{_RATIO} Minor", "Lb": f"XLLTB|{_RATIO} LTB"},
    "Kx": f"K2Major|XKMajor|KMajor|{_FACTOR} K2 Major|{_FACTOR} K Major",
    "Ky": f"K2Minor|XKMinor|KMinor|{_FACTOR} K2 Minor|{_FACTOR} K Minor",
    "Kz": f"KLTB|{_FACTOR} K LTB",
    **{"braced Kx": f"K1Major|{_FACTOR} K1 Major", "braced Ky": f"K1Minor|{_FACTOR} K1 Minor"},
}

LAYOUTS = {
    "control": Layout("programcontrol", {"program": "Program Name", "code": "StlFrmCode|Steel Code"}),
    "preferences": Layout(
        "(pref(erences)?steel|steelframedesignpref|stlfrmpref).*", {"method": "Provision|Design Provision"}, needed=0
    ),
    "p-delta": Layout("pdeltaoption.*", {"method": "Automation Method|Auto Method"}, needed=0),
    "summary": Layout(
        f"{_ASSIGNS}summary",
        _MEMBER
        | {"role": "Design Type", "length": "Length", "section": "Analysis Section", "designed": "Design Section"}
        | {"angle": "Axis Angle", "material": "Material Overwrite"},
        needed=2,
        titles=("Frame Assignments - Summary", ""),
    ),
    "assignments": Layout(
        f"{_ASSIGNS}sect(ion)?prop(erties)?|framesectionassignments",
        {"label": _MEMBER["label"], "section": "Section Property|AnalSect", **_MEMBER}
        | {"shape": "Shape|Section Type", "designed": "DesignSect", "material": "MatProp"},
        needed=2,
        titles=("Frame Assignments - Section Properties", "Frame Section Assignments"),
    ),
    "connectivity": Layout(
        "(column|beam|brace)objectconnectivity|connectivityframe",
        {"unique": "Unique Name|Frame", "start": "UniquePtI|JointI", "end": "UniquePtJ|JointJ", "story": "Story|Storey"}
        | {"label": "ColumnBay|BeamBay|BraceBay", "length": "Length", "curved": "IsCurved"},
        needed=3,
        titles=("Column Object Connectivity", "Connectivity - Frame"),
    ),
    "joints": Layout(
        "pointobjectconnectivity|jointcoordinates",
        {"name": "Unique Name|Joint", "x": "GlobalX|X|XorR", "y": "GlobalY|Y", "z": "GlobalZ|Z"},
        needed=4,
        titles=("Point Object Connectivity", "Joint Coordinates"),
    ),
    "areas": Layout("(floor|wall)objectconnectivity|connectivityarea", {"name": "Unique Name|Area", **_CORNERS}),
    "restraints": Layout(
        "jointassign(ment)?srestraints|jointrestraintassignments",
        {"name": "Unique Name|Joint", "x": "UX|U1", "y": "UY|U2", "about x": "RX|R1", "about y": "RY|R2"},
    ),
    "axes": Layout(f"{_ASSIGNS}localaxes|framelocalaxes(assignments)?1typical", _MEMBER | {"angle": "Angle"}),
    "material overwrites": Layout(
        f"{_ASSIGNS}mat(erial)?overw.*", {"label": "Label", "material": "Material Overwrite|Material", **_MEMBER}, 2
    ),
    "overwrites": Layout("(over(writes)?steel|steelframedesignoverw|stlfrmover).*", _MEMBER | _OVERWRITES),
    "sections": Layout(
        "(framesecdef|framesectionpropertydefinitions)(?!.*(reinf|nonprismatic|autoselect|timedep)).*|framepropsummary"
        "|frame(props|sectionproperties)01general",
        _SECTION,
        titles=("Frame Section Property Definitions", "Frame Section Properties 01 - General"),
    ),
    "materials": Layout(f"{_MATERIALS}general", {"name": "Material", "type": "Type"}, needed=2),
    "concretes": Layout(f"{_MATERIALS}concretedata", {"name": "Material"}),
    "steels": Layout(
        f"{_MATERIALS}steeldata",
        {"name": "Material", "Fy": "Fy", "Fu": "Fu"},
        needed=2,
        titles=("Material Properties - Steel Data", "Material Properties 03a - Steel Data"),
    ),
    "moduli": Layout(f"{_MATERIALS}basicmech.*", {"name": "Material", "E": "E1"}),
    "patterns": Layout("loadpatterndefinitions", {"name": "Name|LoadPat", "kind": "Type|Design Type"}, needed=2),
    "cases": Layout(
        "loadcasedefinitions(summary)?|loadcasessummary", {"name": "Name|Case", "type": "Type", "kind": "Design Type"}
    ),
    "case loads": Layout(
        "(loadcasedefinitions|loadcases)(non)?linearstatic|casestatic1loadassign(ment)?s",
        {"name": "Name|Case", "load": "Load Name", "factor": "Load SF"},
    ),
    "combinations": Layout(
        "(load)?combinationdefinitions",
        {"name": "Name|Combo Name", "load": "Load Name|Case Name", "factor": "SF|Scale Factor"}
        | {"type": "Type|Combo Type", "use": "Steel Design"},
        needed=3,
    ),
    "design combinations": Layout(
        "(steel|stl)(frame|frm)?design(load)?comb.*",
        {"name": "Combo Name", "use": "Combo Type", "design": "Design Type"},
        needed=2,
    ),
}
