- examples_of: top_short_side
  codes: [BS8110:1997]
  examples:
    - {name: A stubby outstand,
       member: &flanged {section: {shape: i, width: 500, depth: 600, web_width: 200, flange_thickness: 200,
         bottom_width: 400, bottom_thickness: 200}}, expect: {value: 150}}

- examples_of: bottom_short_side
  codes: [BS8110:1997]
  examples:
    - {name: A stubby outstand, member: *flanged, expect: {value: 100}}

- examples_of: top_long_side
  codes: [BS8110:1997]
  examples:
    - {name: A wide outstand,
       member: &thin {section: {shape: i, width: 600, depth: 600, web_width: 200, flange_thickness: 100,
         bottom_width: 500, bottom_thickness: 120}}, expect: {value: 200}}

- examples_of: bottom_long_side
  codes: [BS8110:1997]
  examples:
    - {name: A wide outstand, member: *thin, expect: {value: 150}}

- examples_of: top_short_side
  examples:
    - {name: An outline's flanges are not counted,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: outline, outline: [[0, 0], [900, 0], [900, 100], [600, 100], [600, 600], [300, 600], [300,
         100], [0, 100]]}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, expect: {value: 0}}
