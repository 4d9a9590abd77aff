- examples_of: composite.topping-compression
  examples:
    - {name: Only later loads stress the topping (IS),
       member: &beam {code: "IS1343:2012", span: 8000, support: {type: simple},
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 50, density: 24},
         tendons: [{count: 6, area: 100, depth: 400}], loads: {dead: 2, live: 4},
         topping: {width: 600, depth: 60, fck: 30, propped: false, surface: rough}},
       expect: {status: pass, demand: 2.188, capacity: 12.3}}
    - {name: Only later loads stress the topping (BS),
       member: {<<: *beam, code: "BS8110:1997"}, expect: {status: pass, demand: 2.312, capacity: 9.9}}
    - {name: Too much live load (IS),
       member: {<<: *beam, loads: {dead: 2, live: 40}}, expect: {status: fail, demand: 15.316, capacity: 12.3}}
    - {name: Too much live load (BS), member: {<<: *beam, code: "BS8110:1997", loads: {dead: 2, live: 40}},
       expect: {status: fail, demand: 16.186, capacity: 9.9}}
    - {name: On the limit,
       member: {<<: *beam, loads: {dead: 2, live: 31.729}}, expect: {status: pass, demand: 12.3, capacity: 12.3}}

- examples_of: composite.interface-shear
  examples:
    - {name: A rough surface with no links (IS), member: *beam, expect: {status: pass, demand: 0.5505, capacity: 0.65}}
    - {name: A rough surface with no links (BS),
       member: {<<: *beam, code: "BS8110:1997"}, expect: {status: pass, demand: 0.5436, capacity: 0.65}}
    - {name: The same load on a surface left as cast (IS),
       member: {<<: *beam, topping: {width: 600, depth: 60, fck: 25, propped: false, surface: as-cast}},
       expect: {status: fail, demand: 0.5505, capacity: 0.4}}
    - {name: The same load on a surface left as cast (BS),
       member: {<<: *beam, code: "BS8110:1997",
         topping: {width: 600, depth: 60, fck: 25, propped: false, surface: as-cast}},
       expect: {status: fail, demand: 0.5436, capacity: 0.4}}
    - {name: On the limit,
       member: {<<: *beam, loads: {dead: 2, live: 5.7818}}, expect: {status: pass, demand: 0.65, capacity: 0.65}}
    # w = 1.4 × 5.864 + 1.6 × 8 = 21.01 kN/m, so the stress is 0.7818 MPa at a support and 0.75 of that at 1 m.
    - {name: "Links at the ends serve where the stress is high, and the bare surface beyond them",
       member: {<<: *beam, code: "BS8110:1997", loads: {dead: 2, live: 8}, shear_links: none,
         shear_zones: [{length: 1000, diameter: 10, legs: 2, spacing: 200, fy: 460}],
         topping: {width: 600, depth: 60, fck: 30, propped: false, surface: rough, links: true}},
       expect: {status: pass, demand: 0.5863, capacity: 0.65}}

- examples_of: composite.topping-depth
  examples:
    - {name: A 50 mm topping, member: {topping: {depth: 50}}, expect: {status: pass, demand: 40, capacity: 50}}
    - {name: A 30 mm screed, member: {topping: {depth: 30}}, expect: {status: fail, demand: 40, capacity: 30}}
    - {name: On the limit, member: {topping: {depth: 40}}, expect: {status: pass, demand: 40, capacity: 40}}

- examples_of: composite.link-spacing
  examples:
    - {name: "A thick topping, 620 against 4 × 160",
       member: &tied {section: {shape: rectangle, width: 250, depth: 500},
         shear_links: {diameter: 16, legs: 2, spacing: 620}, topping: {width: 600, depth: 160, links: true}},
       expect: {status: pass, demand: 620, capacity: 640}}
    - {name: A thin one, member: {<<: *tied, topping: {width: 600, depth: 60, links: true}},
       expect: {status: fail, demand: 620, capacity: 600}}
    - {name: On the limit,
       member: {<<: *tied, shear_links: {diameter: 16, legs: 2, spacing: 600},
         topping: {width: 600, depth: 60, links: true}}, expect: {status: pass, demand: 600, capacity: 600}}

- examples_of: composite.differential-shrinkage
  examples:
    - {name: A force of 0.43 × 100e-6 × 32000 × 36000 N (IS),
       member: {<<: &shrinking {system: post-tensioned, bond: bonded, class: 2, span: 8000, support: {type: simple},
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 50, Ec: 32000, density: 24},
         tendons: [{count: 6, area: 100, depth: 350}], prestress: {fpe: 1050}, loads: {dead: 5, live: 12},
         topping: {width: 600, depth: 60, fck: 50, propped: true}}, code: "IS1343:2012"},
       expect: {status: pass, demand: 0.904, capacity: 3}}
    - {name: The same (BS),
       member: {<<: *shrinking, code: "BS8110:1997"}, expect: {status: pass, demand: 0.904, capacity: 2.5456}}
    - {name: Class 1 allows no tension,
       member: {<<: *shrinking, class: 1}, expect: {status: fail, demand: 0.904, capacity: 0}}
    - {name: On the limit, member: {<<: *shrinking, loads: {dead: 5, live: 16.028}, code: "IS1343:2012"},
       expect: {status: pass, demand: 3, capacity: 3}}

- examples_of: composite.differential-shrinkage
  codes: [BS8110:1997]
  examples:
    - {name: The soffit stays in compression,
       member: {system: post-tensioned, bond: bonded, class: 2, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 0, live: 0}, topping: {width: 300, depth: 100, fck: 40, propped: false}},
       expect: {status: pass, demand: 0}}

# The topping is of the beam's own concrete, so the section is 300 × 600, with a modulus of 18 × 10⁶ mm³.
- examples_of: composite.topping-tension
  examples:
    - {name: "30 × 2² / 2 / 18, against 0.45 × √36",
       member: &overhung {system: post-tensioned, bond: bonded, span: 8000, support: {type: simple, overhang: 2000},
         section: {shape: rectangle, width: 300, depth: 500}, concrete: {fck: 36, density: 24},
         tendons: [{count: 6, area: 100, depth: 250}], loads: {dead: 0, live: 30},
         topping: {width: 300, depth: 100, fck: 36, propped: false, surface: rough}},
       expect: {status: fail, demand: 3.333, capacity: 2.7}}
    - {name: "A lighter load, 18 × 2² / 2 / 18", member: {<<: *overhung, loads: {dead: 0, live: 18}},
       expect: {status: pass, demand: 2, capacity: 2.7}}
    - {name: "On the limit, 24.3 × 2² / 2 / 18", member: {<<: *overhung, loads: {dead: 0, live: 24.299}},
       expect: {status: pass, demand: 2.7, capacity: 2.7}}
    - {name: A topping that no load bends has none,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple,
         overhang: 1000}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25,
         Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 0, live: 0}, topping: {width: 300,
         depth: 100, fck: 40, propped: false}}, expect: {status: pass, demand: 0}}

- examples_of: composite.interface-shear
  codes: ["BS8110:1997"]
  examples:
    - {name: "A short span has its own moment, so its shear is over b z; (28 × 3 + 266 / 6) / (300 × 0.525)",
       member: {system: post-tensioned, bond: bonded, spans: [10 m, 6 m],
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50, density: 24},
         tendons: [{count: 1, area: 2, profile: "0, 500; 16000, 500"}], prestress: {fpk: 1860, fpi: 200, fpe: 200},
         topping: {width: 300, depth: 50, fck: 30, propped: false, surface: rough}, shear_links: {legs: 0},
         loads: {dead: 15.32, live: 0}},
       expect: {status: fail, demand: 0.8148, capacity: 0.65}}
    - {name: "Its cable is shallower too, so z is 400 + 25; (28 × 3 + 266 / 6) / (300 × 0.425)",
       member: {system: post-tensioned, bond: bonded, spans: [10 m, 6 m],
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 50, density: 24},
         tendons: [{count: 1, area: 2, profile: "0, 500; 8000, 500; 10000, 400; 16000, 400"}],
         prestress: {fpk: 1860, fpi: 200, fpe: 200},
         topping: {width: 300, depth: 50, fck: 30, propped: false, surface: rough}, shear_links: {legs: 0},
         loads: {dead: 15.32, live: 0}},
       expect: {status: fail, demand: 1.0065, capacity: 0.65}}
