# Two spans of 10 m carry 14 kN/m, or 10 where that is worse: 175 kNm over the support, and 175 − 150 / 2 = 100 at mid-span.
- examples_of: station_sheds
  codes: [BS8110:1997]
  examples:
    - {name: "The support keeps 164.5 of 175, which is 94 %",
       member: &beam {system: post-tensioned, bond: bonded, spans: [10 m, 10 m], section: {shape: rectangle,
         width: 300, depth: 600}, concrete: {fck: 40, density: 25}, tendons: [{count: 6, area: 100,
         profile: "0, 300; 20000, 300"}], prestress: {fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0},
         envelope: [&left {at: 0, Mu: 0, Mu_min: 0}, &first {at: 5000, Mu: 90, Mu_min: 50}, &inner {at: 10000,
         Mu: -125, Mu_min: -164.5}, &second {<<: *first, at: 15000}, &right {<<: *left, at: 20000}]},
       expect: {part: x = 10 m, value: true}}
    - {name: "168 is 96 %, which may be rounding",
       member: {<<: *beam, envelope: [*left, *first, {<<: *inner, Mu_min: -168}, *second, *right]},
       expect: {part: x = 10 m, value: false}}
    - {name: The middle of the span keeps 90 of 100, member: *beam, expect: {part: x = 5 m, value: true}}
    - {name: 175 is over a tenth of 1710,
       member: {<<: *beam, envelope: [*left, *first, *inner, {<<: *second, Mu: 1710}, *right]},
       expect: {part: x = 10 m, value: true}}
    - {name: 175 is under a tenth of 1790,
       member: {<<: *beam, envelope: [*left, *first, *inner, {<<: *second, Mu: 1790}, *right]},
       expect: {part: x = 10 m, value: false}}

- examples_of: live_hogging_share
  codes: [BS8110:1997]
  examples:
    - {name: Over two spans all the range is hogging,
       member: &plain {spans: [10 m, 10 m], section: {shape: rectangle, width: 300, depth: 600}, loads: {dead: 5.5,
         live: 5}}, expect: {value: 1}}
    - {name: A third span bends it the other way,
       member: {<<: *plain, spans: [10 m, 10 m, 10 m]}, expect: {value: 0.75}}
    - {name: So does an overhang, member: {<<: *plain, support: {overhang: 2000}}, expect: {value: 0.75}}

- examples_of: least_redistributed_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Mid-span gains half of what the support sheds, 125 − 150 / 2 + (175 − 164.5) / 2",
       member: *beam, expect: {value: 55.25}}
    - {name: "No more than a fifth is taken as shed, 50 + 0.2 × 175 / 2",
       member: {<<: *beam, envelope: [*left, *first, {<<: *inner, Mu_min: -130}, *second, *right]},
       expect: {value: 67.5}}

- examples_of: shed_hogging
  examples:
    - {name: Only a support sheds hogging,
       member: &shed {code: IS1343:2012, system: post-tensioned, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25, fck: 40}, loads: {dead: 5.5,
         live: 0}, spans: [10000, 10000], tendons: [{count: 10, area: 100, depth: 300}], prestress: {fpk: 1860,
         fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: 0, Ms: 0}, {at: 5000, Mu: 140, Ms: 62.5}, {at: 10000, Mu: -112.5,
         Ms: -125}, {at: 15000, Mu: 140, Ms: 62.5}, {at: 20000, Mu: 0, Ms: 0}]}, expect: {value: 0}}

- examples_of: shed_sagging
  examples:
    - {name: A span that keeps its moment sheds none, member: *shed, expect: {value: 0}}
    - {name: Nor does one that sheds only what the listed loads do not give,
       member: {<<: *shed, envelope: [{at: 0, Mu: 0, Ms: 0}, {at: 5000, Mu: 140, Ms: 120}, {at: 10000, Mu: -112.5,
         Ms: -125}, {at: 15000, Mu: 140, Ms: 62.5}, {at: 20000, Mu: 0, Ms: 0}]}, expect: {value: 0}}

- examples_of: unlisted_service_range
  examples:
    - {name: Rows with one service moment have no range,
       member: &compared {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Mu: 0,
         Vu: 6}, {at: 1000, Mu: 3, Vu: 0}, {at: 2000, Mu: 0, Vu: 6}]}, expect: {value: 0}}
    - {name: A range narrower than the loads' adds none,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 2, Ms_min: 1.5}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 0}}

- examples_of: elastic_sagging
  examples:
    - {name: Service rows that agree with the loads add nothing; 6 × 2² / 8,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 2, Ms_min: 1}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 3}}

- examples_of: redistributed_moment
  examples:
    - {name: A span sheds what its middle row does; 93.75 down to 80,
       member: {<<: *shed, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 80}, {at: 10000, Mu: -230}, {at: 15000, Mu: 80},
         {at: 20000, Mu: 0}]}, expect: {value: 80}}

- examples_of: kept_sagging
  codes: [BS8110:1997]
  examples:
    - {name: With rows only at the supports it is 14 × 10² / 24,
       member: {<<: *beam, spans: null, span: 10 m, support: {left: fixed, right: fixed},
         tendons: [{count: 6, area: 100, depth: 300}],
         envelope: [{at: 0, Mu: -100, Mu_min: -116.7}, {at: 10000, Mu: -100, Mu_min: -116.7}]}, expect: {value: 58.333}}
