- examples_of: fire_bar_axis
  examples:
    - {name: Midway between 80 and 120 mm wide for half an hour (Table 5.5); (25 + 20) / 2,
       member: {section: {shape: rectangle, width: 100, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 0.5}}, expect: {value: 22.5}}
    - {name: Midway between 120 and 160 mm wide for half an hour (Table 5.5); (20 + 15) / 2,
       member: {section: {shape: rectangle, width: 140, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 0.5}}, expect: {value: 17.5}}
    - {name: Midway between 160 and 200 mm wide for half an hour (Table 5.5); (15 + 15) / 2,
       member: {section: {shape: rectangle, width: 180, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 0.5}}, expect: {value: 15}}
    - {name: A slab for half an hour (Table 5.8),
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40},
         durability: {fire: 0.5}}, expect: {value: 10}}
    - {name: Midway between 120 and 160 mm wide for 1 hour (Table 5.5); (40 + 35) / 2,
       member: {section: {shape: rectangle, width: 140, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 37.5}}
    - {name: Midway between 160 and 200 mm wide for 1 hour (Table 5.5); (35 + 30) / 2,
       member: {section: {shape: rectangle, width: 180, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 32.5}}
    - {name: Midway between 200 and 300 mm wide for 1 hour (Table 5.5); (30 + 25) / 2,
       member: {section: {shape: rectangle, width: 250, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 27.5}}
    - {name: A slab for 1 hour (Table 5.8),
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40},
         durability: {fire: 1}}, expect: {value: 20}}
    - {name: Midway between 150 and 200 mm wide for 1.5 hours (Table 5.5); (55 + 45) / 2,
       member: {section: {shape: rectangle, width: 175, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1.5}}, expect: {value: 50}}
    - {name: Midway between 200 and 300 mm wide for 1.5 hours (Table 5.5); (45 + 40) / 2,
       member: {section: {shape: rectangle, width: 250, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1.5}}, expect: {value: 42.5}}
    - {name: Midway between 300 and 400 mm wide for 1.5 hours (Table 5.5); (40 + 35) / 2,
       member: {section: {shape: rectangle, width: 350, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1.5}}, expect: {value: 37.5}}
    - {name: A slab for 1.5 hours (Table 5.8),
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40},
         durability: {fire: 1.5}}, expect: {value: 30}}
    - {name: Midway between 200 and 240 mm wide for 2 hours (Table 5.5); (65 + 60) / 2,
       member: {section: {shape: rectangle, width: 220, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 2}}, expect: {value: 62.5}}
    - {name: Midway between 240 and 300 mm wide for 2 hours (Table 5.5); (60 + 55) / 2,
       member: {section: {shape: rectangle, width: 270, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 2}}, expect: {value: 57.5}}
    - {name: Midway between 300 and 500 mm wide for 2 hours (Table 5.5); (55 + 50) / 2,
       member: {section: {shape: rectangle, width: 400, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 2}}, expect: {value: 52.5}}
    - {name: A slab for 2 hours (Table 5.8),
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40},
         durability: {fire: 2}}, expect: {value: 40}}
    - {name: Midway between 240 and 300 mm wide for 3 hours (Table 5.5); (80 + 70) / 2,
       member: {section: {shape: rectangle, width: 270, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 3}}, expect: {value: 75}}
    - {name: Midway between 300 and 400 mm wide for 3 hours (Table 5.5); (70 + 65) / 2,
       member: {section: {shape: rectangle, width: 350, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 3}}, expect: {value: 67.5}}
    - {name: Midway between 400 and 600 mm wide for 3 hours (Table 5.5); (65 + 60) / 2,
       member: {section: {shape: rectangle, width: 500, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 3}}, expect: {value: 62.5}}
    - {name: A slab for 3 hours (Table 5.8),
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40},
         durability: {fire: 3}}, expect: {value: 55}}
    - {name: Midway between 280 and 350 mm wide for 4 hours (Table 5.5); (90 + 80) / 2,
       member: {section: {shape: rectangle, width: 315, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 4}}, expect: {value: 85}}
    - {name: Midway between 350 and 500 mm wide for 4 hours (Table 5.5); (80 + 75) / 2,
       member: {section: {shape: rectangle, width: 425, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 4}}, expect: {value: 77.5}}
    - {name: Midway between 500 and 700 mm wide for 4 hours (Table 5.5); (75 + 70) / 2,
       member: {section: {shape: rectangle, width: 600, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 4}}, expect: {value: 72.5}}
    - {name: A slab for 4 hours (Table 5.8),
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, concrete: {fck: 40},
         durability: {fire: 4}}, expect: {value: 65}}
    - {name: A beam narrower than Table 5.5 takes its first pair,
       member: {section: {shape: rectangle, width: 100, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 40}}
    - {name: A beam wider than Table 5.5 takes its last pair,
       member: {section: {shape: rectangle, width: 500, depth: 900}, tendons: [{count: 1, area: 93, depth: 800}],
         concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 25}}

- examples_of: fire_cover
  examples:
    - {name: Prestressing bars need 10 mm more than reinforcement; 20 + 10,
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, tendons: [{type: bar}],
         bond: bonded, concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 30}}
    - {name: Unbonded bars are as strand; 20 + 15,
       member: {element: slab, section: {shape: rectangle, width: 1000, depth: 200}, tendons: [{type: bar}],
         bond: unbonded, concrete: {fck: 40}, durability: {fire: 1}}, expect: {value: 35}}
    - {name: C60/75 in a slab; 1.1 × (30 + 15),
       member: {<<: &beam {system: pre-tensioned, concrete: {fck: 40}, cover: 30, shear_links: {diameter: 8, legs: 2,
         spacing: 200, fy: 500}}, element: slab, section: {shape: rectangle, width: 1000, depth: 200},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}], concrete: {fck: 60},
         durability: {fire: 1.5}}, expect: {value: 49.5}}
    - {name: C70/85 widens the pairs to 333 and 430 mm; 1.3 × (40 − 5 × 67 / 97 + 15),
       member: {<<: *beam, section: {shape: rectangle, width: 400, depth: 550}, tendons: [{type: strand, count: 5,
         diameter: 12.5, area: 93, depth: 495, spacing: 55}], concrete: {fck: 70}, durability: {fire: 1.5}},
         expect: {value: 67.01}}
    - {name: C80/95 in a slab; 1.3 × (20 + 15),
       member: {<<: *beam, element: slab, section: {shape: rectangle, width: 1000, depth: 200},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}], concrete: {fck: 80},
         durability: {fire: 1}}, expect: {value: 45.5}}
    - {name: C90/105 is beyond the tables,
       member: {<<: *beam, section: {shape: rectangle, width: 400, depth: 550}, tendons: [{type: strand, count: 5,
         diameter: 12.5, area: 93, depth: 495, spacing: 55}], concrete: {fck: 90}, durability: {fire: 1}},
         expect: {status: unchecked}}
    - {name: "A slender bottom flange, 300 × 200 < 2 × 200²; (55 + 15) × (1.85 − √(130 / 300))",
       member: {<<: *beam, section: {shape: i, width: 400, depth: 800, web_width: 130, flange_thickness: 150,
         bottom_width: 300, bottom_thickness: 200}, tendons: [{type: strand, count: 3, diameter: 12.5, area: 93,
         depth: 715, spacing: 60}], durability: {fire: 2}}, expect: {value: 83.42}}
    - {name: One of 400 × 200 is not; 52.5 + 15,
       member: {<<: *beam, section: {shape: i, width: 400, depth: 800, web_width: 130, flange_thickness: 150,
         bottom_width: 400, bottom_thickness: 200}, tendons: [{type: strand, count: 3, diameter: 12.5, area: 93,
         depth: 715, spacing: 60}], durability: {fire: 2}}, expect: {value: 67.5}}
    - {name: Nor is one within 1.4 times the web; 55 + 15,
       member: {<<: *beam, section: {shape: i, width: 400, depth: 800, web_width: 220, flange_thickness: 150,
         bottom_width: 300, bottom_thickness: 200}, tendons: [{type: strand, count: 3, diameter: 12.5, area: 93,
         depth: 715, spacing: 60}], durability: {fire: 2}}, expect: {value: 70}}
    - {name: A plank of layers is a slab; 30 + 15,
       member: {<<: *beam, element: slab, section: {shape: layers, layers: [{depth: 35, top: 1200, bottom: 1200},
         {depth: 130, top: 400, bottom: 400}, {depth: 35, top: 1200, bottom: 1200}]}, tendons: [{type: strand,
         count: 6, diameter: 12.5, area: 93, depth: 155}], durability: {fire: 1.5}}, expect: {value: 45}}
    - {name: A narrow slab is a beam; 55 + 15,
       member: {<<: *beam, element: slab, section: {shape: rectangle, width: 150, depth: 250},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 185, spacing: 50}],
         durability: {fire: 1.5}}, expect: {value: 70}}

- examples_of: fire_least_web
  examples:
    - {name: Class WA for 0.5 h (Table 5.5),
       member: {concrete: {fck: 50}, durability: {fire: 0.5}}, expect: {value: 80}}
    - {name: Class WA for 1 h (Table 5.5), member: {concrete: {fck: 50}, durability: {fire: 1}}, expect: {value: 100}}
    - {name: Class WA for 1.5 h (Table 5.5),
       member: {concrete: {fck: 50}, durability: {fire: 1.5}}, expect: {value: 110}}
    - {name: Class WA for 2 h (Table 5.5), member: {concrete: {fck: 50}, durability: {fire: 2}}, expect: {value: 130}}
    - {name: Class WA for 3 h (Table 5.5), member: {concrete: {fck: 50}, durability: {fire: 3}}, expect: {value: 150}}
    - {name: Class WA for 4 h (Table 5.5), member: {concrete: {fck: 50}, durability: {fire: 4}}, expect: {value: 170}}
    - {name: C60/75; 110 + 2 × 0.1 × (55 + 15),
       member: {concrete: {fck: 60}, tendons: [{type: strand}], durability: {fire: 1.5}}, expect: {value: 124}}

- examples_of: fire_strength_factor
  examples:
    - {name: "Just above C50/60", member: {concrete: {fck: 51}}, expect: {value: 1.1}}
    - {name: "Just above C60/75", member: {concrete: {fck: 61}}, expect: {value: 1.3}}
    - {name: "Just above C80/95", member: {concrete: {fck: 81}}, expect: {status: unchecked}}

- examples_of: fire_table_axis
  examples:
    - {name: "A wide continuous beam for half an hour (Table 5.6)",
       member: &wide_span {system: post-tensioned, bond: bonded, spans: [8000, 8000], loads: {dead: 5, live: 5},
         section: {shape: rectangle, width: 400, depth: 600}, concrete: {fck: 40, fci: 30}, cover: 30,
         tendons: [{type: strand, count: 5, diameter: 15.7, area: 150, depth: 300}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1280, fpe: 1100},
         reinforcement: [{type: deformed, count: 4, diameter: 20, depth: 50, fy: 500}], durability: {fire: 0.5}},
       expect: {value: 12}}
    - {name: "For 1 hour", member: {<<: *wide_span, durability: {fire: 1}}, expect: {value: 12}}
    - {name: "For 1.5 hours", member: {<<: *wide_span, durability: {fire: 1.5}}, expect: {value: 25}}

- examples_of: fire_flange_factor
  examples:
    - {name: "A flange just over 1.4 webs wide; 1.85 − 100 / 120 × √(110 / 156)",
       member: &flanged_beam {section: {shape: inverted-tee, depth: 600, web_width: 110, bottom_width: 156, bottom_thickness: 100},
         tendons: [{type: strand, count: 1, area: 93, depth: 550}], concrete: {fck: 40}, durability: {fire: 1}},
       expect: {value: 1.1502}}
    - {name: "One just under that",
       member: {<<: *flanged_beam, section: {shape: inverted-tee, depth: 600, web_width: 110, bottom_width: 152, bottom_thickness: 100}},
       expect: {value: 1}}
    - {name: "An area just under 2 × 120²; 1.85 − 100 / 120 × √(100 / 280)",
       member: {<<: *flanged_beam, section: {shape: inverted-tee, depth: 600, web_width: 100, bottom_width: 280, bottom_thickness: 100}},
       expect: {value: 1.352}}
    - {name: "One just over that",
       member: {<<: *flanged_beam, section: {shape: inverted-tee, depth: 600, web_width: 100, bottom_width: 290, bottom_thickness: 100}},
       expect: {value: 1}}
    - {name: "A deep flange earns no credit; 1.85 − 150 / 120 × √(110 / 156) is under 1",
       member: {<<: *flanged_beam, section: {shape: inverted-tee, depth: 600, web_width: 110, bottom_width: 156,
         bottom_thickness: 150}}, expect: {value: 1}}

- examples_of: fire_soffit_is_flat
  examples:
    - {name: "A soffit of 0.91 of the top's width",
       member: {section: {shape: layers, layers: [{depth: 200, top: 1000, bottom: 910}]}}, expect: {value: true}}
    - {name: "One of 0.89",
       member: {section: {shape: layers, layers: [{depth: 200, top: 1000, bottom: 890}]}}, expect: {value: false}}

- examples_of: fire_corners_are_hot
  examples:
    - {name: "A continuous beam of 160 mm for 0.5 h is at the second pair of Table 5.6",
       member: {<<: *wide_span, section: {shape: rectangle, width: 160, depth: 600}, durability: {fire: 0.5}},
         expect: {value: true}}
    - {name: "One of 165 mm is past it",
       member: {<<: *wide_span, section: {shape: rectangle, width: 165, depth: 600}, durability: {fire: 0.5}},
         expect: {value: false}}
    - {name: "A continuous beam of 200 mm for 1 h is at the second pair of Table 5.6",
       member: {<<: *wide_span, section: {shape: rectangle, width: 200, depth: 600}, durability: {fire: 1}},
         expect: {value: true}}
    - {name: "One of 205 mm is past it",
       member: {<<: *wide_span, section: {shape: rectangle, width: 205, depth: 600}, durability: {fire: 1}},
         expect: {value: false}}
    - {name: "A continuous beam of 250 mm for 1.5 h is at the second pair of Table 5.6",
       member: {<<: *wide_span, section: {shape: rectangle, width: 250, depth: 600}, durability: {fire: 1.5}},
         expect: {value: true}}
    - {name: "One of 255 mm is past it",
       member: {<<: *wide_span, section: {shape: rectangle, width: 255, depth: 600}, durability: {fire: 1.5}},
         expect: {value: false}}
    - {name: "A continuous beam of 165 mm is past the second width at R30, 160",
       member: &in_fire {code: EN1992:2004, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 165, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000],
         reinforcement: [{count: 8, diameter: 32, depth: 50, fy: 500}], shear_links: {diameter: 10, legs: 2,
         spacing: 150, fy: 500}, cover: 30, durability: {fire: 0.5}}, expect: {value: false}}
    - {name: "One of 205 mm is past it at R60, 200",
       member: {<<: *in_fire, section: {shape: rectangle, width: 205, depth: 600}, durability: {fire: 1}},
         expect: {value: false}}
    - {name: "One of 255 mm is past it at R90, 250",
       member: {<<: *in_fire, section: {shape: rectangle, width: 255, depth: 600}, durability: {fire: 1.5}},
         expect: {value: false}}

- examples_of: fire_web_holds_the_steel
  examples:
    - {name: "(200 − 88) / 2 is over 40 + 15",
       member: &wide_web {<<: *beam, section: {shape: i, width: 400, depth: 800, web_width: 200,
         flange_thickness: 150, bottom_width: 400, bottom_thickness: 150}, tendons: [{type: strand, count: 2,
         diameter: 12.5, area: 93, depth: 730, spacing: 88}], durability: {fire: 1}}, expect: {value: true}}
    - {name: "(200 − 92) / 2 is not",
       member: {<<: *wide_web, tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 730,
         spacing: 92}]}, expect: {value: false}}
