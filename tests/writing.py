"""Methods as an author would write them. The exercises are invented."""

import copy

from calculations.authoring import file
from calculations.authoring.building import build, method_from
from calculations.authoring.courses import methods_in
from calculations.authoring.shape import shaped, steps_in
from labs.authors.publishing import publish_file


def step(key, unit="", **fields):
    return {"key": key, "title": f"Величина {key}", "unit": unit, **fields}


def method(*steps, variants=(), **fields):
    lab = {"title": "Работа", "aim": "научиться.", "step": list(steps)}
    return {"key": "own", "title": "Курс", "variants": list(variants), "lab": [lab], **fields}


# By hand, variant 1: A_min = 30 kN / 150 MPa = 200 mm², so the bar is 16 mm (201.06 mm²),
# σ = 149.2 MPa, and the washer is 2.2 × 16 = 35.2 → 36 mm.
TIE = method(
    step("load", "кН", symbol="F", given=[10, 90]),
    step("allowed", "МПа", symbol="[σ]", range=[120, 160], default=150),
    step("area", "мм²", symbol="A_min", formula="load / allowed"),
    {
        "key": "bar",
        "title": "Пруток",
        "table": "bars",
        "require": [{"title": "Прочность", "test": "stress <= allowed"}],
        "prefer": "bar.d",
    },
    step("stress", "МПа", symbol="σ", formula="4 * load / (pi * bar.d^2)"),
    step("least", "мм", symbol="D_min", formula="2.2 * bar.d"),
    step(
        "washer",
        "мм",
        symbol="D",
        series=[30, 36, 44, 56, 72],
        require=[{"title": "Опора", "test": "D >= D_min"}],
    ),
    variants=[{"load": 30}, {"load": 45}, {"load": 70}],
    key="tie",
    title="Тяга",
    source="Учебный пример",
    table=[
        {
            "key": "bars",
            "title": "Прутки",
            "columns": [{"key": "d", "symbol": "d", "title": "Диаметр", "unit": "мм"}],
            "rows": [[f"Круг {d}", d] for d in (32, 12, 16, 20, 25)],
        }
    ],
)
TIE_1 = {"area": "200", "bar": "Круг 16", "stress": "149,2", "least": "35,2", "washer": "36"}


def changed(content, key, **fields):
    content = copy.deepcopy(content)
    next(each for each in steps_in(content) if each["key"] == key).update(fields)
    return content


def built(content):
    return method_from(methods_in(shaped(content))[0])


def faults(content):
    return [str(fault) for fault in build(methods_in(shaped(content))[0]).faults]


def as_toml(content):
    return file.written(content, None).encode()


def published(content):
    return publish_file(as_toml(content))
