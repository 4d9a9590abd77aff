- examples_of: is_off_axis
  codes: [BS8110:1997]
  examples:
    - {name: 0.51 mm from 300 / 2,
       member: {<<: &upright {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 600}},
         tendons: [{count: 1, across: 150.51}]}, expect: {value: true}}
    - {name: 0.49 mm from it,
       member: {<<: *upright, tendons: [{count: 1, across: 150.49}]}, expect: {value: false}}
    - {name: "Two alike, (100 + 200.98) / 2 is 0.49 mm from it",
       member: {<<: *upright, system: post-tensioned, span: 8000, support: {type: simple}, tendons: [
         &left {count: 1, area: 100, depth: 500, across: 100}, {<<: *left, across: 200.98}]}, expect: {value: false}}
    - {name: "And (100 + 201.02) / 2 is 0.51 mm from it",
       member: {<<: *upright, system: post-tensioned, span: 8000, support: {type: simple}, tendons: [*left, {<<: *left, across: 201.02}]},
       expect: {value: true}}

- examples_of: is_unsymmetrical
  codes: [BS8110:1997]
  examples:
    - {name: An L-beam,
       member: {section: {shape: l, depth: 600, web_width: 300, bottom_width: 500, bottom_thickness: 200}},
         expect: {value: true}}

- examples_of: stays_free
  codes: [BS8110:1997]
  examples:
    - {name: A floor restrains it,
       member: {<<: *upright, tendons: [{count: 1, across: 100}], support: {lateral: restrained}},
         expect: {value: false}}

- examples_of: side_axis_distance
  codes: [BS8110:1997]
  examples:
    - {name: "The outer of three strands, 120 − (3 − 1) × 40 / 2",
       member: {<<: *upright, tendons: [{count: 3, depth: 500, across: 120, spacing: 40}]}, expect: {value: 80}}

- examples_of: sides_are_known
  codes: [BS8110:1997]
  examples:
    - {name: One strand in an outline,
       member: {section: &drawn {shape: outline, outline: "0,0; 300,0; 300,600; 0,600"},
         tendons: [{count: 1, across: 100}]}, expect: {value: true}}
    - {name: Three that give only their centre,
       member: {section: *drawn, tendons: [{count: 3, across: 100}]}, expect: {value: false}}

- examples_of: pulls_at_failure
  codes: [BS8110:1997]
  examples:
    - {name: Below (600 + 50) / 2 − 50,
       member: {<<: *upright, topping: {depth: 50}, tendons: [{depth: 280}]}, expect: {value: true}}
    - {name: Above it,
       member: {<<: *upright, topping: {depth: 50}, tendons: [{depth: 270}]}, expect: {value: false}}

- examples_of: corner_compression
  examples:
    - {name: A top face in tension has none; 5.56 − 13.89 + 3.13,
       member: &beam {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 550}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 0, live: 0}}, expect: {part: top at mid-span, value: 0}}

- examples_of: force_across
  examples:
    - {name: "Where no strand acts, the force is put at the centroid",
       member: {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450, across: 100}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         openings: [{at: 5000, length: 200, width: 30, strands_cut: 10}]}, expect: {value: 150}}

- examples_of: first_stage_across
  examples:
    - {name: A later stage that leaves the force 0.49 mm off the axis is taken as on it,
       member: &staged {<<: *beam, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1},
         {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2, across: 150.98}], loads: {dead: 5.5,
         live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40}]}, expect: {value: 150}}
    - {name: One that leaves it 0.51 mm off is not followed,
       member: {<<: *staged, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1},
         {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2, across: 151.02}]},
         expect: {status: unchecked}}

- examples_of: corner_transfer_tension
  examples:
    - {name: A cable 10 mm off the axis leaves every corner in compression,
       member: &beam_is {<<: *beam, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300,
         across: 140}], loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}

- examples_of: corner_tension
  examples:
    - {name: A top face under load has none, member: *beam_is, expect: {part: top at mid-span, value: 0}}

- examples_of: transfer_coupling
  examples:
    - {name: At a support; −1200e3 × 121.4 × 0.0757 / (25981 × 6.529e9 × 0.9243),
       member: {<<: *beam, section: {shape: l, width: 300, depth: 600, bottom_width: 450, bottom_thickness: 200},
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], loads: {dead: 5.5, live: 10,
         category: B}}, expect: {part: x = 0 m, value: -7.0394e-08}}

- examples_of: free_resistance
  examples:
    - {name: A cable 50 mm off the axis has 200 mm of the topping; 417.4 × (550 − 417400 / (26.67 × 200) / 2),
       member: {<<: *beam, code: EN1992:2004, tendons: [{type: strand, count: 3, diameter: 12.5, area: 100, depth: 450,
         across: 100}], loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300, depth: 100, fck: 40,
         propped: false}}, expect: {part: x = 5 m, value: 213.23}}

- examples_of: unbalanced_offset
  codes: [BS8110:1997]
  examples:
    - {name: "Two in a row, (100 + 220) / 2 − 150",
       member: &pair {<<: *upright, system: post-tensioned, span: 8000, support: {type: simple},
         tendons: [&strand {count: 1, area: 100, depth: 500, across: 100}, {<<: *strand, across: 220}]}, expect: {value: 10}}
    - {name: "At two depths each stands alone, 220 − 150",
       member: {<<: *pair, tendons: [*strand, {<<: *strand, across: 220, depth: 450}]}, expect: {value: 70}}

- examples_of: edge_axis_distance
  codes: [BS8110:1997]
  examples:
    - {name: "The right one, 300 − 240", member: {<<: *upright, tendons: [{count: 2, across: [100, 240]}]}, expect: {value: 60}}
    - {name: The left one, member: {<<: *upright, tendons: [{count: 2, across: [50, 240]}]}, expect: {value: 50}}

- examples_of: passes_one_web
  codes: [BS8110:1997]
  examples:
    - {name: "Below the hole of a box, 470 − 40 / 2 = 450",
       member: {<<: &cell {system: pre-tensioned, section: {shape: outline, outline: "0,0; 600,0; 600,600; 0,600",
         holes: "150,150; 450,150; 450,450; 150,450"}}, tendons: [{diameter: 40, depth: 470}]}, expect: {value: true}}
    - {name: Just beside its floor, member: {<<: *cell, tendons: [{diameter: 40, depth: 469.5}]}, expect: {value: false}}
    - {name: "Above it, 130 + 40 / 2 = 150", member: {<<: *cell, tendons: [{diameter: 40, depth: 130}]}, expect: {value: true}}
    - {name: Just beside its roof, member: {<<: *cell, tendons: [{diameter: 40, depth: 130.5}]}, expect: {value: false}}
