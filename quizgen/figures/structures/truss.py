"""A plane truss in elevation, or a space truss in an oblique view."""

from collections.abc import Callable, Sequence
from math import atan2, degrees, hypot

from quizgen.figures import symbols
from quizgen.figures.loading import moving_loads
from quizgen.figures.scene import BLUE, GREY, INK, LOAD, Point
from quizgen.figures.sketch import Sketch
from quizgen.figures.structures import fitting_scale
from quizgen.figures.symbols import SMALL, between, metres, toward
from quizgen.mechanics.piecewise import distinct
from quizgen.notation.numbers import figures, quantity
from quizgen.questions.structures.truss import TrussSpec, coordinates

View = Callable[[Sequence[float]], Point]
# How far one metre along y moves a point, right and up. The best of these is used.
_OBLIQUE = ((0.5, 0.35), (0.35, 0.45), (0.62, 0.25), (0.25, 0.3))


def draw(sketch: Sketch, spec: TrussSpec, solved: bool) -> None:
    truss = spec.truss
    in_space = len(truss.axes) == 3
    flat = (
        max(map(_oblique, _OBLIQUE), key=lambda v: _clearance(spec, v))
        if in_space
        else _oblique(None)
    )
    xs, ys = zip(*map(flat, truss.joints.values()), strict=True)
    # In space, the labels hold coordinates and need room at the sides.
    width, tallest = (max(xs) - min(xs)) * (1.45 if in_space else 1), 165 if in_space else 125
    scale = min(fitting_scale(width, max(ys) - min(ys), tallest), 55)

    def view(place: Sequence[float]) -> Point:
        x, y = flat(place)
        return x * scale, y * scale

    joints = {name: view(place) for name, place in truss.joints.items()}
    if in_space:
        _axes(sketch, spec, view)
    marked = spec.diagonal(spec.marked_panel) if spec.marked_panel else ""
    for name, (start, end) in spec.by_name.items():
        ends = joints[start], joints[end]
        sketch.line(ends, *((2.6, BLUE) if name == marked else (1.2, INK)))
        if solved:
            force = figures(round(spec.force(name), 9), 4)
            spots = [between(*ends, share) for share in (0.5, 0.4, 0.6, 0.3, 0.7)]
            sketch.label(force, *spots, colour=BLUE, size=SMALL)
    for name, kind in spec.support_kinds.items():
        symbols.support(sketch, joints[name], kind, 180 if kind == "wall" else 270)
    for name, load in spec.loads.items():
        _joint_load(sketch, spec, name, load, joints, view)
    for name, at in joints.items():
        sketch.circle(at, 2.0)
        text = f"{name} {coordinates(spec.joints[name])}" if in_space and not solved else name
        upper = at[1] > (min(ys) + max(ys)) / 2 * scale
        sides = "n nw ne e w se sw s" if upper else "s sw se w e nw ne n"
        sketch.label(text, at, sides=sides, gap=5, size=SMALL if spec.pratt else 9.5)
    if not in_space and not solved:
        _dimensions(sketch, spec, scale)
        moving_loads(sketch, spec.moving, max(xs), scale, max(ys) * scale + 24)


def _oblique(slant: Point | None) -> View:
    if slant is None:
        return lambda place: (place[0], place[1])
    return lambda place: (place[0] + slant[0] * place[1], place[2] + slant[1] * place[1])


def _clearance(spec: TrussSpec, view: View) -> float:
    """The least distance in the view from a joint to a member that does not end on it."""
    joints = {name: complex(*view(place)) for name, place in spec.truss.joints.items()}
    gaps = [1e9]
    for start, end in spec.truss.members:
        along = (joints[end] - joints[start]) or 1e-9
        for name in joints.keys() - {start, end}:
            share = min(1.0, max(0.0, ((joints[name] - joints[start]) / along).real))
            gaps.append(abs(joints[start] + share * along - joints[name]))
    return min(gaps)


def _axes(sketch: Sketch, spec: TrussSpec, view: View) -> None:
    """A key to the directions, and dashed lines that lead from the origin to each joint."""
    origin = view((0, 0, 0))
    for x, y, z in spec.truss.joints.values():
        path = [origin, view((x, 0, 0)), view((x, y, 0)), view((x, y, z))]
        sketch.line(path, 0.4, GREY, dashed=True)
    symbols.dot(sketch, origin, GREY)
    corner = (max(view(place)[0] for place in spec.truss.joints.values()) + 60, sketch.top - 25)
    for axis, unit in zip("xyz", ((1, 0, 0), (0, 1, 0), (0, 0, 1)), strict=True):
        tip = toward(corner, _heading(view(unit)), 24)
        symbols.arrow(sketch, corner, tip, GREY, 0.5)
        sketch.label(f"${axis}$", tip, sides="e n" if axis != "z" else "n", gap=2, colour=GREY)


def _heading(vector: Point) -> float:
    return degrees(atan2(vector[1], vector[0]))


def _joint_load(
    sketch: Sketch,
    spec: TrussSpec,
    joint: str,
    load: Sequence[float],
    joints: dict[str, Point],
    view: View,
) -> None:
    """Each component is drawn leaving the joint, or arriving at it if a member is in the way."""
    at = joints[joint]
    others = [joints[a if b == joint else b] for a, b in spec.truss.members if joint in (a, b)]
    taken = [_heading((x - at[0], y - at[1])) for x, y in others]

    def room(heading: float) -> float:
        return min((abs((heading - other + 180) % 360 - 180) for other in taken), default=180)

    for axis, size in enumerate(load):
        direction = view([size * (i == axis) for i in range(len(load))])
        if not hypot(*direction):
            continue
        heading = _heading(direction)
        leaves = room(heading) >= room(heading + 180)
        taken.append(heading if leaves else heading + 180)
        near, far = toward(at, taken[-1], 2.5), toward(at, taken[-1], 34)
        symbols.arrow(sketch, *((near, far) if leaves else (far, near)))
        outward = ["e", "ne", "n", "nw", "w", "sw", "s", "se"][round(taken[-1] / 45) % 8]
        sketch.label(quantity(abs(size), "kN"), far, sides=f"{outward} n s e w", gap=2, colour=LOAD)


def _dimensions(sketch: Sketch, spec: TrussSpec, scale: float) -> None:
    xs, ys = zip(*spec.truss.joints.values(), strict=True)
    pulled_down = any(load[1] and spec.joints[j][1] == min(ys) for j, load in spec.loads.items())
    below = min(sketch.bottom, min(ys) * scale - 14) - (30 if pulled_down else 20)
    if spec.pratt:
        panels = f"{spec.pratt.panels:g} panels of {metres(spec.pratt.panel)}"
        symbols.dimensions(sketch, [0, max(xs)], scale, below, panels)
    else:
        symbols.dimension_rows(sketch, [distinct(xs)], scale, below)
    on_wall = "wall" in spec.support_kinds.values()
    x = min(xs) * scale - (36 if on_wall else 28)
    if not on_wall:
        symbols.guide(
            sketch, (x, max(ys) * scale), (xs[ys.index(max(ys))] * scale - 14, max(ys) * scale)
        )
    symbols.height_dimension(
        sketch, x, min(ys) * scale, max(ys) * scale, metres(max(ys) - min(ys)), "w"
    )
