"""Which reader or writer a file's ending stands for."""

from pathlib import Path

from ..core.model import Model
from ..text import Json
from .deck.reader import read_deck
from .json.syntax import dump_json, load_json
from .tables.reader import read_tables
from .tables.writer import write_tables

ENDINGS = (".json", ".inp", ".csv")


def read_file(path: str | Path) -> Json:
    """The content of a model file. Any other ending is taken for JSON."""
    return {".inp": read_deck, ".csv": read_tables, ".tsv": read_tables}.get(Path(path).suffix.lower(), load_json)(
        Path(path)
    )


def write_file(model: Model, path: str | Path) -> None:
    from .deck.writer import write_deck

    writer = {".inp": write_deck, ".csv": write_tables}.get(Path(path).suffix.lower())
    Path(path).write_text(writer(model) if writer else dump_json(model.to_dict()), encoding="utf-8")
