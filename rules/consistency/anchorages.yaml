# The anchorages against the tendons. The two lists need not pair off, so totals and centroids are compared.
# plate-places.yaml compares each cable.

- id: consistency.anchorage-force
  title: The anchorages carry the force that the tendons are jacked to
  evidence: practice
  measures: limit
  when: &both anchorages_comparable and given(prestress.fpj)
  demand: 0.95 * anchored_jacking_force
  capacity: stated_anchorage_force
  unit: kN
  shows: &forces
    stated forces of the anchorages: stated_anchorage_force
    area of the tendons times fpj: anchored_jacking_force
  adjust: [anchorage.force]

- id: consistency.anchorage-share
  title: Rounding explains what the anchorages lack of the jacking force
  evidence: practice
  measures: limit
  note: One low force among many hardly moves the total, but it leaves a tendon with no anchorage to hold it.
  when: >-
    anchorages_comparable and given(prestress.fpj) and tendons_are_alike
    and 0.95 * anchored_jacking_force <= stated_anchorage_force < 0.995 * anchored_jacking_force
  demand: tendon_number / listed_share
  capacity: tendons_held
  shows:
    stated number of tendons: tendon_number / listed_share
    the number that the stated forces can hold: tendons_held
  adjust: [anchorage.force]

- id: consistency.anchorage-excess
  title: The anchorages carry no more than the tendons are jacked to
  evidence: practice
  measures: limit
  severity: warning
  when: *both
  demand: stated_anchorage_force
  capacity: 1.1 * anchored_jacking_force
  unit: kN
  shows: *forces
  adjust: [anchorage.force]

- id: consistency.anchorage-level
  title: The anchorages lie where the tendons end
  evidence: practice
  measures: limit
  note: >-
    An end block of another depth than the section may be flush with either face. A continuous
    member's end depth is that over its supports, and its anchorages lie beyond this span, unless it is an
    end span whose cables' ends differ.
  when: >-
    anchorages_comparable and steel_is_placed
    and (not (given(support.type) and support.type == "continuous") or solved or is_end_span)
  demand: >-
    max(0, anchorage_level - tendon_end_level - max(0, end_block.depth - section.depth),
    tendon_end_level - anchorage_level - max(0, section.depth - end_block.depth))
  capacity: max(20 * mm, section.depth / 40)
  unit: mm
  shows:
    centroid of the anchorage forces: anchorage_level
    centroid of the tendons' end depths: tendon_end_level
  adjust: [anchorage.y, tendon.end_depth, tendon.right_end_depth]

- id: consistency.anchorage-offset
  title: The anchorages are centred across the end block, as the stresses presume
  evidence: practice
  measures: limit
  when: anchorages_comparable and any(given(anchorage.x) for anchorage in anchorages)
  demand: abs(anchorage_across - end_block.width / 2)
  capacity: max(20 * mm, end_block.width / 20)
  unit: mm
  shows:
    centroid of the anchorage forces: anchorage_across
    middle of the end block: end_block.width / 2
  adjust: [anchorage.x]

- id: consistency.duct
  title: The duct can hold its share of the tendons
  evidence: practice
  measures: limit
  for_each: anchorages
  report: worst
  when: anchorages_comparable and steel_is_placed and anchorage_ducts and given(anchorage.duct_diameter)
  demand: anchored_area
  capacity: greatest_duct_fill * duct_room
  unit: mm2
  shows: {area of the tendons at this anchorage: anchored_area, area of its stated duct: duct_room}
  adjust: [anchorage.duct_diameter]

- id: consistency.duct-width
  title: The group's duct can hold the smallest cable
  evidence: practice
  measures: limit
  note: Too small a duct overstates the cover and the width of the web.
  for_each: tendons
  when: anchorages_comparable and given(prestress.fpj) and tendon.duct_diameter > 0
  demand: least_duct_width
  capacity: tendon.duct_diameter
  unit: mm
  shows: {stated width of the duct: tendon.duct_diameter, the least for the steel in the smallest cable: least_duct_width}
  adjust: [tendon.duct_diameter]

- id: consistency.duct-height
  title: A duct of the stated height can hold its steel
  evidence: practice
  measures: limit
  note: Too low a duct overstates the cover.
  for_each: tendons
  when: has_cables and given(tendon.duct_height)
  demand: least_duct_height
  capacity: tendon.duct_height
  unit: mm
  shows: {stated height of the duct: tendon.duct_height, the least for the steel in one duct: least_duct_height}
  adjust: [tendon.duct_height]
