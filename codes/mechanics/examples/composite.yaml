- examples_of: topping_stress_bottom
  examples:
    - {name: A late cable just inside the kern; 500e3 × (1 / 210000 − 163 × 250 / 8.575e9),
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 400, stage: 1}, {type: strand,
         count: 5, diameter: 12.5, area: 100, depth: 413, stage: 2}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200,
         fpe: 1000}, loads: {dead: 0, live: 0}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40, topping: true}],
         topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 0.0048591}}
