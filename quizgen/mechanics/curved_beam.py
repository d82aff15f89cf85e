"""A beam that is a circular arc in plan, under vertical loads, by least work.

Positions are angles in degrees from the start, and a uniform load is per unit length of arc.

>>> beam = CurvedBeam(3, 90, (Support(0, fixed=True),), (PointLoad(20, 90),))
>>> round(beam.section(0).moment, 6), round(abs(beam.section(0).twist), 6)
(-60.0, 60.0)
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import cos, radians, sin
from typing import NamedTuple

import numpy as np

from quizgen.errors import MechanismError, QuizgenError
from quizgen.mechanics.beam import Support
from quizgen.mechanics.cable import check_span, load_edges
from quizgen.mechanics.loads import Load, PointLoad
from quizgen.mechanics.piecewise import Side, distinct
from quizgen.mechanics.rib import gauss_points
from quizgen.mechanics.stiffness import Array

_GAP = 1e-9


class Section(NamedTuple):
    """From the forces before the section: upward shear, sagging moment, and twisting moment."""

    shear: float
    moment: float
    twist: float


@dataclass(frozen=True)
class CurvedBeam:
    """An ``angle`` of 360 is a closed ring. ``bending`` is EI and ``torsion`` is GJ."""

    radius: float
    angle: float
    supports: tuple[Support, ...]
    loads: tuple[Load, ...] = ()
    bending: float = 1.0
    torsion: float = 1.0

    def __post_init__(self) -> None:
        check_span(self.angle, [*self.loads, *(PointLoad(0, s.at) for s in self.supports)])
        if not (self.radius > 0 and self.angle <= 360 and self.bending > 0 and self.torsion > 0):
            raise QuizgenError("A curved beam needs a positive radius, EI and GJ, within 360°.")

    @cached_property
    def breaks(self) -> tuple[float, ...]:
        edges = [x for load in self.loads for x in load_edges(load)]
        return distinct([0.0, self.angle, *edges, *(support.at for support in self.supports)])

    @cached_property
    def _unknowns(self) -> list[tuple[float, int]]:
        """Each is a position and an index into ``Section``. A ring is cut open at its start."""
        forces = [(support.at, 0) for support in self.supports]
        couples = [(s.at, kind) for s in self.supports if s.fixed for kind in (1, 2)]
        return forces + couples + [(0.0, kind) for kind in range(3) if self.angle == 360]

    def _carried(self, at: float, kind: int, to: float) -> tuple[float, float, float]:
        """What a unit action at one section amounts to at a later one."""
        s, c = sin(radians(to - at)), cos(radians(to - at))
        return ((1.0, self.radius * s, self.radius * (1 - c)), (0.0, c, s), (0.0, -s, c))[kind]

    def _from_loads(self, x: float, cut: float) -> list[float]:
        total, r = [0.0, 0.0, 0.0], self.radius
        for load in self.loads:
            if isinstance(load, PointLoad):
                size, unit = load.force * (load.at < cut), self._carried(load.at, 0, x)
            else:
                far, near = radians(max(0, x - load.start)), radians(max(0, x - load.end))
                arms = (cos(near) - cos(far), far - near - sin(far) + sin(near))
                size, unit = load.intensity * r, (far - near, r * arms[0], r * arms[1])
            total = [before - size * part for before, part in zip(total, unit, strict=True)]
        return total

    def _terms(self, x: float, cut: float) -> Array:
        """Rows as in ``Section``; a column for each unknown, and a last one for the loads."""
        columns = [self._carried(at, k, x) if at < cut else (0, 0, 0) for at, k in self._unknowns]
        return np.array([*columns, self._from_loads(x, cut)], dtype=float).T

    def _energy(self) -> Array:
        """Twice the strain energy, as a quadratic form in the columns of ``_terms``."""
        energy = np.zeros((len(self._unknowns) + 1,) * 2)
        for start, end in pairwise(self.breaks):
            for share, weight in gauss_points():
                x = start + share * (end - start)
                _, moment, twist = self._terms(x, x)
                density = (
                    np.outer(moment, moment) / self.bending + np.outer(twist, twist) / self.torsion
                )
                energy += density * weight * radians(end - start) * self.radius
        return energy

    @cached_property
    def _solution(self) -> Array:
        count = len(self._unknowns)
        beyond = self._terms(self.angle, self.angle + 1)
        if self.angle == 360:  # what reaches the far side of the cut is what left the near side
            beyond[:, count - 3 : count] -= np.eye(3)
        if not count or np.linalg.matrix_rank(beyond[:, :-1], 1e-9) < 3:
            raise MechanismError("The curved beam is a mechanism: it can tip over its supports.")
        energy = self._energy() * self.bending if count > 3 else np.zeros((count + 1,) * 2)
        matrix = np.block(
            [[energy[:-1, :-1], beyond[:, :-1].T], [beyond[:, :-1], np.zeros((3, 3))]]
        )
        found = np.linalg.solve(matrix, -np.concatenate([energy[:-1, -1], beyond[:, -1]]))
        return np.append(found[:count], 1.0)

    def reaction(self, support: int) -> float:
        return float(self._solution[support])

    def section(self, x: float, side: Side = "right") -> Section:
        """At an end, the values are those just inside the beam."""
        after = x < _GAP or (side == "right" and x < self.angle - _GAP)
        return Section(*(self._terms(x, x + _GAP if after else x - _GAP) @ self._solution).tolist())

    def deflection(self, x: float) -> float:
        """Downward, by virtual work with a unit load at ``x``."""
        unit = replace(self, loads=(PointLoad(1.0, x),))
        total = 0.0
        for start, end in pairwise(distinct([x, *self.breaks])):
            for share, weight in gauss_points():
                real, virtual = (b.section(start + share * (end - start)) for b in (self, unit))
                work = (
                    real.moment * virtual.moment / self.bending
                    + real.twist * virtual.twist / self.torsion
                )
                total += work * weight * radians(end - start) * self.radius
        return total
