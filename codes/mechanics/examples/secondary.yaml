- examples_of: factored_secondary_moment
  examples:
    - {name: It is not factored; half of 1.5 × 1000 × 0.15 at the middle of two spans,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000]},
         expect: {value: 112.5}}

- examples_of: opposing_tendon_shear
  examples:
    - {name: "Past a load the shear is negative, and a rising cable opposes it; 1000 × 2 × 0.4 × 3 / 8²",
       member: &beam {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 10, area: 100, profile: "0, 300; 2000, 500; 10000, 100"}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B, points: [{at: 2000,
         dead: 100}]}}, expect: {value: 37.5}}

- examples_of: station_shrinkage_moment
  examples:
    - {name: "0.43 × 100e-6 × 30000 × 30000 N, on a lever of 250 + 100 / 2",
       member: {<<: *beam, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300, depth: 100, fck: 40, propped: false}},
         expect: {part: x = 5 m, value: 11.61}}
