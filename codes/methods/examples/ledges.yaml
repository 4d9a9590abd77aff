- examples_of: ledge_concrete_shear
  examples:
    - {name: "ρ = 2.0106 / 212; 0.12 × 1.9713 × (0.9484 × 40)^⅓",
       member: &beam {code: "IS1343:2012", system: pre-tensioned, span: 7000, support: {type: simple, overhang: 100},
         section: {shape: l, depth: 600, web_width: 300, bottom_width: 500, bottom_thickness: 250},
         concrete: {fck: 50}, cover: 30, shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 415},
         ledge_links: {diameter: 16, spacing: 100, fy: 500}, loads: &loads {dead: 20, live: 20, eccentricity: 200, on_ledge: true}},
       expect: {value: 0.7948}}
    - {name: "No more than 2 % and 50 MPa count; 0.12 × 1.9818 × (2 × 50)^⅓",
       member: {<<: *beam, concrete: {fck: 75}, ledge_links: {diameter: 25, spacing: 75, fy: 500}},
       expect: {value: 1.1038}}
    - {name: "The least stress stops at 50 MPa too; 0.035 × 1.96^1.5 × √50",
       member: {<<: *beam, concrete: {fck: 75}, ledge_links: {diameter: 6, spacing: 300, fy: 500}},
       expect: {value: 0.6791}}

- examples_of: ledge_size_factor
  examples:
    - {name: "It stops at 2, where 1 + √(200 / 162) is more",
       member: {<<: *beam, section: {shape: l, depth: 600, web_width: 300, bottom_width: 500, bottom_thickness: 200}},
       expect: {value: 2}}

- examples_of: ledge_lever_arm
  examples:
    - {name: "In a thin ledge the links set it; 112 − 30 − 8",
       member: {<<: *beam, section: {shape: l, depth: 600, web_width: 300, bottom_width: 500, bottom_thickness: 150}},
       expect: {value: 74}}

- examples_of: ledge_shear_limit
  examples:
    - {name: "110 / (2 × 365) is taken as 0.25; 0.035 × 1.7402^1.5 × √40 / 0.25",
       member: {<<: *beam, ledge_links: {diameter: 10, spacing: 150, fy: 500},
         section: {shape: l, depth: 600, web_width: 300, bottom_width: 400, bottom_thickness: 400}},
       expect: {value: 2.0327}}
    - {name: "A load beyond twice the depth gains nothing; 0.12 × 2 × (0.4553 × 40)^⅓",
       member: {<<: *beam, ledge_links: {diameter: 10, spacing: 150, fy: 500},
         section: {shape: l, depth: 600, web_width: 300, bottom_width: 800, bottom_thickness: 150}},
       expect: {value: 0.63144}}
    - {name: "The strut governs weak concrete; 0.6 × 0.952 × 0.85 × 12 / 1.5 / 2",
       member: {<<: *beam, concrete: {fck: 15}, ledge_links: {diameter: 25, spacing: 75, fy: 500},
         section: {shape: l, depth: 600, web_width: 300, bottom_width: 400, bottom_thickness: 400}},
       expect: {value: 1.9421}}

- examples_of: load_is_over_ledge
  examples:
    - {name: "At the face of the web",
       member: {<<: *beam, loads: {<<: *loads, eccentricity: 150}},
       expect: {value: true}}
    - {name: "Just inside the web",
       member: {<<: *beam, loads: {dead: 20, live: 20, eccentricity: 145}},
       expect: {value: false}}
    - {name: "At the tip", member: {<<: *beam, loads: {<<: *loads, eccentricity: 350}}, expect: {value: true}}
    - {name: "Just beyond it", member: {<<: *beam, loads: {dead: 20, live: 20, eccentricity: 355}}, expect: {value: false}}

- examples_of: hung_load
  examples:
    - {name: "A patch over the first station; 1.5 × (20 + 20 + 10)",
       member: {<<: *beam, loads: {<<: *loads, patches: [{from: 0, to: 1000, dead: 10}]}},
       expect: {value: 75}}
    - {name: "Loads elsewhere add nothing",
       member: {<<: *beam, loads: {<<: *loads, patches: [{from: 5000, to: 6000, dead: 10}],
         points: [{at: 1000, dead: 50}]}},
       expect: {value: 60}}

- examples_of: ledge_load
  codes: [IS1343:2012]
  examples:
    - {name: "One of two ledges takes no more than all of it, 1.5 × (20 + 20)",
       member: {<<: *beam, section: {shape: inverted-tee, depth: 600, web_width: 300, bottom_width: 700,
         bottom_thickness: 250}}, expect: {value: 60}}

- examples_of: ledge_tie_depth
  codes: [IS1343:2012]
  examples:
    - {name: "2 × 108.5 + 2 × 16 just fits in 250; 250 − 108.5 − 8",
       member: {<<: *beam, cover: 108.5}, expect: {value: 133.5}}
    - {name: "2 × 109.5 + 2 × 16 does not", member: {<<: *beam, cover: 109.5}, expect: {status: unchecked}}

- examples_of: outer_leg_area
  codes: [IS1343:2012]
  examples:
    - {name: "What is left after lifting the load, 157.08 / 150 − 60 / (0.87 × 415)",
       member: {<<: *beam, shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 415, closed: true}},
       expect: {value: 0.881}}

- examples_of: ledge_leg_diameter
  examples:
    - {name: With no links there is no leg,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, shear_links: none},
         expect: {part: x = 0 m, value: 0}}
