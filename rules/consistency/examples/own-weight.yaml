- examples_of: consistency.service-weight
  examples:
    # The member weighs 5.4 kN/m, which gives 5.4 × 8² / 8 = 43.2 kNm; and 43.2 / 1.08 = 40.
    - {name: An Ms of 220 carries the weight,
       member: &beam {span: 8 m, support: {type: simple}, section: {shape: rectangle, width: 400, depth: 540},
         concrete: {density: 25}, actions: {Mu: 324, Ms: 220, Vu: 162}},
       expect: {status: pass, demand: 40, capacity: 220}}
    - {name: On the limit, member: {<<: *beam, actions: {Mu: 60, Ms: 40, Vu: 30}}, expect: {status: pass, utilisation: 1}}
    - {name: Tonne-metres, member: &tonnes {<<: *beam, actions: {Mu: 33, Ms: 22.4, Vu: 16.5}},
       expect: {status: fail, demand: 40, capacity: 22.4}}
    - {name: Loads of nil list nothing, member: {<<: *tonnes, loads: {dead: 0, live: 0}}, expect: {status: fail}}
    - {name: A cantilever; 5.4 × 4² / 2 / 1.08,
       member: &arm {<<: *beam, span: 4 m, support: {type: cantilever}, actions: {Mu: -33, Ms: -22.4, Vu: 16.5}},
       expect: {status: fail, demand: 40, capacity: 22.4}}

- examples_of: consistency.factored-weight
  examples:
    - {name: 216 / 1.08, member: {<<: *beam, actions: {Mu: 324, Ms: 216, Vu: 162}},
       expect: {status: pass, demand: 200, capacity: 324}}
    - {name: On the limit, member: {<<: *beam, actions: {Mu: 200, Ms: 216, Vu: 162}}, expect: {status: pass, utilisation: 1}}
    - {name: Mu is below Ms, member: {<<: *beam, actions: {Mu: 62, Ms: 216, Vu: 30}}, expect: {status: fail, demand: 200}}
    - {name: Mu is below the moment from the weight, member: *tonnes, expect: {status: fail, demand: 40, capacity: 33}}
    - {name: A cantilever's Mu is below that from its weight, member: *arm, expect: {status: fail, demand: 40}}
