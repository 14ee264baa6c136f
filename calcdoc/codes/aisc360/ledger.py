"""The ledger of AISC 360, by the numbers of 360-22."""

from calcdoc.codes.aisc360.keys.base_plate import BasePlate
from calcdoc.codes.common.ledger import Facts, Ledger, checked, left, not_applicable, refused
from calcdoc.inputs.frame import Frame

_CLOSED = ("box", "round", "welded box")


def _is_built_up(member: Facts) -> bool:
    return member.column.section.built_up is not None


def _lacks_fasteners(member: Facts) -> bool:
    ids = (f"{part}_{fastener}" for part in ("connector", "lacing", "batten") for fastener in ("bolts", "weld"))
    return _is_built_up(member) and member.checks.isdisjoint(ids)


def _lacks_end_connections(member: Facts) -> bool:
    return _is_built_up(member) and member.checks.isdisjoint(("end_bolts", "end_weld", "batten_bolts", "batten_weld"))


def _has_bolted_joining(member: Facts) -> bool:
    return not member.checks.isdisjoint(("connector_bolts", "end_bolts", "lacing_bolts", "batten_bolts"))


def _has_sway_chart_alone(member: Facts) -> bool:
    column = member.column
    charts = (axis for axis in "xy" if isinstance(K := column.restraint(axis), Frame) and K.sway)
    return column.analysis != "direct" and any(not column.amplifies_sway(axis) for axis in charts)


def _stands_on_a_fixed_base(member: Facts) -> bool:
    planes = map(member.column.plane, "xy")
    return any(plane.is_post and plane.holds[0].kind == "fixed" and len(plane.levels) == 1 for plane in planes)


def _plate(member: Facts) -> BasePlate | None:
    return plate if isinstance(plate := member.column.base_plate, BasePlate) else None


def is_anchored(member: Facts) -> bool:
    return bool((plate := _plate(member)) and plate.checks_anchorage)


def _has_shear_through_grout(member: Facts) -> bool:
    plate = _plate(member)
    return (
        bool(plate and plate.grout != 0) and "anchor_shear" in member.checks and "anchor_bending" not in member.checks
    )


LEDGER = Ledger(
    "AISC 360",
    "The sections of AISC 360-22 that can bear on a column, strut or base. "
    "360-16 and 360-10 are treated in the same way, under their own numbers.",
    (
        left("A1", "Seismic design and detailing: AISC 341 is not checked", lambda member: member.is_seismic),
        left("B2", "The loads, and the analysis that gave them", remark="The combinations of ASCE 7 are formed here."),
        checked("B3", "Design by LRFD or ASD"),
        left("B3", "Fatigue, fire, ponding, corrosion and structural integrity"),
        checked("B4.1", "Classification for local buckling", "A section whose plates are not known is incomplete."),
        checked("B4.2", "Design wall thickness of HSS"),
        left("B4.3", "The net area, which is taken as given", lambda member: bool(member.column.net_section)),
        checked("C1", "General stability requirements", "By the direct analysis or the effective length method."),
        left(
            "C2.1",
            "Rotation of a post's fixed base, which is taken as rigid",
            _stands_on_a_fixed_base,
        ),
        not_applicable("C2.2a", "Imperfections that are modeled directly", "They would be in the forces as given."),
        checked("C2.2b", "Notional loads", "On every member that sways. Second-order forces must include them."),
        checked("C2.3", "Reduced stiffness", "The added notional load of C2.3(c) is not offered."),
        checked("C3", "Available strength by the direct analysis method"),
        not_applicable("D1", "Slenderness in tension", "The standard sets no limit."),
        checked("D2", "Tensile yielding and rupture"),
        checked("D3", "Effective net area", "With the shear lag factor as given."),
        left(
            "D4",
            "Tie plates and connectors of a built-up member in tension",
            lambda member: member.is_pulled and _is_built_up(member),
        ),
        not_applicable("D5", "Pin-connected members", "A pin and its plates belong to the connection."),
        not_applicable("D6", "Eyebars", "An eyebar cannot be given as a section."),
        checked("E1", "Factors for compression"),
        checked("E2", "Effective length", "The limit of 200 on slenderness is advice."),
        checked("E3", "Flexural buckling"),
        checked("E4", "Torsional and flexural-torsional buckling", "With braces off the shear center, in 360-22."),
        checked("E5", "Single angles loaded through one leg", "Outside its conditions the member is incomplete."),
        checked("E6.1", "Modified slenderness of built-up members"),
        checked(
            "E6.2",
            "Spacing of connectors, lacing and tie plates",
            "Fasteners that are given carry the forces of Eq. C-E6-1.",
        ),
        left("E6.2", "The welds and bolts that join a built-up member", _lacks_fasteners, "Unless they are given."),
        left("E6.2", "The end connections and tie plate fasteners of a built-up member", _lacks_end_connections),
        left("E6.2", "The welds that join the plates of a welded section", lambda member: member.column.section.welded),
        not_applicable("E6.2(c)", "Perforated cover plates", "They cannot be given as a section."),
        checked("E7", "Slender elements", "A round wall with D/t of 0.45 E/Fy or more is incomplete."),
        checked("F1", "Factors for flexure, and Cb"),
        left(
            "F1(b)",
            "Restraint against twist at the supports, which is assumed",
            lambda member: "flexure_x" in member.checks and member.column.section.shape not in _CLOSED,
        ),
        checked("F2", "Compact I-shapes and channels, about the major axis"),
        checked("F3", "I-shapes with flanges that are not compact", "Such channels too, by calcdoc's own rule."),
        checked("F4", "I-shapes with noncompact webs or unequal flanges", "Each flange is checked, as F1(d) asks."),
        checked("F5", "I-shapes with slender webs"),
        checked("F6", "I-shapes and channels, about the minor axis"),
        checked("F7", "Rectangular HSS and welded boxes"),
        checked("F8", "Round HSS and pipe"),
        checked("F9", "Tees and double angles", "About y as the Commentary advises, unless the connectors can slip."),
        checked("F10", "Single angles", "About the principal axes; on request, a geometric axis of equal legs."),
        checked("F11", "Bars"),
        checked("F12", "Other shapes", "Cruciforms, and sections by properties that have an axis of symmetry."),
        checked("F13.1", "Holes in a tension flange", "Angles, tees, tubes and bars follow a rule of calcdoc's own."),
        checked(
            "F13.2", "Proportions of I-shapes", "Outside the limits for an unstiffened web the member is incomplete."
        ),
        left(
            "F13.3",
            "The welds of cover plates, for the shear between plate and flange",
            lambda member: member.bends and member.column.section.shape == "plated I",
        ),
        checked("F13.4", "Beams side by side", "They are joined as E6.2 requires."),
        left(
            "F13.4",
            "Diaphragms that share a concentrated load between the components",
            lambda member: _is_built_up(member) and member.has_point_loads,
        ),
        checked("G1", "Factors for shear"),
        checked("G2", "Shear in the webs of I-shapes and channels", "Without stiffeners or tension field action."),
        checked("G3", "Shear in angles and tees"),
        checked("G4", "Shear in rectangular HSS, boxes and other symmetric sections"),
        checked("G5", "Shear in round HSS"),
        checked("G6", "Shear along the flanges"),
        not_applicable("G7", "Web openings", "A section has none."),
        checked("H1.1", "Flexure with compression"),
        checked("H1.2", "Flexure with tension"),
        not_applicable("H1.3", "The separate check out of plane", "It is an option, and H1.1 is used in its place."),
        checked("H2", "Unsymmetric members under flexure and axial force", "Single angles, and tees under 360-10."),
        checked("H3.1", "Torsion of HSS"),
        checked("H3.2", "HSS under torsion with shear, flexure and axial force"),
        refused("H3.3", "Torsion of other shapes", "Incomplete, unless it is negligible."),
        checked("H4", "Rupture of flanges with holes"),
        not_applicable(
            "chapter I", "Filled and encased composite columns", "The concrete is not counted; the steel acts alone."
        ),
        left("J1 to J7", "Connections, splices, and the bearing of the member's ends"),
        left("J4.3", "Block shear at the ends of a member in tension", lambda member: member.is_pulled),
        checked("J2", "Fillet welds of lacing, battens and connectors", "Where they are given."),
        checked("J3.4", "Least spacing of the bolts of lacing, battens and connectors", "Where they are given."),
        checked("J3.5", "Least edge distance of those bolts"),
        left(
            "J3.6",
            "The greatest spacing and edge distance of bolts",
            _has_bolted_joining,
            "E6.2 cites it. Its limits on spacing are for plates, and not for two shapes in contact.",
        ),
        checked("J3.7", "Shear of those bolts"),
        checked("J3.9", "Slip of those bolts", "With Class A surfaces."),
        checked("J3.11", "Bearing and tearout at their holes", "In standard holes."),
        checked("J4", "Block shear of bolted lacing, and the net section of bolted battens"),
        checked("J5.2", "Fillers between bolted components"),
        checked("J2", "Welds to a base plate", "Where the anchorage is checked, or a weld is given."),
        left(
            "J2",
            "The welds to the base plate",
            lambda member: member.column.has_base and "base_weld" not in member.checks,
        ),
        checked("J8", "Bearing on concrete"),
        left("J8", "The grout, and the pedestal or footing itself", lambda member: member.column.has_base),
        checked("J3", "Anchor rods as threaded parts, as J9 requires"),
        left(
            "J9",
            "Anchorage of the rods in the concrete",
            lambda member: member.column.has_base and not is_anchored(member),
        ),
        left("J9", "Bending of anchor rods within the grout", _has_shear_through_grout),
        left(
            "J10",
            "Concentrated forces on flanges and webs, and panel zones",
            lambda member: member.bends or member.has_point_loads,
        ),
        left("chapter K", "Connections to the walls of HSS", lambda member: member.column.section.shape in _CLOSED),
        checked("L2", "Deflection of the member", "Against a limit that is given."),
        left("chapter L", "Deflection, drift and vibration", lambda member: "deflection" not in member.checks),
        left("chapter L", "Drift of the frame, and vibration", lambda member: "deflection" in member.checks),
        left("App. 6", "The strength and stiffness of braces", remark="What they need is reported on request."),
        checked("App. 6.2", "Point and panel bracing of columns", "The requirements are reported on request."),
        checked("App. 6.3", "Lateral bracing of I-shapes in flexure", "Other open shapes are incomplete."),
        not_applicable("App. 6.3.2", "Torsional bracing", "It is an option that is not offered."),
        checked("App. 6.4", "Bracing of beam-columns"),
        checked("App. 7.2", "The effective length method", "Above a B2 of 1.5 the member is incomplete."),
        left("App. 7.2.3", "Leaning columns, which would raise $K$ of a sway frame", _has_sway_chart_alone),
        not_applicable("App. 7.3", "The first-order analysis method", "It is an option that is not offered."),
        checked("App. 8", "Approximate second-order analysis, by B1 and B2"),
        not_applicable("App. 8.2", "Redistribution of moments", "It is an option for beams, and is not taken."),
    ),
)
