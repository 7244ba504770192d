import io
import json

import pytest
from django.core.management import CommandError, call_command

from calculations.models import MethodVersion
from labs.authors.models import Manuscript, Release
from labs.works.models import Course, Material
from tests.work import pdf_text
from tests.writing import TIE, as_toml, changed

pytestmark = pytest.mark.django_db


def run(*arguments):
    call_command(*arguments, stdout=(out := io.StringIO()))
    return out.getvalue()


@pytest.fixture
def load(tmp_path):
    def imported(data):
        (tmp_path / "method.toml").write_bytes(data if isinstance(data, bytes) else as_toml(data))
        return run("import_method", tmp_path / "method.toml")

    return imported


def test_the_other_commands_take_its_key(load, tmp_path):
    load(TIE)
    assert json.loads(run("calculate", "tie", "--variant", 2, "--json"))["values"][
        "area"
    ] == pytest.approx(300)
    assert json.loads(run("calculate", "--list", "--json"))["tie"] == [1, 2, 3]
    case = tmp_path / "case.json"
    case.write_text(json.dumps([{"method": "tie", "variant": 1, "answers": {"area": "2000"}}]))
    assert (
        json.loads(run("check_answers", case, "--json"))[0]["steps"]["area"]["hint"]
        == "power_of_ten"
    )
    run("render_report", "tie", "--variant", 1, "--out", tmp_path / "key.pdf")
    text = pdf_text((tmp_path / "key.pdf").read_bytes())
    assert all(each in text for each in ("Круг 16", "149,2", "1000", "Учебный пример"))


def test_an_exported_file_is_the_same_version(load):
    load(TIE | {"variants": 5})
    load(run("export_method", "tie").encode())
    assert (Release.objects.count(), MethodVersion.objects.count()) == (1, 1)
    assert len(Release.objects.get().content["variants"]) == 5


@pytest.mark.parametrize(
    ("content", "told"),
    [
        (changed(TIE, "area", formula="load * allowed"), "area"),
        (changed(TIE, "washer", series=[30]), "washer"),
        (TIE | {"key": "four-post-screw"}, "four-post-screw"),
        (TIE | {"key": "trial--1"}, "key"),
        ({"key": "mine", "adapts": "nothing"}, "four-post-screw"),
        ({"key": "mine", "adapts": "four-post-screw", "lab": [{"key": "lab9"}]}, "lab9"),
    ],
)
def test_a_refusal_names_the_place_and_stores_nothing(load, content, told):
    with pytest.raises(CommandError, match=told):
        load(content)
    stored = (Manuscript, MethodVersion, Material)
    assert [model for model in stored if model.objects.exists()] == []
    assert not Course.objects.filter(authored=True).exists()


def test_only_what_was_published_is_exported():
    with pytest.raises(CommandError, match="four-post-screw"):
        run("export_method", "four-post-screw")


def test_a_number_that_may_be_a_conversion_is_pointed_out(load, capsys):
    load(changed(TIE, "least", formula="2.2 * bar.d + bar.d / 1000"))
    assert "least, formula: 1000" in capsys.readouterr().err
