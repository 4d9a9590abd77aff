- examples_of: station_link_strength
  codes: [BS8110:1997]
  examples:
    - {name: "The first zone, 2 × π × 5² / 100 × 0.95 × 460",
       member: &zoned {system: post-tensioned, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600},
         shear_links: {diameter: 8, legs: 2, spacing: 300, fy: 460},
         shear_zones: [{length: 1000, diameter: 10, legs: 2, spacing: 100},
         {length: 1000, diameter: 10, legs: 2, spacing: 200, fy: 250}]}, expect: {part: x = 0.9 m, value: 686.44}}
    - {name: "The second, of mild steel, 2 × π × 5² / 200 × 0.95 × 250",
       member: *zoned, expect: {part: x = 1.6 m, value: 186.53}}
    - {name: "Beyond them, 2 × π × 4² / 300 × 0.95 × 460", member: *zoned, expect: {part: x = 2.5 m, value: 146.44}}

- examples_of: station_has_links
  codes: [BS8110:1997]
  examples:
    - {name: None beyond the zones, member: {<<: *zoned, shear_links: none}, expect: {part: x = 2.5 m, value: false}}

- examples_of: has_no_links
  codes: [BS8110:1997]
  examples:
    - {name: None, member: {shear_links: none}, expect: {value: true}}

- examples_of: shear_link_strength
  examples:
    - {name: "With no links, no grade is needed",
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         shear_links: none}, expect: {value: 0}}

- examples_of: station_link_strength
  examples:
    - {name: Links that the hung load uses up keep a thousandth; 157.1 / 150 × 0.87 × 415 / 1000,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: inverted-tee, width: 300, depth: 600, bottom_width: 600, bottom_thickness: 200},
         concrete: {fck: 40, fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10,
         diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 300, category: B, on_ledge: true}, shear_links: {diameter: 10, legs: 2, spacing: 150,
         fy: 500, closed: true}, cover: 30}, expect: {part: x = 5 m, value: 0.37809}}
