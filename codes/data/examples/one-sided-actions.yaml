# The weight is 4.5 kN/m, and the dead load brings it to 10. With overhangs of 2 m on 10 m, that gives
# 125 − 20 = 105 kNm in the span and 20 at a support.
- examples_of: actions_stand_alone
  codes: [BS8110:1997]
  examples:
    - {name: Loads of nil,
       member: &bare {<<: &beam {system: post-tensioned, span: 10000, support: {type: simple, overhang: 2000},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 0}},
         loads: {dead: 0, live: 0}, actions: {Ms: 200}}, expect: {value: true}}
    - {name: A dead load, member: {<<: *bare, loads: {dead: 0.1, live: 0}}, expect: {value: false}}
    - {name: A live load, member: {<<: *bare, loads: {dead: 0, live: 0.1}}, expect: {value: false}}

- examples_of: weight_alone_moment
  codes: [BS8110:1997]
  examples:
    - {name: 4.5 × (10² / 8 − 2² / 2), member: *bare, expect: {value: 47.25}}
    - {name: 4.5 × 10² / 2, member: {<<: *bare, support: {type: cantilever}}, expect: {value: 225}}

- examples_of: primary_service_moment
  codes: [BS8110:1997]
  examples:
    - {name: At mid-span, member: *beam, expect: {value: 105}}
    - {name: A slight one; 10 × 0.8² / 8, member: {<<: *beam, span: 800, support: {type: simple}}, expect: {value: 0.8}}
    - {name: None on a cantilever, member: &arm {<<: *beam, support: {type: cantilever}}, expect: {value: 0}}

- examples_of: least_primary_service_moment
  codes: [BS8110:1997]
  examples:
    - {name: Half-way along a cantilever; 10 × 5² / 2, member: *arm, expect: {value: -125}}
    - {name: A slight one; 10 × 0.4² / 2, member: {<<: *arm, span: 800}, expect: {value: -0.8}}
    - {name: None at mid-span, member: *beam, expect: {value: 0}}

- examples_of: sagging_outruns_loads
  codes: [BS8110:1997]
  examples:
    - {name: Over 1.08 × 105 = 113.4, member: {<<: *beam, actions: {Ms: 114}}, expect: {value: true}}
    - {name: Under it, member: {<<: *beam, actions: {Ms: 113}}, expect: {value: false}}
    - {name: Over 1.08 × (1.4 × 125 − 20) = 167.4, member: {<<: *beam, actions: {Mu: 168}}, expect: {value: true}}
    - {name: Under that, member: {<<: *beam, actions: {Mu: 167}}, expect: {value: false}}

- examples_of: hogging_outruns_loads
  codes: [BS8110:1997]
  examples:
    - {name: Over 1.08 × 20 = 21.6, member: {<<: *beam, actions: {Ms: -21.7}}, expect: {value: true}}
    - {name: Under it, member: {<<: *beam, actions: {Ms: -21.5}}, expect: {value: false}}
    - {name: Over 1.08 × 28 = 30.24, member: {<<: *beam, actions: {Mu: -30.3}}, expect: {value: true}}
    - {name: Under that, member: {<<: *beam, actions: {Mu: -30.2}}, expect: {value: false}}

- examples_of: hogging_is_stated
  codes: [BS8110:1997]
  examples:
    - {name: By Mu, member: {<<: *beam, actions: {Mu: -0.5}}, expect: {value: true}}
    - {name: By Ms, member: {<<: *beam, actions: {Ms: -0.5}}, expect: {value: true}}
    - {name: Nil does not hog, member: {<<: *beam, actions: {Mu: 0, Ms: 0}}, expect: {value: false}}

- examples_of: overhangs_are_short
  codes: [BS8110:1997]
  examples:
    - {name: A fifth of the span, member: *beam, expect: {value: true}}
    - {name: Just over, member: &long {<<: *beam, support: {type: simple, overhang: 2010}}, expect: {value: false}}

- examples_of: sagging_is_unknown
  codes: [BS8110:1997]
  examples:
    - {name: Hogging well over 20 kNm, member: {<<: *beam, actions: {Ms: -40}}, expect: {value: true}}
    - {name: That of the loads, member: {<<: *beam, actions: {Ms: -20}}, expect: {value: false}}

- examples_of: hogging_is_unknown
  codes: [BS8110:1997]
  examples:
    - {name: Long overhangs, member: {<<: *long, actions: {Ms: 200}}, expect: {value: true}}
    - {name: Short ones, member: {<<: *beam, actions: {Ms: 200}}, expect: {value: false}}
    - {name: Over 1.25 × 14 × 10 / 2 = 87.5 between fixed ends,
       member: &fixed {<<: *beam, bond: bonded, support: {left: fixed, right: fixed}, concrete: {fck: 40, density: 25},
         tendons: [{count: 6, area: 100, depth: 300}], prestress: {fpk: 1860, fpi: 1200, fpe: 1000}, actions: {Vu: 88}},
       expect: {value: true}}
    - {name: Under it, member: {<<: *fixed, actions: {Vu: 87}}, expect: {value: false}}

- examples_of: overhangs_take_excess
  codes: [BS8110:1997]
  examples:
    - {name: Short overhangs, member: {<<: *beam, actions: {Ms: 200}}, expect: {value: true}}
    - {name: Long ones, member: {<<: *long, actions: {Ms: 200}}, expect: {value: false}}

- examples_of: overhang_share
  codes: [BS8110:1997]
  examples:
    - {name: 20 / 105, member: *beam, expect: {value: 0.19048}}
    - {name: Unequal overhangs; 2 / (12.5 − (2 + 1.125) / 2),
       member: {<<: *beam, support: {type: simple, overhang: 1500, right_overhang: 2000}}, expect: {value: 0.18286}}
