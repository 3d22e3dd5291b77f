"""Truss analysis in FreeCAD. Importing this package needs neither FreeCAD nor Qt; the functions load on first use."""

from importlib import import_module
from typing import Any

__version__ = "0.4.0"

_FUNCTIONS = {
    "make_truss": "document.make",
    "make_bars": "document.make",
    "make_support": "document.make",
    "make_load": "document.make",
    "make_self_weight": "document.make",
    "make_combination": "document.make",
    "make_code_combinations": "document.make",
    "make_mass": "document.make",
    "make_sideways": "document.make",
    "make_connection": "document.make",
    "make_traffic": "document.make",
    "get_buckling": "document.tools.analyses",
    "get_limit": "document.tools.analyses",
    "get_capacity": "document.tools.analyses",
    "keep_variant": "document.tools.variants",
    "get_variants": "document.tools.variants",
    "get_modes": "document.tools.analyses",
    "make_layout": "document.make",
    "get_references": "document.references.storage",
    "set_references": "document.references.storage",
    "get_results": "document.analysis",
    "get_checks": "document.analysis",
    "import_model": "document.tools.exchange",
    "export_model": "document.tools.exchange",
    "export_csv": "document.tools.exports",
    "export_report": "document.tools.exports",
    "make_spreadsheet": "document.tools.spreadsheet",
    "size_sections": "document.tools.sizing",
    "size_areas": "document.tools.sizing",
    "optimise": "document.tools.optimising",
    "make_solids": "document.make",
    "make_drawing": "document.workshop.drawing",
    "export_drawing": "document.workshop.drawing",
    "export_templates": "document.workshop.templates",
    "find_layout": "document.tools.layout_search",
    "convert_to_sketch": "document.tools.to_sketch",
    "sweep": "document.tools.sweeps",
}
__all__ = list(_FUNCTIONS)


def __getattr__(name: str) -> Any:
    if name in ("core", "design", "examples"):
        return import_module(f"{__name__}.{name}")
    if name not in _FUNCTIONS:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")

    try:
        return getattr(import_module(f"{__name__}.{_FUNCTIONS[name]}"), name)
    except ModuleNotFoundError as error:
        if error.name not in ("FreeCAD", f"{__name__}.document"):  # the wheel leaves that package out
            raise

    def needs_freecad(*args: Any, **options: Any) -> Any:
        raise ImportError(f"trusswb.{name} runs inside FreeCAD. Without it, use trusswb.core.")

    return needs_freecad


def __dir__() -> list[str]:
    return sorted([*globals(), *_FUNCTIONS])
