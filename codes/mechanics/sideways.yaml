# Bending about both axes. Across is to the right, from the left edge of the whole section.
# The stresses of a member that is held sideways are known, and freedom adds a part that varies across it.

- name: precast_outline
  title: The outline of the section, without any topping
  formula: described_outline()

- name: centroid_across
  title: Distance from the left edge to the centroid
  symbol: zc
  unit: mm
  public: true
  formula: centroid_across_of(precast_outline)

- name: sideways_second_moment
  title: Second moment of area about the vertical through the centroid
  symbol: Iz
  unit: mm4
  public: true
  formula: sideways_moment_of(precast_outline)

- name: product_moment
  title: Product moment of area about the centroid, with across to the right and depth downwards
  symbol: Iyz
  unit: mm4
  public: true
  formula: product_moment_of(precast_outline)

- name: coupling
  title: Share of its stiffness that the section loses when it is free to bend sideways
  symbol: ρ²
  formula: product_moment**2 / (second_moment * sideways_second_moment)

- name: has_free_shape
  title: The shape need not be symmetrical
  inline: true
  formula: given(section.shape) and section.shape in ["l", "outline"]

- name: is_unsymmetrical
  title: Vertical load bends the section sideways too
  note: Less than this changes no stress by more than a few parts in a thousand.
  inline: true
  formula: has_free_shape and coupling > 1e-6

- name: group_across
  title: Distance from the left edge to the centre of the group
  symbol: zg
  unit: mm
  cases:
    - {when: is_ripped and ripped_count == 0, formula: centroid_across}
    - {when: is_ripped and given(tendon.across), formula: sum_within(ripped_reach) / ripped_count}
    - {when: is_ripped, formula: ripped_first + (ripped_count - 1) * ripped_pitch / 2}
    - {when: given(tendon.across), formula: mean_across()}
    - formula: centroid_across
      caution: Tendons that give no across are taken to lie on the vertical through the centroid.

- name: is_off_axis
  title: The prestress is off the vertical through the centroid at some section
  note: Openings may cut the strands of one group and not those of its mirror image.
  inline: true
  formula: >-
    given(tendons)
    and any((given(tendon.across) or is_ripped) and abs(group_across - centroid_across) > 0.5 * mm
    for tendon in tendons)
    and (count(tendons) == 1 or has_openings or unbalanced_offset > 0.5 * mm)

- name: unbalanced_offset
  title: Greatest distance across from the centroid to the centre of a set of like groups
  symbol: ez,u
  unit: mm
  note: >-
    Groups are alike if they have one line, stage, debonded length and transmission length. Only those cancel at every
    section.
  formula: >-
    offset_of_like_groups(group_across - centroid_across, tendon_group_area, duct_hole if has_ducts else 0 * mm**2,
    distinct_line(group_profile), tendon.stage if staged else 1, tendon.debonded,
    0 * mm if has_cables else group_transmission_length)

- name: bends_sideways
  title: The member bends about both axes while it is free
  inline: true
  formula: kind == "beam" and (is_off_axis or is_unsymmetrical)

- name: stays_free
  title: The member bends about both axes in service, as no floor is said to restrain it
  inline: true
  formula: bends_sideways and not (given(support.lateral) and support.lateral == "restrained")

- name: is_plainly_free
  title: The member's bending about both axes in service can be checked
  cases:
    - &too_wide
      when: is_unsymmetrical and has_idle_flange
      unchecked: Bending about both axes is not encoded for a flange that is too wide to act as a whole.
    - when: is_unsymmetrical and given(topping)
      unchecked: >-
        Bending about both axes is not encoded for an unsymmetrical section with a topping. If a floor holds
        the member sideways, give support.lateral: restrained.
    - when: (is_off_axis and enveloped) or (solved and has_continuity)
      unchecked: >-
        The supports of this member resist the sideways bending from its prestress, which is not encoded. If a
        floor holds the member sideways, give support.lateral: restrained.
    - formula: "true"

- name: transfer_outline
  title: The outline at transfer, less any ducts
  arguments: {x: place}
  formula: outline_less_ducts(precast_outline, duct_hole if has_ducts else 0 * mm**2, group_across, local_tendon_depth(x))

- name: service_outline
  title: The outline in service, less any open ducts
  arguments: {x: place}
  formula: >-
    outline_less_ducts(precast_outline, duct_hole if ducts_stay_open else 0 * mm**2, group_across, local_tendon_depth(x))

- name: force_across
  title: Distance from the left edge to the prestressing force
  arguments: {x: place, length: group_transmission_length}
  symbol: zP
  unit: mm
  cases:
    - *too_wide
    - &no_outline
      when: has_catalogue_properties and not has_core_sizes
      unchecked: A catalogue's properties do not give the plank's stiffness sideways. Give the size of its voids too.
    - {when: acting_area(x) == 0, formula: centroid_across}
    - formula: sum(tendon_group_area * force_share(x) * group_across for tendon in tendons) / acting_area(x)

- name: stage_offset
  title: Distance from the centroid, across the width, to the cables of this stage and of those before it
  symbol: ez,k
  unit: mm
  formula: >-
    sum(tendon_group_area * group_across for tendon in tendons if tendon.stage <= stage_number)
    / sum(tendon_group_area for tendon in tendons if tendon.stage <= stage_number) - centroid_across

- name: first_stage_across
  title: Distance from the left edge to the cables of stage 1
  symbol: zP,1
  unit: mm
  cases:
    - *no_outline
    - when: any(stage_number > 1 and abs(stage_offset) > 0.5 * mm for stage in stages)
      unchecked: >-
        The cables are off the vertical through the centroid after a later stage, and bending about both axes is
        checked only at stage 1.
    - formula: centroid_across + sum(stage_offset for stage in stages if stage_number == 1)

- name: transfer_sideways_moment
  title: Moment of the prestress about the vertical axis, at transfer
  arguments: {x: place}
  symbol: Mz,tr
  unit: kNm
  formula: >-
    sideways_crowding(x) * local_transfer_force(x)
    * ((first_stage_across if staged else force_across(x)) - centroid_across_of(transfer_outline(x)))

- name: service_sideways_moment
  title: Moment of the prestress about the vertical axis, after losses
  arguments: {x: place}
  symbol: Mz
  unit: kNm
  formula: sideways_crowding(x) * local_effective_force(x) * (force_across(x) - centroid_across_of(service_outline(x)))

# At transfer.
- name: corner_transfer_compression
  title: Greatest compression at a corner, at transfer
  arguments: {x: place}
  symbol: fc,tr,c
  unit: MPa
  formula: >-
    greatest_at_corner(transfer_outline(x), released_stress_top(x), released_stress_bottom(x),
    transfer_sideways_moment(x), true, true)

- name: corner_transfer_tension
  title: Greatest tension at a corner, at transfer
  arguments: {x: place}
  symbol: ft,tr,c
  unit: MPa
  cases:
    - when: release_may_crack(x)
      unchecked: The top cracks at transfer, and cracks are not encoded for bending about both axes.
    - formula: >-
        max(0, -least_at_corner(transfer_outline(x), released_stress_top(x), released_stress_bottom(x),
        transfer_sideways_moment(x), true, true))

- name: lifted_corner_tension
  title: Greatest tension at a corner, under a moment of lifting
  arguments: {bending: kNm}
  symbol: ft,l,c
  unit: MPa
  formula: >-
    -least_at_corner(transfer_outline(x), transfer_prestress_top(x) + bending / transfer_modulus_top(x),
    transfer_prestress_bottom(x) - bending / transfer_modulus_bottom(x), transfer_sideways_moment(x), true, true)

- name: lifted_corner_compression
  title: Greatest compression at a corner, under a moment of lifting
  arguments: {bending: kNm}
  symbol: fc,l,c
  unit: MPa
  formula: >-
    greatest_at_corner(transfer_outline(x), transfer_prestress_top(x) + bending / transfer_modulus_top(x),
    transfer_prestress_bottom(x) - bending / transfer_modulus_bottom(x), transfer_sideways_moment(x), true, true)

# In service.
- name: at_upper_corners
  title: The corners that are checked are those of the top half
  inline: true
  formula: fibre == "top at mid-span"

- name: corner_compression
  title: Greatest compression at a corner, with or without live load
  arguments: {x: place, upper: at_upper_corners}
  symbol: fc,s,c
  unit: MPa
  formula: >-
    max(0, greatest_at_corner(service_outline(x), service_stress_top(x), service_stress_bottom(x),
    service_sideways_moment(x), upper, not upper), greatest_at_corner(service_outline(x), relieved_stress_top(x),
    relieved_stress_bottom(x), service_sideways_moment(x), upper, not upper)) if is_plainly_free else 0

- name: corner_tension
  title: Greatest tension at a corner, with or without live load
  arguments: {x: place, upper: at_upper_corners}
  symbol: ft,s,c
  unit: MPa
  formula: >-
    max(0, -least_at_corner(service_outline(x), service_stress_top(x), service_stress_bottom(x),
    service_sideways_moment(x), upper, not upper), -least_at_corner(service_outline(x), relieved_stress_top(x),
    relieved_stress_bottom(x), service_sideways_moment(x), upper, not upper)) if is_plainly_free else 0

- name: corner_tension_limit
  title: Tension allowed at a corner
  arguments: {x: place}
  symbol: fta,c
  unit: MPa
  inline: true
  formula: service_tension_limit

# At failure.
- name: tension_across
  title: Distance from the left edge to the tendons that are in tension at failure
  arguments: {hogging: upside_down}
  symbol: zT
  unit: mm
  note: Bars are taken to lie about the same line.
  cases:
    - {when: not any(pulls_at_failure for tendon in tendons), formula: centroid_across}
    - formula: >-
        sum(tendon_group_area * group_across for tendon in tendons if pulls_at_failure)
        / sum(tendon_group_area for tendon in tendons if pulls_at_failure)

- name: pulls_at_failure
  title: The group lies in the half that is in tension
  inline: true
  formula: >-
    path_top < section.depth / 2 if upside_down
    else path_bottom + topping_depth >= (section.depth + topping_depth) / 2

- name: free_resistance
  title: Moment of resistance with no moment about the vertical axis
  arguments: {hogging: upside_down}
  symbol: Mr,z
  unit: kNm
  note: Only the concrete that balances about the vertical through the tendons is counted, which is on the safe side.
  formula: >-
    station_compatible_moment(part=narrowed_section(balanced_section(precast_outline, tension_across), has_idle_flange,
    acting_top_width, effective_soffit_width),
    slab=max(0, effective_topping_width - 2 * abs(tension_across - centroid_across)) if given(topping) else 0 * mm)
    if is_plainly_free else 0

# Deflection.
- name: coupled_curvature
  title: Vertical curvature that bending sideways adds
  arguments: {bending: kNm, force: kN, modulus: MPa, x: place}
  symbol: κz
  unit: 1/mm
  formula: >-
    (bending * coupling + force * (force_across(x) - centroid_across) * product_moment / sideways_second_moment)
    / (modulus * second_moment * (1 - coupling))

- name: transfer_coupling
  title: Curvature that bending sideways adds at transfer
  symbol: κi,z
  unit: 1/mm
  inline: true
  formula: >-
    coupled_curvature(transfer_moment(x) - local_transfer_force(x) * transfer_eccentricity(x),
    local_transfer_force(x), transfer_modulus) if is_unsymmetrical else 0

- name: permanent_coupling
  title: Curvature that bending sideways adds under prestress and self-weight
  symbol: κg,z
  unit: 1/mm
  inline: true
  formula: >-
    coupled_curvature(self_weight_moment(x) - local_effective_force(x) * service_eccentricity(x),
    local_effective_force(x), concrete.Ec) if is_unsymmetrical and stays_free and is_plainly_free else 0

- name: lost_coupling
  title: Curvature that bending sideways adds as prestress is lost
  symbol: κl,z
  unit: 1/mm
  inline: true
  formula: >-
    coupled_curvature((local_transfer_force(x) - local_effective_force(x)) * service_eccentricity(x),
    local_effective_force(x) - local_transfer_force(x), concrete.Ec) if is_unsymmetrical and stays_free else 0
