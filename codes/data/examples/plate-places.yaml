- examples_of: ends_are_spread
  codes: [BS8110:1997]
  examples:
    - {name: Both end at one depth,
       member: {<<: &beam {system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 400, depth: 1000}},
         tendons: [&high {count: 10, area: 100, depth: 800, end_depth: 300}, *high]}, expect: {value: false}}
    - {name: Their left ends differ,
       member: {<<: *beam, support: {type: fixed}, tendons: [*high, {<<: *high, end_depth: 700, right_end_depth: 300}]}, expect: {value: true}}
    - {name: Their right ends differ,
       member: {<<: *beam, support: {type: fixed}, tendons: [*high, {<<: *high, right_end_depth: 700}]}, expect: {value: true}}

- examples_of: block_shift
  codes: [BS8110:1997]
  examples:
    - {name: "The plates' centroid is 400 down the block, and the cables' is at 500",
       member: &short {<<: *beam, end_block: {width: 400, depth: 800}, tendons: [*high, &low {<<: *high, end_depth: 700}],
         anchorages: [&plate {force: 1400, width: 200, depth: 200, y: 200}, {<<: *plate, y: 600}]}, expect: {value: 100}}
    - {name: "No lower than flush with the soffit, 1000 − 950",
       member: {<<: *short, end_block: {width: 400, depth: 950}}, expect: {value: 50}}
    - {name: No higher than flush with the top,
       member: {<<: *short, tendons: [*high, *high]}, expect: {value: 0}}
    - {name: "A deeper block stands above the top, by at most 1050 − 1000",
       member: {<<: *short, end_block: {width: 400, depth: 1050}, tendons: [*high, *high]}, expect: {value: -50}}
    - {name: And never below it, member: {<<: *short, end_block: {width: 400, depth: 1050}}, expect: {value: 0}}
    - {name: A block of the section's depth, member: {<<: *short, end_block: {width: 400, depth: 1000}}, expect: {value: 0}}

- examples_of: like_share_ratio
  codes: [BS8110:1997]
  examples:
    - {name: A fifth more, member: *beam, expect: {value: 1.2}}

- examples_of: left_cable_miss
  codes: [BS8110:1997]
  examples:
    - {name: "The plates, once shifted by 100, are at the cables' ends", member: *short, expect: {value: 0}}
    - {name: "Each cable is 300 − 200 from its plate",
       member: &wide {<<: *beam, tendons: [*high, *low], anchorages: [*plate, {<<: *plate, y: 800}]}, expect: {value: 100}}

- examples_of: right_cable_miss
  codes: [BS8110:1997]
  examples:
    - {name: "At the right end, 230 − 200",
       member: &unlike {<<: *wide, tendons: [
         {count: 10, area: 100, profile: "0, 300; 5000, 800; 10000, 230"},
         {count: 10, area: 100, profile: "0, 700; 5000, 900; 10000, 770"}]}, expect: {value: 30}}

- examples_of: cable_miss
  codes: [BS8110:1997]
  examples:
    - {name: "Like ends, 300 − 200", member: *wide, expect: {value: 100}}
    - {name: "The plates fit the right end better, 230 − 200", member: *unlike, expect: {value: 30}}
    - {name: "They fit the left end better, 300 − 280",
       member: {<<: *unlike, anchorages: [{<<: *plate, y: 280}, {<<: *plate, y: 720}]}, expect: {value: 20}}
