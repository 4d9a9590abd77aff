- examples_of: top_crack_width
  examples:
    - {name: A cantilever's bars at 227.4 MPa with cracks 391.9 mm apart; 391.9 × 0.6 × 227.4 / 200000,
       member: {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever}, section: {shape: i,
         width: 500, depth: 600, web_width: 150, flange_thickness: 100, bottom_width: 400, bottom_thickness: 120},
         concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 150, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]}, expect: {value: 0.26734}}

- examples_of: face_crack_width
  examples:
    - {name: No steel lies in the effective area,
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         loads: {dead: 14, live: 6, category: B},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 400}]}, expect: {value: 1.1865}}
    - {name: The steel is too far apart,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 560}]}, expect: {value: 0.34255}}
    - {name: "A cable alone, in strong concrete",
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 535}],
         concrete: {fck: 60, fci: 30, creep: 2}}, expect: {value: 1.3855}}
    - {name: Strands and bars,
       member: {<<: &precast {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         release: gradual, bond_condition: good}, loads: {dead: 30, live: 6, category: B},
         reinforcement: [{count: 2, diameter: 16, depth: 565, fy: 500}, {count: 2, diameter: 12, depth: 50, fy: 500}]},
       expect: {value: 0.45518}}
    - {name: Just cracked, member: {<<: *precast, loads: {dead: 11, live: 6, category: B}}, expect: {value: 0.079836}}
    - {name: Bars near the face,
       member: {<<: *beam, loads: {dead: 12, live: 6, category: B},
         tendons: [{type: strand, count: 3, diameter: 12.5, area: 93, depth: 400}],
         reinforcement: [{count: 3, diameter: 12, depth: 570, fy: 500}]}, expect: {value: 1.0177}}
    - {name: 2.5 (h − d) sets the effective area,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 545}],
         reinforcement: [{count: 3, diameter: 12, depth: 560, fy: 500}]}, expect: {value: 1.0624}}
    - {name: An uncracked beam has no width, member: *beam, expect: {value: 0}}

- examples_of: crack_spacing
  examples:
    - {name: No steel lies in the effective area; 1.3 × (600 − 181.14),
       member: {<<: *beam, loads: {dead: 14, live: 6, category: B},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 400}]}, expect: {value: 544.52}}
    - {name: The steel is too far apart; 1.3 × (600 − 202.82),
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 560}]}, expect: {value: 516.34}}
    - {name: A cable alone in strong concrete; 3.4 × 46.1 + 1.6 × 0.5 × 0.425 × 37.8 / 0.00811,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 535}],
         concrete: {fck: 60, fci: 30, creep: 2}}, expect: {value: 1741.3}}
    - {name: Strands and bars; 3.4 × 27 + 0.8 × 0.5 × 0.425 × 16 / 0.022461,
       member: {<<: *precast, loads: {dead: 30, live: 6, category: B},
         reinforcement: [{count: 2, diameter: 16, depth: 565, fy: 500}, {count: 2, diameter: 12, depth: 50, fy: 500}]},
       expect: {value: 212.9}}
    - {name: Strands alone; 3.4 × 53.75 + 1.6 × 0.5 × 0.425 × 12.5 / 0.014816,
       member: {<<: *precast, loads: {dead: 11, live: 6, category: B}}, expect: {value: 469.6}}
    - {name: Bars near the face; 3.4 × 24 + 0.8 × 0.5 × 0.425 × 12 / 0.007094,
       member: {<<: *beam, loads: {dead: 12, live: 6, category: B},
         tendons: [{type: strand, count: 3, diameter: 12.5, area: 93, depth: 400}],
         reinforcement: [{count: 3, diameter: 12, depth: 570, fy: 500}]}, expect: {value: 369.17}}
    - {name: Bars beside a cable; 3.4 × 34 + 0.8 × 0.5 × 0.425 × 12 / 0.012854,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 545}],
         reinforcement: [{count: 3, diameter: 12, depth: 560, fy: 500}]}, expect: {value: 274.31}}
    - {name: A section that is all in compression has no depth in which to crack,
       member: &beam_en {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 310}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 0, live: 0}}, expect: {value: 0}}

- examples_of: effective_steel_ratio
  examples:
    - {name: A grouted cable counts by its bond; √0.5 × 558 / (300 × 2.5 × 40),
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 560}]}, expect: {value: 0.013152}}
    - {name: In C60 it counts for less; √(0.5 × 0.75) × 558 / (300 × (600 − 178.66) / 3),
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 535}],
         concrete: {fck: 60, fci: 30, creep: 2}}, expect: {value: 0.00811}}
    - {name: Strands and bars; (402.1 + √0.6 × 558) / (300 × 2.5 × (600 − 550.47)),
       member: {<<: *precast, loads: {dead: 30, live: 6, category: B},
         reinforcement: [{count: 2, diameter: 16, depth: 565, fy: 500}, {count: 2, diameter: 12, depth: 50, fy: 500}]},
       expect: {value: 0.022461}}
    - {name: Strands alone in a section that has just cracked; √0.6 × 558 / (300 × (600 − 308.3) / 3),
       member: {<<: *precast, loads: {dead: 11, live: 6, category: B}}, expect: {value: 0.014816}}
    - {name: A cable above the effective area does not count; 339.3 / (300 × (600 − 121.71) / 3),
       member: {<<: *beam, loads: {dead: 12, live: 6, category: B},
         tendons: [{type: strand, count: 3, diameter: 12.5, area: 93, depth: 400}],
         reinforcement: [{count: 3, diameter: 12, depth: 570, fy: 500}]}, expect: {value: 0.0070939}}
    - {name: A cable thicker than the bars counts for less; (339.3 + √(0.5 × 12 / 21.82) × 186) / (300 × 113.28),
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 545}],
         reinforcement: [{count: 3, diameter: 12, depth: 560, fy: 500}]}, expect: {value: 0.012854}}

- examples_of: crack_bond_factor
  examples:
    - {name: Plain bars take 1.6,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 545}],
         reinforcement: [{count: 3, diameter: 12, depth: 560, fy: 500, type: plain}]}, expect: {value: 1.6}}
    - {name: Deformed bars take 0.8,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 545}],
         reinforcement: [{count: 3, diameter: 12, depth: 560, fy: 500, type: deformed}]}, expect: {value: 0.8}}

- examples_of: adjusted_bond_ratio
  examples:
    - {name: Pre-tensioned indented wire; √0.7,
       member: {<<: *precast, tendons: [{type: indented-wire, count: 6, diameter: 12.5, area: 93, depth: 540}],
         loads: {dead: 16, live: 6, category: B}}, expect: {value: 0.83666}}
    - {name: Grouted plain wire; √0.3,
       member: {<<: *beam, tendons: [{type: plain-wire, count: 6, diameter: 12.5, area: 93, depth: 540}],
         loads: {dead: 16, live: 6, category: B}}, expect: {value: 0.54772}}
    - {name: Grouted indented wire; √0.6,
       member: {<<: *beam, tendons: [{type: indented-wire, count: 6, diameter: 12.5, area: 93, depth: 540}],
         loads: {dead: 16, live: 6, category: B}}, expect: {value: 0.7746}}
    - {name: A grouted bar; √0.3,
       member: {<<: *beam, tendons: [{type: bar, count: 6, diameter: 12.5, area: 93, depth: 540}],
         loads: {dead: 16, live: 6, category: B}}, expect: {value: 0.54772}}
    - {name: Grouted strand has half the bond above C70; √(0.5 × 0.5),
       member: {<<: *beam, tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}],
         loads: {dead: 20, live: 6, category: B}, concrete: {fck: 80, fci: 30, creep: 2}}, expect: {value: 0.5}}
    - {name: Strands thinner than the bars gain nothing by it; √0.6,
       member: {<<: *precast, loads: {dead: 30, live: 6, category: B},
         reinforcement: [{count: 2, diameter: 16, depth: 565, fy: 500}]}, expect: {value: 0.7746}}

- examples_of: controlling_count
  examples:
    - {name: A cable counts as one beside three bars; 3 + 1,
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 545}],
         reinforcement: [{count: 3, diameter: 12, depth: 560, fy: 500}]}, expect: {value: 4}}

- examples_of: steel_is_close
  examples:
    - {name: One bar in 245 mm is within 5 × 50,
       member: {<<: *beam, bond: unbonded, section: {shape: rectangle, width: 245, depth: 600},
         loads: {dead: 16, live: 6, category: B}, reinforcement: [{count: 1, diameter: 25, depth: 550, fy: 500}]},
       expect: {value: true}}
    - {name: One bar in 255 mm is beyond 5 × 50,
       member: {<<: *beam, bond: unbonded, section: {shape: rectangle, width: 255, depth: 600},
         loads: {dead: 16, live: 6, category: B}, reinforcement: [{count: 1, diameter: 25, depth: 550, fy: 500}]},
       expect: {value: false}}

- examples_of: crack_steel_stress
  examples:
    - {name: With no steel near the face it is taken at the face; 5.6785 × 0.18322 × (600 − 181.14),
       member: {<<: *beam, loads: {dead: 14, live: 6, category: B},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 400}]}, expect: {value: 435.79}}
    - {name: A section that is all in compression stretches no steel, member: *beam_en, expect: {value: 0}}

- examples_of: group_bond_ratio
  examples:
    - {name: A grouted bar is smooth unless it says otherwise,
       member: &grouted {system: post-tensioned, bond: bonded, tendons: [{type: bar, diameter: 32}]},
       expect: {value: 0.3}}
    - {name: A ribbed one has more than twice the bond,
       member: {<<: *grouted, tendons: [{type: bar, diameter: 32, ribbed: true}]}, expect: {value: 0.7}}
    - {name: Strand gains nothing by the word,
       member: {<<: *grouted, tendons: [{type: strand, diameter: 12.5, ribbed: true}]}, expect: {value: 0.5}}

- examples_of: tendon_control_depth
  examples:
    - {name: "An uncracked pre-tensioned beam has 75 mm",
       member: &uncracked_unit {<<: *beam, system: pre-tensioned, span: 3000, support: {type: simple, overhang: 100},
         loads: {dead: 0, live: 0}},
       expect: {value: 75}}
    - {name: "A thin one has a third of its 150 mm",
       member: {<<: *uncracked_unit, section: {shape: rectangle, width: 1200, depth: 150},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 100}]},
       expect: {value: 50}}
