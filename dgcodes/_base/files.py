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

# The temporary files that are being written, for whoever must end the process at once.
UNFINISHED: set[Path] = set()


@contextmanager
def atomic(path: PathLike) -> Iterator[BufferedIOBase]:
    """Open a temporary file that takes the place of `path` once the block has succeeded."""
    is_device_or_pipe = os.path.exists(path) and not os.path.isfile(path)
    if is_device_or_pipe:
        with open(path, "wb") as stream:
            yield stream
        return
    target = Path(os.path.realpath(path))
    stem = target.name[:100]  # a file's name may have only 255 bytes
    temporary = target.with_name(f".{stem}.{secrets.token_hex(4)}.partial")
    UNFINISHED.add(temporary)
    try:
        with open(temporary, "xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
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
    """Write UTF-8 text atomically."""
    with atomic_by_suffix(path) as stream:
        stream.write(text.encode())
