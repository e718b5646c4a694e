"""The command `draw`, which writes a picture of a semigroup."""

import re
from pathlib import Path

import click

from sqlite_semigroup.command import files
from sqlite_semigroup.command.database import connect
from sqlite_semigroup.command.terminal import NEW_OR_OLD_FILE, OVERWRITE

_FORMATS = {".svg": "svg", ".tex": "tikz", ".tikz": "tikz", ".dot": "dot", ".gv": "dot"}


@click.command("draw")
@click.argument("gens", nargs=-1, required=True)
@click.option(
    "--kind",
    metavar="KIND",
    help="integers, apery, kunz, med_steps, oversemigroups, tree or factorizations.  "
    "[default: integers, or apery for .dot]",
)
@click.option(
    "--element",
    "--levels",
    "number",
    metavar="N",
    help="The element to factor, or the levels of the tree.",
)
@click.option("--output", type=NEW_OR_OLD_FILE, required=True, help="A .svg, .tex or .dot file.")
@OVERWRITE
def command(
    gens: tuple[str, ...], kind: str | None, number: str | None, output: Path, overwrite: bool
) -> None:
    """Draw a semigroup, as SVG, as TikZ for LaTeX, or for Graphviz.

    \b
    Examples:
      sqlite-semigroup draw 7,24,33 --output s.svg
      sqlite-semigroup draw 7,24,33 --kind apery --output poset.tex
      sqlite-semigroup draw 6,9,20 --kind factorizations --element 60 --output graph.dot
      sqlite-semigroup draw "[[0,2],[0,3],[1,1],[2,0],[3,0]]" --output plane.svg
    """
    form = "svg" if files.is_standard_output(output) else _FORMATS.get(output.suffix.lower())
    if form is None:
        raise click.UsageError("the name of --output must end in .svg, .tex or .dot")
    if not overwrite:
        files.refuse_existing(output)
    text = " ".join(gens)
    if re.match(r"\s*\[\s*\[", text):
        if kind or number or form == "dot":
            raise click.UsageError("an affine semigroup has one picture, as .svg or .tex")
        function, arguments = f"affine_{form}", [text]
    else:
        function = f"semigroup_{form}"
        arguments = [text, kind or ("apery" if form == "dot" else "integers")]
        arguments += [] if number is None else [number]
    call = f"SELECT {function}({', '.join('?' * len(arguments))})"
    picture = connect().execute(call, arguments).get
    with files.replacing(output) as stream:
        files.write_lines([picture, "\n"], stream)
