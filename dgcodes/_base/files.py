"""Write files so that a failure or a kill never leaves half of one."""

import gzip
import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from io import BufferedIOBase
from pathlib import Path

PathLike = str | os.PathLike[str]

# The temporary files that are being written, which the command line deletes at Ctrl-C.
UNFINISHED: set[Path] = set()


def _cannot_be_replaced(path: PathLike) -> bool:
    """A device or a pipe is written as it is. So is /dev/stdout, even if it leads to a file."""
    name = os.path.abspath(path)
    if name in ("/dev/stdout", "/dev/stderr") or name.startswith(("/dev/fd/", "/proc/self/fd/")):
        return True
    return os.path.exists(path) and not os.path.isfile(path)


@contextmanager
def atomic(path: PathLike) -> Iterator[BufferedIOBase]:
    """Open a temporary file that takes the place of `path` once the block has succeeded."""
    if _cannot_be_replaced(path):
        with open(path, "ab") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))
    stem = target.name[:50]  # a character may take four of a name's 255 bytes
    temporary = target.with_name(f".{stem}.{secrets.token_hex(4)}.partial")
    UNFINISHED.add(temporary)
    try:
        with open(temporary, "xb") as stream:
            if target.exists():
                shutil.copymode(target, temporary)
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        os.replace(temporary, target)
    except OSError as error:
        if error.errno and error.filename in (None, str(temporary)):
            # Name the user's file, since they have never heard of the temporary one.
            raise OSError(error.errno, error.strerror, os.fspath(path)) from None
        raise
    finally:
        if os.path.lexists(temporary):
            temporary.unlink()
        UNFINISHED.discard(temporary)


@contextmanager
def atomic_by_suffix(path: PathLike) -> Iterator[BufferedIOBase]:
    """Like `atomic`, but a .gz name is compressed, into bytes that depend only on the content."""
    with atomic(path) as stream:
        if os.fspath(path).lower().endswith(".gz"):
            with gzip.GzipFile("", "wb", compresslevel=6, fileobj=stream, mtime=0) as packed:
                yield packed
        else:
            yield stream


def write_text(path: PathLike, text: str) -> None:
    """Write UTF-8 text atomically, and compressed if the name ends in .gz."""
    with atomic_by_suffix(path) as stream:
        stream.write(text.encode())
