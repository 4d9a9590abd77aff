# What else in a member bounds the figures that it states for its steel, concrete, sizes and shear. The consistency
# rules use these.

- table: greatest_fill
  title: Greatest area of a tendon over that of a circle of its diameter
  evidence: practice
  source: &makers Makers' product tables, with room for rounding
  axes: &types
    - {name: Tendon, keys: [plain-wire, indented-wire, crimped-wire, strand, drawn-strand, bar]}
  values: [1.04, 1.04, 1.04, 0.81, 0.93, 1.10]

- table: least_fill
  title: Least area of a tendon over that of a circle of its diameter
  evidence: practice
  source: *makers
  axes: *types
  values: [0.9, 0.9, 0.9, 0.58, 0.75, 0.85]

- table: greatest_strength
  title: Greatest tensile strength that each type of tendon is made in
  evidence: practice
  source: *makers
  unit: MPa
  axes: *types
  values: [2200, 2200, 2200, 2200, 2000, 1300]

- table: greatest_diameter
  title: Greatest diameter that each type of tendon is made in
  evidence: practice
  source: *makers
  unit: mm
  axes: *types
  values: [12.2, 12.2, 12.2, 29, 29, 80]

- name: can_only_be_strand
  title: The tendon is thicker than any wire, and stronger than any bar
  inline: true
  formula: given(prestress.fpk) and prestress.fpk > 1300 * MPa and 12.2 * mm < tendon.diameter <= 29 * mm

- name: greatest_tendon_fill
  title: Greatest area of the tendon over that of a circle of its diameter
  symbol: kf,max
  evidence: practice
  note: A strand of no stated type may be drawn.
  formula: greatest_fill(tendon.type) if given(tendon.type) else 0.93

- name: least_tendon_fill
  title: Least area of the tendon over that of a circle of its diameter
  symbol: kf,min
  evidence: practice
  note: A strand of over 9 mm has seven wires or more.
  formula: 0.68 if tendon.type == "strand" and tendon.diameter > 9 * mm else least_fill(tendon.type)

- name: tendon_circle
  title: Area of a circle of the tendon's diameter
  symbol: A○
  unit: mm2
  formula: pi * tendon.diameter**2 / 4

- name: room_level
  title: Depth of the steel
  symbol: dr
  unit: mm
  inline: true
  formula: section.depth / 2

- name: room_reach
  title: Distance from the steel to the nearer face
  symbol: hr
  unit: mm
  formula: min(room_level, section.depth - room_level)

- name: area_to_room_end
  title: Area down to the foot of the band of concrete that is centred on the steel
  arguments: {level: room_level}
  symbol: A2
  unit: mm2
  formula: area_above(level + room_reach)

- name: area_to_room_start
  title: Area down to the top of the band of concrete that is centred on the steel
  arguments: {level: room_level}
  symbol: A1
  unit: mm2
  formula: area_above(level - room_reach)

- name: tendon_room
  title: Area of the concrete that is centred on the group's depth
  symbol: Ar
  unit: mm2
  formula: area_to_room_end(tendon.depth) - area_to_room_start(tendon.depth)

- name: bar_room
  title: Area of the concrete that is centred on the bars' depth
  symbol: Ar,s
  unit: mm2
  formula: area_to_room_end(bar.depth) - area_to_room_start(bar.depth)

- name: age_gain
  title: Most that concrete gains on its grade before it is stressed or lifted
  symbol: kage
  public: true
  evidence: practice
  formula: 1.1

- name: modulus_spread
  title: Most that the aggregate adds to the code's elastic modulus
  symbol: kE
  evidence: practice
  formula: 1.35

- name: least_density
  title: Least unit weight of concrete of this stiffness
  symbol: γmin
  unit: kN/m3
  evidence: practice
  note: The modulus goes with the square of the unit weight. Lightweight concrete must give its own Ec.
  cases:
    - {when: not given(concrete.Ec) or not given(concrete.fck), formula: 22 * kN / m3}
    - formula: min(22 * kN / m3, max(16 * kN / m3, 23 * kN / m3 * sqrt(concrete.Ec / code_modulus)))

- name: has_no_end_links
  title: The member has no end-zone links
  inline: true
  formula: given(links) and count(links) == 0

- name: end_link_yield
  title: Yield strength of the end-zone links; if not given, that of the shear links or of high-yield bars
  symbol: fy,e
  unit: MPa
  cases:
    - {when: given(end_zone.fy), formula: end_zone.fy}
    - {when: given(shear_links.fy), formula: shear_links.fy}
    - formula: 500 * MPa

- name: shear_links_width
  title: Width of the legs of the widest shear link, a diameter apart
  symbol: bl
  unit: mm
  formula: >-
    2 * max(shear_links.legs * shear_links.diameter if given(shear_links.legs) and given(shear_links.diameter)
    else 0, max(shear_zone.legs * shear_zone.diameter for shear_zone in shear_zones)
    if count(shear_zones) > 0 else 0)

- name: end_is_sized
  title: The size of the end of the member is known
  inline: true
  formula: >-
    steel_is_placed and (system == "pre-tensioned" or section.shape == "rectangle"
    or (given(end_block.width) and given(end_block.depth)))

- name: end_links_room
  title: Width of concrete at the end of the member
  symbol: bw,l
  unit: mm
  note: The links of a slab's end block are bounded by its width alone, as they need not be closed.
  cases:
    - {when: system == "pre-tensioned", formula: "max(web_width, end_block.width if given(end_block.width) else 0)"}
    - {when: is_slab, formula: end_block.width}
    - formula: min(end_block.width, end_block.depth)

- name: face_width
  title: Width of the top face or the soffit, whichever is greater
  symbol: bf
  unit: mm
  formula: max(top_width, soffit_width)

- name: end_block_is_wide
  title: The end block outgrows the section more in width than in depth
  inline: true
  formula: end_block.width / face_width > end_block.depth / section.depth

- name: slab_width
  title: Greatest width of the member or its topping
  symbol: bs
  unit: mm
  formula: max(face_width, topping.width if given(topping.width) else 0)

- name: acting_topping_width
  title: Greatest width of topping that can belong to the member
  symbol: bt,max
  unit: mm
  evidence: practice
  note: >-
    It is the loaded width or, with none given, the most that any of the codes lets act. Only the
    effective width adds strength.
  formula: >-
    max(1.05 * top_width, 1.05 * loads.area.width if given(loads.area.width) else top_width + 0.4 * longest_span)

- name: least_shear_for_moment
  title: Least shear that builds up the given moment, with the uniform load that is known
  symbol: Vmin
  unit: kN
  cases:
    - {when: cantilevered, formula: moment_for_shear / span + greatest_load * span / 2}
    - {when: stated_moment < 0, formula: 0}
    - formula: 2 * moment_for_shear / span + greatest_load * span / 4
