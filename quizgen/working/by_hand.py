"""What a student gets who rounds each term, root and sine as they go.

>>> from quizgen.notation.formula import parse
>>> by_hand(Result(2.856, formula=parse("sqrt(12.5**2 - 7**2) - 7.5")), {}, 3)
2.8
"""

import ast
from collections.abc import Mapping
from functools import lru_cache

from quizgen.notation.formula import CONSTANTS, Formula
from quizgen.working.following import NO_VALUE, Result
from quizgen.working.rearranging import rewritten
from quizgen.working.rounding import WRITTEN_RESULT, half_unit
from quizgen.working.sensitivity import is_sum, rounding_error


def by_hand(result: Result, givens: Mapping[str, float], figures: int, terms: bool = True) -> float:
    """Each unasked value on the way is rounded too. Without ``terms``, nothing else is."""
    if not result.formula:
        return result.value
    values = dict(givens)
    for name, each in result.inputs.items():
        value = by_hand(each, givens, figures, terms)
        values[name] = _written(value, figures) if each.formula else value
    try:
        formula = _with_terms_written(result.formula, figures) if terms else result.formula
        return float(f"{formula({**values, 'written()': _written}):.12g}")
    except NO_VALUE:
        return result.value


def _written(value: float, figures: float) -> float:
    return value + rounding_error(value, half_unit(value, round(figures)))


@lru_cache(maxsize=20_000)
def _with_terms_written(formula: Formula, figures: int) -> Formula:
    def written(node: ast.expr) -> ast.expr:
        return ast.Call(ast.Name("written"), [node, ast.Constant(figures)], [])

    def change(node: ast.expr) -> ast.expr:
        if isinstance(node, ast.BinOp) and is_sum(node):
            left, right = (
                part if isinstance(part, ast.Name) or is_sum(part) else written(part)
                for part in (node.left, node.right)
            )
            return ast.BinOp(left, node.op, right)
        function = ast.unparse(node.func) if isinstance(node, ast.Call) else ""
        is_constant = isinstance(node, ast.Name) and node.id in CONSTANTS
        return written(node) if is_constant or function in ("sqrt", *WRITTEN_RESULT) else node

    return rewritten(formula, change)
