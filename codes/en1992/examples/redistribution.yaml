- examples_of: hinge_place
  examples:
    - {name: The left support is the origin,
       member: &restrained {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: continuous}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150,
         Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}, {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20,
         Mp: 0}, {at: 10000, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}]},
         expect: {part: left support, value: 0}}

- examples_of: hinge_dead_moment
  examples:
    - {name: At a support three quarters of the range is live; 140 − 0.75 × 80,
       member: *restrained, expect: {part: left support, value: 80}}
