- examples_of: stress_above_tendon
  examples:
    - {name: 31 mm above a cantilever's tendons where the topping takes no hogging; 0.9 × 6.5 − 20.6 / 18 × 0.6042,
       member: {<<: &cantilever {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]},
         topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough},
         loads: {dead: 2, live: 2, category: B}}, expect: {value: 5.1588}}
    - {name: At the top face once that has cracked; 0.9 × 8.525 − 261 / 18,
       member: {<<: *cantilever, loads: {dead: 120, live: 6, category: B}}, expect: {value: -6.8275}}
    - {name: 31 mm above the tendons; 0.9 × (4.5467 + 6.82 × 0.39583) − 231.25 / 18 × 0.39583,
       member: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
       expect: {value: 1.4363}}
    - {name: No higher than the top face; 1.1 × (5.115 − 11.566) + 2.25 / 18,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 590},
         {type: strand, count: 1, diameter: 12.5, area: 93, depth: 15}], loads: {dead: 0, live: 0, category: B},
         span: 2000}, expect: {part: tendon 2, value: -6.9706}}

- examples_of: stress_below_tendon
  examples:
    - {name: 31 mm below the tendons; 0.9 × (818.4 / 180 + 6.82 × 181.25 / 300) − 231.25 / 18 × 181.25 / 300,
       member: *beam, expect: {value: 0.038511}}
    - {name: No lower than the soffit; 0.9 × (4.547 + 13.185) − 56.25 / 18,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 590}],
         loads: {dead: 0, live: 0, category: B}}, expect: {value: 12.834}}

- examples_of: decompression_share
  examples:
    - {name: XC4 takes the quasi-permanent share of an office load,
       member: {durability: {exposure: XC4}, loads: {category: B}}, expect: {value: 0.3}}
    - {name: XS1 takes its frequent share,
       member: {durability: {exposure: XS1}, loads: {category: B}}, expect: {value: 0.5}}

- examples_of: tension_at_tendons
  examples:
    - {name: Under self-weight alone both groups lie in compression,
       member: {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 400},
         {type: strand, count: 1, diameter: 12.5, area: 93, depth: 590, debonded: 5000}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 0, live: 0, category: B},
         release: gradual, bond_condition: good, durability: {exposure: XC3}}, expect: {value: 0}}

- examples_of: is_top_strand
  examples:
    - {name: "Mid-span sags, although the overhangs hog",
       member: {<<: *beam, system: pre-tensioned, support: {type: simple, overhang: 1500},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 60}]}, expect: {value: true}}

- examples_of: level_above_tendon
  examples:
    - {name: "A crack in the top face may reach a top strand, so the face itself is checked",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 14, diameter: 12.5, area: 100, depth: 550}, {type: strand, count: 1,
         diameter: 12.5, area: 100, depth: 50}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 0, live: 0}}, expect: {part: tendon 2, value: 0}}

- examples_of: tension_at_group
  examples:
    - {name: A strand that is not bonded here is not checked,
       member: {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100,
         right_overhang: 3000}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450,
         debonded: 5200}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10,
         category: B}}, expect: {value: 0}}
