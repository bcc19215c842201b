"""Prints the licences of all that is linked into rant for a target: licenses.py TARGET"""

import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

LICENSE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright|notice", re.IGNORECASE)


def output(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def linked_crates(target):
    # Unlike `cargo metadata`, the tree leaves out what only the features of tests turn on.
    tree = output("cargo", "tree", "--locked", "--package=rant-cli", f"--target={target}",
                  "--edges=normal,no-proc-macro", "--prefix=none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    metadata = output("cargo", "metadata", "--locked", "--format-version=1", f"--filter-platform={target}")
    return [crate for crate in json.loads(metadata)["packages"]
            if crate["source"] and (crate["name"], "v" + crate["version"]) in linked]


def license_files(crate):
    """Subfolders count, as a crate may hold a C library."""
    files = sorted(Path(crate["manifest_path"]).parent.rglob("*"))
    return [file for file in files if LICENSE_FILE.match(file.name) and file.suffix != ".rs" and file.is_file()]


def c_libraries(target):
    """The title and the licence files of each that is linked statically."""
    def title(name, package):
        source = output("dpkg-query", "--show", "--showformat=${source:Package} ${source:Version}", package)
        return f"{name} (source package {source})"

    if target.endswith("linux-gnu"):
        yield title("The GNU C Library", "libc6-dev"), ["doc/libc6/copyright", "common-licenses/LGPL-2.1"]
    if target.endswith("windows-gnu"):
        yield title("The MinGW-w64 runtime", "mingw-w64-common"), ["doc/mingw-w64-common/copyright"]


def main(target):
    print("rant holds the following software. The source of each Rust crate is published under its")
    print("name and version. RUST-LICENSES.html covers Rust's standard library.\n")
    users = defaultdict(list)
    for crate in linked_crates(target):
        title, files = f"{crate['name']} {crate['version']}", license_files(crate)
        # A crate without a licence file has no other notice of whose it is.
        authors = "" if files else f", by {', '.join(crate['authors']) or 'its authors'}"
        print(f"{title}: {crate['license']}{authors}")
        for file in files:
            users[file.read_text(errors="replace").strip()].append(title)
    for title, files in c_libraries(target):
        print(title)
        for file in files:
            users[Path("/usr/share", file).read_text().strip()].append(title)
    for text, titles in users.items():
        print("", "=" * 80, *dict.fromkeys(titles), "=" * 80, "", text, sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
