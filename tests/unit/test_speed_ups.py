"""What makes the sheets quick must not change what they find."""

import math
import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from every_sheet import results
from workbook import schedule, sheets
from workbook.calc.quantities import measure
from workbook.calc.record import record
from workbook.calc.roots import boundary, root
from workbook.jobs import cores
from workbook.report.detail import standard


@pytest.mark.parametrize(
    ("f", "answer"),
    [(lambda x: x**3 - 2, 2 ** (1 / 3)), (math.cos, math.pi / 2), (lambda x: 1 if x > 0.7 else -1, 0.7), (abs, 0)],
)
def test_a_root_is_found_on_a_curve_at_a_jump_and_at_an_end(f, answer):
    assert root(f, 0, 3) == pytest.approx(answer, abs=1e-12)


def test_no_root_is_an_error_and_a_boundary_is_on_the_good_side():
    with pytest.raises(ArithmeticError):
        root(math.exp, 0, 1)
    assert 2 - 1e-6 < boundary(lambda x: x < 2, 0, 5, 1e-6) < 2 < boundary(lambda x: x > 2, 5, 0, 1e-6) < 2 + 1e-6


def test_remembered_working_keeps_its_unconfirmed_rules_and_how_a_value_was_typed():
    first, _, again = (sheets.beam_column(grade="S355M", section="IPE 600") for _ in range(3))
    assert first.to_dict() == again.to_dict() and first._repr_markdown_() == again._repr_markdown_()
    assert again._working.unconfirmed_rules
    assert sheets.beam_column(f_y="300 MPa").utilisation > sheets.beam_column(f_y="301 MPa").utilisation


def test_a_schedule_is_the_same_on_one_core_and_on_two(tmp_path, monkeypatch):
    rows = [f"C{n},{'much' if n == 17 else 10 * n},{'S355M' if n == 23 else 'S275'}" for n in range(30)]
    (tmp_path / "in.csv").write_text("\n".join(["mark,N_Ed [kN],grade", *rows]), encoding="utf-8")
    alone = schedule("beam_column", tmp_path / "in.csv")
    monkeypatch.setattr(cores, "BATCH", 4)
    monkeypatch.setattr(cores.threading, "active_count", lambda: 1)
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1}, raising=False)
    shared = schedule("beam_column", tmp_path / "in.csv")
    assert shared.rows == alone.rows and shared._repr_markdown_() == alone._repr_markdown_()
    assert shared.rows[29].result.utilisation == alone.rows[29].utilisation


def test_a_quiet_check_finds_what_its_written_working_does():
    for quiet in results("beam_column"):
        written = quiet.replace()
        assert written._found.printed and not quiet._found.printed
        assert quiet.to_dict() == written.to_dict() and quiet._repr_markdown_() == written._repr_markdown_()
        assert list(map(len, standard(record(quiet)))) == list(map(len, standard(record(written))))


@given(st.from_regex(r"-?[0-9]{1,8}(\.[0-9]{1,6})?( (kN|kNm|m|mm|MPa|x|E))?", fullmatch=True))
def test_a_plain_quantity_is_read_as_any_other_is(text):
    def read(typed):
        try:
            return measure(typed)
        except ValueError as reason:
            return str(reason)

    assert read(text) == read(f" {text}")  # the space sends it the long way
