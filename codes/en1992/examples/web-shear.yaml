- examples_of: uncracked_shear
  examples:
    - {name: A rectangle at its centroid; 2 / 3 × 300 × 600 × √(1.637 × (1.637 + 4.547)),
       member:
         &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500},
         loads: {dead: 8, live: 6, category: B}}, expect: {part: x = 0 m, value: 381.86}}
    - {name: The top of the web governs,
       member: {<<: *beam, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 400, bottom_thickness: 120},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 520}]},
       expect: {part: x = 0 m, value: 171.54}}
    - {name: The bottom of the web governs,
       member: {<<: *beam, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 400, bottom_thickness: 120},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 120}]},
       expect: {part: x = 0 m, value: 147.49}}
    - {name: The top of the web governs,
       member: {<<: *beam, section: {shape: tee, width: 500, depth: 600, web_width: 150, flange_thickness: 100},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500}]},
       expect: {part: x = 0 m, value: 152.32}}
    - {name: The bottom of an inverted tee's web governs; 70000 × √(1.6374 × (1.6374 + 0.1634)),
       member: {<<: *beam,
         section: {shape: inverted-tee, depth: 600, web_width: 150, bottom_width: 400, bottom_thickness: 120},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 120}]},
       expect: {part: x = 0 m, value: 120.2}}
    - {name: A plank with low tendons is governed by its centroid; 0.8 × 49446 × √(1.637 × (1.637 + 4.361)),
       member: {<<: *beam, section: {shape: hollow-core, width: 1200, depth: 320, voids: {count: 4, diameter: 250}},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 280}]},
       expect: {part: x = 0 m, value: 123.98}}
    - {name: So is a plank with high tendons; 0.8 × 49446 × √(1.637 × (1.637 + 4.361)),
       member: {<<: *beam, section: {shape: hollow-core, width: 1200, depth: 320, voids: {count: 4, diameter: 250}},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 60}]},
       expect: {part: x = 0 m, value: 123.98}}
    - {name: Layers agree with the I-section at the top of its web; 83315 × √(1.6374 × (1.6374 + 0.9516)),
       member: {<<: *beam, section: {shape: layers, layers: [{depth: 100, top: 500, bottom: 500},
         {depth: 380, top: 150, bottom: 150}, {depth: 120, top: 400, bottom: 400}], depth: 600},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 520}]},
       expect: {part: x = 0 m, value: 171.54}}
    - {name: The later moment acts on the composite section; 83315 × √(1.637 × (1.637 + 1.547 + 0.328 + 0.548)),
       member: {<<: *beam, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 400, bottom_thickness: 120},
         topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough},
         loads: {dead: 30, live: 6, category: B}}, expect: {part: x = 0 m, value: 214.83}}
    - {name: A plank given as an I-section is still hollow-core; 0.8 × 83315 × √(1.6374 × (1.6374 + 0.9516)),
       member: {<<: *beam, element: slab, section: {shape: i, width: 500, depth: 600, web_width: 150,
         flange_thickness: 100, bottom_width: 400, bottom_thickness: 120},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 520}]},
       expect: {part: x = 0 m, value: 137.23}}
    - {name: A solid slab is not; 2 / 3 × 300 × 600 × √(1.637 × (1.637 + 4.547)),
       member: {<<: *beam, element: slab}, expect: {part: x = 0 m, value: 381.86}}
    - {name: "In the end block of a tee the centroid governs, not the cracked soffit; 900 × 400 × √(1.637 × (1.637 +
         1.852))",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: tee, width: 900, depth: 600, web_width: 200, flange_thickness: 100}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 50,
         category: B}, end_block: {width: 900, length: 3000}}, expect: {part: x = 1.25 m, value: 860.51}}

- examples_of: web_top
  examples:
    - {name: Half a void's radius above mid-depth; (320 − 125) / 2,
       member: {section: {shape: hollow-core, width: 1200, depth: 320, voids: {count: 4, diameter: 250}}},
       expect: {value: 97.5}}
    - {name: "Half-way down a tall core's round end; (320 − 220) / 2 + 75 / 2",
       member: &tall_cores {section: {shape: hollow-core, width: 1200, depth: 320, voids: {count: 6, width: 150,
         height: 220}}}, expect: {value: 87.5}}

- examples_of: web_bottom
  examples:
    - {name: Half a void's radius below mid-depth; (320 + 125) / 2,
       member: {section: {shape: hollow-core, width: 1200, depth: 320, voids: {count: 4, diameter: 250}}},
       expect: {value: 222.5}}
    - {name: "Half-way up a tall core's round end; (320 + 220) / 2 − 75 / 2",
       member: *tall_cores, expect: {value: 232.5}}

- examples_of: level_axial_stress
  examples:
    - {name: At the soffit 300 mm from the support; 4.547 + 6.82 − 121.61 × 0.3 / 18,
       member: *beam, expect: {part: x = 0 m, value: 9.3398}}

- examples_of: level_bending
  examples:
    - {name: A cantilever that does not hog at its tip has no bending there,
       member: &cantilever {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 4000,
         support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {part: x = 4 m, value: 0}}

- examples_of: web_bottom_shear
  examples:
    - {name: Bending that cracks the foot of the web leaves it no uncracked resistance,
       member: {<<: *cantilever, span: 10000, support: {type: simple}, section: {shape: inverted-tee, width: 300,
         depth: 600, bottom_width: 500, bottom_thickness: 100}, tendons: [{type: strand, count: 10, diameter: 12.5,
         area: 100, depth: 450}], loads: {dead: 5.5, live: 60, category: B}}, expect: {part: x = 5 m, value: 0}}

- examples_of: layered_shear
  examples:
    - {name: A quarter of the way from the centroid to 570 governs; 300 × 421.3 × √(1.637 × (7.193 − 112.5e6 × 67.5 /
         5.4e9)),
       member: &layered {<<: *cantilever, span: 10000, support: {type: simple}, section: {shape: layers,
         layers: [{depth: 600, top: 300, bottom: 300}]}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         depth: 450}], loads: {dead: 5.5, live: 5, category: B}}, expect: {part: x = 5 m, value: 389.09}}
    - {name: "The lowest level, 570, governs; 300 × 2105 × √(1.637 × (7.193 − 140.6e6 × 270 / 5.4e9))",
       member: {<<: *layered, loads: {dead: 5.5, live: 6.5, category: B}}, expect: {part: x = 5 m, value: 325.04}}
    - {name: "The highest level, 30, governs; 300 × 2105 × √(1.637 × (7.193 − 140.1e6 × 270 / 5.4e9))",
       member: {<<: *layered, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 516}],
         loads: {dead: 0, live: 0}}, expect: {part: x = 5 m, value: 352.17}}
