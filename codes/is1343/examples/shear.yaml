- examples_of: concrete_shear_stress
  examples:
    - {name: 1 % of steel,
       member: &web {bond: bonded, section: {shape: rectangle, width: 100, depth: 500}, concrete: {fck: 40},
         tendons: [{count: 4, area: 100, depth: 400}]}, expect: {value: 0.6767}}
    - {name: Steel beyond 3 % is not counted,
       member: {<<: *web, tendons: [{count: 16, area: 100, depth: 400}]}, expect: {value: 1.0128}}
    - {name: In weak concrete β stops at 1,
       member: {<<: *web, concrete: {fck: 20}, tendons: [{count: 12, area: 100, depth: 400}]}, expect: {value: 0.8214}}
    - {name: A grade above M40 counts as M40, member: {<<: *web, concrete: {fck: 60}}, expect: {value: 0.6767}}

- examples_of: duct_deduction
  examples:
    - {name: No duct, member: *web, expect: {value: 0}}

- examples_of: duct_deduction
  codes: [IS1343:2012]
  examples:
    - {name: "With no duct, the bond is of no account",
       member: {section: {shape: rectangle, width: 300, depth: 600}, tendons: [{depth: 500}]}, expect: {value: 0}}

- examples_of: concrete_shear_stress
  codes: [IS1343:2012]
  examples:
    - {name: None where all the steel is debonded,
       member: {system: pre-tensioned, span: 7200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{type: strand, count: 6, diameter: 12.5, depth: 400, debonded: 900}],
         prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {part: x = 0 m, value: 0}}

- examples_of: station_cracking_moment
  examples:
    - {name: A cable near the top leaves the soffit no compression to lose,
       member: &beam {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 5 m, value: 0}}
    - {name: An open duct of 75 mm is taken off at mid-span; 0.8 × 1000 × (97.9 + 193.6) mm,
       member: {<<: *beam, bond: unbonded, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         duct_diameter: 75, profile: "0, 100; 4000, 500; 10000, 100"}]}, expect: {part: x = 5 m, value: 233.21}}

- examples_of: cracked_shear
  examples:
    - {name: A wire that lifts adds nothing to the least value; 0.1 × 60 × (72 − 17 / 9) × √40,
       member: {<<: *beam, span: 2000, section: {shape: rectangle, width: 60, depth: 100}, tendons: [{type: plain-wire,
         count: 1, diameter: 4, area: 12.5, profile: "0, 55; 1500, 72; 2000, 55"}], loads: {dead: 1, live: 0,
         category: B}, shear_links: none}, expect: {part: x = 1 m, value: 2.6605}}
