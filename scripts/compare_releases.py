"""Run seeded random projects through each release and through this tree, and list what changed.

    python -m scripts.compare_releases --release 0.2.0 --count 600
    python -m scripts.compare_releases --release 0.2.0 --show stack-12 --save scratch

Each line counts the members of one kind of change, and names the projects with the greatest. A project's name holds its
seed, so --show finds it without the other options. A release is taken from git, and runs with the installed libraries.
"""

import argparse
import io
import json
import os
import subprocess
import sys
import tarfile
import tomllib
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from math import inf, isclose
from pathlib import Path
from tempfile import TemporaryDirectory
from textwrap import shorten
from typing import Any, NamedTuple

from jsonschema import Draft202012Validator

from scripts.random_projects import KINDS, project_files, project_names

ROOT = Path(__file__).resolve().parent.parent
RELEASES = {"0.1.0": "07b4755", "0.2.0": "89542b5"}
NOISE = 1e-5  # a smaller relative change of a ratio is not listed
APART = "not compared, as the release lacks a key or a value"
# The order of the list: first what may be unsafe, or stops a user.
DIRECTIONS = (
    *("crashes now", "newly refused", "verdict changed", "ratio fell", "check gone", "member gone", "section changed"),
    *("ratio rose", "check new", "member new", "newly accepted", APART),
)
# This runs in each tree, so it uses only what 0.1.0 had.
WORKER = """
import contextlib, io, json, sys
import calcdoc
from calcdoc.cli import main

def outcome(path):
    try:
        return calcdoc.check(calcdoc.load(path)).to_dict()
    except calcdoc.CalcdocError as error:
        return {"refused": str(error)}
    except Exception as error:
        return {"crashed": repr(error)}

with contextlib.redirect_stdout(io.StringIO()) as schema:
    main(["schema"])
outcomes = {name: outcome(f"{name}/project.toml") for name in json.load(sys.stdin)}
json.dump({"source": calcdoc.__file__, "schema": json.loads(schema.getvalue()), "outcomes": outcomes}, sys.stdout)
"""

Json = dict[str, Any]


class Change(NamedTuple):
    direction: str
    subject: str  # a check's id, with its two verdicts if they differ
    project: str
    detail: str = ""
    size: float = 0.0  # the greatest is listed first


def unpack(commit: str, folder: Path) -> Path:
    done = subprocess.run(["git", "archive", commit, "calcdoc", "templates"], cwd=ROOT, capture_output=True)
    if done.returncode:
        sys.exit(f"git cannot give {commit}; a shallow clone needs `git fetch --unshallow`.\n{done.stderr.decode()}")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        for entry in archive:
            if entry.isfile():
                (folder / entry.name).parent.mkdir(parents=True, exist_ok=True)
                (folder / entry.name).write_bytes(archive.extractfile(entry).read())
    return folder


def save(name: str, folder: Path) -> None:
    (folder / name).mkdir(parents=True, exist_ok=True)
    for file, text in project_files(name).items():
        (folder / name / file).write_text(text, "utf-8")


def run(tree: Path, names: list[str], folder: Path) -> Json:
    """Check all the saved projects in one process, with the calcdoc of this tree."""
    line, environment = [sys.executable, "-c", WORKER], os.environ | {"PYTHONPATH": str(tree)}
    done = subprocess.run(
        line, cwd=folder, env=environment, input=json.dumps(names), stdout=subprocess.PIPE, text=True, check=True
    )
    found = json.loads(done.stdout)
    if not Path(found["source"]).is_relative_to(tree):
        sys.exit(f"Python imported {found['source']} in place of the calcdoc in {tree}.")
    return found


def compare(old: Json, new: Json) -> Iterator[Change]:
    """Yield the changes between the runs of a release and of this tree."""
    schema = Draft202012Validator(old["schema"])
    for name, before in old["outcomes"].items():
        after = new["outcomes"][name]
        if "crashed" in after:
            yield Change("crashes now", "", name, after["crashed"])
        elif "refused" in before and not schema.is_valid(tomllib.loads(project_files(name)["project.toml"])):
            yield Change(APART, name.rpartition("-")[0], name)
        elif "members" in before and "members" in after:
            yield from member_changes(name, before["members"], after["members"])
        elif "members" in before:
            yield Change("newly refused", "", name, first_fault(after))
        elif "members" in after:
            yield Change("newly accepted", "", name, first_fault(before))


def first_fault(outcome: Json) -> str:
    line = (outcome.get("refused") or outcome["crashed"]).splitlines()[0]
    return f"({shorten(line.split('project.toml: ')[-1], 100, placeholder=' ...')})"


def member_changes(project: str, before: list[Json], after: list[Json]) -> Iterator[Change]:
    old, new = ({member["id"]: member for member in members} for members in (before, after))
    for id in old | new:
        if id not in old or id not in new:
            yield Change("member gone" if id in old else "member new", "", project, id)
            continue
        was, now = old[id], new[id]
        if was["section"] != now["section"]:
            yield Change("section changed", "", project, f"{id} {was['section']} to {now['section']}")
        if was["status"] != now["status"]:
            verdicts = f"the member, {was['status']} to {now['status']}"
            yield Change("verdict changed", verdicts, project, f"{id} {shown(was)} to {shown(now)}")
        yield from check_changes(project, id, worst_checks(was), worst_checks(now))


def worst_checks(member: Json) -> dict[str, Json]:
    """Return a member's checks by id, with the worst where several share one."""
    ordered = sorted(member["checks"], key=lambda check: (check["status"] != "pass", check["ratio"] or 0))
    return {check["id"]: check for check in ordered}


def check_changes(project: str, member: str, old: dict[str, Json], new: dict[str, Json]) -> Iterator[Change]:
    for id in old | new:
        if id not in old or id not in new:
            check = old.get(id) or new[id]
            direction = "check gone" if id in old else "check new"
            yield Change(direction, id, project, f"{member} {shown(check)}", check["ratio"] or 0)
            continue
        was, now = old[id], new[id]
        detail = f"{member} {shown(was)} to {shown(now)}"
        if was["status"] != now["status"]:
            yield Change("verdict changed", f"{id}, {was['status']} to {now['status']}", project, detail)
        first, second = rating(was), rating(now)
        is_listed = was["status"] != now["status"] and None in (was["ratio"], now["ratio"])
        if not is_listed and not isclose(first, second, rel_tol=NOISE, abs_tol=NOISE):
            yield Change("ratio rose" if second > first else "ratio fell", id, project, detail, abs(second - first))


def rating(check: Json) -> float:
    """A check that does not pass, and has no ratio, is worse than any that has."""
    if check["ratio"] is not None:
        return check["ratio"]
    return inf if check["status"] in ("fail", "incomplete") else 0.0


def shown(result: Json) -> str:
    return result["status"] if result["ratio"] is None else f"{result['ratio']:.6g}"


def listing(changes: list[Change], most: int) -> Iterator[str]:
    lines = defaultdict(lambda: defaultdict(list))
    for change in sorted(changes, key=lambda change: -change.size):
        lines[change.direction][change.subject].append(change)
    for direction in sorted(lines, key=DIRECTIONS.index):
        yield f"  {direction}"
        for subject, found in sorted(lines[direction].items()):
            examples = "; ".join(f"{change.project} {change.detail}".strip() for change in found[:most])
            yield f"  {len(found):6}  {subject}{': ' * bool(subject)}{examples}{'; ...' * (len(found) > most)}"


def report(title: str, old: Json, new: Json, most: int) -> str:
    changes = list(compare(old, new))
    apart = {change.project for change in changes if change.direction == APART}
    changed = {change.project for change in changes} - apart
    others = [outcome for name, outcome in new["outcomes"].items() if name not in changed | apart]
    same = sum("members" in outcome for outcome in others)
    counts = f"{len(changed)} changed, {same} the same, {len(others) - same} refused by both, {len(apart)} not compared"
    return "\n".join([f"From {title} to this tree: {counts}", *listing(changes, most)])


def main(arguments: list[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--release", action="append", help="a release, or any commit; may be repeated (default: all)")
    parser.add_argument("--count", type=int, default=600, help="how many projects (default: 600)")
    parser.add_argument("--seed", type=int, default=0, help="the first project's seed (default: 0)")
    parser.add_argument("--kind", action="append", choices=KINDS, help="draw only these kinds of project")
    parser.add_argument("--examples", type=int, default=3, help="how many to name on each line (default: 3)")
    parser.add_argument("--show", nargs="+", metavar="PROJECT", help="print and compare only these, such as stack-12")
    parser.add_argument("--save", type=Path, metavar="FOLDER", help="keep the projects there, each in its own folder")
    options = parser.parse_args(arguments)
    names = options.show or project_names(options.count, options.seed, options.kind)
    for name in options.show or ():
        kind, _, seed = name.rpartition("-")
        if kind not in KINDS or not seed.isdigit():
            parser.error(f"{name} is not a kind of project and a seed, such as stack-12")
        print("\n".join(f"# {name}/{file}\n{text}" for file, text in project_files(name).items()))

    releases = options.release or list(RELEASES)
    with TemporaryDirectory() as scratch, ThreadPoolExecutor() as threads:
        trees = [unpack(RELEASES.get(name, name), Path(scratch, str(index))) for index, name in enumerate(releases)]
        folder = options.save or Path(scratch, "projects")
        for name in names:
            save(name, folder)
        new, *earlier = threads.map(lambda tree: run(tree, names, folder), [ROOT, *trees])
    for release, old in zip(releases, earlier, strict=True):
        print(report(release, old, new, sys.maxsize if options.show else options.examples))


if __name__ == "__main__":
    main()
