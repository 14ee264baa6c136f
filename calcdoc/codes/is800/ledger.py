"""The ledger of IS 800:2007."""

from calcdoc.calc.record.tags import Tag
from calcdoc.codes.common.ledger import Facts, Ledger, checked, left, not_applicable, refused
from calcdoc.codes.is800.earthquake import role_of
from calcdoc.codes.is800.keys import Column
from calcdoc.inputs.frame import Frame


def _role(member: Facts) -> str | None:
    assert isinstance(member.column, Column)
    return role_of(member.column)


def _resists_earthquake(member: Facts) -> bool:
    return _role(member) in ("column", "ordinary brace")


def _is_earthquake_column(member: Facts) -> bool:
    return _role(member) == "column"


def _may_hide_earthquake(member: Facts) -> bool:
    return bool(member.column.factored) and _role(member) is None


def _sways(member: Facts) -> bool:
    return any(plane.sways and not plane.is_solved for plane in map(member.column.plane, "xy"))


def _is_restrained(member: Facts) -> bool:
    """Whether its effective length or its moments count on a base that resists rotation."""
    return any(hold.turn != 0 for axis in "xy" for hold in member.column.plane(axis).holds)


def _has_sway_frame(member: Facts) -> bool:
    return any(isinstance(K := member.column.restraint(axis), Frame) and K.sway for axis in "xy")


def _has_braces(member: Facts) -> bool:
    column = member.column
    lengths = (each for each in (column.Lx, column.Ly, column.Lb) if each is not None)
    return bool(column.braces) or any(each < column.length for each in lengths)


def _has_wide_flanges(member: Facts) -> bool:
    """Whether an outstand is over a twentieth of the length, or a flange between webs is over a tenth."""
    section, L = member.column.section, member.column.length
    parts = section.built_up.component if section.built_up else section
    if parts.shape in ("box", "welded box"):
        widths = (parts[side] for side, axis in (("B", "x"), ("d", "y")) if f"flexure_{axis}" in member.checks)
        return any(width > L / 10 for width in widths)
    if "flexure_x" not in member.checks or "b_f" not in parts:
        return False
    return parts["b_f"] / (1 if parts.shape == "channel" else 2) > L / 20


def _may_buckle_laterally(member: Facts) -> bool:
    return "flexure_x" in member.checks and member.column.section.shape not in ("box", "round", "welded box")


def _is_welded_from_plates(member: Facts) -> bool:
    return member.column.section.welded and not member.column.section.built_up


def _has_unknown_fasteners(member: Facts) -> bool:
    assert isinstance(member.column, Column)
    webbing = member.column.lacing or member.column.battens
    return webbing is not None and not webbing.gives_fasteners


def _has_base(member: Facts) -> bool:
    return member.column.has_base


LEDGER = Ledger(
    "IS 800",
    "The clauses of IS 800:2007 that can bear on a column, strut or base.",
    (
        left("3.2", "The loads, and the analysis that gave them"),
        left("3.3, 3.4", "Erection, temperature and settlement", remark="Give them in your own combinations."),
        checked("Table 4", "Load combinations (3.5, 5.3.3)", "For dead, imposed, wind and earthquake load."),
        left("3.5.3 to 3.5.6", "Crane loads and their combinations", remark="Give them in your own combinations."),
        left("3.6.1", "The net area, which is taken as given", lambda member: bool(member.column.net_section)),
        left(
            "3.6.1, 3.8",
            "The shift of the centroid, and the radius of gyration, of a slender section's effective area",
            lambda member: Tag.SLENDER in member.outcomes,
            "The radius of the gross section is used.",
        ),
        checked(
            "3.7",
            "Classification, and the effective area of a slender section",
            "Cover plates included (3.7.4). A slender round tube is refused.",
        ),
        checked("3.8", "Greatest slenderness, Table 3", "The 350 for a tie that goes slack is not offered."),
        left("3.9, 5.5.1", "The stability of the structure as a whole, its bracing and its foundations"),
        not_applicable("3.10", "Expansion joints", "They belong to the building."),
        left("4.1.2", "Whether the frame sways, which is taken as given"),
        not_applicable(
            "4.2, 4.3.1 to 4.3.3", "Forms of construction, and patterns of load", "They are in the forces as given."
        ),
        left("4.3.4", "The stiffness of the base and the end restraints, which is taken as given", _is_restrained),
        left(
            "4.3.6",
            "Notional horizontal loads, which the given loads must include",
            _sways,
            "They are added only on supports.",
        ),
        checked("4.4.2", "The limit of 1.4 on first-order analysis", "Above it the member is incomplete."),
        checked(
            "4.4.2",
            "The second-order moment on the base of a column that sways, or whose base is fixed",
            "By elastic stability, a rule of calcdoc's own.",
        ),
        left(
            "4.4.3, Annex B",
            "The second-order analysis that gave the moments",
            lambda member: member.bends and not member.column.is_first_order,
        ),
        not_applicable("4.4.3.4, 4.5", "Redistribution and plastic analysis", "The forces are taken as elastic."),
        checked("4.6", "Elastic buckling analysis", "Of a member on its supports. For a frame, give its result as K."),
        left("5.1.2", "Disproportionate collapse, and brittle fracture"),
        left(
            "5.5.1.1",
            "Uplift, overturning and sliding that an imposed load causes, against 0.9 times the dead load",
            lambda member: (
                _has_base(member) and (member.bends or member.is_pulled) and not member.kinds <= {"D", "W", "E"}
            ),
            "Table 4 has that factor only with wind or earthquake.",
        ),
        checked("5.6.1", "Deflection of the member", "Against a limit that is given; Table 6 is not applied."),
        left("5.6", "Deflection, drift and vibration", lambda member: "deflection" not in member.checks),
        left("5.6", "Drift of the frame, and vibration", lambda member: "deflection" in member.checks),
        checked("6.2", "Yielding in tension"),
        checked("6.3", "Rupture in tension", "With the shear lag factor as given, in place of β."),
        checked(
            "6.3.3",
            "Rupture of an angle that is connected by one leg",
            "By β, or by α if the connection's length is not given.",
        ),
        left(
            "6.4",
            "Block shear at the ends of a member in tension",
            lambda member: member.is_pulled or "earthquake_tension" in member.checks,
        ),
        checked("7.1", "Design compressive strength, Tables 7 and 10"),
        left(
            "7.1.1",
            "Torsional buckling under concentric load, for which the standard has no rule",
            lambda member: member.column.section.shape not in ("box", "round", "welded box"),
            "A tee, a cruciform or an I with unequal flanges is incomplete if elastic theory shows that it may twist.",
        ),
        checked("7.2.1", "Effective length, and Table 11 (7.2.2)"),
        left(
            "7.2.3, 7.2.4",
            "An effective length below the length, which eccentric beams and trusses limit",
            lambda member: _is_restrained(member) and not all(member.column.plane(axis).sways for axis in "xy"),
        ),
        checked("7.3.2", "Effective area", "Every hole is taken as filled."),
        left("7.3.3", "The least eccentricity of beam reactions; only the eccentricity that is given is applied"),
        left("7.3.4, 10.6 to 10.12, Annex F", "Connections, splices, and the bearing of the member's ends"),
        checked("7.4.1", "Bearing and friction under a base"),
        left("7.4.1", "The bedding, and the pedestal or footing itself", _has_base),
        left(
            "7.4.1",
            "The anchor bolts' hold in the concrete, their bending in the grout, and their washers",
            lambda member: "anchor_edge" in member.checks,
            "The standard has no rule for them. Loaded bolts make the member incomplete, unless others design these.",
        ),
        refused("7.4.1", "Shear keys", "A shear that neither friction nor bolts carry is incomplete."),
        not_applicable("7.4.1.1", "The effective area of a base", "The whole plate is taken to bear."),
        checked("7.4.2", "Gusseted bases", "By the textbooks' strips, as the clause has no formula."),
        checked("7.4.3", "Slab bases, under even or uneven pressure"),
        left("7.4.2.1, 7.4.3", "The welds and cleat fasteners that join a column to its base plate", _has_base),
        left(
            "7.4.3",
            "A slab base's bending within the column",
            lambda member: _has_base(member) and member.checks.isdisjoint(("gusset_weld", "gusset_bolts")),
        ),
        left("7.4.3", "Holding-down bolts", lambda member: _has_base(member) and "anchor_edge" not in member.checks),
        checked("7.5.1", "Single angles, concentric or loaded through one leg"),
        checked("7.5.2", "Double angles", "A length factor below that of 7.5.2.1 is raised."),
        not_applicable(
            "7.5.3", "Continuous double angles", "They are checked as in 7.5.2.1, whose least factors they share."
        ),
        refused("7.5.4", "Angles under transverse load", "Incomplete."),
        checked("7.6", "Laced columns"),
        checked("7.6.6.2", "Lacing under actual shear", "The components are checked as chords."),
        refused("7.6.3.1, 7.7.2.4", "Lacing and battens of rolled sections", "Only flats and plates can be given."),
        checked("7.7", "Battened columns"),
        checked("7.7.1.2", "Moment in the plane of battens", "By an elastic amplification with shear flexibility."),
        checked("7.7.2.3", "The depth of a plate where the member is stayed"),
        left(
            "7.6.8",
            "Tie plates where other members meet a laced column",
            lambda member: bool(member.column.lacing) and member.has_point_loads,
        ),
        checked("7.6.7", "The bolts and welds of lacing", "Where their sizes are given."),
        checked("7.7.4", "The bolts and welds of battens and tie plates", "Where their sizes are given."),
        left(
            "7.6.7, 7.7.4",
            "The welds and bolts of lacing and battens",
            _has_unknown_fasteners,
        ),
        checked("7.8.1", "Two components back to back", "Another pair must touch and be welded, or it is incomplete."),
        checked("7.8.2", "Their end and intermediate connections"),
        checked("7.8.4", "The least diameter of their bolts"),
        left(
            "7.8.4",
            "The strength of the bolts or welds between two components back to back",
            lambda member: bool(member.column.connectors),
        ),
        refused("7.8.4.1", "Load across the joined faces of components back to back", "Incomplete."),
        checked("7.8.5", "The pitch of components in contact"),
        refused(
            "8.2",
            "Bending of tees, solid bars, cruciforms, I-sections with unequal flanges, and slender sections",
            "Incomplete, as is that of a section which is given by its properties.",
        ),
        checked("8.2.1.2", "Bending strength of the section", "The cantilever's 1.5 Ze is not taken."),
        refused("8.2.1.1, 8.4.2.2, 8.5", "Webs that buckle in shear, and stiffened panels", "Incomplete under shear."),
        refused("8.2.1.3, 9.2.2", "Bending with shear above 0.6 Vd", "Incomplete."),
        checked("8.2.1.4", "Holes in bending", "Those of bolted lacing and battens. Other holes are incomplete."),
        left(
            "8.2.1.5",
            "Shear lag in flanges that are wide for the member's length",
            _has_wide_flanges,
            "An outstand over a twentieth of the length, or a flange between webs over a tenth.",
        ),
        checked("8.2.2", "Lateral-torsional buckling", "A tabulated torsion constant replaces the sum of 8.2.2.1."),
        left(
            "8.3.1 to 8.3.3",
            "The length for lateral-torsional buckling where an end can twist or a load is destabilizing",
            _may_buckle_laterally,
            "Tables 15 and 16 are not applied; give that length.",
        ),
        left("8.3.4", "The strength and stiffness of braces", _has_braces),
        checked("8.4.1", "Shear"),
        left("8.4.1.1", "Holes in the shear area", lambda member: member.bends and bool(member.column.net_section)),
        checked("8.4.2.1", "The limit beyond which a web buckles in shear"),
        not_applicable("8.6.1", "Least web thickness", "A web that thin is slender in bending, which is incomplete."),
        left("8.6.3", "The welds between the plates of a section", _is_welded_from_plates),
        left(
            "8.7, 10.1.2",
            "Concentrated forces on flanges and webs, and stiffeners",
            lambda member: member.bends or member.has_point_loads,
        ),
        not_applicable("8.8, 8.9", "Box girders' diaphragms, purlins and girts", "They are rules for beams."),
        refused("8.10", "Bending in a plane that is not principal", "Moment on an angle is incomplete."),
        checked("9.2.1", "The limit on shear with bending"),
        checked("9.3.1", "Axial force and moment on the section"),
        checked("9.3.2", "Axial force and moment on the member", "Table 18's rows for span loads are not taken."),
        checked("10.2.2", "Least pitch of bolts"),
        checked("10.2.3", "Greatest pitch, of components in contact"),
        checked("10.2.4", "Edge distance of bolts", "Edges are taken as rolled, sawn or machine-cut."),
        left(
            "10.2.3.3, 10.2.4.3",
            "The greatest pitch along an edge, and the greatest edge distance, of bolts",
            lambda member: any(id.endswith("_bolts") for id in member.checks) or "connector_diameter" in member.checks,
        ),
        checked("10.2.5", "Tacking of a strut, and of a tie"),
        checked("10.3", "Bolts in shear, bearing and tension", "In standard holes, and sheared through the thread."),
        not_applicable("10.4", "Friction grip bolts", "Bolts are taken to bear."),
        left("10.4.7", "Prying on anchor bolts", lambda member: "anchor_edge" in member.checks),
        checked("10.5.1", "Least lap of a welded joint"),
        checked("10.5.2", "Least size of a fillet weld"),
        checked("10.5.5", "Intermittent welds, between components in contact"),
        checked("10.5.7", "Strength of a fillet weld"),
        checked("10.5.8", "Greatest size of a fillet weld, at a square edge or a rolled toe"),
        left(
            "10.5.3.1, 10.5.8.5",
            "The least and greatest throat of a fillet weld, and the shape of an end fillet",
            lambda member: any(id.endswith("_weld") for id in member.checks),
        ),
        not_applicable("Section 11", "Working stress design", "It is an option that is not offered."),
        checked("12.1", "Members that do not resist earthquake", "Only where that is declared."),
        left(
            "12.1, 12.6",
            "The drift of an earthquake, on a member that does not resist it",
            lambda member: _role(member) == "gravity",
        ),
        checked("12.2.3", "Combinations with 2.5 times the earthquake"),
        left(
            "12.3, 12.6",
            "The response reduction factor, the system that the zone allows, and story drift",
            _resists_earthquake,
        ),
        left("12.4, 12.5.2", "The bolts, welds and splices of a frame that resists earthquake", _resists_earthquake),
        checked("12.5.1", "Strength of a column in an earthquake"),
        left(
            "Section 12",
            "Design for earthquake, if the loads that were given already combined include it",
            _may_hide_earthquake,
            "A combination whose name shows earthquake is taken to include it.",
        ),
        checked("12.7.2", "Braces of an ordinary braced frame", "Only where that is declared."),
        left(
            "12.7.2.3, 12.7.3",
            "The share of the braces in tension, and their connections",
            lambda member: _role(member) == "ordinary brace",
        ),
        left(
            "12.7.2",
            "The limits on a brace, if the member is one",
            lambda member: _is_earthquake_column(member) and "in_earthquake" not in member.column.model_fields_set,
        ),
        left("12.8, 12.9", "Special and eccentrically braced frames, and their class of section", _resists_earthquake),
        left(
            "12.10, 12.11",
            "Moment frames: the class of the section, strong columns, panel zones and joints",
            _is_earthquake_column,
        ),
        checked("12.12", "The least moment and shear on a base", "About an open axis it is incomplete."),
        left(
            "12.12",
            "The base of a column that resists earthquake",
            lambda member: _is_earthquake_column(member) and not _has_base(member),
        ),
        left("Sections 13, 15 and 16", "Fatigue, durability and fire"),
        not_applicable("Sections 14 and 17", "Testing, fabrication and erection", "They are not calculations."),
        not_applicable(
            "Annexes A, C, G, H", "References, floor vibration, tenders and tables", "They hold no rule for a column."
        ),
        checked("D-1", "Effective length in a frame", "The beams are taken to carry no axial force."),
        left("D-1", "Leaning columns, which would raise $K$ of a sway frame", _has_sway_frame),
        not_applicable(
            "D-2, D-3", "Stepped columns", "A member has one section; give each part its own length factor."
        ),
        checked("E-1.2", "The factor c1 on the critical moment", "As given, and no more than each diagram allows."),
    ),
)
