- examples_of: is_placed
  codes: [BS8110:1997]
  examples:
    - {name: One strand,
       member: {<<: &unit {system: pre-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 400, depth: 600}}, tendons: [{count: 1, across: 100}]}, expect: {value: true}}
    - {name: Two strands with only a centre, member: {<<: *unit, tendons: [{count: 2, across: 100}]}, expect: {value: false}}
    - {name: With their spacing too,
       member: {<<: *unit, tendons: [{count: 2, across: 100, spacing: 50}]}, expect: {value: true}}
    - {name: A cable,
       member: {<<: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple}, cover: 40,
         section: {shape: rectangle, width: 400, depth: 600}}, tendons: [{count: 7, across: 100}]}, expect: {value: true}}

- examples_of: is_between_webs
  codes: [BS8110:1997]
  examples:
    - {name: "149 mm from 2400 / 2, with webs of 150",
       member: {section: &ribs {shape: double-tee, width: 2400, depth: 600, web_width: 150, flange_thickness: 60},
         tendons: [{count: 2, across: 1349}]}, expect: {value: true}}
    - {name: 150 mm from it, member: {section: *ribs, tendons: [{count: 2, across: 1350}]}, expect: {value: false}}
    - {name: One web, member: {<<: *unit, tendons: [{count: 2, across: 200}]}, expect: {value: false}}

- examples_of: some_are_placed
  codes: [BS8110:1997]
  examples:
    - {name: One of two, member: {<<: *unit, tendons: [{count: 1, across: 100}, {count: 1}]}, expect: {value: false}}
    - {name: Two of three,
       member: &two_of_three {<<: *unit, tendons: [{count: 1, across: 100}, {count: 1, across: 200}, {count: 1}]},
       expect: {value: true}}

- examples_of: all_are_placed
  codes: [BS8110:1997]
  examples:
    - {name: Two of three, member: *two_of_three, expect: {value: false}}
    - {name: Both,
       member: {<<: *unit, tendons: [{count: 1, across: 100}, {count: 1, across: 200}]}, expect: {value: true}}

- examples_of: is_spread_about_centre
  codes: [BS8110:1997]
  examples:
    - {name: Two strands, member: {tendons: [{count: 2, across: 100, spacing: 50}]}, expect: {value: true}}
    - {name: One strand, member: {tendons: [{count: 1, across: 100, spacing: 50}]}, expect: {value: false}}
    - {name: Each has its place, member: {tendons: [{count: 2, across: [100, 150]}]}, expect: {value: false}}

- examples_of: count_about_centre
  codes: [BS8110:1997]
  examples:
    - {name: No spacing, member: {<<: *unit, tendons: [{count: 3, across: 200}]}, expect: {value: 1}}
    - {name: Three strands, member: {<<: *unit, tendons: [{count: 3, across: 200, spacing: 50}]}, expect: {value: 3}}
    - {name: Three sheathed strands,
       member: {<<: *beam, bond: unbonded, tendons: [{count: 3, across: 200, spacing: 50}]}, expect: {value: 3}}
    - {name: "Ducts, 180 / 60",
       member: {<<: *beam, tendons: [&three {count: 15, diameter: 12.9, area: 100, depth: 500, duct_diameter: 180,
         across: 200, spacing: 120}], anchorages: &plates [{force: 700, duct_diameter: 60}, {force: 700, duct_diameter: 60},
         {force: 700, duct_diameter: 60}]}, expect: {value: 3}}
    - {name: "179.41 / 60 is within 0.01 of three",
       member: {<<: *beam, tendons: [{<<: *three, duct_diameter: 179.41}], anchorages: *plates}, expect: {value: 3}}
    - {name: "179.39 / 60 is only two",
       member: {<<: *beam, tendons: [{<<: *three, duct_diameter: 179.39}], anchorages: *plates}, expect: {value: 2}}
    - {name: A spacing means at least two,
       member: {<<: *beam, tendons: [{<<: *three, duct_diameter: 60}]}, expect: {value: 2}}

- examples_of: clear_breadth
  codes: [BS8110:1997]
  examples:
    - {name: One of three ducts at a spacing, member: {<<: *beam, tendons: [*three], anchorages: *plates}, expect: {value: 60}}
    - {name: All three at one place,
       member: {<<: *beam, tendons: [{count: 15, diameter: 12.9, area: 100, depth: 500, duct_diameter: 180, across: 200}],
         anchorages: *plates}, expect: {value: 180}}

- examples_of: least_clear_gap
  codes: [BS8110:1997]
  examples:
    - {name: "Ducts on the slant, √(120² + 50²) − 60",
       member: {<<: *beam, tendons: [&duct {count: 7, diameter: 12.9, area: 100, depth: 500, duct_diameter: 60, across: 140},
         {<<: *duct, depth: 450, across: 260}]}, expect: {value: 70}}
    - {name: "Rows of three and two strands about one centre, 100 / 2 − 12.5",
       member: {<<: *unit, tendons: [&row {count: 3, diameter: 12.5, depth: 500, across: 200, spacing: 100},
         {<<: *row, count: 2}]}, expect: {value: 37.5}}

- examples_of: lies_outside
  codes: [BS8110:1997]
  examples:
    - {name: Unbonded with no duct,
       member: {<<: *beam, bond: unbonded, tendons: [{<<: *duct, duct_diameter: 0}]}, expect: {value: true}}
    - {name: Bonded, member: {<<: *beam, tendons: [{<<: *duct, duct_diameter: 0}]}, expect: {value: false}}

- examples_of: width_for_places
  codes: [BS8110:1997]
  examples:
    - {name: "A duct and its mirror image, 2 × (60 + 2 × (40 − 3))",
       member: &ribbed {<<: *beam, section: *ribs, tendons: [{<<: *duct, across: 600}]}, expect: {value: 268}}
    - {name: "A wire in a slab, 2 × 5",
       member: {<<: *ribbed, system: pre-tensioned, element: slab, tendons: [{count: 1, diameter: 5, depth: 500, across: 600}]},
       expect: {value: 10}}

- examples_of: width_around_places
  codes: [BS8110:1997]
  examples:
    - {name: "Two webs, 2 × 150", member: *ribbed, expect: {value: 300}}

- examples_of: is_in_one_web
  codes: [BS8110:1997]
  examples:
    - {name: "The web is from 450 − 150 to 450 + 150",
       member: {<<: &girder {<<: *beam, section: {shape: layers,
         layers: [{depth: 100, top: 900, bottom: 900}, {depth: 500, top: 300, bottom: 300}]}},
         tendons: [{<<: *duct, count: 2, across: [301, 599]}]}, expect: {value: true}}
    - {name: On its left face, member: {<<: *girder, tendons: [{<<: *duct, count: 2, across: [300, 450]}]}, expect: {value: false}}
    - {name: On its right face, member: {<<: *girder, tendons: [{<<: *duct, count: 2, across: [450, 600]}]}, expect: {value: false}}

- examples_of: lies_among_places
  codes: [BS8110:1997]
  examples:
    - {name: The only group has its place, member: {<<: *beam, tendons: [*duct]}, expect: {value: false}}
    - {name: No group has a place,
       member: {<<: *beam, tendons: [&loose {count: 7, diameter: 12.9, area: 100, depth: 500, duct_diameter: 60}]},
       expect: {value: false}}

- examples_of: loose_breadth
  codes: [BS8110:1997]
  examples:
    - {name: A duct, member: {<<: *beam, tendons: [*loose]}, expect: {value: 60}}
    - {name: A strand, member: {<<: *unit, tendons: [*row]}, expect: {value: 12.5}}

- examples_of: loose_gap
  codes: [BS8110:1997]
  examples:
    - {name: One duct, member: {<<: *beam, tendons: [*loose]}, expect: {value: 60}}
    - {name: Strands need only not overlap, member: {<<: *unit, tendons: [*row]}, expect: {value: 0}}
    - {name: "With the aggregate, 20 + 5", member: {<<: *unit, concrete: {aggregate: 20}, tendons: [*row]}, expect: {value: 25}}

- examples_of: room_left
  codes: [BS8110:1997]
  examples:
    - {name: "With no cover given, 91 − 60 / 2 − 60",
       member: {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 182, depth: 600}, tendons: [*loose, {<<: *duct, across: 91}]},
       expect: {value: 1}}
