# Whatever holds its ends, a span carries its own loads where they stand. With all of them acting, its
# end moments lie within the envelope, and that gives the least that the envelope can be between them.

- name: full_loads
  title: Factored loads, all at their greatest
  formula: >-
    with_vehicles(loads(supports, uniform=greatest_load, point=greatest_point_load, patch=greatest_patch_load),
    traffic, factor=live_load_factor)

- name: full_service_loads
  title: Dead loads, and all the live loads
  formula: >-
    with_vehicles(loads(supports, uniform=dead_load + live_load, point=point_load.dead + point_load.live,
    patch=patch_load.dead + patch_load.live), traffic)

- name: clear_start
  title: Position of the span's left support, or of its face
  arguments: {x: place}
  symbol: xl
  unit: mm
  inline: true
  formula: max(span_start(x), left_face if rows_give_ultimate_range else 0 * mm)

- name: clear_end
  title: Position of the span's right support, or of its face
  arguments: {x: place}
  symbol: xr
  unit: mm
  inline: true
  formula: min(span_start(x) + local_span(x), span - (right_face if rows_give_ultimate_range else 0 * mm))

- name: clear_place
  title: Nearest position that lies between the faces
  arguments: {x: place}
  symbol: xc
  unit: mm
  inline: true
  formula: min(max(x, clear_start(x) + 1 * mm), clear_end(x) - 1 * mm)

- name: clear_share
  title: Share of the way from the left face to the right one
  arguments: {x: place}
  symbol: kcl
  formula: (clear_place(x) - clear_start(x)) / (clear_end(x) - clear_start(x))

- name: least_end_restraint
  title: The envelope's least factored moment at a support, less that of the full loads
  arguments: {x: place}
  symbol: Me,min
  unit: kNm
  cases:
    - {when: enveloped, formula: "interpolate(envelope_row.at, envelope_row.Mu_min, x) - moment(full_loads, x)"}
    - formula: least_moment(factored_loads, x) + min(least_ultimate_difference(x), shed_hogging(x)) - moment(full_loads, x)

- name: end_restraint
  title: The envelope's greatest factored moment at a support, less that of the full loads
  arguments: {x: place}
  symbol: Me,max
  unit: kNm
  formula: max(least_end_restraint(x), interpolate(envelope_row.at, row_ultimate, x) - moment(full_loads, x))

- name: brought_service_moment
  title: Greatest service moment in the envelope, factored; with no Md, all as dead load
  arguments: {x: place}
  symbol: Ms,E,f
  unit: kNm
  formula: >-
    dead_load_factor * (listed_dead_moment(x) + moment(live_loads, x) + service_difference(x))
    + ((live_load_factor - dead_load_factor) * (moment(live_loads, x) + service_difference(x) - dead_difference(x))
    if rows_give_dead else 0)

- name: unlisted_free_moment
  title: Free moment that the service envelope shows when it is factored, beyond that of the listed loads
  arguments: {x: place}
  symbol: ΔM0,s
  unit: kNm
  cases:
    - {when: enveloped or not rows_give_service or not envelope_outgrows_loads, formula: 0}
    - formula: >-
        max(0, brought_service_moment(clear_place(x)) - moment(full_loads, clear_place(x))
        - (1 - clear_share(x)) * (brought_service_moment(clear_start(x)) - moment(full_loads, clear_start(x)))
        - clear_share(x) * (brought_service_moment(clear_end(x)) - moment(full_loads, clear_end(x))))

- name: needed_moment
  title: Least factored moment that carries the loads, with the envelope's moments at the supports
  arguments: {x: place}
  symbol: Mstat
  unit: kNm
  formula: >-
    moment(full_loads, clear_place(x)) + unlisted_free_moment(x)
    + (1 - clear_share(x)) * least_end_restraint(clear_start(x)) + clear_share(x) * least_end_restraint(clear_end(x))

- name: service_end_restraint
  title: The envelope's least service moment at a support, less that of the full loads
  arguments: {x: place}
  symbol: Me,s
  unit: kNm
  formula: interpolate(envelope_row.at, envelope_row.Ms_min, x) - moment(full_service_loads, x)

- name: needed_service_moment
  title: Least service moment that carries the listed loads, with the envelope's moments at the supports
  arguments: {x: place}
  symbol: Mstat,s
  unit: kNm
  formula: >-
    moment(full_service_loads, clear_place(x)) + (1 - clear_share(x)) * service_end_restraint(clear_start(x))
    + clear_share(x) * service_end_restraint(clear_end(x))

- name: stated_secondary_shear
  title: Shear from the secondary moment
  arguments: {x: place}
  symbol: Vp,E
  unit: kN
  inline: true
  formula: (right_secondary_moment - left_secondary_moment) / span if enveloped else secondary_shear(x)

- name: needed_shear
  title: Least shear that carries the listed loads, with any end moments that lie within the envelope
  arguments: {x: place}
  symbol: Vstat
  unit: kN
  cases:
    - {when: not has_continuity, formula: "max(shear(full_loads, x), -least_shear(full_loads, x))"}
    - when: not (rows_give_ultimate and in_span(x))
      formula: max(shear(full_loads, x), -least_shear(full_loads, x)) - abs(secondary_shear(x))
    - formula: >-
        max(0, shear(full_loads, clear_place(x)) + min(0, stated_secondary_shear(x))
        + (least_end_restraint(clear_end(x)) - end_restraint(clear_start(x))) / (clear_end(x) - clear_start(x)),
        -least_shear(full_loads, clear_place(x)) - max(0, stated_secondary_shear(x))
        + (least_end_restraint(clear_start(x)) - end_restraint(clear_end(x))) / (clear_end(x) - clear_start(x)))

- name: row_needed_shear
  title: Least shear that the row needs, on the lighter side of any load that stands there
  symbol: Vstat,row
  unit: kN
  formula: >-
    min(needed_shear(max(x - 4 * row_reach, 0 * mm if cantilevered else -left_reach)),
    needed_shear(min(x + 4 * row_reach, span + right_reach)))

- name: shear_allowance
  title: Shortfall in shear that rounding, unit weight and load factors may explain
  symbol: ΔVtol
  unit: kN
  evidence: practice
  formula: greatest_row_shear / 10

- name: enveloped_shear
  title: The envelope's shear, raised to carry the listed loads
  arguments: {x: place}
  symbol: Vmax,E
  unit: kN
  inline: true
  cases:
    - {when: loads_govern_shear(x), formula: needed_shear(x)}
    - formula: (1 + stale_share) * interpolate(envelope_row.at, abs(envelope_row.Vu), x)

- name: loads_govern_shear
  title: The listed loads need more shear here than the envelope has, and govern
  arguments: {x: place}
  formula: >-
    has_local_loads and needed_shear(x) > (1 + stale_share) * interpolate(envelope_row.at, abs(envelope_row.Vu), x)
    + rounding_share * greatest_row_shear

- name: reference_moment
  title: Moment that the allowances are a share of; for a span by itself, its greatest free moment
  symbol: Mref
  unit: kNm
  formula: max(static_moment(envelope_row.at) for envelope_row in envelope) if enveloped else greatest_row_moment

- name: moment_allowance
  title: Shortfall in moment that rounding, unit weight, load factors and the width of a support may explain
  symbol: ΔMtol
  unit: kNm
  evidence: practice
  note: >-
    A peak that is cut at the face of a support moves the diagram by up to a fortieth of the span. Rows at simple supports
    have no moment, so their shear gives the scale.
  cases:
    - when: not has_continuity
      formula: >-
        max((action_tolerance - 1) * greatest_row_moment,
        rounding_share * greatest_row_shear * span if rows_give_shear else 0)
    - formula: >-
        (action_tolerance - 1) * reference_moment
        + min(abs(shear(full_loads, clear_place(x))) * local_span(x) / 40, reference_moment / 10)

- name: ultimate_shortfall
  title: What the envelope's factored moment lacks, to carry the loads
  symbol: ΔMu,short
  unit: kNm
  cases:
    - {when: enveloped, formula: "needed_moment(x) - interpolate(envelope_row.at, envelope_row.Mu, x)"}
    - when: has_continuity and in_span(x)
      formula: needed_moment(x) - static_moment(x) - ultimate_difference(x)
    - formula: >-
        max(max(0, elastic_sagging(x)) - max(0, brought_moment(x)),
        max(0, elastic_hogging(x)) - max(0, -least_brought_moment(x)))

- name: service_sagging_shortfall
  title: What the envelope's service sagging lacks, against the loads and its own factored moment
  symbol: ΔMs,short
  unit: kNm
  formula: >-
    min(listed_dead_moment(x) + moment(live_loads, x) + unserved_sagging, unserved_sagging - service_difference(x))

- name: service_hogging_shortfall
  title: What the envelope's service hogging lacks, against the loads and its own factored moment
  symbol: ΔMs,h,short
  unit: kNm
  formula: >-
    min(unserved_hogging - listed_dead_moment(x) - least_moment(live_loads, x),
    unserved_hogging + least_service_difference(x))

- name: unserved_sagging
  title: Least service sagging that goes with the envelope's factored moment beyond the loads
  symbol: ΔMs,u
  unit: kNm
  inline: true
  formula: max(0, ultimate_difference(x)) / live_load_factor if rows_give_ultimate and not has_continuity else 0

- name: unserved_hogging
  title: Least service hogging that goes with the envelope's factored moment beyond the loads
  symbol: ΔMs,uh
  unit: kNm
  inline: true
  cases:
    - when: rows_give_ultimate and not has_continuity and not in_span(x)
      formula: max(0, -least_ultimate_difference(x)) / live_load_factor
    - formula: 0

- name: service_shortfall
  title: What the envelope's service moment lacks, to carry the loads
  symbol: ΔMs,lack
  unit: kNm
  cases:
    - {when: enveloped, formula: "needed_service_moment(x) - interpolate(envelope_row.at, envelope_row.Ms, x)"}
    - formula: max(service_sagging_shortfall, service_hogging_shortfall)

- name: station_meets_a_row
  title: The envelope has a row at the station, which does not lie inside a support
  formula: >-
    given(envelope) and station_is_a_row and (not has_continuity or not in_span(x)
    or clear_start(x) - 1 * mm < x < clear_end(x) + 1 * mm)
