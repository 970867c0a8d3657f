"""The units that a template defines for itself, under `units`."""

import re
from typing import Any

from generator.templates.source import Source
from grader.senses import take_senses
from grader.spellings import meanings
from grader.units import FURTHER_SYMBOLS, UnitError, describe_dimension, parse_unit

MAX_UNITS = 12
_SYMBOL = re.compile(r"[^\W\d_]{1,16}")


def spell_out_units(source: Source) -> None:
    """Adds its definition to each `unit` and `us` that uses one of them, so that it can be read with no context."""
    defined = source.data.get("units")
    if not isinstance(defined, dict) or not defined:
        return
    if len(defined) > MAX_UNITS:
        raise source.error(("units",), f"a template may define at most {MAX_UNITS} units")
    for symbol, size in defined.items():
        with source.at("units", symbol):
            if not _SYMBOL.fullmatch(symbol):
                raise UnitError("a unit's symbol is a word of up to 16 letters")
            if symbol in FURTHER_SYMBOLS or meanings(symbol) or take_senses(symbol)[1]:
                raise UnitError(f"{symbol} already has a meaning in students' answers; {_cure(symbol)}")
            parse_unit(f"{symbol} where {symbol} = {size}")
    source.data = _spelt_out(source.data, defined)


def _cure(symbol: str) -> str:
    try:
        kind = describe_dimension(parse_unit(symbol).dimension)
    except UnitError:
        return "choose another symbol"
    return f"it is {kind}, and needs no defining. Take it out of units, or else choose another symbol"


def _spelt_out(data: Any, defined: dict[str, Any], key: str = "") -> Any:
    if isinstance(data, dict):
        return {name: _spelt_out(value, defined, name) for name, value in data.items()}
    if isinstance(data, list):
        return [_spelt_out(item, defined) for item in data]
    if key in ("unit", "us") and isinstance(data, str) and " where " not in data:
        used = [symbol for symbol in dict.fromkeys(_SYMBOL.findall(data)) if symbol in defined]
        return data + "".join(f" where {symbol} = {defined[symbol]}" for symbol in used)
    return data
