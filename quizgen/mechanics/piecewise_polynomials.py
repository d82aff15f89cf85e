"""Arithmetic on one polynomial, held as its coefficients from the constant upward.

These have a handful of terms, for which plain Python is several times faster than numpy.
"""

from collections.abc import Sequence
from itertools import pairwise, zip_longest

Polynomial = tuple[float, ...]


def evaluate(polynomial: Polynomial, t: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * t + coefficient
    return value


def add(first: Polynomial, second: Polynomial) -> Polynomial:
    return tuple([a + b for a, b in zip_longest(first, second, fillvalue=0.0)])


def differentiate(polynomial: Polynomial) -> Polynomial:
    return tuple([power * c for power, c in enumerate(polynomial)][1:])


def integrate(polynomial: Polynomial, constant: float = 0.0) -> Polynomial:
    return (constant, *[c / power for power, c in enumerate(polynomial, 1)])


def recentre(polynomial: Polynomial, origin: float) -> Polynomial:
    """The polynomial q with q(t) = p(origin + t)."""
    if origin == 0:
        return polynomial
    terms = list(polynomial)
    for settled in range(len(terms) - 1):
        for power in range(len(terms) - 2, settled - 1, -1):
            terms[power] += origin * terms[power + 1]
    return tuple(terms)


def interpolate(ts: Sequence[float], values: Sequence[float]) -> Polynomial:
    """The polynomial of least degree through the points, by divided differences."""
    differences = list(values)
    for order in range(1, len(ts)):
        for i in range(len(ts) - 1, order - 1, -1):
            differences[i] = (differences[i] - differences[i - 1]) / (ts[i] - ts[i - order])
    result: Polynomial = ()
    for t, difference in zip(reversed(ts), reversed(differences), strict=True):
        result = add((difference, *result), tuple([-t * c for c in result]))
    return result


def crossings(polynomial: Polynomial, length: float) -> list[float]:
    """Where the sign changes strictly between 0 and ``length``, in order.

    Each root is bracketed between stationary points. Unlike a closed formula or a companion
    matrix, this stays accurate when the leading coefficient is only rounding noise.
    """
    if len(polynomial) < 2:
        return []
    if len(polynomial) == 2:
        root = -polynomial[0] / polynomial[1] if polynomial[1] else 0.0
        return [root] if 0 < root < length else []
    slope = differentiate(polynomial)
    stops = [(t, evaluate(polynomial, t)) for t in (0.0, *crossings(slope, length), length)]
    return [
        _root(polynomial, slope, low, high, rising=at_high > 0)
        for (low, at_low), (high, at_high) in pairwise(stops)
        if at_low * at_high < 0
    ]


def _root(
    polynomial: Polynomial, slope: Polynomial, low: float, high: float, *, rising: bool
) -> float:
    """Newton's method, halving the bracket whenever a step would leave it."""
    precision = 1e-14 * high
    t = (low + high) / 2
    for _ in range(100):
        value = evaluate(polynomial, t)
        if (value > 0) == rising:
            high = t
        else:
            low = t
        gradient = evaluate(slope, t)
        if abs(value) <= precision * abs(gradient) or high - low <= precision:
            break
        step = t - value / gradient if gradient else low
        t = step if low < step < high else (low + high) / 2
    return t
