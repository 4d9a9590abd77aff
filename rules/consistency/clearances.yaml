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
