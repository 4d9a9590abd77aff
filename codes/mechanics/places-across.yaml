# Where the tendons lie across the width.

- name: each_is_placed
  title: The group gives the place of each of its tendons across the width
  inline: true
  formula: given(tendon.across) and places_across() > 1

- name: webs_are_unplaced
  title: Where the section's webs stand is not an input
  inline: true
  formula: section.shape in ["box", "double-tee", "layers"]

- name: passes_one_web
  title: The concrete is in one piece across the width, at every level that the group passes
  formula: >-
    solid_strip_side(precast_outline, path_top - tendon_height / 2, path_bottom + tendon_height / 2, false)
    < solid_strip_side(precast_outline, path_top - tendon_height / 2, path_bottom + tendon_height / 2, true)

- name: sides_are_known
  title: The group's distance from the side faces follows from its places
  inline: true
  note: The centre of a group in an outline may be that of tendons in several webs.
  formula: >-
    given(tendon.across) and not webs_are_unplaced
    and (each_is_placed or tendon.count == 1 or section.shape != "outline" or (has_cables and passes_one_web))

- name: side_axis_distance
  title: Least distance from a side face to the axis of one of the group
  symbol: aside
  unit: mm
  cases:
    - {when: is_ripped, formula: ripped_side_axis}
    - formula: >-
        side_distance(precast_outline, path_top, path_bottom,
        (tendon.count - 1) * tendon.spacing / 2 if given(tendon.spacing) and not each_is_placed
        and system == "pre-tensioned" else 0 * mm)

- name: edge_axis_distance
  title: Least distance from an edge of the whole section to one of the group's places
  symbol: aedge
  unit: mm
  cases:
    - formula: min(outer_across(false), width_across(precast_outline) - outer_across(true))
      caution: >-
        Whether each tendons.across lies in concrete, with its side cover, is not checked, as the section does not say
        where its webs stand or the group may be shared between them. To have it checked, give the section as an
        outline and a place for each tendon.

- default: tendon.spacing
  title: Least distance between the tendons' places
  cases:
    - {when: each_is_placed, formula: closest_across()}
