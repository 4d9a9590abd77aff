- examples_of: load_sagging
  examples:
    - {name: A cantilever does not sag,
       member: &cantilever {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 4000,
         support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 150}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}},
         expect: {value: 0}}

- examples_of: load_hogging
  examples:
    - {name: A simple span does not hog,
       member: {<<: *cantilever, span: 10000, support: {type: simple}, tendons: [{type: strand, count: 10,
         diameter: 12.5, area: 100, depth: 450}]}, expect: {value: 0}}

- examples_of: drawn_elastic_sagging
  examples:
    - {name: A cantilever does not sag,
       member: {<<: *cantilever, span: 2000, section: {shape: rectangle, width: 60, depth: 100},
         tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 30}], loads: {dead: 1.85, live: 2,
         category: B}, envelope: [{at: 0, Ms: -4, Ms_min: -12, Md: -4}, {at: 1000, Ms: -1, Ms_min: -3, Md: -1},
         {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: 0}}

- examples_of: drawn_elastic_hogging
  examples:
    - {name: A simple span does not hog,
       member: {<<: *cantilever, span: 2000, support: {type: simple}, section: {shape: rectangle, width: 60,
         depth: 100}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], loads: {dead: 1.85,
         live: 2, category: B}, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 2, Ms_min: 1}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 0}}

- examples_of: stage_stretching_place
  examples:
    - {name: Under central cables the soffit is least compressed at mid-span,
       member: {<<: *cantilever, span: 10000, support: {type: simple}, tendons: [{type: strand, count: 5,
         diameter: 12.5, area: 100, depth: 300, stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100,
         depth: 300, stage: 2}], stressing: [{age: 7, fci: 30}, {age: 28, fci: 40}]}, expect: {value: 5000}}

- examples_of: stage_least_top
  examples:
    - {name: The props may still be in; −1.667 + 2.857 − 600e3 × 200 × 250 / 8.575e9 + 3.125,
       member: {<<: *cantilever, span: 10000, support: {type: simple}, tendons: [{type: strand, count: 5,
         diameter: 12.5, area: 100, depth: 450, stage: 1}, {type: strand, count: 5, diameter: 12.5, area: 100,
         depth: 450, stage: 2}], stressing: [{age: 7, fci: 30}, {age: 28, fci: 40, topping: true}],
         topping: {width: 300, depth: 100, fck: 40, propped: true}}, expect: {part: stage 2, value: 0.81693}}
