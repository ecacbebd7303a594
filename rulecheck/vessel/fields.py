"""Declares the fields of the vessel's models, each with the kind of value that it holds."""

from __future__ import annotations

from typing import Any

from pydantic import Field

from rulecheck.vessel.leaves import (
    Choice,
    Day,
    Extent,
    Flag,
    Leaf,
    Measure,
    Names,
    Position,
    ProfileName,
    SteelGrade,
    SteelName,
    Stretch,
    YieldStrength,
)
from rulecheck.vessel.yard_words import steels


def leaf(spec: Leaf, description: str) -> Any:
    field: Any = Field(description=description) if spec.required else Field(None, description=description)
    field.metadata.append(spec)
    return field


def measure(unit: str, least: float, most: float, description: str, **options: Any) -> Any:
    return leaf(Measure(unit=unit, least=least, most=most, **options), description)


def count(least: int, most: int, description: str) -> Any:
    return measure("-", least, most, description, whole=True)


def extent(least: float, most: float, description: str, *, required: bool = False) -> Any:
    return leaf(Extent(unit="m", least=least, most=most, required=required), description)


def position(least: float, most: float, description: str, *, required: bool = False) -> Any:
    return leaf(Position(unit="m", least=least, most=most, required=required), description)


def stretch(description: str, *, required: bool = False) -> Any:
    return leaf(Stretch(unit="m", least=-50, most=550, required=required), description)


def choice(options: str, description: str) -> Any:
    return leaf(Choice(choices=tuple(options.split(", "))), description)


def flag(description: str) -> Any:
    return leaf(Flag(), description)


def day(description: str) -> Any:
    return leaf(Day(unit="date"), description)


def text(description: str, *, required: bool = False) -> Any:
    return leaf(Leaf(required=required), description)


def block(description: str) -> Any:
    """An optional group of keys, or list of such groups."""
    return Field(None, description=description)


def thickness(description: str) -> Any:
    return measure("mm", 1, 300, description)


def yield_strength(description: str) -> Any:
    return leaf(YieldStrength(unit="MPa", least=100, most=1400), description)


def steel(description: str) -> Any:
    return leaf(SteelName(choices=tuple(steels())), description)


def steel_grade(description: str) -> Any:
    return leaf(SteelGrade(choices=tuple(dict.fromkeys(own.grade for own in steels().values()))), description)


def modulus(description: str) -> Any:
    return measure("cm3", 0.1, 1e6, description)


def section_area(description: str) -> Any:
    return measure("cm2", 0.1, 1e5, description)


def diameter(description: str) -> Any:
    return measure("mm", 10, 3000, description)


def profile(description: str) -> Any:
    return leaf(ProfileName(), description)


def names(description: str) -> Any:
    return leaf(Names(), description)
