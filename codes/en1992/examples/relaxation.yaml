- examples_of: free_relaxation
  examples:
    - {name: Class 1 at 0.7 fpk; 1302 × 5.39 × 8e-5 × exp(6.7 × 0.7) × 500^0.225,
       member: {system: pre-tensioned, prestress: {fpk: 1860, fpj: 1302}, losses: {relaxation_class: 1}},
       expect: {value: 247.4}}
    - {name: Class 2 at 0.7 fpk; 1302 × 0.66 × 2.5e-5 × exp(9.1 × 0.7) × 500^0.225,
       member: {system: pre-tensioned, prestress: {fpk: 1860, fpj: 1302}, losses: {relaxation_class: 2}},
       expect: {value: 50.795}}
    - {name: Class 3 at 0.7 fpk; 1302 × 1.98 × 4e-5 × exp(8 × 0.7) × 500^0.225,
       member: {system: pre-tensioned, prestress: {fpk: 1860, fpj: 1302}, losses: {relaxation_class: 3}},
       expect: {value: 112.89}}

- examples_of: steel_class
  examples:
    - {name: Strand that relaxes by 2.5 % is class 2,
       member: {tendons: [{type: strand}], losses: {relaxation: 2.5}}, expect: {value: 2}}
    - {name: Strand that relaxes more is class 1,
       member: {tendons: [{type: strand}], losses: {relaxation: 2.6}}, expect: {value: 1}}
    - {name: A bar is class 3, member: {tendons: [{type: bar}], losses: {relaxation: 2.5}}, expect: {value: 3}}

- examples_of: bed_relaxation
  examples:
    - {name: Three days on the bed; 1395 × 0.66 × 2.5e-5 × exp(9.1 × 0.75) × 0.072^0.1875,
       member: {<<:
         &bed {system: pre-tensioned, tendons: [{type: strand}], prestress: {fpk: 1860, fpj: 1395}, losses: {age: 3,
         relaxation: 2.5, slip: 6, bed_length: 60 m, curing_temperature: 60}}, losses: {age: 3, relaxation: 2.5}}, expect: {value: 12.938}}
    - {name: A day at 60 °C adds 24 × 1.14^40 hours; 21.19 × 4.605^0.1875, member: *bed, expect: {value: 28.215}}
    - {name: A cable has no time on a bed,
       member: &plain {code: EN1992:2004, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: 0}}

- examples_of: curing_hours
  examples:
    - {name: Without heat no hours are added,
       member: {<<: *plain, system: pre-tensioned, losses: {age: 1}}, expect: {value: 0}}
