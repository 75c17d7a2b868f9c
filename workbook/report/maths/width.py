"""An upper bound on the width of maths in print, so that Typst need measure only what may not fit its line."""

from functools import lru_cache

from workbook.report.maths.tree import Accented, Atom, Fenced, Fraction, Grid, Maths, Node, Root, Scripted

# In ems of New Computer Modern Math, rounded up. A letter's has its italic correction, and an operator's its spaces.
_SMALL = "abcdefghijklnopqrstuvxyz"
_UPRIGHT = dict.fromkeys(f"{_SMALL}0123456789/²³⁴⁶", 0.57) | dict.fromkeys(".,fijlrst", 0.4)
_UPRIGHT |= dict.fromkeys("ABCDEFGHIJKLNOPQRSTUVXYZmw", 0.84)
_OF_ATOM = {Atom("operator", "⋅"): 0.75, Atom("space", "\u2009"): 0.2, Atom("space", ""): 0.0}
_SCRIPT = 0.8  # its letters are smaller, but stouter


def at_most(maths: Maths) -> float:
    """In ems."""
    return sum(map(_node, maths))


def _node(node: Node) -> float:
    match node:
        case Atom():
            return _atom(node)
        case Fraction(top, bottom):
            return max(at_most(top), at_most(bottom)) + 0.25
        case Scripted(base, below, above):
            return at_most(base) + _SCRIPT * max(at_most(below), at_most(above)) + 0.1
        case Root(body, index):
            return at_most(body) + at_most(index) + 1.1
        case Fenced(body):
            return at_most(body) + (1 if all(type(each) is Atom for each in body) else 2)  # tall brackets are wider
        case Accented(body):
            return at_most(body)
        case Grid(rows):
            return sum(at_most(cell) + 1 for row in rows for cell in row)


@lru_cache(maxsize=4096)
def _atom(atom: Atom) -> float:
    if atom in _OF_ATOM:
        return _OF_ATOM[atom]
    if atom.role == "number":
        return sum(0.3 if digit == "." else 0.5 if digit.isdigit() else 1.2 for digit in atom.text) + 0.05
    if atom.role in ("upright", "function"):
        return sum(_UPRIGHT.get(letter, 1.1) for letter in atom.text) + 0.35 * (atom.role == "function")
    if atom.role == "letter":
        return 0.75 if atom.text in _SMALL or "α" <= atom.text <= "ω" else 1.2
    return 1.4 * len(atom.text)
