- examples_of: block_web_width
  codes: [BS8110:1997]
  examples:
    - {name: A block within 1 mm of the section's depth,
       member: {<<: &girder {span: 10000, support: {type: simple}, concrete: {density: 25},
         section: {shape: i, width: 500, depth: 900, web_width: 150, flange_thickness: 150, bottom_width: 500,
         bottom_thickness: 150}}, end_block: {width: 200, depth: 899.03, length: 900}}, expect: {value: 200}}
    - {name: "Each web of a box, 2 × 500",
       member: {<<: *girder, section: &box {shape: box, width: 1000, bottom_width: 1000, depth: 900, web_width: 150,
         flange_thickness: 150, bottom_thickness: 150}, end_block: {width: 500, length: 900}}, expect: {value: 1000}}
    - {name: "One block across both, as 2 × 510 is over 1000",
       member: {<<: *girder, section: *box, end_block: {width: 510, length: 900}}, expect: {value: 510}}
    - {name: "Each web of a double tee, 2 × 200",
       member: {<<: *girder, section: {shape: double-tee, width: 2400, depth: 600, web_width: 120,
         flange_thickness: 60}, end_block: {width: 200, length: 900}}, expect: {value: 400}}

- examples_of: block_is_credited
  codes: [BS8110:1997]
  examples:
    - {name: Shorter than the depth of 900 mm,
       member: {<<: *girder, end_block: {width: 400, length: 890}}, expect: {value: false}}

- examples_of: taper_weight
  codes: [BS8110:1997]
  examples:
    - {name: Half of (0.4 − 0.15) × 0.6 × 25,
       member: {<<: *girder, end_block: {width: 400, length: 900, taper: 500}}, expect: {value: 1.875}}

- examples_of: helpful_weight_factor
  codes: [BS8110:1997]
  examples:
    - {name: It helps nowhere in a simple span,
       member: {<<: *girder, end_block: {width: 400, length: 900}}, expect: {value: 1}}

- examples_of: end_block.taper
  examples:
    - {name: A block ends squarely unless it says otherwise,
       member: &blocked {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: tee, width: 900, depth: 600, web_width: 200, flange_thickness: 100}, concrete: {density: 25},
         loads: {dead: 5.5, live: 10}, end_block: {width: 400, length: 1000}}, expect: {value: 0}}

- examples_of: is_thickened
  examples:
    - {name: Mid-span is beyond a block of 1 m, member: *blocked, expect: {value: false}}

- examples_of: thickened_width
  examples:
    - {name: "Where the tapers meet, the web has its own width",
       member: {<<: *blocked, end_block: {width: 400, length: 1000, taper: 4000}}, expect: {value: 200}}
