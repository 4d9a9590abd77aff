# The true clear distance between groups that give their places across the width. Each keeps its
# places all along the member, and is taken where it comes closest to another.

- name: is_placed
  title: The group's places across the width are known
  note: >-
    A centre alone does not place several strands that give no spacing, nor a group that is shared between webs.
  formula: >-
    given(tendon.across) and (each_is_placed or tendon.count == 1
    or ((has_cables or given(tendon.spacing)) and not is_between_webs))

- name: is_between_webs
  title: The group's centre is that of tendons in several webs
  inline: true
  formula: web_count > 1 and abs(mean_across() - centroid_across) < web_width / web_count

- name: some_are_placed
  title: Two or more groups give their places
  inline: true
  formula: >-
    given(tendons) and any(given(tendon.across) for tendon in tendons) and sum(1 for tendon in tendons if is_placed) > 1

- name: all_are_placed
  title: There are several groups, and all give their places
  inline: true
  formula: some_are_placed and all(is_placed for tendon in tendons)

- name: is_spread_about_centre
  title: The group gives its centre and its spacing
  inline: true
  formula: given(tendon.spacing) and not each_is_placed and tendon.count > 1

- name: is_bare_steel
  title: The tendons have no ducts
  inline: true
  formula: not has_cables or (not has_ducts and given(bond) and bond == "unbonded")

- name: count_about_centre
  title: Number of tendons or ducts that lie in a row about the group's centre
  symbol: nz
  cases:
    - {when: not is_spread_about_centre, formula: 1}
    - {when: is_bare_steel, formula: tendon.count}
    - formula: max(2, floor(own_duct_width / duct_breadth + 0.01))

- name: clear_height
  title: Height of what lies at each of the group's places
  symbol: hz
  unit: mm
  formula: tendon_size if is_bare_steel else tendon_height

- name: clear_breadth
  title: Width of what lies at each of the group's places
  symbol: bz,p
  unit: mm
  note: A group with one place and no spacing has all of its ducts there, side by side.
  cases:
    - {when: is_bare_steel, formula: tendon_size}
    - {when: each_is_placed or is_spread_about_centre, formula: duct_breadth}
    - formula: max(duct_breadth, own_duct_width)

- name: own_places
  title: The group, with its places
  formula: >-
    placed_group(is_placed, running_sum(tendon.count), group_line, count_about_centre,
    tendon.spacing if is_spread_about_centre else 0 * mm, clear_height, clear_breadth, shares_duct)

- name: all_places
  title: The groups, with their places
  formula: >-
    placed_groups(is_placed, running_sum(tendon.count), group_line, count_about_centre,
    tendon.spacing if is_spread_about_centre else 0 * mm, clear_height, clear_breadth, shares_duct)

- name: tightest_neighbour
  title: The gap to another group that has least to spare
  formula: tightest_gap(all_places, own_places, group_profile, least_gap_across, least_gap_above, section.depth)

- name: clear_gap
  title: Clear distance to that group, where they are closest
  symbol: gc
  unit: mm
  formula: clear_distance(tightest_neighbour)

- name: needed_clear_gap
  title: Least clear gap between the two
  symbol: gc,min
  unit: mm
  note: >-
    It is the gap between rows if one lies over the other, or if their depths alone give that gap. Otherwise it is the
    gap across the width.
  formula: needed_distance(tightest_neighbour)

- name: least_clear_gap
  title: Clear distance to the nearest other group
  symbol: gc,n
  unit: mm
  formula: clear_distance(tightest_gap(all_places, own_places, group_profile, 0 * mm, 0 * mm, section.depth))

# A section whose webs have no stated places still has only so much concrete at each level.

- name: lies_outside
  title: The group is of unbonded tendons that are said to have no duct, and so may lie outside the concrete
  inline: true
  formula: has_cables and given(tendon.duct_diameter) and tendon.duct_diameter == 0 and is_bare_steel

- name: fullest_level
  title: The level at which the stated places leave least concrete to spare
  note: The cover to a slab's cores may be less than that stated, so none is counted.
  formula: >-
    tightest_level(precast_outline, all_places, cover - 3 * mm if given(cover) and not is_slab else 0 * mm,
    path_top, path_bottom, not lies_outside)

- name: width_for_places
  title: Width of concrete that the stated places and their mirror images need, with their cover
  symbol: bz,req
  unit: mm
  formula: width_taken(fullest_level)

- name: width_around_places
  title: Width of all the concrete at that level
  symbol: bz,all
  unit: mm
  formula: width_found(fullest_level)

# A group with no place must find room beside those that have one.

- name: is_in_one_web
  title: The group's places agree with layers that are one web
  formula: >-
    section.shape == "layers"
    and max(centroid_across - outer_across(false), outer_across(true) - centroid_across) < tendon_path_room / 2

- name: lies_among_places
  title: The group has no place, and others have theirs in concrete whose faces are known
  inline: true
  formula: >-
    any(given(tendon.across) for tendon in tendons) and any(is_placed for tendon in tendons)
    and (not webs_are_unplaced or all(is_in_one_web for tendon in tendons if is_placed))
    and not is_placed and not is_ripped and not lies_outside

- name: loose_breadth
  title: Width of one of the group's tendons or ducts
  symbol: bz,1
  unit: mm
  formula: tendon_size if is_bare_steel else duct_breadth

- name: loose_gap
  title: Clear gap that the group needs from those beside it
  symbol: gz,1
  unit: mm
  cases:
    - {when: given(concrete.aggregate), formula: least_gap_across}
    - formula: clear_height if has_ducts else 0 * mm

- name: room_left
  title: Widest room that the placed groups leave at the group's depth, clear of their gaps and the cover
  symbol: bz,free
  unit: mm
  formula: >-
    room_beside_places(precast_outline, all_places, group_profile, clear_height, loose_gap,
    cover if given(cover) else 0 * mm, span, shares_duct)
