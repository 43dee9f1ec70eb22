"""Opens a small crate in rust-analyzer, over the language server protocol, and checks what it shows."""

import json
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

CHECKOUT = Path(__file__).resolve().parent.parent
SOURCE = (CHECKOUT / "ui-tests/downstream/editor.rs").read_text()
# What a hover over each name must hold.
HOVERS = {
    "LENGTH": "= 1536",
    "LARGEST": "= 18446744073709551615",
    "BELOW_ZERO": "= -7",
    "literal": "Frac<Dig<Nil, D1>, Dig<Nil, D3>>",
    "fraction": "Frac<Dig<Nil, D5>, Dig<Nil, D6>>",
    "decimal": "Decimal<Dig<Nil, D3>, Dig<Nil, D1>>",
}
CONSTANTS = set("STR F32 F64 USIZE U8 U16 U32 U64 U128 ISIZE I8 I16 I32 I64 I128".split())
# What completion must offer after each path, leaving out the standard library's methods.
COMPLETIONS = {"N::": CONSTANTS, "Truth::": {"BOOL", "branch"}, "Unit::": {"USIZES"}, "Const::<3>::": set()}
CONTENT_MODIFIED, CANCELLED = -32801, -32802


class Editor:
    def __init__(self, folder: Path, source: str, dependencies: str) -> None:
        (folder / "src").mkdir(parents=True)
        (folder / "src/lib.rs").write_text(source)
        (folder / "Cargo.toml").write_text(
            f'[package]\nname = "user"\nedition = "2024"\n[dependencies]\n{dependencies}'
        )
        subprocess.run(["cargo", "check", "--quiet"], cwd=folder, check=True)
        self.document = {"uri": (folder / "src/lib.rs").as_uri()}
        self.requests = 0
        start = time.monotonic()
        self.server = subprocess.Popen(["rust-analyzer"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.ask("initialize", {
            "rootUri": folder.as_uri(),
            "capabilities": {"experimental": {"serverStatusNotification": True}},
            "initializationOptions": {"checkOnSave": False},
        })
        self.send({"method": "initialized", "params": {}})
        opened = {**self.document, "languageId": "rust", "version": 1, "text": source}
        self.send({"method": "textDocument/didOpen", "params": {"textDocument": opened}})
        while not (self.receive().get("params") or {}).get("quiescent"):
            pass
        self.diagnostics = self.ask("textDocument/diagnostic", {"textDocument": self.document})["items"]
        self.seconds = time.monotonic() - start

    def send(self, message: dict[str, Any]) -> None:
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def receive(self) -> dict[str, Any]:
        length = int(self.server.stdout.readline().split()[1])
        self.server.stdout.readline()
        return json.loads(self.server.stdout.read(length))

    def ask(self, method: str, params: dict[str, Any]) -> Any:
        self.requests += 1
        self.send({"id": self.requests, "method": method, "params": params})
        while "method" in (reply := self.receive()):
            pass
        if reply.get("error", {}).get("code") in (CONTENT_MODIFIED, CANCELLED):
            return self.ask(method, params)
        return reply["result"]

    def after(self, method: str, text: str) -> Any:
        """Asks about the place where `text` first ends."""
        lines = SOURCE[: SOURCE.index(text) + len(text)].split("\n")
        position = {"line": len(lines) - 1, "character": len(lines[-1])}
        return self.ask(f"textDocument/{method}", {"textDocument": self.document, "position": position})


def faults_of(editor: Editor) -> list[str]:
    faults = [f"a diagnostic: {item['message']}" for item in editor.diagnostics if item["severity"] == 1]
    for name, wanted in HOVERS.items():
        shown = editor.after("hover", name)["contents"]["value"]
        if wanted not in shown:
            faults.append(f"the hover over {name} lacks `{wanted}`: {shown}")
    for path, wanted in COMPLETIONS.items():
        labels = {re.match(r"\w+", item["label"])[0] for item in editor.after("completion", path)["items"]}
        ours = {label for label in labels if label[0].isupper() or label in ("branch", "write_elements")}
        if ours - {"Owned", "Error"} != wanted:
            faults.append(f"completion after {path} differs by {sorted(ours ^ wanted)}")
    return faults


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        empty = Editor(Path(scratch, "empty"), "pub fn nothing() {}", "")
        empty.server.kill()
        editor = Editor(Path(scratch, "user"), SOURCE, f'denary = {{ path = "{CHECKOUT}" }}')
        print(f"first diagnostics after {editor.seconds:.1f} s; an empty crate's after {empty.seconds:.1f} s")
        faults = faults_of(editor)
        editor.server.kill()
    sys.exit("\n".join(faults) or 0)


main()
