"""Maths as LaTeX, for a notebook."""

import re
from functools import lru_cache

from workbook.calc.symbols import GREEK
from workbook.report.maths.tree import Accented, Atom, Fenced, Fraction, Maths, Node, Root, Scripted

_COMMANDS = {letter: f"\\{name} " for name, letter in GREEK.items()} | {"φ": r"\varphi ", "ε": r"\varepsilon "}
_COMMANDS |= {
    "−": "-",
    "⋅": r"\cdot",
    "×": r"\times",
    "<": r"\lt ",
    ">": r"\gt ",
    "≤": r"\le",
    "≥": r"\ge",
    "≠": r"\ne",
}
_COMMANDS |= {"⊥": r"\perp ", "∥": r"\parallel ", "°": r"{}^\circ ", "%": r"\%"}
_COMMANDS |= dict(zip("²³⁴⁶", ("^2", "^3", "^4", "^6"), strict=True))
_COMMANDS |= {"·": r"\cdot ", " ": "\\ ", "|": r"\vert ", "\\": r"\backslash ", "^": r"\wedge ", "~": r"\sim "}
_COMMANDS |= {mark: f"\\{mark}" for mark in "_&#{}$"}
_SPACES = {"": "{}", "\u2009": r"\,", " ": "\\ ", "\u2003": r"\quad"}
_TALL = {"[": r"\Bigl[", "]": r"\Bigr]", "/": r"\Big/"}
_BARS = r"\lvert", r"\rvert"


def latex(maths: Maths) -> str:
    return " ".join(map(_node, maths)).replace(r" \, ", r"\,")


def _node(node: Node) -> str:
    match node:
        case Atom():
            return _atom(node)
        case Fraction(top, bottom):
            return rf"\frac{{{latex(top)}}}{{{latex(bottom)}}}"
        case Root(body):
            return rf"\sqrt{{{latex(body)}}}"
        case Scripted(base, below, above):
            raised_again = any(isinstance(each, Scripted) and each.above for each in base[-1:])
            scripts = [f"{mark}{{{latex(row)}}}" for mark, row in (("_", below), ("^", above)) if row]
            return (f"{{{latex(base)}}}" if raised_again else latex(base)) + "".join(scripts)
        case Fenced(body, left, right):
            left, right = _BARS if left == "|" else (left, right)
            return rf"\left{left} {latex(body)} \right{right}"
        case Accented(body):
            return rf"\bar{{{latex(body)}}}"
    raise ValueError(f"No working holds {node}.")


@lru_cache(maxsize=4096)
def _atom(atom: Atom) -> str:
    if atom.role in ("space", "tall"):
        return (_SPACES | _TALL)[atom.text]
    text = re.sub(r"(?<!\\) $", "", "".join(_COMMANDS.get(letter, letter) for letter in atom.text))
    command = {"upright": "mathrm", "function": "operatorname", "words": "mathrm"}.get(atom.role)
    return rf"\{command}{{{text}}}" if command else text
