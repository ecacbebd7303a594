"""How a vessel names a table or a hull that lies in a file of its own, and what it may say outright about that file."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any, ClassVar

from rulecheck.files.model import Model, keys_of, nested, respelled
from rulecheck.files.units import parse_quantity, recognise
from rulecheck.vessel import fields as f
from rulecheck.vessel.leaves import Choice, Leaf, Measure

_SEPARATOR = "; "
_AXES = "x, y, z, -x, -y, -z"


@dataclass(frozen=True, kw_only=True)
class Unit(Leaf):
    like: str

    def parse(self, text: str) -> str:
        return recognise(text, self.like)


class Axis(Choice):
    def parse(self, text: str) -> str:
        # To a choice, a hyphen is only spelling.
        return "-" * text.strip().startswith(("-", "−")) + super().parse(text.strip().lstrip("+-−"))


class Scale(Leaf):
    def parse(self, text: str) -> float:
        *model, ship = (parse_quantity(part, "-") for part in text.replace("/", ":", 1).split(":", 1))
        if min([*model, ship]) <= 0 or not 1e-4 <= (scale := ship / model[0] if model else ship) <= 1e5:
            raise ValueError("a scale is how many times larger the ship is than the model, such as 25 or 1:25")
        return scale


@dataclass(frozen=True, kw_only=True)
class Several(Leaf):
    """One value, or a list with one for each trim."""

    each: Leaf

    def read(self, raw: Any) -> tuple[Any, ...] | None:
        items = raw if isinstance(raw, list) else [raw]
        return tuple(self.each.read(item) for item in items if item not in (None, "")) or None

    def json_schema(self) -> dict[str, Any]:
        return {"type": ["string", "number", "array"], "items": self.each.json_schema()}


def _heading(what: str) -> Any:
    return f.text(f"The heading or letter of the column of {what}")


class Columns(Model):
    draught: str | None = _heading("draughts")
    displacement: str | None = _heading("displacements")
    trim: str | None = _heading("trims")
    km: str | None = _heading("KM")
    kb: str | None = _heading("KB")
    bm: str | None = _heading("BM")
    waterline_length: str | None = _heading("waterline lengths")
    flooding_angle: str | None = _heading("flooding angles")
    deck_edge_angle: str | None = _heading("deck-edge angles")
    heel: str | None = _heading("heels")
    kn: str | None = _heading("KN")
    x: str | None = _heading("stations")
    y: str | None = _heading("breadths")
    z: str | None = _heading("heights")


class Point(Model):
    shorthand_types = ("array",)

    x: float | None = f.measure("-", -1e7, 1e7, "In the file's own unit")
    y: float | None = f.measure("-", -1e7, 1e7, "In the file's own unit")
    z: float | None = f.measure("-", -1e7, 1e7, "In the file's own unit")

    @classmethod
    def from_shorthand(cls, value: Any) -> Any:
        if not isinstance(value, list) or len(value) != 3:
            raise ValueError("a point is [x, y, z], or some of them, as {z: -6.15}")
        return dict(zip("xyz", value, strict=True))


class Source(Model):
    shorthand_types = ("string",)

    file: tuple[str, ...] | None = f.leaf(Several(each=Leaf()), "Relative to the vessel's file")
    sheet: tuple[str, ...] | None = f.leaf(Several(each=Leaf()), "Of a workbook")
    trim: tuple[float, ...] | None = f.leaf(
        Several(each=Measure(unit="m", least=-20, most=20)), "Of each file or sheet"
    )
    columns: Columns | None = f.block("Which column is which")
    trim_positive: str | None = f.choice("by the head, by the stern", "The sign of those trims, and of the file's own")
    assumed_kg: float | None = f.measure("m", 0, 120, "For which the cross curves give GZ; 0 for KN")
    datum: float | None = f.measure("m", -5, 5, "Height above the baseline of the point from which KM and KN are taken")
    unit: str | None = f.leaf(Unit(like="m"), "Of lengths that state none")
    mass_unit: str | None = f.leaf(Unit(like="t"), "Of displacements that state none")
    scale: float | None = f.leaf(Scale(), "How many times larger the ship is than the model")
    origin: Point | None = f.block("Where the A.P., the centreline and the baseline meet, in the file's coordinates")
    up: str | None = f.leaf(Axis(choices=tuple(_AXES.split(", "))), "The file's axis that points up")
    forward: str | None = f.leaf(Axis(choices=tuple(_AXES.split(", "))), "The file's axis that points forward")
    half: bool | None = f.flag("The file holds one side of the hull only")
    breadths: str | None = f.choice("half, full", "What the offsets give")
    station_spacing: float | None = f.measure("m", 0.01, 100, "Between stations that are numbered")
    waterline_spacing: float | None = f.measure("m", 0.01, 20, "Between waterlines that are numbered")

    @classmethod
    def from_shorthand(cls, value: Any) -> Any:
        return {"file": value}


def saying(key: str, setting: str) -> str:
    """How a message shows the mend."""
    return f"`{key}: {{file: ..., {setting}}}`"


def with_lists(raw: Any) -> Any:
    """A workbook has one cell for a list. Only beside several trims does a semicolon part names."""
    data = respelled(Source, raw)
    if not (isinstance(data.get("trim"), str) and ";" in data["trim"]):
        return raw
    lists = {key: data[key] for key in ("file", "sheet", "trim") if isinstance(data.get(key), str)}
    return {**data, **{key: [part.strip() for part in text.split(";")] for key, text in lists.items()}}


def plain_source(raw: Any, moved: Callable[[str], str]) -> Any:
    """A sound source that names files, with each name as `moved` gives it, and its keys as the format spells them."""
    if not isinstance(raw, dict):
        return moved(str(raw))
    data = _plain(Source, with_lists(raw))
    names = data["file"]
    return data | {"file": [moved(name) for name in names] if isinstance(names, list) else moved(names)}


def _plain(model: type[Model], raw: Any) -> dict[str, Any]:
    data, result = respelled(model, raw), {}
    for key in (key for key in keys_of(model) if data.get(key) not in (None, "")):
        inner, value = nested(model.model_fields[key].annotation)[0], data[key]
        result[key] = _plain(inner, value) if inner else list(value) if isinstance(value, list) else value
    return result


def source_rows(plain: dict[str, Any]) -> Iterator[tuple[str, Any]]:
    """What `plain_source` gave, as a workbook's rows: a dotted key, such as columns.km, and one cell."""
    for key, value in plain.items():
        if isinstance(value, dict):
            yield from ((f"{key}.{inner}", cell) for inner, cell in value.items())
        else:
            yield key, _SEPARATOR.join(map(str, value)) if isinstance(value, list) else value


class TableSource(Leaf):
    """A file's name, a `Source`, or rows written in place. It is read once the vessel's folder is known."""

    kind: ClassVar[str] = "table"

    def read(self, raw: Any) -> Any:
        return raw

    def json_schema(self) -> dict[str, Any]:
        return _schema(Source) | {"type": ["string", "array", "object"]}


def _schema(model: type[Model]) -> dict[str, Any]:
    properties = {}
    for name, field in model.model_fields.items():
        inner = nested(field.annotation)[0]
        own = _schema(inner) if inner else field.metadata[-1].json_schema()
        properties[name] = own | {"description": field.description}
    return {"type": ["object", *model.shorthand_types], "properties": properties, "additionalProperties": False}
