# What is added to the rows of an envelope: the curve between them, and, on one span whose
# neighbours are not known, any listed load that its analysis lacked.

- name: rows_show_load
  title: The envelope has the factored moments and shears that show the load between its rows
  inline: true
  formula: rows_give_ultimate and rows_give_shear

- name: unlisted_row_loads
  title: Load between the rows, beyond the member's weight and listed loads
  once: true
  formula: >-
    load_between_rows(at=envelope_row.at, clear=beyond_support(envelope_row.at), greatest=row_ultimate,
    least=row_least_ultimate, shear=envelope_row.Vu,
    known=static_moment(envelope_row.at), known_least=least_moment(factored_loads, envelope_row.at),
    known_before=static_moment(covered_place(envelope_row.at - row_reach)),
    known_after=static_moment(covered_place(envelope_row.at + row_reach)),
    shear_before=load_shear(covered_place(envelope_row.at - row_reach)),
    shear_after=load_shear(covered_place(envelope_row.at + row_reach)), reach=row_reach, patterned=hogs)

- name: load_shear
  title: Greatest factored shear from the loads, without the secondary shear
  arguments: {x: place}
  symbol: Vw,1
  unit: kN
  formula: max(shear(factored_loads, x), -least_shear(factored_loads, x))

- name: support_reach
  title: Distance within which a row can stand for a support
  arguments: {x: place}
  symbol: asup
  unit: mm
  evidence: practice
  inline: true
  formula: min(750 * mm, local_span(x) / 10)

- name: beyond_support
  title: Distance beyond the reach of the nearer support
  arguments: {x: place}
  symbol: xclear
  unit: mm
  formula: max(0, abs(support_distance(x)) - (support_reach(x) if hogs else row_reach))

- name: between_faces
  title: The section lies in a span, between the faces of its supports
  arguments: {x: place}
  formula: in_span(x) and clear_start(x) <= x <= clear_end(x)

- name: hidden_peak
  title: What a concentrated load between the rows would add, if their shears and moments leave room for one
  arguments: {x: place}
  symbol: ΔMrow,P
  unit: kNm
  evidence: practice
  note: Within a tenth of the span from a support, a change of slope is taken to be at its face.
  cases:
    - when: rows_show_load and in_span(x) and support_distance(x) > local_span(x) / 10
      formula: concentrated_bulge(unlisted_row_loads, x)
    - formula: 0

- name: peak_is_hidden
  title: The rows to either side leave room for a peak that is too great to be guessed
  arguments: {x: place}
  evidence: practice
  formula: hidden_peak(x) > 0 and concentrated_peak(unlisted_row_loads, x) > 0.15 * greatest_row_moment

- name: unlisted_bulge
  title: What the load that only the rows show adds to a straight line between them
  arguments: {x: place}
  symbol: ΔMrow,x
  unit: kNm
  cases:
    - {when: not (rows_show_load and between_faces(x)), formula: 0}
    - formula: spread_bulge(unlisted_row_loads, x) + (0 if peak_is_hidden(x) else hidden_peak(x))

- name: row_dead_share
  title: Share of the load between the rows that is dead, by the greatest service moments
  symbol: kG,row
  cases:
    - {when: not (rows_give_dead and rows_give_service), formula: 1}
    - formula: >-
        min(1, max(abs(envelope_row.Md) for envelope_row in envelope)
        / max(1 * kNm, max(max(row_service, -row_least_service) for envelope_row in envelope)))

- name: row_load_factor
  title: Factor on the load between the rows
  symbol: γrow
  inline: true
  formula: row_dead_share * dead_load_factor + (1 - row_dead_share) * live_load_factor

- name: rows_show_staleness
  title: The envelope has the columns that show the load of its analysis; the rules that need any other are unchecked
  inline: true
  formula: rows_give_ultimate_range and rows_give_shear

- name: row_sag
  title: Height of the rows' greatest factored moment at mid-span, above the quarter points
  symbol: hM
  unit: kNm
  formula: >-
    interpolate(envelope_row.at, envelope_row.Mu, span / 2) - (interpolate(envelope_row.at, envelope_row.Mu, span / 4)
    + interpolate(envelope_row.at, envelope_row.Mu, 3 * span / 4)) / 2

- name: listed_sag
  title: That height, for the same rows under the listed loads
  symbol: hM,w
  unit: kNm
  formula: >-
    interpolate(envelope_row.at, static_moment(envelope_row.at), span / 2)
    - (interpolate(envelope_row.at, static_moment(envelope_row.at), span / 4)
    + interpolate(envelope_row.at, static_moment(envelope_row.at), 3 * span / 4)) / 2

- name: row_shear_fall
  title: Greater fall in the envelope's shear, over a fifth of the span from a support's face
  symbol: ΔV
  unit: kN
  formula: >-
    max(interpolate(envelope_row.at, abs(envelope_row.Vu), left_face)
    - interpolate(envelope_row.at, abs(envelope_row.Vu), left_face + span / 5),
    interpolate(envelope_row.at, abs(envelope_row.Vu), span - right_face)
    - interpolate(envelope_row.at, abs(envelope_row.Vu), 0.8 * span - right_face))

- name: listed_free_moment
  title: Free moment at mid-span between the faces, for the envelope's rows under the listed loads
  symbol: M0,w
  unit: kNm
  formula: >-
    interpolate(envelope_row.at, static_moment(envelope_row.at), span / 2)
    - (static_moment(left_face) + static_moment(span - right_face)) / 2

- name: service_sag_ratio
  title: Curve of the listed service loads over that of the rows, in the middle two fifths of the span
  symbol: kW,c
  evidence: practice
  note: >-
    One pattern of load governs there, and service moments are not redistributed, so the curve shows the load by itself.
    That needs rows within a tenth of the span of that length. The rows are allowed 1 kNm for rounding.
  cases:
    - when: >-
        rows_give_service_range and any(0.199 * span < envelope_row.at < 0.301 * span for envelope_row in envelope)
        and any(0.699 * span < envelope_row.at < 0.801 * span for envelope_row in envelope)
      formula: >-
        (interpolate(envelope_row.at, moment(service_loads, envelope_row.at), span / 2)
        - (interpolate(envelope_row.at, moment(service_loads, envelope_row.at), 0.3 * span)
        + interpolate(envelope_row.at, moment(service_loads, envelope_row.at), 0.7 * span)) / 2)
        / (1 * kNm + max(0, interpolate(envelope_row.at, envelope_row.Ms, span / 2)
        - (interpolate(envelope_row.at, envelope_row.Ms, 0.3 * span)
        + interpolate(envelope_row.at, envelope_row.Ms, 0.7 * span)) / 2))
    - formula: 0

- name: listed_over_analysed
  title: The listed factored load over that which the envelope shows
  symbol: kW
  note: >-
    Patterns of load add to the end shears and the free moment, and so may hide a shortfall. The curve of
    the moments shows it too, and counts where the fall in shear, the free moment or the service moments bear it out.
  formula: >-
    max((shear(full_loads, left_face + row_reach) - least_shear(full_loads, span - right_face - row_reach))
    / max(1 * kN, envelope_end_shears), min(listed_sag / max(1 * kNm, row_sag),
    max(listed_free_moment / max(1 * kNm, envelope_free_moment), service_sag_ratio,
    0 if has_local_loads or has_vehicles else greatest_load * span / 5 / max(1 * kN, row_shear_fall))))

- name: stale_share
  title: Share by which the envelope's factored forces are raised, to carry the listed loads
  symbol: kW−1
  evidence: practice
  once: true
  note: A fortieth is allowed for rounding, unit weight and load factors. An envelope that is a quarter short fails the checks of its data.
  cases:
    - {when: not rows_show_staleness or listed_over_analysed < 1.025, formula: 0}
    - formula: min(0.25, listed_over_analysed - 1)
      caution: &raised >-
        The envelope is short of the listed loads, so its forces are raised to carry them. See that the analysis is up
        to date.

- name: listed_over_served
  title: The listed service load over that which the envelope shows
  symbol: kW,s
  formula: >-
    max(service_sag_ratio, (interpolate(envelope_row.at, moment(service_loads, envelope_row.at), span / 2)
    - (moment(service_loads, left_face) + moment(service_loads, span - right_face)) / 2)
    / max(1 * kNm, envelope_free_service_moment))

- name: stale_service_share
  title: Share by which the envelope's service moments are raised, to carry the listed loads
  symbol: kW,s−1
  evidence: practice
  once: true
  cases:
    - {when: not (rows_show_staleness and rows_give_service_range) or listed_over_served < 1.025, formula: stale_share}
    - {formula: "max(stale_share, min(0.25, listed_over_served - 1))", caution: *raised}

- name: curve_counts
  title: The curve between the rows is more than slight here, or rises above them all
  arguments: {x: place}
  evidence: practice
  cases:
    - {when: not rows_give_ultimate_range, formula: listed_bulge(x) > 0.021 * static_moment(span / 2)}
    - formula: >-
        listed_bulge(x) + unlisted_bulge(x) > min(0.021 * max(static_moment(span / 2), envelope_free_moment),
        max(envelope_row.Mu for envelope_row in envelope) - interpolate(envelope_row.at, envelope_row.Mu, x)
        + rounding_share * greatest_row_moment)

- name: ultimate_lift
  title: What the curve between the rows, and any load that the analysis lacked, add to the greatest factored moment
  arguments: {x: place}
  symbol: ΔMu,lift
  unit: kNm
  note: The load that is lacking may be live, with the neighbours unloaded, so its ends are held half as much.
  formula: >-
    (listed_bulge(x) + unlisted_bulge(x) if curve_counts(x) else 0)
    + (0 if stale_share == 0 else max(0, stale_share / (1 + stale_share)
    * (static_moment(x) - static_moment(left_face) * (1 - x / span) - static_moment(span - right_face) * x / span)
    + stale_share / 2 * (interpolate(envelope_row.at, envelope_row.Mu_min, 0 * mm) * (1 - x / span)
    + interpolate(envelope_row.at, envelope_row.Mu_min, span) * x / span)))

- name: listed_service_bulge
  title: What the member's weight and listed loads add in service to a straight line between the rows
  arguments: {x: place}
  symbol: ΔMrow,s
  unit: kNm
  cases:
    - {when: not between_faces(x), formula: 0}
    - formula: max(0, moment(service_loads, x) - interpolate(envelope_row.at, moment(service_loads, envelope_row.at), x))

- name: service_lift
  title: What the curve between the rows, and any load that the analysis lacked, add to the greatest service moment
  arguments: {x: place}
  symbol: ΔMs,lift
  unit: kNm
  formula: >-
    (listed_service_bulge(x) + unlisted_bulge(x) / row_load_factor if curve_counts(x) else 0)
    + (0 if stale_service_share == 0 else max(0,
    stale_service_share / (1 + stale_service_share) * (moment(service_loads, x)
    - moment(service_loads, left_face) * (1 - x / span) - moment(service_loads, span - right_face) * x / span)
    + stale_service_share / 2 * (interpolate(envelope_row.at, envelope_row.Ms_min, 0 * mm) * (1 - x / span)
    + interpolate(envelope_row.at, envelope_row.Ms_min, span) * x / span)))

- name: enveloped_moment
  title: The envelope's greatest factored moment, with what is added to its rows
  arguments: {x: place}
  symbol: Mu,EL
  unit: kNm
  formula: interpolate(envelope_row.at, envelope_row.Mu, x) + ultimate_lift(x)

- name: least_enveloped_moment
  title: The envelope's least factored moment, with its hogging raised to carry the listed loads
  arguments: {x: place}
  symbol: Mu,min,EL
  unit: kNm
  formula: >-
    interpolate(envelope_row.at, envelope_row.Mu_min, x)
    + stale_share * min(0, interpolate(envelope_row.at, envelope_row.Mu_min, x))
