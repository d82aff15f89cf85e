"""A straight beam on any supports, with internal hinges, by the stiffness method.

>>> beam = Beam(6, (Support(0, fixed=True), Support(6)))
>>> loaded = beam.under([UniformLoad(12, 0, 6)])
>>> [round(force, 6) for force in loaded.reactions], round(loaded.moment(0), 6)
([45.0, 27.0], -54.0)
"""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from math import sqrt

import numpy as np

from quizgen.errors import QuizgenError
from quizgen.mechanics.cable import check_span, load_edges
from quizgen.mechanics.loads import Load, PointLoad, UniformLoad
from quizgen.mechanics.piecewise import NOISE, Piecewise, Side, distinct
from quizgen.mechanics.stiffness import Array, flexibility


@dataclass(frozen=True)
class Support:
    """It can push or hold down. ``settlement`` is downward."""

    at: float
    fixed: bool = False
    settlement: float = 0.0


@dataclass(frozen=True)
class Beam:
    """``rigidities`` holds each EI with the position from which it applies.

    With ``panel_points``, moving loads reach the beam at those positions alone.
    """

    length: float
    supports: tuple[Support, ...]
    hinges: tuple[float, ...] = ()
    rigidities: tuple[tuple[float, float], ...] = ((0.0, 1.0),)
    panel_points: tuple[float, ...] = ()

    def __post_init__(self) -> None:
        check_span(self.length, ())
        places = [support.at for support in self.supports]
        for x in (*places, *self.hinges, *self.panel_points, *(x for x, _ in self.rigidities)):
            self.check_section(x)
        if places and len(distinct(places)) < len(places):
            raise QuizgenError("Two supports of the beam are in the same place.")
        if not all(rigidity > 0 for _, rigidity in self.rigidities):
            raise QuizgenError("A beam's EI must be positive.")

    def check_section(self, x: float) -> None:
        if not -NOISE <= x / self.length <= 1 + NOISE:
            raise QuizgenError(f"{x:g} is off the beam, which runs from 0 to {self.length:g}.")

    @cached_property
    def nodes(self) -> tuple[float, ...]:
        changes = [x for x, _ in self.rigidities]
        return distinct([0.0, self.length, *(s.at for s in self.supports), *self.hinges, *changes])

    def node_at(self, x: float) -> int:
        return min(range(len(self.nodes)), key=lambda i: abs(self.nodes[i] - x))

    @cached_property
    def _freedoms(self) -> list[list[int]]:
        """For each element, the sink and clockwise turn of its ends. A hinge adds a turn."""
        freedoms = [[2 * i, 2 * i + 1, 2 * i + 2, 2 * i + 3] for i in range(len(self.nodes) - 1)]
        inner = sorted({self.node_at(x) for x in self.hinges} - {0, len(freedoms)})
        for extra, node in enumerate(inner, 2 * len(self.nodes)):
            freedoms[node][1] = extra
        return freedoms

    @cached_property
    def _stiffness(self) -> Array:
        size = max(map(max, self._freedoms)) + 1
        matrix = np.zeros((size, size))
        for (start, end), freedoms in zip(pairwise(self.nodes), self._freedoms, strict=True):
            s = end - start
            before = [pair for pair in sorted(self.rigidities) if pair[0] < start + s / 2]
            rigidity = before[-1][1] if before else 1.0
            matrix[np.ix_(freedoms, freedoms)] += rigidity / s**3 * np.array([
                [12, 6 * s, -12, 6 * s],
                [6 * s, 4 * s * s, -6 * s, 2 * s * s],
                [-12, -6 * s, 12, -6 * s],
                [6 * s, 2 * s * s, -6 * s, 4 * s * s],
            ])  # fmt: skip
        return matrix

    @cached_property
    def _held(self) -> list[int]:
        """The sink of each support, then the turn of each that is fixed."""
        sinks = [2 * self.node_at(support.at) for support in self.supports]
        return sinks + [i + 1 for i, s in zip(sinks, self.supports, strict=True) if s.fixed]

    @cached_property
    def _flexibility(self) -> Array:
        return flexibility(self._stiffness, self._held, "beam")

    @property
    def redundancy(self) -> int:
        return len(self._held) - 2 - (len(self._stiffness) - 2 * len(self.nodes))

    def _as_points(self, load: Load) -> Iterator[tuple[float, float]]:
        """Two Gauss points an element do the same work as a uniform load on a cubic."""
        if isinstance(load, PointLoad):
            yield load.force, load.at
            return
        inner = [x for x in self.nodes if load.start < x < load.end]
        for start, end in pairwise([load.start, *inner, load.end]):
            half = (end - start) / 2
            for offset in (-half / sqrt(3), half / sqrt(3)):
                yield load.intensity * half, start + half + offset

    def under(self, loads: Iterable[Load], settled: bool = True) -> "LoadedBeam":
        loads = tuple(loads)
        check_span(self.length, loads)
        nodal = np.zeros(len(self._stiffness))
        for force, x in (point for load in loads for point in self._as_points(load)):
            index = max(0, min(bisect_right(self.nodes, x), len(self._freedoms)) - 1)
            s = self.nodes[index + 1] - self.nodes[index]
            t = (x - self.nodes[index]) / s
            shapes = ((1 - t) ** 2 * (1 + 2 * t), s * t * (1 - t) ** 2, t * t * (3 - 2 * t))
            for freedom, share in zip(
                self._freedoms[index], (*shapes, s * t * t * (t - 1)), strict=True
            ):
                nodal[freedom] += force * share
        moved = np.zeros_like(nodal)
        for freedom, support in zip(self._held, self.supports, strict=False):
            moved[freedom] = support.settlement * settled
        moved += self._flexibility @ (nodal - self._stiffness @ moved)
        left_over = (nodal - self._stiffness @ moved).tolist()
        sinks = list(zip(self._held, self.supports, strict=False))
        return LoadedBeam(
            self,
            loads,
            reactions=tuple(left_over[i] for i, _ in sinks),
            couples=tuple(-left_over[i + 1] if support.fixed else 0.0 for i, support in sinks),
            rotations=tuple(float(moved[i + 1]) for i, _ in sinks),
        )

    def influence_line(self, effect: Callable[["LoadedBeam"], float], *breaks: float) -> Piecewise:
        """``breaks`` are where the line may kink or jump, besides the supports and hinges."""

        def ordinate(x: float) -> float:
            return effect(self.under([PointLoad(1.0, x)], settled=False))

        if self.panel_points:
            return Piecewise.from_points((x, ordinate(x)) for x in distinct(self.panel_points))
        return Piecewise.from_function(
            ordinate, [*self.nodes, *breaks], 3 if self.redundancy else 1
        )

    def reaction_line(self, support: int) -> Piecewise:
        return self.influence_line(lambda loaded: loaded.reactions[support])

    def shear_line(self, x: float, side: Side = "right") -> Piecewise:
        """``side`` matters only for a section at a support."""
        self.check_section(x)
        return self.influence_line(lambda loaded: loaded.section(x, side)[0], x)

    def moment_line(self, x: float, side: Side = "right") -> Piecewise:
        self.check_section(x)
        return self.influence_line(lambda loaded: loaded.section(x, side)[1], x)


@dataclass(frozen=True)
class LoadedBeam:
    """For each support: its upward force, its clockwise couple and its clockwise rotation."""

    beam: Beam
    loads: tuple[Load, ...]
    reactions: tuple[float, ...]
    couples: tuple[float, ...]
    rotations: tuple[float, ...]

    def section(self, x: float, side: Side = "right") -> tuple[float, float]:
        """The shear and the sagging moment. At an end, they are those just inside the beam."""
        gap = NOISE * self.beam.length
        to_right = x < gap or (side == "right" and x < self.beam.length - gap)
        cut = x + gap if to_right else x - gap
        shear = moment = 0.0
        for support, force, couple in zip(
            self.beam.supports, self.reactions, self.couples, strict=True
        ):
            if support.at < cut:
                shear += force
                moment += force * (x - support.at) + couple
        for load in self.loads:
            shear -= load.left_of(cut if isinstance(load, PointLoad) else x)[0]
            moment -= load.left_of(x)[1]
        return shear, moment

    @cached_property
    def moment(self) -> Piecewise:
        edges = [x for load in self.loads for x in load_edges(load)]
        degree = 2 if any(isinstance(load, UniformLoad) for load in self.loads) else 1
        breaks = [*self.beam.nodes, *edges]
        return Piecewise.from_function(lambda x: self.section(x)[1], breaks, degree)

    @cached_property
    def shear(self) -> Piecewise:
        return self.moment.derivative()
