import math

import pytest
from pytest import approx

from quizgen.errors import QuizgenError
from quizgen.mechanics.piecewise import Piecewise

SHEAR = Piecewise.from_points([(0, 0), (5, -0.25), (5, 0.75), (20, 0)])


def test_a_jump_has_a_value_on_each_side_even_at_a_rounded_position():
    assert (SHEAR.left(5 + 1e-14), SHEAR.right(5 - 1e-14)) == approx((-0.25, 0.75))
    assert SHEAR.minimum() == (-0.25, 5, "left")
    assert SHEAR.points() == [(0, 0), (5, -0.25), (5, 0.75), (20, 0)]


def test_the_ends_belong_to_the_line_and_beyond_them_it_is_zero():
    level = Piecewise.from_points([(0, 2), (4, 2)])
    assert [level(x, "left") for x in (-0.1, 0, 4, 4.1)] == [0, 2, 2, 0]
    assert (level.left(0), level.right(4)) == (0, 0)


def test_areas_keep_their_signs_and_stop_at_the_ends():
    assert (SHEAR.positive_area(), SHEAR.negative_area()) == approx((5.625, -0.625))
    assert SHEAR.area(-3, 5) == approx(-0.625)
    assert SHEAR.area(21, 30) == 0


def test_a_cubic_has_its_textbook_peak_and_roots():
    cubic = Piecewise.from_function(lambda x: x**3 - 3 * x, [1.9, -1.9, 0.3], 3)
    assert cubic.maximum()[:2] == approx((2, -1))
    assert cubic.minimum()[:2] == approx((-2, 1))
    assert cubic.largest().x == approx(-1)
    assert cubic.zeros() == approx([-math.sqrt(3), 0, math.sqrt(3)])


def test_touching_zero_is_not_a_change_of_sign():
    bowl = Piecewise.from_function(lambda x: (x - 1) ** 2, [0, 2], 4)
    assert bowl.zeros() == []
    assert bowl.positive_area() == approx(2 / 3)


def test_sums_cover_both_ranges():
    total = SHEAR - 2 * SHEAR.shifted(10)
    for x in (1, 7, 12, 17, 26):
        assert total(x) == approx(SHEAR(x) - 2 * SHEAR(x - 10))
    assert total.between(6, 12).area() == approx(total.area(6, 12))
    assert total.integral().derivative()(17) == approx(total(17))


def test_a_line_without_length_is_refused():
    with pytest.raises(QuizgenError, match="length"):
        Piecewise.from_points([(1, 0), (1, 2)])
