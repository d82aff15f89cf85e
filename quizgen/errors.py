"""The errors that a user can cause, and so must be able to understand."""

from collections.abc import Iterable
from difflib import get_close_matches
from os import PathLike


class QuizgenError(Exception):
    """Bad input. ``str(error)`` names the place and the cause, and needs no traceback."""

    def __init__(
        self, cause: str, file: str | PathLike[str] | None = None, where: int | str | None = None
    ) -> None:
        """``where`` is a line number, or a place in words such as ``cell C7``."""
        # Passing every argument on lets the error cross from a worker process intact.
        super().__init__(cause, file, where)
        self.cause = cause
        self.file = file
        self.where = where

    def __str__(self) -> str:
        where = f"line {self.where}" if isinstance(self.where, int) else self.where
        place = ", ".join(str(part) for part in (self.file, where) if part)
        return f"{place}: {self.cause}" if place else self.cause


class MechanismError(QuizgenError):
    """The structure cannot carry its loads."""


class DisagreementError(QuizgenError):
    """A template's hand steps and its reference solver give different answers."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """A sentence to append to a message about an unknown name, or "" if nothing is near it."""
    by_lower = {other.lower(): other for other in known}
    near = get_close_matches(name.lower()[:100], by_lower, n=1)
    if near:
        return f" Did you mean '{by_lower[near[0]]}'?"
    if 0 < len(by_lower) <= 16:
        return f" Known here: {', '.join(by_lower.values())}."
    return ""
