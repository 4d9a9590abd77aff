- examples_of: listed_sag
  codes: [BS8110:1997]
  examples:
    - {name: The load is 1.4 × 10 + 1.6 × 10 = 30 kN/m; 375 − 281.25,
       member: {<<: &held {system: post-tensioned, span: 10000, support: {type: fixed},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 5.5, live: 10}}, envelope: [{at: 0}, {at: 2500}, {at: 5000}, {at: 7500}, {at: 10000}]},
         expect: {value: 93.75}}

- examples_of: row_sag
  codes: [BS8110:1997]
  examples:
    - {name: 100 − (20 + 30) / 2,
       member: {<<: *held, envelope: [{at: 0, Mu: -200}, {at: 2500, Mu: 20}, {at: 5000, Mu: 100}, {at: 7500, Mu: 30},
         {at: 10000, Mu: -200}]}, expect: {value: 75}}

- examples_of: row_shear_fall
  codes: [BS8110:1997]
  examples:
    - {name: "At the left, 150 × 2 / 5",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 150}, {at: 5000, Mu: 100, Mu_min: 100, Vu: 0},
         {at: 10000, Mu: -200, Mu_min: -200, Vu: 100}]}, expect: {value: 60}}
    - {name: "At the right, 150 × 2 / 5",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 100}, {at: 5000, Mu: 100, Mu_min: 100, Vu: 0},
         {at: 10000, Mu: -200, Mu_min: -200, Vu: 150}]}, expect: {value: 60}}

- examples_of: listed_free_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Between faces at 500 mm, 375 − 30 × 0.5 × 9.5 / 2",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200}, {at: 500, Mu: -200, Mu_min: -200},
         {at: 5000, Mu: 100, Mu_min: 100}, {at: 9500, Mu: -200, Mu_min: -200}, {at: 10000, Mu: -200, Mu_min: -200}]},
         expect: {value: 303.75}}

- examples_of: service_sag_ratio
  codes: [BS8110:1997]
  examples:
    - {name: "Rows at 0.2 and 0.8 of the span, (250 − 160) × 2 / 3 / (1 + 72 × 2 / 3)",
       member: {<<: *held, envelope: [{at: 0, Ms: -130, Ms_min: -130}, {at: 2000, Ms: -2, Ms_min: -2},
         {at: 5000, Ms: 70, Ms_min: 70}, {at: 8000, Ms: -2, Ms_min: -2}, {at: 10000, Ms: -130, Ms_min: -130}]},
         expect: {value: 1.2245}}
    - {name: "Rows at 0.3 and 0.7, (250 − 210) / (1 + 70 − 38)",
       member: {<<: *held, envelope: [{at: 0, Ms: -130, Ms_min: -130}, {at: 3000, Ms: 38, Ms_min: 38},
         {at: 5000, Ms: 70, Ms_min: 70}, {at: 7000, Ms: 38, Ms_min: 38}, {at: 10000, Ms: -130, Ms_min: -130}]},
         expect: {value: 1.2121}}
    - {name: "Rows with no curve, (250 − 210) / 1",
       member: {<<: *held, envelope: [{at: 3000, Ms: 38, Ms_min: 38}, {at: 5000, Ms: 38, Ms_min: 38},
         {at: 7000, Ms: 38, Ms_min: 38}]}, expect: {value: 40}}
    - {name: The left row is short of 0.2,
       member: {<<: *held, envelope: [{at: 1980, Ms: 0, Ms_min: 0}, {at: 5000, Ms: 70, Ms_min: 70},
         {at: 7500, Ms: 20, Ms_min: 20}]}, expect: {value: 0}}
    - {name: It is past 0.3,
       member: {<<: *held, envelope: [{at: 3020, Ms: 0, Ms_min: 0}, {at: 5000, Ms: 70, Ms_min: 70},
         {at: 7500, Ms: 20, Ms_min: 20}]}, expect: {value: 0}}
    - {name: The right row is short of 0.7,
       member: {<<: *held, envelope: [{at: 2500, Ms: 20, Ms_min: 20}, {at: 5000, Ms: 70, Ms_min: 70},
         {at: 6980, Ms: 0, Ms_min: 0}]}, expect: {value: 0}}
    - {name: It is past 0.8,
       member: {<<: *held, envelope: [{at: 2500, Ms: 20, Ms_min: 20}, {at: 5000, Ms: 70, Ms_min: 70},
         {at: 8020, Ms: 0, Ms_min: 0}]}, expect: {value: 0}}

- examples_of: listed_over_analysed
  codes: [BS8110:1997]
  examples:
    - {name: "By the end shears, 30 × 9.99 / 200",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 100}]}, expect: {value: 1.4985}}
    - {name: "By the curve, 187.5 / 150",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 200},
         {at: 5000, Mu: 100, Mu_min: 100, Vu: 200}, {at: 10000, Mu: -200, Mu_min: -200, Vu: 200}]},
         expect: {value: 1.25}}
    - {name: "By the fall in shear, 30 × 2 / 40, as the curve gives 187.5 / 100",
       member: {<<: *held, envelope: [{at: 0, Mu: -100, Mu_min: -250, Vu: 200},
         {at: 5000, Mu: 100, Mu_min: 100, Vu: 100}, {at: 10000, Mu: -100, Mu_min: -250, Vu: 200}]},
         expect: {value: 1.5}}
    - {name: "By the free moment, 375 / 300, as the fall in shear gives 60 / 80",
       member: {<<: *held, envelope: [{at: 0, Mu: -100, Mu_min: -200, Vu: 200}, {at: 5000, Mu: 100, Mu_min: 100, Vu: 0},
         {at: 10000, Mu: -100, Mu_min: -200, Vu: 200}]}, expect: {value: 1.25}}

- examples_of: stale_share
  codes: [BS8110:1997]
  examples:
    - {name: 299.7 / 293 is within a fortieth,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 146.5},
         {at: 5000, Mu: 125, Mu_min: 125, Vu: 0}, {at: 10000, Mu: -250, Mu_min: -250, Vu: 146.5}]}, expect: {value: 0}}
    - {name: 299.7 / 292 − 1,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 146}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 146}]}, expect: {value: 0.02637}}
    - {name: At most a quarter,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 100}]}, expect: {value: 0.25}}

- examples_of: listed_over_served
  codes: [BS8110:1997]
  examples:
    - {name: "Between faces at 500 mm, (250 − 20 × 0.5 × 9.5 / 2) / (50 + 130)",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200, Ms: -130, Ms_min: -130},
         {at: 500, Mu: -200, Mu_min: -200, Ms: -130, Ms_min: -130},
         {at: 5000, Mu: 100, Mu_min: 100, Ms: 50, Ms_min: 50},
         {at: 9500, Mu: -200, Mu_min: -200, Ms: -130, Ms_min: -130},
         {at: 10000, Mu: -200, Mu_min: -200, Ms: -130, Ms_min: -130}]}, expect: {value: 1.125}}

- examples_of: stale_service_share
  codes: [BS8110:1997]
  examples:
    - {name: 250 / 244.5 is within a fortieth,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150},
         {at: 5000, Mu: 125, Mu_min: 125, Vu: 0, Ms: 94.5, Ms_min: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150}]}, expect: {value: 0}}
    - {name: 250 / 243.5 − 1,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150},
         {at: 5000, Mu: 125, Mu_min: 125, Vu: 0, Ms: 93.5, Ms_min: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150}]}, expect: {value: 0.026694}}
    - {name: At most a quarter,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150},
         {at: 5000, Mu: 125, Mu_min: 125, Vu: 0, Ms: 20, Ms_min: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150}]}, expect: {value: 0.25}}

- examples_of: ultimate_lift
  codes: [BS8110:1997]
  examples:
    - {name: "Never below nothing, 375 × 0.25 / 1.25 − 0.25 / 2 × 700",
       member: {<<: *held, envelope: [{at: 0, Mu: -700, Mu_min: -700, Vu: 100},
         {at: 5000, Mu: -325, Mu_min: -325, Vu: 0}, {at: 10000, Mu: -700, Mu_min: -700, Vu: 100}]}, expect: {value: 0}}
    - {name: None at a row of an envelope that carries the loads,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 150}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 150}]}, expect: {value: 0}}
    - {name: "A quarter short, 375 × 0.25 / 1.25 − 0.25 / 2 × (250 + 150) / 2",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100}, {at: 5000, Mu: 125, Mu_min: 125, Vu: 0},
         {at: 10000, Mu: -150, Mu_min: -150, Vu: 100}]}, expect: {value: 50}}
    - {name: "Between faces at 500 mm, 303.75 × 0.25 / 1.25 − 0.25 / 2 × 200",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 100},
         {at: 500, Mu: -200, Mu_min: -200, Vu: 100}, {at: 5000, Mu: 100, Mu_min: 100, Vu: 0},
         {at: 9500, Mu: -200, Mu_min: -200, Vu: 100}, {at: 10000, Mu: -200, Mu_min: -200, Vu: 100}]},
         expect: {value: 35.75}}

- examples_of: service_lift
  codes: [BS8110:1997]
  examples:
    - {name: None at a row of an envelope that carries the loads,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150},
         {at: 5000, Mu: 125, Mu_min: 125, Vu: 0, Ms: 100, Ms_min: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 150, Ms: -150, Ms_min: -150}]}, expect: {value: 0}}
    - {name: "A quarter short between faces at 500 mm, 202.5 × 0.25 / 1.25 − 0.25 / 2 × (130 + 110) / 2",
       member: {<<: *held, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 150, Ms: -130, Ms_min: -130},
         {at: 500, Mu: -200, Mu_min: -200, Vu: 150, Ms: -130, Ms_min: -130},
         {at: 5000, Mu: 110, Mu_min: 110, Vu: 0, Ms: 20, Ms_min: 20},
         {at: 9500, Mu: -200, Mu_min: -200, Vu: 150, Ms: -110, Ms_min: -110},
         {at: 10000, Mu: -200, Mu_min: -200, Vu: 150, Ms: -110, Ms_min: -110}]}, expect: {value: 25.5}}

- examples_of: least_enveloped_moment
  codes: [BS8110:1997]
  examples:
    - {name: Sagging is not raised,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100}, {at: 5000, Mu: 125, Mu_min: 1, Vu: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 100}]}, expect: {value: 1}}
    - {name: "Hogging is raised, −40 × 1.25",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250, Vu: 100}, {at: 5000, Mu: 125, Mu_min: -40, Vu: 0},
         {at: 10000, Mu: -250, Mu_min: -250, Vu: 100}]}, expect: {value: -50}}

- examples_of: listed_service_bulge
  codes: [BS8110:1997]
  examples:
    - {name: 20 × 2² / 8,
       member: {<<: *held, envelope: [{at: 0}, {at: 4000}, {at: 6000}, {at: 10000}]}, expect: {value: 10}}
    - {name: None at a row,
       member: {<<: *held, envelope: [{at: 0}, {at: 5000}, {at: 10000}]}, expect: {value: 0}}

- examples_of: row_load_factor
  codes: [BS8110:1997]
  examples:
    - {name: "Of 150 kNm 90 is dead, 0.6 × 1.4 + 0.4 × 1.6",
       member: {<<: *held, envelope: [{at: 0, Ms: 150, Md: 90}, {at: 5000, Ms: 100, Md: 50}]}, expect: {value: 1.48}}

- examples_of: row_dead_share
  codes: [BS8110:1997]
  examples:
    - {name: "With no Md, all of it",
       member: {<<: *held, envelope: [{at: 0, Ms: -150}]}, expect: {value: 1}}
    - {name: "All of it, with no live load",
       member: {<<: *held, envelope: [{at: 0, Ms: 150, Md: 150}]}, expect: {value: 1}}

- examples_of: curve_counts
  codes: [BS8110:1997]
  examples:
    - {name: The line misses (1440 / 10000)² = 2.07 % of the free moment,
       member: {<<: *held, envelope: [{at: 0}, {at: 4280}, {at: 5720}, {at: 10000}]}, expect: {value: false}}
    - {name: It misses (1460 / 10000)² = 2.13 %,
       member: {<<: *held, envelope: [{at: 0}, {at: 4270}, {at: 5730}, {at: 10000}]}, expect: {value: true}}
    - {name: "It misses 2.07 %, well below the highest row",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250}, {at: 4280, Mu: 50, Mu_min: 50},
         {at: 5720, Mu: 100, Mu_min: 100}, {at: 10000, Mu: -250, Mu_min: -250}]}, expect: {value: false}}
    - {name: "It misses 2.13 %, well below the highest row",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250}, {at: 4270, Mu: 50, Mu_min: 50},
         {at: 5730, Mu: 100, Mu_min: 100}, {at: 10000, Mu: -250, Mu_min: -250}]}, expect: {value: true}}
    - {name: "It misses 2.07 % of the envelope's own 575 kNm, as 30 × 1.78² / 8 = 11.88",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -250}, {at: 4110, Mu: 300, Mu_min: 300},
         {at: 5890, Mu: 350, Mu_min: 350}, {at: 10000, Mu: -250, Mu_min: -250}]}, expect: {value: false}}
    - {name: "It rises above the rows by 30 × 0.46² / 8 = 0.79, over 0.002 × 390",
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -390}, {at: 4770, Mu: 125, Mu_min: 125},
         {at: 5230, Mu: 125, Mu_min: 125}, {at: 10000, Mu: -250, Mu_min: -390}]}, expect: {value: true}}
    - {name: That is under 0.002 × 405,
       member: {<<: *held, envelope: [{at: 0, Mu: -250, Mu_min: -405}, {at: 4770, Mu: 125, Mu_min: 125},
         {at: 5230, Mu: 125, Mu_min: 125}, {at: 10000, Mu: -250, Mu_min: -405}]}, expect: {value: false}}

- examples_of: peak_is_hidden
  codes: [BS8110:1997]
  examples:
    - {name: "A load of 100 kN between the rows adds 100 × 2 / 4, over 0.15 × 325",
       member: {<<: *held, envelope: [{at: 0, Mu: -325, Mu_min: -325, Vu: 200},
         {at: 4000, Mu: 235, Mu_min: 235, Vu: 80}, {at: 6000, Mu: 235, Mu_min: 235, Vu: 80},
         {at: 10000, Mu: -325, Mu_min: -325, Vu: 200}]}, expect: {value: true}}
    - {name: That is under 0.15 × 340,
       member: {<<: *held, envelope: [{at: 0, Mu: -340, Mu_min: -340, Vu: 200},
         {at: 4000, Mu: 220, Mu_min: 220, Vu: 80}, {at: 6000, Mu: 220, Mu_min: 220, Vu: 80},
         {at: 10000, Mu: -340, Mu_min: -340, Vu: 200}]}, expect: {value: false}}

- examples_of: unlisted_bulge
  codes: [BS8110:1997]
  examples:
    - {name: "A load of 1000 kN between the rows, 1000 × 2 / 4",
       member: {<<: *held, envelope: [{at: 0, Mu: -3500, Mu_min: -3500, Vu: 650},
         {at: 4000, Mu: -1140, Mu_min: -1140, Vu: 530}, {at: 6000, Mu: -1140, Mu_min: -1140, Vu: 530},
         {at: 10000, Mu: -3500, Mu_min: -3500, Vu: 650}]}, expect: {value: 500}}
    - {name: None without shears,
       member: {<<: *held, envelope: [{at: 0, Mu: -340}, {at: 10000, Mu: -340}]}, expect: {value: 0}}

- examples_of: station_hogging
  codes: [BS8110:1997]
  examples:
    - {name: "A row within 750 mm of the support, 200 + 6.3 × (8² / 8 − 7.27² / 2 + 3 × 7.27)",
       member: {<<: &two {system: post-tensioned, bond: bonded, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         loads: {dead: 0, live: 0}, tendons: [{count: 6, area: 100, depth: 300}], prestress: {fpe: 1000}},
         spans: "8000, 8000", envelope: [{at: 0, Mu: 0}, {at: 7270, Mu: -200}, {at: 8730, Mu: -200},
         {at: 16000, Mu: 0}]}, expect: {part: x = 8 m, value: 221.32}}
    - {name: None as near as that,
       member: {<<: *two, spans: "8000, 8000", envelope: [{at: 0, Mu: 0}, {at: 7230, Mu: -200}, {at: 8770, Mu: -200},
         {at: 16000, Mu: 0}]}, expect: {part: x = 8 m, status: unchecked}}
    - {name: "A row within 6000 / 10, 200 + 6.3 × (6² / 8 − 5.42² / 2 + 2.25 × 5.42)",
       member: {<<: *two, spans: "6000, 6000", envelope: [{at: 0, Mu: 0}, {at: 5420, Mu: -200}, {at: 6580, Mu: -200},
         {at: 12000, Mu: 0}]}, expect: {part: x = 6 m, value: 212.64}}
    - {name: None within a tenth of the span,
       member: {<<: *two, spans: "6000, 6000", envelope: [{at: 0, Mu: 0}, {at: 5380, Mu: -200}, {at: 6620, Mu: -200},
         {at: 12000, Mu: 0}]}, expect: {part: x = 6 m, status: unchecked}}

- examples_of: unlisted_bulge
  examples:
    - {name: A load that two rows cannot place is not guessed at,
       member: &plain {code: IS1343:2012, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         envelope: [{at: 0, Mu: 0, Vu: 300}, {at: 10000, Mu: 0, Vu: 300}]}, expect: {value: 0}}

- examples_of: row_dead_share
  examples:
    - {name: Slight moments are set against 1 kNm; 0.4 / 1,
       member: &split {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Ms: 0,
         Ms_min: 0, Md: 0}, {at: 1000, Ms: 0.8, Ms_min: 0.4, Md: 0.4}, {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]},
         expect: {value: 0.4}}
    - {name: "It is never more than the whole, though the dead load hogs by 3 and the total sags by 2",
       member: {<<: *split, envelope: [{at: 0, Ms: 0, Md: 0}, {at: 1000, Ms: 2, Md: -3}, {at: 2000, Ms: 0, Md: 0}]},
         expect: {value: 1}}

- examples_of: listed_over_analysed
  examples:
    - {name: End shears of nil are taken as 1 kN; 2 × (150 − 30 × 0.005) / 1,
       member: &loaded {<<: *plain, support: {type: continuous}, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 0},
         {at: 5000, Mu: 175, Mu_min: 175, Vu: 0}, {at: 10000, Mu: -200, Mu_min: -200, Vu: 0}]}, expect: {value: 299.7}}
    - {name: Rows that do not sag are taken to sag by 1 kNm; (375 − 375 / 2) / 1,
       member: {<<: *loaded, envelope: [{at: 0, Mu: -200, Mu_min: -200, Vu: 150}, {at: 5000, Mu: -200, Mu_min: -200,
         Vu: 0}, {at: 10000, Mu: -200, Mu_min: -200, Vu: 150}]}, expect: {value: 187.5}}
    - {name: A shear that does not fall is taken to fall by 1 kN; 30 × 10 / 5 / 1,
       member: {<<: *loaded, envelope: [{at: 0, Mu: 0, Mu_min: -375, Vu: 150}, {at: 5000, Mu: 0, Mu_min: 0, Vu: 150},
         {at: 10000, Mu: 0, Mu_min: -375, Vu: 150}]}, expect: {value: 60}}

- examples_of: listed_over_served
  examples:
    - {name: A free moment of nil is taken as 1 kNm; 20 × 10² / 8 / 1,
       member: {<<: *loaded, envelope: [{at: 0, Mu: 0, Mu_min: -200, Ms: 0, Ms_min: 0}, {at: 5000, Mu: 175, Mu_min: 0,
         Ms: 0, Ms_min: 0}, {at: 10000, Mu: 0, Mu_min: -200, Ms: 0, Ms_min: 0}]}, expect: {value: 250}}

- examples_of: curve_counts
  examples:
    - {name: "30 × 0.7241² / 2 = 7.865 is just under 0.021 × 375 = 7.875",
       member: {<<: *plain, support: {type: continuous}, envelope: [{at: 0, Mu: 200, Mu_min: -200}, {at: 4275.9,
         Mu: 100, Mu_min: 0}, {at: 5724.1, Mu: 100, Mu_min: 0}, {at: 10000, Mu: 200, Mu_min: -200}]},
         expect: {value: false}}
    - {name: "The same bulge, where the rows have no least moment",
       member: {<<: *plain, envelope: [{at: 0, Mu: 0}, {at: 4275.9, Mu: 367.1}, {at: 5724.1, Mu: 367.1}, {at: 10000,
         Mu: 0}]}, expect: {value: false}}

- examples_of: service_lift
  examples:
    - {name: Stale rows are never lowered; 0.2 × 250 − 0.125 × 600 is below nil,
       member: {<<: *loaded, envelope: [{at: 0, Mu: -900, Mu_min: -900, Vu: 100, Ms: -600, Ms_min: -600}, {at: 5000,
         Mu: -525, Mu_min: -525, Vu: 0, Ms: -350, Ms_min: -350}, {at: 10000, Mu: -900, Mu_min: -900, Vu: 100, Ms: -600,
         Ms_min: -600}]}, expect: {value: 0}}

- examples_of: listed_service_bulge
  examples:
    - {name: A cantilever has no span to bulge,
       member: {<<: *split, support: {type: cantilever}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5,
         depth: 30}], envelope: [{at: 0, Ms: -4, Ms_min: -12, Md: -4}, {at: 1000, Ms: -1, Ms_min: -3, Md: -1},
         {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: 0}}
