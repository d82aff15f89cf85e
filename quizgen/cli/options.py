"""Options that several commands share."""

from pathlib import Path

import click

PATH = click.Path(path_type=Path)


def core_count(workers: int | None) -> int:
    from quizgen.tasks.workers import usable_cores

    return workers or usable_cores()


workers_option = click.option(
    "--workers",
    type=click.IntRange(1, 64),
    metavar="N",
    help="Processes to use. By default, one for each core.",
)
id_column_option = click.option(
    "--id-column", metavar="HEADING", help="The column that holds the students' ids."
)
