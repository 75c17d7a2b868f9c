"""The forces at the joints and bases, and what else other sheets take from the frame."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from workbook.analysis.loads import Array
from workbook.calc.kinds import Distance, Force, Length, Moment, kind_of
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.joint_forces import JointForces, as_lines
from workbook.checks.portal_members import MemberDiagrams
from workbook.sheets.frames.haunched_portal.forces import Forces, distinct, on_brackets
from workbook.sheets.frames.haunched_portal.geometry import COLUMN, FORCES, INNER_COLUMN, RAFTER, Portal


def hand_over(w: Working, f: Forces) -> list[str]:
    """Returns the combinations that its table names."""
    p, rows = f.p, []
    outer, inner = ([n for n in p.columns if p.pieces[n].kind == kind] for kind in (COLUMN, INNER_COLUMN))
    joints = {
        "eaves": [case for n in p.rafters if p.pieces[n].kind == RAFTER for case in _knee(f, n)],
        "valley": [case for n in p.rafters if p.pieces[n].kind != RAFTER for case in _knee(f, n)],
        "apex": [case for n in p.rafters for case in _apex(f, n)],
        "base": [case for n in outer for case in _base(f, n)],
        "inner_base": [case for n in inner for case in _base(f, n)],
        "bracket": [case for side in range(len(p.bracketed)) for case in _bracket(f, side)],
    }
    k_e, k_a = p.joint_stiffnesses()
    springs = {"eaves": k_e, "valley": k_e, "apex": k_a, "base": p.base_stiffness(outer[0], FORCES)}
    springs |= {"inner_base": p.base_stiffness(inner[0], FORCES)} if inner else {}
    for joint, cases in joints.items():
        if cases:
            sizes = np.array([[x or 0 for x in case[1:]] for case in cases])
            cases = [cases[n] for n in distinct(sizes / [1e6 if "M" in x else 1e3 for x in JointForces._fields[1:]])]
            w.publish(**{f"{joint}_forces": as_lines(cases, springs.get(joint, 0))})
            rows += _extremes(joint, cases)
    caption = "The extremes at each joint, in kN and kNm. Compression and tension inside are positive"
    w.table(caption, ["Joint", "Combination", "$N$", "$V$", "$M$"], rows, kept=True)
    w.not_checked("The joints with their web panels, and the bases. Link their forces to their own sheets.")
    if p.bracketed:
        w.not_checked(
            "The brackets and their fatigue: link their forces to a moment joint's sheet.",
            "Forces along the runway, which must reach the bracing without twisting the columns.",
        )
    _for_bracing(w, f, outer)
    _sizes(w, p)
    return [row[1] for row in rows]


def _at(d: MemberDiagrams, x: float, before: bool = False) -> list[Array]:
    return [each[:, 0] for each in d.at([x], before)[2:]]


def _cases(names: Sequence[str], **forces: Any) -> Iterator[JointForces]:
    for n, name in enumerate(names):
        yield JointForces(name, **{key: float(each[n]) for key, each in forces.items()})


def _knee(f: Forces, n: int) -> Iterator[JointForces]:
    p, m, d = f.p, f.p.member(n), f.of(n)
    column, towards = p.columns[n // 2], -1 if p.pieces[n].mirrored else 1
    (N, V, M), (N_c, V_c, M_c) = _at(d, m.start), _at(f.of(column), p.member(column).end)
    more = {"M_h": _at(d, m.haunches[0].sharp)[2]} if p.i.haunch_length else {}
    if p.pieces[column].kind == INNER_COLUMN:  # whose inside is its right
        more["M_opposite"], V_c = _at(f.of(n - towards), m.start)[2], V_c * towards
    return _cases(d.names, N=N, V=V, M=M, column_N=N_c, column_V=-V_c, column_M=M_c, **more)


def _apex(f: Forces, n: int) -> Iterator[JointForces]:
    m, d = f.p.member(n), f.of(n)
    N, V, M = _at(d, m.end)
    more = {"M_h": _at(d, m.haunches[-1].sharp)[2]} if f.p.i.apex_haunch_length else {}
    return _cases(d.names, N=N, V=-V, M=M, **more)


def _base(f: Forces, n: int) -> Iterator[JointForces]:
    N, V, M = _at(d := f.of(n), 0)
    return _cases(d.names, N=N, V=V, M=M)


def _bracket(f: Forces, side: int) -> Iterator[JointForces]:
    p, n = f.p, f.p.bracketed[side]
    d, towards = f.of(n), -1 if side and p.pieces[n].kind == INNER_COLUMN else 1
    (N_c, V_below, M_below), (_, V_above, M_above) = (_at(d, p.i.bracket_height, below) for below in (True, False))
    N, V, M = (f.factors @ on_brackets(p, f.loads, side)).T
    V_c, M_c = -towards * (V_below + V_above), np.maximum(abs(M_below), abs(M_above))
    return _cases(d.names, N=N, V=V, M=M, column_N=N_c, column_V=V_c, column_M=M_c)


def _extremes(joint: str, cases: Sequence[JointForces]) -> list[list[str]]:
    N, V, M = np.array([case[1:4] for case in cases]).round(-1).T
    effects = [M, -M] * bool(M.any()) + [N, -N, abs(V)] * ("base" in joint or not M.any())
    rows = []
    for k, n in enumerate(dict.fromkeys(int(each.argmax()) for each in effects)):
        sizes = (f"{round(x, 1) + 0.0:.1f}".replace("-", "−") for x in (N[n] / 1e3, V[n] / 1e3, M[n] / 1e6))
        rows.append(["" if k else joint.replace("_", " ").capitalize(), cases[n].case, *sizes])
    return rows


def _for_bracing(w: Working, f: Forces, outer: Sequence[int]) -> None:
    p, N_r, M_r = f.p, 0.0, 0.0
    for n in p.rafters:
        m = p.member(n)
        d = f.of(n).between(m.start, m.end)
        depths = np.interp(d.x, [x for x, _ in m.sections], [s.h for _, s in m.sections])
        N_r, M_r = max(N_r, d.N.max()), max(M_r, (abs(d.M) * p.i.rafter.h / depths).max())
    text = "For the roof's bracing: the rafters' compression, and the moment in their plain depth for the flange force"
    w.publish(**w.listing(text, {"N_rafter": (N_r, Force), "M_rafter": (M_r, Moment)}))
    N = np.array([f.of(n).N[:, 0] for n in outer])
    entries = {"N_column": (N.max(), Force), "N_column_min": (N.min(), Force)}
    w.publish(**w.listing("For the walls' bracing: the greatest and least load on an outer base", entries))


def _sizes(w: Working, p: Portal) -> None:
    rafter = p.kinds[RAFTER]
    w.publish(apex_height=Value(p.nodes[2][1], "h_apex", kind_of(Distance)))
    for haunch in rafter.haunches:
        name = haunch.input_name.removesuffix("_length")
        w.publish(**{f"{name}_depth": Value(haunch.depth, "h_h", kind_of(Length))})
        w.publish(**{f"{name}_length": Value(abs(haunch.sharp - haunch.deep), "L_h", kind_of(Length))})
