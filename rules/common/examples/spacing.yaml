- examples_of: spacing.across
  examples:
    - {name: "Three diameters (IS), 3 × 12.5 against 60 − 12.5",
       member: {<<: &rows {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 500},
         concrete: {aggregate: 20}, cover: 30, tendons: [{count: 4, diameter: 12.5, depth: 450, spacing: 60},
         {count: 2, diameter: 12.5, depth: 390, spacing: 60}]}, code: "IS1343:2012"},
       expect: {status: pass, demand: 37.5, capacity: 47.5}}
    - {name: The aggregate and 5 mm (BS),
       member: {<<: *rows, code: "BS8110:1997"}, expect: {status: pass, demand: 25, capacity: 47.5}}
    - {name: Too close,
       member: {<<: *rows, tendons: [{count: 4, diameter: 12.5, depth: 450, spacing: 30},
         {count: 2, diameter: 12.5, depth: 390, spacing: 60}]}, expect: {status: fail, capacity: 17.5}}
    - {name: On the limit,
       member: {<<: *rows, tendons: [{count: 4, diameter: 12.5, depth: 450, spacing: 37.5},
         {count: 2, diameter: 12.5, depth: 390, spacing: 60}], code: "BS8110:1997"},
       expect: {status: pass, demand: 25, capacity: 25}}

- examples_of: spacing.rows
  examples:
    - {name: "Three diameters (IS), 37.5 against 450 − 390 − 12.5",
       member: {<<: *rows, code: "IS1343:2012"}, expect: {status: pass, demand: 37.5, capacity: 47.5}}
    - {name: "Two thirds of the aggregate (BS), 2 / 3 × 20 against 47.5",
       member: {<<: *rows, code: "BS8110:1997"}, expect: {status: pass, demand: 13.333, capacity: 47.5}}
    - {name: Too close,
       member: {<<: *rows, tendons: [{count: 4, diameter: 12.5, depth: 450, spacing: 60},
         {count: 2, diameter: 12.5, depth: 425, spacing: 60}]}, expect: {status: fail, capacity: 12.5}}
    - {name: On the limit,
       member: {<<: *rows, tendons: [{count: 4, diameter: 12.5, depth: 450, spacing: 60},
         {count: 2, diameter: 12.5, depth: 400, spacing: 60}], code: "IS1343:2012"},
       expect: {status: pass, demand: 37.5, capacity: 37.5}}

- examples_of: spacing.width
  examples:
    - {name: "Four strands, 3 × 60 + 12.5 + 2 × 30 against 300",
       member: *rows, expect: {status: pass, demand: 252.5, capacity: 300}}
    - {name: Five do not fit,
       member: {<<: *rows, tendons: [{count: 5, diameter: 12.5, depth: 450, spacing: 60},
         {count: 2, diameter: 12.5, depth: 390, spacing: 60}]}, expect: {status: fail, demand: 312.5, capacity: 300}}
    - {name: On the limit, member: {<<: *rows, cover: 53.75}, expect: {status: pass, demand: 300, capacity: 300}}

# Two 70 mm ducts cross in a web. Every code asks for a gap of a duct's width or less.
- examples_of: spacing.abreast
  examples:
    - {name: A wide beam,
       member: &crossing {system: post-tensioned, bond: bonded, span: 16 m, support: {type: simple}, cover: 40,
         section: {shape: rectangle, width: 400, depth: 900}, concrete: {aggregate: 20},
         tendons: [{count: 7, diameter: 15.7, area: 150, duct_diameter: 70, profile: "0, 300; 16000, 700"},
           {count: 7, diameter: 15.7, area: 150, duct_diameter: 70, profile: "0, 700; 16000, 300"}]},
       expect: {part: tendon 1, status: pass, capacity: 400}}
    - {name: "Room for the ducts and their cover, 2 × 70 + 2 × 40, but no gap",
       member: {<<: *crossing, section: {shape: rectangle, width: 220, depth: 900}},
       expect: {part: tendon 1, status: fail, capacity: 220}}

- examples_of: spacing.abreast
  codes: [BS8110, EN1992]
  examples:
    - {name: "On the limit, 3 × 70 + 2 × 40", member: {<<: *crossing, section: {shape: rectangle, width: 290, depth: 900}},
       expect: {part: tendon 1, status: pass, demand: 290, capacity: 290}}

- examples_of: spacing.rows
  examples:
    - {name: "Two sizes at one cover are one row",
       member: {<<: *rows, tendons: [{count: 2, diameter: 12.5, depth: 450},
         {count: 2, diameter: 9.3, depth: 451.6}]},
       expect: {part: tendon 1, status: not-applicable}}
    - {name: "Two sizes that are too many for one row",
       member: {<<: *rows, tendons: [{count: 5, diameter: 12.5, depth: 450},
         {count: 5, diameter: 9.3, depth: 451.6}]},
       expect: {part: tendon 1, status: fail}}
    - {name: "Two sizes in rows that are too close, 450 − 430 − 12.5",
       member: {<<: *rows, tendons: [{count: 2, diameter: 12.5, depth: 450},
         {count: 2, diameter: 9.3, depth: 430}]},
       expect: {part: tendon 1, status: fail, capacity: 7.5}}
    - {name: "Places that are clear across the width",
       member: {<<: *rows, tendons: [{count: 2, diameter: 12.5, depth: 450, across: [50, 250]},
         {count: 1, diameter: 12.5, depth: 440, across: 150}]},
       expect: {part: tendon 1, status: not-applicable}}
    - {name: "Two groups that give their places are left to the true clear distance",
       member: {<<: *rows, tendons: [{count: 2, diameter: 12.5, depth: 450, across: [50, 250]},
         {count: 2, diameter: 9.3, depth: 450, across: [55, 150]}]},
       expect: {part: tendon 1, status: not-applicable}}
