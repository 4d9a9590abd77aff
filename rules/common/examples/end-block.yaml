- examples_of: end-block.anchorages
  examples:
    - {name: One is listed, member: {system: post-tensioned, anchorages: [{force: 500}]}, expect: {status: pass}}
    - {name: None is listed, member: {system: post-tensioned, anchorages: []}, expect: {status: fail}}

- examples_of: end-block.bursting-spread
  examples:
    - {name: Three of six links lie beyond 330 mm,
       member: &block {system: post-tensioned, bond: bonded, cover: 40, end_block: {width: 400, depth: 600},
         anchorages: [{force: 1055, width: 200, depth: 300}],
         end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 6, first: 60, spacing: 100}]}},
       expect: {status: pass, demand: 298.9, capacity: 678.6}}
    - {name: All are bunched near the plate,
       member: {<<: *block, end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 6, first: 60, spacing: 50}]}},
       expect: {status: fail, demand: 298.9, capacity: 0}}
    - {name: "On the limit, 678.58 against 6 × π × 6²",
       member: {<<: *block, anchorages: [{force: 2395, width: 200, depth: 300}]},
       expect: {status: pass, demand: 678.58, capacity: 678.58}}

- examples_of: end-block.short-side-zone
  examples:
    - {name: Four links lie between 40 and 400 mm,
       member: *block, expect: {status: pass, demand: 896.8, capacity: 904.8}}
    - {name: Only two do,
       member: {<<: *block, end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 4, first: 250, spacing: 100}]}},
       expect: {status: fail, demand: 896.8, capacity: 452.4}}
    - {name: "On the limit, 904.78 against 8 × π × 6²",
       member: {<<: *block, anchorages: [{force: 1064.4, width: 200, depth: 300}]},
       expect: {status: pass, demand: 904.78, capacity: 904.78}}

- examples_of: end-block.group-zone
  examples:
    # Both codes give 0.22 × 1000 kN at a ratio of 200 / 600, carried at 200 MPa.
    - {name: "All six lie between 60 and 600 mm, both ends included",
       member: &group {<<: *block,
         anchorages: [{force: 500, width: 200, depth: 100}, {force: 500, width: 200, depth: 100}],
         end_zone: {fy: 250, group_links: [{diameter: 12, legs: 2, count: 6, first: 60, spacing: 108}]}},
       expect: {status: pass, demand: 1100, capacity: 1357}}
    - {name: "Those at 58, 608 and 15000 mm do not count, which leaves four",
       member: {<<: *group, end_zone: {fy: 250,
         group_links: [{diameter: 12, legs: 2, count: 6, first: 58, spacing: 110},
         {diameter: 12, legs: 2, count: 1, first: 15000}]}}, expect: {status: fail, demand: 1100, capacity: 904.8}}
    - {name: "On the limit, 1357.2 against 12 × π × 6²",
       member: {<<: *group,
         anchorages: [{force: 733.78, width: 200, depth: 100}, {force: 500, width: 200, depth: 100}]},
       expect: {status: pass, demand: 1357.2, capacity: 1357.2}}
    - {name: A lone anchorage is no group,
       member: {system: post-tensioned, anchorages: [{force: 500}]}, expect: {status: not-applicable}}
    - {name: Plates that press evenly on the face need no links round the group,
       member: {code: EN1992:2004, system: post-tensioned, bond: bonded, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{count: 3, area: 100, depth: 100, stage: 1}, {count: 3, area: 100, depth: 300, stage: 2},
         {count: 3, area: 100, depth: 500, stage: 3}], prestress: {fpk: 1860, fp01k: 1600, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10, category: B}, stressing: [{age: 7, fci: 30}, {age: 14, fci: 35}, {age: 28,
         fci: 40}], end_zone: {fy: 500}, anchorages: [{force: 400, diameter: 150, x: 150, y: 100}, {force: 400,
         diameter: 150, x: 150, y: 300}, {force: 400, diameter: 150, x: 150, y: 500}]},
         expect: {status: pass, demand: 0, capacity: 0}}

- examples_of: end-block.spalling
  examples:
    - {name: "One link lies within 120 mm, 0.02 × 1055000 / 200 against 2 × π × 6²",
       member: *block, expect: {status: pass, demand: 105.5, capacity: 226.19}}
    - {name: None does,
       member: {<<: *block, end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 6, first: 123, spacing: 100}]}},
       expect: {status: fail, demand: 105.5, capacity: 0}}
    - {name: On the limit,
       member: {<<: *block, anchorages: [{force: 2261.9, width: 200, depth: 300}],
         end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 6, first: 120, spacing: 100}]}},
       expect: {status: pass, demand: 226.19, capacity: 226.19}}

- examples_of: end-block.short-side-steel
  examples:
    - {name: Two links lie between 40 and 400 mm; 896.8 / 2 against 4 × π × 6²,
       member: &two {<<: *block,
         end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 4, first: 250, spacing: 100}]}},
       expect: {status: pass, demand: 448.38, capacity: 452.39}}
    - {name: Only one does,
       member: {<<: *block, end_zone: {fy: 250, links: [{diameter: 12, legs: 2, count: 4, first: 350, spacing: 80}]}},
       expect: {status: fail, demand: 448.38, capacity: 226.19}}
    - {name: On the limit; 0.17 × 1064400 / 200 / 2,
       member: {<<: *two, anchorages: [{force: 1064.4, width: 200, depth: 300}]},
       expect: {status: pass, demand: 452.37, capacity: 452.39}}

- examples_of: end-block.length
  examples:
    - name: On the limit, where the prism is the whole block, 400 by 900
      member: &thickened {system: post-tensioned, span: 15 m, end_block: {width: 400, length: 900},
        section: {shape: tee, width: 800, depth: 900, web_width: 200, flange_thickness: 150},
        anchorages: [{force: 1000, width: 200, depth: 200}]}
      expect: {status: pass, demand: 900, capacity: 900}
    - name: The block ends within the prism
      member: {<<: *thickened, end_block: {width: 400, length: 600}}
      expect: {status: fail, demand: 900, capacity: 600}
    - name: On the limit (EN)
      member: {<<: *thickened, code: "EN1992:2004"}
      expect: {status: pass, demand: 900, capacity: 900}
    - name: The block ends within the prism (EN)
      member: {<<: *thickened, code: "EN1992:2004", end_block: {width: 400, length: 600}}
      expect: {status: fail, demand: 900, capacity: 600}

- examples_of: end-block.far-plate
  examples:
    - {name: "On the limit, 2 × 100",
       member: &far {system: post-tensioned, bond: bonded, span: 12 m, support: {type: simple}, cover: 40,
         section: {shape: rectangle, width: 400, depth: 600}, concrete: {fck: 40, fci: 30},
         tendons: [{count: 7, area: 100, profile: "0, 300; 12000, 100"}],
         anchorages: [{force: 1000, width: 200, depth: 200, y: 300}]},
       expect: {status: pass, demand: 200, capacity: 200}}
    - {name: "Room to spare, 2 × 180", member: {<<: *far, tendons: [{count: 7, area: 100, profile: "0, 300; 12000, 180"}]},
       expect: {status: pass, demand: 200, capacity: 360}}
    - {name: "It stands out of the soffit, 2 × (600 − 520)",
       member: {<<: *far, tendons: [{count: 7, area: 100, profile: "0, 300; 12000, 520"}]},
       expect: {status: fail, demand: 200, capacity: 160}}
    - {name: "The listed plates are those of the right end, 2 × 90",
       member: {<<: *far, tendons: [{count: 7, area: 100, profile: "0, 90; 12000, 300"}]},
       expect: {status: fail, demand: 200, capacity: 180}}
    - {name: "Two cables close up, and their plates overlap, 380 − 220",
       member: {<<: *far, tendons: [{count: 7, area: 100, profile: "0, 150; 12000, 220"},
           {count: 7, area: 100, profile: "0, 450; 12000, 380"}],
         anchorages: [{force: 1000, width: 200, depth: 200, x: 200, y: 150},
           {force: 1000, width: 200, depth: 200, x: 200, y: 450}]},
       expect: {part: anchorage 1, status: fail, demand: 200, capacity: 160}}
    - {name: Both ends are alike, member: {<<: *far, tendons: [{count: 7, area: 100, profile: "0, 300; 12000, 300"}]},
       expect: {status: not-applicable}}

# The listed plate has a prism of 400 × 300. At the far end it is 400 × 600, so the plate is a third of it.
- examples_of: end-block.far-bursting
  examples:
    - {name: "1000 × 0.22 / 200 under both codes, against 10 × 113.1",
       member: &deeper {<<: *far, tendons: [{count: 7, area: 100, profile: "0, 150; 12000, 300"}],
         anchorages: [{force: 1000, width: 200, depth: 200, y: 150}],
         end_zone: {fy: 460, links: [{diameter: 12, legs: 2, count: 5, first: 60, spacing: 100}]}},
       expect: {status: pass, demand: 1100, capacity: 1131}}
    - {name: Four links are too few,
       member: {<<: *deeper, end_zone: {fy: 460, links: [{diameter: 12, legs: 2, count: 4, first: 60, spacing: 100}]}},
       expect: {status: fail, demand: 1100, capacity: 904.8}}
    - {name: On the limit, member: {<<: *deeper, anchorages: [{force: 1028, width: 200, depth: 200, y: 150}]},
       expect: {status: pass, demand: 1130.8, capacity: 1131}}

- examples_of: end-block.far-group-steel
  codes: ["EN1992:2004"]
  examples:
    - {name: "The plates close up, and no links go round them; 1.2 × 1000 × (250 − 100) / 500 / 0.3",
       member: &closing {<<: *far, section: {shape: rectangle, width: 400, depth: 1000},
         tendons: [{count: 7, area: 100, profile: "0, 250; 12000, 400"}, {count: 7, area: 100, profile: "0, 750; 12000, 600"}],
         anchorages: [{force: 1000, width: 200, depth: 200, x: 200, y: 250},
           {force: 1000, width: 200, depth: 200, x: 200, y: 750}], end_zone: {fy: 500}},
       expect: {status: fail, demand: 1200, capacity: 0}}
    - {name: "Six links, 12 × 113.1",
       member: &tied {<<: *closing,
         end_zone: {fy: 500, group_links: [{diameter: 12, legs: 2, count: 6, first: 250, spacing: 120}]}},
       expect: {status: pass, demand: 1200, capacity: 1357.2}}
    - {name: "On the limit, 1.2 × 1130.9",
       member: {<<: *tied, anchorages: [{force: 1130.9, width: 200, depth: 200, x: 200, y: 250},
         {force: 1130.9, width: 200, depth: 200, x: 200, y: 750}]},
       expect: {status: pass, demand: 1357.1, capacity: 1357.2}}
    - {name: The far end needs less than the end that is described,
       member: {<<: *closing, anchorages: [{force: 1000, width: 200, depth: 200, x: 200, y: 400},
         {force: 1000, width: 200, depth: 200, x: 200, y: 600}]},
       expect: {status: not-applicable}}
