"""The workbench's routes."""

import io
from contextlib import suppress
from functools import cache

from flask import Blueprint, Response, current_app, request, send_file

from calcdoc.apps.web import jobs, messages, opening, pictures
from calcdoc.apps.web.building import with_rows, with_set
from calcdoc.apps.web.difference import difference
from calcdoc.apps.web.disk import Conflict, Version
from calcdoc.apps.web.editing import document_of
from calcdoc.apps.web.form_schema import form_labels, form_tables
from calcdoc.apps.web.merging import merged
from calcdoc.apps.web.plain_words import plain_refusal
from calcdoc.apps.web.receiving import Json, current_workspace, received
from calcdoc.apps.web.sheet import sheet_page
from calcdoc.codes.design_code import DesignCode
from calcdoc.codes.foreign_keys import refused_keys
from calcdoc.codes.registry import editions
from calcdoc.inputs.restraint import TABULATED_ENDS
from calcdoc.project.labels import axis_words
from calcdoc.project.schema import project_schema, synonyms
from calcdoc.project.toml.inheritance import REPLACED_WHOLE
from calcdoc.support.errors import CalcdocError

blueprint = Blueprint("workbench", __name__)
FRAME_POLICY = "default-src 'none'; style-src 'unsafe-inline'; font-src 'self'; img-src data:; frame-ancestors 'self'"
_DOWNLOADS = {"pdf": "application/pdf", "html": "text/html", "toml": "application/toml"}


@blueprint.app_errorhandler(CalcdocError)
def _refused(error: CalcdocError) -> tuple[Json, int]:
    return {"error": str(error), "words": plain_refusal(error)}, 422


@blueprint.errorhandler(Conflict)
def _conflict(_: Conflict) -> tuple[Json, int]:
    return {"error": "The file has changed on disk.", "disk": _version(current_workspace().disk.read())}, 409


@blueprint.get("/")
def page() -> Response:
    return current_app.send_static_file("workbench/index.html")


@blueprint.get("/sheet")
def sheet() -> Response:
    """The frame that the page fills with one member's calculation. No script runs in it."""
    return Response(sheet_page(), headers={"Content-Security-Policy": FRAME_POLICY})


@blueprint.get("/schema.json")
def schema() -> Json:
    return _schema_for(tuple(editions()))


@cache
def _schema_for(_: tuple[str, ...]) -> Json:
    """The schema is slow to make, and depends only on which codes are registered."""
    return project_schema()


@cache
def _form_tables(editions: tuple[str, ...]) -> Json:
    return form_tables(_schema_for(editions))


@blueprint.get("/api/form")
def form() -> Json:
    """What the form needs beside the schema."""
    file, tables = current_workspace().disk.file, _form_tables(tuple(editions()))
    return {
        "tables": tables,
        "labels": form_labels(tables),
        "jobs": jobs.offered(),
        "file": file.name,
        "path": str(file.resolve()),
        "refused": {edition: refused_keys(code) for edition, code in editions().items()},
        "hints": {edition: _hints(code) for edition, code in editions().items()},
        "whole": sorted(REPLACED_WHOLE),
        "synonyms": synonyms(),
        "ends": {str(ends): pictures.end_condition(ends) for ends in TABULATED_ENDS},
    }


def _hints(code: DesignCode) -> Json:
    cases, hints = code.load_cases, code.hints
    return {
        "starter": hints.starter,
        "folds": hints.folds,
        "ownFolds": list(hints.own_folds.items()),
        "firstKeys": hints.first_keys,
        "axisWords": axis_words(code.notation.major),
        "cases": list(cases.kinds.items()),
        "lateral": cases.lateral,
        "several": [kind for kind in cases.kinds if cases.is_case(f"{kind}2")],
    }


def _version(version: Version) -> Json:
    return {"digest": version.digest, "text": version.text}


@blueprint.get("/api/file")
def file() -> Json:
    """The text is left out if the page has it."""
    version, changes = current_workspace().disk.read(), current_workspace().changes()
    return {"changes": changes} | ({} if request.args.get("known") == version.digest else {"disk": _version(version)})


@blueprint.post("/api/edit")
def edit() -> Json:
    sent, workspace = received(messages.Edit), current_workspace()
    workspace.make_way()
    text, editing, said = sent.text, tuple(sent.editing), ""
    match sent.change:
        case messages.SetTable(place=place, table=table):
            text = with_set(text, place, table)
        case messages.SetRows(place=(word, first), tables=tables):
            text = with_rows(text, word, first, tables)
        case messages.Copy(place=(word, index)):
            text = workspace.copy(text, word, index)
            editing = editing if word == "level" else (word, index + 1)
        case messages.Lightest(place=place):
            text, said = workspace.lightest(text, place)
        case messages.AddSchedule(name=name, data=data):
            editing = _next_column(text)
            text, said = opening.with_schedule(text, name, data)
        case messages.Open(files=files):
            editing = ("column", 0) if any(opening.is_project(each.name) for each in files) else _next_column(text)
            text, said = opening.with_files(text, {each.name: each.data for each in files}, workspace.disk)
        case messages.AddJob(job=job, answers=answers):
            text, editing = jobs.with_job(text, job, answers)
    view = workspace.view(text, editing, sent.shown, sent.diagrams, 0 if sent.hurry else None)
    return {"text": text, "said": said, "view": view}


@blueprint.post("/api/follow")
def follow() -> Json:
    sent = received(messages.Edit)
    return {"view": current_workspace().follow(sent.text, sent.editing, sent.shown, sent.diagrams)}


def _next_column(text: str) -> tuple[str, int]:
    return "column", len(columns) if isinstance(columns := document_of(text).get("column"), list) else 0


@blueprint.post("/api/save")
def save() -> Json:
    sent, disk = received(messages.Save), current_workspace().disk
    found, copy = disk.read(), ""
    if sent.keep == "disk":
        return {"disk": _version(found), "copy": disk.set_aside(found.encoded(sent.text), "browser")}
    if sent.keep == "mine" and found.data and found.digest == sent.digest:
        copy = disk.set_aside(found.data, "disk")
    return {"disk": _version(disk.save(sent.text, sent.digest)), "copy": copy}


@blueprint.post("/api/compare")
def compare() -> Json:
    sent = received(messages.Compare)
    both = merged(sent.base, sent.text, sent.disk)
    return {"mine": difference(sent.base, sent.text), "theirs": difference(sent.base, sent.disk), "both": both}


@blueprint.post("/api/sections")
def sections() -> Json:
    sent = received(messages.Search)
    return pictures.found_sections(sent.query, current_workspace().catalogue(sent.text), sent.units)


@blueprint.post("/api/sketch")
def sketch() -> Json:
    sent = received(messages.Search)
    with suppress(ValueError):
        return {"sketch": pictures.sketch(current_workspace().catalogue(sent.text).find(sent.query), sent.units)}
    return {"sketch": ""}


@blueprint.post("/api/download/<any(pdf, html, toml):kind>")
def download(kind: str) -> Response:
    workspace = current_workspace()
    data = io.BytesIO(workspace.download(received(messages.Draft).text, kind))
    return send_file(data, _DOWNLOADS[kind], as_attachment=True, download_name=f"project.{kind}")
