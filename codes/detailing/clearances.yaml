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
