# A 300 × 600 rectangle has A = 180000, Z = 18e6, and 9e6 about its vertical axis. So 1000 kN gives 5.556 MPa, and 1 MPa
# more or less at the sides for each 9 mm off the axis. On 6 m, self-weight gives 1.125 MPa, and each kN/m 0.25 MPa.

- examples_of: lasting_corner_compression
  examples:
    - {name: "At the top, under the live load; 1.05 × (5.556 + 1) + 1.125 + 20 / 4",
       member: &beam {system: post-tensioned, bond: unbonded, span: 6000, support: {type: simple, overhang: 0},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50, fci: 30, density: 25},
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1000, fpe: 1000}, tendons: [{count: 10, area: 100, depth: 300,
         across: 159}], loads: {dead: 0, live: 20}}, expect: {value: 13.008}}
    - {name: "At the soffit, without it; 1.05 × (11.111 + 1) − 1.125",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 159}]}, expect: {value: 11.592}}

- examples_of: sideways_tension_at_group
  examples:
    - {name: "12 + 25 mm left of a duct, with the force 72 mm right; 8 × 127 / 150 + 1.125 × 37 / 300 − 5.556",
       member: &lopsided {<<: *beam, code: EN1992-UK, bond: bonded, loads: {dead: 0, live: 0}, tendons: [{count: 1,
         area: 100, depth: 300, across: 60, duct_diameter: 24}, {count: 1, area: 900, depth: 300, across: 240}]},
         expect: {value: 1.3565}}
    - {name: "Its mirror image",
       member: {<<: *lopsided, tendons: [{count: 1, area: 100, depth: 300, across: 240, duct_diameter: 24}, {count: 1,
         area: 900, depth: 300, across: 60}]}, expect: {value: 1.3565}}
    - {name: "An unbonded cable needs none", member: *beam, expect: {value: 0}}
    - {name: "A placed pair is taken at its outer duct; 8 × 127 / 150 + 1.125 × 37 / 300 − 5.556",
       member: {<<: *lopsided, tendons: [{count: 2, area: 50, depth: 300, across: [60, 240], duct_diameter: 24},
         {count: 1, area: 900, depth: 300, across: 230}]}, expect: {value: 1.3565}}
    - {name: A strand that is not bonded here is not checked,
       member: &pretensioned {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple,
         overhang: 100, right_overhang: 3000}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         depth: 450, debonded: 5200}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5,
         live: 10, category: B}}, expect: {value: 0}}

- examples_of: corner_tension
  examples:
    - {name: "At the top, without the live load; 1.05 × (8.333 + 1 − 5.556) − 1.125",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 450, across: 159}]},
         expect: {part: top at mid-span, value: 2.8417}}
    - {name: "At the soffit, under it; 1.125 + 50 / 4 − 0.95 × (11.111 − 1)",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 159}], loads: {dead: 0, live: 50}},
         expect: {part: bottom at mid-span, value: 4.0194}}
    - {name: "None where the whole top is compressed", member: *beam, expect: {part: top at mid-span, value: 0}}

- examples_of: corner_compression
  examples:
    - {name: A top face in tension has none; 5.56 − 13.89 + 3.13,
       member: {<<: *pretensioned, system: post-tensioned, bond: bonded, support: {type: simple},
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 550}], loads: {dead: 0, live: 0}},
         expect: {part: top at mid-span, value: 0}}
