- examples_of: bar_depth
  examples:
    - {name: No bars, member: {reinforcement: []}, expect: {value: 0}}

- examples_of: duct_width
  examples:
    - {name: Each web holds the duct of an anchorage,
       member: {section: {shape: double-tee}, tendons: [{count: 6, area: 100, depth: 350}],
         anchorages: [{duct_diameter: 60}]}, expect: {value: 120}}

- examples_of: shear_link_area
  examples:
    - {name: No links, member: {shear_links: none}, expect: {value: 0}}

- examples_of: station_distance
  examples:
    - {name: "The stations are closest near the support, 9 m / 12²",
       member: &span {span: 18000, support: {type: simple}, section: {depth: 900}},
       expect: {part: x = 0.0625 m, value: 0.0625}}
    - {name: The last is at mid-span, member: *span, expect: {part: x = 9 m, value: 9}}

- examples_of: station_step
  examples:
    - {name: No allowance is made between stations, member: *span, expect: {part: x = 0 m, value: 0}}

- examples_of: top_steel_area
  codes: [BS8110:1997]
  examples:
    - {name: "Tendons and bars just above mid-depth, and not those at it, 200 + 2 × π × 8²",
       member: {<<: &hogged {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple, overhang: 2880},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 30}, reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 460}]},
         tendons: [{count: 2, area: 100, depth: 295}, {count: 6, area: 100, depth: 300}],
         reinforcement: [{count: 2, diameter: 16, depth: 290}, {count: 2, diameter: 20, depth: 300}]},
       expect: {value: 602.12}}

- examples_of: top_steel_height
  codes: [BS8110:1997]
  examples:
    - {name: "Their centroid, 600 − (200 × 295 + 402.12 × 290) / 602.12",
       member: {<<: *hogged, tendons: [{count: 2, area: 100, depth: 295}, {count: 6, area: 100, depth: 300}],
         reinforcement: [{count: 2, diameter: 16, depth: 290}, {count: 2, diameter: 20, depth: 300}]},
       expect: {value: 308.34}}
    - {name: "With none, half the depth", member: {<<: *hogged, reinforcement: []}, expect: {value: 300}}

- examples_of: station_top_cracked
  codes: [BS8110:1997]
  examples:
    - {name: Over the support, member: *hogged, expect: {part: x = 0 m, value: true}}
    - {name: Not at the tip, member: *hogged, expect: {part: x = -2.88 m, value: false}}

- examples_of: station_link_depth
  codes: [BS8110:1997]
  examples:
    - {name: "Where the top is cracked, the height of the top bars",
       member: *hogged, expect: {part: x = 0 m, value: 550}}
    - {name: "Where both faces crack, the lesser", member: *hogged, expect: {part: x = 3.6 m, value: 400}}
    - {name: "On an uncracked overhang, the greater", member: *hogged, expect: {part: x = -2.88 m, value: 550}}
    - {name: And on the right one,
       member: {<<: *hogged, support: {type: simple, overhang: 720, right_overhang: 2880}, loads: {dead: 0, live: 0}},
       expect: {part: x = 10.08 m, value: 550}}
    - {name: "In a span that barely hogs, the depth of the tendons",
       member: {<<: *hogged, support: {type: simple, overhang: 720, right_overhang: 2880}, loads: {dead: 0, live: 0}},
       expect: {part: x = 0.9 m, value: 400}}
    - {name: "Where it hogs but does not crack, the greater",
       member: {<<: *hogged, tendons: [{count: 6, area: 100, depth: 310}], loads: {dead: 0, live: 0}},
       expect: {part: x = 0.1 m, value: 550}}
    - {name: At the support of a beam that barely hogs,
       member: {<<: *hogged, support: {type: simple, overhang: 600, right_overhang: 2880}, loads: {dead: 0, live: 0}},
       expect: {part: x = 0 m, value: 400}}

- examples_of: duct_width
  codes: [BS8110:1997]
  examples:
    - {name: No anchorage is listed, member: {<<: *hogged, anchorages: []}, expect: {value: 0}}

- examples_of: ducted_width
  codes: [BS8110:1997]
  examples:
    - {name: No duct, member: *hogged, expect: {value: 300}}

- examples_of: symmetrical
  codes: [BS8110:1997]
  examples:
    - {name: Jacked from both ends, member: {<<: {system: post-tensioned, bond: bonded, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec:
       30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe:
       1000}, loads: {dead: 5.5, live: 10}}, losses: {stressed_from: both}}, expect: {value: true}}
    - {name: From one, member: {<<: {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
       tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
       loads: {dead: 5.5, live: 10}}, losses: {stressed_from: left}}, expect: {value: false}}
    - {name: A fixed member is not taken to be, member: {system: post-tensioned, span: 7200, support: {type:
       continuous}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec:
       30000}, tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe:
       1000}, envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}, {at: 3600,
       Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10}, {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms:
       -45, Ms_min: -90, Mg: -20, Mp: 10}]}, expect: {value: false}}

- examples_of: station_moment
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever does not sag,
       member: {<<: *hogged, support: {type: cantilever}}, expect: {part: x = 0 m, value: 0}}

- examples_of: duct_width
  codes: [BS8110]
  examples:
    - {name: "Two ducts lie abreast only near the right end, 2 × 60",
       member: {system: post-tensioned, bond: bonded, span: 12 m, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 900},
         tendons: [{count: 7, area: 100, depth: 800, end_depth: 600, right_end_depth: 150, duct_diameter: 60},
           {count: 7, area: 100, depth: 680, end_depth: 300, right_end_depth: 150, duct_diameter: 60}]},
       expect: {value: 120}}
    - {name: "Two ducts lie abreast a tenth of the first of four spans from the end, 2 × 60",
       member: {system: post-tensioned, bond: bonded, spans: [10 m, 10 m, 10 m, 10 m],
         section: {shape: rectangle, width: 300, depth: 900},
         tendons: [{count: 7, area: 100, profile: "0, 450; 4000, 800; 20000, 300; 36000, 800; 40000, 450", duct_diameter: 60},
           {count: 7, area: 100, profile: "0, 450; 4000, 700; 20000, 150; 36000, 700; 40000, 450", duct_diameter: 60}]},
       expect: {value: 120}}

- examples_of: station_cracked
  codes: [BS8110:1997]
  examples:
    - {name: "1.4 × 10 × 8² / 8 = 112 is over 0.8 × 6.667 × 18 = 96",
       member: &cracking {system: post-tensioned, bond: bonded, span: 8000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25}, tendons: [{count: 6,
         area: 100, depth: 400}], prestress: {fpe: 1000}, loads: {dead: 5.5, live: 0}},
       expect: {part: x = 4 m, value: true}}
    - {name: "1.4 × 8 × 8² / 8 = 89.6 is under it",
       member: {<<: *cracking, loads: {dead: 3.5, live: 0}}, expect: {part: x = 4 m, value: false}}

- examples_of: station_hogging
  examples:
    - {name: What the rows add at a support fades to the tip; 30 × 1.5² / 2 + 0.75 × (100 − 60),
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple,
         overhang: 2000}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25,
         Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         envelope: [{at: 0, Mu: -18, Mu_min: -100}, {at: 5000, Mu: 357, Mu_min: 52.5}, {at: 10000, Mu: -18,
         Mu_min: -100}]}, expect: {part: x = -0.5 m, value: 63.75}}
