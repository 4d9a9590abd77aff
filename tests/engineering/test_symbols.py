"""A reader of the working must be able to tell what each symbol stands for."""

from collections import defaultdict
from functools import cache

import pytest

from checker.packs.definitions import reachable
from checker.packs.library import load_library
from tests.support import CODES

# These stand for each station in turn.
ONE_MEANING = {"place": "stations", "opening_place": "stations"}
# These fields' own symbols are alike, so the working tells them apart by their titles.
FIELD_CLASHES = {"shear_links.fy", "shear_links.legs", "end_zone.fy"}


def named(node):
    if node.op == "input":
        return node.value.field.symbol or node.value.field.name, node.value.field.path
    return node.value.symbol, ONE_MEANING.get(node.value.name, node.value.name)


def names_in(roots):
    return [node for node in reachable(roots) if node.op in ("quantity", "item", "input")]


@cache
def passes_on(node):
    """An inline quantity may take the symbol of the value that it hands on."""
    if node.op != "quantity" or not node.value.inline:
        return False
    return any(named(used)[0] == node.value.symbol for used in names_in([node.value.node]))


def meanings(rule):
    found = defaultdict(list)
    for node in names_in(rule.nodes):
        found[named(node)[0]].append(node)
    return {
        symbol: {named(node)[1] for node in nodes if not passes_on(node)} - FIELD_CLASHES
        for symbol, nodes in found.items()
        if len({named(node) for node in nodes}) > 1
    }


@pytest.mark.parametrize("name", [*CODES, "EN1992:2004"])
def test_a_symbol_has_one_meaning_in_the_working_of_a_rule(name):
    code = load_library(["cross-checks"]).code(name)
    shared = {
        (rule, symbol): names
        for rule in code.rule_ids
        for symbol, names in meanings(code.rule(rule)).items()
        if len(names) > 1
    }
    assert shared == {}
