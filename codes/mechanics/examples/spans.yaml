- examples_of: right_is_simple
  codes: [BS8110:1997]
  examples:
    - {name: A simple span,
       member: {support: {type: simple}}, expect: {value: true}}

- examples_of: has_continuity
  codes: [BS8110:1997]
  examples:
    - {name: Two spans,
       member: {spans: "8000, 8000", support: {type: continuous}}, expect: {value: true}}
    - {name: One span that is fixed at neither end,
       member: {span: 8000, support: {type: continuous, left: simple}}, expect: {value: false}}

- examples_of: span_count
  examples:
    - {name: A simple beam has one,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: 1}}

- examples_of: at_a_middle
  examples:
    - {name: The short span's 11.59 kNm is under a tenth of the long one's 121.5,
       member: &two_spans {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0, category: B}, spans: [10000, 6720]},
         expect: {part: x = 13.36 m, value: false}}
    - {name: The short span's 12.47 kNm is over a tenth of the long one's 121.4,
       member: {<<: *two_spans, spans: [10000, 6760]}, expect: {part: x = 13.38 m, value: true}}
