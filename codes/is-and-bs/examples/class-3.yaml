- examples_of: basic_hypothetical_stress
  codes: [BS8110:1997]
  examples:
    - {name: Pre-tensioned,
       member: {<<: &pre {system: pre-tensioned, crack_width: 0.1}, concrete: {fck: 40}}, expect: {value: 4.1}}
    - {name: Pre-tensioned, member: {<<: *pre, concrete: {fck: 45}}, expect: {value: 4.4}}
    - {name: Pre-tensioned, member: {<<: *pre, concrete: {fck: 50}}, expect: {value: 4.8}}
    - {name: Pre-tensioned, member: {<<: *pre, crack_width: 0.2, concrete: {fck: 40}}, expect: {value: 5}}
    - {name: Pre-tensioned, member: {<<: *pre, crack_width: 0.2, concrete: {fck: 45}}, expect: {value: 5.4}}
    - {name: Pre-tensioned, member: {<<: *pre, crack_width: 0.2, concrete: {fck: 50}}, expect: {value: 5.8}}
    - {name: Just short of a grade, member: {<<: *pre, concrete: {fck: 39}}, expect: {status: unchecked}}
    - {name: Just short of a grade, member: {<<: *pre, concrete: {fck: 44}}, expect: {value: 4.1}}
    - {name: Just short of a grade, member: {<<: *pre, concrete: {fck: 49}}, expect: {value: 4.4}}
    - {name: Grouted,
       member: {<<: &grouted {system: post-tensioned, bond: bonded, crack_width: 0.1}, concrete: {fck: 30}},
       expect: {value: 3.2}}
    - {name: Grade 35 has no more than grade 30, member: {<<: *grouted, concrete: {fck: 35}}, expect: {value: 3.2}}
    - {name: Grouted, member: {<<: *grouted, concrete: {fck: 40}}, expect: {value: 4.1}}
    - {name: Grouted, member: {<<: *grouted, concrete: {fck: 45}}, expect: {value: 4.4}}
    - {name: Grouted, member: {<<: *grouted, concrete: {fck: 50}}, expect: {value: 4.8}}
    - {name: Grouted, member: {<<: *grouted, crack_width: 0.2, concrete: {fck: 30}}, expect: {value: 3.8}}
    - {name: Nor for wider cracks, member: {<<: *grouted, crack_width: 0.2, concrete: {fck: 35}}, expect: {value: 3.8}}
    - {name: Grouted, member: {<<: *grouted, crack_width: 0.2, concrete: {fck: 40}}, expect: {value: 5}}
    - {name: Grouted, member: {<<: *grouted, crack_width: 0.2, concrete: {fck: 45}}, expect: {value: 5.4}}
    - {name: Grouted, member: {<<: *grouted, crack_width: 0.2, concrete: {fck: 50}}, expect: {value: 5.8}}
    - {name: Just short of a grade, member: {<<: *grouted, concrete: {fck: 29}}, expect: {status: unchecked}}
    - {name: Just short of a grade, member: {<<: *grouted, concrete: {fck: 34}}, expect: {value: 3.2}}
    - {name: Just short of a grade, member: {<<: *grouted, concrete: {fck: 39}}, expect: {value: 3.2}}
    - {name: Just short of a grade, member: {<<: *grouted, concrete: {fck: 44}}, expect: {value: 4.1}}
    - {name: Just short of a grade, member: {<<: *grouted, concrete: {fck: 49}}, expect: {value: 4.4}}
    - {name: Spread,
       member: {<<: &spread {system: pre-tensioned, crack_width: 0.1, prestress: {spread: true}}, concrete: {fck: 40}},
       expect: {value: 5.3}}
    - {name: Spread, member: {<<: *spread, concrete: {fck: 45}}, expect: {value: 5.8}}
    - {name: Spread, member: {<<: *spread, concrete: {fck: 50}}, expect: {value: 6.3}}
    - {name: Spread, member: {<<: *spread, crack_width: 0.2, concrete: {fck: 40}}, expect: {value: 6.3}}
    - {name: Spread, member: {<<: *spread, crack_width: 0.2, concrete: {fck: 45}}, expect: {value: 6.8}}
    - {name: Spread, member: {<<: *spread, crack_width: 0.2, concrete: {fck: 50}}, expect: {value: 7.3}}
    - {name: Just short of 0.2 mm, member: {<<: *pre, crack_width: 0.195, concrete: {fck: 40}}, expect: {value: 4.1}}
    - {name: Unbonded, member: {<<: *grouted, bond: unbonded, concrete: {fck: 40}}, expect: {status: unchecked}}

- examples_of: basic_hypothetical_stress
  codes: [IS1343:2012]
  examples:
    - {name: IS 1343 has a column for M35, member: {<<: *grouted, concrete: {fck: 35}}, expect: {value: 3.6}}
    - {name: And for wider cracks, member: {<<: *grouted, crack_width: 0.2, concrete: {fck: 35}}, expect: {value: 4.4}}

- examples_of: hypothetical_stress
  codes: [BS8110:1997]
  examples:
    - {name: "200 mm deep, 5 × 1.1",
       member: {<<: &c3 {system: pre-tensioned, class: 3, crack_width: 0.2, concrete: {fck: 40},
         section: {shape: rectangle, width: 250, depth: 400}}, section: {shape: rectangle, width: 250, depth: 200}},
       expect: {value: 5.5}}
    - {name: "300 mm deep, 5 × 1.05",
       member: {<<: *c3, section: {shape: rectangle, width: 250, depth: 300}}, expect: {value: 5.25}}
    - {name: "400 mm deep, 5 × 1", member: *c3, expect: {value: 5}}
    - {name: "600 mm deep, 5 × 0.9",
       member: {<<: *c3, section: {shape: rectangle, width: 250, depth: 600}}, expect: {value: 4.5}}
    - {name: "800 mm deep, 5 × 0.8",
       member: {<<: *c3, section: {shape: rectangle, width: 250, depth: 800}}, expect: {value: 4}}
    - {name: "900 mm deep, 5 × 0.75",
       member: {<<: *c3, section: {shape: rectangle, width: 250, depth: 900}}, expect: {value: 3.75}}
    - {name: "1000 mm deep, 5 × 0.7",
       member: {<<: *c3, section: {shape: rectangle, width: 250, depth: 1000}}, expect: {value: 3.5}}
    - {name: "Bars at three quarters of the depth, 5 + 4 × 100 × 628.32 / 100000",
       member: {<<: *c3, reinforcement: [{count: 2, diameter: 20, depth: 300}]}, expect: {value: 7.5133}}
    - {name: Bars above that,
       member: {<<: *c3, reinforcement: [{count: 2, diameter: 20, depth: 295}]}, expect: {value: 5}}
    - {name: "Bars with spread tendons, 6.3 + 3 × 100 × 628.32 / 100000",
       member: {<<: *c3, prestress: {spread: true}, reinforcement: [{count: 2, diameter: 20, depth: 350}]},
       expect: {value: 8.185}}
    - {name: "At most a quarter of the grade, 40 / 4",
       member: {<<: *c3, reinforcement: [{count: 6, diameter: 20, depth: 350}]}, expect: {value: 10}}

- examples_of: top_hypothetical_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Bars at a quarter of the depth, 5 + 4 × 100 × 628.32 / 100000",
       member: {<<: *c3, reinforcement: [{count: 2, diameter: 20, depth: 100}]}, expect: {value: 7.5133}}
    - {name: Bars below that,
       member: {<<: *c3, reinforcement: [{count: 2, diameter: 20, depth: 103}]}, expect: {value: 5}}

- examples_of: fibre_tension_limit
  codes: [BS8110:1997]
  examples:
    - {name: The top of a cantilever has tendons,
       member: &arm3 {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.2, span: 3000,
         support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 400},
         concrete: {fck: 40, density: 25}, tendons: [{count: 6, area: 100, depth: 150}], prestress: {fpe: 1000},
         loads: {dead: 2, live: 5}}, expect: {part: top at mid-span, value: 5}}
    - {name: So has its root, member: *arm3, expect: {part: ends, value: 5}}
    - {name: "Its soffit has none, 0.36 × √40", member: *arm3, expect: {part: bottom at mid-span, value: 2.2768}}
    - {name: The soffit of a span has tendons,
       member: {<<: *arm3, support: {type: simple}, tendons: [{count: 6, area: 100, depth: 205}]},
       expect: {part: bottom at mid-span, value: 5}}
    - {name: "Its top has none, 0.36 × √40",
       member: {<<: *arm3, support: {type: simple}, tendons: [{count: 6, area: 100, depth: 205}]},
       expect: {part: top at mid-span, value: 2.2768}}
    - {name: "Nor have its ends, 0.36 × √40",
       member: {<<: *arm3, support: {type: simple}, tendons: [{count: 6, area: 100, depth: 205}]},
       expect: {part: ends, value: 2.2768}}
    - {name: "The right end is the more stretched, and its cable controls the cracks; 5.0 × 0.9",
       member: {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple,
         overhang: 0, right_overhang: 3000}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{count: 10, area: 100,
         profile: "0, 350; 5000, 450; 10000, 250; 13000, 250"}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200,
         fpe: 1000}, loads: {dead: 5.5, live: 60, category: B}, class: 3, crack_width: 0.2},
         expect: {part: ends, value: 4.5}}

- examples_of: soffit_is_crack_controlled
  codes: [BS8110:1997]
  examples:
    - {name: Just above mid-depth,
       member: {<<: *arm3, tendons: [{count: 6, area: 100, depth: 195}]}, expect: {value: false}}

- examples_of: top_is_crack_controlled
  codes: [BS8110:1997]
  examples:
    - {name: The force is on the centroid,
       member: {<<: *arm3, tendons: [{count: 3, area: 100, depth: 100}, {count: 3, area: 100, depth: 300}]},
       expect: {value: false}}

- examples_of: ends_are_crack_controlled
  codes: [BS8110:1997]
  examples:
    - {name: "The soffit is only just in compression, 5 − 7.5 + 20.04 / 8",
       member: {<<: *arm3, span: 2000, tendons: [{count: 6, area: 100, depth: 100}], loads: {dead: 7.02, live: 0}},
       expect: {value: true}}

- examples_of: basic_hypothetical_stress
  codes: [IS1343]
  examples:
    - {name: "Grouted, at 0.1 mm in grade 30",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.1, concrete: {fck: 30}},
       expect: {value: 3.2}}
    - {name: "Grouted, at 0.1 mm in grade 35",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.1, concrete: {fck: 35}},
       expect: {value: 3.6}}
    - {name: "Grouted, at 0.1 mm in grade 40",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.1, concrete: {fck: 40}},
       expect: {value: 4.1}}
    - {name: "Grouted, at 0.1 mm in grade 45",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.1, concrete: {fck: 45}},
       expect: {value: 4.4}}
    - {name: "Grouted, at 0.1 mm in grade 50",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.1, concrete: {fck: 50}},
       expect: {value: 4.8}}
    - {name: "Grouted, at 0.2 mm in grade 30",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.2, concrete: {fck: 30}},
       expect: {value: 3.8}}
    - {name: "Grouted, at 0.2 mm in grade 35",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.2, concrete: {fck: 35}},
       expect: {value: 4.4}}
    - {name: "Grouted, at 0.2 mm in grade 40",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.2, concrete: {fck: 40}},
       expect: {value: 5.0}}
    - {name: "Grouted, at 0.2 mm in grade 45",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.2, concrete: {fck: 45}},
       expect: {value: 5.4}}
    - {name: "Grouted, at 0.2 mm in grade 50",
       member: {system: post-tensioned, bond: bonded, class: 3, crack_width: 0.2, concrete: {fck: 50}},
       expect: {value: 5.8}}

- examples_of: basic_hypothetical_stress
  codes: [IS1343:2012]
  examples:
    - {name: Grade 34 has the stress of grade 30, member: {<<: *grouted, concrete: {fck: 34}}, expect: {value: 3.2}}
