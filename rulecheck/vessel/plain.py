"""A vessel as plain data, to be written again: keys spelt as the format has them, values in the units they came in."""

from __future__ import annotations

import os
import re
import textwrap
from itertools import zip_longest
from pathlib import Path
from typing import Any

import yaml

from rulecheck.files.document import Map, entry
from rulecheck.files.errors import printable
from rulecheck.files.model import Model, keys_of, nested, respelled
from rulecheck.vessel.keys import leaf_of, vessel_keys
from rulecheck.vessel.leaves import NamedGrade, NamedStrength
from rulecheck.vessel.model import Vessel, origin_of
from rulecheck.vessel.sources import plain_source


def plain_vessel(vessel: Vessel, folder: Path, as_read: Vessel | None = None) -> dict[str, Any]:
    """For a file in `folder`, from which the paths of its tables must then lead. Give `as_read` if it has changed."""
    origin = origin_of(vessel)
    data = _plain(vessel, as_read or vessel, origin.document.data)
    for key in (key for key in vessel_keys().values() if key.kind == "table"):
        above, _, name = key.path.rpartition(".")
        if name in (group := entry(data, *above.split(".")) or {}):
            group[name] = _table(group[name], origin.files[0].parent, folder)
    return data


def _plain(model: Model, read: Model | None, raw: Any) -> dict[str, Any]:
    """`read` is what `raw` gave. A value that has changed since is written as it now is."""
    raw, result = respelled(type(model), raw) if read else {}, {}
    for name in keys_of(type(model)).values():
        value, before, own = getattr(model, name), getattr(read, name, None), raw.get(name)
        if value is None or (own is None and value == before):
            continue
        if leaf := leaf_of(type(model), name):
            result[name] = _leaf(leaf.kind, value, own if value == before else None)
        elif (holder := nested(type(model).model_fields[name].annotation)[1]) is list:
            result[name] = [_plain(*each) for each in zip_longest(value, before or (), own or ())]
        elif holder is dict:
            result[name] = {label: _plain(item, before and before[label], own[label]) for label, item in value.items()}
        else:
            result[name] = _plain(value, before, own)
    return result


def _leaf(kind: str, value: Any, raw: Any) -> Any:
    if kind == "extent":
        return [_number(end) for end in raw or value]
    if kind in ("number", "table"):
        return _number(value if raw is None else raw)
    if isinstance(value, NamedGrade):
        return value.steel
    return list(value) if kind == "names" else str(raw or value) if kind == "profile" else value


def _number(raw: Any) -> Any:
    """A bare number as a number. One with its unit stays text, and so loses nothing to a conversion."""
    if isinstance(raw, str) and re.fullmatch(r"-?[0-9]{1,15}(\.[0-9]{1,25})?([eE][+-]?[0-9]{1,2})?", raw):
        return int(raw) if raw.lstrip("-").isdigit() else float(raw)
    if isinstance(raw, NamedStrength):
        return raw.steel
    return int(raw) if isinstance(raw, float) and raw.is_integer() else raw


def _table(source: Any, old_folder: Path, new_folder: Path) -> Any:
    def moved(name: str) -> str:
        if old_folder == new_folder:
            return name
        path = old_folder / name.replace("\\", "/")
        try:
            return (
                name
                if Path(name).is_absolute()
                else Path(os.path.relpath(path.resolve(), new_folder.resolve())).as_posix()
            )
        except ValueError:  # on another drive
            return str(path.resolve())

    if not isinstance(source, list):
        return plain_source(source, moved)
    if isinstance(source[0], Map):
        header = list(dict.fromkeys(key for row in source for key in row))
        source = [header, *([row.get(key) for key in header] for row in source)]
    return [[_number(cell) for cell in row] for row in source]


def _with_shorthands(data: Any) -> Any:
    if isinstance(data, list):
        return [_with_shorthands(item) for item in data]
    if not isinstance(data, dict):
        return data
    result = {key: _with_shorthands(value) for key, value in data.items()}
    if isinstance(own := result.get("intermediate"), dict) and list(own) in (["fitted"], ["profile"]):
        result["intermediate"] = next(iter(own.values()))
    return result


def vessel_yaml(data: dict[str, Any], remark: str) -> str:
    body = ""
    for key, value in _with_shorthands(data).items():
        # Each assumed key has a line of its own, to be deleted once it is confirmed.
        flow = None if isinstance(value, (dict, list)) and key != "assumed" else False
        body += yaml.safe_dump({key: value}, sort_keys=False, allow_unicode=True, default_flow_style=flow, width=120)
    return "".join(f"# {line}\n" for line in textwrap.wrap(printable(remark), 118)) + body
