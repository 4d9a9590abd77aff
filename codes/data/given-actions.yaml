# The actions that a member gives are held against those from its loads. The greater governs.

- name: analysed
  title: The member gives what its moments and shears can be worked out from
  inline: true
  # Loads are never passed over for want of the span or the supports, which are then missing.
  formula: >-
    given(envelope) if enveloped
    else given(loads) or given(envelope) or (loads_optional and given(span) and given(support.type))

- name: action_tolerance
  title: How far a given action may exceed the worked one by rounding, unit weight and load factors
  symbol: kact
  evidence: practice
  formula: 1.08

- name: loads_missing
  title: The given moment is well above that from the loads, so they are not all there is
  note: A moment that is taken from an envelope may be without the secondary moment.
  formula: >-
    given(actions.Mu) and analysed and abs(actions.Mu) > action_tolerance
    * (greatest_worked_hogging if cantilevered or actions.Mu < 0 else greatest_worked_moment)
    and not (enveloped and action_tolerance * min(envelope_row.Mu_min for envelope_row in envelope) <= actions.Mu
    <= action_tolerance * max(envelope_row.Mu for envelope_row in envelope))

- name: lone_shear_tolerance
  title: How far a given shear may exceed the worked one by rounding and an allowance for continuity
  symbol: kact,V
  evidence: practice
  inline: true
  formula: 1.25

- name: service_moment_needed
  title: The member gives its service moment, or its given actions show that loads are missing
  inline: true
  evidence: practice
  note: >-
    With no Mu, a Vu over a quarter above the loads' is more than rounding or an allowance for
    continuity, and nothing says what moment goes with it.
  formula: >-
    given(actions.Ms) or loads_missing or (given(actions.Vu) and not given(actions.Mu) and analysed
    and abs(actions.Vu) > lone_shear_tolerance * greatest_worked_shear)

- name: shear_unexplained
  title: The loads do not account for the given shear
  inline: true
  formula: given(actions.Vu) and (not analysed or abs(actions.Vu) > action_tolerance * greatest_worked_shear)

- name: actions_unexplained
  title: The loads do not account for a given action, so the shape of the moment diagram is not known
  inline: true
  formula: shear_unexplained or (given(actions.Mu) and (not analysed or loads_missing))

- name: moments_given
  title: A moment is given
  inline: true
  formula: given(actions.Mu) or given(actions.Ms)

- name: stated_moment
  title: The given factored moment
  symbol: Mu,g
  unit: kNm
  inline: true
  formula: actions.Mu if given(actions.Mu) else 0 * kNm

- name: unlisted_load_factor
  title: Factor on the loads that actions.Ms has beyond those listed
  symbol: γx
  note: They may be live, unless actions.Mu says otherwise.
  formula: dead_load_factor if given(actions.Mu) and not moment_is_unfactored else max(dead_load_factor, live_load_factor)

- name: design_moment
  title: Greatest factored sagging moment
  safe_side: higher
  symbol: Mud
  unit: kNm
  public: true
  cases:
    - {when: not moments_given or not (analysed or given(actions.Mu)), formula: greatest_worked_moment}
    - {when: analysed and not sags, formula: 0}
    - when: moment_is_overridden
      formula: &served max(stated_moment, greatest_worked_moment + unlisted_load_factor * sagging_excess)
      caution: &overridden >-
        actions.Mu is less than actions.Ms gives when it is factored, so that moment is checked instead, and the shear
        is raised too. See that Mu and Vu are factored, and in kNm and kN.
    - {when: analysed and given(actions.Ms), formula: *served}
    - {when: analysed, formula: "max(actions.Mu, greatest_worked_moment)"}
    - when: actions.Mu < 0
      unchecked: actions.Mu is hogging. Give the span, the supports and the loads or the envelope too.
    - when: given(support.type) and support.type != "simple"
      formula: actions.Mu
      caution: actions.Mu is taken to put the bottom face of the section, as described, in tension.
    - formula: actions.Mu

- name: design_hogging
  title: Greatest factored hogging moment
  safe_side: higher
  symbol: Mud,h
  unit: kNm
  public: true
  cases:
    - when: cantilevered and moment_is_overridden
      formula: greatest_worked_hogging + unlisted_load_factor * hogging_excess
      caution: *overridden
    - formula: >-
        max(abs(stated_moment) if cantilevered else -stated_moment,
        greatest_worked_hogging + (unlisted_load_factor * hogging_excess if given(actions.Ms) else 0),
        greatest_worked_hogging + overhang_share * (design_moment - greatest_worked_moment) if overhangs_take_excess else 0)

- name: design_shear
  title: Greatest factored shear
  safe_side: higher
  symbol: Vud
  unit: kN
  public: true
  cases:
    - {when: given(actions.Vu) and not analysed, formula: abs(actions.Vu)}
    - when: given(actions.Vu) and shear_is_disputed
      formula: max(stated_shear, raised_shear)
      caution: The other actions and the loads rule out actions.Vu, so the shear from the loads is raised as the moment is.
    - {when: given(actions.Vu), formula: "max(stated_shear, greatest_worked_shear)"}
    - when: moments_given and analysed and (loads_missing or given(actions.Ms))
      formula: raised_shear
      caution: No actions.Vu is given, so the shear from the loads is raised as the moment is.
    - formula: greatest_worked_shear

- name: section_only
  title: A given moment is checked on the section as described, as its diagram is not known
  inline: true
  formula: given(actions.Mu) and (not analysed or cantilevered)

- name: sagging_moment
  title: Factored sagging moment
  safe_side: higher
  arguments: {x: place}
  symbol: M
  unit: kNm
  public: true
  cases:
    - {when: not moments_given, formula: "max(0, worked_moment(x))"}
    - {when: cantilevered and analysed, formula: design_moment * (1 - x / span)}
    - {when: section_only, formula: design_moment}
    - when: sagging_is_unknown
      unchecked: &only_hogging >-
        The listed loads do not account for the given hogging moment, which does not say how much the member sags.
        List the loads, or give an envelope.
    - {when: design_moment == 0, formula: 0}
    - formula: max(0, worked_moment(x)) * design_moment / greatest_worked_moment

- name: hogging_moment
  title: Factored hogging moment
  safe_side: higher
  arguments: {x: place}
  symbol: Mh
  unit: kNm
  public: true
  cases:
    - when: hogging_is_unknown
      unchecked: &only_sagging >-
        The listed loads do not account for the given actions, which do not say how much the member hogs. List the
        loads, or give an envelope. A hogging moment is negative.
    - {when: not moments_given or design_hogging == 0, formula: "max(0, -least_worked_moment(x))"}
    - when: greatest_worked_hogging == 0
      unchecked: A hogging moment is given, but nothing in the member makes it hog.
    - formula: max(0, -least_worked_moment(x)) * design_hogging / greatest_worked_hogging

- name: shear_force
  title: Factored shear
  arguments: {x: place}
  symbol: V
  unit: kN
  public: true
  cases:
    - {when: not (given(actions.Vu) or moments_given), formula: worked_shear(x)}
    - when: shear_unexplained
      formula: design_shear
      caution: actions.Vu does not say how the shear varies, so it is applied all along the span.
    - formula: worked_shear(x) * design_shear / greatest_worked_shear

- name: design_reaction
  title: Greatest factored reaction
  symbol: Rd
  unit: kN
  public: true
  cases:
    - {when: given(actions.Vu) and not analysed, formula: design_shear}
    - {when: solved, formula: max(station_reaction for station in stations) + design_shear - greatest_worked_shear}
    - formula: max(left_reaction, right_reaction) + design_shear - greatest_worked_shear

- name: listed_sagging
  title: Sagging service moment from the loads
  arguments: {x: place}
  symbol: Ms,w
  unit: kNm
  formula: >-
    max(0, permanent_moment(x) + solved_secondary_moment(x)
    + (listed_live_moment(x) + envelope_live_excess(x, 1) if compared else listed_live_moment(x)))

- name: listed_hogging
  title: Hogging service moment from the loads
  arguments: {x: place}
  symbol: Ms,h
  unit: kNm
  formula: >-
    max(0, -permanent_moment(x) - solved_secondary_moment(x)
    - (least_listed_live_moment(x) + least_envelope_live_excess(x, 1) if compared else least_listed_live_moment(x)))

- name: greatest_listed_sagging
  title: Greatest sagging service moment from the loads
  symbol: Ms,w,max
  unit: kNm
  formula: max(listed_sagging(x) for station in stations)

- name: greatest_listed_hogging
  title: Greatest hogging service moment from the loads
  symbol: Ms,h,max
  unit: kNm
  formula: max(listed_hogging(x) for station in stations)

- name: sagging_excess
  title: What the given service moment has beyond the loads' sagging
  symbol: ΔMs
  unit: kNm
  inline: true
  cases:
    - {when: cantilevered or not service_moment_needed, formula: 0}
    - when: actions.Ms < 0 and not hogs
      unchecked: actions.Ms is hogging, but nothing in the member makes it hog. A sagging moment is positive.
    - {when: sagging_is_unknown, unchecked: *only_hogging}
    - when: actions.Ms < 0 and loads_missing and actions.Mu > 0
      unchecked: actions.Ms is hogging, so it does not go with actions.Mu, which is sagging. Give the sagging in service.
    - formula: max(0, actions.Ms - greatest_listed_sagging)

- name: hogging_excess
  title: What the given service moment has beyond the loads' hogging
  symbol: ΔMs,h
  unit: kNm
  inline: true
  cases:
    - {when: not hogs or not service_moment_needed, formula: 0}
    - {when: overhangs_take_excess, formula: overhang_share * sagging_excess}
    - formula: max(0, (abs(actions.Ms) if cantilevered else -actions.Ms) - greatest_listed_hogging)

- name: unlisted_moment
  title: Sagging moment from loads that are not listed
  arguments: {x: place}
  symbol: Mx
  unit: kNm
  inline: true
  cases:
    - {when: sagging_excess == 0, formula: 0}
    - formula: sagging_excess * listed_sagging(x) / greatest_listed_sagging
      caution: actions.Ms is above the moment from the loads, and is taken to vary as that does.

- name: unlisted_hogging
  title: Hogging moment from loads that are not listed
  arguments: {x: place}
  symbol: Mx,h
  unit: kNm
  inline: true
  cases:
    - {when: hogging_is_unknown, unchecked: *only_sagging}
    - {when: hogging_excess == 0, formula: 0}
    - formula: hogging_excess * listed_hogging(x) / greatest_listed_hogging
      caution: actions.Ms is above the moment from the loads, and is taken to vary as that does.
