- examples_of: steel.minimum
  examples:
    - {name: "0.26 × 3.509 × 300 × 500, against 150 × 1640",
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         tendons: [{count: 1, area: 150, depth: 500}]}, expect: {status: pass, demand: 136.84, capacity: 246}}
    - {name: Too little tendon; 0.26 × 3.509 × 300 × 500 against 60 × 1640,
       member: {<<: *beam, tendons: [{count: 1, area: 60, depth: 500}]},
       expect: {status: fail, demand: 136.84, capacity: 98.4}}
    - {name: On the limit, member: {<<: *beam, tendons: [{count: 1, area: 83.475, depth: 500}]},
       expect: {status: pass, demand: 136.84, capacity: 136.9}}
    - {name: At the root of a cantilever,
       member: &cantilever {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]},
       expect: {status: pass, demand: 137.38, capacity: 1216.7}}

- examples_of: steel.maximum
  examples:
    - {name: 0.04 × 300 × 600,
       member: {section: {shape: rectangle, width: 300, depth: 600},
         reinforcement: [{count: 6, diameter: 25, depth: 520, fy: 500}]},
       expect: {status: pass, demand: 2945.2, capacity: 7200}}
    - {name: Six 40 mm bars are too many; 6 × π × 40² / 4 against 0.04 × 300 × 600,
       member: {section: {shape: rectangle, width: 300, depth: 600},
         reinforcement: [{count: 6, diameter: 40, depth: 520, fy: 500}]},
       expect: {status: fail, demand: 7539.8, capacity: 7200}}
    - {name: On the limit,
       member: {section: {shape: rectangle, width: 300, depth: 600},
         reinforcement: [{count: 6, diameter: 39.0804, depth: 520, fy: 500}]},
       expect: {status: pass, demand: 7197.1, capacity: 7200}}
    - {name: A beam with no bars is not checked,
       member: {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
       expect: {status: not-applicable}}

- examples_of: steel.cracking-reserve
  examples:
    - {name: It is stronger than its cracking moment; 1.15 × 18 × (10.694 + 3.509) against 840 × 0.3975,
       member: {<<: *beam, bond: unbonded, tendons: [{count: 1, area: 700, depth: 450}]},
       expect: {status: pass, demand: 294.01, capacity: 333.9}}
    - {name: With little tendon it fails as it cracks; 1.15 × 18 × (2.292 + 3.509) against 180 × 0.43875,
       member: {<<: *beam, bond: unbonded, tendons: [{count: 1, area: 150, depth: 450}]},
       expect: {status: fail, demand: 120.07, capacity: 78.975}}
    - {name: On the limit, member: {<<: *beam, bond: unbonded, tendons: [{count: 1, area: 384.397, depth: 450}]},
       expect: {status: pass, demand: 194.2, capacity: 194.28}}
    - {name: At the root of a cantilever,
       member: {<<: *cantilever, bond: unbonded}, expect: {status: pass, demand: 249.1, capacity: 391.29}}

- examples_of: steel.top-minimum
  examples:
    - {name: 0.26 × 3.509 × 300 × 550 against 402.1 × 500,
       member: &overhung {<<: *beam, support: {type: simple, overhang: 2000},
         reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 500}]},
       expect: {status: pass, demand: 150.53, capacity: 201.06}}
    - {name: Two 12 mm bars are too few; 226.2 × 500,
       member: {<<: *overhung, reinforcement: [{count: 2, diameter: 12, depth: 50, fy: 500}]},
       expect: {status: fail, demand: 150.53, capacity: 113.1}}
    - {name: On the limit, member: {<<: *overhung, reinforcement: [{count: 2, diameter: 13.846, depth: 50, fy: 500}]},
       expect: {status: pass, demand: 150.53, capacity: 150.57}}
    - {name: A short overhang could not crack plain concrete; 12.9 against 1.637 × 18,
       member: {<<: *beam, support: {type: simple, overhang: 1000}}, expect: {status: not-applicable}}

- examples_of: steel.top-cracking-reserve
  examples:
    - {name: 1.15 × 18 × (4.547 + 3.509) against 892.8 × 0.2442,
       member: &unbonded {<<: *beam, bond: unbonded, support: {type: simple, overhang: 2000},
         tendons: [{count: 1, area: 744, depth: 300}]}, expect: {status: pass, demand: 166.75, capacity: 218.02}}
    - {name: With little tendon it fails as it cracks; 1.15 × 18 × (0.917 + 3.509) against 180 × 0.28875,
       member: {<<: *unbonded, tendons: [{count: 1, area: 150, depth: 300}]},
       expect: {status: fail, demand: 91.608, capacity: 51.975}}
    - {name: On the limit, member: {<<: *unbonded, tendons: [{count: 1, area: 361.5, depth: 300}]},
       expect: {status: pass, demand: 118.36, capacity: 118.38}}

- examples_of: steel.at-support
  examples:
    - {name: Six strands of eight are bonded; 0.25 × 8 × 152.52 against 6 × 152.52,
       member: &debonded {<<: *beam, system: pre-tensioned, release: gradual, bond_condition: good,
         support: {type: simple, overhang: 150}, tendons: [{type: strand, count: 6, diameter: 12.5, depth: 540},
         {type: strand, count: 2, diameter: 12.5, depth: 490, debonded: 1000}]},
       expect: {status: pass, demand: 305.04, capacity: 915.12}}
    - {name: One of eight is too few,
       member: {<<: *debonded, tendons: [{type: strand, count: 1, diameter: 12.5, depth: 540},
         {type: strand, count: 7, diameter: 12.5, depth: 490, debonded: 1000}]},
       expect: {status: fail, demand: 305.04, capacity: 152.52}}
    - {name: On the limit,
       member: {<<: *debonded, tendons: [{type: strand, count: 2, diameter: 12.5, depth: 540},
         {type: strand, count: 6, diameter: 12.5, depth: 490, debonded: 1000}]},
       expect: {status: pass, demand: 305.04, capacity: 305.04}}
    - {name: A solid slab that needs all its steel keeps half; 0.5 × 3 × 152.52 against 152.52,
       member: {<<: *debonded, element: slab, section: {shape: rectangle, width: 1000, depth: 200},
         tendons: [{type: strand, count: 1, diameter: 12.5, depth: 160},
         {type: strand, count: 2, diameter: 12.5, depth: 160, debonded: 1000}]},
       expect: {status: fail, demand: 228.78, capacity: 152.52}}
    - {name: With no debonding all of it runs through, member: *beam, expect: {status: not-applicable}}
    - {name: A notch cuts seven strands of eight; 0.25 × 8 × 152.52 against 152.52,
       member: {<<: *debonded, section: {shape: rectangle, width: 1200, depth: 200}, shear_links: none, span: 5000,
         tendons: [{type: strand, count: 8, diameter: 12.5, depth: 160}],
         openings: [{at: 50, length: 400, width: 900, strands_cut: 7}]},
       expect: {status: fail, demand: 305.04, capacity: 152.52}}
    - {name: Strands that are all debonded leave nothing at the support,
       member: {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450, debonded: 1000}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {status: fail, capacity: 0}}

- examples_of: steel.span-minimum
  examples:
    - {name: "0.26 × 3.509 × 300 × 500, against 150 × 1640",
       member: {<<: &two {system: post-tensioned, bond: bonded, spans: [10000, 9000],
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100}, loads: {dead: 8, live: 6, category: B}},
         tendons: [{count: 1, area: 150, depth: 500}]}, expect: {status: pass, demand: 136.84, capacity: 246}}
    - {name: Too little tendon; 0.26 × 3.509 × 300 × 500 against 60 × 1640,
       member: {<<: *two, tendons: [{count: 1, area: 60, depth: 500}]},
       expect: {status: fail, demand: 136.84, capacity: 98.4}}
    - {name: On the limit, member: {<<: *two, tendons: [{count: 1, area: 83.475, depth: 500}]},
       expect: {status: pass, demand: 136.84, capacity: 136.9}}

- examples_of: steel.span-cracking-reserve
  examples:
    - {name: It is stronger than its cracking moment; 1.15 × 18 × (10.694 + 3.509) against 840 × 0.3975,
       member: {<<: *two, bond: unbonded, tendons: [{count: 1, area: 700, depth: 450}]},
       expect: {status: pass, demand: 294.01, capacity: 333.9}}
    - {name: With little tendon it fails as it cracks; 1.15 × 18 × (2.292 + 3.509) against 180 × 0.43875,
       member: {<<: *two, bond: unbonded, tendons: [{count: 1, area: 150, depth: 450}]},
       expect: {status: fail, demand: 120.07, capacity: 78.975}}
    - {name: On the limit, member: {<<: *two, bond: unbonded, tendons: [{count: 1, area: 384.397, depth: 450}]},
       expect: {status: pass, demand: 194.2, capacity: 194.28}}
