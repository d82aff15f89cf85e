"""Text as the codes of a document's font subsets."""

from typing import Any

from quizgen.fonts import Face, font


class Glyphs(dict[int, str]):
    """For ``str.translate``: each letter's code in one document's subset of a face."""

    def __init__(self, face: Face, document: Any) -> None:
        self.font, self.document = font(face), document
        self.chosen = self._choose(0)

    def _choose(self, subset: int) -> str:
        return f"{self.font.getSubsetInternalName(subset, self.document)} 1 Tf"

    def __missing__(self, letter: int) -> str:
        ((subset, code),) = self.font.splitString(chr(letter), self.document)
        # A subset holds 256 letters. One beyond them needs another for a moment.
        self[letter] = (
            f">Tj {self._choose(subset)} <{code.hex()}>Tj {self.chosen} <" if subset else code.hex()
        )
        return self[letter]
