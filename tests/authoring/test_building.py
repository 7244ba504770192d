import math

import pytest

from calculations.authoring import building, file
from calculations.authoring.examples import examples
from calculations.authoring.faults import Flaw, Unsound
from calculations.authoring.pasting import table_from, table_text, variants_from, variants_text
from calculations.authoring.proving import prove
from calculations.authoring.shape import shaped
from calculations.authoring.variants import generated
from calculations.engine.formulas.quantities import Formula
from calculations.engine.formulas.values import Edition
from calculations.engine.judging.checking import check
from calculations.engine.method.dimensions import unit_faults
from calculations.engine.method.problem import Problem
from calculations.engine.solving.key import key_values
from calculations.engine.solving.solver import solve
from calculations.methods import get_method
from labs.site.configuration.translations import ROOT
from tests.catalogues import TABLES
from tests.work import LAB_2
from tests.writing import TIE, TIE_1, as_toml, built, changed, faults, method, step


def task(content, number=1):
    made = built(content)
    return Problem(made, made.variants[number - 1].data, TABLES)


def marks(content, answers):
    judged = check(task(content), answers).judgements
    return {key: (judged[key].verdict, judged[key].hint) for key in answers}


def test_the_key_is_the_one_worked_by_hand():
    problem = task(TIE)
    values = key_values(problem, solve(problem))
    assert values == {
        **{"load": 30, "allowed": 150, "area": pytest.approx(200), "bar": "Круг 16"},
        **{"stress": pytest.approx(149.208, abs=1e-3), "least": pytest.approx(35.2), "washer": 36},
    }


def test_it_gets_verdicts_hints_and_carried_errors():
    assert set(marks(TIE, TIE_1).values()) == {("correct", None)}
    assert marks(TIE, {"area": "2 см²"}) == {"area": ("correct", None)}
    assert marks(TIE, {"area": "0,2"}) == {"area": ("wrong", "power_of_ten")}
    assert marks(TIE, {"bar": "Круг 12"}) == {"bar": ("wrong", None)}
    assert marks(TIE, TIE_1 | {"stress": "2387"})["stress"] == ("wrong", "missing_power")
    slipped = marks(TIE, TIE_1 | {"least": "25,2", "washer": "30"})
    assert (slipped["least"][0], slipped["washer"][0]) == ("wrong", "carried")


def test_a_pick_that_leaves_no_later_one_is_a_dead_end():
    short = changed(TIE, "washer", series=[30, 36, 44, 56])
    assert marks(short, {"bar": "Круг 32"}) == {"bar": ("wrong", "dead_end")}


@pytest.mark.parametrize("name", examples())
def test_an_example_passes_and_its_units_balance(name):
    made = built(examples()[name])
    assert prove(made, TABLES) == []
    assert unit_faults(made, Edition.PRINTED) == {}
    assert len(generated(made, TABLES, 10)) == 10


@pytest.mark.parametrize(
    ("name", "values"),
    [
        # 1/8.7 + 0.38/0.7 + 1/23 = 0.7013; (3 − 0.7013)·0.04 m; 24·45/(0.7013 + 2.5)
        ("wall-insulation", {"bare": 0.7013, "least": 91.95, "layer": 100, "loss": 337.4}),
        # 3500/(230·0.9); 2·0.0175·40/2.5; 16.91·0.56·0.9/230
        ("cable-section", {"current": 16.91, "resistance": 0.56, "drop": 3.705}),
    ],
)
def test_the_examples_by_hand(name, values):
    problem = task(examples()[name])
    found = key_values(problem, solve(problem))
    assert {key: found[key] for key in values} == pytest.approx(values, rel=1e-3)


@pytest.mark.parametrize("number", [1, 2, 3])
def test_lab_two_of_the_screw_lift_gives_the_shipped_values(number):
    own = task(examples()["screw-drive"], number)
    shipped = Problem(get_method("four-post-screw"), own.data, TABLES)
    key = solve(shipped)
    design = solve(own, {name: key.known[name] for name in ("thread", "motor")})
    results = [s for s in shipped.method.section("drive").steps if isinstance(s, Formula)]
    assert len(results) == 13
    for result in results:
        assert design.of(own.method.steps[result.key]) == pytest.approx(key.of(result), rel=1e-12)


def test_it_accepts_the_same_threads_as_the_shipped_lab():
    own = task(examples()["screw-drive"], 3)
    shipped = Problem(get_method("four-post-screw"), own.data, TABLES)
    assert {check(own, LAB_2).judgements[key].verdict for key in LAB_2} == {"correct"}
    for row in TABLES["trapezoidal-threads"]:
        mine, theirs = (
            check(p, {"thread": row.designation}).judgements["thread"] for p in (own, shipped)
        )
        assert mine.verdict == theirs.verdict or theirs.hint == "dead_end", row.designation


@pytest.mark.parametrize(
    ("key", "fields", "told"),
    [
        ("area", {"formula": "load * allowed"}, "area, formula: The dimensions do not balance"),
        ("area", {"formula": "laod / allowed"}, "Is it “load”?"),
        ("area", {"formula": "load / stress"}, "found later, at the step “Величина stress”"),
        ("area", {"formula": "area * 2"}, "its own result"),
        ("area", {"formula": "200"}, "names no quantity"),
        ("area", {"unit": "акр"}, "area, unit: The unit “акр” is not known"),
        ("least", {"formula": "2 * bar"}, "Name a figure of the part “Пруток”: bar.d"),
        ("least", {"formula": "2 * bar.s"}, "Name a figure"),
        ("least", {"formula": "sqrt(А_min)"}, "another alphabet"),
        ("bar", {"table": "rods"}, "bar, table: There is no table “rods”"),
        ("bar", {"prefer": "washer"}, "bar, prefer: This rests on the later choice"),
        ("bar", {"require": [{"title": "Т", "test": "σ <= F"}]}, "bar, require.1: The sides"),
        ("allowed", {"default": 10}, "outside the range"),
        ("washer", {"series": []}, "List the sizes"),
        ("load", {"given": [10, 50]}, "Variant 3. Величина load (load) is 70"),
    ],
)
def test_one_fault_is_told_once_with_its_step(key, fields, told):
    (fault,) = faults(changed(TIE, key, **fields))
    assert told in fault


def test_an_empirical_formula_takes_its_numbers_as_they_stand():
    rule = changed(TIE, "least", formula="3 * sqrt(F) + d", empirical=True)
    problem = task(rule)
    assert key_values(problem, solve(problem))["least"] == pytest.approx(3 * math.sqrt(30) + 16)


def test_proving_names_the_variant_and_the_step():
    (fault,) = prove(built(changed(TIE, "washer", series=[30, 36, 44])), {})
    assert str(fault).startswith("washer: Variant 3. No design exists")
    (fault,) = prove(built(changed(TIE, "area", formula="F * F / ((F - 45) * [σ])")), {})
    assert str(fault).startswith("area: Variant 2. The formula has no value")


def test_the_key_meets_a_condition_exactly():
    problem = task(changed(TIE, "least", formula="2.2501 * bar.d"))  # 36.0016
    assert key_values(problem, solve(problem))["washer"] == 44
    problem = task(changed(TIE, "least", formula="2.25 * bar.d"))
    assert key_values(problem, solve(problem))["washer"] == 36


def test_a_zero_is_a_zero():
    statics = method(
        step("F", "Н", given=[0, 1]),
        step("a", "°", constant=90),
        step("rest", "Н", formula="F + 0.2 - 0.3"),
        step("along", "Н", formula="F * cos(a)"),
        step("back", "Н", formula="along - F"),
        variants=[{"F": 0.1}],
    )
    typed = {"rest": "0", "along": "0", "back": "-0,1"}
    assert marks(statics, typed) == dict.fromkeys(typed, ("correct", None))


def test_an_answer_in_the_authors_own_unit_is_read():
    oil = method(
        step("a", "мПа·с", given=[1, 99]),
        step("b", "мПа·с", formula="2 * a"),
        step("w", "рад/с", constant=3),
        step("c", "рад/с", formula="2 * w"),
        step("p", "«руб.»", formula="c / w"),
        variants=[{"a": 30}],
    )
    typed = {"b": "60 мПа·с", "c": "6 rad/s", "p": "2 руб."}
    assert marks(oil, typed) == dict.fromkeys(typed, ("correct", None))


def test_a_sum_of_forty_results_is_judged_on_rounded_terms():
    terms = [step(f"s{n}", "м", formula=f"x * {n + 3} / 7") for n in range(40)]
    total = step("total", "м", formula=" + ".join(f"s{n}" for n in range(40)))
    many = method(step("x", "м", given=[1, 2]), *terms, total, variants=[{"x": 1}])
    typed = {f"s{n}": f"{(n + 3) / 7:.3g}" for n in range(40)}
    assert marks(many, typed | {"total": "128.6"})["total"][0] == "correct"  # 900/7
    assert marks(many, typed | {"total": "135"})["total"][0] == "wrong"


def test_five_hundred_steps_in_a_chain():
    chain = [step(f"s{n}", "м", formula=f"s{n - 1} + s0") for n in range(1, 500)]
    content = method(step("s0", "м", given=[1, 9]), *chain, variants=[{"s0": 2}])
    assert marks(content, {"s499": "1000"}) == {"s499": ("correct", None)}
    assert marks(content, {"s499": "900"})["s499"][0] == "wrong"
    with pytest.raises(Unsound, match="at most 500"):
        shaped(method(*content["lab"][0]["step"], step("more", constant=1)))


def test_an_endless_search_is_stopped(monkeypatch):
    monkeypatch.setattr(building, "SEARCH_SECONDS", 0.05)
    sizes = [step(f"s{n}", series=list(range(1, 30))) for n in range(12)]
    never = {"title": "Никогда", "check": " + ".join(f"s{n}" for n in range(12)) + " < 0"}
    (fault,) = prove(built(method(*sizes, never)), {})
    assert "stopped after 0.05 s" in str(fault)


def test_generated_variants_differ_and_have_designs():
    short = built(changed(TIE, "washer", series=[30, 36, 44]))  # none over 47.1 kN
    loads = [row["load"] for row in generated(short, {}, 25)]
    assert len(set(loads)) == 25 and min(loads) >= 10 and max(loads) <= 47
    with pytest.raises(Unsound, match="only 38 of 60"):
        generated(short, {}, 60)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1251"])
def test_a_file_reads_the_same_as_notepad_saves_it(encoding):
    plain = method(step("F", "Н·м", given=[1, 2]), variants=[{"F": 1.5}], title="Ґанок і ёж")
    data = as_toml(plain).decode().replace("\n", "\r\n").encode(encoding)
    assert file.read(data)[0] == shaped(plain)


@pytest.mark.parametrize("content", [TIE, *examples().values()], ids=lambda each: each["key"])
def test_what_is_written_is_read_back(content):
    assert file.read(as_toml(content))[0] == shaped(content)


@pytest.mark.parametrize(
    ("data", "told"),
    [
        (b"key = ", "TOML cannot be read"),
        (b"a = " + b"[" * 50_000, "TOML cannot be read"),
        (b"\x98\xff\x00", "not a text file"),
        (b"# data " + b"x" * 1_050_000, "1 MB"),
        (b"titel = 'x'", "Perhaps it is: title"),
        (b"lab = 3", "lab: This must be a list"),
        (b"[[lab]]\n[[lab.step]]\nkey='a'\nconstant=nan", "a, constant: This number"),
        (b"[[lab]]\n[[lab.step]]\nkey='a'\nconstant=1\nformula='a'", "a: A step must have"),
        (b"[[lab]]\nstep=[{key='a',constant=1},{key='a',constant=2}]", "used twice"),
        (b"[[lab]]\nfiles=[{name='a',digest='0'}]", "Base64"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_bad_file_is_refused(data, told):
    with pytest.raises(Unsound, match=told):
        file.read(data)


def test_a_table_is_pasted_from_a_spreadsheet():
    text = 'Марка\tДиаметр пальца d, мм\t[σ], МПа\t\r\nП-1\t10,5\t1 200\t\r\n\r\n"П 2"\t12\t–\r\n'
    table = table_from(text, {}, "ru")
    assert [(c["title"], c["symbol"], c["unit"]) for c in table["columns"]] == [
        ("Диаметр пальца", "d", "мм"),
        ("[σ]", "[σ]", "МПа"),
    ]
    assert table["rows"] == [["П-1", 10.5, 1200], ["П 2", 12, ""]]
    assert table_from(table_text(table), table, "ru") == table
    with pytest.raises(Flaw, match="“много”"):
        table_from("Марка;d, мм\nП-1;много", {}, "ru")
    with pytest.raises(Flaw, match="needs a symbol"):
        table_from("Марка;Диаметр, мм\nП-1;3", {}, "ru")


def test_variants_are_pasted_under_titles_or_symbols_in_any_unit():
    givens = built(examples()["screw-drive"]).givens
    rows = variants_from("№\tМодель\tH, м\tмасса поднимаемого груза\n1\tП-1\t1,5\t3 500\n", givens)
    assert rows == [{"title": "П-1", "height": 1500, "mass": 3500}]
    assert variants_from(variants_text(rows, givens), givens) == rows
    assert variants_from("Вариант;1;2\nm;3;4\nH;5;6", givens)[1] == {"mass": 4, "height": 6}
    for text, told in [("3500\t1500\n4000\t1600", "names no given"), ("№\tm\n2\t1", "in order")]:
        with pytest.raises(Flaw, match=told):
            variants_from(text, givens)


def test_the_documented_file_gives_the_weight():
    text = (ROOT / "docs/method-files.md").read_text().split("```")[1].removeprefix("toml")
    problem = task(file.read(text.encode())[0])
    assert key_values(problem, solve(problem))["weight"] == pytest.approx(4.905)
