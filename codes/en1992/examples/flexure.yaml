- examples_of: station_plain_resistance
  examples:
    - {name: Where the strands are not yet anchored it is the cracking moment; 18 × (1.637 + 11.594 × 200 / 893.2),
       member: &precast {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         release: gradual, bond_condition: good}, expect: {part: x = 0 m, value: 76.205}}
    - {name: Where they are anchored only the slight moment is left; 0.25 × 18,
       member: *precast, expect: {part: x = 5 m, value: 4.5}}
    - {name: Cables are anchored at the very end; 0.25 × 18,
       member: &beam {system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}},
       expect: {part: x = 0 m, value: 4.5}}
    - {name: No strand is bonded yet,
       member: {<<: *precast,
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540, debonded: 1000}]},
       expect: {part: x = 0 m, value: 4.5}}
    - {name: Beyond lpt2 but short of the anchorage length; 18 × (1.637 + 11.594),
       member: {<<: *precast, support: {type: simple, overhang: 560}, span: 1400},
       expect: {part: x = 0.7 m, value: 238.17}}
    - {name: "2 mm into a transmission length of 1472; 18e6 × (1.637 + 13.89 × 2 / 1472)",
       member: {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 0},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, release: sudden,
         bond_condition: poor}, expect: {part: x = 0.002 m, value: 29.814}}

- examples_of: high_strength
  examples:
    - {name: Nothing is above C50, member: {concrete: {fck: 40}}, expect: {value: 0}}

- examples_of: ultimate_strain
  examples:
    - {name: C50 still takes 0.0035, member: {concrete: {fck: 50}}, expect: {value: 0.0035}}
    - {name: Above C50 it falls; 0.0026 + 0.035 × ((90 − 55) / 100)⁴,
       member: {concrete: {fck: 55}}, expect: {value: 0.0031252}}

- examples_of: block_depth_ratio
  examples:
    - {name: The block is shallower in C90; 0.8 − 40 / 400, member: {concrete: {fck: 90}}, expect: {value: 0.7}}

- examples_of: block_stress_ratio
  examples:
    - {name: The block is weaker in C90; (1 − 40 / 200) / 1.5,
       member: {concrete: {fck: 90}, section: {shape: rectangle, width: 300, depth: 600}}, expect: {value: 0.53333}}
    - {name: A section that narrows to its top loses a tenth; 0.9 / 1.5,
       member: {concrete: {fck: 40},
         section: {shape: layers, layers: [{depth: 200, top: 200, bottom: 300}, {depth: 300, top: 300, bottom: 300}]}},
       expect: {value: 0.6}}
    - {name: A taper lower down loses nothing; 1 / 1.5,
       member: {concrete: {fck: 40},
         section: {shape: layers, layers: [{depth: 200, top: 300, bottom: 300}, {depth: 300, top: 300, bottom: 400}]}},
       expect: {value: 0.66667}}
    - {name: Nor does a narrow top under a topping; 1 / 1.5,
       member: {concrete: {fck: 40},
         section: {shape: layers, layers: [{depth: 200, top: 200, bottom: 300}, {depth: 300, top: 300, bottom: 300}]},
         topping: {depth: 50}}, expect: {value: 0.66667}}

- examples_of: hogging_axis
  examples:
    - {name: "The soffit narrows, so the block has 0.9 × 26.67 MPa",
       member: {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: layers, layers: [{depth: 300, top: 300, bottom: 300}, {depth: 300, top: 300, bottom: 200}]},
         concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 1, diameter: 3, depth: 50, fy: 500}]}, expect: {value: 185.17}}

- examples_of: bar_design_strength
  examples:
    - {name: Bars count for no more than 600 MPa; 600 / 1.15,
       member: {reinforcement: [{fy: 700}]}, expect: {value: 521.74}}

- examples_of: unbonded_failure_stress
  examples:
    - {name: A tendon at mid-depth gains 100 MPa; 1100 + 100,
       member: {<<: *beam, bond: unbonded, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 300}]},
       expect: {value: 1200}}
    - {name: A tendon above mid-depth stays at fpe,
       member: {<<: *beam, bond: unbonded, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 295}]},
       expect: {value: 1100}}

- examples_of: neutral_axis_share
  examples:
    - {name: Yielded tendons; 744 × 1426.1 / (0.8 × 300 × 26.667) / 450, member: *beam, expect: {value: 0.36841}}

- examples_of: bar_floor
  examples:
    - {name: Links at 15 diameters hold a bar in compression; 500 / 1.15 − 40 / 1.5,
       member: &held {section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40},
         reinforcement: [{count: 2, diameter: 16, depth: 50, fy: 500}],
         shear_links: {diameter: 8, legs: 2, spacing: 240, fy: 500}}, expect: {value: 408.12}}
    - {name: Wider links do not,
       member: {<<: *held, shear_links: {diameter: 8, legs: 2, spacing: 245, fy: 500}}, expect: {value: 0}}
    - {name: Nor do those of a wider zone,
       member: {<<: *held, shear_zones: [{length: 1000, diameter: 12, legs: 2, spacing: 300}]}, expect: {value: 0}}

- examples_of: bar_is_held
  examples:
    - {name: "Links at 15 × 20",
       member: &held_bars {reinforcement: [{count: 2, diameter: 20}], shear_links: {diameter: 8, legs: 2, spacing: 300},
         shear_zones: [{length: 1000, diameter: 8, legs: 2, spacing: 300}]},
       expect: {value: true}}
    - {name: "Links further apart",
       member: {<<: *held_bars, shear_links: {diameter: 8, legs: 2, spacing: 310}},
       expect: {value: false}}
    - {name: "A zone's links further apart",
       member: {<<: *held_bars, shear_zones: [{length: 1000, diameter: 8, legs: 2, spacing: 310}]},
       expect: {value: false}}
