"""Text as editors on any system save it."""

import json
from pathlib import Path

from ..core.errors import ModelError
from ..text import tr


def read_text(path: str | Path, otherwise: str = "") -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Failing those, the encoding `otherwise`."""
    try:
        content = Path(path).read_bytes()
        return content.decode(json.detect_encoding(content))
    except OSError as error:
        cause = error.strerror or str(error)
    except UnicodeDecodeError as error:
        if otherwise:
            return content.decode(otherwise, "replace")
        line = error.object[: error.start].count(b"\n") + 1
        cause = tr("line {line} is not UTF-8 or UTF-16 text; save the file as UTF-8").format(line=line)
    raise ModelError(f"{path}: {cause}")
