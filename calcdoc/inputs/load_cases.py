"""The kinds of load that a design code knows, and the names of their cases."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache

_FURTHER = r"\d{0,2}(?:_[A-Za-z0-9]{1,12})?"  # what follows the kind in the name of a further case


@dataclass(frozen=True, eq=False)
class LoadCases:
    kinds: Mapping[str, str]  # each kind's symbol, such as "D", and its name, such as "dead"
    permanent: str  # the kind that acts in every combination
    lateral: tuple[str, ...] = ()  # the kinds that reverse, and whose cases act one at a time
    floor_live: str = ""  # the kinds that a load standard may reduce
    roof_live: str = ""
    names: str = ""  # a pattern for every case's name, where a kind may have several; each begins with its kind
    other_names: Mapping[str, str] = field(default_factory=dict)  # such as "DL", which is read as "D"
    # Beginnings of cases' names that are kept as typed, and that a listed combination may use for the kind's symbol.
    alike: Mapping[str, str] = field(default_factory=dict)

    @property
    def pattern(self) -> str:
        return self.names or f"(?:{'|'.join(sorted(self.kinds, key=len, reverse=True))})"

    @property
    def typed_pattern(self) -> str:
        """A pattern for the other names too."""
        others = f"(?:{'|'.join(self.other_names)}){_FURTHER}|" if self.other_names else ""
        return f"(?:{others}{self.pattern})" if others else self.pattern

    def usual(self, typed: str) -> str:
        """Return the usual name of a case, such as "D_wall" for "DL_wall". Any other text is unchanged."""
        for other, kind in self.other_names.items():
            if found := re.fullmatch(f"{other}({_FURTHER})", typed):
                return kind + found[1]
        return typed

    def are_alike(self, one: str, other: str) -> bool:
        """Return whether two names, such as "EQx" and "Ex", may stand for one case."""

        def plain(case: str) -> str:
            return next((kind + case[len(each) :] for each, kind in self.alike.items() if case.startswith(each)), case)

        return plain(one) == plain(other)

    def is_case(self, name: str) -> bool:
        return re.fullmatch(self.pattern, name) is not None

    @lru_cache(maxsize=1024)  # noqa: B019 - there is one of these for each design code
    def kind_of(self, case: str) -> str:
        if case in self.kinds:
            return case
        return max((kind for kind in self.kinds if case.startswith(kind)), key=len)

    def is_lateral(self, case: str) -> bool:
        return self.kind_of(case) in self.lateral

    def is_imposed(self, case: str) -> bool:
        """Return whether any part of it may be absent: it is neither dead load, wind nor earthquake."""
        return self.kind_of(case) not in (self.permanent, *self.lateral)

    def word_for(self, case: str) -> str:
        """Return the name of the case's kind, such as "wind"."""
        return self.kinds[self.kind_of(case)]

    def read(self, typed: str) -> str:
        """Return the name of a case. A `ValueError` says why it is none."""
        if self.is_case(usual := self.usual(typed)):
            return usual
        for case, word in self.kinds.items():
            if typed.strip().lower() in (case.lower(), f"{case.lower()}l", word):
                raise ValueError(f'unknown load case; did you mean "{case}"?')
        covered = ", ".join(self.kinds)
        if self.names and self.lateral:
            words = " and ".join(self.kinds[kind] for kind in self.lateral)
            covered += f", and more of {words} named like {self.lateral[0]}2 or {self.lateral[-1]}_north"
        if self.is_case(f"{self.permanent}_cladding"):
            covered += f", and more of {self.kinds[self.permanent]} load named like {self.permanent}_cladding"
        raise ValueError(
            f"this load case is not covered, only {covered}; combine other loads yourself and give them as factored"
        )
