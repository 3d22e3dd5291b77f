"""Which reader or writer a file's ending stands for."""

from pathlib import Path

from ..core.errors import ModelError
from ..core.model import Model
from ..text import tr
from .deck.reader import read_deck
from .json.reader import read_model
from .json.syntax import dump_json, load_json
from .tables.blocks import TABLE_ENDINGS, Meanings
from .tables.reader import read_tables
from .tables.writer import write_tables
from .unit_systems import USUAL, UnitSystem, likely_units, unit_system
from .whole_file import write_text

ENDINGS = (".json", ".inp", ".csv")


def read_file(path: str | Path, units: str | None = None, meanings: Meanings | None = None) -> Model:
    """Any other ending is taken for JSON. `meanings` say what columns of tables are."""
    path, system, warnings, notes = Path(path), unit_system(units), list[str](), list[str]()
    if path.suffix.lower() == ".inp":
        model = read_model(read_deck(path, system, warnings))
    elif path.suffix.lower() in TABLE_ENDINGS:
        model = read_model(read_tables(path, system, warnings, notes, meanings or {}))
    elif system != UnitSystem():
        raise ModelError(tr("A model file is always in mm and N."))
    else:
        return read_model(load_json(path))
    if units is None and (likely := likely_units(model)) != USUAL[0]:
        warning = tr(
            '{name} was read in mm and N, but its modulus and size suggest "{units}". Give those as its units.'
        )
        warnings.append(warning.format(name=path.name, units=likely))
    model.warnings, model.notes = warnings + model.warnings, notes
    return model


def write_file(model: Model, path: str | Path) -> None:
    from .deck.writer import write_deck

    writer = {".inp": write_deck, ".csv": write_tables}.get(Path(path).suffix.lower())
    write_text(path, writer(model) if writer else dump_json(model.to_dict()))
