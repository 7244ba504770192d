"""What a name in a formula stands for: a step's key or symbol, or a figure of a chosen part."""

from collections import defaultdict
from difflib import get_close_matches
from functools import partial

from calculations.engine.formulas.choices import PartChoice
from calculations.engine.formulas.quantities import Quantity
from calculations.engine.notation.text import Text, in_sentence, translator

from .faults import Flaw
from .formulas.parsing import NAME, RESERVED, Lookup

_ = translator(__file__)

_LOOK_ALIKES = str.maketrans("АВСЕНКМОРТХасеорху", "ABCEHKMOPTXaceopxy")


class Names:
    def __init__(self, later: dict[str, str]) -> None:
        """``later`` holds the title of every step, by its key and by its symbol."""
        self.later = later
        self.by_key: dict[str, Quantity] = {}
        self._by_symbol: dict[str, list[str]] = defaultdict(list)
        self._columns: dict[str, tuple[PartChoice, str, str]] = {}  # the part, its column, a symbol

    def add(self, quantity: Quantity) -> None:
        self.by_key[quantity.key] = quantity
        self._by_symbol[quantity.symbol].append(quantity.key)

    def add_part(self, part: PartChoice, symbols: dict[str, str]) -> None:
        self.by_key[part.key] = part
        for column, symbol in symbols.items():
            self._columns[key := f"{part.key}.{column}"] = part, column, symbol
            self._by_symbol[symbol].append(key)
            self._by_symbol[f"{part.key}.{symbol}"].append(key)

    def usable(self) -> list[tuple[str, str]]:
        """The shortest way to write each, with its title and unit."""
        symbols = {key: q.symbol for key, q in self.by_key.items() if q.symbol}
        symbols |= {key: symbol for key, (_part, _column, symbol) in self._columns.items()}
        return [(self._spelt(key, symbol), self._title(key)) for key, symbol in symbols.items()]

    def _title(self, key: str) -> str:
        if key in self.by_key:
            title, unit = str(self.by_key[key].title), self.by_key[key].unit
        else:
            part, name, _symbol = self._columns[key]
            assert part.catalogue
            column = part.catalogue.column(name)
            title, unit = f"{part.title}: {in_sentence(column.title)}", column.unit
        return f"{title}, {unit}" if str(unit) else title

    def _spelt(self, key: str, symbol: str) -> str:
        alone = len(self._by_symbol[symbol]) == 1 and symbol not in {*self.by_key, *RESERVED}
        return symbol if alone and NAME.fullmatch(symbol) else key

    def lookup(self, own: str = "") -> Lookup:
        """For the formula of the step with this key."""
        return partial(self._find, own)

    def _find(self, own: str, name: str) -> Quantity:
        keys = [name] if name in self.by_key or name in self._columns else self._by_symbol.get(name)
        if keys and len(keys) > 1:
            message = _("Several things have the symbol “{name}”. Change one, or write: {keys}.")
            raise Flaw(
                message.format(
                    name=name, keys="; ".join(f"{key} ({self._title(key)})" for key in keys)
                )
            )
        if keys and keys[0] in self._columns:
            return self._figure(*self._columns[keys[0]])
        if keys and not isinstance(found := self.by_key[keys[0]], PartChoice):
            return found
        part = self.by_key.get(name.partition(".")[0])
        if isinstance(part, PartChoice):
            figures = ", ".join(key for key, each in self._columns.items() if each[0] is part)
            message = _("Name a figure of the part “{title}”: {figures}.")
            raise Flaw(message.format(title=part.title, figures=figures))
        if part and "." in name and not part.symbol:
            return part  # a part whose own fault has been told
        raise Flaw(self._unknown(own, name))

    def _figure(self, part: PartChoice, column: str, symbol: str) -> Quantity:
        """Made when it is first named, so that a report lists only the figures that are used."""
        assert part.catalogue
        made = (figure for figure in part.properties if figure.column == column)
        title = part.catalogue.column(column).title
        assert isinstance(title, Text)
        return next(made, None) or part.figure(column, symbol, title)

    def _unknown(self, own: str, name: str) -> Text:
        if title := self.later.get(name) or self.later.get(name.partition(".")[0]):
            if title == self.later.get(own):
                return _("A formula cannot use its own result.")
            message = _("“{name}” is found later, at the step “{title}”. Move that step up.")
            return message.format(name=name, title=title)
        known = {each.translate(_LOOK_ALIKES): each for each, _title in self.usable()}
        known |= {key: key for key in self.by_key}
        if twin := known.get(name.translate(_LOOK_ALIKES)):
            message = _("“{name}” is typed in another alphabet than the symbol “{twin}”.")
            return message.format(name=name, twin=twin)
        cased = [each for each in known.values() if each.casefold() == name.casefold()]
        if near := cased or get_close_matches(name, known.values(), 1):
            return _("Nothing is called “{name}”. Is it “{near}”?").format(name=name, near=near[0])
        message = _("Nothing is called “{name}”. Add it above, as a given or a constant.")
        return message.format(name=name)
