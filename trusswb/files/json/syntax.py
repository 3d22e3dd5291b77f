"""JSON files as editors on any system save them."""

import json
import re
from collections import Counter
from pathlib import Path

from ...core.errors import ModelError
from ...text import Json, tr
from ..text_file import read_text

MOST_NESTING, MOST_DIGITS = 20, 400
# A string or comment that is never closed matches too, or the search would start again inside it.
STRING = r'"(?:[^"\\\n]|\\.)*"?'
# What editors and chat programs add. Each has one meaning, so the file is read all the same.
REMARKS = re.compile(rf"{STRING}|(//[^\n]*|#[^\n]*|/\*.*?\*/|^[ \t]*(?:```|~~~)[^\n]*)|/\*.*", re.DOTALL | re.MULTILINE)
TRAILING_COMMAS = re.compile(rf"{STRING}|[\[{{,]\s*,|(,)(?=\s*[\]}}])")


def load_json(path: str | Path) -> Json:
    """Parse UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    text = read_text(path)
    try:
        try:
            return json.loads(text, object_pairs_hook=_without_repeats)
        except (ValueError, RecursionError):
            text = TRAILING_COMMAS.sub(_blanked, REMARKS.sub(_blanked, text))
        _check_limits(text)
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        cause = tr("not valid JSON at line {line}, column {column}: {cause}").format(
            line=error.lineno, column=error.colno, cause=error.msg
        )
    except ValueError as error:
        cause = str(error)
    raise ModelError(f"{path}: {cause}")


def _blanked(match: re.Match[str]) -> str:
    """Lines and columns stay where they are."""
    return re.sub(r"[^\n]", " ", match[0]) if match[1] else match[0]


def _check_limits(text: str) -> None:
    depth = 0
    for match in re.finditer(rf"{STRING}|([\[{{])|([\]}}])|(\d+)", text):
        depth += bool(match[1]) - bool(match[2])
        if depth > MOST_NESTING or len(match[3] or "") > MOST_DIGITS:
            cause = (
                tr("line {line} nests lists and objects more than {most} deep, which is the limit")
                if match[1]
                else tr("line {line} has a number of hundreds of digits; the limit for a number's size is 1e30")
            )
            raise ValueError(cause.format(line=text.count("\n", 0, match.start()) + 1, most=MOST_NESTING))


def _without_repeats(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    entry = dict(pairs)
    if len(entry) < len(pairs):
        repeated = next(key for key, count in Counter(key for key, _ in pairs).items() if count > 1)
        raise ValueError(tr('the key "{key}" stands twice in {entry:.80}').format(key=repeated, entry=str(pairs)))
    return entry


def dump_json(data: dict[str, Json]) -> str:
    """JSON with one entry of each list on a line, so that it reads and compares well."""

    def compact(value: Json) -> str:
        return json.dumps(value, ensure_ascii=False, allow_nan=False)

    def block(value: Json) -> str:
        if isinstance(value, list) and value and isinstance(value[0], (list, dict)):
            return "[\n    " + ",\n    ".join(map(compact, value)) + "\n  ]"
        return compact(value)

    return "{\n" + ",\n".join(f"  {compact(key)}: {block(value)}" for key, value in data.items()) + "\n}\n"
