- examples_of: stage_group_steel
  examples:
    - {name: Two plates of three bend the block by 12 kNm at mid-depth; 12000 / 300 kN at 300 MPa,
       member: &three_plates {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000,
         support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30,
         density: 25, Ec: 30000, creep: 2}, tendons: [{count: 3, area: 100, depth: 100, stage: 1}, {count: 3, area: 100,
         depth: 300, stage: 2}, {count: 3, area: 100, depth: 500, stage: 3}], prestress: {fpk: 1860, fp01k: 1600,
         fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 14,
         fci: 35}, {age: 28, fci: 40}], end_zone: {fy: 500}, anchorages: [{force: 400, diameter: 150, x: 150, y: 100},
         {force: 400, diameter: 150, x: 150, y: 300}, {force: 400, diameter: 150, x: 150, y: 500}]},
         expect: {part: stage 2, value: 133.33}}
    - {name: All three press evenly on the face, member: *three_plates, expect: {part: stage 3, value: 0}}
