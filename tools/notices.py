"""Writes licenses/THIRD-PARTY.txt: the licence of every crate that the extension links.

With --check, it fails if that file is out of date with Cargo.lock.
"""

import json
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
TARGET = ROOT / "licenses" / "THIRD-PARTY.txt"

PREFACE = """\
trinum's extension module links the crates below. Where a crate offers a choice, the text given is the one chosen.

Malachite (malachite-base and malachite-nz, copyright Mikhail Hogrefe, with parts derived from GMP, FLINT and MPFR)
is under the GNU Lesser General Public License, version 3: see LGPL-3.0.txt and GPL-3.0.txt. To relink trinum with
a changed Malachite, build its source distribution with a [patch] section for those crates in Cargo.toml. A build
without the `fft` feature does not link Malachite.
"""


def cargo(*arguments: str) -> str:
    command = ["cargo", *arguments, "--locked", "--all-features"]
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout


def licence_text(folder: Path) -> str:
    """MIT if the crate offers it, or else its first licence file."""
    files = sorted(folder.glob("[Ll][Ii][Cc][Ee][Nn][SsCc][Ee]*"), key=lambda path: ("MIT" not in path.name, path.name))
    return files[0].read_text(encoding="utf-8").strip() if files else ""


def notices() -> str:
    tree = cargo("tree", "--edges", "normal,no-proc-macro", "--target", "all", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()[1:]}
    by_text: dict[str, list[str]] = {}
    for crate in json.loads(cargo("metadata", "--format-version", "1"))["packages"]:
        if (crate["name"], f"v{crate['version']}") in linked:
            text = licence_text(Path(crate["manifest_path"]).parent)
            by_text.setdefault(text, []).append(f"{crate['name']} {crate['version']} ({crate['license']})")
    sections = ("\n".join(["=" * 79, *sorted(crates), "", text]).strip() for text, crates in by_text.items())
    return PREFACE + "\n" + "\n\n".join(sorted(sections)) + "\n"


if __name__ == "__main__":
    if "--check" not in sys.argv:
        TARGET.write_text(notices(), encoding="utf-8")
    elif TARGET.read_text(encoding="utf-8") != notices():
        sys.exit(f"{TARGET.name} is out of date: run tools/notices.py")
