# Where the steel lies, against the cover and the concrete around it.

- id: consistency.cover
  title: The steel, as it is placed, has the stated cover
  evidence: practice
  measures: limit
  when: given(cover) and steel_is_placed
  demand: cover - 3 * mm
  capacity: placed_cover
  unit: mm
  shows: {stated cover: cover, cover from the depths and sizes of the steel: placed_cover}
  adjust: [cover, tendon.depth, bar.depth]

- id: consistency.tendon-room
  title: The group of tendons has room in the concrete around its depth
  evidence: practice
  measures: limit
  for_each: tendons
  report: worst
  when: steel_is_placed and given(tendon.diameter) and given(tendon.count) and system == "pre-tensioned"
  demand: tendons_left * (2 * tendon.diameter)**2
  capacity: tendon_room
  unit: mm2
  shows:
    the stated tendons at two diameters apart: tendons_left * (2 * tendon.diameter)**2
    concrete centred on their depth: tendon_room
  adjust: [tendon.count]

- id: consistency.bar-room
  title: The group of bars has room in the concrete around its depth
  evidence: practice
  measures: limit
  for_each: reinforcement
  when: steel_is_placed and given(bar.depth) and given(bar.count) and given(bar.diameter)
  demand: bar.count * (2 * bar.diameter)**2
  capacity: bar_room
  unit: mm2
  shows:
    the stated bars at two diameters apart: bar.count * (2 * bar.diameter)**2
    concrete centred on their depth: bar_room
  adjust: [bar.count]

- id: consistency.spread
  title: Tendons that are said to be spread lie close to the tension face
  evidence: practice
  measures: limit
  note: The class 3 stress is raised for them.
  when: steel_is_placed and given(prestress.spread) and prestress.spread
  demand: 0.75 * section.depth
  capacity: &outermost max(section.depth - tendon.depth if cantilevered else tendon.depth for tendon in tendons)
  unit: mm
  shows:
    depth of the outermost tendons from the compressed face: *outermost
    three quarters of the depth of the section: 0.75 * section.depth
  adjust: [tendon.depth]

- id: consistency.duct-room
  title: Ducts that cross or meet have room side by side, with concrete between them
  evidence: practice
  measures: limit
  note: >-
    Whatever the aggregate, no code allows a gap of less than the size of the duct. Give concrete.aggregate, and the
    code's own gaps are checked in place of this rule.
  for_each: tendons
  report: worst
  when: not has_spacing and may_lie_abreast and given(cover) and crossing_duct_width > line_duct_width
  demand: abreast_width
  capacity: crossing_room
  unit: mm
  shows: {the ducts with their gaps and cover: abreast_width, width of the concrete there: crossing_room}
  adjust: [section.web_width, tendon.duct_diameter, cover]
