"""Made-up tables in each program's layout, in kN and m, for a column 4 m long."""

import calcdoc
from calcdoc.project.files.folder import Folder
from calcdoc.project.reader import parse
from calcdoc.publish.assemble import assemble
from tests.support import Page, project_text

COLUMN = {"id": "L1/C1", "section": "W12x65", "length": "4 m"}
PLATE = {"N": "22 in", "B": "22 in", "t": "2 in", "Fy": "50 ksi", "fc": "4 ksi"}
STORY = {"B2": 1.05}
ETABS = """TABLE:  Element Forces - Columns
Story,Column,Unique Name,Output Case,Case Type,Step Type,Step Number,Station,P,V2,V3,T,M2,M3
,,,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m
"""
SAP = """TABLE:  Element Forces - Frames
Frame,OutputCase,CaseType,StepType,StepNum,Station,P,V2,V3,T,M2,M3
Text,Text,Text,Text,Unitless,m,KN,KN,KN,KN-m,KN-m,KN-m
"""
STAAD = "Beam,L/C,Node,Fx kN,Fy kN,Fz kN,Mx kNm,My kNm,Mz kNm\n"


def stations(case, P, M3=(0, 0), M2=(0, 0), T=0, w=0, type="Combination", step=",", member="L1,C1,7", at=(0, 2, 4)):
    """Rows in equilibrium, with CSI's signs. `w` is a uniform load across the member."""
    first, last = P if isinstance(P, tuple) else (P, P)
    rows = ""
    for x in at:
        major, minor = (M[0] + (M[1] - M[0]) * x / 4 for M in (M3, M2))
        V2, V3 = (M3[0] - M3[1]) / 4 - w * (2 - x), (M2[0] - M2[1]) / 4
        axial = first + (last - first) * x / 4
        rows += f"{member},{case},{type},{step},{x},{axial},{V2},{V3},{T},{minor},{major + w * x * (4 - x) / 2}\n"
    return rows


def static(case, P, **keys):
    return stations(case, P, **{"type": "LinStatic", **keys})


def building(members, *combinations, names=None):
    """Each member has each case's compression and its top moments about x and y; each combination, its factors."""
    rows = []
    for index, cases in enumerate(members, 1):
        member = f"L1,C{index},{index + 6}"
        for name, (P, Mx, My) in cases.items():
            rows.append(static((names or {}).get(name, name), -P, M3=(0, Mx), M2=(0, My), member=member))
        for number, factors in enumerate(combinations, 1):
            P, Mx, My = (round(sum(each * cases[name][at] for name, each in factors.items()), 2) for at in range(3))
            name = (names or {}).get(number, f"Comb{number}")
            rows.append(stations(name, -P, M3=(0, Mx), M2=(0, My), member=member))
    return ETABS + "".join(rows)


def columns(count, **keys):
    return [{"id": f"L1/C{number}", **keys} for number in range(1, count + 1)]


def open_checks(project):
    """The ids of the first member's checks that are incomplete."""
    return [each.id for each in calcdoc.check(project).members[0].checks if each.status == "incomplete"]


def load(table, *columns, program="ETABS", settings=None, **keys):
    data = table if isinstance(table, bytes) else table.encode()
    forces = {"file": "forces.csv", "program": program, **keys}
    text = project_text(*({**COLUMN, **each} for each in columns or [{}]), forces=forces, **settings or {"units": "SI"})
    return parse(text, folder=Folder(stored={"forces.csv": data}))


def page(*arguments, **keys):
    project = load(*arguments, **keys)
    package = assemble(project)
    assert package.members[0].result == calcdoc.check(project).members[0]
    return Page(package.members[0], package)


def forces(project):
    """The first column's P, Mx at the bottom and the top, and My, by name."""
    column = project.columns[0]
    loads = {**column.loads, **{each.name: each for each in column.factored}}
    return {name: tuple(round(x / 1e3, 6) for x in (each.P, *each.Mx, *each.My)) for name, each in loads.items()}
