"""Computes parts on this machine's cores, or on a Dask cluster.

Each way yields (number, image) as parts finish, and drops the rest when it is closed.
"""

import logging
import warnings
from collections.abc import Generator, Sequence
from concurrent.futures import FIRST_COMPLETED, CancelledError, Future, ThreadPoolExecutor, wait
from itertools import islice

import apsw

from sqlite_semigroup.command.database import CommandError
from sqlite_semigroup.command.parts import Part, compute, open_scratch

Results = Generator[tuple[int, bytes], None, None]

SECONDS_TO_CONNECT = 10


def on_cores(parts: Sequence[Part], jobs: int) -> Results:
    """Threads are enough, as SQLite runs outside Python's lock, and they end with the process."""
    waiting = iter(parts)
    running: dict[Future[bytes], tuple[int, apsw.Connection]] = {}
    pool = ThreadPoolExecutor(jobs)
    try:
        while True:
            # Enough to keep the cores busy during a commit, and few enough to bound the memory.
            for part in islice(waiting, 2 * jobs - len(running)):
                connection = open_scratch()
                running[pool.submit(compute, part, connection)] = part.number, connection
            if not running:
                return
            future = wait(running, return_when=FIRST_COMPLETED).done.pop()
            number, connection = running.pop(future)
            connection.close()
            yield number, future.result()
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
        # An interrupt that falls between two statements is lost, so it is repeated.
        while unfinished := [future for future in running if not future.done()]:
            for future in unfinished:
                running[future][1].interrupt()
            wait(unfinished, timeout=0.01)


def on_cluster(parts: Sequence[Part], scheduler: str) -> Results:
    """Dask gives the parts of a lost worker to another."""
    try:
        from distributed import Client, KilledWorker, as_completed
        from distributed.comm.addressing import get_address_host_port
    except ImportError as error:
        raise CommandError("--scheduler needs Dask: pip install distributed") from error
    # Whatever stops the run comes back as an exception, and is told once.
    logging.disable(logging.CRITICAL)
    warnings.simplefilter("ignore")
    try:
        # A Client that is given a malformed address hangs as it closes.
        get_address_host_port(scheduler)
        client = Client(scheduler, timeout=SECONDS_TO_CONNECT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise CommandError(f"cannot reach a scheduler at {scheduler}: {error}") from error
    with client:
        try:
            futures = client.map(compute, parts)
            numbers = {future.key: part.number for future, part in zip(futures, parts, strict=True)}
            for future in as_completed(futures, loop=client.loop):
                yield numbers[future.key], future.result()
                future.release()
        except CommandError:
            raise
        except KilledWorker as error:
            raise CommandError(
                f"part {numbers[error.task]} was lost with {error.allowed_failures + 1} workers "
                "in turn; they may be short of memory or time"
            ) from error
        except CancelledError as error:
            raise CommandError(f"lost the scheduler at {scheduler}; run again to resume") from error
        except Exception as error:
            raise CommandError(
                f"the cluster failed with {type(error).__name__}: {error}; "
                "its scheduler and workers need the same Python and packages as this command"
            ) from error
