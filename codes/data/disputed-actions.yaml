# Given actions that contradict one another. A figure that the others rule out never lowers what is checked.

- name: service_shows_loads
  title: The given service moment is well above that from the loads, in the sense that the member mainly bends
  inline: true
  formula: >-
    given(actions.Ms) and analysed and (cantilevered or not hogging_is_stated)
    and abs(actions.Ms) > action_tolerance * weight_alone_moment

- name: moments_are_paired
  title: Both given moments stand for loads that are not listed, and bend the member the same way
  inline: true
  formula: given(actions.Mu) and service_shows_loads and not (cantilevered and sags)

- name: moment_is_unfactored
  title: The given factored moment is hardly above the service one, so it cannot hold the load factors
  inline: true
  formula: moments_are_paired and abs(actions.Mu) < action_tolerance * abs(actions.Ms)

- name: least_served_moment
  title: Least factored moment that goes with the given service moment
  symbol: Mu,s
  unit: kNm
  formula: >-
    greatest_worked_hogging + dead_load_factor * hogging_excess if cantilevered
    else greatest_worked_moment + dead_load_factor * sagging_excess

- name: moment_is_overridden
  title: The given service moment needs a factored one that is above the given one by more than rounding
  evidence: practice
  inline: true
  formula: moments_are_paired and least_served_moment > 1.01 * abs(actions.Mu)

- name: moment_for_shear
  title: Factored moment that the given shear must build up
  symbol: Mu,V
  unit: kNm
  cases:
    - {when: service_shows_loads and (moment_is_unfactored or not moments_are_paired), formula: least_served_moment}
    - formula: abs(actions.Mu)

- name: stated_shear
  title: The given shear, raised as the given factored moment is
  symbol: Vu,g
  unit: kN
  inline: true
  note: It rises by no more than the load factor, since a very low actions.Mu says nothing of the shear.
  formula: >-
    abs(actions.Vu) * least_served_moment / max(abs(actions.Mu), abs(actions.Ms)) if moment_is_overridden
    else abs(actions.Vu)

- name: shear_is_disputed
  title: The given moments show more load than is listed, and rule out the given shear
  once: true
  formula: >-
    given(actions.Vu) and analysed and (loads_missing or given(actions.Ms)) and (cantilevered or not hogging_is_stated)
    and raised_shear > greatest_worked_shear and (moment_is_unfactored
    or action_tolerance * abs(actions.Vu) < max(greatest_worked_shear,
    least_shear_for_moment if not has_continuity and (loads_missing or service_shows_loads) else 0))

- name: raised_shear
  title: Greatest factored shear from the loads, raised as the moment is
  symbol: Vw,r
  unit: kN
  inline: true
  formula: >-
    greatest_worked_shear * (design_hogging / greatest_worked_hogging if cantilevered
    else design_moment / greatest_worked_moment)
