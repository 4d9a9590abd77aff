- examples_of: effective_top_width
  examples:
    - {name: 300 + 6000 / 5,
       member: &tee {code: "BS8110:1997", span: 6000, support: {type: simple},
         section: {shape: tee, width: 5000, depth: 500, web_width: 300, flange_thickness: 50}},
       expect: {value: 1500}}
    - {name: 300 + 0.7 × 6000 / 5 if it is continuous, member: {<<: *tee, support: {type: continuous}},
       expect: {value: 1140}}
    - {name: "Overhangs of 1500 leave 300 + √(6000² − 4 × 1500²) / 5",
       member: {<<: *tee, support: {type: simple, overhang: 1500}}, expect: {value: 1339.2}}
    - {name: 300 + 6000 / 6 + 6 × 50 (IS), member: {<<: *tee, code: "IS1343:2012"}, expect: {value: 1600}}
    - {name: 300 + 6000 / (6000 / 5000 + 4) if it is isolated (IS),
       member: {<<: *tee, code: "IS1343:2012", bearing: {isolated: true}}, expect: {value: 1453.8}}
    - {name: 300 + 2 × (0.2 × 2350 + 0.1 × 6000) (EN), member: {<<: *tee, code: "EN1992:2004"}, expect: {value: 2440}}
    - {name: 300 + 2 × 0.2 × 4000 (EN), member: {<<: *tee, code: "EN1992:2004", span: 4000}, expect: {value: 1900}}
    - {name: Each web of a double tee has its own; 2 × (150 + 4000 / 5),
       member: {<<: *tee, span: 4000,
         section: {shape: double-tee, width: 2400, depth: 400, web_width: 150, flange_thickness: 50}},
       expect: {value: 1900}}
    - {name: A box with narrow wings; 2 × (200 + 800 + 300),
       member: {<<: *tee, span: 8000, section: {shape: box, width: 3600, depth: 900, web_width: 200,
         flange_thickness: 150, bottom_width: 3000, bottom_thickness: 150}},
       expect: {value: 2600}}
    - {name: All of a short hollow-core plank acts,
       member: {<<: *tee, span: 2000,
         section: {shape: hollow-core, width: 1200, depth: 200, voids: {count: 6, diameter: 155}}},
       expect: {value: 1200}}

- examples_of: effective_second_moment
  examples:
    - {name: 1500 × 50³ / 12 + 75000 × 160.71² + 300 × 450³ / 12 + 135000 × 89.29², member: *tee,
       expect: {value: 5.3071e+9}}

- examples_of: effective_area
  examples:
    - {name: "A haunch is cut where it is 1500 wide; 1500 × 100 + 900 × 60 + 300 × 340",
       member: {<<: *tee, section: {shape: layers, layers: [{depth: 50, top: 2500, bottom: 2500},
         {depth: 110, top: 2500, bottom: 300}, {depth: 340, top: 300, bottom: 300}]}},
       expect: {value: 306000}}
    - {name: A bottom flange is narrowed too; 300 × 400 + 1500 × 100,
       member: {<<: *tee, section: {shape: inverted-tee, depth: 500, web_width: 300, bottom_width: 2000,
         bottom_thickness: 100}},
       expect: {value: 270000}}

- examples_of: effective_topping_width
  examples:
    - {name: 300 + 6000 / 5,
       member: &topped {<<: *tee, section: {shape: rectangle, width: 300, depth: 500}, topping: {width: 2400, depth: 80}},
       expect: {value: 1500}}
    - {name: 300 + 2 × (0.2 × 1050 + 600) (EN), member: {<<: *topped, code: "EN1992:2004"}, expect: {value: 1920}}
    - {name: In a wider floor 300 + 2 × 1200 could act (EN),
       member: {<<: *topped, code: "EN1992:2004", loads: {area: {width: 7000}}}, expect: {value: 2400}}

- examples_of: acts_as_plank
  codes: [BS8110:1997]
  examples:
    - {name: A slab of layers with both flanges,
       member: {element: slab, section: {shape: layers, layers: [{depth: 35, top: 1200, bottom: 1200},
         {depth: 130, top: 400, bottom: 400}, {depth: 35, top: 1200, bottom: 1200}]}}, expect: {value: true}}

- examples_of: inner_outstand
  examples:
    - {name: A single web has none,
       member: &plain {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: 0}}

- examples_of: whole_flange_tension
  examples:
    - {name: A central cable leaves both faces in compression,
       member: {<<: *plain, bond: bonded, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2},
         tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}
