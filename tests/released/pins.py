"""The answers that each release gave, the corrections made since, and the way to compare an answer with its pin.

A pin is named for its release and its file, such as 0.2.0/check-four-story or 0.1.0/fields, and is never written again.
Where a result is corrected, corrections.json holds the new value with its reason: see correct.py.
"""

import json
import math
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Any, NamedTuple

import calcdoc

HERE = Path(__file__).parent
RELEASES = sorted(path.parent.name for path in HERE.glob("*/surface.json"))
ANSWERS = sorted(f"{path.parents[1].name}/{path.stem}" for path in HERE.glob("*/answers/*.json"))
PINS = [*ANSWERS, *(f"{release}/fields" for release in RELEASES)]
CORRECTIONS = HERE / "corrections.json"
IMPORTED_FROM = Path(calcdoc.__file__).parents[1]
ANY = "<any>"  # in a pin, this stands for wording, or for a value that differs between releases
NOTHING = "<nothing>"  # in place of an item of a list that is new, or gone
MISSING = "<missing>"  # in place of a key that is gone, which no correction can excuse


class Difference(NamedTuple):
    place: str  # such as json/members/C1/checks/compression/ratio; a last step of +2 is a new item at that index
    old: Any
    new: Any

    def __str__(self):
        return f"{self.place} was {self.old!r}, and is now {self.new!r}"


def read(path):
    return json.loads(path.read_text("utf-8"))


def labels(items):
    """The items of a list go by their ids if each has its own, and otherwise by their indexes."""
    ids = [item.get("id") if isinstance(item, dict) else None for item in items]
    return [str(label) for label in (ids if all(ids) and len(set(ids)) == len(ids) else range(len(items)))]


def corrected(pin, place, value):
    if not place:
        return value
    if place.startswith("+"):
        return [*pin[: int(place)], value, *pin[int(place) :]]
    keys = {key: key for key in pin} if isinstance(pin, dict) else {name: at for at, name in enumerate(labels(pin))}
    step = max((name for name in keys if f"{place}/".startswith(f"{name}/")), key=len)  # an id may hold a slash
    if place == step and value == NOTHING:
        del pin[keys[step]]
    else:
        pin[keys[step]] = corrected(pin[keys[step]], place[len(step) + 1 :], value)
    return pin


def pinned(name):
    """Return a pin with its corrections, which are made in the order in which they were recorded."""
    release, stem = name.split("/")
    pin = read(HERE / release / ("firm/fields.json" if stem == "fields" else f"answers/{stem}.json"))
    for correction in read(CORRECTIONS):
        for place, value in correction["pins"].get(name, {}).items():
            pin = corrected(pin, place, value)
    return pin


def differences(pin, found, place=""):
    """Yield each way in which an answer departs from its pin. An object may have gained keys."""
    if isinstance(pin, dict) and isinstance(found, dict):
        for key, value in pin.items():
            if key in found:
                yield from differences(value, found[key], f"{place}{key}/")
            else:
                yield Difference(f"{place}{key}", value, MISSING)
    elif isinstance(pin, list) and isinstance(found, list) and line_up(pin, found):
        old, new = (dict(zip(labels(items), items, strict=True)) for items in (pin, found))
        yield from (Difference(f"{place}{name}", item, NOTHING) for name, item in old.items() if name not in new)
        for index, (name, item) in enumerate(new.items()):
            if name in old:
                yield from differences(old[name], item, f"{place}{name}/")
            else:
                yield Difference(f"{place}+{index}", NOTHING, item)
    elif pin != ANY and not same(pin, found):
        yield Difference(place.rstrip("/"), pin, found)


def line_up(pin, found):
    """Return whether two lists can be compared item by item."""
    old, new = labels(pin), labels(found)
    if any(name.isdigit() for name in old + new):
        return old == new
    return [name for name in old if name in new] == [name for name in new if name in old]


def same(pin, found):
    if {type(pin), type(found)} <= {int, float}:
        return math.isclose(pin, found, rel_tol=1e-9)
    return type(pin) is type(found) and pin == found


def python(script, *arguments, folder, sent=""):
    """Run a script of a release's with the calcdoc that is under test, and return what it printed."""
    environment = {**os.environ, "PYTHONPATH": str(IMPORTED_FROM), "PYTHONOPTIMIZE": ""}
    line = [sys.executable, HERE / script, *arguments]
    done = subprocess.run(line, cwd=folder, env=environment, input=sent, capture_output=True, text=True, timeout=300)
    assert done.returncode == 0, done.stderr
    sys.stderr.write(done.stderr)
    return done.stdout


def run_commands(lines, folder):
    """Return the exit status and the output of each list of arguments, by its name."""
    return json.loads(python("0.1.0/commands.py", folder=folder, sent=json.dumps(lines)))


def answer(name, status, output):
    """Return what a pinned command gave, in the form of its pin."""
    command = pinned(name)["command"]
    assert output, f"calcdoc {command} printed nothing, and exited with {status}"
    return {"command": command, "status": status, "json": json.loads(output)}


def firm_package(release, *outputs):
    """Build the firm's package. Return the first output, which is HTML, and the fields that its templates read."""
    calcdoc.build(calcdoc.load(HERE / release / "firm/project.toml"), outputs, checker=True)
    html = outputs[0].read_text("utf-8")
    return html, json.loads(re.search(r'<pre id="fields">(.*?)</pre>', html, re.DOTALL)[1])
