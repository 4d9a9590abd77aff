- examples_of: transfer_uniformity
  codes: [BS8110:1997]
  examples:
    - {name: "The faces have 4 ± 2.38 MPa, 1.62 − 6.38 / 2",
       member: &straight {system: post-tensioned, bond: bonded, class: 2, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, expect: {value: -1.57}}

- examples_of: service_compression_limit
  codes: [BS8110:1997]
  examples:
    - {name: "P / A is above 0.25 fcu, 0.25 × 40",
       member: {<<: *straight, tendons: [{count: 19, area: 100, depth: 300}]}, expect: {value: 10}}

- examples_of: fibre_compression_limit
  codes: [BS8110:1997]
  examples:
    - {name: "Over a continuous support, 0.40 × 40",
       member: &fixed {system: post-tensioned, span: 7200, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10},
         {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10},
         {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]},
       expect: {part: ends, value: 16}}
    - {name: "The soffit in the span, 0.33 × 40", member: *fixed, expect: {part: bottom at mid-span, value: 13.2}}
    - {name: "The top in the span, 0.33 × 40", member: *fixed, expect: {part: top at mid-span, value: 13.2}}
    - {name: "The soffit of a span that hogs throughout, 0.40 × 40",
       member: {<<: *fixed, envelope: [{at: 0, Ms_min: -90, Mg: -20, Mp: 0}, {at: 7200, Ms_min: -40, Mg: -20, Mp: 0}]},
       expect: {part: bottom at mid-span, value: 16}}
    - {name: "Its top, 0.33 × 40",
       member: {<<: *fixed, envelope: [{at: 0, Ms_min: -90, Mg: -20, Mp: 0}, {at: 7200, Ms_min: -40, Mg: -20, Mp: 0}]},
       expect: {part: top at mid-span, value: 13.2}}

- examples_of: stage_is_uniform
  codes: [BS8110:1997]
  examples:
    - {name: "The faces have 5 ∓ (900 × 72.5 / 18e3 − 2), and 3.375 is over half of 6.625",
       member: &in_stages {system: post-tensioned, bond: bonded, span: 8000, support: {type: simple, overhang: 0},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 60, density: 25}, tendons: [{count: 9,
         area: 100, depth: 372.5, stage: 1}, &second {count: 9, area: 100, depth: 300, stage: 2}],
         prestress: {fpi: 1000, fpe: 800}, stressing: [{fci: 30}, {fci: 60}]}, expect: {part: stage 1, value: true}}
    - {name: "2 mm lower, 3.275 is under half of 6.725",
       member: {<<: *in_stages, tendons: [{count: 9, area: 100, depth: 374.5, stage: 1}, *second]},
       expect: {part: stage 1, value: false}}

- examples_of: over_continuous_support
  codes: [BS8110:1997]
  examples:
    - {name: "An inner span hogs throughout, as (10 × 1729 / 4 + 300 × 3 × 9² / 8) / 48 is over 10 × 10² / 8",
       member: &inner_span {system: post-tensioned, spans: [9 m, 10 m, 9 m], section: {shape: rectangle, width: 300,
         depth: 600}, concrete: {fck: 40, density: 25}, tendons: [{count: 6, area: 100,
         profile: "0, 300; 28000, 300"}], prestress: {fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10,
         points: [{at: 4500, dead: 300}, {at: 23500, dead: 300}]}}, expect: {part: bottom at mid-span, value: true}}
    - {name: Not its top, member: *inner_span, expect: {part: top at mid-span, value: false}}
    - {name: "Without the point loads it sags, 125 − 90",
       member: {<<: *inner_span, loads: {dead: 5.5, live: 10}}, expect: {part: bottom at mid-span, value: false}}
    - {name: "The middle of an end span is not over a support, though a load next door makes it hog",
       member: &two_spans {code: BS8110:1997, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B, points: [{at: 15000,
         dead: 400}]}, spans: [10000, 9900]}, expect: {part: bottom at mid-span, value: false}}
    - {name: Nor is the middle of the last span,
       member: {<<: *two_spans, loads: {dead: 5.5, live: 10, category: B, points: [{at: 5000, dead: 400}]},
         spans: [9900, 10000]}, expect: {part: bottom at mid-span, value: false}}
