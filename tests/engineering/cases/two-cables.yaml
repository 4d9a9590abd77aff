- id: two-cables
  code: EN1992:2004
  system: post-tensioned
  bond: bonded
  span: 18 m
  support: {type: simple, overhang: 300, lateral: restrained}
  section: {shape: rectangle, width: 450, depth: 1200}
  concrete: {fck: C40/50, fci: C32/40, aggregate: 20}
  cover: 40
  tendons:
    - {type: strand, count: 8, diameter: 15.2, area: 140, depth: 860, end_depth: 350, duct_diameter: 70}
    - {type: strand, count: 8, diameter: 15.2, area: 140, depth: 1030, end_depth: 850, duct_diameter: 70}
  prestress: {fpk: 1860, fpj: 1370}
  losses: {age: 14, relaxation: 2.5, humidity: 60, friction: 0.19, wobble: 0.007, slip: 6, stressed_from: left}
  reinforcement:
    - {type: deformed, count: 4, diameter: 16, depth: 62, fy: 500}
    - {type: deformed, count: 4, diameter: 20, depth: 1138, fy: 500}
  side_bars: {diameter: 12, spacing: 180}
  shear_links: {diameter: 12, legs: 2, spacing: 200, fy: 500}
  loads: {dead: 12, live: 12, category: B}
  anchorages:
    - {force: 1535, width: 280, depth: 280, x: 225, y: 350, duct_diameter: 70}
    - {force: 1535, width: 280, depth: 280, x: 225, y: 850, duct_diameter: 70}
  end_zone:
    fy: 500
    links: [{diameter: 16, legs: 2, count: 9, first: 55, spacing: 55}]
    group_links: [{diameter: 16, legs: 2, count: 10, first: 130, spacing: 110}]
