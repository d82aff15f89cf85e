"""Each short cut in marking gives just what the long way gives."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from quizgen.key.answers import NumberAnswer
from quizgen.key.methods import network_of
from quizgen.marking.boxes import Box
from quizgen.marking.number_reading import read_number
from quizgen.notation.formula import FormulaError, parse
from quizgen.working.folding import Folding
from quizgen.working.following import Result, Truth
from quizgen.working.network import Network
from quizgen.working.ranges import Lazily
from tests.helpers import PROBLEMS, bank_text, issue_text


def value_or_none(formula, values):
    try:
        return formula(values)
    except FormulaError:
        return None


@pytest.mark.parametrize("problem", PROBLEMS[::4])
def test_a_folded_route_keeps_every_bit_of_its_value(problem):
    key = issue_text(bank_text(f"{{template: {problem}}}")).key
    (question,) = key.papers[0].questions
    network = network_of(question.method, key.methods[question.method])
    plain, folded = Lazily(question.givens, network.shown), Truth(network, question.givens).values
    for route in (route for routes in network.routes.values() for route in routes):
        assert value_or_none(network.folded[route].formula, folded) == value_or_none(route, plain)


def test_a_term_on_the_branch_not_taken_is_never_worked_out():
    terms = {}
    folded = Folding({"V"}, terms)[parse("V*(1/a) if a > 0 else -V")]
    assert folded.formula(Lazily({"a": 0.0, "V": 2.0}, terms)) == -2


sizes = st.floats(-1e4, 1e4).map(lambda size: round(size, 3))


@given(true=sizes, usual=st.floats(0, 50), result=sizes, side=st.floats(-1, 1))
def test_the_sieve_passes_whatever_rounding_can_reach(true, usual, result, side):
    answer = NumberAnswer("x", "1a", true, "1", 1, true - usual, true + usual)
    box = Box(answer, 0.0, Network(()))
    typed = result + side * max(box.farthest(result), 0.0059)
    assert [*box.near(typed, [Result(result)])]


@pytest.mark.parametrize(
    ("word", "unit", "sense", "value"),
    [
        ("kNm", "kN*m", "moment", 12.5),
        ("Nm", "kN*m", "moment", 0.0125),
        ("sagging", "kN*m", "moment", 12.5),
        ("hogging", "kN*m", "moment", -12.5),
        ("T", "kN", "thrust", -12.5),
        ("in", "ft", None, 12.5 / 12),
    ],
)
def test_a_word_is_passed_over_only_if_it_changes_nothing(word, unit, sense, value):
    assert read_number(f"12.5 {word}", unit, sense).value == pytest.approx(value)
