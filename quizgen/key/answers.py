"""The forms of answer, a type each.

Code that treats them differently matches on the type and ends with ``assert_never``, so that mypy
names every place where a new form must be handled.
"""

import re
from dataclasses import KW_ONLY, dataclass
from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from quizgen.key.lines import Axis, Scheme
from quizgen.working.steps import USUAL, Range, Tolerance

Sense = Literal["axial", "thrust", "moment", "clockwise", "upward", "anticlockwise", "rightward"]
"""Which words may stand for an answer's sign, such as "hogging" for a moment."""

FIRST_FAULT = Field(fail_fast=True)
"""Without it, a file of a million bad entries would fill the memory with complaints."""


Marks = Annotated[float, Field(ge=0, le=1e6)]


@dataclass(frozen=True, slots=True)
class Override:
    """A mark set by the instructor, whatever was typed."""

    marks: Marks
    reason: str


@dataclass(frozen=True, slots=True)
class KeyTolerance:
    """A plain `percent` or `absolute` tolerance replaces the rule based on `figures`."""

    figures: Annotated[int, Field(ge=1, le=10)] = 3
    percent: Annotated[float, Field(ge=0)] | None = None
    absolute: Annotated[float, Field(ge=0)] | None = None


def _range_rule(own: KeyTolerance | None) -> Tolerance:
    return Tolerance(own.figures, own.percent, own.absolute) if own else USUAL


class Distractor(NamedTuple):
    """A wrong response to a short-answer item, and why it is wrong."""

    text: str
    hint: str


Distractors = Annotated[tuple[Distractor, ...], FIRST_FAULT]
Options = Annotated[int, Field(ge=0, le=26)]
Shape = Annotated[str, Field(pattern=r"^-?[0-9]{1,4}( -?[0-9]{1,4}){3,}$")]


@dataclass(frozen=True, slots=True)
class _Answer:
    name: str
    field: str | None
    value: float | str
    unit: str
    marks: Marks
    _: KW_ONLY
    label: str = ""
    symbol: str = ""
    void: bool = False
    override: Override | None = None


@dataclass(frozen=True, slots=True)
class _Ranged(_Answer):
    value: Annotated[float, Field(strict=True)]
    min: float | None = None
    max: float | None = None

    @property
    def accepted(self) -> Range:
        """Only an answer that is not asked may lack its bounds."""
        if self.min is None or self.max is None:
            return Range(self.value, self.value)
        return Range(self.min, self.max)


@dataclass(frozen=True, slots=True, kw_only=True)
class NumberAnswer(_Ranged):
    """It is right from `min` to `max` inclusive. In every form of answer, `field` is the label of
    its box, or null if it is not asked."""

    form: Literal["number"] = "number"
    sense: Sense | None = None
    tolerance: KeyTolerance | None = None

    @property
    def range_rule(self) -> Tolerance:
        return _range_rule(self.tolerance)


@dataclass(frozen=True, slots=True, kw_only=True)
class WholeNumberAnswer(_Ranged):
    """A count, which must be exact."""

    form: Literal["integer"]
    distractors: Distractors = ()


@dataclass(frozen=True, slots=True)
class _Textual(_Answer):
    value: str


@dataclass(frozen=True, slots=True, kw_only=True)
class _Lettered(_Textual):
    options: Options = 0
    distractors: Distractors = ()

    @property
    def letters(self) -> list[str]:
        """The right options."""
        return re.findall("[A-Z]", self.value)


@dataclass(frozen=True, slots=True, kw_only=True)
class ChoiceAnswer(_Lettered):
    """`value` holds the right letter or, for `choices`, every letter that applies."""

    form: Literal["choice", "choices"]


@dataclass(frozen=True, slots=True, kw_only=True)
class MatchingAnswer(_Lettered):
    """`value` holds a letter for each numbered prompt, in order."""

    form: Literal["matching"]


@dataclass(frozen=True, slots=True, kw_only=True)
class FormulaAnswer(_Textual):
    """A formula in `variables`. `same` ties symbols to formulas in the others."""

    form: Literal["formula"]
    variables: Annotated[tuple[str, ...], FIRST_FAULT] = ()
    same: Annotated[tuple[tuple[str, str], ...], FIRST_FAULT] = ()
    distractors: Distractors = ()


@dataclass(frozen=True, slots=True, kw_only=True)
class DrawingAnswer(_Textual):
    """A diagram to draw. `value` is a right drawing, as a JSON list of points. If it is drawn on
    paper, the response is the mark that a person gives it."""

    form: Literal["drawing"]
    kind: Literal["drawing"]
    axis: Axis
    scheme: Scheme
    tolerance: KeyTolerance | None = None

    @property
    def range_rule(self) -> Tolerance:
        return _range_rule(self.tolerance)


@dataclass(frozen=True, slots=True, kw_only=True)
class PickAnswer(_Lettered):
    """A diagram to choose. `value` is the letter of the right one of `shapes`, each of which is
    a polyline of x and y in turn, in thousandths of its length and its size."""

    form: Literal["pick"]
    kind: Literal["pick"]
    axis: Axis
    shapes: Annotated[tuple[Shape, ...], FIRST_FAULT]


@dataclass(frozen=True, slots=True, kw_only=True)
class SketchAnswer(_Textual):
    """A part that a person marks. Its response is the mark. `drawings` are the lines that its
    words ask for, where those are known."""

    form: Literal["sketch"]
    drawings: Annotated[tuple[DrawingAnswer, ...], FIRST_FAULT] = ()


ShortAnswer = WholeNumberAnswer | ChoiceAnswer | MatchingAnswer | FormulaAnswer
DiagramAnswer = DrawingAnswer | PickAnswer
KeyAnswer = NumberAnswer | ShortAnswer | SketchAnswer | DiagramAnswer

# The first release gave every answer all of these, and programs may rely on that. They are set
# here, where neither the fields nor mypy see them. A __getattr__ would slow every attribute.
for _name in ("min", "max", "sense", "tolerance"):
    setattr(_Answer, _name, None)
for _name, _unused in {"options": 0, "variables": (), "same": (), "distractors": ()}.items():
    setattr(_Answer, _name, _unused)
