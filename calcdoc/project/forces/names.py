"""What the name of a load case tells, where the table does not."""

import re

from calcdoc.inputs.fields import squeezed
from calcdoc.inputs.loads.names import read_name

NUMBERED = re.compile(r"(\d{1,9})(?:[ :]+(.*))?")
_DIRECTION = r"(?:[xyz]?\d{0,2}|[xyz](?:pos|neg|dir))"
# Whole names, without spacing. S, SL and R are not here, as they are also used for earthquakes and roofs.
_CLEAR_NAMES = {
    "D": r"d|dl|dead|sdl|sidl|superdead|superimposeddead|selfweight",
    "L": r"l|ll|live|il|imposed",
    "Lr": r"lr|rooflive|liveroof",
    "S": r"snow",
    "R": r"rain",
    "W": rf"(?:w|wl|wind)(?:load)?{_DIRECTION}",
    "E": rf"(?:e|el|eq|eql|seismic|quake|earthquake|spec|spectrum|rs|rsa)(?:load)?{_DIRECTION}",
}
# A plus sign between two loads, and not that of a direction, as in EQ+X.
_SUM = re.compile(r"[a-z)] ?\+ ?(?![xyz](?![a-z]))[\d.,%( *]*[a-z]", re.IGNORECASE)
_COMBINED = re.compile(
    r"comb(?:o|ination|(?![a-z]))|(?<![a-z])(?:ULS|LRFD)(?![a-z])"
    r"|\d[.,]\d+ ?[*x]? ?\(? ?(?:DEAD|D[A-Z]{0,2}|SI?DL|SW|GK?)\d?\b"
    r"|^U?D(?:Stl[SD]?|Con)\d|\bgenerated\b.*\b(?:code|AISC|ASCE|IBC)\b",  # as the programs name those that they make
    re.IGNORECASE,
)
_FOR_SERVICE = re.compile(
    r"(?<![a-z])(?:SLS|ASD|serv|drift|defl|mass\b|(?:seismic|effective)[ _]?(?:weight|wt|mass))", re.IGNORECASE
)
# Looser than the clear names. They serve only to test the combinations, and no load is taken from them.
_GRAVITY_NAMES = {
    "D": r"(?:d|dl|sdl|sidl|sd|sw|gk?|dop|self(?:weight|wt)?|(?:super|superimposed)?dead[a-z]*)(?:loads?)?\d{0,2}",
    "L": r"(?:l|ll|il|qk|imposed|(?:floor|reducible)?live(?!roof)[a-z]*)(?:loads?)?\d{0,2}",
}
# Likewise, for a word or a beginning within a name such as "Wind N-S" or "EQX+e".
_LIKELY_NAMES = {
    "E": r"se?ism|quake|^[sq][xy]\d*$|\b(?:eq|elf[xy]?\b|spec(?!ial)|rs[axyz]|dyn[xyz]?\b|el?[xyz][pn]?\d*\b)",
    "W": r"wind(?!ow)|\bwl?(?:[xyz][pn]?\d*)?\b(?!/)",
    "S": r"snow|^sl?\d?$",
    "Lr": r"roof ?l(?:ive|l)?\d*\b|\b(?:live|ll) ?roof|^(?:rll|llr|lr) ?\d*$",
    "R": r"\brain",
}
_SPECTRUM = re.compile(r"spec(?!ial)|\b(?:rs|dyn)|respons", re.IGNORECASE)
_EQUIPMENT = re.compile(r"\beq(?:uip|p|t|pt)\w*")


def spellings(name: str) -> list[str]:
    """Return the names that a case is known by. STAAD's L/C has both a number and a title."""
    numbered = NUMBERED.fullmatch(name)
    return [each.casefold() for each in (name, *(numbered.groups() if numbered else ())) if each]


def clear_kind(name: str) -> str | None:
    if is_sum(name):  # without its sign, D+L would be DL
        return None
    title = squeezed(spellings(name)[-1])
    return next((kind for kind, names in _CLEAR_NAMES.items() if re.fullmatch(f"(?:{names})(?:loads?)?", title)), None)


def is_soil(name: str) -> bool:
    """H is not a clear name, as it is also used for horizontal loads."""
    return (
        re.fullmatch(r"(?:lateral)?(?:soil|earth)(?:pressure)?(?:loads?)?", squeezed(spellings(name)[-1])) is not None
    )


def is_sum(name: str) -> bool:
    return _SUM.search(spellings(name)[-1]) is not None


def is_for_service(case: str) -> bool:
    """Whether a case is kept for drift or the like, so that no combination for strength needs it. Snow drifts."""
    return _FOR_SERVICE.search(case) is not None and "snow" not in case.casefold()


def likely_kind(name: str) -> str:
    """Return the kind of load that a case's name suggests, or nothing."""
    title = _EQUIPMENT.sub("", spellings(name)[-1].replace("_", " "))
    gravity = (kind for kind, names in _GRAVITY_NAMES.items() if re.fullmatch(names, squeezed(title)))
    likely = (kind for kind, words in _LIKELY_NAMES.items() if re.search(words, title))
    return clear_kind(name) or ("" if is_sum(name) else next(gravity, "")) or next(likely, "")


def is_spectrum(name: str) -> bool:
    return likely_kind(name) == "E" and _SPECTRUM.search(name) is not None


def is_combined(name: str) -> bool:
    return bool(_COMBINED.search(name) or (is_sum(name) and read_name(name).level == "strength"))
