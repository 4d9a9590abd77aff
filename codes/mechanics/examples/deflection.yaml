# EI is 30,000 × 5.4e9 = 1.62e14 N·mm².
- examples_of: station_camber
  codes: [BS8110:1997]
  examples:
    - {name: None at a support,
       member: &straight {system: post-tensioned, bond: bonded, class: 2, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}}, expect: {part: x = 0 m, value: 0}}

- examples_of: station_permanent_deflection
  codes: [BS8110:1997]
  examples:
    - {name: None at a support, member: *straight, expect: {part: x = 0 m, value: 0}}

- examples_of: station_live_deflection
  codes: [BS8110:1997]
  examples:
    - {name: None at a support, member: *straight, expect: {part: x = 0 m, value: 0}}
    - {name: Nor at the root of a cantilever,
       member: {<<: *straight, support: {type: cantilever}}, expect: {part: x = 0 m, value: 0}}

- examples_of: station_lost_camber
  codes: [BS8110:1997]
  examples:
    - {name: None at a support, member: *straight, expect: {part: x = 0 m, value: 0}}

- examples_of: live_deflection
  codes: [BS8110:1997]
  examples:
    - {name: "At mid-span, 5 × 10 × 7200⁴ / (384 × 1.62e14)", member: *straight, expect: {value: 2.16}}
    - {name: "At a cantilever's tip, 10 × 3600⁴ / (8 × 1.62e14)",
       member: {<<: *straight, span: 3600, support: {type: cantilever}}, expect: {value: 1.296}}
    - {name: All of an envelope's moment is taken to last,
       member: {<<: &fixed {system: post-tensioned, span: 7200, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 450, end_depth: 150}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         envelope: [{at: 0, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10},
         {at: 3600, Mu: 90, Mu_min: 30, Vu: 10, Ms: 60, Ms_min: 25, Mg: 10, Mp: 10},
         {at: 7200, Mu: -60, Mu_min: -130, Vu: 110, Ms: -45, Ms_min: -90, Mg: -20, Mp: 10}]}, class: 2},
       expect: {value: 0}}

- examples_of: deflection_place
  codes: [BS8110:1997]
  examples:
    - {name: "Mid-span, 7200 / 2", member: *straight, expect: {value: 3600}}

- examples_of: lost_camber
  codes: [BS8110:1997]
  examples:
    - {name: "From 120 kN at 100 mm, 120e3 × 100 × 7200² / (8 × 1.62e14)", member: *straight, expect: {value: 0.48}}

- examples_of: deflection_growth
  codes: [BS8110:1997]
  examples:
    - {name: "The dead load sags by 2.16 mm, and the mean prestress lifts by 2.64, 1.8 × (2.16 − 2.64) + 0.48",
       member: *straight, expect: {value: -0.384}}

- examples_of: lasting_live_moment
  codes: [BS8110:1997]
  examples:
    - {name: Listed live load does not last, member: *straight, expect: {value: 0}}

- examples_of: live_curvature
  codes: [BS8110:1997]
  examples:
    - {name: All of an envelope's moment is taken to last, member: {<<: *fixed, class: 2}, expect: {value: 0}}

- examples_of: deflection_length
  codes: [BS8110:1997]
  examples:
    - {name: Half-way along a cantilever, member: {<<: *straight, support: {type: cantilever}}, expect: {value: 7200}}

# An Ms of 129.6 kNm with no live load listed stands for the same 10 kN/m, and 2.16 mm.
- examples_of: movement_after_finishes
  codes: [BS8110:1997]
  examples:
    - {name: "If it lasts, −0.384 + 1.8 × 2.16",
       member: &unlisted {<<: *straight, loads: {dead: 5.5, live: 0}, actions: {Ms: 129.6}}, expect: {value: 3.504}}
    - {name: "With less creep it is worse as live load, 0.5 × (2.16 − 2.64) + 0.48 + 2.16",
       member: {<<: *unlisted, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000, creep: 0.5}}, expect: {value: 2.4}}
    - {name: "Three times the prestress, and it does not offset the camber's growth, 1.8 × (7.92 − 2.16) − 1.44",
       member: &cambered {<<: *unlisted, tendons: [{count: 18, area: 100, depth: 400}]}, expect: {value: 8.928}}
    - {name: "With less creep, the load as live load governs, and the camber's growth does not offset it",
       member: {<<: *cambered, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000, creep: 0.5}}, expect: {value: 2.16}}

- examples_of: final_camber
  codes: [BS8110:1997]
  examples:
    - {name: Without the load that may be live; 8.64 − 2.16 + 8.928, member: *cambered, expect: {value: 15.408}}

- examples_of: sagging_live_moment
  examples:
    - {name: All of the live moment that the rows add counts; 1 + 1,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Ms: 0,
         Ms_min: 0, Md: 0}, {at: 1000, Ms: 3, Ms_min: 1, Md: 1}, {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]},
         expect: {part: x = 1 m, value: 2}}

- examples_of: later_stiffness
  examples:
    - {name: A free L bends sideways too; 30000 × 6.529e9 × (1 − 0.0757),
       member: &ell {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: l, width: 300, depth: 600, bottom_width: 450, bottom_thickness: 200}, concrete: {fck: 40,
         fci: 30, density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100,
         depth: 450}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10,
         category: B}}, expect: {value: 181020000000000}}

- examples_of: topping_loss_share
  examples:
    - {name: A continuous span takes none,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000],
         topping: {width: 300, depth: 100, fck: 40, propped: false}}, expect: {value: 0}}
    - {name: With no topping there is none to lose,
       member: &beam {<<: *ell, section: {shape: rectangle, width: 300, depth: 600}}, expect: {value: 0}}

- examples_of: station_lasting_deflection
  examples:
    - {name: It is nil at a support, member: {<<: *beam, actions: {Ms: 300}}, expect: {part: x = 0 m, value: 0}}
