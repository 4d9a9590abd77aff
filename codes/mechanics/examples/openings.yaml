- examples_of: plank_width
  codes: [BS8110:1997]
  examples:
    - {name: A plank with no links and no torsion,
       member: {<<: &holed {system: pre-tensioned, span: 7000, support: {type: simple, overhang: 50},
         section: {shape: rectangle, width: 1200, depth: 200}, concrete: {fck: 50, fci: 36},
         tendons: [{type: strand, count: 8, diameter: 12.5, depth: 160}],
         openings: [{at: 3500, length: 600, width: 300}]}, shear_links: none, actions: {Tu: 0}}, expect: {value: 1200}}
    - {name: An opening through a web,
       member: {<<: *holed, openings: [{at: 3500, length: 600, width: 100, through: web}]}, expect: {status: unchecked}}
    - {name: A post-tensioned plank,
       member: {<<: *holed, system: post-tensioned}, expect: {status: unchecked}}
    - {name: Torsion,
       member: {<<: *holed, actions: {Tu: 5}}, expect: {status: unchecked}}
    - {name: Bars,
       member: {<<: *holed, reinforcement: [{count: 2, diameter: 10, depth: 160}]}, expect: {status: unchecked}}
    - {name: Links,
       member: {<<: *holed, shear_links: {legs: 2}}, expect: {status: unchecked}}
    - {name: The flange of a double tee,
       member: {<<: *holed, section: &tees {shape: double-tee, width: 2400, depth: 600, web_width: 120,
         flange_thickness: 60}, reinforcement: [{depth: 550}]}, expect: {value: 2400}}

- examples_of: holed_flange_width
  codes: [BS8110:1997]
  examples:
    - {name: "It just fits between the webs, (2400 − 2 × 120) / 2",
       member: {<<: *holed, section: *tees, openings: [{at: 3500, length: 600, width: 1080}]}, expect: {value: 2400}}
    - {name: It is wider,
       member: {<<: *holed, section: *tees, openings: [{at: 3500, length: 600, width: 1100}]},
         expect: {status: unchecked}}
    - {name: The opening cuts a strand,
       member: {<<: *holed, section: *tees, openings: [{at: 3500, length: 600, width: 300, strands_cut: 1}]},
         expect: {status: unchecked}}
    - {name: Bars lie in the flange,
       member: {<<: *holed, section: *tees, reinforcement: [{depth: 30}]}, expect: {status: unchecked}}

- examples_of: opening_meets_dap
  codes: [BS8110:1997]
  examples:
    - {name: "It starts at 500, short of 100 + 2 × 130 − 50 + 200",
       member: {<<: *holed, dap: &dap {height: 80, length: 100, hangers: {centre: 130}},
         openings: [{at: 800, length: 600, width: 300}]}, expect: {value: true}}
    - {name: It lies clear of both ends,
       member: {<<: *holed, dap: *dap}, expect: {value: false}}

- examples_of: opening_start
  codes: [BS8110:1997]
  examples:
    - {name: 3500 − 600 / 2,
       member: *holed, expect: {value: 3200}}

- examples_of: width_abreast
  codes: [BS8110:1997]
  examples:
    - {name: "Another is beside its left edge, 300 + 200",
       member: {<<: *holed, openings: [{at: 3500, length: 600, width: 300}, {at: 3100, length: 400, width: 200}]},
         expect: {value: 500}}

- examples_of: net_share
  codes: [BS8110:1997]
  examples:
    - {name: 1 − 300 / 1200,
       member: *holed, expect: {value: 0.75}}
    - {name: No opening,
       member: {<<: *holed, openings: []}, expect: {value: 1}}
    - {name: The flange of a double tee is taken by itself,
       member: {<<: *holed, section: *tees}, expect: {value: 1}}

- examples_of: sideways_crowding
  codes: [BS8110:1997]
  examples:
    - {name: (1200 / 900)²,
       member: *holed, expect: {value: 1.7778}}

- examples_of: net_topping_width
  codes: [BS8110:1997]
  examples:
    - {name: 1200 − 300,
       member: {<<: *holed, topping: {width: 1200, depth: 50}}, expect: {value: 900}}

- examples_of: opening_webs
  codes: [BS8110:1997]
  examples:
    - {name: Two webs of (1200 − 6 × 150) / 7,
       member: {<<: *holed, section: &cored {shape: hollow-core, width: 1200, depth: 200,
         voids: {count: 6, diameter: 150}}}, expect: {value: 85.714}}
    - {name: None of a double tee,
       member: {<<: *holed, section: *tees}, expect: {value: 0}}

- examples_of: net_web_share
  codes: [BS8110:1997]
  examples:
    - {name: Five webs of seven,
       member: {<<: *holed, section: *cored}, expect: {value: 0.71429}}

- examples_of: strands_in_reach
  codes: [BS8110:1997]
  examples:
    - {name: 1 + ⌊312.5 / 150⌋,
       member: *holed, expect: {value: 3}}

- examples_of: webs_in_reach
  codes: [BS8110:1997]
  examples:
    - {name: 1 + ⌊312.5 / 192.86⌋,
       member: {<<: *holed, section: *cored}, expect: {value: 2}}

- examples_of: strands_in_webs
  codes: [BS8110:1997]
  examples:
    - {name: "Each web holds two of 15, and one has a third; 2 × 2 + 1",
       member: {<<: *holed, section: *cored, tendons: [{count: 15, diameter: 12.5, depth: 160}]}, expect: {value: 5}}
    - {name: Each holds two of 14; 2 × 2,
       member: {<<: *holed, section: *cored, tendons: [{count: 14, diameter: 12.5, depth: 160}]}, expect: {value: 4}}
    - {name: No web holds more than one of 7,
       member: {<<: *holed, section: *cored, tendons: [{count: 7, diameter: 12.5, depth: 160}]}, expect: {value: 0}}

- examples_of: most_cut
  codes: [BS8110:1997]
  examples:
    - {name: Two placed strands lie within 312.5 mm,
       member: {<<: *holed, tendons: [{count: 4, diameter: 12.5, depth: 160, across: "100, 300, 900, 1100"}]},
         expect: {value: 2}}

- examples_of: cut_share
  codes: [BS8110:1997]
  examples:
    - {name: Three strands of eight,
       member: *holed, expect: {value: 0.375}}
    - {name: "No more than the whole group, though 1 + ⌊312.5 / 100⌋ could lie there",
       member: {<<: *holed, tendons: [{count: 2, diameter: 12.5, depth: 160, spacing: 100}]}, expect: {value: 1}}
    - {name: None through the flange of a double tee,
       member: {<<: *holed, section: *tees}, expect: {value: 0}}
    - {name: The only strand,
       member: {<<: *holed, tendons: [{count: 1, diameter: 12.5, depth: 160}]}, expect: {value: 1}}
    - {name: "It must cut 8 × 300 / 1200, and says one",
       member: {<<: *holed, openings: [{at: 3500, length: 600, width: 300, strands_cut: 1}]},
         expect: {status: unchecked}}

- examples_of: intact_share
  codes: [BS8110:1997]
  examples:
    - {name: 1 − 3 / 8,
       member: *holed, expect: {value: 0.625}}

- examples_of: opening_crowding
  codes: [BS8110:1997]
  examples:
    - {name: "It takes a third of the concrete and two strands, (6 / 8) / (2 / 3)",
       member: {<<: *holed, openings: [{at: 3500, length: 600, width: 400, strands_cut: 2}]}, expect: {value: 1.125}}
    - {name: "Two lie side by side, (6 / 8) / (700 / 1200)",
       member: {<<: *holed, openings: [{at: 3500, length: 600, width: 250, strands_cut: 1},
         {at: 3600, length: 600, width: 250, strands_cut: 1}]}, expect: {value: 1.2857}}
    - {name: "Two lie apart, (7 / 8) / (950 / 1200)",
       member: {<<: *holed, openings: [{at: 2000, length: 600, width: 250, strands_cut: 1},
         {at: 3600, length: 600, width: 250, strands_cut: 1}]}, expect: {value: 1.1053}}
    - {name: It takes more steel than concrete,
       member: *holed, expect: {value: 1}}

- examples_of: bearing_reach
  codes: [BS8110:1997]
  examples:
    - {name: 100 / 2,
       member: {bearing: {length: 100}}, expect: {value: 50}}

- examples_of: notch_crowding
  codes: [BS8110:1997]
  examples:
    - {name: An opening at mid-span is no notch,
       member: {<<: *holed, openings: [{at: 3500, length: 600, width: 400, strands_cut: 2}]}, expect: {value: 1}}
    - {name: "A notch at the left, (6 / 8) / (2 / 3)",
       member: {<<: *holed, openings: [{at: 100, length: 300, width: 400, strands_cut: 2}]}, expect: {value: 1.125}}
    - {name: One at the right,
       member: {<<: *holed, openings: [{at: 6900, length: 300, width: 400, strands_cut: 2}]}, expect: {value: 1.125}}

- examples_of: notch_crowding
  codes: [BS8110:1997]
  examples:
    - {name: "Both corners of the left end, (6 / 8) / (700 / 1200)",
       member: {<<: *holed, openings: [&corner {at: 0, length: 300, width: 250, strands_cut: 1}, *corner]},
       expect: {value: 1.2857}}
    - {name: "Both corners of the right end, (6 / 8) / (700 / 1200)",
       member: {<<: *holed, span: 7000, openings: [&right {<<: *corner, at: 7000}, *right]}, expect: {value: 1.2857}}
    - {name: "One corner of each end, (7 / 8) / (950 / 1200)",
       member: {<<: *holed, span: 7000, openings: [*corner, *right]}, expect: {value: 1.1053}}

- examples_of: plank_core_count
  examples:
    - {name: A solid plank is taken as one core's width,
       member: &opened {code: IS1343:2012, system: pre-tensioned, span: 10000, support: {type: simple, overhang: 100},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: strand, count: 10, diameter: 12.5, area: 100, depth: 450}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 5.5, live: 10, category: B}, openings: [{at: 5000,
         length: 200, width: 30, strands_cut: 10}]}, expect: {value: 1}}

- examples_of: strands_in_each_web
  examples:
    - {name: Five strands fill five webs once,
       member: &plank {<<: *opened, section: {shape: hollow-core, width: 1200, depth: 300, voids: {count: 4,
         diameter: 200}}, tendons: [{type: strand, count: 5, diameter: 12.5, area: 100, depth: 260}], cover: 30,
         openings: [{at: 5000, length: 200, width: 100}]}, expect: {value: 1}}
    - {name: "99 wires fill them 19 times",
       member: {<<: *plank, tendons: [{type: indented-wire, count: 99, diameter: 3, depth: 260}]}, expect: {value: 19}}

- examples_of: cut_force_share
  examples:
    - {name: Where every strand is cut there is no force, member: *opened, expect: {value: 0}}

- examples_of: intact_share
  examples:
    - {name: Where every strand is cut none is whole, member: *opened, expect: {value: 0}}

- examples_of: holed_tendon_share
  examples:
    - {name: Where every strand is cut there is no strength,
       member: *opened, expect: {part: "x = 5 m, tendon 1", value: 0}}

- examples_of: opening_crowding
  examples:
    - {name: Openings that cut more steel than concrete earn no credit; 0.7 / 0.9,
       member: &two_openings {<<: *opened, openings: [{at: 3000, length: 200, width: 30, strands_cut: 3}, {at: 7000,
         length: 200, width: 30, strands_cut: 3}]}, expect: {value: 1}}

- examples_of: notch_crowding
  examples:
    - {name: Openings in the span do not crowd the ends, member: *two_openings, expect: {value: 1}}
    - {name: A notch that cuts more steel than concrete earns no credit; 0.7 / 0.9,
       member: {<<: *opened, openings: [{at: 0, length: 200, width: 30, strands_cut: 3}]}, expect: {value: 1}}

- examples_of: opening_end_crowding
  examples:
    - {name: An opening in the span does not crowd the ends, member: *opened, expect: {value: 1}}

- examples_of: bearing_reach
  examples:
    - {name: With no bearing it is the line of the support, member: *opened, expect: {value: 0}}
