- examples_of: tendon_axis_distance
  examples:
    - {name: Two at 80 mm and two at 45,
       member: {<<: &covered {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {fck: 30}, cover: 35,
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540, spacing: 60}],
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 520, spacing: 70}]}, expect: {value: 62.5}}
    - {name: A single strand is nearer the sides than the soffit; 300 / 2,
       member: {<<: *covered, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 400}]},
       expect: {value: 150}}
    - {name: A slab is heated from below alone; 600 − 540, member: {<<: *covered, element: slab}, expect: {value: 60}}
    - {name: A duct is measured to the nearer side; (300 − 120) / 2,
       member: {<<: *covered, system: post-tensioned, bond: bonded,
         tendons: [{type: strand, count: 7, diameter: 12.5, area: 93, depth: 450, spacing: 120, duct_diameter: 60}]},
       expect: {value: 90}}
    - {name: Two inner strands at 120 mm from a side and two outer at 60; (120 + 60) / 2,
       member: {<<: *covered, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 400, spacing: 60}]},
       expect: {value: 90}}
    - {name: "Seven strands at 50, 100, 120, 120, 120, 100 and 50 mm; 660 / 7",
       member: {<<: *covered, section: {shape: rectangle, width: 400, depth: 600}, tendons: [{type: strand, count: 7,
         diameter: 12.5, area: 93, depth: 480, spacing: 50}]}, expect: {value: 94.29}}
    - {name: Two ducts side by side; (300 − 140) / 2 + √(5 × 651 × 4 / π) / 2,
       member: {<<: *covered, system: post-tensioned, bond: bonded, tendons: [{type: strand, count: 7, diameter: 12.5,
         area: 93, depth: 400, duct_diameter: 140}]}, expect: {value: 112.19}}
    - {name: Strands just under the top of a bottom flange; 600 − 560,
       member: {<<: *covered, section: {shape: i, width: 400, depth: 800, web_width: 150, flange_thickness: 150,
         bottom_width: 400, bottom_thickness: 240}, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93,
         depth: 600, spacing: 280}]}, expect: {value: 40}}
    - {name: Strands in a tee's flange are heated from its underside; 100 − 60,
       member: {<<: *covered, section: {shape: tee, width: 2400, depth: 600, web_width: 200, flange_thickness: 100},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 60, spacing: 1000}]},
         expect: {value: 40}}

- examples_of: outer_share
  examples:
    - {name: Every duct is taken as an outer one,
       member: {<<: *covered, system: post-tensioned, bond: bonded,
         tendons: [{type: strand, count: 7, diameter: 12.5, area: 93, depth: 450}]}, expect: {value: 1}}
    - {name: A single strand is an outer one,
       member: {<<: *covered, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 450}]},
       expect: {value: 1}}

- examples_of: mean_axis_distance
  examples:
    - {name: A cantilever counts its top strands and not its bottom ones; (300 − 220) / 2,
       member: {<<: *covered, support: {type: cantilever}, tendons: [{type: strand, count: 2, diameter: 12.5,
         area: 93, depth: 70, spacing: 220}, {type: strand, count: 2, diameter: 12.5, area: 93, depth: 530,
         spacing: 100}]}, expect: {value: 40}}

- examples_of: fire_width
  examples:
    - {name: A tapered rib at its tendons' centroid; 150 + 100 × 100 / 500,
       member: {<<: *covered, section: {shape: layers, layers: [{depth: 100, top: 1200, bottom: 1200}, {depth: 500,
         top: 250, bottom: 150}]}, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 550},
         {type: strand, count: 1, diameter: 12.5, area: 93, depth: 450}]}, expect: {value: 170}}
    - {name: A cantilevered tee is as wide as its web,
       member: {<<: *covered, section: {shape: tee, width: 2400, depth: 600, web_width: 200, flange_thickness: 150},
         support: {type: cantilever}, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 70,
         spacing: 100}]}, expect: {value: 200}}

- examples_of: fire_flange_height
  examples:
    - {name: Half of the splay counts; 160 + 80 / 2,
       member: {section: {shape: layers, layers: [{depth: 120, top: 400, bottom: 400}, {depth: 440, top: 160,
         bottom: 160}, {depth: 80, top: 160, bottom: 400}, {depth: 160, top: 400, bottom: 400}]}},
         expect: {value: 200}}

- examples_of: fire_steel_lies_deep
  examples:
    - {name: At 70 mm,
       member: {<<: *covered, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 530,
         spacing: 100}]}, expect: {value: true}}
    - {name: Bars lie lower,
       member: {<<: *covered, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 530, spacing: 100}],
         reinforcement: [{count: 2, diameter: 12, depth: 555}]}, expect: {value: false}}
    - {name: "At 68 mm",
       member: {<<: *covered, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 532,
         spacing: 100}]}, expect: {value: false}}

- examples_of: fire_lies_high
  examples:
    - {name: "295 mm is above 600 / 2",
       member: {<<: *covered, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 295}]},
         expect: {value: true}}
    - {name: "305 mm is not",
       member: {<<: *covered, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 305}]},
         expect: {value: false}}

- examples_of: fire_flange_width
  examples:
    - {name: "The wider top flange is not the bottom one",
       member: {section: {shape: layers, layers: [{depth: 120, top: 600, bottom: 600}, {depth: 440, top: 160,
         bottom: 160}, {depth: 160, top: 400, bottom: 400}]}}, expect: {value: 400}}
    - {name: A section that narrows all the way down has no flange below its waist,
       member: &wedge {code: EN1992:2004, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: layers, layers: [{depth: 600, top: 300, bottom: 100}]}, concrete: {density: 25},
         loads: {dead: 5.5, live: 10}}, expect: {value: 0}}

- examples_of: fire_flange_underside
  examples:
    - {name: "A layer of 920 mm has 0.9 of the top's width, and one of 880 has not; 100 + 50",
       member: {section: {shape: layers, layers: [{depth: 100, top: 1000, bottom: 1000}, {depth: 50, top: 920,
         bottom: 920}, {depth: 50, top: 880, bottom: 880}, {depth: 400, top: 200, bottom: 200}]}},
         expect: {value: 150}}

- examples_of: fire_beyond_web
  examples:
    - {name: "204 / 2 from the middle is beyond 200 / 2",
       member: &flanged {<<: *covered, section: {shape: tee, width: 1200, depth: 600, web_width: 200,
         flange_thickness: 100}, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 60,
         spacing: 204}]}, expect: {value: true}}
    - {name: "196 / 2 is not",
       member: {<<: *flanged, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 60, spacing: 196}]},
         expect: {value: false}}

- examples_of: fire_inner_axis
  examples:
    - {name: "The sides are nearer than the soffit; 300 / 2",
       member: {<<: *covered, tendons: [{type: strand, count: 3, diameter: 12.5, area: 93, depth: 400, spacing: 60}]},
         expect: {value: 150}}

- examples_of: fire_waist
  examples:
    - {name: A section that widens all the way down is narrowest at its top,
       member: {<<: *wedge, section: {shape: layers, layers: [{depth: 600, top: 100, bottom: 300}]}},
         expect: {value: 0}}
