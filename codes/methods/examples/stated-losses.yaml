- examples_of: declared_concrete_stress
  codes: [BS8110:1997]
  examples:
    - {name: None where self-weight outweighs the prestress,
       member: {<<:
         &bed {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25,
         Ec: 40000, creep: 2}, tendons: [{count: 9, area: 100, depth: 300}], prestress: {fpj: 1400, fpi: 1300,
         Ep: 200000}}, span: 40 m, support: {type: simple}, tendons: [{count: 2, area: 100, depth: 500}]},
       expect: {value: 0}}

- examples_of: least_elastic_loss
  codes: [BS8110:1997]
  examples:
    - {name: "Pre-tensioned, 5 × 0.005 × 1300", member: *bed, expect: {value: 32.5}}
    - {name: Cables may lose none, member: {<<: *bed, system: post-tensioned}, expect: {value: 0}}

- examples_of: loss_tolerance
  codes: [BS8110:1997]
  examples:
    - {name: 85 %, member: *bed, expect: {value: 0.85}}

- examples_of: greatest_transfer_loss
  codes: [BS8110:1997]
  examples:
    - {name: "Pre-tensioned, 1.5 × 5 × 0.005 × 1400 + 1400 / 8", member: *bed, expect: {value: 227.5}}
    - {name: "A cable, 5 × 0.005 × 1400 / 2 + 0.3 × 1400 + 12 × 200000 / 10000",
       member: {<<: *bed, system: post-tensioned, span: 10 m}, expect: {value: 677.5}}

- examples_of: least_friction_loss
  codes: [BS8110:1997]
  examples:
    - {name: "Bonded, turning 8 × 0.2 / 20² in each metre; 1400 × (0.1 × 0.004 + 0.0003) × 10",
       member: &draped {system: post-tensioned, bond: bonded, span: 20 m, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40}, tendons: [{count: 10, area: 100,
         depth: 500, end_depth: 300}], prestress: {fpj: 1400}}, expect: {value: 9.8}}
    - {name: "Unbonded, 1400 × 0.04 × 0.004 × 10", member: {<<: *draped, bond: unbonded}, expect: {value: 2.24}}
    - {name: None is counted in a cantilever, member: {<<: *draped, support: {type: cantilever}}, expect: {value: 0}}

- examples_of: least_draw_in_loss
  codes: [BS8110:1997]
  examples:
    - {name: Wires may be anchored without wedges,
       member: {<<: *draped, tendons: [{type: plain-wire, count: 10, diameter: 7, depth: 500}]}, expect: {value: 0}}

- examples_of: losses_in_doubt
  codes: [BS8110:1997]
  examples:
    - {name: "Just over 0.85 × 1400 − 2 × 200000 / 20000 = 1170",
       member: {<<: *draped, prestress: {fpj: 1400, fpi: 1300, fpe: 1170.5}}, expect: {value: true}}
    - {name: Just under it,
       member: {<<: *draped, prestress: {fpj: 1400, fpi: 1300, fpe: 1169.5}}, expect: {value: false}}

- examples_of: losses_understated
  examples:
    - {name: "1100.5 is just over 1200 − 80e-6 × 195000 − 1.1 × 6.5 × 10.104 − 12 = 1100.2",
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1100.5, fpj: 1250}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {value: true}}
