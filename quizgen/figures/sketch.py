"""A drawing in progress. Labels are placed last, each where it hides least."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from quizgen.figures.scene import INK, Box, Circle, Group, Path, Point, Scene, Shape
from quizgen.figures.typeset import set_markup
from quizgen.notation.markup import plain_text

LABEL_SIZE = 9.5
WIDEST = 460.0
_MARGIN = 4.0
_COMPASS = {
    "n": (0, 1), "s": (0, -1), "e": (1, 0), "w": (-1, 0),
    "ne": (1, 1), "nw": (-1, 1), "se": (1, -1), "sw": (-1, -1), "on": (0, 0),
}  # fmt: skip
ANY_SIDE = "n s e w ne nw se sw"

Rect = tuple[float, float, float, float]
"""Left, bottom, right, top."""


class _Label(NamedTuple):
    text: str
    box: Box
    anchors: Sequence[Point]
    sides: str
    gap: float
    optional: bool


@dataclass
class Sketch:
    shapes: list[Shape] = field(default_factory=list)
    _obstacles: list[tuple[Point, Point]] = field(default_factory=list)
    _extent: list[Point] = field(default_factory=list)
    _labels: list[_Label] = field(default_factory=list)

    def line(
        self,
        points: Iterable[Point],
        width: float = 0.6,
        colour: str = INK,
        fill: str | None = None,
        dashed: bool = False,
        avoid: bool = True,
    ) -> None:
        """Labels keep clear of the line if they can, unless ``avoid`` is off."""
        path = Path(tuple(points), width, colour, fill, dashed)
        self.shapes.append(path)
        self._extent += path.points
        if avoid and width:
            self._obstacles += pairwise(path.points)

    def circle(
        self, centre: Point, radius: float, fill: str = "#ffffff", colour: str = INK
    ) -> None:
        x, y = centre
        self.shapes.append(Circle(x, y, radius, colour=colour, fill=fill))
        self._extent += [(x - radius, y - radius), (x + radius, y + radius)]
        self._obstacles += [((x - radius, y), (x + radius, y)), ((x, y - radius), (x, y + radius))]

    def label(
        self,
        text: str,
        *anchors: Point,
        sides: str = ANY_SIDE,
        gap: float = 3.0,
        colour: str = INK,
        size: float = LABEL_SIZE,
        optional: bool = False,
    ) -> None:
        """``sides`` are compass points, best first. An ``optional`` label gives way to others."""
        if text:
            box = set_markup(text, size, colour)
            self._labels.append(_Label(text, box, anchors, sides, gap, optional))

    @property
    def top(self) -> float:
        return max(y for _, y in self._extent)

    @property
    def bottom(self) -> float:
        return min(y for _, y in self._extent)

    def finish(self, description: str) -> Scene:
        """The scene is sized to hold every shape and label."""
        taken: list[Rect] = []
        clashes = []
        for label in self._labels:
            rect, clash = self._best_place(label, taken)
            if clash and label.optional:
                continue
            if clash:
                clashes.append(f"the label '{plain_text(label.text)}' overlaps another")
            taken.append(rect)
            self.shapes.append(label.box.at(rect[0], rect[1] + label.box.descent))
            self._extent += [rect[:2], rect[2:]]
        xs, ys = zip(*self._extent, strict=True)
        width, height = max(xs) - min(xs) + 2 * _MARGIN, max(ys) - min(ys) + 2 * _MARGIN
        if width > WIDEST:
            clashes.append("the figure is wider than the page")
        whole = Group(_MARGIN - min(xs), _MARGIN - min(ys), tuple(self.shapes))
        return Scene(width, height, (whole,), description, tuple(clashes))

    def _best_place(self, label: _Label, taken: list[Rect]) -> tuple[Rect, bool]:
        width, height = label.box.width, label.box.height
        best: tuple[float, Rect, bool] | None = None
        for further in (0, 5, 11, 22):
            for x, y in label.anchors:
                for side in label.sides.split():
                    dx, dy = _COMPASS[side]
                    gap = (label.gap + further) * (0.7 if dx and dy else 1)
                    left = x + dx * gap + (dx - 1) * width / 2
                    bottom = y + dy * gap + (dy - 1) * height / 2
                    rect = (left, bottom, left + width, bottom + height)
                    clash = any(_overlap(rect, other) for other in taken)
                    crossed = 0 if clash else self._crossings(rect)
                    if not clash and not crossed and further < 10:
                        return rect, False
                    cost = 100 * clash + crossed + further / 13
                    if best is None or cost < best[0]:
                        best = cost, rect, clash
        assert best
        return best[1:]

    def _crossings(self, rect: Rect) -> int:
        """Counted no further than makes a difference."""
        left, bottom, right, top = rect[0] - 0.5, rect[1] + 0.5, rect[2] + 0.5, rect[3] + 0.3
        count = 0
        for (x0, y0), (x1, y1) in self._obstacles:
            if (x0 < left > x1) or (x0 > right < x1) or (y0 < bottom > y1) or (y0 > top < y1):
                continue
            turns = [
                (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)
                for x in (left, right)
                for y in (bottom, top)
            ]
            count += min(turns) <= 0 <= max(turns)
            if count == 3:
                break
        return count


def _overlap(first: Rect, second: Rect) -> bool:
    across = first[0] < second[2] + 2 and second[0] < first[2] + 2
    return across and first[1] < second[3] and second[1] < first[3]
