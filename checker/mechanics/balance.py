"""Whether groups of tendons off the axis cancel each other at every section."""

import numpy as np

from checker.mechanics.columns import NIL, Column
from checker.mechanics.declaring import Inputs, Takes, function
from checker.mechanics.profiles import Profile


@function("", "which of the distinct lines it follows", {"profile": Profile})
def distinct_line(m: Inputs) -> Column:
    table = m["profile"].table.swapaxes(0, 1)
    rows = np.nan_to_num(table).reshape(len(table), -1).round(10) + 0.0
    return np.unique(rows, axis=0, return_inverse=True)[1].ravel()[m["profile"].which] * 1.0


_ALIKE: Takes = {"line": "", "stage": "", "debonded": "mm", "transmission": "mm"}
_GROUPS: Takes = {"offset": "mm", "steel": "mm2", "hole": "mm2", **_ALIKE}


@function(
    "mm", "the greatest offset of the centre of any set of like groups", _GROUPS, over_items=_GROUPS
)
def offset_of_like_groups(m: Inputs) -> Column:
    """Groups with one line, stage and bond have one stress at any section, whatever the losses.

    Both their steel and their ducts must balance.
    """
    figures = [f for own in m.each("offset") for f in (own.mask, *(own[name] for name in _GROUPS))]
    if not figures:
        return NIL
    table = np.array(np.broadcast_arrays(*map(np.atleast_1d, figures)), dtype=np.float64)
    listed, *columns = table.reshape(-1, 1 + len(_GROUPS), table.shape[-1]).swapaxes(0, 1)
    member = np.nonzero(listed)[1]
    offset, steel, hole, *alike = (np.nan_to_num(column[listed != 0]) for column in columns)
    sets = np.unique([member, *alike], axis=1, return_inverse=True)[1].ravel()
    found = np.zeros(table.shape[-1])
    for area in (steel, hole):
        centre = np.bincount(sets, area * offset) / np.maximum(np.bincount(sets, area), 1e-9)
        np.maximum.at(found, member, np.abs(centre[sets]))
    return found
