- examples_of: handling.compression
  examples:
    - {name: "Cracked over a lifting point, under 1.5 × 4.5 × 1² / 2 kNm",
       member: &lifted {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         release: gradual, bond_condition: good, reinforcement: [{count: 3, diameter: 12, depth: 50, fy: 500}],
         handling: {lift_at: 1000, impact: 1.5, fck: 30}}, expect: {status: fail, demand: 18.776, capacity: 18}}

- examples_of: handling.tension
  examples:
    - {name: The bars control the cracks, member: *lifted, expect: {status: pass}}
    - {name: Too few bars leave the tension to the concrete; 5.642 + 3.375 / 18 against 3.509 × 38 / 48,
       member: {<<: *lifted, reinforcement: [{count: 2, diameter: 8, depth: 50, fy: 500}]},
       expect: {status: fail, demand: 5.8295, capacity: 2.7778}}

- examples_of: release_crack_width
  examples:
    - {name: "At mid-span, with eight strands",
       member: &heavy {<<: *lifted, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 540}]},
       expect: {value: 0.034739}}

- examples_of: top_cracks
  examples:
    - {name: A crack from release stays, member: *heavy, expect: {value: true}}
    - {name: With six strands the top at mid-span has 2.52 MPa at release and 2.78 would crack it,
       member: *lifted, expect: {value: false}}

- examples_of: release_steel_share
  examples:
    - {name: 41.55 / (0.8 × 500), member: *heavy, expect: {value: 0.10387}}

- examples_of: top_cracks_at_release
  examples:
    - {name: "Bars at 295 mm are above 600 / 2",
       member: {<<: *heavy, reinforcement: [{count: 3, diameter: 12, depth: 295, fy: 500}]}, expect: {value: true}}
    - {name: "At 305 mm they are not",
       member: {<<: *heavy, reinforcement: [{count: 3, diameter: 12, depth: 305, fy: 500}]}, expect: {value: false}}

- examples_of: release_cracks_held
  examples:
    - {name: "The cracked section puts 182 MPa in the top bars, which is 0.98 of 0.8 fy",
       member: &released {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 20, diameter: 12.5, area: 100, depth: 550}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, shear_links: {diameter: 10,
         legs: 2, spacing: 150, fy: 500}, reinforcement: [{count: 4, diameter: 16, depth: 50, fy: 232}]},
         expect: {value: true}}
    - {name: With weaker bars it is 1.02 of 0.8 fy,
       member: {<<: *released, reinforcement: [{count: 4, diameter: 16, depth: 50, fy: 223}]}, expect: {value: false}}

- examples_of: lifted_tension
  examples:
    - {name: Tension in a top face whose cracks are held does not count,
       member: {<<: *released, reinforcement: [{count: 4, diameter: 16, depth: 50, fy: 500}], handling: {lift_at: 100,
         impact: 1, fck: 30}}, expect: {part: x = 5 m, value: 0}}
    - {name: A central cable leaves both faces in compression; 6.67 ± 3.13,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, handling: {lift_at: 0,
         impact: 1, fck: 30}}, expect: {part: x = 5 m, value: 0}}
