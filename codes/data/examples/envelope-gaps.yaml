# Two spans of 12 m carry 10 kN/m, or 14 when it is factored. With w on both, the moment is 9 w at 6 m and −18 w at 12 m,
# where the shear is 7.5 w. At 11 m they are −11 w and 6.5 w, at 11.5 m −14.375 w and 7 w, and at 11.696 m the moment is −15.766 w.
- examples_of: nearest_row_distance
  codes: [BS8110:1997]
  examples:
    - {name: 11 − 6 m,
       member: &heavy {<<: &beam {system: post-tensioned, bond: bonded, spans: [12 m, 12 m], section: {shape: rectangle,
         width: 300, depth: 600}, concrete: {fck: 40, density: 25}, tendons: [{count: 6, area: 100, depth: 300}],
         prestress: {fpk: 1860, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0}},
         envelope: [&left {at: 0, Mu: 0, Vu: 108}, {at: 11000, Mu: -264, Vu: 156}, {at: 13000, Mu: -264, Vu: 156},
         &right {at: 24000, Mu: 0, Vu: 108}]}, expect: {value: 5000}}

- examples_of: support_lacks_a_row
  codes: [BS8110:1997]
  examples:
    - {name: Mid-span is no support,
       member: &single {<<: *beam, spans: null, span: 12 m, support: {type: simple}, envelope: [*left, {<<: *right, at: 12000}]},
       expect: {value: false}}

- examples_of: greatest_face_distance
  codes: [BS8110:1997]
  examples:
    - {name: Half of 600 mm, member: *beam, expect: {value: 300}}
    - {name: 4 m / 20, member: {<<: *beam, spans: [4 m, 12 m]}, expect: {value: 200}}
    - {name: Half of the bearing, member: {<<: *beam, bearing: {length: 900}}, expect: {value: 450}}

- examples_of: row_states_middle
  codes: [BS8110:1997]
  examples:
    - {name: Within 12 m / 6 + 5 mm,
       member: {<<: *single, envelope: [*left, {at: 3996, Mu: 224, Vu: 28}, {<<: *right, at: 12000}]}, expect: {value: true}}
    - {name: Beyond it,
       member: {<<: *single, envelope: [*left, {at: 3994, Mu: 224, Vu: 28}, {<<: *right, at: 12000}]}, expect: {value: false}}

- examples_of: row_surplus
  codes: [IS1343:2012]
  examples:
    - {name: 283.5 / (15 × 12² / 8) − 1,
       member: {<<: *single, envelope: [{at: 0, Mu: 0}, {at: 6000, Mu: 283.5}, {at: 12000, Mu: 0}]}, expect: {value: 0.05}}
    - {name: 190.8 / 180 − 1 in service,
       member: {<<: *single, envelope: [{at: 0, Mu: 0, Ms: 0}, {at: 6000, Mu: 270, Ms: 190.8}, {at: 12000, Mu: 0, Ms: 0}]},
       expect: {value: 0.06}}
    - {name: None in a lighter envelope,
       member: {<<: *single, envelope: [{at: 0, Mu: 0}, {at: 6000, Mu: 260}, {at: 12000, Mu: 0}]}, expect: {value: 0}}
    - {name: None in a lighter one with service moments,
       member: {<<: *single, envelope: [{at: 0, Mu: 0, Ms: 0}, {at: 6000, Mu: 260, Ms: 170}, {at: 12000, Mu: 0, Ms: 0}]},
       expect: {value: 0}}
    - {name: No more than 8 %,
       member: {<<: *single, envelope: [{at: 0, Mu: 0}, {at: 6000, Mu: 400}, {at: 12000, Mu: 0}]}, expect: {value: 0.08}}
    - {name: Rows with no moment are held against 1 kNm,
       member: {<<: *single, envelope: [{at: 0, Mu: 1.05}, {at: 12000, Mu: 0}]}, expect: {value: 0.05}}
    - {name: And so in service,
       member: {<<: *single, envelope: [{at: 0, Mu: 0, Ms: 1.05}, {at: 12000, Mu: 0, Ms: 0}]}, expect: {value: 0.05}}

- examples_of: station_hogging
  codes: [BS8110:1997]
  examples:
    - {name: Rows of 24 kN/m are carried on to the support; 18 × 24,
       member: &carried {<<: *beam, envelope: [*left, {at: 11000, Mu: -264, Vu: 156}, {at: 11500, Mu: -345, Vu: 168},
         {at: 12500, Mu: -345, Vu: 168}, {at: 13000, Mu: -264, Vu: 156}, *right]}, expect: {part: x = 12 m, value: 432}}
    - {name: But not from over 750 mm away, member: *heavy, expect: {part: x = 12 m, status: unchecked}}
    - {name: Between the faces only the listed load adds; 378 + (18 − 15.766) × 14,
       member: {<<: *beam, envelope: [*left, {at: 11696, Mu: -378, Vu: 173}, {at: 12304, Mu: -378, Vu: 173}, *right]},
       expect: {part: x = 12 m, value: 409.3}}
    - {name: Rows within 300 + 5 mm shed 30 kNm; 18 × 14 − 30,
       member: {<<: *beam, envelope: [{at: 0, Mu: 0}, {at: 11696, Mu: -190.7}, {at: 12304, Mu: -190.7}, {at: 24000, Mu: 0}]},
       expect: {part: x = 12 m, value: 222}}
    - {name: Rows beyond that shed nothing,
       member: {<<: *beam, envelope: [{at: 0, Mu: 0}, {at: 11694, Mu: -190.7}, {at: 12306, Mu: -190.7}, {at: 24000, Mu: 0}]},
       expect: {part: x = 12 m, value: 252}}
    - {name: Rows of the listed 14 kN/m add nothing though they lack its patterns,
       member: &same {<<: *beam, envelope: [{at: 0, Mu: 0, Vu: 63}, {at: 6000, Mu: 126, Vu: 21}, {at: 9000, Mu: 0, Vu: 63},
         {at: 15000, Mu: 0, Vu: 63}, {at: 18000, Mu: 126, Vu: 21}, {at: 24000, Mu: 0, Vu: 63}]},
       expect: {part: x = 12 m, value: 252}}
    - {name: The rows sag 5 % more than 252 − 216 / 2 = 144; 1.05 × 252,
       member: {<<: *beam, envelope: [{at: 0, Mu: 0}, {at: 6000, Mu: 151.2}, {at: 18000, Mu: 151.2}, {at: 24000, Mu: 0}]},
       expect: {part: x = 12 m, value: 264.6}}

- examples_of: station_shear
  codes: [BS8110:1997]
  examples:
    - {name: The shear is carried on too; 7.5 × 24, member: *carried, expect: {part: x = 12 m, value: 180}}

- examples_of: carried_hogging
  codes: [BS8110:1997]
  examples:
    - {name: Nothing in a simple span, member: *single, expect: {value: 0}}
    - {name: Nothing away from the support, member: *carried, expect: {value: 0}}

- examples_of: carried_shear
  codes: [BS8110:1997]
  examples:
    - {name: Nothing in a simple span, member: *single, expect: {value: 0}}

- examples_of: hogging_runs_straight
  codes: [BS8110:1997]
  examples:
    - {name: Over 12 m / 12 from a row,
       member: {<<: *beam, envelope: [*left, {at: 7010, Mu: -100, Vu: 60}, *right]}, expect: {value: true}}
    - {name: Within it, member: {<<: *beam, envelope: [*left, {at: 6990, Mu: -100, Vu: 60}, *right]}, expect: {value: false}}
    - {name: The listed loads give all the hogging, member: {<<: *beam, envelope: [*left, *right]}, expect: {value: false}}

- examples_of: lies_between_faces
  codes: [BS8110:1997]
  examples:
    - {name: Mid-span is no support, member: *single, expect: {value: false}}
