"""Set mathematics as plain text, HTML, MathML and LaTeX."""

from html import escape

from quizgen.notation.formula_maths import GREEK
from quizgen.notation.maths import THIN, Atom, Fenced, Fraction, Math, Root, Row, Script

_POWERS = {"2": "²", "3": "³", "4": "⁴", "5": "⁵"}
_TAGS = {"name": "mi", "number": "mn", "word": "mtext", "operator": "mo", "sign": "mo"}
_LATEX = {letter: f"\\{name} " for name, letter in GREEK.items()} | {
    "−": "-", "×": r"\times ", "≤": r"\le ", "≥": r"\ge ", "≠": r"\ne ", "<": r"\lt ",
    ">": r"\gt ", "∫": r"\int ", "∂": r"\partial ", "·": r"\cdot ", "°": r"^{\circ}",
    "²": "^{2}", "³": "^{3}", "⁴": "^{4}", "\u2009": r"\,", "\u00a0": r"\ ", " ": r"\ ",
    "%": r"\%", "_": r"\_",
}  # fmt: skip


def plain(math: Math) -> str:
    match math:
        case Atom(text, "operator"):
            return f" {text} "
        case Atom(text):
            return " " if math == THIN else text
        case Row(items):
            return "".join(
                f"({plain(item)})" if isinstance(item, Fraction) and _is_factor(items, i)
                else plain(item)
                for i, item in enumerate(items)
            )  # fmt: skip
        case Fraction(above, below):
            return f"{_grouped(above)}/{_grouped(below)}"
        case Root(inside):
            return f"√({plain(inside)})"
        case Script(base, lower, upper):
            text = plain(base)
            if lower:
                text += plain(lower) if plain(lower).isdigit() else f"_{plain(lower)}"
            return text + _POWERS.get(plain(upper), f"^{_grouped(upper)}") if upper else text
        case Fenced(inside, fences):
            return fences[0] + plain(inside) + fences[1]


def _is_factor(items: tuple[Math, ...], index: int) -> bool:
    return items[index + 1 : index + 2] == (THIN,)


def _grouped(math: Math) -> str:
    compound = isinstance(math, Fraction) or (isinstance(math, Row) and len(math.items) > 1)
    return f"({plain(math)})" if compound else plain(math)


def simple_html(math: Math) -> str:
    """Italics, subscripts and superscripts alone, which survive any sanitiser."""
    match math:
        case Atom(text, "name"):
            return f"<i>{escape(text)}</i>"
        case Row(items):
            return "".join(map(simple_html, items))
        case Fraction(above, below):
            return f"({simple_html(above)})/({simple_html(below)})"
        case Root(inside):
            return f"√({simple_html(inside)})"
        case Script(base, lower, upper):
            lowered = f"<sub>{simple_html(lower)}</sub>" if lower else ""
            return (
                simple_html(base) + lowered + (f"<sup>{simple_html(upper)}</sup>" if upper else "")
            )
        case Fenced(inside, fences):
            return fences[0] + simple_html(inside) + fences[1]
    return escape(plain(math))


def mathml(math: Math) -> str:
    """What goes inside a ``<math>`` element."""
    match math:
        case Atom(text, "sign"):
            return f'<mo lspace="0" rspace="0" stretchy="false">{escape(text)}</mo>'
        case Atom(text, role):
            return f"<{_TAGS[role]}>{escape(text)}</{_TAGS[role]}>"
        case Row(items):
            return f"<mrow>{''.join(map(mathml, items))}</mrow>"
        case Fraction(above, below):
            return f"<mfrac>{mathml(above)}{mathml(below)}</mfrac>"
        case Root(inside):
            return f"<msqrt>{mathml(inside)}</msqrt>"
        case Script(base, lower, upper):
            tag = "m" + ("sub" if lower else "") + ("sup" if upper else "")
            return f"<{tag}>{''.join(mathml(m) for m in (base, lower, upper) if m)}</{tag}>"
        case Fenced(inside, fences):
            return f"<mrow><mo>{fences[0]}</mo>{mathml(inside)}<mo>{fences[1]}</mo></mrow>"


def latex(math: Math) -> str:
    match math:
        case Atom(text, role):
            spelt = "".join(_LATEX.get(letter, letter) for letter in text)
            return rf"\mathrm{{{spelt}}}" if role == "word" and math != THIN else spelt
        case Row(items):
            return " ".join(map(latex, items))
        case Fraction(above, below):
            return rf"\frac{{{latex(above)}}}{{{latex(below)}}}"
        case Root(inside):
            return rf"\sqrt{{{latex(inside)}}}"
        case Script(base, lower, upper):
            lowered = f"_{{{latex(lower)}}}" if lower else ""
            return f"{{{latex(base)}}}{lowered}" + (f"^{{{latex(upper)}}}" if upper else "")
        case Fenced(inside, fences):
            return rf"\left{fences[0]}{latex(inside)}\right{fences[1]}"
