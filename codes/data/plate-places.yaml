# Each cable against the plates that could hold it.

- name: ends_are_spread
  title: The groups of cables end at several depths
  inline: true
  formula: >-
    count(tendons) > 1 and (min(tendon.end_depth for tendon in tendons) < max(tendon.end_depth for tendon in tendons)
    or min(tendon.right_end_depth for tendon in tendons) < max(tendon.right_end_depth for tendon in tendons))

- name: block_shift
  title: Depth of the end block's top, where the plates best fit the cables
  symbol: Δye
  unit: mm
  note: An end block of another depth than the section may lie anywhere from flush with the top to flush with the soffit.
  cases:
    - {when: end_block.depth == section.depth, formula: 0}
    - formula: >-
        max(min(0, section.depth - end_block.depth), min(max(0, section.depth - end_block.depth),
        sum(tendon_group_area * tendon.end_depth for tendon in tendons) / tendon_area - anchorage_level))

- name: like_share_ratio
  title: Ratio within which a cable's share of the force may be that of one plate
  symbol: ksh,a
  evidence: practice
  formula: 1.2

- name: left_cable_miss
  title: Most by which the cables' ends miss the plates
  arguments: {end: tendon.end_depth}
  symbol: Δya
  unit: mm
  formula: >-
    plate_misfit(tendon.end_depth, tendon_group_area,
    listed_plates(anchorage.y + block_shift, plate_height, anchorage.force), like_share_ratio)

- name: right_cable_miss
  title: Most by which the cables' right ends miss the plates
  symbol: Δya,r
  unit: mm
  formula: left_cable_miss(tendon.right_end_depth)

- name: cable_miss
  title: Most by which the cables miss the plates, at the end that is described
  symbol: Δyc
  unit: mm
  inline: true
  cases:
    - {when: not unequal_ends, formula: left_cable_miss}
    - when: support.type == "continuous" and not solved
      formula: left_cable_miss if left_end_is_pinned else right_cable_miss
    - formula: left_cable_miss if plates_are_left else right_cable_miss
