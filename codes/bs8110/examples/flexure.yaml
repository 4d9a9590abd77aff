# In the first rectangle, the reinforcement ratio is the tendon area over 2500 mm².
- examples_of: moment_of_resistance
  examples:
    - {name: "Table 4.4 at a ratio of 0.05, fpe/fpu 0.6",
       member: &rectangle {code: "BS8110:1985", bond: bonded, section: {shape: rectangle, width: 200, depth: 550},
         concrete: {fck: 40}, tendons: [{count: 1, area: 125, depth: 500}], prestress: {fpk: 1600, fpe: 960}},
       expect: {value: 82.69}}
    - {name: "Table 4.4 at a ratio of 0.1, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 250, depth: 500}]}, expect: {value: 156.77}}
    - {name: "Table 4.4 at a ratio of 0.15, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 375, depth: 500}]}, expect: {value: 221.2}}
    - {name: "Table 4.4 at a ratio of 0.2, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 262.5}}
    - {name: "Table 4.4 at a ratio of 0.25, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 625, depth: 500}]}, expect: {value: 300.1}}
    - {name: "Table 4.4 at a ratio of 0.3, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 750, depth: 500}]}, expect: {value: 333.9}}
    - {name: "Table 4.4 at a ratio of 0.35, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 875, depth: 500}]}, expect: {value: 362.2}}
    - {name: "Table 4.4 at a ratio of 0.4, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1000, depth: 500}]}, expect: {value: 386.2}}
    - {name: "Table 4.4 at a ratio of 0.45, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1125, depth: 500}]}, expect: {value: 404.2}}
    - {name: "Table 4.4 at a ratio of 0.5, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1250, depth: 500}]}, expect: {value: 419.7}}
    - {name: "Below the first column, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 50, depth: 500}]}, expect: {value: 34.11}}
    - {name: "Table 4.4 at a ratio of 0.05, fpe/fpu 0.5",
       member: {<<: *rectangle, prestress: {fpk: 1600, fpe: 800}}, expect: {value: 82.69}}
    - {name: "Table 4.4 at a ratio of 0.1, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 250, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 156.77}}
    - {name: "Table 4.4 at a ratio of 0.15, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 375, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 216.7}}
    - {name: "Table 4.4 at a ratio of 0.2, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 500, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 258.2}}
    - {name: "Table 4.4 at a ratio of 0.25, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 625, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 295}}
    - {name: "Table 4.4 at a ratio of 0.3, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 750, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 328}}
    - {name: "Table 4.4 at a ratio of 0.35, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 875, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 355.7}}
    - {name: "Table 4.4 at a ratio of 0.4, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1000, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 374.3}}
    - {name: "Table 4.4 at a ratio of 0.45, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1125, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 391.7}}
    - {name: "Table 4.4 at a ratio of 0.5, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1250, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 403.7}}
    - {name: "Below the first column, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 50, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 34.11}}
    - {name: "Table 4.4 at a ratio of 0.05, fpe/fpu 0.4",
       member: {<<: *rectangle, prestress: {fpk: 1600, fpe: 640}}, expect: {value: 82.69}}
    - {name: "Table 4.4 at a ratio of 0.1, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 250, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 156.77}}
    - {name: "Table 4.4 at a ratio of 0.15, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 375, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 213.4}}
    - {name: "Table 4.4 at a ratio of 0.2, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 500, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 253.9}}
    - {name: "Table 4.4 at a ratio of 0.25, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 625, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 289.8}}
    - {name: "Table 4.4 at a ratio of 0.3, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 750, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 319.9}}
    - {name: "Table 4.4 at a ratio of 0.35, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 875, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 342}}
    - {name: "Table 4.4 at a ratio of 0.4, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1000, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 361.3}}
    - {name: "Table 4.4 at a ratio of 0.45, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1125, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 374.3}}
    - {name: "Table 4.4 at a ratio of 0.5, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1250, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 383.9}}
    - {name: "Below the first column, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 50, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 34.11}}
    - {name: Between the columns and between the rows,
       member: {<<: *rectangle, tendons: [{count: 1, area: 1060, depth: 500}], prestress: {fpk: 1600, fpe: 720}},
       expect: {value: 376.1}}
    - {name: "Above fpe/fpu 0.6, that row is used",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1000, depth: 500}], prestress: {fpk: 1600, fpe: 1120}},
       expect: {value: 386.2}}
    - {name: "Below fpe/fpu 0.4, by strain compatibility",
       member: {<<: *rectangle, prestress: {fpk: 1600, fpe: 624}}, expect: {value: 82.795}}
    - {name: "Past the last column, by strain compatibility",
       member: {<<: *rectangle, tendons: [{count: 1, area: 1275, depth: 500}]}, expect: {value: 425.19}}
    - {name: "Tendons in the top half, by strain compatibility",
       member: {<<: *rectangle, tendons: [{count: 1, area: 500, depth: 100}]}, expect: {value: 17.666}}
    - {name: Unbonded,
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 500, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {value: 213.9}}
    - {name: "Unbonded, just within the formula",
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 1450, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {value: 394.1}}
    - {name: "Unbonded, with too much steel for the formula, stays at fpe",
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 1500, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {value: 400}}
    - {name: "A tee, split into flange and web",
       member: &tee {code: "BS8110:1985", bond: bonded, span: 16000,
         section: {shape: tee, width: 600, depth: 800, web_width: 200, flange_thickness: 100}, concrete: {fck: 40},
         tendons: [{count: 16, area: 100, depth: 700}], prestress: {fpk: 1600, fpe: 880}}, expect: {value: 1149.7}}
    - {name: An unbonded tee, member: {<<: *tee, bond: unbonded}, expect: {value: 1095.9}}

- examples_of: ultimate_tendon_stress
  examples:
    - {name: "Unbonded, held to 0.7 fpu",
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 500, depth: 500}], span: 6000},
       expect: {value: 1120}}
    - {name: "Unbonded, 800 + 7000 / 24 × (1 − 1.7 × 0.2)",
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 500, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {value: 992.5}}

- examples_of: unbonded_rise
  examples:
    - {name: None is credited on a cantilever,
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 500, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000, support: {type: cantilever}}, expect: {value: 0}}

- examples_of: full_width_neutral_axis
  examples:
    - {name: Unbonded,
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 500, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {value: 153.22}}
    - {name: "Unbonded, just within the formula",
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 1450, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {value: 360}}
    - {name: "Unbonded, with too much steel for the formula",
       member: {<<: *rectangle, bond: unbonded, tendons: [{count: 1, area: 1500, depth: 500}],
         prestress: {fpk: 1600, fpe: 800}, span: 12000}, expect: {status: unchecked}}

- examples_of: neutral_axis_depth
  examples:
    - {name: "Below the first column, fpe/fpu 0.6",
       member: {<<: *rectangle, tendons: [{count: 1, area: 50, depth: 500}]}, expect: {value: 22}}
    - {name: "Below the first column, fpe/fpu 0.5",
       member: {<<: *rectangle, tendons: [{count: 1, area: 50, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 22}}
    - {name: "Below the first column, fpe/fpu 0.4",
       member: {<<: *rectangle, tendons: [{count: 1, area: 50, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 22}}

- examples_of: equilibrium_moment
  examples:
    - {name: A bonded tee, member: *tee, expect: {value: 1096.5}}
    - {name: An unbonded tee, member: {<<: *tee, bond: unbonded}, expect: {value: 1012.1}}
    - {name: The outstands balance all the steel,
       member: {<<: *tee, section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 18, area: 100, depth: 700}]}, expect: {value: 1628.6}}
    - {name: The outstands balance all the unbonded steel,
       member: {<<: *tee, bond: unbonded,
         section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 21, area: 100, depth: 700}]}, expect: {value: 1543.9}}
    - {name: An unbonded web just within the formula,
       member: {<<: *tee, bond: unbonded, tendons: [{count: 25, area: 100, depth: 700}]}, expect: {value: 1233.3}}
    - {name: An unbonded web with too much steel stays at fpe,
       member: {<<: *tee, bond: unbonded, tendons: [{count: 26, area: 100, depth: 700}]}, expect: {value: 1224.1}}

- examples_of: balanced_web_ratio
  examples:
    - {name: The outstands balance all but 9.655 mm² of 1820,
       member: {<<: *tee, section: {shape: tee, width: 1500, depth: 800, web_width: 100, flange_thickness: 100},
         tendons: [{count: 1, area: 1820, depth: 700}]}, expect: {value: 0.005517}}

# The 1997 table, on the same rectangle: 0.95 fpu is 1520 MPa.
- examples_of: formula_moment
  codes: [BS8110:1997]
  examples:
    - {name: "A ratio of 0.025, fpe/fpu 0.6, 1 × 1520 × 62.5 × 500 × (1 − 0.45 × 0.06) / 1e6",
       member: {<<: &later {bond: bonded, section: {shape: rectangle, width: 200, depth: 550}, concrete: {fck: 40},
         prestress: {fpk: 1600, fpe: 960}}, tendons: [{count: 1, area: 62.5, depth: 500}]}, expect: {value: 46.218}}
    - {name: "A ratio of 0.05, fpe/fpu 0.6, 1 × 1520 × 125 × 500 × (1 − 0.45 × 0.12) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 125, depth: 500}]}, expect: {value: 89.87}}
    - {name: "A ratio of 0.1, fpe/fpu 0.6, 1 × 1520 × 250 × 500 × (1 − 0.45 × 0.23) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 250, depth: 500}]}, expect: {value: 170.34}}
    - {name: "A ratio of 0.15, fpe/fpu 0.6, 0.95 × 1520 × 375 × 500 × (1 − 0.45 × 0.33) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 375, depth: 500}]}, expect: {value: 230.54}}
    - {name: "A ratio of 0.2, fpe/fpu 0.6, 0.87 × 1520 × 500 × 500 × (1 − 0.45 × 0.41) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 500, depth: 500}]}, expect: {value: 269.6}}
    - {name: "A ratio of 0.25, fpe/fpu 0.6, 0.82 × 1520 × 625 × 500 × (1 − 0.45 × 0.48) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 625, depth: 500}]}, expect: {value: 305.37}}
    - {name: "A ratio of 0.3, fpe/fpu 0.6, 0.78 × 1520 × 750 × 500 × (1 − 0.45 × 0.55) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 750, depth: 500}]}, expect: {value: 334.56}}
    - {name: "A ratio of 0.35, fpe/fpu 0.6, 0.75 × 1520 × 875 × 500 × (1 − 0.45 × 0.62) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 875, depth: 500}]}, expect: {value: 359.6}}
    - {name: "A ratio of 0.4, fpe/fpu 0.6, 0.73 × 1520 × 1000 × 500 × (1 − 0.45 × 0.69) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1000, depth: 500}]}, expect: {value: 382.53}}
    - {name: "A ratio of 0.45, fpe/fpu 0.6, 0.71 × 1520 × 1125 × 500 × (1 − 0.45 × 0.75) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1125, depth: 500}]}, expect: {value: 402.17}}
    - {name: "A ratio of 0.5, fpe/fpu 0.6, 0.7 × 1520 × 1250 × 500 × (1 − 0.45 × 0.82) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1250, depth: 500}]}, expect: {value: 419.62}}
    - {name: "A ratio of 0.025, fpe/fpu 0.5, 1 × 1520 × 62.5 × 500 × (1 − 0.45 × 0.06) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 62.5, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 46.218}}
    - {name: "A ratio of 0.05, fpe/fpu 0.5, 1 × 1520 × 125 × 500 × (1 − 0.45 × 0.12) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 125, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 89.87}}
    - {name: "A ratio of 0.1, fpe/fpu 0.5, 1 × 1520 × 250 × 500 × (1 − 0.45 × 0.23) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 250, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 170.34}}
    - {name: "A ratio of 0.15, fpe/fpu 0.5, 0.92 × 1520 × 375 × 500 × (1 − 0.45 × 0.32) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 375, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 224.44}}
    - {name: "A ratio of 0.2, fpe/fpu 0.5, 0.84 × 1520 × 500 × 500 × (1 − 0.45 × 0.4) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 500, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 261.74}}
    - {name: "A ratio of 0.25, fpe/fpu 0.5, 0.79 × 1520 × 625 × 500 × (1 − 0.45 × 0.46) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 625, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 297.57}}
    - {name: "A ratio of 0.3, fpe/fpu 0.5, 0.75 × 1520 × 750 × 500 × (1 − 0.45 × 0.53) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 750, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 325.54}}
    - {name: "A ratio of 0.35, fpe/fpu 0.5, 0.72 × 1520 × 875 × 500 × (1 − 0.45 × 0.59) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 875, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 351.68}}
    - {name: "A ratio of 0.4, fpe/fpu 0.5, 0.7 × 1520 × 1000 × 500 × (1 − 0.45 × 0.66) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1000, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 374}}
    - {name: "A ratio of 0.45, fpe/fpu 0.5, 0.68 × 1520 × 1125 × 500 × (1 − 0.45 × 0.72) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1125, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 393.03}}
    - {name: "A ratio of 0.5, fpe/fpu 0.5, 0.65 × 1520 × 1250 × 500 × (1 − 0.45 × 0.76) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1250, depth: 500}], prestress: {fpk: 1600, fpe: 800}},
       expect: {value: 406.31}}
    - {name: "A ratio of 0.025, fpe/fpu 0.4, 1 × 1520 × 62.5 × 500 × (1 − 0.45 × 0.06) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 62.5, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 46.218}}
    - {name: "A ratio of 0.05, fpe/fpu 0.4, 1 × 1520 × 125 × 500 × (1 − 0.45 × 0.12) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 125, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 89.87}}
    - {name: "A ratio of 0.1, fpe/fpu 0.4, 1 × 1520 × 250 × 500 × (1 − 0.45 × 0.23) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 250, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 170.34}}
    - {name: "A ratio of 0.15, fpe/fpu 0.4, 0.89 × 1520 × 375 × 500 × (1 − 0.45 × 0.31) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 375, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 218.27}}
    - {name: "A ratio of 0.2, fpe/fpu 0.4, 0.82 × 1520 × 500 × 500 × (1 − 0.45 × 0.38) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 500, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 258.32}}
    - {name: "A ratio of 0.25, fpe/fpu 0.4, 0.76 × 1520 × 625 × 500 × (1 − 0.45 × 0.45) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 625, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 287.9}}
    - {name: "A ratio of 0.3, fpe/fpu 0.4, 0.72 × 1520 × 750 × 500 × (1 − 0.45 × 0.51) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 750, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 316.21}}
    - {name: "A ratio of 0.35, fpe/fpu 0.4, 0.7 × 1520 × 875 × 500 × (1 − 0.45 × 0.57) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 875, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 346.1}}
    - {name: "A ratio of 0.4, fpe/fpu 0.4, 0.66 × 1520 × 1000 × 500 × (1 − 0.45 × 0.62) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1000, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 361.65}}
    - {name: "A ratio of 0.45, fpe/fpu 0.4, 0.62 × 1520 × 1125 × 500 × (1 − 0.45 × 0.66) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1125, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 372.66}}
    - {name: "A ratio of 0.5, fpe/fpu 0.4, 0.59 × 1520 × 1250 × 500 × (1 − 0.45 × 0.69) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 1250, depth: 500}], prestress: {fpk: 1600, fpe: 640}},
       expect: {value: 386.46}}

- examples_of: table_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Soft steel stays elastic, with the axis at 237.6 mm, and so falls short of the table, 18 × 200 × 0.9 × 237.6 × (500 − 0.45 × 237.6) / 1e6",
       member: {<<: *later, tendons: [{count: 1, area: 500, depth: 500}], prestress: {fpk: 2400, fpe: 960, Ep: 150000}},
       expect: {value: 302.6}}

- examples_of: within_table
  codes: [BS8110:1997]
  examples:
    - {name: The web has a ratio of (2235 − 450) / 3500 = 0.51,
       member: {<<: &stem {bond: bonded, span: 16000,
         section: {shape: tee, width: 600, depth: 800, web_width: 200, flange_thickness: 100}, concrete: {fck: 40},
         prestress: {fpk: 1600, fpe: 880}}, tendons: [{count: 1, area: 2235, depth: 700}]}, expect: {value: false}}
    - {name: "Unbonded, with 1.7 × (2550 − 450) / 3500 = 1.02",
       member: {<<: *stem, bond: unbonded, tendons: [{count: 1, area: 2550, depth: 700}]}, expect: {value: false}}
    - {name: "A tee just past the table is outside it, though its web ratio is unknown; 2000 × 1860 / (400 × 450 × 40) =
         0.517",
       member: &beam {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: tee, width: 400, depth: 600, web_width: 300, flange_thickness: 100}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 20, diameter: 12.5, area: 100,
         depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10,
         category: B}}, expect: {value: false}}
    - {name: So is an unbonded one; 1.7 × 2300 × 1860 / (400 × 450 × 40) = 1.01,
       member: {<<: *beam, bond: unbonded, tendons: [{type: strand, count: 23, diameter: 12.5, area: 100, depth: 450}]},
         expect: {value: false}}

- examples_of: ultimate_tendon_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Unbonded, with that much steel",
       member: {<<: *stem, bond: unbonded, tendons: [{count: 1, area: 2550, depth: 700}]}, expect: {status: unchecked}}

- examples_of: split_balanced_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Unbonded, with that much steel",
       member: {<<: *stem, bond: unbonded, tendons: [{count: 1, area: 2550, depth: 700}]}, expect: {status: unchecked}}

- examples_of: unbonded_rise
  examples:
    - {name: "Over two spans; 7000 / (20000 / 400)",
       member: {system: post-tensioned, bond: unbonded, spans: [10000, 10000], loads: {dead: 5, live: 5},
         section: {shape: rectangle, width: 300, depth: 600}, tendons: [{count: 4, area: 100, depth: 400}]},
       expect: {value: 140}}

- examples_of: ultimate_tendon_stress
  codes: [BS8110:1997]
  examples:
    - {name: "A ratio of 0.125 at an fpe of 0.4 fpu, (1 + 0.89) / 2 × 0.95 × 1600",
       member: {bond: bonded, section: {shape: rectangle, width: 200, depth: 550}, concrete: {fck: 40},
         tendons: [{count: 1, area: 312.5, depth: 500}], prestress: {fpk: 1600, fpe: 640}}, expect: {value: 1436.4}}
