# 300 × 600 over 8 m, with no friction: A = 180e3, I = 5.4e9, and self-weight gives 36 kNm.
# The modular ratio is 200000 / (5000 × √25) = 8 at stage 1, and 200000 / (5000 × √36) = 6.667 at stage 2.
- examples_of: stage_shortening_loss
  codes: [IS1343:2012]
  examples:
    - {name: "Three cables in turn, 2 / 6 × 8 × (900e3 × (1 / A + 100² / I) − 36e6 × 100 / I)",
       member: &beam {system: post-tensioned, bond: bonded, span: 8000, support: {type: simple, overhang: 0},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25, creep: 0},
         tendons: [{count: 9, area: 100, depth: 400, stage: 1}, {count: 6, area: 100, depth: 450, stage: 2}],
         prestress: {fpj: 1000, Ep: 200000}, stressing: [&early {age: 7, fci: 25}, &late {age: 28, fci: 36}],
         losses: {<<: &smooth {friction: 0, wobble: 0, slip: 0, stressed_from: left}, stages: 5, shrinkage: 0,
         relaxation: 0.5}}, expect: {part: stage 1, value: 16}}
    - {name: "Two more, with no relief from self-weight, 1 / 4 × 6.667 × 600e3 × (1 / A + 150² / I)",
       member: *beam, expect: {part: stage 2, value: 9.722}}
    - {name: "With a topping it is 300 × 800, 1 / 4 × 6.667 × 600e3 × (1 / 240e3 + 250² / 12.8e9)",
       member: {<<: *beam, topping: {width: 300, depth: 200, fck: 40, propped: false}, stressing: [*early, {<<: *late,
         topping: true}]}, expect: {part: stage 2, value: 9.049}}
    - {name: "The weight outweighs the first stage, so its cables lose nothing to each other; 6.32 − 9.77",
       member: &staged_jacked {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 25000,
         support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 450,
         stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 450, stage: 2}], prestress: {fpk: 1860,
         fp01k: 1600, fpj: 1300}, loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 28,
         fci: 40}], losses: {age: 7, relaxation: 2.5, humidity: 50, friction: 0, wobble: 0, slip: 0,
         stressed_from: both, stages: 4}}, expect: {value: 0}}

- examples_of: stage_turns
  codes: [IS1343:2012]
  examples:
    - {name: "Never fewer than one, though 2 × 600 / 1500 is 0.8",
       member: {<<: *beam, losses: {<<: *smooth, stages: 2}}, expect: {part: stage 2, value: 1}}

- examples_of: own_stage_loss
  codes: [IS1343:2012]
  examples:
    - {name: "The first group has that of stage 1, 2 / 6 × 8 × 6", member: *beam, expect: {value: 16}}

- examples_of: later_stage_loss
  codes: [IS1343:2012]
  examples:
    - {name: "The first group, 6.667 × 600e3 × (1 / A + 150 × 100 / I)", member: *beam, expect: {value: 33.333}}
    - {name: "A later cable at 550 stretches the concrete at 50, which is no loss",
       member: {<<: *staged_jacked, span: 10000, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100,
         depth: 50, stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 550, stage: 2}]},
         expect: {value: 0}}

- examples_of: group_kept_share
  codes: [IS1343:2012]
  examples:
    - {name: "With no creep or shrinkage, 1 − (16 + 33.33 + 3 × 0.005 × 986.5) / 1000",
       member: *beam, expect: {value: 0.93587}}

- examples_of: group_creep_share
  codes: [IS1343]
  examples:
    - {name: "Stressed at 28 days and not 7, 1.6 / 2.2",
       member: &ageing {<<: *beam, code: "IS1343:1980", concrete: {fck: 40}, losses: *smooth},
       expect: {part: tendon 2, value: 0.72727}}
    - {name: With no creep the groups are alike, member: *beam, expect: {part: tendon 2, value: 1}}

- examples_of: group_shrinkage_share
  codes: [IS1343]
  examples:
    - {name: "Stressed at 28 days and not 7, log10(7 + 2) / log10(28 + 2)",
       member: *ageing, expect: {part: tendon 2, value: 0.64601}}
    - {name: With no shrinkage the groups are alike, member: *beam, expect: {part: tendon 2, value: 1}}

- examples_of: stage_relief
  examples:
    - {name: A central cable is not relieved by the weight,
       member: {<<: *staged_jacked, span: 10000, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100,
         depth: 300, stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 300, stage: 2}]},
         expect: {value: 0}}

- examples_of: loss_to_later_stages
  examples:
    - {name: One stage has no later one,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpj: 1300}, loads: {dead: 5.5, live: 10, category: B}, losses: {age: 28, relaxation: 2.5,
         humidity: 50, friction: 0, wobble: 0, slip: 0, stressed_from: both, stages: 1}}, expect: {value: 0}}
