# The loads are those of statics.yaml: 30 where they do harm, and 10 where they help.
- examples_of: static_moment
  codes: [BS8110:1997]
  examples:
    - {name: "The uniform load, points and patches in turn, 30 × (7.2² / 8 + 0.9 + 0.81) − 10 × (2.592 + 0.9 + 0.45 + 0.36 + 1.44)",
       member: &mixed {system: post-tensioned, span: 7200,
         support: {type: simple, overhang: 1440, right_overhang: 2880},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10,
         points: [{at: 1800, dead: 10, live: 10}, {at: 9000, dead: 10, live: 10}, {at: -900, dead: 10, live: 10}],
         patches: [{from: 5400, to: 7200, dead: 10, live: 10}, {from: -1200, to: 0, dead: 10, live: 10},
         {from: 7200, to: 9600, dead: 10, live: 10}]}}, expect: {value: 188.28}}
    - {name: "A short, heavy patch beside the support does harm, 6.3 × 7.2² / 8 + 3000 × 0.1 × 0.05 / 2",
       member: {<<: &span {system: post-tensioned, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         loads: {dead: 0, live: 0, patches: [{from: 0, to: 100, dead: 1000, live: 1000}]}}, expect: {value: 48.324}}

- examples_of: least_worked_moment
  codes: [BS8110:1997]
  examples:
    - {name: "The other way round, 10 × (7.2² / 8 + 0.9 + 0.81) − 30 × (2.592 + 0.9 + 0.45 + 0.36 + 1.44)",
       member: *mixed, expect: {value: -90.36}}
    - {name: "So it is at its least here, 4.5 × 7.2² / 8 + 1000 × 0.1 × 0.05 / 2",
       member: {<<: *span, loads: {dead: 0, live: 0, patches: [{from: 0, to: 100, dead: 1000, live: 1000}]}},
       expect: {value: 31.66}}

- examples_of: positive_shear
  codes: [BS8110:1997]
  examples:
    - {name: "At mid-span, 30 × (0.144 + 0.125 + 0.225 + 0.1) − 10 × (0.576 + 0.25 + 0.25 + 0.4)",
       member: *mixed, expect: {value: 3.06}}
    - {name: "A load beside the right support does harm, 300 × 0.036 / 7.2",
       member: {<<: *span, loads: {dead: 0, live: 0, points: [{at: 7164, dead: 100, live: 100}]}}, expect: {value: 1.5}}

- examples_of: negative_shear
  codes: [BS8110:1997]
  examples:
    - {name: "At mid-span, 30 × (0.576 + 0.25 + 0.25 + 0.4) − 10 × (0.144 + 0.125 + 0.225 + 0.1)",
       member: *mixed, expect: {value: 38.34}}
    - {name: "So it is at its least here, −100 × 0.036 / 7.2",
       member: {<<: *span, loads: {dead: 0, live: 0, points: [{at: 7164, dead: 100, live: 100}]}},
       expect: {value: -0.5}}

- examples_of: left_reaction
  codes: [BS8110:1997]
  examples:
    - {name: "Moments about the right support, (30 × (8.64² / 2 + 5.4 + 8.1 + 1.8 × 0.9 + 1.2 × 7.8) − 10 × (2.88² / 2 + 1.8 + 2.4 × 1.2)) / 7.2",
       member: *mixed, expect: {value: 245.26}}

- examples_of: right_reaction
  codes: [BS8110:1997]
  examples:
    - {name: "Moments about the left support, (30 × (10.08² / 2 + 1.8 + 9 + 1.8 × 6.3 + 2.4 × 8.4) − 10 × (1.44² / 2 + 0.9 + 1.2 × 0.6)) / 7.2",
       member: *mixed, expect: {value: 384.24}}

- examples_of: greatest_worked_moment
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever has none,
       member: {system: post-tensioned, span: 3600, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       expect: {value: 0}}

- examples_of: greatest_worked_hogging
  codes: [BS8110:1997]
  examples:
    - {name: A simple span has none, member: *span, expect: {value: 0}}

- examples_of: left_reaction
  examples:
    - {name: A row's shear of 8 kN is read 5 mm into the span; 6 + 2 × 0.995,
       member: &compared {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Mu: 0,
         Vu: 8}, {at: 1000, Mu: 3, Vu: 0}, {at: 2000, Mu: 0, Vu: 6}]}, expect: {value: 7.99}}

- examples_of: right_reaction
  examples:
    - {name: A row's shear of 8 kN is read 5 mm into the span; 6 + 2 × 0.995,
       member: {<<: *compared, envelope: [{at: 0, Mu: 0, Vu: 6}, {at: 1000, Mu: 3, Vu: 0}, {at: 2000, Mu: 0, Vu: 8}]},
         expect: {value: 7.99}}
    - {name: A cantilever has no second support,
       member: &cantilever {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 4000,
         support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {value: 0}}

- examples_of: least_right_reaction
  examples:
    - {name: A cantilever has no second support, member: *cantilever, expect: {value: 0}}

- examples_of: worked_moment
  examples:
    - {name: A cable that agrees with the rows adds nothing to them,
       member: &built_in {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: fixed},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4,
         Mg: -0.05, Mp: 0}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.7, Ms_min: 0.4, Mg: 0.025, Mp: 0}, {at: 2000,
         Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: 0}]}, expect: {value: 1}}

- examples_of: least_worked_moment
  examples:
    - {name: The rows' own secondary moment stays where it is the worse; 0.5 − 0.5,
       member: {<<: *built_in, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05,
         Mp: -0.5}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.7, Ms_min: 0.4, Mg: 0.025, Mp: -0.5}, {at: 2000, Mu: -2,
         Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: -0.5}]}, expect: {value: 0}}

- examples_of: staged_reaction
  examples:
    - {name: A simple span bears its own weight; 0.15 × 2 / 2,
       member: &short_staged {<<: *cantilever, span: 2000, support: {type: simple}, section: {shape: rectangle,
         width: 60, depth: 100}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70, stage: 1},
         {type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70, stage: 2}], loads: {dead: 1, live: 0,
         category: B}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40}]}, expect: {part: x = 0 m, value: 0.15}}
    - {name: The weight of a topping is not counted on to hold it down,
       member: {<<: *short_staged, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40, topping: true}],
         topping: {width: 60, depth: 40, fck: 40, propped: false}}, expect: {part: x = 0 m, value: 0.15}}
