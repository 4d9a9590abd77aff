# An envelope on a member that is analysed from its loads too. The two are compared at each row, and
# their difference runs straight between the rows, so the loads give the curve there.

- name: compared
  title: The member brings an envelope, and is analysed from its loads too
  inline: true
  formula: given(envelope) and not enveloped

- name: loads_are_listed
  title: The member lists some load, and not only its category
  inline: true
  formula: given(loads.dead) or given(loads.live) or given(loads.area) or has_local_loads

- name: rows_give_ultimate
  title: The envelope gives factored moments
  inline: true
  formula: any(given(envelope_row.Mu) or given(envelope_row.Mu_min) for envelope_row in envelope)

- name: rows_give_ultimate_range
  title: The envelope gives both the greatest and the least factored moment
  inline: true
  formula: any(given(envelope_row.Mu) and given(envelope_row.Mu_min) for envelope_row in envelope)

- name: rows_give_service
  title: The envelope gives service moments
  inline: true
  formula: any(given(envelope_row.Ms) or given(envelope_row.Ms_min) for envelope_row in envelope)

- name: rows_give_service_range
  title: The envelope gives both the greatest and the least service moment
  inline: true
  formula: any(given(envelope_row.Ms) and given(envelope_row.Ms_min) for envelope_row in envelope)

- name: rows_give_shear
  title: The envelope gives shears
  inline: true
  formula: any(given(envelope_row.Vu) for envelope_row in envelope)

- name: rows_give_dead
  title: The envelope gives the moments from dead load
  inline: true
  formula: any(given(envelope_row.Md) for envelope_row in envelope)

- name: rows_give_weight
  title: The envelope gives the moments from self-weight
  inline: true
  formula: any(given(envelope_row.Mg) for envelope_row in envelope)

- name: rows_give_secondary
  title: The envelope gives secondary moments
  inline: true
  formula: any(given(envelope_row.Mp) for envelope_row in envelope)

- name: row_ultimate
  title: Greatest factored moment in the row
  symbol: Mu,row
  unit: kNm
  inline: true
  formula: >-
    envelope_row.Mu_min if compared and given(envelope_row.Mu_min) and not given(envelope_row.Mu) else envelope_row.Mu

- name: row_least_ultimate
  title: Least factored moment in the row
  symbol: Mu,min,row
  unit: kNm
  inline: true
  formula: row_ultimate if compared and not given(envelope_row.Mu_min) else envelope_row.Mu_min

- name: row_service
  title: Greatest service moment in the row
  symbol: Ms,row
  unit: kNm
  inline: true
  formula: envelope_row.Ms_min if given(envelope_row.Ms_min) and not given(envelope_row.Ms) else envelope_row.Ms

- name: row_least_service
  title: Least service moment in the row
  symbol: Ms,min,row
  unit: kNm
  inline: true
  formula: envelope_row.Ms_min if given(envelope_row.Ms_min) else row_service

- name: rounding_share
  title: Share of the greatest moment or shear within which a row agrees with the loads
  symbol: kround
  evidence: practice
  inline: true
  formula: 0.002

- name: greatest_row_moment
  title: Greatest moment in the envelope, sagging or hogging
  symbol: Mrow,max
  unit: kNm
  cases:
    - {when: rows_give_ultimate, formula: "max(max(row_ultimate, -row_least_ultimate) for envelope_row in envelope)"}
    - {when: rows_give_service, formula: "max(max(row_service, -row_least_service) for envelope_row in envelope)"}
    - formula: 0

- name: envelope_hogs
  title: The envelope has a hogging moment
  formula: >-
    (rows_give_ultimate and any(-row_least_ultimate > rounding_share * greatest_row_moment for envelope_row in envelope))
    or (rows_give_service and any(-row_least_service > rounding_share * greatest_row_moment for envelope_row in envelope))

- name: envelope_sags
  title: The envelope has a sagging moment
  formula: >-
    (rows_give_ultimate and any(row_ultimate > rounding_share * greatest_row_moment for envelope_row in envelope))
    or (rows_give_service and any(row_service > rounding_share * greatest_row_moment for envelope_row in envelope))

- name: beyond_rounding
  title: Difference between a row and the loads, unless it is only rounding
  arguments: {change: kNm}
  symbol: ΔMr,0
  unit: kNm
  inline: true
  formula: change if abs(change) > rounding_share * greatest_row_moment else 0 * kNm

- name: covered_place
  title: Nearest position that the rows cover; they must cover the span
  arguments: {x: place}
  symbol: xcov
  unit: mm
  inline: true
  formula: >-
    min(max(x, min(0 * mm, min(envelope_row.at for envelope_row in envelope))),
    max(span, max(envelope_row.at for envelope_row in envelope)))

- name: covered_share
  title: Share of the last row's difference that is left, as it fades along an overhang with no rows
  arguments: {x: place}
  symbol: kcov
  inline: true
  cases:
    - {when: abs(x - covered_place(x)) < 1 * mm, formula: 1}
    - {when: x < 0, formula: (left_overhang + x) / (left_overhang + covered_place(x))}
    - formula: (span + right_overhang - x) / (span + right_overhang - covered_place(x))

- name: listed_dead_moment
  title: Moment from self-weight and the listed dead loads
  arguments: {x: place}
  symbol: MG,w
  unit: kNm
  formula: self_weight_moment(x) + wet_topping_moment(x) + moment(later_dead_loads, x)

- name: ultimate_difference
  title: The envelope's greatest factored moment, less that from the loads
  arguments: {x: place}
  symbol: ΔMu
  unit: kNm
  formula: >-
    covered_share(x) * interpolate(envelope_row.at, beyond_rounding(row_ultimate - static_moment(envelope_row.at)),
    covered_place(x)) + unlisted_bulge(x)

- name: least_ultimate_difference
  title: The envelope's least factored moment, less that from the loads
  arguments: {x: place}
  symbol: ΔMu,min
  unit: kNm
  formula: >-
    covered_share(x) * interpolate(envelope_row.at,
    beyond_rounding(row_least_ultimate - least_moment(factored_loads, envelope_row.at)), covered_place(x))
    - carried_hogging(x)

- name: row_service_difference
  title: The row's greatest service moment, less that from the loads
  symbol: ΔMs,row
  unit: kNm
  inline: true
  formula: beyond_rounding(row_service - listed_dead_moment(envelope_row.at) - moment(live_loads, envelope_row.at))

- name: row_least_service_difference
  title: The row's least service moment, less that from the loads
  symbol: ΔMs,min,row
  unit: kNm
  inline: true
  formula: >-
    beyond_rounding(row_least_service - listed_dead_moment(envelope_row.at) - least_moment(live_loads, envelope_row.at))

- name: service_difference
  title: The envelope's greatest service moment, less that from the loads
  arguments: {x: place}
  symbol: ΔMs
  unit: kNm
  formula: >-
    covered_share(x) * interpolate(envelope_row.at, row_service_difference, covered_place(x))
    + unlisted_bulge(x) / row_load_factor

- name: least_service_difference
  title: The envelope's least service moment, less that from the loads
  arguments: {x: place}
  symbol: ΔMs,min
  unit: kNm
  formula: >-
    covered_share(x) * interpolate(envelope_row.at, row_least_service_difference, covered_place(x))
    - carried_hogging(x) / row_load_factor

- name: dead_difference
  title: The envelope's moment from dead load, less that from the loads
  arguments: {x: place}
  symbol: ΔMd
  unit: kNm
  formula: >-
    covered_share(x) * interpolate(envelope_row.at, beyond_rounding(envelope_row.Md - listed_dead_moment(envelope_row.at)),
    covered_place(x)) + row_dead_share * (unlisted_bulge(x) - carried_hogging(x)) / row_load_factor

- name: weight_difference
  title: The envelope's moment from self-weight, less the worked one
  arguments: {x: place}
  symbol: ΔMg
  unit: kNm
  cases:
    - {when: not rows_give_weight, formula: 0}
    - formula: >-
        covered_share(x) * interpolate(envelope_row.at,
        beyond_rounding(envelope_row.Mg - self_weight_moment(envelope_row.at)), covered_place(x))

- name: secondary_difference
  title: The envelope's secondary moment, less that from the cable
  arguments: {x: place}
  symbol: ΔMp
  unit: kNm
  cases:
    - {when: not rows_give_secondary or not 0 <= x <= span, formula: 0}
    - formula: interpolate(envelope_row.at, beyond_rounding(envelope_row.Mp - secondary_moment(envelope_row.at)), x)

- name: row_reach
  title: Distance within which a row is at a support or a point load
  symbol: arow
  unit: mm
  evidence: practice
  inline: true
  formula: 5 * mm

- name: shear_beside
  title: Greatest factored shear from the loads, to either side of a place
  arguments: {x: place}
  symbol: Vw,±
  unit: kN
  inline: true
  formula: >-
    max(static_shear(x), static_shear(max(x - row_reach, 0 * mm if cantilevered else -left_overhang)),
    static_shear(min(x + row_reach, inner_span + right_overhang)))

- name: greatest_row_shear
  title: Greatest shear in the envelope
  symbol: Vrow,max
  unit: kN
  formula: max(abs(envelope_row.Vu) for envelope_row in envelope)

- name: rows_show_steps
  title: The envelope has two rows at one place, so it shows its own steps in shear
  formula: any(neighbour_distance(envelope_row.at, 0 * mm, span) <= row_reach for envelope_row in envelope)

- name: shear_difference
  title: The envelope's shear, less that from the loads
  arguments: {x: place}
  symbol: ΔVu
  unit: kN
  cases:
    - when: rows_show_steps and abs(x - covered_place(x)) < 1 * mm
      formula: >-
        max(interpolate(envelope_row.at, abs(envelope_row.Vu) - shear_beside(envelope_row.at), covered_place(x)),
        interpolate(envelope_row.at, abs(envelope_row.Vu), covered_place(x)) - shear_beside(x)) + carried_shear(x)
    - formula: >-
        covered_share(x) * interpolate(envelope_row.at, abs(envelope_row.Vu) - shear_beside(envelope_row.at),
        covered_place(x)) + carried_shear(x)

- name: factored_rows_outgrow_loads
  title: A factored moment in the envelope is well beyond that of the listed loads
  once: true
  formula: >-
    any(action_tolerance * max(row_ultimate - static_moment(envelope_row.at),
    least_moment(factored_loads, envelope_row.at) - row_least_ultimate) > (action_tolerance - 1) * greatest_row_moment
    for envelope_row in envelope)

- name: envelope_outgrows_loads
  title: The envelope is well beyond the listed loads, so they are not all there is
  once: true
  formula: >-
    not loads_are_listed or (rows_give_ultimate and factored_rows_outgrow_loads and not envelope_may_shed)
    or (rows_give_service and any(max(row_service_difference,
    -row_least_service_difference) * dead_load_factor * action_tolerance > (action_tolerance - 1) * greatest_row_moment
    for envelope_row in envelope)) or (rows_give_shear and greatest_row_shear > action_tolerance
    * max(shear_beside(envelope_row.at) for envelope_row in envelope))
    or (rows_give_dead and not rows_give_service and max(abs(envelope_row.Md) for envelope_row in envelope)
    > action_tolerance * max(abs(listed_dead_moment(envelope_row.at)) for envelope_row in envelope))

- name: envelope_may_shed
  title: The member is continuous, and its service moments show whether loads are missing
  inline: true
  formula: has_continuity and rows_give_service

- name: loads_fall_short
  title: The member's envelope shows loads that it does not list
  inline: true
  formula: compared and envelope_outgrows_loads
