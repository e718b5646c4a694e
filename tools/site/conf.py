"""Sphinx's settings for `make site`. The pages are plain Markdown, so their order is given here."""

from typing import Any

project = html_title = "sqlite-semigroup"
root_doc = "README"
extensions = ["myst_parser"]
myst_enable_extensions = ["dollarmath", "html_image"]
myst_heading_anchors = 3
highlight_language = "text"
suppress_warnings = ["misc.highlighting_failure"]
html_theme = "furo"
html_show_copyright = html_copy_source = False

# KaTeX takes the place of MathJax, so that the site loads nothing from another host.
html_static_path = ["/usr/share/javascript/katex/katex.min.js", "formulas.js"]
mathjax_path = "katex.min.js"
html_js_files = ["formulas.js"]

_CONTENTS = {
    "Guide": "browser install first-steps catalog searching discovery affine python cluster values",
    "Worked examples": "cookbook",
    "Look up": "reference/README methods/README performance bibliography",
    "Development": "development/*",
}


def _tree(pages: str, caption: str = "") -> str:
    options = ["hidden:", "glob:", *([f"caption: {caption}"] if caption else [])]
    lines = ["", "```{toctree}", *(f":{option}" for option in options), *pages.split(), "```", ""]
    return "\n".join(lines)


def _add_contents(_: Any, page: str, source: list[str]) -> None:
    if page == root_doc:
        link = '<p><a href="atlas.html"><strong>Open the atlas</strong></a></p>'
        source[0] = source[0].replace("\n\n![", f"\n\n{link}\n\n![", 1)
        source[0] += "".join(_tree(pages, caption) for caption, pages in _CONTENTS.items())
    elif page.endswith("README"):
        source[0] += _tree("*")


def setup(app: Any) -> None:
    app.connect("source-read", _add_contents)
