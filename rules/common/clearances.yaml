- id: spacing.clear
  title: Clear distance between tendons or ducts of groups that give their places
  part_of: spacing.rows
  evidence: unconfirmed
  measures: limit
  for_each: tendons
  when: kind == "beam" and has_spacing and some_are_placed and is_placed
  demand: needed_clear_gap
  capacity: clear_gap
  unit: mm
  adjust: [tendon.depth]
