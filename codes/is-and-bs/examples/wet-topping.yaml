- examples_of: casting_stress_top
  examples:
    - {name: With no construction load; 5.556 − 8.333 + (4.5 + 0.75) × 12.5 / 18,
       member: &topped {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300,
         depth: 100, fck: 40, propped: false}}, expect: {value: 0.86806}}
    - {name: The first stage nearly cancels the wet weight; 3.333 − 600e3 × 209 / 18e6 + 5.25 × 12.5 / 18,
       member: {<<: *topped, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 509, stage: 1},
         {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}], stressing: [{age: 7, fci: 30},
         {age: 28, fci: 40, topping: true}]}, expect: {value: 0.0125}}
