- id: spacing.across
  title: Clear gap between tendons or ducts, across the width
  evidence: unconfirmed
  measures: limit
  for_each: tendons
  when: kind == "beam" and has_spacing and in_a_row
  demand: least_gap_across
  capacity: tendon.spacing - (duct_breadth if has_cables and is_one_flat_duct else spaced_size)
  unit: mm
  adjust: [tendon.spacing]

- id: spacing.rows
  title: Clear gap between rows of tendons or ducts, at mid-span, a cantilever's root, or where cables are closest
  evidence: unconfirmed
  measures: limit
  for_each: tendons
  when: kind == "beam" and has_spacing and row_distance < section.depth
  demand: least_gap_above
  capacity: row_gap
  unit: mm
  adjust: [tendon.depth]

- id: spacing.abreast
  title: Cables that cross or meet fit side by side, with their gaps and cover
  evidence: practice
  measures: limit
  for_each: tendons
  when: has_spacing and may_lie_abreast and (crossing_duct_width > line_duct_width or has_twin_ducts)
  demand: crossing_duct_width + crossing_gaps + 2 * cover
  capacity: crossing_room
  adjust: [section.web_width, tendon.duct_diameter, cover]
  unit: mm

- id: spacing.width
  title: The row of tendons or ducts fits the width, with its cover
  evidence: practice
  note: Groups at one depth are each checked alone.
  measures: limit
  for_each: tendons
  when: kind == "beam" and has_spacing
  demand: row_width
  capacity: tendon_side_room
  unit: mm
  adjust: [tendon.spacing, tendon.count]
