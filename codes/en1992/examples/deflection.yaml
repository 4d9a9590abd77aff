- examples_of: cracking_curvature
  examples:
    - {name: Cracked under the quasi-permanent load; 0.94866 × (0.07449 − 0.04042) / 35220,
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
         reinforcement: [{count: 3, diameter: 20, depth: 550, fy: 500}], loads: {dead: 20, live: 6, category: B}},
       expect: {value: 9.17690e-07}}
    - {name: An uncracked beam gains none, member: *beam, expect: {value: 0}}

- examples_of: cracked_share
  examples:
    - {name: From the characteristic tension; 1 − 0.5 × (3.509 / 10.951)²,
       member: {<<: *beam, reinforcement: [{count: 3, diameter: 20, depth: 550, fy: 500}],
         loads: {dead: 20, live: 6, category: B}}, expect: {value: 0.94866}}

- examples_of: permanent_cracking
  examples:
    - {name: Cracking is all counted with the live load, member: *beam, expect: {value: 0}}

- examples_of: total_deflection
  examples:
    - {name: Shrinkage undoes a tip's rise; (15.7 × 4000⁴ / 8 − 613800 × 150 × 4000² / 2) / 1.9019e14 + 1.384,
       member: {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 10, live: 4, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]}, expect: {value: 0.153}}
    - {name: Creep is given no credit for a camber,
       member: {<<: *beam, loads: {dead: 0, live: 1, category: B}}, expect: {value: -4.7821}}

- examples_of: movement_after_finishes
  examples:
    - {name: The growth of the camber governs; 2 × (8.068 − 3.081),
       member: {<<: *beam, loads: {dead: 0, live: 10, category: B}}, expect: {value: 9.9749}}
    - {name: "Creep lifts the beam, −1.334 + 0.5 × 1.929, so the live load alone counts; 0.3 × 8 × 0.8038",
       member: &creeping {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 0.5}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1050, fpe: 1000}, loads: {dead: 5.5, live: 8, category: B}},
         expect: {value: 1.929}}
    - {name: "The same, with 1 kN/m that only the stated moment shows; (0.3 × 6 + 1) × 0.8038",
       member: {<<: *creeping, loads: {dead: 5.5, live: 6, category: B}, actions: {Ms: 212.5}}, expect: {value: 2.2505}}

- examples_of: live_curvature
  examples:
    - {name: An uncracked span with an envelope takes none from its listed loads,
       member: {system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 450},
         {type: strand, count: 4, diameter: 12.5, area: 93, depth: 120}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         envelope: [{at: 0, Mu: -56, Mu_min: -76, Vu: 90, Ms: -40, Ms_min: -50, Mg: -14, Mp: 0},
         {at: 5000, Mu: 56, Mu_min: 36, Vu: 0, Ms: 40, Ms_min: 30, Mg: 14, Mp: 0},
         {at: 10000, Mu: -56, Mu_min: -76, Vu: 90, Ms: -40, Ms_min: -50, Mg: -14, Mp: 0}]},
       expect: {part: x = 5 m, value: 0}}
    - {name: "An envelope's live load is all taken as lasting, so an uncracked span has no more",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 2000, support: {type: fixed},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4,
         Mg: -0.05, Mp: 0}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.4, Ms_min: 0.4, Mg: 0.025, Mp: 0}, {at: 2000,
         Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: 0}]}, expect: {part: x = 1 m, value: 0}}

- examples_of: shrinkage_sag
  examples:
    - {name: Bottom bars add a sag; 4.07e-4 × 5.655e8 × 250 / (1.9019e14 + 5.655e8 × 250²) × 10000² / 8,
       member: &shrinking {<<: *beam,
         reinforcement: [{count: 3, diameter: 20, depth: 550, fy: 500}]}, expect: {value: 3.1887}}
    - {name: Top bars are given no credit,
       member: {<<: *shrinking, reinforcement: [{count: 3, diameter: 20, depth: 50, fy: 500}]}, expect: {value: 0}}

- examples_of: deflection_creep
  examples:
    - {name: Creep is linear under 0.45 of the strength, member: *beam, expect: {value: 2}}
    - {name: The ends are at 1.1 × 11.367 MPa; 2 × exp(1.5 × (12.503 / 25 − 0.45)),
       member: {<<: *beam, concrete: {fck: 25, fci: 25, creep: 2}, loads: {dead: 4, live: 2, category: B}},
       expect: {value: 2.1562}}

- examples_of: station_shrinkage_deflection
  examples:
    - {name: It is nil at a support,
       member: {<<: *creeping, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2}, prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, reinforcement: [{count: 3,
         diameter: 20, depth: 550, fy: 500}]}, expect: {part: x = 0 m, value: 0}}
