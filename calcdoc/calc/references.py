"""References in full, so that a checker can open the page that a line comes from."""

import re

OWN_RULE = "calcdoc's own rule"
BY_ANALYSIS = "by analysis"
STATICS = "Statics"

_BARE_CLAUSE = re.compile(
    r"(Eq\.|Table|Fig\.|App\.|Appendix|Annex|Comm\.) |[A-N]-?(\d|1[0-3])(?![\dA-Z])|\d+\.\d+(?![\d.]* [a-z])"
)


def in_full(reference: str, standard: str) -> str:
    """Put the standard and its edition before a reference that is only a clause, an equation or a table."""
    return f"{standard} {reference}" if standard and _BARE_CLAUSE.match(reference) else reference
