import re
from dataclasses import replace
from itertools import takewhile

import pytest

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.calc.record.items import Calculation, Givens, Heading, Note, Prose
from calcdoc.project.reader import parse
from calcdoc.publish.assemble import assemble
from calcdoc.publish.brief import brief
from calcdoc.publish.issue import Options, issue
from calcdoc.render import html, pdf
from calcdoc.units.display import ratio_text
from tests.publish.issued import FAILING, PASSING, SEALED, built, job
from tests.render import samples
from tests.render.samples import ELASTIC, sheet_texts
from tests.support import ROOT, project_text


def abridged(*columns, **settings):
    return issue(parse(project_text(*columns, **settings)), Options(detail="brief"))


def symbols(items):
    return [line.quantity.name for item in items if isinstance(item, Calculation) for line in item.lines]


def letters(text):
    return re.sub(r"\W", "", text)


def member_sheets(data):
    sheets = [" ".join(text.split()) for text in sheet_texts(data)]
    return sheets[next(number for number, text in enumerate(sheets) if "This sheet is abridged" in text) :]


def test_each_member_takes_one_sheet_and_the_package_verifies(tmp_path, capsys):
    path, out = job(tmp_path, PASSING, FAILING), tmp_path / "brief.pdf"
    assert main(["build", str(path), "--detail", "brief", "-o", str(out)]) == 1
    first, second = member_sheets(out.read_bytes())
    assert all(words in first for words in ("Abridged", "Section W14X82", "180 kip", "35.75 ksi", "0.798", "OK"))
    assert "NG" in second
    assert main(["verify", str(out)]) == 0


def test_the_steps_run_from_the_loads_and_the_governing_axis_to_the_verdict():
    (member,) = abridged({**PASSING, "Lx": "14 ft", "Ly": "14 ft"}).members
    assert {"P_u", "L_cy/r_y", "F_e", "F_n", "P_n"} <= set(symbols(member.items))
    tighter = [symbols(version) for version in member.shorter if "L_cy/r_y" in symbols(version)][-1]
    assert "L_cx/r_x" not in tighter
    assert any(isinstance(item, Givens) and item.figures for item in member.shorter[-1])


def test_a_members_loads_are_listed_all_or_not_at_all():
    loads = {"D": {"P": "50 kip", "ey": "6 in"}, "L": "40 kip", "S": "1 kip", "W": {"wy": "0.2 klf"}}
    (member,) = abridged({**PASSING, "loads": loads}).members
    rows = (
        [row for item in version if isinstance(item, Givens) for row in item.rows if row.group == "Loads"]
        for version in (member.items, *member.shorter)
    )
    assert set(map(len, rows)) == {5, 0}


def test_long_notes_do_not_keep_out_the_steps():
    short, long = abridged({**PASSING, "notes": "A note."}, {**PASSING, "notes": "A note. " * 300}).members
    for member, is_noted in ((short, True), (long, False)):
        version = [each for each in member.shorter if "F_e" in symbols(each)][-1]
        assert any(isinstance(item, Prose) for item in version) == is_noted


def test_theory_shows_how_its_result_is_found():
    package = issue(calcdoc.load(ROOT / "examples" / "theory" / "project.toml"), Options(detail="brief"))
    assert {"I_y", "P_cr_y"} <= set(symbols(package.members[0].items))


def test_a_member_with_no_load_shows_how_its_strength_is_found():
    (member,) = abridged({**PASSING, "loads": None}).members
    assert {"F_e", "F_n", "P_n"} <= set(symbols(member.items))


@pytest.mark.parametrize(
    ("example", "changes", "status"),
    [
        ("is800-laced-moment", {}, "pass"),
        ("moment-frame", {}, "pass"),
        ("moment-frame", {'"-46 kip"': '"-146 kip"', '"-62 kip-ft"': '"-262 kip-ft"'}, "fail"),
        ("moment-frame", {'P = "42 kip",': 'P = "42 kip", T = "4 kip-ft", Vx = "0.5 kip",'}, "incomplete"),
    ],
)
def test_a_member_with_many_checks_has_them_all_on_one_sheet_with_its_steps(example, changes, status):
    text = (ROOT / "examples" / example / "project.toml").read_text(encoding="utf-8")
    for old, new in changes.items():
        text = text.replace(old, new)
    package = issue(parse(text), Options(detail="brief"))
    package = replace(package, members=package.members[:1], plain=True, schedules=())
    (sheet,), (member,) = member_sheets(pdf.render(package)), package.members
    result = member.result
    assert (result.status, bool(member.untabulated)) == (status, True)
    assert result.findings or status != "incomplete"
    for words in (*result.findings, *(check.finding.removesuffix(".") for check in result.checks)):
        assert letters(words) in letters(sheet)
    for check in result.checks:
        assert letters(check.title) in letters(sheet)
        assert check.ratio is None or ratio_text(check.ratio) in sheet
        assert check.id not in member.untabulated or check.verdict == "OK"
    assert "Member length" in sheet
    assert example != "moment-frame" or "Interaction AISC 360-22 Eq. H1-1" in sheet


def test_the_longest_version_that_fits_is_printed():
    steps = [Calculation(f"Step {number}.", "", (ELASTIC,)) for number in range(60)]
    versions = [tuple(steps[:count]) for count in range(60, 0, -1)]

    def texts(*members):
        return sheet_texts(pdf.render(replace(samples.package(*members), plain=True)))

    fitted = replace(samples.member(items=versions[0]), shorter=tuple(versions[1:]))
    first, second = texts(fitted, replace(samples.member("C2", steps[:2]), shorter=(versions[-1],)))
    assert second.count("Step") == 2
    assert len(texts(samples.member(items=steps[: first.count("Step") + 1]))) == 2


def test_a_listed_check_that_changed_keeps_its_revision_bar():
    whole = assemble(calcdoc.load(ROOT / "examples" / "built-up" / "project.toml"))
    members = tuple(replace(whole.members[1], revised_checks=frozenset([id])) for id in ("slenderness", "compression"))
    assert [each.items[0].revised for each in brief(replace(whole, members=members), 2).members] == [True, False]


def test_a_sheet_with_a_seal_and_a_firms_styles_holds_fewer_steps(tmp_path):
    plated = {**PASSING, "base_plate": {"N": "22 in", "B": "20 in", "t": "2 in", "fc": "4 ksi"}}
    (tmp_path / "look").mkdir()
    (tmp_path / "look" / "firm.css").write_text("", encoding="utf-8")
    path = job(tmp_path, plated, **SEALED, seal_on="every sheet", templates="look")
    (sheet,) = member_sheets(built(path, detail="brief").read_bytes())
    assert all(words in sheet for words in ("14 ft = 168 in", "Required axial strength", "Design compressive"))
    assert re.search(r"Compression.*0\.798", sheet)


def test_the_key_serves_as_the_flag_does_and_the_html_says_so():
    package = issue(parse(project_text(PASSING, detail="brief")), Options())
    assert "This sheet is abridged" in html.render(package)
    assert "abridged" not in html.render(issue(parse(project_text(PASSING, detail="brief")), Options(detail="full")))


def test_a_members_own_assumptions_are_never_left_out():
    columns = [PASSING, PASSING, {**PASSING, "section": "HSS8x8x1/2", "material": None}]
    full = issue(parse(project_text(*columns)), Options()).members[2].items
    start = next(n for n, item in enumerate(full) if isinstance(item, Heading) and item.tag == "assumptions") + 1
    assumed = [item.text for item in takewhile(lambda item: isinstance(item, Note), full[start:])]
    shortest = abridged(*columns).members[2].shorter[-1]
    assert len(assumed) > 1
    assert " ".join(assumed) in " ".join(item.text for item in shortest if isinstance(item, Note))


def test_long_assumptions_move_to_the_design_basis_and_leave_room_for_the_loads():
    text = (ROOT / "examples/canopy-post/project.toml").read_text(encoding="utf-8")
    other = '[[column]]\nid = "C1"\nsection = "W14x82"\nlength = "14 ft"\nloads = { D = "180 kip" }\n'
    package = issue(parse(text + other), Options(detail="brief"))
    titles = [item.text for item in package.basis if isinstance(item, Heading)]
    assert titles[-2:] == ["Assumptions for P1", "Software"]
    assert any("direct analysis" in item.text for item in package.basis if isinstance(item, Note))
    post, _ = member_sheets(pdf.render(package))
    assert all(words in post for words in ("Assumptions for P1", "Member length", "Yield stress", "Axial snow load"))
