- examples_of: consistency.service-moment
  examples:
    # The member weighs 5 kN/m, which gives 5 × 8² / 8 = 40 kNm.
    - {name: An Ms of 220 agrees with an Mu of 324,
       member: &beam {span: 8 m, support: {type: simple}, section: {shape: rectangle, width: 400, depth: 500},
         concrete: {density: 25}, actions: {Mu: 324, Ms: 220, Vu: 162}}, expect: {status: pass, capacity: 220}}
    - {name: 324 / (1.5 × 1.08), member: {<<: *beam, code: "IS1343:2012", actions: {Mu: 324, Ms: 200, Vu: 162}},
       expect: {status: pass, demand: 200, capacity: 200}}
    - {name: A digit of Ms is dropped,
       member: {<<: *beam, actions: {Mu: 324, Ms: 22, Vu: 162}}, expect: {status: fail, capacity: 22}}

- examples_of: consistency.shear
  examples:
    - {name: The shear of a uniform load is enough; 4 × 324 / 8, member: *beam, expect: {status: pass, capacity: 162}}
    - {name: (7.5 × 8 / 2 + 2 × (372 − 60) / 8) / 1.08 = 100,
       member: {<<: *beam, code: "IS1343:2012", actions: {Mu: 372, Ms: 250, Vu: 100}},
       expect: {status: pass, demand: 100, capacity: 100}}
    - {name: A dropped digit, member: {<<: *beam, actions: {Mu: 324, Ms: 220, Vu: 62}}, expect: {status: fail}}
    - {name: A cantilever; (7 × 2 + (202 − 14) / 2) / 1.08 = 100,
       member: {<<: *beam, code: "BS8110:1997", span: 2 m, support: {type: cantilever},
         actions: {Mu: -202, Ms: -140, Vu: 20}}, expect: {status: fail, demand: 100, capacity: 20}}
    - {name: An Ms with no Mu; (7.5 × 8 / 4 + 2 × 1.5 × 248 / 8) / 1.08 = 100,
       member: {<<: *beam, code: "IS1343:2012", loads: {dead: 0, live: 0}, actions: {Ms: 248, Vu: 90}},
       expect: {status: fail, demand: 100, capacity: 90}}
