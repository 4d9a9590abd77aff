"""Find the header among a sheet's first rows: one row or two, with or without a row of units."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.readers.schedules.grid import Row, is_numeric
from checker.readers.schedules.headers import brackets
from checker.readers.schedules.headers.meaning import Header, Headers
from checker.readers.schedules.headers.names import ID, Slot
from checker.readers.schedules.headers.repeats import occurrences
from checker.readers.schedules.headers.statements import statements_in
from checker.readers.schedules.table.banners import own_names, paired


@dataclass(frozen=True)
class Layout:
    """`rows` make up the header, and `above` are the rows before it.

    `names` is the row of the columns' own names, and `sample` has the first members.
    """

    columns: Sequence[Header]
    rows: Sequence[Row]
    above: Sequence[Row]
    names: Row
    sample: Sequence[Row] = ()

    @cached_property
    def read(self) -> dict[int, Slot]:
        """The field of each column that is read. Those that name it themselves come first."""
        order = sorted(enumerate(self.columns), key=lambda column: column[1].entry is not None)
        return {at: header.slot for at, header in order if header.slot}

    @cached_property
    def slots(self) -> dict[Slot, int]:
        """The first column of each field."""
        return {slot: at for at, slot in reversed(self.read.items())}

    @cached_property
    def keys(self) -> list[str]:
        """What a column map calls each column: its header, and its order if others share that."""
        texts = Counter(header.text for header in self.columns)
        upper = self.rows[0] if self.rows[0] is not self.names else Row(0, [])
        return [
            str(own)
            if header.text and own.total > 1 and (header.text == own.name or texts[header.text] > 1)
            else header.text
            for header, own in zip(self.columns, own_names(upper, self.names), strict=True)
        ]

    @property
    def last_line(self) -> int:
        return self.rows[-1].line

    @property
    def banners(self) -> list[Row]:
        """The rows above the names whose texts stand over some columns, and are no titles."""
        first = next(at for at, header in enumerate(self.columns) if header.text)
        near = [row for row in self.above[-2:] if not any(map(row.text, range(first + 1)))]
        return near + [row for row in self.rows if row.line < self.names.line]

    def line_of(self, column: int) -> int:
        return next((row.line for row in self.rows if row.text(column)), self.rows[0].line)


def find_layout(top: Sequence[Row], headers: Headers) -> Layout | None:
    """The rows that name the most fields, looking no further than the first member."""
    best: Layout | None = None
    for at, row in enumerate(top):
        if best and ID in best.slots and len(best.slots) > 1 and _is_member(row, best):
            break
        if _is_data(row):
            continue
        single = _alone(row, len(row.cells), headers)
        option = Layout(single, [row], top[:at], row)
        if at and not _is_data(top[at - 1]) and not _is_title(top[at - 1], single):
            pair = paired(top[at - 1], row, headers)
            if _adds(pair, single) and _adds(pair, _alone(top[at - 1], len(pair), headers)):
                # Read alone, the lower row would lose the groups and units above it.
                option = Layout(pair, top[at - 1 : at + 1], top[: at - 1], row)
                if best and best.rows[-1] is top[at - 1] and _is_units(row, best):
                    continue
        if _score(option) > (_score(best) if best else (False, 0)) or _refines(option, best):
            best = option
    if best is None:
        return None
    best = _with_units(best, top, headers)
    below = [row for row in top if row.line > best.last_line]
    members = [row for row in below if ID not in best.slots or _is_member(row, best)]
    return replace(best, sample=members or below)


def _score(layout: Layout) -> tuple[bool, int]:
    count = len(layout.slots)
    return ID in layout.slots and count > 1, count


def _refines(option: Layout, best: Layout | None) -> bool:
    """Section over b and h is the upper row of a header, though it names a column by itself."""
    return bool(
        best
        and option.rows[0] is best.rows[-1]
        and _score(option) == _score(best)
        and any(h.loose for h in best.columns)
    )


def _is_data(row: Row) -> bool:
    return row.numbers * 2 > len(row.texts)


def _is_title(upper: Row, below: Sequence[Header]) -> bool:
    """One text that starts over the marks, or before them, names no group."""
    marks = next((at for at, header in enumerate(below) if header.slot == ID), -1)
    return len(set(upper.texts)) == 1 and any(map(upper.text, range(marks + 1)))


def _is_member(row: Row, layout: Layout) -> bool:
    return bool(row.text(layout.slots[ID])) and any(
        slot != ID and (is_numeric(row.cell(at)) or (slot.is_type and row.text(at)))
        for at, slot in layout.read.items()
    )


def _alone(row: Row, width: int, headers: Headers) -> list[Header]:
    texts = [row.text(column) for column in range(width)]
    found = []
    for text, column in zip(texts, occurrences(texts), strict=True):
        header, first = headers.read(text), headers.read(column.name)
        if text != column.name and not header.entry and first.slot and not first.loose:
            header = replace(first, text=text)
        found.append(headers.numbered(column) or header)
    return found


def _adds(pair: Iterable[Header], single: Sequence[Header]) -> bool:
    """Whether two rows together say something that one of them does not."""
    for at, header in enumerate(pair):
        own = single[at] if at < len(single) else Header("")
        if (header.slot, header.unit, header.fault) != (own.slot, own.unit, own.fault) and (
            header.slot or header.text != own.text
        ):
            return True
    return False


def is_unit_alone(text: str) -> bool:
    """Whether a cell is a unit, even if it is one that cannot be read, such as ton/m."""
    said = statements_in(text) if len(text.split()) < 5 and not is_numeric(text) else ()
    return brackets.is_unit(text) or any(not each.subjects and not each.amount for each in said)


def _is_units(row: Row, layout: Layout) -> bool:
    marks = layout.slots.get(ID)
    mark = "" if marks is None else row.text(marks)
    own = {"", *(r.text(marks) for r in layout.rows if marks is not None)}
    texts = [
        row.text(at) for at, header in enumerate(layout.columns) if header.text and at != marks
    ]
    return (
        (mark in own or not brackets.plain(mark.rstrip(":")))
        and not any(is_numeric(text) and not brackets.is_unit(text) for text in texts)
        and any(map(is_unit_alone, texts))
    )


def _with_units(layout: Layout, top: Sequence[Row], headers: Headers) -> Layout:
    after = len(layout.above) + len(layout.rows)
    if after == len(top) or not _is_units(row := top[after], layout):
        return layout
    columns = [
        # A header that is merged down over the row of units shows there too.
        header
        if any(row.text(at) == other.text(at) for other in layout.rows)
        else headers.with_unit(header, row.text(at))
        for at, header in enumerate(layout.columns)
    ]
    return replace(layout, columns=columns, rows=[*layout.rows, row])
