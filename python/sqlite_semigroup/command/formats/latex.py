"""Tables for `\\input`, which need no package."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from decimal import Decimal
from itertools import islice

from sqlite_semigroup.command.formats.rows import Column, Row, Table, Value, plain
from sqlite_semigroup.methods import INVARIANTS

# A tabular does not break across pages, and what passes the bottom of one is lost.
ROWS_ON_A_PAGE = 40

_ESCAPES = dict.fromkeys((*range(32), 127, 0x85, 0x2028, 0x2029), " ") | str.maketrans(
    {special: "\\" + special for special in "&%_#${}"}
    | {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        "|": r"\textbar{}",
        '"': r"\texttt{\char34}",
    }
)
# Within a ligature, and before what the \\ of the row above would take for its argument.
_JOINTS = re.compile(r"(?<=-)(?=-)|(?<=[`!?])(?=`)|(?<=')(?=')|(?<=,)(?=,)|^(?= *[\[*])")
_SYMBOLS = dict(
    pair.split(":")
    for pair in r"""≤:\le ≥:\ge ≠:\ne ≡:\equiv ≅:\cong ≈:\approx ∈:\in ∉:\notin ⊂:\subset ⊃:\supset
    ⊆:\subseteq ⊇:\supseteq ∪:\cup ∩:\cap ∖:\setminus ∅:\emptyset ∞:\infty −:- ⇒:\Rightarrow
    ⇔:\Leftrightarrow ↦:\mapsto ∀:\forall ∃:\exists ∑:\sum √:\surd ⋅:\cdot ⌊:\lfloor ⌋:\rfloor
    ⌈:\lceil ⌉:\rceil ⟨:\langle ⟩:\rangle ℓ:\ell ℕ:\mathbf{N} ℤ:\mathbf{Z} ℚ:\mathbf{Q}
    ℝ:\mathbf{R} ℂ:\mathbf{C} λ:\lambda ς:\varsigma ϕ:\phi ϵ:\epsilon Γ:\Gamma Δ:\Delta Θ:\Theta
    Λ:\Lambda Ξ:\Xi Π:\Pi Σ:\Sigma Φ:\Phi Ψ:\Psi Ω:\Omega""".split()  # noqa: RUF001, SIM905
)
_SYMBOLS |= {c: "\\" + unicodedata.name(c).split()[-1].lower() for c in "αβγδεζηθικμνξπρστυφχψω"}
_SYMBOLS |= {c: f"_{unicodedata.digit(c)}" for c in "₀₁₂₃₄₅₆₇₈₉"}
_SYMBOLS |= {c: f"^{unicodedata.digit(c)}" for c in "⁰⁴⁵⁶⁷⁸⁹"}


TICK, CROSS = r"\checkmark", "--"
_TYPED_DIGITS = 10  # a real with more was computed


def heading(name: str) -> str:
    """Of an invariant."""
    invariant = INVARIANTS[name]
    return f"${invariant.symbol}$" if invariant.symbol else _text(invariant.title)


def lines(table: Table) -> Iterator[str]:
    rows = iter(table.rows)
    if any(column.kind == "boolean" for column in table.columns):
        yield rf"\providecommand{{{TICK}}}{{\ensuremath{{\surd}}}}%" + "\n"
    if table.columns[0].invariant == "tikz" and len(table.columns) == 1:
        yield from (f"{plain(picture)}\n" for (picture,) in rows)
        return
    yield from _tabular(table.columns, list(islice(rows, ROWS_ON_A_PAGE)))
    while page := list(islice(rows, ROWS_ON_A_PAGE)):
        yield "\n"
        yield from _tabular(table.columns, page)


def _headings(columns: Sequence[Column]) -> Iterator[str]:
    """`import` would take a column of the user's such as `generators` before one headed S."""
    has_rival = any(re.search("(?i)gen|semigroup", c.name) for c in columns if not c.invariant)
    for column in columns:
        is_plain = not column.invariant or (has_rival and column.invariant == "gens")
        yield _text(column.name) if is_plain else heading(column.invariant or "")


def _tabular(columns: Sequence[Column], rows: list[Row]) -> Iterator[str]:
    header = " & ".join(_headings(columns)) + " \\\\\n"
    body = "".join(" & ".join(map(_value, row, columns)) + " \\\\\n" for row in rows)
    # pdflatex knows only the Latin letters of Unicode, and looks the rest up under these names.
    for symbol in sorted(_SYMBOLS.keys() & set(header + body)):
        name = rf"\csname u8:\detokenize{{{symbol}}}\endcsname"
        yield rf"\expandafter\def{name}{{\ensuremath{{{_SYMBOLS[symbol]}}}}}%" + "\n"
    alignment = "".join(
        "c"
        if column.kind == "boolean"
        else "r"
        if any(isinstance(row[i], int | float) for row in rows)
        else "l"
        for i, column in enumerate(columns)
    )
    yield f"\\begin{{tabular}}{{{alignment}}}\n\\hline\n{header}\\hline\n"
    yield f"{body}\\hline\n\\end{{tabular}}\n"


def _value(value: Value, column: Column) -> str:
    text = plain(value)
    if column.kind == "boolean" and value in (0, 1):
        return TICK if value else CROSS
    if isinstance(value, float) and len(Decimal(text).as_tuple().digits) > _TYPED_DIGITS:
        text = f"{value:.3f}" if 1 <= abs(value) < 1e6 else f"{value:.4g}"
        if power := re.fullmatch(r"(.*)e(.*)", text):
            return rf"${power[1]} \cdot 10^{{{int(power[2])}}}$"
    if isinstance(value, int | float):
        return f"${text}$" if value < 0 else text
    return rf"$\langle {text} \rangle$" if column.is_semigroup(text) else _text(text)


def _text(text: str) -> str:
    return _JOINTS.sub("{}", unicodedata.normalize("NFC", text).translate(_ESCAPES))
