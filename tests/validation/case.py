"""A published case: what is typed, and what the publication prints."""

import importlib
import pkgutil
from dataclasses import dataclass, field

from tests.support import printed

EXAMPLES = "AISC Design Examples v16.0"


@dataclass(frozen=True)
class Case:
    """`published` maps a name that `Page.value` reads to the printed figure, such as "35.7 ksi".

    `tolerances` holds the share allowed where the publication's own rounding exceeds 1%; `note` gives the reason.
    """

    source: str
    column: dict
    published: dict[str, str]
    settings: dict = field(default_factory=dict)
    tolerances: dict[str, float] = field(default_factory=dict)
    note: str = ""
    _rows: dict = field(default_factory=dict, init=False, repr=False, compare=False)

    @property
    def label(self):
        return ", ".join([self.source, *(self.settings[key] for key in ("code", "method") if key in self.settings)])

    def rows(self, units="US"):
        """(name, published text, published number, our number) for each figure. The tests and the page share them."""
        if units not in self._rows:
            self._rows[units] = list(self._worked(units))
        return self._rows[units]

    def _worked(self, units):
        page = printed(self.column, **{**self.settings, "units": units})
        for name, text in self.published.items():
            number, _, unit = text.partition(" ")
            yield name, text, float(number), page.value(name, unit)


def both_methods(source, column, lrfd, asd, *, asd_column=None, settings=None, **rest):
    """The LRFD and the ASD case of one example; `asd_column` holds the keys that differ."""
    return [
        Case(source, column, lrfd, {**(settings or {}), "method": "LRFD"}, **rest),
        Case(source, {**column, **(asd_column or {})}, asd, {**(settings or {}), "method": "ASD"}, **rest),
    ]


def groups():
    """The modules of `cases`. Each has a title and remarks in its docstring, and its CASES.

    One whose figures are not from a publication sets DERIVED. One may have TABLES, like those of `tables`.
    """
    package = importlib.import_module("tests.validation.cases")
    names = sorted(module.name for module in pkgutil.iter_modules(package.__path__))
    return [importlib.import_module(f"{package.__name__}.{name}") for name in names]
