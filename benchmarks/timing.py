"""Time jobs fairly on a machine whose speed varies, and hold a figure against its target."""

import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from math import inf
from pathlib import Path
from statistics import median
from typing import NamedTuple

# A small process starts each command, or this one's memory would count toward the child's peak.
LAUNCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL).returncode
print(code, time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def in_turn(jobs: dict[str, Callable[[], float]], rounds: int) -> dict[str, float]:
    """The median of each job's seconds. They take turns, so that a busy spell slows all alike."""
    times = [{name: job() for name, job in jobs.items()} for _ in range(rounds)]
    return {name: median(round_[name] for round_ in times) for name in jobs}


def timed(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    kept = work()
    seconds = time.perf_counter() - start
    del kept
    return seconds


class Process(NamedTuple):
    seconds: float
    gib: float


def _shared_peak(command: list[str], folder: str) -> float:
    """On Linux, the most GiB that a command and its copies hold together, counting a page once."""
    most = 0
    with subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL) as running:
        while running.poll() is None:
            with suppress(OSError, IndexError):
                copies = Path(f"/proc/{running.pid}/task/{running.pid}/children").read_text()
                pids = [running.pid, *copies.split()]
                texts = (Path(f"/proc/{pid}/smaps_rollup").read_text() for pid in pids)
                most = max(most, sum(int(text.split("\nPss:")[1].split()[0]) for text in texts))
            time.sleep(0.02)
    return most / 2**20


def processes(commands: dict[str, list[str]], rounds: int, folder: str) -> dict[str, Process]:
    """Each command's time from start to exit, and its peak memory."""
    # Watching a process slows it, so this round is not timed.
    memory = {name: _shared_peak(command, folder) for name, command in commands.items()}

    def launch(name: str) -> float:
        told = subprocess.check_output([sys.executable, "-c", LAUNCH, *commands[name]], cwd=folder)
        code, seconds, peak = map(float, told.split())
        if code not in (0, 1, 3):
            sys.exit(f"{name} exited with {code:g}.")
        memory[name] = max(memory[name], peak / (2**30 if sys.platform == "darwin" else 2**20))
        return seconds

    seconds = in_turn({name: partial(launch, name) for name in commands}, rounds)
    return {name: Process(seconds[name], memory[name]) for name in commands}


def target(name: str, value: float, at_least: float = 0, at_most: float = inf) -> list[str]:
    wanted = f"at least {at_least}" if at_least else f"at most {at_most}"
    return [name, f"{value:.2f}", wanted, "met" if at_least <= value <= at_most else "missed"]
