# In the first rectangle, the reinforcement ratio is the tendon area over 2500 mm².
- examples_of: moment_of_resistance
  examples:
    - {name: "Table 11, pre-tensioned, at a ratio of 0.025",
       member: &rectangle {system: pre-tensioned, bond: bonded, section: {shape: rectangle, width: 200, depth: 550},
         concrete: {fck: 40}, tendons: [{count: 1, area: 62.5, depth: 500}], prestress: {fpk: 1600}},
       expect: {value: 42.51}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.05",
       member: {<<: *rectangle, tendons: [{count: 1, area: 125, depth: 500}]}, expect: {value: 83.02}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.1",
       member: {<<: *rectangle, tendons: [{count: 1, area: 250, depth: 500}]}, expect: {value: 158.14}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.15",
       member: {<<: *rectangle, tendons: [{count: 1, area: 375, depth: 500}]}, expect: {value: 225.3}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.2",
       member: {<<: *rectangle, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 284.4}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.25",
       member: {<<: *rectangle, tendons: [{count: 1, area: 625, depth: 500}]}, expect: {value: 336}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.3",
       member: {<<: *rectangle, tendons: [{count: 1, area: 750, depth: 500}]}, expect: {value: 378.4}}
    - {name: "Table 11, pre-tensioned, at a ratio of 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1000, depth: 500}]}, expect: {value: 420.4}}
    - {name: "Below the first row, pre-tensioned",
       member: {<<: *rectangle, tendons: [{count: 1, area: 25, depth: 500}]}, expect: {value: 17.242}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.025",
       member: {<<: *rectangle, system: post-tensioned}, expect: {value: 42.51}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.05",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 125, depth: 500}]},
       expect: {value: 83.02}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.1",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 250, depth: 500}]},
       expect: {value: 158.14}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.15",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 375, depth: 500}]},
       expect: {value: 226.4}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.2",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 500, depth: 500}]},
       expect: {value: 273.1}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.25",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 625, depth: 500}]},
       expect: {value: 311.3}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.3",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 750, depth: 500}]},
       expect: {value: 339.7}}
    - {name: "Table 11, post-tensioned, at a ratio of 0.4",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 1000, depth: 500}]},
       expect: {value: 378.8}}
    - {name: "Below the first row, post-tensioned",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 25, depth: 500}]},
       expect: {value: 17.242}}
    - {name: Steel past the last row adds nothing,
       member: {<<: *rectangle, tendons: [{count: 1, area: 1500, depth: 500}]}, expect: {value: 420.4}}
    - {name: "A tee, split into flange and web",
       member: &tee {system: post-tensioned, bond: bonded,
         section: {shape: tee, width: 600, depth: 800, web_width: 200, flange_thickness: 100}, concrete: {fck: 40},
         tendons: [{count: 16, area: 100, depth: 700}], prestress: {fpk: 1600, fpe: 960}}, expect: {value: 1162.2}}
    - {name: A tee with its neutral axis in the flange,
       member: {<<: *tee, tendons: [{count: 5, area: 100, depth: 700}]}, expect: {value: 466}}
    - {name: An unbonded tee stays at fpe, member: {<<: *tee, bond: unbonded}, expect: {value: 942.1}}
    - {name: "Unbonded, with the neutral axis in the flange",
       member: {<<: *tee, bond: unbonded, tendons: [{count: 5, area: 100, depth: 700}]}, expect: {value: 324.8}}
    - {name: "Unbonded, where the outstands could balance more than the tendons give",
       member: {<<: *tee, bond: unbonded,
         section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 24, area: 100, depth: 700}]}, expect: {value: 1497.6}}
    - {name: "Unbonded, with the neutral axis below the tendons",
       member: {<<: *tee, bond: unbonded, tendons: [{count: 40, area: 100, depth: 700}]}, expect: {status: unchecked}}
    - {name: "Tendons in the top half, by strain compatibility",
       member: {<<: *tee, tendons: [{count: 5, area: 100, depth: 100}]}, expect: {value: 42.782}}

- examples_of: neutral_axis_depth
  examples:
    - {name: "Pre-tensioned, at a ratio of 0.0125",
       member: {<<: *rectangle, tendons: [{count: 1, area: 31.25, depth: 500}]}, expect: {value: 13.5}}
    - {name: "Pre-tensioned, at a ratio of 0.025", member: *rectangle, expect: {value: 27}}
    - {name: "Pre-tensioned, at a ratio of 0.05",
       member: {<<: *rectangle, tendons: [{count: 1, area: 125, depth: 500}]}, expect: {value: 54.5}}
    - {name: "Post-tensioned, at a ratio of 0.0125",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 31.25, depth: 500}]},
       expect: {value: 13.5}}
    - {name: "Post-tensioned, at a ratio of 0.025",
       member: {<<: *rectangle, system: post-tensioned}, expect: {value: 27}}
    - {name: "Post-tensioned, at a ratio of 0.05",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 125, depth: 500}]},
       expect: {value: 54.5}}

- examples_of: equilibrium_moment
  examples:
    - {name: The web steel is below its design strength, member: *tee, expect: {value: 1120.2}}
    - {name: The outstands balance all the steel,
       member: {<<: *tee, section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 18, area: 100, depth: 700}]}, expect: {value: 1628.6}}
    - {name: The web is past the last row,
       member: {<<: *tee, tendons: [{count: 30, area: 100, depth: 700}]}, expect: {value: 1210.5}}
    - {name: Unbonded tendons are in equilibrium already, member: {<<: *tee, bond: unbonded}, expect: {value: 942.1}}

- examples_of: balanced_web_ratio
  examples:
    - {name: The outstands balance all but 9.655 mm² of 1820,
       member: {<<: *tee, section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 1, area: 1820, depth: 700}]}, expect: {value: 0.005517}}

- examples_of: web_force
  examples:
    - {name: "Unbonded, where the outstands balance it all",
       member: {<<: *tee, bond: unbonded,
         section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 24, area: 100, depth: 700}]}, expect: {value: 0}}

# Table 12, on the same rectangle: with fpe at 800 MPa, the ratio is the tendon area over 5000 mm².
- examples_of: table_moment
  codes: [IS1343:2012]
  examples:
    - {name: "A ratio of 0.025, l/d 30, 1.23 × 800 × 125 × 500 × (1 − 0.42 × 0.1) / 1e6",
       member: {<<: &unbonded {system: post-tensioned, bond: unbonded,
         section: {shape: rectangle, width: 200, depth: 550}, concrete: {fck: 40}, prestress: {fpk: 1600, fpe: 800}},
         span: 15000, tendons: [{count: 1, area: 125, depth: 500}]}, expect: {value: 58.917}}
    - {name: "A ratio of 0.025, l/d 20, 1.34 × 800 × 125 × 500 × (1 − 0.42 × 0.1) / 1e6",
       member: {<<: *unbonded, span: 10000, tendons: [{count: 1, area: 125, depth: 500}]}, expect: {value: 64.186}}
    - {name: "A ratio of 0.025, l/d 10, 1.45 × 800 × 125 × 500 × (1 − 0.42 × 0.1) / 1e6",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 125, depth: 500}]}, expect: {value: 69.455}}
    - {name: "A ratio of 0.05, l/d 30, 1.21 × 800 × 250 × 500 × (1 − 0.42 × 0.16) / 1e6",
       member: {<<: *unbonded, span: 15000, tendons: [{count: 1, area: 250, depth: 500}]}, expect: {value: 112.87}}
    - {name: "A ratio of 0.05, l/d 20, 1.32 × 800 × 250 × 500 × (1 − 0.42 × 0.16) / 1e6",
       member: {<<: *unbonded, span: 10000, tendons: [{count: 1, area: 250, depth: 500}]}, expect: {value: 123.13}}
    - {name: "A ratio of 0.05, l/d 10, 1.45 × 800 × 250 × 500 × (1 − 0.42 × 0.18) / 1e6",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 250, depth: 500}]}, expect: {value: 134.04}}
    - {name: "A ratio of 0.1, l/d 30, 1.18 × 800 × 500 × 500 × (1 − 0.42 × 0.3) / 1e6",
       member: {<<: *unbonded, span: 15000, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 206.26}}
    - {name: "A ratio of 0.1, l/d 20, 1.26 × 800 × 500 × 500 × (1 − 0.42 × 0.32) / 1e6",
       member: {<<: *unbonded, span: 10000, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 218.13}}
    - {name: "A ratio of 0.1, l/d 10, 1.45 × 800 × 500 × 500 × (1 − 0.42 × 0.36) / 1e6",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 246.15}}
    - {name: "A ratio of 0.15, l/d 30, 1.14 × 800 × 750 × 500 × (1 − 0.42 × 0.44) / 1e6",
       member: {<<: *unbonded, span: 15000, tendons: [{count: 1, area: 750, depth: 500}]}, expect: {value: 278.8}}
    - {name: "A ratio of 0.15, l/d 20, 1.2 × 800 × 750 × 500 × (1 − 0.42 × 0.46) / 1e6",
       member: {<<: *unbonded, span: 10000, tendons: [{count: 1, area: 750, depth: 500}]}, expect: {value: 290.45}}
    - {name: "A ratio of 0.15, l/d 10, 1.36 × 800 × 750 × 500 × (1 − 0.42 × 0.52) / 1e6",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 750, depth: 500}]}, expect: {value: 318.89}}
    - {name: "A ratio of 0.2, l/d 30, 1.11 × 800 × 1000 × 500 × (1 − 0.42 × 0.56) / 1e6",
       member: {<<: *unbonded, span: 15000, tendons: [{count: 1, area: 1000, depth: 500}]}, expect: {value: 339.57}}
    - {name: "A ratio of 0.2, l/d 20, 1.16 × 800 × 1000 × 500 × (1 − 0.42 × 0.58) / 1e6",
       member: {<<: *unbonded, span: 10000, tendons: [{count: 1, area: 1000, depth: 500}]}, expect: {value: 350.97}}
    - {name: "A ratio of 0.2, l/d 10, 1.27 × 800 × 1000 × 500 × (1 − 0.42 × 0.64) / 1e6",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 1000, depth: 500}]}, expect: {value: 371.45}}
    - {name: No tendon in the tension half,
       member: {<<: *unbonded, tendons: [{count: 1, area: 500, depth: 100}]}, expect: {value: 0}}
    - {name: "A ratio of 0.03, l/d 10, 1.45 × 800 × 150 × 500 × (1 − 0.42 × 0.116) / 1e6",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 150, depth: 500}]}, expect: {value: 82.761}}

- examples_of: unbonded_stress
  codes: [IS1343:2012]
  examples:
    - {name: "Between l/d 10 and 20, (1.45 + 1.26) / 2 × 800",
       member: {<<: *unbonded, span: 7500, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 1084}}
    - {name: "Past the last row, it stays at fpe",
       member: {<<: *unbonded, span: 7500, tendons: [{count: 1, area: 1020, depth: 500}]}, expect: {value: 800}}
    - {name: "Past l/d 30, it stays at fpe",
       member: {<<: *unbonded, span: 15300, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 800}}

- examples_of: tabled_axis
  codes: [IS1343:2012]
  examples:
    - {name: "Between the first two rows, (0.10 + 0.18) / 2 × 500",
       member: {<<: *unbonded, span: 5000, tendons: [{count: 1, area: 187.5, depth: 500}]}, expect: {value: 70}}

- examples_of: unbonded_table_applies
  codes: [IS1343:2012]
  examples:
    - {name: "The axis, at 0.32 × 500, lies in the flange",
       member: {<<: *unbonded, span: 10000,
         section: {shape: tee, width: 200, depth: 550, web_width: 100, flange_thickness: 170},
         tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: true}}
    - {name: It lies below,
       member: {<<: *unbonded, span: 10000,
         section: {shape: tee, width: 200, depth: 550, web_width: 100, flange_thickness: 150},
         tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: false}}

- examples_of: within_table
  codes: [IS1343:2012]
  examples:
    - {name: "Unbonded, with the axis below the tendons",
       member: {<<: *unbonded, tendons: [{count: 1, area: 2000, depth: 500}]}, expect: {value: false}}

- examples_of: ultimate_tendon_stress
  codes: [IS1343:2012]
  examples:
    - {name: "Post-tensioned at a ratio of 0.175, (1 + 0.95) / 2 × 0.87 × 1600",
       member: {<<: *rectangle, system: post-tensioned, tendons: [{count: 1, area: 437.5, depth: 500}]},
       expect: {value: 1357.2}}

- examples_of: station_tendons_stay_elastic
  codes: [IS1343:2012]
  examples:
    - {name: "At a ratio of 0.175 they reach only 0.975 of their design strength",
       member: {<<: *rectangle, system: post-tensioned, span: 8000, support: {type: simple}, tendons: [{count: 1,
         area: 437.5, depth: 500}]}, expect: {part: x = 4 m, value: true}}

- examples_of: placed_steel_ratio
  examples:
    - {name: With no tendon in the lower half there is no ratio,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 100}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}
