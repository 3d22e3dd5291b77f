"""Short parametric documents. Each module has a TITLE, a SOURCE, `build(document)` and `known(results)`."""

from importlib import import_module
from types import ModuleType
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..document.host.types import TrussObject

NAMES = (
    *("bridge", "roof", "attic", "space_grid", "braced_frame", "bracket", "guyed_mast", "cable_net"),
    *("three_bar_truss", "stepped_bar", "tapered_bar", "distributed_load", "gap"),
)


def load(name: str) -> ModuleType:
    if name not in NAMES:
        raise ValueError(f"The examples are {', '.join(NAMES)}; there is no {name!r}")
    return import_module(f"{__name__}.{name}")


def open_example(name: str) -> "TrussObject":
    """Build the example in a new document, and return its solved truss."""
    import FreeCAD

    example = load(name)
    document = FreeCAD.newDocument(name.title().replace("_", ""))
    truss = example.build(document)
    document.recompute()
    return truss
