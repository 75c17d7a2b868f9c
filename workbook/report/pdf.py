"""A print as an A4 PDF, set by Typst from the templates in `typst/`.

They get their content as JSON. Users' text is only ever a string there, never markup.
"""

import hashlib
import io
import json
import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import is_dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any, NamedTuple

import typst

from workbook.calc.items import Figure
from workbook.drawing import canvas
from workbook.report.blocks import Run
from workbook.report.maths.typst import typst as maths
from workbook.report.maths.width import at_most
from workbook.report.pack import Pack
from workbook.report.parallel import shared_out, two_at_once
from workbook.report.progress import Progress, counted
from workbook.version import __version__

# Typst holds the pages of its last ten documents, at megabytes each. So a pack is set in batches of this much JSON.
_BATCH = 60_000


class Ready(NamedTuple):
    """A run as JSON, with the pictures that it names."""

    text: str
    files: dict[str, bytes]


def ready(run: Run) -> Ready:
    """Blocks go by their fields, with their class as `is`. Maths is written, and figures are drawn."""
    files: dict[str, bytes] = {}

    def data(thing: Any) -> Any:
        if isinstance(thing, Figure):
            return canvas.render(thing.draw, thing.height, "svg").decode()
        if isinstance(thing, bytes):
            files[name := hashlib.sha256(thing).hexdigest()[:20]] = thing
            return name
        if isinstance(thing, tuple):
            return {"maths": maths(thing), "ems": round(at_most(thing), 1)} if thing else None
        if isinstance(thing, list):
            return list(map(data, thing))
        if isinstance(thing, dict):
            return {name: data(part) for name, part in thing.items()}
        return {"is": type(thing).__name__, **data(vars(thing))} if is_dataclass(thing) else thing

    return Ready(json.dumps(data(run), ensure_ascii=False).encode(errors="replace").decode(), files)


def typeset(runs: Sequence[Ready], logo: bytes | None = None, alone: bool = True, **more: Any) -> bytes:
    """Pages that are not `alone` are part of a pack, and are numbered when it is bound."""
    about = json.dumps({"version": __version__, "logo": bool(logo), "alone": alone, **more})
    text = f'{about[:-1]}, "runs": [{", ".join(run.text for run in runs)}]}}'
    files = {**_templates(), "logo": logo or b"", **{name: data for run in runs for name, data in run.files.items()}}
    # Our own fonts give the same pages everywhere. The machine's are searched only for other scripts.
    fonts = _fonts(bool(re.search("[\u0530-\u1cff\u2c00-\U0001d3ff\U0001d800-\U0010ffff]", text)))
    with tempfile.TemporaryDirectory() as folder:  # Typst takes only text from memory
        for name, data in files.items():
            Path(folder, name).write_bytes(data)
        # Tags make a file four times the size, and would not outlast the binding.
        return typst.compile(f"{folder}/main.typ", font_paths=fonts, sys_inputs={"content": text}, pdf_tags=alone)


def pdf_bytes(pack: Pack, detail: str = "", progress: Progress = False) -> bytes:
    if pack.alone:
        return typeset([ready(pack.run(0, detail))], pack.logo)
    import pikepdf

    from workbook.report import binding

    count = len(pack.entries)
    runs = counted(shared_out(lambda n: ready(pack.run(n, detail)), count), count, "Printing", progress)
    body = [
        pikepdf.open(io.BytesIO(pdf))
        for pdf in two_at_once(partial(typeset, logo=pack.logo, alone=False), _batches(runs))
    ]
    front = typeset([ready(pack.front(attached=True))], pack.logo, alone=False, starts=binding.starts(body))
    parts = [pikepdf.open(io.BytesIO(front)), *body]
    numbers = typeset([], alone=False, sheets=sum(len(part.pages) for part in parts))
    return binding.bound(parts, pikepdf.open(io.BytesIO(numbers)), pack.attachments)


def _batches(runs: Iterable[Ready]) -> Iterator[list[Ready]]:
    batch: list[Ready] = []
    for run in runs:
        if sum(len(each.text) for each in batch) > _BATCH:
            yield batch
            batch = []
        batch.append(run)
    yield batch


def svg_as_png(svg: str, width: float) -> bytes:
    """For Word. The width is in mm."""
    page = f'#set page(width: auto, height: auto, margin: 0mm)\n#image("picture.svg", width: {width}mm)'
    source: Any = {"main.typ": page.encode(), "picture.svg": svg.encode(errors="replace")}
    image: Any = typst.compile(source, font_paths=_fonts(False), format="png", ppi=220)
    return bytes(image)


@cache
def _templates() -> dict[str, bytes]:
    return {path.name: path.read_bytes() for path in Path(__file__).with_name("typst").glob("*.typ")}


@cache
def _fonts(system: bool) -> Any:
    return typst.Fonts(include_system_fonts=system, font_paths=[str(canvas.FONTS), str(canvas.FALLBACK_FONTS)])
