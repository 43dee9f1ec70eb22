"""Lists the public items and their members, from the pages that `cargo doc` wrote.

CI compares the list with tests/public_items.txt. An item may be added there, but never removed.
"""

import os
import re
from pathlib import Path

DOCS = Path(os.environ.get("CARGO_TARGET_DIR", "target")) / "doc" / "denary"
# A page shows the item's own members before any of these sections.
INHERITED = r'id="(?:deref-methods|trait-implementations|foreign-impls|implementors|aliased-type)'
MEMBER = r'id="(?:method|tymethod|associatedconstant|associatedtype|variant)\.(\w+)"'


def page_of(link: str) -> Path:
    return DOCS / link if (DOCS / link).exists() else DOCS / "reasons" / link


def describe(link: str) -> str:
    *modules, page = link.split("/")
    kind, name, _ = page.split(".")
    own_part = re.split(INHERITED, page_of(link).read_text())[0]
    members = sorted(set(re.findall(MEMBER, own_part)))
    path = "::".join([*modules, name])
    return f"{path} ({kind})" + "".join(f"\n    {member}" for member in members)


def main() -> None:
    links = set(re.findall(r'<li><a href="([\w/]+\.\w+\.html)"', (DOCS / "all.html").read_text()))
    constants = {f"consts/type.U{value}.html" for value in range(1025)}
    if constants <= links:
        links -= constants
        print("consts::U0 to consts::U1024 (type)")
    if re.search(r'pub use <a[^>]*>reasons</a>::\*', (DOCS / "index.html").read_text()):
        # The root re-exports each, and only its page is in the module.
        links |= {link.removeprefix("reasons/") for link in links}
    print("\n".join(sorted(describe(link) for link in links)))
    prelude = (DOCS / "prelude" / "index.html").read_text()
    for name in sorted(set(re.findall(r'id="reexport\.(\w+)"', prelude))):
        print(f"prelude::{name}")


main()
