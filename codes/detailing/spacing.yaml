# The room between tendons, or between ducts. Each code supplies the least clear gaps.

- name: row_webs
  title: Number of webs that share the group
  symbol: nrw
  formula: web_count if in_web(tendon.depth) else 1

- name: row_count
  title: Number of the group's tendons that lie side by side
  symbol: nr
  formula: ceil(tendons_left / row_webs)

- name: in_a_row
  title: The group has neighbours across the width
  formula: row_count > 1 if system == "pre-tensioned" else given(tendon.spacing)

- name: spaced_size
  title: Size of one tendon or duct
  symbol: φsp
  unit: mm
  cases:
    - {when: system == "pre-tensioned" or (not has_ducts and bond == "unbonded"), formula: tendon.diameter}
    - {when: duct_height > 0, formula: duct_height}
    - unchecked: The size of the ducts is not given. Give duct_diameter for the tendons or the anchorages.

- name: row_width
  title: Width that the row takes, with its cover
  symbol: brow
  unit: mm
  cases:
    - {when: each_is_placed and system == "pre-tensioned", formula: spaced_size + 2 * cover}
    - when: system == "pre-tensioned" and in_a_row
      formula: (row_count - 1) * tendon.spacing + spaced_size + 2 * cover
    - {when: in_a_row, formula: "max(group_duct_width, tendon.spacing + spaced_size) + 2 * cover"}
    - {when: system == "pre-tensioned", formula: spaced_size + 2 * cover}
    - formula: max(group_duct_width, spaced_size) + 2 * cover

# The running sum sets groups at one depth a hair apart across the width, so they are not neighbours.
- name: row_distance
  title: Distance to the nearest group above or below; the depth if there is none
  symbol: srow
  unit: mm
  note: >-
    Cables that are given by their points are taken where they are closest. Those that cross lie side by side. So do
    strands of two sizes in one row. Two groups that both give their places are left to spacing.clear.
  cases:
    - {when: all_are_placed, formula: section.depth}
    # A group that is given twice the section's height comes beside every line, and so is left out.
    - when: profiled and some_are_placed and is_placed
      formula: >-
        line_distance(group_profile, group_line, spaced_size, 2 * section.depth if is_placed else spaced_size,
        section.depth)
    - when: profiled
      formula: line_distance(group_profile, group_line, spaced_size, spaced_size, section.depth)
    - when: rows_may_mix or some_are_placed
      formula: >-
        stacked_distance(tendon_rows, running_sum(tendon.count), tendon.depth, nesting_size, is_placed,
        mixed_row_fits, section.depth)
    - formula: neighbour_distance(tendon.depth, running_sum(tendon.depth) / 1e9, section.depth)

- name: rows_may_mix
  title: The strands are of several sizes
  inline: true
  formula: >-
    given(system) and system == "pre-tensioned" and all(given(tendon.diameter) for tendon in tendons)
    and min(tendon.diameter for tendon in tendons) < max(tendon.diameter for tendon in tendons)

- name: nesting_size
  title: Size of a strand that may share a row with others
  symbol: φn
  unit: mm
  inline: true
  formula: tendon.diameter if rows_may_mix else 0 * mm

- name: tendon_rows
  title: The groups, as rows
  formula: rows_of_groups(running_sum(tendon.count), tendon.depth, nesting_size, is_placed)

- name: mixed_row_fits
  title: All the strands at the group's level fit side by side, with their gaps and cover
  formula: >-
    width_beside(tendon.depth, spaced_size, tendon.depth, spaced_size, row_count * (spaced_size + least_gap_across))
    - least_gap_across + 2 * cover <= tendon_side_room

- name: row_gap
  title: Clear gap to the nearest group above or below
  symbol: gv
  unit: mm
  formula: row_distance - (spaced_size + max(spaced_size for tendon in tendons)) / 2

- name: crossing_gaps
  title: Least clear gaps between the group and those that come beside it
  symbol: Σgh
  unit: mm
  cases:
    - when: profiled
      formula: width_beside_line(group_profile, group_line, tendon_height, tendon_height, least_gap_across) + line_gaps
    - formula: meeting_gaps(met_cables, crossing_is_tighter) + line_gaps

- name: line_gaps
  title: Least clear gaps between the groups that follow one line, each in ducts of its own
  symbol: Σgl
  unit: mm
  cases:
    - {when: not has_twin_ducts, formula: 0}
    - when: profiled
      formula: width_on_line(group_profile, group_line, least_gap_across) - least_gap_across
    - formula: least_gap_across * (twin_count(met_cables) - 1)

- name: bar_row_count
  title: Number of the group's bars that lie side by side
  symbol: nr,s
  formula: ceil(bar.count / (web_count if in_web(bar.depth) else 1))
