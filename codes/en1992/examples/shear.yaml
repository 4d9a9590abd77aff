- examples_of: duct_deduction
  examples:
    - {name: A grouted duct within an eighth of the web takes nothing,
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450, duct_diameter: 37}]},
       expect: {value: 0}}
    - {name: A wider one takes half its width; 0.5 × 38,
       member: {<<: *beam,
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450, duct_diameter: 38}]},
       expect: {value: 19}}
    - {name: An ungrouted duct takes more than its width; 1.2 × 50,
       member: {<<: *beam, bond: unbonded,
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450, duct_diameter: 50}]},
       expect: {value: 60}}
    - {name: A duct of no width takes nothing,
       member: {<<: *beam, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450, duct_diameter: 0}]},
       expect: {value: 0}}
    - {name: "With no duct, the bond need not be known",
       member: &beam_en {code: EN1992:2004, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}

- examples_of: shear_width
  examples:
    - {name: A duct that takes 1.2 × 260 of a 300 mm web cannot be checked,
       member: {<<: *beam, bond: unbonded,
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450, duct_diameter: 260}]},
       expect: {status: unchecked}}

- examples_of: unreinforced_shear
  examples:
    - {name: The load within the centroid's height goes straight to the support; 25.875 × (5 − 0.3),
       member: *beam, expect: {part: x = 0 m, value: 121.61}}
    - {name: That reach starts at the face of a bearing; 25.875 × (5 − 0.1 − 0.3),
       member: {<<: *beam, bearing: {length: 200, width: 300}}, expect: {part: x = 0 m, value: 119.03}}
    - {name: A given shear that the loads do not explain is not reduced,
       member: {<<: *beam, actions: {Vu: 400}}, expect: {part: x = 0 m, value: 400}}
    - {name: Only the load that the cable does not balance is taken off; 63.903 − (25.875 − 13.094) × 0.3,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500, end_depth: 300}]},
       expect: {part: x = 0 m, value: 60.069}}
    - {name: All the load of a very short span goes straight to the supports,
       member: {<<: *beam, span: 500}, expect: {part: x = 0 m, value: 0}}

- examples_of: truss_shear
  examples:
    - {name: The load within d goes straight to the support; 25.875 × (5 − 0.45),
       member: *beam, expect: {part: x = 0 m, value: 117.73}}

- examples_of: support_face
  examples:
    - {name: With no bearing the face is at the support's centre, member: *beam, expect: {value: 0}}
    - {name: Half of the bearing's length; 200 / 2,
       member: {<<: *beam, bearing: {length: 200, width: 300}}, expect: {value: 100}}

- examples_of: direct_length
  examples:
    - {name: None at mid-span, member: *beam, expect: {part: x = 5 m, value: 0}}
    - {name: None at the root of a cantilever,
       member: &cantilever {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]}, expect: {part: x = 0 m, value: 0}}
    - {name: No more than half the span; 500 / 2, member: {<<: *beam, span: 500}, expect: {part: x = 0 m, value: 250}}
    - {name: At the support it is the centroid's height; 600 / 2, member: *beam, expect: {part: x = 0 m, value: 300}}
    - {name: None on an overhang,
       member: {<<: *beam, support: {type: simple, overhang: 2000}}, expect: {part: x = -2 m, value: 0}}

- examples_of: shear_place
  examples:
    - {name: The right support is checked to its left; 10000 − 300,
       member: {<<: *beam, loads: {dead: 8, live: 6, category: B, points: [{at: 3000, dead: 1, live: 0}]}},
       expect: {part: x = 10 m, value: 9700}}
    - {name: The left support is checked to its right; 0 + 300, member: *beam, expect: {part: x = 0 m, value: 300}}
    - {name: A place just left of the middle moves no further than it; 560 / 2,
       member: {<<: *beam, span: 560,
         loads: {dead: 8, live: 6, category: B, points: [{at: 270, dead: 1, live: 0}, {at: 290, dead: 1, live: 0}]}},
       expect: {part: x = 0.27 m, value: 280}}
    - {name: A place just right of the middle moves no further than it; 560 / 2,
       member: {<<: *beam, span: 560,
         loads: {dead: 8, live: 6, category: B, points: [{at: 270, dead: 1, live: 0}, {at: 290, dead: 1, live: 0}]}},
       expect: {part: x = 0.29 m, value: 280}}

- examples_of: balanced_load
  examples:
    - {name: Pre-tensioned strands balance no load,
       member: {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         release: gradual, bond_condition: good}, expect: {value: 0}}
    - {name: A parabolic cable; 818.4 × 8 × 0.2 / 10²,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500, end_depth: 300}]},
       expect: {value: 13.094}}

- examples_of: net_shear
  examples:
    - {name: A draped cable carries some of the shear; 129.375 − 65.472,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500, end_depth: 300}]},
       expect: {part: x = 0 m, value: 63.903}}
    - {name: The cable reverses the shear,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500, end_depth: 300}],
         loads: {dead: 0, live: 3, category: B}}, expect: {part: x = 0 m, value: 42.972}}
    - {name: A cable that rises to mid-span adds to it; 129.375 + 818.4 × 4 × 0.13 / 10,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 320, end_depth: 450}]},
       expect: {part: x = 0 m, value: 171.93}}

- examples_of: cracked_shear
  examples:
    - {name: The steel and the prestress both count; (0.12 × 1.667 × (0.5511 × 40)^(1/3) + 0.15 × 4.547) × 300 × 450,
       member: *beam, expect: {part: x = 0 m, value: 167.78}}
    - {name: Held to 2 % of steel and 0.2 fcd; (0.12 × 1.667 × (2 × 40)^(1/3) + 0.15 × 5.333) × 300 × 450,
       member: {<<: *beam, tendons: [{type: strand, count: 30, diameter: 12.5, area: 93, depth: 450}]},
       expect: {part: x = 0 m, value: 224.34}}
    - {name: Unbonded tendons leave the least stress; (0.4763 + 0.15 × 4.547) × 300 × 450,
       member: {<<: *beam, bond: unbonded}, expect: {part: x = 0 m, value: 156.37}}
    - {name: A shallow section takes the least stress with k at 2; (0.035 × 2^1.5 × √40 + 0.15 × 3.41) × 300 × 150,
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 200},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 150}]},
       expect: {part: x = 0 m, value: 51.192}}
    - {name: Bars and a topping deepen it; (0.12 × 1.584 × (0.9595 × 40)^(1/3) + 0.15 × 4.547) × 300 × 585.9,
       member: {<<: *beam, topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough},
         reinforcement: [{count: 3, diameter: 20, depth: 550, fy: 500}]}, expect: {part: x = 0 m, value: 232.59}}

- examples_of: chord_depth
  examples:
    - {name: With no steel in the lower half it is half the depth; 600 / 2,
       member: {<<: *beam, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 200}]},
       expect: {value: 300}}

- examples_of: hogging_cracked_shear
  examples:
    - {name: The top steel of a cantilever; (0.12 × 1.631 × (0.7711 × 40)^(1/3) + 0.15 × 3.41) × 300 × 501.9,
       member: *cantilever, expect: {part: x = 0 m, value: 169.47}}

- examples_of: early_moment
  examples:
    - {name: None without a topping, member: *beam, expect: {value: 0}}
    - {name: None where the overhangs make the middle hog,
       member: {<<: *beam, topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough},
         support: {type: simple, overhang: 500}, span: 600}, expect: {value: 0}}

- examples_of: station_cracking_moment
  examples:
    - {name: The precast section carries the first 106.3 kNm; 106.3 + 28.26 × (1.637 + 11.367 − 106.3 / 18),
       member: {<<: *beam, topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough}},
       expect: {part: x = 5 m, value: 306.9}}
    - {name: None where the prestress alone cracks the soffit,
       member: {<<: *beam, tendons: [{type: strand, count: 20, diameter: 12.5, area: 93, depth: 60}]},
       expect: {part: x = 5 m, value: 0}}

- examples_of: concrete_shear
  examples:
    - {name: The support is uncracked; 2 / 3 × 300 × 600 × √(1.637 × (1.637 + 4.547)),
       member: *beam, expect: {part: x = 0 m, value: 381.86}}
    - {name: Mid-span is cracked; (0.5608 + 0.15 × 4.547) × 300 × 450,
       member: *beam, expect: {part: x = 5 m, value: 167.78}}
    - {name: The root of a cantilever is cracked at the top; (0.6139 + 0.15 × 3.41) × 300 × 501.9,
       member: {<<: *cantilever, loads: {dead: 8, live: 20, category: B}}, expect: {part: x = 0 m, value: 169.47}}
    - {name: The top steel counts where hogging is the greater,
       member: &continuous {system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450},
         {type: strand, count: 4, diameter: 12.5, area: 93, depth: 120}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         envelope: [{at: 0, Mu: -56, Mu_min: -76, Vu: 90, Ms: -40, Ms_min: -50, Mg: -14, Mp: 0},
         {at: 5000, Mu: 56, Mu_min: 36, Vu: 0, Ms: 40, Ms_min: 30, Mg: 14, Mp: 0},
         {at: 10000, Mu: -56, Mu_min: -76, Vu: 90, Ms: -40, Ms_min: -50, Mg: -14, Mp: 0}]},
       expect: {part: x = 0 m, value: 165.49}}
    - {name: With an envelope even an uncracked place is taken as cracked; (0.4763 + 0.15 × 4.547) × 300 × 450,
       member: *continuous, expect: {part: x = 5 m, value: 156.37}}

- examples_of: size_factor
  examples:
    - {name: 1 + √(200 / 150) is held to 2,
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 200},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 150}]}, expect: {value: 2}}

- examples_of: truss_governs
  examples:
    - {name: Heavy links carry 776 kN and the concrete 382,
       member: {<<: *beam, shear_links: {diameter: 12, legs: 2, spacing: 100, fy: 500}},
       expect: {part: x = 0 m, value: true}}
    - {name: Light links carry 221 kN and the concrete 382 is enough,
       member: *beam, expect: {part: x = 0 m, value: false}}
    - {name: "Under 534 kN light links carry neither the shear nor the concrete's 382",
       member: {<<: *beam, loads: {dead: 8, live: 60, category: B}}, expect: {part: x = 0 m, value: false}}

- examples_of: lifting_shear
  examples:
    - {name: The force times the cable's slope; 818.4 × 4 × 0.2 / 10,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500, end_depth: 300}]},
       expect: {part: x = 0 m, value: 65.472}}

- examples_of: station_tendon_shear
  examples:
    - {name: "A straight cable has none", member: *beam, expect: {part: x = 0 m, value: 0}}
    - {name: "With an envelope, an arched cable adds to the shear; 818.4 × 8 × 150 × 100 / 10000²",
       member: &arched {system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30}, prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 150,
         end_depth: 300}], envelope: [{at: 0, Mu: 0, Mu_min: 0, Vu: 80, Mp: 0}, {at: 4900, Mu: 100, Mu_min: 50,
         Vu: 10, Mp: 0}, {at: 5100, Mu: 100, Mu_min: 50, Vu: 10, Mp: 0}, {at: 10000, Mu: 0, Mu_min: -100, Vu: 80,
         Mp: 0}]}, expect: {part: x = 4.9 m, value: -0.98208}}
    - {name: "So it does past mid-span", member: *arched, expect: {part: x = 5.1 m, value: -0.98208}}
    - {name: "A sagging cable earns no credit",
       member: {<<: *arched, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450,
         end_depth: 300}]}, expect: {part: x = 4.9 m, value: 0}}
    - {name: "A shear that the loads do not explain turns at mid-span; 818.4 × 8 × 150 × 100 / 10000²",
       member: &unexplained {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450,
         end_depth: 300}], actions: {Vu: 300}, loads: {dead: 8, live: 6, category: B, points: [{at: 4900, dead: 1,
         live: 0}, {at: 5100, dead: 1, live: 0}]}}, expect: {part: x = 4.9 m, value: 0.98208}}
    - {name: "The cable helps past mid-span too", member: *unexplained, expect: {part: x = 5.1 m, value: 0.98208}}
    - {name: The cable's lift is not counted on where the envelope shows loads that are not listed,
       member: {<<: *beam_en, bond: bonded, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450,
         end_depth: 300}], envelope: [{at: 0, Mu: 0, Vu: 240}, {at: 5000, Mu: 600, Vu: 0}, {at: 10000, Mu: 0,
         Vu: 240}]}, expect: {part: x = 0 m, value: 0}}
