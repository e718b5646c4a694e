"""Runs on a real Dask scheduler and real workers, all on the loopback address."""

import json
import subprocess
import time
from contextlib import ExitStack, closing
from types import SimpleNamespace

import psutil
import pytest
from distributed import Client

from sqlite_semigroup import __version__
from sqlite_semigroup.command import census, database
from sqlite_semigroup.command.cluster import on_cluster
from support import (
    PATIENCE,
    SLOW_QUERY,
    WINDOWS,
    assert_slow_query_is_whole,
    fails,
    parts_done,
    sql,
    started,
    succeeds,
    wait_until,
)

# Dask serves HTTP even with no dashboard, on every interface unless it is told otherwise.
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")

WITHOUT_THE_PACKAGE = "import sys; sys.modules['sqlite_semigroup'] = None"
OF_ANOTHER_VERSION = "import sqlite_semigroup; sqlite_semigroup.__version__ = '0.0.7'"
DYING_AT_PART_5 = """
import os
from sqlite_semigroup.command import parts
def dying(part, *rest, compute=parts.compute):  # bound now, as Dask may run this text twice
    return os._exit(1) if part.number == 5 else compute(part, *rest)
parts.compute = dying
"""


@pytest.fixture
def empty_cluster(tmp_path, monkeypatch):
    """Its `join` starts a worker, which first runs the given Python."""
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES", "1")
    file = tmp_path / "scheduler.json"
    with ExitStack() as stack:

        def dask(*arguments):
            process = started(*arguments, *LOOPBACK, name="dask", output=subprocess.DEVNULL)
            return stack.enter_context(process)

        def join(count=1, preload=""):
            options = ("--nthreads", 1, "--no-nanny", "--death-timeout", 30, "--lifetime", "5m")
            options += ("--preload", preload) if preload else ()
            before = set(client.nthreads())
            workers = [dask("worker", address, *options) for _ in range(count)]
            wait_until(lambda: len(set(client.nthreads()) - before) == count)
            return workers

        scheduler = dask(
            *("scheduler", "--port", 0, "--scheduler-file", file, "--idle-timeout", 120),
            *("--preload", WITHOUT_THE_PACKAGE),
        )
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        address = json.loads(file.read_text())["address"]
        client = stack.enter_context(Client(address, timeout=1 + PATIENCE // 10))
        yield SimpleNamespace(address=address, scheduler=scheduler, join=join, client=client)


@pytest.fixture
def cluster(empty_cluster):
    empty_cluster.workers = empty_cluster.join(2)
    return empty_cluster


def test_a_worker_and_then_the_driver_are_killed(db, cluster):
    command = ("census", db, SLOW_QUERY, "--scheduler", cluster.address)
    with started(*command) as driver:
        wait_until(lambda: parts_done(db) >= 4)
        cluster.workers[0].kill()
        before = parts_done(db)
        wait_until(lambda: parts_done(db) >= before + 8)
        driver.kill()
    assert parts_done(db) < 64
    assert succeeds(*command) == "1693 rows in 'census', from 64 parts\n"
    assert_slow_query_is_whole(db)


def test_the_parts_of_a_killed_worker_go_to_the_other(db, cluster):
    with started("census", db, SLOW_QUERY, "--scheduler", cluster.address) as driver:
        wait_until(lambda: parts_done(db) >= 4)
        cluster.workers[0].kill()
        assert parts_done(db) < 64
        assert driver.wait(PATIENCE) == 0
    assert_slow_query_is_whole(db)


def test_a_count_a_failing_part_and_a_lost_scheduler(db, cluster):
    there = ("--scheduler", cluster.address)
    assert succeeds("count", "--genus", 45, *there) == "8888486816\n"
    assert succeeds("count", "-g", 4, "--tally", "length(gens)", *there) == succeeds(
        "count", "-g", 4, "--tally", "length(gens)"
    )
    assert succeeds("count", "-f", 34, "--tally", "is_med", *there) == "0\t134222\n1\t6439\n"
    assert "gcd 2" in fails(
        "census", db, "SELECT genus('4,6') FROM semigroups WHERE genus = 9", *there
    )

    db.unlink()
    with started("census", db, SLOW_QUERY, *there) as driver:
        wait_until(lambda: parts_done(db) >= 4)
        cluster.client.close()
        cluster.scheduler.kill()
        (line,) = driver.communicate(timeout=PATIENCE)[1].splitlines()
        assert "lost the scheduler" in line
        assert driver.returncode == 1
    succeeds("census", db, SLOW_QUERY)
    assert_slow_query_is_whole(db)


def test_a_worker_without_this_version_stores_nothing(db, empty_cluster):
    command = ("census", db, SLOW_QUERY, "--scheduler", empty_cluster.address)
    (worker,) = empty_cluster.join(preload=WITHOUT_THE_PACKAGE)
    assert "cannot load sqlite-semigroup" in fails(*command)
    worker.kill()
    wait_until(lambda: not empty_cluster.client.nthreads())

    # This one joins after the run has begun.
    with started(*command) as driver:
        assert driver.stderr.readline() == "the cluster has no workers; waiting for one to join\n"
        if not WINDOWS:  # where the process is only the command's launcher
            sockets = psutil.Process(driver.pid).net_connections()
            assert {socket.status for socket in sockets} == {psutil.CONN_ESTABLISHED}
        empty_cluster.join(preload=OF_ANOTHER_VERSION)
        assert driver.wait(PATIENCE) == 1
        line = driver.stderr.read()
    assert "the worker at tcp://127.0.0.1:" in line
    assert f"has sqlite-semigroup 0.0.7; give every worker sqlite-semigroup {__version__}" in line
    assert sql(db, "SELECT * FROM sqlite_schema") == []


def test_a_part_that_kills_every_worker_ends_the_run(db, empty_cluster):
    empty_cluster.join(3, preload=DYING_AT_PART_5)
    line = fails("census", db, SLOW_QUERY, "--scheduler", empty_cluster.address)
    assert "was lost with 2 workers" in line
    assert parts_done(db) < 64
    succeeds("census", db, SLOW_QUERY)
    assert_slow_query_is_whole(db)


def test_finished_parts_wait_for_a_slow_consumer(cluster, monkeypatch):
    monkeypatch.setattr("logging.disable", lambda level: None)
    run = census.plan(database.connect(), "SELECT * FROM semigroups WHERE genus = 9", 40, False)

    def held():
        return sum(map(len, cluster.client.has_what().values()))

    with closing(on_cluster(run.parts, cluster.address)) as results:
        numbers = [next(results)[0] for _ in range(5)]
        wait_until(held)
        time.sleep(1)
        assert held() <= 4
        numbers += [number for number, _ in results]
    assert sorted(numbers) == list(range(40))
    wait_until(lambda: not held())


@pytest.mark.parametrize("address", ["tpc://127.0.0.1", "127.0.0.1:port"])
def test_a_malformed_address(address):
    assert "cannot reach" in fails("count", "--genus", 5, "--scheduler", address)
