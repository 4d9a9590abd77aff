- examples_of: flexure.strength
  examples:
    - {name: A bonded rectangle,
       member: &beam {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 250, depth: 500},
         concrete: {fck: 50}, tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpe: 1080},
         actions: {Mu: 250}}, expect: {status: pass, demand: 250, capacity: 286.5}}
    - {name: "The same, overloaded",
       member: {<<: *beam, actions: {Mu: 320}}, expect: {status: fail, demand: 320, capacity: 286.5}}
    - {name: On the limit, member: {<<: *beam, actions: {Mu: 286.4}}, expect: {status: pass, utilisation: 1}}

- examples_of: flexure.effective-prestress
  examples:
    - {name: 60 % of the strength remains, member: *beam, expect: {status: pass, demand: 810, capacity: 1080}}
    - {name: Losses leave too little,
       member: {<<: *beam, prestress: {fpk: 1800, fpe: 800}}, expect: {status: fail, demand: 810, capacity: 800}}
    - {name: On the limit,
       member: {<<: *beam, prestress: {fpk: 1800, fpe: 810}}, expect: {status: pass, demand: 810, capacity: 810}}

- examples_of: flexure.over-reinforced
  examples:
    - {name: "On the limit at a ratio of 0.315, 1.15 × 241.8 against 700 × 0.835 × 1566 × 400 × (1 − 0.42 × 0.57225)",
       member: &heavy {<<: *beam, concrete: {fck: 40}, tendons: [{count: 7, area: 100, depth: 400}], actions: {Mu: 241.8}},
       expect: {status: pass, demand: 278.07, capacity: 278.13}}
    - {name: "Strong enough, but with too little to spare", member: {<<: *heavy, actions: {Mu: 250}},
       expect: {status: fail, demand: 287.5, capacity: 278.13}}
    - {name: A ratio of 0.27, member: {<<: *heavy, tendons: [{count: 6, area: 100, depth: 400}]},
       expect: {status: not-applicable}}
    - {name: Pre-tensioned tendons still yield at 0.30,
       member: {<<: *heavy, system: pre-tensioned, concrete: {fck: 42}}, expect: {status: not-applicable}}
    - {name: The table is for bonded tendons, member: {<<: *heavy, bond: unbonded}, expect: {status: not-applicable}}

- examples_of: flexure.nearly-over-reinforced
  examples:
    - {name: "On the limit at a ratio of 0.225, 1.15 × 204.2 against 500 × 0.925 × 1566 × 400 × (1 − 0.42 × 0.451)",
       member: &fair {<<: *heavy, tendons: [{count: 5, area: 100, depth: 400}], actions: {Mu: 204.2}},
       expect: {status: pass, demand: 234.83, capacity: 234.83}}
    - {name: Too little to spare, member: {<<: *fair, actions: {Mu: 210}}, expect: {status: fail, demand: 241.5}}
    - {name: The tendons yield at a ratio of 0.135,
       member: {<<: *fair, tendons: [{count: 3, area: 100, depth: 400}]}, expect: {status: not-applicable}}

- examples_of: flexure.over-reinforced-hogging
  examples:
    - {name: "On the limit at a ratio of 0.315, 1.15 × 240 against 276.1 by strain compatibility",
       member: &arm {<<: *heavy, span: 3000, support: {type: cantilever}, loads: {dead: 0, live: 0},
         tendons: [{type: strand, count: 7, area: 100, depth: 100}], actions: {Mu: -240}},
       expect: {status: pass, demand: 276.1, capacity: 276.1}}
    - {name: "Too little to spare, 1.15 × 260", member: {<<: *arm, actions: {Mu: -260}}, expect: {status: fail, demand: 299}}

- examples_of: flexure.redistribution
  examples:
    - {name: "On the limit, 0.8 × 1.5 × 200",
       member: &inner {system: post-tensioned, bond: bonded, span: 8000, support: {type: continuous},
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 54}, prestress: {fpk: 1800, fpe: 1080},
         tendons: [{type: strand, count: 3, area: 100, depth: 400, end_depth: 100}],
         envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -240},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 180, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300}]},
       expect: {part: left support, status: pass, demand: 240, capacity: 240}}
    - {name: A quarter is taken off,
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -225},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 180, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300}]},
       expect: {part: left support, status: fail, demand: 240, capacity: 225}}
    - {name: "The dead load is known, 0.8 × (1.5 × 120 + 1.5 × 80)",
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -250, Md: -120},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 180, Mu_min: 50, Md: 60},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300, Md: -120}]},
       expect: {part: left support, status: pass, demand: 240}}
    - {name: The elastic envelope,
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 150, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300}]},
       expect: {status: not-applicable}}

- examples_of: flexure.rotation
  examples:
    - {name: "On the limit in the span, 0.217 from the table against 107.55 / 150 − 0.5",
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 107.56, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -300}]},
       expect: {part: span, status: pass, demand: 0.217, capacity: 0.217}}
    - {name: "Seven strands are too many for a fifth off the support, 0.8 − 0.5",
       member: {<<: *inner, tendons: [{type: strand, count: 7, area: 100, depth: 400, end_depth: 100}]},
       expect: {part: left support, status: fail, capacity: 0.3}}
    - {name: "Three are not, 300 × 0.87 × 1800 / (0.40 × 54 × 250) / 400", member: *inner,
       expect: {part: left support, status: pass, demand: 0.2175, capacity: 0.3}}
    - {name: "A support that keeps under half its moment, 90 of 210, has no depth of axis that will do",
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 200}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -90, Vu: 150, Ms: -60, Ms_min: -140,
         Mg: -30, Mp: 0}, {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20, Mp: 0}, {at: 10000,
         Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}]},
         expect: {part: left support, status: fail, capacity: 0}}

# Two spans of 10 m, with 15 kN/m of dead and of live load. The elastic moment is 45 × 10² / 8 = 562.5.
- examples_of: flexure.redistributed
  examples:
    - {name: Light steel may shed a fifth; 450.1 / 562.5,
       member: &two_spans {system: post-tensioned, bond: bonded, class: 2, spans: [10000, 10000],
         section: {shape: rectangle, width: 400, depth: 1000}, concrete: {fck: 50, fci: 40, density: 25},
         tendons: [{type: strand, count: 3, diameter: 12.9, area: 100, depth: 500}],
         reinforcement: [{type: deformed, count: 3, diameter: 16, depth: 50, fy: 460}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100}, loads: {dead: 5, live: 15},
         envelope: [&first {at: 0, Mu: 0}, &in_one {at: 5000, Mu: 400}, {at: 10000, Mu: -450.1},
           &in_two {at: 15000, Mu: 400}, &last {at: 20000, Mu: 0}]},
       expect: {status: pass, demand: 0.8, capacity: 0.8}}
    - {name: It may shed no more; 400 / 562.5,
       member: {<<: *two_spans, envelope: [*first, *in_one, {at: 10000, Mu: -400}, *in_two, *last]},
       expect: {status: fail, capacity: 0.71111}}
    - {name: An elastic envelope is not held to it,
       member: {<<: *two_spans, envelope: [*first, *in_one, {at: 10000, Mu: -562.5}, *in_two, *last]},
       expect: {status: not-applicable}}

- examples_of: flexure.redistributed
  examples:
    - {name: "Heavy steel yields; 0.5 + 0.87 × 1860 × 1250 / (0.40 × 50 × 400 × 800)",
       member: {<<: *two_spans, reinforcement: [], tendons: [{count: 1, area: 1250, depth: 200}],
         prestress: {fpk: 1860, fpi: 1450, fpe: 1400}},
       expect: {demand: 0.81605}}

- examples_of: flexure.over-reinforced-hogging
  examples:
    - {name: "A ratio of 680 × 1800 / (250 × 400 × 40) = 0.306, 1.15 × 260",
       member: {<<: *arm, tendons: [{type: strand, count: 1, area: 680, depth: 100}], actions: {Mu: -260}},
       expect: {status: fail, demand: 299}}
    - {name: A ratio of 0.2925,
       member: {<<: *arm, tendons: [{type: strand, count: 1, area: 650, depth: 100}]},
       expect: {status: not-applicable}}
    - {name: "Pre-tensioned at 0.315, the tendons reach 0.985 of their strength; 1.15 × 300",
       member: {<<: *arm, system: pre-tensioned, support: {type: cantilever, fixity_length: 1000},
         tendons: [{type: strand, count: 7, diameter: 12.5, area: 100, depth: 100}], actions: {Mu: -300}},
       expect: {status: fail, demand: 345}}
    - {name: Pre-tensioned tendons still yield at 0.30,
       member: {<<: *arm, system: pre-tensioned, concrete: {fck: 42}}, expect: {status: not-applicable}}
