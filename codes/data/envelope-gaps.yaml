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

- name: row_gaps
  title: The supports that lie between rows, beyond their faces
  once: true
  formula: >-
    gaps_at_supports(at=envelope_row.at, support=closer_support(envelope_row.at),
    least=row_least_ultimate - least_moment(factored_loads, envelope_row.at),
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
