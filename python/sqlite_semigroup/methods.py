"""The class `Semigroup`. `make docs` generates this file from the function table: do not edit."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from sqlite_semigroup import values
from sqlite_semigroup.base import Base, Generators, write_any, write_semigroup
from sqlite_semigroup.calls import scalar, table

TABLES = (
    "minimal_generators",
    "pseudo_frobenius",
    "special_gaps",
    "gaps",
    "left_elements",
    "small_elements",
    "apery",
    "apery_hat",
    "kunz_coordinates",
    "apery_saturation",
    "med_steps",
    "med_witnesses",
    "med_generators",
    "arf_generators",
    "semigroup_info",
    "read_semigroups",
    "describe_file",
    "split_row",
    "semigroups",
    "semigroups_between",
    "med_class",
    "semigroup_children",
    "random_semigroups",
    "semigroup_counts",
    "semigroup_tally",
    "gluings",
    "associated_numerical_sets",
    "oversemigroups",
    "irreducible_components",
    "ideal_generators",
    "ideal_small_elements",
    "ideal_components",
    "normalized_ideals",
    "type_sequence",
    "rigid_gaps",
    "multiplicity_sequence",
    "tangent_cone_torsion",
    "microinvariants",
    "apery_table",
    "factorizations",
    "representations",
    "length_set",
    "delta_set",
    "betti_elements",
    "minimal_presentation",
    "minimal_relations",
    "primitive_elements",
    "rf_matrices",
    "betti_numbers",
    "graded_betti_numbers",
    "hilbert_numerator",
    "fundamental_gaps",
    "semigroup_divisors",
    "holes",
    "semigroup_polynomial",
    "cyclotomic_exponents",
    "semigroup_partition",
    "kunz_poset",
    "sharp_inequalities",
    "implications",
    "kunz_faces",
    "generate_series",
    "semigroup_functions",
)


class MedStepsRow(NamedTuple):
    step: int
    gens: Semigroup
    apery: list[int]
    added: list[int]


class MedWitnessesRow(NamedTuple):
    residue: int
    generator: int
    length: int
    factorization: list[int]


class SemigroupInfoRow(NamedTuple):
    gens: Semigroup
    multiplicity: int
    embedding_dimension: int
    frobenius: int
    conductor: int
    genus: int
    type: int
    is_med: bool
    is_arf: bool
    is_saturated: bool
    is_symmetric: bool
    is_pseudo_symmetric: bool
    is_almost_symmetric: bool
    is_irreducible: bool
    med_closure: Semigroup
    left_count: int
    depth: int
    weight: int
    wilf_number: int
    eliahou_number: int


class SemigroupChildrenRow(NamedTuple):
    gens: Semigroup
    removed: int


class GluingsRow(NamedTuple):
    first: list[int]
    second: list[int]


class AperyTableRow(NamedTuple):
    power: int
    apery: list[int]


class FactorizationsRow(NamedTuple):
    factorization: list[int]
    length: int


class MinimalPresentationRow(NamedTuple):
    element: int
    lhs: list[int]
    rhs: list[int]


class MinimalRelationsRow(NamedTuple):
    element: int
    lhs: list[int]
    rhs: list[int]


class GradedBettiNumbersRow(NamedTuple):
    step: int
    degree: int
    count: int  # type: ignore[assignment]


class HilbertNumeratorRow(NamedTuple):
    exponent: int
    coefficient: int


class KunzPosetRow(NamedTuple):
    lower: int
    upper: int


class Semigroup(Base):
    """A numerical semigroup S, from its generators: Semigroup(7, 24, 33).

    They may also be one list, set, range or array, or text such as "<7, 24, 33>". Each SQL function
    of a semigroup is a method, with or without its prefix `semigroup_`. Bad input, and input past
    a limit, raises ValueError.
    """

    __slots__ = ()
    __module__ = "sqlite_semigroup"

    def minimal_generators(self) -> list[int]:
        """The minimal generators."""
        return values.read_list(scalar("minimal_generators", self._gens))

    def multiplicity(self) -> int:
        """m, the least nonzero element."""
        return values.read_integer(scalar("multiplicity", self._gens))

    def embedding_dimension(self) -> int:
        """e, the number of minimal generators."""
        return values.read_integer(scalar("embedding_dimension", self._gens))

    def frobenius(self) -> int:
        """F, the greatest integer outside S. It is −1 for ℕ."""
        return values.read_integer(scalar("frobenius", self._gens))

    def conductor(self) -> int:
        """c = F + 1."""
        return values.read_integer(scalar("conductor", self._gens))

    def genus(self) -> int:
        """g, the number of gaps."""
        return values.read_integer(scalar("genus", self._gens))

    def semigroup_type(self) -> int:
        """t, the number of pseudo-Frobenius numbers. It is 1 for ℕ."""
        return values.read_integer(scalar("semigroup_type", self._gens))

    type = semigroup_type

    def left_count(self) -> int:
        """n = c − g, the number of elements below the conductor."""
        return values.read_integer(scalar("left_count", self._gens))

    def pseudo_frobenius(self) -> list[int]:
        """The integers x outside S with x + s in S for every nonzero element s."""
        return values.read_list(scalar("pseudo_frobenius", self._gens))

    def special_gaps(self) -> list[int]:
        """The pseudo-Frobenius numbers x with 2x ∈ S: the gaps for which S ∪ {x} is a semigroup."""
        return values.read_list(scalar("special_gaps", self._gens))

    def gaps(self) -> list[int]:
        """The natural numbers outside S."""
        return values.read_list(scalar("gaps", self._gens))

    def left_elements(self) -> list[int]:
        """The elements below the conductor."""
        return values.read_list(scalar("left_elements", self._gens))

    def small_elements(self) -> list[int]:
        """The elements up to the conductor, with it."""
        return values.read_list(scalar("small_elements", self._gens))

    def apery(self, s: values.Integer | None = None) -> list[int]:
        """Ap(S, s), the least element in each class modulo s, in residue order. s is a nonzero
        element, by default m. `is_generator` marks the minimal generators, and `is_maximal` the
        elements that are maximal in the set under ≤_S."""
        return values.read_list(scalar("apery", self._gens, None if s is None else values.write_integer(s)))

    def apery_hat(self, s: values.Integer | None = None) -> list[int]:
        """Âp(S, s), which is Ap(S, s) with s in place of 0. Nothing in it lies above s under ≤_S,
        so s is maximal."""
        return values.read_list(scalar("apery_hat", self._gens, None if s is None else values.write_integer(s)))

    def kunz_coordinates(self) -> list[int]:
        """(w_i − i)/m for i = 1 … m − 1, in that order."""
        return values.read_list(scalar("kunz_coordinates", self._gens))

    def semigroup_contains(self, x: values.Integer) -> bool:
        """Whether x is in S."""
        return bool(scalar("semigroup_contains", self._gens, values.write_integer(x)))

    contains = semigroup_contains

    def semigroup_le(self, a: values.Integer, b: values.Integer) -> bool:
        """Whether a ≤_S b, that is, b − a is in S."""
        return bool(scalar("semigroup_le", self._gens, values.write_integer(a), values.write_integer(b)))

    le = semigroup_le

    def is_subsemigroup(self, B: Generators) -> bool:
        """Whether A is contained in B."""
        return bool(scalar("is_subsemigroup", self._gens, write_semigroup(B)))

    def is_med(self) -> bool:
        """Whether S has maximal embedding dimension: e = m."""
        return bool(scalar("is_med", self._gens))

    def is_symmetric(self) -> bool:
        """Whether 2g = F + 1."""
        return bool(scalar("is_symmetric", self._gens))

    def is_pseudo_symmetric(self) -> bool:
        """Whether 2g = F + 2."""
        return bool(scalar("is_pseudo_symmetric", self._gens))

    def is_almost_symmetric(self) -> bool:
        """Whether 2g = F + t."""
        return bool(scalar("is_almost_symmetric", self._gens))

    def is_irreducible(self) -> bool:
        """Whether S is symmetric or pseudo-symmetric."""
        return bool(scalar("is_irreducible", self._gens))

    def med_closure(self, method: str | None = None) -> Semigroup:
        """MED(S), the least semigroup of maximal embedding dimension that contains S and has its
        multiplicity. The methods agree: `'shift'` (the default, and the fastest), `'saturation'`
        (§4 of the paper) and `'effective'` (§5)."""
        return Semigroup._of(scalar("med_closure", self._gens, None if method is None else values.write_text(method)))

    def med_frobenius(self) -> int:
        """The Frobenius number of MED(S). The closure is not listed, so S may be of any size."""
        return values.read_integer(scalar("med_frobenius", self._gens))

    def med_genus(self) -> int:
        """The genus of MED(S), for S of any size."""
        return values.read_integer(scalar("med_genus", self._gens))

    def med_contains(self, x: values.Integer) -> bool:
        """Whether x is in MED(S), for S and x of any size."""
        return bool(scalar("med_contains", self._gens, values.write_integer(x)))

    def apery_saturation(self, s: values.Integer | None = None) -> list[int]:
        """The positive integers that one Apéry saturation adds: w − s for each w in Âp(S, s) that
        is a sum of two others. s defaults to m."""
        return values.read_list(scalar("apery_saturation", self._gens, None if s is None else values.write_integer(s)))

    def med_steps(self) -> Iterator[MedStepsRow]:
        """The Apéry saturations from S to MED(S), by ascending `step`: each term, its Âp, and what
        the next term adds."""
        return (
            MedStepsRow(
                values.read_integer(row[0]),
                Semigroup._of(row[1]),
                values.read_list(row[2]),
                values.read_list(row[3]),
            )
            for row in table("med_steps", self._gens)
        )

    def med_witnesses(self) -> Iterator[MedWitnessesRow]:
        """Each generator of MED(S) as Σ k_j a_j − (K − 1)m, by ascending `residue`. `factorization`
        holds the k_j, over the minimal generators a_j of S, and `length` is their sum K."""
        return (
            MedWitnessesRow(
                values.read_integer(row[0]),
                values.read_integer(row[1]),
                values.read_integer(row[2]),
                values.read_list(row[3]),
            )
            for row in table("med_witnesses", self._gens)
        )

    def med_generators(self) -> list[int]:
        """For a MED semigroup, the least set that holds m and has MED closure S."""
        return values.read_list(scalar("med_generators", self._gens))

    def arf_closure(self) -> Semigroup:
        """The least Arf semigroup that contains S."""
        return Semigroup._of(scalar("arf_closure", self._gens))

    def arf_frobenius(self) -> int:
        """The Frobenius number of the Arf closure. The closure is not listed, so S may be of any
        size."""
        return values.read_integer(scalar("arf_frobenius", self._gens))

    def arf_genus(self) -> int:
        """The genus of the Arf closure, for S of any size."""
        return values.read_integer(scalar("arf_genus", self._gens))

    def saturated_closure(self) -> Semigroup:
        """The least saturated semigroup that contains S."""
        return Semigroup._of(scalar("saturated_closure", self._gens))

    def adjoin_pseudo_frobenius(self, r: values.Integer) -> Semigroup:
        """S with its r largest pseudo-Frobenius numbers, for 0 ≤ r ≤ t."""
        return Semigroup._of(scalar("adjoin_pseudo_frobenius", self._gens, values.write_integer(r)))

    def selmer_bound(self) -> int | None:
        """Selmer's bound on the conductor, 2·a_e·⌊m/e⌋ − m + 1. None for ℕ."""
        value = scalar("selmer_bound", self._gens)
        return None if value is None else values.read_integer(value)

    def med_length_bound(self) -> float | None:
        """d(S), Selmer's bound over a_2 − m, as a REAL. It bounds the `length` of a MED witness.
        None for ℕ."""
        value = scalar("med_length_bound", self._gens)
        return None if value is None else float(value)

    def is_arf(self) -> bool:
        """Whether x + y − z is in S for all elements x ≥ y ≥ z."""
        return bool(scalar("is_arf", self._gens))

    def is_saturated(self) -> bool:
        """Whether s + gcd{x ∈ S : x ≤ s} is in S for every nonzero element s."""
        return bool(scalar("is_saturated", self._gens))

    def is_arf_element(self, z: values.Integer) -> bool:
        """Whether the element z is Arf: x + y − z is in S for all elements x, y ≥ z."""
        return bool(scalar("is_arf_element", self._gens, values.write_integer(z)))

    def arf_witness(self, z: values.Integer) -> list[int] | None:
        """A pair of elements x, y ≥ z with x + y − z outside S, or None if z is Arf."""
        value = scalar("arf_witness", self._gens, values.write_integer(z))
        return None if value is None else values.read_list(value)

    def arf_generators(self) -> list[int]:
        """For an Arf semigroup, the least set whose Arf closure is S."""
        return values.read_list(scalar("arf_generators", self._gens))

    def admits_pattern(self, list: values.Integers) -> bool:
        """Whether p₁x₁ + … + pₙxₙ is in S for all elements x₁ ≥ … ≥ xₙ, where the list is the
        pattern p₁, …, pₙ. The Arf semigroups are those that admit `'1,1,-1'`."""
        return bool(scalar("admits_pattern", self._gens, values.write_list(list)))

    def pattern_closure(self, list: values.Integers) -> Semigroup:
        """The least semigroup that contains S and admits the pattern. There is none if some p₁ + …
        + pⱼ is negative."""
        return Semigroup._of(scalar("pattern_closure", self._gens, values.write_list(list)))

    def semigroup_info(self) -> Iterator[SemigroupInfoRow]:
        """One row, with a column for each function of a semigroup alone, under its name less any
        `semigroup_`. `SELECT *` gives the commonest, and the rest are hidden. Only the columns read
        are computed."""
        return (
            SemigroupInfoRow(
                Semigroup._of(row[0]),
                values.read_integer(row[1]),
                values.read_integer(row[2]),
                values.read_integer(row[3]),
                values.read_integer(row[4]),
                values.read_integer(row[5]),
                values.read_integer(row[6]),
                bool(row[7]),
                bool(row[8]),
                bool(row[9]),
                bool(row[10]),
                bool(row[11]),
                bool(row[12]),
                bool(row[13]),
                Semigroup._of(row[14]),
                values.read_integer(row[15]),
                values.read_integer(row[16]),
                values.read_integer(row[17]),
                values.read_integer(row[18]),
                values.read_integer(row[19]),
            )
            for row in table("semigroup_info", self._gens, columns="gens, exact_multiplicity, embedding_dimension, exact_frobenius, exact_conductor, exact_genus, type, is_med, is_arf, is_saturated, is_symmetric, is_pseudo_symmetric, is_almost_symmetric, is_irreducible, med_closure, exact_left_count, exact_depth, exact_weight, exact_wilf_number, exact_eliahou_number")
        )

    info = semigroup_info

    def semigroup_json(self) -> str:
        """The visible columns of `semigroup_info` as a JSON object."""
        return str(scalar("semigroup_json", self._gens))

    json = semigroup_json

    def semigroups_between(self, B: Generators) -> Iterator[Semigroup]:
        """Each semigroup T with A ⊆ T ⊆ B, in the order of `semigroups`. There is none unless A ⊆
        B."""
        return (Semigroup._of(row[0]) for row in table("semigroups_between", self._gens, write_semigroup(B)))

    def med_class(self) -> Iterator[Semigroup]:
        """Each semigroup with the same MED closure as S, in the order of `semigroups`."""
        return (Semigroup._of(row[0]) for row in table("med_class", self._gens))

    def semigroup_children(self) -> Iterator[SemigroupChildrenRow]:
        """The children of S in the tree of semigroups: S without `removed`, for each minimal
        generator above F, ascending."""
        return (
            SemigroupChildrenRow(
                Semigroup._of(row[0]),
                values.read_integer(row[1]),
            )
            for row in table("semigroup_children", self._gens)
        )

    children = semigroup_children

    def semigroup_sum(self, B: Generators) -> Semigroup:
        """A + B, the least semigroup that contains both."""
        return Semigroup._of(scalar("semigroup_sum", self._gens, write_semigroup(B)))

    sum = semigroup_sum

    def semigroup_intersection(self, B: Generators) -> Semigroup:
        """A ∩ B."""
        return Semigroup._of(scalar("semigroup_intersection", self._gens, write_semigroup(B)))

    intersection = semigroup_intersection

    def semigroup_quotient(self, d: values.Integer) -> Semigroup:
        """S/d = {x : dx ∈ S}, for d ≥ 1."""
        return Semigroup._of(scalar("semigroup_quotient", self._gens, values.write_integer(d)))

    quotient = semigroup_quotient

    def semigroup_adjoin(self, x: values.Integer) -> Semigroup:
        """⟨S, x⟩, for any x ≥ 0. It is S ∪ {x} if x is a special gap."""
        return Semigroup._of(scalar("semigroup_adjoin", self._gens, values.write_integer(x)))

    adjoin = semigroup_adjoin

    def semigroup_remove(self, a: values.Integer) -> Semigroup:
        """S without its minimal generator a."""
        return Semigroup._of(scalar("semigroup_remove", self._gens, values.write_integer(a)))

    remove = semigroup_remove

    @staticmethod
    def semigroup_from_gaps(list: values.Integers) -> Semigroup:
        """The semigroup with these gaps. Like the next three, it names a missing sum if there is
        none."""
        return Semigroup._of(scalar("semigroup_from_gaps", values.write_list(list)))

    from_gaps = semigroup_from_gaps

    @staticmethod
    def semigroup_from_small_elements(list: values.Integers) -> Semigroup:
        """The semigroup of 0, these elements, and every integer above the largest."""
        return Semigroup._of(scalar("semigroup_from_small_elements", values.write_list(list)))

    from_small_elements = semigroup_from_small_elements

    @staticmethod
    def semigroup_from_apery(list: values.Integers) -> Semigroup:
        """The semigroup with this Apéry set, in any order, with respect to the list's length."""
        return Semigroup._of(scalar("semigroup_from_apery", values.write_list(list)))

    from_apery = semigroup_from_apery

    @staticmethod
    def semigroup_from_kunz(list: values.Integers) -> Semigroup:
        """The semigroup with the Kunz coordinates k₁, k₂, …, in that order."""
        return Semigroup._of(scalar("semigroup_from_kunz", values.write_list(list)))

    from_kunz = semigroup_from_kunz

    @staticmethod
    def semigroup_truncated(list: values.Integers, c: values.Integer) -> Semigroup:
        """The sums of the list, whose gcd may be any, and every integer from c on. It can also be
        spelled `<4,6>_9`."""
        return Semigroup._of(scalar("semigroup_truncated", values.write_list(list), values.write_integer(c)))

    truncated = semigroup_truncated

    @staticmethod
    def semigroup_from_inequality(a: values.Integer, b: values.Integer, c: values.Integer) -> Semigroup:
        """The proportionally modular semigroup {x : ax mod b ≤ cx}, for b, c ≥ 1."""
        return Semigroup._of(scalar("semigroup_from_inequality", values.write_integer(a), values.write_integer(b), values.write_integer(c)))

    from_inequality = semigroup_from_inequality

    @staticmethod
    def semigroup_from_interval(p: values.Integer, q: values.Integer, r: values.Integer, s: values.Integer) -> Semigroup:
        """The numerators of all fractions from p/q to r/s, in lowest terms or not, with 0. All four
        are positive, and p/q < r/s."""
        return Semigroup._of(scalar("semigroup_from_interval", values.write_integer(p), values.write_integer(q), values.write_integer(r), values.write_integer(s)))

    from_interval = semigroup_from_interval

    @staticmethod
    def semigroup_from_open_interval(p: values.Integer, q: values.Integer, r: values.Integer, s: values.Integer) -> Semigroup:
        """The numerators of all fractions strictly between p/q and r/s, with 0."""
        return Semigroup._of(scalar("semigroup_from_open_interval", values.write_integer(p), values.write_integer(q), values.write_integer(r), values.write_integer(s)))

    from_open_interval = semigroup_from_open_interval

    @staticmethod
    def semigroup_from_fundamental_gaps(list: values.Integers) -> Semigroup:
        """The semigroup whose gaps are the divisors of these integers. It is an error if there is
        none."""
        return Semigroup._of(scalar("semigroup_from_fundamental_gaps", values.write_list(list)))

    from_fundamental_gaps = semigroup_from_fundamental_gaps

    @staticmethod
    def semigroup_from_affine_map(a: values.Integer, b: values.Integer, c: values.Integer) -> Semigroup:
        """The least semigroup that holds c, and holds ax + b for each of its nonzero elements x. It
        needs a, c ≥ 1, b ≥ 0 and gcd(b, c) = 1."""
        return Semigroup._of(scalar("semigroup_from_affine_map", values.write_integer(a), values.write_integer(b), values.write_integer(c)))

    from_affine_map = semigroup_from_affine_map

    def semigroup_multiple(self, a: values.Integer, b: values.Integer) -> Semigroup:
        """The multiples ax of the elements x of S, and every integer from b on, for a, b ≥ 1."""
        return Semigroup._of(scalar("semigroup_multiple", self._gens, values.write_integer(a), values.write_integer(b)))

    multiple = semigroup_multiple

    def semigroup_dilatation(self, a: values.Integer) -> Semigroup:
        """0 and a + x for each nonzero element x. It needs a + x + y to be a nonzero element
        whenever x and y are."""
        return Semigroup._of(scalar("semigroup_dilatation", self._gens, values.write_integer(a)))

    dilatation = semigroup_dilatation

    def numerical_duplication(self, I: values.Integers, b: values.Integer) -> Semigroup:
        """The integers 2x for x in S and 2y + b for y in the ideal I + S. It needs a positive odd b
        with I + I + b ⊆ S."""
        return Semigroup._of(scalar("numerical_duplication", self._gens, values.write_list(I), values.write_integer(b)))

    def semigroup_gluing(self, a: values.Integer, B: Generators, b: values.Integer) -> Semigroup:
        """The gluing aA + bB. It needs gcd(a, b) = 1, a in B and b in A, and neither may be 0 or a
        minimal generator there."""
        return Semigroup._of(scalar("semigroup_gluing", self._gens, values.write_integer(a), write_semigroup(B), values.write_integer(b)))

    gluing = semigroup_gluing

    def gluings(self) -> Iterator[GluingsRow]:
        """Each way to split the minimal generators into two parts, of which `first` holds m, so
        that each part generates the product of their gcds. Then S is a gluing of the two. Of two
        rows, the earlier is the one whose `first` holds the least generator on which they
        differ."""
        return (
            GluingsRow(
                values.read_list(row[0]),
                values.read_list(row[1]),
            )
            for row in table("gluings", self._gens)
        )

    @staticmethod
    def atom_monoid(gaps: values.Integers) -> Semigroup:
        """{x : x + T ⊆ T}, where T is the numerical set of all natural numbers but these positive
        ones."""
        return Semigroup._of(scalar("atom_monoid", values.write_list(gaps)))

    def associated_numerical_sets(self) -> Iterator[list[int]]:
        """The gaps of each numerical set whose atom monoid is S. S is one of them. The rows stream,
        in the order of [the search](methods/construction.md), which depends on S alone."""
        return (values.read_list(row[0]) for row in table("associated_numerical_sets", self._gens))

    def oversemigroups(self) -> Iterator[Semigroup]:
        """Every semigroup that contains S, from S to ℕ. Of two rows, the earlier is the one that
        lacks the greatest integer on which they differ. The rows stream. Qualify an argument that
        is also named `gens`, as in `oversemigroups(catalog.gens)`."""
        return (Semigroup._of(row[0]) for row in table("oversemigroups", self._gens))

    def irreducible_components(self) -> Iterator[Semigroup]:
        """Irreducible semigroups whose intersection is S, none of which can be left out, by
        descending Frobenius number. Another such decomposition may have fewer."""
        return (Semigroup._of(row[0]) for row in table("irreducible_components", self._gens))

    def ideal_generators(self, I: values.Integers) -> list[int]:
        """The minimal generators of I + S. Here and below, I and J are lists of any integers, 0 and
        negatives too, and each stands for the ideal that it generates."""
        return values.read_list(scalar("ideal_generators", self._gens, values.write_list(I)))

    def ideal_contains(self, I: values.Integers, x: values.Integer) -> bool:
        """Whether x is in I + S."""
        return bool(scalar("ideal_contains", self._gens, values.write_list(I), values.write_integer(x)))

    def semigroup_from_ideal(self, I: values.Integers) -> Semigroup:
        """The ideal I + S as a semigroup. It is an error unless it is one."""
        return Semigroup._of(scalar("semigroup_from_ideal", self._gens, values.write_list(I)))

    from_ideal = semigroup_from_ideal

    def ideal_sum(self, I: values.Integers, J: values.Integers) -> list[int]:
        """I + J = {x + y : x ∈ I, y ∈ J}."""
        return values.read_list(scalar("ideal_sum", self._gens, values.write_list(I), values.write_list(J)))

    def ideal_difference(self, I: values.Integers, J: values.Integers) -> list[int]:
        """I − J = {z : z + J ⊆ I}."""
        return values.read_list(scalar("ideal_difference", self._gens, values.write_list(I), values.write_list(J)))

    def ideal_intersection(self, I: values.Integers, J: values.Integers) -> list[int]:
        """I ∩ J."""
        return values.read_list(scalar("ideal_intersection", self._gens, values.write_list(I), values.write_list(J)))

    def canonical_ideal(self) -> list[int]:
        """K = {F − x : x ∉ S}."""
        return values.read_list(scalar("canonical_ideal", self._gens))

    def trace_ideal(self) -> list[int]:
        """K + (S − K), which is S itself exactly when S is symmetric."""
        return values.read_list(scalar("trace_ideal", self._gens))

    def ideal_conductor(self, I: values.Integers) -> int:
        """The conductor of the ideal I + S, for a list I."""
        return values.read_integer(scalar("ideal_conductor", self._gens, values.write_list(I)))

    def ideal_small_elements(self, I: values.Integers) -> list[int]:
        """The elements of the ideal up to its conductor, which is the last."""
        return values.read_list(scalar("ideal_small_elements", self._gens, values.write_list(I)))

    def ideal_multiple(self, I: values.Integers, n: values.Integer) -> list[int]:
        """nI = I + … + I, with n ≥ 0 terms. 0I is S."""
        return values.read_list(scalar("ideal_multiple", self._gens, values.write_list(I), values.write_integer(n)))

    def ideal_hilbert_function(self, I: values.Integers, n: values.Integer) -> int:
        """The number of integers in nI and not in (n + 1)I, for n ≥ 0."""
        return values.read_integer(scalar("ideal_hilbert_function", self._gens, values.write_list(I), values.write_integer(n)))

    def reduction_number(self, I: values.Integers | None = None) -> int:
        """The least n ≥ 1 with (n + 1)I = nI + min I. Without I, that of the maximal ideal M, which
        is the set of nonzero elements."""
        return values.read_integer(scalar("reduction_number", self._gens, None if I is None else values.write_list(I)))

    def ideal_blowup(self, I: values.Integers) -> list[int]:
        """The union of the nI − nI, as an ideal of S."""
        return values.read_list(scalar("ideal_blowup", self._gens, values.write_list(I)))

    def ratliff_rush_closure(self, I: values.Integers) -> list[int]:
        """The ideal of the elements of S that lie in some (n + 1)I − nI."""
        return values.read_list(scalar("ratliff_rush_closure", self._gens, values.write_list(I)))

    def is_reflexive_ideal(self, I: values.Integers) -> bool:
        """Whether S − (S − I) is I."""
        return bool(scalar("is_reflexive_ideal", self._gens, values.write_list(I)))

    def is_almost_canonical_ideal(self, I: values.Integers) -> bool:
        """Whether I − M = K − M, once I is moved to have the conductor of S. M is the maximal
        ideal, and K the canonical one."""
        return bool(scalar("is_almost_canonical_ideal", self._gens, values.write_list(I)))

    def ideal_components(self, I: values.Integers) -> Iterator[list[int]]:
        """The irreducible ℤ-components of I: the fewest translates of the canonical ideal whose
        intersection is I, in ascending order."""
        return (values.read_list(row[0]) for row in table("ideal_components", self._gens, values.write_list(I)))

    def normalized_ideals(self) -> Iterator[list[int]]:
        """Each ideal whose least element is 0. There can be up to 2^g of them, and the rows stream,
        in the lexicographic order of their generators."""
        return (values.read_list(row[0]) for row in table("normalized_ideals", self._gens))

    def type_sequence(self) -> list[int]:
        """Let 0 = s₀ < s₁ < … < sₙ = c be the small elements, and Sᵢ the elements from sᵢ on. Term
        i, from 1 to n, counts the integers in S − Sᵢ and not in S − Sᵢ₋₁. The first is the type,
        and their sum is the genus."""
        return values.read_list(scalar("type_sequence", self._gens))

    def is_nearly_gorenstein(self) -> bool:
        """Whether the trace ideal holds every nonzero element of S."""
        return bool(scalar("is_nearly_gorenstein", self._gens))

    def is_generalized_gorenstein(self) -> bool:
        """Whether the semigroup ring R is generalized Gorenstein, in the sense of Goto and
        Kumashiro: K/R is free over R/(R : R[K]), for the canonical ideal K. Every almost symmetric
        semigroup is."""
        return bool(scalar("is_generalized_gorenstein", self._gens))

    def rigid_gaps(self) -> list[int]:
        """The gaps x for which I = {0, x} + S has 2(S − I) = S − 2I. For a symmetric S, each gives
        a counterexample to the Huneke–Wiegand conjecture."""
        return values.read_list(scalar("rigid_gaps", self._gens))

    def blowup(self) -> Semigroup:
        """⟨m, a₂ − m, …, aₑ − m⟩, the blowup of the maximal ideal."""
        return Semigroup._of(scalar("blowup", self._gens))

    def multiplicity_sequence(self) -> list[int]:
        """The multiplicities of S and of its successive blowups, in that order, ending in one 1."""
        return values.read_list(scalar("multiplicity_sequence", self._gens))

    def is_tangent_cone_cm(self) -> bool:
        """Whether the associated graded ring of the semigroup ring is Cohen–Macaulay."""
        return bool(scalar("is_tangent_cone_cm", self._gens))

    def is_tangent_cone_buchsbaum(self) -> bool:
        """Whether the associated graded ring is Buchsbaum: adding any minimal generator to an
        element of `tangent_cone_torsion` raises its `max_length` by more than 1."""
        return bool(scalar("is_tangent_cone_buchsbaum", self._gens))

    def is_tangent_cone_gorenstein(self) -> bool:
        """Whether the associated graded ring is Gorenstein."""
        return bool(scalar("is_tangent_cone_gorenstein", self._gens))

    def tangent_cone_torsion(self) -> list[int]:
        """The elements x for which the `max_length` of some x + km is more than k above that of x,
        ascending. They are a basis of the torsion of the associated graded ring, so there are none
        exactly when it is Cohen–Macaulay."""
        return values.read_list(scalar("tangent_cone_torsion", self._gens))

    def microinvariants(self) -> list[int]:
        """For each residue modulo m, from 0, the least element of S in that class less that of the
        `blowup`, over m."""
        return values.read_list(scalar("microinvariants", self._gens))

    def apery_table(self) -> Iterator[AperyTableRow]:
        """For each `power` n from 0 to the `reduction_number`, the least element of nM in each
        class modulo m, in residue order. M is the maximal ideal."""
        return (
            AperyTableRow(
                values.read_integer(row[0]),
                values.read_list(row[1]),
            )
            for row in table("apery_table", self._gens)
        )

    def hilbert_function(self, n: values.Integer) -> int:
        """The number of elements whose `max_length` is n, for n ≥ 0."""
        return values.read_integer(scalar("hilbert_function", self._gens, values.write_integer(n)))

    def has_decreasing_hilbert_function(self) -> bool:
        """Whether `hilbert_function(S, n + 1)` is below `hilbert_function(S, n)` for some n."""
        return bool(scalar("has_decreasing_hilbert_function", self._gens))

    def factorizations(self, x: values.Integer) -> Iterator[FactorizationsRow]:
        """Each way to write x as a sum of the minimal generators of S, not of the list as given,
        for which see `representations`. A row is a JSON array of how many of each, and its
        `length`. There are none if x is not in S. The rows stream, and ascend by the last entry,
        then by the one before it, and so on."""
        return (
            FactorizationsRow(
                values.read_list(row[0]),
                values.read_integer(row[1]),
            )
            for row in table("factorizations", self._gens, values.write_integer(x), columns="factorization, exact_length")
        )

    def denumerant(self, x: values.Integer) -> int:
        """The number of factorizations of x over the minimal generators of S, not over the list as
        given, for which see `count_representations`. It is 0 if x is not in S."""
        return values.read_integer(scalar("denumerant", self._gens, values.write_integer(x)))

    def length_set(self, x: values.Integer) -> list[int]:
        """The lengths of the factorizations of x ∈ S."""
        return values.read_list(scalar("length_set", self._gens, values.write_integer(x)))

    def min_length(self, x: values.Integer) -> int:
        """The length of a shortest factorization of x ∈ S over the minimal generators, not over the
        list as given, for which take `min(length)` from `representations`."""
        return values.read_integer(scalar("min_length", self._gens, values.write_integer(x)))

    def max_length(self, x: values.Integer) -> int:
        """The length of a longest factorization of the element x."""
        return values.read_integer(scalar("max_length", self._gens, values.write_integer(x)))

    def max_denumerant(self, x: values.Integer | None = None) -> int:
        """The number of longest factorizations of x ∈ S. Without x, the greatest over S."""
        return values.read_integer(scalar("max_denumerant", self._gens, None if x is None else values.write_integer(x)))

    def delta_set(self, x: values.Integer | None = None) -> list[int]:
        """The steps between consecutive lengths of x ∈ S. Without x, their union over S."""
        return values.read_list(scalar("delta_set", self._gens, None if x is None else values.write_integer(x)))

    def elasticity(self, x: values.Integer | None = None) -> float:
        """The greatest length of x ∈ S over its least, as a REAL, and 1 for x = 0. Without x, the
        greatest over S, which is the largest minimal generator over m."""
        return float(scalar("elasticity", self._gens, None if x is None else values.write_integer(x)))

    def catenary_degree(self, x: values.Integer | None = None) -> int:
        """The least N such that steps of distance at most N link all the factorizations of x ∈ S.
        The distance of two is the greater length once their common part is removed. Without x, the
        greatest over S."""
        return values.read_integer(scalar("catenary_degree", self._gens, None if x is None else values.write_integer(x)))

    def equal_catenary_degree(self, x: values.Integer | None = None) -> int:
        """The least N such that steps of distance at most N, all at one length, link any two
        factorizations of x ∈ S that have that length. Without x, the greatest over S."""
        return values.read_integer(scalar("equal_catenary_degree", self._gens, None if x is None else values.write_integer(x)))

    def monotone_catenary_degree(self, x: values.Integer | None = None) -> int:
        """The least N such that steps of distance at most N, which never lower the length, lead
        from each factorization of x ∈ S to each that is no shorter. Without x, the greatest over
        S."""
        return values.read_integer(scalar("monotone_catenary_degree", self._gens, None if x is None else values.write_integer(x)))

    def homogeneous_catenary_degree(self) -> int:
        """The catenary degree of the homogenization of S: the monoid generated by (0, 1) and by (a,
        1) for each minimal generator a."""
        return values.read_integer(scalar("homogeneous_catenary_degree", self._gens))

    def tame_degree(self, x: values.Integer | None = None) -> int:
        """The least N such that, for each minimal generator a with x − a ∈ S, every factorization
        of x ∈ S is within distance N of one that has a. Without x, the greatest over S."""
        return values.read_integer(scalar("tame_degree", self._gens, None if x is None else values.write_integer(x)))

    def omega_primality(self, x: values.Integer | None = None) -> int:
        """The least N such that, whenever x ∈ S divides a sum of minimal generators, it divides the
        sum of at most N of them. Without x, the greatest over the minimal generators."""
        return values.read_integer(scalar("omega_primality", self._gens, None if x is None else values.write_integer(x)))

    def betti_elements(self) -> list[int]:
        """The elements whose factorizations are not all linked by chains that share a generator at
        each step. They are the degrees of the relations in every minimal presentation."""
        return values.read_list(scalar("betti_elements", self._gens))

    def minimal_presentation(self) -> Iterator[MinimalPresentationRow]:
        """The relations of one minimal presentation, by ascending Betti `element`. `lhs` and `rhs`
        are two of its factorizations, as JSON arrays over the minimal generators. The
        factorizations of an element fall into classes that share no generator, and its rows relate
        the first class to each other, in the order of their least generators."""
        return (
            MinimalPresentationRow(
                values.read_integer(row[0]),
                values.read_list(row[1]),
                values.read_list(row[2]),
            )
            for row in table("minimal_presentation", self._gens, columns="exact_element, lhs, rhs")
        )

    def minimal_relations(self) -> Iterator[MinimalRelationsRow]:
        """Every relation of every minimal presentation, each in one order of its sides, with the
        columns of `minimal_presentation`. The rows stream. They ascend by `element`, the class of
        `rhs`, the class of `lhs`, and then by `rhs` and `lhs` in the order of `factorizations`."""
        return (
            MinimalRelationsRow(
                values.read_integer(row[0]),
                values.read_list(row[1]),
                values.read_list(row[2]),
            )
            for row in table("minimal_relations", self._gens)
        )

    def primitive_elements(self) -> list[int]:
        """The elements with two different factorizations of which no proper parts have equal
        values. They are the degrees of the Graver basis, and include the Betti elements."""
        return values.read_list(scalar("primitive_elements", self._gens))

    def rf_matrices(self, f: values.Integer) -> Iterator[list[list[int]]]:
        """The row-factorization matrices of a pseudo-Frobenius number f, as JSON arrays of rows.
        Row i is a factorization of f + aᵢ, with −1 in place i. The matrices stream. They ascend by
        their first row, then their second, and so on, each in the order of `factorizations`."""
        return (values.read_matrix(row[0]) for row in table("rf_matrices", self._gens, values.write_integer(f)))

    def is_generic(self) -> bool:
        """Whether every minimal generator occurs in every minimal relation."""
        return bool(scalar("is_generic", self._gens))

    def is_complete_intersection(self) -> bool:
        """Whether a minimal presentation has just e − 1 relations."""
        return bool(scalar("is_complete_intersection", self._gens))

    def is_uniquely_presented(self) -> bool:
        """Whether S has only one minimal presentation, up to the order of each relation's sides."""
        return bool(scalar("is_uniquely_presented", self._gens))

    def betti_numbers(self) -> list[int]:
        """The ranks β₀ = 1, β₁, …, βₑ₋₁ in the minimal free resolution of ℚ[S] over the polynomials
        in e variables. β₁ counts the relations of a minimal presentation, and the last is the
        type."""
        return values.read_list(scalar("betti_numbers", self._gens))

    def graded_betti_numbers(self) -> Iterator[GradedBettiNumbersRow]:
        """The same by degree: the free module at each `step`, from 0, has `count` generators of
        that `degree`. The rows ascend by step and then by degree."""
        return (
            GradedBettiNumbersRow(
                values.read_integer(row[0]),
                values.read_integer(row[1]),
                values.read_integer(row[2]),
            )
            for row in table("graded_betti_numbers", self._gens, columns="step, exact_degree, count")
        )

    def hilbert_numerator(self) -> Iterator[HilbertNumeratorRow]:
        """The nonzero terms of H_S(x)·Π(1 − x^a), by ascending `exponent`. H_S(x) is Σ x^s over S,
        and the product is over the minimal generators."""
        return (
            HilbertNumeratorRow(
                values.read_integer(row[0]),
                values.read_integer(row[1]),
            )
            for row in table("hilbert_numerator", self._gens, columns="exact_exponent, exact_coefficient")
        )

    def fundamental_gaps(self) -> list[int]:
        """The gaps x with 2x, 3x ∈ S. Every gap divides one of them."""
        return values.read_list(scalar("fundamental_gaps", self._gens))

    def wilf_number(self) -> int:
        """e·n(S) − c, which Wilf's conjecture says is never negative."""
        return values.read_integer(scalar("wilf_number", self._gens))

    def eliahou_number(self) -> int:
        """p·n(S) − q·d + qm − c, where q is the depth, p minimal generators are below c, and d of
        the m integers from c on are not minimal generators. It is at most the Wilf number."""
        return values.read_integer(scalar("eliahou_number", self._gens))

    def semigroup_depth(self) -> int:
        """⌈c/m⌉."""
        return values.read_integer(scalar("semigroup_depth", self._gens))

    depth = semigroup_depth

    def semigroup_weight(self) -> int:
        """The sum of the gaps, less g(g + 1)/2."""
        return values.read_integer(scalar("semigroup_weight", self._gens))

    weight = semigroup_weight

    def is_telescopic(self) -> bool:
        """Whether each minimal generator, in ascending order, is glued to the semigroup of those
        before it."""
        return bool(scalar("is_telescopic", self._gens))

    def is_free(self) -> bool:
        """Whether S is telescopic for some order of its minimal generators."""
        return bool(scalar("is_free", self._gens))

    def is_acute(self) -> bool:
        """Whether the last run of gaps is no longer than the run before it, if there is one."""
        return bool(scalar("is_acute", self._gens))

    def semigroup_divisors(self, x: values.Integer) -> list[int]:
        """{y ∈ S : x − y ∈ S}, which is empty unless x ∈ S."""
        return values.read_list(scalar("semigroup_divisors", self._gens, values.write_integer(x)))

    divisors = semigroup_divisors

    def feng_rao_distance(self, x: values.Integer, r: values.Integer | None = None) -> int:
        """The least number of divisors that r elements from x on have among them, where r is 1 by
        default. It is the order bound on the r-th generalized Hamming weight of one-point codes."""
        return values.read_integer(scalar("feng_rao_distance", self._gens, values.write_integer(x), None if r is None else values.write_integer(r)))

    def feng_rao_number(self, r: values.Integer) -> int:
        """The amount by which `feng_rao_distance(S, x, r)` exceeds x + 1 − 2g, which is the same
        for all x ≥ 2c − 1."""
        return values.read_integer(scalar("feng_rao_number", self._gens, values.write_integer(r)))

    def semigroup_element(self, r: values.Integer) -> int:
        """The r-th element of S in ascending order. The first is 0."""
        return values.read_integer(scalar("semigroup_element", self._gens, values.write_integer(r)))

    element = semigroup_element

    def element_number(self, x: values.Integer) -> int:
        """The place of the element x in ascending order, from 1 for the element 0."""
        return values.read_integer(scalar("element_number", self._gens, values.write_integer(x)))

    def max_primitive(self) -> int:
        """The largest minimal generator."""
        return values.read_integer(scalar("max_primitive", self._gens))

    def holes(self) -> list[int]:
        """The gaps x for which F − x is a gap too. There are 2g − c of them."""
        return values.read_list(scalar("holes", self._gens))

    def semigroup_polynomial(self) -> list[int]:
        """The coefficients of the polynomial P(t) = (1 − t)·Σ t^s, over the elements s, from degree
        0 to degree c."""
        return values.read_list(scalar("semigroup_polynomial", self._gens))

    polynomial = semigroup_polynomial

    def cyclotomic_exponents(self, k: values.Integer) -> list[int]:
        """The first k of the integers e₁, e₂, … for which `semigroup_polynomial` is the product of
        all (1 − t^j)^eⱼ."""
        return values.read_list(scalar("cyclotomic_exponents", self._gens, values.write_integer(k)))

    def moebius(self, x: values.Integer) -> int:
        """The Möbius function of the order ≤_S, from 0 to x. It is 0 unless x ∈ S."""
        return values.read_integer(scalar("moebius", self._gens, values.write_integer(x)))

    def semigroup_partition(self) -> list[int]:
        """The integer partition of S: for each gap, from the greatest down, the number of elements
        below it."""
        return values.read_list(scalar("semigroup_partition", self._gens))

    partition = semigroup_partition

    @staticmethod
    def semigroup_from_partition(list: values.Integers) -> Semigroup:
        """The semigroup whose partition has these parts, in any order. It names a missing sum if
        there is none."""
        return Semigroup._of(scalar("semigroup_from_partition", values.write_list(list)))

    from_partition = semigroup_from_partition

    def is_ordinary(self) -> bool:
        """Whether every integer from m on is in S."""
        return bool(scalar("is_ordinary", self._gens))

    def is_cyclotomic(self) -> bool:
        """Whether every root of `semigroup_polynomial` is on the unit circle."""
        return bool(scalar("is_cyclotomic", self._gens))

    def is_additive(self) -> bool:
        """Whether adding m to an element always adds just 1 to its order, which is its
        `max_length`. This is the same as `is_tangent_cone_cm`."""
        return bool(scalar("is_additive", self._gens))

    def is_homogeneous(self) -> bool:
        """Whether each element of Ap(S, m) has factorizations of only one length."""
        return bool(scalar("is_homogeneous", self._gens))

    def is_pure(self) -> bool:
        """Whether the elements of Ap(S, m) that are maximal under ≤_S all have the same order."""
        return bool(scalar("is_pure", self._gens))

    def is_m_pure(self) -> bool:
        """Whether each element of Ap(S, m) is part of a longest factorization of one that has the
        greatest order there. Then S is pure."""
        return bool(scalar("is_m_pure", self._gens))

    def is_supersymmetric(self) -> bool:
        """Whether S is symmetric, additive and M-pure."""
        return bool(scalar("is_supersymmetric", self._gens))

    def is_alpha_rectangular(self) -> bool:
        """Whether Ap(S, m) is the set of all sums Σ kⱼaⱼ with 0 ≤ kⱼ ≤ αⱼ, where αⱼ is the greatest
        k for which it holds k times the minimal generator aⱼ."""
        return bool(scalar("is_alpha_rectangular", self._gens))

    def is_beta_rectangular(self) -> bool:
        """As `is_alpha_rectangular`, with the greatest k for which kaⱼ is in Ap(S, m) and has order
        k."""
        return bool(scalar("is_beta_rectangular", self._gens))

    def is_gamma_rectangular(self) -> bool:
        """As `is_beta_rectangular`, with the greatest k for which kaⱼ also has no other
        factorization of length k."""
        return bool(scalar("is_gamma_rectangular", self._gens))

    def is_universally_free(self) -> bool:
        """Whether S is telescopic for every order of its minimal generators."""
        return bool(scalar("is_universally_free", self._gens))

    def is_planar_singularity(self) -> bool:
        """Whether S is the semigroup of an irreducible plane curve singularity: it is telescopic,
        and from the third on each minimal generator exceeds the lcm of the one before and the gcd
        of all earlier ones."""
        return bool(scalar("is_planar_singularity", self._gens))

    def is_buchweitz(self, n: values.Integer | None = None) -> bool:
        """Whether g > 1 and the sums of n gaps number more than (2n − 1)(g − 1). Then S is not a
        Weierstrass semigroup. n is at least 2, and is 2 by default."""
        return bool(scalar("is_buchweitz", self._gens, None if n is None else values.write_integer(n)))

    def effective_weight(self) -> int:
        """The number of pairs of a minimal generator and a greater gap."""
        return values.read_integer(scalar("effective_weight", self._gens))

    def ordinarization_number(self) -> int:
        """The number of elements from 1 to g."""
        return values.read_integer(scalar("ordinarization_number", self._gens))

    def kunz_poset(self) -> Iterator[KunzPosetRow]:
        """The cover relations of the Kunz poset: the residues `lower` and `upper` modulo m whose
        elements of Ap(S, m) differ by a minimal generator. The rows ascend by `lower`, and then by
        `upper`."""
        return (
            KunzPosetRow(
                values.read_integer(row[0]),
                values.read_integer(row[1]),
            )
            for row in table("kunz_poset", self._gens)
        )

    def kunz_face_dimension(self) -> int:
        """The dimension of the face of the Kunz cone that S lies inside: m − 1, less the rank of
        those equations xᵢ + xⱼ = xᵢ₊ⱼ that Ap(S, m) satisfies."""
        return values.read_integer(scalar("kunz_face_dimension", self._gens))

    def kunz_face(self) -> list[list[int]]:
        """That face, as the pairs i ≤ j of those equations, in lexicographic order. It is the
        `face` of a row of `kunz_faces(m)`."""
        return values.read_matrix(scalar("kunz_face", self._gens))

    def semigroup_diagram(self) -> str:
        """The integers in m columns, as text with a legend: elements, gaps, generators, the Apéry
        set, pseudo-Frobenius numbers, and what the MED closure adds."""
        return str(scalar("semigroup_diagram", self._gens))

    diagram = semigroup_diagram

    def semigroup_svg(self) -> str:
        """The same picture as an SVG document. In the shell, `writefile('s.svg', …)` saves it."""
        return str(scalar("semigroup_svg", self._gens))

    svg = semigroup_svg

    def semigroup_dot(self, kind: str) -> str:
        """A graph for Graphviz: `'apery'`, the Apéry set under ≤_S; `'med_steps'`, the saturations
        up to the MED closure; or `'oversemigroups'`, under inclusion."""
        return str(scalar("semigroup_dot", self._gens, values.write_text(kind)))

    dot = semigroup_dot
