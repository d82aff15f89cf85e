"""Tables, warnings and progress in the terminal."""

import re
import shutil
import textwrap
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager

import click

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROL.sub("?", text)


def say(text: str = "") -> None:
    click.echo(printable(text))


def say_wrapped(text: str, indent: str = "", hang: int = 0) -> None:
    width = min(100, shutil.get_terminal_size().columns)
    say(
        textwrap.fill(
            text,
            width,
            initial_indent=indent,
            subsequent_indent=indent + " " * hang,
            break_long_words=False,
            break_on_hyphens=False,
        )
    )


def say_heading(text: str) -> None:
    click.secho(printable(text), bold=True)


def warn(messages: Iterable[str]) -> None:
    for message in messages:
        click.echo(f"{click.style('Warning:', fg='yellow')} {printable(message)}", err=True)


def say_table(head: Sequence[str], rows: Sequence[Sequence[str]], indent: str = "") -> None:
    """Plain columns, which never cut an id short and are easy to search."""
    widths = [max(map(len, column)) for column in zip(head, *rows, strict=True)]
    for index, row in enumerate((head, *rows)):
        line = (
            indent
            + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        )
        (say if index else say_heading)(line)


@contextmanager
def progress_bar(title: str) -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import BarColumn, MofNCompleteColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True)
    columns = (title, BarColumn(), MofNCompleteColumn(), TimeRemainingColumn())
    # No refresh thread, since worker processes may be forked while the bar is up.
    with Progress(
        *columns,
        console=console,
        auto_refresh=False,
        transient=True,
        disable=not console.is_terminal,
        redirect_stdout=False,
        redirect_stderr=False,
    ) as bar:
        task = bar.add_task(title, total=None)
        yield lambda done, total: bar.update(
            task, completed=done, total=total, refresh=done % (1 + total // 200) == 0
        )
