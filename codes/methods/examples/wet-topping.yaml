- examples_of: casting_moment
  examples:
    - {name: It is nil at a simple support,
       member: &topped {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300,
         depth: 100, fck: 40, propped: false}}, expect: {part: x = 0 m, value: 0}}
    - {name: And where an envelope's weight hogs,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140,
         Mg: -30, Mp: 0}, {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20, Mp: 0}, {at: 10000,
         Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}], topping: {width: 300, depth: 100,
         fck: 40, propped: false}}, expect: {part: x = 0 m, value: 0}}

- examples_of: casting_hogging
  examples:
    - {name: A simple span does not hog, member: *topped, expect: {part: x = 5 m, value: 0}}
