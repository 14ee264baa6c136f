"""WeasyPrint in a process of its own, so that it loads on a second core while the job is calculated.

Loading it takes as long as all the rest of a one-column package. Only a fork starts soon enough to help.
"""

import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from types import SimpleNamespace
from typing import Any, BinaryIO
from weakref import WeakValueDictionary

from calcdoc.render.pdf import engine
from calcdoc.support.errors import OutputError
from calcdoc.support.forking import fork, processes_allowed


@dataclass
class _Document:
    """What the layout reads of a document. The document stays in the other process for as long as this lives."""

    key: int
    pages: list[SimpleNamespace]


class EngineProcess:
    """It answers as an `Engine` does."""

    def __init__(self, requests: BinaryIO, replies: BinaryIO) -> None:
        self._requests, self._replies = requests, replies
        self._documents = WeakValueDictionary[int, _Document]()
        self.missing: set[str] = set()

    def lay_out(self, html: str) -> Any:
        document = self._ask("lay_out", html)
        self._documents[document.key] = document
        return document

    def write(self, documents: list[Any]) -> bytes:
        return self._ask("write", [document.key for document in documents])

    def _ask(self, request: str, argument: object = None) -> Any:
        try:
            pickle.dump((request, argument, list(self._documents)), self._requests)
            self._requests.flush()
            answer, missing = pickle.load(self._replies)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            raise OutputError(engine.STOPPED) from error
        if isinstance(answer, Exception):
            raise answer
        self.missing |= missing
        return answer


_process: EngineProcess | None = None


def start() -> None:
    """Start the process, if that can help. It ends with this one, when its pipe closes."""
    global _process
    if _process or "weasyprint" in sys.modules:
        return
    if processes_allowed() < 2:
        return
    requests, replies = os.pipe(), os.pipe()

    def serve() -> None:
        os.close(requests[1])
        os.close(replies[0])
        _serve(os.fdopen(requests[0], "rb"), os.fdopen(replies[1], "wb"))

    child = fork(serve)
    os.close(requests[0])
    os.close(replies[1])
    if child:
        _process = EngineProcess(os.fdopen(requests[1], "wb"), os.fdopen(replies[0], "rb"))
    else:
        os.close(requests[1])
        os.close(replies[0])


def engine_for(stylesheet: str) -> engine.Engine | EngineProcess:
    if not _process:
        return engine.kept_for(stylesheet)
    _process.missing = set()
    _process._ask("load", stylesheet)
    return _process


def pango_version() -> str:
    return _process._ask("pango_version") if _process else engine.pango_version()


def _serve(requests: BinaryIO, replies: BinaryIO) -> None:
    with suppress(Exception):  # the first request meets it again, and reports it
        engine.load_libraries()
    documents: dict[int, Any] = {}
    engines: list[engine.Engine] = []
    keys = count()

    def lay_out(html: str) -> _Document:
        documents[key := next(keys)] = document = engines[-1].lay_out(html)
        return _Document(key, list(map(_plain, document.pages)))

    answers: dict[str, Callable[[Any], object]] = {
        "load": lambda stylesheet: engines.append(engine.kept_for(stylesheet)),
        "lay_out": lay_out,
        "write": lambda keys: engines[-1].write([documents[key] for key in keys]),
        "pango_version": lambda _: engine.pango_version(),
    }
    try:
        while True:
            request, argument, alive = pickle.load(requests)
            for key in documents.keys() - alive:
                del documents[key]
            try:
                answer = answers[request](argument)
            except Exception as error:
                answer = error
            pickle.dump((answer, engines[-1].missing if engines else set()), replies)
            replies.flush()
    finally:
        for each in engines:
            each.close()


def _plain(page: Any) -> SimpleNamespace:
    links = [(kind, target, area, None) for kind, target, area, _ in page.links]
    return SimpleNamespace(anchors=page.anchors, bookmarks=page.bookmarks, links=links)
