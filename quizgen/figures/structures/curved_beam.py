"""A curved beam in plan, where a downward load shows as a cross in a circle."""

from quizgen.figures import symbols
from quizgen.figures.scene import INK, LOAD, PALE, PALE_RED, Point, corners
from quizgen.figures.sketch import Sketch
from quizgen.figures.symbols import SMALL, toward
from quizgen.mechanics.loads import PointLoad
from quizgen.notation.numbers import quantity
from quizgen.questions.structures.base import pick
from quizgen.questions.structures.curved_beam import CurvedBeamSpec

_CENTRE = (0.0, 0.0)


def draw(sketch: Sketch, spec: CurvedBeamSpec, solved: bool) -> None:
    radius = 125.0 if spec.angle <= 90 else 105.0 if spec.angle <= 180 else 68.0

    def at(angle: float, outward: float = 0.0) -> Point:
        return toward(_CENTRE, 180 - angle, radius + outward)

    def arc(start: float, end: float, outward: float = 0.0) -> list[Point]:
        count = max(2, round((end - start) / 4))
        return [at(start + (end - start) * i / count, outward) for i in range(count + 1)]

    for load_spec in spec.loads:
        for load in load_spec.loads(spec.angle):
            if not isinstance(load, PointLoad):
                edge = arc(load.start, load.end, 5) + arc(load.start, load.end, -5)[::-1]
                sketch.line(edge, 0, fill=PALE_RED)
                angle = load.start + min(0.72 * (load.end - load.start), 135)
                sketch.line([at(angle, 3), at(angle, 24)], 0.4, LOAD)
                text = f"{load_spec.caption()}, downward"
                sketch.label(text, at(angle, 24), sides="ne n e nw", colour=LOAD)
    sketch.line(arc(0, spec.angle), 2.4)
    stations = spec.stations()
    for name, angle in stations.items():
        held = spec.held.get(name)
        if held and held.fixed:
            symbols.support(
                sketch, at(angle), "fixed", (270 if angle < spec.angle / 2 else 90) - angle
            )
        elif held:
            sketch.line(corners(at(angle)[0] - 4, at(angle)[1] - 4, 8, 8), 0.8, INK, PALE)
        else:
            sketch.line([at(angle, -5), at(angle, 5)], 0.8)
        if not spec.columns or name in "AB":
            symbols.guide(sketch, _CENTRE, at(angle, -5))
        sketch.label(name, at(angle, 15), at(angle, 21), at(angle, -15), sides="on")
    for load_spec in spec.loads:
        for load in load_spec.loads(spec.angle):
            if isinstance(load, PointLoad):
                sketch.circle(at(load.at), 5, colour=LOAD)
                for slant in (45, 135):
                    sketch.line([toward(at(load.at), slant, side) for side in (-5, 5)], 0.9, LOAD)
                sketch.label(
                    f"{load_spec.caption()}, downward", at(load.at), sides="e n", gap=9, colour=LOAD
                )
    for names in spec.angles:
        first, second = (pick(name, stations, "place") for name in names)
        symbols.angle_mark(
            sketch, _CENTRE, 180 - first, 180 - second, quantity(abs(second - first), "deg"), 34
        )
    symbols.dot(sketch, _CENTRE)
    sketch.label("O", _CENTRE, sides="s se e")
    along = spec.angle if spec.angle <= 180 else 0.0
    length = f"$R$ = {symbols.metres(spec.radius)}"
    sketch.label(length, at(along, -radius / 2), sides="s e" if along != 90 else "e", size=SMALL)
    sketch.label("Plan", (0 if spec.angle > 90 else -radius / 2, sketch.bottom - 16), sides="s")
