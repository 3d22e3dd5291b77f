"""Writing a file so that the old one stays until the new one is whole. Every export goes through here."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from ..core.errors import ModelError
from ..text import tr


class WriteError(ModelError, OSError):
    """Also an OSError, which is what a script expects of a file that cannot be written."""

    def __str__(self) -> str:
        return str(self.args[0])


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Gives the path to write to: one of the same name, on the same disk."""
    target = Path(os.path.realpath(path))
    try:
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
        if Path(path).exists() and not Path(path).is_file():  # a device or a pipe cannot be replaced
            yield Path(path)
            return
        with TemporaryDirectory(prefix=".truss-", dir=target.parent) as folder:
            yield (draft := Path(folder, Path(path).name))
            with open(draft, "rb+") as file:
                os.fsync(file.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
    except OSError as error:
        message = tr("{path} could not be written: {cause}. Nothing was changed.")
        failure = WriteError(message.format(path=path, cause=error.strerror or error))
        failure.errno = error.errno
        raise failure from None


def write_text(path: str | Path, text: str, encoding: str = "utf-8") -> None:
    with replacing(path) as draft:
        draft.write_text(text, encoding=encoding)
