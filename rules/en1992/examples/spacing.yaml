- examples_of: spacing.across
  examples:
    - {name: Two diameters,
       member: {<<: &covered {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {fck: 30}, cover: 35,
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540, spacing: 60}],
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}}, concrete: {aggregate: 16},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540, spacing: 50}]},
       expect: {status: pass, demand: 25, capacity: 37.5}}
    - {name: Strands at 35 mm are too close; 2 × 12.5 against 35 − 12.5,
       member: {<<: *covered, concrete: {aggregate: 16},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540, spacing: 35}]},
       expect: {status: fail, demand: 25, capacity: 22.5}}
    - {name: On the limit,
       member: {<<: *covered, concrete: {aggregate: 16},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540, spacing: 37.5}]},
       expect: {status: pass, demand: 25, capacity: 25}}

- examples_of: spacing.rows
  examples:
    - {name: Rows 50 mm apart leave two diameters; 2 × 12.5 against 50 − 12.5,
       member: {<<: *covered, concrete: {aggregate: 16},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540},
         {type: strand, count: 4, diameter: 12.5, area: 93, depth: 490}]},
       expect: {status: pass, demand: 25, capacity: 37.5}}
    - {name: Rows 30 mm apart do not; 2 × 12.5 against 30 − 12.5,
       member: {<<: *covered, concrete: {aggregate: 16},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540},
         {type: strand, count: 4, diameter: 12.5, area: 93, depth: 510}]},
       expect: {status: fail, demand: 25, capacity: 17.5}}
    - {name: On the limit,
       member: {<<: *covered, concrete: {aggregate: 16},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540},
         {type: strand, count: 4, diameter: 12.5, area: 93, depth: 502.5}]},
       expect: {status: pass, demand: 25, capacity: 25}}

- examples_of: spacing.bars
  examples:
    - {name: Four 25 mm bars; (300 − 2 × 38 − 100) / 3,
       member: &row {section: {shape: rectangle, width: 300, depth: 600}, cover: 30, shear_links: {diameter: 8},
         reinforcement: [{count: 4, diameter: 25, depth: 545}]}, expect: {status: pass, demand: 25, capacity: 41.333}}
    - {name: Five are too many; (300 − 2 × 38 − 125) / 4,
       member: &crowded {<<: *row, reinforcement: [{count: 5, diameter: 25, depth: 545}]},
       expect: {status: fail, demand: 25, capacity: 24.75}}
    - {name: On the limit, member: {<<: *crowded, section: {shape: rectangle, width: 301, depth: 600}},
       expect: {status: pass, demand: 25, capacity: 25}}
    - {name: Large aggregate needs more room; 40 + 5,
       member: {<<: *row, concrete: {aggregate: 40}}, expect: {status: fail, demand: 45, capacity: 41.333}}
    - {name: Two webs share the bars; 150 − 2 × 38 − 2 × 16 against 20,
       member: {<<: *row, section: {shape: double-tee, width: 2400, depth: 600, web_width: 150, flange_thickness: 60},
         reinforcement: [{count: 4, diameter: 16, depth: 545}]}, expect: {status: pass, demand: 20, capacity: 42}}
    - {name: A group at mid-depth may be spread down the faces,
       member: {<<: *row, reinforcement: [{count: 6, diameter: 25, depth: 300}]}, expect: {status: not-applicable}}
    - {name: "A single bar has no gap",
       member: {section: {shape: rectangle, width: 300, depth: 600}, cover: 30, reinforcement: [{count: 1,
         diameter: 20, depth: 550, fy: 500}]}, expect: {status: not-applicable}}
    - {name: Twelve bars of 25 mm leave no gap in 300 mm,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2, aggregate: 20}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 500, closed: true}, cover: 30,
         reinforcement: [{count: 12, diameter: 25, depth: 550, fy: 500}]}, expect: {status: fail, capacity: 0}}

- examples_of: spacing.slab-bars
  examples:
    - {name: The tendons resist 41 kNm of 62.8; 1000 / 5,
       member: &slab {system: post-tensioned, bond: bonded, element: slab, span: 6000, support: {type: simple},
         section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 160}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100}, shear_links: none,
         loads: {dead: 2, live: 3, category: B}, reinforcement: [{count: 5, diameter: 12, depth: 170, fy: 500}]},
       expect: {status: pass, demand: 200, capacity: 250}}
    - {name: Three bars are too far apart; 1000 / 3,
       member: &sparse {<<: *slab, reinforcement: [{count: 3, diameter: 16, depth: 170, fy: 500}]},
       expect: {status: fail, demand: 333.33, capacity: 250}}
    - {name: On the limit, member: {<<: *slab, reinforcement: [{count: 4, diameter: 12, depth: 170, fy: 500}]},
       expect: {status: pass, demand: 250, capacity: 250}}
    - {name: Bars that the strength does not need may be sparse,
       member: {<<: *sparse, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 160}]},
       expect: {status: not-applicable}}
    - {name: Top bars over an overhang; 1000 / 2,
       member: {<<: *slab, support: {type: simple, overhang: 2000},
         reinforcement: [{count: 5, diameter: 12, depth: 170, fy: 500}, {count: 2, diameter: 20, depth: 35, fy: 500}]},
       expect: {status: fail, demand: 500, capacity: 250}}
