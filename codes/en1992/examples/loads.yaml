- examples_of: frequent_share
  examples:
    - {name: ψ1 for homes (EN 1990 Table A1.1), member: {loads: {category: A}}, expect: {value: 0.5}}
    - {name: ψ1 for offices (EN 1990 Table A1.1), member: {loads: {category: B}}, expect: {value: 0.5}}
    - {name: ψ1 for assembly areas (EN 1990 Table A1.1), member: {loads: {category: C}}, expect: {value: 0.7}}
    - {name: ψ1 for shops (EN 1990 Table A1.1), member: {loads: {category: D}}, expect: {value: 0.7}}
    - {name: ψ1 for storage (EN 1990 Table A1.1), member: {loads: {category: E}}, expect: {value: 0.9}}
    - {name: ψ1 for light vehicles (EN 1990 Table A1.1), member: {loads: {category: F}}, expect: {value: 0.7}}
    - {name: ψ1 for heavier vehicles (EN 1990 Table A1.1), member: {loads: {category: G}}, expect: {value: 0.5}}
    - {name: ψ1 for roofs (EN 1990 Table A1.1), member: {loads: {category: H}}, expect: {value: 0}}
    - {name: With no category it is that of storage, member: {}, expect: {value: 0.9}}
    - {name: An envelope with no Md acts whole,
       member: {support: {type: continuous}, loads: {category: A}}, expect: {value: 1}}
    - {name: An envelope with Md takes the ψ1 of category B,
       member: &fixed {span: 12000, support: {type: fixed}, section: {shape: rectangle, width: 400, depth: 1000},
         loads: {dead: 5, live: 15, category: B},
         envelope: [&end {at: 0, Ms: -160, Ms_min: -360, Md: -180, Mg: -120, Mp: 0},
         {at: 6000, Ms: 180, Ms_min: 60, Md: 90, Mg: 60, Mp: 0}, {<<: *end, at: 12000}]}, expect: {value: 0.5}}

- examples_of: quasi_permanent_share
  examples:
    - {name: ψ2 for homes (EN 1990 Table A1.1), member: {loads: {category: A}}, expect: {value: 0.3}}
    - {name: ψ2 for offices (EN 1990 Table A1.1), member: {loads: {category: B}}, expect: {value: 0.3}}
    - {name: ψ2 for assembly areas (EN 1990 Table A1.1), member: {loads: {category: C}}, expect: {value: 0.6}}
    - {name: ψ2 for shops (EN 1990 Table A1.1), member: {loads: {category: D}}, expect: {value: 0.6}}
    - {name: ψ2 for storage (EN 1990 Table A1.1), member: {loads: {category: E}}, expect: {value: 0.8}}
    - {name: ψ2 for light vehicles (EN 1990 Table A1.1), member: {loads: {category: F}}, expect: {value: 0.6}}
    - {name: ψ2 for heavier vehicles (EN 1990 Table A1.1), member: {loads: {category: G}}, expect: {value: 0.3}}
    - {name: ψ2 for roofs (EN 1990 Table A1.1), member: {loads: {category: H}}, expect: {value: 0}}
    - {name: With no category it is that of storage, member: {}, expect: {value: 0.8}}
    - {name: An envelope with no Md acts whole,
       member: {support: {type: continuous}, loads: {category: A}}, expect: {value: 1}}

- examples_of: least_point_load
  examples:
    - {name: A dead load that helps is not factored; 1.0 × 10,
       member: {loads: {points: [{at: 0, dead: 10}]}}, expect: {value: 10}}

- examples_of: lasting_live_moment
  examples:
    - {name: "90 + 0.3 × (180 − 90), above the least moment of 60", member: *fixed, expect: {value: 57}}
    - {name: "With no Md, all of 180 − 60",
       member: {<<: *fixed, envelope: [{at: 0, Ms: -160, Ms_min: -360}, {at: 6000, Ms: 180, Ms_min: 60},
         {at: 12000, Ms: -160, Ms_min: -360}]},
       expect: {value: 120}}

- examples_of: free_dead_moment
  examples:
    - {name: 270 + 10 × 12 / 4 + 2 × 12² / 8,
       member: {<<: *fixed, loads: {dead: 5, live: 15, points: [{at: 6000, dead: 10, live: 0}],
         patches: [{from: 0, to: 12000, dead: 2, live: 0}]}}, expect: {value: 336}}

- examples_of: secondary_factor
  examples:
    - {name: "The recommended γP of 2.4.2.2(1)", member: {}, expect: {value: 1}}

- examples_of: lasting_lift
  examples:
    - {name: "With all of the live load there is none, though the rows are lifted",
       member: {code: EN1992:2004, system: post-tensioned, span: 10000, support: {type: continuous},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10},
         envelope: [{at: 0, Mu: 0, Mu_min: -200, Ms: 0, Ms_min: -140, Md: -70}, {at: 3000, Mu: 100, Mu_min: 0, Ms: 70,
         Ms_min: 0, Md: 35}, {at: 10000, Mu: 200, Mu_min: -200, Ms: 140, Ms_min: -140, Md: -70}]}, expect: {value: 0}}
