"""The Datasette and sqlite-utils plugins. Only those hosts import this, and both bring pluggy."""

import base64
import json
import re
import sqlite3
import time
import warnings
from collections.abc import Awaitable, Callable
from contextlib import closing, suppress
from typing import Any
from urllib.parse import parse_qsl, urlencode

import apsw
from pluggy import HookimplMarker

from sqlite_semigroup import load
from sqlite_semigroup.values import LARGE_INTEGER, large_integer_in

_PICTURE = re.compile(r'<svg xmlns="http://www.w3.org/2000/svg" [^<>]*>\n<title>([^<>]*)<')
_CATALOG_PAGE = re.compile(r".*/catalog(_origins|_records|_warnings|_withdrawn)?(\.\w+)?")
_SEMIGROUP_FILTER = re.compile(r"(gens|med_closure)(__exact|__not|__in|__notin)?")
_INNER_TABLES = (
    *("catalog_annotations", "catalog_files", "catalog_format", "catalog_pending"),
    *("catalog_records", "semigroup_parts", "semigroup_runs"),
)
_Application = Callable[[dict[str, Any], Any, Any], Awaitable[None]]


def _load_or_warn(connection: sqlite3.Connection) -> bool:
    """A Python that cannot load extensions must still run the host for everything else."""
    try:
        load(connection)
    except sqlite3.NotSupportedError as error:
        warnings.warn(f"sqlite-semigroup is not loaded: {error}", stacklevel=1)
        return False
    return True


@HookimplMarker("datasette")(specname="prepare_connection")
def prepare_datasette(conn: sqlite3.Connection) -> None:
    if _load_or_warn(conn):
        # Visitors share connections, so none may change a setting, such as the memory limit.
        conn.create_function("semigroup_config", 2, _refuse)


@HookimplMarker("datasette")(specname="render_cell")
def render_cell(value: object, row: Any, column: str) -> str | None:
    """A browser runs no script of an <img> and fetches nothing for it, whoever wrote the text."""
    from markupsafe import Markup  # comes with Datasette

    if isinstance(value, float):
        # A catalog has the digits of a value past 64 bits beside it.
        with suppress(LookupError, TypeError):
            return digits if LARGE_INTEGER.fullmatch(digits := row[f"exact_{column}"]) else None
    if isinstance(value, bytes):
        return large_integer_in(value)
    if not isinstance(value, str) or not (picture := _PICTURE.match(value)):
        return None
    return Markup('<img src="{}" alt="{}">').format(_image_address(value), picture[1])


@HookimplMarker("datasette")(specname="get_metadata", optionalhook=True)
def hide_inner_tables(datasette: Any) -> dict[str, Any]:
    tables = {name: {"hidden": True} for name in _INNER_TABLES}
    return {"databases": {name: {"tables": tables} for name in getattr(datasette, "databases", ())}}


@HookimplMarker("datasette")(specname="extra_body_script")
async def draw_row(view_name: str, database: str, table: str, request: Any, datasette: Any) -> str:
    """The page of a catalog's row shows its picture, unless it has none."""
    if (view_name, table) != ("row", "catalog"):
        return ""
    from datasette.database import QueryInterrupted

    query = "SELECT semigroup_svg(gens) FROM catalog WHERE id = ?"
    with suppress(sqlite3.Error, QueryInterrupted):
        rows = await datasette.get_database(database).execute(
            query, [request.url_vars["pks"]], log_sql_errors=False
        )
        for (svg,) in rows:
            image = {"src": _image_address(svg), "alt": "The picture", "style": "max-width: 100%"}
            made = f"Object.assign(new Image(), {json.dumps(image)})"
            return f'document.querySelector("section.content").append({made});'
    return ""


def _image_address(svg: str) -> str:
    return f"data:image/svg+xml;base64,{base64.b64encode(svg.encode()).decode()}"


@HookimplMarker("datasette")(specname="asgi_wrapper")
def read_spellings() -> Callable[[_Application], _Application]:
    """A filter on a catalog's semigroups takes any spelling, and Datasette gets the stored one."""

    def wrap(application: _Application) -> _Application:
        async def wrapped(scope: dict[str, Any], receive: Any, send: Any) -> None:
            if scope["type"] == "http" and _CATALOG_PAGE.fullmatch(scope["path"]):
                given = parse_qsl(scope["query_string"].decode("latin-1"), keep_blank_values=True)
                if (filters := [_canonical(*each) for each in given]) != given:
                    scope = {**scope, "query_string": urlencode(filters).encode()}
            await application(scope, receive, send)

        return wrapped

    return wrap


def _canonical(key: str, value: str) -> tuple[str, str]:
    """It has Datasette's usual time limit, since a visitor wrote the value."""
    if not _SEMIGROUP_FILTER.fullmatch(key):
        return key, value
    deadline = time.monotonic() + 1
    with closing(apsw.Connection(":memory:")) as connection, suppress(apsw.Error):
        load(connection)
        connection.set_progress_handler(lambda: time.monotonic() > deadline, 100)
        several = "SELECT json_group_array(semigroup(value)) FROM json_each(?)"
        query = several if key.endswith("in") else "SELECT semigroup(?)"
        value = connection.execute(query, (value,)).get
    return key, value


@HookimplMarker("sqlite_utils")(specname="prepare_connection")
def prepare_sqlite_utils(conn: sqlite3.Connection) -> None:
    _load_or_warn(conn)


def _refuse(key: object, value: object) -> None:
    raise PermissionError("settings cannot be changed through Datasette")
