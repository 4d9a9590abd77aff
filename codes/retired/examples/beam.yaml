# Each value is for a unit load. Lengths in the arithmetic are in metres.
- examples_of: overhang_influence
  codes: [BS8110:1997]
  examples:
    - {name: "Unequal overhangs, −(1.44² + 2.88²) / 4",
       member: &over {system: post-tensioned, span: 7200, support: {type: simple, overhang: 1440, right_overhang: 2880},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
       expect: {value: -2.592}}
    - {name: "Equal ones, −1.44² / 2",
       member: {<<: *over, support: {type: simple, overhang: 1440}}, expect: {value: -1.0368}}
    - {name: None, member: {<<: *over, support: {type: simple}}, expect: {value: 0}}
    - {name: "Half-way along a cantilever, −2² / 2",
       member: &jutting {code: BS8110:1997, system: post-tensioned, span: 4000, support: {type: cantilever},
         section: {shape: rectangle, width: 300, depth: 600}, concrete: {density: 25}, loads: {dead: 5.5, live: 10}},
         expect: {value: -2}}

- examples_of: span_influence
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever has no span, member: {<<: *over, support: {type: cantilever}}, expect: {value: 0}}
    - {name: "At mid-span, 10² / 8",
       member: &plain {<<: *jutting, span: 10000, support: {type: simple}}, expect: {value: 12.5}}

- examples_of: negative_shear_influence
  codes: [BS8110:1997]
  examples:
    - {name: A cantilever has no negative shear, member: {<<: *over, support: {type: cantilever}}, expect: {value: 0}}
    - {name: "At mid-span, the right overhang alone, 2.88² / (2 × 7.2)", member: *over, expect: {value: 0.576}}
    - {name: None at the middle of a plain span, member: *plain, expect: {value: 0}}

- examples_of: positive_shear_influence
  codes: [BS8110:1997]
  examples:
    - {name: "At mid-span, the left overhang alone, 1.44² / (2 × 7.2)", member: *over, expect: {value: 0.144}}
    - {name: None at the middle of a plain span, member: *plain, expect: {value: 0}}
    - {name: "Half-way along a cantilever, the outer 2 m", member: *jutting, expect: {value: 2}}

- examples_of: point_influence
  codes: [BS8110:1997]
  examples:
    - {name: "Left of mid-span, 1.8 / 2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, points: [{at: 1800, dead: 10, live: 10}]}},
       expect: {value: 0.9}}
    - {name: "Right of it, 1.2 / 2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, points: [{at: 6000, dead: 10, live: 10}]}},
       expect: {value: 0.6}}
    - {name: A load nearer the root of a cantilever adds nothing,
       member: {<<: *over, support: {type: cantilever}, loads: {points: [{at: 900, dead: 10}]}}, expect: {value: 0}}

- examples_of: point_shear_influence
  codes: [BS8110:1997]
  examples:
    - {name: "Left of mid-span, −1.8 / 7.2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, points: [{at: 1800, dead: 10, live: 10}]}},
       expect: {value: -0.25}}
    - {name: "Right of it, 1.2 / 7.2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, points: [{at: 6000, dead: 10, live: 10}]}},
       expect: {value: 0.16667}}
    - {name: "Just right of it, 3.55 / 7.2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, points: [{at: 3650, dead: 10, live: 10}]}},
       expect: {value: 0.49306}}
    - {name: A load nearer the root gives none,
       member: {<<: *jutting, loads: {dead: 5.5, live: 10, points: [{at: 1000, dead: 10}]}}, expect: {value: 0}}
    - {name: One nearer the tip gives all of itself,
       member: {<<: *jutting, loads: {dead: 5.5, live: 10, points: [{at: 3000, dead: 10}]}}, expect: {value: 1}}

- examples_of: point_is_passed
  codes: [BS8110:1997]
  examples:
    - {name: "At mid-span, a load is taken to lie to the right",
       member: {<<: *over, loads: {dead: 5.5, live: 10, points: [{at: 3600, dead: 10, live: 10}]}},
       expect: {value: false}}

- examples_of: patch_reaction
  codes: [BS8110:1997]
  examples:
    - {name: "From 1 to 5 m, 4 × 4.2 / 7.2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, patches: [{from: 1000, to: 5000, dead: 10, live: 10}]}},
       expect: {value: 2.3333}}

- examples_of: patch_influence
  codes: [BS8110:1997]
  examples:
    - {name: "From 1 to 5 m, 4 × 4.2 / 7.2 × 3.6 − 2.6² / 2",
       member: {<<: *over, loads: {dead: 5.5, live: 10, patches: [{from: 1000, to: 5000, dead: 10, live: 10}]}},
       expect: {value: 5.02}}
    - {name: "Half-way along a cantilever, the outer 2 m; −2 × 1",
       member: &patched {<<: *jutting, loads: {dead: 5.5, live: 10, patches: [{from: 1000, to: 4000, dead: 10}]}},
         expect: {value: -2}}

- examples_of: patch_shear_influence
  codes: [BS8110:1997]
  examples:
    - {name: "From 1 to 5 m, 4 × 4.2 / 7.2 − 2.6",
       member: {<<: *over, loads: {dead: 5.5, live: 10, patches: [{from: 1000, to: 5000, dead: 10, live: 10}]}},
       expect: {value: -0.26667}}
    - {name: "Half-way along a cantilever, the outer 2 m", member: *patched, expect: {value: 2}}

- examples_of: patch_passed
  codes: [BS8110:1997]
  examples:
    - {name: A patch to the right,
       member: {<<: *over, loads: {dead: 5.5, live: 10, patches: [{from: 4000, to: 5000, dead: 10, live: 10}]}},
       expect: {value: 0}}

- examples_of: patch_sagging
  examples:
    - {name: A patch on a cantilever gives none, member: *patched, expect: {value: 0}}

- examples_of: patch_left_shear
  examples:
    - {name: A patch in the span has no part on the left overhang,
       member: &left_patch {<<: *jutting, span: 10000, support: {type: simple}, loads: {dead: 5.5, live: 10,
         patches: [{from: 1000, to: 4000, dead: 10}]}}, expect: {value: 0}}

- examples_of: patch_span_shear
  examples:
    - {name: A patch to the left of mid-span gives negative shear, member: *left_patch, expect: {value: 0}}

- examples_of: patch_right_shear
  examples:
    - {name: A patch in the span has no part on the right overhang, member: *left_patch, expect: {value: 0}}

- examples_of: tail_sagging
  examples:
    - {name: Lifted by its ends; 4.5 × 10² / 8, member: {<<: *plain, handling: {lift_at: 0}}, expect: {value: 56.25}}
