"""What every sheet keeps to, over the examples and a sample of the laws' random members."""

import re
from collections import Counter, defaultdict

import pytest

import calcdoc
from calcdoc.calc.record import items as record
from calcdoc.calc.record.tags import Tag
from calcdoc.project.reader import load, parse
from calcdoc.publish.assemble import assemble
from calcdoc.render import html
from calcdoc.render.medium import PHRASE_PARTS
from calcdoc.units.kinds import FOOT, KIP
from tests.laws.members import AISC, CLASSICAL, IS_800, members
from tests.support import ROOT, basis_text, checked, project_text

EXAMPLES = ("braced-bay", "force-table", "is800-laced", "moment-frame", "truss", "wall-column")
ADVICE = re.compile(
    r"\b[a-z]+_[a-z]+\b|\[\w+\]|\[bottom|= [\"{]|\btyped\b|\bkeys\b|\bis not used\b"  # keys and TOML
    r"|\b(L[xyzb]|K[xyz]|C[bm][xy]?|[MVH][xy]|Afn|SDS)\b"  # keys that look like symbols
    r"|(^|[.;:,] )([Gg]ive|[Ww]rite|Type|Confirm|Remove|declare|Export|Say)\b"
)
PUBLICATION = re.compile(
    r"(AISC 360-\d\d|ASCE 7-\d\d|ACI 318-\d\d|NSCP 2015|IS \d+( \(Part \d\))?:\d{4}) \S"
    r"|(AISC )?(Design Guide 1, 3rd ed\., \S|Manual, 16th ed\., \S|Manual Part 14, 16th ed\.)"
    r"|calcdoc's own rule|Statics|Elastic (method|analysis)|Beam theory|Engesser|Force table"
    r"|ACI 318 Ch\. 17, \d{4} ed|29 CFR|EN 1993-1-1(:2005 |.*, 2005 ed)"
)
BRACED_BAY = {
    "section": "W10x39",
    "length": "14 ft",
    "loads": {"D": "45 kip", "E": {"P": "48 kip", "Vx": "24 kip"}},
    "Lb": "14 ft",
}
BRACKETED = {
    "section": "W10x33",
    "length": "20 ft",
    "loads": {"D": {"P": "20 kip", "ey": "12 in"}, "W": {"wy": "0.5 klf"}},
    "braces": ["10 ft"],
}
SHAKEN = {"section": "ISHB 300", "length": "4 m", "loads": {"D": "300 kN", "L": "100 kN", "E": "200 kN"}}


def items_of(column, **settings):
    return assemble(parse(project_text(column, **settings))).members[0].items


def lines_of(items):
    steps = (item for item in items if isinstance(item, record.Calculation) and record.is_printed(item))
    return [line for step in steps for line in step.lines]


@pytest.fixture(scope="module")
def packages():
    projects = [load(ROOT / "examples" / name / "project.toml") for name in EXAMPLES]
    projects += [parse(project_text(BRACKETED)), parse(project_text(SHAKEN, code="IS 800:2007"))]
    for code, count in ((AISC, 4), (IS_800, 3), (CLASSICAL, 1)):
        projects += [parse(project_text(each.typed(), **each.settings)) for each in members(code, count)]
    return list(map(assemble, projects))


def words_of(item):
    match item:
        case record.Heading(text) | record.Note(text) | record.Calculation(text) | record.Decision(_, text):
            return [text]
        case record.Givens(rows):
            return [text for row in rows for text in (row.meaning, row.source)]
        case record.Table(caption, headers, rows):
            return [caption, *headers, *(cell for row in rows for cell in row)]
        case record.Verdict(check):
            return [check.title, check.finding]
    return []


def advice_in(texts):
    return sorted({text for text in texts if ADVICE.search(PHRASE_PARTS.sub("x", text))})


def test_no_sheet_names_a_key_or_advises_on_input(packages):
    texts = set()
    for package in packages:
        items = (*package.basis, *package.schedules, *(item for member in package.members for item in member.items))
        texts |= {text for item in items for text in words_of(item)}
        texts |= {text for member in package.members for text in member.result.findings}
    assert advice_in(texts) == []


def test_no_warning_or_reason_of_many_members_has_advice_in_what_it_prints():
    results = [
        checked(each.typed(), **each.settings) for code in (AISC, IS_800, CLASSICAL) for each in members(code, 25)
    ]
    checks = [check for result in results for check in result.checks]
    assert advice_in([*(text for each in results for text in each.findings), *(each.finding for each in checks)]) == []
    assert (
        len(advice_in([*(text for each in results for text in each.warnings), *(each.reason for each in checks)])) > 5
    )


def test_an_issued_sheet_states_its_assumptions_and_the_results_keep_the_advice():
    project = parse(project_text(BRACED_BAY, status="issued for construction"))
    warnings, page = calcdoc.check(project).to_dict()["members"][0]["warnings"], html.render(assemble(project))
    for advice in ("[project] has no seismic", "give it as Hx", "Lb is not used"):
        assert any(advice in warning for warning in warnings)
        assert advice not in page
    assert page.count("No vertical seismic effect or redundancy factor is applied.") == 2  # the summary and the member
    assert "In tension the member is taken to have no holes and no shear lag." in page


def test_each_reference_names_its_publication_and_edition(packages):
    references = {
        item.check.citation if isinstance(item, record.Verdict) else getattr(item, "reference", "")
        for package in packages
        if "Classical column theory" not in basis_text(package)
        for member in package.members
        for item in member.items
    }
    assert sorted(each for each in references if each and not PUBLICATION.match(each)) == []


def test_a_symbol_has_one_kind_of_quantity_in_a_member_and_a_given_one_meaning(packages):
    clashes = set()
    for member in (member for package in packages for member in package.members):
        kinds, given = defaultdict(set), defaultdict(set)
        for item in filter(record.is_printed, member.items):
            rows = item.rows if isinstance(item, record.Givens) else getattr(item, "lines", ())
            for each in (row.quantity for row in rows if row.quantity):
                kinds[each.name].add(each.kind.dimension)
                given[each.name].add((isinstance(item, record.Givens), each.meaning))
        clashes |= {
            (name, *sorted(meaning for _, meaning in meanings))
            for name, meanings in given.items()
            if len(kinds[name]) > 1 or (len({each for _, each in meanings}) > 1 and any(each for each, _ in meanings))
        }
    assert sorted(clashes) == []


def test_a_symbol_has_one_value_in_a_line(packages):
    clashes = set()
    for line in (line for package in packages for member in package.members for line in lines_of(member.items)):
        named = {(each.name, each.value) for each in (line.quantity, *(used.origin for used in line.mentions))}
        clashes |= {(name, line.formula) for name, count in Counter(name for name, _ in named).items() if count > 1}
    assert sorted(clashes) == []


@pytest.mark.parametrize(
    ("P", "ey", "expected"),
    # Under 1.2D + W the top has M = 1.2 P e, and the greatest is wL^2/8 + M/2 + M^2/(2wL^2), with wL^2/8 = 25 kip-ft.
    [("20 kip", "-12 in", {"M_ntx(z)": 38.44}), ("45 kip", "12 in", {"M_0(z)": 25, "M_mx(z)": 59.29})],
)
def test_each_moment_between_the_ends_is_worked_once_under_its_own_symbol(P, ey, expected):
    items = items_of({**BRACKETED, "loads": {"D": {"P": P, "ey": ey}, "W": {"wy": "0.5 klf"}}})
    found = [each.quantity for each in lines_of(items) if each.quantity.name.endswith("(z)")]
    assert [each.name for each in found] == list(expected)
    assert [abs(each.value) / KIP / FOOT for each in found] == pytest.approx(list(expected.values()), rel=1e-3)


def test_a_base_plate_has_its_own_symbol_for_its_yield_stress():
    plate = {"N": "16 in", "B": "16 in", "t": "1.25 in", "fc": "4 ksi", "material": "A36"}
    items = items_of({"section": "W10x49", "length": "14 ft", "loads": {"D": "200 kip"}, "base_plate": plate})
    rows = [row for item in items if isinstance(item, record.Givens) for row in item.rows if row.quantity]
    assert [(row.quantity.name, row.value) for row in rows if row.quantity.name.startswith("F_y")] == [
        ("F_y", "50 ksi"),
        ("F_yp", "36 ksi"),
    ]


def test_an_indian_member_adds_up_each_force_of_a_combination_once():
    loads = {"D": {"P": "160 kN", "Mx": ["0 kN-m", "14 kN-m"]}, "L": {"P": "120 kN", "Mx": ["0 kN-m", "12 kN-m"]}}
    items = items_of({"section": "ISWB 350", "length": "4 m", "loads": loads}, code="IS 800:2007")
    sums = [line.results[0] for line in lines_of(items) if line.formula.startswith("1.5")]
    assert sums == [r"420\,\text{kN}", r"39\,\text{kN-m}"]


@pytest.mark.parametrize(("ends", "drawn"), [(["-20 kip-ft", "40 kip-ft"], 1), (["40 kip-ft", "40 kip-ft"], 0)])
@pytest.mark.parametrize("code", ["AISC 360-22", "IS 800:2007"])
def test_end_moments_are_drawn_unless_they_are_equal(code, ends, drawn):
    column = {"section": "W10x49", "Fy": "50 ksi", "length": "14 ft", "factored": {"P": "100 kip", "Mx": ends}}
    items = items_of(column, code=code, units="US")
    figures = [each for item in items if isinstance(item, record.Figures) for each in item.figures]
    assert [each.tag for each in figures].count(Tag.STATICS) == drawn


@pytest.mark.parametrize(
    ("units", "floor", "line", "expected"),
    [
        ("US", ("80 psf", "500 ft2"), "0.25 klf", ["80 psf × 500 ft^{2} = 40{,}000 lb = 40 kip", "0.25 kip/ft"]),
        ("SI", ("4 kPa", "50 m2"), "3 kN/m", ["4 kPa × 50 m^{2} = 200 kN", "3 kN/m"]),
    ],
)
def test_loads_enter_their_lines_in_the_units_of_the_trade(units, floor, line, expected):
    loads = {"D": {"pressure": floor[0], "area": floor[1]}, "W": {"wy": line}}
    lines = lines_of(items_of({"section": "W10x49", "length": "14 ft", "loads": loads}, units=units))
    page = "\n".join(" = ".join((each.substitution, *each.results)) for each in lines)
    page = re.sub(r"\\,\\text\{(.*?)\}", r" \1", page).replace(r"\times", "×")
    assert [each for each in expected if each not in page] == []
    assert not re.search(r"ksf|kip/in|N/mm", page)


def test_a_statement_stands_with_the_members_that_make_it():
    column = {"section": "W10x49", "length": "14 ft", "loads": {"D": "100 kip"}}
    typed = {**column, "Lx": "7 ft"}, {**column, "Lx": "7 ft"}, column
    package = assemble(parse(project_text(*typed)))
    basis = basis_text(package)
    notes = [[item.text for item in member.items if isinstance(item, record.Note)] for member in package.members]
    assert "\nEnds and braces act as pins for buckling about x and y, and prevent twist" in basis
    assert "\n(1) There are no braces against y-axis buckling or twist, so $L_y$ = $L_z$ = $L$." in basis
    assert "x-axis buckling" not in basis
    assert not re.search(r"\bC\d\b(?!\.)", basis)
    cited = "Statement 1 of the design basis holds for this member."
    assert notes == [
        [cited],
        [cited],
        ["There are no braces against x-axis buckling, y-axis buckling or twist, so $L_x$ = $L_y$ = $L_z$ = $L$."],
    ]


def test_three_or_more_statements_in_a_row_are_cited_as_a_range():
    plain = {"section": "W10x49", "length": "14 ft", "loads": {"D": "100 kip"}}
    package = assemble(parse(project_text(BRACKETED, BRACKETED, plain)))
    last = re.findall(r"^\((\d+)\)", basis_text(package), re.MULTILINE)[-1]
    notes = [item.text for item in package.members[0].items if isinstance(item, record.Note)]
    assert f"Statements 1 to {last} of the design basis hold for this member." in notes


def test_the_summary_prints_each_note_once_and_numbers_it():
    page = html.render(assemble(parse(project_text(BRACED_BAY, BRACED_BAY))))
    summary = page[page.index('<h1 id="summary"') :].partition("</section>")[0]
    assert summary.count("No vertical seismic effect") == 1
    assert summary.count("<td>1, 2</td>") == 2


def test_givens_are_grouped_and_quoted_as_the_trade_does():
    loads = {"D": {"pressure": "85 psf", "area": "600 ft2"}, "W": {"wy": "0.25 klf"}}
    plate = {"N": "16 in", "B": "16 in", "t": "1.25 in", "fc": "4 ksi"}
    package = assemble(
        parse(project_text({"section": "W10x49", "length": "14 ft", "loads": loads, "base_plate": plate}))
    )
    rows = [row for item in package.members[0].items if isinstance(item, record.Givens) for row in item.rows]
    found = {row.quantity.name: (row.group, row.value) for row in rows if row.quantity}
    assert list(dict.fromkeys(row.group for row in rows)) == ["Member", "Steel", "Loads", "Section", ""]
    assert found["q_D"] == ("Loads", "85 psf")
    assert found["w_y_W"] == ("Loads", "250 plf = 0.25 kip/ft")
    assert found["t_p"] == ("", "1 1/4 in = 1.25 in")
