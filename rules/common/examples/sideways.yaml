# A 300 × 600 rectangle has A = 180000, Z = 18e6, and 9e6 about its vertical axis. So 1000 kN gives 5.556 MPa
# on the centroid, 0 and 11.111 MPa at a depth of 400, and 1 MPa more or less at the sides for each 9 mm off the axis.
# On 6 m, self-weight gives 1.125 MPa, and each kN/m of load gives 0.25 MPa.

- examples_of: stress.corner-transfer-compression
  examples:
    - {name: "On the limit: 11.111 + 35 / 9 against 0.5 × 30",
       member: &beam {code: "BS8110:1997", system: post-tensioned, bond: bonded, class: 2, span: 6000,
         support: {type: simple, overhang: 0}, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {fck: 50, fci: 30, density: 25}, prestress: {fpk: 1860, fp01k: 1600, fpi: 1000, fpe: 1000},
         handling: {lift_at: 0, impact: 1, fck: 30}, tendons: [{count: 10, area: 100, depth: 400, across: 185}]},
       expect: {status: pass, demand: 15, capacity: 15}}
    - {name: "11.111 + 10",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 240}]},
       expect: {status: fail, demand: 21.111}}
    - {name: "11.111 + 1 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 159}]},
       expect: {status: pass, demand: 12.111}}
    - {name: "11.111 + 10 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 240}]},
       expect: {status: fail, demand: 21.111}}
    - {name: "11.111 + 1 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 159}]},
       expect: {status: pass, demand: 12.111}}
    - {name: "11.111 + 10 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 240}]},
       expect: {status: fail, demand: 21.111}}
    - {name: "On the axis",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 150}]},
       expect: {status: not-applicable}}
    - {name: "Of two cables side by side, stage 1 stresses only one; 11.111 + 90 / 9",
       member: &in_turn {<<: *beam, stressing: [{fci: 30}, {fci: 50}],
         tendons: [&left {count: 10, area: 100, depth: 400, across: 60, stage: 1}, {<<: *left, across: 240, stage: 2}]},
       expect: {status: fail, demand: 21.111, capacity: 15}}
    - {name: "Stage 1 stresses only one (EN); 11.111 + 90 / 9", member: {<<: *in_turn, code: "EN1992:2004"},
       expect: {status: fail, demand: 21.111, capacity: 18}}
    - {name: A later stage that leaves the force off the axis is not checked,
       member: {<<: *in_turn, tendons: [{<<: *left, across: 150}, {<<: *left, across: 240, stage: 2}]},
       expect: {status: unchecked}}

- examples_of: stress.corner-transfer-tension
  examples:
    - {name: "On the limit: 9 / 9 against 1 MPa in class 1",
       member: {<<: *beam, class: 1, tendons: [{count: 10, area: 100, depth: 400, across: 159}]},
       expect: {status: pass, demand: 1, capacity: 1}}
    - {name: "45 mm to the right",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 195}]},
       expect: {status: fail, demand: 5}}
    - {name: "9 mm to the left (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 141}]},
       expect: {status: pass, demand: 1}}
    - {name: "45 mm to the right (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 195}]},
       expect: {status: fail, demand: 5}}
    - {name: "9 mm to the left (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 141}]},
       expect: {status: pass, demand: 1}}
    - {name: "45 mm to the right (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 195}]},
       expect: {status: fail, demand: 5}}

- examples_of: handling.corner-compression
  examples:
    - {name: "On the limit: 11.111 + 35 / 9 against 0.5 × 30",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 185}]},
       expect: {status: pass, demand: 15, capacity: 15}}
    - {name: "11.111 + 10",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 240}]},
       expect: {status: fail, demand: 21.111}}
    - {name: "11.111 + 1 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 159}]},
       expect: {status: pass, demand: 12.111}}
    - {name: "11.111 + 10 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 240}]},
       expect: {status: fail, demand: 21.111}}
    - {name: "11.111 + 1 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 159}]},
       expect: {status: pass, demand: 12.111}}
    - {name: "11.111 + 10 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 240}]},
       expect: {status: fail, demand: 21.111}}

- examples_of: handling.corner-tension
  examples:
    - {name: "On the limit: 9 / 9 against 1 MPa in class 1",
       member: {<<: *beam, class: 1, tendons: [{count: 10, area: 100, depth: 400, across: 159}]},
       expect: {status: pass, demand: 1, capacity: 1}}
    - {name: "45 mm to the right",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 400, across: 195}]},
       expect: {status: fail, demand: 5}}
    - {name: "9 mm to the left (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 141}]},
       expect: {status: pass, demand: 1}}
    - {name: "45 mm to the right (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 400, across: 195}]},
       expect: {status: fail, demand: 5}}
    - {name: "9 mm to the left (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 141}]},
       expect: {status: pass, demand: 1}}
    - {name: "45 mm to the right (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 400, across: 195}]},
       expect: {status: fail, demand: 5}}
    - {name: A cable 10 mm off the axis leaves every corner in compression,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300, across: 140}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, class: 2,
         handling: {lift_at: 0, impact: 1, fck: 30}}, expect: {status: pass, demand: 0}}

- examples_of: stress.corner-compression
  examples:
    - {name: "On the limit: 5.556 + 1 + 1.125 + 35.27 / 4 against 0.33 × 50",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 35.27}},
       expect: {status: pass, demand: 16.498, capacity: 16.5}}
    - {name: "5.556 + 1 + 1.125 + 100 / 4",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 100}},
       expect: {status: fail, demand: 32.681}}
    - {name: "5.556 + 1 + 1.125 + 10 / 4 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 10}},
       expect: {status: pass, demand: 10.181}}
    - {name: "5.556 + 1 + 1.125 + 100 / 4 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 100}},
       expect: {status: fail, demand: 32.681}}
    - {name: "5.556 + 1 + 1.125 + 10 / 4 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 10}},
       expect: {status: pass}}
    - {name: "5.556 + 1 + 1.125 + 100 / 4 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 100}, bond: unbonded},
       expect: {status: fail}}

- examples_of: stress.corner-tension
  examples:
    - {name: "On the limit: 1 + 1.125 + 23.9 / 4 − 5.556 against 0.36 × √50",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 23.9}},
       expect: {part: bottom at mid-span, status: pass, demand: 2.5444, capacity: 2.5456}}
    - {name: "1 + 1.125 + 40 / 4 − 5.556",
       member: {<<: *beam, tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 40}},
       expect: {part: bottom at mid-span, status: fail, demand: 6.5694}}
    - {name: "1 + 1.125 + 16 / 4 − 5.556 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 16}},
       expect: {part: bottom at mid-span, status: pass, demand: 0.5694}}
    - {name: "1 + 1.125 + 40 / 4 − 5.556 (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 40}},
       expect: {part: bottom at mid-span, status: fail, demand: 6.5694}}
    - {name: "1 + 1.125 + 16 / 4 − 5.556 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 16}},
       expect: {part: bottom at mid-span, status: pass}}
    - {name: "1 + 1.125 + 40 / 4 − 5.556 (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 10, area: 100, depth: 300, across: 159}], loads: {dead: 0, live: 40}, bond: unbonded},
       expect: {part: bottom at mid-span, status: fail}}

- examples_of: flexure.both-axes
  examples:
    - {name: "On the limit: a width of 200 balances, so 695.65 × (500 − 695650 / (2 × 200 × 28.333))",
       member: {<<: *beam, code: EN1992-UK, tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 305.1}},
       expect: {status: pass, demand: 305.1, capacity: 305.13}}
    - {name: "Well over about 300 kNm",
       member: {<<: *beam, tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 400}},
       expect: {status: fail, demand: 400}}
    - {name: "Well under about 300 kNm (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 200}},
       expect: {status: pass, demand: 200}}
    - {name: "Well over about 300 kNm (IS)",
       member: {<<: *beam, code: "IS1343:2012", tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 400}},
       expect: {status: fail, demand: 400}}
    - {name: "Well under about 300 kNm (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 200}},
       expect: {status: pass, demand: 200}}
    - {name: "Well over about 300 kNm (EN)",
       member: {<<: *beam, code: "EN1992:2004", tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 400}},
       expect: {status: fail, demand: 400}}
    - {name: "Well under about 300 kNm",
       member: {<<: *beam, tendons: [{count: 5, area: 100, depth: 500, across: 200}],
         actions: {Mu: 200}},
       expect: {status: pass, demand: 200}}

- examples_of: flexure.both-axes-hogging
  examples:
    - {name: "On the limit: a width of 200 balances, so 695.65 × (500 − 695650 / (2 × 200 × 28.333))",
       member: {<<: *beam, code: EN1992-UK, span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -305.1}},
       expect: {status: pass, demand: 305.1, capacity: 305.13}}
    - {name: "Well over about 300 kNm",
       member: {<<: *beam, span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -400}},
       expect: {status: fail, demand: 400}}
    - {name: "Well under about 300 kNm (IS)",
       member: {<<: *beam, code: "IS1343:2012", span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -200}},
       expect: {status: pass, demand: 200}}
    - {name: "Well over about 300 kNm (IS)",
       member: {<<: *beam, code: "IS1343:2012", span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -400}},
       expect: {status: fail, demand: 400}}
    - {name: "Well under about 300 kNm (EN)",
       member: {<<: *beam, code: "EN1992:2004", span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -200}},
       expect: {status: pass, demand: 200}}
    - {name: "Well over about 300 kNm (EN)",
       member: {<<: *beam, code: "EN1992:2004", span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -400}},
       expect: {status: fail, demand: 400}}
    - {name: "Well under about 300 kNm",
       member: {<<: *beam, span: 3000, support: {type: cantilever, fixity_length: 1000},
         loads: {dead: 0, live: 0}, tendons: [{count: 5, area: 100, depth: 100, across: 200}],
         actions: {Mu: -200}},
       expect: {status: pass, demand: 200}}
    - {name: A simple span that never hogs is not checked,
       member: &beam_is {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450, across: 100}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {status: not-applicable}}
    - {name: Nor is one whose stated moment sags,
       member: {<<: *beam_is, actions: {Mu: 375}}, expect: {status: not-applicable}}
    - {name: "A cable in the top half, 50 mm off the axis, has 200 mm of the soffit; 417.4 × (310 − 78.26 / 2)",
       member: &cantilever {<<: *beam_is, code: EN1992:2004, span: 4000, support: {type: cantilever},
         tendons: [{type: strand, count: 3, diameter: 12.5, area: 100, depth: 290, across: 100}]},
         expect: {capacity: 113.06}}
    - {name: One in the lower half is taken on the whole width; 417.4 × (290 − 52.17 / 2),
       member: {<<: *cantilever, tendons: [{type: strand, count: 3, diameter: 12.5, area: 100, depth: 310,
         across: 100}]}, expect: {capacity: 110.16}}
