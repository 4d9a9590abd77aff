- examples_of: moment_of_resistance
  examples:
    - {name: A cantilever with its tendons at the top,
       member: {support: {type: cantilever}, bond: bonded, section: {shape: rectangle, width: 250, depth: 500},
         tendons: [{count: 6, area: 100, depth: 100}]}, expect: {status: unchecked}}
    - {name: "The topping is the flange, at its own grade (IS)",
       member: {code: "IS1343:2012", system: pre-tensioned, section: {shape: rectangle, width: 250, depth: 500},
         concrete: {fck: 50}, tendons: [{count: 8, area: 100, depth: 400}], prestress: {fpk: 1800, fpe: 1080},
         topping: {width: 600, depth: 60, fck: 30}}, expect: {value: 474.9}}
    - {name: "The topping is the flange, at its own grade (BS)",
       member: {code: "BS8110:1985", system: pre-tensioned, section: {shape: rectangle, width: 250, depth: 500},
         concrete: {fck: 50}, tendons: [{count: 8, area: 100, depth: 400}], prestress: {fpk: 1800, fpe: 1080},
         topping: {width: 600, depth: 60, fck: 30}}, expect: {value: 437.2}}

- examples_of: flange_moment
  examples:
    - {name: A rectangle has no outstands, member: {section: {shape: rectangle, width: 250, depth: 500}, tendons:
       [{count: 4, area: 100, depth: 400}, {count: 2, area: 100, depth: 250}]}, expect: {value: 0}}

- examples_of: tension_bar_area
  codes: [BS8110:1997]
  examples:
    - {name: "Bars at mid-depth count, 2 × π × 8²",
       member: {<<: &low {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {fck: 40}, tendons: [{count: 3, area: 100, depth: 500}],
         prestress: {fpk: 1600, fpe: 1000, Ep: 200000}},
         reinforcement: [{count: 2, diameter: 16, depth: 300, fy: 460}]}, expect: {value: 402.12}}
    - {name: Bars above it do not,
       member: {<<: *low, reinforcement: [{count: 2, diameter: 16, depth: 295, fy: 460}]}, expect: {value: 0}}

- examples_of: moment_of_resistance
  codes: [BS8110:1997]
  examples:
    - {name: "Bars add 161 kN at the level of the tendons, 616.93 × (500 − 616930 / (18 × 300) / 2) / 1000",
       member: {<<: *low, reinforcement: [{count: 2, diameter: 16, depth: 500, fy: 460}]}, expect: {value: 273.22}}

- examples_of: unbonded_gain_known
  codes: [BS8110:1997]
  examples:
    - {name: Unbonded tendons in the tension half,
       member: {<<: *low, bond: unbonded, span: 8000}, expect: {value: true}}
    - {name: None there, member: {<<: *low, bond: unbonded, span: 8000, tendons: [{count: 3, area: 100, depth: 100}]},
       expect: {value: false}}

- examples_of: equilibrium_moment
  codes: [BS8110:1997]
  examples:
    - {name: "A flanged section with bars, whose outstands take 216 of 616.93 kN, (216 × 980 + 400.93 × (1000 − 400930 / (18 × 300) / 2)) / 1000",
       member: {<<: *low, section: {shape: tee, width: 600, depth: 1100, web_width: 300, flange_thickness: 40},
         tendons: [{count: 3, area: 100, depth: 1000}],
         reinforcement: [{count: 2, diameter: 16, depth: 1000, fy: 460}]}, expect: {value: 597.73}}
    - {name: "With a flange under the topping, the split stands: at a web ratio of 820 / 2950, 0.79763 × 1520 × 820 × 590 × (1 − 0.45 × 0.51915) / 1e6 + 288 × 0.57",
       member: {<<: *low, section: {shape: tee, width: 600, depth: 600, web_width: 200, flange_thickness: 100},
         tendons: [{count: 10, area: 100, depth: 550}], topping: {width: 600, depth: 40, fck: 40}},
       expect: {value: 613.68}}

- examples_of: web_steel_ratio
  codes: [BS8110:1997]
  examples:
    - {name: "The axis is at 96 mm, but the outstands take all 4800 kN",
       member: {<<: *low, section: {shape: tee, width: 3000, depth: 1100, web_width: 100, flange_thickness: 94},
         tendons: [{count: 30, area: 100, depth: 1000}]}, expect: {value: 0}}

- examples_of: bar_must_be_placed
  examples:
    - {name: A bar with a depth and a grade is placed,
       member: {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         reinforcement: [{count: 2, diameter: 16, depth: 550, fy: 500}]}, expect: {value: true}}
