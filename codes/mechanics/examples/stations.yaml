- examples_of: station_distance
  examples:
    - {name: The steps are squares from each support; half of them reach 10 − 5 / 4,
       member: &uneven {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10,
         points: [{at: 1000, dead: 10}]}}, expect: {part: x = 8.75 m, value: 8.75}}
    - {name: An uneven load has steps from mid-span to each quarter point too; 5 − 2.5 / 4,
       member: *uneven, expect: {part: x = 4.375 m, value: 4.375}}
    - {name: And to the right; 5 + 2.5 / 4, member: *uneven, expect: {part: x = 5.625 m, value: 5.625}}
    - {name: An overhang has steps from its tip; −0.72 + 0.72 / 4,
       member: &overhung {<<: *uneven, support: {type: simple, overhang: 720, right_overhang: 3000}, loads: {dead: 5.5,
         live: 10}}, expect: {part: x = -0.54 m, value: -0.54}}
    - {name: And from its support; −0.72 / 12², member: *overhung, expect: {part: x = -0.005 m, value: -0.005}}
    - {name: "So has the right one, from its tip; 13 − 3 / 4",
       member: *overhung, expect: {part: x = 12.25 m, value: 12.25}}
    - {name: And from its support; 10 + 3 / 4, member: *overhung, expect: {part: x = 10.75 m, value: 10.75}}
    - {name: A support has a station a thousandth of a millimetre outside it,
       member: *overhung, expect: {part: x = 0 m, value: -1.0e-06}}
    - {name: Strands that end within span / 200 of a support have a station at span / 5000,
       member: &uneven_strands {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple,
         overhang: 49}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25,
         Ec: 30000, creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}],
         prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1100}, loads: {dead: 5.5, live: 10, category: B,
         points: [{at: 1000, dead: 10}]}}, expect: {part: x = 0.002 m, value: 0.002}}
    - {name: The transmission length ends at 30 × 12.5 − 49,
       member: *uneven_strands, expect: {part: x = 0.326 m, value: 0.326}}
    - {name: And as far from the right, member: *uneven_strands, expect: {part: x = 9.674 m, value: 9.674}}
    - {name: The development length ends at 375 + 760 × 12.5 / (4 × 1.9) − 49,
       member: *uneven_strands, expect: {part: x = 1.576 m, value: 1.576}}
    - {name: And that too is mirrored, member: *uneven_strands, expect: {part: x = 8.424 m, value: 8.424}}
    - {name: An opening has a station at its middle,
       member: {<<: *uneven, system: pre-tensioned, support: {type: simple, overhang: 100}, loads: {dead: 5.5,
         live: 10}, openings: [{at: 3030, length: 200, width: 30}]}, expect: {part: x = 3.03 m, value: 3.03}}
    - {name: "A cable crosses the middle of the topped section, 250, at 10 + 2.5 × √(150 / 200)",
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 10, area: 100,
         profile: "0, 200; 5000, 500; 10000, 100, 2500; 15000, 500; 20000, 200"}], prestress: {fpk: 1860, fp01k: 1600,
         fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, spans: [10000, 10000], topping: {width: 300,
         depth: 100, fck: 40, propped: false}}, expect: {part: x = 12.17 m, value: 12.165}}
    - {name: A right end within span / 200 of its support has one at span / 5000 from it,
       member: *uneven_strands, expect: {part: x = 9.998 m, value: 9.998}}

- examples_of: station_support_distance
  examples:
    - {name: So they have at the right end, member: *uneven_strands, expect: {part: x = 9.998 m, value: 2}}
    - {name: The right support has a station a thousandth of a millimetre inside it,
       member: *overhung, expect: {part: x = 10 m, value: 0.001}}

- examples_of: station_worked_moment
  examples:
    - {name: A secondary moment that the rows give at the very end counts there,
       member: {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Mu: 0,
         Mp: 0.5}, {at: 1000, Mu: 3, Mp: 0.5}, {at: 2000, Mu: 0, Mp: 0.5}]}, expect: {part: x = 0 m, value: 0.5}}
