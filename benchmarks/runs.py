"""Whole runs of the command, each against a process that only reads the same file with pandas."""

import sys
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from tabulate import tabulate

from benchmarks import contenders
from benchmarks.members import (
    SAMPLE,
    complete_beams,
    continuous_beams,
    floor_planks,
    schedule,
    unlike_members,
    with_many_loads,
)
from benchmarks.timing import Process, processes, target

ROUNDS = 3
PRESTRESS = [str(Path(sys.executable).with_name("prestress")), "check"]
ONE_MEMBER = SAMPLE.parent.parent / "passing/is1343-post-tensioned.yaml"
FIRM_PACK = SAMPLE.parent.parent / "firm-pack"
REPORTS = {"json": 5, "csv": 5, "html": 8, "xlsx": 15}


def saved(frame: pd.DataFrame, folder: str, name: str) -> str:
    path = Path(folder, f"{name}.csv")
    frame.to_csv(path, index=False, float_format="%.10g")
    return str(path)


def reading(path: str) -> list[str]:
    return [sys.executable, "-c", f"import pandas; pandas.read_csv({path!r})"]


def measured(commands: dict[str, list[str]], folder: str, rounds: int = ROUNDS) -> list[Process]:
    found = processes(commands, rounds, folder)
    rows = [[name, f"{p.seconds:.2f} s", f"{p.gib:.2f} GiB"] for name, p in found.items()]
    print("\n" + tabulate(rows, ["Process, start to exit", "Time", "Peak memory"], "github"))
    return list(found.values())


def over_pandas(what: str, path: str, folder: str, *options: str) -> float:
    commands = {f"pandas reads {what}": reading(path), "Their check": [*PRESTRESS, path, *options]}
    pandas, ours = measured(commands, folder)
    return ours.seconds / pandas.seconds


def one_over_pandas(folder: str, *options: str) -> float:
    read = f"import pandas; open({str(ONE_MEMBER)!r}, 'rb').read()"
    commands = {
        "pandas is imported, and one member's file read": [sys.executable, "-c", read],
        "Its check": [*PRESTRESS, str(ONE_MEMBER), *options],
    }
    pandas, ours = measured(commands, folder, 7 * ROUNDS)
    return ours.seconds / pandas.seconds


def one_member(folder: str) -> Iterator[list[str]]:
    yield target("One member, over pandas", one_over_pandas(folder), at_most=1)


def firm_pack(folder: str) -> Iterator[list[str]]:
    ratio = one_over_pandas(folder, "--rules", str(FIRM_PACK))
    yield target("One member with a firm's pack, over pandas", ratio, at_most=1.2)


def four_checks(folder: str) -> Iterator[list[str]]:
    path = saved(schedule(100_000), folder, "rows")
    ratio = over_pandas("100,000 rows", path, folder, "--select", ",".join(contenders.RULES))
    yield target("100,000 rows, four checks, over pandas", ratio, at_most=2)


def beams(folder: str) -> Iterator[list[str]]:
    ratio = over_pandas("100,000 beams", saved(complete_beams(100_000), folder, "beams"), folder)
    yield target("100,000 beams, every rule, over pandas", ratio, at_most=4)


def point_loads(folder: str) -> Iterator[list[str]]:
    path = saved(with_many_loads(complete_beams(100_000), 50), folder, "loaded")
    ratio = over_pandas("100,000 beams, one with 50 point loads", path, folder)
    yield target("100,000 beams, one with 50 point loads, over pandas", ratio, at_most=6)


def unlike(folder: str) -> Iterator[list[str]]:
    path = saved(unlike_members(10), folder, "unlike")
    ratio = over_pandas("20,000 unlike members", path, folder)
    yield target("20,000 unlike members, over pandas", ratio, at_most=15)


def planks(folder: str) -> Iterator[list[str]]:
    ratio = over_pandas("100,000 planks", saved(floor_planks(100_000), folder, "planks"), folder)
    yield target("100,000 planks, a tenth with openings, over pandas", ratio, at_most=6)


def spans(folder: str) -> Iterator[list[str]]:
    path = saved(continuous_beams(10_000, 3), folder, "spans")
    ratio = over_pandas("10,000 three-span beams", path, folder)
    yield target("10,000 three-span beams, every rule, over pandas", ratio, at_most=15)
    paths = {count: saved(continuous_beams(2000, count), folder, str(count)) for count in (3, 30)}
    commands = {f"2,000 beams of {n} spans": [*PRESTRESS, path] for n, path in paths.items()}
    few, many = measured(commands, folder)
    yield target("30 spans over 3", many.seconds / few.seconds, at_most=12)


def million(folder: str) -> Iterator[list[str]]:
    commands = {
        f"{size:,} beams, every rule": [*PRESTRESS, saved(complete_beams(size), folder, str(size))]
        for size in (100_000, 1_000_000)
    }
    small, large = measured(commands, folder)
    yield target("1,000,000 beams over 100,000", large.seconds / small.seconds, at_most=12)
    yield target("1,000,000 beams, GiB", large.gib, at_most=2)


def reports(folder: str) -> Iterator[list[str]]:
    path = saved(complete_beams(10_000), folder, "reported")
    commands = {"pandas reads 10,000 beams": reading(path)}
    commands |= {f"Their {s} report": [*PRESTRESS, path, "-o", f"report.{s}"] for s in REPORTS}
    commands["The sample schedule's page"] = [*PRESTRESS, str(SAMPLE), "-o", "sample.html"]
    pandas, *written = measured(commands, folder)
    for (suffix, most), process in zip(REPORTS.items(), written, strict=False):
        ratio = process.seconds / pandas.seconds
        yield target(f"10,000 beams as {suffix}, over pandas", ratio, at_most=most)
    size = Path(folder, "sample.html").stat().st_size / 1e6
    yield target("The 30-member sample's page, MB", size, at_most=1.5)
