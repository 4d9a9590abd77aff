- examples_of: jacked_length
  examples:
    - {name: Each of two jacks pulls half,
       member: &jacked {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpj: 1300}, loads: {dead: 5.5, live: 10, category: B}, losses: {age: 28, relaxation: 2.5,
         humidity: 50, friction: 0, wobble: 0, slip: 0, stressed_from: both, stages: 1}}, expect: {value: 5000}}

- examples_of: friction_slope
  examples:
    - {name: "1300 × (1 − exp(−0.002 × 5)) / 5",
       member: {<<: *jacked, losses: {age: 28, relaxation: 2.5, humidity: 50, friction: 0, wobble: 0.002, slip: 0,
         stressed_from: both, stages: 1}}, expect: {value: 2.587}}
