"""JSON files as editors on any system save them."""

import json
from pathlib import Path

from ..core.errors import ModelError
from ..text import Json, tr


def load_json(path: str | Path) -> Json:
    """Parse UTF-8, UTF-16 or UTF-32, with or without a byte-order mark."""
    try:
        return json.loads(Path(path).read_bytes(), object_pairs_hook=_without_repeats)
    except OSError as error:
        cause = error.strerror or str(error)
    except UnicodeDecodeError as error:
        line = error.object[: error.start].count(b"\n") + 1
        cause = tr("line {line} is not UTF-8 or UTF-16 text; save the file as UTF-8").format(line=line)
    except json.JSONDecodeError as error:
        cause = tr("not valid JSON at line {line}, column {column}: {cause}").format(
            line=error.lineno, column=error.colno, cause=error.msg
        )
    except (ValueError, RecursionError) as error:
        cause = str(error)
    raise ModelError(f"{path}: {cause}")


def _without_repeats(pairs: list[tuple[str, Json]]) -> dict[str, Json]:
    entry = dict(pairs)
    if len(entry) < len(pairs):
        keys = [key for key, _ in pairs]
        repeated = next(key for key in entry if keys.count(key) > 1)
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
