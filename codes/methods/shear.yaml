# The actions, depths and widths that every code's check of shear reads at a station.

- name: station_shear
  title: Factored shear
  safe_side: higher
  symbol: V
  unit: kN
  public: true
  inline: true
  formula: shear_force(x)

- name: station_sagging
  title: Factored sagging moment
  safe_side: higher
  symbol: M
  unit: kNm
  public: true
  inline: true
  formula: sagging_moment(x)

- name: station_moment
  title: Factored sagging moment that goes with the shear
  symbol: Mv
  unit: kNm
  inline: true
  cases:
    - {when: cantilevered and analysed, formula: 0}
    - {when: not actions_unexplained, formula: station_sagging}
    - {when: analysed and hogs and (has_continuity or given(envelope) or hogging_is_stated), formula: station_sagging}
    - {when: analysed and hogs and not 0 <= x <= span, formula: 0}
    - formula: min(design_moment, design_shear * min(x, simple_span - x))

- name: station_hogging
  title: Factored hogging moment
  safe_side: higher
  symbol: Mh
  unit: kNm
  public: true
  inline: true
  formula: hogging_moment(x)

- name: station_depth
  title: Depth of the tendons that are in the tension half at mid-span, or at a cantilever's root
  symbol: d
  unit: mm
  public: true
  cases:
    - {when: not draped, formula: tension_depth}
    - formula: >-
        tension_depth + sum(tendon_group_area * (local_tendon_depth(x) - tendon.depth) for tendon in tendons if
        in_tension_half) / tension_area

- name: bar_depth
  title: Depth of the lowest untensioned bars
  symbol: ds,max
  unit: mm
  formula: max(bar.depth for bar in reinforcement) if count(reinforcement) > 0 else 0 * mm

- name: is_bonded_here
  title: The group is not debonded at the section
  arguments: {x: place}
  inline: true
  formula: not given(tendon.debonded) or end_distance(x) >= tendon.debonded

- name: in_top_half
  title: The group is bonded in the top half here
  arguments: {x: place}
  formula: local_tendon_depth(x) < section.depth / 2 and is_bonded_here(x) and not group_is_slack

- name: top_steel_area
  title: Area of the tendons and bars in the top half
  arguments: {x: place}
  symbol: Atop
  unit: mm2
  formula: >-
    sum(tendon_group_area * intact_share(x) for tendon in tendons if in_top_half(x))
    + sum(bar_group_area for bar in reinforcement if bar.depth < section.depth / 2)

- name: top_steel_height
  title: Height of the steel in the top half above the soffit; half the depth if there is none
  arguments: {x: place}
  symbol: dh
  unit: mm
  cases:
    - {when: top_steel_area(x) == 0, formula: section.depth / 2}
    - formula: >-
        section.depth - (sum(tendon_group_area * intact_share(x) * local_tendon_depth(x) for tendon in tendons if
        in_top_half(x))
        + sum(bar_group_area * bar.depth for bar in reinforcement if bar.depth < section.depth / 2))
        / top_steel_area(x)

- name: station_cracked
  title: The soffit is cracked in flexure
  formula: station_moment > 0 and station_moment > station_cracking_moment

- name: station_top_cracked
  title: The top is cracked in flexure
  inline: true
  formula: hogs and station_hogging > hogging_cracking_moment

- name: station_link_depth
  title: Depth to the steel that the links are anchored round
  symbol: dt
  unit: mm
  cases:
    - {when: not hogs, formula: "max(bar_depth, station_depth)"}
    - {when: not sags, formula: top_steel_height(x)}
    - when: station_top_cracked and station_cracked
      formula: min(top_steel_height(x), max(bar_depth, station_depth))
    - {when: station_top_cracked, formula: top_steel_height(x)}
    - when: station_cracked or (not has_continuity and station_hogging <= slight_hogging and 0 <= x <= span)
      formula: max(bar_depth, station_depth)
    - formula: max(bar_depth, station_depth, top_steel_height(x))

- name: duct_width
  title: Width of the ducts in the webs
  symbol: bd
  unit: mm
  note: Ducts that lie side by side add.
  cases:
    - when: given(anchorages) and count(anchorages) > 0
      formula: >-
        web_count * max(max(shear_duct_row if has_cables else tendon.duct_diameter for tendon in tendons),
        max(anchorage.duct_diameter for anchorage in anchorages))
    - formula: web_count * max(shear_duct_row if has_cables else tendon.duct_diameter for tendon in tendons)

- name: ducted_width
  title: Width of the webs, less their ducts
  symbol: bn
  unit: mm
  cases:
    - when: duct_width == 0 and given(system) and system == "post-tensioned"
      formula: local_web_width
      caution: No duct_diameter is given, so the web is not narrowed for ducts.
    - formula: net_web_share * local_web_width - duct_deduction

- name: tension_end_depth
  title: Depth, at the ends, of the tendons that are in the tension half at mid-span
  symbol: dps,e
  unit: mm
  cases:
    - when: unequal_ends
      formula: >-
        min(sum(tendon_group_area * tendon.end_depth for tendon in tendons if in_tension_half),
        sum(tendon_group_area * tendon.right_end_depth for tendon in tendons if in_tension_half)) / tension_area
    - formula: >-
        sum(tendon_group_area * tendon.end_depth for tendon in tendons if in_tension_half) / tension_area

- name: station_shear_stress
  title: Nominal shear stress
  symbol: vx
  unit: MPa
  cases:
    - when: given(actions.Vu) and not analysed
      formula: design_shear / (shear_width(x) * max(bar_depth, min(tension_depth, tension_end_depth)))
    - formula: station_shear / (shear_width(x) * station_link_depth)
