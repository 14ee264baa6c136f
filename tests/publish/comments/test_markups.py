"""From annotations to rows: what each says, and where it is."""

from dataclasses import replace

import pikepdf
import pytest
from pikepdf import Dictionary, Name

import calcdoc
from calcdoc.apps.cli import main
from calcdoc.calc.record import items as record
from calcdoc.publish.comments.annotations import Area
from calcdoc.publish.comments.sheets import SheetMap
from calcdoc.publish.issue import Options, issue
from calcdoc.render import pdf
from tests.publish.issued import built, pdf_of
from tests.support import ROOT

STRESS, STRENGTH = "62.37 ksi", "857.9 kip"  # Fe and Pn of a W14x82 at 14 ft; each is first printed as a result


@pytest.fixture(scope="module")
def numbers(package):
    """The step numbers of the checker's copy, by symbol."""
    member = issue(calcdoc.load(package.with_suffix(".toml")), Options(checker=True)).members[0]
    return {each.lines[-1].quantity.name: each.number for each in member.items if isinstance(each, record.Calculation)}


def corners(box):
    left, bottom, right, top = box
    return [left, top, right, top, left, bottom, right, bottom]


@pytest.mark.parametrize("rotation", [0, 90, 270])
def test_each_kind_of_markup_is_traced_to_its_step(rotation, reviewer, logged, numbers):
    copy = reviewer()
    page, box = place = copy.places(STRESS)[0]
    left, bottom, right, top = box
    away, middle = (page, (560, 40, 600, 60)), (bottom + top) / 2
    copy.mark((page, (left, middle - 10, left + 20, middle + 10)), "note")
    copy.mark(place, "highlight", "Highlight", QuadPoints=corners(box))
    copy.mark(place, "text box", "FreeText")
    copy.mark(away, "callout", "FreeText", CL=[right, middle, 560, 50])
    copy.mark(place, "cloud", "Polygon", IT=Name.PolygonCloud, Vertices=corners(box))
    copy.mark(place, "cloud", "Square", BE=Dictionary(S=Name.C))
    copy.mark(place, "pen", "Ink", InkList=[corners(box)])
    copy.mark(away, "line", "Line", L=[560, 50, right, middle], LE=[Name("/None"), Name.OpenArrow])
    copy.mark(place, "stamp", "Stamp")
    copy.mark(place, "not a comment", "Popup")
    if rotation:
        copy.document.pages[page].Rotate, copy.document.pages[page].CropBox = rotation, [30, 25, 605, 740]
        del copy.document.pages[0]
    rows = logged(copy)
    assert len(rows) == 9
    assert all(row["type"] == row["comment"] for row in rows)
    found = {(row["revision"], row["sheet"], row["member"], row["step"].split()[0], row["author"]) for row in rows}
    assert found == {("A", str(page + 1), "C1", numbers["F_e"], "Plan reviewer")}
    assert [(row["marked text"], row["date"]) for row in rows if row["marked text"]] == [(STRESS, "2026-03-02")]


def test_every_step_and_verdict_of_a_package_can_be_found(package):
    with pikepdf.open(package) as document:
        maps = [SheetMap.model_validate_json(bytes(page.obj.CalcdocSheet)) for page in document.pages]
    found = {(each.member, each.step.split()[0]) for sheet in maps for each in sheet.landmarks if each.step}
    members = issue(calcdoc.load(package.with_suffix(".toml")), Options()).members
    steps = [(member.result.id, item) for member in members for item in member.items]
    assert {(id, item.number) for id, item in steps if isinstance(item, record.Numbered)} <= found


@pytest.mark.parametrize("revised", [False, True], ids=["set by Typst alone", "through the templates"])
def test_a_table_that_runs_on_in_the_second_column_is_one_step(package, reviewer, logged, tmp_path, revised):
    whole = issue(calcdoc.load(package.with_suffix(".toml")), Options())
    steps = [item for item in whole.members[0].items if isinstance(item, record.Calculation)][:5]
    table = record.Table("Rows", ("Heading",), tuple((f"Row {number}.",) for number in range(40)), number="99")
    member = replace(whole.members[0], items=(*steps, table), revised=revised)
    (tmp_path / "a.pdf").write_bytes(pdf.render(replace(whole, members=(member,), basis=(), schedules=())))
    copy = reviewer(package=tmp_path / "a.pdf")
    places = [*copy.places("Heading"), *copy.places("Row ")]
    for place in places:
        copy.mark(place)
    assert len({round(left) for _, (left, *_) in copy.places("Heading")}) == 2
    assert [row["step"] for row in logged(copy)] == ["99 Rows"] * 42


def test_a_checkers_copy_gives_the_same_step(package, reviewer, logged, numbers, tmp_path):
    (tmp_path / "job.toml").write_bytes(package.with_suffix(".toml").read_bytes())
    copy = reviewer(package=built(tmp_path / "job.toml", checker=True))
    for words in (STRESS, STRENGTH):
        copy.mark(copy.places(words)[0], words)
    assert [row["step"].split()[0] for row in logged(copy)] == [numbers["F_e"], numbers["P_n"]]


def test_the_summary_the_cover_and_an_added_page(reviewer, logged):
    copy = reviewer()
    summary = copy.places("0.798")[0][0]
    copy.mark(next(place for place in copy.places("W14X90") if place[0] == summary), "On its row")
    copy.mark(copy.places("W14X90")[-1], "On its sheet")
    copy.mark((0, (300, 400, 320, 420)), subtype="Stamp", Name=Name.SBNotApproved)
    copy.document.add_blank_page()
    copy.mark((len(copy.document.pages) - 1, (0, 0, 9, 9)), "General")
    found = [(row["comment"], row["member"], bool(row["sheet"])) for row in logged(copy)]
    assert found[0] == ("Not Approved", "", True)
    assert found[1:] == [("On its row", "B-2", True), ("On its sheet", "B-2", True), ("General", "", False)]


def test_groups_replies_and_states_join_their_comment(reviewer, logged, numbers):
    copy = reviewer()
    place = copy.places(STRENGTH)[0]
    rich = '<?xml version="1.0"?><body><p>Is φ &lt; 1?</p><p>See <b>E1</b>.</p></body>'
    box = copy.mark((place[0], (20, 30, 90, 60)), subtype="FreeText", RC=rich)
    copy.mark(place, subtype="Polygon", IT=Name.PolygonCloud, IRT=box, RT=Name.Group)
    reply = copy.mark(place, "It is 0.9.", IRT=box, T="Checker", M="D:20260303")
    copy.mark(place, "Agreed.", IRT=reply, RT=Name.R, M="D:20260304")
    copy.mark(place, "Completed set by…", IRT=box, State="Completed", StateModel="Review", M="D:20260306")
    copy.mark(place, "Rejected set by…", IRT=box, State=Name.Rejected, StateModel="BSI_1", M="D:20260305")
    copy.mark(place, IRT=box, State="Marked", StateModel="Marked")
    (row,) = logged(copy)
    assert (row["type"], row["comment"], row["step"].split()[0]) == ("cloud", "Is φ < 1?\nSee E1.", numbers["P_n"])
    assert row["discussion"] == "Checker, 2026-03-03: It is 0.9.\nPlan reviewer, 2026-03-04: Agreed."
    assert row["review state"] == "Plan reviewer, 2026-03-05: Rejected\nPlan reviewer, 2026-03-06: Completed"
    assert row["status"] == "open"


def test_malformed_markups_lose_no_words(reviewer, logged):
    copy = reviewer()
    place = copy.places(STRESS)[0]
    first = copy.mark(place, "One")
    first.IRT = copy.mark(place, "Two", IRT=first)
    copy.mark(place, "Orphan", IRT="a deleted comment", T=None, M="yesterday")
    copy.mark((place[0], [Name.x]), "Nowhere", "Highlight", QuadPoints=3, T=7)
    copy.mark(place, Contents=pikepdf.String("=φ\x1b[2J".encode()), NM=None)
    said = " ".join(row["comment"] + row["discussion"] for row in logged(copy))
    assert all(words in said for words in ("One", "Two", "Orphan", "Nowhere", "'=φ [2J"))


def test_a_package_of_the_first_release(reviewer, logged):
    copy = reviewer(package=ROOT / "tests/released/0.1.0/signed/package.pdf")
    page, _ = place = copy.places(STRESS)[0]
    copy.document.pages[page].Rotate = 90
    copy.mark(place, "Why?")
    copy.mark(copy.places("the web is nonslender")[0], "Sure?")
    found = {row["comment"]: (row["member"], row["step"]) for row in logged(copy)}
    assert found == {"Why?": ("C1", "Elastic flexural buckling stress"), "Sure?": ("C1", "The web is nonslender")}


def test_two_columns_and_a_cloud_around_several_steps():
    steps = [(0, 700, "Heading"), (0, 680, "1 A"), (0, 650, "2 B"), (300, 680, "3 C"), (300, 630, "4 D")]
    steps += [(0, 600, "5 E"), (0, 570, "6 F")]
    sheet = SheetMap(sheet=1, revision="", landmarks=[(left, top, "C1", step) for left, top, step in steps])
    areas = [(90, 632, 99, 642), (390, 632, 399, 642), (390, 580, 399, 590), (60, 610, 200, 702), (60, 540, 200, 684)]
    assert [sheet.under(Area(*each))[1] for each in areas] == ["2 B", "3 C", "5 E", "1 A; 2 B", "1 A to 6 F"]


def test_what_is_not_a_package_is_refused_and_no_log_is_begun(tmp_path, capsys):
    for name, data in {"other.pdf": pdf_of((612, 792, "Sheet 1 of 1")), "text.pdf": b"words"}.items():
        (tmp_path / name).write_bytes(data)
    assert main(["comments", *(str(tmp_path / name) for name in ("other.pdf", "text.pdf", "none.pdf"))]) == 2
    reasons = ["not a calcdoc package", "not a readable PDF", "not found"]
    assert all(map(str.__contains__, capsys.readouterr().err.splitlines(), reasons))
    assert not (tmp_path / "comments.csv").exists()


def state(copy, target, name, author, date, **keys):
    return copy.mark((4, (0, 0, 9, 9)), IRT=target, State=name, StateModel="Review", T=author, M=date, **keys)


@pytest.mark.parametrize(
    ("earlier", "later"),
    [
        ("D:20260302100000-05'00'", "D:20260302090000-08'00'"),  # 15:00 and 17:00 in universal time
        ("D:20260303010000+05'30", "D:20260302194500Z"),  # 19:30 and 19:45
        ("D:20260302133500Z00'00'", "D:20260302101000-03'30'"),  # 13:35 and 13:40
        ("D:202603021200+01", "20260302113000"),
        ("D:2026", "D:202602"),
        ("D:20261345", "D:2020"),
    ],
)
def test_states_are_in_the_order_in_which_they_were_set(earlier, later, reviewer, logged, tmp_path):
    copies = [reviewer(), reviewer(), reviewer()]
    notes = [copy.mark((4, (100, 300, 120, 320)), "Why?", NM="a name that is unique") for copy in copies]
    for at in (0, 1):
        state(copies[at], notes[at], "Accepted", "West", later)
    for at in (0, 2):
        state(copies[at], notes[at], "Rejected", "East", earlier)
    for readings in ([copies[:1]], [copies[1:]], [copies[1:2], copies[:1]]):
        (tmp_path / "comments.csv").unlink(missing_ok=True)
        *_, (row,) = [logged(*reading) for reading in readings]
        assert [line.split()[-1] for line in row["review state"].splitlines()] == ["Rejected", "Accepted"]


def test_a_state_belongs_to_what_its_chain_answers(reviewer, logged, tmp_path):
    copy, place = reviewer(), (4, (100, 300, 120, 320))
    note = copy.mark(place, "Why?")
    reply = copy.mark(place, "Because.", IRT=note, T="Engineer")
    first = state(copy, reply, "Rejected", "Chief", "D:20260303")
    state(copy, first, "Accepted", "Chief", "D:20260304")
    undated = state(copy, None, None, "Peer", None)  # with no state of its own, it clears the one before
    undated.IRT = state(copy, copy.mark(place, IRT=note, RT=Name.Group), "Completed", "Peer", "D:20260305")
    (row,) = logged(copy)
    assert row["review state"] == "Peer, 2026-03-05: Completed\nPeer: None"
    assert row["discussion"].splitlines() == [
        "Engineer, 2026-03-02: Because.",
        "Chief, 2026-03-03: marked the reply by Engineer as Rejected",
        "Chief, 2026-03-04: marked the reply by Engineer as Accepted",
    ]
    log = tmp_path / "comments.csv"
    log.write_bytes(log.read_bytes().replace(b"Peer: None", b"Peer: None\nChief, 2026-03-04: Accepted"))  # as 0.2.0 did
    assert logged(copy) == [row]


def test_language_escapes_are_no_part_of_the_text(reviewer, logged):
    copy, wide = reviewer(), lambda text: text.encode("utf-16-be")
    for data in (
        b"\xfe\xff\x00\x1ben\x00\x1b" + wide("One 柱"),
        b"\xfe\xff" + wide("One ") + b"\x00\x1bjaJP\x00\x1b" + wide("柱"),
        b"\xef\xbb\xbf\x1benUS\x1bOne \x1bja\x1b" + "柱".encode(),
    ):
        copy.mark((4, (0, 0, 9, 9)), Contents=pikepdf.String(data), T=pikepdf.String(data))
    assert [(row["comment"], row["author"]) for row in logged(copy)] == [("One 柱", "One 柱")] * 3


def test_rich_text_gives_the_words_that_it_shows(reviewer, logged):
    texts = {
        "<body><style>p{color:red}</style><ul><li>one</li><li>two</li></ul></body>": "one\ntwo",
        "<head><title>Note</title></head><!-- a > b --><x:p>one\n   two</x:p>three&#13;four": "one two\nthree\nfour",
        '<p title="a>b">P <![CDATA[< <b> &]]> Q<br/>R < S</p>': "P < <b> & Q\nR < S",
        "<table><tr><td>1</td><td>2</td></tr><tr><td>3</td></tr></table>": "1 2\n3",
        'F<sub>y</sub> 10<sup>3</sup> in<span style="vertical-align:+3.0pt">2</span>': "Fy 10^3 in^2",
        '<span style="text-decoration: line-through">5<b>0</b></span>36 ksi': "[struck out: 50]36 ksi",
        f'<p style="{"color:red;" * 4000}">Long</p>': "Long",
        "<![odd": "<![odd",
    }
    copy = reviewer()
    for rich in texts:
        copy.mark((4, (0, 0, 9, 9)), RC=copy.document.make_stream(rich.encode()))
    assert [row["comment"] for row in logged(copy)] == list(texts.values())
