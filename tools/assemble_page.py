"""Usage: assemble_page.py VERSION PARTS LICENSES OUTPUT PACKAGE...

Puts the built parts and the licences into ext/wasm/page/index.html, at its ${names}. The
packages are those of Debian that the script holds.
"""

import base64
import gzip
import hashlib
import html
import re
import sys
from pathlib import Path
from string import Template

ROOT = Path(__file__).resolve().parent.parent


def inline(path: Path) -> str:
    """The text of a script or a style sheet, in which HTML must find no markup."""
    text = path.read_text(encoding="utf-8").strip()
    if markup := re.search(r"<!--|</?script|</style", text, re.IGNORECASE):
        sys.exit(f"{path} cannot stand inside the page, since it has {markup[0]}")
    return text


def digest(text: str) -> str:
    """How a Content-Security-Policy names the one script, or style, that it allows."""
    return "sha256-" + base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()


def notice(version: str) -> str:
    """That of the release, as it applies to a page that holds its licences."""
    text = (ROOT / "tools/release/NOTICE").read_text(encoding="utf-8").replace("VERSION", version)
    text = text.replace("make release", "make web").replace(
        "The folder licenses/", "The list below"
    )
    return html.escape(text.replace("licenses/", "that list"), quote=False)


def licence(path: Path) -> str:
    text = html.escape(path.read_text(encoding="utf-8"), quote=False)
    name = path.parent.name if path.name == "copyright" else path.name
    return f"<details><summary>{name}</summary><pre>{text}</pre></details>"


def assemble(version: str, parts: Path, licenses: list[Path]) -> str:
    script, style = inline(parts / "page.js"), inline(parts / "style.css")
    module = gzip.compress((parts / "semigroup.wasm").read_bytes(), mtime=0)
    return Template((ROOT / "ext/wasm/page/index.html").read_text(encoding="utf-8")).substitute(
        version=version,
        script=script,
        script_digest=digest(script),
        style=style,
        style_digest=digest(style),
        worker=inline(parts / "worker.js"),
        module=base64.b64encode(module).decode(),
        notice=notice(version),
        licences="\n".join(map(licence, [ROOT / "LICENSE", *licenses])),
    )


if __name__ == "__main__":
    version, parts, folder, output, *packages = sys.argv[1:]
    licenses = sorted(Path(folder).iterdir())
    licenses += [Path("/usr/share/doc", package, "copyright") for package in packages]
    Path(output).write_bytes(assemble(version, Path(parts), licenses).encode())
