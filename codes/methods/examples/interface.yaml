- examples_of: interface_link_area
  codes: [BS8110:1997]
  examples:
    - {name: "A zone is the lightest, 2 × π × 4² / 0.4",
       member: {<<: &zoned {system: post-tensioned, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600},
         shear_links: {diameter: 8, legs: 2, spacing: 300, fy: 460},
         shear_zones: [{length: 1000, diameter: 10, legs: 2, spacing: 100},
         {length: 1000, diameter: 10, legs: 2, spacing: 200, fy: 250}]},
         shear_zones: [{length: 1000, diameter: 8, legs: 2, spacing: 400}]}, expect: {value: 251.33}}
    - {name: "With no zones, no span is needed, 2 × π × 4² / 0.3",
       member: {shear_links: {diameter: 8, legs: 2, spacing: 300}}, expect: {value: 335.1}}

- examples_of: interface_link_strength
  codes: [BS8110:1997]
  examples:
    - {name: "A zone is the lightest, 2 × π × 4² / 400 × 0.95 × 460",
       member: {<<: *zoned, shear_zones: [{length: 1000, diameter: 8, legs: 2, spacing: 400}]}, expect: {value: 109.83}}
    - {name: "With no zones, no span is needed, 2 × π × 4² / 300 × 0.95 × 460",
       member: {shear_links: {diameter: 8, legs: 2, spacing: 300, fy: 460}}, expect: {value: 146.44}}

- examples_of: interface_link_spacing
  codes: [BS8110:1997]
  examples:
    - {name: A zone is the widest,
       member: {<<: *zoned, shear_zones: [{length: 1000, diameter: 8, legs: 2, spacing: 400}]}, expect: {value: 400}}
    - {name: "With no zones, no span is needed", member: {shear_links: {spacing: 300}}, expect: {value: 300}}

- examples_of: interface_counts_links
  examples:
    - {name: Links in zones alone count; 1571 mm²/m is over 0.15 % of 300 mm,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300,
         depth: 100, fck: 40, propped: false, links: true}, shear_links: {legs: 0, fy: 500},
         shear_zones: [{length: 2000, diameter: 10, legs: 2, spacing: 100}]}, expect: {value: true}}

- examples_of: span_cable_depth
  examples:
    - {name: A parabola is deepest at its middle,
       member: &beam {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 500, end_depth: 100}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 0 m, value: 500}}
    - {name: A low point at 2 m is nearest to 0.4 of the span; 500 − 400 × (2 / 8)²,
       member: {<<: *beam, tendons: [{count: 10, area: 100, profile: "0, 300; 2000, 500; 10000, 100"}]},
         expect: {part: x = 0 m, value: 475}}
    - {name: One at 8 m is nearest to 0.6,
       member: {<<: *beam, tendons: [{count: 10, area: 100, profile: "0, 100; 8000, 500; 10000, 300"}]},
         expect: {part: x = 0 m, value: 475}}

- examples_of: span_lever_share
  examples:
    - {name: A span whose cable reaches 0.94 of the deepest has its own lever; (470 + 50) / (500 + 50),
       member: &shallower {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 10, area: 100,
         profile: "0, 300; 5000, 500; 10000, 100, 1000; 15000, 470; 20000, 300"}], prestress: {fpk: 1860, fp01k: 1600,
         fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000], topping: {width: 300,
         depth: 100, fck: 40, propped: false}}, expect: {part: x = 20 m, value: 0.94545}}
    - {name: One that reaches 0.96 shares the deepest,
       member: {<<: *shallower, tendons: [{count: 10, area: 100,
         profile: "0, 300; 5000, 500; 10000, 100, 1000; 15000, 480; 20000, 300"}]}, expect: {part: x = 20 m, value: 1}}
