"""What spares a runway work must not change its answer."""

import numpy as np
import pytest

from sheet_parts import context
from workbook.analysis.crossing import _most_damaging, crossing, equivalent_range, moments_and_shears, two_wheels
from workbook.analysis.runway import crossing_lines
from workbook.calc.working import Failed
from workbook.sheets.cranes.crane_runway.placing import Placing
from workbook.sheets.cranes.crane_runway.service import _deflections, rule_out_at_midspan
from workbook.sheets.cranes.crane_runway.trains import _either_sense, _either_way, _paired


@pytest.mark.parametrize("slope", [3, 5])
@pytest.mark.parametrize("points", [3, 6, 20])
def test_the_bound_never_skips_the_most_damaging_history(slope, points):
    histories = np.random.default_rng(points).normal(size=(points, 30))
    histories[:, 0] = 1
    for history in histories.T:
        exact = equivalent_range(history, slope)
        assert _most_damaging(history[:, None], 0.999 * exact, slope) == pytest.approx(exact)
    assert _most_damaging(histories, 0, slope) == pytest.approx(max(equivalent_range(h, slope) for h in histories.T))


def test_a_crossing_agrees_with_a_count_at_every_station():
    train = two_wheels(100, 70, 2500) + two_wheels(90, 60, 2500, behind=9000)
    _, M, V = moments_and_shears(train, 5000, 2)
    found = crossing((train,), 5000, 2).anywhere
    assert found.M_eq == pytest.approx(max(equivalent_range(history, 3) for history in M.T))
    assert pytest.approx(max(max(np.ptp(each), equivalent_range(each, 5) / 2**0.2) for each in V.T)) == found.V


@pytest.mark.parametrize("spans", [1, 2])
def test_some_cells_have_the_lines_that_all_of_them_have_there(spans):
    lines = crossing_lines(6000, spans, (0.0, 2100.0), 8)
    rows, columns = np.indices(lines.cells.M.shape[1:]).reshape(2, -1)[:, ::7]
    some = lines.at(rows, columns)
    for name in ("M", "V", "EI_delta"):
        assert getattr(some, name) == pytest.approx(getattr(lines.cells, name)[:, rows, columns])
    for name in ("B", "T_w", "T_t", "GI_theta"):
        every = getattr(lines.torsion(4e6, 9e12), name)
        assert getattr(some.torsion(4e6, 9e12), name) == pytest.approx(every[:, rows, columns])
    assert lines.support_lines() == pytest.approx(lines.reactions(lines.cells.V))


@pytest.mark.parametrize("limit, other", [("vertical_limit", "lateral_limit"), ("lateral_limit", "vertical_limit")])
@pytest.mark.parametrize(
    "inputs",
    [
        {},
        {"spans": 2, "wheel_spacing": "1.5 m", "eccentricity": "5 mm"},
        {"cranes": 2, "second_hoist_load": "50 kN", "cap": "plate 450x15", "span": "11 m"},
    ],
)
def test_midspan_rules_out_a_flexible_beam_but_not_one_that_just_passes(inputs, limit, other):
    given = inputs | {"section": "UB 914x305x201", "greatest_deflection": "200 mm", other: 100}
    r = context(**given)[0]
    r.w.step("Service")
    _deflections(r, Placing(r))
    just = r.L / r.w.values["delta_z" if limit == "vertical_limit" else "delta_y"]
    rule_out_at_midspan(context(**given, **{limit: just})[0].cranes[0], r.section)
    with pytest.raises(Failed):
        rule_out_at_midspan(context(**given, **{limit: min(5 * just, 5000)})[0].cranes[0], r.section)


def test_paired_wheels_give_the_worst_of_every_facing_and_sense():
    draw = np.random.default_rng(1)
    forces, lines = draw.normal(size=4), draw.normal(size=(4, 9))
    each = [[forces[order] @ lines[n : n + 2] for order in ([n, n + 1], [n + 1, n])] for n in (0, 2)]
    faced = np.array([first + second for first in each[0] for second in each[1]])
    paired = _paired(forces)[None] / 2, _paired(lines)
    mean, swing = _either_way(*paired, np.zeros(1), np.zeros(9))
    assert (mean + swing)[0] == pytest.approx(faced.max(axis=0))
    assert (mean - swing)[0] == pytest.approx(faced.min(axis=0))
    assert _either_sense(*paired)[0] == pytest.approx(np.abs(each).max(axis=1).sum(axis=0))


def test_a_train_that_is_turned_round_does_the_same_damage():
    train = two_wheels(20, 40, 2500) + two_wheels(70, 90, 2500, behind=6000)  # which is counted as 90, 70, 40, 20
    M = moments_and_shears(train, 5000, 2)[1]
    assert crossing((train,), 5000, 2).anywhere.M_eq == pytest.approx(max(equivalent_range(h, 3) for h in M.T))
