"""What holds for every method. A new one is found by itself, with its variants and editions."""

import json
import re
from functools import cache
from xml.etree import ElementTree

import pytest

from calculations.authoring.proving import prove, slipped
from calculations.engine import Figure, Formula, Quiz, Severity
from calculations.engine.formulas.quantities import Quantity, Step
from calculations.engine.formulas.values import Edition
from calculations.engine.judging.checking import check
from calculations.engine.method.dimensions import unit_faults
from calculations.engine.method.problem import Problem
from calculations.engine.notation.text import in_language
from calculations.engine.notation.units import Unit
from calculations.engine.solving.key import key_answers, key_conditions
from calculations.engine.solving.solver import solve
from calculations.engine.typesetting.presenting import Presenter
from calculations.methods import all_methods
from tests.catalogues import TABLES, shipped

METHODS = all_methods()
VARIANTS = {key: {v["number"]: v["data"] for v in shipped(f"variants/{key}")} for key in METHODS}
EDITIONS = [
    (key, edition)
    for key, method in METHODS.items()
    for edition in (Edition if method.has_editions else [Edition.PRINTED])
]


def over_variants(pick):
    cases = [(key, edition, n) for key, edition in EDITIONS for n in pick(sorted(VARIANTS[key]))]
    return pytest.mark.parametrize("case", cases, ids=lambda case: "-".join(map(str, case)))


every_variant = over_variants(list)
two_variants = over_variants(lambda numbers: sorted({numbers[0], numbers[-1]}))
one_variant = over_variants(lambda numbers: numbers[:1])
every_edition = pytest.mark.parametrize(("key", "edition"), EDITIONS)


class OwnTables(dict):
    """A worksheet loads only these, and would take any other for an empty one."""

    get = dict.__getitem__


@cache
def solved(case):
    key, edition, number = case
    tables = OwnTables({name: TABLES[name] for name in METHODS[key].catalogues})
    problem = Problem(METHODS[key], VARIANTS[key][number], tables, edition)
    design = solve(problem)
    with in_language(problem.method.language):
        return problem, design, key_answers(problem, design)


def formulas_of(problem, answers):
    return [formula for formula in problem.plan.formulas if formula.key in answers]


def with_verdict(checked, *verdicts):
    return [key for key, judgement in checked.judgements.items() if judgement.verdict in verdicts]


def present(checked, *, computed, leaving_out=()):
    presenter = Presenter(checked, computed=computed)
    sections = checked.problem.method.sections
    items = (item for section in sections for item in (*section.items, *section.summary))
    blocks = presenter.blocks(item for item in items if item not in leaving_out)
    json.dumps([blocks, presenter.variant_rows()], allow_nan=False)
    for block in blocks:
        if block["kind"] == "figure":
            assert ElementTree.fromstring(block["svg"]).tag.endswith("svg")
    return blocks


@every_variant
def test_it_solves_and_the_key_fails_neither_a_requirement_nor_a_warning(case):
    problem, design, _answers = solved(case)
    assert not [
        condition.key
        for condition, holds in key_conditions(problem, design).items()
        if not holds and condition.severity_in(problem.edition) is not Severity.REMARK
    ]


@every_variant
def test_the_key_typed_back_is_all_correct_with_no_hint(case):
    problem, _design, answers = solved(case)
    judgements = check(problem, answers).judgements
    marks = {key: (judgement.verdict, judgement.hint) for key, judgement in judgements.items()}
    assert marks == dict.fromkeys(answers, ("correct", None))


@every_variant
def test_a_slip_is_wrong_once_and_never_downstream(case):
    """The first variant slips at every formula; each of the others at a few, in rotation."""
    problem, design, answers = solved(case)
    numbers, formulas = sorted(VARIANTS[case[0]]), formulas_of(problem, answers)
    if place := numbers.index(case[2]):
        formulas = formulas[place % len(formulas) :: len(numbers)]
    for formula in formulas:
        typed = slipped(problem, design, answers, formula)
        assert typed, formula.key
        checked = check(problem, typed)
        assert with_verdict(checked, "wrong", "unchecked", "unreadable") == [formula.key]
        origins = {checked.judgements[key].origin for key in with_verdict(checked, "carried")}
        assert origins <= {formula.key}


@one_variant
def test_zeros_in_every_field_earn_nothing(case):
    problem, _design, answers = solved(case)
    checked = check(problem, dict.fromkeys(answers, "0"))
    earned = [problem.method.steps[key] for key in with_verdict(checked, "correct", "carried")]
    assert [s.key for s in earned if isinstance(s, Formula) and s.positive] == []
    assert [s.key for s in earned if not isinstance(s, Formula) and not admits_zero(s)] == []


def admits_zero(step):
    return hasattr(step, "admits") and step.admits(0)


@cache
def fixed_figures(case):
    """Those that no answer changes. Drawing them again would only take time."""
    problem, _design, answers = solved(case)
    blank, full = (Presenter(check(problem, typed)) for typed in ({}, answers))
    figures = [i for s in problem.method.sections for i in s.items if isinstance(i, Figure)]
    return [f for f in figures if f.when is None and blank.figure(f) == full.figure(f)]


@one_variant
@pytest.mark.parametrize("text", ["0", "-5", "1", "1e99", "1e29", "1e-29"])
def test_absurd_values_crash_nothing(case, text):
    problem, _design, answers = solved(case)
    steps = problem.method.steps
    results = [formula.key for formula in formulas_of(problem, answers)]
    decisions = [k for k in answers if k not in results and not isinstance(steps[k], Quiz)]
    items = [item for section in problem.method.sections for item in section.items]
    for spoilt in (answers, results, *([key] for key in decisions)):
        checked = check(problem, answers | dict.fromkeys(spoilt, text))
        # A spoilt choice may open a branch that the key does not take, with its steps blank.
        typed = (j for key, j in checked.judgements.items() if key in answers)
        assert all(j.message for j in typed if j.verdict != "correct")
        # What stands before the first spoilt step is as in the key, which another test presents.
        first = min(items.index(steps[key]) for key in spoilt if steps[key] in items)
        unchanged = [*fixed_figures(case), *(i for i in items[:first] if isinstance(i, Step))]
        for computed in (False, True):
            assert present(checked, computed=computed, leaving_out=unchanged)


@every_edition
def test_units_balance(key, edition):
    assert unit_faults(METHODS[key], edition) == {}


@every_edition
def test_every_formula_is_explained_and_has_a_source(key, edition):
    for formula in Problem(METHODS[key], {}, TABLES, edition).plan.formulas:
        assert isinstance(formula.unit, Unit), formula.key
        assert formula.symbol and str(formula.title) and str(formula.why or ""), formula.key
        assert formula.number or formula.place or formula.note, formula.key
        legend = [n for n in formula.definition(edition).walk() if isinstance(n, Quantity)]
        assert legend and all(str(term.title) for term in legend), formula.key


@every_edition
def test_no_two_quantities_share_a_key(key, edition):
    method = METHODS[key]
    pending = [*method.givens, *method.facts, *method.steps.values()]
    pending += [condition.test for condition in method.conditions]
    seen = {}
    for expression in pending:
        for node in (n for n in expression.walk() if isinstance(n, Quantity)):
            if node.key not in seen and (definition := node.definition(edition)) is not None:
                pending.append(definition)
            # Values are remembered by key, so a twin would silently take the other's.
            assert seen.setdefault(node.key, node) is node, node.key


@pytest.mark.parametrize("key", [key for key, method in METHODS.items() if method.example])
def test_the_worked_example_is_readable_and_has_no_wrong_result(key):
    method = METHODS[key]
    checked = check(Problem(method, method.example.data, TABLES), method.example.answers)
    wrong = [k for k in with_verdict(checked, "wrong") if isinstance(method.steps[k], Formula)]
    assert wrong + with_verdict(checked, "unreadable") == []
    steps = [method.steps[name] for name in method.example.answers if name in method.steps]
    presenter = Presenter(checked)
    assert all(presenter.worked(step) for step in steps if isinstance(step, Formula))


@two_variants
@pytest.mark.parametrize("computed", [False, True], ids=["own", "assisted"])
def test_a_blank_sheet_and_the_key_present(case, computed):
    problem, _design, answers = solved(case)
    for language in ("en", problem.method.language):
        with in_language(language):
            blank = present(check(problem, {}), computed=computed)
            full = present(check(problem, answers), computed=computed)
        assert [block["key"] for block in full if "mark" in block] == list(answers)
        assert all(b["result"] and b["legend"] for b in full if b["kind"] == "formula")
        assert computed or not any(b["result"] for b in blank if b["kind"] == "formula")


@two_variants
def test_with_only_the_picks_made_no_result_is_shown(case):
    problem, _design, answers = solved(case)
    results = {formula.key: answers[formula.key] for formula in formulas_of(problem, answers)}
    picks = {key: text for key, text in answers.items() if key not in results}
    with in_language(problem.method.language):
        presenter = Presenter(check(problem, picks))
        sections = problem.method.sections
        blocks = presenter.blocks(i for s in sections for i in (*s.items, *s.summary))
    page = re.sub(r"<[^>]*>|ГОСТ [\d-]+", " ", json.dumps(blocks, ensure_ascii=False))
    shown = set(re.findall(r"\d[\d,]*\d", page))
    # A round result may well equal a pick or a figure of a table.
    telling = {k: text for k, text in results.items() if len(text.replace(",", "").strip("0")) > 3}
    assert {key: text for key, text in telling.items() if text in shown} == {}


@pytest.mark.parametrize("key", METHODS)
def test_it_would_pass_the_checks_on_publishing(key, monkeypatch):
    monkeypatch.setattr("calculations.authoring.proving._SLIPS", 200)  # another test has them all
    assert prove(METHODS[key], TABLES, list(VARIANTS[key].values())[:1]) == []
