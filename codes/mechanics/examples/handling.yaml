- examples_of: lifted_moment
  codes: [BS8110:1997]
  examples:
    - {name: At the end face,
       member: {<<: &cable {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, tendons: [{count: 6, area: 100, depth: 300}],
         handling: {lift_at: 1600, impact: 1.5}}, expect: {part: x = 0 m, value: 0}}
    - {name: "At mid-length, 4.5 × (3.6 × 2 − 3.6² / 2)",
       member: {<<: *cable, tendons: [{count: 6, area: 100, depth: 300}], handling: {lift_at: 1600, impact: 1.5}},
       expect: {part: x = 3.6 m, value: 3.24}}

- examples_of: lifted_tension
  codes: [BS8110:1997]
  examples:
    - {name: None under a central force,
       member: {<<: *cable, tendons: [{count: 6, area: 100, depth: 300}], handling: {lift_at: 1600, impact: 1.5}},
       expect: {part: x = 0 m, value: 0}}

- examples_of: greatest_lifted_moment
  codes: [BS8110:1997]
  examples:
    - {name: "A short cantilever with a long tail, 1.5 × 4.5 × (3.6 × 3.2 − 3.6² / 2)",
       member: &tailed {<<: *cable, span: 1200, support: {type: cantilever, fixity_length: 6000},
         handling: {lift_at: 400, impact: 1.5}}, expect: {part: x = 0 m, value: 34.02}}

- examples_of: least_lifted_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Its lifting points are both on the tail, 1.5 × 4.5 × 2² / 2",
       member: {<<: *tailed, handling: {lift_at: 2000, impact: 1.5}}, expect: {part: x = 0 m, value: -13.5}}

- examples_of: greatest_lifted_moment
  examples:
    - {name: "Where the middle of a long tail hogs, impact does not ease it; 4.5 × (2² / 8 − 1.5² / 2)",
       member: {code: IS1343:2012, system: post-tensioned, span: 2000, support: {type: cantilever, fixity_length: 3000},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         handling: {lift_at: 1500, impact: 1.5}}, expect: {part: x = 0 m, value: -2.8125}}
