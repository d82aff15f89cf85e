"""Reading a typed formula into the project's own safe syntax. Nothing typed is ever run.

>>> read_formula("wL^2/8d", ("w", "L", "d"))
'w*L**2/(8*d)'
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from quizgen import limits
from quizgen.errors import QuizgenError
from quizgen.marking.number_reading import plain_characters
from quizgen.notation.formula_maths import GREEK

FUNCTIONS = ("sqrt", "sin", "cos", "tan", "sec")
_SPELT = str.maketrans(
    {letter: name for name, letter in GREEK.items()}
    | {"ϕ": "phi", "∆": "Delta", "√": "sqrt", "×": "*", "·": "*", "⋅": "*", "÷": "/"}
    | dict(zip("[{]}", "(())", strict=True))
)
_NUMBER = re.compile(r"(?:\d+[.,]\d+|\d+\.?|\.\d+)(?:e[+-]?\d{1,2})?")


class UnreadableFormula(QuizgenError):
    """The cause points at the place."""


class _Token(NamedTuple):
    kind: str
    text: str
    at: int
    spaced: bool


def read_formula(text: str, variables: Sequence[str]) -> str:
    """Factors written with no space between them stay together, so ``w/8d`` divides by both."""
    if len(text) > limits.TYPED_CHARACTERS:
        raise UnreadableFormula(f"It is longer than {limits.TYPED_CHARACTERS} characters.")
    text = plain_characters(text).translate(_SPELT).replace("**", "^")
    label = re.match(r"[^\W\d][\w/]{0,12}\s*=\s*|=\s*", text)
    parser = _Parser(text, _tokens(text, label.end() if label else 0, variables))
    source = parser.sum(0)
    if parser.next.kind != "end":
        raise parser.stuck()
    return source


def _tokens(text: str, position: int, variables: Sequence[str]) -> list[_Token]:
    spellings = {name: name for name in (*FUNCTIONS, "pi", *variables)}
    for name in variables:  # M0 as M_0, and theta_A as thetaA
        spellings.setdefault(re.sub(r"(?<=\D)(?=\d)", "_", name), name)
        spellings.setdefault(name.replace("_", ""), name)
    longest_first = sorted(spellings, key=len, reverse=True)
    tokens = []
    while position < len(text):
        spaced = text[position] == " "
        position += spaced
        rest = text[position:]
        # Letter case matters only where two symbols differ by nothing else.
        fits = [s for s in longest_first if rest.lower().startswith(s.lower())]
        word = next(
            (s for s in fits if rest.startswith(s) and len(s) == len(fits[0])),
            fits[0] if fits else "",
        )
        if number := _NUMBER.match(rest):
            kind, length, value = (
                "number",
                number.end(),
                repr(float(number[0].replace(",", "."))).removesuffix(".0"),
            )
        elif word:
            kind, length, value = (
                "function" if word in FUNCTIONS else "name",
                len(word),
                spellings[word],
            )
        elif rest[0] in "+-*/^()":
            kind, length, value = rest[0], 1, rest[0]
        else:
            known = f" The symbols are {', '.join(variables)}." if rest[0].isalpha() else ""
            raise UnreadableFormula(
                f"At character {position + 1}, '{rest[:12]}' is not known.{known}"
            )
        tokens.append(_Token(kind, value, position, spaced))
        position += length
    return [*tokens, _Token("end", "", len(text), False)]


class _Parser:
    def __init__(self, text: str, tokens: list[_Token]) -> None:
        self.text, self.left = text, tokens[::-1]

    @property
    def next(self) -> _Token:
        return self.left[-1]

    def take(self, *kinds: str) -> str:
        return self.left.pop().text if self.next.kind in kinds else ""

    def stuck(self) -> UnreadableFormula:
        if self.next.kind == "end":
            return UnreadableFormula("It ends too soon. A bracket or a term is missing.")
        return UnreadableFormula(
            f"At character {self.next.at + 1}, '{self.text[self.next.at :][:12]}' is out of place."
        )

    @property
    def at_factor(self) -> bool:
        return self.next.kind in ("name", "function", "(")

    def sum(self, depth: int) -> str:
        if depth > 15:
            raise UnreadableFormula(f"At character {self.next.at + 1}, it is nested too deeply.")
        source = self.take("+", "-").strip("+") + self.product(depth)
        while sign := self.take("+", "-"):
            source += sign + self.product(depth)
        return source

    def product(self, depth: int) -> str:
        source = last = self.power(depth)
        while (operator := self.take("*", "/")) or self.at_factor:
            minus = self.take("-") if operator else ""
            # In 3/8wL the fraction is a coefficient.
            coefficient = (
                operator == "/"
                and source == last
                and last[0].isdigit()
                and self.next.kind == "number"
            )
            factors = [self.power(depth)]
            while operator == "/" and not coefficient and self.at_factor and not self.next.spaced:
                factors.append(self.power(depth))
            joined = "*".join(factors)
            source += (operator or "*") + (f"({minus}{joined})" if minus or factors[1:] else joined)
        return source

    def power(self, depth: int) -> str:
        base = self.atom(depth)
        return f"{base}**{self.exponent(depth)}" if self.take("^") else base

    def exponent(self, depth: int) -> str:
        at, source = self.next.at, self.take("+", "-").strip("+") + self.atom(depth + 1)
        if self.next.kind == "^":
            raise UnreadableFormula(
                f"At character {self.next.at + 1}, a power is raised to a power. Use brackets."
            )
        if re.fullmatch(r"-?[\d.e+]+", source) and abs(float(source)) > limits.POWER:
            raise UnreadableFormula(f"At character {at + 1}, the power is above {limits.POWER}.")
        return source

    def atom(self, depth: int) -> str:
        if depth > 15:
            raise UnreadableFormula(f"At character {self.next.at + 1}, it is nested too deeply.")
        if text := self.take("number", "name"):
            return text
        if self.take("("):
            inside = self.sum(depth + 1)
            if not self.take(")"):
                raise self.stuck()
            return f"({inside})"
        if function := self.take("function"):
            power = f"**{self.exponent(depth + 1)}" if self.take("^") else ""
            argument = self.atom(depth + 1)
            call = f"(1/cos({argument}))" if function == "sec" else f"{function}({argument})"
            return f"({call}{power})" if power else call
        raise self.stuck()
