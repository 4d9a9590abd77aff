- examples_of: transfer_moment
  codes: [BS8110:1997]
  examples:
    - {name: "The secondary moment grows with the prestress, 10 + 10 × 1200 / 1000",
       member: &fixed {system: post-tensioned, span: 7200, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10},
         {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10},
         {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]}, expect: {value: 22}}

- examples_of: service_moment
  codes: [BS8110:1997]
  examples:
    - {name: "From the envelope, 60 + 10", member: *fixed, expect: {value: 70}}

- examples_of: worked_moment
  codes: [BS8110:1997]
  examples:
    - {name: "From the envelope, 90 + 10", member: *fixed, expect: {value: 100}}

- examples_of: least_listed_live_moment
  codes: [BS8110:1997]
  examples:
    - {name: The least envelope is taken as permanent, member: *fixed, expect: {value: 0}}

- examples_of: secondary_moment
  codes: [BS8110:1997]
  examples:
    - {name: None in a simple span,
       member: &span {system: post-tensioned, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       expect: {value: 0}}

- examples_of: wet_topping_moment
  codes: [BS8110:1997]
  examples:
    - {name: No topping, member: *span, expect: {value: 0}}

- examples_of: live_moment
  codes: [BS8110:1997]
  examples:
    - {name: "The excess of Ms counts as live, 64.8 + 150 − 129.6",
       member: {<<: *span, actions: {Ms: 150}}, expect: {value: 85.2}}
    - {name: "From an envelope above the loads, 270 − 130",
       member: {<<: &simple {system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0, Ms: 0, Md: 0}, {at: 5000, Ms: 270, Md: 130},
         {at: 10000, Ms: 0, Md: 0}]}, expect: {value: 140}}

- examples_of: least_live_moment
  codes: [BS8110:1997]
  examples:
    - {name: "So it does half-way along a cantilever, −(64.8 + 150 − 129.6) / 4", member: {<<: {system:
       post-tensioned, span: 3600, support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600},
       concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions: {Ms: -150}}, expect: {value: -21.3}}
    - {name: "From an envelope below the loads, 110 − 130",
       member: {<<: *simple, envelope: [{at: 0, Ms: 0, Ms_min: 0, Md: 0}, {at: 5000, Ms: 270, Ms_min: 110, Md: 130},
         {at: 10000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: -20}}

- examples_of: least_envelope_moment
  examples:
    - {name: "A sagging least moment is not scaled, though the rows are stale",
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: fixed},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 4, Ms: -1.4, Ms_min: -1.4,
         Mg: -0.05, Mp: 0}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.7, Ms_min: 0.4, Mg: 0.025, Mp: 0}, {at: 2000,
         Mu: -2, Mu_min: -2, Vu: 4, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: 0}], loads: {dead: 1.85, live: 2}},
         expect: {value: 0.4}}
