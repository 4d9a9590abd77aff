# A support that has no row of its own. The listed loads give their own peak there, so only what the
# envelope has beyond them is carried on from the rows.

- name: nearest_row_distance
  title: Distance to the nearest row of the envelope
  arguments: {x: place}
  symbol: xnear
  unit: mm
  formula: min(abs(envelope_row.at - x) for envelope_row in envelope)

- name: support_lacks_a_row
  title: The section is at a support, and the envelope has no row there or near it
  arguments: {x: place}
  evidence: practice
  formula: abs(support_distance(x)) < 1 * mm and nearest_row_distance(x) > support_reach(x)

- name: greatest_face_distance
  title: Greatest distance from the centre of a support to its face
  symbol: aface,max
  unit: mm
  evidence: practice
  note: With no bearing.length, a column is taken to be no wider than 600 mm, or a tenth of the shortest span.
  formula: bearing.length / 2 if given(bearing.length) else min(300 * mm, shortest_span / 20)

- name: row_states_support
  title: The envelope has a row at this support, or within its face
  arguments: {x: place}
  inline: true
  formula: nearest_row_distance(x) <= greatest_face_distance + row_reach

- name: row_states_middle
  title: The envelope has a row in the middle third of the span that has its middle here
  arguments: {x: place}
  evidence: practice
  inline: true
  formula: nearest_row_distance(x) <= local_span(x) / 6 + row_reach

- name: row_surplus
  title: Share by which the rows' greatest sagging is above that of the loads, in an envelope that is close to them
  symbol: krow,x
  once: true
  note: The service moments count too, since fewer patterns of dead load may hide it in the factored ones.
  formula: >-
    min(action_tolerance, max(1, max(row_ultimate for envelope_row in envelope)
    / max(1 * kNm, max(static_moment(envelope_row.at) for envelope_row in envelope)),
    max(row_service for envelope_row in envelope) / max(1 * kNm,
    max(listed_dead_moment(envelope_row.at) + moment(live_loads, envelope_row.at) for envelope_row in envelope))
    if rows_give_service else 1)) - 1

- name: row_hogging_difference
  title: The row's least factored moment less that from the loads, as far as it shows more load
  symbol: ΔMu,min,row
  unit: kNm
  inline: true
  note: In an envelope that is close to the loads, a higher least moment shows only that it has fewer patterns of load.
  formula: >-
    row_least_ultimate - least_moment(factored_loads, envelope_row.at) if factored_rows_outgrow_loads
    else min(0, row_least_ultimate - least_moment(factored_loads, envelope_row.at))

- name: row_gaps
  title: The supports that lie between rows, beyond their faces
  once: true
  formula: >-
    gaps_at_supports(at=envelope_row.at, support=closer_support(envelope_row.at),
    least=row_hogging_difference,
    shear=abs(envelope_row.Vu) - load_shear(envelope_row.at), face=greatest_face_distance, reach=row_reach)

- name: rows_are_carried
  title: The member hogs over a support, and its envelope shows the load beside it
  inline: true
  formula: compared and hogs and rows_show_load and not cantilevered

- name: carried_hogging
  title: What the rows' shears add to the factored hogging, from the rows on to a support between them
  arguments: {x: place}
  symbol: ΔMgap
  unit: kNm
  cases:
    - {when: not rows_are_carried, formula: 0}
    - when: gap_hogging(row_gaps, x) > rounding_share * greatest_row_moment
      formula: gap_hogging(row_gaps, x)
      caution: >-
        The envelope has no row at a support, so the rows beside it are carried on to its centre by their shears. Give
        a row there, or bearing.length if they are at its faces.
    - formula: 0

- name: carried_shear
  title: What the load adds to the rows' shears, from the rows on to a support between them
  arguments: {x: place}
  symbol: ΔVgap
  unit: kN
  inline: true
  formula: gap_shear(row_gaps, x) if rows_are_carried else 0 * kN

- name: hogging_runs_straight
  title: The section is far from any row, where load that is not listed makes the member hog
  arguments: {x: place}
  evidence: practice
  formula: >-
    hogs and nearest_row_distance(x) > local_span(x) / 12
    and least_ultimate_difference(x) < -rounding_share * greatest_row_moment

- name: lies_between_faces
  title: The section is at a support, and the rows beside it are taken to be at its faces
  arguments: {x: place}
  formula: abs(support_distance(x)) < 1 * mm and nearest_row_distance(x) > row_reach and carried_hogging(x) == 0
