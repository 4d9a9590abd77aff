- examples_of: spacing.clear
  examples:
    - {name: "Ducts of 45 mm side by side need 50 mm, and have 90 − 45",
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 18 m, support: {type: simple}, anchorages: [],
         section: {shape: rectangle, width: 450, depth: 1200}, concrete: {aggregate: 20}},
         tendons: [&duct {count: 4, area: 140, duct_diameter: 45, depth: 1030, across: 180}, {<<: *duct, across: 270}]},
       expect: {part: tendon 1, status: fail, demand: 50, capacity: 45}}
    - {name: "On the limit: one over the other they need only their size",
       member: {<<: *beam, tendons: [*duct, {<<: *duct, depth: 940}]},
       expect: {part: tendon 1, status: pass, demand: 45, capacity: 45}}
