- examples_of: flexure.strength
  examples:
    - {name: A bonded rectangle,
       member: &beam {code: "BS8110:1985", system: post-tensioned, bond: bonded,
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 50},
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpe: 1080}, actions: {Mu: 250}},
       expect: {status: pass, demand: 250, capacity: 275.7}}
    - {name: "The same, overloaded",
       member: {<<: *beam, actions: {Mu: 320}}, expect: {status: fail, demand: 320, capacity: 275.7}}
    - {name: On the limit, member: {<<: *beam, actions: {Mu: 275.6}}, expect: {status: pass, utilisation: 1}}
    # The tendons are 14 m long, so they gain 7000 × 400 / 14000 × (1 − 1.7 × 0.186) = 136.8 MPa, and x = 107.4 mm.
    - {name: "Unbonded tendons run on through the overhangs; 600 × 1086.8 × (400 − 0.45 × 107.4)",
       member: {system: post-tensioned, bond: unbonded, span: 8000, support: {type: simple, overhang: 3000},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50},
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1860, fpe: 950}, loads: {dead: 0, live: 16.5}},
       expect: {status: fail, demand: 240.14, capacity: 229.32}}

- examples_of: flexure.redistribution
  examples:
    - {name: "On the limit, with three quarters of the range as live load; 0.8 × (1.4 × 140 + 1.6 × 60)",
       member: &inner {system: post-tensioned, bond: bonded, span: 8000, support: {type: continuous},
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 54}, prestress: {fpk: 1800, fpe: 1080},
         tendons: [{type: strand, count: 3, area: 100, depth: 400, end_depth: 100}],
         envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -233.6},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 168, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280}]},
       expect: {part: left support, status: pass, demand: 233.6, capacity: 233.6}}
    - {name: Over a quarter is taken off,
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -210},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 168, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280}]},
       expect: {part: left support, status: fail, demand: 233.6, capacity: 210}}
    - {name: "The dead load is known, 0.8 × (1.4 × 120 + 1.6 × 80)",
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -250, Md: -120},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 168, Mu_min: 50, Md: 60},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280, Md: -120}]},
       expect: {part: left support, status: pass, demand: 236.8}}
    - {name: The elastic envelope,
       member: {<<: *inner, envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 140, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280}]},
       expect: {status: not-applicable}}

- examples_of: flexure.rotation
  examples:
    - {name: "On the limit in the span, 0.22 from the table against 104.4 / (1.4 × 75 + 1.6 × 25) − 0.5",
       member: {<<: *inner, code: "BS8110:1985", envelope: [{at: 0, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280},
         {at: 4000, Ms: 100, Ms_min: 50, Mu: 104.41, Mu_min: 50},
         {at: 8000, Ms: -120, Ms_min: -200, Mu: -120, Mu_min: -280}]},
       expect: {part: span, status: pass, demand: 0.22, capacity: 0.22}}
    - {name: "Seven strands are too many for a fifth off the support, 0.8 − 0.5",
       member: {<<: *inner, tendons: [{type: strand, count: 7, area: 100, depth: 400, end_depth: 100}]},
       expect: {part: left support, status: fail, capacity: 0.3}}
    - {name: "Three are not, 300 × 0.87 × 1800 / (0.405 × 54 × 250) / 400", member: {<<: *inner, code: "BS8110:1985"},
       expect: {part: left support, status: pass, demand: 0.21481, capacity: 0.3}}
    - {name: "A support that keeps under half its moment, 90 of 210, has no depth of axis that will do",
       member: {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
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
    - {name: "A reinforcement ratio of 0.2 has x/d = 0.40 (Table 4.4)",
       member: {<<: *two_spans, code: "BS8110:1985", reinforcement: [], tendons: [{count: 1, area: 1720.4, depth: 200}],
         prestress: {fpk: 1860, fpi: 1300, fpe: 1116}},
       expect: {demand: 0.9}}
