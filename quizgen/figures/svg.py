"""A scene as SVG. It uses attributes alone, so that a strict content security policy allows it."""

from html import escape

from quizgen.figures.scene import Circle, Leaf, Path, Scene, Text, leaves

FONT_FAMILY = "Quizgen Serif, STIXGeneral, Times New Roman, Times, serif"
_PIXELS_PER_POINT = 1.5
_STYLES = {"italic": ' font-style="italic"', "bold": ' font-weight="bold"'}


def svg(scene: Scene) -> str:
    parts = [_element(shape, x, scene.height - y) for shape, x, y in leaves(scene.shapes)]
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {scene.width:.1f} '
        f'{scene.height:.1f}"'
        f' width="{scene.width * _PIXELS_PER_POINT:.0f}"'
        f' height="{scene.height * _PIXELS_PER_POINT:.0f}" role="img"'
        f' aria-label="{escape(scene.description)}" font-family="{FONT_FAMILY}"'
        f' stroke-linejoin="round">{"".join(parts)}</svg>'
    )


def _element(shape: Leaf, x: float, y: float) -> str:
    match shape:
        case Text():
            # SVG would drop leading spaces, and move the rest of the run.
            text = escape(shape.text).replace(" ", "\u00a0")
            return (
                f'<text x="{x + shape.x:.1f}" y="{y - shape.y:.1f}" font-size="{shape.size:.3g}"'
                f' fill="{shape.colour}"{_STYLES.get(shape.face, "")}>{text}</text>'
            )
        case Path():
            points = " ".join(f"{x + px:.1f},{y - py:.1f}" for px, py in shape.points)
            dash = ' stroke-dasharray="3 2"' * shape.dashed
            return (
                f'<{"polygon" if shape.fill else "polyline"} points="{points}"'
                f' fill="{shape.fill or "none"}" stroke="{shape.colour}"'
                f' stroke-width="{shape.width:.2g}"{dash}/>'
            )
        case Circle():
            return (
                f'<circle cx="{x + shape.x:.1f}" cy="{y - shape.y:.1f}" r="{shape.radius:.3g}"'
                f' fill="{shape.fill}" stroke="{shape.colour}" stroke-width="{shape.width:.2g}"/>'
            )
    return ""
