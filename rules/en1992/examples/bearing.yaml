- examples_of: bearing.length
  examples:
    - {name: 110 + 15 + 15 + √(10² + 3.6²),
       member: &seat {system: pre-tensioned, span: 9000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 45}, actions: {Vu: 250},
         bearing: {length: 160, width: 300, type: dry, support: precast, support_fck: 30}},
       expect: {status: pass, demand: 150.63, capacity: 160}}
    - {name: A greater reaction overstresses a dry bearing; 320000 / (300 × 0.3 × 20),
       member: {<<: *seat, actions: {Vu: 320}}, expect: {status: fail, demand: 177.78, capacity: 160}}
    - {name: On the limit,
       member: {<<: *seat, actions: {Vu: 286.339}}, expect: {status: pass, demand: 159.94, capacity: 160}}
    - {name: A bedded one needs less; 320000 / (300 × 0.4 × 20) + 15 + 15 + √(10² + 3.6²),
       member: {<<: *seat, actions: {Vu: 320},
         bearing: {length: 160, width: 300, type: bedded, support: precast, support_fck: 30}},
       expect: {status: fail, demand: 173.96, capacity: 160}}
    - {name: A slab on steel loses nothing to spalling in the first band; 25 + 0 + 5 + √(10² + 2.4²),
       member: &seated {code: EN1992:2004, system: pre-tensioned, span: 6000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 1200, depth: 200}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 160}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1, live: 2, category: B}, element: slab,
         bearing: {length: 40.285, width: 1200, type: bedded, support: steel}}, expect: {status: pass, demand: 40.284}}
    - {name: "Nor in the second, at 37.35 kN on 200 mm; 30 + 0 + 5 + √(10² + 2.4²)",
       member: {<<: *seated, bearing: {length: 45.285, width: 200, type: bedded, support: steel}},
         expect: {status: pass, demand: 45.284}}

- examples_of: bearing.overhang
  examples:
    - {name: Half of a beam's 90 mm,
       member: {section: {shape: rectangle, width: 300, depth: 600}, support: {type: simple, overhang: 100}},
       expect: {status: pass, demand: 45, capacity: 100}}
    - {name: An overhang of 40 mm is too short; 90 / 2,
       member: {section: {shape: rectangle, width: 300, depth: 600}, support: {type: simple, overhang: 40}},
       expect: {status: fail, demand: 45, capacity: 40}}
    - {name: On the limit,
       member: {section: {shape: rectangle, width: 300, depth: 600}, support: {type: simple, overhang: 45}},
       expect: {status: pass, demand: 45, capacity: 45}}
