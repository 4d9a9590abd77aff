- examples_of: loss_friction
  examples:
    - {name: 0.2 × (0.06 + 0.01 × 10),
       member: &cable {system: post-tensioned, span: 20000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 1000},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 800, end_depth: 500}],
         prestress: {fpj: 1400, fpi: 1300}, losses: {friction: 0.2, wobble: 0.01, slip: 0, stressed_from: left}},
       expect: {value: 44.091}}
    - {name: The friction of a continuous cable is not known from one span,
       member: {<<: *cable, support: {type: continuous}}, expect: {status: unchecked}}

- examples_of: loss_shrinkage
  examples:
    - {name: Drying and autogenous shrinkage over the restraint; (325.7e-6 + 53.0e-6) × 195000 / 1.1551,
       member: &losing {system: pre-tensioned, span: 10000, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 540}],
         prestress: {fpk: 1860, fp01k: 1640, fpj: 1395}, shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500},
         loads: {dead: 8, live: 6, category: B}, release: gradual, bond_condition: good,
         losses: {age: 3, relaxation: 2.5, humidity: 60}}, expect: {value: 63.944}}

- examples_of: loss_creep
  examples:
    - {name: Under the quasi-permanent load; 5.5366 × 2.619 × (9.587 − 5.437) / 1.1551,
       member: *losing, expect: {value: 52.112}}
    - {name: Above 0.45 fci,
       member: {<<: *losing, tendons: [{type: strand, count: 16, diameter: 12.5, area: 93, depth: 540}]},
       expect: {value: 321.84}}

- examples_of: loss_relaxation
  examples:
    - {name: Four fifths of the free relaxation over the restraint; 0.8 × 67.95 / 1.1551,
       member: *losing, expect: {value: 47.058}}

- examples_of: lasting_concrete_stress
  examples:
    - {name: The wet topping and the later loads relieve it; 9.587 − 0.998 − 1.423,
       member: {<<: *losing, topping: {width: 900, depth: 80, fck: 30, propped: false, surface: rough},
         loads: {dead: 2, live: 6, category: B}}, expect: {value: 7.167}}
    - {name: Loads that relieve more than the prestress leave nothing,
       member: {<<: *losing, loads: {dead: 40, live: 6, category: B}}, expect: {value: 0}}
    - {name: A dead load that outweighs an unbonded cable leaves no compression to creep; 12.6 + 2 × (11.1 − 34.7) is
         below nil,
       member: {code: EN1992:2004, system: post-tensioned, bond: unbonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpj: 1300}, loads: {dead: 100, live: 10, category: B}, losses: {age: 28, relaxation: 2.5,
         humidity: 50, friction: 0, wobble: 0, slip: 0, stressed_from: both, stages: 1}}, expect: {value: 0}}

- examples_of: lasting_load_relief
  examples:
    - {name: With no category the live load gives no relief; 99.84 × 240 / 5400,
       member: {<<: *losing, loads: {dead: 8, live: 6}}, expect: {value: 4.4373}}
    - {name: The loads of a cantilever give no relief,
       member: {system: post-tensioned, bond: bonded, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, creep: 2},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 93, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100},
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B},
         reinforcement: [{count: 3, diameter: 16, depth: 50, fy: 500}]}, expect: {value: 0}}
    - {name: A member with no loads has no relief, member: {}, expect: {value: 0}}
    - {name: "With no category, none of the live load is counted on",
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 0, live: 10}}, expect: {value: 0}}

- examples_of: loss_slip
  examples:
    - {name: Draw-in is spread over the bed; 6 × 195000 / 60000,
       member: &bed {system: pre-tensioned, tendons: [{type: strand}], prestress: {fpk: 1860, fpj: 1395},
         losses: {age: 3, relaxation: 2.5, slip: 6, bed_length: 60 m, curing_temperature: 60}}, expect: {value: 19.5}}
    - {name: A bed with no slip cannot be worked, member: {<<: *bed, losses: {bed_length: 60 m}},
       expect: {status: unchecked, missing: [losses.slip]}}
    - {name: "With no length of bed, the slip is taken to be in fpj",
       member: {system: pre-tensioned, losses: {slip: 6}}, expect: {value: 0}}
    - {name: "No slip is given", member: {system: pre-tensioned, losses: {age: 3}}, expect: {value: 0}}

- examples_of: mid_cable_stress
  examples:
    - {name: Draw-in and heat curing; 1395 − 19.5 − 0.5 × 195000 × 10e-6 × 40, member: *bed, expect: {value: 1336.5}}

- examples_of: anchored_concrete_stress
  examples:
    - {name: A cable that ends at the centroid; 1300 × 744 / 180000,
       member: &unbonded {system: post-tensioned, bond: unbonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30},
         tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth: 450, end_depth: 300}],
         prestress: {fpk: 1860, fpj: 1300}, loads: {dead: 16, live: 0},
         losses: {age: 14, friction: 0, wobble: 0, slip: 0, stressed_from: left, stages: 1}}, expect: {value: 5.3733}}

- examples_of: lasting_concrete_stress
  examples:
    - {name: An unbonded cable takes the mean; (5.373 + 2 × (9.403 − 256.25 × 150 / 5400)) / 3,
       member: *unbonded, expect: {value: 3.3146}}

- examples_of: loss_thermal
  examples:
    - {name: "None without heat curing", member: {system: pre-tensioned, losses: {age: 3}}, expect: {value: 0}}

- examples_of: curing_rise
  examples:
    - {name: Curing below 20 °C is no rise,
       member: {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         losses: {curing_temperature: 15}}, expect: {value: 0}}
