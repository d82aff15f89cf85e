"""Following one student's own values through a method, by any right route."""

from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain, islice, product

from quizgen.notation.formula import Formula, FormulaError
from quizgen.working.folding import Folded
from quizgen.working.network import Habit, Network
from quizgen.working.ranges import Lazily, agrees
from quizgen.working.rounding import half_unit
from quizgen.working.sensitivity import rounding_error, sensitivity

NO_VALUE = (FormulaError, RecursionError)
_MOST_COMBINATIONS = 24
_MOST_RESULTS = 6
_MOST_DEPTH = 40


@dataclass(slots=True)
class Result:
    """A value that a student may hold, with how it came about. It is ``astray`` if it comes of a
    slip. ``slack`` is how far a value that was typed or inferred may be from the one they used."""

    value: float
    astray: bool = False
    slack: float = 0.0
    formula: Formula | None = None
    names: Sequence[str] = ()
    """Of the values ``used``. The formula's other names stand for the true givens."""
    used: Sequence["Result"] = ()
    liberty: str = ""
    """The value on the way that was worked out afresh, if there was one."""

    @property
    def inputs(self) -> dict[str, "Result"]:
        return dict(zip(self.names, self.used, strict=True))


class _Inputs(dict[str, float]):
    """Where a search puts a folded route's inputs. The route's terms come from the true values."""

    def __init__(self, givens: Mapping[str, float], true: Lazily) -> None:
        super().__init__(givens)
        self._true = true

    def __missing__(self, term: str) -> float:
        value = self[term] = self._true[term]
        return value


class Truth:
    """One variant's true values, and the routes that are right in it."""

    def __init__(self, network: Network, givens: Mapping[str, float]) -> None:
        self.network, self.givens = network, givens
        self.values = Lazily(givens, network.shown_and_terms)
        self.inputs = _Inputs(givens, self.values)
        self._right: dict[tuple[Formula, str], bool] = {}
        self._routes: dict[str, list[Formula]] = {}

    @cached_property
    def given_results(self) -> dict[str, tuple[Result]]:
        return {name: (Result(value),) for name, value in self.givens.items()}

    def is_right(self, route: Formula, name: str) -> bool:
        if (right := self._right.get((route, name))) is None:
            try:
                right = agrees(self.network.folded[route].formula(self.values), self.values[name])
            except NO_VALUE:
                right = False
            self._right[route, name] = right
        return right

    def routes(self, name: str) -> list[Formula]:
        if name not in self._routes:
            first, *others = self.network.routes[name]
            self._routes[name] = [first, *(route for route in others if self.is_right(route, name))]
        return self._routes[name]

    def are_in_proportion(self, first: str, second: str) -> bool:
        """Whether some given, if it grew a little, would make both grow as much."""
        for name, value in self.givens.items():
            grown = Lazily({**self.givens, name: value * 1.001}, self.network.shown)
            with suppress(*NO_VALUE):
                if all(agrees(grown[n], self.values[n] * 1.001) for n in (first, second)):
                    return True
        return False

    def rounding(self, result: Result, figures: int) -> float:
        """How far rounding on the way may have moved a result, before it is rounded itself."""
        if not result.formula:
            return result.slack
        inputs = result.inputs
        values = {**self.givens, **{name: each.value for name, each in inputs.items()}}
        exact = values.keys() - [n for n, each in inputs.items() if each.slack or each.formula]
        try:
            by_name, up, down, scatter = sensitivity(result.formula, values, exact, figures)
        except NO_VALUE:
            return 0.0
        moved = max(up, down) + 1.5 * scatter
        for name, slope in by_name.items():
            each = inputs[name]
            step = self.network.steps.get(name)
            if step and step.decimals is not None and each.formula:
                moved += abs(slope) * (
                    self.rounding(each, figures + step.decimals) + 10.0**-step.decimals
                )
                continue
            before = self.rounding(each, figures)
            half = half_unit(each.value, figures) if each.formula else 0.0
            own = half if before else abs(rounding_error(each.value, half))
            moved += abs(slope) * (before + own)
        return moved


class Follower:
    """``own`` holds the typed values that later work may build on. A value with none there is
    worked out, and may also be one that is ``inferred``, or that comes of a habit.

    One who works ``freely`` need not use what they wrote in a box, and may work it out afresh."""

    def __init__(self, truth: Truth, freely: bool = False) -> None:
        self.truth, self.network, self.freely = truth, truth.network, freely
        self.own: dict[str, tuple[Result, ...]] = {}
        self.inferred: dict[str, list[Result]] = {}
        self.habits: dict[str, list[Formula]] = {}

    def free(self) -> "Follower":
        other = Follower(self.truth, freely=True)
        other.own, other.inferred, other.habits = self.own, self.inferred, self.habits
        return other

    @property
    def known(self) -> dict[str, float]:
        """The givens, and the student's own values."""
        return {**self.truth.givens, **{name: own[0].value for name, own in self.own.items()}}

    def traced(self, formula: Formula, values: Lazily, fixed: Mapping[str, Result] = {}) -> Result:
        """The result of a formula on such values."""
        return self._traced(formula, formula(values), values, dict(fixed))

    def _traced(
        self, route: Formula, value: float, values: Lazily, made: dict[str, Result]
    ) -> Result:
        for name in route.names:
            if known := self.own.get(name) or self.truth.given_results.get(name):
                made.setdefault(name, known[0])
            elif name not in made:
                made[name] = self._traced(values.formulas[name], values[name], values, made)
        names = tuple(route.names)
        used = [made[name] for name in names]
        return Result(value, any(each.astray for each in used), 0.0, route, names, used)

    def adopt(self, habit: Habit, boxes: frozenset[str]) -> None:
        for name, formula in habit.formulas.items():
            if habit.everywhere or name not in boxes:
                self.habits.setdefault(name, []).append(formula)

    def results(self, name: str) -> Iterator[Result]:
        """What a box can come to by each route to it."""
        return _Search(self, name).by_routes(name, 0)

    def results_backward(self, name: str) -> Iterator[Result]:
        """What it comes to for a student who took the steps in another order."""
        search = _Search(self, name)
        for route in self.network.inverses(name):
            if not route.names.isdisjoint(self.own) and self.truth.is_right(route, name):
                yield from search.by(route, 0)

    def astray_results(
        self, name: str, boxes: frozenset[str], backward: bool = False, sound_too: bool = False
    ) -> Iterator[Result]:
        """As ``results``, but only by routes that a slip can reach without passing through one of
        the ``boxes``. Whether each is right in this variant is left to the caller, to save time.
        What such a route gives with no slip is left out, unless ``sound_too``."""
        suspect = {n for n, own in self.own.items() if own[0].astray}
        suspect.update(self.inferred, self.habits, boxes.difference(self.own, (name,)))
        search = _Search(self, name, suspect, boxes)
        if name in self.habits and not backward:
            yield from search.by_habits(name, 0)
        for route in self.network.inverses(name) if backward else self.network.routes[name]:
            if not suspect.isdisjoint(search.reach[route]):
                yield from search.by(route, 0, sound_too)


class _Search:
    """The values on the way to one box. While one is being found it has only what was typed, so
    that no route goes in a circle. Where only the effects of what is ``suspect`` are sought, a
    route that none of it reaches adds nothing."""

    def __init__(
        self,
        follower: Follower,
        target: str,
        suspect: Set[str] | None = None,
        boxes: frozenset[str] = frozenset(),
    ) -> None:
        truth, network = follower.truth, follower.network
        self.follower, self.truth, self.network = follower, truth, network
        self.suspect, self.reach = suspect, network.within_reach(boxes)
        self.found: dict[str, Sequence[Result]] = {target: ()}
        givens = truth.givens.keys()
        if givens.isdisjoint(follower.own) and givens.isdisjoint(follower.inferred):
            self.forms: Mapping[Formula, Folded] = network.folded
            self.inputs: dict[str, float] = truth.inputs
        else:
            self.forms, self.inputs = network.unfolded, {}

    def by_habits(self, name: str, depth: int) -> Iterator[Result]:
        for formula in self.follower.habits.get(name, ()):
            yield from (replace(each, astray=True) for each in self.by(formula, depth))

    def by_routes(self, name: str, depth: int) -> Iterator[Result]:
        if name in self.follower.habits:
            yield from self.by_habits(name, depth)
        suspect, routes = self.suspect, self.network.routes[name]
        yield from self.by(routes[0], depth)
        for route in routes[1:]:
            reached = suspect is None or not suspect.isdisjoint(self.reach[route])
            if reached and self.truth.is_right(route, name):
                yield from self.by(route, depth)

    def by(self, route: Formula, depth: int, sound_too: bool = True) -> list[Result]:
        """No result has two values on its way that were each worked out afresh.

        Most of the time that marking takes is spent here."""
        found, inputs, options = self.found, self.inputs, []
        formula, names = self.forms[route]
        for name in names:
            if not (each := found[name] if name in found else self._options(name, depth)):
                return []
            options.append(each)
        results = []
        for used in islice(product(*options), _MOST_COMBINATIONS):
            astray, liberty = False, ""
            for place, one in enumerate(used):
                if one.liberty:
                    if liberty and liberty != one.liberty:
                        break
                    liberty = one.liberty
                if one.astray:
                    astray = True
                inputs[names[place]] = one.value
            else:
                if astray or sound_too:
                    try:
                        value = formula(inputs)
                    except FormulaError:
                        continue
                    results.append(Result(value, astray, 0.0, route, names, used, liberty))
        return results

    def _options(self, name: str, depth: int) -> Sequence[Result]:
        follower = self.follower
        own = follower.own.get(name, ())
        typed = own or self.truth.given_results.get(name, ())
        if name in follower.inferred:
            typed = (*typed, *follower.inferred[name])
        self.found[name] = typed
        freely = follower.freely and depth <= (0 if own else 1)
        if (own and not freely) or name not in self.network.routes or depth > _MOST_DEPTH:
            return typed
        kept, results = list(typed), self.by_routes(name, depth + 1)
        # Where rounding is sought, two routes to one value still round differently.
        all_differ = self.suspect is None and not own
        for result in chain(results, self._true(name)) if freely else results:
            if own and result.liberty not in ("", name):
                continue
            value = result.value
            for other in () if all_differ else kept:
                if abs(value - other.value) <= 2e-4 * abs(other.value):
                    break
            else:
                if own:
                    result.liberty = name
                kept.append(result)
                if len(kept) == _MOST_RESULTS:
                    break
        self.found[name] = kept
        return kept

    def _true(self, name: str) -> Iterator[Result]:
        try:
            value = self.truth.values[name]
        except NO_VALUE:
            return
        slack = abs(rounding_error(value, half_unit(value, 3)))
        yield Result(value, False, slack, liberty=name)
