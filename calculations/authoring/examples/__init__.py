"""Methods that an author may start from."""

from pathlib import Path

from calculations.authoring.file import read
from calculations.authoring.shape import Entry


def examples() -> dict[str, Entry]:
    return {
        path.stem: read(path.read_bytes())[0]
        for path in sorted(Path(__file__).parent.glob("*.toml"))
    }
