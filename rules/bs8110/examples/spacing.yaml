- examples_of: spacing.bars
  examples:
    - {name: "On the limit, 20 + 5 against (260 − 2 × 30 − 5 × 20) / 4",
       member: &beam {section: {shape: rectangle, width: 260, depth: 500}, concrete: {aggregate: 20}, cover: 30,
         tendons: [{count: 6, area: 100, depth: 350}], reinforcement: [{count: 5, diameter: 20, depth: 450}]},
       expect: {status: pass, demand: 25, capacity: 25}}
    - {name: "Two in each web of a double tee, 150 − 2 × 30 − 2 × 20",
       member: {<<: *beam, reinforcement: [{count: 4, diameter: 20, depth: 450}],
         section: {shape: double-tee, width: 2400, depth: 500, web_width: 150, flange_thickness: 60}},
       expect: {status: pass, demand: 25, capacity: 50}}
    - {name: "Large bars, 32 against (260 − 2 × 30 − 4 × 32) / 3",
       member: {<<: *beam, reinforcement: [{count: 4, diameter: 32, depth: 450}]},
       expect: {status: fail, demand: 32, capacity: 24}}
    - {name: Twelve bars of 25 mm leave no gap in 300 mm,
       member: {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2, aggregate: 20}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 500, closed: true}, cover: 30,
         reinforcement: [{count: 12, diameter: 25, depth: 550, fy: 500}]}, expect: {status: fail, capacity: 0}}
