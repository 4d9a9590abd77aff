"""Keep what was read and compiled from packs, under a key made from all that it depends on.

Compiling takes several times as long as checking one member. The files are in the package's own
`__pycache__` and nowhere else, so they are trusted as far as the bytecode there is. Where that
cannot be written, each run compiles afresh.
"""

import hashlib
import io
import os
import pickle
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import numpy as np

T = TypeVar("T")

FOLDER = Path(__file__).with_name("__pycache__") / "packs"
MOST_BYTES = 256 * 2**20
_PACKAGE = Path(__file__).parent.parent
_COMPILER = ("*.py", "files/*.py", "language/*.py", "mechanics/**/*.py", "model/*.*", "packs/*.*")
_CHECKSUM_BYTES = 32


def kept(
    key: object, make: Callable[[], T], shared: Sequence[object] = (), private: bool = False
) -> T:
    """What `make` gave for a key of this `repr`. It refers to what is `shared`, and copies none.

    Other users of the machine cannot read what is `private`.
    """
    path = FOLDER / hashlib.sha256(ascii((_compiler(), key)).encode()).hexdigest()[:32]
    # A file that is damaged, in whatever way, is made again.
    with suppress(Exception):
        with path.open("rb", buffering=0) as file:
            checksum, body = file.read(_CHECKSUM_BYTES), file.read()
        if checksum == _checksum(path, body):
            loaded: T = _unpickled(body, shared)
            with suppress(OSError):
                os.utime(path)
            return loaded
    made = make()
    with suppress(OSError, RecursionError):
        FOLDER.mkdir(parents=True, exist_ok=True)
        # Another process sees the whole file or none of it.
        draft = path.with_suffix(f".{os.getpid()}-{id(made)}")
        body = _pickled(made, shared)
        draft.touch(0o600 if private else 0o666)
        draft.write_bytes(_checksum(path, body) + body)
        draft.replace(path)
    with suppress(OSError):
        _trim()
    return made


def _checksum(path: Path, body: bytes) -> bytes:
    digest = hashlib.sha256(path.name.encode())
    digest.update(body)
    return digest.digest()


def _shared(place: int) -> object:
    """Stands in a file for what is shared, which only the reader has."""
    raise LookupError(place)


def _pickled(made: object, shared: Sequence[object]) -> bytes:
    places = {id(thing): at for at, thing in enumerate(shared)}

    class Writer(pickle.Pickler):
        # Unlike `persistent_id`, this is not asked about every string and tuple.
        def reducer_override(self, thing: object) -> Any:
            return (_shared, (places[id(thing)],)) if id(thing) in places else NotImplemented

    Writer(stream := io.BytesIO(), pickle.HIGHEST_PROTOCOL).dump(made)
    return stream.getvalue()


def _unpickled(body: bytes, shared: Sequence[object]) -> Any:
    class Reader(pickle.Unpickler):
        def find_class(self, module: str, name: str) -> Any:
            found = super().find_class(module, name)
            return shared.__getitem__ if found is _shared else found

    return Reader(io.BytesIO(body)).load()


def _trim() -> None:
    """Delete what has gone longest unused, down to the limit. No file counts as tiny."""
    held = 0
    for file in sorted(os.scandir(FOLDER), key=lambda file: -file.stat().st_mtime_ns):
        held += max(file.stat().st_size, MOST_BYTES // 512)
        if held > MOST_BYTES:
            Path(file).unlink(missing_ok=True)


@cache
def _compiler() -> str:
    """A hash of the program that compiles packs."""
    digest = hashlib.sha256(f"{sys.version} {np.__version__}".encode())
    for path in (path for pattern in _COMPILER for path in sorted(_PACKAGE.glob(pattern))):
        digest.update(path.read_bytes())
    return digest.hexdigest()
