"""The preview of the cover, from the templates that print it."""

import re
from dataclasses import replace
from typing import Any, Literal, NamedTuple

from pydantic import ValidationError

from calcdoc.apps.web.checker import Checked
from calcdoc.apps.web.editing import table_at
from calcdoc.calc.record.package import Cover, Look, Package
from calcdoc.project.files.folder import Folder
from calcdoc.project.issue import Issue
from calcdoc.publish.cover import cover
from calcdoc.render.firm.copies import brought_up_to_date
from calcdoc.render.html import Screen
from calcdoc.render.templating import rendered
from calcdoc.support.errors import CalcdocError

_PRINT_FONT = re.compile(r'url\("font:([\w-]+)"\)')


class CoverKeys(NamedTuple):
    issue: Issue
    paper: Literal["letter", "A4"]

    def package(self, front: Cover) -> Package:
        """Return a package that has only this cover."""
        templates = tuple((name, brought_up_to_date(name, source) or source) for name, source in self.issue.templates)
        look = Look(self.issue.colour, self.issue.accent_colour, templates)
        return Package(front, (), (), "US", self.paper, look=look)


def cover_keys(document: dict[str, Any], checked: Checked, folder: Folder) -> CoverKeys:
    """These can be read whatever is wrong with the members."""
    typed = table_at(document, ("project",)) or {}
    keys = {key: value for key, value in typed.items() if key in Issue.model_fields or key in Issue.spellings}
    try:
        issue = Issue.model_validate(keys, context={"folder": folder})
    except ValidationError:
        raise CalcdocError("Correct the errors on the cover first.") from None
    projects = (each.outcome.project for each in checked.members)
    return CoverKeys(issue, next((each.settings.paper for each in projects if each), "letter"))


def cover_sheet(keys: CoverKeys, checked: Checked) -> str:
    from calcdoc.render.pdf.geometry import PAGES  # an output format, with heavy libraries

    outcomes = [each.outcome for each in checked.members]
    front = cover(keys.issue, [each.result for each in outcomes if each.result])
    if not (outcomes and all(each.result for each in outcomes)):
        front = replace(front, seal=None, notice=front.notice or "Not sealed: not every member has been checked.")
    medium = Screen()
    medium.paged = True
    html = rendered(keys.package(front), "web/cover.html", medium=medium, page=PAGES[keys.paper])
    return _PRINT_FONT.sub(r'url("/fonts/\1.woff2")', html)
