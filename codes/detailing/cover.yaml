# The cover that the tendons, ducts and bars really have, at each face that the member's data fix.

- name: tendon_size
  title: Diameter of one tendon, or of a bar of its area
  symbol: φt,1
  unit: mm
  inline: true
  cases:
    - {when: given(tendon.diameter), formula: tendon.diameter}
    - {when: tendon.count == 1, formula: 0 * mm}
    - formula: sqrt(4 * tendon.area / pi)

- name: tendon_height
  title: Height of the tendon or its duct
  symbol: hte
  unit: mm
  formula: max(tendon_size, placed_duct_height) if has_cables else tendon_size

- name: tendon_side_room
  title: Width of the concrete around the group
  symbol: by,p
  unit: mm
  inline: true
  formula: width_at_level(tendon.depth)

- name: path_top
  title: Least depth of the group
  symbol: dp,min
  unit: mm
  inline: true
  cases:
    - {when: has_points, formula: profile_top(drawn_profile)}
    - {when: tendon_ends_differ, formula: "min(tendon.depth, tendon.end_depth, tendon.right_end_depth)"}
    - formula: min(tendon.depth, tendon.end_depth)

- name: path_bottom
  title: Greatest depth of the group
  symbol: dp,max
  unit: mm
  inline: true
  cases:
    - {when: has_points, formula: profile_bottom(drawn_profile)}
    - {when: tendon_ends_differ, formula: "max(tendon.depth, tendon.end_depth, tendon.right_end_depth)"}
    - formula: max(tendon.depth, tendon.end_depth)

- name: fire_depth
  title: Depth of the group where it is nearest to a fire below, or at a cantilever's root
  symbol: dp
  unit: mm
  inline: true
  formula: path_bottom if has_points and not cantilevered else tendon.depth

- name: tendon_path_room
  title: Least width of the concrete that the group passes through
  symbol: by,min
  unit: mm
  inline: true
  note: An end block thickens the web only near the ends.
  formula: shape_room(path_top, down_to=path_bottom)

- name: crossing_room
  title: Least width of the concrete where other cables lie abreast of the group
  symbol: by,c
  unit: mm
  cases:
    - when: profiled
      formula: >-
        shape_room(depth_beside_line(group_profile, group_line, tendon_height, tendon_height, false, true, tendon.depth),
        down_to=depth_beside_line(group_profile, group_line, tendon_height, tendon_height, true, true, tendon.depth))
    - formula: crossed_room if crossing_is_tighter else tendon_side_room

- name: parting_room
  title: Least width of the concrete where another cable overlaps the group at all
  symbol: by,o
  unit: mm
  formula: >-
    shape_room(depth_beside_line(group_profile, group_line, tendon_height, tendon_height, false, false, tendon.depth),
    down_to=depth_beside_line(group_profile, group_line, tendon_height, tendon_height, true, false, tendon.depth))

- name: parting_duct_width
  title: Width of the group's ducts and one other, where cables that lay abreast rise apart
  symbol: Σbd,p
  unit: mm
  formula: min(crossing_duct_width, line_duct_width + max(line_duct_width for tendon in tendons))

- name: duct_side_cover
  title: Least cover to the sides of the group's ducts, and of any that lie beside them
  symbol: cp,s
  unit: mm
  cases:
    - {when: count(tendons) == 1, formula: "(tendon_path_room - max(tendon_size, placed_duct_width)) / 2"}
    - when: profiled
      formula: >-
        min(tendon_path_room - max(tendon_size, placed_duct_width, line_duct_width),
        crossing_room - crossing_duct_width, parting_room - parting_duct_width) / 2
    - formula: >-
        min(tendon_path_room - max(tendon_size, placed_duct_width), width_at_level(duct_level) - duct_row_width,
        tendon_side_room - duct_row_width(tendon.depth),
        width_at_level(right_duct_level) - duct_row_width(right_duct_level) if unequal_ends else tendon_side_room) / 2

- name: tendon_cover
  title: Least cover to the group
  symbol: cp
  unit: mm
  public: true
  note: A topping is cover only to a tendon that has a diameter of its own concrete above it.
  formula: >-
    min(section.depth - path_bottom - tendon_height / 2,
    path_top + (topping_depth if path_top >= 1.5 * tendon_size else 0) - tendon_height / 2,
    tendon_side_cover)

- name: tendon_side_cover
  title: Least cover to the sides of the group
  symbol: cp,z
  unit: mm
  inline: true
  cases:
    - when: sides_are_known and has_cables
      formula: min(duct_side_cover, side_axis_distance - placed_breadth / 2)
    - {when: sides_are_known, formula: side_axis_distance - tendon_size / 2}
    - when: given(tendon.across)
      formula: min(centred_side_cover, edge_axis_distance - duct_breadth / 2)
    - formula: centred_side_cover

- name: centred_side_cover
  title: Cover to the sides of the group, if it lies in the middle of the concrete
  symbol: cp,m
  unit: mm
  inline: true
  formula: duct_side_cover if has_cables else (tendon_path_room - tendon_size) / 2

- name: bar_cover
  title: Least cover to the bars
  symbol: cs
  unit: mm
  public: true
  formula: min(section.depth - bar.depth, bar.depth + topping_depth) - bar.diameter / 2

- name: steel_is_placed
  title: The member says where its steel lies
  inline: true
  formula: >-
    kind == "beam" and given(section.shape) and (given(section.depth) or given(layers) or given(section.outline))
    and given(tendons) and any(given(tendon.depth) or has_points for tendon in tendons)

- name: placed_cover
  title: Least cover to the steel as it is placed
  symbol: cpl
  unit: mm
  cases:
    - when: any(given(bar.depth) for bar in reinforcement)
      formula: >-
        min(min(tendon_cover for tendon in tendons), min(bar_cover for bar in reinforcement if given(bar.depth)))
    - formula: min(tendon_cover for tendon in tendons)

- name: least_cover
  title: The lesser of the stated cover and that of the steel as placed
  symbol: cmin
  unit: mm
  public: true
  inline: true
  formula: min(cover, placed_cover) if steel_is_placed else cover

- name: bars_have_the_cover
  title: The stated cover is that of a post-tensioned slab's bars, which lie outside its tendons
  evidence: practice
  inline: true
  formula: >-
    steel_is_placed and is_slab and given(system) and system == "post-tensioned" and given(cover) and cover >= 20 * mm
    and any(given(bar.depth) for bar in reinforcement)
    and abs(min(bar_cover for bar in reinforcement if given(bar.depth)) - cover) <= 1 * mm

- name: least_tendon_cover
  title: The lesser of the stated cover and that of the tendons as placed
  symbol: cmin,p
  unit: mm
  inline: true
  cases:
    - {when: bars_have_the_cover, formula: min(tendon_cover for tendon in tendons)}
    - formula: min(cover, min(tendon_cover for tendon in tendons)) if steel_is_placed else cover
