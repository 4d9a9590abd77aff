- examples_of: ripped_reach
  codes: [BS8110:1997]
  examples:
    - {name: 730 − 30 − 32 / 2,
       member: {<<: &ripped {system: pre-tensioned, cover: 30,
         section: {shape: hollow-core, width: 1200, depth: 200, cut_width: 730, voids: {count: 6, diameter: 150}},
         tendons: [{count: 8, diameter: 12, depth: 160}]}, tendons: [{count: 1, diameter: 32, depth: 160}]},
         expect: {value: 684}}

- examples_of: ripped_count
  codes: [BS8110:1997]
  examples:
    - {name: "Those at 75 to 675 mm, at 150 mm centres",
       member: *ripped, expect: {value: 5}}

- examples_of: ripped_side_axis
  codes: [BS8110:1997]
  examples:
    - {name: "To the cut, 730 − 75 − 4 × 150",
       member: *ripped, expect: {value: 55}}

- examples_of: group_across
  codes: [BS8110:1997]
  examples:
    - {name: (75 + 675) / 2,
       member: *ripped, expect: {value: 375}}

- examples_of: joint_weight
  examples:
    - {name: A catalogue weight below the plank's own adds nothing,
       member: &plank {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: hollow-core, width: 1200, depth: 300, voids: {count: 4, diameter: 200}, jointed_weight: 3},
         concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 5,
         diameter: 12.5, area: 100, depth: 260}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10, category: B}, cover: 30}, expect: {value: 0}}

- examples_of: ripped_count
  examples:
    - {name: Zones of links cannot be ripped,
       member: {<<: *plank, section: {shape: hollow-core, width: 1200, depth: 300, voids: {count: 4, diameter: 200},
         cut_width: 600}, shear_zones: [{length: 1000, diameter: 8, legs: 2, spacing: 150, fy: 500}]},
         expect: {status: unchecked}}
    - {name: The centre of a group does not say which strands are left,
       member: {<<: *plank, section: {shape: hollow-core, width: 1200, depth: 300, voids: {count: 4, diameter: 200},
         cut_width: 600}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 260, across: 600}]},
         expect: {status: unchecked}}
    - {name: "A strip of 280 mm stops short of the first strand, at 300",
       member: {<<: *plank, section: {shape: hollow-core, width: 1200, depth: 300, voids: {count: 4, diameter: 200},
         cut_width: 280}, tendons: [{type: strand, count: 2, diameter: 12.5, area: 100, depth: 260}]},
         expect: {value: 0}}
