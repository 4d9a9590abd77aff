- examples_of: first_station
  codes: [BS8110:1997]
  examples:
    - {name: 200 + 2 × 90 − 100,
       member: &dapped {system: pre-tensioned, span: 7000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, dap: {height: 250, length: 200, hangers: {centre: 90}}},
         expect: {value: 280}}
    - {name: "No further than mid-span, 1200 / 2",
       member: {<<: *dapped, span: 1200, dap: {height: 250, length: 200}}, expect: {value: 600}}

- examples_of: last_station
  codes: [BS8110:1997]
  examples:
    - {name: 7000 + 100 − (200 + 2 × 90),
       member: *dapped, expect: {value: 6720}}
    - {name: "No nearer than mid-span, 1200 / 2",
       member: {<<: *dapped, span: 1200, dap: {height: 250, length: 200}}, expect: {value: 600}}
    - {name: Only the left end is dapped,
       member: {<<: *dapped, dap: {height: 250, length: 200, ends: left}}, expect: {value: 7000}}

- examples_of: ends_at_dap
  codes: [BS8110:1997]
  examples:
    - {name: 344.1 + 12 / 2 is below a nib of 350 mm,
       member: {<<: *dapped, tendons: [{diameter: 12, depth: 344.1}]}, expect: {value: true}}
    - {name: 343.9 + 12 / 2 is within it,
       member: {<<: *dapped, tendons: [{diameter: 12, depth: 343.9}]}, expect: {value: false}}

- examples_of: dap_setback
  examples:
    - {name: A strand that passes through the nib has none,
       member: &dapped_is {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple,
         overhang: 100}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25,
         Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         dap: {height: 200, length: 200, hangers: {count: 2, legs: 2, diameter: 10, centre: 60, fy: 500},
         ties: {count: 2, diameter: 16, depth: 350, fy: 500}}, bearing: {length: 100, width: 300}, cover: 30},
         expect: {value: 0}}
    - {name: Nor has one that is debonded past the dap,
       member: {<<: *dapped_is, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450,
         debonded: 1000}]}, expect: {value: 0}}

- examples_of: near_dap
  examples:
    - {name: Mid-span goes with the right end,
       member: {<<: *dapped_is, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         dap: {height: 200, length: 200, hangers: {count: 2, legs: 2, diameter: 10, centre: 60, fy: 500},
         ties: {count: 2, diameter: 16, depth: 350, fy: 500}, ends: left}}, expect: {value: false}}
