"""What `count` and `census` share: their flags, and the finishing of a run."""

from collections.abc import Callable
from contextlib import closing
from dataclasses import replace

import click
from tqdm import tqdm

from sqlite_semigroup.command import cluster, workers
from sqlite_semigroup.command.database import CommandError
from sqlite_semigroup.command.progress import Progress
from sqlite_semigroup.command.terminal import note


def run_options(table: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    name = click.option("--table", default=table, show_default=True, help="The table of results.")
    jobs = click.option(
        "-j",
        "--jobs",
        type=click.IntRange(1, 1024),
        metavar="N",
        help="How many cores to use.  [default: all that are allowed]",
    )
    scheduler = click.option(
        "--scheduler", metavar="ADDRESS", help="Run on this Dask cluster, not on this machine."
    )
    return lambda command: name(jobs(scheduler(command)))


def finish(progress: Progress, jobs: int | None, scheduler: str | None) -> int:
    """Computes and stores the parts that are missing. Returns the number of rows of all parts."""
    if jobs and scheduler is not None:
        raise click.UsageError("--jobs is for this machine, and does not go with --scheduler")
    connection, run = progress.connection, progress.run
    finished, total = progress.finished(), len(run.parts)
    encoding = connection.pragma("encoding")
    limit = connection.execute("SELECT semigroup_config('memory_limit')").get
    missing = [
        replace(part, encoding=encoding, memory_limit=limit)
        for part in run.parts
        if part.number not in finished
    ]
    if missing:
        if finished:
            note(f"resuming, with {len(finished)} of {total} parts done")
        if scheduler is None:
            # The extension knows how many cores a batch system or a container allows.
            cores = connection.execute("SELECT semigroup_config('threads')").get
            results = workers.on_cores(missing, jobs or cores)
        else:
            results = cluster.on_cluster(missing, scheduler)
        bar = tqdm(total=total, initial=len(finished), unit=" parts", disable=None, leave=False)
        with closing(results), bar:
            try:
                for number, image in results:
                    progress.commit(number, image)
                    bar.update()
            except CommandError:
                progress.flush()
                raise
            progress.flush()
        finished = progress.finished()
    if len(finished) != total:
        raise CommandError("the results were dropped during the run; run again to complete them")
    return sum(finished.values())
