"""Expressions 6.61 and 6.62 of EN 1993-1-1, with the factors of Annex A or Annex B."""

from typing import NamedTuple

from workbook.calc.kinds import NUMBER, Distance, Length, Number
from workbook.calc.values import Value
from workbook.calc.working import Quiet, Working
from workbook.checks.lateral_buckling import lateral_torsional
from workbook.checks.section import Classified
from workbook.checks.strut import Strut
from workbook.codes.en1993_1_1 import annex_a as a
from workbook.codes.en1993_1_1 import interaction as code
from workbook.codes.en1993_1_1 import lateral_torsional as ltb
from workbook.codes.en1993_1_1 import open_sections, resistance, semi_compact
from workbook.sheets.members.beam_column.elastic import check_elastic_stability
from workbook.sheets.members.beam_column.inputs import SAME, BeamColumn, major_diagram
from workbook.sheets.members.beam_column.lateral import Bending, uniform_critical
from workbook.sheets.members.beam_column.struts import held, on_gross_area
from workbook.steel.shapes import ISection

B3 = "EN 1993-1-1 Table B.3"
CRITERIA = {"y": "EN 1993-1-1 (6.61)", "z": "EN 1993-1-1 (6.62)"}
Factors = dict[str, Value]  # k by its subscript. Those of a moment that is not there are left out.


class Case(NamedTuple):
    """What the steps before have found."""

    i: BeamColumn
    c: Classified
    M_y: Value
    modes: dict[str, Strut]
    lambda_bar_z: Value
    N_b_z_Rd: Value
    bending: Bending
    swayed: Factors | None = None  # the least C_m,0 about each axis, when Annex A is repeated for sway

    @property
    def shifted(self) -> bool:
        return bool(self.c.e_N_y) and self.i.N_Ed > 0


def check_interaction(w: Working, case: Case) -> None:
    i, c, modes = case.i, case.c, case.modes
    axes = "y" * bool(case.M_y or case.shifted) + "z" * bool(i.M_z_Ed or c.e_N_z)
    if axes == "z" and i.N_Ed <= 0 and _tips_about_z(case):
        w.check("Lateral-torsional buckling under the moment about z-z", _minor_share(w, case), None, CRITERIA["z"])
        return
    if len(axes) + (i.N_Ed > 0) < 2:
        w.note("No two of compression and the moments act together, so there is nothing more to check.")
        return
    if i.interaction == "Annex A" and any(each.N_cr <= i.N_Ed for each in modes.values()):
        finding = "The axial force is above an elastic critical force, so the member has no stiffness left."
        w.require("Bending with buckling", False, finding, a.A1)
        return
    if c.section_class <= 3 and c.A < c.member.A and i.N_Ed > 0 and not c.member.other:
        c, modes = c._replace(A=c.member.A), on_gross_area(w, c, modes)
        lambda_z, N_b_z = (modes["z"].lambda_bar, modes["z"].N_b_Rd) if "z" in modes else held(w, c, "N_b_z_g_Rd")
        case = Case(i, c, case.M_y, modes, lambda_z, N_b_z, case.bending)
        w.publish(N_b_y_Rd=modes["y"].N_b_Rd, N_b_z_Rd=N_b_z)  # they go with the class under these actions
    if c.member.other:
        case = _as_class_3(w, case)
        c, modes = case.c, case.modes
    N_b_out = min(case.N_b_z_Rd, modes["T"].N_b_Rd) if "T" in modes else case.N_b_z_Rd
    n = {
        "y": w.calc(code.axial_ratio, i.N_Ed, modes["y"].N_b_Rd, symbol="n_y"),
        "z": w.calc(code.axial_ratio, i.N_Ed, N_b_out, symbol="n_z"),
    }
    m = {"y": _major_share(w, case)} if "y" in axes else {}
    if "z" in axes:
        m["z"] = _minor_share(w, case)
    k = _annex_a(w, case, m) if i.interaction == "Annex A" else _annex_b(w, case, n, axes)
    U = {}
    for axis, clause in CRITERIA.items():
        U[axis] = _combined(w, axis, n, m, k)
        w.check(f"Bending with buckling about {axis}-{axis}", U[axis], None, clause)
    if i.interaction == "Annex A" and i.N_Ed > 0:
        _check_sway_mode(w, case, n, m)
    check_elastic_stability(w, i, case.M_y, modes, case.bending, max(U.values()))


def _as_class_3(w: Working, case: Case) -> Case:
    """Annex B gives its plastic factors for I sections and hollow sections alone."""
    c, b, m = case.c, case.bending, case.c.member
    w.note("This section is not an I or hollow one, so it has no plastic reserve here.", open_sections.AS_CLASS_3)
    if c.section_class < 3:
        c = c._replace(section_class=3, W_y=m.W_el_y, W_z=m.W_el_z)
        if b.lateral and b.M_cr:
            chi = lateral_torsional(Quiet(), c, b.M_cr, general=case.i.general_case).chi_LT
            text = "Reduction on the same curve, for the elastic modulus"
            chi = w.state("chi_LT_el", max(chi, b.lateral.chi_LT), Number, text)
            b = b._replace(M_b_Rd=w.calc(ltb.resistance, chi, c.W_y, m.f_y, m.gamma_M1, symbol="M_b_el_Rd"))
        else:
            b = b._replace(M_b_Rd=w.calc(code.member_moment, c.W_y, m.f_y, m.gamma_M1, symbol="M_b_el_Rd"))
        case = case._replace(c=c, bending=b)
    if m.skew:
        w.note("Each moment bends the angle about both principal axes, so its weakest mode stands for both.")
        worst = min(case.modes.values(), key=lambda mode: mode.N_b_Rd)
        modes = case.modes | {"y": worst, "z": worst}
        case = case._replace(modes=modes, lambda_bar_z=worst.lambda_bar, N_b_z_Rd=worst.N_b_Rd)
    return case


def _tips_about_z(case: Case) -> bool:
    """Whether a moment about z-z can buckle it: an angle, or a section that is at least as stiff in that plane."""
    m = case.c.member
    return m.other and not case.i.held_throughout and (m.skew or m.I_z * SAME >= m.I_y)


def _minor_share(w: Working, case: Case) -> Value:
    i, c, m, lateral = case.i, case.c, case.c.member, case.bending.lateral
    if lateral and m.skew:
        M_z_Rd = w.calc(open_sections.leg_moment, m.size["alpha_u"], *lateral.principal[::-1], symbol="M_b_z_Rd")
    elif _tips_about_z(case):
        L = w.state("L_LT_z", max(i.longer_length, i.twisting_length), Distance, "Length that can tip about z-z")
        M_cr = w.calc(ltb.uniform_critical_moment, E=m.E, I_z=m.I_y, L=L, I_w=m.I_w, G=m.G, I_t=m.I_t, symbol="M_cr_z")
        chi = lateral_torsional(Quiet(), c._replace(W_y=c.W_z), M_cr).chi_LT
        chi = w.state("chi_LT_z", chi, Number, "Its reduction, on curve d", "EN 1993-1-1 (6.56)")
        M_z_Rd = w.calc(ltb.resistance, chi, c.W_z, m.f_y, m.gamma_M1, symbol="M_b_z_Rd")
    else:
        M_z_Rd = w.calc(code.member_moment, c.W_z, m.f_y, m.gamma_M1, symbol="M_b_z_Rd")
    M_z = w.calc(resistance.shifted_moment, i.M_z_Ed, i.N_Ed, c.e_N_z, symbol="M_z_tot_Ed") if c.e_N_z else i.M_z_Ed
    return w.calc(code.bending_ratio, M_z, M_z_Rd, symbol="m_z")


def _combined(w: Working, axis: str, n: dict[str, Value], m: dict[str, Value], k: Factors, tail: str = "") -> Value:
    terms = [n[axis]]
    for bent, share in m.items():
        terms += k[axis + bent], share
    formula = code.combined if len(m) == 2 else code.combined_uniaxial
    return w.calc(formula, *terms, symbol=f"U_{axis}{tail}", clause=CRITERIA[axis])


def _check_sway_mode(w: Working, case: Case, n: dict[str, Value], m: dict[str, Value]) -> None:
    """Table A.2 is for ends that are held. In sway the greatest moment is at the crest of the buckled shape."""
    i = case.i
    axes = [axis for axis in m if _sways(i, axis) and _length_ratio(i, axis) > SAME]
    if not axes:
        return
    w.heading("The member in its sway mode")
    w.note(
        "Table A.2 is for ends that are held. A member that sways bends like a pin-ended one of its buckling length "
        "under a central load, so the factors are found again with $C_m_0$ at least that of such a member."
    )
    least = {}
    for axis in axes:
        r = Quiet().calc(a.critical_ratio, i.N_Ed, case.modes[axis].N_cr, symbol=f"r_{axis}")
        least[axis] = w.calc(a.central_load_factor, r, symbol=f"C_m{axis}_0_sw")
    found = _annex_a(Quiet(), case._replace(swayed=least), m)
    k = w.listing("Interaction factors, worked as above", {f"k_{key}_sw": (found[key], Number) for key in found}, a.A1)
    k = dict(zip(found, k.values(), strict=True))
    # This goes beyond the standard, so it can fail the member but leaves the standard's ratios as they are.
    worst = max(_combined(w, axis, n, m, k, "_sw") for axis in CRITERIA)
    if worst > 1:
        finding = f"In its sway mode the member reaches {float(worst):.3f}, which is over 1."
        w.require("Bending with buckling in sway", False, finding, "EN 1993-1-1 6.3.3(4)")
    else:
        w.note("Neither is over 1, so the member also holds in its sway mode.")


def _major_share(w: Working, case: Case) -> Value:
    i, c, b = case.i, case.c, case.bending
    if not case.shifted:
        return w.calc(code.bending_ratio, case.M_y, b.M_b_Rd, symbol="m_y")
    M_b_0 = b.M_b_Rd
    if b.lateral:
        w.note("The shift adds a uniform moment, which may compress the smaller flange. It has its own resistance.")
        M_cr_0 = uniform_critical(w, i, c.member, b)
        chi = lateral_torsional(Quiet(), c, M_cr_0, general=i.general_case).chi_LT
        chi = w.state("chi_LT_0", chi, Number, "Its reduction, on the same curve", "EN 1993-1-1 (6.56)")
        M_b_0 = w.calc(ltb.resistance, chi, c.W_y, c.member.f_y, c.member.gamma_M1, symbol="M_b_0_Rd")
    return w.calc(code.shifted_ratio, case.M_y, b.M_b_Rd, c.e_N_y, i.N_Ed, M_b_0)


def _sways(i: BeamColumn, axis: str) -> bool:
    return i.sway_y if axis == "y" else i.sway_z


def _length_ratio(i: BeamColumn, axis: str) -> float:
    return ((i.L_cr_y if axis == "y" else i.L_cr_z) or i.length) / i.length


def _diagram_applies(w: Working, case: Case, axis: str, clause: str) -> bool:
    """C_m belongs to the diagram between the points braced about this axis, which may not be the one given."""
    i, ratio = case.i, _length_ratio(case.i, axis)
    L_cr, uniform = f"$L_cr_{axis}$", "The moment is taken as uniform, which is the worst case."
    if case.shifted if axis == "y" else case.c.e_N_z:
        w.note(f"The shift of the centroid changes the diagram. {uniform}", clause)
    elif case.c.member.skew:
        w.note(f"Table B.3 is for bending in one plane. {uniform}", clause)
    elif ratio > SAME and not _sways(i, axis):
        w.note(f"{L_cr} is over $L$, so the diagram between braced points runs beyond this length. {uniform}", clause)
        if axis == "y":
            w.warn("$L_cr_y$ is over the length. Check the length with the greatest moment in that span as well.")
    elif ratio <= 0.5 * SAME:
        w.note(f"{L_cr} is at most half of $L$, so a brace may divide the diagram. {uniform}", clause)
    else:
        if ratio < 1 / SAME:
            w.note(f"{L_cr} is under $L$. This is read as fixity at the ends, with no brace between them.", clause)
        return True
    return False


def _table_b3(w: Working, i: BeamColumn, symbol: str) -> Value:
    if not (i.q_z_Ed or i.F_z_Ed):
        return w.calc(code.linear_factor, i.psi_y, symbol=symbol)
    d = major_diagram(i)
    if d.q * d.F < 0 or not (d.M or d.at(d.L / 2)):
        return w.state(symbol, 1, Number, "Opposed span loads are outside the table", B3)
    factor, entry = code.span_factor(d.M, d.psi, d.at(d.L / 2), bool(d.q))  # with both loads, the worse column
    return w.state(symbol, factor, Number, f"{'Uniform' if d.q else 'Central'} load, {entry}", B3)


def _moment_factor(w: Working, case: Case, axis: str) -> Value:
    i, given = case.i, case.i.C_my if axis == "y" else None
    if _sways(i, axis):
        # With no longer buckling length the moments include the sway, and the mode checked is between held ends.
        between_ends = _length_ratio(i, axis) <= SAME
        if (given or (_braced_factor(Quiet(), case, axis) if between_ends else 0)) < 0.9:
            if given:
                w.warn("The given $C_my$ is not used, because a sway mode takes 0.9 (EN 1993-1-1 Table B.3).")
            return w.state(f"C_m{axis}", 0.9, Number, "Equivalent uniform moment factor, sway mode", B3)
    return given or _braced_factor(w, case, axis)


def _braced_factor(w: Working, case: Case, axis: str) -> Value:
    i, symbol = case.i, f"C_m{axis}"
    if not _diagram_applies(w, case, axis, B3):
        return w.state(symbol, 1, Number, "Equivalent uniform moment factor", B3)
    return _table_b3(w, i, symbol) if axis == "y" else w.calc(code.linear_factor, i.psi_z, symbol=symbol)


def _annex_b(w: Working, case: Case, n: dict[str, Value], axes: str) -> Factors:
    i, b, k = case.i, case.bending, {}
    plastic, is_i = case.c.yields, isinstance(i.section, ISection)
    if case.c.elasto_plastic:
        w.note("An elasto-plastic modulus goes with the factors of classes 1 and 2.", semi_compact.MEMBERS)
        w.cite(semi_compact.MEMBERS)
    direct = code.plastic_factor if plastic else code.elastic_factor
    if max(n.values()) > 1:
        w.note("The member fails in compression alone. The factors are taken at the point where it does.")
        n = {axis: share if share <= 1 else Value(1, f"n_{axis}_max", NUMBER) for axis, share in n.items()}
    if "y" in axes:
        k["yy"] = w.calc(direct, _moment_factor(w, case, "y"), case.modes["y"].lambda_bar, n["y"], symbol="k_yy")
        if i.on_rails and case.modes["T"].N_b_Rd < case.N_b_z_Rd:
            text = "Twisting about the rails governs, and in that mode the two shares add in full"
            k["zy"] = w.state("k_zy", 1, Number, text, "EN 1993-1-1 BB.3.3")
        # An open section with a length left free to twist can do so, whatever its M_cr.
        elif "T" in case.modes or (b.lateral and (is_i or b.lateral.chi_LT < 1)):
            if case.shifted or case.c.member.skew or not b.held_ends or i.restrained or i.on_rails:
                C_mLT = w.state("C_mLT", 1, Number, "The diagram of the length that twists is taken as uniform", B3)
            else:
                C_mLT = _table_b3(w, i, "C_mLT")
            twisting = code.plastic_twisting_factor if plastic else code.elastic_twisting_factor
            k["zy"] = w.calc(twisting, C_mLT, case.lambda_bar_z, n["z"])
        else:
            k["zy"] = w.calc(code.plastic_cross if plastic else code.elastic_cross, k["yy"], symbol="k_zy")
    if "z" in axes:
        minor = code.plastic_minor_factor if plastic and is_i else direct
        k["zz"] = w.calc(minor, _moment_factor(w, case, "z"), case.lambda_bar_z, n["z"], symbol="k_zz")
        if plastic:
            k["yz"] = w.calc(code.plastic_cross, k["zz"], symbol="k_yz")
        else:
            k["yz"] = w.state("k_yz", k["zz"], Number, "Equal to $k_zz$ in classes 3 and 4", code.B1)
    return k


def _basic_factor(w: Working, case: Case, axis: str, r: Value, symbol: str) -> Value:
    """C_m,0 of Table A.2."""
    found = _diagram_factor(w, case, axis, r, symbol)
    return max(found, (case.swayed or {}).get(axis, found))


def _diagram_factor(w: Working, case: Case, axis: str, r: Value, symbol: str) -> Value:
    i, m, d = case.i, case.c.member, major_diagram(case.i)
    if not _diagram_applies(w, case, axis, a.A2):
        return w.calc(a.linear_factor, Value(1, "psi", NUMBER), r, symbol=symbol)
    if axis == "z" or not d.spans:
        return w.calc(a.linear_factor, i.psi_y if axis == "y" else i.psi_z, r, symbol=symbol)
    delta = w.state("delta", d.deflection(m.E * m.I_y), Length, "Greatest first-order deflection in the length")
    return w.calc(a.deflection_factor, m.E, m.I_y, delta, i.length, case.M_y, r, symbol=symbol)


def _twist(w: Working, case: Case, r: dict[str, Value]) -> tuple[Value, Value, tuple[Value, Value] | None]:
    """C_my and C_mLT, and for a member that can buckle laterally, a_LT and lambda_0."""
    i, c, b, m = case.i, case.c, case.bending, case.c.member
    C_my_0, terms = _basic_factor(w, case, "y", r["y"], "C_my_0"), None
    if b.lateral:
        text, M_cr_0 = "Slenderness under a uniform moment", uniform_critical(w, i, m, b)
        lambda_0 = w.calc(ltb.slenderness, c.W_y, m.f_y, M_cr_0, symbol="lambda_bar_0", text=text, clause=a.A1)
        a_LT = w.calc(a.openness, m.I_t, m.I_y)
        terms = a_LT, lambda_0
        if lambda_0 > w.calc(a.twisting_limit, b.C_1 or Value(1, "C_1", NUMBER), r["z"], r["T"]):
            if i.N_Ed > 0:
                W = c.W_y if c.section_class == 4 else m.W_el_y
                C_my = w.calc(a.twisting_factor, C_my_0, case.M_y, i.N_Ed, c.A, W, a_LT)
            else:
                C_my = w.state("C_my", 1, Number, "The limit with no compression", a.A1)
            r_z = max(r["z"], r["T"]) if i.on_rails else r["z"]  # twisting about the rails is bowing too
            return C_my, w.calc(a.lateral_factor, C_my, a_LT, r_z, r["T"]), terms
    C_my, C_mLT = w.listing("Twist has no effect", {"C_my": (C_my_0, Number), "C_mLT": (1, Number)}, a.A1).values()
    return C_my, C_mLT, terms


def _annex_a(w: Working, case: Case, m: dict[str, Value]) -> Factors:
    i, c, modes, s = case.i, case.c, case.modes, case.c.member
    r, mu, C_m, k, terms = {}, {}, {}, {}, None
    for mode in "yzT" if "y" in m else "yz":
        if mode in modes:
            r[mode] = w.calc(a.critical_ratio, i.N_Ed, modes[mode].N_cr, symbol=f"r_{mode}")
        else:
            r[mode] = w.state(f"r_{mode}", 0, Number, "The member does not buckle in this mode")
    for axis in "yz":
        chi = modes[axis].chi if axis in modes else Value(1, "chi_z", NUMBER)
        mu[axis] = w.calc(a.second_order_term, r[axis], chi, symbol=f"mu_{axis}")
    plastic = c.section_class <= 2
    tail = "_el" * plastic
    if "y" in m:
        C_m["y"], C_mLT, terms = _twist(w, case, r)
        for axis in "yz":
            k[f"{axis}y"] = w.calc(a.major_factor, C_m["y"], C_mLT, mu[axis], r["y"], symbol=f"k_{axis}y{tail}")
    if "z" in m:
        C_m["z"] = _basic_factor(w, case, "z", r["z"], "C_mz")
        for axis in "yz":
            k[f"{axis}z"] = w.calc(a.minor_factor, C_m["z"], mu[axis], r["z"], symbol=f"k_{axis}z{tail}")
    if not plastic:
        return k

    moduli = {"y": (s.W_el_y, s.W_pl_y), "z": (s.W_el_z, s.W_pl_z)}
    reserve = {axis: w.calc(a.shape_factor, W_pl, W_el, symbol=f"w_{axis}") for axis, (W_el, W_pl) in moduli.items()}
    n_pl = w.calc(a.squash_ratio, i.N_Ed, c.A, s.f_y, s.gamma_M1)
    lambda_max = w.calc(a.greater_slenderness, modes["y"].lambda_bar, case.lambda_bar_z)
    if terms and "z" in m:
        major = *terms, case.lambda_bar_z, m["y"], C_m["y"]
        losses = {"yy": w.calc(a.term_b, *terms, m["y"], m["z"]), "yz": w.calc(a.term_c, *major)}
        losses |= {"zy": w.calc(a.term_d, *major, m["z"], C_m["z"]), "zz": w.calc(a.term_e, *major)}
    else:
        names = {"yy": "b_LT", "yz": "c_LT", "zy": "d_LT", "zz": "e_LT"}
        zeros = w.listing("No plastic reserve is lost to twist", {names[key]: (0, Number) for key in k}, a.A1)
        losses = dict(zip(k, zeros.values(), strict=True))
    for key, elastic in k.items():
        own, other = reserve[key[1]], reserve[key[0]]
        common = C_m[key[1]], lambda_max, n_pl, losses[key], *moduli[key[1]]
        if key[0] == key[1]:
            C = w.calc(a.direct_plasticity, own, *common, symbol=f"C_{key}")
            k[key] = w.calc(a.plastic_direct, elastic, C, symbol=f"k_{key}")
        else:
            C = w.calc(a.cross_plasticity, own, other, *common, symbol=f"C_{key}")
            k[key] = w.calc(a.plastic_cross, elastic, C, own, other, symbol=f"k_{key}")
    return k
