"""Translation of user-facing text without importing Qt: the GUI installs the translator."""

from collections.abc import Callable, Sequence
from typing import Any

_translator: Callable[[str], str] = str


def install_translator(translator: Callable[[str], str]) -> None:
    global _translator
    _translator = translator


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translator(text)


def marked(text: str) -> str:
    """Mark a constant for extraction; it goes through `tr` where it is shown."""
    return text


def listed(items: Sequence[object], most: int = 6) -> str:
    """Join items as in a sentence.

    >>> listed([1, 2, 3]), listed(range(9), most=2)
    ('1, 2 and 3', '0, 1 and 7 more')
    """
    words = [str(item) for item in items[:most]]
    if len(items) > most:
        words.append(tr("{count} more").format(count=len(items) - most))
    if len(words) < 2:
        return "".join(words)
    return tr("{first} and {last}").format(first=", ".join(words[:-1]), last=words[-1])


Json = Any  # what `json.loads` gives
