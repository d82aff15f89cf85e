"""Reading a typed number, with its unit and its sign words. This never sees the right answer.

>>> read_number("45 kNm hogging", "kN*m", "moment").value, read_number("12500 N", "kN").value
(-45.0, 12.5)
"""

import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from quizgen import limits
from quizgen.key.answers import Sense
from quizgen.notation.units import NUMBER, Unit, unit_of


class Reading(NamedTuple):
    """``value`` is in the unit asked for, or None with the reason in ``problem``.

    With ``wrong_unit`` the typed unit measures something else, and ``value`` is the bare number.
    """

    value: float | None
    problem: str = ""
    wrong_unit: bool = False


_TENSION, _COMPRESSION = "t|tension|tensile|tens|tie", "c|compression|compressive|comp|strut"
_CLOCKWISE = "(?<!anti[- ])(?<!counter[- ])clockwise|cw|↻"
_ANTICLOCKWISE = "(?:anti|counter)[- ]?clockwise|acw|ccw|↺"
# The words that mean a positive value, and those that mean a negative one.
_SIGN_WORDS: dict[Sense | None, tuple[str, str]] = {
    "axial": (_TENSION, _COMPRESSION),
    "thrust": (_COMPRESSION, _TENSION),
    "moment": ("sagging|sag", "hogging|hog"),
    "clockwise": (_CLOCKWISE, _ANTICLOCKWISE),
    "anticlockwise": (_ANTICLOCKWISE, _CLOCKWISE),
    "rightward": ("(?:to the )?right(?:wards?)?|→", "(?:to the )?left(?:wards?)?|←"),
    "upward": ("upwards?|up|↑", "downwards?|down|↓"),
}
_SIMPLE = re.compile(r"[+-]?\d{1,15}(?:\.\d{1,20})?", re.ASCII)
_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_PLAIN = str.maketrans(
    {**dict.fromkeys("−–—‐‑‒", "-"), **dict.fromkeys("’‘′´`", "'"), **dict.fromkeys("”“″", '"')}
    | {**dict.fromkeys("º˚", "°"), "⁄": "/", "∕": "/", "٫": "."}
)
_DIGITS = r"(?:\d[\d.,]*(?:[ '](?=\d{3}(?!\d|\s*/))\d[\d.,]*)*|[.,]\d+)"
_POWER = r"10\s*(?:\^|\*\*)\s*[({]?\s*([+-]?\s*\d+)\s*[)}]?"
_NUMBER = re.compile(rf"({_DIGITS})(?:\s*[eE]([+-]?\d+)|\s*[x×*·⋅X]\s*{_POWER})?")
_FRACTION = re.compile(rf"(?:(\d+)\s+(?=\d+\s*/\s*\d+(?![\d.,])))?({_DIGITS})\s*/\s*({_DIGITS})")
_ARC = re.compile(
    r"(\d+)\s*(?:°|deg(?:rees?)?|d)\s*([\d.,]+)\s*(?:'|min(?:utes?)?|m)"
    r"(?:\s*([\d.,]+)\s*(?:\"|''|sec(?:onds?)?|s))?"
)
_FEET_AND_INCHES = re.compile(
    r"(?:(\d+(?:\.\d+)?)\s*(?:'(?!')|ft\.?|feet|foot)\s*-?\s*)?"
    r"(?:(\d*\.?\d+)??(?:(?:^|\b)[ -]?(\d+)/([1-9]\d*))?\s*(\"|''|in|inch|inches))?"
)
_LABEL = re.compile(
    r"(?:[^\W\d][\w ,()'{}*·]{0,30}?)?\s*[=≈:]\s*|(?:~|approx\.?|about)\s*", re.IGNORECASE
)
_GROUPED = re.compile(r"[1-9]\d{0,2}(?:_\d{3})+|[1-9]\d?(?:_\d{2})+_\d{3}")
_LARGEST_POWER = 99


class _Unreadable(Exception):
    pass


def plain_characters(text: str) -> str:
    """The same text with one spelling of each digit, sign, space and power."""
    if text.isascii():
        return " ".join(text.replace("`", "'").split())
    text = re.sub("[⁰¹²³⁴-⁹⁻⁺]+", lambda run: "^" + run[0].translate(_RAISED), text)
    text = re.sub("[¼-¾⅐-⅞]", r" \g<0>", text.translate(_PLAIN))
    text = unicodedata.normalize("NFKC", text).translate(_PLAIN)
    kept = (str(unicodedata.decimal(c, c)) for c in text if unicodedata.category(c) != "Cf")
    return " ".join("".join(kept).split())


def read_number(
    text: str, unit: str = "1", sense: Sense | None = None, decimal_comma: bool = False
) -> Reading:
    """``decimal_comma`` settles only the doubtful form ``1,250``."""
    if len(text) > limits.TYPED_CHARACTERS:
        return Reading(None, f"It is longer than {limits.TYPED_CHARACTERS} characters.")
    number, _, typed_unit = text.partition(" ")
    if _SIMPLE.fullmatch(number) and (
        number == text or typed_unit == unit != "1" or _spells(typed_unit, unit, sense)
    ):
        return Reading(float(number) + 0.0)
    try:
        return _read(plain_characters(text), unit, sense, decimal_comma)
    except _Unreadable as error:
        return Reading(None, str(error))


@lru_cache(maxsize=256)
def _spells(word: str, unit: str, sense: Sense | None) -> bool:
    """Whether a word leaves the number before it as it is, as kNm does for kN*m."""
    if not (word.isascii() and word.isalpha()):
        return False
    try:
        return _read(f"1 {word}", unit, sense, False) == Reading(1.0)
    except _Unreadable:
        return False


def _read(text: str, unit: str, sense: Sense | None, decimal_comma: bool) -> Reading:
    text = text.removeprefix("'").rstrip(" .;")
    if label := _LABEL.match(text):
        text = text[label.end() :]
    text, by_word = _without_sign_word(text, sense)
    sign = re.match(r"(?:\(([+-])\)|([+-]))?\s*", text)
    assert sign
    wanted, text = unit_of(unit) or NUMBER, text[sign.end() :]
    size, rest = _feet_and_inches(text, wanted) or _leading_number(text, decimal_comma)
    # "−45 hogging" says the same thing twice. It is not a double negative.
    size *= -1 if "-" in sign[0] or by_word < 0 else 1
    rest = rest.strip(" ()[]") if not re.search(r"\w\(|/\s*\(", rest) else rest.strip()
    # Beside kN, a bare k is more likely to mean a thousand.
    rest = "kip" if rest.lower() == "k" and re.search("kip|lb", unit) else rest
    given = unit_of(rest) if rest and not rest[0].isdigit() else None
    if rest and not given:
        raise _Unreadable(f"After the number, '{rest[:30]}' is not a unit. Give one number.")
    wrong_unit = bool(given and given.powers != wanted.powers)
    if given and not wrong_unit:
        size *= given.size / wanted.size
    if size and not 1e-100 < abs(size) < 1e100:
        raise _Unreadable("The number is too large or too small.")
    return Reading(float(size), wrong_unit=wrong_unit)


@lru_cache(maxsize=8)
def _sign_patterns(sense: Sense | None) -> list[tuple[re.Pattern[str], int]]:
    return [
        (
            re.compile(
                rf"[\s,(\[]*(?:in\s+)?(?<![a-z°])(?:{words})[.)\]]*$|^(?:{words})(?![a-z])[\s,:]*",
                re.I,
            ),
            sign,
        )
        for words, sign in zip(_SIGN_WORDS.get(sense, ())[::-1], (-1, 1), strict=False)
    ]


def _without_sign_word(text: str, sense: Sense | None) -> tuple[str, int]:
    for pattern, sign in _sign_patterns(sense):
        if pattern.search(text):
            return pattern.sub("", text, count=1), sign
    return text, 0


def _feet_and_inches(text: str, wanted: Unit) -> tuple[Fraction, str] | None:
    """As in 12'-6 1/2". The hyphen joins the two parts, and is no minus sign."""
    found = _FEET_AND_INCHES.fullmatch(text.lower())
    if not found or not (inch := unit_of("in")) or wanted.powers != inch.powers:
        return None
    feet, inches, above, below, mark = found.groups()
    if not (feet or mark) or (mark and not (inches or above)):
        return None
    part = Fraction(inches or 0) + Fraction(int(above or 0), int(below or 1))
    if feet and part >= 12:
        raise _Unreadable("After the feet, the inches must be below 12.")
    return 12 * Fraction(feet or 0) + part, "in"


def _leading_number(text: str, decimal_comma: bool) -> tuple[Fraction, str]:
    if arc := _ARC.fullmatch(text):
        degrees, minutes, seconds = (_decimal(part or "0", True) for part in arc.groups())
        if max(minutes, seconds) >= 60:
            raise _Unreadable("Minutes and seconds of arc must be below 60.")
        return degrees + minutes / 60 + seconds / 3600, "deg"
    if power := re.match(_POWER, text):
        return _ten_to(power[1]), text[power.end() :]
    if fraction := _FRACTION.match(text):
        whole, above, below = (_decimal(part or "0", decimal_comma) for part in fraction.groups())
        if not below:
            raise _Unreadable("It divides by zero.")
        return whole + above / below, text[fraction.end() :]
    if number := _NUMBER.match(text):
        return _decimal(number[1], decimal_comma) * _ten_to(number[2] or number[3] or "0"), text[
            number.end() :
        ]
    raise _Unreadable("It does not start with a number.")


def _ten_to(exponent: str) -> Fraction:
    if abs(power := int(exponent.replace(" ", ""))) > _LARGEST_POWER:
        raise _Unreadable("The number is too large or too small.")
    return Fraction(10) ** power


def _decimal(digits: str, decimal_comma: bool) -> Fraction:
    """The last point or comma is the decimal mark, unless it can only be grouping thousands."""
    digits = digits.rstrip(",")
    marks = re.findall(r"[.,]", digits)
    whole, part = digits, ""
    if marks and marks.count(marks[-1]) == 1:
        whole, _, part = digits.rpartition(marks[-1])
        if marks == [","] and not decimal_comma and re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
            whole, part = digits, ""
    grouped = re.sub(r"[., ']", "_", whole)
    part = part.replace(" ", "")
    one_mark = len(set(re.findall(r"\D", whole))) <= 1
    if (
        not (whole or part)
        or not (whole.isdigit() or not whole or (one_mark and _GROUPED.fullmatch(grouped)))
        or (part and not part.isdigit())
    ):
        raise _Unreadable(f"'{digits}' is not one number.")
    return Fraction(int(grouped.replace("_", "") + part or "0"), 10 ** len(part))
