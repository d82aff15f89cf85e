"""Vertical loads on a structure that runs along x. A positive load acts downward."""

from dataclasses import dataclass

from quizgen.errors import QuizgenError


@dataclass(frozen=True)
class PointLoad:
    """A force at one position."""

    force: float
    at: float

    def left_of(self, x: float) -> tuple[float, float]:
        """The force strictly left of ``x``, and its moment about ``x``."""
        return (self.force, self.force * (x - self.at)) if self.at < x else (0.0, 0.0)


@dataclass(frozen=True)
class UniformLoad:
    """A force per unit of horizontal length, between two positions."""

    intensity: float
    start: float
    end: float

    def __post_init__(self) -> None:
        if self.end < self.start:
            raise QuizgenError(
                f"A uniform load ends at {self.end:g}, before its start at {self.start:g}."
            )

    @property
    def force(self) -> float:
        """The resultant."""
        return self.intensity * (self.end - self.start)

    @property
    def at(self) -> float:
        """Where the resultant acts."""
        return (self.start + self.end) / 2

    def left_of(self, x: float) -> tuple[float, float]:
        """The force left of ``x``, and its moment about ``x``."""
        length = max(0.0, min(x, self.end) - self.start)
        force = self.intensity * length
        return force, force * (x - self.start - length / 2)


Load = PointLoad | UniformLoad
