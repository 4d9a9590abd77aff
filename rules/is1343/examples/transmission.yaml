- examples_of: transmission.overhang
  examples:
    - {name: Strand needs half of 30 diameters,
       member: &unit {system: pre-tensioned, span: 6000, support: {type: simple, overhang: 200},
         concrete: {fck: 45, fci: 35}, tendons: [{type: strand, diameter: 12.5}], prestress: {fpk: 1800, fpe: 1100}},
       expect: {status: pass, demand: 187.5, capacity: 200}}
    - {name: Plain wire needs half of 100 diameters, member: {<<: *unit, tendons: [{type: plain-wire, diameter: 5}]},
       expect: {status: fail, demand: 250, capacity: 200}}
    - {name: On the limit, member: {<<: *unit, support: {type: simple, overhang: 187.5}},
       expect: {status: pass, demand: 187.5, capacity: 187.5}}
    - {name: "No strand reaches a dapped support",
       member: {<<: *unit, support: {type: simple, overhang: 75},
         dap: {height: 250, length: 200}, section: {shape: rectangle, width: 300, depth: 600},
         tendons: [{type: strand, count: 4, diameter: 12.5, depth: 540}]},
       expect: {status: not-applicable}}
    - {name: "With one dap, the other end is checked",
       member: {<<: *unit, support: {type: simple, overhang: 75, right_overhang: 200},
         dap: {height: 250, length: 200, ends: left}, section: {shape: rectangle, width: 300, depth: 600},
         tendons: [{type: strand, count: 4, diameter: 12.5, depth: 540}]},
       expect: {status: pass, demand: 187.5, capacity: 200}}

- examples_of: transmission.fixity
  examples:
    - {name: Built in by more than Lt, member: {<<: *unit, support: {type: fixed, fixity_length: 400}},
       expect: {status: pass, demand: 375, capacity: 400}}
    - {name: A cantilever built in by less, member: {<<: *unit, support: {type: cantilever, fixity_length: 300}},
       expect: {status: fail, demand: 375, capacity: 300}}
    - {name: On the limit, member: {<<: *unit, support: {type: fixed, fixity_length: 375}},
       expect: {status: pass, demand: 375, capacity: 375}}

- examples_of: transmission.concrete-strength
  examples:
    - {name: Released at 35 MPa, member: *unit, expect: {status: pass, demand: 35, capacity: 35}}
    - {name: Released at 30 MPa,
       member: {<<: *unit, concrete: {fci: 30}}, expect: {status: fail, demand: 35, capacity: 30}}

- examples_of: transmission.development
  examples:
    - {name: A 6 m span, member: *unit, expect: {status: pass, demand: 1526.3, capacity: 3200}}
    - {name: A 2 m span is too short,
       member: {<<: *unit, span: 2000}, expect: {status: fail, demand: 1526.3, capacity: 1200}}
    - {name: On the limit, member: {<<: *unit, span: 2653}, expect: {status: pass, demand: 1526.3, capacity: 1526.3}}
    - {name: Of several spans the end ones count; 200 + 2000 / 2,
       member: {system: pre-tensioned, spans: [4000, 2000], support: {type: continuous, overhang: 200},
         concrete: {fck: 45, fci: 35}, tendons: [{type: strand, diameter: 12.5}], prestress: {fpk: 1800, fpe: 1100}},
       expect: {status: fail, demand: 1526.3, capacity: 1200}}
    - {name: The shorter overhang governs; 100 + 10000 / 2,
       member: {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100,
         right_overhang: 500}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {status: pass, capacity: 5100}}
