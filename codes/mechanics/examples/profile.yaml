- examples_of: tendon.debonded
  codes: [BS8110:1997]
  examples:
    - {name: None unless given,
       member: &harped {system: pre-tensioned, span: 7200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 500, end_depth: 200, hold_down: 2400}],
         prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {value: 0}}

- examples_of: station_depth
  codes: [BS8110:1997]
  examples:
    - {name: "A parabola, 500 − 300 × (2.7 / 3.6)²",
       member: &cable {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, expect: {part: x = 0.9 m, value: 331.25}}
    - {name: "It runs on over a long left overhang, 500 − 300 × (4.6 / 5.04)²",
       member: {<<: *cable, support: {type: simple, overhang: 1440, right_overhang: 2880}},
       expect: {part: x = -1 m, value: 250.09}}
    - {name: "And over a long right one, 500 − 300 × (5.6 / 6.48)²",
       member: {<<: *cable, support: {type: simple, overhang: 1440, right_overhang: 2880}},
       expect: {part: x = 9.2 m, value: 275.95}}
    - {name: Over a short one it stays at its end depth,
       member: {<<: *cable, support: {type: simple, overhang: 300, right_overhang: 2880},
         loads: {dead: 5.5, live: 10, points: [{at: -200, dead: 1}]}}, expect: {part: x = -0.2 m, value: 200}}
    - {name: "Strand is straight from the end face to its hold-down, 200 + 300 × 1100 / 2400",
       member: *harped, expect: {part: x = 0.9 m, value: 337.5}}
    - {name: And level beyond, member: *harped, expect: {part: x = 2.5 m, value: 500}}
    - {name: "The left half of an end span, 450 − 150 × (2.7 / 3.6)²",
       member: &end_span {<<: {system: post-tensioned, span: 7200, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10},
         {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10},
         {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]},
         tendons: [{count: 6, area: 100, depth: 450, end_depth: 300, right_end_depth: 100}],
         envelope: [{at: 0, Mu: 0, Mu_min: 0, Vu: 80, Ms: 0, Ms_min: 0, Mg: 0, Mp: 0},
         {at: 2700, Mu: 100, Mu_min: 40, Vu: 10, Ms: 70, Ms_min: 40, Mg: 15, Mp: 15},
         {at: 7200, Mu: -100, Mu_min: -180, Vu: 130, Ms: -90, Ms_min: -120, Mg: -29, Mp: 40}]},
       expect: {part: x = 0.9 m, value: 365.625}}
    - {name: "Its right half, 450 − 350 × (2.7 / 3.6)²", member: *end_span, expect: {part: x = 6.3 m, value: 253.125}}
    - {name: "Level on the left, it still rises on the right",
       member: {<<: *end_span, tendons: [{count: 6, area: 100, depth: 450, right_end_depth: 100}]},
       expect: {part: x = 6.3 m, value: 253.125}}

- examples_of: local_tendon_depth
  codes: [BS8110:1997]
  examples:
    - {name: "Half-way along a cantilever, 100 + 300 / 4",
       member: {<<: *cable, support: {type: cantilever}, tendons: [{count: 6, area: 100, depth: 100, end_depth: 400}]},
       expect: {value: 175}}
    - {name: "Strand half-way along a cantilever, 400 − 300 × 3600 / 4800",
       member: {<<: *harped, support: {type: cantilever, fixity_length: 600},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 100, end_depth: 400, hold_down: 4800}]},
       expect: {value: 175}}

- examples_of: tendon_slope
  codes: [BS8110:1997]
  examples:
    - {name: "Half-way along a cantilever, 300 / 7200",
       member: {<<: *cable, support: {type: cantilever}, tendons: [{count: 6, area: 100, depth: 100, end_depth: 400}]},
       expect: {value: 0.041667}}
    - {name: "Strand half-way along a cantilever, 300 / 4800",
       member: {<<: *harped, support: {type: cantilever, fixity_length: 600},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 100, end_depth: 400, hold_down: 4800}]},
       expect: {value: 0.0625}}
    - {name: Level at mid-span, member: *cable, expect: {value: 0}}
    - {name: "At mid-span, the two slopes of a single hold-down meet as level strand",
       member: {<<: *harped, tendons: [{depth: 500, end_depth: 200, hold_down: 3800}]}, expect: {value: 0}}

- examples_of: group_transmission_length
  codes: [BS8110:1997]
  examples:
    - {name: "The thicker strand, 240 × 12.5 / √36",
       member: {<<: *harped, tendons: [{type: strand, count: 4, diameter: 12.5, area: 100, depth: 500},
         {type: strand, count: 2, diameter: 9.3, area: 50, depth: 400, debonded: 1000}]},
       expect: {part: tendon 1, value: 500}}
    - {name: "The thinner, 240 × 9.3 / √36",
       member: {<<: *harped, tendons: [{type: strand, count: 4, diameter: 12.5, area: 100, depth: 500},
         {type: strand, count: 2, diameter: 9.3, area: 50, depth: 400, debonded: 1000}]},
       expect: {part: tendon 2, value: 372}}

- examples_of: force_share
  codes: [BS8110:1997]
  examples:
    - {name: "With no transmission length, it is whole 2 m from the support",
       member: {<<: &bare {system: pre-tensioned, support: {type: simple},
         tendons: [{count: 6, area: 100, depth: 500}]}, span: 4000}, expect: {value: 1}}
    - {name: "Nearer, it is not known", member: {<<: *bare, span: 3900}, expect: {status: unchecked}}

- examples_of: single_hold_down
  codes: [BS8110:1997]
  examples:
    - {name: Within 1 % of mid-length,
       member: {<<: *harped, tendons: [{depth: 500, end_depth: 200, hold_down: 3770}]}, expect: {value: true}}
    - {name: Further from it,
       member: {<<: *harped, tendons: [{depth: 500, end_depth: 200, hold_down: 3750}]}, expect: {value: false}}

- examples_of: left_crossing
  codes: [BS8110:1997]
  examples:
    - {name: "A parabola passes mid-depth, 3600 − 3600 × √(200 / 300)", member: *cable, expect: {value: 660.61}}
    - {name: "So does strand, 2400 × 100 / 300 − 200", member: *harped, expect: {value: 600}}

- examples_of: right_crossing
  codes: [BS8110:1997]
  examples:
    - {name: "A parabola passes mid-depth, 3600 + 3600 × √(200 / 300)", member: *cable, expect: {value: 6539.4}}
    - {name: "So does strand, 7400 − 2400 × 100 / 300", member: *harped, expect: {value: 6600}}
    - {name: 3600 + 3600 × √(150 / 350), member: *end_span, expect: {value: 5956.75}}

- examples_of: left_composite_crossing
  codes: [BS8110:1997]
  examples:
    - {name: "The middle of the composite section is 250 mm down, 2400 × 50 / 300 − 200",
       member: {<<: *harped, topping: {depth: 100}}, expect: {value: 200}}

- examples_of: force_depth
  codes: [BS8110:1997]
  examples:
    - {name: "Where no force acts yet, at the centroid of the tendons",
       member: {<<: *harped, span: 1800, support: {type: cantilever, fixity_length: 600},
         tendons: [{type: strand, count: 6, diameter: 12.5, depth: 100, debonded: 1000}]}, expect: {value: 100}}

- examples_of: bonded_length
  codes: [BS8110:1997]
  examples:
    - {name: None where it is still debonded,
       member: {<<: *harped, span: 1800, support: {type: cantilever, fixity_length: 600}, tendons: [{debonded: 1000}]},
       expect: {value: 0}}

- examples_of: tension_end_depth
  codes: [BS8110:1997]
  examples:
    - {name: The lesser of the two ends, member: *end_span, expect: {value: 100}}

- examples_of: first_kink
  codes: [BS8110:1997]
  examples:
    - {name: "The depth of the section, from the left end",
       member: &long {system: post-tensioned, span: 16000, support: {type: simple}, section: {depth: 600}},
         expect: {value: 600}}

- examples_of: last_kink
  codes: [BS8110:1997]
  examples:
    - {name: 16000 − 600,
       member: *long, expect: {value: 15400}}

- examples_of: effective_share
  examples:
    - {name: With no friction the force is the same all along,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpj: 1300}, loads: {dead: 5.5, live: 10, category: B}, losses: {age: 28, relaxation: 2.5,
         humidity: 50, friction: 0, wobble: 0, slip: 0, stressed_from: both, stages: 1}, spans: [10000, 10000]},
         expect: {value: 1}}

- examples_of: right_composite_crossing
  examples:
    - {name: The cable rises to (600 − 100) / 2 at 5000 × (1 + √(200 / 300)),
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450, end_depth: 150}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 9082.5}}
