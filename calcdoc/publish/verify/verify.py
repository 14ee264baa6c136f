"""Two of the three questions about a package: whether its results hold, and whether its pages are as issued."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Literal

import pikepdf
import pypdfium2

from calcdoc.calc.record.package import Cover, Look, Package
from calcdoc.design.check import check
from calcdoc.project.model import Project
from calcdoc.publish.attached import Carried, Issued
from calcdoc.publish.issue import issue
from calcdoc.publish.verify import first_release, pages, printed, results
from calcdoc.publish.verify.annotations import overlays
from calcdoc.publish.verify.record import Record, read_record
from calcdoc.publish.verify.results import Change
from calcdoc.render.pdf.fingerprints import made_with, source_digest
from calcdoc.sections.project_catalogue import Family
from calcdoc.support.errors import InputError, OutputError
from calcdoc.support.version import __version__
from calcdoc.support.wording import joined, printable, shortened
from calcdoc.units.display import number_text, ratio_text

ResultsAnswer = Literal["same", "corrected", "mismatch", "not compared"]
PagesAnswer = Literal["as issued", "partly compared", "mismatch", "not compared"]

_NOT_AS_PRINTED = "These differ from this version's, and what is attached is not what is printed:"
_BARE = Look(templates=(("firm.css", ""),))  # laid out as a firm's package is, with nothing of the firm's


@dataclass
class Verification:
    """The findings. Only `results` and `pages` are mismatches; `remarks` say what was not compared."""

    results: list[str] = field(default_factory=list)
    pages: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    not_recomputed: list[str] = field(default_factory=list)  # the ids of users' own calculations
    verdicts: dict[str, str] = field(default_factory=dict)  # as computed now, by member
    corrections: list[Change] = field(default_factory=list)
    new_checks: list[Change] = field(default_factory=list)
    no_longer_passing: list[str] = field(default_factory=list)  # members that were issued as passing
    results_answer: ResultsAnswer = "not compared"
    pages_answer: PagesAnswer = "not compared"

    @property
    def agrees(self) -> bool:
        return not (self.results or self.pages)


def verify(carried: Carried) -> Verification:
    found, record, issued = Verification(), read_record(carried), None
    refusals = []
    try:
        issued = carried.issued()
        _results(found, issued, record)
    except InputError as error:
        refusals = [f"What is attached cannot be computed: {problem.message}" for problem in error.problems]
    if not carried.pdf.rstrip(b"\0\t\n\f\r ").endswith(b"%%EOF"):
        found.pages.append("The file is cut short or has stray bytes at its end, so a signature may be lost.")
    try:
        _pages(found, carried, issued, record)
        _overlays(found, carried.pdf)
    except (pypdfium2.PdfiumError, pikepdf.PdfError, AttributeError, TypeError, ValueError, RecursionError):
        found.pages.append("They cannot be read.")  # a damaged file can fail anywhere
    if found.pages:
        found.pages_answer = "mismatch"
    elif found.pages_answer == "not compared":
        found.pages.append("They could not be compared.")
    changed = list(record.changed_attachments(carried)) if record else []
    attached = carried.results()
    if refusals and attached:
        found.results += results.contradictions(attached)
    is_sound = found.agrees and not changed
    if refusals and attached and is_sound and _is_of_another_version(carried.manifest.issue.version, record):
        # That version took them. No verdict is confirmed, so nothing is gained by provoking this.
        found.corrections, found.results_answer = results.refused(attached, tuple(refusals)), "corrected"
        found.no_longer_passing = _passing(attached)
    else:
        found.results += refusals
    if changed:
        _distrust(found, changed)
    if (found.corrections or found.new_checks) and is_later(carried.manifest.issue.version):
        found.remarks.append(
            f"It was built by calcdoc {printable(shortened(carried.manifest.issue.version))}, which is later than this "
            "one. A result may differ because that version corrected it; upgrade to tell."
        )
    return found


def is_later(version: str) -> bool:
    return _release(version) > _release(__version__)


def _is_of_another_version(version: str, record: Record | None) -> bool:
    """A package that has lost its record is not believed."""
    return version != __version__ and (bool(record) or version == first_release.VERSION)


def _passing(attached: results.Json) -> list[str]:
    return [member["id"] for member in attached["members"] if member["status"] == "pass"]


def _results(found: Verification, issued: Issued, record: Record | None) -> None:
    now = check(issued.project)
    computed, own = now.to_dict(), [member.result.id for member in issued.project.own]
    fixed = set(own)  # their results come from another attachment
    if not _is_of_another_version(issued.version, record):
        fixed = {member["id"] for side in (issued.results, computed) for member in side["members"]}
    compared = results.compare(issued.results, computed, fixed)
    found.results += compared.mismatches
    if issued.version == __version__ and record and record.made_with.get("calcdoc") == source_digest():
        found.results = list(results.disagreements(issued.results, computed))  # its words too
    found.corrections, found.new_checks = compared.corrections, compared.new_checks
    found.verdicts = {member.id: member.verdict for member in now.members}
    found.no_longer_passing = _no_longer_passing(issued, computed)
    found.results_answer = "mismatch" if found.results else "corrected" if found.corrections else "same"
    if own:
        found.not_recomputed = own
        found.remarks.append(f"Not recomputed, being their author's own Python: {printable(', '.join(own))}.")


def _no_longer_passing(issued: Issued, computed: results.Json) -> list[str]:
    """A member whose section was left to calcdoc is judged with the one that was issued, whatever is chosen now."""
    pairs = [(old, new) for old, new in results.paired(issued.results, computed) if old]
    sections = {new["id"]: old["section"] for old, new in pairs if new}
    as_issued = {member["id"]: member for member in computed["members"]}
    if any(member["section"] != sections.get(id, member["section"]) for id, member in as_issued.items()):
        with suppress(InputError):
            members = check(_with_sections(issued.project, sections)).to_dict()["members"]
            as_issued = {member["id"]: member for member in members}
    passing = {id for id, member in as_issued.items() if member["status"] == "pass"}
    return [old["id"] for old, new in pairs if old["status"] == "pass" and not (new and new["id"] in passing)]


def _with_sections(project: Project, names: dict[str, str]) -> Project:
    """Narrow each column's family to the section that is named for it."""
    columns = []
    for column in project.columns:
        if isinstance(family := column.section, Family):
            named = [section for section in family.sections if section.name == names.get(column.id)]
            column = column.model_copy(update={"section": Family.of(named[0].name, named) if named else family})
        columns.append(column)
    return project.model_copy(update={"columns": tuple(columns)})


def _release(version: str) -> tuple[int, ...]:
    return tuple(map(int, re.findall(r"\d{1,9}", version)[:3]))


def _distrust(found: Verification, changed: list[str]) -> None:
    """What differs from results that were edited, or comes of edited inputs, is no correction."""
    if not found.results:
        found.results += [*changed, *map(str, (*found.corrections, *found.new_checks))]
    found.corrections, found.new_checks, found.results_answer = [], [], "mismatch"


def _pages(found: Verification, carried: Carried, issued: Issued | None, record: Record | None) -> None:
    version = carried.manifest.issue.version
    if record:
        changed = list(record.changed_sheets(carried.pdf))
        found.pages_answer = "as issued"
        if issued and found.verdicts and version == __version__:
            changed = _lay_out_again(found, carried, issued, record, changed)
        found.pages += (finding for _, finding in changed)
        if version != __version__ and not changed and not any(record.changed_attachments(carried)):
            _hold_to_attachments(found, carried, issued)
    elif version != first_release.VERSION:
        found.pages.append("The record of its sheets is missing or damaged; ask for the PDF that calcdoc built.")
    elif attached := carried.results():
        texts, doubted = printed.sheet_texts(carried.pdf), set[str]()
        settings = issued.project.settings if issued else None
        found.pages += printed.false_version(version, texts)
        found.pages += first_release.findings(carried, texts, attached, settings, doubted)
        if any(each.member in doubted for each in (*found.corrections, *found.new_checks)):
            _distrust(found, [_NOT_AS_PRINTED])
        found.remarks.append(first_release.NOT_COMPARED)
        if carried.manifest.issue.images:
            found.remarks.append("Images, the seal among them, are not attached and were not compared.")
        found.pages_answer = "partly compared"


def _hold_to_attachments(found: Verification, carried: Carried, issued: Issued | None) -> None:
    """Find an edit whose author made the record anew, in pages that this version cannot lay out."""
    contents, texts = carried.manifest.issue, printed.sheet_texts(carried.pdf)
    is_known = not is_later(contents.version) and not any(name.endswith((".html", ".css")) for name in contents.inputs)
    is_whole = issued is not None and (contents.options.detail or issued.project.settings.detail) == "full"
    members = (carried.results() or {}).get("members", ())
    faults = [
        *printed.false_version(contents.version, texts),
        *printed.other_inputs(carried, texts, may_be_left_out=not is_known),
        *printed.absent_results(members, texts, every_check=is_known and is_whole),
    ]
    found.pages += faults
    if faults and (found.corrections or found.new_checks):
        _distrust(found, [_NOT_AS_PRINTED])


def _lay_out_again(
    found: Verification, carried: Carried, issued: Issued, record: Record, changed: list[tuple[int | None, str]]
) -> list[tuple[int | None, str]]:
    """Hold the pages to their inputs, since a record can be made anew. Return the changes that still stand."""
    from calcdoc.render import pdf  # an output format, with heavy libraries

    try:
        with pdf.workers_for(len(issued.project.columns)) as workers:
            package = issue(issued.project, issued.options, issued.previous)
            bare = _has_code(package.look)
            expected = pdf.render(_bare(package) if bare else package, workers)
    except (InputError, OutputError):
        found.remarks.append("The pages could not be laid out again here, and were compared only with their record.")
        return changed
    if bare:
        found.pages_answer = "partly compared"
    ids = [member.result.id for member in package.members]
    differences = list(
        pages.missing_results(carried.pdf, expected, ids) if bare else pages.differences(carried.pdf, expected)
    )
    if differences and (causes := list(_other_means(record, expected))):
        differences = list(pages.absent_numbers(carried.pdf, expected, _numbers(issued)))
        found.remarks.append(
            f"The pages could not be compared with a new layout, as this machine has {joined(causes)}. They were "
            "compared with their record, and searched for the results."
        )
    elif bare:
        found.remarks.append(
            "It was laid out with a firm's templates, which were not run. The pages were compared with their record, "
            "and each computed number and verdict was counted on them. Their other words, the status among them, were "
            "compared only with the record."
        )
    found.pages += differences
    # Some programs write a page's instructions in their own way when they save it.
    return [each for each in changed if not (each[0] and pages.unchanged_in_look(carried.pdf, expected, each[0]))]


def _bare(package: Package) -> Package:
    """Return what every firm's layout prints. In a brief package, that is each member at its shortest."""
    members = (replace(each, items=each.shorter[-1], shorter=()) if each.shorter else each for each in package.members)
    return replace(package, look=_BARE, cover=Cover("", "", ""), members=tuple(members))


def _has_code(look: Look) -> bool:
    """A firm's templates come from the file, so they are not run. A plain style sheet runs nothing."""
    return any(not name.endswith(".css") or "{{" in source or "{%" in source for name, source in look.templates)


def _other_means(record: Record, expected: bytes) -> Iterator[str]:
    for name, version in made_with().items():
        if (theirs := record.made_with.get(name, "none")) != version:
            other = f"{name} {version} in place of {printable(shortened(theirs))}"
            yield "another build of calcdoc" if name == "calcdoc" else other
    if pages.uses_other_fonts(expected):
        yield "its own fonts, if any, for letters that calcdoc's fonts lack"


def _numbers(issued: Issued) -> Iterator[str]:
    for each in (each for member in issued.results["members"] for each in member["checks"]):
        for key in ("demand", "capacity", "ratio"):
            if (value := results.number_in(each.get(key))) is not None:
                yield ratio_text(value) if key == "ratio" else number_text(value)


def _overlays(found: Verification, data: bytes) -> None:
    comments, hiding, links = overlays(data)
    found.pages += (f"Sheet {number} has a link that is drawn over it, and may hide words." for number in links)
    found.remarks += (f"A comment hides print on sheet {number}; read it with comments hidden." for number in hiding)
    if comments:
        found.remarks.append(f"Comments, stamps or signatures lie over the pages, and were not compared: {comments}.")
