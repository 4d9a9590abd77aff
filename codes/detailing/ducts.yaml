# Ducts, and the section with their holes taken out: before grouting, and always if unbonded.

- name: anchorage_ducts
  title: The anchorages give the size of their ducts
  inline: true
  formula: given(anchorages) and any(anchorage.duct_diameter > 0 for anchorage in anchorages)

- name: least_anchorage_duct
  title: Smallest duct at the anchorages
  symbol: φd,min
  unit: mm
  formula: min(anchorage.duct_diameter for anchorage in anchorages if anchorage.duct_diameter > 0)

- name: group_duct_width
  title: Width of the group's ducts in one web
  symbol: bdt
  unit: mm
  inline: true
  cases:
    - {when: tendon.duct_diameter > 0 or not anchorage_ducts, formula: tendon.duct_diameter}
    - formula: least_anchorage_duct

- name: widest_flat_duct
  title: Greatest width of one flat duct
  symbol: bd,max
  unit: mm
  evidence: practice
  formula: 100 * mm

- name: single_duct_width
  title: Width of one of the group's ducts
  symbol: bd,f
  unit: mm
  cases:
    - when: anchorage_ducts and (tendon.duct_diameter == 0 or group_duct_width >= 2 * least_anchorage_duct)
      formula: min(group_duct_width, max(anchorage.duct_diameter for anchorage in anchorages))
    - when: given(tendon.duct_height) and 2 * tendon.duct_height > group_duct_width
      formula: group_duct_width
    - formula: group_duct_width / ceil(group_duct_width / widest_flat_duct)

- name: single_duct_steel
  title: Area of the steel in one of the group's ducts
  symbol: Ap,d
  unit: mm2
  cases:
    - {when: tendon.duct_diameter == 0, formula: cable_area}
    - when: given(anchorages)
      formula: min(cable_area, tendon_group_area / web_count / floor(group_duct_width / single_duct_width + 0.01))
    - formula: tendon_group_area / web_count / floor(group_duct_width / single_duct_width + 0.01)

- name: has_flat_anchorages
  title: The member is a band beam whose plates are all at least twice as wide as they are deep
  evidence: practice
  inline: true
  formula: >-
    anchorage_ducts and all(given(anchorage.width) and given(anchorage.depth)
    and anchorage.width >= 2 * anchorage.depth for anchorage in anchorages) and web_width > section.depth

- name: flat_duct_height
  title: Height that is allowed for a flat duct
  symbol: hd,f
  unit: mm
  evidence: practice
  formula: sqrt(5 * tendon.area * 4 / pi)

- name: lies_flat
  title: The group's ducts are flat, as stated or because their steel could lie in one layer
  evidence: practice
  inline: true
  cases:
    - {when: group_duct_width == 0, formula: "false"}
    - {when: given(tendon.duct_height), formula: tendon.duct_height < single_duct_width}
    - {when: not (is_slab or has_flat_anchorages), formula: "false"}
    - formula: >-
        group_duct_width > flat_duct_height
        and floor(single_duct_steel / tendon.area + 0.5) * tendon_size <= single_duct_width

- name: round_duct_height
  title: Diameter of the largest round duct that the group's steel would be put in
  symbol: φd,max
  unit: mm
  evidence: practice
  note: It has five times the area of the steel, or is that of the anchorages.
  formula: >-
    max(sqrt(5 * tendon_group_area * 4 / pi),
    max(anchorage.duct_diameter for anchorage in anchorages) if anchorage_ducts else 0)

- name: duct_height
  title: Height of the group's duct
  symbol: hdt
  unit: mm
  evidence: practice
  note: A width that holds two of the anchorages' ducts is of ducts side by side.
  cases:
    - {when: group_duct_width == 0, formula: 0}
    - {when: given(tendon.duct_height), formula: tendon.duct_height}
    - when: lies_flat
      formula: flat_duct_height
      caution: >-
        No duct_height is given, so the ducts are taken as flat, with their steel in one layer. A round duct has less
        cover. If they are round, give their diameter as tendons.duct_height.
    - when: anchorage_ducts and tendon.duct_diameter == 0
      formula: group_duct_width
    - when: anchorage_ducts and count(anchorages) > 1 and group_duct_width >= 2 * least_anchorage_duct
      formula: single_duct_width
    - when: group_duct_width > round_duct_height
      formula: round_duct_height
      caution: >-
        The duct_diameter is more than its steel needs, so it is taken as the width of several smaller ducts.
        Give tendons.duct_height.
    - formula: group_duct_width

- name: least_duct_height
  title: Height of the lowest duct of that width that can hold its steel
  symbol: hd,req
  unit: mm
  cases:
    - when: group_duct_width == 0
      unchecked: The duct has a height but no width. Give duct_diameter for the tendons or the anchorages.
    - formula: max(tendon_size, single_duct_steel / (greatest_duct_fill * max(single_duct_width, tendon.duct_height)))

- name: duct_breadth
  title: Width of one tendon or duct
  symbol: bte
  unit: mm
  inline: true
  formula: max(tendon_height, single_duct_width) if has_cables and is_one_flat_duct else tendon_height

- name: placed_breadth
  title: Width of what lies at each of the group's places across the section
  symbol: bd,z
  unit: mm
  inline: true
  note: A group with one place has all of its ducts there, side by side.
  cases:
    - {when: not has_cables or each_is_placed or given(tendon.spacing), formula: duct_breadth}
    - formula: max(duct_breadth, placed_duct_width)

- name: is_one_flat_duct
  title: The flat width is that of a duct, and not of sheathed strands that lie side by side
  inline: true
  formula: lies_flat and (given(tendon.duct_height) or not (given(bond) and bond == "unbonded"))

- name: duct_hole
  title: Area of the group's ducts
  symbol: Adt
  unit: mm2
  cases:
    - when: tendon.duct_diameter > 0 or not anchorage_ducts
      formula: web_count * pi * tendon.duct_diameter * duct_height / 4
    - formula: >-
        tendon_group_area / tendon_area
        * sum(pi * anchorage.duct_diameter**2 / 4 for anchorage in anchorages)
        * (duct_height / group_duct_width if given(tendon.duct_height) else 1)

- name: has_ducts
  title: The section has ducts of a known size
  inline: true
  formula: >-
    given(system) and system == "post-tensioned"
    and (anchorage_ducts or any(tendon.duct_diameter > 0 for tendon in tendons))

- name: ducts_stay_open
  title: The ducts are holes in service too
  inline: true
  formula: has_ducts and bond == "unbonded"

# The room that ducts take, for cover and the width of the web. A cable with no duct given has the
# least one that holds its steel. That duct makes no hole in the section.

- name: duct_is_assumed
  title: The group is a cable whose duct is not given
  inline: true
  note: >-
    Unbonded tendons with a duct_diameter of 0 lie outside the concrete. The anchorages show how the
    steel is parted into cables, and a member without them is incomplete.
  formula: >-
    has_cables and group_duct_width == 0 and given(anchorages) and count(anchorages) > 0
    and not (given(tendon.duct_diameter) and given(bond) and bond == "unbonded")

- name: group_line
  title: Number of the line that the group follows
  inline: true
  formula: line_number(group_profile)

- name: path_area
  title: Area of all the groups that follow this one's path
  symbol: Ap,p
  unit: mm2
  cases:
    - {when: profiled, formula: "area_on_line(group_profile, group_line, tendon_group_area)"}
    - formula: area_on_path(tendon.depth, tendon.end_depth, tendon.depth, tendon.end_depth, tendon_group_area)

- name: cable_area
  title: Area of the steel in one cable
  symbol: Ap,c
  unit: mm2
  note: It is that of the largest anchorage that the steel in one web could fill.
  cases:
    - when: count(anchorages) < 2 or not all(given(anchorage.force) for anchorage in anchorages)
      formula: path_area / web_count
    - when: all(anchored_area > 1.1 * path_area / web_count for anchorage in anchorages)
      formula: path_area / web_count
    - formula: >-
        min(path_area / web_count,
        max(anchored_area for anchorage in anchorages if anchored_area <= 1.1 * path_area / web_count))

- name: cable_count
  title: Number of cables on the group's path, in one web
  symbol: nc
  formula: floor(path_area / web_count / cable_area + 0.1)

- name: least_duct_diameter
  title: Diameter of the least round duct for one cable
  symbol: φd,l
  unit: mm
  evidence: practice
  note: A duct has twice the area of its steel. That of a single strand or bar need only be 6 mm wider than it.
  cases:
    - when: given(tendon.diameter) and cable_area <= tendon.area
      formula: min(tendon.diameter + 6 * mm, sqrt(2 * tendon.area * 4 / pi))
    - formula: sqrt(2 * cable_area * 4 / pi)

- name: placed_duct_height
  title: Height of the group's duct, as given or at the least
  symbol: hd
  unit: mm
  inline: true
  note: In a slab the least duct is flat, and one tendon high, if a flat duct could hold the cable.
  cases:
    - {when: not duct_is_assumed, formula: duct_height}
    - when: >-
        is_slab and given(tendon.diameter) and ((given(bond) and bond == "unbonded")
        or floor(cable_area / tendon.area + 0.5) * tendon.diameter <= widest_flat_duct)
      formula: min(least_duct_diameter, sqrt(2 * tendon.area * 4 / pi))
      caution: &least No duct_diameter is given, so cover and shear allow for the least duct that holds the steel.
    - {formula: least_duct_diameter, caution: *least}

- name: anchorages_abreast
  title: Most anchorages that lie side by side, for one web
  symbol: na
  cases:
    - {when: count(anchorages) == 1 or not all(given(anchorage.y) for anchorage in anchorages), formula: 1}
    - formula: >-
        max(1, floor(max(width_beside(anchorage.y, 20 * mm, anchorage.y, 20 * mm, 1 * mm) for anchorage in anchorages)
        / mm / web_count))

- name: cables_abreast
  title: Number of the group's cables that lie side by side in one web
  symbol: nc,a
  inline: true
  note: They are taken to lie as their anchorages do.
  formula: 1 if anchorages_abreast == 1 else min(cable_count, anchorages_abreast)

- name: placed_duct_width
  title: Width of the group's ducts in one web, as given or at the least
  symbol: bd,g
  unit: mm
  inline: true
  cases:
    - {when: duct_is_assumed, formula: cables_abreast * least_duct_diameter, caution: *least}
    - {when: tendon.duct_diameter > 0 or group_duct_width == 0, formula: group_duct_width}
    - formula: cables_abreast * group_duct_width

- name: duct_level
  title: Depth of the group a tenth of the span from its end, where the shear is high
  symbol: dp,v
  unit: mm
  cases:
    - {when: has_points, formula: local_tendon_depth(local_span(0 * mm) / 10)}
    - formula: tendon.depth + (tendon.end_depth - tendon.depth) * (1 - 2 / 10)**2

- name: right_duct_level
  title: Depth of the group a tenth of the span from its right end
  symbol: dp,vr
  unit: mm
  formula: local_tendon_depth(span - local_span(span) / 10)

- name: ducts_beside
  title: Width of the ducts of all the groups at this level
  symbol: Σbd,g
  unit: mm
  note: Groups that follow one path share their ducts, unless each gives its own.
  formula: width_beside(duct_level, placed_duct_height, duct_level, placed_duct_height, own_duct_width)

- name: own_duct_width
  title: The group's share of the width of the ducts on its line
  symbol: bd,o
  unit: mm
  formula: placed_duct_width * (1 if tendon.duct_diameter > 0 else tendon_group_area / path_area)

- name: met_cables
  title: The cables on plain parabolas that meet the group
  formula: >-
    parabolas_meeting(tendon.depth, tendon.end_depth, tendon.right_end_depth, tendon_height,
    least_gap_across if has_spacing else tendon_height,
    tendon.depth, tendon.end_depth, tendon.right_end_depth, tendon_height, placed_duct_width,
    1 if tendon.duct_diameter > 0 else tendon_group_area / path_area)

- name: crossed_room
  title: Least width of the concrete where another plain parabola crosses the group
  symbol: by,x
  unit: mm
  formula: shape_room(crossing_depth(met_cables, greatest=false), down_to=crossing_depth(met_cables, greatest=true))

- name: crossing_is_tighter
  title: The group has less room to spare where another crosses it than at mid-span
  formula: >-
    meeting_width(met_cables, true) > 0
    and crossed_room - meeting_width(met_cables, true) - meeting_gaps(met_cables, true)
    < tendon_side_room - meeting_width(met_cables, false) - meeting_gaps(met_cables, false)

- name: line_duct_width
  title: Width of the ducts of all the groups that follow this one's line
  symbol: Σbd,l
  unit: mm
  cases:
    - {when: profiled, formula: "width_on_line(group_profile, group_line, own_duct_width)"}
    - formula: twin_width(met_cables)

- name: crossing_duct_width
  title: Width of the ducts on the group's line, and of all that come beside them anywhere
  symbol: Σbd,c
  unit: mm
  note: Of plain parabolas, it counts those whose ducts overlap in depth at mid-span, or else the widest that crosses.
  cases:
    - when: profiled
      formula: >-
        line_duct_width + width_beside_line(group_profile, group_line, tendon_height, tendon_height, own_duct_width)
    - formula: line_duct_width + meeting_width(met_cables, crossing_is_tighter)

- name: abreast_width
  title: Width of those ducts, with their cover and a gap of one duct between each two
  symbol: bab
  unit: mm
  cases:
    - when: profiled
      formula: >-
        crossing_duct_width + 2 * cover
        + width_beside_line(group_profile, group_line, tendon_height, tendon_height, tendon_height)
    - formula: crossing_duct_width + 2 * cover + meeting_gaps(met_cables, crossing_is_tighter)

- name: may_lie_abreast
  title: There are several groups of cables, whose room side by side does not follow from their places
  inline: true
  formula: >-
    kind == "beam" and (profiled or (steel_is_placed and count(tendons) > 1 and has_ducts))
    and not (all_are_placed and all(sides_are_known for tendon in tendons))

- name: shares_duct
  title: The group is part of a cable, with others on its line
  formula: >-
    has_cables and tendon.duct_diameter == 0 and path_area > tendon_group_area
    and (cable_count == 1 or cable_area > 1.1 * tendon_group_area / web_count)

- name: has_twin_ducts
  title: Other groups follow the group's line, and it gives ducts of its own
  formula: tendon.duct_diameter > 0 and line_duct_width > own_duct_width

- name: duct_row_width
  title: Width of the group's ducts and of those beside them, in one web
  arguments: {level: duct_level}
  symbol: Σbd
  unit: mm
  inline: true
  cases:
    - {when: count(tendons) == 1, formula: placed_duct_width}
    - when: given(anchorages) and count(anchorages) > 0 and all(tendon.duct_diameter == 0 for tendon in tendons)
      formula: min(ducts_beside, count(anchorages) * max(placed_duct_width for tendon in tendons))
    - formula: ducts_beside

- name: shear_duct_row
  title: Width of the group's ducts and of those beside them, where the shear is high
  symbol: Σbd
  unit: mm
  inline: true
  note: Cables that have points or unlike ends are taken near each end, and at their highest if the member hogs.
  cases:
    - {when: not (profiled or unequal_ends), formula: duct_row_width}
    - formula: >-
        max(duct_row_width, duct_row_width(right_duct_level),
        duct_row_width(path_top) if hogs else 0)

- name: has_cables
  title: The member is post-tensioned
  inline: true
  formula: given(system) and system == "post-tensioned"
