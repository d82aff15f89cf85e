"""``arch``: from A over the crown C to B."""

from dataclasses import replace
from functools import cached_property
from math import atan2, cos, degrees, hypot, inf, radians, sin
from typing import Literal

from quizgen.errors import QuizgenError
from quizgen.mechanics.arch import Arch, Elasticity, Push, Section
from quizgen.mechanics.curve import Curve
from quizgen.mechanics.loads import Load, PointLoad
from quizgen.mechanics.moving import RollingPeak
from quizgen.mechanics.piecewise import Side
from quizgen.mechanics.rib import CircularArc, Parabola, Rib
from quizgen.questions.structures.base import (
    LoadSpec,
    Num,
    Place,
    end_named,
    loads_phrase,
    pick,
    points_phrase,
    query,
    shown,
)
from quizgen.questions.structures.plots import Plot, Plotted


class ArchSpec(Plotted):
    """``rise`` is above A and ``drop`` is the depth of B below A. Units are kN and m."""

    kind = "arch"

    span: Num
    rise: Num
    drop: Num = 0.0
    shape: Literal["parabola", "circle"] = "parabola"
    hinges: Num = 3.0
    loads: tuple[LoadSpec, ...] = ()
    points: dict[Place, Num] = {}
    EI: Num = 1.0
    secant: bool = True
    EA: Num = inf
    strain: Num = 0.0
    spread: Num = 0.0
    yielding: Num = 0.0

    @cached_property
    def rib(self) -> Rib:
        if self.shape == "parabola":
            return Parabola(self.span, self.rise, self.drop)
        if self.drop:
            raise QuizgenError("a circular arch needs level supports.")
        return CircularArc(self.span, self.rise)

    @cached_property
    def arch(self) -> Arch:
        loads: list[Load] = []
        pushes = []
        for spec in self.loads:
            for load in spec.loads(self.span):
                if isinstance(load, PointLoad) and spec.angle != 90:
                    pushes.append(Push(load.force * cos(radians(spec.angle)), load.at))
                    load = PointLoad(load.force * sin(radians(spec.angle)), load.at)
                loads.append(load)
        material = Elasticity(
            self.EI, self.secant, self.EA, self.strain, self.spread, self.yielding
        )
        return Arch(self.rib, round(self.hinges), tuple(loads), tuple(pushes), material)

    @property
    def landmarks(self) -> dict[str, float]:
        return {"A": 0.0, "C": self.rib.crown, "B": self.span}

    def stations(self) -> dict[str, float]:
        return self.landmarks | self.points

    def phrases(self) -> dict[str, str]:
        return {"loads": loads_phrase(self.loads, self.span, self.landmarks)}

    def description(self) -> str:
        held = {0: "built in at A and B", 2: "hinged at A and B", 3: "hinged at A, C and B"}
        lower = f" and {shown(self.rise + self.drop, 'm')} above B" if self.drop else " and B"
        loads = f" It carries {self.phrases()['loads']}." if self.arch.loads else ""
        return (
            f"A {'circular' if self.shape == 'circle' else 'parabolic'} arch of span "
            f"{shown(self.span, 'm')}, {held[self.arch.hinges]}. Its crown C is "
            f"{shown(self.rise, 'm')} above A{lower}.{loads}{points_phrase(self.points)}"
            f"{self.moving_phrase()}"
        )

    @query
    def reaction(self, end: str) -> float:
        return self.arch.reaction(end_named(end))

    @query
    def thrust(self, end: str = "A") -> float:
        return self.arch.thrust(end_named(end))

    @query
    def thrust_ignoring(self, *effects: str) -> float:
        """The thrust without rib ``shortening``, the supports' ``yield``, or both."""
        changes = {"shortening": {"axial": inf}, "yield": {"spread": 0.0, "yielding": 0.0}}
        material = self.arch.elasticity
        for effect in effects:
            material = replace(material, **pick(effect, changes, "effect"))  # type: ignore[arg-type]
        return replace(self.arch, elasticity=material).thrust()

    @query
    def thrust_with_rise(self, rise: float) -> float:
        return replace(self.arch, rib=replace(self.rib, rise=rise)).thrust()

    @query
    def resultant(self, end: str) -> float:
        return hypot(self.reaction(end), self.thrust(end))

    @query
    def inclination(self, end: str) -> float:
        """Of the resultant reaction to the horizontal, in degrees."""
        return degrees(atan2(self.reaction(end), self.thrust(end)))

    @query
    def crown(self) -> float:
        return self.rib.crown

    @query
    def height(self, x: float) -> float:
        return self.rib.height(x)

    @query
    def slope(self, x: float) -> float:
        return degrees(self.rib.angle(x))

    @query
    def radius(self) -> float:
        if not isinstance(self.rib, CircularArc):
            raise QuizgenError("only a circular arch has a radius.")
        return self.rib.radius

    @query
    def crown_lift(self) -> float:
        return self.arch.crown_lift

    @query
    def free_growth(self, start: float, end: float) -> float:
        """How far heating moves two points of the unrestrained rib apart."""
        return self.strain * hypot(end - start, self.rib.height(end) - self.rib.height(start))

    @query
    def section(self, what: str, x: float, side: Side = "left") -> float:
        """``moment``, ``normal`` or ``radial``."""
        return _part(self.arch.section(x, side), what)

    @query
    def moment(self) -> Plot:
        return Plot(self.arch.moment)

    @query
    def along_rib(self, what: str) -> Plot:
        return Plot(Curve(lambda x, side: self.section(what, x, side), self.arch.breaks))

    @query
    def linear_arch(self) -> Plot:
        """The line of thrust, drawn over the rib."""

        def height(x: float, side: Side) -> float:
            return self.rib.height(x) + self.arch.section(x).moment / self.arch.thrust()

        rib = Curve(lambda x, side: self.rib.height(x), (0.0, self.span))
        return Plot(Curve(height, self.arch.breaks), second=rib)

    @query
    def thrust_line(self) -> Plot:
        return Plot(self.arch.influence_line(Arch.thrust), influence=True)

    @query
    def section_line(self, what: str, x: float) -> Plot:
        line = self.arch.influence_line(lambda arch: _part(arch.section(x), what), x)
        return Plot(line, influence=True)

    def _rolling(self, force: float, sign: float) -> RollingPeak:
        return self.arch.rolling_moment(force, round(sign))

    @query
    def absolute_moment(self, force: float, sign: float) -> float:
        return self._rolling(force, sign).value

    @query
    def absolute_at(self, force: float, sign: float) -> float:
        return self._rolling(force, sign).x


def _part(section: Section, what: str) -> float:
    return float(pick(what, section._asdict(), "section force"))


MODEL = ArchSpec
