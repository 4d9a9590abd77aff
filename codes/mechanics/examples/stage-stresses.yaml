- examples_of: fibre_depth
  examples:
    - {name: It is the top face unless a call gives another,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: 0}}

- examples_of: prestress_so_far
  examples:
    - {name: "At the top, three stages after their losses; 3 × 250e3 × (1 / 180000 − 150 / 18e6)",
       member: &four_stages {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{count: 1, area: 250, depth: 450, stage: 1}, {count: 1, area: 250,
         depth: 450, stage: 2}, {count: 1, area: 250, depth: 450, stage: 3}, {count: 1, area: 250, depth: 450,
         stage: 4}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10,
         category: B}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40}, {age: 35, fci: 40}, {age: 42, fci: 40}]},
         expect: {part: stage 3, value: -2.0833}}
    - {name: The last has lost nothing yet; (750e3 + 300e3) × (1 / 180000 − 150 / 18e6),
       member: *four_stages, expect: {part: stage 4, value: -2.9167}}

- examples_of: later_stage_camber
  examples:
    - {name: Three later stages each lift it by 300e3 × 150 × 10000² / (8 × 1.62e14) = 3.472,
       member: *four_stages, expect: {part: x = 5 m, value: 10.417}}
    - {name: "The greatest is after the third, if the fourth presses it down",
       member: {<<: *four_stages, tendons: [{count: 1, area: 250, depth: 450, stage: 1}, {count: 1, area: 250,
         depth: 450, stage: 2}, {count: 1, area: 250, depth: 450, stage: 3}, {count: 1, area: 250, depth: 150,
         stage: 4}]}, expect: {part: x = 5 m, value: 6.9444}}
    - {name: "Or after the second, if the last two do",
       member: {<<: *four_stages, tendons: [{count: 1, area: 250, depth: 450, stage: 1}, {count: 1, area: 250,
         depth: 450, stage: 2}, {count: 1, area: 250, depth: 150, stage: 3}, {count: 1, area: 250, depth: 150,
         stage: 4}]}, expect: {part: x = 5 m, value: 3.4722}}
    - {name: A second stage that presses it down adds none,
       member: &staged {<<: *four_stages, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450,
         stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 150, stage: 2}], stressing: [{age: 7,
         fci: 30}, {age: 28, fci: 40}]}, expect: {part: x = 5 m, value: 0}}
    - {name: The wet topping is taken off; 600e3 × 200 × 10000² / (8 × 30000 × 8.575e9) − 0.75 × 0.8038,
       member: &on_topping {<<: *four_stages, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450,
         stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}], stressing: [{age: 7,
         fci: 30}, {age: 28, fci: 40, topping: true}], topping: {width: 300, depth: 100, fck: 40, propped: false}},
         expect: {part: x = 5 m, value: 5.2281}}
    - {name: It is nil at a support, member: *staged, expect: {part: x = 0 m, value: 0}}

- examples_of: stage_greatest_bottom
  examples:
    - {name: The props may still be in; 8.333 + 2.857 + 600e3 × 200 × 350 / 8.575e9 − 12.5,
       member: {<<: *on_topping, span: 20000, topping: {width: 300, depth: 100, fck: 40, propped: true}},
         expect: {part: stage 2, value: 3.5884}}

- examples_of: stage_tension
  examples:
    - {name: Central cables leave both faces in compression,
       member: &central {<<: *four_stages, span: 6000, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100,
         depth: 300, stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 300, stage: 2}],
         stressing: [{age: 7, fci: 30}, {age: 28, fci: 40}]}, expect: {value: 0}}
    - {name: "So do cables near the centroid of a wide tee, whether its whole flange acts or not",
       member: {<<: *staged, span: 5000, section: {shape: tee, width: 3000, depth: 600, web_width: 300,
         flange_thickness: 100}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 200, stage: 1},
         {type: strand, count: 5, diameter: 12.5, area: 100, depth: 200, stage: 2}]}, expect: {value: 0}}

- examples_of: wet_stage_tension
  examples:
    - {name: A central cable leaves both faces in compression; 2.78 ± 1.31,
       member: {<<: *on_topping, span: 6000, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 300,
         stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}]}, expect: {value: 0}}

- examples_of: stage_lifted_tension
  examples:
    - {name: Central cables leave both faces in compression,
       member: {<<: *central, handling: {lift_at: 0, impact: 1, fck: 30}}, expect: {value: 0}}

- examples_of: topping_end_force
  examples:
    - {name: At the topping's middle; (600e3 × 200 × 300 / 8.575e9 − 2.857) × 30000,
       member: *on_topping, expect: {value: 40.233}}

- examples_of: taken_stage_strength
  examples:
    - {name: It is the first stage's unless a call gives another,
       member: {<<: *staged, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1},
         {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}]}, expect: {value: 30}}

- examples_of: first_topping_curvature
  examples:
    - {name: The first stage comes before the topping, member: *on_topping, expect: {part: x = 5 m, value: 0}}
