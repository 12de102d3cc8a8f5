"""Writes NOTICES.txt: the licence notices of everything that Pileplan's downloads hold.

It fails on a crate whose licence is not accepted. Every licence file of a crate is copied, however
deep it lies, so bundled code such as CaDiCaL's C++ is covered too.
"""

import json
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from license_expression import AND, OR, Licensing  # type: ignore[import-untyped]

# A package, as `cargo metadata` gives it.
Crate = dict[str, Any]

ROOT = Path(__file__).parents[1]
# None of these limits how Pileplan itself is licensed. MPL-2.0 also asks that users be told where
# the crate's source is, so each crate is listed with its address.
ACCEPTED = {"Apache-2.0", "BSD-3-Clause", "MIT", "MPL-2.0", "Unicode-3.0", "Zlib"}
# The module holds the whole command, so these two reach every crate that is shipped.
SHIPPED = ["pileplan-python", "pileplan-web"]
LICENCE_FILE = re.compile(r"(un)?licen[cs]e|copying|copyright", re.IGNORECASE)
# Apache-2.0 asks for these too, though they are no licence.
NOTICE_FILE = re.compile(r"notice", re.IGNORECASE)
# The usual width of a licence's text.
WIDTH = 80
INTRODUCTION = """\
Pileplan's command, Python module and web app each hold some of the software
below. Each notice follows the names that it belongs to. The source of each is
at the address beside its name.
"""


def cargo(*arguments: str) -> str:
    return subprocess.check_output(["cargo", "--locked", *arguments], cwd=ROOT, encoding="utf-8")


def shipped_crates() -> list[Crate]:
    """The crates that are linked in on any system. Macros and build scripts are not."""
    tree = cargo(
        "tree",
        *(f"--package={name}" for name in SHIPPED),
        "--target=all",
        "--edges=normal,no-proc-macro",
        "--prefix=none",
    )
    linked = set(re.findall(r"^(\S+) v(\S+)", tree, re.MULTILINE))
    crates = json.loads(cargo("metadata", "--format-version=1"))["packages"]
    others = [crate for crate in crates if crate["source"]]
    return [crate for crate in others if (crate["name"], crate["version"]) in linked]


def is_offered_under(crate: Crate, licences: set[str]) -> bool:
    """Whether keeping to some of `licences` is enough to use the crate."""

    def is_met(terms: Any) -> bool:
        if isinstance(terms, OR):
            return any(map(is_met, terms.args))
        if isinstance(terms, AND):
            return all(map(is_met, terms.args))
        return str(terms) in licences

    # Older crates write `MIT/Apache-2.0`.
    return is_met(Licensing().parse((crate["license"] or "unstated").replace("/", " OR ")))


def read(path: Path) -> str:
    lines = path.read_text(encoding="utf-8", errors="replace").splitlines()
    return "\n".join(line.rstrip() for line in lines).strip("\n")


def mit_notice(copyrights: list[str]) -> str:
    """The MIT licence, in the words of Pileplan's own, under other lines of copyright."""
    licence = read(ROOT / "LICENSE")
    return "\n".join([*copyrights, "", licence[licence.index("Permission is hereby") :]])


def notices_of(crate: Crate) -> list[str]:
    folder = Path(crate["manifest_path"]).parent
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    sources = [path for path in files if path.suffix == ".rs"]
    documents = [path for path in files if path.suffix != ".rs"]
    licences = [read(path) for path in documents if LICENCE_FILE.match(path.name)]
    notices = [read(path) for path in documents if NOTICE_FILE.match(path.name)]
    if licences:
        return licences + notices

    # A few crates are published without their licence file.
    if not is_offered_under(crate, {"MIT"}):
        sys.exit(f"error: {crate['name']} has no licence file, and is not under the MIT licence")
    code = "\n".join(map(read, sources))
    stated = sorted(set(re.findall(r"Copyright \(c\) .*", code)))
    authors = ", ".join(crate["authors"]) or f"The authors of {crate['name']}"
    return [mit_notice(stated or [f"Copyright (c) {authors}"]), *notices]


def all_notices() -> Iterator[tuple[str, str]]:
    """Each piece of software, with one of its notices."""
    yield "Preact, https://preactjs.com", read(ROOT / "crates/pileplan-app/page/vendor/LICENSE")
    yield (
        "Rust's standard library, https://github.com/rust-lang/rust",
        mit_notice(["Copyright (c) The Rust Project Developers"]),
    )
    # Zig also links in LLVM's C++ library, whose licence asks for no notice in a compiled program.
    yield (
        "Zig's compiler runtime, on Linux, https://ziglang.org",
        mit_notice(["Copyright (c) Zig contributors"]),
    )
    for crate in sorted(shipped_crates(), key=lambda crate: (crate["name"], crate["version"])):
        name = f"{crate['name']} {crate['version']}"
        if not is_offered_under(crate, ACCEPTED):
            sys.exit(f"error: the licence of {name} is not accepted: {crate['license']}")
        address = crate["repository"] or f"https://docs.rs/crate/{crate['name']}"
        for notice in notices_of(crate):
            yield f"{name} ({crate['license']}), {address}", notice


def main() -> None:
    # Notices that differ only in their spacing are written once.
    groups: dict[tuple[str, ...], tuple[str, list[str]]] = {}
    for name, notice in all_notices():
        _, names = groups.setdefault(tuple(notice.split()), (notice, []))
        if name not in names:
            names.append(name)
    sections = [INTRODUCTION]
    for notice, names in groups.values():
        sections.append("\n".join(["=" * WIDTH, *names, "-" * WIDTH, notice, ""]))
    (ROOT / "NOTICES.txt").write_text("\n".join(sections), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
