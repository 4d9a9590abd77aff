# Of an envelope and the listed loads, the less favourable governs. A column that the envelope leaves
# out is that of the loads, unless the envelope shows that they are not all there is.

- name: load_moment
  title: Greatest factored moment from the loads, with any secondary moment
  arguments: {x: place}
  symbol: Mmax,w
  unit: kNm
  formula: static_moment(x) + factored_secondary_moment(x)

- name: least_load_moment
  title: Least factored moment from the loads, with any secondary moment
  arguments: {x: place}
  symbol: Mmin,w
  unit: kNm
  formula: least_moment(factored_loads, x) + factored_secondary_moment(x)

- name: brought_moment
  title: Greatest factored moment in the envelope, with the worse secondary moment
  arguments: {x: place}
  symbol: Mmax,E
  unit: kNm
  formula: load_moment(x) + ultimate_difference(x) + max(0, secondary_difference(x))

- name: least_brought_moment
  title: Least factored moment in the envelope, with the worse secondary moment
  arguments: {x: place}
  symbol: Mmin,E
  unit: kNm
  cases:
    - when: envelope_outgrows_loads and support_lacks_a_row(x)
      unchecked: The envelope has no row at this support, where its hogging is greatest. Give a row there.
    - when: rows_give_ultimate and support_lacks_a_row(x)
      formula: >-
        least_load_moment(x) + min(least_ultimate_difference(x), row_surplus * least_moment(factored_loads, x))
        + min(0, secondary_difference(x))
      caution: >-
        The envelope has no row near a support, so the hogging there is at least that of the loads, raised as the rows'
        sagging is. Give a row there.
    - when: envelope_outgrows_loads and hogging_runs_straight(x)
      formula: &least least_load_moment(x) + least_ultimate_difference(x) + min(0, secondary_difference(x))
      caution: >-
        The envelope's rows are far apart, and its hogging is taken as straight between them, which overstates it. If a
        check fails between two rows, give more rows.
    - when: envelope_outgrows_loads and lies_between_faces(x)
      formula: *least
      caution: >-
        The envelope's rows on each side of a support are taken to be at its faces. The greater hogging between them
        is not checked. Make sure that the support is that wide.
    - formula: *least

- name: envelope_governs_sagging
  title: The envelope governs the greatest factored moment here
  arguments: {x: place}
  formula: (rows_give_ultimate or envelope_outgrows_loads) and brought_moment(x) > redistributed_moment(x)

- name: envelope_governs_hogging
  title: The envelope governs the least factored moment here
  arguments: {x: place}
  formula: (rows_give_ultimate or envelope_outgrows_loads) and least_brought_moment(x) < least_redistributed_moment(x)

- name: governing_moment
  title: Greatest factored moment, from the less favourable of the envelope and the loads
  arguments: {x: place}
  symbol: Mmax,g
  unit: kNm
  formula: brought_moment(x) if envelope_governs_sagging(x) else redistributed_moment(x)

- name: least_governing_moment
  title: Least factored moment, from the less favourable of the envelope and the loads
  arguments: {x: place}
  symbol: Mmin,g
  unit: kNm
  formula: least_brought_moment(x) if envelope_governs_hogging(x) else least_redistributed_moment(x)

- name: envelope_governs_shear
  title: The envelope governs the shear here
  arguments: {x: place}
  formula: (rows_give_shear or envelope_outgrows_loads) and shear_difference(x) > rounding_share * greatest_row_shear

- name: envelope_shear_excess
  title: What the envelope's shear has beyond that of the loads
  arguments: {x: place}
  symbol: ΔVE
  unit: kN
  formula: shear_difference(x) if envelope_governs_shear(x) else 0 * kN

- name: governing_shear
  title: Greatest factored shear, from the less favourable of the envelope and the loads
  arguments: {x: place}
  symbol: Vmax,g
  unit: kN
  cases:
    - {when: may_redistribute and in_span(x), formula: "max(static_shear(x) + envelope_shear_excess(x), needed_shear(x))"}
    - formula: static_shear(x) + envelope_shear_excess(x)

- name: closer_support
  title: Position of the nearer support
  arguments: {x: place}
  symbol: xR
  unit: mm
  inline: true
  formula: span_start(x) + (local_span(x) if 2 * (x - span_start(x)) > local_span(x) and not cantilevered else 0)

- name: envelope_reaction_excess
  title: What the envelope's shears add to the reaction
  arguments: {x: place}
  symbol: ΔRE
  unit: kN
  formula: >-
    (envelope_shear_excess(x - row_reach) if x + left_reach > row_reach else 0)
    + (envelope_shear_excess(x + row_reach) if x < span + right_reach - row_reach else 0)

- name: hogging_beyond_loads
  title: What the envelope's least factored moment has below that of the loads
  arguments: {x: place}
  symbol: ΔMh,E
  unit: kNm
  formula: least_redistributed_moment(x) - least_governing_moment(x)

- name: envelope_lift
  title: What the slope of the envelope's least moments takes from the reaction
  arguments: {x: place}
  symbol: ΔRE,min
  unit: kN
  cases:
    - when: has_continuity and peak_is_hidden(span_start(x) + local_span(x) / 2)
      unchecked: The envelope's rows are too far apart to show the least reaction. Give a row in the middle of each span.
    - formula: >-
        max(0, hogging_beyond_loads(max(0, x - envelope_step)) + hogging_beyond_loads(min(span, x + envelope_step))
        - 2 * hogging_beyond_loads(x)) / envelope_step

- name: envelope_stands_alone
  title: No loads are listed, and the envelope gives both the greatest and the least service moment
  inline: true
  formula: not loads_are_listed and rows_give_service_range

- name: envelope_dead_excess
  title: Moment from the dead load that the envelope has beyond what is listed
  arguments: {x: place}
  symbol: ΔMd,E
  unit: kNm
  cases:
    - {when: rows_give_dead and envelope_stands_alone, formula: dead_difference(x)}
    - {when: rows_give_dead, formula: "max(0, dead_difference(x)) if in_span(x) else min(0, dead_difference(x))"}
    - {when: envelope_stands_alone, formula: least_service_difference(x) if in_span(x) else service_difference(x)}
    - formula: 0

- name: combined_difference
  title: The envelope's greatest service moment less that from the loads, with a share of the live load
  arguments: {x: place, share: ""}
  symbol: ΔMs,ψ
  unit: kNm
  formula: >-
    service_difference(x) + max(0, secondary_difference(x))
    + ((1 - share) * (dead_difference(x) - service_difference(x)) if rows_give_dead else 0)

- name: least_combined_difference
  title: The envelope's least service moment less that from the loads, with a share of the live load
  arguments: {x: place, share: ""}
  symbol: ΔMs,min,ψ
  unit: kNm
  formula: >-
    least_service_difference(x) + min(0, secondary_difference(x))
    + ((1 - share) * (dead_difference(x) - least_service_difference(x)) if rows_give_dead else 0)

- name: envelope_governs_service
  title: The envelope governs the greatest service moment here
  arguments: {x: place, share: ""}
  formula: envelope_stands_alone or ((rows_give_service or envelope_outgrows_loads) and combined_difference(x, share) > 0)

- name: envelope_governs_least_service
  title: The envelope governs the least service moment here
  arguments: {x: place, share: ""}
  formula: >-
    envelope_stands_alone or ((rows_give_service or envelope_outgrows_loads) and least_combined_difference(x, share) < 0)

- name: envelope_live_excess
  title: What the envelope adds to the greatest moment from live load
  arguments: {x: place, share: ""}
  symbol: ΔMq,E
  unit: kNm
  cases:
    - {when: enveloped, formula: "max(0, unstated_secondary(x))"}
    - {when: "envelope_governs_service(x, share)", formula: "combined_difference(x, share) - envelope_dead_excess(x)"}
    - formula: -envelope_dead_excess(x)

- name: least_envelope_live_excess
  title: What the envelope adds to the least moment from live load
  arguments: {x: place, share: ""}
  symbol: ΔMq,min,E
  unit: kNm
  cases:
    - {when: enveloped, formula: "min(0, unstated_secondary(x))"}
    - when: envelope_governs_least_service(x, share)
      formula: least_combined_difference(x, share) - envelope_dead_excess(x)
    - formula: -envelope_dead_excess(x)

- name: revises_service
  title: The service moments are those of an envelope, held against the loads or the cable
  inline: true
  formula: compared or cable_disputes_envelope

- name: envelope_lasting_moment
  title: What the envelope adds to the load that bends the member down, where it does not say what is dead
  arguments: {x: place}
  symbol: ΔMlast,E
  unit: kNm
  cases:
    - {when: rows_give_dead, formula: 0}
    - formula: envelope_live_excess(x, 1) if in_span(x) else least_envelope_live_excess(x, 1)

- name: envelope_tip_moment
  title: What the envelope adds to the live load that bends an overhang or a cantilever down
  arguments: {x: place}
  symbol: ΔMq,δh,E
  unit: kNm
  note: Lasting load in the span would lift the tip, so that is taken back.
  formula: least_envelope_live_excess(x, 1) - envelope_lasting_moment(x)

- name: transfer_difference
  title: Change in the moment at transfer, between the envelope and the worked self-weight and secondary moments
  arguments: {x: place}
  symbol: ΔMtr
  unit: kNm
  cases:
    - {when: enveloped, formula: unstated_secondary(x) * prestress.fpi / prestress.fpe}
    - {when: rows_give_secondary, formula: weight_difference(x) + secondary_difference(x) * prestress.fpi / prestress.fpe}
    - formula: weight_difference(x)

- name: other_transfer_governs
  title: The changed moment bends the section more at transfer, and governs
  arguments: {x: place}
  formula: >-
    transfer_difference(x) != 0 and transfer_difference(x) * (transfer_difference(x) / 2 + first_transfer_moment(x)
    - local_transfer_force(x) * transfer_eccentricity(x)) > 0
