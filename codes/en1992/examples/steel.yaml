- examples_of: least_steel_force
  examples:
    - {name: With no steel in the lower half the whole depth is taken; 0.26 × 3.509 × 300 × 600,
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 200}]}, expect: {value: 164.21}}
    - {name: A draped cable is taken at mid-span; 0.26 × 3.509 × 300 × 550,
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 550, end_depth: 100}]},
       expect: {value: 150.53}}

- examples_of: tension_steel_force
  examples:
    - {name: Strands count only as far as they have bonded; 372 × 1640 × 800 / 893.2,
       member: {system: pre-tensioned, span: 1200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         release: gradual, bond_condition: good}, expect: {value: 546.45}}

- examples_of: at_hogging_peak
  examples:
    - {name: "200 kNm at the support is over 1.637 × 18",
       member: &end_span {system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30}, prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93,
         depth: 300}], envelope: [{at: 0, Mu: 0, Mu_min: 0, Mp: 0}, {at: 4000, Mu: 100, Mu_min: 50, Mp: 0}, {at: 9000,
         Mu: 0, Mu_min: -100, Mp: 0}, {at: 9800, Mu: 0, Mu_min: -200, Mp: 0}, {at: 10000, Mu: 0, Mu_min: -200,
         Mp: 0}]}, expect: {part: x = 10 m, value: true}}
    - {name: "100 kNm on the way to it is not the peak", member: *end_span, expect: {part: x = 9 m, value: false}}

- examples_of: notched_steel_area
  examples:
    - {name: "A notch at the end cuts four strands; 4 × 93",
       member: {system: pre-tensioned, element: slab, span: 6000, support: {type: simple, overhang: 50},
         section: {shape: rectangle, width: 1200, depth: 200}, concrete: {fck: 40, fci: 30}, prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 93,
         depth: 160}], release: gradual, bond_condition: good, openings: [{at: 50, length: 400, width: 400,
         strands_cut: 4}]}, expect: {value: 372}}

- examples_of: least_steel_place
  examples:
    - {name: A cantilever is checked at its root,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 150}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}
