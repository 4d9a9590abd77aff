- examples_of: tension_area
  examples:
    - {name: Tendons at mid-depth count,
       member: &beam {section: {shape: rectangle, width: 250, depth: 500},
         tendons: [{count: 4, area: 100, depth: 400}, {count: 2, area: 100, depth: 250}]}, expect: {value: 600}}
    - {name: Tendons above it do not,
       member: {<<: *beam, tendons: [{count: 4, area: 100, depth: 400}, {count: 2, area: 100, depth: 245}]},
       expect: {value: 400}}

- examples_of: topping_depth
  examples:
    - {name: No topping, member: *beam, expect: {value: 0}}

- examples_of: compression_width
  examples:
    - {name: A stronger topping is given no extra width,
       member: {concrete: {fck: 50}, topping: {width: 600, fck: 60}}, expect: {value: 600}}

- examples_of: formula_moment
  codes: [BS8110:1997]
  examples:
    - {name: No tendon in the tension half, member: {<<: {system: post-tensioned, bond: bonded, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}],
       prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, tendons: [{count: 3, area: 100, depth: 100}]}, expect: {value:
       0}}

- examples_of: table_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Unbonded tendons are not held to strain compatibility, and reach 0.7 fpu, 1120 × 300 × 500 × (1 − 0.45 ×
       2.47 × 0.08 × 0.7) / 1e6", member: {<<: {system: post-tensioned, bond: bonded, section: {shape: rectangle,
       width: 300, depth: 600}, concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}], prestress: {fpk:
       1600, fpe: 1000, Ep: 200000}}, bond: unbonded, span: 8000}, expect: {value: 157.54}}

- examples_of: station_sags
  codes: [BS8110:1997]
  examples:
    - {name: At mid-span,
       member: &strand {system: pre-tensioned, span: 7200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 400}],
         prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}},
       expect: {part: x = 3.6 m, value: true}}
    - {name: At a support,
       member: {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, expect: {part: x = 0 m, value: false}}

- examples_of: station_tendon_share
  codes: [BS8110:1997]
  examples:
    - {name: "Part-way through the transmission length, (200 + 100) / 500",
       member: *strand, expect: {part: "x = 0.1 m, tendon 1", value: 0.6}}
    - {name: "With no fci, it is taken as 25 MPa, 300 / (240 × 12.5 / √25)",
       member: {<<: *strand, concrete: {fck: 40}}, expect: {part: "x = 0.1 m, tendon 1", value: 0.5}}

- examples_of: root_cracking_prestress
  examples:
    - {name: Strands that end at the root have no force there,
       member: &pretensioned {code: IS1343:2012, system: pre-tensioned, span: 4000, support: {type: cantilever,
         fixity_length: 0}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {value: 0}}

- examples_of: station_tendon_share
  examples:
    - {name: "At the end that is not dapped, bond starts at the face; 1000 × 100 / 375 / 1618.2",
       member: {<<: *pretensioned, span: 10000, support: {type: simple, overhang: 100}, tendons: [{type: strand,
         count: 10, diameter: 12.5, area: 100, depth: 450}], dap: {height: 200, length: 200, hangers: {count: 2,
         legs: 2, diameter: 10, centre: 60, fy: 500}, ties: {count: 2, diameter: 16, depth: 350, fy: 500}, ends: left},
         bearing: {length: 100, width: 300}, cover: 30}, expect: {part: "x = 10 m, tendon 1", value: 0.16479}}
