# Where a cable's ends differ, the anchorages are those of one end. The other end is taken to have the same
# plates and links, and each plate moves up or down with the cable that ends nearest to it.

- name: has_far_plates
  title: The cables are anchored at both ends of the member, at different depths
  inline: true
  formula: anchorages_comparable and unequal_ends and (solved or support.type != "continuous")

- name: plates_tell_the_end
  title: Each cable can be compared with the plates, as well as the centroid of them all
  inline: true
  formula: ends_are_spread and all(given(anchorage.diameter) or given(anchorage.depth) for anchorage in anchorages)

- name: plates_are_left
  title: The anchorages fit the left end better than the right
  formula: >-
    abs(end_eccentricity(unequal_ends=false) - anchorage_eccentricity) + (left_cable_miss if plates_tell_the_end else 0)
    <= abs(right_end_eccentricity - anchorage_eccentricity) + (right_cable_miss if plates_tell_the_end else 0)

- name: far_end_fall
  title: How much deeper the group is at the far end
  symbol: Δdp
  unit: mm
  formula: (tendon.right_end_depth - tendon.end_depth) * (1 if plates_are_left else -1)

- name: plate_miss
  title: Distance from the plate to the end of the group
  symbol: Δy
  unit: mm
  inline: true
  formula: abs(anchorage.y - (tendon.end_depth if plates_are_left else tendon.right_end_depth))

- name: least_plate_miss
  title: Distance from the plate to the nearest end of a group
  symbol: Δy,min
  unit: mm
  formula: min(plate_miss for tendon in tendons)

- name: highest_far_plate
  title: Least depth that the plate may have at the far end
  symbol: yf,min
  unit: mm
  formula: anchorage.y + min(far_end_fall for tendon in tendons if plate_miss <= least_plate_miss + 1 * mm)

- name: lowest_far_plate
  title: Greatest depth that the plate may have at the far end
  symbol: yf,max
  unit: mm
  formula: anchorage.y + max(far_end_fall for tendon in tendons if plate_miss <= least_plate_miss + 1 * mm)

- name: far_plate_level
  title: Depth of the centre of the plate at the far end
  symbol: yf
  unit: mm
  note: Of cables that start level with each other, the one that ends nearest to a face is taken.
  formula: highest_far_plate if highest_far_plate < end_block.depth - lowest_far_plate else lowest_far_plate

- name: prism_depth_at
  title: Depth of the symmetrical prism, with the plates at other depths
  arguments: {y: anchorage.y}
  symbol: ho,y
  unit: mm
  formula: prism_depth

- name: far_plate_room
  title: Depth of concrete that is centred on the plate at the far end, clear of the faces and of other plates
  symbol: ho,f
  unit: mm
  formula: max(0, prism_depth_at(far_plate_level))

- name: plate_height
  title: Overall height of the plate
  symbol: hpl
  unit: mm
  formula: anchorage.diameter if given(anchorage.diameter) else anchorage.depth

- name: far_plate_fits
  title: The plate has room at the far end
  inline: true
  formula: has_far_plates and plate_height <= far_plate_room

- name: bursting_steel_at
  title: Area of bursting steel required, with the plates at other depths
  arguments: {y: anchorage.y}
  symbol: Ast,f
  unit: mm2
  formula: bursting_steel

- name: group_steel_at
  title: Area of steel required around the group, with the plates at other depths
  arguments: {y: anchorage.y}
  symbol: Asg,y
  unit: mm2
  inline: true
  formula: group_steel

- name: far_group_steel
  title: Area of steel required around the group at the far end
  symbol: Asg,f
  unit: mm2
  formula: group_steel_at(far_plate_level)
