# In the I-section, hmin³·hmax is 4800e6 for the web, 200e6 for each top outstand and 259.2e6 for each
# bottom one: 5718.4e6 in all.
- examples_of: web_torsion_share
  codes: [BS8110:1997]
  examples:
    - {name: "An I-section, 4800 / 5718.4",
       member: &thin {section: {shape: i, width: 600, depth: 600, web_width: 200, flange_thickness: 100,
         bottom_width: 500, bottom_thickness: 120}}, expect: {value: 0.8394}}

- examples_of: torsion_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Its web, 2 × 10e6 × 4800 / 5718.4 / (200² × (600 − 200 / 3))",
       member: {<<: *thin, actions: {Tu: 10}}, expect: {value: 0.78693}}
    - {name: "The outstands of a thick flange govern, 2 × 10e6 × 2400 / 5400 / (200² × (300 − 200 / 3))",
       member: {<<: &heavy {section: {shape: tee, width: 700, depth: 600, web_width: 100, flange_thickness: 200},
         concrete: {fck: 40}}, actions: {Tu: 10}}, expect: {value: 0.95238}}

- examples_of: flange_torsion_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Its bottom outstands, 2 × 10e6 × 259.2 / 5718.4 / (120² × (150 − 120 / 3))",
       member: {<<: *thin, actions: {Tu: 10}}, expect: {value: 0.57232}}
    - {name: A rectangle has no outstand,
       member: {section: {shape: rectangle, width: 300, depth: 600}, actions: {Tu: 10}}, expect: {value: 0}}

- examples_of: link_torque
  codes: [BS8110:1997]
  examples:
    - {name: Flanges that need steel give up their share, member: {<<: *heavy, actions: {Tu: 10}}, expect: {value: 10}}
    - {name: "Others keep it, 4 × 600 / 5400", member: {<<: *heavy, actions: {Tu: 4}}, expect: {value: 0.44444}}

- examples_of: least_torsion_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Grade 25, 0.067 × 5", member: {concrete: {fck: 25}}, expect: {value: 0.335}}
    - {name: At most 0.4 MPa, member: {concrete: {fck: 40}}, expect: {value: 0.4}}

- examples_of: greatest_torsion_stress
  codes: [BS8110:1997]
  examples:
    - {name: "Grade 25, 0.8 × 5", member: {concrete: {fck: 25}}, expect: {value: 4}}

- examples_of: torsion_links
  codes: [BS8110:1997]
  examples:
    - {name: The cover leaves no room,
       member: {section: {shape: rectangle, width: 70, depth: 600}, cover: 30,
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 460, closed: true}, actions: {Tu: 10}},
       expect: {status: unchecked}}

- examples_of: torsion_bars
  codes: [BS8110:1997]
  examples:
    - {name: "Strong bars count as 460 MPa, 30e6 × 760 / (0.8 × 230 × 530 × 0.87 × 460)",
       member: {<<: &twisted {section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40}, cover: 30,
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 460, closed: true}, actions: {Tu: 30}},
         reinforcement: [{fy: 550}]}, expect: {value: 584.2}}
    - {name: "Mild steel, 30e6 × 760 / (0.8 × 230 × 530 × 0.87 × 250)",
       member: {<<: *twisted, reinforcement: [{fy: 250}]}, expect: {value: 1074.9}}
    - {name: "With no bars, of the links' steel, 30e6 × 760 / (0.8 × 230 × 530 × 0.95 × 460)",
       member: {<<: *twisted, reinforcement: []}, expect: {value: 535.0}}

- examples_of: spare_links
  codes: [BS8110:1997]
  examples:
    - {name: The shear needs them all,
       member: {system: post-tensioned, bond: bonded, span: 7200, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, fci: 36, density: 25, Ec: 30000},
         tendons: [{count: 6, area: 100, depth: 500, end_depth: 200}], prestress: {fpk: 1800, fpi: 1200, fpe: 1000},
         loads: {dead: 5.5, live: 10}, shear_links: {diameter: 10, legs: 2, spacing: 300, fy: 460, closed: true},
         actions: {Vu: 800}}, expect: {part: x = 0.9 m, value: 0}}
    - {name: "Open links leave none, whatever the shear",
       member: {<<: *twisted, system: post-tensioned, span: 7200, support: {type: simple},
         shear_links: {diameter: 10, legs: 2, spacing: 100, fy: 460, closed: false}}, expect: {value: 0}}

- examples_of: bottom_bars_used
  codes: [BS8110:1997]
  examples:
    - {name: "The tendons give 208.75 kNm, and 273.22 with the bars, (260 − 208.75) / (273.22 − 208.75)",
       member: {<<: &barred {system: post-tensioned, bond: bonded, span: 4000, support: {type: simple},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {fck: 40, density: 25},
         tendons: [{count: 3, area: 100, depth: 500}], prestress: {fpk: 1600, fpe: 1000, Ep: 200000},
         reinforcement: [{count: 2, diameter: 16, depth: 500, fy: 460}]}, actions: {Mu: 260}}, expect: {value: 0.79494}}
    - {name: All of them, member: {<<: *barred, actions: {Mu: 300}}, expect: {value: 1}}
    - {name: None in a cantilever,
       member: {<<: *barred, support: {type: cantilever}, tendons: [{count: 3, area: 100, depth: 100}],
         reinforcement: [{count: 2, diameter: 16, depth: 100, fy: 460}], loads: {dead: 0, live: 0},
         actions: {Mu: -260}}, expect: {value: 0}}

- examples_of: station_top_bars_used
  codes: [BS8110:1997]
  examples:
    - {name: None of the top bars,
       member: {<<: *barred, support: {type: cantilever}, tendons: [{count: 3, area: 100, depth: 100}],
         reinforcement: [{count: 2, diameter: 16, depth: 100, fy: 460}], loads: {dead: 0, live: 0},
         actions: {Mu: -200}}, expect: {part: x = 0 m, value: 0}}
    - {name: "Some of the top bars, (260 − 208.75) / (273.22 − 208.75)",
       member: {<<: *barred, support: {type: cantilever}, tendons: [{count: 3, area: 100, depth: 100}],
         reinforcement: [{count: 2, diameter: 16, depth: 100, fy: 460}], loads: {dead: 0, live: 0},
         actions: {Mu: -260}}, expect: {part: x = 0 m, value: 0.79494}}
    - {name: All of the top bars,
       member: {<<: *barred, support: {type: cantilever}, tendons: [{count: 3, area: 100, depth: 100}],
         reinforcement: [{count: 2, diameter: 16, depth: 100, fy: 460}], loads: {dead: 0, live: 0},
         actions: {Mu: -300}}, expect: {part: x = 0 m, value: 1}}

- examples_of: spare_bars
  codes: [BS8110:1997]
  examples:
    - {name: "The fewer bars are below, 2 × 2 × π × 8²",
       member: {<<: *barred, reinforcement: [{count: 2, diameter: 16, depth: 500, fy: 460},
         {count: 4, diameter: 16, depth: 100, fy: 460}], actions: {Mu: 100}}, expect: {value: 804.25}}

- examples_of: level_bar_gap
  examples:
    - {name: "The first level lies at 50 + 0.01 × 2900 = 79, above a row at 80; 80 − 50 − 16",
       member: &deep {code: BS8110:1997, section: {shape: rectangle, width: 300, depth: 3000}, cover: 30,
         reinforcement: [{count: 2, diameter: 16, depth: 50}, {count: 2, diameter: 16, depth: 80}, {count: 2,
         diameter: 16, depth: 2950}]}, expect: {part: web level 1, value: 14}}
    - {name: It is below a row at 78; 2950 − 78 − 16,
       member: {<<: *deep, reinforcement: [{count: 2, diameter: 16, depth: 50}, {count: 2, diameter: 16, depth: 78},
         {count: 2, diameter: 16, depth: 2950}]}, expect: {part: web level 1, value: 2856}}
    - {name: The last lies at 50 + 0.99 × 2900 = 2921; 2950 − 2900 − 16,
       member: {<<: *deep, reinforcement: [{count: 2, diameter: 16, depth: 50}, {count: 2, diameter: 16, depth: 2900},
         {count: 2, diameter: 16, depth: 2950}]}, expect: {part: web level 31, value: 34}}
