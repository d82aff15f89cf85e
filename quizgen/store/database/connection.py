"""Opening the database, bringing its schema up to date, and transactions."""

import secrets
import sqlite3
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import fields
from pathlib import Path
from typing import Any, TypeVar

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.exc import ArgumentError, DBAPIError

from quizgen.errors import QuizgenError
from quizgen.store.database import tables

Row = sa.Row[Any]
_Record = TypeVar("_Record")
_OLDEST_SQLITE = (3, 24)  # the first with ON CONFLICT
_MIGRATION_LOCK = 0x71756973


class Database:
    def __init__(self, url: str) -> None:
        self.engine = _engine(url)
        self._is_sqlite = self.engine.dialect.name == "sqlite"
        # SQLite has one writer. Queueing here is fairer and quicker than its own polling.
        self._writer = threading.Lock() if self._is_sqlite else nullcontext()
        self.url = self.engine.url.render_as_string(hide_password=False)
        self._open = threading.local()
        try:
            self._migrate()
        except DBAPIError as error:
            cause = str(error.orig).strip().partition("\n")[0]
            raise QuizgenError(
                f"the database cannot be opened: {cause}", str(self.engine.url)
            ) from None
        except CommandError:
            raise QuizgenError(
                "the database belongs to a later quizgen.", str(self.engine.url)
            ) from None

    def _migrate(self) -> None:
        config = Config()
        config.set_main_option("script_location", "quizgen.store.database:migrations")
        with self.writing() as connection:
            if not self._is_sqlite:  # several processes may start at once
                connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            config.attributes["connection"] = connection
            command.upgrade(config, "head")

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """A transaction that is on the disk when the block ends.

        Whatever this thread loads or saves inside the block is part of it.
        """
        if joined := getattr(self._open, "connection", None):
            yield joined
            return
        with self._writer, self.engine.begin() as connection:
            if self._is_sqlite:
                connection.exec_driver_sql("begin immediate")
            self._open.connection = connection
            try:
                yield connection
            finally:
                self._open.connection = None

    def rows(self, query: sa.Select[Any]) -> list[Row]:
        joined = getattr(self._open, "connection", None)
        with nullcontext(joined) if joined else self.engine.connect() as connection:
            return list(connection.execute(query))

    def row(self, query: sa.Select[Any]) -> Row | None:
        return next(iter(self.rows(query.limit(1))), None)

    def run(self, statement: sa.Executable) -> int:
        """Make one change. Returns how many rows it touched."""
        with self.writing() as connection:
            options = {"preserve_rowcount": True}
            return connection.execute(statement, execution_options=options).rowcount

    def ping(self) -> None:
        self.rows(sa.select(sa.literal(1)))

    def insert(self, table: sa.Table) -> sqlite.Insert | postgresql.Insert:
        """An insert that can be told what to do about a conflict."""
        return sqlite.insert(table) if self._is_sqlite else postgresql.insert(table)

    def kept(self, name: str, make: Callable[[], str] = lambda: secrets.token_hex()) -> str:
        """A value that is made at first need, and is then the same for every process.

        The default looks ``token_hex`` up when it is called, so that a test can seed it."""
        query = sa.select(tables.settings.c.value).where(tables.settings.c.name == name)
        if not self.row(query):
            self.run(
                self.insert(tables.settings)
                .values(name=name, value=make())
                .on_conflict_do_nothing()
            )
        return str(self.rows(query)[0].value)


def record(kind: type[_Record], row: Row, **given: Any) -> _Record:
    """A dataclass, each of whose fields is given or else is the column of its name."""
    names = (field.name for field in fields(kind))  # type: ignore[arg-type]
    return kind(**{name: getattr(row, name) for name in names if name not in given}, **given)


def _engine(text: str) -> sa.Engine:
    try:
        url = sa.make_url(text if "://" in text else f"sqlite:///{text}")
    except (ArgumentError, ValueError):
        raise QuizgenError(
            "The database URL cannot be read. Use sqlite:///FILE or postgresql://USER@HOST/NAME."
        ) from None
    if url.get_backend_name() in ("postgres", "postgresql"):
        try:
            return sa.create_engine(
                url.set(drivername="postgresql+psycopg"), pool_size=10, pool_pre_ping=True
            )
        except ImportError:
            raise QuizgenError(
                "PostgreSQL needs quizgen's 'postgres' extra: pip install \".[postgres]\""
            ) from None
    if url.get_backend_name() != "sqlite" or url.database in (None, "", ":memory:"):
        raise QuizgenError("The database must be an SQLite file or PostgreSQL.")
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise QuizgenError(
            f"This Python has SQLite {sqlite3.sqlite_version}, and the site needs 3.24 or later. "
            "Use a later Python, or PostgreSQL."
        )
    path = Path(url.database or "")
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)  # it holds every answer, and the server's keys
    engine = sa.create_engine(
        url, connect_args={"timeout": 30, "isolation_level": None}, pool_size=10
    )

    @sa.event.listens_for(engine, "connect")
    def configure(connection: Any, _: Any) -> None:
        _use_write_ahead_log(connection)
        connection.execute("pragma synchronous = full")
        connection.execute("pragma foreign_keys = on")

    return engine


def _use_write_ahead_log(connection: Any) -> None:
    """SQLite does not wait for a lock on this one, which another process may hold as it starts."""
    for tries_left in reversed(range(50)):
        try:
            connection.execute("pragma journal_mode = wal")
            return
        except sqlite3.OperationalError as error:
            if not tries_left or "locked" not in str(error):
                raise
            time.sleep(0.1)
