"""Draft a proposal for a schedule, from the column map that there is so far."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

from checker import limits, pipeline
from checker.errors import InputError, Source
from checker.files.in_memory import File
from checker.mapping import guesses, needs, steel_columns
from checker.mapping.blanks import Blanks
from checker.mapping.proposal import Column, Guess, Proposal
from checker.model import strengths, values
from checker.model.table import MemberTable
from checker.model.validation import validate
from checker.packs.library import Library
from checker.readers.reading import Reading
from checker.readers.recognition import DOCUMENTS
from checker.readers.schedules.cells.dittos import is_ditto
from checker.readers.schedules.grid import Row, Sheet, is_numeric, text_of
from checker.readers.schedules.headers import brackets
from checker.readers.schedules.headers.column_map import ColumnMap, build_map, load_map
from checker.readers.schedules.headers.meaning import Header, Headers
from checker.readers.schedules.headers.names import ID, TYPE, Names, Slot, depth_is_first
from checker.readers.schedules.headers.unread import concern_in
from checker.readers.schedules.opening import sheets_in
from checker.readers.schedules.sheets import opened
from checker.readers.schedules.table import banners
from checker.readers.schedules.table.body import load
from checker.readers.schedules.table.columns import settled
from checker.readers.schedules.table.faults import column_fault
from checker.readers.schedules.table.layout import Layout, find_layout

_SHOWN_VALUES = 3
_MOST_TYPES = 100


def propose(
    path: File, settings: pipeline.Settings, document: Mapping[str, Any] | None = None
) -> Proposal:
    """From a map's `document`, or else from the map that the settings name, if any."""
    file = path.as_posix()
    if path.suffix.lower() in DOCUMENTS:
        raise InputError(Source(file), "This is not a schedule. Give a CSV file or a workbook.")
    library, reading = pipeline.begin(settings)
    data = reading.read(path, limits.SCHEDULE_BYTES)
    headers = Headers(load_map(reading))
    headers = headers if document is None else _headers(document, headers.map)
    columns: dict[str, Column] = {}
    types: dict[str, None] = {}
    for sheet, wanted in sheets_in(data, file, headers, reading):
        own, names = _columns(sheet, headers) if wanted else ([], [])
        columns |= {column.header: column for column in own if column.header not in columns}
        types |= dict.fromkeys(name for name in names if not headers.map.types_in(name))
    if not columns:
        first = reading.problems[0] if reading.problems else None
        message = (
            "No table was found. A schedule has a row of headers, then one member in each row."
        )
        raise InputError(
            first.source if first else Source(file), first.message if first else message
        )
    proposal = Proposal(
        file, list(columns.values()), types=list(types)[:_MOST_TYPES], document=headers.map.document
    )
    accepted = _headers(_with_guesses(proposal).document, headers.map)
    trial = replace(reading, problems=[], notices=[])
    blanks = Blanks(headers.names)
    tables = list(_members(data, file, accepted, trial, library, settings.scope.code, blanks))
    missing = list(map(blanks.named, needs.missing(tables, library, settings.scope)))
    return replace(proposal, missing=missing, problems=trial.problems)


def _headers(document: Mapping[str, Any], earlier: ColumnMap) -> Headers:
    names, shared = earlier.names, earlier.shared
    return Headers(
        build_map({"columns": {}, **document}, "<map>", names, shared)
        if document
        else ColumnMap(names)
    )


def _with_guesses(proposal: Proposal) -> Proposal:
    """With every guess accepted, and with what would still stop the reading left out."""
    for column in proposal.columns:
        typed = TYPE in (column.field, column.guess and column.guess.target) and proposal.types
        if typed or (column.status == "blocks" and not column.guess):
            proposal = proposal.mapping(column.header, None)
        else:
            proposal = proposal.accepting(column)
    return proposal


def _members(
    data: bytes,
    file: str,
    headers: Headers,
    reading: Reading,
    library: Library,
    code: str | None,
    blanks: Blanks,
) -> Iterator[MemberTable]:
    resolve, seen = pipeline.CodeNames(library, code), set[str]()
    try:
        tables = opened(sheets_in(data, file, headers, reading), Source(file), headers, reading)
        for raw in (
            raw for reader, members in blanks.noting(tables) for raw in reader.tables(members)
        ):
            table, problems = validate(
                raw,
                library.catalogue,
                lambda name: resolve(name) if name or code else needs.NO_CODE,
                seen,
            )
            reading.problems += problems
            yield table
    except InputError as error:
        reading.problems.append(error.problem)


def _columns(sheet: Sheet, headers: Headers) -> tuple[list[Column], list[str]]:
    """Each column that has a header, and the names in those that are, or may be, of types."""
    layout, mark = find_layout(sheet.top, headers), None
    if layout is None or ID not in layout.slots:
        mark = _mark_header(sheet.top, layout)
        marked = Proposal("", (), document=headers.map.document).mapping(mark or "", "id")
        headers = _headers(marked.document, headers.map)
        layout = find_layout(sheet.top, headers) if mark else None
    if layout is None or ID not in layout.slots:
        return [], []
    layout = settled(layout, headers)
    taken: set[Slot] = set(layout.slots)
    found: dict[int, Column] = {}
    above = banners.over(layout.banners, list(layout.columns))
    rows = [row for row in layout.sample if len(set(row.texts)) > 1]
    samples = [_distinct(row.text(at) for row in rows) for at in range(len(layout.columns))]
    steel = steel_columns.tendon_fields(layout, samples)
    for at, (header, cells) in enumerate(zip(layout.columns, samples, strict=True)):
        if header.text == mark:
            guess = Guess("id", "each member needs a mark of its own")
            found[at] = Column(mark, "unread", values=cells[:_SHOWN_VALUES], guess=guess)
        elif header.text:
            over = above[at] * (layout.keys[at] != header.text)
            beside = steel.get(at, steel_columns.height_after(found.get(at - 1), header, taken))
            column = found[at] = _column(at, over, beside, layout, cells, taken, headers)
            if column.guess and (
                slot := headers.names.find(brackets.bracketed(column.guess.target)[0])
            ):
                taken.add(slot)
    typed = [at for at, c in found.items() if TYPE in (c.field, c.guess and c.guess.target)]
    columns = [replace(column, sheet=sheet.source.sheet) for column in found.values()]
    return columns, _all_cells(sheet, layout, headers, typed) if typed else []


def _distinct(texts: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(t for t in texts if not values.is_blank(t) and not is_ditto(t)))


def _all_cells(sheet: Sheet, layout: Layout, headers: Headers, columns: list[int]) -> list[str]:
    """A type may first be used in any row. A fault in the rows is told when they are read."""
    texts: list[str] = []
    with suppress(InputError):
        body = load(sheet, layout, headers)[0]
        for codes, labels in (body.columns[at].labelled() for at in columns if at in body.columns):
            texts += (text_of(labels[code]) for code in dict.fromkeys(codes.tolist()) if code >= 0)
    return _distinct(texts)


def _column(
    at: int,
    above: str,
    beside: str | None,
    layout: Layout,
    cells: list[str],
    taken: set[Slot],
    headers: Headers,
) -> Column:
    """`beside` is the field that its neighbours point to; empty if they leave it in doubt."""
    header = layout.columns[at]
    unit = header.unit or _unit_with(header, [row.text(at) for row in layout.rows])
    guess = None if header.entry else guesses.guess(header, unit, cells, taken, headers)
    if above and not header.known:
        whole = replace(header, text=f"{above} {header.text}", clerical=False)
        guess = guesses.guess(whole, unit, cells, taken, headers)
        header = whole if guess else header
    # Text over a repeated header says more than its neighbours do.
    if beside is not None and not header.known and not above:
        guess = guesses.by_neighbours(beside, unit, cells, taken, headers) if beside else None
    known = headers.names.field(header.slot)
    column = Column(layout.keys[at], "unread", None, unit or None, cells[:_SHOWN_VALUES], guess)
    column = replace(column, above=above)
    what = (
        header.concern.what if header.concern else next(filter(None, map(concern_in, cells)), None)
    )
    if fault := column_fault(at, layout, headers):
        return replace(column, status="blocks", concern=fault)
    if header.slot:
        usual = header.unit or (known.unit if known else None) or None
        field = _field(header, header.slot, headers.names)
        yields = header.loose and field.startswith("loads.") and field.endswith(("dead", "live"))
        column = replace(
            column, field=field, unit=usual, yields=yields and header.slot.item is None
        )
        return replace(column, status="mapped" if header.entry else "read")
    if header.free or header.clerical:
        return replace(
            column, status="ignored" if header.entry else "notes" if header.free else "clerical"
        )
    return replace(column, status="blocks", concern=f"It may give {what}.") if what else column


def _field(header: Header, slot: Slot, names: Names) -> str:
    """As a map would have it: a height is no depth, a cube says so, and a size keeps its order."""
    if slot.whole and slot.path == "section":
        order = depth_is_first(f"{header.name} {header.text}")
        return slot.key + {None: "", False: " (b x h)", True: " (h x b)"}[order]
    known = names.field(slot)
    if known and known.specimen and strengths.names_cubes(header.name):
        return strengths.cube_key(known, slot.item)
    return names.key_as_named(slot, header.name)


def _unit_with(header: Header, texts: Sequence[str]) -> str:
    """The unit in the header of a column that is not read, or in the row under it."""
    ends = [
        brackets.bracketed(header.text)[1] or "",
        *(end for _, end in brackets.endings(header.text)),
    ]
    beside = [text for text in texts if text != header.text]
    return next((brackets.plain(text) for text in (*ends, *beside) if brackets.is_unit(text)), "")


def _mark_header(top: Sequence[Row], layout: Layout | None) -> str | None:
    """In the widest row of words that has figures under it, the header most like that of marks."""
    last = max((row.line for row in top if row.numbers > 1), default=0)
    worded = [row for row in top if row.line < last and not row.numbers and len(set(row.texts)) > 2]
    names = (
        layout.names
        if layout and len(layout.slots) > 2
        else max(worded, key=lambda row: len(set(row.texts)), default=None)
    )
    if names is None:
        return None
    members = [row for row in top if row.line > names.line and row.numbers > 1]

    def likeness(at: int) -> tuple[bool, bool, bool]:
        cells = [row.text(at) for row in members if row.text(at)]
        distinct = bool(cells) and len(set(cells)) == len(cells)
        return guesses.is_mark(names.text(at)), distinct, not all(map(is_numeric, cells))

    read = layout.read if layout and layout.names is names else {}
    free = [at for at in range(len(names.cells)) if names.text(at) and at not in read]
    best = max(free, key=likeness, default=None)
    return None if best is None or not any(likeness(best)[:2]) else names.text(best)
