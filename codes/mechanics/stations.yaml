# The sections that are checked. A quantity that varies along the member takes the argument `x`,
# which is mid-span if it is left out. Of several spans, that is the middle of the longest.

- series: stations
  item: station
  position: station_position
  title: Position of the station
  symbol: x
  label: station_distance
  stands_for: [place, deflection_place]
  always_moves: [opening_place]
  instead:
    moment_of_resistance: station_resistance
    compatible_moment: station_resistance
    table_moment: station_resistance
    hogging_resistance: station_hogging_resistance
    effective_depth: station_depth
    eccentricity: service_eccentricity(x)
    transfer_force: local_transfer_force(x)
    effective_force: local_effective_force(x)
    shear_link_strength: station_link_strength
    shear_stress: station_shear_stress
  in_place_of: mid-span
  between: [0, 1]
  steps: 12
  stretches:
    - {from: first_station, to: span / 2, when: not solved}
    - {from: last_station, to: span / 2, when: not solved}
    - {from: -left_reach, to: 0 * mm, when: left_reach > 0}
    - {from: span + right_reach, to: span, when: right_reach > 0}
    - {from: 0 * mm, to: -left_reach, when: left_reach > 0}
    - {from: span, to: span + right_reach, when: right_reach > 0}
    - {from: span / 2, to: span / 4, when: not evenly_loaded and not solved}
    - {from: span / 2, to: 3 * span / 4, when: not evenly_loaded and not solved}
  spans: {at: "places_in_spans(supports, marks=shear_zone_end)", when: solved}
  places:
    - {at: 0 * mm, when: left_reach > 0, sides: both}
    - {at: span, when: right_reach > 0, sides: both}
    - {at: span / 5000, when: system == "pre-tensioned" and left_end < span / 200}
    - {at: span - span / 5000, when: system == "pre-tensioned" and right_end < span / 200}
    - {at: point_load.at, sides: both}
    - {at: patch_load.from}
    - {at: patch_load.to}
    - {at: envelope_row.at, sides: both}
    - {at: opening_start, sides: both}
    - {at: opening_end, sides: both}
    - {at: (opening_start + opening_end) / 2}
    - {at: opening_start - first_regained}
    - {at: opening_end + first_regained}
    - {at: opening_start - last_regained}
    - {at: opening_end + last_regained}
    - {at: opening_start - regained_in_service}
    - {at: opening_end + regained_in_service}
    - {at: end_block.length - left_end, when: has_end_blocks, sides: both}
    - {at: span + right_end - end_block.length, when: has_end_blocks, sides: both}
    - {at: block_reach - left_end, when: has_end_blocks, sides: both}
    - {at: span + right_end - block_reach, when: has_end_blocks, sides: both}
    - {at: shear_zone_end, sides: both}
    - {at: span - shear_zone_end, sides: both}
    - {at: tendon.debonded - left_end, when: given(tendon.debonded), sides: both}
    - {at: span + right_end - tendon.debonded, when: given(tendon.debonded), sides: both}
    - {at: transfer_end - left_end, when: &pre system == "pre-tensioned"}
    - {at: span + right_end - transfer_end, when: *pre}
    - {at: service_transfer_end - left_end, when: transmission_lengthens}
    - {at: span + right_end - service_transfer_end, when: transmission_lengthens}
    - {at: development_end - left_end, when: *pre}
    - {at: span + right_end - development_end, when: *pre}
    - {at: transfer_end + dap_setback - left_end, when: left_dapped}
    - {at: span + right_end - transfer_end - dap_setback, when: right_dapped}
    - {at: service_transfer_end + dap_setback - left_end, when: left_dapped}
    - {at: span + right_end - service_transfer_end - dap_setback, when: right_dapped}
    - {at: development_end + dap_setback - left_end, when: left_dapped}
    - {at: span + right_end - development_end - dap_setback, when: right_dapped}
    - {at: tendon.hold_down - left_end, when: given(tendon.hold_down), sides: both}
    - {at: span + right_end - tendon.hold_down, when: given(tendon.hold_down), sides: both}
    - {at: left_crossing, when: draped, sides: both}
    - {at: right_crossing, when: draped, sides: both}
    - {at: left_composite_crossing, when: draped and given(topping), sides: both}
    - {at: right_composite_crossing, when: draped and given(topping), sides: both}
    - {at: profile_joints(group_profile), when: has_points}
    - {at: "profile_kinks(group_profile, first_kink, last_kink)", when: has_points, sides: both}
    - {at: "profile_crossings(group_profile, crossed_level)", when: has_points, sides: both}
    - at: profile_crossings(group_profile, (section.depth - topping_depth) / 2)
      when: has_points and given(topping)
      sides: both
    - {at: cable_turning_points(group_cable), when: has_friction}
    - {at: slip_length - left_end, when: has_friction}
    - {at: span + right_end - slip_length, when: has_friction}
    - {at: handling.lift_at - left_end, when: given(handling.lift_at)}
    - {at: span + right_end - handling.lift_at, when: given(handling.lift_at)}
  peaks: [checked_shear / shear_resistance, 0 if evenly_loaded else station_worked_moment / kNm,
    0 if evenly_loaded else -station_soffit_stress / MPa, 0 if evenly_loaded else total_deflection(x) / mm]
  crossings: [(station_moment if moments_given or given(actions.Vu) else station_worked_moment) -
    station_cracking_moment, shear_floor, station_hogging - hogging_cracking_moment if hogs else 0, station_hogging -
    slight_hogging if hogs else 0, hogging_shear_floor if hogs else 0, design_shear * station_support_distance -
    design_moment if actions_unexplained else 0,
    design_shear * station_support_distance - station_cracking_moment if actions_unexplained else 0, checked_shear - close_link_shear, transfer_uniformity(x)]
  mirror: symmetrical

- name: symmetrical
  title: The right half of the member mirrors the left
  inline: true
  formula: >-
    support.type == "simple" and equal_overhangs and dapped_alike and not has_local_loads and not has_openings
    and not given(envelope) and not profiled and not (has_friction and losses.stressed_from != "both")

- name: evenly_loaded
  title: The span is symmetrical and smooth, so that its extremes are at mid-span or near the ends
  formula: symmetrical and not (given(tendons) and any(given(tendon.hold_down) for tendon in tendons))

- name: station_distance
  title: Distance from the left support, or from a cantilever's root
  symbol: x
  unit: m
  formula: x

- name: station_support_distance
  title: Distance into the span from the nearer support
  symbol: xs
  unit: mm
  inline: true
  formula: support_distance(x)

- name: station_worked_moment
  title: Greatest factored moment from the loads
  symbol: Mw,max
  unit: kNm
  inline: true
  formula: worked_moment(x)

- name: station_soffit_stress
  title: Stress at the soffit under full load
  symbol: fsb
  unit: MPa
  inline: true
  formula: service_stress_bottom(x)
