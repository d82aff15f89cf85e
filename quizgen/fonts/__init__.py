"""The bundled fonts and their widths.

Quizgen Serif is STIX General, and Quizgen Wide is DejaVu Serif. Both are trimmed, and renamed as
their licences ask. Wide stands in for letters that Serif lacks.
"""

from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Literal

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

Face = Literal["regular", "italic", "bold", "wide"]

FILES: dict[Face, Path] = {
    "regular": Path(__file__).with_name("QuizgenSerif-Regular.ttf"),
    "italic": Path(__file__).with_name("QuizgenSerif-Italic.ttf"),
    "bold": Path(__file__).with_name("QuizgenSerif-Bold.ttf"),
    "wide": Path(__file__).with_name("QuizgenWide-Regular.ttf"),
}
MISSING = "?"


@cache
def font(face: Face) -> TTFont:
    loaded = TTFont(FILES[face].stem, str(FILES[face]), asciiReadable=False)
    pdfmetrics.registerFont(loaded)
    return loaded


@cache
def _widths(face: Face) -> dict[str, float]:
    return {chr(code): width / 1000 for code, width in font(face).face.charWidths.items()}


def runs(text: str, face: Face) -> tuple[tuple[str, Face, float], ...]:
    """The text split by the face that can print it, each part with its width at size 1."""
    with suppress(KeyError):
        return ((text, face, sum(map(_widths(face).__getitem__, text))),) if text else ()
    found: list[tuple[str, Face, float]] = []
    for letter in text:
        faces: tuple[Face, ...] = (face, "regular", "wide")
        own = next((each for each in faces if letter in _widths(each)), None)
        letter, own = (letter, own) if own else (MISSING, face)
        before, _, width = found.pop() if found and found[-1][1] == own else ("", own, 0.0)
        found.append((before + letter, own, width + _widths(own)[letter]))
    return tuple(found)


def can_print(text: str) -> bool:
    return all(letter in _widths("regular") or letter in _widths("wide") for letter in text)
