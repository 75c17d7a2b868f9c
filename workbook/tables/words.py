"""The words round a table's numbers: how headings are spelt, a row of units, and footnotes."""

import contextlib
import re
import unicodedata
from functools import lru_cache

from workbook.calc.parsing import parse_unit

# Headings of other programs, as `loosest` gives them. None can be the name of a load.
MARKS = ("member", "membermark", "membername", "memberid", "element", "frame", "bar", "ref", "reference", "id", "name")
CARRIED = (
    *("loadcase", "case", "lc", "outputcase", "casetype", "loadcombination", "combination", "combo"),
    *("description", "location", "note", "comment", "remark"),
)
_HEADING = re.compile(r"([^\[(]*)(?:[\[(]([^\[\]]*)[\])])?")
_NO_UNIT = ("", "-", "–", "—", "text", "unitless", "yes/no")
_NUMBER = re.compile(r"[+\-−–]?\s*[.,]?\d")
_WORD = re.compile(r"\W*[^\W\d_]{2,}\W*")
_FLAGGED = re.compile(r"(?i)(?!#\S+[!?]$)[*†‡#]+\s*[^\W\d_]{3,}\b|(notes?|nb|n\.b\.|source)\s*(\d?[:.]|$)|end of \w+")


@lru_cache(maxsize=4096)
def unpunctuated(heading: str) -> str:
    """ "M y,Ed" is "MyEd", and "γ_M0" is "gammaM0". A sign at either end stays, since it could turn a load round."""
    text = re.sub(r"[\s_,.]|(?<=\w)-(?=\w)", "", unicodedata.normalize("NFKC", heading))
    return re.sub("[Α-ΡΣ-Ωα-ρσ-ω]", _spelt, text)


@lru_cache(maxsize=4096)
def loosest(heading: str) -> str:
    return unpunctuated(heading).casefold()


def name_and_unit(heading: str) -> tuple[str, str]:
    """Of "length [m]" or "length (m)"."""
    found = _HEADING.fullmatch(heading)
    return (found[1].strip(), (found[2] or "").strip()) if found else (heading, "")


def heads_text(heading: str) -> bool:
    """Another program's heading for text. One with a unit is not, since it may hold a load."""
    name, unit = name_and_unit(heading)
    return not unit_in(unit) and loosest(name) in (*MARKS, *CARRIED)


def _spelt(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0]).split()[-1].replace("LAMDA", "LAMBDA")
    return name.title() if letter[0].isupper() else name.lower()


def starts_with_number(cell: str) -> bool:
    return bool(_NUMBER.match(cell))


def unit_in(cell: str) -> str:
    """What a cell in a row of units gives: "[kN]" gives kN, and "Text" nothing."""
    unit = cell[1:-1].strip() if cell[:1] + cell[-1:] in ("[]", "()") else cell
    return "" if unit.casefold() in _NO_UNIT else unit


def shows_units(cell: str) -> bool:
    """It would stand in no other kind of row."""
    with contextlib.suppress(ValueError):
        return cell.casefold() in ("text", "unitless") or any(parse_unit(unit_in(cell)).powers)
    return unit_in(cell) != cell


def is_prose(text: str) -> bool:
    """Mostly words, and not a row that has other delimiters than its table."""
    parts = text.split()
    words = sum(bool(_WORD.fullmatch(part)) for part in parts)
    return words >= 3 and 2 * words > len(parts) and not re.search(r"[;\t|].*[;\t|]", text)


def is_flagged(text: str) -> bool:
    """It starts as a footnote does, with "Note:" or a star. A spreadsheet's #REF! does not."""
    return bool(_FLAGGED.match(text))
