# The clauses of BS 8110 that bear on a prestressed or precast member. The standard's text was not to
# hand: `unconfirmed` entries are recalled, and so is each number that ends in ?.

- ledger: "2.2.2.2?"
  title: Robustness and ties
  status: not-checked
  when: kind == "beam"
  reason: Ties to the rest of the building are not described.
  evidence: unconfirmed

- ledger: "2.2.3.5?"
  title: Vibration
  status: not-checked
  when: kind == "beam" and not is_minor
  reason: Natural frequency is not worked out.
  evidence: unconfirmed

- ledger: "2.2.5?"
  title: Fatigue
  status: not-checked
  when: kind == "beam" and (has_vehicles or (given(loads.category) and loads.category in ["F", "G"]))
  reason: Repeated loads are not described.
  evidence: unconfirmed

- ledger: "2.4.3?"
  title: Factors on loads, and their patterns
  status: partly
  rules: [flexure.strength, flexure.hogging, shear.links, stability.uplift, actions.moment, actions.shear]
  when: kind == "beam"
  reason: Only dead and live load are combined. Wind, earth, water and accidental loads are not.
  evidence: unconfirmed

- ledger: "2.6?"
  title: Design by testing
  status: not-applicable
  reason: Members are checked by calculation.
  evidence: unconfirmed

- ledger: "3.1.7?"
  title: Strength of untensioned bars
  status: not-checked
  when: kind == "beam" and given(bar.fy) and bar.fy > 500 * MPa
  reason: The code was written for bars of up to grade 500.
  evidence: unconfirmed

- ledger: "3.3.1.2?"
  title: Cover for the size of a bar
  status: checked
  rules: [cover.bar-size]
  evidence: unconfirmed

- ledger: "3.3.1.3?"
  title: Cover for the size of the aggregate
  status: checked
  rules: [cover.aggregate]
  evidence: unconfirmed

- ledger: "3.4.1.5?"
  title: Effective width of a flange
  status: checked
  rules: [stress.whole-flange, stress.service-tension, flexure.strength, consistency.topping-width]
  evidence: unconfirmed

- ledger: both-axes
  title: Bending about both axes
  status: partly
  rules: [stress.corner-transfer-tension, stress.corner-tension, flexure.both-axes]
  when: bends_sideways
  reason: >-
    Sideways deflection is not checked. Shear, least steel and the stage with a wet topping are checked for vertical
    bending alone.
  evidence: practice

- ledger: "3.4.1.6?"
  title: Distance between lateral restraints
  status: checked
  rules: [stability.slenderness, stability.overhang]
  evidence: {"1985": unconfirmed, "1997": secondary}

- ledger: "3.4.5.11?"
  title: Loads that hang from the bottom of a beam
  status: partly
  rules: [ledge.hangers]
  when: kind == "beam" and section.shape in ["inverted-tee", "l"] and not is_minor and not is_slab
  reason: The links that lift such a load are checked only with loads.on_ledge, ledge_links or an eccentricity over a ledge.
  evidence: unconfirmed

- ledger: "3.5.5.3?"
  title: Links in a thin slab
  status: checked
  rules: [shear.slab-depth]
  evidence: unconfirmed

- ledger: "3.7.7?"
  title: Punching under a concentrated load
  status: not-checked
  when: kind == "beam" and is_slab and has_concentrated_loads
  reason: The loaded area is not described, so a point load acts across the whole width.
  evidence: unconfirmed

- ledger: "3.12.5 (side bars)?"
  title: Bars on the sides of a deep beam that cracks
  status: not-checked
  when: kind == "beam" and may_crack and section.depth > 750 * mm
  reason: They are not checked.
  evidence: unconfirmed

- ledger: "3.12.5?"
  title: Steel across a flange
  status: partly
  rules: [flexure.across-flange]
  when: kind == "beam" and section.shape in ["tee", "double-tee", "box", "i"] and top_width > 3 * web_width
  reason: >-
    Steel across the flange is not described, so neither it nor the shear at the web is checked. The flange fails only
    if no mesh could carry its load.
  evidence: unconfirmed

- ledger: "3.12.7?"
  title: Links that hold bars in compression
  status: not-checked
  when: >-
    kind == "beam" and not has_no_links and bar.depth < section.depth / 2 and shear_links.spacing > 12 * bar.diameter
  reason: Top bars may count in compression, though the links are more than 12 of their diameters apart.
  evidence: unconfirmed

- ledger: "3.12.8?"
  title: Anchorage, laps and curtailment of bars and links
  status: not-checked
  when: kind == "beam" and (count(reinforcement) > 0 or not has_no_links)
  reason: Bars are taken to run the whole length, and they and the links to be fully anchored.
  evidence: unconfirmed

- ledger: "3.12.11?"
  title: Spacing of untensioned bars
  status: partly
  rules: [spacing.bars, consistency.bar-room]
  when: kind == "beam" and count(reinforcement) > 0 and (may_crack or is_slab)
  reason: Their greatest spacing is not checked.
  evidence: unconfirmed

- ledger: "4.1.3"
  title: Classes of member, and widths of crack
  status: checked
  rules: [stress.service-tension, durability.crack-width]
  evidence: secondary

- ledger: "4.1.5?"
  title: Durability of the concrete
  status: partly
  rules: [durability.cover]
  when: has_exposure
  reason: The cement content, the water/cement ratio and air entrainment are not described.
  evidence: unconfirmed

- ledger: "4.1.8.1"
  title: Least strength of the concrete
  status: checked
  rules: [material.grade]
  evidence: secondary

- ledger: "4.2.3?"
  title: Redistribution of moments
  status: partly
  rules: [flexure.redistribution, flexure.redistributed, flexure.rotation, consistency.envelope-moment]
  when: kind == "beam" and (enveloped or may_redistribute)
  reason: >-
    Where only an envelope is given, the elastic moments are inferred from its service moments. The lower limit for a
    frame that gives lateral stability is not applied.
  evidence: unconfirmed

- ledger: "4.3 (openings)?"
  title: Openings and notches
  status: not-checked
  when: kind == "beam" and not has_openings
  reason: They are not described, so the member is taken to have none.
  evidence: unconfirmed

- ledger: "4.3 (net section)?"
  title: Sections at openings and notches
  status: partly
  rules: [flexure.strength, shear.links, stress.transfer-compression, stress.service-tension]
  when: has_openings
  reason: >-
    The net section is checked as if the opening were central. Twisting, cracks at its corners, trimmers, fire
    stopping and the least steel away from mid-span are not.
  evidence: unconfirmed

- ledger: "4.3.1?"
  title: Deep beams
  status: checked
  rules: [consistency.span]
  evidence: unconfirmed

- ledger: "4.3.2?"
  title: Stability of a slender beam as it is lifted and erected
  status: partly
  rules: [stability.erection, handling.tension, handling.compression]
  when: kind == "beam" and not is_slab and span > greatest_restraint_spacing / 2
  reason: Tilt and sideways buckling on the slings are not worked out.
  evidence: unconfirmed

- ledger: "4.3.3?"
  title: Arrangements of load on a continuous beam
  status: partly
  rules: [consistency.envelope-moment, consistency.envelope-service, consistency.envelope-secondary]
  when: kind == "beam" and enveloped
  reason: The envelope is taken to cover every arrangement.
  evidence: unconfirmed

- ledger: service-compression
  clause: {"1985": "4.3.4.2?", "1997": "4.3.4.2"}
  title: Compression in service
  status: checked
  rules: [stress.service-compression]
  evidence: secondary

- ledger: "4.3.4.3"
  title: Tension in service
  status: partly
  rules: [stress.service-tension, stress.between-rows]
  when: kind == "beam" and may_crack
  reason: >-
    Class 3 is checked only with bonded tendons. How near they lie to the face, and whether cracks close under the
    permanent load, are not checked.
  evidence: secondary

- ledger: "4.3.5.1"
  title: Compression at transfer
  status: checked
  rules: [stress.transfer-compression, ring.transfer-compression]
  evidence: secondary

- ledger: "4.3.5.2"
  title: Tension at transfer
  status: partly
  rules: [stress.transfer-tension]
  when: kind == "beam" and system == "post-tensioned" and class != 1
  reason: Bars to spread any cracks at transfer are not checked.
  evidence: secondary

- ledger: "4.3.6?"
  title: Deflection
  status: checked
  rules: [deflection.total, deflection.camber, finishes.deflection]
  evidence: unconfirmed

- ledger: flexure
  clause: {"1985": "4.3.7.3?", "1997": "4.3.7.3"}
  title: Ultimate moment
  status: partly
  rules: [flexure.strength, flexure.equilibrium, flexure.hogging, flexure.table, flexure.ductility,
    flexure.between-rows]
  when: kind == "beam" and bond == "unbonded"
  reason: Unbonded tendons are taken to be as long as the member that is described, with all its spans.
  evidence: secondary

- ledger: "4.3.8"
  title: Shear, and the links for it
  status: checked
  rules: [shear.links, shear.maximum, shear.minimum-links, shear.spacing]
  evidence: secondary

- ledger: "4.3.8.6?"
  title: Members that need no links
  status: partly
  rules: [shear.minimum-links, consistency.minor]
  when: >-
    kind == "beam" and is_slab and (section.shape == "hollow-core" or (given(bearing.isolated) and bearing.isolated))
  reason: >-
    A slab is excused the least links, as it is taken to share load sideways. Tests find hollow-core webs weaker than
    the formula for Vco, which is not reduced.
  evidence: unconfirmed

- ledger: "4.3.8.9?"
  title: Steel in the corners of the links
  status: not-checked
  when: >-
    kind == "beam" and system == "post-tensioned" and not has_no_links and not any(bar.depth > section.depth / 2 and
    bar.count >= 2 and bar.diameter >= shear_links.diameter for bar in reinforcement)
  reason: No pair of bars as thick as the links is listed for them to pass round.
  evidence: unconfirmed

- ledger: "4.3.8.10?"
  title: Spacing of the legs of links across the section
  status: checked
  rules: [shear.leg-spacing]
  evidence: unconfirmed

- ledger: "4.3.9"
  title: Torsion
  status: partly
  rules: [torsion.strength, torsion.stress, torsion.small-section, torsion.bars, torsion.corner-bars, torsion.spacing]
  when: kind == "beam" and twisted and section.shape != "rectangle"
  reason: Hollow, twin-web and layered sections are not checked, nor are links in flanges.
  evidence: secondary

- ledger: "4.4?"
  title: Slabs
  status: partly
  rules: [shear.links, shear.minimum-links, consistency.slab]
  when: kind == "beam" and is_slab and system == "post-tensioned"
  reason: >-
    A slab is checked as a strip that spans one way. Two-way action, steel across the span and punching at columns are
    not.
  evidence: unconfirmed

- ledger: "4.5?"
  title: Columns
  status: not-applicable
  reason: Members under axial load are outside the rules.
  evidence: unconfirmed

- ledger: "4.6?"
  title: Members in tension
  status: partly
  rules: [ring.hoop-tension]
  when: kind == "ring"
  reason: Only hoop forces are checked. Bending of the wall and its ultimate strength are not.
  evidence: unconfirmed

- ledger: "4.7.1"
  title: Greatest initial prestress
  status: checked
  rules: [prestress.initial, prestress.initial-normal]
  evidence: secondary

- ledger: "4.7.2?"
  title: Deflected pre-tensioned tendons
  status: partly
  rules: [prestress.deflection-angle]
  when: kind == "beam" and system == "pre-tensioned" and draped
  reason: The deflector's radius, and its effect on the tendon's strength, are not described.
  evidence: unconfirmed

- ledger: "4.8"
  title: Losses other than by friction
  status: partly
  rules: [losses.transfer, losses.transfer-excess, losses.final, consistency.fpe, consistency.fpi,
    consistency.least-losses, flexure.least-losses]
  when: given(losses) and system == "pre-tensioned"
  reason: Losses on the bed, from draw-in and from steam curing, are taken to be allowed for in fpj.
  evidence: unconfirmed

- ledger: "4.8.5?"
  title: Creep under a high stress
  status: not-checked
  when: kind == "beam" and given(losses) and tendon_concrete_stress > concrete.fci / 3
  reason: Creep is taken in proportion to the stress, which is above a third of the strength at transfer.
  evidence: unconfirmed

- ledger: "4.9"
  title: Losses by friction
  status: partly
  rules: [losses.transfer, losses.final]
  when: system == "post-tensioned" and (kind == "ring" or cable_runs_on)
  reason: Friction in a ring, or in one span that is given by its envelope, is not worked out. The stated stresses are used.
  evidence: unconfirmed

- ledger: "4.10.3?"
  title: Transmission length
  status: partly
  rules: [transmission.initial-force, prestress.initial, flexure.strength, shear.links]
  when: kind == "beam" and system == "pre-tensioned" and any(tendon.depth < section.depth / 2 for tendon in tendons)
  reason: Tendons near the top of a unit may need more than the formula gives.
  evidence: secondary

- ledger: "4.11.2"
  title: End blocks in service
  status: partly
  rules: [end-block.anchorages, end-block.bursting-steel, end-block.bursting-zone, end-block.bursting-spread,
    end-block.short-side-zone, end-block.short-side-steel, end-block.group-steel, end-block.group-zone,
    end-block.spalling, end-block.bearing]
  when: kind == "beam" and system == "post-tensioned"
  reason: The anchorage maker's limits on bearing, edge distance and local steel are not checked.
  evidence: secondary

- ledger: "4.11.3"
  title: End blocks of unbonded tendons at the ultimate state
  status: checked
  rules: [end-block.bursting-steel, end-block.bursting-zone, end-block.group-steel]
  evidence: secondary

- ledger: "4.12.2"
  title: Enough tendons to outlast cracking
  status: partly
  rules: [steel.cracking-reserve, steel.span-cracking-reserve, steel.support-cracking-reserve]
  when: kind == "beam" and hogs and (support.type == "simple" or (solved and left_reach + right_reach > 0))
  reason: It is not checked over the support of an overhang.
  evidence: secondary

- ledger: "4.12.3.1?"
  title: Cover to bonded tendons
  status: checked
  rules: [cover.minimum, durability.cover]
  evidence: unconfirmed

- ledger: "4.12.3.2?"
  title: Cover to ducts and unbonded tendons
  status: checked
  rules: [cover.duct, cover.duct-side, cover.duct-in-web, cover.unbonded]
  evidence: secondary

- ledger: "4.12.4?"
  title: Spacing of tendons and ducts
  status: partly
  rules: [spacing.across, spacing.rows, spacing.clear, spacing.width]
  when: kind == "beam" and system == "post-tensioned" and has_spacing
  reason: Room for a vibrator between the ducts is not checked.
  evidence: unconfirmed

- ledger: "4.12.5?"
  title: Cover and spacing for curved tendons
  status: not-checked
  when: kind == "beam" and system == "post-tensioned" and draped
  reason: The radial force of a curved cable is not checked.
  evidence: unconfirmed

- ledger: "4.12.7?"
  title: Links along the transmission length
  status: checked
  rules: [end-zone.links, end-zone.links-near-end, end-zone.web-spalling]
  evidence: unconfirmed

- ledger: "4.12.8?"
  title: Shock loading
  status: not-applicable
  reason: Loads are taken as static.
  evidence: unconfirmed

- ledger: "5.1?"
  title: Stresses in handling precast units
  status: partly
  rules: [handling.tension, handling.compression]
  when: kind == "beam" and given(handling)
  reason: Lifting inserts, stacking and transport are not checked.
  evidence: unconfirmed

- ledger: "5.2.2?"
  title: Concentrated loads on precast floors
  status: not-checked
  when: kind == "beam" and is_slab and (has_concentrated_loads or count(patch_loads) > 0)
  reason: No load is shared with the next unit, and the joints are not checked.
  evidence: unconfirmed

- ledger: "5.2.3?"
  title: Bearings of precast members
  status: partly
  rules: [bearing.length, bearing.overhang]
  when: kind == "beam" and given(bearing)
  reason: >-
    The bedding, horizontal forces, rotation, and load or restraint from a wall above are not checked. A member is
    isolated only if it says so.
  evidence: secondary

- ledger: "5.2.7?"
  title: Corbels and nibs
  status: partly
  rules: [ledge.hangers, ledge.ties, ledge.shear, ledge.spacing]
  when: kind == "beam" and section.shape in ["inverted-tee", "l"] and not is_minor and not is_slab
  reason: >-
    A ledge is checked only with loads.on_ledge, ledge_links or an eccentricity over it. The bearing on it is not, nor
    torsion from live load on one side alone.
  evidence: unconfirmed

- ledger: "5.2 (daps)?"
  title: Dapped ends, by the struts and ties of EN 1992
  status: partly
  rules: [dap.hangers, dap.ties, dap.strut, dap.node, dap.shear, dap.bearing, dap.bottom-steel, dap.tie-room,
    dap.hanger-room, dap.hanger-legs]
  when: given(dap)
  reason: >-
    The hangers and ties are taken to be fully anchored. Cracking at the corner, and the nib in a fire, are not
    checked.
  evidence: practice

- ledger: "5.3?"
  title: Connections between precast units
  status: not-applicable
  reason: A member is checked alone. Its connections need their own calculation.
  evidence: unconfirmed

- ledger: "5.4?"
  title: Composite members, as they are built and in service
  status: partly
  rules: [composite.topping-compression, composite.topping-depth, composite.differential-shrinkage,
    composite.wet-flexure, composite.wet-hogging, composite.wet-shear, composite.wet-tension]
  when: kind == "beam" and given(topping) and (topping.propped or hogs)
  reason: Props, and the bars and cracks of a topping over a support, are not checked.
  evidence: unconfirmed

- ledger: interface
  clause: {"1985": "5.4.7?", "1997": "5.4.7"}
  title: Horizontal shear under a topping
  status: partly
  rules: [composite.interface-shear, composite.link-spacing]
  when: kind == "beam" and given(topping) and hogs
  reason: It is not checked where the topping is in tension.
  evidence: {"1985": unconfirmed, "1997": standard}

- ledger: "6?"
  title: Concrete, steel, workmanship and testing (sections 6 to 8)
  status: not-applicable
  reason: They are for the specification and the works.
  evidence: unconfirmed

- ledger: deflectors
  clause: {"1985": "8.7.4.3?", "1997": "8.7.4.3"}
  title: Angle that a deflected tendon turns through
  status: checked
  rules: [prestress.deflection-angle]
  evidence: {"1985": unconfirmed, "1997": standard}

- ledger: "Part 2, 2.4.9?"
  title: Spacing of the longitudinal bars for torsion
  status: checked
  rules: [torsion.bar-spacing]
  evidence: unconfirmed

- ledger: "Part 2, 3.3?"
  title: Live load that is permanent
  status: checked
  rules: [deflection.total, finishes.deflection]
  evidence: unconfirmed

- ledger: "Part 2, 3.6?"
  title: Curvature from shrinkage
  status: not-checked
  when: kind == "beam" and (given(topping) or may_crack)
  reason: It is not added to the deflection.
  evidence: unconfirmed

- ledger: "Part 2, 5?"
  title: Lightweight concrete
  status: partly
  rules: [consistency.normal-weight, consistency.lightweight]
  when: given(concrete.density) and concrete.density < 22 * kN / m3
  reason: The rules are those for dense concrete.
  evidence: unconfirmed
