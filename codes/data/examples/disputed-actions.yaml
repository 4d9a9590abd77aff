# 10 kN/m on 4 m gives 20 kNm and 20 kN, or 28 of each when it is factored. So does the cantilever of 2 m.
- examples_of: service_shows_loads
  codes: [BS8110:1997]
  examples:
    - {name: Over 1.08 × 20 = 21.6,
       member: {<<: &beam {system: post-tensioned, span: 4000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 0}},
         actions: {Ms: 21.7}}, expect: {value: true}}
    - {name: Under it, member: {<<: *beam, actions: {Ms: 21.5}}, expect: {value: false}}

- examples_of: moment_is_unfactored
  codes: [BS8110:1997]
  examples:
    - {name: Under 1.08 × 220 = 237.6, member: {<<: *beam, actions: {Mu: 237, Ms: 220}}, expect: {value: true}}
    - {name: Over it, member: {<<: *beam, actions: {Mu: 238, Ms: 220}}, expect: {value: false}}
    - {name: A cantilever's small sagging does not go with its Ms,
       member: {<<: &arm {<<: *beam, span: 2000, support: {type: cantilever}}, actions: {Mu: 10, Ms: -220}},
       expect: {value: false}}

- examples_of: least_served_moment
  codes: [BS8110:1997]
  examples:
    - {name: 28 + 1.4 × 200, member: {<<: *beam, actions: {Ms: 220}}, expect: {value: 308}}
    - {name: The same in hogging, member: {<<: *arm, actions: {Ms: -220}}, expect: {value: 308}}

- examples_of: moment_is_overridden
  codes: [BS8110:1997]
  examples:
    - {name: Under 308 / 1.01 = 304.95, member: {<<: *beam, actions: {Mu: 304.5, Ms: 220}}, expect: {value: true}}
    - {name: Over it, member: {<<: *beam, actions: {Mu: 305.5, Ms: 220}}, expect: {value: false}}

- examples_of: moment_for_shear
  codes: [BS8110:1997]
  examples:
    - {name: A lighter factor is the designer's, member: {<<: *beam, actions: {Mu: 264, Ms: 220}}, expect: {value: 264}}
    - {name: With no factor it is 1.4 × 220, member: {<<: *beam, actions: {Mu: 220, Ms: 220}}, expect: {value: 308}}

- examples_of: stated_shear
  codes: [BS8110:1997]
  examples:
    - {name: 144 × 308 / 264, member: {<<: *beam, actions: {Mu: 264, Vu: 144, Ms: 220}}, expect: {value: 168}}
    - {name: No more than 1.4 × 500, member: {<<: *beam, actions: {Mu: 30, Vu: 500, Ms: 220}}, expect: {value: 700}}

- examples_of: shear_is_disputed
  codes: [BS8110:1997]
  examples:
    - {name: Under (2 × 308 / 4 + 14) / 1.08 = 155.6, member: {<<: *beam, actions: {Vu: 155, Ms: 220}}, expect: {value: true}}
    - {name: Over it, member: {<<: *beam, actions: {Vu: 156, Ms: 220}}, expect: {value: false}}
    - {name: Under 28 / 1.08 = 25.9, member: {<<: *beam, actions: {Vu: 25.8, Ms: 21}}, expect: {value: true}}
    - {name: Over that, member: {<<: *beam, actions: {Vu: 26, Ms: 21}}, expect: {value: false}}
    - {name: The moment shows no more load, member: {<<: *beam, actions: {Vu: 5, Ms: 19}}, expect: {value: false}}

- examples_of: raised_shear
  codes: [BS8110:1997]
  examples:
    - {name: 28 + 1.6 × 200, member: {<<: *beam, actions: {Mu: 220, Ms: 220}}, expect: {value: 348}}
    - {name: The same on a cantilever, member: {<<: *arm, actions: {Mu: -220, Ms: -220}}, expect: {value: 348}}
