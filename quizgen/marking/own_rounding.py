"""A value outside its range is still right if it is what the student's own right values give."""

from collections.abc import Sequence
from itertools import chain

from quizgen.marking.boxes import Box
from quizgen.working.by_hand import by_hand
from quizgen.working.following import Follower, Result, Truth
from quizgen.working.rounding import half_unit, is_exact
from quizgen.working.rules import Rules

# Rounding of right values moves a result by no more than this many times its accepted distance.
_DRIFT, _DRIFT_UNUSUALLY = 12, 2.5
# Rounding inside the step itself moves it by no more than this many times.
_ROOM = 2
# The student may have written down a part of the formula that we would not, such as R*sin(theta).
_ONE_MORE_ROUNDING = 0.004


def follows_from_right(
    box: Box, right: Sequence[Box], order: Sequence[str], truth: Truth, rules: Rules
) -> bool:
    """A later box counts only if it is no more than rounded. Otherwise a slip too small to put
    that box out of its range would excuse itself."""
    if not (right and box.value and box.name in truth.network.steps):
        return False
    if abs(box.value - box.answer.value) > _DRIFT * box.usual:
        return False
    is_near = abs(box.value - box.answer.value) <= _DRIFT_UNUSUALLY * box.usual
    tolerance = box.answer.range_rule
    # An instructor's own tolerance is all the rounding that they mean to allow.
    by_rule = tolerance.percent is None and tolerance.absolute is None
    may_round = by_rule and box.decimals is None and box.is_short
    if may_round:
        # A mistake that the template lists is likelier than unlucky rounding.
        plain = Follower(truth)
        slips = box.known_slips(plain, frozenset(), near=box.value)
        may_round = not any(
            not habit.guessed and box.matches(box.value, result, plain, rules, True)
            for habit, result in slips
        )
    last = min(box.last_place(box.value) * (1 + 1e-6), box.usual)

    def is_exactly(result: Result) -> bool:
        gap = abs(box.value - result.value)
        if gap <= last or not may_round or gap > _DRIFT * box.usual:
            return gap <= last and (may_round or box.is_moved(result.value))
        ways = (by_hand(result, truth.givens, box.figures, terms) for terms in (True, False))
        return any(abs(box.value - value) <= last for value in ways)

    def is_roughly(result: Result) -> bool:
        if (gap := abs(box.value - result.value)) > _ROOM * box.usual:
            return False
        rounding = truth.rounding(result, box.figures)
        more = _ONE_MORE_ROUNDING * 10.0 ** (3 - box.figures) * abs(result.value)
        is_inexact = rounding or not is_exact(result.value, box.last_place(result.value))
        return bool(is_inexact) and gap <= last + rounding + more

    follower, earlier = Follower(truth, freely=is_near), order[: order.index(box.name)]
    follower.own = {other.name: (Result(other.value),) for other in right if other.name in earlier}
    if any(is_exactly(r) or (may_round and is_roughly(r)) for r in follower.results(box.name)):
        return True
    later = [other for other in right if other.name not in earlier and _is_just_rounded(other)]
    if not (later or is_near):
        return False
    follower.own |= {other.name: (Result(other.value),) for other in later}
    follower.freely = False
    backward = follower.results_backward(box.name) if is_near else ()
    return any(map(is_exactly, chain(follower.results(box.name), backward)))


def _is_just_rounded(box: Box) -> bool:
    """Within a unit in its last figure."""
    unit = 2 * half_unit(box.value, box.figures + (not box.is_short))
    return abs(box.value - box.answer.value) <= unit
