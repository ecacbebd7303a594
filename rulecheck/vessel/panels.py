"""Stretches of the side shell, with the members that stiffen them."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, Self, cast

from pydantic import model_validator

from rulecheck.files.document import Map
from rulecheck.files.model import Model
from rulecheck.files.scalars import parse_flag
from rulecheck.vessel import fields as f
from rulecheck.vessel.profiles import Profile


class Section(Model):
    profile: Profile | None = f.profile("FB 200x12, HP 320x13, L 250x90x10x15 or T 350x14 + 120x16")
    modulus: float | None = f.modulus("Elastic modulus with attached plating, in place of the profile's")
    shear_area: float | None = f.section_area("Shear area, in place of the profile's")
    area: float | None = f.section_area("Area without plating, in place of the profile's")
    flange_area: float | None = f.measure("cm2", 0, 1e4, "Flange area, in place of the profile's")
    web_height: float | None = f.measure("mm", 10, 1e4, "Web height, in place of the profile's")
    web_thickness: float | None = f.thickness("Web thickness, in place of the profile's")


@lru_cache(maxsize=128)
def _read_from(_kind: object, _words: str) -> list[Any]:
    return []


class Member(Section):
    steel_grade: str | None = f.steel_grade("Where it differs from the plating's")
    required_modulus: float | None = f.modulus("Plastic, by the rule book's full method, for `ice_design.ice_class`")
    welded: bool | None = f.flag("An angle is welded from plates; by default one up to 600 mm high is rolled")
    steel: str | None = f.steel("Such as AH36, where it differs from the panel's")
    yield_strength: float | None = f.yield_strength("Where it differs from the panel's")

    @model_validator(mode="wrap")
    @classmethod
    def _read_once(cls, data: Any, read: Callable[[Any], Self]) -> Self:
        """Many panels give their members in the same words."""
        if not isinstance(data, Map):
            return read(data)
        if not (kept := _read_from(cls, repr(data))):
            kept.append(read(data))
        return cast(Self, kept[0])


class Intermediate(Section):
    shorthand_types = ("boolean", "string")

    fitted: bool | None = f.flag("They are fitted; in YAML, `intermediate: true` or a profile says so too")

    @classmethod
    def from_shorthand(cls, value: Any) -> Any:
        try:
            return {"fitted": parse_flag(str(value))}
        except ValueError:
            return {"profile": value}

    def model_post_init(self, _context: Any) -> None:
        # To describe them is to say that they are fitted.
        if self.fitted is None and any(value is not None for value in self.__dict__.values()):
            self.__dict__["fitted"] = True


class Frames(Member):
    spacing: float | None = f.measure("m", 0.1, 3, "Between main frames")
    intermediate: Intermediate | None = f.block("Intermediate frames, which halve the actual spacing")
    span: float | None = f.measure("m", 0.1, 40, "Transverse: inner bottom or deck to deck. Longitudinal: between webs")
    span_in_belt: float | None = f.measure("m", 0.1, 40, "The part within the strengthened region; by default all")
    free_ends: float | None = f.count(0, 2, "Ends of an intermediate frame on an intercostal, short of deck or bottom")
    ends: str | None = f.choice("fixed, fixed_pinned, continuous, pinned", "How the ends are held")
    brackets: bool | None = f.flag("Brackets are fitted at the ends")
    boundary_factor: float | None = f.measure("-", 4, 24, "Approved m in M = q l2 / m, where not continuous")
    web_angle: float | None = f.measure("deg", 10, 90, "The smaller angle between web and shell")
    tripping_spacing: float | None = f.measure("m", 0.1, 40, "The greatest distance between tripping supports")
    height_above_waterline: float | None = f.measure("m", -10, 30, "Top of the intermediates above the load line")
    depth_below_waterline: float | None = f.measure("m", -10, 30, "Foot of the intermediates below the lower waterline")


class DeepMember(Member):
    stiffener_spacing: float | None = f.measure(
        "m", 0.05, 20, "For a stiffened web: between the members that stiffen it across, not between frames"
    )
    required_shear_area: float | None = f.section_area("By the rule book's full method, for `ice_design.ice_class`")


class Stringers(DeepMember):
    count: float | None = f.count(0, 50, "Within the frames' span")
    spacing: float | None = f.measure("m", 0.1, 40, "The greatest gap, between stringers or to a deck")
    supporting: bool | None = f.flag("They support the frames; by default, only where there are web frames")
    span: float | None = f.measure("m", 0.1, 60, "By default the web frames' spacing")
    distance_to_belt: float | None = f.measure("m", 0, 20, "For a stringer outside the belt, its distance from it")
    intercostals: bool | None = f.flag("Intercostal members are fitted between the stringers")
    boundary_factor: float | None = f.measure("-", 4, 24, "Approved m in M = q l2 / m, unless continuous and bracketed")
    bracketed: bool | None = f.flag("The frames are bracketed to them")
    continuous_flange: bool | None = f.flag("Their flange runs unbroken past the frames")


class WebFrames(DeepMember):
    spacing: float | None = f.measure("m", 0.2, 40, "Between web frames")
    span: float | None = f.measure("m", 0.1, 40, "By default the frames' span")
    shear_force: float | None = f.measure("MN", 0.001, 500, "The greatest shear force under the rule's ice load")
    stiffeners: str | None = f.choice("normal, parallel, none", "How the stiffeners of the web lie to the shell")


class Place(Model):
    name: str = f.text("A name of its own", required=True)
    x: tuple[float, float] = f.stretch("Aft and fore ends, from the A.P. or by frame", required=True)
    z: tuple[float, float] = f.extent(-5, 80, "Lower and upper edges, above the baseline", required=True)


class Plating(Model):
    """What a strake may have of its own."""

    thickness: float | None = f.thickness("Shell plating")
    steel: str | None = f.steel("Such as AH36: the grade and the yield strength in one")
    yield_strength: float | None = f.yield_strength("Of the plating, and of its members unless they give their own")
    steel_grade: str | None = f.steel_grade("Of the plating")
    material_class: str | None = f.choice(
        "I, II, III", "Where it is higher than the panel's place shows, as for a bilge strake"
    )
    polar_area: str | None = f.choice(
        "B, BIi, BIl, BIb, Mi, Ml, Mb, Si, Sl, Sb", "Polar Class hull area; needed only for the bottom (BIb, Mb, Sb)"
    )
    abrasion_protection: bool | None = f.flag("An effective coating against ice abrasion")
    coating_class: str | None = f.choice("I, II", "Of an approved ice-resistant coating")
    corrosion_addition: float | None = f.measure("mm", 0, 20, "An approved addition, in place of the rule's own")


class _StrakePlace(Model):
    name: str = f.text("Such as G, which in the panel bow is checked as `bow G`", required=True)
    x: tuple[float, float] | None = f.stretch("Aft and fore butts; by default the panel's ends")
    z: tuple[float, float] | None = f.extent(-5, 80, "Lower and upper seams; by default the panel's edges")


class Strake(Plating, _StrakePlace):
    """What it leaves out is its panel's."""


class Framing(Model):
    space: str | None = f.choice("hold, tween_deck, fore_peak, aft_peak, engine_room", "What lies behind the panel")
    tween_deck: str | None = f.choice("upper, lower", "Which tween deck, for a panel in that space")
    contents: str | None = f.choice(
        "general_cargo, bulk_cargo, combined_cargo, cargo_tank, fuel, ballast, void",
        "What the space behind the panel holds, which sets its wear",
    )
    framing: str | None = f.choice("transverse, longitudinal", "Direction of the frames")
    framing_angle: float | None = f.measure("deg", 0, 90, "Between frames and waterline, for oblique framing")
    frames: Frames | None = f.block("Main frames or longitudinals")
    additional_frames: Profile | None = f.profile("Intercostals across the longitudinals, between webs")
    stringers: Stringers | None = f.block("Side stringers")
    web_frames: WebFrames | None = f.block("Web frames")


class Construction(Framing, Plating):
    """How a panel is built, wherever it lies."""


class Panel(Construction, Place):
    strakes: list[Strake] | None = f.block("In place of one thickness. They fill the panel, and share its framing")
