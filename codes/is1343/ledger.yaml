# The clauses of IS 1343 that bear on a prestressed or precast member, and those of other standards
# that it leans on. Its text was not to hand, but for Appendix B of 1980: `unconfirmed` entries are
# recalled, and so is each number that ends in ?. Where only a section is recalled, it is given.

- ledger: materials
  clause: {"1980": "4?", "2012": "5?"}
  title: Materials, workmanship and testing
  status: not-applicable
  reason: They are for the specification and the works.
  evidence: unconfirmed

- ledger: grade
  clause: {"1980": "5.1", "2012": "6.1?"}
  title: Least grade of concrete
  status: checked
  rules: [material.grade]
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: shrinkage
  clause: {"1980": "5.2.4", "2012": "6.2.4?"}
  title: Shrinkage
  status: partly
  rules: [losses.final, consistency.shrinkage]
  when: given(losses) and not given(losses.shrinkage) and system == "post-tensioned"
  reason: The 1980 value is not raised for dry air, and the 2012 tables were not found. Give losses.shrinkage.
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: creep
  clause: {"1980": "5.2.5", "2012": "6.2.5?"}
  title: Creep
  status: partly
  rules: [losses.final, deflection.total, consistency.creep]
  when: kind == "beam" and not given(concrete.creep) and not given(losses)
  reason: With no age given, loading is taken to be at 7 days if pre-tensioned, and otherwise at 28.
  evidence: unconfirmed

- ledger: high-creep
  clause: {"1980": "5.2.5 (high stress)?", "2012": "6.2.5 (high stress)?"}
  title: Creep under a high stress
  status: not-checked
  when: kind == "beam" and given(losses) and tendon_concrete_stress > concrete.fck / 3
  reason: Creep is taken in proportion to the stress, which is above a third of the grade.
  evidence: unconfirmed

- ledger: lightweight
  clause: {"1980": "5 (lightweight)?", "2012": "6 (lightweight)?"}
  title: Lightweight concrete
  status: partly
  rules: [consistency.normal-weight, consistency.lightweight]
  when: given(concrete.density) and concrete.density < 22 * kN / m3
  reason: The code is for dense concrete.
  evidence: unconfirmed

- ledger: durability
  clause: {"1980": "7?", "2012": "8?"}
  title: Durability of the concrete
  status: partly
  rules: [durability.cover, durability.grade]
  when: has_exposure
  reason: The cement content and water/cement ratio for the exposure are not checked.
  evidence: unconfirmed

- ledger: cover
  clause: {"1980": "11.1.6?", "2012": "12.3.2?"}
  title: Cover to tendons and ducts
  status: partly
  rules: [cover.minimum, cover.cable, cover.duct, durability.cover]
  when: given(durability.cover)
  reason: The cover for the exposure is taken from durability.cover, as the code's table was not found.
  evidence: unconfirmed

- ledger: spacing
  clause: {"1980": "11.1.7?", "2012": "12.3?"}
  title: Spacing of tendons and ducts
  status: partly
  rules: [spacing.across, spacing.rows, spacing.clear, spacing.width]
  when: kind == "beam" and system == "post-tensioned" and has_spacing and count(anchorages) > 1
  reason: The rules for cables that are laid in groups are not applied.
  evidence: unconfirmed

- ledger: bar-cover
  clause: {"1980": "11.2?", "2012": "12.6?"}
  title: Cover to untensioned bars
  status: checked
  rules: [cover.bar-size]
  evidence: unconfirmed

- ledger: bar-spacing
  clause: "IS 456, 26.3"
  title: Spacing of untensioned bars
  status: partly
  rules: [spacing.bars, consistency.bar-room]
  when: kind == "beam" and count(reinforcement) > 0 and (may_crack or is_slab)
  reason: Their greatest spacing is not checked.
  evidence: secondary

- ledger: deflectors
  clause: {"1980": "12?", "2012": "13?"}
  title: Deflected pre-tensioned tendons
  status: partly
  rules: [prestress.deflection-angle]
  when: kind == "beam" and system == "pre-tensioned" and draped
  reason: The deflector's radius is not described.
  evidence: unconfirmed

- ledger: slenderness
  clause: {"1980": "18.1", "2012": "19.1?"}
  title: Distance between lateral restraints, as in IS 456
  status: checked
  rules: [stability.slenderness, stability.overhang]
  evidence: secondary

- ledger: erection
  clause: {"1980": "18 (handling)?", "2012": "19 (handling)?"}
  title: Handling and erection
  status: partly
  rules: [stability.erection, handling.tension, handling.compression]
  when: kind == "beam" and (given(handling) or not is_slab and span > greatest_restraint_spacing / 2)
  reason: Lifting inserts, transport, and tilt or sideways buckling on the slings are not checked.
  evidence: unconfirmed

- ledger: composite
  clause: {"1980": "18 (composite)?", "2012": "19 (composite)?"}
  title: Composite members
  status: partly
  rules: [composite.topping-compression, composite.topping-depth, composite.interface-shear, composite.link-spacing,
    composite.differential-shrinkage, composite.wet-flexure, composite.wet-hogging, composite.wet-shear,
    composite.wet-tension]
  when: kind == "beam" and given(topping)
  reason: The method of BS 8110 is used. Props, and the bars and cracks of a topping in tension, are not checked.
  evidence: unconfirmed

- ledger: bearings
  clause: {"1980": "18 (bearings)?", "2012": "19 (bearings)?"}
  title: Bearings of precast members
  status: partly
  rules: [bearing.length, bearing.overhang]
  when: kind == "beam" and given(bearing)
  reason: >-
    The method of BS 8110 is used. The bedding, horizontal forces, rotation and restraint are not checked. A member is
    isolated only if it says so.
  evidence: unconfirmed

- ledger: jacking
  clause: {"1980": "18.5.1?", "2012": "19.5.1?"}
  title: Greatest initial prestress
  status: checked
  rules: [prestress.initial]
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: losses
  clause: {"1980": "18.5.2?", "2012": "19.5.2?"}
  title: Losses of prestress
  status: partly
  rules: [losses.transfer, losses.transfer-excess, losses.final, consistency.fpe, consistency.fpi,
    consistency.least-losses, flexure.least-losses]
  when: >-
    (given(losses) and system == "pre-tensioned") or (system == "post-tensioned" and (kind == "ring" or
    cable_runs_on))
  reason: >-
    Losses on a casting bed, and friction in a ring or in one span that is given by its envelope, are taken to be
    allowed for in the stated stresses.
  evidence: unconfirmed

- ledger: transmission
  clause: {"1980": "18.6.1?", "2012": "19.6.1?"}
  title: Transmission and development lengths
  status: partly
  rules: [transmission.overhang, transmission.fixity, transmission.concrete-strength, transmission.development]
  when: >-
    kind == "beam" and system == "pre-tensioned" and any(tendon.diameter > (18 * mm if tendon.type == "strand" else 5
    * mm) for tendon in tendons)
  reason: >-
    The code's lengths are recalled as being for wire of up to 5 mm and strand of up to 18 mm. Thicker tendons need
    tests.
  evidence: secondary

- ledger: dapped-overhang
  clause: {"1980": "18.6.1 (daps)?", "2012": "19.6.1 (daps)?"}
  title: Overhang at a dapped end
  status: partly
  rules: [dap.bottom-steel, dap.ties]
  when: given(dap) and not nib_is_prestressed
  reason: >-
    No bonded strand reaches a dapped support, so transmission.overhang is not applied there. In its place, the ties
    and the steel that is anchored at the foot of the hangers must hold the reaction.
  evidence: practice

- ledger: end-zone
  clause: {"1980": "18.6 (end links)?", "2012": "19.6 (end links)?"}
  title: Links at the ends of a pre-tensioned member
  status: checked
  rules: [end-zone.links, end-zone.links-near-end, end-zone.web-spalling]
  evidence: unconfirmed

- ledger: bearing
  clause: {"1980": "18.6.2.1?", "2012": "19.6.2.1?"}
  title: Bearing stress behind an anchorage
  status: partly
  rules: [end-block.bearing, end-block.jacking-bearing, end-block.far-bearing]
  when: kind == "beam" and system == "post-tensioned" and any(given(anchorage.approval) for anchorage in anchorages)
  reason: The plate is held to the code's limit. What its approval asks is not checked.
  evidence: secondary

- ledger: bursting
  clause: {"1980": "18.6.2.2", "2012": "19.6.2.2?"}
  title: Bursting and spalling in an end block
  status: partly
  rules: [end-block.anchorages, end-block.bursting-steel, end-block.bursting-zone, end-block.bursting-spread,
    end-block.short-side-zone, end-block.short-side-steel, end-block.group-steel, end-block.group-zone,
    end-block.spalling]
  when: kind == "beam" and system == "post-tensioned" and section.shape != "rectangle"
  reason: The flow of force from the end block into the web and flanges is not checked.
  evidence: secondary

- ledger: detailing
  clause: {"1980": "18.6.3?", "2012": "19.6.3?"}
  title: Anchorage, laps and curtailment of bars and links
  status: not-checked
  when: kind == "beam" and (count(reinforcement) > 0 or not has_no_links)
  reason: Bars are taken to run the whole length, and they and the links to be fully anchored.
  evidence: unconfirmed

- ledger: curved-cables
  clause: {"1980": "18.6 (curved cables)?", "2012": "19.6 (curved cables)?"}
  title: Steel for the radial force of a curved cable
  status: not-checked
  when: kind == "beam" and system == "post-tensioned" and draped
  reason: The radial force is not worked out.
  evidence: unconfirmed

- ledger: least-steel
  clause: {"1980": "18.6.3.3?", "2012": "19.6.3.3?"}
  title: Least longitudinal steel, and that on the sides of a deep web
  status: partly
  rules: [steel.minimum, steel.side-bars, steel.side-face]
  when: kind == "beam" and clear_web_depth > 500 * mm and not given(side_bars)
  reason: The web needs side bars, and no side_bars are given. Check the drawings.
  evidence: unconfirmed

- ledger: joints
  clause: {"1980": "18.6?", "2012": "19.6?"}
  title: Joints between precast segments
  status: not-applicable
  reason: A member is taken to be cast in one piece.
  evidence: unconfirmed

- ledger: deflection
  clause: {"1980": "19.3", "2012": "20.3?"}
  title: Deflection
  status: partly
  rules: [deflection.total, deflection.camber, finishes.deflection]
  when: kind == "beam" and (given(topping) or may_crack)
  reason: Curvature from shrinkage is not added.
  evidence: unconfirmed

- ledger: crack-width
  clause: {"1980": "19.3.2?", "2012": "20.3.2?"}
  title: Types of member, and widths of crack
  status: checked
  rules: [stress.service-tension, durability.crack-width]
  evidence: unconfirmed

- ledger: openings
  clause: {"1980": "18 (openings)?", "2012": "19 (openings)?"}
  title: Openings and notches
  status: not-checked
  when: kind == "beam" and not has_openings
  reason: They are not described, so the member is taken to have none.
  evidence: unconfirmed

- ledger: net-section
  clause: {"1980": "18 (net section)?", "2012": "19 (net section)?"}
  title: Sections at openings and notches
  status: partly
  rules: [flexure.strength, shear.links, stress.transfer-compression, stress.service-tension]
  when: has_openings
  reason: >-
    The net section is checked as if the opening were central. Twisting, cracks at its corners, trimmers, fire
    stopping and the least steel away from mid-span are not.
  evidence: unconfirmed

- ledger: vibration
  clause: {"1980": "19 (vibration)?", "2012": "20 (vibration)?"}
  title: Vibration and fatigue
  status: not-checked
  when: kind == "beam" and (has_vehicles or not is_minor)
  reason: Natural frequency and repeated loads are not worked out.
  evidence: unconfirmed

- ledger: loads
  clause: {"1980": "20.4", "2012": "21.4?"}
  title: Factors on loads, and their patterns
  status: partly
  rules: [flexure.strength, flexure.hogging, shear.links, stability.uplift, actions.moment, actions.shear]
  when: kind == "beam"
  reason: >-
    Only dead and live load are combined. Wind, earthquake and ties to the rest of the building are not checked.
  evidence: secondary

- ledger: redistribution
  clause: {"1980": "21.1?", "2012": "22.1?"}
  title: Analysis, and redistribution of moments
  status: partly
  rules: [flexure.redistribution, flexure.redistributed, flexure.rotation, consistency.envelope-moment,
    consistency.envelope-secondary]
  when: kind == "beam" and (enveloped or may_redistribute)
  reason: >-
    Where only an envelope is given, it is taken to cover every arrangement of load. The lower limit on redistribution
    in a frame that gives lateral stability is not applied.
  evidence: unconfirmed

- ledger: slabs
  clause: {"1980": "21?", "2012": "22?"}
  title: Slabs
  status: partly
  rules: [shear.links, shear.minimum-links, consistency.slab]
  when: kind == "beam" and is_slab and (system == "post-tensioned" or has_concentrated_loads)
  reason: >-
    A slab is checked as a strip that spans one way. Two-way action, steel across the span and punching are not.
  evidence: unconfirmed

- ledger: compression
  clause: {"1980": "22.2?", "2012": "23.2?"}
  title: Members in compression
  status: not-applicable
  reason: Members under axial load are outside the rules.
  evidence: unconfirmed

- ledger: tension
  clause: {"1980": "22.3?", "2012": "23.3?"}
  title: Members in tension
  status: partly
  rules: [ring.hoop-tension]
  when: kind == "ring"
  reason: Only hoop forces are checked. Bending of the wall and its ultimate strength are not.
  evidence: unconfirmed

- ledger: shear
  clause: {"1980": "22.4", "2012": "23.4?"}
  title: Shear, and the links for it
  status: partly
  rules: [shear.links, shear.maximum, shear.minimum-links, shear.spacing, shear.leg-spacing, ledge.hangers,
    ledge.ties, ledge.shear, ledge.spacing]
  when: kind == "beam" and section.shape in ["inverted-tee", "l"] and not is_minor and not is_slab
  reason: >-
    A ledge is checked only with loads.on_ledge, ledge_links or an eccentricity over it. The bearing on it is not, nor
    torsion from live load on one side alone.
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: daps
  clause: {"1980": "22.4 (daps)?", "2012": "23.4 (daps)?"}
  title: Dapped ends, by the struts and ties of EN 1992
  status: partly
  rules: [dap.hangers, dap.ties, dap.strut, dap.node, dap.shear, dap.bearing, dap.bottom-steel, dap.tie-room,
    dap.hanger-room, dap.hanger-legs]
  when: given(dap)
  reason: >-
    The hangers and ties are taken to be fully anchored. Cracking at the corner, and the nib in a fire, are not
    checked.
  evidence: practice

- ledger: no-links
  clause: {"1980": "22.4 (no links)", "2012": "23.4 (no links)?"}
  title: Members that need no links
  status: partly
  rules: [shear.minimum-links, consistency.minor]
  when: >-
    kind == "beam" and is_slab and (section.shape == "hollow-core" or (given(bearing.isolated) and bearing.isolated))
  reason: >-
    A slab is excused the least links, as it is taken to share load sideways. Tests find hollow-core webs weaker than
    the formula for Vco, which is not reduced.
  evidence: unconfirmed

- ledger: torsion
  clause: {"1980": "22.5", "2012": "23.5?"}
  title: Torsion
  status: partly
  rules: [torsion.strength, torsion.bending, torsion.reversed-bending, torsion.sideways-bending, torsion.bars,
    torsion.spacing]
  when: kind == "beam" and twisted and (section.shape != "rectangle" or max(section.width, section.depth) > 450 * mm)
  reason: >-
    Hollow, twin-web and layered sections are not checked, nor are links in flanges or bars between the corners.
  evidence: unconfirmed

- ledger: tension-limits
  clause: {"1980": "22.7.1", "2012": "24.2.1?"}
  title: Tension at transfer and in service
  status: partly
  rules: [stress.transfer-tension, stress.service-tension, stress.between-rows]
  when: kind == "beam" and may_crack
  reason: >-
    Type 3 is checked only with bonded tendons. How near they lie to the face, and whether cracks close under the
    permanent load, are not checked.
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: transfer-strength
  clause: {"1980": "22.8?", "2012": "24.3?"}
  title: Least strength at transfer
  status: checked
  rules: [material.transfer-strength]
  evidence: unconfirmed

- ledger: service-compression
  clause: {"1980": "22.8.1", "2012": "24.3.1?"}
  title: Compression in service
  status: checked
  rules: [stress.service-compression]
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: transfer-compression
  clause: {"1980": "22.8.2", "2012": "24.3.2?"}
  title: Compression at transfer
  status: checked
  rules: [stress.transfer-compression, ring.transfer-compression]
  evidence: {"1980": secondary, "2012": unconfirmed}

- ledger: flexure
  clause: {"1980": "Appendix B", "2012": "Annex D?"}
  title: Ultimate moment
  status: partly
  rules: [flexure.strength, flexure.effective-prestress, flexure.equilibrium, flexure.hogging, flexure.table,
    flexure.ductility, flexure.between-rows]
  when: kind == "beam" and bond == "unbonded"
  reason: Unbonded tendons are taken to be as long as the span. With several spans they gain no stress at failure.
  evidence: {"1980": standard, "2012": unconfirmed}

- ledger: over-reinforced
  clause: {"1980": "Table 11", "2012": "Table 11?"}
  title: Margin for an over-reinforced section
  status: checked
  rules: [flexure.over-reinforced, flexure.over-reinforced-hogging, flexure.nearly-over-reinforced]
  evidence: unconfirmed

- ledger: flanges
  clause: "IS 456, 23.1.2"
  title: Effective width of a flange
  status: checked
  rules: [stress.whole-flange, stress.service-tension, flexure.strength, consistency.topping-width]
  evidence: secondary

- ledger: both-axes
  title: Bending about both axes
  status: partly
  rules: [stress.corner-transfer-tension, stress.corner-tension, flexure.both-axes]
  when: bends_sideways
  reason: >-
    Sideways deflection is not checked. Shear, least steel and the stage with a wet topping are checked for vertical
    bending alone.
  evidence: practice

- ledger: flange-steel
  clause: "IS 456, 23.1.1"
  title: Steel across a flange
  status: partly
  rules: [flexure.across-flange]
  when: kind == "beam" and section.shape in ["tee", "double-tee", "box", "i"] and top_width > 3 * web_width
  reason: >-
    Steel across the flange is not described, so neither it nor the shear at the web is checked. The flange fails only
    if no mesh could carry its load.
  evidence: secondary

- ledger: compression-bars
  clause: "IS 456, 26.5.1.2"
  title: Links that hold bars in compression
  status: not-checked
  when: >-
    kind == "beam" and not has_no_links and bar.depth < section.depth / 2 and shear_links.spacing > min(16 *
    bar.diameter, 300 * mm)
  reason: Top bars may count in compression, though the links are too far apart to hold them.
  evidence: secondary

- ledger: deep-beams
  clause: "IS 456, 29"
  title: Deep beams
  status: checked
  rules: [consistency.span]
  evidence: secondary

- ledger: tanks
  clause: "IS 3370 (Part 3), 8.1"
  title: Limits on prestress in a tank
  status: partly
  rules: [ring.tank-jacking, ring.tank-compression]
  when: kind == "ring"
  reason: They only warn, as a ring may be a pipe. The rest of IS 3370 is not checked.
  evidence: standard
