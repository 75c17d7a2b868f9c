"""The inputs of a beam between springs."""

from workbook.calc.inputs import Inputs, number
from workbook.calc.kinds import Distance, LineLoad, Moment, Number
from workbook.calc.values import Value
from workbook.checks.frames.inputs import Bar, Spring, member, spring
from workbook.steel import grades
from workbook.steel.annexes import annex_input

SHARE = "the beam's EI/L"


class Beam(Inputs, group="Beam"):
    span: Value = number("L", "Span", Distance, "9 m", 0.5, 60, slider=(3, 18, 0.25))
    section: Bar = member("I", "Section, or second moment of area", "UB 406x178x60")
    w: Value = number(
        "w", "Uniform service load", LineLoad, "15 kN/m", 0.01, 2000, slider=(1, 60, 0.5),
        help="The unfactored load whose deflection is limited, usually the imposed load. Self-weight is not added.",
    )  # fmt: skip
    deflection_limit: Value = number(
        "n", "Span over the greatest deflection allowed", Number, 360, 50, 5000, fact=False
    )
    grade: str | None = grades.GradeInput(  # type: ignore[assignment]
        text="Steel grade", choices=grades.GRADES, default=None, fact=True,
        when=lambda i: not isinstance(i.section, Value),
        help="It is needed only where the service moment could yield the beam.",
    )  # fmt: skip
    annex: str = annex_input()


class Joints(Inputs, group="Joints"):
    S_j: Spring = spring("S_j_ini", "Initial stiffness of the joints", "200 %", SHARE)
    S_j_right: Spring | None = spring("S_j_ini_B", "The right joint's, if it differs", None, SHARE)
    S_support: Spring = spring(
        "S_s", "Stiffness of what each joint is fixed to", "rigid", SHARE,
        help="The columns and any next span. Rigid suits an internal column with equal loads each side.",
        fact=lambda i: any(not joint.is_pin for joint in (i.S_j, i.S_j_right) if joint),
    )  # fmt: skip
    eta: Value = number(
        "eta", "Divisor on the initial stiffness", Number, 1, 1, 3.5, fact=False,
        help="1 up to two thirds of the joint's resistance. Above that, EN 1993-1-8 Table 5.2: 2 for a beam to a "
        "column, and 3 or 3.5 for other joints.",
    )  # fmt: skip
    M_j_Rd: Value | None = number(
        "M_j_Rd", "Moment resistance of the joints", Moment, None, 0.1, 1e5,
        help="Give it to check that the stiffness holds at the moment reached.",
    )  # fmt: skip
    w_permanent: Value = number(
        "g", "Other service load that the joints carry", LineLoad, "0 kN/m", 0, 2000,
        help="It adds to the moments in the beam and its joints, and not to the deflection.",
    )  # fmt: skip


class SemiContinuous(Beam, Joints):
    pass
