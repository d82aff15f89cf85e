import random

import numpy as np
import pytest
from pytest import approx

from quizgen.errors import QuizgenError
from quizgen.mechanics.loads import PointLoad, UniformLoad
from quizgen.mechanics.moving import AnyExtent, DeadLoad, FixedLength, Train, effect, worst
from quizgen.mechanics.piecewise import Piecewise

SHEAR = Piecewise.from_points([(0, 0), (6, -0.375), (6, 0.625), (16, 0)])


def test_a_reversible_pair_puts_the_heavier_wheel_on_the_section():
    placed = worst(SHEAR, -1, Train((200, 80), (2,), reversible=True))
    assert placed.value == approx(-95)
    assert (placed.loads, placed.side) == ((PointLoad(80, 4), PointLoad(200, 6)), "left")
    assert worst(SHEAR, -1, Train((200, 80), (2,))).value == approx(-80)


def test_a_short_udl_is_divided_by_the_section_as_the_span_is():
    moment = Piecewise.from_points([(0, 0), (5, 3.75), (20, 0)])
    placed = worst(moment, 1, FixedLength(10, 8))
    assert (placed.value, placed.loads[0].start) == approx((240, 3))
    assert worst(moment, -1, FixedLength(10, 8), Train((5,)), AnyExtent(2)).loads == ()


def test_live_load_follows_the_sign_and_dead_load_does_not():
    placed = worst(SHEAR, -1, AnyExtent(12), DeadLoad(5))
    assert placed.value == approx(-12 * 1.125 + 5 * 2)
    assert placed.loads == (UniformLoad(12, 0, 6), UniformLoad(5, 0, 16))


def test_wheels_may_stand_on_both_free_ends_at_once():
    moment = Piecewise.from_points([(0, -1), (5, 1.5), (10, -1)])
    assert worst(moment, -1, Train((10, 10), (10,))).value == approx(-20)


@pytest.mark.parametrize("seed", range(12))
def test_no_position_on_a_fine_grid_beats_the_exact_one(seed):
    rng = random.Random(seed)
    pieces = tuple(tuple(rng.uniform(-1, 1) / 4**n for n in range(4)) for _ in range(3))
    line = Piecewise((0, 4, 7, 12), pieces)
    train = Train(tuple(rng.uniform(1, 9) for _ in range(3)), (rng.uniform(1, 5), 2.2))
    (wheels,) = train.arrangements()
    grid = np.linspace(-10, 13, 1500)
    histories = {
        train: [sum(w.force * line(x + w.at) for w in wheels) for x in grid],
        FixedLength(3, 5): [3 * line.area(x, x + 5) for x in grid],
    }
    for load, history in histories.items():
        for sign in (1, -1):
            placed = worst(line, sign, load)
            assert -1e-9 <= sign * placed.value - max(sign * y for y in history) < 0.3
            assert effect(line, placed.loads, placed.side) == approx(placed.value)


def test_a_train_with_a_missing_gap_is_refused():
    with pytest.raises(QuizgenError, match="one gap fewer"):
        Train((1, 2, 3), (1,))
