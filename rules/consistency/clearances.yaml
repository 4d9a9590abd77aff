- id: consistency.tendon-places
  title: Groups that give their places lie clear of each other
  part_of: spacing.rows
  evidence: practice
  measures: limit
  note: >-
    Whatever the aggregate, tendons cannot overlap, and no code allows a gap of less than the size of a duct. Give
    concrete.aggregate, and the code's own gaps are checked in place of this rule.
  for_each: tendons
  report: worst
  when: kind == "beam" and not given(concrete.aggregate) and some_are_placed and is_placed
  demand: &gap clear_height if has_ducts else 0 * mm
  capacity: least_clear_gap
  unit: mm
  shows: {clear distance from the stated places and depths: least_clear_gap, the least that it may be: *gap}
  adjust: [tendon.depth]

- id: consistency.places-in-concrete
  title: The stated places across the width fit the concrete at every level that they pass
  part_of: consistency.cover
  evidence: practice
  measures: limit
  note: >-
    A group keeps its across all along the member. If a cable moves sideways from a flange into the web, leave its
    across out. The section is symmetrical, and however its width is parted into webs, it needs concrete at each place.
  when: >-
    steel_is_placed and any(given(tendon.across) for tendon in tendons) and webs_are_unplaced
    and any(is_placed for tendon in tendons)
  demand: width_for_places
  capacity: width_around_places
  unit: mm
  shows:
    width that the stated places need with their cover: width_for_places
    width of all the concrete at that level: width_around_places
  adjust: [section.web_width, tendon.duct_diameter, cover]

- id: consistency.room-beside
  title: A group with no place has room beside those that give theirs
  part_of: spacing.rows
  evidence: practice
  measures: limit
  for_each: tendons
  report: worst
  when: steel_is_placed and lies_among_places
  demand: loose_breadth
  capacity: room_left
  unit: mm
  shows:
    one tendon or duct of the group: loose_breadth
    room left by the stated places with their gaps and the cover: room_left
  adjust: [tendon.duct_diameter, cover]
