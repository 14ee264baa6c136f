"""List how this tree's answers differ from the releases' pins, or record the differences as a corrected result.

    python -m tests.released.correct
    python -m tests.released.correct check-moment-frame 0.2.0/check-canopy-post --reason "0.2.0 left out ..."

The reason and the new values go to the end of corrections.json. The values are this tree's own, so the reason says what
was wrong, and a test elsewhere derives the right result.
"""

import argparse
import json
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from tests.released import pins

WORDING = ("reason", "warnings", "assumptions", "remarks")


def answers(names):
    """Return what this tree gives for each of these pins."""
    found = {}
    for release in pins.RELEASES:
        own = [name for name in names if name.startswith(f"{release}/")]
        with TemporaryDirectory() as scratch:
            lines = {name: pins.pinned(name)["command"].split() for name in own if name in pins.ANSWERS}
            printed = pins.run_commands(lines, shutil.copytree(pins.HERE / release, Path(scratch, release)))
            found |= {name: pins.answer(name, *printed[name]) for name in lines}
            if f"{release}/fields" in own:
                found[f"{release}/fields"] = pins.firm_package(release, Path(scratch, "firm.html"))[1]
    return found


def as_pinned(value, key):
    """Wording is no promise, so only its absence is pinned."""
    if key in WORDING and value:
        return pins.ANY
    if isinstance(value, dict):
        return {name: as_pinned(each, name) for name, each in value.items()}
    if isinstance(value, list):
        return [as_pinned(each, key) for each in value]
    return value


def write(corrections):
    """Write each reason and each value on a line of its own."""

    def block(lines, depth):
        return "{\n" + ",\n".join(" " * (depth + 1) + line for line in lines) + "\n" + " " * depth + "}"

    def line(key, text):
        return f"{json.dumps(key)}: {text}"

    def entry(correction):
        changed = [
            line(name, block([line(place, json.dumps(value)) for place, value in places.items()], 3))
            for name, places in correction["pins"].items()
        ]
        return " " + block([line("reason", json.dumps(correction["reason"])), line("pins", block(changed, 2))], 1)

    pins.CORRECTIONS.write_text("[\n" + ",\n".join(map(entry, corrections)) + "\n]\n", "utf-8", newline="\n")


def main(arguments=None):
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pins", nargs="*", help="a name without its release stands for that pin of every release")
    parser.add_argument("--reason", help="record the differences of these pins, with this reason")
    options = parser.parse_args(arguments)
    if options.reason and not options.pins:
        parser.error("name the pins that this reason explains")
    if unknown := set(options.pins) - {*pins.PINS, *(name.split("/")[1] for name in pins.PINS)}:
        parser.error(f"there is no pin named {', '.join(sorted(unknown))}")
    names = [name for name in pins.PINS if not options.pins or {name, name.split("/")[1]} & set(options.pins)]

    changed = {}
    for name, found in answers(names).items():
        for difference in pins.differences(pins.pinned(name), found):
            print(f"{name}: {difference}")
            if difference.new == pins.MISSING and options.reason:
                sys.exit(f"Nothing was recorded: users' programs need the key {difference.place}.")
            key = difference.place.rpartition("/")[2]
            changed.setdefault(name, {})[difference.place] = as_pinned(difference.new, key)
    if not changed:
        print("No answer differs from its pin.")
    elif options.reason:
        write([*pins.read(pins.CORRECTIONS), {"reason": options.reason, "pins": changed}])
        print(f"Recorded in {pins.CORRECTIONS}.")


if __name__ == "__main__":
    main()
