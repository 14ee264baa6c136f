"""The command `calcdoc verify`."""

import argparse
import json
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from calcdoc.project.files.folder import MANIFEST
from calcdoc.publish.attached import Carried, open_package
from calcdoc.publish.verify.report import PAGES, RESULTS, Report, report
from calcdoc.support.errors import InputError, Problem
from calcdoc.support.safe_writing import write_files
from calcdoc.support.wording import printable

_MOST_LISTED = 20
_MORE_HELP = """
It answers for the signatures, the results and the pages apart. Exit status: 0 nothing was tampered with (it may be
unsigned, may say that a member fails, and may come from a version whose results differ); 1 a mismatch, or a
signature that is broken or was followed by a change; 2 not a calcdoc package.
"""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.description = f"{parser.description} {_MORE_HELP}"
    parser.add_argument("pdf", metavar="PDF", nargs="?", help="the package")
    parser.add_argument(
        "--trust",
        metavar="CERT",
        type=Path,
        action="append",
        default=[],
        help="a certificate, the signer's or an authority's, that the signatures must lead to; may be repeated",
    )
    parser.add_argument(
        "--extract",
        metavar="DIR",
        nargs="?",
        const="",
        help="also recover the project into this folder (default: one named after PDF)",
    )
    parser.add_argument("--json", action="store_true", help="print the findings as JSON")


def run(args: argparse.Namespace) -> int:
    if args.pdf is None:  # in "--extract package.pdf", the option takes the package for its folder
        if not args.extract:
            raise InputError([Problem("name the package, like calcdoc verify package.pdf")])
        args.pdf, args.extract = args.extract, ""
    carried = open_package(args.pdf)
    told = report(carried, args.trust)  # a bad certificate is refused before anything is written
    recovered = []
    if args.extract is not None:
        recovered = _extract(carried, Path(args.extract or f"{Path(args.pdf).with_suffix('')}-project"))
    if args.json:
        findings = asdict(told.found)
        answers = {"signatures": told.signatures_answer}
        answers |= {key: findings.pop(f"{key}_answer") for key in ("results", "pages")}
        document = {"format": 1, "verified": told.verified, "built_by": told.version, "answers": answers, **findings}
        document |= {"signatures": [each.to_dict() for each in told.signatures], "extracted": list(map(str, recovered))}
        print(json.dumps(document, indent=2))
    else:
        _print(told)
        for path in recovered:
            print(f"Wrote {path}")
        if recovered and (images := carried.manifest.issue.images):
            print(f"Images are not attached. Without {printable(', '.join(images))}, it builds as an unsealed copy.")
        if told.lacks_trust:
            print("--trust was given, and", "a signature is not trusted." if told.signatures else "it is not signed.")
        print(told.conclusion)
    return 0 if told.verified else 1


def _extract(carried: Carried, folder: Path) -> list[Path]:
    files = {folder / name: data for name, data in carried.sources(carried.manifest.issue).items()}
    if carried.manifest.issue.images:  # it tells which images the project may do without
        files.setdefault(folder / MANIFEST, carried.files[MANIFEST])
    taken = [
        path for path, data in files.items() if path.exists() and not (path.is_file() and path.read_bytes() == data)
    ]
    if taken:
        raise InputError(Problem("exists, with other content; extract into a new folder", str(path)) for path in taken)
    write_files(files)
    return list(files)


def _print(told: Report) -> None:
    found = told.found
    if told.other_version:
        print(told.other_version)
    print("\n".join(told.signature_lines("no certificate given with --trust vouches for it")) or "Signature: none")
    print(f"Results: {RESULTS[found.results_answer]}")
    for lines in told.result_lists():
        _print_list(lines)
    print(f"Pages: {PAGES[found.pages_answer]}")
    _print_list(found.pages)
    if found.verdicts:
        print(f"Members: {told.tally}")
    for remark in found.remarks:
        print(f"Note: {remark}")


def _print_list(lines: Sequence[str]) -> None:
    for line in lines[:_MOST_LISTED]:
        print(f"  {line}")
    if len(lines) > _MOST_LISTED:
        print(f"  And {len(lines) - _MOST_LISTED} more; --json lists them all.")
