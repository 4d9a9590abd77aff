- examples_of: composite.wet-flexure
  examples:
    # BS: 156 × 0.95 × 1770 = 262.31 kN, at a lever arm of 78 − 8.096 / 2.
    - {name: "1.4 × (4.32 + 5.76) × 3.85² / 8 is too much for the plank alone",
       member: &plank {code: "BS8110:1997", system: post-tensioned, bond: bonded, span: 3850, support: {type: simple},
         section: {shape: rectangle, width: 1200, depth: 150}, concrete: {fck: 60},
         tendons: [{count: 3, area: 52, depth: 78}], prestress: {fpk: 1770, fp01k: 1560, fpe: 1110, Ep: 195000},
         loads: {dead: 0, live: 0}, topping: {width: 1200, depth: 200, fck: 30, propped: false}},
       expect: {status: fail, demand: 26.147, capacity: 19.399}}
    - {name: "On the limit, (14.112 + 1.6 × 1.2 × 1.63) × 3² / 8",
       member: {<<: *plank, span: 3000, loads: {dead: 0, live: 0, construction: 1.63}},
       expect: {status: pass, demand: 19.397, capacity: 19.399}}
    - {name: Props carry the topping,
       member: {<<: *plank, topping: {width: 1200, depth: 200, fck: 30, propped: true}},
       expect: {status: not-applicable}}
    # IS: 156 × 0.87 × 1770 = 240.22 kN, at 78 − 7.414 / 2.
    - {name: 1.5 × 10.5 × 3² / 8 (IS), member: {<<: *plank, code: "IS1343:2012", span: 3000},
       expect: {status: pass, demand: 17.719, capacity: 17.847}}
    - {name: 1.5 × 10.5 × 3.85² / 8 (IS), member: {<<: *plank, code: "IS1343:2012"},
       expect: {status: fail, demand: 29.182}}
    # EN: 156 × 1560 / 1.15 = 211.62 kN, at 78 − 5.290 / 2.
    - {name: 1.35 × 10.5 × 2.8² / 8 (EN), member: {<<: *plank, code: "EN1992:2004", concrete: {fck: 50}, span: 2800},
       expect: {status: pass, demand: 13.892, capacity: 15.946}}
    - {name: 1.35 × 10.5 × 3.85² / 8 (EN), member: {<<: *plank, code: "EN1992:2004", concrete: {fck: 50}},
       expect: {status: fail, demand: 26.264}}

- examples_of: composite.wet-hogging
  examples:
    # The same plank, turned over, as a cantilever.
    - {name: "On the limit, (14.112 + 1.6 × 1.2 × 1.63) × 1.5² / 2",
       member: &balcony {<<: *plank, span: 1500, support: {type: cantilever}, tendons: [{count: 3, area: 52, depth: 72}],
         loads: {dead: 0, live: 0, construction: 1.63}},
       expect: {status: pass, demand: 19.397, capacity: 19.399}}
    - {name: 17.242 × 2² / 2, member: {<<: *balcony, span: 2000}, expect: {status: fail, demand: 34.483}}
    - {name: 1.5 × (10.5 + 1.956) / 2 (IS), member: {<<: *balcony, code: "IS1343:2012", span: 1000},
       expect: {status: pass, demand: 9.342, capacity: 17.847}}
    - {name: 18.684 × 1.5² / 2 (IS), member: {<<: *balcony, code: "IS1343:2012"}, expect: {status: fail, demand: 21.02}}
    - {name: (14.175 + 1.5 × 1.956) / 2 (EN), member: {<<: *balcony, code: "EN1992:2004", concrete: {fck: 50}, span: 1000},
       expect: {status: pass, demand: 8.5545, capacity: 15.946}}
    - {name: 17.109 × 1.5² / 2 (EN), member: {<<: *balcony, code: "EN1992:2004", concrete: {fck: 50}},
       expect: {status: fail, demand: 19.248}}
    # The late cable is slack. The bars add 0.87 × 460 × 157.1 = 62.86 kN, so the block is 10.04 mm deep.
    - {name: "Bars count before the last stage; 17.242 × 1.6² / 2 against 325.17 × (78 − 5.02)",
       member: {<<: *balcony, span: 1600, stressing: [{fci: 40}, {fci: 60, topping: true}],
         tendons: [{count: 3, area: 52, depth: 72, stage: 1}, {count: 3, area: 52, depth: 40, stage: 2}],
         reinforcement: [{count: 2, diameter: 10, depth: 72, fy: 460}]},
       expect: {status: pass, demand: 22.07, capacity: 23.732}}

- examples_of: composite.wet-shear
  examples:
    # Uncracked: 0.67 × 200 × 600 × √(1.697² + 0.8 × 8.333 × 1.697) = 302.9 kN.
    - {name: "On the limit, 0.6 × (1.4 × 3.12 + 1.6 × 10 × 31.27)",
       member: &stub {code: "BS8110:1997", system: post-tensioned, bond: bonded, span: 1200, support: {type: simple},
         section: {shape: rectangle, width: 200, depth: 600}, concrete: {fck: 50},
         tendons: [{count: 10, area: 100, depth: 400}], prestress: {fpk: 1770, fp01k: 1560, fpe: 1000, Ep: 195000},
         shear_links: none, topping: {width: 200, depth: 50, fck: 30, propped: false},
         loads: {area: {dead: 0, live: 0, width: 10000}, construction: 31.27}},
       expect: {status: pass, demand: 302.81, capacity: 302.9}}
    - {name: 0.6 × (4.368 + 16 × 40),
       member: &heavy {<<: *stub, loads: {area: {dead: 0, live: 0, width: 10000}, construction: 40}},
       expect: {status: fail, demand: 386.62, capacity: 302.9}}
    - {name: 0.6 × 1.5 × (3.25 + 312.7) (IS), member: {<<: *stub, code: "IS1343:2012"},
       expect: {status: pass, demand: 284.36, capacity: 302.9}}
    - {name: 0.6 × 1.5 × (3.25 + 400) (IS), member: {<<: *heavy, code: "IS1343:2012"},
       expect: {status: fail, demand: 362.93}}
    # The web resists at most 2 / 3 × 200 × 600 × √(1.9² + 8.333 × 1.9) = 353 kN, and at least 100 kN if it is cracked.
    - {name: "About 0.3 × 1.5 × 100 = 45 kN, at the height of the centroid from the support (EN)",
       member: {<<: *stub, code: "EN1992:2004", loads: {area: {dead: 0, live: 0, width: 10000}, construction: 10}},
       expect: {status: pass}}
    - {name: About 0.3 × 1.5 × 1000 = 450 kN there (EN),
       member: {<<: *stub, code: "EN1992:2004", loads: {area: {dead: 0, live: 0, width: 20000}, construction: 50}},
       expect: {status: fail}}

# Z = 2e6 and P / A + P e / Z = 400e3 / 120e3 + 400e3 × 15 / 2e6 = 6.333 MPa. The unit and topping weigh 6 kN/m.
- examples_of: composite.wet-tension
  codes: ["IS1343:2012"]
  examples:
    - {name: "(6 + 1.2 × 1) × 4.4² / 8 / 2 − 6.333",
       member: &lid {system: post-tensioned, bond: bonded, class: 2, span: 4400, support: {type: simple},
         section: {shape: rectangle, width: 1200, depth: 100}, concrete: {fck: 50, density: 25},
         tendons: [{count: 8, area: 50, depth: 65}], prestress: {fpk: 1770, fpe: 1000},
         loads: {dead: 0, live: 0, construction: 1}, topping: {width: 1200, depth: 100, fck: 30, propped: false}},
       expect: {status: pass, demand: 2.3787, capacity: 3}}
    - {name: "(6 + 1.2 × 2) × 1.21 − 6.333", member: {<<: *lid, loads: {dead: 0, live: 0, construction: 2}},
       expect: {status: fail, demand: 3.8307, capacity: 3}}
    - {name: "On the limit, (6 + 1.2 × 1.4279) × 1.21 − 6.333",
       member: {<<: *lid, loads: {dead: 0, live: 0, construction: 1.4279}}, expect: {status: pass, demand: 3, capacity: 3}}
    - {name: Class 1 is allowed the same, member: {<<: *lid, class: 1}, expect: {status: pass, capacity: 3}}
    - {name: With no construction load the finished floor governs,
       member: {<<: *lid, loads: {dead: 0, live: 0}}, expect: {status: not-applicable}}
    - {name: A soffit that stays in compression has none; 13.89 − (5.25 + 0.45) × 12.5 / 18,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B, construction: 1.5},
         topping: {width: 300, depth: 100, fck: 40, propped: false}, class: 2}, expect: {status: pass, demand: 0}}

- examples_of: composite.wet-tension
  codes: [BS8110]
  examples:
    - {name: "2.379 against 0.36 √50", member: *lid, expect: {status: pass, demand: 2.3787, capacity: 2.5456}}
    - {name: "3.831 against 0.36 √50", member: {<<: *lid, loads: {dead: 0, live: 0, construction: 2}},
       expect: {status: fail, demand: 3.8307}}
    - {name: "On the limit, (6 + 1.2 × 1.1149) × 1.21 − 6.333",
       member: {<<: *lid, loads: {dead: 0, live: 0, construction: 1.1149}}, expect: {status: pass, demand: 2.5455}}

- examples_of: composite.wet-tension
  codes: ["IS1343:2012"]
  examples:
    - {name: "The top over an overhang's support, (6 + 1.2 × 3) × 1.2² / 2 / 2 − 0.333",
       member: {<<: *lid, span: 3000, support: {type: simple, overhang: 1200}, loads: {dead: 0, live: 0, construction: 3}},
       expect: {status: fail, demand: 3.1227, capacity: 3}}
    - {name: "The top under a lighter construction load, (6 + 1.2 × 1.5) × 0.36 − 0.333",
       member: {<<: *lid, span: 3000, support: {type: simple, overhang: 1200}, loads: {dead: 0, live: 0, construction: 1.5}},
       expect: {status: pass, demand: 2.4747}}
