# Given actions against one another, where the loads do not account for them.

- id: consistency.service-moment
  title: The given service moment accounts for the given factored one
  evidence: practice
  measures: limit
  when: kind == "beam" and given(actions.Ms) and loads_missing
  demand: abs(actions.Mu) / (live_load_factor * action_tolerance)
  capacity: abs(actions.Ms)
  unit: kNm
  shows: {stated Mu: actions.Mu, stated Ms: actions.Ms}
  adjust: [actions.Ms]

- id: consistency.shear
  title: The given shear is enough to build up the given moment
  evidence: practice
  measures: limit
  note: Where loads are missing, a point load at the middle, or at a cantilever's tip, needs the least shear.
  when: kind == "beam" and given(actions.Vu) and not has_continuity and (loads_missing or service_shows_loads)
  demand: least_shear_for_moment / action_tolerance
  capacity: max(abs(actions.Vu), greatest_worked_shear)
  unit: kN
  shows: {stated Vu: actions.Vu, the least for the stated moment: least_shear_for_moment}
  adjust: [actions.Vu]
