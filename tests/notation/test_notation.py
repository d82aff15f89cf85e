import xml.etree.ElementTree as ET

import pytest

from quizgen.notation.formula import parse
from quizgen.notation.formula_maths import Setter, number
from quizgen.notation.markup import html_text, plain_text
from quizgen.notation.numbers import figures
from quizgen.notation.printers import latex, mathml, plain


@pytest.mark.parametrize(
    ("value", "count", "text"),
    [
        (0.4985, 3, "0.499"),
        (2.5, 1, "3"),
        (-0.0, 3, "0"),
        (-12.5, 5, "−12.5"),
        (1234567, 3, "1230000"),
    ],
)
def test_numbers_round_as_people_round_them(value, count, text):
    assert figures(value, count) == text


def test_a_sum_that_cancels_is_a_true_zero():
    assert repr(parse("0.1 + 0.2 - 0.3")({})) == "0.0"


@pytest.mark.parametrize(
    ("source", "shown"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a/(b*c)", "a/(b c)"),
        ("(a + b)**2", "(a + b)²"),
        ("a*(-b)", "a (−b)"),
    ],
)
def test_brackets_that_matter_are_kept(source, shown):
    assert plain_text(f"${source}$") == shown


def test_a_negative_number_is_bracketed_where_it_is_put_in():
    setter = Setter(numbers={"a": number(3.0), "b": number(-2.0)})
    assert plain(setter(parse("a - b**2*a + b"))) == "3 − (−2)² × 3 + (−2)"


def test_one_tree_gives_mathml_and_latex():
    math = Setter()(parse("sqrt(w*L**2/theta_A)"))
    assert [e.tag for e in ET.fromstring(mathml(math)).iter()][:2] == ["msqrt", "mfrac"]
    assert latex(math).replace(" ", "") == r"\sqrt{\frac{w\,{L}^{2}}{{\theta}_{\mathrm{A}}}}"


def test_text_cannot_become_html_or_a_cloze_field():
    assert html_text("<b> {#1}") == "&lt;b&gt; &#123;#1&#125;"
