- examples_of: consistency.tendon-places
  examples:
    - {name: "Ducts that overlap, 50 − 70",
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 18 m, support: {type: simple}, anchorages: [],
         section: {shape: rectangle, width: 450, depth: 1200}},
         tendons: [&duct {count: 8, area: 140, duct_diameter: 70, depth: 1030, across: 150}, {<<: *duct, across: 200}]},
       expect: {status: fail, demand: 70, capacity: -20}}
    - {name: "On the limit, 140 − 70", member: {<<: *beam, tendons: [*duct, {<<: *duct, across: 290}]},
       expect: {status: pass, demand: 70, capacity: 70}}
    - {name: "Strands that overlap, 10 − 12.5",
       member: {<<: &unit {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 500}},
         tendons: [&pair {count: 2, diameter: 12.5, depth: 450, across: [50, 250]}, {<<: *pair, depth: 440}]},
       expect: {status: fail, demand: 0, capacity: -2.5}}
    - {name: "Strands that are clear, 15 − 12.5", member: {<<: *unit, tendons: [*pair, {<<: *pair, depth: 435}]},
       expect: {status: pass, demand: 0, capacity: 2.5}}
    - {name: With the aggregate the code's own gaps are checked,
       member: {<<: *beam, concrete: {aggregate: 20}, tendons: [*duct, *duct]}, expect: {status: not-applicable}}

- examples_of: consistency.places-in-concrete
  examples:
    - {name: "Beside a web of 290, it and its mirror image need 2 × (70 + 2 × 47)",
       member: {<<: &girder {<<: *beam, cover: 50, section: {shape: layers,
         layers: [{depth: 900, top: 290, bottom: 290}, {depth: 300, top: 750, bottom: 750}]}},
         tendons: [{<<: *duct, end_depth: 400, across: 195}]}, expect: {status: fail, demand: 328, capacity: 290}}
    - {name: "On the limit, 2 × (375 − 312) + 70 + 2 × 47",
       member: {<<: *girder, tendons: [{<<: *duct, end_depth: 400, across: 312}]},
       expect: {status: pass, demand: 290, capacity: 290}}
    - {name: "It stays in the bulb", member: {<<: *girder, tendons: [{<<: *duct, across: 195}]},
       expect: {status: pass, demand: 328, capacity: 750}}
    - {name: "With no cover given, 2 × 70",
       member: {<<: *beam, section: {shape: double-tee, width: 2400, depth: 1200, web_width: 200, flange_thickness: 80},
         tendons: [{<<: *duct, across: 600}]}, expect: {status: pass, demand: 140, capacity: 400}}
    - {name: A rectangle's faces are known, member: {<<: *beam, tendons: [*duct]}, expect: {status: not-applicable}}

- examples_of: consistency.room-beside
  examples:
    - {name: "225 − 35 − 70 − 60",
       member: {<<: *beam, cover: 60, tendons: &beside [{<<: *duct, across: 225},
         &loose {count: 8, area: 140, duct_diameter: 70, depth: 1030}]}, expect: {status: fail, demand: 70, capacity: 60}}
    - {name: "On the limit, 225 − 35 − 70 − 50", member: {<<: *beam, cover: 50, tendons: *beside},
       expect: {status: pass, demand: 70, capacity: 70}}
    - {name: "With no cover given, 450 − 150 − 35 − 70", member: {<<: *beam, tendons: [*duct, *loose]},
       expect: {status: pass, demand: 70, capacity: 195}}
    - {name: Neither has a place, member: {<<: *beam, tendons: [*loose, *loose]}, expect: {status: not-applicable}}
