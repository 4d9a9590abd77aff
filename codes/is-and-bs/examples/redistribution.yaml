- examples_of: region_is_reduced
  codes: [BS8110:1997]
  examples:
    - {name: "The support keeps 131.6 of 1.4 × 100, which is 94 %",
       member: &span {span: 8000, support: {type: continuous}, envelope: [&left {at: 0, Md: -100, Ms: -100,
         Ms_min: -100, Mu: -100, Mu_min: -131.6}, &right {<<: *left, at: 8000}]},
       expect: {part: left support, value: true}}
    - {name: "134.4 is 96 %, which may be rounding",
       member: {<<: *span, envelope: [{<<: *left, Mu_min: -134.4}, *right]},
       expect: {part: left support, value: false}}
    - {name: 140 is over a tenth of 1370,
       member: {<<: *span, envelope: [*left, &middle {at: 4000, Md: 900, Ms: 900, Ms_min: 900, Mu: 1370, Mu_min: 900},
         *right]}, expect: {part: left support, value: true}}
    - {name: 140 is under a tenth of 1430,
       member: {<<: *span, envelope: [*left, {<<: *middle, Mu: 1430}, *right]},
       expect: {part: left support, value: false}}

- examples_of: region_axis_share
  examples:
    - {name: "The left support, 300 × 0.87 × 1800 / (0.405 × 54 × 250) / 400",
       member: &uneven {<<: *span, code: "BS8110:1985", system: post-tensioned, bond: bonded,
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 54}, prestress: {fpk: 1800, fpe: 1080},
         tendons: [{type: strand, count: 3, area: 100, depth: 400, end_depth: 100, right_end_depth: 80}]},
       expect: {part: left support, value: 0.21481}}
    - {name: "The right support, 85.93 / 420", member: *uneven, expect: {part: right support, value: 0.20459}}

- examples_of: region_support
  examples:
    - {name: The left support is the origin,
       member: &restrained {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: continuous}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150,
         Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}, {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20,
         Mp: 0}, {at: 10000, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}]},
         expect: {part: left support, value: 0}}

- examples_of: region_design_moment
  examples:
    - {name: A span that only hogs has no sagging,
       member: {<<: *restrained, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30,
         Mp: 0}, {at: 5000, Mu: -10, Mu_min: -60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20, Mp: 0}, {at: 10000, Mu: -90,
         Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}]}, expect: {part: span, value: 0}}
    - {name: A support that only sags has no hogging,
       member: {<<: *restrained, envelope: [{at: 0, Mu: 20, Mu_min: 10, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0},
         {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20, Mp: 0}, {at: 10000, Mu: -90, Mu_min: -210,
         Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}]}, expect: {part: left support, value: 0}}
