- examples_of: plane_spalling_moment
  codes: [BS8110:1997]
  examples:
    - {name: "The plane clears the voids, and the stress is uniform, −1e6 / (240000 − 6 × π × 80²) × 1200 × 10² / 2 /
       1e6", member: {<<: {system: pre-tensioned, section: {shape: hollow-core, width: 1200, depth: 200, voids:
       {count: 6, diameter: 160}}, prestress: {fpi: 1000}}, tendons: [{count: 5, area: 100, depth: 10}, {count: 5,
       area: 100, depth: 190}]}, expect: {part: y = 10 mm, value: -0.50267}}
    - {name: "It lies below them, −1e6 / (240000 − 6 × π × 80²) × 1200 × 10² / 2 / 1e6", member: {<<: {system:
       pre-tensioned, section: {shape: hollow-core, width: 1200, depth: 200, voids: {count: 6, diameter: 160}},
       prestress: {fpi: 1000}}, tendons: [{count: 5, area: 100, depth: 10}, {count: 5, area: 100, depth: 190}]},
       expect: {part: y = 190 mm, value: -0.50267}}
    - {name: It cuts the voids; the stress above is summed in thin strips, member: {<<: {system: pre-tensioned,
       section: {shape: hollow-core, width: 1200, depth: 200, voids: {count: 6, diameter: 160}}, prestress: {fpi:
       1000}}, tendons: [{count: 10, area: 100, depth: 160}]}, expect: {part: y = 160 mm, value: -15.179}}
    - {name: No layer lies above the top face, member: {<<: {section: {shape: layers, layers: [{depth: 100, top: 600,
       bottom: 600}, {depth: 300, top: 400, bottom: 100}]}}, tendons: [{count: 6, area: 100, depth: 300}], prestress:
       {fpi: 1000}}, expect: {part: y = 0 mm, value: 0}}

- examples_of: second_moment_above
  examples:
    - {name: I section, member: {section: {shape: i, width: 500, depth: 900, web_width: 150, flange_thickness: 150,
       bottom_width: 400, bottom_thickness: 200}}, expect: {value: 11405000000}}
    - {name: Hollow-core, member: {section: {shape: hollow-core, width: 1200, depth: 200, voids: {count: 6, diameter:
       140}}}, expect: {value: 343400000}}
    - {name: The centroid lies in the top flange, member: {section: {shape: tee, width: 2000, depth: 300, web_width:
       150, flange_thickness: 150}}, expect: {value: 416200000}}
    - {name: The centroid lies in the bottom flange, member: {section: {shape: inverted-tee, width: 150, depth: 400,
       bottom_width: 900, bottom_thickness: 200}}, expect: {value: 1091000000}}

- examples_of: layer_area
  examples:
    - {name: A trapezium; 600 × (100 + 300) / 2,
       member: &wedge {code: BS8110:1997, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: layers, layers: [{depth: 600, top: 100, bottom: 300}]}, concrete: {density: 25},
         loads: {dead: 5.5, live: 10}}, expect: {value: 120000}}

- examples_of: layer_moment
  examples:
    - {name: About its top; 600² × (100 + 2 × 300) / 6, member: *wedge, expect: {value: 42000000}}

- examples_of: void_sine
  examples:
    - {name: The soffit is below the whole of each void,
       member: &cored {code: BS8110:1997, section: {shape: hollow-core, width: 2400, depth: 1000, voids: {count: 2,
         diameter: 960}}}, expect: {value: 1}}

- examples_of: void_cosine
  examples:
    - {name: At the soffit a void has no width, member: *cored, expect: {value: 0}}

- examples_of: void_area
  examples:
    - {name: Two whole circles; 2 × π × 480², member: *cored, expect: {value: 1447600}}

- examples_of: void_second_moment
  examples:
    - {name: Two whole circles; 2 × π × 480⁴ / 4, member: *cored, expect: {value: 83384000000}}

- examples_of: idle_area_above
  examples:
    - {name: A rectangle has no idle flange,
       member: {<<: *wedge, section: {shape: rectangle, width: 300, depth: 600}}, expect: {value: 0}}
