- examples_of: consistency.point-position
  examples:
    - {name: 3.5 m, member: {span: 7000, loads: {points: [{at: 3500, dead: 10}]}},
       expect: {status: pass, demand: 7, capacity: 3500}}
    - {name: 3.5 with no unit, member: {span: 7000, loads: {points: [{at: 3500, dead: 10}, {at: 3.5, dead: 10}]}},
       expect: {status: fail, demand: 7, capacity: 3.5}}
    - {name: "−0.8 with no unit, on an overhang",
       member: {span: 7000, support: {type: simple, overhang: 1000}, loads: {points: [{at: -0.8, dead: 10}]}},
       expect: {status: fail, capacity: 0.8}}
    - {name: On the limit, member: {span: 7000, loads: {points: [{at: 7, dead: 10}]}},
       expect: {status: pass, demand: 7, capacity: 7}}
    - {name: On the support, member: {span: 7000, loads: {points: [{at: 0, dead: 10}]}},
       expect: {status: not-applicable}}

- examples_of: consistency.patch-position
  examples:
    - {name: From the support to 2 m, member: {span: 7000, loads: {patches: [{from: 0, to: 2000, dead: 10}]}},
       expect: {status: pass, demand: 7, capacity: 2000}}
    - {name: 2 to 4.5 with no unit, member: {span: 7000, loads: {patches: [{from: 2, to: 4.5, dead: 10}]}},
       expect: {status: fail, demand: 7, capacity: 4.5}}
    - {name: An overhang up to the support,
       member: {span: 7000, support: {type: simple, overhang: 1000}, loads: {patches: [{from: -1000, to: 0, dead: 10}]}},
       expect: {status: pass, capacity: 1000}}
    - {name: On the limit, member: {span: 7000, loads: {patches: [{from: 0, to: 7, dead: 10}]}},
       expect: {status: pass, demand: 7, capacity: 7}}

- examples_of: consistency.opening-position
  examples:
    - {name: 3.5 m, member: &plank {span: 7000, support: {type: simple, overhang: 50},
         section: {shape: rectangle, width: 1200, depth: 200}, openings: [{at: 3500, length: 600, width: 300}]},
       expect: {status: pass, demand: 7, capacity: 3500}}
    - {name: 3.5 with no unit would be a notch, member: {<<: *plank, openings: [{at: 3.5, length: 600, width: 300}]},
       expect: {status: fail, demand: 7, capacity: 3.5}}
    - {name: On the limit, member: {<<: *plank, openings: [{at: 7, length: 600, width: 300}]},
       expect: {status: pass, demand: 7, capacity: 7}}
    - {name: A notch that ends at the end face; 110 / 2 − 50, member: {<<: *plank, openings: [{at: 5, length: 110, width: 300}]},
       expect: {status: not-applicable}}
    - {name: A notch at the support, member: {<<: *plank, openings: [{at: 0, length: 300, width: 300}]},
       expect: {status: not-applicable}}
    - {name: A notch that starts within 1 mm of the end face is meant; 103.98 − 3 − 100,
       member: &opened {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, openings: [{at: 3,
         length: 207.96, width: 30}]}, expect: {status: not-applicable}}
    - {name: One that misses it by more may be in metres; 104.02 − 3 − 100,
       member: {<<: *opened, openings: [{at: 3, length: 208.04, width: 30}]}, expect: {status: fail}}
