- examples_of: plain_top_tension
  examples:
    - {name: The plain top of a short span; 1.1 × (11.821 − 4.547) − 2.25 / 18, member: {<<: {system: post-tensioned,
       bond: bonded, span: 10000, support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600},
       concrete: {fck: 40, fci: 30, creep: 2}, tendons: [{type: strand, count: 8, diameter: 12.5, area: 93, depth:
       450}], prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100}, shear_links: {diameter: 8, legs: 2, spacing:
       200, fy: 500}, loads: {dead: 8, live: 6, category: B}}, tendons: [{type: strand, count: 8, diameter: 12.5,
       area: 93, depth: 560}], loads: {dead: 0, live: 0, category: B}, span: 2000}, expect: {value: 7.8771}}

- examples_of: hogging_cracking_compression
  examples:
    - {name: Cracking at the top adds to the soffit's compression; 0.11279 × 195 − 14.839, member: {<<: {system:
       post-tensioned, bond: bonded, span: 4000, support: {type: cantilever}, section: {shape: rectangle, width: 300,
       depth: 600}, concrete: {fck: 40, fci: 30, creep: 2}, tendons: [{type: strand, count: 6, diameter: 12.5, area:
       93, depth: 150}], prestress: {fpk: 1860, fp01k: 1640, fpi: 1300, fpe: 1100}, shear_links: {diameter: 8, legs:
       2, spacing: 200, fy: 500}, loads: {dead: 8, live: 6, category: B}, reinforcement: [{count: 3, diameter: 16,
       depth: 50, fy: 500}]}, section: {shape: i, width: 500, depth: 600, web_width: 150, flange_thickness: 100,
       bottom_width: 400, bottom_thickness: 120}, loads: {dead: 150, live: 6, category: B}}, expect: {value: 7.1544}}

- examples_of: zone_level
  examples:
    - {name: A topping of 400 holds all of a zone of 300,
       member: &topped {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, topping: {width: 300,
         depth: 400, fck: 40, propped: false}}, expect: {value: 0}}

- examples_of: zone_inertia
  examples:
    - {name: From 100 to 300 below the topping's face; 300 × (300³ − 100³) / 3,
       member: {<<: *topped, topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 2600000000}}

- examples_of: zone_topping_area
  examples:
    - {name: With no topping there is none,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}}, expect: {value: 0}}

- examples_of: cracked_moment
  examples:
    - {name: "300 × 300² / 2 + 6.5 × 1000 × 650",
       member: &topped_en {<<: *topped, topping: {width: 300, depth: 200, fck: 40, propped: false}},
         expect: {value: 17725000}}

- examples_of: cracked_inertia
  examples:
    - {name: "300 × 300³ / 3 + 6.5 × 1000 × 650²", member: *topped_en, expect: {value: 5446200000}}
