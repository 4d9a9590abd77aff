- examples_of: consistency.envelope-moment
  examples:
    # A fixed span of 12 m with 10 kN/m of self-weight and 20 of other load. The free moment is
    # 30 × 12² / 8 = 540, and 810 with factors of 1.5, or of 1.4 and 1.6.
    - {name: The envelope carries the factored loads; 270 + 540,
       member: &fixed {span: 12 m, support: {type: fixed}, section: {shape: rectangle, width: 400, depth: 1000},
         concrete: {density: 25}, loads: {dead: 5, live: 15},
         envelope: [&left {at: 0, Mu: -540, Mu_min: -540, Vu: 270, Ms: -360, Ms_min: -360, Mg: -120, Mp: 100},
         &middle {at: 6000, Mu: 270, Mu_min: 270, Vu: 0, Ms: 180, Ms_min: 180, Mg: 60, Mp: 100},
         &right {<<: *left, at: 12000}]}, expect: {status: pass, capacity: 810}}
    - {name: 810 / 1.08,
       member: {<<: *fixed, code: "BS8110:1997", envelope: [*left, {<<: *middle, Mu: 210, Mu_min: 210}, *right]},
       expect: {status: pass, demand: 750, capacity: 750}}
    - {name: A digit of the mid-span Mu is dropped; 27 + 540,
       member: &low_moment {<<: *fixed, envelope: [*left, {<<: *middle, Mu: 27, Mu_min: 27}, *right]},
       expect: {status: fail, capacity: 567}}

- examples_of: consistency.envelope-shear
  examples:
    - {name: The end shears carry the factored loads; 2 × 270, member: *fixed, expect: {status: pass, capacity: 540}}
    - {name: 45 × 12 / 1.08,
       member: {<<: *fixed, code: "IS1343:2012", envelope: [*left, *middle, {<<: *right, Vu: -230}]},
       expect: {status: pass, demand: 500, capacity: 500}}
    - {name: "No loads are listed, and a central point load needs least; 4 × 810 / 12 / 1.08",
       member: {<<: *fixed, loads: {dead: 0, live: 0}, envelope: [{<<: *left, Vu: 27}, *middle, {<<: *right, Vu: 27}]},
       expect: {status: fail, demand: 250, capacity: 54}}

- examples_of: consistency.envelope-service
  examples:
    - {name: 540 / 1.08, member: *fixed, expect: {status: pass, demand: 500, capacity: 540}}
    - {name: On the limit; 540 / 1.08 against 140 + 360,
       member: {<<: *fixed, envelope: [*left, {<<: *middle, Ms: 140, Ms_min: 140}, *right]},
       expect: {status: pass, demand: 500, capacity: 500}}
    - {name: A digit of the mid-span Ms is dropped; 18 + 360,
       member: &low_service {<<: *fixed, envelope: [*left, {<<: *middle, Ms: 18, Ms_min: 18}, *right]},
       expect: {status: fail, capacity: 378}}
    - {name: No loads are listed; 810 / 1.6 / 1.08,
       member: {<<: *low_service, code: "BS8110:1997", loads: {dead: 0, live: 0}},
       expect: {status: fail, demand: 468.75}}

- examples_of: consistency.envelope-load
  examples:
    - {name: The end shears carry the factored loads; 0.97 × 540, member: *fixed, expect: {status: pass, demand: 523.8}}
    - {name: On the limit; 270 + 253.8, member: {<<: *fixed, envelope: [*left, *middle, {<<: *right, Vu: 253.8}]},
       expect: {status: pass, demand: 523.8, capacity: 523.8}}
    - {name: The analysis had a lighter load; 270 + 240,
       member: &stale {<<: *fixed, envelope: [*left, *middle, {<<: *right, Vu: 240}]},
       expect: {status: fail, demand: 523.8, capacity: 510}}
    - {name: 0.97 × (1.35 × 15 + 1.5 × 15) × 12, member: {<<: *stale, code: "EN1992:2004"},
       expect: {status: pass, demand: 497.61}}
    - {name: 270 + 210, member: {<<: *fixed, code: "EN1992:2004", envelope: [*left, *middle, {<<: *right, Vu: 210}]},
       expect: {status: fail, capacity: 480}}

- examples_of: consistency.envelope-factor
  examples:
    - {name: The factored envelope is 1.5 times that in service; 270 + 540,
       member: *fixed, expect: {status: pass, capacity: 810}}
    - {name: 1.4 × 540 / 1.08,
       member: {<<: *fixed, code: "BS8110:1997", envelope: [*left, {<<: *middle, Mu: 160, Mu_min: 160}, *right]},
       expect: {status: pass, demand: 700, capacity: 700}}
    - {name: A dropped digit leaves it barely over that in service; 27 + 540,
       member: *low_moment, expect: {status: fail, capacity: 567}}

- examples_of: consistency.envelope-weight
  examples:
    - {name: 0.15 × 10 × 12² / 8, member: *fixed, expect: {status: pass, demand: 0, capacity: 27}}
    - {name: On the limit; 87 + 120 − 180 against 0.15 × 180,
       member: {<<: *fixed, envelope: [*left, {<<: *middle, Mg: 87}, *right]},
       expect: {status: pass, demand: 27, capacity: 27}}
    - {name: Mg at mid-span is ten times too great; 600 + 120 − 180,
       member: {<<: *fixed, envelope: [*left, {<<: *middle, Mg: 600}, *right]}, expect: {status: fail, demand: 540}}

- examples_of: consistency.envelope-row
  examples:
    - {name: 0.1 × 540, member: *fixed, expect: {status: pass, demand: 0, capacity: 54}}
    - {name: 360 − 306, member: {<<: *fixed, envelope: [{<<: *left, Mu: -306, Mu_min: -306}, *middle, *right]},
       expect: {status: pass, demand: 54, capacity: 54}}
    - {name: 180 − 27, member: *low_moment, expect: {status: fail, demand: 153}}
    - {name: 540 / (1.3 × 1.6) − 36,
       member: {<<: *fixed, code: "BS8110:1997", envelope: [{<<: *left, Ms: -36, Ms_min: -36}, *middle, *right]},
       expect: {status: fail, demand: 223.6}}

- examples_of: consistency.envelope-secondary
  examples:
    - {name: 0.05 × 540, member: {<<: *fixed, envelope: [{<<: *left, Mp: 0}, {<<: *middle, Mp: 50}, *right]},
       expect: {status: pass, demand: 0, capacity: 27}}
    - {name: On the limit; 100 − 73 against 0.05 × 540,
       member: {<<: *fixed, envelope: [*left, {<<: *middle, Mp: 73}, *right]},
       expect: {status: pass, demand: 27, capacity: 27}}
    - {name: Mp at mid-span has the wrong sign; 100 + 100,
       member: {<<: *fixed, envelope: [*left, {<<: *middle, Mp: -100}, *right]}, expect: {status: fail, demand: 200}}

- examples_of: consistency.envelope-slope
  examples:
    - {name: 810 / 6 − 27, member: *fixed, expect: {status: pass, demand: 108, capacity: 270}}
    - {name: "On the limit, (270 − 67.5) / 3 − 27",
       member: {<<: *fixed,
         envelope: [*left, &quarter {<<: *middle, at: 3000, Mu: 67.5, Mu_min: 67.5, Vu: 40.5}, *middle, *right]},
       expect: {status: pass, demand: 40.5, capacity: 40.5}}
    - {name: "A digit of 135 is dropped, on the right",
       member: {<<: *fixed, envelope: [*left, *middle, {<<: *quarter, at: 9000, Vu: -13}, *right]},
       expect: {status: fail, demand: 40.5, capacity: 13}}

- examples_of: consistency.envelope-ends
  examples:
    - {name: 540 / 50, member: *fixed, expect: {status: pass, demand: 10.8, capacity: 540}}
    - {name: The envelope of a simple span,
       member: {<<: *fixed,
         envelope: [&pinned {<<: *left, Mu: 0, Mu_min: 0}, &free {<<: *middle, Mu: 800}, {<<: *pinned, at: 12000}]},
       expect: {status: fail, demand: 16, capacity: 0}}
    - {name: "On the limit, at the right",
       member: {<<: *fixed, envelope: [*pinned, *free, {<<: *pinned, at: 12000, Mu_min: -16}]},
       expect: {status: pass, demand: 16, capacity: 16}}

- examples_of: consistency.envelope-moment
  examples:
    # The same span between faces 0.6 m from the supports, where 45 × 0.6 × 11.4 / 2 = 153.9 comes off each moment.
    - {name: From face to face the free moment is 45 × 10.8² / 8 = 656.1,
       member: &faced {<<: *fixed, code: "IS1343:2012",
         envelope: [&face {at: 0, Mu: -386.1, Mu_min: -386.1, Vu: 243, Ms: -257.4, Ms_min: -257.4, Mg: -120, Mp: 100},
         {<<: *face, at: 600}, *middle, {<<: *face, at: 11400}, {<<: *face, at: 12000}]},
       expect: {status: pass, demand: 607.5, capacity: 656.1}}
    - {name: Moments at the faces that are given as those at the centres are too small,
       member: {<<: *faced, envelope: [*face, *middle, {<<: *face, at: 12000}]},
       expect: {status: fail, demand: 750, capacity: 656.1}}

- examples_of: consistency.envelope-shear
  examples:
    - {name: From face to face the load is 45 × 10.8 = 486, member: *faced, expect: {status: pass, demand: 450, capacity: 486}}

- examples_of: consistency.envelope-service
  examples:
    - {name: From face to face the free moment is 30 × 10.8² / 8 = 437.4, member: *faced,
       expect: {status: pass, demand: 405, capacity: 437.4}}

# A simple span with the same loads. Under EN 1992 they are 1.35 × 15 + 1.5 × 15 = 42.75, which gives 769.5.
- examples_of: consistency.envelope-station-moment
  examples:
    - {name: On the limit; 810 − 750 against 0.08 × 750,
       member: &simple {<<: *fixed, support: {type: simple},
         envelope: [{at: 0, Mu: 0}, {at: 6000, Mu: 750}, {at: 12000, Mu: 0}]},
       expect: {status: pass, demand: 60, capacity: 60}}
    - {name: 810 − 600,
       member: &light {<<: *simple, envelope: [{at: 0, Mu: 0}, {at: 6000, Mu: 600}, {at: 12000, Mu: 0}]},
       expect: {status: fail, demand: 210}}
    - {name: 769.5 − 750, member: {<<: *simple, code: "EN1992:2004"}, expect: {status: pass, demand: 19.5}}
    - {name: 769.5 − 600, member: {<<: *light, code: "EN1992:2004"}, expect: {status: fail, demand: 169.5}}
    - {name: Rows with more than the weight needs are short of nothing,
       member: &restrained {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: continuous}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 300}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -90, Mu_min: -210, Vu: 150,
         Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}, {at: 5000, Mu: 150, Mu_min: 60, Vu: 0, Ms: 100, Ms_min: 40, Mg: 20,
         Mp: 0}, {at: 10000, Mu: -90, Mu_min: -210, Vu: 150, Ms: -60, Ms_min: -140, Mg: -30, Mp: 0}]},
         expect: {status: pass, demand: 0}}

- examples_of: consistency.envelope-station-service
  examples:
    - {name: The envelope is that of the loads; 540,
       member: &served {<<: *simple, envelope: [{at: 0, Ms: 0}, {at: 6000, Ms: 540}, {at: 12000, Ms: 0}]},
       expect: {status: pass, demand: 0}}
    - {name: On the limit; 540 − 512.66 against 0.08 × 512.66 / 1.5,
       member: {<<: *simple, code: "IS1343:2012", envelope: [{at: 0, Ms: 0}, {at: 6000, Ms: 512.66}, {at: 12000, Ms: 0}]},
       expect: {status: pass, demand: 27.34, capacity: 27.342}}
    - {name: 540 − 400,
       member: &unserved {<<: *simple, envelope: [{at: 0, Ms: 0}, {at: 6000, Ms: 400}, {at: 12000, Ms: 0}]},
       expect: {status: fail, demand: 140}}
    - {name: The same envelope under EN 1992, member: {<<: *served, code: "EN1992:2004"}, expect: {status: pass}}
    - {name: 540 − 400 under EN 1992, member: {<<: *unserved, code: "EN1992:2004"}, expect: {status: fail, demand: 140}}

- examples_of: consistency.envelope-station-shear
  examples:
    - {name: "On the limit, 20 mm from the support; 45 × 5.98 − 244.64 against a tenth of 244.64",
       member: &sheared {<<: *simple, envelope: [{at: 0, Vu: 244.64}, {at: 6000, Vu: 0}, {at: 12000, Vu: 244.64}]},
       expect: {status: pass, demand: 24.46, capacity: 24.464}}
    - {name: 269.1 − 200,
       member: &unsheared {<<: *simple, envelope: [{at: 0, Vu: 200}, {at: 6000, Vu: 0}, {at: 12000, Vu: 200}]},
       expect: {status: fail, demand: 69.1}}
    - {name: 42.75 × 5.98 − 244.64, member: {<<: *sheared, code: "EN1992:2004"}, expect: {status: pass, demand: 11.005}}
    - {name: 42.75 × 5.98 − 200, member: {<<: *unsheared, code: "EN1992:2004"}, expect: {status: fail, demand: 55.645}}
    - {name: Rows with more than the weight needs are short of nothing,
       member: *restrained, expect: {status: pass, demand: 0}}

- examples_of: consistency.envelope-cable
  examples:
    - {name: A simple span has none; on the limit of 810 / 100,
       member: &slight {<<: *simple,
         envelope: [{at: 0, Mu: 0, Mp: 0}, {at: 6000, Mu: 810, Mp: 8.1}, {at: 12000, Mu: 0, Mp: 0}]},
       expect: {status: pass, demand: 8.1, capacity: 8.1}}
    - {name: It cannot have 50,
       member: &claimed {<<: *simple,
         envelope: [{at: 0, Mu: 0, Mp: 0}, {at: 6000, Mu: 810, Mp: 50}, {at: 12000, Mu: 0, Mp: 0}]},
       expect: {status: fail, demand: 50}}
    - {name: 8.1 under EN 1992, member: {<<: *slight, code: "EN1992:2004"}, expect: {status: pass}}
    - {name: 50 under EN 1992, member: {<<: *claimed, code: "EN1992:2004"}, expect: {status: fail}}

# A straight cable of 1000 kN lies 200 mm below the centroid, so fixed ends would hold it with 200 kNm.
- examples_of: consistency.envelope-profile
  examples:
    - {name: On the limit; 200 − 178.92 against 200 / 10 + 540 / 500,
       member: &cabled {<<: *fixed, support: {type: continuous}, system: post-tensioned, bond: bonded,
         concrete: {fck: 50, fci: 40, density: 25}, prestress: {fpk: 1860, fp01k: 1640, fpi: 1200, fpe: 1000},
         tendons: [{type: strand, count: 10, diameter: 12.9, area: 100, depth: 700}],
         envelope: [{<<: *left, Mp: 178.921}, {<<: *middle, Mp: 178.921}, {<<: *right, Mp: 178.921}]},
       expect: {status: pass, demand: 21.08, capacity: 21.08}}
    - {name: None is stated,
       member: &unstated {<<: *cabled, envelope: [{<<: *left, Mp: 0}, {<<: *middle, Mp: 0}, {<<: *right, Mp: 0}]},
       expect: {status: fail, demand: 200}}
    - {name: A member that is fully fixed is allowed 200 / 10 + 540 / 50,
       member: {<<: *unstated, support: {type: fixed}}, expect: {status: fail, capacity: 30.8}}
    - {name: 178.92 under EN 1992, member: {<<: *cabled, code: "EN1992:2004"}, expect: {status: pass}}
    - {name: None under EN 1992, member: {<<: *unstated, code: "EN1992:2004"}, expect: {status: fail}}

- examples_of: consistency.envelope-profile
  examples:
    - {name: "It is compared at the supports, whatever the middle row says",
       member: {<<: *cabled, envelope: [{<<: *left, Mp: 0}, {<<: *middle, Mp: 200}, {<<: *right, Mp: 0}]},
       expect: {status: fail, demand: 200}}

- examples_of: consistency.envelope-slope
  codes: [BS8110:1997]
  examples:
    - {name: "A member that is analysed too has a digit of 28 dropped, (112 − 84) / 2 − 5.6",
       member: {system: post-tensioned, span: 8000, support: {type: simple}, section: {shape: rectangle, width: 300,
         depth: 600}, concrete: {fck: 40, density: 25}, tendons: [{count: 6, area: 100, depth: 400}],
         prestress: {fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 0}, envelope: [{at: 0, Mu: 0, Vu: 56}, {at: 2000,
         Mu: 84, Vu: 2}, {at: 4000, Mu: 112, Vu: 0}, {at: 8000, Mu: 0, Vu: 56}]},
       expect: {status: fail, demand: 8.4, capacity: 2}}
