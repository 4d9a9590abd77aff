- id: consistency.anchorage-places
  title: Each cable ends at the depth of a plate that could hold it
  part_of: consistency.anchorage-level
  evidence: practice
  measures: limit
  note: >-
    Several cables may end on one plate, and cables that are given at one depth may stand at the centroid of several
    plates. The limit is twice that for the centroid of them all, as cables fan out in the end block.
  when: >-
    anchorages_comparable and steel_is_placed
    and (not (given(support.type) and support.type == "continuous") or solved or is_end_span) and ends_are_spread
  demand: cable_miss
  capacity: max(40 * mm, section.depth / 20)
  unit: mm
  shows: {distance from the stated ends of the cables to their plates: cable_miss}
  adjust: [anchorage.y, tendon.end_depth, tendon.right_end_depth]
