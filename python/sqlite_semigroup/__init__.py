"""Numerical semigroups in Python and in SQLite.

>>> from sqlite_semigroup import Semigroup, connect, semigroups
>>> Semigroup(7, 24, 33).med_closure()
Semigroup(7, 24, 33, 41, 50, 58, 67)
>>> semigroups(genus=20, is_med=True).count()
1297
>>> connect().execute("SELECT frobenius(?)", [[7, 24, 33]]).fetchone()
(74,)
"""

from importlib.metadata import version

from sqlite_semigroup import methods
from sqlite_semigroup.calls import semigroup_config
from sqlite_semigroup.catalog import Catalog
from sqlite_semigroup.connection import connect
from sqlite_semigroup.discovery import Formula, guess_formula, sharp_inequalities
from sqlite_semigroup.extension import load, loadable_path, sql_path
from sqlite_semigroup.methods import *  # noqa: F403
from sqlite_semigroup.progress import show_progress
from sqlite_semigroup.search import Search, generalized_semigroups, semigroups

__all__ = [
    "Catalog",
    "Formula",
    "Search",
    "connect",
    "generalized_semigroups",
    "guess_formula",
    "load",
    "loadable_path",
    "semigroup_config",
    "semigroups",
    "sharp_inequalities",
    "show_progress",
    "sql_path",
]
__all__ += methods.__all__
__version__ = version("sqlite-semigroup")
