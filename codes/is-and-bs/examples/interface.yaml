- examples_of: interface_limit
  examples:
    - {name: "No links, as cast, grade 25", member: {topping: {fck: 25, surface: as-cast}}, expect: {value: 0.4}}
    - {name: "No links, as cast, grade 30", member: {topping: {fck: 30, surface: as-cast}}, expect: {value: 0.55}}
    - {name: "No links, as cast, grade 40", member: {topping: {fck: 40, surface: as-cast}}, expect: {value: 0.65}}
    - {name: "No links, rough, grade 25", member: {topping: {fck: 25, surface: rough}}, expect: {value: 0.6}}
    - {name: "No links, rough, grade 30", member: {topping: {fck: 30, surface: rough}}, expect: {value: 0.65}}
    - {name: "No links, rough, grade 40", member: {topping: {fck: 40, surface: rough}}, expect: {value: 0.75}}
    - {name: "No links, washed, grade 25", member: {topping: {fck: 25, surface: washed}}, expect: {value: 0.7}}
    - {name: "No links, washed, grade 30", member: {topping: {fck: 30, surface: washed}}, expect: {value: 0.75}}
    - {name: "No links, washed, grade 40", member: {topping: {fck: 40, surface: washed}}, expect: {value: 0.8}}
    - {name: Grade 29 takes the value for 25, member: {topping: {fck: 29, surface: rough}}, expect: {value: 0.6}}
    - {name: Grade 39 takes the value for 30, member: {topping: {fck: 39, surface: rough}}, expect: {value: 0.65}}
    - {name: Grade 60 takes the value for 40, member: {topping: {fck: 60, surface: rough}}, expect: {value: 0.75}}
    - {name: Below grade 25, member: {topping: {fck: 24, surface: rough}}, expect: {status: unchecked}}
    - {name: "Nominal links, as cast, grade 25",
       member: &linked {section: {shape: rectangle, width: 250, depth: 500},
         shear_links: {diameter: 10, legs: 2, spacing: 220, fy: 415},
         topping: {width: 600, fck: 25, surface: as-cast, links: true}}, expect: {value: 1.2}}
    - {name: "Nominal links, as cast, grade 30",
       member: {<<: *linked, topping: {width: 600, fck: 30, surface: as-cast, links: true}}, expect: {value: 1.8}}
    - {name: "Nominal links, as cast, grade 40",
       member: {<<: *linked, topping: {width: 600, fck: 40, surface: as-cast, links: true}}, expect: {value: 2}}
    - {name: "Nominal links, rough, grade 25",
       member: {<<: *linked, topping: {width: 600, fck: 25, surface: rough, links: true}}, expect: {value: 1.8}}
    - {name: "Nominal links, rough, grade 30",
       member: {<<: *linked, topping: {width: 600, fck: 30, surface: rough, links: true}}, expect: {value: 2}}
    - {name: "Nominal links, rough, grade 40",
       member: {<<: *linked, topping: {width: 600, fck: 40, surface: rough, links: true}}, expect: {value: 2.2}}
    - {name: "Nominal links, washed, grade 25",
       member: {<<: *linked, topping: {width: 600, fck: 25, surface: washed, links: true}}, expect: {value: 2.1}}
    - {name: "Nominal links, washed, grade 30",
       member: {<<: *linked, topping: {width: 600, fck: 30, surface: washed, links: true}}, expect: {value: 2.2}}
    - {name: "Nominal links, washed, grade 40",
       member: {<<: *linked, topping: {width: 600, fck: 40, surface: washed, links: true}}, expect: {value: 2.5}}
    - {name: Links of 0.153 % are nominal links,
       member: {<<: *linked, shear_links: {diameter: 10, legs: 2, spacing: 410, fy: 415}}, expect: {value: 1.2}}
    - {name: Links of 0.146 % are not,
       member: {<<: *linked, shear_links: {diameter: 10, legs: 2, spacing: 430, fy: 415}}, expect: {value: 0.4}}

- examples_of: interface_stress
  examples:
    - {name: The topping can push with no more than 0.45 fck,
       member: &beam {span: 8000, support: {type: simple}, section: {shape: rectangle, width: 250, depth: 500},
         concrete: {fck: 50, density: 24}, tendons: [{count: 6, area: 100, depth: 400}], loads: {dead: 2, live: 4},
         topping: {width: 600, depth: 60, fck: 30, propped: false, surface: rough}, actions: {Mu: 400}},
       expect: {value: 0.972}}
    - {name: A given shear that governs, member: {<<: *beam, actions: {Mu: 100, Vu: 200}}, expect: {value: 1.8605}}
    - {name: Given actions below those from the loads change nothing,
       member: {<<: *beam, code: "IS1343:2012", actions: {Mu: 100, Vu: 30}}, expect: {value: 0.5505}}

- examples_of: mean_interface_stress
  codes: [BS8110:1997]
  examples:
    - {name: "A given moment, 300e6 / 500 / (300 × 3600)",
       member: {<<: &topped {system: post-tensioned, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25},
         tendons: [{count: 6, area: 100, depth: 450}], topping: {width: 1200, depth: 100, fck: 40}},
         actions: {Mu: 300}}, expect: {value: 0.55556}}

- examples_of: interface_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Twice the mean, where the given shear is small, 2 × 300e6 / 500 / (300 × 3600)",
       member: {<<: *topped, actions: {Mu: 300, Vu: 50}}, expect: {value: 1.1111}}
    - {name: "Twice the mean, under a load at mid-span of 300 kN and 10.5 kN/m, 2 × (540 + 68.04) × 1e6 / 500 / (300 × 3600)",
       member: {<<: *topped, loads: {dead: 0, live: 0, points: [{at: 3600, live: 187.5}]}}, expect: {value: 2.252}}
    - {name: A cantilever that does not sag,
       member: {<<: *topped, support: {type: cantilever}, loads: {dead: 0, live: 0}}, expect: {value: 0}}
    - {name: "One that is given a sagging moment, 10.5 × 7200 / (300 × 500)",
       member: {<<: *topped, support: {type: cantilever}, loads: {dead: 0, live: 0}, actions: {Mu: 100, Vu: 75}},
       expect: {value: 0.504}}

- examples_of: span_sagging
  examples:
    - {name: A simple span peaks at its middle; 30 × 10² / 8,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 0 m, value: 375}}
    - {name: The first of two spans is greatest at 0.4; 56.25 × 4 − 15 × 4² / 2,
       member: &two_spans {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0, category: B}, spans: [10000, 10000]},
         expect: {part: x = 0 m, value: 105}}
    - {name: And the second at 0.6, member: *two_spans, expect: {part: x = 20 m, value: 105}}

- examples_of: station_interface_stress
  examples:
    - {name: "The second span's 12.31 kNm is 0.097 of the first's 127.3, so the first counts; 24260 × 135 / 127286 /
         300",
       member: &unequal {<<: *two_spans, loads: {dead: 5.5, live: 0}, spans: [10000, 6200], topping: {width: 300,
         depth: 50, fck: 20, propped: false}}, expect: {part: x = 16.2 m, value: 0.085768}}
    - {name: "The second span's 12.95 kNm is 0.102 of the first's 127.2, so its own counts; 24586 / 325 / 300",
       member: {<<: *unequal, spans: [10000, 6230]}, expect: {part: x = 16.23 m, value: 0.25217}}
    - {name: "The second span's 98.43 kNm is 0.879 of the first's 112.0, so its own counts; 55532 × 135 / 98434 / 300",
       member: {<<: *unequal, spans: [10000, 9640]}, expect: {part: x = 19.64 m, value: 0.25387}}
    - {name: "The second span's 102.19 kNm is 0.920 of the first's 111.1, so the first counts; 56559 × 135 / 111069 /
         300",
       member: {<<: *unequal, spans: [10000, 9770]}, expect: {part: x = 19.77 m, value: 0.22915}}
