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
from workbook.calc.working import Worst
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


@given(st.integers(-900, 1200), st.integers(0, 140), st.integers(0, 60), st.sampled_from(["0.3 m", "2 m", "6 m"]))
def test_a_schedules_row_has_the_worst_check_of_the_whole_calculation(N, M_y, M_z, length):
    actions = {"N_Ed": f"{N} kN", "M_y_Ed": f"{M_y} kNm", "M_z_Ed": f"{M_z} kNm", "psi_y": -1, "psi_z": -1}
    whole = sheets.beam_column(section="UC 203x203x46", grade="S355", length=length, **actions)
    row = whole._with({}, Worst)
    assert (row.verdict, row.utilisation, row.governing) == (whole.verdict, whole.utilisation, whole.governing)


@pytest.mark.parametrize(("length", "governs"), [("0.5 m", True), ("6 m", False)])
def test_a_schedule_seeks_the_ratio_of_a_passing_sum_of_powers_only_if_it_governs(length, governs):
    actions = {"N_Ed": "300 kN", "M_y_Ed": "60 kNm", "M_z_Ed": "20 kNm", "psi_y": -1, "psi_z": -1}
    row = sheets.beam_column(section="UC 203x203x46", grade="S355", length=length, **actions)._with({}, Worst)
    assert ("Combined actions" in [check.name for check in row.checks]) == governs
