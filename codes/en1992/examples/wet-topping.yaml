- examples_of: casting_plain_resistance
  examples:
    - {name: "Where the strands are not yet anchored it is the cracking moment; 18 × (1.637 + 11.594 × 200 / 893.2)",
       member: &unit {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30}, prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, tendons: [{type: strand, count: 6, diameter: 12.5, area: 93,
         depth: 540}], loads: {dead: 8, live: 6, category: B}, release: gradual, bond_condition: good,
         topping: {width: 900, depth: 80, fck: 30, propped: false}}, expect: {part: x = 0 m, value: 76.205}}
    - {name: "Where they are anchored only the slight moment is left; 0.25 × 18",
       member: *unit, expect: {part: x = 5 m, value: 4.5}}
    - {name: "1260 mm from the end is just short of the anchorage length of 1287; 18 × (1.637 + 11.594)",
       member: {<<: *unit, support: {type: simple, overhang: 560}, span: 1400},
         expect: {part: x = 0.7 m, value: 238.17}}
    - {name: "2 mm into a transmission length of 1472; 18e6 × (1.637 + 13.89 × 2 / 1472)",
       member: {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 0},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, release: sudden,
         bond_condition: poor}, expect: {part: x = 0.002 m, value: 29.814}}
