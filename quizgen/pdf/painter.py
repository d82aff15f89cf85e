"""Painting pages of shapes into a PDF.

Page content is written as PDF operators, which is several times faster than the canvas's drawing
methods. reportlab still makes the file, the font subsets and the form fields.
"""

import io
import re
import threading
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import Any

from reportlab import rl_config
from reportlab.pdfgen.canvas import Canvas

from quizgen import limits
from quizgen.figures.scene import Circle, Field, Group, Path, Scene, Shape, Text, Tiles
from quizgen.fonts import Face, font

# reportlab's fonts keep state while they are being subset.
_ONE_AT_A_TIME = threading.Lock()
_BEZIER = 0.5523


@cache
def _rgb(colour: str) -> str:
    return " ".join(f"{int(colour[i : i + 2], 16) / 255:.2g}" for i in (1, 3, 5))


class _Painter:
    def __init__(self, canvas: Canvas, fillable: bool) -> None:
        self.canvas, self.fillable = canvas, fillable
        self.encoded: dict[tuple[str, Face], list[tuple[str, str]]] = {}
        self.code: list[str] = []
        self.fill = self.font = ""

    def paint(self, shapes: Iterable[Shape]) -> None:
        self.code, self.fill, self.font = ["1 j"], "", ""
        self._shapes(shapes, 0.0, 0.0)
        self.canvas.addLiteral("\n".join(self.code))

    def _shapes(self, shapes: Iterable[Shape], x: float, y: float) -> None:
        for shape in shapes:
            if type(shape) is Group:
                self._shapes(shape.shapes, x + shape.x, y + shape.y)
            elif type(shape) is Text:
                self._text(shape, x, y)
            elif type(shape) is Path:
                line = " l ".join([f"{x + px:.2f} {y + py:.2f}" for px, py in shape.points])
                self._draw(line.replace(" l ", " m ", 1) + " l", shape, shape.dashed)
            elif type(shape) is Circle:
                self._draw(_circle(x + shape.x, y + shape.y, shape.radius), shape, False)
            elif type(shape) is Tiles:
                self._tiles(shape, x, y)
            elif type(shape) is Field and self.fillable:
                self._field(shape, x, y)

    def _fill_with(self, colour: str) -> None:
        if colour != self.fill:
            self.fill = colour
            self.code.append(f"{_rgb(colour)} rg")

    def _draw(self, outline: str, shape: Path | Circle, dashed: bool) -> None:
        if shape.fill:
            self._fill_with(shape.fill)
        action = "S" if not shape.fill else "b" if shape.width else "f"
        drawn = f"{shape.width:.2g} w {_rgb(shape.colour)} RG {outline} {action}"
        self.code.append(f"[3 2] 0 d {drawn} [] 0 d" if dashed else drawn)

    def _text(self, run: Text, x: float, y: float) -> None:
        if not (parts := self.encoded.get((run.text, run.face))):
            own, document = font(run.face), self.canvas._doc  # type: ignore[attr-defined]
            parts = self.encoded[run.text, run.face] = [
                (own.getSubsetInternalName(subset, document), codes.hex())
                for subset, codes in own.splitString(run.text, document)
            ]
        self._fill_with(run.colour)
        shown = ""
        for name, codes in parts:
            if (chosen := f"{name} {run.size:.3g} Tf ") != self.font:
                self.font = chosen
                shown += chosen
            shown += f"<{codes}>Tj "
        self.code.append(f"BT {x + run.x:.2f} {y + run.y:.2f} Td {shown}ET")

    def _tiles(self, tiles: Tiles, x: float, y: float) -> None:
        self._fill_with("#000000")
        self.code.append(f"q {tiles.side} 0 0 {-tiles.side} {x + tiles.x:.2f} {y + tiles.y:.2f} cm")
        for top, row in enumerate(tiles.rows):
            self.code += [
                f"{run.start()} {top} {len(run[0])} 1 re" for run in re.finditer(b"\x01+", row)
            ]
        self.code.append("f Q")

    def _field(self, box: Field, x: float, y: float) -> None:
        self.canvas.acroForm.textfield(
            name=box.name, tooltip=f"Answer {box.name}", x=round(x + box.x), y=round(y + box.y),
            width=int(box.width), height=int(box.height),
            borderWidth=0, fontSize=10, maxlen=limits.TYPED_CHARACTERS,
        )  # fmt: skip


def _circle(x: float, y: float, r: float) -> str:
    k = _BEZIER * r
    quarters = [
        (r, k, k, r, 0, r), (-k, r, -r, k, -r, 0), (-r, -k, -k, -r, 0, -r), (k, -r, r, -k, r, 0),
    ]  # fmt: skip
    curves = (" ".join(f"{(y if i % 2 else x) + v:.2f}" for i, v in enumerate(q)) for q in quarters)
    return f"{x + r:.2f} {y:.2f} m {' c '.join(curves)} c"


def paint_pdf(
    pages: Sequence[Sequence[Shape]],
    size: tuple[float, float],
    title: str,
    subject: str = "",
    hidden: Mapping[str, str] | None = None,
) -> bytes:
    """With ``hidden`` fields, the answer boxes become form fields too."""
    out = io.BytesIO()
    with _ONE_AT_A_TIME:
        was, rl_config.useA85 = rl_config.useA85, 0
        try:
            # Otherwise every file would name Helvetica, which is not embedded.
            first: Any = font("regular").fontName
            canvas = Canvas(
                out, size, pageCompression=1, invariant=1, initialFontName=first, lang="en"
            )
            canvas.setTitle(title)
            canvas.setSubject(subject)
            canvas.setAuthor("")
            canvas.setCreator("quizgen")
            for name, value in (hidden or {}).items():
                canvas.acroForm.textfield(
                    name=name,
                    value=value,
                    width=1,
                    height=1,
                    fieldFlags="readOnly",
                    annotationFlags="hidden",
                )
            painter = _Painter(canvas, bool(hidden))
            for page in pages:
                painter.paint(page)
                canvas.showPage()
            canvas.save()
        finally:
            rl_config.useA85 = was
    return out.getvalue()


def scene_png(scene: Scene, scale: float = 2.5) -> bytes:
    """``scale`` is in pixels to the point."""
    import pypdfium2

    data, out = paint_pdf([scene.shapes], (scene.width, scene.height), ""), io.BytesIO()
    with _ONE_AT_A_TIME:  # nor is pdfium safe in threads
        document = pypdfium2.PdfDocument(data)
        image = document[0].render(scale=scale).to_pil().convert("RGB")
        document.close()
    image.quantize(64, method=2).save(out, "PNG")
    return out.getvalue()
