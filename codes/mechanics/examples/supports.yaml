- examples_of: simple_span
  codes: [BS8110:1997]
  examples:
    - {name: A simple span,
       member: &held {system: post-tensioned, span: 7200, support: {type: simple, overhang: 600},
         section: {depth: 600}}, expect: {value: 7200}}

- examples_of: inner_span
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever has none,
       member: &arm {system: post-tensioned, span: 3600, support: {type: cantilever}, section: {depth: 600}},
       expect: {value: 0}}

- examples_of: left_overhang
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever has none, member: *arm, expect: {value: 0}}

- examples_of: built_in_length
  codes: [BS8110:1997]
  examples:
    - {name: None is needed for a cable, member: *arm, expect: {value: 0}}

- examples_of: right_end
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever ends at its tip, member: *arm, expect: {value: 0}}

- examples_of: member_length
  codes: [BS8110:1997]
  examples:
    - {name: "Unequal overhangs, 200 + 7200 + 900",
       member: {<<: *held, support: {type: simple, overhang: 200, right_overhang: 900}}, expect: {value: 8300}}
    - {name: "A cantilever that is built in, 500 + 3600",
       member: {<<: *arm, support: {type: cantilever, fixity_length: 500}}, expect: {value: 4100}}

- examples_of: left_reach
  codes: [BS8110:1997]
  examples:
    - {name: An overhang as long as the depth is a bearing, member: *held, expect: {value: 0}}
    - {name: So it is with loads that start at the support,
       member: {<<: *held, loads: {points: [{at: 0, dead: 5}], patches: [{from: 0, to: 900, dead: 5}]}},
       expect: {value: 0}}
    - {name: A point load lies on it, member: {<<: *held, loads: {points: [{at: -300, dead: 5}]}}, expect: {value: 600}}
    - {name: A patch lies on it,
       member: {<<: *held, loads: {patches: [{from: -300, to: 900, dead: 5}]}}, expect: {value: 600}}

- examples_of: right_reach
  codes: [BS8110:1997]
  examples:
    - {name: An overhang as long as the depth is a bearing, member: *held, expect: {value: 0}}
    - {name: A cantilever is checked as its span, member: *arm, expect: {value: 0}}
    - {name: A point load lies on it, member: {<<: *held, loads: {points: [{at: 7500, dead: 5}]}}, expect: {value: 600}}
    - {name: A patch lies on it,
       member: {<<: *held, loads: {patches: [{from: 900, to: 7500, dead: 5}]}}, expect: {value: 600}}

- examples_of: sags
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever with a sagging moment, member: {<<: *arm, actions: {Mu: 10}}, expect: {value: true}}
    - {name: One with a hogging moment, member: {<<: *arm, actions: {Mu: -10}}, expect: {value: false}}

- examples_of: right_overhang
  examples:
    - {name: A continuous member has none unless it says so,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000]},
         expect: {value: 0}}
