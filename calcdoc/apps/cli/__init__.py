"""Steel column calculation packages, with every equation shown."""

import argparse
import atexit
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from calcdoc.apps.cli.streams import keep_every_character, reader_has_gone
from calcdoc.support import progress
from calcdoc.support.errors import CalcdocError
from calcdoc.support.gc_pause import collector_paused
from calcdoc.support.process import own_process
from calcdoc.support.version import __version__

# Each is a module here, with `add_arguments(parser)` and `run(args)`. Only the one that is named is loaded.
COMMANDS = {
    "open": "Open a job in the workbench, in your browser. A window asks for its folder.",
    "shortcut": "Make an icon that opens the workbench without a terminal.",
    "init": "Start a project: write a commented DIR/project.toml.",
    "import": "Start a project from an export of ETABS, SAP2000 or STAAD: write a project file and a schedule.",
    "check": "Check a project and print the results.",
    "build": "Write the calculation package as PDF and HTML.",
    "serve": "Edit a project in a browser, with its calculation beside the form.",
    "size": "Find the lightest section that passes, for each column. No file is changed.",
    "table": "Print a table of strength in axial compression, or of critical stress.",
    "sections": "Show a section's properties, or list the sections that match.",
    "sign": "Sign a package's PDF with your certificate.",
    "verify": "Compute a PDF package again from the inputs it carries, and compare its results, pages and signatures.",
    "review": "Check someone else's calculation, from the values in each [column.claimed].",
    "comments": "Enter reviewers' PDF markups in a log, for your replies and the next revision's response sheet.",
    "diff": "List the inputs, ratios and verdicts that differ between two issues.",
    "course": "Write a lesson's handout, worked solutions, blanks, answer key and Moodle questions.",
    "schema": "Print the JSON Schema of a project file, for an editor's completion.",
}
_EXIT_STATUS = "exit status: 0 all checks pass; 1 a check fails or is incomplete; 2 bad input, or nothing was written"


def _parser(arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="calcdoc", description=__doc__, epilog=_EXIT_STATUS)
    parser.add_argument("--version", action="version", version=f"calcdoc {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    named = next((each for each in arguments if each in COMMANDS), None)
    for name in arguments[:1] if arguments[0] == named else COMMANDS:
        command = commands.add_parser(name, help=COMMANDS[name], description=COMMANDS[name])
        if name == named:
            module = import_module(f"calcdoc.apps.cli.{name}")
            module.add_arguments(command)
            command.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if argv is None else argv) or ["--help"]
    keep_every_character()
    if owns_process := argv is None:
        progress.wanted.set(True)
        own_process()
        # calcdoc uses no plugin, and pydantic would search every installed package for them.
        os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
        # Typst's boxes are too small to repay its threads. Workers inherit this.
        os.environ.setdefault("RAYON_NUM_THREADS", "1")
    try:
        with collector_paused():
            args = _parser(arguments).parse_args(arguments)
            if owns_process:  # searching all its modules for garbage would take a tenth of `check`
                gc.freeze()
                gc.set_threshold(20_000)  # a member's working is freed without the collector, so it can run seldom
                atexit.register(gc.freeze)
        status: int = args.run(args)
        sys.stdout.flush()
    except CalcdocError as error:
        print(error, file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("Interrupted. Earlier output files are unchanged.", file=sys.stderr)
        return 130
    except OSError as error:
        if not reader_has_gone(error):
            raise
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    return status
