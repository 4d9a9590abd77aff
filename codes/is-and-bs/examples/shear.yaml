- examples_of: station_force
  codes: [BS8110:1997]
  examples:
    - {name: "Friction lowers it along the cable, 1000 × exp(0.003 × 10)", member: {<<: {system: post-tensioned, span:
       20 m, support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25, Ec:
       40000}, tendons: [{count: 10, area: 100, depth: 500, end_depth: 300}], prestress: {fpj: 1400, Ep: 200000},
       losses: {friction: 0.25, wobble: 0.002, slip: 5, stressed_from: left}}, prestress: {fpj: 1400, fpe: 1000, Ep:
       200000}, losses: {friction: 0.25, wobble: 0.002, slip: 0, stressed_from: left}}, expect: {part: x = 0 m, value:
       1030.5}}

- examples_of: station_tendon_shear
  examples:
    - {name: Straight tendons have none, member: {<<: {span: 18000, support: {type: simple}, section: {depth: 900}},
       section: {shape: rectangle, width: 250, depth: 500}, tendons: [{count: 6, area: 100, depth: 350}]}, expect:
       {value: 0}}
    - {name: The cable's lift is not counted on where the envelope shows loads that are not listed,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450, end_depth: 300}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         envelope: [{at: 0, Mu: 0, Vu: 240}, {at: 5000, Mu: 600, Vu: 0}, {at: 10000, Mu: 0, Vu: 240}]},
         expect: {part: x = 0 m, value: 0}}

- examples_of: station_unbonded_area
  codes: [BS8110:1997]
  examples:
    - {name: Within the debonded length,
       member: {<<: &harped {system: pre-tensioned, span: 7200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth: 200, hold_down: 2400}],
         prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 100, depth: 500},
         {type: strand, count: 2, diameter: 9.3, area: 50, depth: 400, debonded: 1000}]},
       expect: {part: x = 0.4 m, value: 100}}
    - {name: Beyond it,
       member: {<<: *harped, tendons: [{type: strand, count: 4, diameter: 12.5, area: 100, depth: 500},
         {type: strand, count: 2, diameter: 9.3, area: 50, depth: 400, debonded: 1000}]},
       expect: {part: x = 0.9 m, value: 0}}

- examples_of: station_tendon_shear
  codes: [BS8110:1997]
  examples:
    - {name: An envelope gives no credit on the right,
       member: &fixed {system: post-tensioned, span: 7200, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10},
         {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10},
         {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]},
       expect: {part: x = 6.3 m, value: 0}}
    - {name: Nor just left of mid-span, member: {<<: *fixed, envelope: [{at: 0}, {at: 3500}, {at: 3700}, {at: 7200}]},
       expect: {part: x = 3.5 m, value: 0}}
    - {name: Nor just right of it, member: {<<: *fixed, envelope: [{at: 0}, {at: 3500}, {at: 3700}, {at: 7200}]},
       expect: {part: x = 3.7 m, value: 0}}
    - {name: "A given shear changes its sign at mid-span, 600 × 2 × 0.3 × 0.1 / 3.6²",
       member: {<<: &cable {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, actions: {Vu: 200},
         loads: {dead: 5, live: 5, patches: [{from: 3500, to: 3700, dead: 1}]}},
       expect: {part: x = 3.5 m, value: 2.7778}}
    - {name: "A given shear changes its sign at mid-span, 600 × 2 × 0.3 × 0.1 / 3.6²",
       member: {<<: *cable, actions: {Vu: 200}, loads: {dead: 5, live: 5, patches: [{from: 3500, to: 3700, dead: 1}]}},
       expect: {part: x = 3.7 m, value: 2.7778}}

- examples_of: slab_has_stubs
  codes: [BS8110:1997]
  examples:
    - {name: Four depths,
       member: &stub {system: post-tensioned, element: slab, span: 7200, support: {type: simple, overhang: 800},
         section: {shape: rectangle, width: 1200, depth: 200}, concrete: {fck: 49},
         tendons: [{count: 3, area: 100, depth: 150}], prestress: {fpe: 1000}}, expect: {value: true}}
    - {name: More, member: {<<: *stub, support: {type: simple, overhang: 820}}, expect: {value: false}}

- examples_of: hogging_cracking_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Over a stub, the prestress takes 0.625 MPa of the tension allowed, (0.24 × 7 − 0.625) × 8",
       member: *stub, expect: {part: x = 0 m, value: 8.44}}
    - {name: "Compression at the top adds nothing to that, 0.24 × 7 × 8",
       member: {<<: *stub, tendons: [{count: 3, area: 100, depth: 100}]}, expect: {part: x = 0 m, value: 13.44}}
    - {name: "In a beam, 0.8 of the prestress, 0.8 × 1.25 × 8",
       member: {<<: *stub, element: beam, tendons: [{count: 3, area: 100, depth: 100}]},
       expect: {part: x = 0 m, value: 8}}

- examples_of: station_tendon_shear
  codes: [BS8110:1997]
  examples:
    - {name: "A parabola, 600 × 2 × 0.3 × 2.7 / 3.6²", member: {system: post-tensioned, bond: bonded, span: 7200,
       support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36,
       density: 25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800,
       fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {part: x = 0.9 m, value: 75}}
    - {name: None where the cable stays at its end depth, member: {<<: {system: post-tensioned, bond: bonded, span:
       7200, support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci:
       36, density: 25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk:
       1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, support: {type: simple, overhang: 300,
       right_overhang: 2880}, loads: {dead: 5.5, live: 10, points: [{at: -200, dead: 1}]}}, expect: {part: x = -0.2 m,
       value: 0}}
    - {name: "Deflected strand, 600 × 300 / 2400", member: {system: pre-tensioned, span: 7200, support: {type: simple,
       overhang: 200}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25,
       Ec: 30000}, tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth: 200,
       hold_down: 2400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {part:
       x = 0.9 m, value: 75}}
    - {name: None between the hold-downs, member: {system: pre-tensioned, span: 7200, support: {type: simple,
       overhang: 200}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25,
       Ec: 30000}, tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth: 200,
       hold_down: 2400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {part:
       x = 2.5 m, value: 0}}
    - {name: "On the right too, 600 × 300 / 3800", member: {<<: {system: pre-tensioned, span: 7200, support: {type:
       simple, overhang: 200}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36,
       density: 25, Ec: 30000}, tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth:
       200, hold_down: 2400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, support:
       {type: simple, overhang: 200, right_overhang: 210}, tendons: [{type: strand, count: 6, diameter: 12.5, area:
       100, depth: 500, end_depth: 200, hold_down: 3800}]}, expect: {part: x = 6.3 m, value: 47.368}}
    - {name: An envelope gives no credit, member: {system: post-tensioned, span: 7200, support: {type: continuous},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
       tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
       envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}, {at: 3600, Mu: 90,
       Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10}, {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45,
       Ms_min: -90, Mg: -20, Mp: 10}]}, expect: {part: x = 0.9 m, value: 0}}
    - {name: "But counts a slope that may add to the shear, −600 × 2 × 0.1 × 2.7 / 3.6²", member: {<<: {system:
       post-tensioned, span: 7200, support: {type: continuous}, section: {shape: rectangle, width: 300, depth: 600},
       concrete: {fck: 40, fci: 36, density: 25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 450, end_depth:
       150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms:
       -45, Ms_min: -90, Mg: -20, Mp: 10}, {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10},
       {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]}, tendons: [{count: 6, area:
       100, depth: 350, end_depth: 450}]}, expect: {part: x = 6.3 m, value: -25}}
    - {name: "A given shear is taken to act as the loads do, 600 × 2 × 0.3 × 0.575 / 3.6²", member: {<<: {system:
       post-tensioned, bond: bonded, span: 7200, support: {type: simple}, section: {shape: rectangle, width: 300,
       depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 500,
       end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, actions: {Vu:
       200}}, expect: {part: x = 3.025 m, value: 15.972}}
    - {name: "Just left of a single hold-down, 600 × 300 / 3800", member: {<<: {system: pre-tensioned, span: 7200,
       support: {type: simple, overhang: 200}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck:
       40, fci: 36, density: 25, Ec: 30000}, tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500,
       end_depth: 200, hold_down: 2400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}},
       tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth: 200, hold_down: 3800}],
       loads: {dead: 5, live: 5, patches: [{from: 3500, to: 3700, dead: 1}]}}, expect: {part: x = 3.5 m, value:
       47.368}}
    - {name: "Just right of it, 600 × 300 / 3800", member: {<<: {system: pre-tensioned, span: 7200, support: {type:
       simple, overhang: 200}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36,
       density: 25, Ec: 30000}, tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth:
       200, hold_down: 2400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, tendons:
       [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth: 200, hold_down: 3800}], loads:
       {dead: 5, live: 5, patches: [{from: 3500, to: 3700, dead: 1}]}}, expect: {part: x = 3.7 m, value: 47.368}}
    - {name: "Past the greatest moment the cable still falls, and adds to the shear, −600 × 2 × 0.15 × 0.45 / 3.6²",
       member: {<<: {system: post-tensioned, span: 7200, support: {type: continuous}, section: {shape: rectangle,
       width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000}, tendons: [{count: 6, area: 100,
       depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -60, Mu_min:
       -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}, {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min:
       25, Mg: 10, Mp: 10}, {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]},
       tendons: [{count: 6, area: 100, depth: 450, end_depth: 300, right_end_depth: 100}], envelope: [{at: 0, Mu: 0,
       Mu_min: 0, Vu: 80, Ms: 0, Ms_min: 0, Mg: 0, Mp: 0}, {at: 2700, Mu: 100, Mu_min: 40, Vu: 10, Ms: 70, Ms_min: 40,
       Mg: 15, Mp: 15}, {at: 7200, Mu: -100, Mu_min: -180, Vu: 130, Ms: -90, Ms_min: -120, Mg: -29, Mp: 40}]}, expect:
       {part: x = 3.15 m, value: -6.25}}
    - {name: "Before it, the slope is given no credit", member: {<<: {system: post-tensioned, span: 7200, support:
       {type: continuous}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density:
       25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200,
       fpe: 1000}, envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}, {at:
       3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10}, {at: 7200, Mu: -60, Mu_min: -130, Vu:
       110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]}, tendons: [{count: 6, area: 100, depth: 450, end_depth: 300,
       right_end_depth: 100}], envelope: [{at: 0, Mu: 0, Mu_min: 0, Vu: 80, Ms: 0, Ms_min: 0, Mg: 0, Mp: 0}, {at:
       2700, Mu: 100, Mu_min: 40, Vu: 10, Ms: 70, Ms_min: 40, Mg: 15, Mp: 15}, {at: 7200, Mu: -100, Mu_min: -180, Vu:
       130, Ms: -90, Ms_min: -120, Mg: -29, Mp: 40}]}, expect: {part: x = 0.9 m, value: 0}}
    - {name: "It falls to the right end, −600 × 2 × 0.1 × 2.7 / 3.6²", member: {<<: {<<: {system: post-tensioned,
       span: 7200, support: {type: continuous}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck:
       40, fci: 36, density: 25, Ec: 30000}, tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress:
       {fpk: 1800, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg:
       -20, Mp: 10}, {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10}, {at: 7200, Mu: -60,
       Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]}, tendons: [{count: 6, area: 100, depth: 450,
       end_depth: 300, right_end_depth: 100}], envelope: [{at: 0, Mu: 0, Mu_min: 0, Vu: 80, Ms: 0, Ms_min: 0, Mg: 0,
       Mp: 0}, {at: 2700, Mu: 100, Mu_min: 40, Vu: 10, Ms: 70, Ms_min: 40, Mg: 15, Mp: 15}, {at: 7200, Mu: -100,
       Mu_min: -180, Vu: 130, Ms: -90, Ms_min: -120, Mg: -29, Mp: 40}]}, tendons: [{count: 6, area: 100, depth: 350,
       right_end_depth: 450}]}, expect: {part: x = 6.3 m, value: -25}}

- examples_of: station_force
  codes: [BS8110:1997]
  examples:
    - {name: "Part-way through the transmission length, with the other group debonded, 400 × 300 / 500",
       member: {<<: *harped, tendons: [{type: strand, count: 4, diameter: 12.5, area: 100, depth: 500},
         {type: strand, count: 2, diameter: 9.3, area: 50, depth: 400, debonded: 1000}]},
       expect: {part: x = 0.1 m, value: 240}}
    - {name: "Just past the end of the debonding, 400 + 100 × 100 / 372",
       member: {<<: *harped, tendons: [{type: strand, count: 4, diameter: 12.5, area: 100, depth: 500},
         {type: strand, count: 2, diameter: 9.3, area: 50, depth: 400, debonded: 1000}]},
       expect: {part: x = 0.9 m, value: 426.88}}

- examples_of: close_link_shear
  codes: [BS8110:1997]
  examples:
    - {name: "Uncracked at the support, 1.8 × 0.67 × 180 × √(1.68² + 0.8 × 3.333 × 1.68)",
       member: {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple}, section: {shape: rectangle,
         width: 300, depth: 600}, concrete: {fck: 49, density: 25}, tendons: [{count: 6, area: 100, depth: 300}],
         prestress: {fpk: 1800, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {part: x = 0 m, value: 586.6}}

- examples_of: top_bar_height
  codes: [BS8110:1997]
  examples:
    - {name: "The highest bars, 600 − 50",
       member: {section: {shape: rectangle, width: 300, depth: 600}, reinforcement: [{count: 2, diameter: 12,
         depth: 50}, {count: 2, diameter: 12, depth: 550}]}, expect: {value: 550}}
    - {name: No bars,
       member: {section: {shape: rectangle, width: 300, depth: 600}, reinforcement: []}, expect: {value: 0}}

- examples_of: link_spacing_depth
  examples:
    - {name: "Over an uncracked support the highest bars count, not their centre; 600 − 50",
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 0, live: 0}, spans: [6000, 6000], reinforcement: [{count: 2,
         diameter: 20, depth: 50, fy: 500}, {count: 2, diameter: 20, depth: 100, fy: 500}], shear_links: {diameter: 10,
         legs: 2, spacing: 150, fy: 500}}, expect: {part: x = 6 m, value: 550}}

- examples_of: link_leg_spacing
  examples:
    - {name: One leg leaves the whole width; 300 − 2 × 30 − 10,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, shear_links: {diameter: 10,
         legs: 1, spacing: 150, fy: 500, closed: true}, cover: 30}, expect: {part: x = 0 m, value: 230}}
