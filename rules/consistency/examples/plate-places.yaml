- examples_of: consistency.anchorage-places
  examples:
    - {name: "Only the centroids agree, 350 − 130",
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 18 m, support: {type: simple},
         section: {shape: rectangle, width: 450, depth: 1200},
         anchorages: [&plate {force: 1500, width: 280, depth: 280, x: 225, y: 350}, {<<: *plate, y: 850}]},
         tendons: [{<<: &cable {count: 8, area: 140, depth: 1000}, end_depth: 130}, {<<: *cable, end_depth: 1070}]},
       expect: {status: fail, demand: 220, capacity: 60}}
    - {name: Each cable ends on its plate,
       member: {<<: *beam, tendons: [{<<: *cable, end_depth: 850}, {<<: *cable, end_depth: 350}]},
       expect: {status: pass, demand: 0, capacity: 60}}
    - {name: "On the limit, 1200 / 20",
       member: {<<: *beam, tendons: [{<<: *cable, end_depth: 410}, {<<: *cable, end_depth: 790}]},
       expect: {status: pass, demand: 60, capacity: 60}}
    - {name: Cables that are all given at their centroid are left to the rule for that,
       member: {<<: *beam, tendons: [{<<: *cable, end_depth: 600}, {<<: *cable, end_depth: 600}]},
       expect: {status: not-applicable}}
