- examples_of: twisted
  codes: [BS8110:1997]
  examples:
    - {name: No torsion, member: {actions: {Tu: 0}}, expect: {value: false}}

- examples_of: outer_leg_area
  codes: [BS8110:1997]
  examples:
    - {name: "Two of four legs, 2 × π × 5² / 100",
       member: {<<: &cable {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, shear_links: {diameter: 10, legs: 4, spacing: 100, fy: 460, closed: true}},
       expect: {value: 1.5708}}
    - {name: One leg closes nothing,
       member: {<<: *cable, shear_links: {diameter: 10, legs: 1, spacing: 100, fy: 460, closed: true}},
       expect: {value: 0}}

- examples_of: top_bar_area
  codes: [BS8110:1997]
  examples:
    - {name: "Bars just above mid-depth, and not those at it, 2 × π × 8²",
       member: {section: {shape: rectangle, width: 300, depth: 600},
         reinforcement: [{count: 2, diameter: 16, depth: 295}, {count: 2, diameter: 20, depth: 300}]},
       expect: {value: 402.12}}

- examples_of: outer_leg_area
  examples:
    - {name: Links that the hung load uses up leave none,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: inverted-tee, width: 300, depth: 600, bottom_width: 600, bottom_thickness: 200},
         concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10,
         diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 300, category: B, on_ledge: true}, shear_links: {diameter: 10, legs: 2, spacing: 150,
         fy: 500, closed: true}, cover: 30}, expect: {part: x = 5 m, value: 0}}
