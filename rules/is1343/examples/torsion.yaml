- examples_of: torsion.strength
  examples:
    - {name: "Corner bars 200 × 500 apart, 30e6 × √5 / (1.5 × 200 × 500 × 415) against 2 × π × 5² / 100",
       member: &twisted {system: post-tensioned, bond: bonded, span: 6000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40}, cover: 30,
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpe: 1050},
         reinforcement: [{count: 2, diameter: 20, depth: 50, fy: 460}, {count: 2, diameter: 20, depth: 550, fy: 460}],
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 460, closed: true}, loads: {dead: 2, live: 2},
         actions: {Tu: 30}}, expect: {status: pass, demand: 1.0776, capacity: 1.5708}}
    - {name: Open links do not count,
       member: {<<: *twisted, shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 460, closed: false}},
       expect: {status: fail, demand: 1.0776, capacity: 0}}
    - {name: On the limit,
       member: {<<: *twisted, actions: {Tu: 43.729}}, expect: {status: pass, demand: 1.5708, capacity: 1.5708}}

- examples_of: torsion.bending
  examples:
    - {name: "At mid-span, 12.75 × 6² / 8 + 30 × √5 against 396.54",
       member: *twisted, expect: {status: pass, demand: 124.46, capacity: 396.54}}
    - {name: "Far more torsion, 57.375 + 200 × √5 against 396.54",
       member: {<<: *twisted, actions: {Tu: 200}}, expect: {status: fail, demand: 504.59, capacity: 396.54}}
    - {name: On the limit, member: {<<: *twisted, actions: {Tu: 151.6}}, expect: {status: pass, utilisation: 1}}
    - {name: A tenth of the end torque is kept at mid-span; 375 + 0.4 × 116.25 / 10 × √5,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B, eccentricity: 400},
         shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 500, closed: true}, cover: 30}, expect: {demand: 385.4}}

- examples_of: torsion.reversed-bending
  examples:
    - {name: "At the support, 30 × √5 against 222.16",
       member: *twisted, expect: {status: pass, demand: 67.082, capacity: 222.16}}
    - {name: Far more torsion,
       member: {<<: *twisted, actions: {Tu: 200}}, expect: {status: fail, demand: 447.21, capacity: 222.16}}
    - {name: On the limit, member: {<<: *twisted, actions: {Tu: 99.353}}, expect: {status: pass, utilisation: 1}}

- examples_of: torsion.sideways-bending
  examples:
    - {name: "At the support, 67.082 × (1 + 0.23 × 38.25 / (2 × 30))² × 2 / 5 against 121.39",
       member: *twisted, expect: {status: pass, demand: 35.278, capacity: 121.39}}
    - {name: Far more torsion,
       member: {<<: *twisted, actions: {Tu: 200}}, expect: {status: fail, demand: 186.84, capacity: 121.39}}
    - {name: On the limit, member: {<<: *twisted, actions: {Tu: 126.77}}, expect: {status: pass, utilisation: 1}}

- examples_of: torsion.bars
  examples:
    - {name: Three bars above and three below,
       member: {<<: *twisted,
         reinforcement: [{count: 3, diameter: 20, depth: 50, fy: 460}, {count: 3, diameter: 20, depth: 550, fy: 460}]},
       expect: {status: pass, demand: 2, capacity: 3}}
    - {name: "The upper bars are at the sides, not in the corners",
       member: {<<: *twisted, reinforcement: [{count: 2, diameter: 20, depth: 205, fy: 460},
         {count: 2, diameter: 20, depth: 550, fy: 460}]}, expect: {status: fail, demand: 2, capacity: 0}}
    - {name: The top bars are too thin,
       member: {<<: *twisted, reinforcement: [{count: 2, diameter: 11.5, depth: 50, fy: 460},
         {count: 2, diameter: 20, depth: 550, fy: 460}]}, expect: {status: fail, demand: 2, capacity: 0}}
    - {name: On the limit,
       member: {<<: *twisted,
         reinforcement: [{count: 2, diameter: 12, depth: 50, fy: 460}, {count: 2, diameter: 20, depth: 550, fy: 460}]},
       expect: {status: pass, demand: 2, capacity: 2}}

- examples_of: torsion.spacing
  examples:
    - {name: "A quarter of x1 + y1, 100 against (230 + 530) / 4",
       member: *twisted, expect: {status: pass, demand: 100, capacity: 190}}
    - {name: Too far apart,
       member: {<<: *twisted, shear_links: {diameter: 10, legs: 2, spacing: 200, fy: 460, closed: true}},
       expect: {status: fail, demand: 200, capacity: 190}}
    - {name: On the limit,
       member: {<<: *twisted, shear_links: {diameter: 10, legs: 2, spacing: 190, fy: 460, closed: true}},
       expect: {status: pass, demand: 190, capacity: 190}}

- examples_of: torsion.spacing
  codes: [IS1343:2012]
  examples:
    - {name: At most 200 mm,
       member: {<<: &twist {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25}, cover: 30,
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 460, closed: true}, loads: {dead: 5.5, live: 10},
         actions: {Tu: 30}}, section: {shape: rectangle, width: 300, depth: 800}},
       expect: {status: pass, capacity: 200}}

- examples_of: torsion.bending
  codes: [IS1343:2012]
  examples:
    - {name: "At mid-span, with overhangs, 30 × 7.2² / 8 − 9 × 1.44² / 2 + 30 × √5",
       member: {<<: *twist, support: {type: simple, overhang: 1440}}, expect: {status: pass, demand: 252.15}}
