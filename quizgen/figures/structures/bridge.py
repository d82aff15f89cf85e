"""A suspension bridge in elevation."""

from quizgen.figures import symbols
from quizgen.figures.loading import hanging_load, load_stops, moving_loads, standing_loads
from quizgen.figures.scene import GREY, INK, LOAD, PALE, corners
from quizgen.figures.sketch import Sketch
from quizgen.figures.structures import fitting_scale
from quizgen.questions.structures.bridge import BridgeSpec

_HANGERS = 20
_GIRDER = 5.0


def draw(sketch: Sketch, spec: BridgeSpec, solved: bool) -> None:
    span = spec.span
    scale = fitting_scale(span, spec.dip)
    right, dip = span * scale, spec.dip * scale
    # Uniform loads lie on the deck, so the hangers are long enough to clear them.
    top = dip + (34 if any(load.udl for load in spec.loads) else 16)
    shape = [
        (x * scale, top - spec.bridge.unit_cable.depth(x) * scale)
        for x in (span * i / (2 * _HANGERS) for i in range(2 * _HANGERS + 1))
    ]
    for x, y in shape[2:-1:2]:
        sketch.line([(x, y), (x, 0)], 0.3, "#aaaaaa", avoid=False)
    sketch.line(shape, 1.3)
    sketch.line(corners(0, -_GIRDER, right, _GIRDER), 0.9, INK, PALE)
    for name, x, facing, side in (("A", 0.0, 180, "w"), ("B", right, 0, "e")):
        symbols.support(sketch, (x, top), "pin", facing)
        symbols.support(sketch, (x, -_GIRDER), "roller" if x else "pin")
        symbols.hinge(sketch, (x, top))
        sketch.label(name, (x, -2), sides=side, gap=6)
    for name, x in spec.stations().items():
        if name in spec.points:
            sketch.line([(x * scale, -_GIRDER - 4), (x * scale, 4)], 0.9)
        else:
            sketch.circle((x * scale, -_GIRDER / 2), 2.8)
        if 0 < x < span:
            sketch.label(name, (x * scale, -_GIRDER), sides="s se sw n", gap=5)
    hung = [load for load in spec.loads if load.point]
    crowded = len({load.caption() for load in hung}) == 1 and len(hung) > 2
    for load in hung:
        hanging_load(sketch, (load.at * scale, -_GIRDER), "" if crowded else load.caption())
    if crowded:
        middle = sum(load.at for load in hung) / len(hung) * scale
        sketch.label(
            f"{len(hung)} loads of {hung[0].caption()}",
            (middle, -_GIRDER - 28),
            sides="s",
            colour=LOAD,
        )
    standing_loads(sketch, [load for load in spec.loads if load.udl], span, scale, lambda x: 0, 0.5)
    moving_loads(sketch, spec.moving, span, scale, top + 10)
    sketch.line([(0, top), (right, top)], 0.4, GREY, dashed=True)
    symbols.height_dimension(sketch, right / 2, top - dip, top, symbols.metres(spec.dip))
    stops = [*spec.stations().values()]
    rows = [[0, span, *load_stops(spec.loads, span)], stops, [0, span]]
    symbols.dimension_rows(
        sketch,
        [row for row in rows[:2] if len(set(row)) > 2] + rows[2:],
        scale,
        -62 if hung else -42,
    )
