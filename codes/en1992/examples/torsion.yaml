- examples_of: tube_wall
  examples:
    - {name: Twice the distance to the bars' centres; 2 × (45 + 10) + 16,
       member: {<<: &twisted {system: post-tensioned, bond: bonded, span: 6000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 500, closed: true},
         loads: {dead: 8, live: 6, category: B}, cover: 30,
         reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 500}, {count: 2, diameter: 16, depth: 550, fy: 500}],
         actions: {Tu: 40}}, cover: 45}, expect: {value: 126}}
    - {name: With no links or bars it is twice the cover; 2 × 60,
       member: {<<: *twisted, cover: 60, shear_links: none, reinforcement: []}, expect: {value: 120}}
    - {name: No more than half the width; 300 / 2, member: {<<: *twisted, cover: 80}, expect: {value: 150}}
    - {name: No more than half the depth; 300 / 2,
       member: {<<: *twisted, cover: 80, section: {shape: rectangle, width: 600, depth: 300},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 200}], reinforcement: []},
       expect: {value: 150}}

- examples_of: enclosed_area
  examples:
    - {name: A box takes its narrower flange and its thinnest wall; (1000 − 150) × (1000 − 150),
       member: {<<: *twisted, section: {shape: box, width: 1200, depth: 1000, web_width: 150, flange_thickness: 180,
         bottom_width: 1000, bottom_thickness: 160}}, expect: {value: 722500}}

- examples_of: torque
  examples:
    - {name: A hollow-core plank is not encoded,
       member: {<<: *twisted, section: {shape: hollow-core, width: 1200, depth: 320, voids: {count: 4, diameter: 250}},
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 280}], reinforcement: []},
       expect: {status: unchecked}}

- examples_of: torsion_stress
  examples:
    - {name: On a wall of 100 mm; 40e6 / (2 × 200 × 500 × 100), member: *twisted, expect: {value: 2}}

- examples_of: needs_torsion_steel
  examples:
    - {name: "With the shear of a cracked section, 1.02 / 1.637 + 69.9 / 189.8 is just under 1",
       member: {<<: *twisted, actions: {Tu: 20.4}}, expect: {part: x = 0 m, value: false}}
    - {name: 1.05 / 1.637 + 69.9 / 189.8 is just over 1,
       member: {<<: *twisted, actions: {Tu: 21}}, expect: {part: x = 0 m, value: true}}
    - {name: A tee is never exempt,
       member: {<<: *twisted, actions: {Tu: 1},
         section: {shape: tee, width: 900, depth: 600, web_width: 300, flange_thickness: 100}},
       expect: {part: x = 0 m, value: true}}

- examples_of: torsion_links
  examples:
    - {name: With no links they are taken as grade 500; 40e6 / (100000 × 2.5 × 500 / 1.15),
       member: {<<: *twisted, shear_links: none}, expect: {value: 0.368}}
    - {name: Links that lie only in zones keep their grade; 40e6 / (100000 × 2.5 × 400 / 1.15),
       member: {<<: *twisted, shear_links: {legs: 0, fy: 400, closed: true},
         shear_zones: [{length: 2000, diameter: 10, legs: 2, spacing: 150}]}, expect: {value: 0.46}}

- examples_of: spare_links
  examples:
    - {name: Open links have nothing to spare for torsion,
       member: {<<: *twisted, shear_links: {diameter: 10, legs: 2, spacing: 150, fy: 500, closed: false}},
       expect: {part: x = 0 m, value: 0}}
    - {name: Nor have links that the shear uses up,
       member: {<<: *twisted, loads: {dead: 8, live: 400, category: B}}, expect: {part: x = 0 m, value: 0}}
    - {name: With no links there is nothing to spare,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, shear_links: none,
         actions: {Tu: 10}}, expect: {part: x = 0 m, value: 0}}

- examples_of: least_station_sagging
  examples:
    - {name: A cantilever has no sagging,
       member: {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]}, expect: {part: x = 0 m, value: 0}}

- examples_of: spare_chord_force
  examples:
    - {name: A chord that bending overloads has nothing to spare,
       member: {<<: *twisted, loads: {dead: 8, live: 400, category: B}}, expect: {part: x = 3 m, value: 0}}
    - {name: The bottom chord governs at mid-span; (519.4 − 413.44) / 0.495,
       member: {<<: *twisted, loads: {dead: 8, live: 50, category: B},
         reinforcement: [{count: 4, diameter: 25, depth: 50, fy: 500}, {count: 2, diameter: 16, depth: 550, fy: 500}]},
       expect: {part: x = 3 m, value: 214.03}}

- examples_of: twisted_concrete_shear
  examples:
    - {name: "Over a support the top steel counts; (0.12 × 1.707 × ∛24.8 + 0.15 × 4.547) × 300 × 400",
       member: {system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30}, prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93,
         depth: 200}], envelope: [{at: 0, Mu: 0, Mu_min: 0, Vu: 50, Ms: 0, Ms_min: 0, Mg: 0, Mp: 0}, {at: 4000,
         Mu: 30, Mu_min: 10, Vu: 10, Ms: 21, Ms_min: 7, Mg: 0, Mp: 0}, {at: 10000, Mu: 0, Mu_min: -50, Vu: 50, Ms: 0,
         Ms_min: -36, Mg: 0, Mp: 0}]}, expect: {part: x = 10 m, value: 153.53}}

- examples_of: outer_row_count
  examples:
    - {name: "Two bars above and three below",
       member: {<<: *twisted, reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 500}, {count: 3, diameter: 16,
         depth: 550, fy: 500}]}, expect: {value: 2}}
    - {name: "Three above and two below",
       member: {<<: *twisted, reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}, {count: 2, diameter: 16,
         depth: 550, fy: 500}]}, expect: {value: 2}}

- examples_of: torsion_gap_across
  examples:
    - {name: "Three bars leave two gaps; (300 − 2 × 40 − 16) / 2",
       member: {<<: *twisted, reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}, {count: 3, diameter: 16,
         depth: 550, fy: 500}]}, expect: {value: 102}}
    - {name: "One bar leaves the whole width; 300 − 2 × 40 − 16",
       member: {<<: *twisted, reinforcement: [{count: 1, diameter: 16, depth: 50, fy: 500}, {count: 3, diameter: 16,
         depth: 550, fy: 500}]}, expect: {value: 204}}

- examples_of: torsion_gap_down
  examples:
    - {name: "Rows of three have a bar at each side; 300 − 50",
       member: {<<: *twisted, reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}, {count: 3, diameter: 16,
         depth: 300, fy: 500}, {count: 3, diameter: 16, depth: 550, fy: 500}]}, expect: {value: 250}}

- examples_of: side_gap
  examples:
    - {name: "Level 1 lies at 100, between two rows",
       member: &deep {code: EN1992:2004, section: {shape: rectangle, width: 300, depth: 3000}, cover: 30,
         reinforcement: [{count: 2, depth: 96}, {count: 2, depth: 104}]}, expect: {part: side level 1, value: 8}}
    - {name: "Level 2 lies at 200, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 196}, {count: 2, depth: 204}]},
         expect: {part: side level 2, value: 8}}
    - {name: "Level 3 lies at 300, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 296}, {count: 2, depth: 304}]},
         expect: {part: side level 3, value: 8}}
    - {name: "Level 4 lies at 400, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 396}, {count: 2, depth: 404}]},
         expect: {part: side level 4, value: 8}}
    - {name: "Level 5 lies at 500, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 496}, {count: 2, depth: 504}]},
         expect: {part: side level 5, value: 8}}
    - {name: "Level 6 lies at 600, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 596}, {count: 2, depth: 604}]},
         expect: {part: side level 6, value: 8}}
    - {name: "Level 7 lies at 700, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 696}, {count: 2, depth: 704}]},
         expect: {part: side level 7, value: 8}}
    - {name: "Level 8 lies at 800, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 796}, {count: 2, depth: 804}]},
         expect: {part: side level 8, value: 8}}
    - {name: "Level 9 lies at 900, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 896}, {count: 2, depth: 904}]},
         expect: {part: side level 9, value: 8}}
    - {name: "Level 10 lies at 1000, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 996}, {count: 2, depth: 1004}]},
         expect: {part: side level 10, value: 8}}
    - {name: "Level 11 lies at 1100, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1096}, {count: 2, depth: 1104}]},
         expect: {part: side level 11, value: 8}}
    - {name: "Level 12 lies at 1200, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1196}, {count: 2, depth: 1204}]},
         expect: {part: side level 12, value: 8}}
    - {name: "Level 13 lies at 1300, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1296}, {count: 2, depth: 1304}]},
         expect: {part: side level 13, value: 8}}
    - {name: "Level 14 lies at 1400, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1396}, {count: 2, depth: 1404}]},
         expect: {part: side level 14, value: 8}}
    - {name: "Level 15 lies at 1500, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1496}, {count: 2, depth: 1504}]},
         expect: {part: side level 15, value: 8}}
    - {name: "Level 16 lies at 1600, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1596}, {count: 2, depth: 1604}]},
         expect: {part: side level 16, value: 8}}
    - {name: "Level 17 lies at 1700, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1696}, {count: 2, depth: 1704}]},
         expect: {part: side level 17, value: 8}}
    - {name: "Level 18 lies at 1800, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1796}, {count: 2, depth: 1804}]},
         expect: {part: side level 18, value: 8}}
    - {name: "Level 19 lies at 1900, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1896}, {count: 2, depth: 1904}]},
         expect: {part: side level 19, value: 8}}
    - {name: "Level 20 lies at 2000, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 1996}, {count: 2, depth: 2004}]},
         expect: {part: side level 20, value: 8}}
    - {name: "Level 21 lies at 2100, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2096}, {count: 2, depth: 2104}]},
         expect: {part: side level 21, value: 8}}
    - {name: "Level 22 lies at 2200, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2196}, {count: 2, depth: 2204}]},
         expect: {part: side level 22, value: 8}}
    - {name: "Level 23 lies at 2300, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2296}, {count: 2, depth: 2304}]},
         expect: {part: side level 23, value: 8}}
    - {name: "Level 24 lies at 2400, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2396}, {count: 2, depth: 2404}]},
         expect: {part: side level 24, value: 8}}
    - {name: "Level 25 lies at 2500, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2496}, {count: 2, depth: 2504}]},
         expect: {part: side level 25, value: 8}}
    - {name: "Level 26 lies at 2600, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2596}, {count: 2, depth: 2604}]},
         expect: {part: side level 26, value: 8}}
    - {name: "Level 27 lies at 2700, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2696}, {count: 2, depth: 2704}]},
         expect: {part: side level 27, value: 8}}
    - {name: "Level 28 lies at 2800, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2796}, {count: 2, depth: 2804}]},
         expect: {part: side level 28, value: 8}}
    - {name: "Level 29 lies at 2900, between two rows",
       member: {<<: *deep, reinforcement: [{count: 2, depth: 2896}, {count: 2, depth: 2904}]},
         expect: {part: side level 29, value: 8}}
