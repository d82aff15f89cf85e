"""A suspension bridge: a girder hung from a parabolic cable by closely spaced hangers.

The cable keeps its shape, so the hangers pull evenly along the span. With three hinges their pull
is whatever leaves no moment at the middle one. With two, the girder is taken as rigid and the
whole live load is assumed to reach the cable. The dead load goes straight to the cable.

>>> bridge = Bridge(80, 8, hinges=3, loads=(PointLoad(20, 30),))
>>> round(bridge.pull, 6), round(bridge.moment(30), 6)
(37.5, 93.75)
"""

from dataclasses import dataclass, replace
from functools import cached_property

from quizgen.errors import MechanismError, QuizgenError
from quizgen.mechanics.cable import Cable, End, KnownDepth, check_span, free_moment, load_edges
from quizgen.mechanics.loads import Load, PointLoad, UniformLoad
from quizgen.mechanics.moving import RollingPeak, effect, rolling_peak
from quizgen.mechanics.piecewise import Piecewise


@dataclass(frozen=True)
class Bridge:
    """``loads`` stand on the girder; ``dead_load`` is per unit of span, on the cable."""

    span: float
    dip: float
    hinges: int
    loads: tuple[Load, ...] = ()
    dead_load: float = 0.0

    def __post_init__(self) -> None:
        check_span(self.span, self.loads)
        if not self.dip > 0:
            raise QuizgenError(f"The dip must be positive, not {self.dip:g}.")
        if self.hinges not in (2, 3):
            raise QuizgenError(f"A stiffening girder has 2 or 3 hinges, not {self.hinges:g}.")

    def _spread(self, intensity: float) -> tuple[Load, ...]:
        return (UniformLoad(intensity, 0.0, self.span),)

    @cached_property
    def hanger_load(self) -> float:
        """The live load that the hangers pass to the cable, per unit of span."""
        if self.hinges == 2:
            return sum(load.force for load in self.loads) / self.span
        # Let the hinge sink by one unit: the hangers' work must cancel that of the loads.
        sunk = Piecewise.from_points([(0.0, 0.0), (self.span / 2, 1.0), (self.span, 0.0)])
        return effect(sunk, self.loads) / sunk.area()

    @property
    def cable_load(self) -> float:
        """The dead and live load on the cable, per unit of span."""
        return self.dead_load + self.hanger_load

    @cached_property
    def unit_cable(self) -> Cable:
        """The cable under a unit load per unit of span. It has this shape under any other."""
        return Cable(self.span, self._spread(1.0), KnownDepth(self.dip, self.span / 2))

    @property
    def _taut_load(self) -> float:
        if self.cable_load < 0:
            raise MechanismError("The loads lift the girder, so the cable goes slack.")
        return self.cable_load

    @property
    def pull(self) -> float:
        """The horizontal pull in the cable, from dead and live load."""
        return self._taut_load * self.unit_cable.pull

    @property
    def live_pull(self) -> float:
        return self.hanger_load * self.unit_cable.pull

    @property
    def cable_lift(self) -> float:
        """The vertical component of the cable's tension at either support."""
        return self._taut_load * self.unit_cable.end_lift("A")

    @property
    def greatest_tension(self) -> float:
        return self._taut_load * self.unit_cable.greatest_tension

    def girder_reaction(self, end: End) -> float:
        """The upward force on the girder from its own support."""
        other = self.span if end == "A" else 0.0
        return sum(load.force * abs(other - load.at) for load in self._on_girder) / self.span

    def live_reaction(self, end: End) -> float:
        """The live load that reaches one end, by the girder and the cable together."""
        return self.girder_reaction(end) + self.hanger_load * self.unit_cable.end_lift(end)

    @property
    def _on_girder(self) -> tuple[Load, ...]:
        return (*self.loads, *self._spread(-self.hanger_load))

    @cached_property
    def moment(self) -> Piecewise:
        """The girder's bending moment, positive when sagging."""
        return free_moment(self.span, self._on_girder)

    @cached_property
    def shear(self) -> Piecewise:
        """The girder's shear, positive when the forces left of the section sum upward."""
        return self.moment.derivative()

    def with_load(self, force: float, at: float) -> "Bridge":
        return replace(self, loads=(*self.loads, PointLoad(force, at)))

    @property
    def _hinge_positions(self) -> tuple[float, ...]:
        return (self.span / 2, 0.0, self.span) if self.hinges == 3 else (0.0, self.span)

    def moment_line(self, x: float) -> Piecewise:
        """The influence line for the girder's moment at a section."""
        return Piecewise.from_function(
            lambda at: replace(self, loads=(PointLoad(1.0, at),)).moment(x),
            [*self._hinge_positions, x],
            1,
        )

    def moment_under(self, force: float) -> Piecewise:
        """The moment at each section when a rolling load stands on that section."""
        edges = [x for load in self.loads for x in load_edges(load)]
        return Piecewise.from_function(
            lambda x: self.with_load(force, x).moment(x), [*self._hinge_positions, *edges], 3
        )

    def rolling_moment(self, force: float, sign: int) -> RollingPeak:
        """The greatest (``sign`` 1) or least (-1) moment as one load crosses the girder.

        Of equal peaks it gives the one nearest A.
        """
        at_hinges = {x: self.with_load(force, x).moment for x in self._hinge_positions}
        return rolling_peak(self.moment_under(force), at_hinges, sign)

    def worst_for_cable(self, force: float) -> "Bridge":
        """The bridge with a rolling load where it loads the cable most."""
        placed = (self.with_load(force, at) for at in self._hinge_positions)
        return max(placed, key=lambda bridge: bridge.hanger_load)
