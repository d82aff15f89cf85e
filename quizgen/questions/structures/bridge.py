"""``bridge``: a suspension cable with a stiffening girder from A to B."""

from functools import cached_property

from quizgen.mechanics.bridge import Bridge
from quizgen.questions.structures.base import (
    LoadSpec,
    Num,
    Place,
    end_named,
    loads_phrase,
    points_phrase,
    query,
    shown,
    standing,
)
from quizgen.questions.structures.plots import Plot, Plotted


class BridgeSpec(Plotted):
    """``dead`` is per unit of span and goes straight to the cable."""

    kind = "bridge"

    span: Num
    dip: Num
    hinges: Num = 3.0
    loads: tuple[LoadSpec, ...] = ()
    dead: Num = 0.0
    points: dict[Place, Num] = {}

    @cached_property
    def bridge(self) -> Bridge:
        loads = standing(self.loads, self.span)
        return Bridge(self.span, self.dip, round(self.hinges), loads, self.dead)

    @cached_property
    def _for_cable(self) -> Bridge:
        """With a lone rolling wheel, if there is one, where it loads the cable most."""
        wheels = [spec.wheels[0] for spec in self.moving if len(spec.wheels) == 1]
        return self.bridge.worst_for_cable(wheels[0]) if wheels else self.bridge

    @property
    def landmarks(self) -> dict[str, float]:
        return {"A": 0.0, "B": self.span} | ({"C": self.span / 2} if self.hinges == 3 else {})

    def stations(self) -> dict[str, float]:
        return self.landmarks | self.points

    def phrases(self) -> dict[str, str]:
        return {"loads": loads_phrase(self.loads, self.span, self.landmarks)}

    def description(self) -> str:
        middle = " and at midspan C" if self.hinges == 3 else ""
        loads = f" The girder carries {self.phrases()['loads']}." if self.loads else ""
        return (
            f"A girder hinged at its ends A and B{middle} hangs from a cable of span "
            f"{shown(self.span, 'm')} and dip {shown(self.dip, 'm')}.{loads}"
            f"{points_phrase(self.points)}{self.moving_phrase()}"
        )

    @query
    def live_reaction(self, end: str) -> float:
        """From the girder and the cable together."""
        return self.bridge.live_reaction(end_named(end))

    @query
    def hanger_load(self) -> float:
        return self._for_cable.hanger_load

    @query
    def cable_load(self) -> float:
        return self._for_cable.cable_load

    @query
    def pull(self) -> float:
        return self._for_cable.pull

    @query
    def live_pull(self) -> float:
        return self._for_cable.live_pull

    @query
    def cable_lift(self) -> float:
        return self._for_cable.cable_lift

    @query
    def greatest_tension(self) -> float:
        return self._for_cable.greatest_tension

    @query
    def moment(self) -> Plot:
        return Plot(self.bridge.moment)

    @query
    def shear(self) -> Plot:
        return Plot(self.bridge.shear)

    @query
    def moment_line(self, x: float) -> Plot:
        return Plot(self.bridge.moment_line(x), influence=True)

    @query
    def absolute_moment(self, force: float, sign: float) -> float:
        return self.bridge.rolling_moment(force, round(sign)).value

    @query
    def absolute_at(self, force: float, sign: float) -> float:
        return self.bridge.rolling_moment(force, round(sign)).x


MODEL = BridgeSpec
