"""The `prestress` command. However it ends, its exit code never suggests a verdict it lacks."""

import gc
import os
import signal
import sys
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from checker import workers
from checker.errors import UsageError

BAD_INPUT = 2
INTERNAL_ERROR = 70
INTERRUPTED = 130
CLOSED_PIPE = 141
TERMINATED = 143


class _Terminated(KeyboardInterrupt):
    """SIGTERM unwinds as Ctrl-C does, so that drafts and temporary folders are removed."""


def _terminate(*_: object) -> NoReturn:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    raise _Terminated


def main() -> NoReturn:
    # The checker does no matrix algebra, and starting OpenBLAS's threads slows every run.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # A run makes many objects and hardly any cycles, so looking for them often is wasted time.
    gc.set_threshold(1_000_000)
    signal.signal(signal.SIGTERM, _terminate)
    workers.owns_process = True
    # A stream that was closed before the start is None. What is printed to it is thrown away.
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w", encoding="utf-8"))  # noqa: PTH123, SIM115
    code = run(sys.argv[1:])
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.freeze()
    try:
        sys.stdout.flush()
    except OSError:
        # Python would try the same flush on its way out, and print its failure.
        os._exit(code)
    sys.exit(code)


def run(arguments: Sequence[str]) -> int:
    try:
        from checker.cli.commands import dispatch

        code = dispatch(arguments)
        sys.stdout.flush()
    except UsageError as error:
        return _stop(BAD_INPUT, f"error: {error}")
    except _Terminated:
        return _stop(TERMINATED, "Terminated. The run is not complete.")
    except KeyboardInterrupt:
        return _stop(INTERRUPTED, "Interrupted. The run is not complete.")
    except BrokenPipeError:
        return CLOSED_PIPE
    except OSError as error:
        return _stop(BAD_INPUT, f"error: {error.strerror or error}. The output is not complete.")
    except MemoryError:
        return _stop(INTERNAL_ERROR, "error: Out of memory. Check fewer members at a time.")
    except Exception as error:
        if os.environ.get("PRESTRESS_DEBUG"):
            import traceback

            traceback.print_exc()
        return _stop(
            INTERNAL_ERROR,
            f"internal error: {type(error).__name__}: {error}. Do not rely on this run. "
            "Set PRESTRESS_DEBUG=1 for the details to put in a bug report.",
        )
    return code


def _stop(code: int, message: str) -> int:
    from checker.files.safe_text import for_terminal

    with suppress(OSError):
        print(for_terminal(message), file=sys.stderr)
    return code
