"""A method's steps as a network, with every route to each. It is built once for all students."""

import ast
import re
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache, partial
from typing import NamedTuple

from quizgen.notation.formula import Formula, parse
from quizgen.working.folding import Folding, Unfolded
from quizgen.working.rearranging import call, isolate, rewritten
from quizgen.working.steps import WorkedStep

RADIANS_HINT = "Your calculator seems to be set to radians. These angles are in degrees."
SQUARE_HINT = "A square or a higher power seems to be left out. Check the units of each term."
_SINES, _ANGLES = ("sin", "cos", "tan"), ("asin", "acos", "atan")
_RADIAN = parse("180/pi").tree
_SETS_OF_BOXES_KEPT = 500
Formulas = Mapping[str, Formula]


class Habit(NamedTuple):
    """A known slip: the formulas that a student who makes it uses in place of the right ones."""

    formulas: Formulas
    hint: str
    guessed: bool = False
    """It is a slip of any calculation, and not one that the template lists."""
    everywhere: bool = False
    """One setting causes it in every box, so only the first box pays."""


class _Leaning(dict[Formula, frozenset[str]]):
    def __init__(
        self, routes: Mapping[str, tuple[Formula, ...]], written: frozenset[str], any_route: bool
    ) -> None:
        self._routes, self._written, self._any_route = routes, written, any_route

    def __missing__(self, formula: Formula) -> frozenset[str]:
        found: set[str] = set()
        waiting, count = [formula], None if self._any_route else 1
        while waiting:
            for name in waiting.pop().names - found:
                found.add(name)
                waiting += self._routes.get(name, ())[:count] if name not in self._written else ()
        kept = self[formula] = frozenset(found if self._any_route else found - self._written)
        return kept


class Network:
    """Each sine, cosine and tangent is a value of its own, since it can be wrong on its own."""

    def __init__(self, steps: tuple[WorkedStep, ...]) -> None:
        self.steps = {step.name: step for step in steps}
        self._written: dict[str, list[Formula]] = {
            step.name: [*step.formulas, *step.routes.usual, *step.routes.other] for step in steps
        }
        for step in steps:
            for name, formula in step.routes.aids:
                self._written.setdefault(name, []).append(formula)
        self._sines: dict[Formula, str] = {}
        self.routes = {
            name: tuple(dict.fromkeys(map(self._with_sines_named, formulas)))
            for name, formulas in self._written.items()
        }
        self.routes |= {name: (formula,) for formula, name in self._sines.items()}
        self.shown = {name: routes[0] for name, routes in self.routes.items()}
        self._inverses: dict[str, tuple[Formula, ...]] = {}
        self.shown_and_terms = dict(self.shown)
        self.folded, self.unfolded = Folding(self.routes, self.shown_and_terms), Unfolded()
        self._leaning = lru_cache(_SETS_OF_BOXES_KEPT)(partial(_Leaning, self.routes))
        self.habits_behind = lru_cache(_SETS_OF_BOXES_KEPT)(self._habits_behind)

    def _with_sines_named(self, formula: Formula) -> Formula:
        def name(node: ast.expr) -> ast.expr:
            if _function(node) not in _SINES:
                return node
            sine = parse(ast.unparse(node))
            return ast.Name(self._sines.setdefault(sine, f"_sine{len(self._sines)}"))

        return rewritten(formula, name) if any(f in formula.source for f in _SINES) else formula

    def inverses(self, name: str) -> tuple[Formula, ...]:
        """The routes to other values, turned round to give this one."""
        if name not in self._inverses:
            found = (
                isolate(formula, name, parse(other))
                for other, formulas in self._written.items()
                for formula in formulas
                if name in formula.names
            )
            self._inverses[name] = tuple(dict.fromkeys(filter(None, found)))
        return self._inverses[name]

    def behind(self, written: frozenset[str]) -> Mapping[Formula, frozenset[str]]:
        """The givens and values that each formula leans on, back as far as those ``written``."""
        return self._leaning(written, False)

    def within_reach(self, written: frozenset[str]) -> Mapping[Formula, frozenset[str]]:
        """Those that it may lean on by any route, up to and with those ``written``."""
        return self._leaning(written, True)

    def _habits_behind(self, name: str, boxes: frozenset[str]) -> list[tuple[Habit, Formulas]]:
        """Those that can show in a box, each with all the formulas of a student who has it."""
        behind = self.behind(boxes)[self.shown[name]] | {name}
        return [pair for pair in self._habits_in_full if not behind.isdisjoint(pair[0].formulas)]

    @cached_property
    def _habits_in_full(self) -> list[tuple[Habit, Formulas]]:
        return [(habit, {**self.shown, **habit.formulas}) for habit in self.habits]

    @cached_property
    def habits(self) -> tuple[Habit, ...]:
        """Each listed slip, then each made in all the steps that list it, then any
        calculation's."""
        alone = [
            Habit({name: slip.formula}, slip.hint)
            for name, step in self.steps.items()
            for slip in step.slips
        ]
        shared: dict[str, dict[str, Formula]] = {}
        for habit in alone:
            shared.setdefault(habit.hint, {}).update(habit.formulas)
        repeated = [Habit(formulas, hint) for hint, formulas in shared.items() if len(formulas) > 1]
        radians: list[Habit] = []
        # The second is for a student who finds angles in degrees, or is given them.
        for functions in (_SINES + _ANGLES, _SINES):
            changed = {name: _in_radians(f, functions) for name, f in self.shown.items()}
            changed = {name: f for name, f in changed.items() if f is not self.shown[name]}
            if changed and all(changed != habit.formulas for habit in radians):
                radians.append(Habit(changed, RADIANS_HINT, guessed=True, everywhere=True))
        unsquared = [
            Habit({name: formula}, SQUARE_HINT, guessed=True)
            for name, step in self.steps.items()
            for formula in _without_a_square(step.formulas[0])
        ]
        return (*alone, *repeated, *radians, *unsquared)


def _function(node: ast.expr) -> str:
    return node.func.id if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) else ""


def _without_a_square(formula: Formula) -> Iterator[Formula]:
    """Only for a plain product, such as w*L**2/8, where a slip like this is out by far too much
    to be carried unless it is recognised."""
    if re.fullmatch(r"-?[\w.*/() ]+", formula.source):
        for power in re.finditer(r" \*\* [234]\b(?!\.)", formula.source):
            yield parse(formula.source[: power.start()] + formula.source[power.end() :])


def _in_radians(formula: Formula, functions: tuple[str, ...]) -> Formula:
    def change(node: ast.expr) -> ast.expr:
        if (name := _function(node)) not in functions or not isinstance(node, ast.Call):
            return node
        if name in _ANGLES:
            return ast.BinOp(node, ast.Div(), _RADIAN)
        return call(name, ast.BinOp(node.args[0], ast.Mult(), _RADIAN))

    if any(_function(node) in functions for node in ast.walk(formula.tree)):  # type: ignore[arg-type]
        return rewritten(formula, change)
    return formula
