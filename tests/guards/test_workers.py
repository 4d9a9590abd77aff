"""Only a process with no other threads forks, so each of these runs in one of its own."""

import subprocess
import sys
from pathlib import Path
from textwrap import dedent

from tests.support import LINUX, ROOT, SCHEDULE, prestress

pytestmark = LINUX
_START = """
import os, signal, sys, time
from functools import partial
from checker import workers
workers.owns_process = True
os.sched_getaffinity = lambda _: range(3)
PARENT = os.getpid()

def in_a_copy():
    '''The parent waits until a copy has taken a job.'''
    if os.getpid() != PARENT:
        open("taken", "w").close()
    while not os.path.exists("taken"):
        time.sleep(0.001)
    return os.getpid() != PARENT

def no_copy_is_left():
    try:
        os.waitpid(-1, os.WNOHANG)
    except ChildProcessError:
        return True
"""


def printed(script, *arguments):
    source = f"import sys; sys.path.insert(0, {str(ROOT)!r}){_START}{dedent(script)}"
    done = subprocess.run(
        [sys.executable, "-c", source, *arguments], capture_output=True, text=True
    )
    assert done.stderr == ""
    return done.stdout


def test_results_come_back_in_order_with_what_is_shared_or_repeated_held_once():
    script = """
        import numpy as np
        token = object()
        def job(n):
            return in_a_copy(), token, np.broadcast_to([[n], [-n]], (2, 1000))
        jobs = [partial(job, n) for n in range(9)]
        copied, tokens, arrays = zip(*workers.side_by_side(jobs, [token]))
        steps = {a.strides[1] for a in arrays}
        print(any(copied), set(tokens) == {token}, steps, no_copy_is_left())
        print(*(a[1, 999] for a in arrays))
    """
    assert printed(script) == "True True {0} True\n0 -1 -2 -3 -4 -5 -6 -7 -8\n"


def test_the_jobs_of_a_copy_that_is_killed_are_done_again():
    script = """
        def job(n):
            if in_a_copy():
                os.kill(os.getpid(), signal.SIGKILL)
            return n
        print(*workers.side_by_side([partial(job, n) for n in range(5)]))
    """
    assert printed(script) == "0 1 2 3 4\n"


def test_an_error_in_a_copy_is_raised_once_and_by_the_parent():
    script = """
        def job(n):
            if in_a_copy():
                open(f"bad-{n}", "w").close()
            while not any(name.startswith("bad") for name in os.listdir()):
                time.sleep(0.001)
            if os.path.exists(f"bad-{n}"):
                raise MemoryError
        try:
            workers.side_by_side([partial(job, n) for n in range(5)])
        except MemoryError:
            print(os.getpid() == PARENT, no_copy_is_left())
    """
    assert printed(script) == "True True\n"


def test_an_interruption_stops_the_copies():
    script = """
        def job():
            if in_a_copy():
                time.sleep(3600)
            raise KeyboardInterrupt
        try:
            workers.side_by_side([job] * 5)
        except KeyboardInterrupt:
            print(no_copy_is_left())
    """
    assert printed(script) == "True\n"


def test_copies_give_the_report_that_one_process_gives():
    script = """
        from checker import cli
        from checker.engine import results
        results._WORTH_SHARING, forks = 0, []
        os.register_at_fork(before=lambda: forks.append(1))
        cli.run(sys.argv[1:])
        print(len(forks))
    """
    arguments = "check", str(SCHEDULE / "precast.csv"), "--detail", "3"
    *_, forks = printed(script, *arguments, "-o", "a.json", "-o", "a.html").split()
    prestress(*arguments, "-o", "b.json", "-o", "b.html")
    assert int(forks) > 2
    for suffix in ("json", "html"):
        assert Path(f"a.{suffix}").read_bytes() == Path(f"b.{suffix}").read_bytes()
