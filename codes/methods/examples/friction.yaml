- examples_of: local_concrete_stress
  codes: [BS8110:1997]
  examples:
    - {name: "With no friction, 1400e3 × (1 / 180e3 + 200² / 5.4e9) − 225e6 × 200 / 5.4e9",
       member: &smooth {<<: &cable {system: post-tensioned, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {density: 25, Ec: 40000}, prestress: {fpj: 1400, Ep: 200000}, losses: &losses {friction: 0,
         wobble: 0, slip: 0, stressed_from: left, stages: 1}}, span: 20 m, support: {type: simple},
         tendons: [{count: 10, area: 100, depth: 500, end_depth: 300}]}, expect: {value: 9.815}}

- examples_of: greatest_concrete_stress
  codes: [BS8110:1997]
  examples:
    - {name: "A parabola has it at mid-span, 7.778 + 10.370 − 8.333", member: *smooth, expect: {value: 9.815}}
    - {name: "Over two spans self-weight is not counted, 7.778 + 10.370",
       member: &two_spans {<<: *cable, spans: [10 m, 10 m], tendons: [{count: 10, area: 100,
         profile: "0, 500; 20000, 500"}]}, expect: {value: 18.148}}

- examples_of: group_part
  codes: [BS8110:1997]
  examples:
    - {name: One group has it all, member: *smooth, expect: {value: 1}}
    - {name: "The first of two, 600 / 1000",
       member: {<<: *smooth, tendons: [{count: 6, area: 100, depth: 500}, {count: 4, area: 100, depth: 400}]},
       expect: {value: 0.6}}

- examples_of: losses_vary
  codes: [BS8110:1997]
  examples:
    - {name: The cable is 10.2 mm lower at an end than at mid-span,
       member: {<<: *smooth, tendons: [{count: 10, area: 100, profile: "0, 510.2; 20000, 489.8"}]},
       expect: {value: true}}
    - {name: It is only 9.8 mm lower,
       member: {<<: *smooth, tendons: [{count: 10, area: 100, profile: "0, 509.8; 20000, 490.2"}]},
       expect: {value: false}}

- examples_of: unbonded_effective_stress
  codes: [BS8110:1997]
  examples:
    - {name: "The dead end is 15 m past the middle of the first span, 1000 − 1200 × (1 − exp(−0.002 × 15))",
       member: {<<: *two_spans, prestress: {fpj: 1400, fpi: 1200, fpe: 1000, Ep: 200000}, losses: {<<: *losses,
         wobble: 0.002}}, expect: {value: 964.53}}

- examples_of: greatest_concrete_stress
  examples:
    - {name: A level cable is worst at the jack; 1300 × 1000 × (1 / 180000 + 150² / 5.4e9),
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpj: 1300}, loads: {dead: 5.5, live: 10, category: B}, losses: {age: 28, relaxation: 2.5,
         humidity: 50, friction: 0, wobble: 0.002, slip: 0, stressed_from: left, stages: 1}}, expect: {value: 12.639}}
