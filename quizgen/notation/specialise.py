"""A formula as it stands in one variant: its cases decided and its absent terms dropped.

>>> general = parse("V*x - (P*(x - a) if a < x else 0) - w*x**2/2")
>>> specialise(general, {"a": 2, "x": 5}, zeros={"w"}).source
'V * x - P * (x - a)'
"""

import ast
from collections.abc import Iterator, Set
from functools import lru_cache

from quizgen.notation.formula import Formula, Values, parse

_ZERO = ast.Constant(0)
# A condition, and the conditions inside its two branches.
_Choice = tuple[Formula, "tuple[_Choice, ...]", "tuple[_Choice, ...]"]


def specialise(formula: Formula, values: Values, zeros: Set[str]) -> Formula:
    taken = tuple(_decide(choices, values)) if (choices := _choices_of(formula)) else ()
    absent = formula.names & zeros
    return _rewritten(formula, taken, absent)


def _decide(choices: tuple[_Choice, ...], values: Values) -> Iterator[bool]:
    for test, if_true, if_false in choices:
        holds = bool(test(values))
        yield holds
        yield from _decide(if_true if holds else if_false, values)


@lru_cache(maxsize=20_000)
def _choices_of(formula: Formula) -> tuple[_Choice, ...]:
    return _choices(formula.tree)


def _choices(node: ast.expr) -> tuple[_Choice, ...]:
    match node:
        case ast.IfExp():
            return ((parse(ast.unparse(node.test)), _choices(node.body), _choices(node.orelse)),)
        case ast.BinOp():
            return _choices(node.left) + _choices(node.right)
        case ast.UnaryOp():
            return _choices(node.operand)
        case ast.Call():
            return tuple(choice for arg in node.args for choice in _choices(arg))
        case ast.Compare():
            return tuple(c for side in (node.left, *node.comparators) for c in _choices(side))
    return ()


@lru_cache(maxsize=20_000)
def _rewritten(formula: Formula, taken: tuple[bool, ...], zeros: frozenset[str]) -> Formula:
    decisions = iter(taken)

    def visit(node: ast.expr) -> ast.expr:
        match node:
            case ast.Name(id=name) if name in zeros:
                return _ZERO
            case ast.IfExp():
                return visit(node.body if next(decisions) else node.orelse)
            case ast.BinOp():
                return _combine(visit(node.left), node.op, visit(node.right))
            case ast.UnaryOp(op=ast.USub()):
                return _negate(visit(node.operand))
            case ast.UnaryOp():
                return ast.UnaryOp(node.op, visit(node.operand))
            case ast.Call():
                return ast.Call(node.func, [visit(arg) for arg in node.args], [])
            case ast.Compare():
                return ast.Compare(visit(node.left), node.ops, [*map(visit, node.comparators)])
        return node

    return parse(ast.unparse(visit(formula.tree)))


def _is(node: ast.expr, number: int) -> bool:
    return isinstance(node, ast.Constant) and node.value == number


def _without_minus(node: ast.expr) -> ast.expr | None:
    """The term without its leading minus sign, if it has one."""
    match node:
        case ast.UnaryOp(op=ast.USub()):
            return node.operand
        case ast.BinOp(op=ast.Mult() | ast.Div()) if left := _without_minus(node.left):
            return ast.BinOp(left, node.op, node.right)
    return None


def _negate(node: ast.expr) -> ast.expr:
    return node if _is(node, 0) else _without_minus(node) or ast.UnaryOp(ast.USub(), node)


def _combine(left: ast.expr, op: ast.operator, right: ast.expr) -> ast.expr:
    match op:
        case ast.Add() | ast.Sub() if _is(right, 0):
            return left
        case ast.Add() if _is(left, 0):
            return right
        case ast.Sub() if _is(left, 0):
            return _negate(right)
        case ast.Add() | ast.Sub() if positive := _without_minus(right):
            return ast.BinOp(left, ast.Sub() if isinstance(op, ast.Add) else ast.Add(), positive)
        case ast.Mult() if _is(left, 0) or _is(right, 0):
            return _ZERO
        case ast.Mult() if _is(left, 1):
            return right
        case ast.Mult() | ast.Div() if _is(right, 1):
            return left
        case ast.Mult() if positive := _without_minus(right):
            return _negate(_combine(left, op, positive))
        case ast.Div() | ast.Pow() if _is(left, 0) and not _is(right, 0):
            return _ZERO
    return ast.BinOp(left, op, right)
