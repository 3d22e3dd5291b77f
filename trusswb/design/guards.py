"""The checks that a record makes of its own values, so that a document, a file and a table all meet the same."""

from ..core.errors import BadValue
from ..text import tr


def require_positive(record: object, **properties: str) -> None:
    """Each keyword is a field of the record, with the name of its property."""
    for key, name in properties.items():
        if not getattr(record, key) > 0:
            raise BadValue(tr("{name} must be greater than zero."), name, key)


def require_not_negative(record: object, **properties: str) -> None:
    for key, name in properties.items():
        if not getattr(record, key) >= 0:
            raise BadValue(tr("{name} cannot be negative."), name, key)
