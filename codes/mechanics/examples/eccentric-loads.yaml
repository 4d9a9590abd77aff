- examples_of: carried_dead_load
  codes: [BS8110:1997]
  examples:
    - {name: "The topping beyond the member's top, 10 + 25 × 0.05 × (1.2 − 0.3)",
       member: {<<: &ledged {span: 8000, support: {type: simple}, cover: 30, concrete: {density: 25},
         section: {shape: l, depth: 600, web_width: 300, bottom_width: 500, bottom_thickness: 200}}, loads: {dead: 10},
         topping: {width: 1200, depth: 50}}, expect: {value: 11.125}}

- examples_of: ledge_weight_torque
  codes: [BS8110:1997]
  examples:
    - {name: 1.4 × 25 × 0.2 × 0.2 × (0.3 + 0.2) / 2,
       member: *ledged, expect: {value: 0.35}}
    - {name: "The same section, as an outline",
       member: {<<: *ledged, section: &drawn {shape: outline, outline: "0,0; 300,0; 300,400; 500,400; 500,600; 0,600"}},
         expect: {value: 0.35}}
    - {name: The outline turned round,
       member: {<<: *ledged, section: {shape: outline, outline: "200,0; 500,0; 500,600; 0,600; 0,400; 200,400"}},
         expect: {value: 0.35}}

- examples_of: twisted_width
  codes: [BS8110:1997]
  examples:
    - {name: The upright web of an outline,
       member: {<<: *ledged, section: *drawn}, expect: {value: 300}}

- examples_of: applied_torque
  codes: [BS8110:1997]
  examples:
    - {name: "At a support, (1.4 × 10 × 0.2 + 0.35) × 8 / 2",
       member: {<<: *ledged, loads: {dead: 10, live: 0, eccentricity: 200}}, expect: {value: 12.6}}
    - {name: "At the right one, 12.6 + 1.4 × 20 × 6 / 8 × 0.2",
       member: {<<: *ledged, loads: {dead: 10, live: 0, eccentricity: 200, points: [{at: 6000, dead: 20}]}},
         expect: {value: 16.8}}

- examples_of: carried_dead_load
  examples:
    - {name: A topping no wider than the member bears on it directly,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 0, live: 10},
         topping: {width: 200, depth: 100}}, expect: {value: 0}}

- examples_of: ledge_weight_torque
  examples:
    - {name: A rectangle's weight does not twist it,
       member: &plain {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: 0}}

- examples_of: load_torque
  examples:
    - {name: An even load gives none at mid-span,
       member: &beam {<<: *plain, bond: bonded, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2},
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B, eccentricity: 200}},
         expect: {value: 0}}

- examples_of: torque_place
  examples:
    - {name: Of two equal ends it is the left, member: *beam, expect: {value: 0}}
