"""The three answers about a package, in words: its signatures, its results and its pages."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcdoc.calc.record.results import tally
from calcdoc.publish.attached import Carried
from calcdoc.publish.signing.certificates import Source
from calcdoc.publish.signing.signatures import Signature, read_signatures
from calcdoc.publish.verify.verify import Verification, is_later, verify
from calcdoc.support.version import __version__
from calcdoc.support.wording import printable, shortened

RESULTS = {
    "same": "agree with the attached inputs",
    "corrected": "some DIFFER in this version",
    "mismatch": "MISMATCH",
    "not compared": "could not be compared",
}
PAGES = {
    "as issued": "as issued",
    "partly compared": "no change found, in what could be compared",
    "mismatch": "MISMATCH",
    "not compared": "could not be compared",
}


@dataclass(frozen=True)
class Report:
    found: Verification
    signatures: list[Signature]
    version: str  # of the calcdoc that built the package
    wants_trust: bool  # certificates were given, to which the signatures must lead

    @property
    def signatures_answer(self) -> str:
        if not self.signatures:
            return "none"
        if not all(each.holds for each in self.signatures):
            return "broken"
        return "trusted" if all(each.trusted for each in self.signatures) else "intact"

    @property
    def lacks_trust(self) -> bool:
        return self.wants_trust and self.signatures_answer != "trusted"

    @property
    def verified(self) -> bool:
        return self.found.agrees and self.signatures_answer != "broken" and not self.lacks_trust

    @property
    def conclusion(self) -> str:
        if not self.verified:
            return "NOT VERIFIED"
        found = self.found
        gaps = {"recomputed": found.not_recomputed, "compared": found.pages_answer == "partly compared"}
        gap = " or ".join(word for word, applies in gaps.items() if applies)
        line = "VERIFIED"
        if found.corrections:
            line += ", with differences" if is_later(self.version) else ", with corrections"
        line += f", but for what was not {gap}" * bool(gap)
        if found.no_longer_passing:
            line += f". Issued as passing, and NO LONGER PASSING: {printable(', '.join(found.no_longer_passing))}"
        return line

    @property
    def other_version(self) -> str:
        built = f"Built by calcdoc {printable(shortened(self.version))}; this is {__version__}."
        return "" if self.version == __version__ else built

    @property
    def tally(self) -> str:
        return tally(self.found.verdicts.values())

    def signature_lines(self, untrusted: str) -> Iterator[str]:
        """`untrusted` says why a signature is not trusted. A line about the signature above it is indented."""
        for each in self.signatures:
            trust = "trusted" if each.trusted else f"not trusted ({untrusted})"
            state = f"{'intact' if each.intact else 'BROKEN'}; {trust}; changed since: {each.changed_since}"
            yield f"Signature of {printable(each.signer)}, {each.time or 'undated'}: {state}"
            if each.forbidden_change:
                yield "  This signature locks or certifies the file, and FORBIDS the change that was made since."
            if stamp := each.time_stamp:
                state = f"{'intact' if stamp.intact else 'BROKEN'}; {'trusted' if stamp.trusted else 'not trusted'}"
                yield f"  Time stamp of {stamp.authority}, {stamp.time}: {state}"

    def result_lists(self) -> Iterator[list[str]]:
        """Yield the mismatches, the corrections, their reasons, and the new checks."""
        found = self.found
        yield found.results
        word = "Differs" if is_later(self.version) else "Corrected"
        yield [f"{word}: {each}" for each in found.corrections]
        reasons = dict.fromkeys(reason for each in found.corrections for reason in each.reasons)
        yield [f"Reason: {reason}" for reason in reasons]
        worst_first = sorted(found.new_checks, key=lambda each: (each.new or {}).get("status") == "pass")
        yield [f"New check: {each}" for each in worst_first]


def report(carried: Carried, trust: Sequence[Source] = ()) -> Report:
    signatures = read_signatures(carried.pdf, trust)
    return Report(verify(carried), signatures, carried.manifest.issue.version, bool(trust))
