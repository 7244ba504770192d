"""A formula's text as the engine's own tree. Nothing in it is ever evaluated as code."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple

from calculations.authoring.faults import Flaw, Span
from calculations.engine.formulas.expressions import Comparison, Expr, Number, Operation
from calculations.engine.formulas.functions import PI
from calculations.engine.notation.text import translator
from calculations.engine.notation.units import DEGREE, ONE

_ = translator(__file__)

LENGTH_LIMIT, NESTING_LIMIT = 1000, 30
_RUN = 24  # terms. A longer sum or product is bracketed in runs, which keeps its tree low
_HEIGHT_LIMIT = 130

FUNCTIONS = {
    **{name: name for name in ("sqrt", "cbrt", "sin", "cos", "tan", "ln", "lg", "exp", "abs")},
    **{name: name for name in ("atan", "asin", "acos", "min", "max")},
    **{"tg": "tan", "arctg": "atan", "arctan": "atan", "arcsin": "asin", "arccos": "acos"},
}
RESERVED = {*FUNCTIONS, "pi", "π"}

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹"
_LETTER = rf"(?:(?![{_RAISED}])\w)"
_WORD = rf"(?!\d){_LETTER}(?:{_LETTER}|['′″]|\.(?={_LETTER}))*"
NAME = re.compile(rf"\[{_WORD}\]|{_WORD}")
_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?°?)"
    rf"|(?P<power>⁻?[{_RAISED}]+(?!√))|(?P<name>\[{_WORD}\]_{_LETTER}+|{NAME.pattern})"
    r"|(?P<sign>\*\*|<=|>=|³√|[-+*/^()<>=,;≤≥⩽⩾√∛·⋅∙×÷:−–])|(?P<other>\S)"
)
_SAME = {"**": "^", "<=": "≤", "⩽": "≤", ">=": "≥", "⩾": "≥", "√": "sqrt", "∛": "cbrt"}
_SAME["³√"] = "cbrt"
_SAME |= dict.fromkeys("·⋅∙×", "*") | dict.fromkeys("÷:", "/") | dict.fromkeys("−–", "-")
_SIGNS = ("<", ">", "≤", "≥", "=")
_LOWERED = str.maketrans(_RAISED + "⁻", "0123456789-")

Lookup = Callable[[str], Expr]  # raises Flaw for a name that it does not know


class Parsed(NamedTuple):
    tree: Expr
    spans: dict[Expr, Span]  # of its operations


class _Token(NamedTuple):
    kind: str  # a sign stands for itself
    text: str
    span: Span


def _tokens(text: str) -> Iterator[_Token]:
    for found in _TOKEN.finditer(text):
        kind = str(found.lastgroup)
        if kind == "other":
            if found[0] in "[]{}":
                message = _("Group with round brackets. Square ones belong to a symbol like [σ].")
            else:
                shown = found[0] if found[0].isprintable() else f"U+{ord(found[0]):04X}"
                message = _("The sign “{sign}” has no meaning in a formula.").format(sign=shown)
            raise Flaw(message, found.span())
        yield _Token(
            _SAME.get(found[0], found[0]) if kind == "sign" else kind, found[0], found.span()
        )
    yield _Token("end", "", (len(text.rstrip()) - 1, len(text.rstrip())))


class _Parser:
    def __init__(self, text: str, lookup: Lookup) -> None:
        if len(text) > LENGTH_LIMIT:
            message = _("A formula may have at most {limit} characters.")
            raise Flaw(message.format(limit=LENGTH_LIMIT))
        if not text.strip():
            raise Flaw(_("The formula is empty."))
        self.tokens, self.lookup = list(_tokens(text)), lookup
        self.place = self.depth = 0
        self.spans: dict[Expr, Span] = {}
        self.heights: dict[Expr, int] = {}

    @property
    def next(self) -> _Token:
        return self.tokens[self.place]

    def take(self, *kinds: str) -> _Token | None:
        if self.next.kind not in kinds:
            return None
        self.place += 1
        return self.tokens[self.place - 1]

    def made(self, node: Expr, start: int) -> Expr:
        self.spans[node] = start, self.tokens[self.place - 1].span[1]
        self.heights[node] = 1 + max(self.heights.get(part, 0) for part in node.parts)
        if self.heights[node] > _HEIGHT_LIMIT:
            raise self.too_deep()
        return node

    def too_deep(self) -> Flaw:
        message = _("The formula is nested too deeply: the limit is {limit} levels. Split it.")
        return Flaw(message.format(limit=NESTING_LIMIT), self.next.span)

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > NESTING_LIMIT:
            raise self.too_deep()
        yield
        self.depth -= 1

    def comparison(self) -> Expr:
        start, sides, signs = self.next.span[0], [self.sum()], []
        while sign := self.take(*_SIGNS):
            signs.append(sign)
            sides.append(self.sum())
        self.end()
        if not signs:
            raise Flaw(_("A condition compares two things with <, <=, >, >= or =."))
        if other := next((sign for sign in signs if sign.kind != signs[0].kind), None):
            raise Flaw(_("A chain takes one sign throughout. Write two conditions."), other.span)
        return self.made(Comparison(signs[0].kind, *sides), start)

    def end(self, closing: _Token | None = None) -> None:
        """Of the whole, or of the bracket that ``closing`` opened."""
        token = self.next
        if self.take(")" if closing else "end"):
            return
        if closing and token.kind == "end":
            raise Flaw(_("This bracket is not closed."), closing.span)
        if token.kind == ")":
            raise Flaw(_("This bracket was not opened."), token.span)
        if token.kind in _SIGNS:
            raise Flaw(_("A comparison belongs only between the sides of a condition."), token.span)
        if token.kind in (",", ";"):
            raise Flaw(_("Only min and max take a list. A number has no space in it."), token.span)
        raise Flaw(_("A sign is missing before this. Multiplication is written as *."), token.span)

    def sum(self) -> Expr:
        return self.run(("+", "-"), self.term)

    def term(self) -> Expr:
        """A leading minus takes the whole product, as it is read on paper."""
        if minus := self.take("-"):
            with self.nested():
                return self.made(Operation("neg", self.term()), minus.span[0])
        self.take("+")
        return self.run(("*", "/"), self.factor)

    def run(self, signs: Sequence[str], operand: Callable[[], Expr]) -> Expr:
        start, count = self.next.span[0], 1
        whole, tree = None, operand()
        while sign := self.take(*signs):
            count += 1
            if count > _RUN:
                whole = (
                    tree if whole is None else self.made(Operation(signs[0], whole, tree), start)
                )
                tree, count = operand(), 1
                if sign.kind != signs[0]:
                    inverse = Operation("neg", tree) if sign.kind == "-" else 1 / tree
                    tree = self.made(inverse, start)
            else:
                tree = self.made(Operation(sign.kind, tree, operand()), start)
        return tree if whole is None else self.made(Operation(signs[0], whole, tree), start)

    def factor(self) -> Expr:
        start = self.next.span[0]
        if self.take("-"):
            with self.nested():
                return self.made(Operation("neg", self.factor()), start)
        base = self.atom()
        if raised := self.take("power"):
            exponent = self.number(raised.text.translate(_LOWERED), raised.span)
            return self.made(base**exponent, start)
        if self.take("^"):
            with self.nested():
                return self.made(base ** self.factor(), start)
        return base

    def number(self, text: str, span: Span) -> Expr:
        value = float(text.removesuffix("°").replace(",", "."))
        if not math.isfinite(value) or (value and not 1e-30 <= abs(value) <= 1e30):
            raise Flaw(_("This number is too large or too small."), span)
        return Number(value, DEGREE if text.endswith("°") else ONE)

    def atom(self) -> Expr:
        token = self.next
        if self.take("number"):
            return self.number(token.text, token.span)
        if self.take("("):
            with self.nested():
                inner = self.sum()
            self.end(token)
            return inner
        if self.take("sqrt", "cbrt"):
            if self.next.kind == "(":
                return self.made(Operation(token.kind, self.atom()), token.span[0])
            with self.nested():
                return self.made(Operation(token.kind, self.factor()), token.span[0])
        if not self.take("name"):
            raise Flaw(_("A number or a name is missing here."), token.span)
        if token.text.lower() in FUNCTIONS and (opening := self.take("(")):
            return self.call(FUNCTIONS[token.text.lower()], token, opening)
        if token.text in FUNCTIONS:
            message = _("Put the argument in brackets: {name}(x).").format(name=token.text)
            raise Flaw(message, token.span)
        if token.text in ("pi", "π"):
            return PI
        try:
            return self.lookup(re.sub(r"\](_.+)", r"\1]", token.text))  # [σ]_см is [σ_см]
        except Flaw as flaw:
            if self.next.kind == "(":
                message = _("There is no function “{name}”. These are known: {known}.")
                known = (
                    "sqrt, cbrt, sin, cos, tg, arcsin, arccos, arctg, ln, lg, exp, abs, min, max"
                )
                raise Flaw(message.format(name=token.text, known=known), token.span) from None
            raise Flaw(flaw.message, token.span) from None

    def call(self, name: str, token: _Token, opening: _Token) -> Expr:
        first, is_list, commas = self.place, name in ("min", "max"), []
        with self.nested():
            arguments = [self.sum()]
            while is_list and (separator := self.take(",", ";")):
                tight = separator.kind == "," and self.next.span[0] == separator.span[1]
                commas += [separator] * tight
                arguments.append(self.sum())
        self.end(opening)
        inside = self.tokens[first : self.place]
        decimal = any(each.kind == "number" and "," in each.text for each in inside)
        if is_list and (len(arguments) < 2 or (commas and decimal)):
            message = _("{name} takes two or more values with “;” between them: {name}(a; 1,5).")
            raise Flaw(message.format(name=name), token.span)
        return self.gathered(name, arguments, token.span[0])

    def gathered(self, name: str, arguments: list[Expr], start: int) -> Expr:
        if len(arguments) == 1:
            return self.made(Operation(name, *arguments), start)
        halves = arguments[: len(arguments) // 2], arguments[len(arguments) // 2 :]
        parts = (self.gathered(name, half, start) if half[1:] else half[0] for half in halves)
        return self.made(Operation(name, *parts), start)


def parse_formula(text: str, lookup: Lookup) -> Parsed:
    """Raises Flaw."""
    parser = _Parser(text, lookup)
    if equals := next((token for token in parser.tokens if token.kind == "="), None):
        raise Flaw(_("Write only what stands after “=”."), equals.span)
    tree = parser.sum()
    parser.end()
    return Parsed(tree, parser.spans)


def parse_test(text: str, lookup: Lookup) -> Parsed:
    parser = _Parser(text, lookup)
    return Parsed(parser.comparison(), parser.spans)
