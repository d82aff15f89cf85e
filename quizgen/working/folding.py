"""Routes with each part that uses only givens set aside, to be worked out once for a variant.

>>> from quizgen.notation.formula import parse
>>> terms = {}
>>> Folding({"V"}, terms)[parse("V*sqrt(a**2 + h**2)/h")].names, list(terms)
(('V',), ['sqrt(a ** 2 + h ** 2)'])
"""

import ast
import sys
from collections.abc import Container
from typing import NamedTuple

from quizgen.notation.formula import Formula


class Folded(NamedTuple):
    """``names`` are those that vary. They are sorted, since a set's order differs from run to run,
    and a mark must not."""

    formula: Formula
    names: tuple[str, ...]


class Unfolded(dict[Formula, Folded]):
    """For a student who may have misread a given, so that every name varies."""

    def __missing__(self, route: Formula) -> Folded:
        whole = self[route] = Folded(route, tuple(sorted(route.names)))
        return whole


class Folding(dict[Formula, Folded]):
    """The operations keep their order, so a result is the same to its last bit. The parts that are
    set aside are added to ``terms``, each named by its own text."""

    def __init__(self, varying: Container[str], terms: dict[str, Formula]) -> None:
        self._varying, self._terms = varying, terms

    def __missing__(self, route: Formula) -> Folded:
        names = tuple(sorted(name for name in route.names if name in self._varying))
        tree = self._fold(route.tree) or self._set_aside(route.tree)
        folded = self[route] = Folded(Formula(route.source, tree), names)
        return folded

    def _fold(self, node: ast.expr) -> ast.expr | None:
        """None if nothing in it varies."""
        match node:
            case ast.Name():
                return node if node.id in self._varying else None
            case ast.BinOp():
                parts = self._fold_all(node.left, node.right)
                return ast.BinOp(parts[0], node.op, parts[1]) if parts else None
            case ast.UnaryOp():
                parts = self._fold_all(node.operand)
                return ast.UnaryOp(node.op, parts[0]) if parts else None
            case ast.Call():
                parts = self._fold_all(*node.args)
                return ast.Call(node.func, parts, []) if parts else None
            case ast.IfExp():
                parts = self._fold_all(node.test, node.body, node.orelse)
                return ast.IfExp(*parts) if parts else None
        names = (part.id for part in ast.walk(node) if isinstance(part, ast.Name))
        return node if any(name in self._varying for name in names) else None

    def _fold_all(self, *nodes: ast.expr) -> list[ast.expr]:
        folded = [*map(self._fold, nodes)]
        pairs = zip(folded, nodes, strict=True) if any(folded) else ()
        return [part or self._set_aside(node) for part, node in pairs]

    def _set_aside(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.Name | ast.Constant):
            return node
        name = sys.intern(ast.unparse(node))
        if name not in self._terms:
            self._terms[name] = Formula(name, node)
        return ast.Name(name)
