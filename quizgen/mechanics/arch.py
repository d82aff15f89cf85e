"""An arch with three hinges, two or none, by least work on the three reactions at A.

>>> arch = Arch(Parabola(60, 10), 3, (UniformLoad(10, 0, 60),))
>>> round(arch.thrust("A"), 6), round(arch.reaction("B"), 6)
(450.0, 300.0)
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from math import cos, inf, sin
from typing import NamedTuple

import numpy as np

from quizgen.errors import QuizgenError
from quizgen.mechanics.cable import End, check_span, load_edges
from quizgen.mechanics.curve import Curve
from quizgen.mechanics.loads import Load, PointLoad, UniformLoad
from quizgen.mechanics.moving import RollingPeak, rolling_peak
from quizgen.mechanics.piecewise import NOISE, Piecewise, Side, distinct
from quizgen.mechanics.rib import Parabola, Rib


class Push(NamedTuple):
    """A horizontal force on the rib, positive to the right."""

    force: float
    at: float


class Section(NamedTuple):
    """The sagging moment, the normal thrust (compression positive) and the radial shear."""

    moment: float
    normal: float
    radial: float


@dataclass(frozen=True)
class Elasticity:
    """``bending`` is EI and ``axial`` is EA, both at the crown.

    With ``secant``, I grows as the secant of the slope. Rib shortening takes the thrust as the
    normal force throughout. ``strain`` is the free thermal strain. The supports move apart by
    ``spread``, plus ``yielding`` for each unit of thrust.
    """

    bending: float = 1.0
    secant: bool = True
    axial: float = inf
    strain: float = 0.0
    spread: float = 0.0
    yielding: float = 0.0

    def __post_init__(self) -> None:
        if not (self.bending > 0 and self.axial > 0 and self.yielding >= 0):
            raise QuizgenError("An arch's EI and EA must be positive, and its yield not negative.")


@dataclass(frozen=True)
class Arch:
    """The third hinge is at the crown. Uniform loads are per unit of span."""

    rib: Rib
    hinges: int
    loads: tuple[Load, ...] = ()
    pushes: tuple[Push, ...] = ()
    elasticity: Elasticity = Elasticity()

    def __post_init__(self) -> None:
        check_span(self.rib.span, [*self.loads, *(PointLoad(*push) for push in self.pushes)])
        if self.hinges not in (0, 2, 3):
            raise QuizgenError(f"An arch has 0, 2 or 3 hinges, not {self.hinges:g}.")

    @property
    def hinge_positions(self) -> tuple[float, ...]:
        return (0.0, self.rib.span, self.rib.crown)[: self.hinges]

    @cached_property
    def breaks(self) -> tuple[float, ...]:
        edges = [x for load in self.loads for x in load_edges(load)]
        return distinct([0.0, self.rib.span, *edges, *(push.at for push in self.pushes)])

    def _load_moment(self, x: float) -> float:
        """From the loads left of the section alone."""
        height = self.rib.height
        pushed = sum(force * (height(x) - height(at)) for force, at in self.pushes if at < x)
        return -pushed - sum(load.left_of(x)[1] for load in self.loads)

    def _arms(self, x: float) -> tuple[float, float, float]:
        """The moment from a unit value of each reaction at A."""
        return -self.rib.height(x), x, 1.0

    @cached_property
    def _at_a(self) -> list[float]:
        """The thrust, the upward force and the moment at A."""
        size = 3 + self.hinges
        matrix, known = np.zeros((size, size)), np.zeros(size)
        if self.hinges < 3:
            span, material = self.rib.span, self.elasticity
            samples = [s for piece in pairwise(self.breaks) for s in self.rib.samples(*piece)]
            arms = np.array([self._arms(x) for x, _, _ in samples])
            weighted = arms.T * [dx if material.secant else ds for _, dx, ds in samples]
            matrix[:3, :3] = weighted @ arms
            matrix[0, 0] += material.bending * (span / material.axial + material.yielding)
            known[:3] = -weighted @ [self._load_moment(x) for x, _, _ in samples]
            known[0] += material.bending * (material.strain * span - material.spread)
            known[1] += material.bending * material.strain * self.rib.height(span)
        # A hinge has no moment; its multiplier is the turn across it.
        for row, x in enumerate(self.hinge_positions, 3):
            matrix[row, :3] = matrix[:3, row] = self._arms(x)
            known[row] = -self._load_moment(x)
        return [float(value) for value in np.linalg.solve(matrix, known)[:3]]

    def thrust(self, end: End = "A") -> float:
        """The horizontal reaction, positive inward."""
        return self._at_a[0] + (sum(push.force for push in self.pushes) if end == "B" else 0.0)

    def reaction(self, end: End) -> float:
        """The upward reaction."""
        return self._at_a[1] if end == "A" else sum(w.force for w in self.loads) - self._at_a[1]

    def section(self, x: float, side: Side = "left") -> Section:
        """``side`` matters only under a point load."""
        span = self.rib.span
        if not -NOISE <= x / span <= 1 + NOISE:
            raise QuizgenError(f"{x:g} is off the arch, which runs from 0 to {span:g}.")
        thrust, upward, fixing = self._at_a
        moment = fixing + upward * x - thrust * self.rib.height(x) + self._load_moment(x)
        cut = x + NOISE * span * (1 if side == "right" else -1)
        thrust += sum(force for force, at in self.pushes if at < cut)
        for load in self.loads:
            upward -= load.left_of(x if isinstance(load, UniformLoad) else cut)[0]
        sine, cosine = sin(self.rib.angle(x)), cos(self.rib.angle(x))
        return Section(moment, upward * sine + thrust * cosine, upward * cosine - thrust * sine)

    def _along(
        self, value: Callable[[float], float], breaks: tuple[float, ...], degree: int
    ) -> Piecewise | Curve:
        if isinstance(self.rib, Parabola):
            return Piecewise.from_function(value, breaks, degree)
        return Curve(lambda x, side: value(x), breaks)

    @cached_property
    def moment(self) -> Piecewise | Curve:
        return self._along(lambda x: self.section(x).moment, self.breaks, 2)

    def under(self, *loads: Load) -> "Arch":
        """The same arch with these loads alone, and no heating or spread."""
        still = replace(self.elasticity, strain=0.0, spread=0.0)
        return Arch(self.rib, self.hinges, loads, (), still)

    def influence_line(self, effect: Callable[["Arch"], float], *breaks: float) -> Piecewise:
        """``breaks`` are where the line may kink or jump, besides the hinges."""
        if self.hinges < 3 and not (isinstance(self.rib, Parabola) and self.elasticity.secant):
            raise QuizgenError("Influence lines need three hinges, or a parabola with secant I.")
        return Piecewise.from_function(
            lambda x: effect(self.under(PointLoad(1.0, x))),
            [0.0, self.rib.span, *self.hinge_positions, *breaks],
            1 if self.hinges == 3 else 4,
        )

    def moment_under(self, force: float) -> Piecewise | Curve:
        """The moment at each section when a lone rolling load stands on that section."""
        breaks = (0.0, self.rib.crown, self.rib.span)
        degree = 3 if self.hinges == 3 and self.elasticity.secant else 6
        if self.hinges < 3 and not self.elasticity.secant:
            return Curve(lambda x, side: self.under(PointLoad(force, x)).section(x).moment, breaks)
        return self._along(
            lambda x: self.under(PointLoad(force, x)).section(x).moment, breaks, degree
        )

    def rolling_moment(self, force: float, sign: int) -> RollingPeak:
        """The greatest (``sign`` 1) or least (-1) moment as one load crosses a three-hinged
        arch."""
        if self.hinges != 3:
            raise QuizgenError("The absolute moment under a rolling load needs three hinges.")
        at_hinges = {x: self.under(PointLoad(force, x)).moment for x in self.hinge_positions}
        return rolling_peak(self.moment_under(force), at_hinges, sign)

    @property
    def crown_lift(self) -> float:
        """How far heating raises the crown of a three-hinged arch, by virtual work."""
        if self.hinges != 3:
            raise QuizgenError("The free rise of the crown needs three hinges.")
        unit, pieces = (
            self.under(PointLoad(1.0, self.rib.crown)),
            (0, self.rib.crown, self.rib.span),
        )
        samples = [sample for piece in pairwise(pieces) for sample in self.rib.samples(*piece)]
        # Uniform strain turns no section, so only the normal force does work.
        return self.elasticity.strain * sum(unit.section(x).normal * ds for x, _, ds in samples)
