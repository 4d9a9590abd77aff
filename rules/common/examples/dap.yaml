- examples_of: dap.hangers
  examples:
    - {name: "With R = 200 kN, the hangers suffice in every edition",
       member: &end {system: pre-tensioned, class: 2, span: 7000, support: {type: simple, overhang: 100}, cover: 30,
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50, fci: 36}, actions: {Vu: 200},
         bearing: {length: 150, width: 300}, prestress: {fpk: 1860, fpi: 1300, fpe: 1100},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540, debonded: 1000}],
         reinforcement: [{count: 2, diameter: 20, depth: 550, fy: 415}],
         dap: &dap {height: 250, length: 200, hangers: {count: 4, legs: 2, diameter: 12, centre: 90, fy: 415},
           ties: &ties {count: 3, diameter: 20, depth: 300, fy: 500}}},
       expect: {status: pass}}
    - {name: "With R = 200 kN, R against 8 × 113.1 × 415 × 0.87",
       member: {<<: *end, code: "IS1343:2012"},
       expect: {status: pass, demand: 200, capacity: 326.67}}
    - {name: "With R = 360 kN",
       member: {<<: *end, code: "IS1343:2012", actions: {Vu: 360}},
       expect: {status: fail, demand: 360, capacity: 326.67}}
    - {name: "On the limit, R = 326.67 kN",
       member: {<<: *end, code: "IS1343:2012", actions: {Vu: 326.67}},
       expect: {status: pass, demand: 326.67, capacity: 326.67}}
    - {name: "A dap with no steel",
       member: {<<: *end, dap: {height: 250, length: 200}},
       expect: {status: unchecked}}
    - {name: "Torsion at a dap",
       member: {<<: *end, actions: {Vu: 200, Tu: 10}},
       expect: {status: unchecked}}
    - {name: "A post-tensioned dap",
       member: {<<: *end, system: post-tensioned, tendons: [{count: 6, area: 93, depth: 540}]},
       expect: {status: unchecked}}
    - {name: "A dap that is said to have no hangers",
       member: &plain {<<: *end, dap: {height: 250, length: 200, hangers: none, ties: none}},
       expect: {status: fail, demand: 200, capacity: 0}}
    - {name: "A rebate that is below every strand, with no hangers",
       member: {<<: *end, dap: {height: 20, length: 200, hangers: none, ties: none}},
       expect: {status: unchecked}}

- examples_of: dap.ties
  examples:
    - {name: "With R = 200 kN, (190 R + 50 × 0.2 R) / 240 + 0.2 R against 3 × 314.2 × 500 × 0.87",
       member: *end,
       expect: {status: pass, demand: 206.67, capacity: 409.98}}
    - {name: "With R = 440 kN",
       member: {<<: *end, actions: {Vu: 440}},
       expect: {status: fail, demand: 454.67, capacity: 409.98}}
    - {name: "On the limit, R = 396.75 kN",
       member: {<<: *end, actions: {Vu: 396.75}},
       expect: {status: pass, demand: 409.98, capacity: 409.98}}
    - {name: "A given pull, (190 × 200 + 50 × 90) / 240 + 90",
       member: {<<: *end, dap: {<<: *dap, horizontal: 90}},
       expect: {status: pass, demand: 267.08, capacity: 409.98}}
    - {name: "A nib longer than its ties are deep",
       member: {<<: *end, dap: {<<: *dap, length: 400}},
       expect: {status: unchecked}}
    - {name: "With no ties, 100 R / (0.8 × 350) + 0.2 R",
       member: *plain,
       expect: {status: fail, demand: 111.43, capacity: 0}}

- examples_of: dap.strut
  examples:
    - {name: "With R = 200 kN, 1.3017 R / (300 × (150 + 100 × 0.8333) / 1.3017) against 0.6 × 0.84 × 0.85 × 40 / 1.5",
       member: *end,
       expect: {status: pass, demand: 4.8413, capacity: 11.424}}
    - {name: "With R = 520 kN",
       member: {<<: *end, actions: {Vu: 520}},
       expect: {status: fail, demand: 12.587, capacity: 11.424}}
    - {name: "On the limit, R = 471.94 kN",
       member: {<<: *end, actions: {Vu: 471.94}},
       expect: {status: pass, demand: 11.424, capacity: 11.424}}

- examples_of: dap.node
  examples:
    - {name: "With R = 200 kN, 0.8333 R / (300 × 2 × 60) against 0.85 × 0.84 × 0.85 × 40 / 1.5",
       member: *end,
       expect: {status: pass, demand: 4.6296, capacity: 16.184}}
    - {name: "With R = 770 kN",
       member: {<<: *end, actions: {Vu: 770}},
       expect: {status: fail, demand: 17.824, capacity: 16.184}}
    - {name: "On the limit, R = 699.14 kN",
       member: {<<: *end, actions: {Vu: 699.14}},
       expect: {status: pass, demand: 16.184, capacity: 16.184}}

- examples_of: dap.shear
  examples:
    - {name: "With R = 200 kN, R / (300 × 300) against 0.3 × 0.84 × 0.85 × 40 / 1.5",
       member: *end,
       expect: {status: pass, demand: 2.2222, capacity: 5.712}}
    - {name: "With R = 570 kN",
       member: {<<: *end, actions: {Vu: 570}},
       expect: {status: fail, demand: 6.3333, capacity: 5.712}}
    - {name: "On the limit, R = 514.07 kN",
       member: {<<: *end, actions: {Vu: 514.07}},
       expect: {status: pass, demand: 5.7119, capacity: 5.712}}

- examples_of: dap.bearing
  examples:
    - {name: "With R = 200 kN, R / (300 × 150) against 0.85 × 0.84 × 0.85 × 40 / 1.5",
       member: *end,
       expect: {status: pass, demand: 4.4444, capacity: 16.184}}
    - {name: "With R = 810 kN",
       member: {<<: *end, actions: {Vu: 810}},
       expect: {status: fail, demand: 18, capacity: 16.184}}
    - {name: "On the limit, R = 728.27 kN",
       member: {<<: *end, actions: {Vu: 728.27}},
       expect: {status: pass, demand: 16.184, capacity: 16.184}}

- examples_of: dap.bottom-steel
  examples:
    - {name: "With R = 200 kN, R against 2 × 314.2 × 415 × 0.87, as the strands are debonded",
       member: {<<: *end, code: "IS1343:2012"},
       expect: {status: pass, demand: 200, capacity: 226.85}}
    - {name: "With R = 250 kN",
       member: {<<: *end, code: "IS1343:2012", actions: {Vu: 250}},
       expect: {status: fail, demand: 250, capacity: 226.85}}
    - {name: "On the limit, R = 226.85 kN",
       member: {<<: *end, code: "IS1343:2012", actions: {Vu: 226.85}},
       expect: {status: pass, demand: 226.85, capacity: 226.85}}
    - {name: "Strands alone, from the face of the dap: 558 × 1100 × 180 / (30 × 12.5)",
       member: {<<: *end, code: "IS1343:2012", reinforcement: [],
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}]},
       expect: {status: pass, demand: 200, capacity: 294.62}}

- examples_of: dap.cover
  examples:
    - {name: "350 − 300 − 10 under the ties",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, depth: 300}}},
       expect: {status: pass, demand: 30, capacity: 40}}
    - {name: "350 − 320 − 10 under the ties",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, depth: 320}}},
       expect: {status: fail, demand: 30, capacity: 20}}
    - {name: "On the limit, 350 − 310 − 10 under the ties",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, depth: 310}}},
       expect: {status: pass, demand: 30, capacity: 30}}
    - {name: "A strand just above the cut, 350 − 330 − 6.25",
       member: {<<: *end, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 330}]},
       expect: {status: fail, demand: 30, capacity: 13.75}}

- examples_of: dap.transfer-tension
  examples:
    - {name: "10 × 20 × 1300 × 200 / 375 × (125 / 6125000 − 1 / 105000)",
       member: {<<: *end, code: "IS1343:2012",
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 20, depth: 300}]},
       expect: {status: pass, demand: 1.5093, capacity: 3}}
    - {name: "10 × 48 × 1300 × 200 / 375 × (125 / 6125000 − 1 / 105000)",
       member: {<<: *end, code: "IS1343:2012",
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 48, depth: 300}]},
       expect: {status: fail, demand: 3.6223, capacity: 3}}
    - {name: "On the limit, 10 × 39.75 × 1300 × 200 / 375 × (125 / 6125000 − 1 / 105000)",
       member: {<<: *end, code: "IS1343:2012",
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 39.75, depth: 300}]},
       expect: {status: pass, demand: 2.9997, capacity: 3}}
    - {name: A strand at the nib's centre leaves no tension,
       member: &dapped {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 200}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, dap: {height: 200, length: 200,
         hangers: {count: 2, legs: 2, diameter: 10, centre: 60, fy: 500}, ties: {count: 2, diameter: 16, depth: 350,
         fy: 500}}, bearing: {length: 100, width: 300}, cover: 30, class: 2}, expect: {status: pass, demand: 0}}
    - {name: A strand just below the nib's kern; 640e3 / 120000 × (6 × 67 / 400 − 1),
       member: {<<: *dapped, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 267}]},
         expect: {status: pass, demand: 0.026667}}

- examples_of: dap.transfer-compression
  examples:
    - {name: "10 × 20 × 1300 × 200 / 375 × (125 / 6125000 + 1 / 105000)",
       member: {<<: *end, code: "IS1343:2012",
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 20, depth: 300}]},
       expect: {status: pass, demand: 4.1506, capacity: 13.68}}
    - {name: "10 × 79 × 1300 × 200 / 375 × (125 / 6125000 + 1 / 105000)",
       member: {<<: *end, code: "IS1343:2012",
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 79, depth: 300}]},
       expect: {status: fail, demand: 16.395, capacity: 13.68}}
    - {name: "On the limit, 10 × 65.91 × 1300 × 200 / 375 × (125 / 6125000 + 1 / 105000)",
       member: {<<: *end, code: "IS1343:2012",
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 65.91, depth: 300}]},
       expect: {status: pass, demand: 13.678, capacity: 13.68}}

# Under BS 8110, where the transmission length is 240 × 12.5 / √36 = 500.
- examples_of: dap.hangers
  examples:
    - {name: "200 against 8 × 113.1 × 415 × 0.87",
       member: {<<: *end, code: "BS8110:1985"},
       expect: {status: pass, demand: 200, capacity: 326.67}}
    - {name: "With R = 360 kN",
       member: {<<: *end, code: "BS8110:1985", actions: {Vu: 360}},
       expect: {status: fail, demand: 360, capacity: 326.67}}

- examples_of: dap.bottom-steel
  examples:
    - {name: "200 against 2 × 314.2 × 415 × 0.87",
       member: {<<: *end, code: "BS8110:1985"},
       expect: {status: pass, demand: 200, capacity: 226.85}}
    - {name: "With R = 250 kN",
       member: {<<: *end, code: "BS8110:1985", actions: {Vu: 250}},
       expect: {status: fail, demand: 250, capacity: 226.85}}

- examples_of: dap.transfer-tension
  examples:
    - {name: "10 × 20 × 1300 × 200 / 500 × (125 / 6125000 − 1 / 105000) against 0.45 × 6",
       member: {<<: *end, code: "BS8110:1985", tendons: [{type: strand, count: 10, diameter: 12.5, area: 20, depth: 300}]},
       expect: {status: pass, demand: 1.132, capacity: 2.7}}
    - {name: "10 × 60 × 1300 × 200 / 500 × (125 / 6125000 − 1 / 105000) against 0.45 × 6",
       member: {<<: *end, code: "BS8110:1985", tendons: [{type: strand, count: 10, diameter: 12.5, area: 60, depth: 300}]},
       expect: {status: fail, demand: 3.3959, capacity: 2.7}}

- examples_of: dap.transfer-compression
  examples:
    - {name: "10 × 20 × 1300 × 200 / 500 × (125 / 6125000 + 1 / 105000) against 0.4 × 36",
       member: {<<: *end, code: "BS8110:1985", tendons: [{type: strand, count: 10, diameter: 12.5, area: 20, depth: 300}]},
       expect: {status: pass, demand: 3.1129, capacity: 14.4}}
    - {name: "10 × 100 × 1300 × 200 / 500 × (125 / 6125000 + 1 / 105000) against 0.4 × 36",
       member: {<<: *end, code: "BS8110:1985", tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}]},
       expect: {status: fail, demand: 15.565, capacity: 14.4}}

- examples_of: dap.tie-room
  examples:
    - {name: "On the limit, 5 × 20 + 4 × 20 fit in 300 − 2 × (30 + 12), and 6 would not",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, count: 5}}},
       expect: {status: pass, demand: 5, capacity: 5}}
    - {name: "Six in one layer",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, count: 6}}},
       expect: {status: fail, demand: 6, capacity: 5}}
    - {name: "Layers at 260 and 300 keep their cover",
       member: {<<: *end, dap: {<<: *dap, ties: {<<: *ties, count: 6, depth: 280}}},
       expect: {status: pass, demand: 6, capacity: 10}}
    - {name: "Five (EN)",
       member: {<<: *end, code: "EN1992:2004", class: null, dap: {<<: *dap, ties: {<<: *ties, count: 5}}},
       expect: {status: pass, capacity: 5}}
    - {name: "Six (EN)",
       member: {<<: *end, code: "EN1992:2004", class: null, dap: {<<: *dap, ties: {<<: *ties, count: 6}}},
       expect: {status: fail, capacity: 5}}

- examples_of: dap.hanger-room
  examples:
    - {name: "On the limit, 30 + (4 × 12 + 20) / 2",
       member: {<<: *end, dap: {<<: *dap, hangers: {count: 4, legs: 2, diameter: 12, centre: 64, fy: 415}}},
       expect: {status: pass, demand: 64, capacity: 64}}
    - {name: "Eight need 30 + (8 × 12 + 3 × 20) / 2",
       member: {<<: *end, dap: {<<: *dap, hangers: {count: 8, legs: 2, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: fail, demand: 108, capacity: 90}}
    - {name: "Four (EN)",
       member: {<<: *end, code: "EN1992:2004", class: null, dap: {<<: *dap, hangers: {count: 4, legs: 2, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: pass, demand: 64}}
    - {name: "Eight (EN)",
       member: {<<: *end, code: "EN1992:2004", class: null, dap: {<<: *dap, hangers: {count: 8, legs: 2, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: fail, demand: 108}}

- examples_of: dap.hanger-legs
  examples:
    - {name: "On the limit, 8 × 12 + 7 × 20 fit in 300 − 2 × 30",
       member: {<<: *end, dap: {<<: *dap, hangers: {count: 4, legs: 8, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: pass, demand: 8, capacity: 8}}
    - {name: "Ten legs",
       member: {<<: *end, dap: {<<: *dap, hangers: {count: 4, legs: 10, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: fail, demand: 10, capacity: 8}}
    - {name: "Eight (EN)",
       member: {<<: *end, code: "EN1992:2004", class: null, dap: {<<: *dap, hangers: {count: 4, legs: 8, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: pass, capacity: 8}}
    - {name: "Ten (EN)",
       member: {<<: *end, code: "EN1992:2004", class: null, dap: {<<: *dap, hangers: {count: 4, legs: 10, diameter: 12, centre: 90, fy: 415}}},
       expect: {status: fail, capacity: 8}}
    - {name: Cover of 30 at each side leaves room for nine; (310 − 60 + 20) / (10 + 20),
       member: &dapped_is {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple,
         overhang: 100}, section: {shape: rectangle, width: 310, depth: 600}, concrete: {fck: 40, fci: 30, density: 25,
         Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         dap: {height: 200, length: 200, hangers: {count: 2, legs: 2, diameter: 10, centre: 60, fy: 500},
         ties: {count: 2, diameter: 16, depth: 350, fy: 500}}, bearing: {length: 100, width: 300}, cover: 30},
         expect: {status: pass, capacity: 9}}
    - {name: Cover that takes the whole width leaves room for none,
       member: {<<: *dapped_is, section: {shape: rectangle, width: 300, depth: 600}, cover: 160},
         expect: {status: fail, capacity: 0}}
