# 300 × 600 over 8 m: A = 180e3, Z = 18e6, and self-weight gives 2 MPa. 900 kN at a depth of 400 gives 0 and 10 MPa.
- examples_of: stages.compression
  examples:
    - {name: "The soffit at the ends, 10 + 10",
       member: &beam {system: post-tensioned, bond: bonded, class: 2, span: 8000, support: {type: simple, overhang: 0},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 60, density: 25},
         tendons: [&first {count: 9, area: 100, depth: 400, stage: 1}, {<<: *first, stage: 2}],
         prestress: {fpi: 1000, fpe: 800}, stressing: [{fci: 30}, {fci: 60}]},
       expect: {part: stage 2, status: pass, demand: 20}}
    - {name: The first stage has only its own cable, member: *beam, expect: {part: stage 1, status: pass, demand: 10}}
    - {name: The second stage comes too early,
       member: {<<: *beam, stressing: [{fci: 30}, {fci: 36}]}, expect: {part: stage 2, status: fail, demand: 20}}
    - {name: On the limit, member: {<<: *beam, stressing: [{fci: 30}, {fci: 40}], code: "BS8110:1997"},
       expect: {part: stage 2, status: pass, demand: 20, capacity: 20}}
    - {name: "Near uniform (BS), 5 + 5 + 2 against 0.4 × 40",
       member: {<<: *beam, stressing: [{fci: 30}, {fci: 40}], code: "BS8110:1997",
         tendons: [{<<: *first, depth: 300}, {<<: *first, depth: 300, stage: 2}]},
       expect: {part: stage 2, status: pass, demand: 12, capacity: 16}}
    - {name: "Against 0.6 × 60 (EN)",
       member: {<<: *beam, code: "EN1992:2004"},
       expect: {part: stage 2, status: pass, demand: 20, capacity: 36}}
    - {name: "Against 0.6 × 30 (EN)",
       member: {<<: *beam, stressing: [{fci: 30}, {fci: 30}], code: "EN1992:2004"},
       expect: {part: stage 2, status: fail, capacity: 18}}

- examples_of: stages.tension
  examples:
    - {name: "The top at the ends, 900e3 × 130 / 18e6 − 5",
       member: &low {<<: *beam, tendons: [*first, {<<: *first, depth: 430, stage: 2}]},
       expect: {part: stage 2, status: pass, demand: 1.5}}
    - {name: "Too low, 9 − 5", member: &too_low {<<: *beam, tendons: [*first, {<<: *first, depth: 480, stage: 2}]},
       expect: {part: stage 2, status: fail, demand: 4}}
    - {name: On the limit,
       member: &just {<<: *beam, tendons: [*first, {<<: *first, depth: 460, stage: 2}], code: "IS1343:2012"},
       expect: {part: stage 2, status: pass, demand: 3, capacity: 3}}
    - {name: "An earlier cable helps only with what its losses leave, 5 − 720e3 / 180e3",
       member: {<<: *beam, tendons: [{<<: *first, depth: 300}, {<<: *first, depth: 500, stage: 2}]},
       expect: {part: stage 2, status: pass, demand: 1}}
    - {name: "Within the tensile strength (EN)",
       member: {<<: *low, code: "EN1992:2004"},
       expect: {part: stage 2, status: pass, demand: 1.5}}
    - {name: "Too low (EN), 11 − 5",
       member: {<<: *beam, tendons: [*first, {<<: *first, depth: 520, stage: 2}], code: "EN1992:2004"},
       expect: {part: stage 2, status: fail, demand: 6}}

# With its topping it is 300 × 800: A = 240e3, Z = 32e6, and the centroid is at a depth of 200.
- examples_of: stages.topping-compression
  examples:
    - {name: "A cable at the composite centroid, 900e3 / 240e3",
       member: &topped {<<: *beam, tendons: [*first, &late {<<: *first, depth: 200, stage: 2}],
         topping: &topping {width: 300, depth: 200, fck: 60, propped: false, surface: rough, links: true},
         stressing: [{fci: 40}, &hardened {fci: 60, topping: true}]},
       expect: {part: stage 2, status: pass, demand: 3.75}}
    - {name: "Too much force, 6000e3 / 240e3", member: {<<: *topped, tendons: [*first, {<<: *late, count: 60}]},
       expect: {part: stage 2, status: fail, demand: 25}}
    - {name: On the limit, member: {<<: *topped, tendons: [*first, {<<: *late, area: 528}], code: "BS8110:1997"},
       expect: {part: stage 2, status: pass, demand: 19.8, capacity: 19.8}}
    - {name: "Its props may have been struck, 3.75 + 12 / 32",
       member: {<<: *topped, topping: {<<: *topping, propped: true}},
       expect: {part: stage 2, status: pass, demand: 4.125}}
    - {name: "Against 0.6 × 60 (EN)",
       member: {<<: *topped, code: "EN1992:2004"},
       expect: {part: stage 2, status: pass, demand: 3.75, capacity: 36}}
    - {name: "Too much force (EN), 9600e3 / 240e3",
       member: {<<: *topped, tendons: [*first, {<<: *late, count: 96}], code: "EN1992:2004"},
       expect: {part: stage 2, status: fail, demand: 40}}
    - {name: A late cable at 550 stretches the whole topping,
       member: &on_topping {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450,
         stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 550, stage: 2}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30},
         {age: 28, fci: 40, topping: true}], topping: {width: 300, depth: 100, fck: 40, propped: false}},
         expect: {status: pass, demand: 0}}

- examples_of: stages.topping-tension
  examples:
    - {name: "900e3 × 200 / 32e6 − 3.75 against 0.36 × √60",
       member: {<<: *topped, tendons: [*first, {<<: *late, depth: 400}]},
       expect: {part: stage 2, status: pass, demand: 1.875, capacity: 2.7885}}
    - {name: "Too low, 8.4375 − 3.75", member: {<<: *topped, tendons: [*first, {<<: *late, depth: 500}]},
       expect: {part: stage 2, status: fail, demand: 4.6875}}
    - {name: On the limit, member: {<<: *topped, tendons: [*first, {<<: *late, depth: 400, area: 148.7}]},
       expect: {part: stage 2, status: pass, demand: 2.7881, capacity: 2.7885}}
    - {name: "Uncracked (EN)",
       member: {<<: *topped, tendons: [*first, {<<: *late, depth: 400}], code: "EN1992:2004"},
       expect: {part: stage 2, status: pass, demand: 1.875}}
    - {name: "Too low (EN)",
       member: {<<: *topped, tendons: [*first, {<<: *late, depth: 500}], code: "EN1992:2004"},
       expect: {part: stage 2, status: fail, demand: 4.6875}}
    - {name: "A late cable at the centroid, 250, only compresses it",
       member: {<<: *on_topping, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1},
         {type: strand, count: 5, diameter: 12.5, area: 100, depth: 250, stage: 2}]}, expect: {status: pass, demand: 0}}

- examples_of: stages.wet-compression
  examples:
    - {name: The soffit at the ends has only the first cable, member: *topped, expect: {status: pass, demand: 10}}
    - {name: Too weak, member: {<<: *topped, stressing: [{fci: 14}, *hardened]}, expect: {status: fail}}
    - {name: "On the limit, at the top, 900e3 / 180e3 + 108 / 18",
       member: {<<: *topped, span: 12000, tendons: [{<<: *first, depth: 300}, *late],
         stressing: [{fci: 22}, *hardened], code: "BS8110:1997"},
       expect: {status: pass, demand: 11, capacity: 11}}
    - {name: "Against 0.6 × 40 (EN)",
       member: {<<: *topped, code: "EN1992:2004"},
       expect: {status: pass, demand: 10, capacity: 24}}
    - {name: "Against 0.6 × 14 (EN)",
       member: {<<: *topped, stressing: [{fci: 14}, *hardened], code: "EN1992:2004"},
       expect: {status: fail, capacity: 8.4}}

- examples_of: stages.wet-tension
  examples:
    - {name: "The soffit after losses, 48 / 18 − 240e3 / 180e3",
       member: &slight {<<: *topped, tendons: [{<<: *first, count: 3, depth: 300}, *late]},
       expect: {status: pass, demand: 1.3333}}
    - {name: "Too long, 108 / 18 − 1.333", member: {<<: *slight, span: 12000}, expect: {status: fail, demand: 4.6667}}
    - {name: On the limit,
       member: {<<: *topped, span: 12000, tendons: [{<<: *first, area: 75, depth: 300}, *late], code: "IS1343:2012"},
       expect: {status: pass, demand: 3, capacity: 3}}
    - {name: "Within the tensile strength (EN)",
       member: {<<: *slight, code: "EN1992:2004"},
       expect: {status: pass, demand: 1.3333}}
    - {name: "Too long (EN)",
       member: {<<: *slight, span: 12000, code: "EN1992:2004"},
       expect: {status: fail, demand: 4.6667}}

# The late cable puts 3.75 × 60e3 into the topping, which is 0.9375 MPa over 300 × 800.
- examples_of: stages.interface-shear
  examples:
    - {name: "With links (IS), 2 × 1.5 × 48e6 / 400 / (300 × 4000) + 0.9375",
       member: {<<: &linked {<<: *topped, loads: {dead: 0, live: 0}, cover: 40,
         shear_links: {diameter: 12, legs: 2, spacing: 200, fy: 460}}, code: "IS1343:2012"},
       expect: {status: pass, demand: 1.2375, capacity: 2.2}}
    - {name: "On the limit (BS), 0.28 + 0.9375 × 2.048",
       member: {<<: *linked, prestress: {fpi: 2048, fpe: 800}, code: "BS8110:1997"},
       expect: {status: pass, demand: 2.2, capacity: 2.2}}
    - {name: With no links into the topping, member: &unlinked {<<: *linked, topping: {<<: *topping, links: false}},
       expect: {status: fail}}
    - {name: "With links (EN), 1.35 × 24e3 / (300 × 400) + 0.9375", member: {<<: *linked, code: "EN1992:2004"},
       expect: {status: pass, demand: 1.2075}}
    - {name: With no links into the topping (EN), member: {<<: *unlinked, code: "EN1992:2004"},
       expect: {status: fail, demand: 1.2075}}

- examples_of: stages.lifted-compression
  examples:
    - {name: "The soffit over a lifting point, 20 + 2 × 2.25 / 18",
       member: &lifted {<<: *beam, handling: &lifting {lift_at: 1000, impact: 2, fck: 30}},
       expect: {part: stage 2, status: pass, demand: 20.25}}
    - {name: Too weak, member: {<<: *lifted, stressing: [{fci: 30}, {fci: 36}]},
       expect: {part: stage 2, status: fail, demand: 20.25}}
    - {name: On the limit, member: {<<: *lifted, stressing: [{fci: 30}, {fci: 40.5}], code: "BS8110:1997"},
       expect: {part: stage 2, status: pass, demand: 20.25, capacity: 20.25}}
    - {name: "Against 0.6 × 60 (EN)",
       member: {<<: *lifted, code: "EN1992:2004"},
       expect: {part: stage 2, status: pass, demand: 20.25, capacity: 36}}
    - {name: "Against 0.6 × 30 (EN)",
       member: {<<: *lifted, stressing: [{fci: 30}, {fci: 30}], code: "EN1992:2004"},
       expect: {part: stage 2, status: fail, capacity: 18}}
    - {name: "The first stage is left to the rule for lifting, so the second is reported; 0.5 × 40",
       member: &staged {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 1}, {type: strand,
         count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200,
         fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40}],
         class: 2, handling: {lift_at: 0, impact: 1, fck: 30}}, expect: {capacity: 20}}

- examples_of: stages.lifted-tension
  examples:
    - {name: "The top over a lifting point, 1.5 + 2 × 2.25 / 18", member: {<<: *low, handling: *lifting},
       expect: {part: stage 2, status: pass, demand: 1.75}}
    - {name: Too low, member: {<<: *too_low, handling: *lifting}, expect: {part: stage 2, status: fail, demand: 4.25}}
    - {name: On the limit, member: {<<: *just, handling: {<<: *lifting, lift_at: 0}},
       expect: {part: stage 2, status: pass, demand: 3, capacity: 3}}
    - {name: "Within the tensile strength (EN)",
       member: {<<: *low, handling: *lifting, code: "EN1992:2004"},
       expect: {part: stage 2, status: pass, demand: 1.75}}
    - {name: "Too low (EN), 6 + 0.25",
       member: {<<: *beam, handling: *lifting,
         tendons: [*first, {<<: *first, depth: 520, stage: 2}], code: "EN1992:2004"},
       expect: {part: stage 2, status: fail, demand: 6.25}}
    - {name: "The first stage is left to the rule for lifting, so the second is reported; 0.36 × √40",
       member: *staged, expect: {capacity: 2.2768}}

- examples_of: stages.group-steel
  examples:
    - {name: "One plate off the centre (EN); its greatest moment, 35.09 kNm, over 300 mm and 300 MPa",
       member: {<<: &block {<<: *beam, cover: 50, end_block: {width: 400, depth: 600},
         anchorages: [&upper {force: 500, width: 200, depth: 100, x: 200, y: 250, stage: 1},
           &lower {<<: *upper, y: 350, stage: 2}],
         end_zone: {fy: 500, group_links: [{diameter: 12, legs: 2, count: 4, first: 130, spacing: 150}]}},
         code: "EN1992:2004"},
       expect: {part: stage 1, status: pass, demand: 389.87, capacity: 904.78}}
    - {name: On the limit,
       member: {<<: *block, anchorages: [{<<: *upper, force: 1160}, *lower], code: "EN1992:2004"},
       expect: {part: stage 1, status: pass, demand: 904.5, capacity: 904.78}}
    - {name: Enough links, member: {<<: *block, anchorages: [{<<: *upper, force: 200}, {<<: *lower, force: 200}]},
       expect: {part: stage 1, status: pass, capacity: 904.78}}
    - {name: Too much force, member: {<<: *block, anchorages: [{<<: *upper, force: 3000}, *lower]},
       expect: {part: stage 1, status: fail}}
    - {name: "Three times the force (EN)",
       member: {<<: *block, anchorages: [{<<: *upper, force: 1500}, *lower], code: "EN1992:2004"},
       expect: {part: stage 1, status: fail, demand: 1169.6}}
    - {name: "With no links round the group, nothing holds the second stage's 133 mm²",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 3, area: 100, depth: 100, stage: 1}, {count: 3, area: 100, depth: 300, stage: 2},
         {count: 3, area: 100, depth: 500, stage: 3}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 14, fci: 35}, {age: 28,
         fci: 40}], end_zone: {fy: 500}, anchorages: [{force: 400, diameter: 150, x: 150, y: 100}, {force: 400,
         diameter: 150, x: 150, y: 300}, {force: 400, diameter: 150, x: 150, y: 500}]},
         expect: {part: stage 2, status: fail, demand: 133.33, capacity: 0}}

- examples_of: stages.lifted-compression
  codes: [BS8110:1997]
  examples:
    - {name: "Stage 2 of 3 is checked too, 20 + 2 × 2.25 / 18",
       member: &three {<<: *lifted, tendons: [*first, {<<: *first, stage: 2}, {<<: *first, depth: 300, stage: 3}],
         stressing: [{fci: 30}, {fci: 36}, {fci: 60}]}, expect: {part: stage 2, status: fail, demand: 20.25}}

- examples_of: stages.lifted-tension
  codes: [BS8110:1997]
  examples:
    - {name: "Stage 2 of 3 is checked too, 4 + 2 × 2.25 / 18",
       member: {<<: *three, tendons: [*first, {<<: *first, depth: 480, stage: 2}, {<<: *first, depth: 300,
         stage: 3}]}, expect: {part: stage 2, status: fail, demand: 4.25}}

- examples_of: stages.group-steel
  codes: [BS8110:1997]
  examples:
    - {name: One anchorage is no group,
       member: {<<: *beam, anchorages: [{force: 1000, width: 200, depth: 200}]}, expect: {status: not-applicable}}
