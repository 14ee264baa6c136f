"""Which of a firm's templates can be used for a package. Each is tried, and what it prints is compared with ours."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from calcdoc.calc.record.package import Cover, Package
from calcdoc.render.assets import TEMPLATES
from calcdoc.render.firm import Warn
from calcdoc.render.firm.copies import brought_up_to_date, has_code, original
from calcdoc.render.firm.proof import ids, printed
from calcdoc.render.medium import plain
from calcdoc.render.templating import BLOCKS, Entry, TemplateFault, contents, environment
from calcdoc.support.wording import either

Prover = Callable[[Package, Sequence[Entry]], str]  # one output's templates, run with a `Proof` and these contents

_TITLE_BLOCK = ("title-block", "sheet-number")  # the ids by which every sheet is laid out


def with_usable_templates(package: Package, prover: Prover, warn: Warn) -> tuple[Package, list[Entry]]:
    """Return the package with the templates to use, and the contents of what they print.

    A copy is tried with today's changes, then as it stands. If it fails or leaves something out, ours takes its place.
    What a firm wrote itself may leave things out, with a warning.
    """
    typed, entries = dict(package.look.templates), contents(package)
    if not typed:
        return package, entries
    versions = {name: _versions(name, source) for name, source in typed.items()}
    if all(name.endswith(".css") and not has_code(source) for name, source in typed.items()):
        return _with(package, {name: sources[0] for name, sources in versions.items()}), entries

    trial, first_faults = _Trial(package, prover), dict[str, str]()
    while True:
        chosen = {name: sources[0] for name, sources in versions.items() if sources}
        try:
            proof = trial.run(chosen)
        except TemplateFault as error:
            name = error.name if error.name in chosen else trial.first_to_fail(chosen)
            fault = _at_line(chosen[name], typed[name], error.line if name == error.name else 0) + error.reason
        else:
            if not trial.left_out(proof):
                break
            name, proof = trial.first_to_leave_out(chosen)
            fault = f"it leaves out {trial.left_out(proof)}"
            if not (original(name, typed[name]) or trial.lacks_title_block(proof)):
                warn(f"The template {name} is used, but {fault}. Compare it with calcdoc's own.")
                trial.allow(proof)
                continue
        first_faults.setdefault(name, fault)
        del versions[name][0]
        if not versions[name]:
            warn(f"The template {name} cannot be used ({first_faults[name]}), so calcdoc's own is. Mend or remove it.")

    package = _with(package, chosen)
    if BLOCKS in chosen:
        _warn_of_unknown_blocks(package, warn)
    return package, _listed(entries, ids(proof))


def _versions(name: str, source: str) -> list[str]:
    merged = None if name == BLOCKS else brought_up_to_date(name, source)
    return [merged, source] if merged else [source]


def _with(package: Package, templates: Mapping[str, str]) -> Package:
    """It is laid out as a firm's package even if no template is left, since `verify` expects that of its project."""
    return replace(package, look=replace(package.look, templates=tuple({"firm.css": "", **templates}.items())))


def _listed(entries: Iterable[Entry], present: set[str]) -> list[Entry]:
    return [entry._replace(parts=_listed(entry.parts, present)) for entry in entries if entry.anchor in present]


def _at_line(tried: str, typed: str, line: int) -> str:
    """Say where the firm's own file has this line of the version that was tried, if it has."""
    if tried != typed and line:
        with suppress(IndexError, ValueError):
            number = typed.split("\n").index(tried.split("\n")[line - 1]) + 1
            return f"line {number}: "
        return ""
    return f"line {line}: " if line else ""


def _warn_of_unknown_blocks(package: Package, warn: Warn) -> None:
    known = environment().get_template(BLOCKS).blocks
    for name in environment(package.look.templates).get_template(BLOCKS).blocks:
        if name not in known:
            warn(f'The template {BLOCKS} has a block "{name}", which is not printed. Name it {either(list(known))}.')


class _Trial:
    """What our templates print of a package, against which to hold a firm's."""

    def __init__(self, package: Package, prover: Prover) -> None:
        self._package, self._prover, self._entries = package, prover, contents(package)
        # The cover, the contents and the filter only repeat results, and are the firm's to change.
        ours = prover(replace(_with(package, {}), cover=Cover("", "", ""), filtered=False), [])
        self._wanted: Counter[tuple[str, str]] = printed(ours)
        self._parts = {entry.anchor: f'"{plain(entry.title)}" or its id "{entry.anchor}"' for entry in self._entries}
        self._frame = set(_TITLE_BLOCK) & ids(ours)

    def run(self, templates: Mapping[str, str]) -> str:
        return self._prover(_with(self._package, templates), self._entries)

    def left_out(self, proof: str) -> str:
        """Name the first thing that it lacks, if any."""
        if self.lacks_title_block(proof):
            return 'the id "title-block" or "sheet-number"'
        present = ids(proof)
        parts = [words for anchor, words in self._parts.items() if anchor not in present]
        return next(iter([*parts, *(words for words, _ in self._wanted - printed(proof))]), "")

    def lacks_title_block(self, proof: str) -> bool:
        return bool(self._frame - ids(proof))

    def allow(self, proof: str) -> None:
        """From now on, ask for no more than this prints."""
        self._wanted &= printed(proof)
        self._parts = {anchor: self._parts[anchor] for anchor in filter(ids(proof).__contains__, self._parts)}

    def first_to_leave_out(self, templates: Mapping[str, str]) -> tuple[str, str]:
        """Return the template with which something first goes missing, as they are added, and that proof."""
        *steps, (last, _) = _one_by_one(templates)
        for name, some in steps:
            with suppress(TemplateFault):  # it may need one that comes later
                if self.left_out(proof := self.run(some)):
                    return name, proof
        return last, self.run(templates)

    def first_to_fail(self, templates: Mapping[str, str]) -> str:
        """For a fault that shows in a template of ours, as when a firm's lacks a macro that it calls."""
        for name, some in _one_by_one(templates):
            try:
                self.run(some)
            except TemplateFault:
                return name
        raise AssertionError("the last trial had every template")


def _one_by_one(templates: Mapping[str, str]) -> list[tuple[str, dict[str, str]]]:
    """Each name, with the templates up to it. The firm's further files come first, as the others may include them."""
    names = sorted(templates, key=lambda name: (TEMPLATES / name).is_file())
    return [(name, {each: templates[each] for each in names[:count]}) for count, name in enumerate(names, 1)]
