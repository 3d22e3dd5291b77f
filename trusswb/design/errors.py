"""Ways in which sizing ends without sizes."""

from ..core import TrussError
from ..core.errors import Cancelled


class SizingError(TrussError):
    """Nothing meets the limits. The message says which bar, and why."""


__all__ = ["Cancelled", "SizingError"]
