#!/usr/bin/env python3
"""Runs Ant's own tests with rant under Wine, and asks Ant under Wine about each that fails.

    suite.py CONFORMANCE WORK [TEXT...]    only the files whose names have one of the texts

WORK/antunit holds the compiled stand-in for AntUnit. Ant's verdicts and rant's logs are kept in WORK.
"""
import json
import os
import runpy
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

conformance, work = Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve()
antunit = runpy.run_path(str(conformance / "antunit"))
ANT = ["ant", "-lib", "Z:" + str(work / "antunit").replace("/", "\\")]


def kept(folder: str, name: str) -> Path:
    (work / folder).mkdir(exist_ok=True)
    return work / folder / name.replace("/", "-")


def ants_verdicts(name: str) -> dict[str, bool]:
    file = kept("ant-suite", name)
    if not file.exists():
        file.write_text(json.dumps(antunit["run_file"](ANT, name)))
    return json.loads(file.read_text())[0]


def failures(name: str, tests: list[str]) -> list[tuple[str, bool]]:
    """The tests that rant fails, each with whether Ant fails it too."""
    ours, log = antunit["run_file"](["rant"], name)
    kept("rant-suite", name).write_text(log)
    # Without a verdict from Ant, the fault counts as rant's.
    return [(test, ants_verdicts(name).get(test) is False) for test in tests if not ours.get(test)]


def main() -> int:
    wanted: dict[str, list[str]] = defaultdict(list)
    for line in (conformance / "expected.tsv").read_text().splitlines():
        _, name, test = line.split("\t")
        if any(text in name for text in sys.argv[3:] or [""]):
            wanted[name].append(test)
    antunit["check_controls"](["rant"])
    if any(passed != test.startswith("testPass") for test, passed in ants_verdicts("controls.xml").items()):
        sys.exit("the stand-in for AntUnit gives wrong verdicts")
    shared = own = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for name, failed in zip(wanted, pool.map(failures, wanted, wanted.values())):
            for test, ant_fails in failed:
                print("Ant fails too:" if ant_fails else "FAIL", name, test, flush=True)
                shared, own = shared + ant_fails, own + (not ant_fails)
    total = sum(map(len, wanted.values()))
    print(f"{total - shared - own}/{total} of Ant's tests pass; Ant fails {shared} of the others, and passes {own}")
    return own > 0


if __name__ == "__main__":
    sys.exit(main())
