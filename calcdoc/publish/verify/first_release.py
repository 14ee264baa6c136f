"""The pages of a package of calcdoc 0.1.0, which carries no record of them.

They are held to what that release is known to have printed. Its words and layout can no longer change, so this module
alone may read them, and it uses nothing of today's layout or number formats.
"""

import re
from collections.abc import Iterator
from io import BytesIO
from typing import Any

import pikepdf
import pypdfium2

from calcdoc.project.settings import Settings
from calcdoc.publish.attached import Carried
from calcdoc.publish.verify.paint import painted_over
from calcdoc.publish.verify.printed import other_inputs, ratio_digits, roundings, squeezed
from calcdoc.publish.verify.results import Json, number_in
from calcdoc.support.wording import printable, shortened

VERSION = "0.1.0"
NOT_COMPARED = (
    f"calcdoc {VERSION} kept no record of its pages. Their numbering, their status, the SHA-256 of the inputs and the "
    "printed results were compared with what is attached, and they were searched for content painted over them. Their "
    "other words, givens, intermediate values, figures and appendices were not compared."
)

# A sheet drew its title block and number, its text, its typeset boxes, and an appended page, in that order.
_DRAWN = re.compile(r"/Stamp0 /Stamp1 text(?P<boxes>(?: /Box\d+)*)(?: /Appended)?")
_START, _END, _UNIT = r"(?<![\d.])", r"(?!\.?\d)", r"[^\s\d]*(?: [^\s\d=]+)?"
_QUOTIENT = re.compile(rf"{_START}([\d.]+) (kip|kN|kip-ft|kN-m) ([\d.]+) \2 = (\d+\.\d+) [≤>] 1\.0")
_WORKED_OUT = ("compression", "tension", "flexure_x", "flexure_y", "shear_x", "shear_y")
_VERDICTS = {"fail": "NG", "incomplete": "INCOMPLETE", "advisory": "(?!OK)[A-Z]"}
_PASSES = "(?:OK|NO LOAD|NO CHECK|THEORY)"
_CSS_RULE = re.compile(r"(?<![^{}])([^{}]*)\{([^{}]*)\}")
_MOVES_WORDS = re.compile(
    r"(?<![\w-])(?:(?:display|visibility|content|position|float|order|direction|overflow|text-transform|font-variant"
    r"|letter-spacing|opacity|transform|columns?)[\w-]*\s*:|font(?:-size)?\s*:\s*0[a-z%]*\s*(?:[;!]|$))",
    re.IGNORECASE,
)


def findings(
    carried: Carried, texts: list[str], results: Json, settings: Settings | None, doubted: set[str]
) -> Iterator[str]:
    """Add to `doubted` each member whose attachments are not those printed. Refused inputs have no settings."""
    contents = carried.manifest.issue
    with pypdfium2.PdfDocument(carried.pdf) as document:
        parts = _parts(document)
        titles = {each["id"]: squeezed(f"{each['id']} · {each['section']}") for each in results["members"]}
        members = {id: parts.get(title) for id, title in titles.items()}
        # A vector image may cover words of its own.
        has_vectors = any(name.lower().endswith(".svg") for name in contents.images)
        without_images = {index for sheets in (parts.get("Summary"), *members.values()) for index in sheets or ()}
        for index, drawn in enumerate(_drawn(carried.pdf)):
            if not drawn:
                yield f"Sheet {index + 1} has content that calcdoc did not draw."
            elif "/Appended" in drawn[0] or (has_vectors and index not in without_images):
                continue
            elif fault := painted_over(document[index], skip=int(has_vectors)):
                yield f"Sheet {index + 1} {fault}."
    reworded = set(_reworded(carried))
    yield from _title_blocks(texts, settings.status if settings else None, is_firms=bool(reworded))
    for fault in other_inputs(carried, texts, may_be_left_out="body" in reworded):
        doubted.update(members)
        yield fault

    def on(sheets: range | None) -> str:
        return " ".join(texts[index] for index in sheets or range(len(texts)))

    summary = on(parts.get("Summary"))
    if (count := re.search(r"Summary (\d+) members?:", summary)) and int(count[1]) != len(results["members"]):
        doubted.update(members)
        yield f"The summary counts {count[1]} members, and the attached results have {len(results['members'])}."
    abridged = not settings or (contents.options.detail or settings.detail) == "governing"
    for member in results["members"]:
        sheets = members[member["id"]]
        if "body" in reworded:
            faults = list(_numbers(member, on(sheets), abridged and not sheets))
        else:
            faults = list(_member(member, on(sheets), summary, abridged and not sheets))
            if not sheets and not _is_named(member, summary):
                faults.append(f": no sheet has it with the attached section {shortened(member['section'])}")
        for fault in faults:
            doubted.add(member["id"])
            yield printable(f"{member['id']}{fault}.")


def _reworded(carried: Carried) -> Iterator[str]:
    """Yield "title block" or "body" for each part whose words a firm's templates or styles may have changed."""
    for name, key in carried.manifest.issue.inputs.items():
        if not name.endswith((".html", ".css")):
            continue
        source = carried.files[key].decode(errors="replace")
        if name.endswith(".html") or "{%" in source or "{{" in source:
            yield "body"
            continue
        for selectors, declarations in _CSS_RULE.findall(re.sub(r"(?s)/\*.*?(?:\*/|$)", "", source)):
            if _MOVES_WORDS.search(declarations):
                yield "title block" if all("#title-block" in each for each in selectors.split(",")) else "body"


def _is_named(member: Json, summary: str) -> bool:
    """For a member that has no bookmark. Letters from a machine's own fonts may not be read back as they were typed."""
    name = f"{member['id']}{member['section']}"
    return not name.isascii() or squeezed(name.replace(",", "")) in squeezed(summary.replace(",", ""))


def _parts(document: Any) -> dict[str, range]:
    """The sheets under each main bookmark."""
    marks = [(each.get_title(), each.get_dest()) for each in document.get_toc() if not each.level]
    starts = [(title, place.get_index()) for title, place in marks if place and place.get_index() is not None]
    ends = [*(index for _, index in starts[1:]), len(document)]
    parts: dict[str, range] = {}
    for (title, start), end in zip(starts, ends, strict=False):
        parts.setdefault(squeezed(title), range(start, min(end, len(document))))
    return parts


def _drawn(pdf: bytes) -> Iterator[re.Match[str] | None]:
    """Yield what each sheet draws, or None if that is not what the release drew."""
    with pikepdf.open(BytesIO(pdf)) as book:
        for page in book.pages:
            drawn = _DRAWN.fullmatch(" ".join(_pieces(_groups(page))))
            boxes = drawn["boxes"].split() if drawn else []
            is_whole = page.cropbox == page.mediabox
            yield drawn if is_whole and boxes == [f"/Box{number}" for number in range(len(boxes))] else None


def _groups(page: pikepdf.Page) -> list[Any]:
    """The page's operators, with a list for what lies between each q and its Q. A form goes by its name."""
    open_groups: list[list[Any]] = [[]]
    for instruction in pikepdf.parse_content_stream(page):
        if (operator := str(instruction.operator)) == "q":
            open_groups.append([])
            open_groups[-2].append(open_groups[-1])
        elif operator == "Q" and len(open_groups) > 1:
            open_groups.pop()
        else:
            open_groups[-1].append(" ".join(map(str, instruction.operands)) if operator == "Do" else operator)
    return open_groups[0]


def _pieces(group: list[Any]) -> Iterator[str]:
    pending = [group]
    while pending:
        match each := pending.pop():
            case ["cm", str(form)]:
                yield form
            case ["cm", list()]:
                yield "text"
            case list():
                pending += reversed(each)
            case _:
                yield "other"


def _title_blocks(texts: list[str], status: str | None, *, is_firms: bool) -> Iterator[str]:
    """Every sheet has the same title block, so a status that a firm has left out of it is on few."""
    letters = [squeezed(text).lower() for text in texts]
    words = squeezed(f"status{status}").lower()
    if is_firms:
        words = words.removeprefix("status")
        if 2 * sum(words in each for each in letters) <= len(texts) + 1:  # the cover may state it too
            status = None
    for number, text in enumerate(texts, 1):
        if not re.search(rf"Sheet {number} of {len(texts)}\b", text, re.IGNORECASE):
            yield f'Page {number} of the file is not marked "Sheet {number} of {len(texts)}".'
        if status and words not in letters[number - 1]:
            yield f'Sheet {number} does not have the status "{status}".'


def _member(member: Json, text: str, summary: str, row_only: bool) -> Iterator[str]:
    ratio, letters = _ratio(member["ratio"]), squeezed(text.replace(",", ""))
    if not re.search(rf"{ratio} {_verdict(member)}", summary):
        yield ": the summary does not print its attached ratio and verdict"
    checks = [each for each in member["checks"] if not row_only or each["id"] == member.get("governing")]
    for check in checks:
        demand, capacity = (_quantity(check.get(key)) for key in ("demand", "capacity"))
        verdict = "" if row_only else _verdict(check)
        if not re.search(rf"{demand} {capacity} {_ratio(check['ratio'])} {verdict}", text):
            yield f" {check['id']}: no row of its table prints the attached {_values(check)}"
        elif (load := str(check.get("combination") or "")).isascii() and squeezed(load.replace(",", "")) not in letters:
            yield f" {check['id']}: the attached combination {shortened(load)} is not printed"
        elif not row_only and check["id"] in _WORKED_OUT and not _is_worked_out(check, text):
            yield f" {check['id']}: no line arrives at the attached {_values(check, ('capacity',))}"
    for above, _, below, quotient in () if row_only else _QUOTIENT.findall(text):
        if not any(_is_its_quotient(check, above, below, quotient) for check in checks):
            yield f": the line {above} / {below} = {quotient} is not among its attached results"


def _numbers(member: Json, text: str, row_only: bool) -> Iterator[str]:
    """For a firm's own layout."""
    for check in member["checks"]:
        if row_only and check["id"] != member.get("governing"):
            continue
        values = {key: number_in(check.get(key)) for key in ("demand", "capacity", "ratio")}
        for key, value in values.items():
            if value is not None and not re.search((_ratio if key == "ratio" else _digits)(value) + _END, text):
                yield f" {check['id']}: the attached {_values(check, (key,))} is not printed"


def _is_worked_out(check: Json, text: str) -> bool:
    capacity = number_in(check.get("capacity"))
    return capacity is None or bool(re.search(rf"= {_digits(capacity)}{_END}", text))


def _is_its_quotient(check: Json, above: str, below: str, quotient: str) -> bool:
    """The terms may have more than four figures."""

    def fits(printed: str, key: str) -> bool:
        value = number_in(check.get(key))
        return value is not None and any(re.fullmatch(_digits(value, figures), printed) for figures in range(4, 13))

    return bool(re.fullmatch(_ratio(check["ratio"]), quotient)) and fits(above, "demand") and fits(below, "capacity")


def _digits(value: float, figures: int = 4) -> str:
    """Return the pattern of a number as it was printed."""
    forms = {re.escape(digits) + (r" × 10[^\s\d]+" if power else "") for digits, power in roundings(value, figures)}
    return f"{_START}(?:{'|'.join(forms)})"


def _quantity(entry: object) -> str:
    return "–" if (value := number_in(entry)) is None else _digits(value) + _UNIT


def _ratio(entry: object) -> str:
    if (ratio := number_in(entry)) is None:
        return "–"
    return _START + re.escape(ratio_digits(ratio))


def _verdict(result: Json) -> str:
    return _VERDICTS.get(str(result["status"]), _PASSES)


def _values(check: Json, keys: tuple[str, ...] = ("demand", "capacity", "ratio", "status")) -> str:
    shown = {key: check.get(key) if (value := number_in(check.get(key))) is None else f"{value:.4g}" for key in keys}
    return ", ".join(f"{key} {value}" for key, value in shown.items() if value is not None)
