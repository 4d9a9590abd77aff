# Redistribution in the envelope of a member that is analysed too. The elastic moments are those of
# its loads. They are reduced only by what the envelope sheds at a hinge, whose ductility is checked.

- name: may_redistribute
  title: The member is continuous, and its envelope's factored moments may be redistributed
  inline: true
  formula: compared and has_continuity and rows_give_ultimate

- name: live_hogging_share
  title: Share of the range of the service moments at a support that is live hogging, if the envelope has no Md
  symbol: kQ,h
  evidence: practice
  inline: true
  note: The rest is from live load on further spans, which bends the section the other way. Two spans have none.
  formula: >-
    1 if solved and span_count == 2 and not (left_is_fixed or right_is_fixed or left_reach + right_reach > 0) else 0.75

- name: live_sagging_share
  title: Share of the range of the service moments in a span that is live sagging, if the envelope has no Md
  symbol: kQ,s
  evidence: practice
  inline: true
  formula: 0.5

- name: unlisted_service_range
  title: Range of the envelope's service moments, beyond that of the loads
  arguments: {x: place}
  symbol: ΔMs,r,E
  unit: kNm
  formula: max(0, service_difference(x) - least_service_difference(x)) if rows_give_service_range else 0

- name: factored_excess
  title: A service moment beyond that of the loads, with its dead and live parts factored
  arguments: {excess: kNm, live_part: kNm}
  symbol: ΔMel
  unit: kNm
  inline: true
  formula: max(0, dead_load_factor * (excess - live_part) + live_load_factor * live_part)

- name: elastic_sagging
  title: Elastic factored sagging moment, with any more load that the service envelope shows
  arguments: {x: place}
  symbol: Mel,s
  unit: kNm
  cases:
    - {when: not rows_give_service, formula: load_moment(x)}
    - formula: >-
        load_moment(x) + factored_excess(service_difference(x), service_difference(x) - dead_difference(x)
        if rows_give_dead else live_sagging_share * unlisted_service_range(x))

- name: elastic_hogging
  title: Elastic factored hogging moment, with any more load that the service envelope shows
  arguments: {x: place}
  symbol: Mel,h
  unit: kNm
  cases:
    - {when: not rows_give_service, formula: -least_load_moment(x)}
    - formula: >-
        -least_load_moment(x) + factored_excess(-least_service_difference(x), dead_difference(x)
        - least_service_difference(x) if rows_give_dead else live_hogging_share * unlisted_service_range(x))

- name: is_shed
  title: The section carries a real share of the bending, and its moment is reduced by more than rounding
  arguments: {elastic: kNm, kept: kNm}
  evidence: practice
  inline: true
  formula: elastic > greatest_row_moment / 10 and kept < 0.95 * elastic

- name: kept_hogging
  title: Factored hogging that the envelope keeps at a support; with no row there, at least that of the loads
  arguments: {x: place}
  symbol: Mh,k
  unit: kNm
  inline: true
  formula: -least_brought_moment(x) if row_states_support(x) else -min(least_brought_moment(x), least_load_moment(x))

- name: kept_sagging
  title: Factored sagging that the envelope keeps at mid-span; with no row in the middle third, at least that of the loads
  arguments: {x: place}
  symbol: Ms,k
  unit: kNm
  inline: true
  formula: brought_moment(x) if row_states_middle(x) else max(brought_moment(x), load_moment(x))

- name: sheds_hogging
  title: The envelope redistributes the moment at this support
  arguments: {x: place}
  formula: at_held_support(x) and is_shed(elastic_hogging(x), kept_hogging(x))

- name: sheds_sagging
  title: The envelope redistributes the moment at the middle of this span
  arguments: {x: place}
  formula: is_shed(elastic_sagging(x), kept_sagging(x))

- name: greatest_shed_share
  title: Greatest share of an elastic moment that is ever taken as shed
  symbol: 1−δ
  evidence: practice
  inline: true
  formula: 0.2

- name: shed_hogging
  title: Moment that is shed at the support
  arguments: {x: place}
  symbol: ΔMh,r
  unit: kNm
  cases:
    - {when: not sheds_hogging(x), formula: 0}
    - formula: max(0, min(-kept_hogging(x) - least_load_moment(x), -greatest_shed_share * least_load_moment(x)))

- name: shed_sagging
  title: Moment that is shed at the middle of the span
  arguments: {x: place}
  symbol: ΔMs,r
  unit: kNm
  cases:
    - {when: not sheds_sagging(x), formula: 0}
    - formula: max(0, min(load_moment(x) - kept_sagging(x), greatest_shed_share * load_moment(x)))

- name: redistributed_moment
  title: Greatest factored moment from the loads, after any redistribution that the envelope makes
  arguments: {x: place}
  symbol: Mmax,r
  unit: kNm
  inline: true
  cases:
    - when: may_redistribute and in_span(x)
      formula: >-
        max(load_moment(x) - shed_sagging(span_start(x) + local_span(x) / 2),
        needed_moment(x) + factored_secondary_moment(x))
    - formula: load_moment(x)

- name: least_redistributed_moment
  title: Least factored moment from the loads, after any redistribution that the envelope makes
  arguments: {x: place}
  symbol: Mmin,r
  unit: kNm
  inline: true
  cases:
    - when: may_redistribute and in_span(x)
      formula: >-
        least_load_moment(x) + shed_hogging(span_start(x)) + (x - span_start(x)) / local_span(x)
        * (shed_hogging(span_start(x) + local_span(x)) - shed_hogging(span_start(x)))
    - formula: least_load_moment(x)

- name: station_sheds
  title: The station is a support or the middle of a span, and the envelope redistributes its moment
  formula: >-
    may_redistribute and (sheds_hogging(x)
    or (abs(x - span_start(x) - local_span(x) / 2) < 1 * mm and sheds_sagging(x) and not peak_is_hidden(x)))

- name: station_kept_share
  title: The envelope's factored moment over the elastic one
  symbol: δr
  formula: kept_hogging(x) / elastic_hogging(x) if at_held_support(x) else kept_sagging(x) / elastic_sagging(x)
