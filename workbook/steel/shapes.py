"""Cross-sections, with their properties computed from their dimensions. y is the major axis.

Outlines have z = 0 at the underside. Shapes that are symmetric about z have y = 0 on that axis,
and the others at the back of the web or long leg.
"""

import math
from dataclasses import dataclass, field
from functools import cached_property

from workbook.steel import outline
from workbook.steel.outline import Ring, rounded

DENSITY = 7850e-6  # kg per metre for each mm² of area


@dataclass(frozen=True)
class Section:
    name: str
    family: str
    h: float
    b: float

    def __str__(self) -> str:
        return self.name

    @property
    def rings(self) -> list[Ring]:
        raise NotImplementedError

    @property
    def I_t(self) -> float:
        raise NotImplementedError

    @property
    def I_w(self) -> float:
        """Negligible for closed sections."""
        return 0.0

    @property
    def y_s(self) -> float:
        """From the centroid across to the shear centre."""
        return 0.0

    @property
    def z_s(self) -> float:
        """Height of the shear centre above the centroid."""
        return 0.0

    @property
    def z_j(self) -> float:
        """Monosymmetry, positive when the top flange is the larger."""
        return 0.0

    @property
    def t_max(self) -> float:
        """The thickness that sets the steel's strength."""
        return max(getattr(self, name, 0.0) for name in ("t", "t_w", "t_f", "t_f_bot"))

    @cached_property
    def welded(self) -> bool:
        return self.family.startswith("welded")

    @cached_property
    def closed(self) -> bool:
        return isinstance(self, RectangularHollow | CircularHollow | Box)

    @cached_property
    def _integrals(self) -> outline.Integrals:
        return outline.integrals(self.rings)

    @cached_property
    def A(self) -> float:
        return self._integrals.A

    @property
    def mass(self) -> float:
        """In kg per metre."""
        return self.A * DENSITY

    @cached_property
    def y_c(self) -> float:
        y_c = self._integrals.y / self.A
        return y_c if abs(y_c) > 1e-9 else 0.0

    @cached_property
    def z_c(self) -> float:
        """Height of the centroid above the underside."""
        return self._integrals.z / self.A

    @cached_property
    def I_y(self) -> float:
        return self._integrals.zz - self.A * self.z_c**2

    @cached_property
    def I_z(self) -> float:
        return self._integrals.yy - self.A * self.y_c**2

    @property
    def i_y(self) -> float:
        return math.sqrt(self.I_y / self.A)

    @property
    def i_z(self) -> float:
        return math.sqrt(self.I_z / self.A)

    @property
    def W_el_y(self) -> float:
        """The lesser of the two."""
        return self.I_y / max(self.z_c, self.h - self.z_c)

    @cached_property
    def W_el_z(self) -> float:
        return self.I_z / max(abs(y - self.y_c) for y, _ in self.rings[0])

    @cached_property
    def W_pl_y(self) -> float:
        return outline.plastic_modulus(self.rings)

    @cached_property
    def W_pl_z(self) -> float:
        return outline.plastic_modulus(outline.turned(self.rings))

    def first_moment(self, level: float) -> float:
        """Of the area above this height, about the centroid."""
        part = outline.integrals(outline.above(self.rings, level))
        return part.z - part.A * self.z_c


def _mirrored(right: list[tuple[float, float, float]]) -> Ring:
    return rounded(right + [(-y, z, radius) for y, z, radius in reversed(right)])


def _tee_junction(t_w: float, t_f: float, r: float) -> float:
    """What a filleted web-to-flange junction adds to I_t (El Darwish and Johnston, 1965)."""
    alpha = -0.042 + (0.2204 * t_w + 0.1355 * r) / t_f - (0.0865 * r * t_w + 0.0725 * t_w**2) / t_f**2
    D = ((t_f + r) ** 2 + (r + t_w / 4) * t_w) / (2 * r + t_f)
    return alpha * D**4


def _corner_junction(t_w: float, t_f: float, r: float) -> float:
    """The same for a corner."""
    alpha = -0.0908 + (0.2621 * t_w + 0.1231 * r) / t_f - (0.0752 * r * t_w + 0.0945 * t_w**2) / t_f**2
    D = 2 * (3 * r + t_w + t_f - math.sqrt(2 * (2 * r + t_w) * (2 * r + t_f)))
    return alpha * D**4


@dataclass(frozen=True)
class ISection(Section):
    """Rolled or welded. `b` and `t_f` are the top flange's."""

    t_w: float
    t_f: float
    r: float
    b_bot: float
    t_f_bot: float

    @property
    def h_w(self) -> float:
        return self.h - self.t_f - self.t_f_bot

    @cached_property
    def rings(self) -> list[Ring]:
        toe, web, heel, under = self.b / 2, self.t_w / 2, self.b_bot / 2, self.h - self.t_f
        bottom = [(heel, 0.0, 0.0), (heel, self.t_f_bot, 0), (web, self.t_f_bot, self.r)]
        return [_mirrored([*bottom, (web, under, self.r), (toe, under, 0), (toe, self.h, 0)])]

    @property
    def I_t(self) -> float:
        plates = (self.b * self.t_f**3 + self.b_bot * self.t_f_bot**3 + self.h_w * self.t_w**3) / 3
        ends = 0.21 * (self.t_f**4 + self.t_f_bot**4)
        return plates - ends + (2 * _tee_junction(self.t_w, self.t_f, self.r) if self.r else 0)

    @property
    def I_w(self) -> float:
        top, bottom = self.t_f * self.b**3, self.t_f_bot * self.b_bot**3
        h_s = self.h - (self.t_f + self.t_f_bot) / 2
        return self.I_z * h_s**2 * top * bottom / (top + bottom) ** 2

    @property
    def z_s(self) -> float:
        if (self.b, self.t_f) == (self.b_bot, self.t_f_bot):
            return 0.0
        top, bottom = self.t_f * self.b**3, self.t_f_bot * self.b_bot**3
        return (top * (self.h - self.t_f / 2) + bottom * self.t_f_bot / 2) / (top + bottom) - self.z_c

    @property
    def z_j(self) -> float:
        if (self.b, self.t_f) == (self.b_bot, self.t_f_bot):
            return 0.0
        levels = [z - self.z_c for z in (0, self.t_f_bot, self.h - self.t_f, self.h)]
        wagner = sum(  # the integral of z (y² + z²) over the three plates
            b**3 * (high**2 - low**2) / 24 + b * (high**4 - low**4) / 4
            for b, low, high in zip((self.b_bot, self.t_w, self.b), levels, levels[1:], strict=False)
        )
        return self.z_s - wagner / (2 * self.I_y)


@dataclass(frozen=True)
class OneFlange(Section):
    """A tee, an angle or a pair of them. The shear centre is where the centre lines of the plates meet."""

    flange_on_top: bool = field(default=True, kw_only=True)

    @property
    def _flange(self) -> float:
        raise NotImplementedError

    def _placed(self, rings: list[Ring]) -> list[Ring]:
        """From an outline with its flange at the top."""
        return rings if self.flange_on_top else [_upside_down(ring, self.h) for ring in rings]

    @property
    def z_s(self) -> float:
        return (self.h - self._flange / 2 if self.flange_on_top else self._flange / 2) - self.z_c

    @cached_property
    def z_j(self) -> float:
        return self.z_s - outline.wagner(outline.measured_from(self.rings, (0, self.z_c))) / (2 * self.I_y)


def _upside_down(ring: Ring, h: float) -> Ring:
    return [(y, h - z) for y, z in reversed(ring)]


@dataclass(frozen=True)
class Tee(OneFlange):
    t_w: float
    t_f: float
    r: float

    @cached_property
    def rings(self) -> list[Ring]:
        toe, web, under = self.b / 2, self.t_w / 2, self.h - self.t_f
        return self._placed([_mirrored([(web, 0, 0), (web, under, self.r), (toe, under, 0), (toe, self.h, 0)])])

    @property
    def _flange(self) -> float:
        return self.t_f

    @property
    def I_t(self) -> float:
        plates = (self.b * self.t_f**3 + (self.h - self.t_f) * self.t_w**3) / 3
        return plates - 0.21 * self.t_f**4 - 0.105 * self.t_w**4 + _tee_junction(self.t_w, self.t_f, self.r)

    @property
    def I_w(self) -> float:
        return (self.b * self.t_f) ** 3 / 144 + ((self.h - self.t_f / 2) * self.t_w) ** 3 / 36


@dataclass(frozen=True)
class Channel(Section):
    """A tapered flange is `t_f` thick at `t_f_at` from the back of the web."""

    t_w: float
    t_f: float
    r: float
    r_2: float = 0.0
    flange_slope: float = 0.0
    t_f_at: float = 0.0

    def _flange(self, y: float) -> float:
        return self.t_f + self.flange_slope * (self.t_f_at - y)

    @cached_property
    def rings(self) -> list[Ring]:
        lower = [
            (0.0, 0.0, 0.0),
            (self.b, 0, 0),
            (self.b, self._flange(self.b), self.r_2),
            (self.t_w, self._flange(self.t_w), self.r),
        ]
        return [rounded(lower + [(y, self.h - z, radius) for y, z, radius in reversed(lower)])]

    @property
    def I_t(self) -> float:
        t_f = self._flange(self.b / 2)  # a tapered flange at its mean thickness
        plates = (2 * self.b * t_f**3 + (self.h - 2 * t_f) * self.t_w**3) / 3
        return plates + 2 * _corner_junction(self.t_w, t_f, self.r) - 0.42 * t_f**4

    @property
    def I_w(self) -> float:
        if self.family != "PFC":
            return self._thin_walled[1]
        # The formula of the UK tables. It takes a flange as parallel, so it would flatter a tapered one.
        h_s, offset = self.h - self.t_f, self.y_c - self.t_w / 2
        return h_s**2 / 4 * (self.I_z - self.A * offset**2 * (h_s**2 * self.A / (4 * self.I_y) - 1))

    @property
    def y_s(self) -> float:
        return self.t_w / 2 - self._thin_walled[0] - self.y_c

    @cached_property
    def _thin_walled(self) -> tuple[float, float]:
        """From the middle of the web to the shear centre, and I_w.

        Along the walls' centre lines, with no fillets. ω is about the middle of the web, where it is zero.
        """
        reach, z_0 = self.b - self.t_w / 2, (self.h - self._flange(self.t_w / 2)) / 2
        I_ww, I_wz, I_y = 0.0, 0.0, self.t_w * (2 * z_0) ** 3 / 12
        for y, weight in ((0, 1), (reach / 2, 4), (reach, 1)):  # Simpson's rule is exact for these cubics
            t = self._flange(self.t_w / 2 + y)
            omega, z, dA = z_0 * y, (self.h - t) / 2, 2 * t * reach * weight / 6
            I_ww, I_wz, I_y = I_ww + omega**2 * dA, I_wz + omega * z * dA, I_y + z**2 * dA
        return I_wz / I_y, I_ww - I_wz**2 / I_y  # which moves the pole to the shear centre


@dataclass(frozen=True)
class Angle(OneFlange):
    """The long leg `h` stands upright. y and z are parallel to the legs; u and v are the principal axes."""

    t: float
    r: float
    r_2: float
    flange_on_top: bool = field(default=False, kw_only=True)

    @cached_property
    def rings(self) -> list[Ring]:
        h, b, t, toe = self.h, self.b, self.t, self.r_2
        ring = rounded([(0, 0, 0), (b, 0, 0), (b, t, toe), (t, t, self.r), (t, h, toe), (0, h, 0)])
        return [_upside_down(ring, h) if self.flange_on_top else ring]

    @property
    def _flange(self) -> float:
        return self.t

    @property
    def _I_yz(self) -> float:
        return self._integrals.yz - self.A * self.y_c * self.z_c

    @property
    def alpha(self) -> float:
        """From y-y to u-u, anticlockwise."""
        return math.atan2(-2 * self._I_yz, self.I_y - self.I_z) / 2

    @cached_property
    def _principal(self) -> list[Ring]:
        return outline.measured_from(self.rings, (self.y_c, self.z_c), self.alpha)

    @property
    def W_el_u(self) -> float:
        return self.I_u / max(abs(v) for _, v in self._principal[0])

    @property
    def W_el_v(self) -> float:
        return self.I_v / max(abs(u) for u, _ in self._principal[0])

    @property
    def y_s(self) -> float:
        return self.t / 2 - self.y_c

    @property
    def u_s(self) -> float:
        return self.y_s * math.cos(self.alpha) + self.z_s * math.sin(self.alpha)

    @property
    def v_s(self) -> float:
        return round(self.z_s * math.cos(self.alpha) - self.y_s * math.sin(self.alpha), 6) + 0.0

    @cached_property
    def z_j(self) -> float:
        """For bending about u-u."""
        return round(self.v_s - outline.wagner(self._principal) / (2 * self.I_u), 6) + 0.0

    @property
    def I_u(self) -> float:
        return (self.I_y + self.I_z) / 2 + math.hypot((self.I_y - self.I_z) / 2, self._I_yz)

    @property
    def I_v(self) -> float:
        return self.I_y + self.I_z - self.I_u

    @property
    def I_t(self) -> float:
        legs = (self.h + self.b - self.t) * self.t**3 / 3
        return legs + _corner_junction(self.t, self.t, self.r) - 0.315 * self.t**4

    @property
    def I_w(self) -> float:
        return self.t**3 * ((self.h - self.t / 2) ** 3 + (self.b - self.t / 2) ** 3) / 36


@dataclass(frozen=True)
class AnglePair(OneFlange):
    """Back to back, with the upright legs together. `b` is the whole width."""

    one: Angle
    gap: float

    @property
    def t(self) -> float:
        return self.one.t

    @property
    def _flange(self) -> float:
        return self.t

    @cached_property
    def rings(self) -> list[Ring]:
        right = [(y + self.gap / 2, z) for y, z in _upside_down(self.one.rings[0], self.h)]
        return self._placed([right, [(-y, z) for y, z in reversed(right)]])

    @cached_property
    def W_pl_z(self) -> float:
        return self.A * (self.one.y_c + self.gap / 2)

    @property
    def I_t(self) -> float:
        return 2 * self.one.I_t

    @property
    def I_w(self) -> float:
        return 2 * self.one.I_w


@dataclass(frozen=True)
class Cruciform(Section):
    """Plates of one thickness, with no flanges. The welds are ignored, and so is warping (SCI AD 475)."""

    t: float

    @cached_property
    def rings(self) -> list[Ring]:
        arm, toe, low, high = self.t / 2, self.b / 2, (self.h - self.t) / 2, (self.h + self.t) / 2
        corners = [(arm, 0.0), (arm, low), (toe, low), (toe, high), (arm, high), (arm, self.h)]
        return [_mirrored([(y, z, 0) for y, z in corners])]

    @property
    def I_t(self) -> float:
        return (self.h + self.b - self.t) * self.t**3 / 3


def _rectangle(b: float, low: float, high: float, radius: float, sides: int = 8) -> Ring:
    corners = [(b / 2, low), (b / 2, high), (-b / 2, high), (-b / 2, low)]
    return rounded([(y, z, radius) for y, z in corners], sides)


@dataclass(frozen=True)
class RectangularHollow(Section):
    t: float
    r_o: float
    r_i: float

    @cached_property
    def rings(self) -> list[Ring]:
        hole = _rectangle(self.b - 2 * self.t, self.t, self.h - self.t, self.r_i)
        return [_rectangle(self.b, 0, self.h, self.r_o), hole[::-1]]

    @property
    def I_t(self) -> float:
        """EN 10210-2 Annex A."""
        radius = (self.r_o + self.r_i) / 2
        perimeter = 2 * (self.b + self.h - 2 * self.t) - 2 * radius * (4 - math.pi)
        enclosed = (self.b - self.t) * (self.h - self.t) - radius**2 * (4 - math.pi)
        return self.t**3 * perimeter / 3 + 4 * enclosed**2 * self.t / perimeter


@dataclass(frozen=True)
class CircularHollow(Section):
    t: float

    @property
    def d(self) -> float:
        return self.h

    @cached_property
    def rings(self) -> list[Ring]:
        bore = self.d - 2 * self.t
        hole = _rectangle(bore, self.t, self.d - self.t, bore / 2, sides=64)
        return [_rectangle(self.d, 0, self.d, self.d / 2, sides=64), hole[::-1]]

    @property
    def I_t(self) -> float:
        return 2 * self.I_y


@dataclass(frozen=True)
class Box(Section):
    """Welded, with its two webs flush with the edges of the flanges."""

    t_w: float
    t_f: float

    @cached_property
    def rings(self) -> list[Ring]:
        hole = _rectangle(self.b - 2 * self.t_w, self.t_f, self.h - self.t_f, 0)
        return [_rectangle(self.b, 0, self.h, 0), hole[::-1]]

    @property
    def I_t(self) -> float:
        """Bredt's formula."""
        b_m, h_m = self.b - self.t_w, self.h - self.t_f
        return 2 * (b_m * h_m) ** 2 / (b_m / self.t_f + h_m / self.t_w)
