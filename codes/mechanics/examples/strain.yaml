- examples_of: face_topping
  codes: [BS8110:1997]
  examples:
    - {name: No topping, member: {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 300, depth:
       600}, concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}], prestress: {fpk: 1600, fpe: 1000, Ep:
       200000}}, expect: {value: 0}}

- examples_of: bar_floor
  codes: [BS8110:1997]
  examples:
    - {name: "With no links, bars take no compression", member: {<<: {system: post-tensioned, bond: bonded, section:
       {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}],
       prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, reinforcement: [{fy: 460}], shear_links: none}, expect: {value:
       0}}

- examples_of: compatible_moment
  codes: [BS8110:1997]
  examples:
    - {name: "The block lies in the topping, 456 × (600 − 456000 / (18 × 600) / 2) / 1000", member: {<<: {system:
       post-tensioned, bond: bonded, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40},
       tendons: [{count: 3, area: 100, depth: 500}], prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, topping: {width:
       600, depth: 100, fck: 40}}, expect: {value: 263.97}}
    - {name: None where the force lies above the compression that it needs, member: {<<: {system: post-tensioned,
       bond: bonded, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40}, tendons: [{count: 3,
       area: 100, depth: 500}], prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, bond: unbonded, support: {type:
       cantilever}, tendons: [{count: 12, area: 100, depth: 50}]}, expect: {value: 0}}

- examples_of: hogging_resistance
  codes: [BS8110:1997]
  examples:
    - {name: "The topping is left out, 456 × (500 − 456000 / (18 × 300) / 2) / 1000", member: {<<: {system:
       post-tensioned, bond: bonded, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40},
       tendons: [{count: 3, area: 100, depth: 500}], prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, tendons: [{count:
       3, area: 100, depth: 100}], topping: {width: 600, depth: 100, fck: 40}}, expect: {value: 208.75}}

- examples_of: slight_hogging
  codes: [BS8110:1997]
  examples:
    - {name: "Too slight for steel, 0.25 × 18", member: {system: post-tensioned, bond: bonded, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}],
       prestress: {fpk: 1600, fpe: 1000, Ep: 200000}}, expect: {value: 4.5}}

- examples_of: intact_ceiling
  examples:
    - {name: The 24 strands of 25 that are whole keep their strength; 0.87 × 1860,
       member: {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 25, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, openings: [{at: 5000,
         length: 200, width: 10, strands_cut: 1}]}, expect: {value: 1618.2}}
