# Given moments that stand for all the loads, against the one load that is known. Where loads are listed
# they govern instead, and actions.moment only warns, unless the service moment shows more.

- id: consistency.service-weight
  title: The given service moment carries the member's own weight
  evidence: practice
  measures: limit
  note: actions.Ms includes self-weight. A bare figure is in kNm, and not in tonne-metres.
  when: >-
    kind == "beam" and given(actions.Ms) and actions_stand_alone and not has_continuity
    and (cantilevered or actions.Ms >= 0)
  demand: weight_alone_moment / action_tolerance
  capacity: abs(actions.Ms)
  unit: kNm
  shows: {stated Ms: actions.Ms, from the member's weight alone: weight_alone_moment}
  adjust: [actions.Ms]

- id: consistency.factored-weight
  title: The given factored moment is no less than the member's own weight gives, or than the service moment
  evidence: practice
  measures: limit
  note: A bare figure is in kNm, and not in tonne-metres.
  when: >-
    kind == "beam" and given(actions.Mu) and (actions_stand_alone or moments_are_paired) and not has_continuity
    and (not sags if cantilevered else actions.Mu >= 0)
  demand: max(weight_alone_moment, abs(actions.Ms) if given(actions.Ms) else 0) / action_tolerance
  capacity: abs(actions.Mu)
  unit: kNm
  shows: {stated Mu: actions.Mu, from the member's weight and listed loads: weight_alone_moment}
  adjust: [actions.Mu]
