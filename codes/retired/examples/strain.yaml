- examples_of: root_steel_height
  codes: [BS8110:1997]
  examples:
    - {name: "At the root, not the tip, 600 − 100", member: {<<: {system: post-tensioned, bond: bonded, span: 7200,
       support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36,
       density: 25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800,
       fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, span: 500, support: {type: cantilever}, tendons: [{count:
       6, area: 100, depth: 100, end_depth: 250}]}, expect: {value: 500}}

# The block has 0.45 × 40 = 18 MPa, and a tendon that has yielded 0.95 × 1600 = 1520 MPa.
- examples_of: trial_axis
  codes: [BS8110:1997]
  examples:
    - {name: "Mid-depth, until it is solved for",
       member: &section {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}],
         prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, expect: {value: 300}}

- examples_of: bar_failure_stress
  codes: [BS8110:1997]
  examples:
    - {name: "With the axis at 300 mm, 200000 × 0.0035 × 100 / 300",
       member: {<<: *section, reinforcement: [{count: 2, diameter: 16, depth: 400, fy: 460}]}, expect: {value: 233.33}}

- examples_of: tendon_failure_stress
  codes: [BS8110:1997]
  examples:
    - {name: A tendon takes no compression,
       member: {<<: *section, tendons: [{count: 3, area: 100, depth: 30}],
         prestress: {fpk: 1600, fpe: 400, Ep: 200000}}, expect: {value: 0}}

- examples_of: block_level
  codes: [BS8110:1997]
  examples:
    - {name: A block that lies within the topping, member: {<<: *section, topping: {depth: 300}}, expect: {value: 0}}

- examples_of: deepest_axis
  codes: [BS8110:1997]
  examples:
    - {name: "The block that balances all the steel, and 1 % more, 1.01 × 300 × 1520 / (18 × 300) / 0.9",
       member: *section, expect: {value: 94.765}}
    - {name: "At most three depths, 3 × 600 / 0.9",
       member: {<<: *section, tendons: [{count: 90, area: 100, depth: 500}]}, expect: {value: 2000}}

- examples_of: topping_block_depth
  codes: [BS8110:1997]
  examples:
    - {name: None in hogging or with no topping, member: *section, expect: {value: 0}}

- examples_of: topping_block_force
  codes: [BS8110:1997]
  examples:
    - {name: No topping, member: *section, expect: {value: 0}}

- examples_of: tendon_intercept
  examples:
    - {name: "1294.6 × (1 − 323.6 / (0.005 × 195000 + 323.6))",
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 971.94}}
