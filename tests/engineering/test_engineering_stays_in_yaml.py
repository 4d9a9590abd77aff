"""checker/ knows members, and no design code."""

import ast
import re

from checker.packs.library import load_library
from tests.support import ROOT

# Layout and the matching of names have plain numbers of their own, so outside the folders that
# calculate, only the unmistakable constants are sought.
CALCULATING = {"engine", "language", "mechanics", "model", "packs"}
UNMISTAKABLE = {0.48, 0.67, 0.79, 0.87, 2.47, 6.89, 5700, 7000}
COMMONPLACE = {0.001, 0.05, 0.1, 0.2, 0.25, 0.5, 1.5}
WHOLE = {415, 460, 1720, 1860, 5700, 7000}


def written(entry, keys):
    return " ".join(str(entry.data[key]) for key in keys if key in entry.data)


def entries():
    return [entry for pack in load_library(["cross-checks"]).packs for entry in pack.entries]


def calculates(path):
    """derived.py holds only the ranges that are plausible, which are not a code's."""
    return path.parent.name in CALCULATING and path.name != "derived.py"


def sources():
    return {path: path.read_text(encoding="utf-8") for path in (ROOT / "checker").rglob("*.py")}


def test_no_constant_of_a_code_is_in_the_package():
    keys = ("when", "demand", "capacity", "formula", "solve", "cases", "values")
    text = " ".join(written(entry, keys) for entry in entries())
    decimals = {float(number) for number in re.findall(r"\d+\.\d+", text)}
    constants = {number for number in decimals if not number.is_integer()} - COMMONPLACE | WHOLE
    assert constants >= UNMISTAKABLE
    found = [
        (path.name, node.lineno, node.value)
        for path, source in sources().items()
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Constant)
        and node.value in (constants if calculates(path) else UNMISTAKABLE)
    ]
    assert found == []


def test_the_mechanics_has_only_the_whole_numbers_of_geometry_and_its_own_tolerances():
    """Any other number there is a code's, or needs a reason here."""
    formulas = {0, 1, 2, 3, 4, 6, 8, 10, 12, 16}
    solving = {100, 256, 1e-6, 1e-8, 1e-9, 1e-12}
    own = {"stations.py": {0.001, 0.004}, "beam.py": {1000}, "deflection.py": {5, 1000}}
    own |= {"sideways.py": {0.5, 20, 48}, "drawn.py": {9}}  # slices, and the tenths of a depth
    own |= {"friction.py": {1e-15, 14}, "profiles.py": {24}}  # a solver's, and stations' spacing
    own |= {"spans.py": {20}}  # the steps between stations
    own |= {"rolling.py": {200_000}, "vehicles.py": {48, 2000}}  # sizes of a search; W L³ / 48 EI
    own |= {"columns.py": {16_384}, "strain.py": {24_000}}  # lengths at which NumPy is quickest
    own |= {"between_rows.py": {9}}  # the reactions of a load at a tenth of a length
    own |= {"room_across.py": {65}}  # the sections that are searched
    found = [
        (path.name, node.lineno, node.value)
        for path in (ROOT / "checker/mechanics").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Constant) and isinstance(node.value, int | float)
        if node.value not in formulas | solving | own.get(path.name, set())
    ]
    assert found == []


def test_no_clause_number_is_in_the_package():
    text = " ".join(written(entry, ["clause"]) for entry in entries())
    clauses = set(re.findall(r"\d+(?:\.\d+){2,}|(?<=')2\d\.\d(?=['?])|Table \d[\d.]*", text))
    assert {"18.6.2.2", "22.4", "4.3.8", "Table 11"} <= clauses
    found = [
        (path.name, clause)
        for path, source in sources().items()
        for clause in clauses
        if clause in source
    ]
    assert found == []
