"""Checks that each file of the library and of the macros imports only from its own layer and those below it.

The declarations of the kind traits are the one exception: they may name one another.
"""

import re
import sys
from pathlib import Path

CHECKOUT = Path(__file__).parent.parent
SOURCE = CHECKOUT / "src"
# Lowest first. Modules on one line may not import each other.
LAYERS = [
    "repr",
    "consts",
    "shorthand",
    "undefined",
    "read",
    "engine",
    "kinds/spelling kinds/zeroable",
    "kinds/number kinds/real",
    "kinds/nat",
    "kinds/int",
    "kinds/relation",
    "kinds/dispatch",
    "kinds/dec",
    "kinds/ratio",
    "kinds/sci",
    "kinds/complex",
    "kinds/list kinds/exact",
    "kinds",
    "constant",
    "array checks mirror uint",
    "bridge proof search",
    "formula",
    "expansion",
    "guide lib macros prelude",
]
# The passes of the macros. Their tests may use any.
PASSES = ["bound error kind relation spelling", "prove", "operation operations", "syntax", "environment", "tables", "resolve", "lower", "emit", "call", "compiler", "lib"]
ATTRIBUTE_PASSES = ["lifetimes primitive tokens", "fragments options syntax", "cfg input", "collect", "formula", "plan", "emit", "expand", "lib"]
RANK = {module: rank for rank, line in enumerate(LAYERS) for module in line.split()}
DECLARATION = re.compile(r"kinds/(\w+/kind|number|real|spelling|zeroable)|engine/(boolean|function|lazy|digits/(mod|cmp|one_digit|shortcut|width))")


def paths(tree: str, prefix: str = "") -> list[str]:
    """Flattens `a::{b, c::d}`."""
    found, depth, start = [], 0, 0
    for index, symbol in enumerate(tree + ","):
        depth += (symbol == "{") - (symbol == "}")
        if symbol == "," and depth == 0:
            head, brace, rest = tree[start:index].strip().partition("{")
            found += paths(rest[:-1], prefix + head) if brace else [prefix + head.split(" as ")[0]]
            start = index + 1
    return found


def uses(code: str) -> list[str]:
    return [path for tree in re.findall(r"\buse ([^;]+);", code) for path in paths(tree)]


def file_of(parts: list[str]) -> str:
    """The longest start of a path that is a module."""
    for length in range(len(parts), 0, -1):
        for name in ("/".join(parts[:length]), "/".join(parts[:length]) + "/mod"):
            if (SOURCE / f"{name}.rs").exists():
                return name
    return "lib"


def layer_of(file: str) -> str:
    parts = file.split("/")
    return next(name for name in ("/".join(parts[:2]), parts[0]) if name in RANK)


def imports(file: str, at_root: dict[str, list[str]]) -> set[str]:
    code = re.sub(r'//.*|"[^"]*"', "", (SOURCE / f"{file}.rs").read_text())
    module = file.removesuffix("/mod").split("/")
    found = set()
    for path in uses(code) + re.findall(r"\bcrate(?:::\w+)+(?![\w:])", code):
        first, *rest = path.split("::")
        if first == "super":
            found.add(file_of(module[:-1] + rest))
        elif first == "crate" and rest[0]:
            found.add(file_of(at_root.get(rest[0], rest[:1]) + rest[1:]))
    # A name that no module owns is a macro, which only spells the aliases of its kind.
    return found - {"lib"}


def faults_in_passes(source: Path, passes: list[str]) -> list[str]:
    rank = {module: rank for rank, line in enumerate(passes) for module in line.split()}
    faults = []
    for path in sorted(source.rglob("*.rs")):
        ours = path.relative_to(source).with_suffix("").parts[0]
        if path.stem in ("fuzz", "testing", "tests"):
            continue
        code = path.read_text()
        named = {use.split("::")[1] for use in uses(code) if use.startswith("crate::")}
        for theirs in sorted((named | set(re.findall(r"\bcrate::(\w+)", code))) & rank.keys() - {ours}):
            if rank[theirs] >= rank[ours]:
                faults.append(f"{path.relative_to(CHECKOUT)} imports {theirs}, which is not below it")
    return faults


def main() -> None:
    exported = [path.split("::") for path in uses((SOURCE / "lib.rs").read_text())]
    at_root = {parts[-1]: parts for parts in exported}
    faults = faults_in_passes(CHECKOUT / "macros/src", PASSES) + faults_in_passes(CHECKOUT / "macros/attribute/src", ATTRIBUTE_PASSES)
    for path in sorted(SOURCE.rglob("*.rs")):
        file = path.relative_to(SOURCE).with_suffix("").as_posix()
        for target in sorted(imports(file, at_root)):
            ours, theirs = layer_of(file), layer_of(target)
            is_below = ours == theirs or RANK[theirs] < RANK[ours] and theirs != "mirror"
            if not is_below and not (DECLARATION.fullmatch(file) and DECLARATION.fullmatch(target)):
                faults.append(f"src/{file}.rs imports src/{target}.rs, which is not below it")
    sys.exit("\n".join(faults) or 0)


main()
