- examples_of: service_stress_bottom
  examples:
    - {name: "Unpropped, the precast unit carries the wet topping",
       member: &unit {span: 5000, support: {type: simple}, section: {shape: rectangle, width: 100, depth: 200},
         concrete: {fck: 40, density: 24}, tendons: [{count: 1, area: 150, depth: 133.33}], prestress: {fpe: 850},
         loads: {dead: 0, live: 3.2}, topping: {width: 400, depth: 40, fck: 40, propped: false}},
       expect: {value: 0.908}}
    - {name: "Propped, the finished section carries it",
       member: {<<: *unit, topping: {width: 400, depth: 40, fck: 40, propped: true}}, expect: {value: 1.7731}}

- examples_of: service_stress_top
  examples:
    - {name: The top of the precast unit, member: *unit, expect: {value: 6.422}}

- examples_of: topping_stress_bottom
  examples:
    - {name: The underside of the topping, member: *unit, expect: {value: 2.371}}

- examples_of: cracking_moment
  examples:
    - {name: The later moment acts on the finished section,
       member: {<<: *unit, concrete: {fck: 40, density: 24, fr: 4}}, expect: {value: 18.999}}

- examples_of: service_compression
  examples:
    - {name: A soffit in tension has none,
       member: &beam {system: post-tensioned, class: 2, span: 8000, support: {type: simple},
         section: {shape: rectangle, width: 250, depth: 500}, concrete: {fck: 50, fci: 40},
         tendons: [{count: 6, area: 100, depth: 350}], prestress: {fpi: 1250, fpe: 1050}, loads: {dead: 20, live: 8}},
       expect: {part: bottom at mid-span, value: 0}}
    - {name: A top in tension has none,
       member: {<<: *beam, tendons: [{count: 6, area: 100, depth: 450}], loads: {dead: 0, live: 0}},
       expect: {part: top at mid-span, value: 0}}

- examples_of: service_tension
  examples:
    - {name: A lightly loaded beam with its tendons in the kern has none,
       member: {<<: *beam, tendons: [{count: 6, area: 100, depth: 320}], loads: {dead: 1, live: 1}},
       expect: {part: top at mid-span, value: 0}}
    - {name: A lightly loaded beam with its tendons in the kern has none,
       member: {<<: *beam, tendons: [{count: 6, area: 100, depth: 320}], loads: {dead: 1, live: 1}},
       expect: {part: bottom at mid-span, value: 0}}
    - {name: A lightly loaded beam with its tendons in the kern has none,
       member: {<<: *beam, tendons: [{count: 6, area: 100, depth: 320}], loads: {dead: 1, live: 1}},
       expect: {part: ends, value: 0}}

- examples_of: service_end_stress_bottom
  examples:
    - {name: An end whose moment is not known,
       member: {<<: *beam, support: {type: continuous}, loads: {dead: 5, live: 8}}, expect: {status: unchecked}}

- examples_of: end_place
  codes: [BS8110:1997]
  examples:
    - {name: "Where the strands have their full force, 240 × 12.5 / 6 − 200",
       member: &strand {system: pre-tensioned, span: 7200, support: {type: simple, overhang: 200},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{type: strand, count: 6, diameter: 12.5, area: 100, depth: 400}],
         prestress: {fpk: 1800, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10}}, expect: {value: 300}}
    - {name: "At the support, if they have it there",
       member: {<<: *strand, support: {type: simple, overhang: 600}}, expect: {value: 0}}
    - {name: "No further than mid-span, 500 / 2", member: {<<: *strand, span: 500}, expect: {value: 250}}
    - {name: At the support for a cable,
       member: &cable {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, expect: {value: 0}}

- examples_of: topping_hogging
  codes: [BS8110:1997]
  examples:
    - {name: No topping, member: *cable, expect: {value: 0}}
    - {name: A simple span does not hog,
       member: {<<: *cable, topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 0}}

- examples_of: relieved_stress_top
  codes: [BS8110:1997]
  examples:
    - {name: "Half-way along a cantilever, the precast section takes all of 20.75 kN/m, 600 / 180 + (60 − 20.75 × 1.8² / 2) / 18",
       member: {<<: *cable, span: 3600, support: {type: cantilever}, tendons: [{count: 6, area: 100, depth: 200}],
         topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 4.7992}}

- examples_of: relieved_stress_bottom
  codes: [BS8110:1997]
  examples:
    - {name: "The same, 600 / 180 − (60 − 20.75 × 1.8² / 2) / 18",
       member: {<<: *cable, span: 3600, support: {type: cantilever}, tendons: [{count: 6, area: 100, depth: 200}],
         topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 1.8675}}

- examples_of: end_place
  examples:
    - {name: Strands that end at a dap start 200 mm in; 200 + 375 − 100,
       member: &dapped {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, dap: {height: 200, length: 200,
         hangers: {count: 2, legs: 2, diameter: 10, centre: 60, fy: 500}, ties: {count: 2, diameter: 16, depth: 350,
         fy: 500}}, bearing: {length: 100, width: 300}, cover: 30}, expect: {value: 475}}
    - {name: It is no further in than mid-span,
       member: {<<: *dapped, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450,
         debonded: 4900}]}, expect: {value: 5000}}

- examples_of: end_compression_excess
  examples:
    - {name: A stress that is far from even has the limit for bending; 6.667 + 3.125 − 0.5 × 30,
       member: &beam_bs {code: BS8110:1997, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: -5.2083}}

- examples_of: end_release_tension
  examples:
    - {name: A central cable leaves none, member: {<<: *beam_bs, code: IS1343:2012}, expect: {value: 0}}
    - {name: Cracks that are held leave none,
       member: {code: EN1992:2004, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 20, diameter: 12.5, area: 100, depth: 550}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, shear_links: {diameter: 10,
         legs: 2, spacing: 150, fy: 500}, reinforcement: [{count: 4, diameter: 16, depth: 50, fy: 500}]},
         expect: {value: 0}}

- examples_of: right_end_crushes_first
  examples:
    - {name: "The cable is central at the left end, and 150 mm low at the right",
       member: &lopsided {<<: *beam_bs, code: IS1343:2012, tendons: [{count: 10, area: 100,
         profile: "0, 300; 6000, 500; 10000, 450"}], class: 2}, expect: {value: true}}

- examples_of: right_end_cracks_first
  examples:
    - {name: "The cable is central at the left end, and outside the kern at the right",
       member: *lopsided, expect: {value: true}}

- examples_of: right_end_is_more_compressed
  examples:
    - {name: "13.89 at the right, and 5.56 at the left", member: *lopsided, expect: {value: true}}

- examples_of: right_end_is_more_stretched
  examples:
    - {name: "2.78 at the right, and none at the left", member: *lopsided, expect: {value: true}}

- examples_of: far_end_tension
  examples:
    - {name: A central cable leaves none, member: {<<: *beam_bs, code: IS1343:2012}, expect: {value: 0}}

- examples_of: effective_prestress_top
  examples:
    - {name: "An early cable on the kern, and a late one just inside; 500e3 × (1 / 210000 − 163 × 250 / 8.575e9)",
       member: {<<: *beam_bs, code: IS1343:2012, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100,
         depth: 400, stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100, depth: 413, stage: 2}],
         loads: {dead: 0, live: 0}, stressing: [{age: 7, fci: 30}, {age: 28, fci: 40, topping: true}],
         topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 0.0048591}}
