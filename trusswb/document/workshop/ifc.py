from pathlib import Path

from ..host.types import TrussObject


def export_ifc(truss: TrussObject, path: Path) -> None:
    raise NotImplementedError
