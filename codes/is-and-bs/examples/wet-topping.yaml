- examples_of: casting_stress_top
  examples:
    - {name: With no construction load; 5.556 − 8.333 + (4.5 + 0.75) × 12.5 / 18,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300,
         depth: 100, fck: 40, propped: false}}, expect: {value: 0.86806}}
