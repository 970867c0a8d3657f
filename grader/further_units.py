"""What a typed word can mean in a part whose unit is from outside mechanics, or is the template's own."""

from grader.spellings import Meaning
from grader.units import FURTHER_SYMBOLS, FurtherUnit, Unit

_MENDED = 2.0


def further_meanings(word: str, further: tuple[FurtherUnit, ...]) -> list[Meaning]:
    """What a word can mean among the units of other subjects.

    Empty unless the part's unit is made from some `further` units, so that no mechanics answer is affected.
    """
    if not further:
        return []
    known = {symbol: Unit(symbol, symbol, factor, kind) for symbol, factor, kind in further} | FURTHER_SYMBOLS
    if word in known:
        return [Meaning(0.0, (known[word],))]
    # The letter case is mended only where it leaves no doubt: mv may be mV or MV.
    alike = {unit for symbol, unit in known.items() if symbol.lower() == word.lower()}
    return [Meaning(_MENDED, (alike.pop(),))] if len(alike) == 1 else []
