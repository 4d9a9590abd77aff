- examples_of: needed_moment
  codes: [BS8110:1997]
  examples:
    - {name: 30 × 10² / 8 − (250 + 150) / 2,
       member: {<<: &held {system: post-tensioned, span: 10000, support: {type: fixed},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0, Mu: -250, Mu_min: -250},
         {at: 10000, Mu: -150, Mu_min: -150}]}, expect: {value: 175}}

- examples_of: needed_service_moment
  codes: [BS8110:1997]
  examples:
    - {name: 20 × 10² / 8 − (160 + 100) / 2,
       member: {<<: *held, envelope: [{at: 0, Ms: -160, Ms_min: -160}, {at: 10000, Ms: -100, Ms_min: -100}]},
         expect: {value: 120}}

- examples_of: needed_shear
  codes: [BS8110:1997]
  examples:
    - {name: "At mid-span, (250 − 249) / 10",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Mp: 0},
         {at: 10000, Mu: -249, Mu_min: -249, Mp: 0}]}, expect: {value: 0.1}}
    - {name: The other way round,
       member: {<<: *held, envelope: [{at: 0, Mu: -249, Mu_min: -249, Mp: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Mp: 0}]}, expect: {value: 0.1}}
    - {name: None where the end moments may be equal,
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -250, Mp: 0},
         {at: 10000, Mu: -200, Mu_min: -250, Mp: 0}]}, expect: {value: 0}}

- examples_of: enveloped_shear
  codes: [BS8110:1997]
  examples:
    - {name: "An envelope that is a quarter short, 1.25 × 20",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100},
         {at: 5000, Mu: 125, Mu_min: 125, Vu: 20}, {at: 10000, Mu: -250, Mu_min: -250, Vu: 100}]}, expect: {value: 25}}

- examples_of: loads_govern_shear
  codes: [BS8110:1997]
  examples:
    - {name: "A point load needs 1.6 × 62.5 / 4 at mid-span, over 1.25 × 19",
       member: {<<: *held, loads: {dead: 5.5, live: 10, points: [{at: 2500, live: 62.5}]},
         envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100, Mp: 0}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 19, Mp: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 100, Mp: 0}]}, expect: {value: true}}
    - {name: It is under 1.25 × 20.5,
       member: {<<: *held, loads: {dead: 5.5, live: 10, points: [{at: 2500, live: 62.5}]},
         envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100, Mp: 0}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 20.5, Mp: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 100, Mp: 0}]}, expect: {value: false}}

- examples_of: moment_allowance
  codes: [BS8110:1997]
  examples:
    - {name: "A simple span, 0.08 × 400",
       member: {<<: &simple {system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 400}, {at: 10000, Mu: 0}]},
         expect: {value: 32}}
    - {name: "Rows only at its supports, 0.002 × 150 × 10",
       member: {<<: *simple, envelope: [{at: 0, Mu: 0, Vu: 150}, {at: 10000, Mu: 0, Vu: 150}]}, expect: {value: 3}}
    - {name: A point load adds 125 kNm and 25 kN at mid-span; 0.08 × 500 + 25 × 10 / 40,
       member: {<<: *held, loads: {dead: 5.5, live: 10, points: [{at: 2500, live: 62.5}]},
         envelope: [{at: 0}, {at: 5000}, {at: 10000}]}, expect: {part: x = 5 m, value: 46.25}}
    - {name: "The shear adds at most a tenth, 0.18 × (14.85 + 7.5)",
       member: {<<: *held, loads: {dead: 5.5, live: 10, points: [{at: 2500, live: 62.5}]},
         envelope: [{at: 0}, {at: 100}, {at: 10000}]}, expect: {value: 4.023}}

- examples_of: clear_start
  examples:
    - {name: Rows with no least moment show no face,
       member: &compared {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Mu: 0,
         Vu: 6}, {at: 1000, Mu: 3, Vu: 0}, {at: 2000, Mu: 0, Vu: 6}]}, expect: {value: 0}}

- examples_of: brought_service_moment
  examples:
    - {name: With no dead moments it is all taken as dead; 1.4 × 2,
       member: &served {<<: *compared, code: BS8110:1997, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 2,
         Ms_min: 1}, {at: 2000, Ms: 0, Ms_min: 0}]}, expect: {value: 2.8}}

- examples_of: unlisted_free_moment
  examples:
    - {name: Rows that agree with the loads show no more, member: {<<: *served, code: IS1343:2012}, expect: {value: 0}}
    - {name: Rows that hog more than the loads take nothing off,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 1, Ms_min: 0}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 0}}
    - {name: Half of the left end's hogging is added back; 1.5 × (3 − 2) + 1.5 × 1 / 2,
       member: {<<: *compared, envelope: [{at: 0, Ms: -1, Ms_min: -1}, {at: 1000, Ms: 3, Ms_min: 1}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 2.25}}

- examples_of: needed_shear
  examples:
    - {name: A secondary shear that would add to it is left out; (2 − 1) / 2,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: fixed},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4,
         Mg: -0.05, Mp: 0}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.7, Ms_min: 0.4, Mg: 0.025, Mp: 0.5}, {at: 2000,
         Mu: -1, Mu_min: -1, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: 1}]}, expect: {value: 0.5}}

- examples_of: row_needed_shear
  examples:
    - {name: "The lesser, 20 mm towards the middle; 6 × (1 − 0.895)",
       member: *compared, expect: {part: x = 0.875 m, value: 0.63}}
    - {name: And from the other side, member: *compared, expect: {part: x = 1.125 m, value: 0.63}}

- examples_of: loads_govern_shear
  examples:
    - {name: "A point load needs 150 × 2 / 10 = 30 at mid-span, which is over 29 + 0.002 × 300",
       member: &loaded {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10,
         points: [{at: 2000, dead: 100}]}, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 300, Mp: 0}, {at: 5000,
         Mu: 400, Mu_min: 175, Vu: 29, Mp: 0}, {at: 10000, Mu: -200, Mu_min: -200, Vu: 200, Mp: 0}]},
         expect: {value: true}}

- examples_of: ultimate_shortfall
  examples:
    - {name: Rows that sag more than the loads are short of nothing,
       member: {<<: *compared, envelope: [{at: 0, Mu: 0, Vu: 6}, {at: 1000, Mu: 4, Vu: 0}, {at: 2000, Mu: 0, Vu: 6}]},
         expect: {part: x = 1 m, value: 0}}
    - {name: Nor are rows that hog more than a cantilever's loads,
       member: &bracket {<<: *compared, support: {type: cantilever}, tendons: [{type: plain-wire, count: 1, diameter: 4,
         area: 12.5, depth: 30}], envelope: [{at: 0, Mu: -16}, {at: 1000, Mu: -4}, {at: 2000, Mu: 0}]},
         expect: {part: x = 1 m, value: 0}}
    - {name: An end row is compared 1 mm into the span; 150 × 0.001,
       member: &loaded_is {<<: *loaded, loads: {dead: 5.5, live: 10}, envelope: [{at: 0, Mu: -200, Mu_min: -200,
         Vu: 150}, {at: 5000, Mu: 175, Mu_min: 175, Vu: 0}, {at: 10000, Mu: -200, Mu_min: -200, Vu: 150}]},
         expect: {part: x = 0 m, value: 0.15}}
    - {name: And so is the row at the other end, member: *loaded_is, expect: {part: x = 10 m, value: 0.15}}

- examples_of: unserved_sagging
  examples:
    - {name: Rows below the loads show none,
       member: {<<: *compared, envelope: [{at: 0, Mu: 0, Vu: 6}, {at: 1000, Mu: 2, Vu: 0}, {at: 2000, Mu: 0, Vu: 6}]},
         expect: {part: x = 1 m, value: 0}}

- examples_of: unserved_hogging
  examples:
    - {name: Rows that hog less than the loads show none,
       member: {<<: *bracket, envelope: [{at: 0, Mu: -8}, {at: 1000, Mu: -2}, {at: 2000, Mu: 0}]},
         expect: {part: x = 1 m, value: 0}}

- examples_of: station_meets_a_row
  examples:
    - {name: A row in the clear span of a continuous member is met,
       member: *loaded_is, expect: {part: x = 5 m, value: true}}
