"""Hold results equal through a change: `python scripts/snapshot.py FOLDER [SHEET ...]`.

The first run stores the JSON, Markdown and standard print of every sample, and of seeded changes to each.
Later runs show what differs.
"""

import difflib
import json
import random
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))

from every_sheet import NAMES, results, samples
from workbook import InputError, sheets
from workbook.calc.record import record
from workbook.calc.result import Result
from workbook.report.detail import standard

CHANGED = 25  # designs for each sheet


def varied(name: str) -> Iterator[dict[str, Any]]:
    """A sample, with some of its numbers scaled and perhaps the other annex."""
    sheet, chance = getattr(sheets, name), random.Random(name)
    for _ in range(CHANGED):
        inputs = dict(chance.choice([{}, *samples(name)]))
        used = sheet(**inputs).to_dict()["inputs"]
        numbers = sorted(key for key, entry in used.items() if entry["unit"] and isinstance(entry["value"], float))
        for key in chance.sample(numbers, min(3, len(numbers))):
            inputs[key] = f"{used[key]['value'] * chance.choice([0.6, 0.85, 1.2, 1.7]):.4g} {used[key]['unit']}"
        yield inputs | {"annex": chance.choice(["UK", "CEN"])}


def recorded(result: Result) -> str:
    data = json.loads(json.dumps(result.to_dict()), parse_float=lambda digits: float(f"{float(digits):.9g}"))
    parts = (f"{key}: {json.dumps(part, ensure_ascii=False)}" for key, part in data.items())
    kept = ["".join("vW"[each.whole] for each in step) for step in standard(record(result))]
    return "\n".join([*parts, f"standard print: {kept}", result._repr_markdown_()])


def snapshot(name: str) -> str:
    texts = [recorded(result) for result in results(name)]
    for inputs in varied(name):
        try:
            texts.append(recorded(getattr(sheets, name)(**inputs)))
        except InputError as error:
            texts.append(str(error))
    return "\n\n".join(texts) + "\n"


def differences(folder: Path, name: str) -> list[str]:
    """Each line once, however many results have it."""
    path, now = folder / f"{name}.md", snapshot(name)
    if not path.exists():
        path.write_text(now, encoding="utf-8")
    lines = difflib.unified_diff(path.read_text(encoding="utf-8").splitlines(), now.splitlines(), n=0, lineterm="")
    return list(dict.fromkeys(line for line in lines if not line.startswith(("@@", "---", "+++"))))


if __name__ == "__main__":
    Path(sys.argv[1]).mkdir(exist_ok=True)
    found = {name: differences(Path(sys.argv[1]), name) for name in sys.argv[2:] or NAMES}
    for name, lines in found.items():
        print(f"{name}: {len(lines) or 'no'} lines differ", *(line[:300] for line in lines[:40]), sep="\n")
    sys.exit(any(found.values()))
