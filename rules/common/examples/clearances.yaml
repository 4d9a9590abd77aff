- examples_of: spacing.clear
  examples:
    - {name: "Two ducts in one place, 0 − 70",
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 18 m, support: {type: simple}, anchorages: [],
         section: {shape: rectangle, width: 450, depth: 1200}, concrete: {aggregate: 20}},
         tendons: [&duct {count: 8, area: 140, duct_diameter: 70, depth: 1030, across: 150}, *duct]},
       expect: {part: tendon 1, status: fail, demand: 70, capacity: -70}}
    - {name: "Staggered ducts, √(170² + 40²) − 70",
       member: {<<: *beam, tendons: [*duct, {<<: *duct, depth: 990, across: 320}]},
       expect: {part: tendon 1, status: pass, demand: 70, capacity: 104.642}}
    - {name: "On the limit, √(112² + 84²) − 70",
       member: {<<: *beam, tendons: [*duct, {<<: *duct, depth: 946, across: 262}]},
       expect: {part: tendon 1, status: pass, demand: 70, capacity: 70}}
    - {name: "A group that gives no place is left to the rule for rows",
       member: {<<: *beam, tendons: [*duct, {count: 8, area: 140, duct_diameter: 70, depth: 990}]},
       expect: {part: tendon 1, status: not-applicable}}

- examples_of: spacing.clear
  codes: [BS8110]
  examples:
    - {name: "A strand over another needs 2 / 3 × 20, and has 30 − 12.5",
       member: {<<: &unit {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 500},
         concrete: {aggregate: 20}},
         tendons: [&pair {count: 2, diameter: 12.5, depth: 450, across: [50, 250]}, {<<: *pair, depth: 420}]},
       expect: {part: tendon 1, status: pass, demand: 13.333, capacity: 17.5}}
    - {name: "A strand beside another needs 20 + 5, and has 30 − 12.5",
       member: {<<: *unit, tendons: [*pair, {<<: *pair, across: [80, 150]}]},
       expect: {part: tendon 1, status: fail, demand: 25, capacity: 17.5}}
    - {name: "Two sizes in one place, 5 − (12.5 + 9.3) / 2",
       member: {<<: *unit, tendons: [*pair, {count: 2, diameter: 9.3, depth: 450, across: [55, 150]}]},
       expect: {part: tendon 1, status: fail, capacity: -5.9}}
