- examples_of: steel.cracking-reserve
  examples:
    - {name: Strength in hand after cracking,
       member: &beam {code: "BS8110:1985", system: pre-tensioned, section: {shape: rectangle, width: 250, depth: 500},
         concrete: {fck: 50}, tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpe: 1080}},
       expect: {status: pass, demand: 195.39, capacity: 275.7}}
    - {name: So little steel that it breaks as it cracks,
       member: {<<: *beam, tendons: [{count: 1, area: 100, depth: 400}]},
       expect: {status: fail, demand: 69.39, capacity: 60.41}}
    - {name: On the limit,
       member: {<<: *beam, tendons: [{count: 1, area: 127.78, depth: 400}]}, expect: {status: pass, utilisation: 1}}

- examples_of: steel.support-cracking-reserve
  examples:
    - {name: "(2.592 + 4.6656 + 0.6 × √54) × 250 × 500² / 6 against 469800 × (400 − 0.45 × 85.93)",
       member: &inner {code: "BS8110:1985", system: post-tensioned, bond: bonded, span: 8000, support: {type: continuous},
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 54}, prestress: {fpk: 1800, fpe: 1080},
         tendons: [{type: strand, count: 3, area: 100, depth: 400, end_depth: 100}], loads: {dead: 5, live: 5},
         envelope: [{at: 0, Mu: -60, Mu_min: -100, Mp: 0}, {at: 8000, Mu: -60, Mu_min: -100, Mp: 0}]},
       expect: {status: pass, demand: 121.53, capacity: 169.75}}
    - {name: "One small strand, (0.432 + 0.7776 + 4.4091) × 10.417 against 78300 × (400 − 0.45 × 14.32)",
       member: {<<: *inner, tendons: [{type: strand, count: 1, area: 50, depth: 400, end_depth: 100}]},
       expect: {status: fail, demand: 58.528, capacity: 30.815}}
    - {name: "On the limit, (3.1958 + 4.4091) × 10.417 against 206869 × (400 − 0.45 × 37.84)",
       member: {<<: *inner, tendons: [{type: strand, count: 1, area: 132.1, depth: 400, end_depth: 100}]},
       expect: {status: pass, demand: 79.22, capacity: 79.23}}
    - {name: The left overhang's 135 kNm is over a tenth of 352.5 + 4 × 237; (−2.778 + 0.6 × √40) × 18,
       member: &long_overhang {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: simple, overhang: 3000, right_overhang: 0}, section: {shape: rectangle, width: 300,
         depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand,
         count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10, category: B, points: [{at: 5000, live: 237}]}, class: 2},
         expect: {part: x = 0 m, demand: 18.305}}
    - {name: It is under a tenth of 352.5 + 4 × 262,
       member: {<<: *long_overhang, loads: {dead: 5.5, live: 10, category: B, points: [{at: 5000, live: 262}]}},
       expect: {status: not-applicable}}
    - {name: A right overhang is checked at its support,
       member: {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple,
         overhang: 0, right_overhang: 3000}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10,
         category: B}, class: 2}, expect: {part: x = 10 m, demand: 18.305}}
    - {name: An inner support's 375 kNm is over a tenth of 125² / 60; (5.556 + 0.6 × √40) × 18,
       member: &two_spans {code: BS8110:1997, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000]},
       expect: {demand: 168.31}}
    - {name: A low cable leaves 375 − 1.5 × 220 which is over a tenth of 158² / 60,
       member: {<<: *two_spans, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 520}]},
       expect: {part: x = 10 m, status: pass}}
    - {name: A lower one leaves 375 − 1.5 × 225 which is under a tenth of 158.75² / 60,
       member: {<<: *two_spans, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 525}]},
       expect: {status: not-applicable}}
    - {name: An envelope that hogs only at the left is checked there,
       member: {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140,
         Mg: -30, Mp: 0}, {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20, Mp: 0}, {at: 10000, Mu: 0,
         Mu_min: 0, Vu: 150, Ms: 0, Ms_min: 0, Mg: 0, Mp: 0}]}, expect: {part: x = 0 m, demand: 168.31}}

- examples_of: steel.span-cracking-reserve
  examples:
    - {name: "(2.592 + 4.6656 + 0.6 × √54) × 250 × 500² / 6 against 469800 × (400 − 0.45 × 88)",
       member: &two {code: "BS8110:1985", system: post-tensioned, bond: bonded, spans: [8000, 7000],
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 54}, prestress: {fpk: 1800, fpe: 1080},
         tendons: [{type: strand, count: 3, area: 100, depth: 400}], loads: {dead: 5, live: 5}},
       expect: {status: pass, demand: 121.53, capacity: 169.32}}
    - {name: "One small strand, (0.432 + 0.7776 + 4.4091) × 10.417 against 78300 × (400 − 0.45 × 14.67)",
       member: {<<: *two, tendons: [{type: strand, count: 1, area: 50, depth: 400}]},
       expect: {status: fail, demand: 58.528, capacity: 30.803}}
    - {name: "On the limit, (3.2021 + 4.4091) × 10.417 against 207276 × (400 − 0.45 × 38.83)",
       member: {<<: *two, tendons: [{type: strand, count: 1, area: 132.36, depth: 400}]},
       expect: {status: pass, demand: 79.283, capacity: 79.289}}

- examples_of: steel.support-cracking-reserve
  examples:
    - {name: "Two 8 mm bars over an overhang's support break as it cracks; (1.111 − 2.222 + 0.6 × 7) × 18",
       member: &overhung {system: post-tensioned, bond: bonded, span: 6000, support: {type: simple, overhang: 1500},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 49},
         tendons: [{type: strand, count: 2, area: 100, depth: 500}], prestress: {fpk: 1860, fpe: 1000},
         reinforcement: [{count: 2, diameter: 8, depth: 50, fy: 460}], loads: {dead: 10, live: 0}},
       expect: {status: fail, demand: 55.6}}
    - {name: Two 16 mm bars there are enough,
       member: {<<: *overhung, reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 460}]},
       expect: {status: pass, demand: 55.6}}
    - {name: A short overhang hardly hogs, member: {<<: *overhung, support: {type: simple, overhang: 700}},
       expect: {status: not-applicable}}

- examples_of: steel.support-cracking-reserve
  codes: [BS8110:1985]
  examples:
    - {name: "The support's 100 is over a tenth of 970; (2.592 + 4.6656 + 0.6 × √54) × 10.417",
       member: {<<: *inner, envelope: [&left_row {at: 0, Mu: -60, Mu_min: -100, Mp: 0}, {at: 4000, Mu: 970, Mu_min: 0,
         Mp: 0}, &right_row {<<: *left_row, at: 8000}]}, expect: {status: pass, demand: 121.53}}
    - {name: It is under a tenth of 1030,
       member: {<<: *inner, envelope: [*left_row, {at: 4000, Mu: 1030, Mu_min: 0, Mp: 0}, *right_row]},
       expect: {status: not-applicable}}
    - {name: "One strand at mid-depth over two spans, (100e3 / 180e3 + 0.6 × 7) × 18",
       member: {system: post-tensioned, bond: bonded, spans: [10 m, 10 m], section: {shape: rectangle, width: 300,
         depth: 600}, concrete: {fck: 49, density: 25}, tendons: [{type: strand, count: 1, area: 100,
         profile: "0, 300; 20000, 300"}], prestress: {fpk: 1860, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0}},
       expect: {status: fail, demand: 85.6}}
    - {name: "On the left, 1.4 × 14.5 × 1.36² / 2 = 18.8 is over (2.1 − 1.111) × 18 = 17.8",
       member: &one_arm {<<: *overhung, concrete: {fck: 49, density: 25}, support: {type: simple, overhang: 1360,
         right_overhang: 100}}, expect: {status: fail, demand: 55.6}}
    - {name: The same on the right,
       member: {<<: *one_arm, support: {type: simple, overhang: 100, right_overhang: 1360}},
       expect: {status: fail, demand: 55.6}}
    - {name: "1.4 × 14.5 × 1.29² / 2 = 16.9 is under it",
       member: {<<: *one_arm, support: {type: simple, overhang: 1290}}, expect: {status: not-applicable}}
