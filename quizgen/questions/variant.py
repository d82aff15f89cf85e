"""One question with its numbers, as plain data. Papers, keys, exports and pages only read it.

Text fields hold markup, in which ``$...$`` is a formula.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal, NamedTuple

from quizgen.mechanics.loads import Load
from quizgen.notation.maths import Math
from quizgen.questions.working import USUAL, Range, Rule, Tolerance, Working

if TYPE_CHECKING:
    from quizgen.questions.structures.base import Structure

Kind = Literal["problem", "concept", "formula"]
Form = Literal["number", "integer", "choice", "choices", "matching", "formula", "sketch"]
Sense = Literal["axial", "thrust", "moment", "clockwise", "upward"]
"""Which words may stand for an answer's sign, such as "hogging" for a moment."""
Point = tuple[float, float]


class Distractor(NamedTuple):
    """A wrong response to a short-answer item, and why it is wrong."""

    text: str
    hint: str


@dataclass(frozen=True)
class Answer:
    """For a choice or a formula, ``value`` is the text of a right response."""

    name: str
    value: float | str
    unit: str = "1"
    accepted: Range | None = None
    label: str = ""
    symbol: str = ""
    form: Form = "number"
    final: bool = True
    sense: Sense | None = None
    tolerance: Tolerance = USUAL
    options: int = 0
    """How many lettered options there are."""
    variables: tuple[str, ...] = ()
    """The symbols that a formula may use."""
    same: tuple[tuple[str, str], ...] = ()
    """Symbols that stand for formulas in the others."""
    distractors: tuple[Distractor, ...] = ()

    @property
    def number(self) -> float:
        return float(self.value)


class Calculation(NamedTuple):
    """Equal things: a symbol, its formula, the numbers put in, the result."""

    sides: tuple[Math, ...]


class Tabulation(NamedTuple):
    head: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


class Passage(NamedTuple):
    """A line of reasoning, and the work that follows from it."""

    say: str
    work: tuple[Calculation | Tabulation, ...] = ()


@dataclass(frozen=True)
class Diagram:
    """A plotted line. With no ``points`` it stands for the structure, drawn with its results."""

    title: str
    unit: str = "1"
    points: tuple[Point, ...] = ()
    second: tuple[Point, ...] = ()
    """Another line, such as the lower edge of an envelope."""
    marked: tuple[Point, ...] = ()
    stations: tuple[tuple[str, float], ...] = ()
    loads: tuple[Load, ...] = ()
    influence: bool = False
    ordinates: tuple[tuple[str, float], ...] = ()
    """The answers that are ordinates of this line, each with its position."""
    along: str = "m"


class Grid(NamedTuple):
    """Answers set out as a table: each row is a label and the names of its answers."""

    title: str
    head: tuple[str, ...]
    rows: tuple[tuple[str, tuple[str, ...]], ...]


@dataclass(frozen=True)
class Variant:
    template: str
    title: str
    kind: Kind
    params: Mapping[str, float]
    text: tuple[str, ...]
    answers: tuple[Answer, ...]
    usually_asked: tuple[str, ...]
    solution: tuple[Passage, ...]
    case: str = ""
    rules: tuple[Rule, ...] = ()
    structure: "Structure | None" = field(default=None, compare=False)
    diagrams: tuple[Diagram, ...] = ()
    grid: Grid | None = None
    prompts: tuple[str, ...] = ()
    """The numbered things to match."""
    options: tuple[str, ...] = ()
    """The lettered things to choose from."""

    def answer(self, name: str) -> Answer:
        return {answer.name: answer for answer in self.answers}[name]

    @property
    def working(self) -> Working:
        return Working(self.params, self.rules)
