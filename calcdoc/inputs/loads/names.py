"""The one reader of a combination's name, such as "1.5(DL+EQX)". What it does not understand stays unknown."""

import re
from functools import lru_cache
from typing import NamedTuple

from calcdoc.inputs.loads.makeup import KINDS, Level, Makeup

_WAY = r"(?:loads?)?(?:[xyz]{1,2}|ns|ew)?(?:p|n|pos|neg|dir)?"
_OTHER = "other"  # a load of no kind of ours, such as a crane's, which is neither wind nor earthquake
_GRAVITY = "gravity"
# SL is left out, as some offices write it for snow and others for earthquake. EP may be earth pressure.
_WORDS = {
    "D": r"(?:d|dl|sd|sdl|sidl|sw|gk?|dead|superdead|selfweight|selfwt)(?:loads?)?",
    "L": r"(?:l|ll|il|qk|live|imposed)(?:loads?)?",
    "Lr": r"(?:lr|llr|rll|rooflive|liveroof)(?:loads?)?",
    "S": r"(?:s|snow)(?:loads?)?",
    "R": r"(?:r|rain)(?:loads?)?",
    "H": r"(?:h|soil|earth)(?:loads?)?",
    "W": rf"(?:w|wl|wind){_WAY}",
    "E": rf"(?!e[pn](?![a-z]))(?:e|e[lqhvm]|eql|emh|qe|rsa?|spec|spectrum|seis|seismic|quake|earthquake){_WAY}",
    _OTHER: r"f|t|tl|temp|temperature|cl|crane|ice|di|n[dl]?[xy]|notional",
    _GRAVITY: r"gravity",
}
_LOAD = re.compile("|".join(rf"(?P<{kind}>(?:{words})\d*)" for kind, words in _WORDS.items()))
_ON_EARTHQUAKE = re.compile(r"ω[0o]?|omega[0o]?|overstrength|(?<![a-z])em(?=h?[xyz]?(?![a-z]))")
_SERVICE = re.compile(
    r"(?<![a-z])(?:sls|els|sle|gzg|asd|wsm|serv[a-z]*|(?<!snow )drift|defl[a-z]*|un-?factored|working|allowable"
    r"|u?dstld(?=\d))(?![a-z])"
)
# The clause and the equations of allowable stress design, and the weight that an earthquake shakes.
_CITES_SERVICE = re.compile(r"(?<![\d.])(?:2\.4\.\d|16-(?:[89]|1\d|2[0-2]))(?![.\d])|^seismic (?:weight|wt|mass)")
_STRENGTH = re.compile(r"(?<![a-z])(?:uls|elu|lrfd|lsm|ult|ultimate|strength|factored)(?![a-z])")
_EARTHQUAKE = re.compile(r"se?ism|quake|^(?:eq(?![unpt])|spec(?!i)|rs[axyz]|dyn[xyz])")  # within a longer word
# These name a load that does not act.
_DENIAL = re.compile(
    r"(?<![a-z])(?:(?:no|non|not|without|w/o|except|excl[a-z.]*)[ -]+[^\W\d]+|seismic (?:weight|wt|mass))"
)
_DIRECTION = re.compile(
    r"(?<=[a-z])[ (]+(?:n-s|s-n|e-w|w-e)(?![a-z])\)?|[-+±]?(?<![a-z])[xyz](?![a-z])"
    r"|(?<![a-z])(?:north|south|east|west|left|right|up|down|uplift|pos|neg|dir)(?![a-z])"
)
# What only labels a combination: "LC3:", "Eq. 16-2", "2.3.1", "max".
_ASIDE = re.compile(
    r"(?<![a-z])eqn?\. ?\d+(?:[.-]\d+)*[a-z]?(?![.\da-z])|(?<=wind )(?:from )?e$"
    r"|^\d+[.:)]?\s+(?![*/(\s])|^[a-z]{0,4}[ -]?\d+[a-z]?\s*:|^[cu]\d+(?![.\d])|\d+(?:\.\d+){2,}"
    r"|(?<![a-z])asce ?7(?:-\d\d)?(?![.\d])"
    r"|(?<![a-z])(?:eqn?\.?|ibc|asce|nscp) ?\d+(?:\.\d+)?-\d+[a-z]?(?![.\da-z])"
    r"|(?<![a-z])(?:comb(?:o|ination)?|(?:load )?case|lc|uls|sls|lrfd|asd)[\s:#-]*\d+(?![.\d])(?:[a-z]$)?"
    r"|(?<![a-z])(?:comb(?:o|ination)?|case|lc|loads?|max|min|only|with)(?![a-z])"
)
_SYMBOL = re.compile(r"(?<![a-z])(?:sds|rho|f[12]|or)(?![a-z])|[ρ±]|\+/?-")  # it leaves the factors unknown
_TOKEN = re.compile(r"\d*\.\d+%?|\d+%?|[^\W\d_]+(?:\d+(?![.\d]|[a-z]))?|[-+/()]")
_SIGNS = str.maketrans("−–—[]{}×·", "---()()**")
_LONGEST = 400
_LEAST_FACTORED = 1.2  # on a gravity load; the vertical seismic effect raises a service factor above 1
_SEISMIC_AT_SERVICE = (0.7, 0.525, 0.53, 0.714)


class _Term(NamedTuple):
    factor: float
    word: str
    kind: str | None


def kind_of_word(word: str) -> str | None:
    """Return the kind of load that one word stands for, such as "E" for "EQX"."""
    kind = _meaning(word.casefold())
    return kind if kind in KINDS else None


@lru_cache(maxsize=4096)
def read_name(name: str) -> Makeup:
    """Return what a name shows. A kind of load is absent only if every word is understood."""
    if len(name) > _LONGEST or re.fullmatch(r"\s*[dlsrhgft]\d+\s*", name, re.IGNORECASE):  # "S1" only numbers it
        return Makeup()
    makeup, terms = _read(name, is_formula=bool(re.search(r"\w ?[-+−±] ?\w", name)))
    if len(terms) == 1 and abs(terms[0].factor) == 1:  # "Wind" names a combination by its leading load only
        kinds = {kind: has for kind, has in makeup.kinds.items() if has or kind in ("W", "E")}
        return makeup._replace(factors={}, kinds=kinds)
    return makeup


@lru_cache(maxsize=4096)
def read_of(text: str) -> Makeup:
    """Return the makeup that the key `of` states. A `ValueError` says why it states none."""
    advice = f'write a sum of the loads {", ".join(KINDS)} with their factors, like "0.9D + E"'
    if len(text) > _LONGEST:
        raise ValueError(f"is too long; {advice}")
    makeup, terms = _read(text, is_formula=True)
    if strange := [term.word for term in terms if not term.kind]:
        raise ValueError(f'"{strange[0].upper()}" is not a known kind of load; {advice}')
    is_broken = text.count("(") != text.count(")") or re.search(r"[-+*/]\s*(?:$|\))|\+\s*\+", text)
    if is_broken or makeup.has("E") is None:
        raise ValueError(f"is not a sum of loads; {advice}")
    return makeup._replace(source="typed")


def checked_of(text: str) -> str:
    """Return the text of the key `of`, once it is known to be readable."""
    if text:
        read_of(text)
    return text


def _read(text: str, is_formula: bool) -> tuple[Makeup, list[_Term]]:
    text = re.sub(r"(?<=\d),(?=\d)", ".", text.casefold().translate(_SIGNS))
    if is_formula:  # a further case, such as D_wall, is of the kind that it begins with
        text = re.sub(r"(?<=[a-z\d])_([a-z\d]+)(?![a-z\d.])", _suffix, text)
    text = " ".join(text.replace("_", " ").split())
    level: Level | None = None
    if _SERVICE.search(text) or _CITES_SERVICE.search(text):
        level = "service"
    elif _STRENGTH.search(text):
        level = "strength"
    text, denials = _DENIAL.subn(" ", text)
    has_overstrength = bool(_ON_EARTHQUAKE.search(text))
    text = re.sub(r"(?<![a-z])(roof|super|self|live) (?=live|dead|weight|roof)", r"\1", text)
    text = re.sub(r"(?<=[\d)]) ?x ?(?=[a-z(])|(?<=[a-z)]) x (?=\d)", "*", text)
    text = re.sub(r"(?<=[a-z]) ?\((\d*\.\d+)\)", r"*\1", text).replace(" and ", "+")
    if re.search(r"(?<![a-z])gk?(?![a-z])", text):  # beside a permanent G, Q is the variable load
        text = re.sub(r"(?<![a-z])q(?![a-z])", "qk", text)
    text = _STRENGTH.sub(" ", _SERVICE.sub(" ", _ASIDE.sub(" ", text)))
    text, directions = _DIRECTION.subn(" ", text)
    lacks_a_load = re.search(r"[-+] *[\d.]+[ *]*(?:$|[-+)])", text)
    text, symbols = _SYMBOL.subn("+", _ON_EARTHQUAKE.sub(lambda found: "e" if found[0] == "em" else "+e+", text))
    terms = [term for term in _terms(_TOKEN.findall(text)) if term.factor]
    present = {term.kind for term in terms}
    # A direction or a last sign with no wind or earthquake belongs to some load that was not understood.
    is_loose = (directions or re.search(r"[-+] *$", text)) and present.isdisjoint(("W", "E"))
    kinds = {kind: True for kind in KINDS if kind in present}
    factors: dict[str, float] = {}
    if terms and not (None in present or denials or lacks_a_load or is_loose):
        kinds = dict.fromkeys(("W", "E") if _GRAVITY in present else KINDS, False) | kinds
        if not (symbols or has_overstrength or _GRAVITY in present):
            for term in terms:
                case = term.word.upper().replace("LR", "Lr")
                factors[case] = round(factors.get(case, 0.0) + term.factor, 9)
    level = level or _level(terms, is_whole=bool(factors))
    return Makeup(factors, kinds, level, has_overstrength or None, "name" if kinds or level else None), terms


def _suffix(found: re.Match[str]) -> str:
    return found[0] if len(found[1]) > 1 and _meaning(found[1]) in ("W", "E") else ""


def _meaning(word: str) -> str | None:
    if found := _LOAD.fullmatch(word):
        return found.lastgroup
    return "E" if _EARTHQUAKE.search(word) else None


def _terms(tokens: list[str]) -> list[_Term]:
    """Multiply out the brackets. A number belongs to the load that follows it, or else to the one before it."""
    terms: list[_Term] = []
    brackets = [(1.0, 0)]  # the factor on each open bracket, and the index of its first term
    factor, last = 1.0, None  # `last` is where the load or bracket that has just ended begins
    for before, token, after in zip(["", *tokens], tokens, [*tokens[1:], ""], strict=False):
        if token in ("+", "-"):
            factor, last = -1.0 if token == "-" else 1.0, None
        elif token == "(":
            brackets.append((brackets[-1][0] * factor, len(terms)))
            factor, last = 1.0, None
        elif token == ")":
            factor, last = 1.0, brackets.pop()[1] if len(brackets) > 1 else None
        elif token[0] in "0123456789.":
            number = float(token.rstrip("%")) / (100 if token.endswith("%") else 1)
            number = 1 / number if before == "/" and number else number
            if last is None or (before != "/" and (after == "(" or after[:1].isalpha())):
                factor *= number
            elif number and not token.isdigit():  # a whole number only counts, as in "Seismic 3"
                terms[last:] = [term._replace(factor=term.factor * number) for term in terms[last:]]
        elif token != "/":
            terms.append(_Term(brackets[-1][0] * factor, token, _meaning(token)))
            factor, last = 1.0, len(terms) - 1
    return terms


def _level(terms: list[_Term], is_whole: bool) -> Level | None:
    """Tell the level by the factors. `is_whole` says that every load and factor is known."""
    gravity = [abs(term.factor) for term in terms if term.kind not in ("W", "E", None)]
    lateral = [abs(term.factor) for term in terms if term.kind in ("W", "E")]
    dead = [term.factor for term in terms if term.kind == "D"]
    if not gravity:
        return None
    if any(term.kind == "E" and round(abs(term.factor), 3) in _SEISMIC_AT_SERVICE for term in terms) and (
        max(gravity) < _LEAST_FACTORED or max(gravity) not in (1.2, 1.5)
    ):
        return "service"
    if max(gravity) >= _LEAST_FACTORED:
        return "strength"
    if not is_whole:
        return None
    if max(lateral, default=0.0) >= 1 and dead and max(dead) < 1:  # against uplift
        return "strength" if max(dead) == 0.9 else None
    return "service" if max(lateral, default=0.0) <= 1 and (max(gravity) <= 1 or lateral) else None
