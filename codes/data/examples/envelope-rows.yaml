- examples_of: envelope_hogs
  codes: [BS8110:1997]
  examples:
    - {name: "Over 0.002 × 1000, factored",
       member: {<<: &simple {system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0, Mu: -2.05}, {at: 5000, Mu: 1000}]}, expect: {value: true}}
    - {name: Under it,
       member: {<<: *simple, envelope: [{at: 0, Mu: -1.95}, {at: 5000, Mu: 1000}]}, expect: {value: false}}
    - {name: "Over 0.002 × 1000, in service",
       member: {<<: *simple, envelope: [{at: 0, Ms: -2.05}, {at: 5000, Ms: 1000}]}, expect: {value: true}}
    - {name: Under it in service,
       member: {<<: *simple, envelope: [{at: 0, Ms: -1.95}, {at: 5000, Ms: 1000}]}, expect: {value: false}}

- examples_of: envelope_sags
  codes: [BS8110:1997]
  examples:
    - {name: "Under 0.002 × 1000, factored",
       member: {<<: *simple, envelope: [{at: 0, Mu: -1000}, {at: 5000, Mu: 1.95}]}, expect: {value: false}}
    - {name: Under it in service,
       member: {<<: *simple, envelope: [{at: 0, Ms: -1000}, {at: 5000, Ms: 1.95}]}, expect: {value: false}}

- examples_of: greatest_row_moment
  codes: [BS8110:1997]
  examples:
    - {name: None in an envelope of shears,
       member: {<<: *simple, envelope: [{at: 0, Vu: 150}]}, expect: {value: 0}}

- examples_of: ultimate_difference
  codes: [BS8110:1997]
  examples:
    - {name: 375.5 − 30 × 10² / 8 is only rounding,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 375.5}, {at: 10000, Mu: 0}]}, expect: {value: 0}}

- examples_of: weight_difference
  codes: [BS8110:1997]
  examples:
    - {name: None without Mg,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0}]}, expect: {value: 0}}

- examples_of: secondary_difference
  codes: [BS8110:1997]
  examples:
    - {name: None without Mp,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0}]}, expect: {value: 0}}

- examples_of: rows_show_steps
  codes: [BS8110:1997]
  examples:
    - {name: Two rows within 5 mm,
       member: {<<: *simple, envelope: [{at: 0}, {at: 5000}, {at: 5004.9}]}, expect: {value: true}}
    - {name: Two just further apart,
       member: {<<: *simple, envelope: [{at: 0}, {at: 5000}, {at: 5005.1}]}, expect: {value: false}}

- examples_of: envelope_outgrows_loads
  codes: [BS8110:1997]
  examples:
    - {name: A factored moment over 1.08 × 375,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 406}, {at: 10000, Mu: 0}]},
         expect: {value: true}}
    - {name: One under it,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 404}, {at: 10000, Mu: 0}]},
         expect: {value: false}}
    - {name: "In service, (265 − 250) × 1.4 × 1.08 is over 0.08 × 265",
       member: {<<: *simple, envelope: [{at: 0, Ms: 0}, {at: 5000, Ms: 265}, {at: 10000, Ms: 0}]},
         expect: {value: true}}
    - {name: (263 − 250) × 1.4 × 1.08 is under 0.08 × 263,
       member: {<<: *simple, envelope: [{at: 0, Ms: 0}, {at: 5000, Ms: 263}, {at: 10000, Ms: 0}]},
         expect: {value: false}}
    - {name: A shear over 1.08 × 150,
       member: {<<: *simple, envelope: [{at: 0, Vu: 163}, {at: 10000, Vu: 163}]}, expect: {value: true}}
    - {name: A dead moment over 1.08 × 125,
       member: {<<: *simple, envelope: [{at: 0, Md: 0}, {at: 5000, Md: 136}, {at: 10000, Md: 0}]},
         expect: {value: true}}

- examples_of: shear_difference
  examples:
    - {name: Rows that show steps are read straight across; 119.88 + 30.12 × 3996 / 8996 − 0.15,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         envelope: [{at: 0, Vu: 150}, {at: 1000, Vu: 120}, {at: 1004, Vu: 119.88}, {at: 10000, Vu: 150}]},
         expect: {value: 133.11}}
