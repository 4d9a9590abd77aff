- examples_of: stage.fci
  codes: [BS8110:1997]
  examples:
    - {name: Stage 1 has that of the concrete,
       member: &twice {system: post-tensioned, span: 16000, support: {type: simple}, concrete: {fci: 25},
         stressing: [{age: 7}, {age: 28, fci: 40}], tendons: [{depth: 200, stage: 2}, {depth: 500, stage: 1}]},
         expect: {value: 25}}

- examples_of: cable_ends_on_plate
  codes: [BS8110:1997]
  examples:
    - {name: Within 200 / 2 of its centre,
       member: {tendons: [{depth: 399}], anchorages: [{y: 300, depth: 200}]}, expect: {value: true}}
    - {name: Just beyond that,
       member: {tendons: [{depth: 401}], anchorages: [{y: 300, depth: 200}]}, expect: {value: false}}

- examples_of: anchorage_strength
  codes: [BS8110:1997]
  examples:
    - {name: The plate takes the stage of the cable that ends on it,
       member: {<<: *twice, anchorages: [{y: 200, depth: 200}, {y: 500, depth: 200}]}, expect: {value: 40}}
    - {name: One plate for two cables is taken at stage 1,
       member: {<<: *twice, anchorages: [{y: 200, depth: 200}]}, expect: {value: 25}}

- examples_of: staged_lost_curvature
  examples:
    - {name: A simple span has no secondary moment; 25 × 200 × 20 / (30000 × 5e6),
       member: &short_staged {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000,
         support: {type: simple}, section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70,
         stage: 1}, {type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70, stage: 2}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1, live: 0, category: B}, stressing: [{age: 7, fci: 30},
         {age: 28, fci: 40}]}, expect: {part: x = 1 m, value: 6.6667e-07}}

- examples_of: group_transferred_force
  examples:
    - {name: A stage of one cable loses nothing to itself; 500 × 1300,
       member: {<<: *short_staged, span: 10000, section: {shape: rectangle, width: 300, depth: 600},
         tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1}, {type: strand, count: 5,
         diameter: 12.5, area: 100, depth: 450, stage: 2}], prestress: {fpk: 1860, fp01k: 1600, fpj: 1300},
         loads: {dead: 5.5, live: 10, category: B}, losses: {age: 7, relaxation: 2.5, humidity: 50, friction: 0,
         wobble: 0, slip: 0, stressed_from: both, stages: 2}}, expect: {value: 650}}

- examples_of: late_secondary_shear
  examples:
    - {name: A simple span has none,
       member: {<<: *short_staged, span: 10000, section: {shape: rectangle, width: 300, depth: 600},
         tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1}, {type: strand, count: 5,
         diameter: 12.5, area: 100, depth: 450, stage: 2}], loads: {dead: 5.5, live: 10, category: B},
         stressing: [{age: 7, fci: 30}, {age: 28, fci: 40, topping: true}], topping: {width: 300, depth: 100, fck: 40,
         propped: false}}, expect: {value: 0}}

- examples_of: late_secondary_top
  examples:
    - {name: "0.75 × 500 × 0.2 = 75 kNm moves to the whole section; 75e6 × (250 / 8.575e9 − 1 / 18e6)",
       member: &two_topped {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1}, {type: strand,
         count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200,
         fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40,
         topping: true}], topping: {width: 300, depth: 100, fck: 40, propped: false}, spans: [10000, 10000]},
         expect: {value: -1.9801}}

- examples_of: late_secondary_bottom
  examples:
    - {name: "75e6 × (1 / 18e6 − 350 / 8.575e9)", member: *two_topped, expect: {value: 1.1054}}

- examples_of: late_lost_moment
  examples:
    - {name: With no topping no stage is late,
       member: {<<: *short_staged, span: 10000, section: {shape: rectangle, width: 300, depth: 600},
         tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1}, {type: strand, count: 5,
         diameter: 12.5, area: 100, depth: 450, stage: 2}], loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 5 m, value: 0}}
