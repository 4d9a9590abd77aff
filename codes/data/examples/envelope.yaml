- examples_of: envelope_step
  codes: [BS8110:1997]
  examples:
    - {name: 7200 / 20, member: {span: 7200}, expect: {value: 360}}

- examples_of: rows_are_apart
  codes: [BS8110:1997]
  examples:
    - {name: The line misses (1030 / 7200)² = 2.05 % of the free moment,
       member: &fixed {system: post-tensioned, span: 7200, support: {type: fixed},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         envelope: [{at: 0}, {at: 3085}, {at: 4115}, {at: 7200}]}, expect: {part: x = 3.6 m, value: false}}
    - {name: It misses (1056 / 7200)² = 2.15 %,
       member: {<<: *fixed, envelope: [{at: 0}, {at: 3072}, {at: 4128}, {at: 7200}]},
       expect: {part: x = 3.6 m, value: true}}

- examples_of: envelope_bulge
  codes: [BS8110:1997]
  examples:
    - {name: 1.4 × 4.5 × 1.03² / 8, member: *fixed, expect: {part: x = 3.6 m, value: 0.83546}}
    - {name: None at a row, member: *fixed, expect: {part: x = 0 m, value: 0}}

- examples_of: moment_between_rows
  codes: [BS8110:1997]
  examples:
    - {name: None where it hogs,
       member: &hogging {<<: *fixed, tendons: [{count: 6, area: 100, depth: 300}], prestress: {fpe: 1000},
         envelope: [{at: 0, Mu: -60, Mu_min: -90, Ms: -40, Ms_min: -60, Mg: -20, Mp: 0},
         {at: 7200, Mu: -20, Mu_min: -50, Ms: -15, Ms_min: -35, Mg: -10, Mp: 0}]}, expect: {part: x = 0 m, value: 0}}

- examples_of: tension_between_rows
  codes: [BS8110:1997]
  examples:
    - {name: None where it hogs, member: *hogging, expect: {part: x = 0 m, value: 0}}

- examples_of: least_envelope_free_moment
  codes: [BS8110:1997]
  examples:
    - {name: A straight envelope has none, member: *hogging, expect: {value: 0}}

- examples_of: station_is_a_row
  codes: [BS8110:1997]
  examples:
    - {name: A row within 1 mm,
       member: {<<: *fixed, envelope: [{at: 0}, {at: 900.97}, {at: 7200}]}, expect: {part: x = 0.9 m, value: true}}
    - {name: One just further off,
       member: {<<: *fixed, envelope: [{at: 0}, {at: 901.03}, {at: 7200}]}, expect: {part: x = 0.9 m, value: false}}

- examples_of: outer_place
  codes: [BS8110:1997]
  examples:
    - {name: 5000 + 10000 / 20,
       member: {span: 10000}, expect: {value: 5500}}

- examples_of: left_end_is_pinned
  codes: [BS8110:1997]
  examples:
    - {name: It hogs by under 100 / 50,
       member: {<<: &held {system: post-tensioned, span: 10000, support: {type: fixed},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0, Mu: 0, Mu_min: -1.95}, {at: 5000, Mu: 100, Mu_min: 50},
         {at: 10000, Mu: 0, Mu_min: -50}]}, expect: {value: true}}
    - {name: By just over that,
       member: {<<: *held, envelope: [{at: 0, Mu: 0, Mu_min: -2.05}, {at: 5000, Mu: 100, Mu_min: 50},
         {at: 10000, Mu: 0, Mu_min: -50}]}, expect: {value: false}}

- examples_of: right_end_is_pinned
  codes: [BS8110:1997]
  examples:
    - {name: It hogs by under 100 / 50,
       member: {<<: *held, envelope: [{at: 0, Mu: 0, Mu_min: -50}, {at: 5000, Mu: 100, Mu_min: 50},
         {at: 10000, Mu: 0, Mu_min: -1.95}]}, expect: {value: true}}
    - {name: By just over that,
       member: {<<: *held, envelope: [{at: 0, Mu: 0, Mu_min: -50}, {at: 5000, Mu: 100, Mu_min: 50},
         {at: 10000, Mu: 0, Mu_min: -2.05}]}, expect: {value: false}}

- examples_of: left_face
  codes: [BS8110:1997]
  examples:
    - {name: The moments are kept for 10000 / 10,
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -250}, {at: 1000, Mu: -200, Mu_min: -250},
         {at: 10000, Mu: 0, Mu_min: 0}]}, expect: {value: 1000}}
    - {name: Any further is not a support,
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -250}, {at: 1020, Mu: -200, Mu_min: -250},
         {at: 10000, Mu: 0, Mu_min: 0}]}, expect: {value: 0}}

- examples_of: right_face
  codes: [BS8110:1997]
  examples:
    - {name: The moments are kept for 10000 / 10,
       member: {<<: *held, envelope: [{at: 0, Mu: 0, Mu_min: 0}, {at: 9000, Mu: -200, Mu_min: -250},
         {at: 10000, Mu: -200, Mu_min: -250}]}, expect: {value: 1000}}
    - {name: Any further is not a support,
       member: {<<: *held, envelope: [{at: 0, Mu: 0, Mu_min: 0}, {at: 8980, Mu: -200, Mu_min: -250},
         {at: 10000, Mu: -200, Mu_min: -250}]}, expect: {value: 0}}

- examples_of: clear_moment_share
  codes: [BS8110:1997]
  examples:
    - {name: Faces at a tenth of the span leave 0.8²,
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200}, {at: 1000, Mu: -200, Mu_min: -200},
         {at: 9000, Mu: -150, Mu_min: -150}, {at: 10000, Mu: -150, Mu_min: -150}]}, expect: {value: 0.64}}

- examples_of: rows_are_apart
  examples:
    - {name: "30 × 0.7241² / 2 = 7.865 is just under 0.021 × 375 = 7.875",
       member: &gapped {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         envelope: [{at: 0, Mu: 200, Mu_min: -200}, {at: 4275.9, Mu: 100, Mu_min: 0}, {at: 5724.1, Mu: 100, Mu_min: 0},
         {at: 10000, Mu: 200, Mu_min: -200}]}, expect: {part: x = 5 m, value: false}}

- examples_of: listed_bulge
  examples:
    - {name: A cantilever has no span to bulge,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: cantilever},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 30}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Ms: -4,
         Ms_min: -12, Md: -4}, {at: 1000, Ms: -1, Ms_min: -3, Md: -1}, {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]},
         expect: {value: 0}}

- examples_of: row_moment_share
  examples:
    - {name: Rows at the ends alone show none of the moment; 1 − 375 / 375,
       member: {<<: *gapped, envelope: [{at: 0, Mu: 0, Mu_min: -200}, {at: 10000, Mu: 0, Mu_min: -200}]},
         expect: {value: 0}}

- examples_of: moment_between_rows
  examples:
    - {name: Within a tenth of the span no peak is hidden; 30 × 0.98 × 9.02 / 2,
       member: &two_rows {<<: *gapped, support: {type: simple}, envelope: [{at: 0, Mu: 0, Vu: 300}, {at: 10000, Mu: 0,
         Vu: 300}], shear_zones: [{length: 980}, {length: 60}]}, expect: {part: x = 0.98 m, value: 132.59}}
    - {name: "Past it, two rows cannot place the load that their shears show",
       member: *two_rows, expect: {part: x = 1.04 m, status: unchecked}}
