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
