"""Change each numeric coefficient of the design codes in turn, and list those that no test notices.

Each change is made in a scratch copy of the checkout. It is tried against the tests of the coefficient's folder and the
published cases, of which only those that reach the coefficient's function, or a private table's module, are run. The
exit status is 1 if any change survives. It needs a system that can fork a process.
"""

import argparse
import ast
import contextlib
import importlib
import json
import multiprocessing
import os
import random
import shutil
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import pytest

ROOT = Path(__file__).resolve().parent.parent
COPIED = ("calcdoc", "templates", "tests", "examples", "docs", "pyproject.toml")
NOT_CLAUSES = {"keys", "keys.py", "spec.py", "theory.py", "design_code.py", "registry.py", "foreign_keys.py"}
NOT_CLAUSES |= {"drawing.py", "drawings.py"}
PUBLISHED_CASES = "tests/validation"
OWN_OUTPUT = "test_the_validation_page_is_current"  # a record of calcdoc's results, and no independent value
PRELOADED = ("calcdoc.calc.audit", "calcdoc.publish.assemble", "forallpeople", "handcalcs", "hypothesis")
SMALLEST = 1e-3  # anything less is a tolerance
SECONDS = 120  # after which a change counts as noticed, since it has made a search endless


class Coefficient(NamedTuple):
    file: str
    line: int
    start: int  # in bytes
    end: int
    value: float
    function: str  # the outermost one that holds it; empty at the top of a module
    is_private: bool = False  # whether it stands in a table that no other module reads

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.start + 1}: {self.value:g} in {self.function or 'a table'}"


def coefficients(file: Path) -> Iterator[Coefficient]:
    """Yield every decimal number, and the whole numbers in steps, in tables, in printed constants and in products."""

    def within(node: ast.AST, function: str, whole_numbers: bool) -> Iterator[Coefficient]:
        match node:
            case ast.Constant(float() | int() as value) if not isinstance(value, bool):
                if abs(value) >= SMALLEST and (whole_numbers or isinstance(value, float)):
                    name = file.relative_to(ROOT).as_posix()
                    yield Coefficient(name, node.lineno, node.col_offset, node.end_col_offset or 0, value, function)
                return
            case ast.FunctionDef(name, decorator_list=decorators):
                function = function or name
                whole_numbers = any(ast.unparse(each).startswith("step(") for each in decorators)
            case ast.Call(ast.Attribute(attr="constant")):
                whole_numbers = True
            case ast.Subscript() | ast.Call(ast.Name("range" | "enumerate")):
                whole_numbers = False
            case ast.BinOp(base, ast.Pow(), ast.Constant(int())):  # the check of dimensions guards a whole power
                yield from within(base, function, whole_numbers)
                return
            case ast.BinOp(ast.Constant(int()) as factor, ast.Mult(), other):
                yield from within(factor, function, True)
                yield from within(other, function, whole_numbers)
                return
        for child in ast.iter_child_nodes(node):
            yield from within(child, function, whole_numbers)

    for statement in ast.parse(file.read_text(encoding="utf-8")).body:
        is_private = isinstance(statement, ast.Assign | ast.AugAssign) and ast.unparse(statement).startswith("_")
        yield from (found._replace(is_private=is_private) for found in within(statement, "", True))


def tests_for(file: str) -> str:
    """Return the nearest folder of tests that mirrors the file's own."""
    folders = (Path("tests", *parent.parts[1:]) for parent in Path(file).parents)
    return next(folder for folder in folders if (ROOT / folder).is_dir()).as_posix()


class Survey:
    """A pytest plugin that notes how long each test takes, and which of the codes' functions it calls."""

    def __init__(self) -> None:
        self.found: dict[str, tuple[float, list[tuple[str, str]]]] = {}

    @pytest.hookimpl(wrapper=True)
    def pytest_runtest_protocol(self, item: pytest.Item) -> Any:
        called, start, codes = set(), time.perf_counter(), str(Path("calcdoc/codes").resolve())
        sys.settrace(lambda frame, *_: called.add(frame.f_code))
        try:
            return (yield)
        finally:
            sys.settrace(None)
            ours = (code for code in called if code.co_filename.startswith(codes) and code.co_name != "<module>")
            names = {(os.path.relpath(code.co_filename), name) for code in ours for name in code.co_qualname.split(".")}
            self.found[item.nodeid] = time.perf_counter() - start, sorted(names)


class Selection:
    """A pytest plugin that runs only these tests, in this order."""

    def __init__(self, tests: list[str]) -> None:
        self.tests = tests

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        by_id = {item.nodeid: item for item in items}
        items[:] = [by_id[test] for test in self.tests if test in by_id]


@contextlib.contextmanager
def remembered_typesetting() -> Iterator[None]:
    """Keep what handcalcs sets for the next child, as it is most of the cost of a child's first page."""
    layout, store = importlib.import_module("calcdoc.calc.layout"), Path("typeset.json")
    typeset, known = layout._handcalcs, json.loads(store.read_text()) if store.exists() else {}
    layout._handcalcs = lambda expression: known.get(expression) or known.setdefault(expression, typeset(expression))
    yield
    store.write_text(json.dumps(known))


def run_pytest(paths: list[str], plugin: object) -> int:
    # The page audit is slow, and cannot notice a coefficient, which the page prints as it is.
    importlib.import_module("calcdoc.calc.audit").audit = lambda *_: []
    with open(os.devnull, "w") as nowhere, contextlib.redirect_stdout(nowhere), remembered_typesetting():
        options = ["-x", "--tb=no", "--assert=plain", "-p", "no:cacheprovider", "-k", f"not {OWN_OUTPUT}"]
        return int(pytest.main([*options, *paths], plugins=[plugin]))


def in_child(work: Callable[[], int], seconds: float | None = None) -> int | None:
    """Return the exit status of the work, or None if it is stopped."""
    child = multiprocessing.get_context("fork").Process(target=lambda: sys.exit(work()))
    child.start()
    child.join(seconds)
    status = child.exitcode
    child.kill()
    return status


def survey(folders: list[str]) -> dict[str, tuple[float, list[list[str]]]]:
    def work() -> int:
        status = run_pytest([*folders, PUBLISHED_CASES], plugin := Survey())
        Path("survey.json").write_text(json.dumps(plugin.found))
        return status

    if in_child(work):
        sys.exit("The tests fail with nothing changed; mend them first.")
    return json.loads(Path("survey.json").read_text())


def rewrite(file: Path, source: bytes) -> None:
    """Bytecode is matched to its source by size and time in seconds, which two changes may share, so it is removed."""
    file.write_bytes(source)
    for compiled in file.parent.glob(f"__pycache__/{file.stem}.*"):
        compiled.unlink()


def survives(coefficient: Coefficient, factor: float, surveyed: dict[str, tuple[float, list[list[str]]]]) -> bool:
    def reaches(called: list[list[str]]) -> bool:
        if coefficient.function:
            return [coefficient.file, coefficient.function] in called
        return not coefficient.is_private or any(file == coefficient.file for file, _ in called)

    def order(test: str) -> tuple[bool, float]:
        seconds, called = surveyed[test]
        return all(file != coefficient.file for file, _ in called), seconds

    folders = (tests_for(coefficient.file), PUBLISHED_CASES)
    tests = sorted((t for t, (_, called) in surveyed.items() if t.startswith(folders) and reaches(called)), key=order)
    if not tests:
        return True
    file = Path(coefficient.file)
    original = file.read_bytes()
    lines = original.split(b"\n")
    line = lines[coefficient.line - 1]
    lines[coefficient.line - 1] = (
        line[: coefficient.start] + b"%r" % (coefficient.value * factor) + line[coefficient.end :]
    )

    def work() -> int:
        # Most clauses load late. One that came in with calcdoc itself needs all of it imported again.
        if ".".join(file.with_suffix("").parts).removesuffix(".__init__") in sys.modules:
            for name in [name for name in sys.modules if name.partition(".")[0] == "calcdoc"]:
                del sys.modules[name]
        return run_pytest(list(dict.fromkeys(test.partition("::")[0] for test in tests)), Selection(tests))

    rewrite(file, b"\n".join(lines))
    try:
        return in_child(work, SECONDS) == 0
    finally:
        rewrite(file, original)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", type=Path, default=[ROOT / "calcdoc/codes"], help="files or folders")
    parser.add_argument("--sample", type=int, help="try only this many coefficients, drawn at random")
    parser.add_argument("--seed", type=int, default=0, help="for the sample")
    parser.add_argument("--factor", type=float, default=1.25, help="what each is multiplied by (default: 1.25)")
    parser.add_argument("--only", type=Path, help="an earlier run's output, whose survivors alone are tried again")
    args = parser.parse_args()
    files = [file.resolve() for path in args.paths for file in (sorted(path.rglob("*.py")) or [path])]
    every = [each for file in files if NOT_CLAUSES.isdisjoint(file.parts[-2:]) for each in coefficients(file)]
    chosen = [each for each in every if not args.only or f"{each}\n" in args.only.read_text()]
    chosen = sorted(random.Random(args.seed).sample(chosen, min(args.sample or len(chosen), len(chosen))))

    survivors = 0
    with TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        for name in COPIED:
            (shutil.copytree if (ROOT / name).is_dir() else shutil.copy)(ROOT / name, name)
        sys.path.insert(0, scratch)
        sys.dont_write_bytecode = False  # or every child would compile calcdoc again
        for module in PRELOADED:
            importlib.import_module(module)  # once, and not in every child
        surveyed = survey(sorted({tests_for(each.file) for each in chosen}))
        for coefficient in chosen:
            if survives(coefficient, args.factor, surveyed):
                survivors += 1
                print(f"Survives: {coefficient}", flush=True)
    print(f"{survivors} of {len(chosen)} changes survive; there are {len(every)} coefficients.")
    return int(survivors > 0)


if __name__ == "__main__":
    sys.exit(main())
