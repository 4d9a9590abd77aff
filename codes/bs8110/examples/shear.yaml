- examples_of: concrete_shear_stress
  examples:
    - {name: 1 % of steel,
       member: &web {bond: bonded, section: {shape: rectangle, width: 100, depth: 500}, concrete: {fck: 40},
         tendons: [{count: 4, area: 100, depth: 400}]}, expect: {value: 0.7392}}
    - {name: Steel beyond 3 % is not counted,
       member: {<<: *web, tendons: [{count: 16, area: 100, depth: 400}]}, expect: {value: 1.0661}}
    - {name: Bars at mid-depth count,
       member: {<<: *web, reinforcement: [{type: deformed, count: 2, diameter: 12, depth: 250, fy: 460}]},
       expect: {value: 0.8583}}
    - {name: Bars above it do not,
       member: {<<: *web, reinforcement: [{type: deformed, count: 2, diameter: 12, depth: 245, fy: 460}]},
       expect: {value: 0.7392}}

- examples_of: duct_deduction
  examples:
    - {name: No duct, member: *web, expect: {value: 0}}

- examples_of: centroid_prestress
  codes: [BS8110:1997]
  examples:
    - {name: "At the support, taken 200 + 300 mm into a spread of 600, 600 / 180 × 5 / 6 × (2 − 5 / 6)",
       member: &strand {system: pre-tensioned, span: 7200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 400}],
         prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}},
       expect: {part: x = 0 m, value: 3.2407}}
    - {name: "From the bearing's edge, 600 / 180 × 550 / 600 × (2 − 550 / 600)",
       member: {<<: *strand, bearing: {length: 100}}, expect: {part: x = 0 m, value: 3.3102}}
    - {name: "In a short span, no further than its middle, 600 / 180 × 400 / 600 × (2 − 400 / 600)",
       member: {<<: *strand, span: 400}, expect: {part: x = 0 m, value: 2.963}}
    - {name: "A long bearing under a deep beam, 600 / 600 × 0.7 × (2 − 0.7)",
       member: {<<: *strand, section: {shape: rectangle, width: 300, depth: 2000}, bearing: {length: 400}},
       expect: {part: x = 0 m, value: 0.91}}

- examples_of: critical_end_distance
  codes: [BS8110:1997]
  examples:
    - {name: "Further in, the section itself, 20 + 350",
       member: {<<: *strand, span: 700, support: {type: simple, overhang: 20}}, expect: {value: 370}}

- examples_of: dispersed_share
  codes: [BS8110:1997]
  examples:
    - {name: At most one, member: *strand, expect: {value: 1}}
    - {name: None where it is debonded,
       member: {<<: *strand, span: 1800, support: {type: cantilever, fixity_length: 600},
         tendons: [{type: strand, diameter: 12.5, debonded: 1000}]}, expect: {value: 0}}

- examples_of: shear_depth_factor
  codes: [BS8110:1997]
  examples:
    - {name: "With links, at least one",
       member: {<<: &cable {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, shear_links: {legs: 2}}, expect: {part: x = 3.6 m, value: 1}}
    - {name: "With none, 400 / 500", member: {<<: *cable, shear_links: none}, expect: {part: x = 3.6 m, value: 0.8}}

- examples_of: duct_deduction
  codes: [BS8110:1997]
  examples:
    - {name: "With no duct, the bond is of no account",
       member: {section: {shape: rectangle, width: 300, depth: 600}, tendons: [{depth: 500}]}, expect: {value: 0}}

- examples_of: shear_link_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Just above grade 460; 0.87 × 470",
       member: {shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 470}},
       expect: {value: 408.9}}

- examples_of: concrete_shear_stress
  examples:
    - {name: "1 % of steel at a depth of 200; 0.79 × (400 / 200)^¼ × (40 / 25)^⅓ / 1.25",
       member: {bond: bonded, section: {shape: rectangle, width: 100, depth: 250}, concrete: {fck: 40},
         tendons: [{count: 2, area: 100, depth: 200}], shear_links: {diameter: 6, legs: 2, spacing: 150, fy: 250}},
       expect: {value: 0.8791}}

- examples_of: station_cracking_moment
  examples:
    - {name: A cable near the top leaves the soffit no compression to lose,
       member: &beam {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 5 m, value: 0}}
    - {name: An open duct of 75 mm is taken off at mid-span; 0.8 × 1000 × (97.9 + 193.6) mm,
       member: {<<: *beam, bond: unbonded, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         duct_diameter: 75, profile: "0, 100; 4000, 500; 10000, 100"}]}, expect: {part: x = 5 m, value: 233.21}}

- examples_of: cracked_shear
  examples:
    - {name: A wire that lifts adds nothing to the least value; 0.1 × 60 × (72 − 17 / 9) × √40,
       member: {<<: *beam, span: 2000, section: {shape: rectangle, width: 60, depth: 100}, tendons: [{type: plain-wire,
         count: 1, diameter: 4, area: 12.5, profile: "0, 55; 1500, 72; 2000, 55"}], loads: {dead: 1, live: 0,
         category: B}, shear_links: none}, expect: {part: x = 1 m, value: 2.6605}}

- examples_of: station_needs_links
  examples:
    - {name: "Zones of links start at the support, though 150 kN there is under half of 363",
       member: {<<: *beam, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 500, closed: true}, cover: 30,
         shear_zones: [{length: 2000, diameter: 10, legs: 2, spacing: 100}]}, expect: {part: x = 0 m, value: true}}
