#!/usr/bin/env python3
"""Runs builds with rant and with Ant, both under Wine, and prints what differs.

    beside_ant.py COMPARE WORK FOLDER...

COMPARE is the conformance suite's `compare`, which says what counts as a difference. Ant is slow
under Wine, so its results are kept in WORK until the build's folder changes.
"""
import difflib
import hashlib
import json
import re
import runpy
import shlex
import sys
from pathlib import Path

Facts = dict[str, str]

# `run_path` returns a copy of the script's names, and its functions use the original.
compare = runpy.run_path(sys.argv[1])["observe"].__globals__
unix_log_text = compare["log_text"]
work = Path(sys.argv[2]).resolve()


def log_text(text: str) -> str:
    """Drops Wine's own remarks, and lets `compare` find the failure among lines that end in CR LF."""
    text = re.sub(r"(?m)^wine: Read access denied for device .*\n", "", text)
    return unix_log_text(text.replace("BUILD FAILED\r\n", "BUILD FAILED\n"))


compare["log_text"] = log_text


def observe(program: str, folder: Path) -> Facts:
    """Runs each line of the folder's `args` in a fresh copy of it."""
    listed = folder / "args"
    runs = [shlex.split(line) for line in listed.read_text().splitlines()] if listed.exists() else []
    return compare["observe"]([program], folder, runs or [[]], work / "builds" / folder.name)[0]


def reference(folder: Path, attempt: int) -> Facts:
    files = [(str(it), it.read_bytes()) for it in sorted(folder.rglob("*")) if it.is_file()]
    kept = work / "ant" / f"{folder.name}-{hashlib.sha256(repr(files).encode()).hexdigest()[:12]}-{attempt}"
    if not kept.exists():
        kept.parent.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps(observe("ant", folder)))
    return json.loads(kept.read_text())


def is_same(folder: Path) -> bool:
    differences, without_digits = compare["differences"], compare["without_digits"]
    ant, ours = reference(folder, 1), observe("rant", folder)
    differing = differences(ant, ours)
    if differences(without_digits(ant, differing), without_digits(ours, differing)) != differing:
        # Digits do not count where two runs of Ant differ in them.
        varying = differences(ant, reference(folder, 2))
        ant, ours = without_digits(ant, varying), without_digits(ours, varying)
        differing = differences(ant, ours)
    print("DIFFERS" if differing else "same", folder.name)
    for key in sorted(differing):
        sides = [facts.get(key, "(absent)").split("\n") for facts in (ant, ours)]
        print(f"  {key}")
        for line in list(difflib.unified_diff(*sides, n=0, lineterm=""))[2:40]:
            print("    " + line.replace("\r", "\\r"))
    sys.stdout.flush()
    return not differing


if __name__ == "__main__":
    verdicts = [is_same(Path(name).resolve()) for name in sys.argv[3:]]
    print(f"{sum(verdicts)}/{len(verdicts)} the same as Ant (- Ant, + rant)")
    sys.exit(not all(verdicts))
