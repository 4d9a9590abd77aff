- examples_of: stability.uplift
  examples:
    # The load is 30 kN/m where it does harm, and 10 where it helps.
    - {name: "On the limit, (30 × 2² − 10 × 4²) / 8 + 1.6 × 6.25 × 2 / 4",
       member: &balanced {code: "BS8110:1997", system: post-tensioned, span: 4000,
         support: {type: simple, right_overhang: 2000}, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {density: 25}, loads: {dead: 5.5, live: 10, points: [{at: 6000, live: 6.25}]}},
       expect: {status: pass, demand: 0, capacity: 0}}
    - {name: −5 + 1.6 × 20 × 2 / 4,
       member: {<<: *balanced, loads: {dead: 5.5, live: 10, points: [{at: 6000, live: 20}]}},
       expect: {status: fail, demand: 11}}
    - {name: "The other way round, (30 × 2² − 9 × 4²) / 8 + 1.5 × 10 × 2 × 1 / 4",
       member: {<<: *balanced, code: "IS1343:2012", support: {type: simple, overhang: 2000, right_overhang: 0},
         loads: {dead: 5.5, live: 10, patches: [{from: -2000, to: 0, live: 10}]}}, expect: {status: fail, demand: 4.5}}
    - {name: −3 + 1.5 × 2 × 2 / 4,
       member: {<<: *balanced, code: "IS1343:2012", loads: {dead: 5.5, live: 10, points: [{at: 6000, live: 2}]}},
       expect: {status: pass, demand: 0}}
    - {name: "With actions in place of loads, its own weight overturns it; 1.4 × 4.32 × 4² / 2 / 3 − 4.32 × 3 / 2",
       member: {code: "BS8110:1997", system: post-tensioned, span: 3000, support: {type: simple, right_overhang: 4000},
         section: {shape: rectangle, width: 300, depth: 600}, actions: {Mu: -60, Vu: 40, Ms: -40}},
       expect: {status: fail, demand: 9.648}}
    - {name: A span that is fixed at both ends has no support to lift off,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: fixed},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {status: not-applicable}}

- examples_of: stability.uplift
  codes: ["IS1343:2012", BS8110]
  examples:
    - {name: "Stage 2 lifts it off the middle support, 3 × 1200 × 0.2 / 10 − 1.25 × 4.5 × 10",
       member: &in_stages {system: post-tensioned, bond: bonded, spans: [10 m, 10 m],
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50, density: 25},
         tendons: [{count: 5, area: 100, profile: "0, 500; 20000, 500", stage: 1},
           {count: 5, area: 100, profile: "0, 500; 20000, 500", stage: 2}],
         prestress: {fpk: 1860, fpi: 1200, fpe: 1000}, stressing: [{age: 7, fci: 35}, {age: 28, fci: 50}],
         loads: {dead: 20, live: 5}},
       expect: {status: fail, demand: 15.75}}
    - {name: "Stage 2 leaves it seated, as 3 × 1200 × 0.15 / 10 is under 56.25",
       member: {<<: *in_stages, tendons: [{count: 5, area: 100, profile: "0, 450; 20000, 450", stage: 1},
         {count: 5, area: 100, profile: "0, 450; 20000, 450", stage: 2}]},
       expect: {status: pass, demand: 0}}

- examples_of: stability.uplift
  codes: [BS8110:1997]
  examples:
    - {name: Two equal spans with fixed ends stay seated,
       member: {system: post-tensioned, spans: [10 m, 10 m], support: {type: fixed}, section: {shape: rectangle,
         width: 300, depth: 600}, concrete: {fck: 40, density: 25}, tendons: [{count: 6, area: 100,
         profile: "0, 300; 20000, 300"}], prestress: {fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0}},
       expect: {status: pass, demand: 0}}
