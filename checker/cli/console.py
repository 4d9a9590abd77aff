"""Standard output and standard error: encodings, colour, diagnostics and the progress bar."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import TextIO

from checker.files.safe_text import for_terminal, without_commands
from checker.finished_run import Run, Runs

_SHOWN_PROBLEMS = 100
_STANDARD_OUTPUT, _OBEY_CODES = -11, 0x4
# These formats have a way to write # that reads back as the same text.
_SECOND_SIGN = dict.fromkeys(("json", "sarif"), "\\u0023") | dict.fromkeys(
    ("junit", "html"), "&#35;"
)
_PLAIN = {
    "×": "x",
    "−": "-",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "√": "sqrt",
    "Σ": "sum",
    "·": ".",
    "→": "->",
}
_PLAIN |= {"²": "^2", "³": "^3", "⁴": "^4"}


def _spell(error: UnicodeError) -> tuple[str, int]:
    """What a console that is not UTF-8 gets for a sign that it lacks."""
    assert isinstance(error, UnicodeEncodeError)
    sign = error.object[error.start]
    name = unicodedata.name(sign, "")
    greek = name.split()[-1].lower() if name.startswith("GREEK") else None
    return _PLAIN.get(sign) or greek or sign.encode("unicode_escape").decode(), error.start + 1


codecs.register_error("spell", _spell)


def stdout(*, for_people: bool = True) -> TextIO:
    """Text for people follows the console's encoding; a file format is always UTF-8."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        if for_people:
            sys.stdout.reconfigure(errors="spell")
        else:
            sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace", newline="")
    return sys.stdout


def use_colour() -> bool:
    refused = os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb"
    return sys.stdout.isatty() and not refused and _shows_colour()


def _shows_colour() -> bool:
    """A Windows console prints the codes as they are, unless it can be told to obey them."""
    if sys.platform != "win32":
        return True
    import ctypes

    try:
        system, mode = ctypes.windll.kernel32, ctypes.c_ulong()
        system.GetStdHandle.restype = ctypes.c_void_p
        handle = ctypes.c_void_p(system.GetStdHandle(_STANDARD_OUTPUT))
        known = system.GetConsoleMode(handle, ctypes.byref(mode))
        return bool(known and system.SetConsoleMode(handle, mode.value | _OBEY_CODES))
    except (AttributeError, OSError):
        return False


class Printed(io.StringIO):
    """A report on its way to standard output, which may be a CI job's log. `size` is in bytes."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.size = 0
        self._stream = stdout(for_people=name in ("table", "text"))
        self._sign = _SECOND_SIGN.get(name)

    def write(self, text: str) -> int:
        safe = without_commands(text, self._sign) if self._sign else without_commands(text)
        self.size += len(safe) if safe.isascii() else len(safe.encode(errors="replace"))
        return self._stream.write(safe)


def diagnose(runs: Run | Runs, everything: bool = False) -> None:
    for run in Runs.of(runs).parts:
        _diagnose(run, everything)


def _diagnose(run: Run, everything: bool) -> None:
    job = f"[{run.job}] " if run.job else ""
    for label, problems in (("error", run.problems), ("note", run.notices)):
        shown = problems if everything else problems[:_SHOWN_PROBLEMS]
        for problem in shown:
            print(f"{label}: {for_terminal(job + str(problem))}", file=sys.stderr)
        if len(shown) < len(problems):
            more = len(problems) - len(shown)
            print(
                f"{label}: and {more:,} more; --all or a report file lists them.", file=sys.stderr
            )


def note(lines: Iterable[str]) -> None:
    for line in lines:
        print(f"note: {for_terminal(line)}", file=sys.stderr)


@contextmanager
def progress(label: str, total: int | None = None) -> Iterator[Callable[[int], object]]:
    """A bar that appears only on a terminal, and only once the work has taken a while."""
    if not sys.stderr.isatty():
        yield int
        return
    from tqdm import tqdm

    # Its watching thread would keep the run from forking.
    tqdm.monitor_interval = 0
    with tqdm(desc=label, total=total, unit=" members", delay=1, leave=False) as bar:
        yield bar.update
