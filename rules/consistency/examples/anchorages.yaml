- examples_of: consistency.anchorage-force
  examples:
    # Each cable is jacked to 8 × 125 × 1400 = 1400 kN.
    - {name: 0.95 × 2800,
       member: &beam {system: post-tensioned, section: {shape: rectangle, width: 400, depth: 1200},
         prestress: {fpj: 1400},
         tendons: [&upper {type: strand, count: 8, diameter: 14.5, area: 125, depth: 840, end_depth: 300},
         &lower {<<: *upper, depth: 1000, end_depth: 900}],
         anchorages: [&top {force: 1400, x: 200, y: 300, duct_diameter: 80}, &bottom {<<: *top, y: 900}]},
       expect: {status: pass, demand: 2660, capacity: 2800}}
    - {name: On the limit with forces 5 % low; 0.95 × 2800 against 2 × 1330,
       member: &rounded {<<: *beam, anchorages: [{force: 1330}, {force: 1330}]},
       expect: {status: pass, demand: 2660, capacity: 2660}}
    - {name: A digit of one force is dropped; 1400 + 140,
       member: {<<: *beam, anchorages: [{force: 1400}, {force: 140}]}, expect: {status: fail, capacity: 1540}}
    - {name: The anchorage of one web of two,
       member: {<<: *beam, end_block: {width: 400}, anchorages: [{force: 1400}],
         section: {shape: double-tee, width: 2400, depth: 1200, web_width: 250, flange_thickness: 100}},
       expect: {status: pass, demand: 1330, capacity: 1400}}

- examples_of: consistency.anchorage-share
  examples:
    - {name: Each force is 7.6 strands, member: *rounded, expect: {status: pass, demand: 16, capacity: 16}}
    - {name: "1260 / 175 = 7.2 strands, which is 10 % short of 8",
       member: {<<: *beam, anchorages: [{force: 1400}, {force: 1260}]},
       expect: {status: fail, demand: 16, capacity: 15}}
    - {name: Nothing is lacking, member: *beam, expect: {status: not-applicable}}

- examples_of: consistency.anchorage-excess
  examples:
    - {name: 1.1 × 2800, member: *beam, expect: {status: pass, demand: 2800, capacity: 3080}}
    - {name: On the limit with a force 10 % high; 1.1 × 2800,
       member: {<<: *beam, anchorages: [{force: 3080}]}, expect: {status: pass, demand: 3080, capacity: 3080}}
    - {name: Each anchorage is given the force of both; 2 × 2800,
       member: {<<: *beam, anchorages: [{force: 2800}, {force: 2800}]}, expect: {status: fail, demand: 5600}}

- examples_of: consistency.anchorage-level
  examples:
    - {name: 1200 / 40, member: *beam, expect: {status: pass, demand: 0, capacity: 30}}
    - {name: On the limit; (300 + 960) / 2 − 600 against 1200 / 40,
       member: {<<: *beam, anchorages: [*top, {<<: *top, y: 960}]}, expect: {status: pass, demand: 30, capacity: 30}}
    - {name: (300 + 700) / 2 against 600,
       member: {<<: *beam, anchorages: [*top, {<<: *top, y: 700}]}, expect: {status: fail, demand: 100}}
    - {name: The end block stands 100 above the section,
       member: &deep {<<: *beam, section: {shape: rectangle, width: 400, depth: 600}, end_block: {depth: 700},
         tendons: [{<<: *upper, depth: 500}], anchorages: [{<<: *top, y: 400}]},
       expect: {status: pass, demand: 0, capacity: 20}}
    - {name: No place for that block puts the plate lower than it is stated,
       member: {<<: *deep, anchorages: [{<<: *top, y: 200}]}, expect: {status: fail, demand: 100}}
    - {name: A fixed member's anchorage may be at the right end; 320 − 300,
       member: &unequal {<<: *beam, span: 12000, support: {type: fixed}, anchorages: [{<<: *top, y: 320}],
         tendons: [{<<: *upper, end_depth: 600, right_end_depth: 300}]}, expect: {status: pass, demand: 20}}
    - {name: Or at the left; 600 − 590,
       member: {<<: *unequal, anchorages: [{<<: *top, y: 590}]}, expect: {status: pass, demand: 10}}
    - {name: But not between them; 600 − 460,
       member: {<<: *unequal, anchorages: [{<<: *top, y: 460}]}, expect: {status: fail, demand: 140}}
    - {name: "An end span is anchored where the beam stops, here at the left; 600 − 320",
       member: &end_span {<<: *unequal, support: {type: continuous},
         envelope: [&pinned {at: 0, Mu: 0, Mu_min: 0}, &hogging {at: 12000, Mu: -200, Mu_min: -400}]},
       expect: {status: fail, demand: 280}}
    - {name: And here at the right; 320 − 300,
       member: {<<: *end_span, envelope: [{<<: *hogging, at: 0}, {<<: *pinned, at: 12000}]},
       expect: {status: pass, demand: 20}}
    - {name: An inner span is anchored beyond its ends,
       member: {<<: *end_span, envelope: [{<<: *hogging, at: 0}, *hogging]}, expect: {status: not-applicable}}
    - {name: A plate 5 mm below the cable,
       member: &beam_is {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, anchorages: [{force: 1300,
         diameter: 200, y: 455}]}, expect: {status: pass, demand: 5}}
    - {name: A plate 5 mm above it,
       member: {<<: *beam_is, anchorages: [{force: 1300, diameter: 200, y: 445}]}, expect: {status: pass, demand: 5}}

- examples_of: consistency.anchorage-offset
  examples:
    - {name: Plates in the middle have no offset; 200 − 400 / 2 against 400 / 20,
       member: *beam, expect: {status: pass, demand: 0, capacity: 20}}
    - {name: On the limit; (200 + 240) / 2 − 200 against 400 / 20,
       member: {<<: *beam, anchorages: [*top, {<<: *bottom, x: 240}]}, expect: {status: pass, demand: 20, capacity: 20}}
    - {name: 200 against 600 / 2; 600 / 20,
       member: {<<: *beam, end_block: {width: 600}}, expect: {status: fail, demand: 100, capacity: 30}}

- examples_of: consistency.duct
  examples:
    - {name: 0.65 × π × 80² / 4, member: *beam, expect: {status: pass, demand: 1000, capacity: 3267}}
    - {name: 0.65 × π × 44.26² / 4, member: {<<: *beam, anchorages: [*top, {<<: *bottom, duct_diameter: 44.26}]},
       expect: {status: pass, demand: 1000, capacity: 1000}}
    - {name: A duct too small for its strands; 8 × 125 against 0.65 × π × 40² / 4,
       member: {<<: *beam, anchorages: [*top, {<<: *bottom, duct_diameter: 40}]},
       expect: {status: fail, demand: 1000, capacity: 816.8}}
    - {name: One duct of two is nil,
       member: {<<: *beam, anchorages: [*top, {<<: *bottom, duct_diameter: 0}]}, expect: {status: fail, capacity: 0}}
    - {name: A bar; 0.9 × π × 45² / 4,
       member: {<<: *beam, tendons: [{type: bar, count: 1, area: 1257, depth: 900}],
         anchorages: [{force: 1000, duct_diameter: 45}]}, expect: {status: pass, demand: 1257, capacity: 1431}}

- examples_of: consistency.duct-width
  examples:
    - {name: √(1000 / 0.65 × 4 / π), member: {<<: *beam, tendons: [{<<: *upper, duct_diameter: 80}, *lower]},
       expect: {status: pass, demand: 44.26, capacity: 80}}
    - {name: "On the limit, with a duct of √(1000 / 0.65 × 4 / π) = 44.26",
       member: {<<: *beam, tendons: [{<<: *upper, duct_diameter: 44.26}, *lower]},
       expect: {status: pass, utilisation: 1}}
    - {name: A duct of 15 mm cannot hold eight strands,
       member: {<<: *beam, tendons: [{<<: *upper, duct_diameter: 15}, *lower]}, expect: {status: fail, capacity: 15}}

- examples_of: consistency.duct-height
  examples:
    - {name: "A flat duct is higher than its strands",
       member: &flat {system: post-tensioned, section: {shape: rectangle, width: 1000, depth: 250},
         tendons: [{type: strand, count: 5, diameter: 12.9, area: 100, depth: 200, duct_diameter: 70, duct_height: 20}]},
       expect: {status: pass, demand: 12.9, capacity: 20}}
    - {name: "Eleven strands need more, 1100 / (0.65 × 80)",
       member: {<<: *flat,
         tendons: [{type: strand, count: 11, diameter: 12.9, area: 100, depth: 200, duct_diameter: 80, duct_height: 20}]},
       expect: {status: fail, demand: 21.154, capacity: 20}}
    - {name: "On the limit, 1300 / (0.65 × 80)",
       member: {<<: *flat,
         tendons: [{type: strand, count: 13, diameter: 12.9, area: 100, depth: 200, duct_diameter: 80, duct_height: 25}]},
       expect: {status: pass, demand: 25, capacity: 25}}
    - {name: A height with no width,
       member: {<<: *flat, tendons: [{type: strand, count: 5, diameter: 12.9, area: 100, depth: 200, duct_height: 20}]},
       expect: {status: unchecked}}

- examples_of: consistency.anchorage-share
  examples:
    - {name: "1275 / 175 = 7.3 strands, and the total is 4.5 % short",
       member: {<<: *beam, anchorages: [{force: 1400}, {force: 1275}]},
       expect: {status: fail, demand: 16, capacity: 15}}
    - {name: "2600 / 2800 is too far short to be rounding",
       member: {<<: *beam, anchorages: [{force: 1400}, {force: 1200}]}, expect: {status: not-applicable}}

- examples_of: consistency.anchorage-offset
  examples:
    - {name: "A narrow block is still allowed 20; 200 − 360 / 2",
       member: {<<: *beam, end_block: {width: 360}}, expect: {status: pass, demand: 20, capacity: 20}}
