- examples_of: crosses_level
  codes: [BS8110:1997]
  examples:
    - {name: It rises to 305 mm, member: {<<: {system: post-tensioned, bond: bonded, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec:
       30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe:
       1000}, loads: {dead: 5.5, live: 10}}, tendons: [{depth: 500, end_depth: 305}]}, expect: {value: false}}
    - {name: It rises to 295 mm, member: {<<: {system: post-tensioned, bond: bonded, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec:
       30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe:
       1000}, loads: {dead: 5.5, live: 10}}, tendons: [{depth: 500, end_depth: 295}]}, expect: {value: true}}
    - {name: It starts just below, member: {<<: {system: post-tensioned, bond: bonded, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec:
       30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe:
       1000}, loads: {dead: 5.5, live: 10}}, tendons: [{depth: 301, end_depth: 150}]}, expect: {value: true}}

- examples_of: near_end_depth
  examples:
    - {name: Mid-span goes with the left end,
       member: {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 10, area: 100, profile: "0, 300; 6000, 500; 10000, 450"}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, class: 2}, expect: {value: 300}}

- examples_of: cable_offset
  examples:
    - {name: Mid-span is the origin,
       member: &beam {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}

- examples_of: cable_reach
  examples:
    - {name: With no overhang it is half the span, member: *beam, expect: {value: 5000}}
