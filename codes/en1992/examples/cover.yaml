- examples_of: structural_class
  examples:
    - {name: X0 below C30 stays in class 4,
       member: {durability: {exposure: X0}, concrete: {fck: 29}}, expect: {value: 4}}
    - {name: X0 at C30 gains a class; 4 − 1,
       member: {durability: {exposure: X0}, concrete: {fck: 30}}, expect: {value: 3}}
    - {name: XC1 below C30 stays in class 4,
       member: {durability: {exposure: XC1}, concrete: {fck: 29}}, expect: {value: 4}}
    - {name: XC1 at C30 gains a class; 4 − 1,
       member: {durability: {exposure: XC1}, concrete: {fck: 30}}, expect: {value: 3}}
    - {name: XC3 below C35 stays in class 4,
       member: {durability: {exposure: XC3}, concrete: {fck: 34}}, expect: {value: 4}}
    - {name: XC3 at C35 gains a class; 4 − 1,
       member: {durability: {exposure: XC3}, concrete: {fck: 35}}, expect: {value: 3}}
    - {name: XS1 below C40 stays in class 4,
       member: {durability: {exposure: XS1}, concrete: {fck: 39}}, expect: {value: 4}}
    - {name: XS1 at C40 gains a class; 4 − 1,
       member: {durability: {exposure: XS1}, concrete: {fck: 40}}, expect: {value: 3}}
    - {name: XS2 below C45 stays in class 4,
       member: {durability: {exposure: XS2}, concrete: {fck: 44}}, expect: {value: 4}}
    - {name: XS2 at C45 gains a class; 4 − 1,
       member: {durability: {exposure: XS2}, concrete: {fck: 45}}, expect: {value: 3}}
    - {name: XS3 below C45 stays in class 4,
       member: {durability: {exposure: XS3}, concrete: {fck: 44}}, expect: {value: 4}}
    - {name: XS3 at C45 gains a class; 4 − 1,
       member: {durability: {exposure: XS3}, concrete: {fck: 45}}, expect: {value: 3}}

- examples_of: exposure_cover
  examples:
    - {name: Weaker concrete in X0 takes S4 of Table 4.5N; 10 + 10,
       member: {durability: {exposure: X0}, concrete: {fck: 29}}, expect: {value: 20}}
    - {name: Strong concrete in X0 takes S3 of Table 4.5N; 10 + 10,
       member: {durability: {exposure: X0}, concrete: {fck: 30}}, expect: {value: 20}}
    - {name: A slab of strong concrete in X0 takes S2 of Table 4.5N; 10 + 10,
       member: {durability: {exposure: X0}, concrete: {fck: 30}, element: slab}, expect: {value: 20}}
    - {name: Weaker concrete in XC1 takes S4 of Table 4.5N; 25 + 10,
       member: {durability: {exposure: XC1}, concrete: {fck: 29}}, expect: {value: 35}}
    - {name: Strong concrete in XC1 takes S3 of Table 4.5N; 20 + 10,
       member: {durability: {exposure: XC1}, concrete: {fck: 30}}, expect: {value: 30}}
    - {name: A slab of strong concrete in XC1 takes S2 of Table 4.5N; 15 + 10,
       member: {durability: {exposure: XC1}, concrete: {fck: 30}, element: slab}, expect: {value: 25}}
    - {name: Weaker concrete in XC2 takes S4 of Table 4.5N; 35 + 10,
       member: {durability: {exposure: XC2}, concrete: {fck: 34}}, expect: {value: 45}}
    - {name: Strong concrete in XC2 takes S3 of Table 4.5N; 30 + 10,
       member: {durability: {exposure: XC2}, concrete: {fck: 35}}, expect: {value: 40}}
    - {name: A slab of strong concrete in XC2 takes S2 of Table 4.5N; 25 + 10,
       member: {durability: {exposure: XC2}, concrete: {fck: 35}, element: slab}, expect: {value: 35}}
    - {name: Weaker concrete in XC3 takes S4 of Table 4.5N; 35 + 10,
       member: {durability: {exposure: XC3}, concrete: {fck: 34}}, expect: {value: 45}}
    - {name: Weaker concrete in XC4 takes S4 of Table 4.5N; 40 + 10,
       member: {durability: {exposure: XC4}, concrete: {fck: 39}}, expect: {value: 50}}
    - {name: Strong concrete in XC4 takes S3 of Table 4.5N; 35 + 10,
       member: {durability: {exposure: XC4}, concrete: {fck: 40}}, expect: {value: 45}}
    - {name: A slab of strong concrete in XC4 takes S2 of Table 4.5N; 30 + 10,
       member: {durability: {exposure: XC4}, concrete: {fck: 40}, element: slab}, expect: {value: 40}}
    - {name: Weaker concrete in XD1 takes S4 of Table 4.5N; 45 + 10,
       member: {durability: {exposure: XD1}, concrete: {fck: 39}}, expect: {value: 55}}
    - {name: Strong concrete in XD1 takes S3 of Table 4.5N; 40 + 10,
       member: {durability: {exposure: XD1}, concrete: {fck: 40}}, expect: {value: 50}}
    - {name: A slab of strong concrete in XD1 takes S2 of Table 4.5N; 35 + 10,
       member: {durability: {exposure: XD1}, concrete: {fck: 40}, element: slab}, expect: {value: 45}}
    - {name: Weaker concrete in XS1 takes S4 of Table 4.5N; 45 + 10,
       member: {durability: {exposure: XS1}, concrete: {fck: 39}}, expect: {value: 55}}
    - {name: Weaker concrete in XD2 takes S4 of Table 4.5N; 50 + 10,
       member: {durability: {exposure: XD2}, concrete: {fck: 39}}, expect: {value: 60}}
    - {name: Strong concrete in XD2 takes S3 of Table 4.5N; 45 + 10,
       member: {durability: {exposure: XD2}, concrete: {fck: 40}}, expect: {value: 55}}
    - {name: A slab of strong concrete in XD2 takes S2 of Table 4.5N; 40 + 10,
       member: {durability: {exposure: XD2}, concrete: {fck: 40}, element: slab}, expect: {value: 50}}
    - {name: Weaker concrete in XS2 takes S4 of Table 4.5N; 50 + 10,
       member: {durability: {exposure: XS2}, concrete: {fck: 44}}, expect: {value: 60}}
    - {name: Weaker concrete in XD3 takes S4 of Table 4.5N; 55 + 10,
       member: {durability: {exposure: XD3}, concrete: {fck: 44}}, expect: {value: 65}}
    - {name: Strong concrete in XD3 takes S3 of Table 4.5N; 50 + 10,
       member: {durability: {exposure: XD3}, concrete: {fck: 45}}, expect: {value: 60}}
    - {name: A slab of strong concrete in XD3 takes S2 of Table 4.5N; 45 + 10,
       member: {durability: {exposure: XD3}, concrete: {fck: 45}, element: slab}, expect: {value: 55}}
    - {name: Weaker concrete in XS3 takes S4 of Table 4.5N; 55 + 10,
       member: {durability: {exposure: XS3}, concrete: {fck: 44}}, expect: {value: 65}}
    - {name: A long life in X0 takes S6 of Table 4.5N; 20 + 10,
       member: {durability: {exposure: X0, life: 100}, concrete: {fck: 25}}, expect: {value: 30}}
    - {name: A long life and strong concrete in X0 take S5 of Table 4.5N; 15 + 10,
       member: {durability: {exposure: X0, life: 100}, concrete: {fck: 50}}, expect: {value: 25}}
    - {name: A slab of strong concrete under quality control in X0 takes S1 of Table 4.5N; 10 + 10,
       member: {durability: {exposure: X0, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 20}}
    - {name: A long life in XC1 takes S6 of Table 4.5N; 35 + 10,
       member: {durability: {exposure: XC1, life: 51}, concrete: {fck: 25}}, expect: {value: 45}}
    - {name: A long life and strong concrete in XC1 take S5 of Table 4.5N; 30 + 10,
       member: {durability: {exposure: XC1, life: 100}, concrete: {fck: 50}}, expect: {value: 40}}
    - {name: A slab of strong concrete under quality control in XC1 takes S1 of Table 4.5N; 15 + 10,
       member: {durability: {exposure: XC1, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 25}}
    - {name: A long life in XC2 takes S6 of Table 4.5N; 45 + 10,
       member: {durability: {exposure: XC2, life: 51}, concrete: {fck: 25}}, expect: {value: 55}}
    - {name: A long life and strong concrete in XC2 take S5 of Table 4.5N; 40 + 10,
       member: {durability: {exposure: XC2, life: 100}, concrete: {fck: 50}}, expect: {value: 50}}
    - {name: A slab of strong concrete under quality control in XC2 takes S1 of Table 4.5N; 20 + 10,
       member: {durability: {exposure: XC2, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 30}}
    - {name: A long life in XC4 takes S6 of Table 4.5N; 50 + 10,
       member: {durability: {exposure: XC4, life: 51}, concrete: {fck: 25}}, expect: {value: 60}}
    - {name: A long life and strong concrete in XC4 take S5 of Table 4.5N; 45 + 10,
       member: {durability: {exposure: XC4, life: 100}, concrete: {fck: 50}}, expect: {value: 55}}
    - {name: A slab of strong concrete under quality control in XC4 takes S1 of Table 4.5N; 25 + 10,
       member: {durability: {exposure: XC4, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 35}}
    - {name: A long life in XD1 takes S6 of Table 4.5N; 55 + 10,
       member: {durability: {exposure: XD1, life: 51}, concrete: {fck: 25}}, expect: {value: 65}}
    - {name: A long life and strong concrete in XD1 take S5 of Table 4.5N; 50 + 10,
       member: {durability: {exposure: XD1, life: 100}, concrete: {fck: 50}}, expect: {value: 60}}
    - {name: A slab of strong concrete under quality control in XD1 takes S1 of Table 4.5N; 30 + 10,
       member: {durability: {exposure: XD1, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 40}}
    - {name: A long life in XD2 takes S6 of Table 4.5N; 60 + 10,
       member: {durability: {exposure: XD2, life: 51}, concrete: {fck: 25}}, expect: {value: 70}}
    - {name: A long life and strong concrete in XD2 take S5 of Table 4.5N; 55 + 10,
       member: {durability: {exposure: XD2, life: 100}, concrete: {fck: 50}}, expect: {value: 65}}
    - {name: A slab of strong concrete under quality control in XD2 takes S1 of Table 4.5N; 35 + 10,
       member: {durability: {exposure: XD2, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 45}}
    - {name: A long life in XD3 takes S6 of Table 4.5N; 65 + 10,
       member: {durability: {exposure: XD3, life: 51}, concrete: {fck: 25}}, expect: {value: 75}}
    - {name: A long life and strong concrete in XD3 take S5 of Table 4.5N; 60 + 10,
       member: {durability: {exposure: XD3, life: 100}, concrete: {fck: 50}}, expect: {value: 70}}
    - {name: A slab of strong concrete under quality control in XD3 takes S1 of Table 4.5N; 40 + 10,
       member: {durability: {exposure: XD3, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 50}}

- examples_of: bar_exposure_cover
  examples:
    - {name: Weaker concrete in X0 takes S4 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: X0}, concrete: {fck: 29}}, expect: {value: 20}}
    - {name: Strong concrete in X0 takes S3 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: X0}, concrete: {fck: 30}}, expect: {value: 20}}
    - {name: A slab of strong concrete in X0 takes S2 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: X0}, concrete: {fck: 30}, element: slab}, expect: {value: 20}}
    - {name: Weaker concrete in XC1 takes S4 of Table 4.4N; 15 + 10,
       member: {durability: {exposure: XC1}, concrete: {fck: 29}}, expect: {value: 25}}
    - {name: Strong concrete in XC1 takes S3 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: XC1}, concrete: {fck: 30}}, expect: {value: 20}}
    - {name: A slab of strong concrete in XC1 takes S2 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: XC1}, concrete: {fck: 30}, element: slab}, expect: {value: 20}}
    - {name: Weaker concrete in XC2 takes S4 of Table 4.4N; 25 + 10,
       member: {durability: {exposure: XC2}, concrete: {fck: 34}}, expect: {value: 35}}
    - {name: Strong concrete in XC2 takes S3 of Table 4.4N; 20 + 10,
       member: {durability: {exposure: XC2}, concrete: {fck: 35}}, expect: {value: 30}}
    - {name: A slab of strong concrete in XC2 takes S2 of Table 4.4N; 15 + 10,
       member: {durability: {exposure: XC2}, concrete: {fck: 35}, element: slab}, expect: {value: 25}}
    - {name: Weaker concrete in XC4 takes S4 of Table 4.4N; 30 + 10,
       member: {durability: {exposure: XC4}, concrete: {fck: 39}}, expect: {value: 40}}
    - {name: Strong concrete in XC4 takes S3 of Table 4.4N; 25 + 10,
       member: {durability: {exposure: XC4}, concrete: {fck: 40}}, expect: {value: 35}}
    - {name: A slab of strong concrete in XC4 takes S2 of Table 4.4N; 20 + 10,
       member: {durability: {exposure: XC4}, concrete: {fck: 40}, element: slab}, expect: {value: 30}}
    - {name: Weaker concrete in XD1 takes S4 of Table 4.4N; 35 + 10,
       member: {durability: {exposure: XD1}, concrete: {fck: 39}}, expect: {value: 45}}
    - {name: Strong concrete in XD1 takes S3 of Table 4.4N; 30 + 10,
       member: {durability: {exposure: XD1}, concrete: {fck: 40}}, expect: {value: 40}}
    - {name: A slab of strong concrete in XD1 takes S2 of Table 4.4N; 25 + 10,
       member: {durability: {exposure: XD1}, concrete: {fck: 40}, element: slab}, expect: {value: 35}}
    - {name: Weaker concrete in XD2 takes S4 of Table 4.4N; 40 + 10,
       member: {durability: {exposure: XD2}, concrete: {fck: 39}}, expect: {value: 50}}
    - {name: Strong concrete in XD2 takes S3 of Table 4.4N; 35 + 10,
       member: {durability: {exposure: XD2}, concrete: {fck: 40}}, expect: {value: 45}}
    - {name: A slab of strong concrete in XD2 takes S2 of Table 4.4N; 30 + 10,
       member: {durability: {exposure: XD2}, concrete: {fck: 40}, element: slab}, expect: {value: 40}}
    - {name: Weaker concrete in XD3 takes S4 of Table 4.4N; 45 + 10,
       member: {durability: {exposure: XD3}, concrete: {fck: 44}}, expect: {value: 55}}
    - {name: Strong concrete in XD3 takes S3 of Table 4.4N; 40 + 10,
       member: {durability: {exposure: XD3}, concrete: {fck: 45}}, expect: {value: 50}}
    - {name: A slab of strong concrete in XD3 takes S2 of Table 4.4N; 35 + 10,
       member: {durability: {exposure: XD3}, concrete: {fck: 45}, element: slab}, expect: {value: 45}}
    - {name: A long life in X0 takes S6 of Table 4.4N; 20 + 10,
       member: {durability: {exposure: X0, life: 100}, concrete: {fck: 25}}, expect: {value: 30}}
    - {name: A long life and strong concrete in X0 take S5 of Table 4.4N; 15 + 10,
       member: {durability: {exposure: X0, life: 100}, concrete: {fck: 50}}, expect: {value: 25}}
    - {name: A slab of strong concrete under quality control in X0 takes S1 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: X0, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 20}}
    - {name: A long life in XC1 takes S6 of Table 4.4N; 25 + 10,
       member: {durability: {exposure: XC1, life: 51}, concrete: {fck: 25}}, expect: {value: 35}}
    - {name: A long life and strong concrete in XC1 take S5 of Table 4.4N; 20 + 10,
       member: {durability: {exposure: XC1, life: 100}, concrete: {fck: 50}}, expect: {value: 30}}
    - {name: A slab of strong concrete under quality control in XC1 takes S1 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: XC1, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 20}}
    - {name: A long life in XC2 takes S6 of Table 4.4N; 35 + 10,
       member: {durability: {exposure: XC2, life: 51}, concrete: {fck: 25}}, expect: {value: 45}}
    - {name: A long life and strong concrete in XC2 take S5 of Table 4.4N; 30 + 10,
       member: {durability: {exposure: XC2, life: 100}, concrete: {fck: 50}}, expect: {value: 40}}
    - {name: A slab of strong concrete under quality control in XC2 takes S1 of Table 4.4N; 10 + 10,
       member: {durability: {exposure: XC2, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 20}}
    - {name: A long life in XC4 takes S6 of Table 4.4N; 40 + 10,
       member: {durability: {exposure: XC4, life: 51}, concrete: {fck: 25}}, expect: {value: 50}}
    - {name: A long life and strong concrete in XC4 take S5 of Table 4.4N; 35 + 10,
       member: {durability: {exposure: XC4, life: 100}, concrete: {fck: 50}}, expect: {value: 45}}
    - {name: A slab of strong concrete under quality control in XC4 takes S1 of Table 4.4N; 15 + 10,
       member: {durability: {exposure: XC4, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 25}}
    - {name: A long life in XD1 takes S6 of Table 4.4N; 45 + 10,
       member: {durability: {exposure: XD1, life: 51}, concrete: {fck: 25}}, expect: {value: 55}}
    - {name: A long life and strong concrete in XD1 take S5 of Table 4.4N; 40 + 10,
       member: {durability: {exposure: XD1, life: 100}, concrete: {fck: 50}}, expect: {value: 50}}
    - {name: A slab of strong concrete under quality control in XD1 takes S1 of Table 4.4N; 20 + 10,
       member: {durability: {exposure: XD1, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 30}}
    - {name: A long life in XD2 takes S6 of Table 4.4N; 50 + 10,
       member: {durability: {exposure: XD2, life: 51}, concrete: {fck: 25}}, expect: {value: 60}}
    - {name: A long life and strong concrete in XD2 take S5 of Table 4.4N; 45 + 10,
       member: {durability: {exposure: XD2, life: 100}, concrete: {fck: 50}}, expect: {value: 55}}
    - {name: A slab of strong concrete under quality control in XD2 takes S1 of Table 4.4N; 25 + 10,
       member: {durability: {exposure: XD2, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 35}}
    - {name: A long life in XD3 takes S6 of Table 4.4N; 55 + 10,
       member: {durability: {exposure: XD3, life: 51}, concrete: {fck: 25}}, expect: {value: 65}}
    - {name: A long life and strong concrete in XD3 take S5 of Table 4.4N; 50 + 10,
       member: {durability: {exposure: XD3, life: 100}, concrete: {fck: 50}}, expect: {value: 60}}
    - {name: A slab of strong concrete under quality control in XD3 takes S1 of Table 4.4N; 30 + 10,
       member: {durability: {exposure: XD3, quality_control: true}, concrete: {fck: 50}, element: slab},
       expect: {value: 40}}

- examples_of: outer_side_cover
  examples:
    - {name: A single strand lies in the middle; (300 − 12.5) / 2,
       member: {<<: &covered {system: pre-tensioned, section: {shape: rectangle, width: 300, depth: 600},
         concrete: {fck: 30}, cover: 35,
         tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540, spacing: 60}],
         shear_links: {diameter: 8, legs: 2, spacing: 200, fy: 500}},
         tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 540}]}, expect: {value: 143.75}}
    - {name: Ducts that are 200 mm wide together lie about their one place; 110 − 200 / 2,
       member: {system: post-tensioned, bond: bonded, section: {shape: rectangle, width: 400, depth: 600}, cover: 30,
         tendons: [{type: strand, count: 7, diameter: 12.5, area: 93, depth: 400, duct_diameter: 200, across: 110}]},
       expect: {value: 10}}
    - {name: A row with no spacing is taken to reach the links; 35 + 8,
       member: {<<: *covered, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540}]},
       expect: {value: 43}}
    - {name: With no links it is taken to reach the cover of 35 mm,
       member: {<<: *covered, tendons: [{type: strand, count: 4, diameter: 12.5, area: 93, depth: 540}],
         shear_links: none}, expect: {value: 35}}
    - {name: A spaced row is centred; (300 − 3 × 60 − 12.5) / 2, member: *covered, expect: {value: 53.75}}
    - {name: Spaced ducts are taken as a pair; (300 − 120 − 60) / 2,
       member: {<<: *covered, system: post-tensioned, bond: bonded,
         tendons: [{type: strand, count: 7, diameter: 12.5, area: 93, depth: 500, spacing: 120, duct_diameter: 60}]},
       expect: {value: 60}}
    - {name: "A strand that is placed; 50 − 12.5 / 2",
       member: {<<: *covered, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 540, across: 50}]},
         expect: {value: 43.75}}
    - {name: "A strand beside a ripped edge; 820 − 770 − 12.5 / 2",
       member: {<<: *covered, section: {shape: hollow-core, width: 1200, depth: 200, cut_width: 820, voids: {count: 6,
         diameter: 140}}, tendons: [{type: strand, count: 1, diameter: 12.5, area: 93, depth: 165, across: 770}]},
         expect: {value: 43.75}}

- examples_of: has_bars_or_links
  examples:
    - {name: The links of a zone count although the rest has none,
       member: {shear_links: none, shear_zones: [{length: 900}]}, expect: {value: true}}

- examples_of: durability.life
  examples:
    - {name: The life is 50 years unless given, member: {}, expect: {value: 50}}

- examples_of: coarse_aggregate_cover
  examples:
    - {name: "32 mm adds nothing", member: {concrete: {aggregate: 32}}, expect: {value: 0}}
    - {name: "33 mm adds 5 mm", member: {concrete: {aggregate: 33}}, expect: {value: 5}}

- examples_of: least_bar_cover
  examples:
    - {name: "Bars that lie outside the stated cover; 600 − 575 − 16 / 2",
       member: {<<: *covered, reinforcement: [{count: 2, diameter: 16, depth: 575, fy: 500}]}, expect: {value: 17}}

- examples_of: needed_tendon_cover
  examples:
    - {name: None is asked until a rule gives one,
       member: &plain {code: EN1992:2004, system: post-tensioned, span: 10000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: 0}}

- examples_of: bar_bond_use
  examples:
    - {name: A bar at the very face is taken to have 1 mm; (16 + 10) / 1,
       member: {<<: *plain, reinforcement: [{count: 2, diameter: 16, depth: 592}]}, expect: {value: 26}}
