- examples_of: stability.overhang
  examples:
    - {name: "The span is stable and its overhangs are not, 25 × 150",
       member: &beam {system: post-tensioned, span: 8000, support: {type: simple, overhang: 4000},
         section: {shape: rectangle, width: 150, depth: 600}, tendons: [{count: 4, area: 100, depth: 200}]},
       expect: {status: fail, demand: 4000, capacity: 3750}}
    - {name: On the limit, member: {<<: *beam, support: {type: simple, overhang: 0, right_overhang: 3750}},
       expect: {status: pass, demand: 3750, capacity: 3750}}
    - {name: "A deep one, 100 × 150² / 750",
       member: {<<: *beam, support: {type: simple, overhang: 3500}, section: {shape: rectangle, width: 150, depth: 950}},
       expect: {status: fail, demand: 3500, capacity: 3000}}
    - {name: Restraints shorten it, member: {<<: *beam, support: {type: simple, overhang: 4000, restraint_spacing: 2000}},
       expect: {status: pass, demand: 2000, capacity: 3750}}
    - {name: A bearing is no overhang, member: {<<: *beam, support: {type: simple, overhang: 300}},
       expect: {status: not-applicable}}
    - {name: The longer overhang has its own top steel; 100 × 100² / 500,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple,
         overhang: 1500, right_overhang: 700}, section: {shape: rectangle, width: 100, depth: 600}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{count: 2, area: 100,
         profile: "-1500, 100; 0, 100; 5000, 450; 10000, 250; 10700, 250"}], prestress: {fpk: 1860, fp01k: 1600,
         fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {status: pass, demand: 1500, capacity: 2000}}
