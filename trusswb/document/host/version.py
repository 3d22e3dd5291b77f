"""For the few differences between hosts that cannot be found by asking for a feature."""

import FreeCAD


def is_before_1_1() -> bool:
    return tuple(map(int, FreeCAD.Version()[:2])) < (1, 1)
