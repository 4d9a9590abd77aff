"""Fill the templates, and inline the style sheets and the scripts."""

from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import chain
from typing import Any, NamedTuple, TextIO

from jinja2 import Environment
from markupsafe import Markup

from checker.audit.remedies import Advice, advice
from checker.engine.findings import Finding, Member
from checker.finished_run import Run, Runs
from checker.reports.pages.html import (
    checks,
    front,
    index,
    packing,
    sheet,
    status,
    working,
)
from checker.reports.pages.html.anchors import anchor, anchor_of_job
from checker.reports.pages.html.checks import Cures
from checker.reports.pages.html.templating import head, static, templates
from checker.reports.shared import basis, digest
from checker.reports.shared.view import View
from checker.workers import side_by_side

SHEETS = 50
LARGE_SCHEDULE, SHEETS_IF_LARGE = 1000, 3
"""A failing member's sheet, with its remedies, takes as long as checking thousands of members."""

_STYLES = ("screen.css", "sheet.css", "working.css", "drawings.css", "phone.css", "print.css")
_PACKED_TOGETHER = 30


class _Chapter(NamedTuple):
    """The front page of one job."""

    run: Run
    front: front.Front
    detailed: frozenset[int]
    few_remedies: bool


def write(runs: Runs, stream: TextIO, view: View) -> None:
    """Each job has a front page and sheets of its own, and all share the index."""
    brief = view.detail is None and runs.summary["members"] > LARGE_SCHEDULE
    usual = SHEETS_IF_LARGE if brief else SHEETS
    few_remedies = brief and not view.remedies
    chapters, rows, sheets = [], [], []
    for run in runs:
        order = digest.worst_first(run.results)
        listed = order[: usual if view.detail is None else view.detail].tolist()
        detailed, cures = frozenset(listed), _cures(run, listed, governing_only=few_remedies)
        page = front.front(run, order, detailed, cures)
        chapters.append(_Chapter(run, page, detailed, few_remedies))
        rows.append(index.rows(run, order, detailed, view))
        sheets.append(_sheets(run, listed, cures, indexed=True))
    content = {"chapters": chapters, "index": chain(*rows), "sheets": chain(*sheets)}
    _fill("report.html", stream, runs=runs, **content)


def write_sheet(run: Run, member: Member, stream: TextIO) -> None:
    """One member's calculation sheet, as a page of its own."""
    sheets = _sheets(run, [member.position], _cures(run, []), indexed=False)
    _fill("member.html", stream, run=run, member=member, sheets=sheets)


def _cures(run: Run, detailed: Sequence[int], governing_only: bool = False) -> Cures:
    def cures(member: Member, finding: Finding) -> Advice:
        if governing_only and finding != member.governing:
            return Advice()
        return advice(run.results, member, finding, lambda: detailed)

    return cures


def _sheets(run: Run, positions: Sequence[int], cures: Cures, indexed: bool) -> Iterator[Markup]:
    short, full = map(_environment().get_template, ("sheet.html", "full.html"))

    def written(member: Member) -> tuple[str, str]:
        made = sheet.sheet(run, member, cures)
        return short.render(run=run, sheet=made, indexed=indexed), full.render(sheet=made)

    for start in range(0, len(positions), _PACKED_TOGETHER):
        members = list(run.results.members(positions[start : start + _PACKED_TOGETHER]))
        workings = {}
        pages = side_by_side([partial(written, member) for member in members])
        for member, (page, whole) in zip(members, pages, strict=True):
            workings[anchor(member)] = whole
            yield Markup(page)
        yield packing.packed(workings)


def _fill(template: str, stream: TextIO, **content: Any) -> None:
    scripts = {name: static(f"{name}.js") for name in ("page", "index")}
    content |= head("".join(map(static, _STYLES)), scripts)
    stream.writelines(_environment().get_template(template).generate(content))


@cache
def _environment() -> Environment:
    environment = templates()
    environment.globals.update(
        anchor=anchor,
        anchor_of_job=anchor_of_job,
        basis=basis,
        status=status,
        steps=working,
        close_from=front.CLOSE,
        leading=checks.LEADING,
    )
    return environment
