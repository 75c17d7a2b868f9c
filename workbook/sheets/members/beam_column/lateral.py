"""The critical moment and buckling resistance moment of the length that `beam_column` checks."""

from functools import lru_cache
from math import inf
from typing import NamedTuple

from workbook.analysis import lateral
from workbook.analysis.length import MomentDiagram
from workbook.calc.errors import InputError
from workbook.calc.kinds import Distance, Moment, Number
from workbook.calc.values import Value
from workbook.calc.working import Working
from workbook.checks.lateral_buckling import Lateral, analysed_height, lateral_torsional
from workbook.checks.section import Classified, Member
from workbook.codes.en1993_1_1 import interaction
from workbook.codes.en1993_1_1 import lateral_torsional as ltb
from workbook.sheets.members.beam_column.inputs import SAME, BeamColumn, major_diagram
from workbook.steel.annexes import national
from workbook.steel.shapes import Section

UNIT = 1e6  # the moment that an analysis is run at

Rails = tuple[lateral.Restraint, ...]


class Bending(NamedTuple):
    M_b_Rd: Value
    lateral: Lateral | None = None  # None where the member cannot buckle in this way
    M_cr: Value | None = None
    M_cr_0: Value | None = None  # under a uniform moment, if the working needed it
    C_1: Value | None = None
    held_ends: bool = True


@lru_cache(maxsize=256)
def _solved(section: Section, d: MomentDiagram, height: float, N: float, rails: Rails) -> float:
    held = [lateral.Restraint(0), *rails, lateral.Restraint(d.L)]
    factor = lateral.critical(lateral.thin_walled(section), d.L, d.at, d.loads(height), held, N).factor
    if not 0 < factor < inf:
        raise InputError("M_cr", "the analysis found no critical moment for these loads. Give one.")
    return UNIT * factor


def buckling_moment(
    section: Section, d: MomentDiagram, height: float = 0.0, N_Ed: float = 0.0, rails: Rails = ()
) -> float:
    """The greatest moment in the length when it buckles between forks. Only the actions' proportions matter."""
    peak = max(map(abs, d.extremes()))
    N, M, q, F = (float(f"{action * UNIT / peak:.10g}") for action in (N_Ed, d.M, d.q, d.F))
    return _solved(section, d._replace(M=M, q=q, F=F), analysed_height(section, height), N, rails)


def _twists_between(i: BeamColumn) -> bool:
    """Held sideways all along, but given a length over which it can twist."""
    return i.restrained and i.L_cr_T is not None


def _free_length(i: BeamColumn) -> float:
    if _twists_between(i):
        return max(i.L_cr_z or 0, i.L_cr_T or 0)
    return max(i.length * (2 if i.sway_z else 1), i.L_cr_z or 0, i.L_cr_T or 0)


def _uniform(w: Working, m: Member, L: Value, symbol: str, senses: tuple[int, ...] = (1, -1)) -> Value:
    if not ltb.monosymmetric(m.shape):
        return w.calc(ltb.uniform_critical_moment, m.E, m.I_z, L, m.I_w, m.G, m.I_t, symbol=symbol)
    found = min(buckling_moment(m.shape, MomentDiagram(L, sense, 1)) for sense in senses)
    text = f"Critical moment under uniform bending{' of the worse sense' * (len(senses) > 1)}, by eigenvalue analysis"
    return w.state(symbol, found, Moment, text)


def uniform_critical(w: Working, i: BeamColumn, m: Member, b: Bending) -> Value:
    """M_cr under a uniform moment of either sense, for Annex A and for a shift of the centroid."""
    assert b.M_cr is not None
    if b.M_cr_0 is not None:
        return b.M_cr_0
    found = _uniform(w, m, Value(_free_length(i), "L" if b.held_ends else "L_LT", i.length.kind), "M_cr_0")
    return found if i.M_cr is None else min(found, i.M_cr)


def bending_resistance(w: Working, i: BeamColumn, c: Classified) -> Bending:
    m, d = c.member, major_diagram(i)
    low, high = d.extremes()
    if i.M_cr is None and not i.buckles_laterally:
        if not i.section.closed and low < 0:
            _bottom_flange(w, i)
        why = "The member is held all along" if i.held_throughout else "The section is at least as stiff sideways"
        w.note(f"{why}, so it does not buckle in this way.", "EN 1993-1-1 6.3.2.1(2)")
        return Bending(w.calc(interaction.member_moment, c.W_y, m.f_y, m.gamma_M1))
    if i.N_Ed < 0:
        w.note("Tension is given no credit for steadying the member.")
    if m.skew:
        w.note("The angle is not held, so it bends about both principal axes. $M_cr$ is about u-u.")
    senses = (1,) if low >= 0 < high else (-1,) if low < 0 >= high else (1, -1)
    if m.skew and i.M_z_Ed:  # which may bend it either way about u-u
        senses = (1, -1)
    unequal = ltb.monosymmetric(i.section)
    held_ends = _free_length(i) <= i.length * SAME and not _twists_between(i)
    destabilising = max(d.q * i.load_height, d.F * i.load_height) > 0
    C_1 = k_c = M_cr_0 = None
    if i.M_cr is not None:
        M_cr = i.M_cr
        k_c = _given_correction(w, i, held_ends and not destabilising)
    elif not held_ends:
        if destabilising:
            where = "between restraints to twist" if i.restrained else "with an end not held"
            raise InputError("M_cr", f"a destabilising load {where} needs M_cr from critical_moment.")
        why = "The compressed flange may be free over $L_cr_T$" if i.restrained else "The ends are not both held"
        w.note(
            f"{why}, so the moment is taken as uniform over the longest buckling length"
            f"{', and at least twice the length for sway' * i.sway_z}. Give $M_cr$ from an analysis to do better."
        )
        M_cr = _uniform(w, m, w.state("L_LT", _free_length(i), Distance, "Length that buckles"), "M_cr", senses)
        M_cr_0 = None if unequal else M_cr
    elif not (low or high) or (not d.spans and d.psi == 1):
        M_cr = _uniform(w, m, i.length, "M_cr", senses)
        M_cr_0 = None if unequal else M_cr
    elif not (d.spans or unequal):
        M_cr_0 = _uniform(w, m, i.length, "M_cr_0")
        kappa = w.calc(ltb.warping_share, m.G, m.I_t, m.E, m.I_w, i.length)
        text = f"For $psi_y$ = {i.psi_y} and this $kappa$, from a table of lower bounds" if w.printed else ""
        C_1 = w.state("C_1", ltb.linear_C_1(d.psi, kappa), Number, text, ltb.critical_moment.clause)
        M_cr = w.calc(ltb.critical_moment, C_1, M_cr_0)
    else:
        text = "Critical moment between forks, by eigenvalue analysis as in the critical moment sheet"
        M_cr = w.state("M_cr", buckling_moment(i.section, d, i.load_height), Moment, text, "EN 1993-1-1 6.3.2.2(2)")
        if not unequal:
            M_cr_0 = _uniform(w, m, i.length, "M_cr_0")
            gain = buckling_moment(i.section, d) / M_cr_0
            C_1 = w.state("C_1", gain, Number, "Gain over uniform bending, with loads at the shear centre")
    if m.skew and i.M_z_Ed and i.M_cr is None and held_ends and (d.spans or d.psi != 1):
        M_cr = min(M_cr, _uniform(w, m, i.length, "M_cr_0"))
    if C_1 is not None and not _general(m, i.general_case):
        if destabilising:
            w.note("The load is destabilising, so $f$ is not used.")
        elif not national(m.annex, "k_c_from_C_1"):
            k_c = _correction(w, i, d)
    found = lateral_torsional(w, c, M_cr, C_1, k_c=k_c, destabilising=destabilising, general=i.general_case)
    return Bending(found.M_b_Rd, found, M_cr, M_cr_0, C_1, held_ends)


@lru_cache(maxsize=256)
def _general(m: Member, asked: bool) -> bool:
    return ltb.curve(m.shape, m.annex, asked).general


def _bottom_flange(w: Working, i: BeamColumn) -> None:
    if i.bottom_flange_held:
        w.qualify("The result rests on the bottom flange being held all along.")
    else:
        w.proviso(
            "The moment hogs, and a slab or sheeting on the top flange may not hold the compressed bottom flange. "
            "Give the buckling length for twisting, $L_cr_T$, or say that the bottom flange is held too."
        )


def _given_correction(w: Working, i: BeamColumn, valid: bool) -> Value | None:
    """k_c beside a given M_cr."""
    given = i.C_1 or i.k_c
    if given is None:
        w.note("$M_cr$ is given with no factor for its moment diagram, so $f$ is not used.")
        return None
    if not valid or ltb.curve(i.section, i.annex, i.general_case).general:
        why = "$f$ belongs to 6.3.2.3, with both ends held and no destabilising load"
        w.warn(f"The given ${given.symbol}$ is not used, because {why}.")
        return None
    w.qualify(f"The resistance rests on the given $M_cr$ and ${given.symbol}$, with no destabilising load.")
    k_c = w.calc(ltb.correction_from_C_1, i.C_1) if i.C_1 else given
    d = major_diagram(i)
    if (d.spans or "psi_y" in i.given) and any(d.extremes()):
        gain = buckling_moment(i.section, d) / buckling_moment(
            i.section, MomentDiagram(d.L, max(d.extremes(), key=abs), 1)
        )
        if k_c < 0.95 * min(gain**-0.5, 1 if d.spans else ltb.linear_correction(d.psi)):
            w.proviso(
                f"The given ${given.symbol}$ is more favourable than the moment diagram that is also given, whose "
                f"$C_1$ is {gain:.2f}. Correct one of them, or leave ${given.symbol}$ out."
            )
    return k_c


def _correction(w: Working, i: BeamColumn, d: MomentDiagram) -> Value | None:
    if not d.spans:
        return w.calc(ltb.linear_correction, i.psi_y)
    free = d.q * d.L**2 / 8 + d.F * d.L / 4
    entry = None if d.q and d.F else ltb.span_correction(bool(d.q), d.M / free, d.psi * d.M / free)
    if entry is None:
        w.note("This moment diagram is not in the table, so $f$ is not used.", "EN 1993-1-1 Table 6.6")
        return None
    return w.state("k_c", entry[0], Number, f"Correction for the diagram: {entry[1]}", "EN 1993-1-1 Table 6.6")
