- examples_of: shear.links
  examples:
    - {name: "At d from the support, against 341.5 × 405 × 2.5",
       member: {<<: &short {system: post-tensioned, bond: bonded, span: 4000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 30, live: 60, category: B}},
         shear_links: {diameter: 10, legs: 2, spacing: 200, fy: 500}, loads: {dead: 30, live: 100, category: B}},
       expect: {status: pass, demand: 304.69, capacity: 345.75}}
    - {name: More live load is too much for the links; 256.575 × (2 − 0.45) against 341.5 × 405 × 2.5,
       member: {<<: *short, shear_links: {diameter: 10, legs: 2, spacing: 200, fy: 500},
         loads: {dead: 30, live: 140, category: B}}, expect: {status: fail, demand: 397.69, capacity: 345.75}}
    - {name: On the limit,
       member: {<<: *short, shear_links: {diameter: 10, legs: 2, spacing: 200, fy: 500},
         loads: {dead: 30, live: 117.598, category: B}}, expect: {status: pass, demand: 345.61, capacity: 345.75}}
    - {name: "With no links, where the soffit first cracks",
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         shear_links: none}, expect: {status: pass, capacity: 167.78}}
    - {name: At the root of a cantilever; 218.55 × 2.5 × (501.9 + √(501.9² − 2 × 375e6 / (300 × 26.67))) / 2,
       member: {<<: &cantilever {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]}, loads: {dead: 8, live: 20, category: B}},
       expect: {status: pass, demand: 187.5, capacity: 245.76}}

- examples_of: shear.maximum
  examples:
    - {name: A thin web,
       member: {<<: *short, section: {shape: i, width: 300, depth: 600, web_width: 80, flange_thickness: 120,
         bottom_width: 300, bottom_thickness: 200}, shear_links: {diameter: 10, legs: 2, spacing: 120, fy: 500},
         loads: {dead: 30, live: 50, category: B}}, expect: {status: pass, demand: 238.99, capacity: 245.95}}
    - {name: More live load crushes the web; 179.5 × 2 against 405 × 1214.5 / (1.207 + 1 / 1.207),
       member: {<<: *short, section: {shape: i, width: 300, depth: 600, web_width: 80, flange_thickness: 120,
         bottom_width: 300, bottom_thickness: 200}, shear_links: {diameter: 10, legs: 2, spacing: 120, fy: 500},
         loads: {dead: 30, live: 90, category: B}}, expect: {status: fail, demand: 358.99, capacity: 241.66}}
    - {name: On the limit,
       member: {<<: *short, section: {shape: i, width: 300, depth: 600, web_width: 80, flange_thickness: 120,
         bottom_width: 300, bottom_thickness: 200}, shear_links: {diameter: 10, legs: 2, spacing: 120, fy: 500},
         loads: {dead: 30, live: 52.2853, category: B}}, expect: {status: pass, demand: 245.85, capacity: 245.95}}
    - {name: "With no links, 0.5 × 300 × 450 × 0.504 × 26.67",
       member: {<<: *beam, shear_links: none}, expect: {status: pass, demand: 129.38, capacity: 907.2}}

- examples_of: shear.minimum-links
  examples:
    - {name: 0.08 × √40, member: *beam, expect: {status: pass, demand: 0.50596, capacity: 0.83776}}
    - {name: Links at 400 are too few; 0.08 × √40 against 100.53 × 500 / (400 × 300),
       member: {<<: *beam, shear_links: {diameter: 8, legs: 2, spacing: 400, fy: 500}},
       expect: {status: fail, demand: 0.50596, capacity: 0.41888}}
    - {name: On the limit, member: {<<: *beam, shear_links: {diameter: 8, legs: 2, spacing: 331.02, fy: 500}},
       expect: {status: pass, demand: 0.50596, capacity: 0.50617}}
    - {name: A slab needs none, member: {<<: *beam, element: slab, shear_links: none}, expect: {status: not-applicable}}
    - {name: An isolated plank needs them,
       member: &plank {<<: *beam, shear_links: none, bearing: {isolated: true},
         section: {shape: hollow-core, width: 1200, depth: 600, voids: {count: 3, diameter: 300}}},
       expect: {status: fail, capacity: 0}}
    - {name: A plank in a floor does not,
       member: {<<: *plank, bearing: {isolated: false}}, expect: {status: not-applicable}}
    - {name: An isolated solid slab five times as wide as deep spreads its own load,
       member: {<<: *plank, element: slab, section: {shape: rectangle, width: 3000, depth: 600}},
       expect: {status: not-applicable}}
    - {name: A narrower one does not,
       member: {<<: *plank, element: slab, section: {shape: rectangle, width: 2900, depth: 600}},
       expect: {status: fail, capacity: 0}}
    - {name: A lintel of 2 m needs none,
       member: &lintel {<<: *beam, shear_links: none, element: lintel, span: 2000}, expect: {status: not-applicable}}
    - {name: A longer one does, member: {<<: *lintel, span: 2100}, expect: {status: fail, capacity: 0}}
    - {name: So does one whose concrete cannot resist the shear; 0.7 × 766.9 against 381.9,
       member: {<<: *lintel, loads: {dead: 8, live: 500, category: B}}, expect: {status: fail, capacity: 0}}
    - {name: A joist in a floor needs none,
       member: {<<: *lintel, element: joist, span: 4000}, expect: {status: not-applicable}}
    - {name: An isolated joist does,
       member: {<<: *lintel, element: joist, span: 4000, bearing: {isolated: true}},
       expect: {status: fail, capacity: 0}}

- examples_of: shear.spacing
  examples:
    - {name: 0.75 × 450, member: *beam, expect: {status: pass, demand: 200, capacity: 337.5}}
    - {name: Links at 350 are too far apart; 350 against 0.75 × 450,
       member: {<<: *beam, shear_links: {diameter: 8, legs: 2, spacing: 350, fy: 500}},
       expect: {status: fail, demand: 350, capacity: 337.5}}
    - {name: On the limit, member: {<<: *beam, shear_links: {diameter: 8, legs: 2, spacing: 337.5, fy: 500}},
       expect: {status: pass, demand: 337.5, capacity: 337.5}}

- examples_of: shear.leg-spacing
  examples:
    - {name: Two legs suit a narrow web; 300 − 30 − 38 against 0.75 × 450,
       member: {<<: *beam, cover: 30}, expect: {status: pass, demand: 232, capacity: 337.5}}
    - {name: They are too far apart in a wide one; 600 − 30 − 38 against 0.75 × 450,
       member: {<<: *beam, cover: 30, section: {shape: rectangle, width: 600, depth: 600}},
       expect: {status: fail, demand: 532, capacity: 337.5}}
    - {name: On the limit, member: {<<: *beam, cover: 30, section: {shape: rectangle, width: 405.5, depth: 600}},
       expect: {status: pass, demand: 337.5, capacity: 337.5}}
    - {name: Of five legs in two webs one web has only two; 450 − 30 − 38 against 0.75 × 450,
       member: {<<: *beam, cover: 30, shear_links: {diameter: 8, legs: 5, spacing: 200, fy: 500},
         section: {shape: double-tee, width: 2400, depth: 600, web_width: 450, flange_thickness: 100}},
       expect: {status: fail, demand: 382, capacity: 337.5}}

- examples_of: shear.slab-depth
  examples:
    - {name: A slab of 250 mm may rely on links,
       member: &slab {<<: *short, element: slab, section: {shape: rectangle, width: 1000, depth: 250},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 150}],
         loads: {dead: 30, live: 100, category: B}}, expect: {status: pass, demand: 200, capacity: 250}}
    - {name: One of 190 mm may not, member: &thin {<<: *slab, section: {shape: rectangle, width: 1000, depth: 190}},
       expect: {status: fail, demand: 200, capacity: 190}}
    - {name: On the limit, member: {<<: *slab, section: {shape: rectangle, width: 1000, depth: 200}},
       expect: {status: pass, demand: 200, capacity: 200}}
    - {name: Links that the shear does not need do no harm,
       member: {<<: *thin, loads: {dead: 1, live: 2, category: B}}, expect: {status: not-applicable}}

- examples_of: shear.flange
  examples:
    - {name: 0.75 × 129375 × (500 / 1200) / (60 × 405) against 0.504 × 26.67 / 2,
       member: &tee {<<: *beam, section: {shape: tee, width: 1200, depth: 600, web_width: 200, flange_thickness: 60}},
       expect: {status: pass, demand: 1.6638, capacity: 6.72}}
    - {name: More live load crushes it; 0.75 × 609375 × (500 / 1200) / (60 × 405),
       member: {<<: *tee, loads: {dead: 8, live: 70, category: B}},
       expect: {status: fail, demand: 7.8366, capacity: 6.72}}
    - {name: On the limit, member: {<<: *tee, loads: {dead: 8, live: 58.4, category: B}},
       expect: {status: pass, demand: 6.7178, capacity: 6.72}}
    - {name: With a point load the whole shear counts; (129375 + 6750) × (500 / 1200) / (60 × 405),
       member: {<<: *tee, loads: {dead: 8, live: 6, category: B, points: [{at: 5000, dead: 10, live: 0}]}},
       expect: {status: pass, demand: 2.3341}}
    - {name: A double tee has four outstands; 0.75 × 129375 × (250 / 1200) / (60 × 405),
       member: {<<: *beam,
         section: {shape: double-tee, width: 1200, depth: 600, web_width: 100, flange_thickness: 60}},
       expect: {status: pass, demand: 0.83189}}
    - {name: A topping is a flange; 0.75 × 141525 × (300 / 900) / (80 × 477) against 0.528 × 20 / 2,
       member: {<<: *beam, topping: {width: 900, depth: 80, fck: 30, propped: false}},
       expect: {status: pass, demand: 0.92718, capacity: 5.28}}
    - {name: A rectangle has none, member: *beam, expect: {status: not-applicable}}
    - {name: So it does where an envelope shows loads that are not listed; 450000 × (500 / 1200) / (60 × 405),
       member: {<<: *tee, envelope: [{at: 0, Mu: 0, Vu: 450}, {at: 5000, Mu: 1926.6, Vu: 320.6}, {at: 10000, Mu: 0, Vu: 450}]},
       expect: {status: fail, demand: 7.716, capacity: 6.72}}

- examples_of: shear.bottom-chord
  examples:
    - {name: "Straight cables, which mid-span governs",
       member: *beam, expect: {status: pass, demand: 323.44, capacity: 407.1}}
    - {name: The shifted moment stops at that of mid-span; (1.35 × 12.5 + 1.5 × 14) × 10² / 8,
       member: {<<: *beam, loads: {dead: 8, live: 14, category: B}},
       expect: {status: fail, demand: 473.44, capacity: 407.1}}
    - {name: On the limit, member: {<<: *beam, loads: {dead: 8, live: 10.453, category: B}},
       expect: {status: pass, demand: 406.93, capacity: 407.1}}
    - {name: "The web cracks at the support, where the strands have little bond",
       member: {system: pre-tensioned, span: 3000, support: {type: simple, overhang: 20}, section: {shape: i,
         width: 300, depth: 600, web_width: 100, flange_thickness: 120, bottom_width: 300, bottom_thickness: 150},
         concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 500}, loads: {dead: 30, live: 80, category: B},
         release: gradual, bond_condition: good}, expect: {status: fail}}
    - {name: Self-weight alone cracks nothing,
       member: {<<: *beam, loads: {dead: 0, live: 0, category: B}}, expect: {status: not-applicable}}
    - {name: Cracked in shear alone,
       member: {system: pre-tensioned, span: 1500, support: {type: simple, overhang: 20}, section: {shape: i,
         width: 300, depth: 600, web_width: 100, flange_thickness: 120, bottom_width: 300, bottom_thickness: 150},
         concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 500}, loads: {dead: 30, live: 230, category: B},
         release: gradual, bond_condition: good}, expect: {status: fail}}
    - {name: An uncracked beam that needs the truss is checked all along; 966.1 × 1.5² / 8,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 1500, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 0, live: 640}, shear_links: none},
         expect: {status: pass, demand: 271.71}}

- examples_of: shear.top-chord
  examples:
    - {name: The shifted moment stops at that of the root; (1.35 × 12.5 + 1.5 × 20) × 4² / 2,
       member: {<<: *cantilever, loads: {dead: 8, live: 20, category: B}},
       expect: {status: pass, demand: 375, capacity: 432.37}}
    - {name: More live load is too much; (1.35 × 12.5 + 1.5 × 40) × 4² / 2,
       member: {<<: *cantilever, loads: {dead: 8, live: 40, category: B}},
       expect: {status: fail, demand: 615, capacity: 432.37}}
    - {name: On the limit, member: {<<: *cantilever, loads: {dead: 8, live: 24.7663, category: B}},
       expect: {status: pass, demand: 432.2, capacity: 432.37}}
    - {name: A simple span does not hog, member: *beam, expect: {status: not-applicable}}
