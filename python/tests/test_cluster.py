"""Runs on a real Dask scheduler with two workers, all on the loopback address."""

import json
import subprocess
from contextlib import ExitStack
from types import SimpleNamespace

import pytest
from distributed import Client

from support import (
    PATIENCE,
    SLOW_QUERY,
    assert_slow_query_is_whole,
    fails,
    parts_done,
    started,
    succeeds,
    wait_until,
)

# Dask serves HTTP even with no dashboard, on every interface unless it is told otherwise.
LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def cluster(tmp_path):
    file = tmp_path / "scheduler.json"
    with ExitStack() as stack:

        def dask(*arguments):
            process = started(*arguments, *LOOPBACK, name="dask", output=subprocess.DEVNULL)
            return stack.enter_context(process)

        scheduler = dask("scheduler", "--port", 0, "--scheduler-file", file, "--idle-timeout", 120)
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        address = json.loads(file.read_text())["address"]
        options = ("--nthreads", 1, "--no-nanny", "--death-timeout", 30, "--lifetime", "5m")
        workers = [dask("worker", address, *options) for _ in range(2)]
        with Client(address) as client:
            client.wait_for_workers(2, timeout=PATIENCE)
        yield SimpleNamespace(address=address, scheduler=scheduler, workers=workers)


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
    assert "gcd 2" in fails(
        "census", db, "SELECT genus('4,6') FROM semigroups WHERE genus = 9", *there
    )

    db.unlink()
    with started("census", db, SLOW_QUERY, *there) as driver:
        wait_until(lambda: parts_done(db) >= 4)
        cluster.scheduler.kill()
        (line,) = driver.communicate(timeout=PATIENCE)[1].splitlines()
        assert "lost the scheduler" in line
        assert driver.returncode == 1
    succeeds("census", db, SLOW_QUERY)
    assert_slow_query_is_whole(db)


def test_a_malformed_address():
    assert "cannot reach" in fails("count", "--genus", 5, "--scheduler", "tpc://127.0.0.1")
