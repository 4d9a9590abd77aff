"""Run the project's jobs on Windows, macOS or Linux, with nothing but Python 3.11 or later.

    python run.py JOB

A job first makes the virtual environment that it needs, beside this file.
"""

import argparse
import os
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent
PROGRAMS = "Scripts" if os.name == "nt" else "bin"
PIP = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")
COMPILE_CODES = """
import gc
from checker.packs.library import load_library
gc.disable()
for library in (load_library(), load_library(["cross-checks"])):
    for name in library.code_names:
        library.code(name)
"""


def call(*command: str | Path, expecting: int = 0) -> None:
    # Without UTF-8 mode, Windows reads text in its own code page.
    code = subprocess.call(command, cwd=ROOT, env={**os.environ, "PYTHONUTF8": "1"})
    if code != expecting:
        words = [Path(command[0]).name, *map(str, command[1:])]
        sys.exit(f"{' '.join(words)} exited with {code}, not {expecting}.")


def environment(name: str, *install: str, fresh: bool = False) -> Path:
    """The folder of an environment's programs. It is kept until pyproject.toml changes."""
    programs, ready = ROOT / name / PROGRAMS, ROOT / name / "ready"
    changed = (ROOT / "pyproject.toml").stat().st_mtime
    if fresh or not ready.exists() or ready.stat().st_mtime < changed:
        print(f"Installing into {name} ...", flush=True)
        call(sys.executable, "-m", "venv", name)
        call(programs / "python", *PIP, *install)
        ready.touch()
    return programs


def product() -> Path:
    return environment(".venv-demo", "-e", ".") / "prestress"


def tool(name: str) -> Path:
    return environment(".venv", "-e", ".[dev]") / name


def demo() -> None:
    """Check a passing beam, then a schedule with faults."""
    call(product(), "check", "samples/passing/complete-is1343.yaml")
    print("\nThe schedule has faults on purpose, so it is expected to fail:", flush=True)
    call(product(), "check", "samples/schedule/precast.csv", expecting=1)


def serve() -> None:
    """Open the local page."""
    call(product(), "serve")


def lint() -> None:
    """Check style, format, types and the direction of imports."""
    style()
    structure()


def style() -> None:
    call(tool("ruff"), "check", ".")
    call(tool("ruff"), "format", "--check", ".")


def structure() -> None:
    call(tool("mypy"))
    call(tool("lint-imports"), "--no-cache")


def test() -> None:
    """Lint, and run the tests."""
    style()
    # mypy uses one core, and so does all that comes before the first test.
    with ThreadPoolExecutor() as beside:
        checked = beside.submit(structure)
        # Many tests start the command afresh, and some machines are set never to keep bytecode.
        call(tool("python"), "-m", "compileall", "-q", "checker", "tools")
        # This compiles the built-in codes, which each worker would otherwise do for itself.
        call(tool("python"), "-c", COMPILE_CODES)
        call(tool("pytest"), "-n", "auto", "--dist", "worksteal")
    checked.result()


def test_install() -> None:
    """Install the package in each way that users do, and try it."""
    call(tool("pytest"), "-m", "install", "tests/project/test_install.py")


def bench() -> None:
    """Measure speed and memory. MEASURES, in the environment, names only some."""
    # Installed as a user would have it: the test tools bring pyarrow, which slows pandas's import.
    python = environment(".venv-bench", ".[bench]", fresh=True) / "python"
    call(python, "-m", "benchmarks", *os.environ.get("MEASURES", "").split())


def mutate() -> None:
    """Count the changes to the rules that their examples catch."""
    call(tool("python"), "-m", "tools.mutate")


def slips() -> None:
    """Count the slips in sound members' data that are caught."""
    call(tool("python"), "-m", "tools.slips")
    call(tool("python"), "-m", "tools.slips.beyond")


def docs() -> None:
    """Rewrite the catalogue of member fields, and the generated pages of the manual."""
    call(tool("python"), "-m", "tools.member_catalogue")
    call(tool("python"), "-m", "tools.reference_pages")


JOBS: dict[str, Callable[[], None]] = {
    job.__name__.replace("_", "-"): job
    for job in (demo, serve, lint, test, test_install, bench, mutate, slips, docs)
}


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__,
        epilog="\n".join(f"  {name:14}{job.__doc__}" for name, job in JOBS.items()),
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("job", choices=JOBS, nargs="?", default="demo")
    job = JOBS[parser.parse_args().job]
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit(f"This needs Python 3.11 or later, and {sys.executable} is older.")
    try:
        job()
    except KeyboardInterrupt:
        sys.exit(130)


if __name__ == "__main__":
    main()
