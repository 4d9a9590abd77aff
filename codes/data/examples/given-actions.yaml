- examples_of: listed_live_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Live load on the span, 10 × (7.2² / 8 + 0.9 + 0.81)", member: {system: post-tensioned, span: 7200,
       support: {type: simple, overhang: 1440, right_overhang: 2880}, section: {shape: rectangle, width: 300, depth:
       600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10, points: [{at: 1800, dead: 10, live: 10}, {at: 9000,
       dead: 10, live: 10}, {at: -900, dead: 10, live: 10}], patches: [{from: 5400, to: 7200, dead: 10, live: 10},
       {from: -1200, to: 0, dead: 10, live: 10}, {from: 7200, to: 9600, dead: 10, live: 10}]}}, expect: {value: 81.9}}
    - {name: Heavy loads on an overhang add nothing, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, support: {type: simple, overhang: 1440, right_overhang: 2880}, loads: {dead: 0, live: 0, points: [{at:
       -900, live: 100}], patches: [{from: -900, to: 0, live: 100}]}}, expect: {value: 0}}

- examples_of: least_listed_live_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Live load on the overhangs, −10 × (2.592 + 0.9 + 0.45 + 0.36 + 1.44)", member: {system: post-tensioned,
       span: 7200, support: {type: simple, overhang: 1440, right_overhang: 2880}, section: {shape: rectangle, width:
       300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10, points: [{at: 1800, dead: 10, live:
       10}, {at: 9000, dead: 10, live: 10}, {at: -900, dead: 10, live: 10}], patches: [{from: 5400, to: 7200, dead:
       10, live: 10}, {from: -1200, to: 0, dead: 10, live: 10}, {from: 7200, to: 9600, dead: 10, live: 10}]}}, expect:
       {value: -57.42}}
    - {name: Heavy loads in the span take nothing, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, support: {type: simple, overhang: 1440, right_overhang: 2880}, loads: {dead: 0, live: 0, points: [{at:
       900, live: 100}], patches: [{from: 0, to: 900, live: 100}]}}, expect: {value: 0}}

- examples_of: design_reaction
  codes: [BS8110:1997]
  examples:
    - {name: "From the loads, 30 × 3.6", member: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       expect: {value: 108}}
    - {name: Raised as a given shear is, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       actions: {Vu: 120}}, expect: {value: 120}}

- examples_of: loads_missing
  codes: [BS8110:1997]
  examples:
    - {name: Within 8 % of 194.4 kNm, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       actions: {Mu: 209}}, expect: {value: false}}
    - {name: Beyond it, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple}, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions: {Mu:
       211}}, expect: {value: true}}
    - {name: A hogging moment is held against 124.4 kNm, member: {<<: {system: post-tensioned, span: 7200, support:
       {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead:
       5.5, live: 10}}, support: {type: simple, overhang: 1440, right_overhang: 2880}, actions: {Mu: -140}}, expect:
       {value: true}}
    - {name: No moment is missing from one of zero, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, actions: {Mu: 0}}, expect: {value: false}}
    - {name: "An envelope's own moment, without the secondary one", member: {<<: {system: post-tensioned, span: 7200,
       support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads:
       {dead: 5.5, live: 10}}, support: {type: continuous}, actions: {Mu: -130}, envelope: [{at: 0, Mu: -60, Mu_min:
       -130, Mp: 30}, {at: 3600, Mu: 90, Mu_min: 30, Mp: 30}, {at: 7200, Mu: -60, Mu_min: -130, Mp: 30}]}, expect:
       {value: false}}
    - {name: Well beyond its hogging, member: {<<: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       support: {type: continuous}, actions: {Mu: -130}, envelope: [{at: 0, Mu: -60, Mu_min: -130, Mp: 30}, {at: 3600,
       Mu: 90, Mu_min: 30, Mp: 30}, {at: 7200, Mu: -60, Mu_min: -130, Mp: 30}]}, actions: {Mu: -150}}, expect: {value:
       true}}
    - {name: Well beyond its sagging, member: {<<: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       support: {type: continuous}, actions: {Mu: -130}, envelope: [{at: 0, Mu: -60, Mu_min: -130, Mp: 30}, {at: 3600,
       Mu: 90, Mu_min: 30, Mp: 30}, {at: 7200, Mu: -60, Mu_min: -130, Mp: 30}]}, actions: {Mu: 150}}, expect: {value:
       true}}

- examples_of: stated_moment
  codes: [BS8110:1997]
  examples:
    - {name: None is given, member: {system: post-tensioned, span: 7200, support: {type: simple}, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, expect: {value: 0}}

- examples_of: design_moment
  codes: [BS8110:1997]
  examples:
    - {name: "What Ms has beyond 129.6 kNm is factored as live load, 194.4 + 1.6 × (150 − 129.6)", member: {<<:
       {system: post-tensioned, span: 7200, support: {type: simple}, section: {shape: rectangle, width: 300, depth:
       600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions: {Ms: 150}}, expect: {value: 227.04}}
    - {name: "With Mu, as dead load, 194.4 + 1.4 × (150 − 129.6)", member: {<<: {system: post-tensioned, span: 7200,
       support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads:
       {dead: 5.5, live: 10}}, actions: {Ms: 150, Mu: 200}}, expect: {value: 222.96}}

- examples_of: design_hogging
  codes: [BS8110:1997]
  examples:
    - {name: "A cantilever whose Ms is above 129.6 kNm, 194.4 + 1.6 × (150 − 129.6)", member: {<<: {system:
       post-tensioned, span: 3600, support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600},
       concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions: {Ms: -150}}, expect: {value: 227.04}}
    - {name: A given sagging moment adds none, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, actions: {Mu: 200}}, expect: {value: 0}}

- examples_of: design_shear
  codes: [BS8110:1997]
  examples:
    - {name: "Raised as the moment is, 108 × 250 / 194.4", member: {<<: {system: post-tensioned, span: 7200, support:
       {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead:
       5.5, live: 10}}, actions: {Mu: 250}}, expect: {value: 138.89}}

- examples_of: sagging_moment
  codes: [BS8110:1997]
  examples:
    - {name: Scaled up to a given moment, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       actions: {Mu: 200}}, expect: {value: 200}}
    - {name: None on a cantilever, member: {system: post-tensioned, span: 3600, support: {type: cantilever}, section:
       {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, expect:
       {value: 0}}
    - {name: Nor with a given service moment, member: {<<: {system: post-tensioned, span: 3600, support: {type:
       cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5,
       live: 10}}, actions: {Ms: -150}}, expect: {value: 0}}
    - {name: Half-way along a cantilever that is lifted at its tip, member: {<<: {system: post-tensioned, span: 3600,
       support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25},
       loads: {dead: 5.5, live: 10}}, actions: {Mu: 40}}, expect: {value: 20}}
    - {name: A cantilever's hogging by its size, member: {<<: {system: post-tensioned, span: 3600, support: {type:
       cantilever}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5,
       live: 10}}, actions: {Mu: 200}}, expect: {value: 0}}
    - {name: None in a span that hogs throughout, member: {<<: {<<: {system: post-tensioned, span: 7200, support:
       {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead:
       5.5, live: 10}}, support: {type: continuous}, actions: {Mu: -130}, envelope: [{at: 0, Mu: -60, Mu_min: -130,
       Mp: 30}, {at: 3600, Mu: 90, Mu_min: 30, Mp: 30}, {at: 7200, Mu: -60, Mu_min: -130, Mp: 30}]}, envelope: [{at:
       0, Mu: -260, Mu_min: -330, Mp: 0}, {at: 7200, Mu: -220, Mu_min: -250, Mp: 0}]}, expect: {value: 0}}

- examples_of: hogging_moment
  codes: [BS8110:1997]
  examples:
    - {name: "Scaled up to a given moment, half-way along a cantilever, 200 / 4", member: {<<: {system:
       post-tensioned, span: 3600, support: {type: cantilever}, section: {shape: rectangle, width: 300, depth: 600},
       concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions: {Mu: -200}}, expect: {value: 50}}
    - {name: None in a simple span, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       actions: {Mu: 200}}, expect: {value: 0}}
    - {name: Given for a member that cannot hog, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, actions: {Mu: -50}}, expect: {status: unchecked}}
    - {name: "None at mid-span, whatever is given", member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, support: {type: simple, overhang: 1440, right_overhang: 1440}, actions: {Mu: -140}}, expect: {value: 0}}

- examples_of: station_sagging
  codes: [BS8110:1997]
  examples:
    - {name: "None on an overhang, whatever is given", member: {<<: {system: post-tensioned, span: 7200, support:
       {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead:
       5.5, live: 10}}, support: {type: simple, overhang: 1440, right_overhang: 2880}, actions: {Mu: 200}}, expect:
       {part: x = -1 m, value: 0}}

- examples_of: shear_force
  codes: [BS8110:1997]
  examples:
    - {name: "Up to 8 % above 108 kN, the diagram is scaled", member: {<<: {system: post-tensioned, span: 7200,
       support: {type: simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads:
       {dead: 5.5, live: 10}}, actions: {Vu: 115}}, expect: {value: 0}}
    - {name: "Further above, it acts all along", member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, actions: {Vu: 120}}, expect: {value: 120}}

- examples_of: service_moment_needed
  codes: [BS8110:1997]
  examples:
    - {name: A quarter above 108 kN, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       actions: {Vu: 134.9}}, expect: {value: false}}
    - {name: Beyond it, member: {<<: {system: post-tensioned, span: 7200, support: {type: simple}, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions: {Vu:
       -135.1}}, expect: {value: true}}
    - {name: Mu says what moment goes with it, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, actions: {Vu: 200, Mu: 195}}, expect: {value: false}}

- examples_of: sags
  codes: [BS8110:1997]
  examples:
    - {name: Over half of 194.4 kNm, member: {<<: {system: post-tensioned, span: 3600, support: {type: cantilever},
       section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       actions: {Mu: 98}}, expect: {value: false}}
    - {name: Under half, member: {<<: {system: post-tensioned, span: 3600, support: {type: cantilever}, section:
       {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, actions:
       {Mu: 97}}, expect: {value: true}}

- examples_of: listed_sagging
  codes: [BS8110:1997]
  examples:
    - {name: None on a cantilever,
       member: &arm {system: post-tensioned, span: 3600, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       expect: {value: 0}}

- examples_of: listed_hogging
  codes: [BS8110:1997]
  examples:
    - {name: None in a simple span, member: {system: post-tensioned, span: 7200, support: {type: simple}, section:
       {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, expect:
       {value: 0}}

- examples_of: sagging_excess
  codes: [BS8110:1997]
  examples:
    - {name: No Ms is given, member: {system: post-tensioned, span: 7200, support: {type: simple}, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, expect: {value: 0}}
    - {name: It is less than the loads give, member: {<<: {system: post-tensioned, span: 7200, support: {type:
       simple}, section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live:
       10}}, actions: {Ms: 100}}, expect: {value: 0}}

- examples_of: hogging_excess
  codes: [BS8110:1997]
  examples:
    - {name: No Ms is given, member: *arm, expect: {value: 0}}
    - {name: It is less than the loads give, member: {<<: *arm, actions: {Ms: -100}}, expect: {value: 0}}

- examples_of: unlisted_moment
  codes: [BS8110:1997]
  examples:
    - {name: No Ms is given, member: {system: post-tensioned, span: 7200, support: {type: simple}, section: {shape:
       rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}}, expect: {value: 0}}

- examples_of: unlisted_hogging
  codes: [BS8110:1997]
  examples:
    - {name: No Ms is given, member: *arm, expect: {value: 0}}

- examples_of: listed_sagging
  examples:
    - {name: All of the live moment that the rows add counts; 2 + 1,
       member: &split {code: IS1343:2012, system: post-tensioned, bond: bonded, span: 2000, support: {type: simple},
         section: {shape: rectangle, width: 60, depth: 100}, concrete: {fck: 40, fci: 30, density: 25, Ec: 30000,
         creep: 2}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5, depth: 70}], prestress: {fpk: 1860,
         fp01k: 1600, fpi: 1200, fpe: 1000}, loads: {dead: 1.85, live: 2, category: B}, envelope: [{at: 0, Ms: 0,
         Ms_min: 0, Md: 0}, {at: 1000, Ms: 3, Ms_min: 1, Md: 1}, {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]},
         expect: {value: 3}}

- examples_of: listed_hogging
  examples:
    - {name: All of the live hogging that the rows add counts; 2 + 1,
       member: {<<: *split, support: {type: cantilever}, tendons: [{type: plain-wire, count: 1, diameter: 4, area: 12.5,
         depth: 30}], envelope: [{at: 0, Ms: -4, Ms_min: -12, Md: -4}, {at: 1000, Ms: -1, Ms_min: -3, Md: -1},
         {at: 2000, Ms: 0, Ms_min: 0, Md: 0}]}, expect: {value: 3}}
