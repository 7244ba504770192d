import pytest

from calculations.engine.notation.text import in_language


@pytest.fixture(autouse=True)
def english():
    with in_language("en"):
        yield
