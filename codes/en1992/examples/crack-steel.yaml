- examples_of: first_crack_force
  examples:
    - {name: The tension reaches above a flange; 0.6668 × 0.93 × 3.509 × 64739,
       member: {<<:
         &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500},
         loads: {dead: 8, live: 6, category: B}}, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 400, bottom_thickness: 120},
         tendons: [{type: strand, count: 2, diameter: 12.5, area: 93, depth: 500}]}, expect: {value: 140.87}}
    - {name: The tension stays within a flange; 0.5 × 0.93 × 3.509 × 400 × 102.26,
       member: {<<: *beam, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 400, bottom_thickness: 120},
         tendons: [{type: strand, count: 12, diameter: 12.5, area: 93, depth: 500}]}, expect: {value: 66.74}}
    - {name: A deep web takes the least k; 0.3048 × 0.65 × 3.509 × 300 × 466.7,
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1400}}, expect: {value: 97.336}}
    - {name: A web of 500 mm takes k between its limits; 0.26 × 0.86 × 3.509 × 300 × 163.96,
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 500},
         tendons: [{type: strand, count: 3, diameter: 12.5, area: 93, depth: 400}]}, expect: {value: 38.599}}

- examples_of: stress_shape_factor
  examples:
    - {name: A mean stress of 7.16 MPa is over 1.5 fctm and leaves nothing,
       member: {<<: *beam, tendons: [{type: strand, count: 14, diameter: 12.5, area: 93, depth: 450}]},
       expect: {value: 0}}
    - {name: A flange that holds all the tension takes 0.5 and not 0.9 / 2,
       member: {<<: *beam, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
         bottom_width: 400, bottom_thickness: 200},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 500}]}, expect: {value: 0.5}}

- examples_of: crack_control_force
  examples:
    - {name: Bars above the tension zone do not count; 402.1 × 500,
       member: {<<: *beam, bond: unbonded, reinforcement: [{count: 2, diameter: 16, depth: 550, fy: 500},
         {count: 2, diameter: 16, depth: 305, fy: 500}]}, expect: {value: 201.06}}
    - {name: A cable in the effective area counts; √0.5 × 558 × (1640 − 1100),
       member: {<<: *beam, loads: {dead: 16, live: 6, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 560}]}, expect: {value: 213.07}}
    - {name: A cable 145 mm up is above an effective area of under (600 − 170) / 3,
       member: {<<: *beam, loads: {dead: 10, live: 6, category: B},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 455}]}, expect: {value: 0}}
    - {name: A cable 160 mm up is in the effective area of a deep beam but too far from its face,
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1200}, loads: {dead: 60, live: 10},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 1040}]}, expect: {value: 0}}
    - {name: Strands just inside their cover count under a shallow crack; √0.6 × 558 × (1640 − 1100),
       member: {<<:
         &precast {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}], prestress: {fpk: 1860,
         fp01k: 1640, fpi: 1300, fpe: 1100}, shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500},
         loads: {dead: 8, live: 6, category: B}, release: gradual, bond_condition: good}, span: 6000, section: {shape: rectangle, width: 600, depth: 200},
         loads: {dead: 7, live: 4, category: B},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 145}]}, expect: {value: 233.4}}

- examples_of: skin_strength
  examples:
    - {name: Side bars count from the cable to the neutral axis; 2 × 78.54 × (1100 − 295.5) / 200 × 500,
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1200}, loads: {dead: 60, live: 10},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 1100}],
         side_bars: {diameter: 10, spacing: 200}}, expect: {value: 315.93}}
    - {name: "With no grade of links, side bars take 400 MPa; 2 × 78.54 × (1100 − 295.5) / 200 × 400",
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1200}, loads: {dead: 60, live: 10},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 1100}], shear_links: none,
         side_bars: {diameter: 10, spacing: 200}}, expect: {value: 252.74}}
    - {name: "Listed bars 155 mm above the soffit count; 226.2 × 500",
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1200}, loads: {dead: 60, live: 10},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 1100}], reinforcement: [{count: 2,
         diameter: 12, depth: 1045, fy: 500}]}, expect: {value: 113.1}}
    - {name: "At 145 mm they are main steel",
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1200}, loads: {dead: 60, live: 10},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 1100}], reinforcement: [{count: 2,
         diameter: 12, depth: 1055, fy: 500}]}, expect: {value: 0}}

- examples_of: crack_steel_share
  examples:
    - {name: An uncracked beam needs none, member: *beam, expect: {value: 0}}
    - {name: "With no steel that counts; 0.2704 × 0.65 × 3.509 × 300 × 379 over 1 kN",
       member: {<<: *beam, section: {shape: rectangle, width: 300, depth: 1200}, loads: {dead: 60, live: 10},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 1040}]}, expect: {value: 70.125}}

- examples_of: tendons_reach_face
  examples:
    - {name: "A bonded cable 145 mm up",
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 455}]},
         expect: {value: true}}
    - {name: "One 155 mm up",
       member: {<<: *beam, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 445}]},
         expect: {value: false}}
    - {name: "Bars 145 mm up",
       member: {<<: *beam, bond: unbonded, reinforcement: [{count: 2, diameter: 16, depth: 455, fy: 500}]},
         expect: {value: true}}
    - {name: "Bars 155 mm up",
       member: {<<: *beam, bond: unbonded, reinforcement: [{count: 2, diameter: 16, depth: 445, fy: 500}]},
         expect: {value: false}}

- examples_of: skin_steel_share
  examples:
    - {name: "An uncracked beam needs none", member: *beam, expect: {value: 0}}

- examples_of: tendon_control_depth
  examples:
    - {name: A grouted cable controls nothing until the section cracks,
       member: &beam_en {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0, category: B}}, expect: {value: 0}}

- examples_of: tendon_control_force
  examples:
    - {name: Tendons at their proof stress have nothing in hand,
       member: {<<: *beam_en, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 550}],
         prestress: {fpk: 1860, fp01k: 1300, fpi: 1300, fpe: 1300}, loads: {dead: 5.5, live: 30, category: B}},
         expect: {value: 0}}

- examples_of: skin_height
  examples:
    - {name: "Steel at 310 lies above the first crack, whose tip is at 600 − 124",
       member: {<<: *beam_en, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 310}],
         loads: {dead: 0, live: 0}}, expect: {value: 0}}
