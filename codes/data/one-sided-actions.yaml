# A given moment is either sagging or hogging. Where it shows that loads are missing from a member that
# bends both ways, it says little or nothing of the other.

- name: actions_stand_alone
  title: The member gives a moment, and has no load but its own weight and no envelope
  inline: true
  formula: >-
    moments_given and analysed and not given(envelope) and not has_local_loads
    and added_dead_load == 0 and live_load == 0

- name: weight_alone_moment
  title: Greatest unfactored moment from the member's weight, any topping and any listed loads
  symbol: Mg,max
  unit: kNm
  formula: greatest_listed_hogging if cantilevered else greatest_listed_sagging

- name: bends_both_ways
  title: The member gives actions, and is analysed for both sagging and hogging
  inline: true
  formula: (moments_given or given(actions.Vu)) and analysed and hogs and not cantilevered

- name: primary_service_moment
  title: Greatest service moment from the loads, without the secondary moment
  arguments: {x: place}
  symbol: Ms,w,1
  unit: kNm
  formula: listed_sagging(x) - secondary_moment(x) if listed_sagging(x) > 0 else 0

- name: least_primary_service_moment
  title: Least service moment from the loads, without the secondary moment
  arguments: {x: place}
  symbol: Ms,h,1
  unit: kNm
  formula: -listed_hogging(x) - secondary_moment(x) if listed_hogging(x) > 0 else 0

- name: sagging_outruns_loads
  title: The loads do not account for a given sagging moment, with the secondary moment or without it
  once: true
  formula: >-
    (loads_missing and actions.Mu > 0
    and actions.Mu > action_tolerance * max(worked_moment(x) - secondary_moment(x) for station in stations))
    or (given(actions.Ms) and actions.Ms > action_tolerance
    * max(greatest_listed_sagging, max(primary_service_moment(x) for station in stations)))

- name: hogging_outruns_loads
  title: The loads do not account for a given hogging moment, with the secondary moment or without it
  once: true
  formula: >-
    (loads_missing and actions.Mu < 0
    and -actions.Mu > action_tolerance * max(secondary_moment(x) - least_worked_moment(x) for station in stations))
    or (given(actions.Ms) and -actions.Ms > action_tolerance
    * max(greatest_listed_hogging, max(-least_primary_service_moment(x) for station in stations)))

- name: hogging_is_stated
  title: A given moment is hogging
  inline: true
  formula: stated_moment < 0 or (given(actions.Ms) and actions.Ms < 0)

- name: overhangs_are_short
  title: The member is a simple span, and no overhang is over a fifth of it
  evidence: practice
  inline: true
  formula: not has_continuity and max(left_reach, right_reach) <= span / 5

- name: sagging_is_unknown
  title: The given hogging stands for loads that are not listed
  inline: true
  formula: bends_both_ways and hogging_is_stated and (actions_stand_alone or hogging_outruns_loads)

- name: hogging_is_unknown
  title: The given sagging or shear stands for loads that are not listed, and no safe share of them can be put on the supports
  evidence: practice
  inline: true
  formula: >-
    bends_both_ways and not overhangs_are_short and ((actions_stand_alone and not hogging_is_stated)
    or sagging_outruns_loads or (has_continuity and not sagging_is_unknown and given(actions.Vu)
    and abs(actions.Vu) > lone_shear_tolerance * greatest_worked_shear))

- name: overhangs_take_excess
  title: The load that the given sagging shows is taken to lie on the short overhangs too
  inline: true
  formula: bends_both_ways and overhangs_are_short and left_reach + right_reach > 0 and sagging_outruns_loads

- name: overhang_share
  title: Hogging at the longer overhang over the sagging at mid-span, under a uniform load
  symbol: kov
  cases:
    - formula: 4 * max(left_reach, right_reach)**2 / (span**2 - 2 * left_overhang**2 - 2 * right_overhang**2)
      caution: >-
        The load that the given moment has beyond those listed is taken to be uniform, on the overhangs too. List any
        heavier load that they carry.
