"""A plane frame in elevation."""

from itertools import pairwise

from quizgen.figures import symbols
from quizgen.figures.loading import unit_load
from quizgen.figures.sketch import Sketch
from quizgen.figures.structures import fitting_scale
from quizgen.mechanics.piecewise import distinct
from quizgen.questions.structures.frame import FrameSpec


def draw(sketch: Sketch, spec: FrameSpec, solved: bool) -> None:
    xs, ys = (distinct(values) for values in zip(*spec.joints.values(), strict=True))
    scale = fitting_scale(1.3 * (xs[-1] - xs[0]), ys[-1] - ys[0], 115)
    joints = {name: (x * scale, y * scale) for name, (x, y) in spec.joints.items()}
    sketch.line(joints.values(), 2.2)
    for name, kind in spec.supports.items():
        symbols.support(sketch, joints[name], kind)
    for name, direction in spec.unit_loads.items():
        unit_load(sketch, joints[name], 90 if direction == "down" else 180)
        symbols.dot(sketch, joints[name])
    for name, at in joints.items():
        sketch.label(name, at, sides="se sw ne nw s e", gap=5)
    symbols.dimension_rows(sketch, [xs, [xs[0], xs[-1]]], scale, ys[0] * scale - 36)
    for low, high in pairwise(ys):
        x = xs[0] * scale - 48
        symbols.height_dimension(
            sketch, x, low * scale, high * scale, symbols.metres(high - low), "w"
        )
    if len(ys) > 2:
        whole = symbols.metres(ys[-1] - ys[0])
        symbols.height_dimension(
            sketch, xs[-1] * scale + 26, ys[0] * scale, ys[-1] * scale, whole, "e"
        )
