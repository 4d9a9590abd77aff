# The loads. Each code supplies factored_load and the three load factors.

- default: loads.dead
  cases:
    - {when: given(loads.area.dead) or loads_optional, formula: 0 * kN / m}

- default: loads.live
  cases:
    - {when: given(loads.area.live) or loads_optional or has_vehicles, formula: 0 * kN / m}

- default: loads.area.dead
  cases:
    - {when: given(loads.dead) and given(loads.area.live), formula: 0 * kN / m2}

- default: loads.area.live
  cases:
    - {when: given(loads.live) and given(loads.area.dead), formula: 0 * kN / m2}

- default: point_load.dead
  cases:
    - when: given(point_load.live)
      formula: 0 * kN
      caution: &one_part A point or patch load gives only its dead or its live part, so the other is nil.

- default: point_load.live
  cases:
    - {when: given(point_load.dead), formula: 0 * kN, caution: *one_part}

- default: patch_load.dead
  cases:
    - {when: given(patch_load.live), formula: 0 * kN / m, caution: *one_part}

- default: patch_load.live
  cases:
    - {when: given(patch_load.dead), formula: 0 * kN / m, caution: *one_part}

- name: loads_optional
  title: The member's own moments stand for its loads
  inline: true
  formula: >-
    enveloped or (given(envelope) and not loads_are_listed)
    or (given(actions.Ms) and given(actions.Mu) and given(actions.Vu) and not loads_are_listed
    and not given(loads.eccentricity))

- name: has_local_loads
  title: There are point loads, patch loads or vehicles
  inline: true
  formula: count(point_loads) + count(patch_loads) > 0 or has_vehicles

- name: self_weight
  title: Self-weight
  symbol: g
  unit: kN/m
  public: true
  cases:
    - when: has_end_blocks and not end_blocks_are_followed
      unchecked: A pack overrides a step of release 1.1, whose formulas do not allow for a thickened web.
    - formula: area * concrete.density

- name: topping_weight
  title: Weight of the topping
  symbol: gt
  unit: kN/m
  public: true
  inline: true
  note: Any topping beyond topping.width belongs in loads.dead.
  formula: topping.width * topping.depth * concrete.density if given(topping) else 0 * kN / m

- name: added_dead_load
  title: Uniform dead load besides the member and its topping
  symbol: ga
  unit: kN/m
  inline: true
  formula: loads.dead + loads.area.dead * loads.area.width if given(loads.area) else loads.dead

- name: live_load
  title: Uniform live load
  symbol: q
  unit: kN/m
  public: true
  inline: true
  cases:
    - when: has_vehicles and not vehicles_are_followed
      unchecked: A pack overrides a step of release 1.1, whose formulas do not allow for vehicles.
    - formula: loads.live + loads.area.live * loads.area.width if given(loads.area) else loads.live

- name: dead_load
  title: Self-weight, any topping and the listed uniform dead load
  symbol: G
  unit: kN/m
  public: true
  cases:
    - {when: given(section.jointed_weight), formula: self_weight + joint_weight + topping_weight + added_dead_load}
    - formula: self_weight + topping_weight + added_dead_load

# A firm's own factored_load may know nothing of area loads.
- name: greatest_load
  title: Factored uniform load, where it does harm
  symbol: wmax
  unit: kN/m
  public: true
  inline: true
  cases:
    - when: given(loads.area)
      formula: max(factored_load, dead_load_factor * dead_load + live_load_factor * live_load)
    - formula: factored_load

- name: least_load
  title: Factored uniform load, where it helps
  symbol: wmin
  unit: kN/m
  public: true
  inline: true
  formula: helpful_dead_factor * dead_load if hogs or has_local_loads else dead_load

- name: greatest_point_load
  title: Factored point load, where it does harm
  symbol: Wmax
  unit: kN
  formula: dead_load_factor * point_load.dead + live_load_factor * point_load.live

- name: least_point_load
  title: Factored point load, where it helps
  symbol: Wmin
  unit: kN
  formula: helpful_dead_factor * point_load.dead

- name: greatest_patch_load
  title: Factored patch load, where it does harm
  symbol: wp,max
  unit: kN/m
  formula: dead_load_factor * patch_load.dead + live_load_factor * patch_load.live

- name: least_patch_load
  title: Factored patch load, where it helps
  symbol: wp,min
  unit: kN/m
  formula: helpful_dead_factor * patch_load.dead
