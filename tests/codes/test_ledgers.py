"""The ledgers: each checked entry is cited by the code, and what is left reaches the design basis where it bears."""

import ast
import re

import pytest

from calcdoc.codes.common.ledger import Treatment
from tests.codes import ledger_pages
from tests.codes.ledger_pages import FOLDERS, ledger
from tests.support import ROOT, printed

_NUMBER = r"[A-Z]?-?[A-Z]?-?\d[\d.\-a-z]*(?:\([a-z\d]+\))*"
# A string that is nothing but references, as a step, decision or verdict has, and a sentence has not.
_REFERENCE = re.compile(rf"(?:(?:Eq\.|Table|App\.|Appendix|Annex|Comm\.|case|to|and|[A-Z]|{_NUMBER}),? ?)+")


def references(folder):
    """The references in a standard's own modules and in those that it shares, outside its ledger and docstrings."""
    folders = (f"codes/{folder}", "codes/common", "sections")
    files = (each for name in folders for each in (ROOT / "calcdoc" / name).rglob("*.py"))
    trees = (ast.parse(each.read_text("utf-8")) for each in files if each.name not in ("ledger.py", "edition.py"))
    strings = (node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant))
    short = (each.strip() for each in strings if isinstance(each, str) and len(each) < 30)
    return {each.replace("Appendix", "App.") for each in short if _REFERENCE.fullmatch(each)}


def is_cited(clause, cited):
    """A section is cited by its own number, or by that of one of its parts, equations or tables."""
    return any(re.search(rf"(?<![\w.\-]){re.escape(clause)}(?!\d)", each) for each in cited)


@pytest.mark.parametrize("folder", FOLDERS)
def test_each_checked_entry_is_cited_by_a_step_or_verdict(folder):
    cited = references(folder)
    checked = [each.clause for each in ledger(folder).entries if each.treatment == Treatment.CHECKED]
    assert len(checked) > 10
    assert [clause for clause in checked if not is_cited(clause, cited)] == []


def test_a_citation_is_of_that_section_alone():
    assert [is_cited("F1", {each}) for each in ("Eq. F1-1", "F1", "F13.1", "Eq. C-F1-2")] == [True, True, False, False]
    assert [is_cited("7.2", {each}) for each in ("7.2.1", "17.2", "9.7.2")] == [True, False, False]
    assert not is_cited("D6", references("aisc360"))


@pytest.mark.parametrize("folder", FOLDERS)
def test_the_page_of_clauses_is_current(folder):
    found = ledger_pages.path(folder).read_text("utf-8")
    assert found == ledger_pages.text(folder), "run: python -m tests.codes.ledger_pages"


COLUMN = {"section": "W14x82", "length": "14 ft", "loads": {"D": "100 kip"}}


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"loads": {"D": "100 kip", "E": "9 kip"}}, "AISC 341 is not checked"),
        ({"loads": {"D": "9 kip", "W": "90 kip"}}, "Block shear"),
        ({"loads": {"D": {"P": "9 kip", "ey": "9 in"}}}, "Concentrated forces"),
        ({"section": "HSS8x8x1/4"}, "walls of HSS"),
        ({"frame": "cantilever"}, "Rotation of a post's fixed base"),
        ({"Kx": {"GA": 1, "GB": 1, "sway": True}}, "Leaning columns"),
        ({"base_plate": {"fc": "4 ksi"}}, "Anchorage of the rods"),
    ],
)
def test_the_design_basis_lists_only_what_bears_on_the_project(keys, said):
    assert said in printed({**COLUMN, **keys}).basis
    assert said not in printed(COLUMN).basis
