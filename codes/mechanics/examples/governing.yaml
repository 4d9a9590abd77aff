- examples_of: governing_moment
  codes: [BS8110:1997]
  examples:
    - {name: The envelope is above the loads' 30 × 10² / 8,
       member: {<<: &simple {system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 400}, {at: 10000, Mu: 0}]},
         expect: {value: 400}}
    - {name: It is below them,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0}, {at: 5000, Mu: 350}, {at: 10000, Mu: 0}]}, expect: {value: 375}}

- examples_of: least_governing_moment
  codes: [BS8110:1997]
  examples:
    - {name: The envelope is below the dead load's 10 × 10² / 8,
       member: {<<: *simple, envelope: [{at: 0, Mu: 0, Mu_min: 0}, {at: 5000, Mu: 375, Mu_min: 100},
         {at: 10000, Mu: 0, Mu_min: 0}]}, expect: {value: 100}}

- examples_of: envelope_governs_shear
  codes: [BS8110:1997]
  examples:
    - {name: "It is 60 kN above the loads' 30 × 10 / 2, and as much at mid-span",
       member: {<<: *simple, envelope: [{at: 0, Vu: 210}, {at: 10000, Vu: 210}]}, expect: {value: true}}

- examples_of: closer_support
  codes: [BS8110:1997]
  examples:
    - {name: Mid-span is taken with the left one,
       member: *simple, expect: {value: 0}}

- examples_of: envelope_lasting_moment
  codes: [BS8110:1997]
  examples:
    - {name: "With no Md, 270 − 20 × 10² / 8",
       member: {<<: *simple, envelope: [{at: 0, Ms: 0}, {at: 5000, Ms: 270}, {at: 10000, Ms: 0}]}, expect: {value: 20}}

- examples_of: other_transfer_governs
  codes: [BS8110:1997]
  examples:
    - {name: 88.5 − 720 × 0.1 bends it more than 4.5 × 10² / 8 − 720 × 0.1,
       member: {<<: *simple, bond: bonded, tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpi: 1200},
         envelope: [{at: 0, Mg: 0}, {at: 5000, Mg: 88.5}, {at: 10000, Mg: 0}]}, expect: {value: true}}
    - {name: 87 − 720 × 0.1 bends it less,
       member: {<<: *simple, bond: bonded, tendons: [{count: 6, area: 100, depth: 400}], prestress: {fpi: 1200},
         envelope: [{at: 0, Mg: 0}, {at: 5000, Mg: 87}, {at: 10000, Mg: 0}]}, expect: {value: false}}

- examples_of: brought_moment
  examples:
    - {name: Rows that agree with the loads bring their moment; 6 × 2² / 8,
       member: &compared {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Mu: 0,
         Vu: 6}, {at: 1000, Mu: 3, Vu: 0}, {at: 2000, Mu: 0, Vu: 6}]}, expect: {value: 3}}

- examples_of: least_brought_moment
  examples:
    - {name: A sagging secondary moment does not ease the least; 2 × 2² / 8,
       member: {<<: *compared, envelope: [{at: 0, Mu: 0, Mu_min: 0, Mp: 0}, {at: 1000, Mu: 3, Mu_min: 1, Mp: 0.5},
         {at: 2000, Mu: 0, Mu_min: 0, Mp: 0}]}, expect: {value: 1}}

- examples_of: envelope_shear_excess
  examples:
    - {name: Rows that agree with the loads add none, member: *compared, expect: {value: 0}}

- examples_of: envelope_lift
  examples:
    - {name: Rows that agree with the loads lift nothing,
       member: {<<: *compared, envelope: [{at: 0, Mu: 0, Mu_min: 0}, {at: 1000, Mu: 3, Mu_min: 1}, {at: 2000, Mu: 0,
         Mu_min: 0}]}, expect: {value: 0}}
    - {name: "Hogging beyond 0.9 of the dead load is 1, 0.1 and 1 kNm, and turns by 2 × 0.9 / 1",
       member: {<<: *compared, envelope: [{at: 0, Mu: 0, Mu_min: -1}, {at: 1000, Mu: 3, Mu_min: 0.8}, {at: 2000, Mu: 0,
         Mu_min: -1}]}, expect: {value: 1.8}}

- examples_of: envelope_dead_excess
  examples:
    - {name: Less dead moment than the loads give is not taken off,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0, Md: 0}, {at: 1000, Ms: 3, Ms_min: 0.5, Md: 0.5},
         {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: 0}}
    - {name: Nor is less hogging on a cantilever,
       member: {<<: *compared, support: {type: cantilever}, tendons: [{type: plain-wire, count: 1, diameter: 4,
         area: 12.5, depth: 30}], envelope: [{at: 0, Ms: -4, Ms_min: -12, Md: -4}, {at: 1000, Ms: -0.5, Ms_min: -3,
         Md: -0.5}, {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: 0}}
    - {name: Rows with no dead moments add none,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 2, Ms_min: 1}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 0}}

- examples_of: envelope_lasting_moment
  examples:
    - {name: "With dead moments given, none of the excess is taken as lasting",
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0, Md: 0}, {at: 1000, Ms: 3, Ms_min: 1, Md: 1},
         {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: 0}}
    - {name: Without them it all is; 3 − 2,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 3, Ms_min: 1}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 1}}
    - {name: "However slight, once it is past rounding; 2.008 − 2",
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0}, {at: 1000, Ms: 2.008, Ms_min: 1}, {at: 2000, Ms: 0,
         Ms_min: 0}]}, expect: {value: 0.008}}
    - {name: On a cantilever it is the added hogging; −3 + 2,
       member: {<<: *compared, support: {type: cantilever}, tendons: [{type: plain-wire, count: 1, diameter: 4,
         area: 12.5, depth: 30}], envelope: [{at: 0, Ms: -4, Ms_min: -12}, {at: 1000, Ms: -1, Ms_min: -3}, {at: 2000,
         Ms: 0, Ms_min: 0}]}, expect: {value: -1}}
    - {name: A central cable has no secondary moment for the rows to leave out,
       member: &built_in {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: fixed},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 50}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4,
         Mg: -0.05, Mp: 0}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.7, Ms_min: 0.4, Mg: 0.025, Mp: 0}, {at: 2000,
         Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: 0}]}, expect: {value: 0}}

- examples_of: envelope_tip_moment
  examples:
    - {name: "The least moment's shortfall is live, and a sagging secondary moment does not ease it; 0.5 − 1",
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0, Md: 0, Mp: 0}, {at: 1000, Ms: 3, Ms_min: 0.5, Md: 1,
         Mp: 0.5}, {at: 2000, Ms: 0, Ms_min: 0, Md: 0, Mp: 0}]}, expect: {value: -0.5}}
    - {name: Rows slightly above the loads leave the loads' least moment to govern; 1 − 1.008,
       member: {<<: *compared, envelope: [{at: 0, Ms: 0, Ms_min: 0, Md: 0}, {at: 1000, Ms: 3, Ms_min: 1.008, Md: 1.008},
         {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: -0.008}}
    - {name: "A central cable cannot give the rows' secondary moment of −0.5, so all of it may be absent",
       member: {<<: *built_in, envelope: [{at: 0, Mu: -2, Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05,
         Mp: -0.5}, {at: 1000, Mu: 1, Mu_min: 0.5, Vu: 0, Ms: 0.7, Ms_min: 0.4, Mg: 0.025, Mp: -0.5}, {at: 2000, Mu: -2,
         Mu_min: -2, Vu: 6, Ms: -1.4, Ms_min: -1.4, Mg: -0.05, Mp: -0.5}]}, expect: {value: -0.5}}
