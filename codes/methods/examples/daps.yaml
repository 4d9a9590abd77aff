- examples_of: nib_seat
  examples:
    - {name: "The bearing is centred on the support; 2 × 60",
       member: &seated_nib {system: pre-tensioned, span: 7000, support: {type: simple, overhang: 60}, bearing: {length: 150},
         section: {shape: rectangle, width: 300, depth: 600}, dap: {height: 250, length: 200}},
       expect: {value: 120}}
    - {name: "It stops at the dap's face; 2 × (200 − 140)",
       member: {<<: *seated_nib, support: {type: simple, overhang: 140}},
       expect: {value: 120}}

- examples_of: dap_reaction
  codes: [IS1343:2012]
  examples:
    - {name: "Lifted clear of the nib, it has the stated shear",
       member: {<<: &end {system: pre-tensioned, span: 7000, support: {type: simple, overhang: 100}, cover: 30,
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50, fci: 36}, actions: {Vu: 200},
         bearing: {length: 150}, prestress: {fpi: 1300, fpe: 1100}, reinforcement: [],
         tendons: [&strands {type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}], dap: &dap {height: 250,
         length: 200, hangers: &hangers {count: 4, legs: 2, diameter: 12, centre: 40}, ties: &ties {count: 3,
         diameter: 20, depth: 300}}}, handling: {lift_at: 1000}}, expect: {value: 200}}
    - {name: Lifted by the nib, member: {<<: *end, handling: {lift_at: 100}}, expect: {status: unchecked}}
    - {name: A nib that overhangs on the left,
       member: {<<: *end, support: {type: simple, overhang: 1000, right_overhang: 100}, dap: {<<: *dap,
         length: 1200}}, expect: {status: unchecked}}
    - {name: A nib that overhangs on the right,
       member: {<<: *end, support: {type: simple, overhang: 100, right_overhang: 1000}, dap: {<<: *dap,
         length: 1200}}, expect: {status: unchecked}}

- examples_of: nib_strut_depth
  codes: [IS1343:2012]
  examples:
    - {name: "The head governs; C = (200 × 140 + 40 × 50) / 240, and (2 × 40 × 200 + 2 × 60 × 125) / 235.85",
       member: *end, expect: {value: 131.44}}

- examples_of: dap_chord_strength
  codes: [IS1343:2012]
  examples:
    - {name: "The hangers end beyond the transmission length, 558 × 1100",
       member: {<<: *end, dap: {<<: *dap, hangers: {<<: *hangers, centre: 400}}}, expect: {value: 613.8}}
    - {name: Strands that are debonded past the hangers hold nothing,
       member: &dapped {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450, debonded: 1000}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         dap: {height: 200, length: 200, hangers: {count: 2, legs: 2, diameter: 10, centre: 60, fy: 500},
         ties: {count: 2, diameter: 16, depth: 350, fy: 500}}, bearing: {length: 100, width: 300}, cover: 30},
         expect: {value: 0}}

- examples_of: nib_steel_cover
  codes: [IS1343:2012]
  examples:
    - {name: "The hangers, 40 − 12 / 2", member: *end, expect: {value: 34}}
    - {name: "The ties, 350 − 320 − 20 / 2",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, depth: 320}}}, expect: {value: 20}}
    - {name: "Strands in the nib, 350 − 320 − 12.5 / 2",
       member: {<<: *end, tendons: [{<<: *strands, depth: 320}]}, expect: {value: 23.75}}

- examples_of: hanger_group_length
  codes: [IS1343:2012]
  examples:
    - {name: "Two pairs, 4 × 12 + 20 + 5", member: {<<: *end, concrete: {aggregate: 20}}, expect: {value: 73}}
    - {name: "21 hangers are 11 bundles; 21 × 10 + 10 × 20",
       member: &dapped_is {<<: *dapped, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         dap: {height: 200, length: 200, hangers: {count: 21, legs: 2, diameter: 10, centre: 60, fy: 500},
         ties: {count: 2, diameter: 16, depth: 350, fy: 500}}}, expect: {value: 410}}

- examples_of: nib_tie_layers
  codes: [IS1343:2012]
  examples:
    - {name: "Just room for two, as 2 × (350 − 289.8 − 10 − 30) is over 20 + 20",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, depth: 289.8}}}, expect: {value: 2}}
    - {name: "Just too little, 2 × 19.8",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, depth: 290.2}}}, expect: {value: 1}}

- examples_of: nib_group_force
  codes: [IS1343:2012]
  examples:
    - {name: "A nib longer than the transmission length, 558 × 1300",
       member: {<<: *end, tendons: [{<<: *strands, depth: 200}], dap: {<<: *dap, length: 600}}, expect: {value: 725.4}}
    - {name: Strands below the nib give it none, member: *end, expect: {value: 0}}
    - {name: A strand that is debonded past the nib puts nothing into it,
       member: {<<: *dapped, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300,
         debonded: 1000}]}, expect: {value: 0}}

- examples_of: dap_intact_share
  examples:
    - {name: "An opening at mid-span cuts nothing at the one dapped end, on the left",
       member: &dapped_2 {<<: *dapped_is, dap: {height: 200, length: 200, hangers: {count: 2, legs: 2, diameter: 10,
         centre: 60, fy: 500}, ties: {count: 2, diameter: 16, depth: 350, fy: 500}, ends: left}, openings: [{at: 5000,
         length: 200, width: 50}]}, expect: {value: 1}}
    - {name: Nor on the right,
       member: {<<: *dapped_2, dap: {height: 200, length: 200, hangers: {count: 2, legs: 2, diameter: 10, centre: 60,
         fy: 500}, ties: {count: 2, diameter: 16, depth: 350, fy: 500}, ends: right}}, expect: {value: 1}}
