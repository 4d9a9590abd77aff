- examples_of: anchorage_ducts
  codes: [BS8110:1997]
  examples:
    - {name: No anchorage gives its duct,
       member: {<<: &ducted {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 300, depth: 600},
         tendons: [{count: 12, area: 100, depth: 500, duct_diameter: 80}]},
         tendons: [{count: 12, area: 100, depth: 500}], anchorages: [{duct_diameter: 0}]}, expect: {value: false}}

- examples_of: has_ducts
  codes: [BS8110:1997]
  examples:
    - {name: Nor does a group,
       member: {<<: *ducted, tendons: [{count: 12, area: 100, depth: 500}], anchorages: [{duct_diameter: 0}]},
       expect: {value: false}}

- examples_of: least_anchorage_duct
  codes: [BS8110:1997]
  examples:
    - {name: Of those that give one,
       member: {<<: *ducted, tendons: [{count: 9, area: 100, depth: 500}, {count: 3, area: 100, depth: 400}],
         anchorages: [{duct_diameter: 70}, {duct_diameter: 50}, {duct_diameter: 0}]}, expect: {value: 50}}

- examples_of: group_duct_width
  codes: [BS8110:1997]
  examples:
    - {name: The least at the anchorages,
       member: {<<: *ducted, tendons: [{count: 9, area: 100, depth: 500}, {count: 3, area: 100, depth: 400}],
         anchorages: [{duct_diameter: 70}, {duct_diameter: 50}, {duct_diameter: 0}]}, expect: {value: 50}}
    - {name: The group's own, member: {<<: *ducted, anchorages: [{duct_diameter: 50}]}, expect: {value: 80}}

- examples_of: duct_height
  codes: [BS8110:1997]
  examples:
    - {name: No duct,
       member: {<<: *ducted, tendons: [{count: 12, area: 100, depth: 500}], anchorages: [{duct_diameter: 0}]},
       expect: {value: 0}}
    - {name: "A width of several ducts, √(5 × 1200 × 4 / π)",
       member: {<<: *ducted, tendons: [{count: 12, area: 100, depth: 500, duct_diameter: 150}]},
       expect: {value: 87.404}}
    - {name: "A flat duct in a slab, √(5 × 100 × 4 / π)",
       member: {<<: *ducted, element: slab, tendons: [{count: 5, diameter: 12.9, area: 100, depth: 500, duct_diameter: 70}]},
       expect: {value: 25.231}}
    - {name: "Twelve strands cannot lie flat in 80 mm, so the slab's duct is round",
       member: {<<: *ducted, element: slab}, expect: {value: 80}}
    - {name: "Nor can they in each of two ducts that lie side by side, 160 / 2",
       member: {<<: *ducted, element: slab, anchorages: [{force: 1, duct_diameter: 80}, {force: 1, duct_diameter: 80}],
         tendons: [{count: 22, diameter: 12.9, area: 100, depth: 500, duct_diameter: 160}]}, expect: {value: 80}}
    - {name: A beam's small duct is round,
       member: {<<: *ducted, tendons: [{count: 4, diameter: 12.9, area: 100, depth: 500}],
         anchorages: [{width: 150, depth: 150, duct_diameter: 55}]}, expect: {value: 55}}
    - {name: The stated height,
       member: {<<: *ducted, tendons: [{count: 5, area: 100, depth: 500, duct_diameter: 70, duct_height: 19}]},
       expect: {value: 19}}
    - {name: "With no duct, no area is needed", member: {tendons: [{depth: 500}]}, expect: {value: 0}}
    - {name: A width of 2 × 50 mm is two of the anchorages' ducts,
       member: {<<: &cable {system: post-tensioned, bond: bonded, span: 16000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}},
         tendons: [{count: 20, area: 100, depth: 500, duct_diameter: 100}],
         anchorages: [{duct_diameter: 50}, {duct_diameter: 50}]}, expect: {value: 50}}
    - {name: One of 97 mm is a single duct,
       member: {<<: *cable, tendons: [{count: 20, area: 100, depth: 500, duct_diameter: 97}],
         anchorages: [{duct_diameter: 50}, {duct_diameter: 50}]}, expect: {value: 97}}
    - {name: "So is one of 100 mm, with one anchorage",
       member: {<<: *cable, tendons: [{count: 20, area: 100, depth: 500, duct_diameter: 100}],
         anchorages: [{duct_diameter: 50}]}, expect: {value: 100}}
    - {name: "The anchorage's duct is round, however little steel it holds",
       member: {<<: *cable, tendons: [{count: 2, area: 100, depth: 500}], anchorages: [{duct_diameter: 60}]},
         expect: {value: 60}}

- examples_of: duct_hole
  codes: [BS8110:1997]
  examples:
    - {name: "A round duct, π × 80² / 4", member: *ducted, expect: {value: 5026.5}}
    - {name: "The group's share of the anchorages' ducts, 9 / 12 × π × (70² + 50²) / 4",
       member: {<<: *ducted, tendons: [{count: 9, area: 100, depth: 500}, {count: 3, area: 100, depth: 400}],
         anchorages: [{duct_diameter: 70}, {duct_diameter: 50}, {duct_diameter: 0}]}, expect: {value: 4359}}
    - {name: "Its own duct, though the anchorage's is smaller, π × 80² / 4",
       member: {<<: *ducted, anchorages: [{duct_diameter: 50}]}, expect: {value: 5026.5}}
    - {name: "Two of the anchorages' ducts side by side, π × 100 × 50 / 4",
       member: {<<: *ducted, tendons: [{count: 12, area: 100, depth: 500, duct_diameter: 100}],
         anchorages: [{duct_diameter: 50}, {duct_diameter: 50}]}, expect: {value: 3927}}

- examples_of: duct_row_width
  codes: [BS8110:1997]
  examples:
    - {name: "With no duct given, √(2 × 2250 × 4 / π)",
       member: &girder {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 400, depth: 1000},
         tendons: [{type: strand, count: 15, diameter: 15.7, depth: 800}], anchorages: [{force: 3000}]},
       expect: {value: 75.694}}
    - {name: Two groups at one depth add,
       member: {<<: *girder, tendons: [{count: 7, area: 150, depth: 800, duct_diameter: 60},
         {count: 12, area: 150, depth: 820, duct_diameter: 80}]},
       expect: {part: tendon 1, value: 140}}
    - {name: Groups that part towards the ends do not,
       member: {<<: *girder, tendons: [{count: 7, area: 150, depth: 800, end_depth: 300, duct_diameter: 60},
         {count: 12, area: 150, depth: 820, end_depth: 700, duct_diameter: 80}]},
       expect: {part: tendon 1, value: 60}}
    - {name: A group that is anchored side by side has two ducts,
       member: {<<: *girder, anchorages: [{force: 1500, x: 100, y: 800, duct_diameter: 60},
         {force: 1500, x: 300, y: 800, duct_diameter: 60}]},
       expect: {value: 120}}
    - {name: Two groups of one cable share its duct,
       member: {<<: *girder, tendons: [{type: strand, count: 10, diameter: 15.7, depth: 800},
         {type: strand, count: 5, diameter: 15.7, depth: 800}]},
       expect: {part: tendon 2, value: 75.694}}

- examples_of: single_duct_width
  codes: [BS8110:1997]
  examples:
    - {name: The widest flat duct,
       member: {<<: *cable, tendons: [{duct_diameter: 100}]}, expect: {value: 100}}
    - {name: "Two flat ducts, 102 / 2",
       member: {<<: *cable, tendons: [{duct_diameter: 102}]}, expect: {value: 51}}
    - {name: "The anchorage's duct, however wide",
       member: {<<: *cable, tendons: [{depth: 500}], anchorages: [{duct_diameter: 120}]}, expect: {value: 120}}
    - {name: "Two of the anchorage's, 100 / 2",
       member: {<<: *cable, tendons: [{duct_diameter: 100}], anchorages: [{duct_diameter: 50}]}, expect: {value: 50}}
    - {name: Too narrow for two of them,
       member: {<<: *cable, tendons: [{duct_diameter: 97}], anchorages: [{duct_diameter: 50}]}, expect: {value: 97}}
    - {name: More than half as high as it is wide,
       member: {<<: *cable, tendons: [{duct_diameter: 120, duct_height: 61}]}, expect: {value: 120}}
    - {name: "Lower than that, 120 / 2",
       member: {<<: *cable, tendons: [{duct_diameter: 120, duct_height: 59}]}, expect: {value: 60}}

- examples_of: single_duct_steel
  codes: [BS8110:1997]
  examples:
    - {name: "Within a hundredth of three ducts of 50 mm, 1200 / 3",
       member: {<<: *cable, tendons: [{count: 12, area: 100, depth: 500, duct_diameter: 149.51}],
         anchorages: [{duct_diameter: 50}]}, expect: {value: 400}}
    - {name: "Just short of that, 1200 / 2",
       member: {<<: *cable, tendons: [{count: 12, area: 100, depth: 500, duct_diameter: 149.49}],
         anchorages: [{duct_diameter: 50}]}, expect: {value: 600}}

- examples_of: has_flat_anchorages
  codes: [BS8110:1997]
  examples:
    - {name: A plate of 2 × 100 by 100 mm in a band beam,
       member: {section: {shape: rectangle, width: 1200, depth: 400},
         anchorages: [{width: 200, depth: 100, duct_diameter: 70}]}, expect: {value: true}}
    - {name: A plate of 195 by 100 mm,
       member: {section: {shape: rectangle, width: 1200, depth: 400},
         anchorages: [{width: 195, depth: 100, duct_diameter: 70}]}, expect: {value: false}}

- examples_of: lies_flat
  codes: [BS8110:1997]
  examples:
    - {name: Lower than it is wide,
       member: {<<: *cable, tendons: [{duct_diameter: 70, duct_height: 19}]}, expect: {value: true}}
    - {name: "One of two ducts holds six of eleven strands, 6 × 12.9 > 140 / 2",
       member: {<<: *cable, element: slab, tendons: [{count: 11, diameter: 12.9, area: 100, depth: 500,
         duct_diameter: 140}]}, expect: {value: false}}

- examples_of: least_duct_height
  codes: [BS8110:1997]
  examples:
    - {name: A height with no width,
       member: {<<: *cable, tendons: [{count: 5, area: 100, depth: 500, duct_height: 19}], anchorages: [{force: 700}]},
         expect: {status: unchecked}}

- examples_of: is_one_flat_duct
  codes: [BS8110:1997]
  examples:
    - {name: Sheathed strands side by side,
       member: {<<: *cable, element: slab, bond: unbonded, tendons: [{count: 5, diameter: 12.9, area: 100, depth: 500,
         duct_diameter: 70}]}, expect: {value: false}}

- examples_of: duct_is_assumed
  codes: [BS8110:1997]
  examples:
    - {name: An unbonded tendon with a duct of 0 is outside the concrete,
       member: {<<: *cable, bond: unbonded, tendons: [{duct_diameter: 0}], anchorages: [{force: 700}]},
         expect: {value: false}}

- examples_of: cable_area
  codes: [BS8110:1997]
  examples:
    - {name: An anchorage of 1090 mm² is within a tenth of the group's 1000,
       member: {<<: *cable, anchorages: [{force: 1090}, {force: 910}],
         tendons: [{count: 10, area: 100, depth: 500}, {count: 10, area: 100, depth: 300}]}, expect: {value: 1000}}
    - {name: "One of 1110 mm² is not, which leaves 2000 − 1110",
       member: {<<: *cable, anchorages: [{force: 1110}, {force: 890}],
         tendons: [{count: 10, area: 100, depth: 500}, {count: 10, area: 100, depth: 300}]}, expect: {value: 890}}
    - {name: "Both hold 2240 / 2, so the group is one cable",
       member: {<<: *cable, anchorages: [{force: 1000}, {force: 1000}],
         tendons: [{count: 10, area: 100, depth: 500}, {count: 10, area: 124, depth: 300}]}, expect: {value: 1000}}

- examples_of: cable_count
  codes: [BS8110:1997]
  examples:
    - {name: 2903 / 1000 is within a tenth of three,
       member: {<<: *cable, tendons: [{count: 21, area: 100, depth: 500}],
         anchorages: [{force: 1000}, {force: 1000}, {force: 903}]}, expect: {value: 3}}
    - {name: 2897 / 1000 is not,
       member: {<<: *cable, tendons: [{count: 21, area: 100, depth: 500}],
         anchorages: [{force: 1000}, {force: 1000}, {force: 897}]}, expect: {value: 2}}

- examples_of: least_duct_diameter
  codes: [BS8110:1997]
  examples:
    - {name: "One strand, √(2 × 150 × 4 / π)",
       member: {<<: *cable, tendons: [{count: 1, diameter: 15.7, area: 150, depth: 500}], anchorages: [{force: 200}]},
         expect: {value: 19.544}}
    - {name: "One bar, 32 + 6",
       member: {<<: *cable, tendons: [{count: 1, diameter: 32, area: 804, depth: 500}], anchorages: [{force: 600}]},
         expect: {value: 38}}

- examples_of: placed_duct_height
  codes: [BS8110:1997]
  examples:
    - {name: "Seven strands lie flat in a slab, as 7 × 12.9 < 100; √(2 × 100 × 4 / π)",
       member: {<<: *cable, element: slab, tendons: [{count: 7, diameter: 12.9, area: 100, depth: 500}],
         anchorages: [{force: 900}]}, expect: {value: 15.958}}
    - {name: "Eight do not, √(2 × 800 × 4 / π)",
       member: {<<: *cable, element: slab, tendons: [{count: 8, diameter: 12.9, area: 100, depth: 500}],
         anchorages: [{force: 900}]}, expect: {value: 45.135}}

- examples_of: anchorages_abreast
  codes: [BS8110:1997]
  examples:
    - {name: One anchorage,
       member: {<<: *cable, anchorages: [{force: 900}]}, expect: {value: 1}}
    - {name: Two within 20 mm of one level,
       member: {<<: *cable, anchorages: [{y: 300}, {y: 319.7}]}, expect: {value: 2}}
    - {name: Two just further apart,
       member: {<<: *cable, anchorages: [{y: 300}, {y: 320.3}]}, expect: {value: 1}}

- examples_of: duct_level
  codes: [BS8110:1997]
  examples:
    - {name: 500 − 300 × 0.8²,
       member: {<<: *cable, tendons: [{depth: 500, end_depth: 200}]}, expect: {value: 308}}
    - {name: "The same cable, by its points",
       member: {<<: *cable, tendons: [{profile: "0, 200; 8000, 500; 16000, 200"}]}, expect: {value: 308}}

- examples_of: right_duct_level
  codes: [BS8110:1997]
  examples:
    - {name: 500 − 400 × 0.8²,
       member: {<<: *cable, tendons: [{profile: "0, 200; 8000, 500; 16000, 100"}]}, expect: {value: 244}}

- examples_of: own_duct_width
  codes: [BS8110:1997]
  examples:
    - {name: Each group on the path gives its own duct,
       member: {<<: *cable, tendons: [{count: 9, area: 100, depth: 500, duct_diameter: 80},
         {count: 3, area: 100, depth: 500, duct_diameter: 50}]}, expect: {value: 80}}

- examples_of: single_duct_steel
  examples:
    - {name: "Two groups on one path, with no duct of their own, share one",
       member: &beam {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 5, area: 100, depth: 450}, {count: 5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B},
         anchorages: [{force: 1300, diameter: 200, duct_diameter: 60}]}, expect: {value: 1000}}

- examples_of: duct_height
  examples:
    - {name: "97 mm is less than two ducts of 50, so it is no higher than √(5 × 1000 × 4 / π)",
       member: {<<: *beam, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450,
         duct_diameter: 97}], anchorages: [{force: 650, diameter: 150, duct_diameter: 50}, {force: 650, diameter: 150,
         duct_diameter: 50}]}, expect: {value: 79.788}}

- examples_of: placed_duct_height
  examples:
    - {name: "8.49 strands are eight, which lie flat in 100 mm; √(2 × 100 × 4 / π)",
       member: &slab {<<: *beam, section: {shape: rectangle, width: 2000, depth: 600}, tendons: [{type: strand,
         count: 16, diameter: 12.5, area: 100, depth: 450}], element: slab, anchorages: [{force: 849, diameter: 150},
         {force: 751, diameter: 150}]}, expect: {value: 15.958}}
    - {name: "8.51 are nine, which do not; √(2 × 851 × 4 / π)",
       member: {<<: *slab, tendons: [{type: strand, count: 17, diameter: 12.5, area: 100, depth: 450}],
         anchorages: [{force: 851, diameter: 150}, {force: 849, diameter: 150}]}, expect: {value: 46.552}}

- examples_of: anchorages_abreast
  examples:
    - {name: One plate at each level of a box is still one abreast,
       member: {<<: *beam, section: {shape: box, width: 1000, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 1000, bottom_thickness: 100}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         depth: 450}], anchorages: [{force: 650, diameter: 100, y: 200}, {force: 650, diameter: 100, y: 400}]},
         expect: {value: 1}}

- examples_of: duct_row_width
  examples:
    - {name: Two groups side by side have only the one anchorage's duct,
       member: {<<: *beam, tendons: [{count: 5, area: 100, depth: 450}, {count: 5, area: 100, depth: 455}]},
         expect: {value: 60}}

- examples_of: lies_flat
  examples:
    - {name: "8.49 strands are eight, which fit side by side in 100 mm",
       member: {<<: *slab, anchorages: [{force: 849, diameter: 150, duct_diameter: 100}, {force: 751, diameter: 150,
         duct_diameter: 100}]}, expect: {value: true}}
