"""Expected values are worked by hand, in SI."""

import math
import random

import pytest

from calculations.authoring.faults import Flaw
from calculations.authoring.formulas.balancing import balanced
from calculations.authoring.formulas.parsing import parse_formula, parse_test
from calculations.authoring.formulas.units import read_unit
from calculations.engine.formulas.conditions import Condition
from calculations.engine.formulas.quantities import Constant, Formula
from calculations.engine.formulas.spelling import typeset
from calculations.engine.formulas.values import Edition, Values
from calculations.engine.method.dimensions import check_condition, check_quantity
from calculations.engine.notation.plain import to_text

KNOWN = {
    name: Constant(name, name, name, read_unit(unit, "ru"), value)
    for name, value, unit in [
        ("m", 2500, "кг"),
        ("g", 9.81, "м/с²"),
        ("F", 24, "кН"),
        ("[τ]", 80, "MPa"),
        ("d", 20, "мм"),
        ("H", 1.5, "м"),
        ("P", 3, "кВт"),
        ("n", 1440, "об/мин"),
        ("ω", 10, "рад/с"),
        ("t", 0.5, "s"),
        ("v", 36, "км/ч"),
        ("α", 30, "°"),
        ("e", 4, "%"),
        ("k", 2, ""),
        ("T", 650, "Н·м"),
        ("u", 0.8, "м/с"),
        ("μ", 30, "мПа·с"),
        ("U", 0.4, "кВ"),
        ("R", 50, "Ом"),
        ("c", 4.2, "кДж/(кг·°C)"),
        ("ΔT", 10, "К"),
    ]
}
VALUES = Values(Edition.PRINTED, {}, {})


def lookup(name):
    if name not in KNOWN:
        raise Flaw("unknown")
    return KNOWN[name]


def tree_of(text, unit):
    unit = read_unit(unit, "ru")
    tree = balanced(parse_formula(text, lookup), unit).tree
    check_quantity(Formula("x", "", "x", "x", unit, tree), Edition.PRINTED)
    return tree


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("m * g", "кН", 24.525),
        ("m·g", "кгс", 24525 / 9.80665),
        ("sqrt(2 * F / (pi * [τ]))", "мм", 13.81977),
        ("√(2·F/(π·[τ]))", "cm", 1.381977),
        ("(2 * F / (pi * [τ]))^0,5", "мм", 13.81977),
        ("1,1 * sqrt(F / [τ]) + 2", "мм", 21.05256),
        ("sqrt(4 * F / (π * [τ]) + d²)", "мм", 27.96376),
        ("H + d", "мм", 1520),
        ("d + 5", "м", 0.025),
        ("max(H; d; 2 * H)", "см", 300),
        ("min(d,H)", "м", 0.02),
        ("0.1 * d^3", "см³", 0.8),
        ("H / 1000", "мм", 1.5),
        ("H / d", "", 75),
        ("2 * pi * n", "рад/с", 150.7964),
        ("pi * d * n", "м/с", 1.507964),
        ("P / ω", "Н·м", 300),
        ("ω * d / 2", "м/с", 0.1),
        ("ω * t", "°", 286.4789),
        ("sin(ω * t)", "", math.sin(5)),
        ("F * cos(α) + F * sin(pi / 6) * sin(30)", "Н", 26784.61),
        ("sin(α + pi / 2)", "", 0.8660254),
        ("sin(α * pi / 180)", "", 0.5),
        ("arctg(d / H)", "°", 0.7638985),
        ("atan(k)", "рад", 1.107149),
        ("d / H * 180 / pi", "°", 0.7639437),
        ("tg(α + 15°)", "", 1),
        ("F * (1 + e)", "кН", 24.96),
        ("100 - e", "%", 96),
        ("d / H", "%", 4 / 3),
        ("ln(H / d) + lg(k) + exp(-k)", "", 4.753853),
        ("k^(d / H)", "", 1.009285),
        ("-k^2 + 2^3^k", "", 508),
        ("k − 6 : k × 3", "", -7),
        ("abs(d - H)", "мм", 1480),
        ("v * t", "м", 5),
        ("μ * v / d", "Па", 15),
        ("U² / R", "кВт", 3.2),
        ("c * m * ΔT", "кВт·ч", 29.16667),
        # The author has converted by hand, as manuals do.
        ("m * g / 1000", "кН", 24.525),
        ("m * g * 10^-3", "кН", 24.525),
        ("pi * n / 30", "с⁻¹", 150.7964),
        ("pi * d * n / 60", "м/с", 1.507964),
        ("pi * d * n / 60000", "м/с", 1.507964),
        ("9550 * P / n", "Н·м", 19.89583),
        ("d / H * 100", "%", 4 / 3),
        ("k * 100", "%", 200),
        ("F * (1 + e / 100)", "кН", 24.96),
        ("(d / 1000 + H) * k", "м", 3.04),
        ("F * 1000 / (d / 1000)^2", "Па", 6e7),
        ("v / 3,6", "м/с", 10),
        ("2000 * T / d", "Н", 65000),
        ("2·T·10³/d", "Н", 65000),
        ("T / d * d / 2 * (d / 2000) / H", "Н·м", 13 / 6),
        ("6·10^4·u/(π·d)", "об/мин", 763.9437),
        ("10·∛(T/(0,2·[τ]))", "мм", 34.37672),
        ("³√(T/(0,2·[τ]))", "мм", 34.37672),
        ("∛(16·T/(π·[τ]))", "мм", 34.58845),
        ("(T·10^3/(0,2·[τ]))^(1/3)", "мм", 34.37672),
        ("9555 * P / n", "Н·м", 19.90625),
        ("974 * P / n", "кгс·м", 2.029167),
        ("30 * ω / π", "об/мин", 95.49297),
        ("5 * H / 384", "мм", 19.53125),
        # A turn is 2π radians.
        ("n / k", "рад/с", 75.39822),
        ("ω", "об/мин", 95.49297),
        ("P / (2·π·n)", "Н·м", 19.89437),
    ],
)
def test_the_physics_gives_the_result_in_its_unit(text, unit, value):
    assert VALUES.of(tree_of(text, unit)) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "unit", "printed"),
    [
        ("m * g", "кН", "m·g/1000"),
        ("sqrt(F / [τ])", "мм", "√(F·1000/[τ])"),
        ("H + d", "мм", "H·1000+d"),
        ("v", "м/с", "v/3.6"),
        ("m * g / 1000", "кН", "m·g/1000"),
    ],
)
def test_the_factor_is_printed(text, unit, printed):
    shown = to_text(typeset(tree_of(text, unit))).replace(" ", "")
    assert shown.replace("(", "").replace(")", "") == printed.replace("(", "").replace(")", "")


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("d <= H", True),
        ("F / d^2 > [τ]", False),
        ("10 ≤ d ≤ 25", True),
        ("n = 1440", True),
        ("e < 5", True),
        ("e > 3", True),
        ("d / H < 0.02", True),
        ("d / H <= e", True),
        ("m * g - F > 0", True),
    ],
)
def test_a_condition_compares_in_one_unit(text, holds):
    test = balanced(parse_test(text, lookup), None).tree
    check_condition(Condition("c", "c", test))
    assert VALUES.of(test) == holds


@pytest.mark.parametrize(
    ("text", "marked", "told"),
    [
        ("2 d", "d", "sign is missing"),
        ("(d + H", "(", "not closed"),
        ("d + H)", ")", "not opened"),
        ("d +", "+", "is missing here"),
        ("x = d", "=", "after “=”"),
        ("d + F", "d + F", "different dimensions: m and N"),
        ("H * sin(d)", "sin(d)", "needs an angle"),
        ("H * ln(d)", "ln(d)", "pure number"),
        ("sin α", "sin", "brackets"),
        ("__import__(d)", "__import__", "no function"),
        ("d * max(1,5)", "max", "two or more"),
        ("d * max(k,1,5)", "max", "two or more"),
        ("d * 1e999", "1e999", "too large"),
        ("d^999", "d^999", "too large"),
        ("d > H", ">", "comparison"),
        ("d $ H", "$", "no meaning"),
        ("F", None, "gives N, and the result is to be mm"),
        ("(" * 31 + "d" + ")" * 31, "d", "30 levels"),
        ("d" + " " * 1000, None, "1000 characters"),
    ],
)
def test_a_fault_is_told_at_its_place(text, marked, told):
    with pytest.raises(Flaw) as caught:
        tree_of(text, "мм")
    assert told in str(caught.value)
    assert marked == (caught.value.span and text[slice(*caught.value.span)])


@pytest.mark.parametrize(("text", "unit"), [("P / n", "Н·м"), ("T * n", "кВт")])
def test_rpm_are_not_taken_for_an_angular_speed(text, unit):
    with pytest.raises(Flaw, match="2·π·n"):
        tree_of(text, unit)


@pytest.mark.parametrize(
    ("text", "doubted"),
    [("31,6 * sqrt(F / [τ])", True), ("H / 250", True), ("5 * H / 384", False), ("20 * d", False)],
)
def test_a_large_number_beside_an_added_factor_is_pointed_out(text, doubted):
    assert bool(balanced(parse_formula(text, lookup), read_unit("мм", "ru")).doubt) == doubted


def test_the_limits_themselves_are_taken():
    assert VALUES.of(tree_of("(" * 30 + "d" + ")" * 30, "мм")) == 20
    long_sum = tree_of("d" + "-d+d" * 249, "мм")
    assert VALUES.of(long_sum) == 20 and typeset(long_sum)
    assert VALUES.of(tree_of("d" + "/k*k" * 249, "мм")) == 20


@pytest.mark.parametrize("text", ["фунт", "км/год", "м/с/с"])
def test_an_unknown_unit_is_refused(text):
    with pytest.raises(Flaw, match="is not known"):
        read_unit(text, "ru")


def test_any_text_gives_a_tree_or_a_refusal():
    dice, trees = random.Random(18), 0
    atoms = [*KNOWN, "2", "0", "1,5", "1000", "60", "1e30", "1e-30", "pi", "180", "30°"]
    noise = [*"+-*/^(),;<>≤√²⁻[]._=' \0\n\ud800ё", "sqrt(", "max(", "sin(", "ln(", "atan(", "**"]

    def grown(depth):
        if not depth or dice.random() < 0.2:
            return dice.choice(atoms)
        form = dice.choice(
            ["{}*{}", "{}/{}", "({}+{})", "({}-{})", "({})^{}", "√({})", "max({};{})"]
        )
        form = dice.choice([form, form, "sin({})", "atan({})", "ln({})", "-{}"])
        return form.format(grown(depth - 1), grown(depth - 1))

    for _case in range(4000):
        text, is_test = grown(dice.randint(0, 5)), dice.random() < 0.3
        text += f"<={grown(2)}" * is_test
        for _slip in range(dice.choice([0, 0, 1, 5])):
            place = dice.randint(0, len(text))
            text = text[:place] + dice.choice(noise) * dice.choice([1, 1, 200]) + text[place + 1 :]
        unit = None if is_test else read_unit(dice.choice(["", "мм", "кН", "°", "рад"]), "ru")
        try:
            tree = balanced((parse_test if is_test else parse_formula)(text, lookup), unit).tree
        except Flaw as flaw:
            assert str(flaw).encode()
            assert flaw.span is None or 0 <= flaw.span[0] <= flaw.span[1] <= len(text), text
        else:
            trees += 1
            VALUES.maybe(tree)
            assert to_text(typeset(tree))
    assert trees > 200
