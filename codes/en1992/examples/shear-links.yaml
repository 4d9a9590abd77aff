- examples_of: shear_link_stress
  examples:
    - {name: Links count for no more than 600 MPa; 600 / 1.15,
       member: {shear_links: {fy: 700}}, expect: {value: 521.74}}

- examples_of: strut_strength
  examples:
    - {name: Light prestress strengthens the struts; (1 + 1.137 / 26.67) × 300 × 0.504 × 26.67,
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 450}]},
       expect: {part: x = 0 m, value: 4203.9}}
    - {name: The gain stops at a quarter; 1.25 × 300 × 0.504 × 26.67,
       member: {<<: *beam, tendons: [{type: strand, count: 12, diameter: 12.5, area: 93, depth: 450}]},
       expect: {part: x = 0 m, value: 5040}}
    - {name: Heavy prestress takes it back; 2.5 × (1 − 13.64 / 26.667) × 300 × 0.504 × 26.67,
       member: {<<: *beam, tendons: [{type: strand, count: 24, diameter: 12.5, area: 93, depth: 450}]},
       expect: {part: x = 0 m, value: 4924.1}}

- examples_of: truss_resistance
  examples:
    - {name: The links yield as the struts crush; 405 × 1748.4 × √(4719.5 / 1748.4 − 1),
       member: {<<: *beam, shear_links: {diameter: 16, legs: 2, spacing: 100, fy: 500}},
       expect: {part: x = 0 m, value: 923.06}}
    - {name: Struts at 45° govern heavy links; 405 × 4719.5 / 2,
       member: {<<: *beam, shear_links: {diameter: 20, legs: 2, spacing: 60, fy: 500}},
       expect: {part: x = 0 m, value: 955.69}}
    - {name: Links that reach the topping deepen the truss; 0.9 × 530 × 218.55 × 2.5,
       member: {<<: *beam, topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough, links: true}},
       expect: {part: x = 0 m, value: 260.62}}
    - {name: Still more links add nothing; 405 × 4719.5 / 2,
       member: {<<: *beam, shear_links: {diameter: 25, legs: 2, spacing: 50, fy: 500}},
       expect: {part: x = 0 m, value: 955.69}}
    - {name: The struts are no flatter than 2.5 in a thin web; 405 × 218.55 × 2.5,
       member: {<<: *beam, section: {shape: rectangle, width: 100, depth: 600},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450}]},
       expect: {part: x = 0 m, value: 221.28}}

- examples_of: moment_shift
  examples:
    - {name: With links it is V z cot θ / 2; 121.61 × 0.405 × 1.33 / 2,
       member: *beam, expect: {part: x = 0 m, value: 32.757}}
    - {name: With no links it is V d; 121.61 × 0.45,
       member: {<<: *beam, shear_links: none}, expect: {part: x = 0 m, value: 54.726}}

- examples_of: needed_strut_cot
  examples:
    - {name: With no links there is no truss, member: {<<: *beam, shear_links: none}, expect: {part: x = 0 m, value: 0}}
    - {name: Only two legs of six resist torsion; 40e6 / 100000 × 6 / 2 / 1365.9,
       member: {system: post-tensioned, bond: bonded, span: 6000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 10, legs: 6, spacing: 150, fy: 500, closed: true},
         loads: {dead: 8, live: 6, category: B}, cover: 30,
         reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 500}, {count: 2, diameter: 16, depth: 550, fy: 500}],
         actions: {Tu: 40}}, expect: {part: x = 0 m, value: 0.87854}}

- examples_of: strut_cot
  examples:
    - {name: Light links would need 4.7 and are held to 2.5,
       member: {<<: *beam, shear_links: {diameter: 6, legs: 2, spacing: 400, fy: 500}},
       expect: {part: x = 0 m, value: 2.5}}
    - {name: As steep as the links allow; 118690 / (405 × 218.55),
       member: {system: post-tensioned, bond: bonded, span: 4000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 30, live: 20, category: B}},
       expect: {part: x = 0 m, value: 1.341}}

- examples_of: leg_spacing
  examples:
    - {name: Four legs leave three gaps; 300 / 3,
       member: {<<: *beam, shear_links: {diameter: 8, legs: 4, spacing: 200, fy: 500}},
       expect: {part: x = 0 m, value: 100}}
    - {name: A single leg serves the whole web of 300 mm,
       member: {<<: *beam, shear_links: {diameter: 8, legs: 1, spacing: 200, fy: 500}},
       expect: {part: x = 0 m, value: 300}}

- examples_of: best_strut_cot
  examples:
    - {name: With very heavy links the struts are no steeper than 45°,
       member: {<<: *beam, shear_links: {diameter: 25, legs: 2, spacing: 50, fy: 500}},
       expect: {part: x = 0 m, value: 1}}

- examples_of: truss_lever_arm
  examples:
    - {name: With no moment it is 0.9 × 450, member: *beam, expect: {part: x = 0 m, value: 405}}
    - {name: A heavy moment shortens it; (450 + √(450² − 2 × 323.44e6 / (300 × 26.67))) / 2,
       member: *beam, expect: {part: x = 5 m, value: 399.38}}
    - {name: Token bars carry 43.7 kN of the chord's 161.7; 0.9 × (450 + 100 × 43.71 / 161.72),
       member: {<<: *beam, reinforcement: [{count: 2, diameter: 8, depth: 550, fy: 500}]},
       expect: {part: x = 0 m, value: 429.33}}
    - {name: Bars that can carry the whole chord set the depth; 0.9 × 550,
       member: &barred {<<: *beam, reinforcement: [{count: 3, diameter: 20, depth: 550, fy: 500}]},
       expect: {part: x = 0 m, value: 495}}
    - {name: At mid-span they need the cable's help; 0.9 × (450 + 100 × 409.8 / 653.4),
       member: *barred, expect: {part: x = 5 m, value: 461.44}}
    - {name: Top bars that carry a short overhang set the depth there; 0.9 × 550,
       member: &overhung {<<: *beam, support: {type: simple, overhang: 1000},
         reinforcement: [{count: 2, diameter: 8, depth: 50, fy: 500}]}, expect: {part: x = 0 m, value: 495}}
    - {name: They are a token under a longer one; 0.9 × (550 − 400 × (1 − 43.71 / 104.55)),
       member: {<<: *overhung, support: {type: simple, overhang: 2000}}, expect: {part: x = 0 m, value: 285.51}}

- examples_of: needed_chord_force
  examples:
    - {name: "242.58 / (0.9 × 0.45) + 64.69 × 2.5 / 2",
       member: {<<: *beam, loads: {dead: 8, live: 6, category: B, points: [{at: 2500, dead: 0, live: 0}]}},
         expect: {part: x = 2.5 m, value: 679.82}}

- examples_of: chord_offset
  examples:
    - {name: "With no bars the chord is the cable", member: *beam, expect: {part: x = 0 m, value: 0}}
    - {name: "Top bars do not help where it only sags; 100 × (1 − 43.71 / (100 / 0.495 + 80 × 2.5 / 2))",
       member: {system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30}, prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93,
         depth: 450}], shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, reinforcement: [{count: 2,
         diameter: 8, depth: 550, fy: 500}, {count: 4, diameter: 20, depth: 50, fy: 500}], envelope: [{at: 0, Mu: 0,
         Mu_min: 0, Vu: 80, Ms: 0, Ms_min: 0, Mg: 0, Mp: 0}, {at: 2000, Mu: 100, Mu_min: 50, Vu: 80, Ms: 71,
         Ms_min: 36, Mg: 0, Mp: 0}, {at: 5000, Mu: 200, Mu_min: 100, Vu: 80, Ms: 143, Ms_min: 71, Mg: 0, Mp: 0},
         {at: 10000, Mu: 0, Mu_min: -100, Vu: 80, Ms: 0, Ms_min: -71, Mg: 0, Mp: 0}]},
         expect: {part: x = 2 m, value: 85.527}}
    - {name: "Bars above the cable do not set the depth, so nothing is taken off",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, shear_links: {diameter: 10,
         legs: 2, spacing: 150, fy: 500, closed: true}, cover: 30, reinforcement: [{count: 2, diameter: 16, depth: 400,
         fy: 500}]}, expect: {part: x = 5 m, value: 0}}
    - {name: "Over a cracked support, ample top bars are the chord themselves",
       member: &top_bars {code: EN1992:2004, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000],
         reinforcement: [{count: 8, diameter: 32, depth: 50, fy: 500}], shear_links: {diameter: 10, legs: 2,
         spacing: 150, fy: 500}}, expect: {part: x = 10 m, value: 0}}
    - {name: "Over an uncracked support, the deeper chord is the top bars",
       member: {<<: *top_bars, loads: {dead: 0, live: 0}}, expect: {part: x = 10 m, value: 0}}
    - {name: "At a simple end the bottom chord counts, and not the top bars; 550 − 300",
       member: *top_bars, expect: {part: x = 0 m, value: 250}}
    - {name: "Cracked both ways, the cable at 300 sets the depth and is the weaker chord",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140,
         Mg: -30, Mp: 0}, {at: 5000, Mu: 200, Mu_min: -200, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20, Mp: 0}, {at: 10000,
         Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}], reinforcement: [{count: 8,
         diameter: 32, depth: 50, fy: 500}]}, expect: {part: x = 5 m, value: 0}}

- examples_of: compression_chord_width
  examples:
    - {name: "A topped tee; (600 × 50 + 200 × 130 + 900 × 80) / (0.4 × 450 + 80)",
       member: {<<: *beam, section: {shape: tee, width: 600, depth: 600, web_width: 200, flange_thickness: 50},
         topping: {width: 900, depth: 80, fck: 40, propped: false, surface: rough}},
         expect: {part: x = 0 m, value: 492.31}}

- examples_of: top_chord_shortfall
  examples:
    - {name: "A cantilever needs no bottom chord, so it lacks none",
       member: &cantilever {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 4000,
         support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 0 m, value: 0}}

- examples_of: bending_lever_arm
  examples:
    - {name: A moment that no block can carry leaves half the depth; 70 / 2,
       member: {<<: *cantilever, span: 2000, support: {type: simple}, section: {shape: rectangle, width: 60,
         depth: 100}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], loads: {dead: 20,
         live: 0, category: B}}, expect: {part: x = 1 m, value: 35}}
