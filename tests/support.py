"""What many tests need: running the command, and making members and files."""

import contextlib
import copy
import io
import json
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest
import yaml

import checker
from checker import cli

ROOT = Path(__file__).parent.parent
SAMPLES = ROOT / "samples"
SCHEDULE = SAMPLES / "schedule"
CODES = ["IS1343:1980", "IS1343:2012", "BS8110:1985", "BS8110:1997"]
COMMAND = [sys.executable, "-m", "checker"]
REMOVE = object()
POSIX = pytest.mark.skipif(sys.platform == "win32", reason="it needs what Windows does not have")
LINUX = pytest.mark.skipif(sys.platform != "linux", reason="it needs what only Linux has")


@dataclass
class Result:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def prestress(*arguments):
    """The command, run in this process."""
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err):
        code = cli.run([str(argument) for argument in arguments])
    assert code != cli.INTERNAL_ERROR, err.getvalue()
    return Result(code, out.getvalue(), err.getvalue())


def spawn(*arguments, **options):
    """The command, run as a process of its own."""
    done = subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, **options)
    return Result(
        done.returncode, done.stdout.decode(errors="replace"), done.stderr.decode(errors="replace")
    )


def sample_path(name):
    """A sample by the start of its name, such as `02` or `is1343-post`."""
    (path,) = SAMPLES.glob(f"*/{name}*.yaml")
    return path


def sample(name, changes=None):
    return changed(_sample(name), changes or {})


@cache
def _sample(name):
    return yaml.safe_load(sample_path(name).read_text())


def changed(member, changes):
    """A copy with changes by dotted key, such as `tendons.1.count`. REMOVE deletes the key."""
    member = copy.deepcopy(member)
    for key, value in changes.items():
        *parents, last = (int(part) - 1 if part.isdigit() else part for part in key.split("."))
        node = member
        for part in parents:
            node = node[part] if isinstance(part, int) else node.setdefault(part, {})
        if value is REMOVE:
            del node[last]
        else:
            node[last] = value
    return member


def write(name, content):
    """Write text, or data as YAML, in the test's folder."""
    path = Path(name)
    path.parent.mkdir(parents=True, exist_ok=True)
    text = content if isinstance(content, str) else yaml.safe_dump(content, sort_keys=False)
    path.write_text(text, encoding="utf-8")
    return path


def findings(member, rule, **options):
    report = checker.check(member, select=rule, **options)
    assert not report.errors, report.errors
    return list(report.members[0].findings)


def finding(member, rule, **options):
    (only,) = findings(member, rule, **options)
    return only


def to_the_last_digits(listed):
    """Findings as another batch gives them, in which the order of the arithmetic may differ."""

    def close(figure):
        return figure and pytest.approx(figure, rel=1e-12)

    names = ("demand", "capacity", "utilisation")
    return [f._replace(**{name: close(getattr(f, name)) for name in names}) for f in listed]


def outcomes(report):
    """Everything about a report's members but where they came from."""
    return [(m.id, m.code, m.verdict, m.findings) for m in report.members]
