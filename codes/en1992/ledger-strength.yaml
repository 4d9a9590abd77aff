# EN 1992-1-1, sections 6, 8, 9 and 10.9: strength and detailing.

# Section 6.
- ledger: "6.1"
  title: Bending
  status: checked
  rules: [flexure.strength, flexure.hogging]
  evidence: standard

- ledger: "6.1(4)"
  title: Least eccentricity of an axial load
  status: not-applicable
  reason: A member takes no axial load besides its prestress.
  evidence: standard

- ledger: "6.1(5)"
  title: Mean strain in a flange that is wholly compressed
  status: not-checked
  when: has_compression_flange and neutral_axis_share > 0.45
  reason: The neutral axis is deep, and the strain is limited only at the face.
  evidence: standard

- ledger: "6.1(8)"
  title: External tendons
  status: not-applicable
  reason: Tendons are taken to lie inside the section.
  evidence: standard

- ledger: "6.2.1"
  title: Shear, and where it is checked
  status: checked
  rules: [shear.links, shear.maximum]
  evidence: standard

- ledger: "6.2.1(4)"
  title: Members that may omit the least links
  status: checked
  rules: [shear.minimum-links]
  evidence: standard

- ledger: "6.2.1(9)"
  title: Loads near the bottom of a section
  status: partly
  rules: [ledge.hangers, ledge.ties, ledge.shear, ledge.spacing]
  when: kind == "beam" and not is_slab and not is_minor and soffit_width > top_width
  reason: >-
    A ledge is checked only with loads.on_ledge, ledge_links or an eccentricity over it. The bearing on it is not, nor
    torsion from live load on one side alone.
  evidence: standard

- ledger: "6.2.2"
  title: Shear with no calculated links
  status: checked
  rules: [shear.links, shear.maximum, shear.bottom-chord, shear.top-chord, dap.shear]
  evidence: standard

- ledger: "6.2.2(2)"
  title: Shear of hollow-core webs
  status: partly
  rules: [shear.links]
  when: kind == "beam" and is_cored
  reason: The further rules of EN 1168, and flexible supports, are not covered.
  evidence: standard

- ledger: "6.2.2(6)"
  title: Point loads near a support
  status: not-applicable
  reason: The relief is optional, and is not taken.
  evidence: standard

- ledger: "6.2.3"
  title: Shear with links, as a truss
  status: checked
  rules: [shear.links, shear.maximum]
  evidence: standard

- ledger: "6.2.3(4)"
  title: Inclined links
  status: not-applicable
  reason: Links are taken to be upright.
  evidence: standard

- ledger: "6.2.3(6)"
  title: Ducts in the web
  status: partly
  rules: [shear.links, shear.maximum]
  when: kind == "beam" and system == "post-tensioned" and bond == "bonded"
  reason: Grouted ducts are taken to be of metal. Plastic ones take more from the web.
  evidence: standard

- ledger: "6.2.3(7)"
  title: Tension that shear adds to the chords
  status: checked
  rules: [shear.bottom-chord, shear.top-chord]
  evidence: standard

- ledger: "6.2.3(8)"
  title: Point loads near a support, with links
  status: not-applicable
  reason: The relief is optional, and is not taken.
  evidence: standard

- ledger: "6.2.4"
  title: Shear between a web and its flanges
  status: partly
  rules: [shear.flange]
  when: flange_may_need_steel
  reason: Steel across the flange is not described. Only crushing is checked, in the top flange of a named shape.
  evidence: standard

- ledger: "6.2.5"
  title: Shear at the interface with a topping
  status: checked
  rules: [composite.interface-shear]
  evidence: standard

- ledger: "6.2.5(4)"
  title: Shear along grouted joints
  status: not-applicable
  reason: It belongs to the floor as a whole. See 10.9.3(5).
  evidence: standard

- ledger: "6.2.5(5)"
  title: The interface under repeated loads
  status: not-checked
  when: kind == "beam" and given(topping) and may_be_fatigued
  reason: The cohesion is not halved.
  evidence: standard

- ledger: "6.3.1"
  title: Torsion in service, and that of compatibility
  status: not-checked
  when: kind == "beam" and twisted
  reason: Torsion is checked at the ultimate state only.
  evidence: standard

- ledger: "6.3.2"
  title: Torsion with shear
  status: checked
  rules: [torsion.strength, torsion.stress, torsion.bars]
  evidence: standard

- ledger: "6.3.3"
  title: Warping torsion
  status: not-checked
  when: kind == "beam" and twisted and section.shape not in ["rectangle", "box"]
  reason: The web takes all the torsion, and warping is left out.
  evidence: standard

- ledger: "6.4"
  title: Punching
  status: not-checked
  when: kind == "beam" and is_slab and (has_concentrated_loads or system == "post-tensioned")
  reason: The areas of point loads and of any columns are not described.
  evidence: standard

- ledger: "6.5"
  title: Struts, ties and nodes
  status: partly
  rules: [end-block.bursting-steel, end-block.group-steel]
  when: kind == "beam" and has_concentrated_loads
  reason: Only end blocks and daps are modelled, and not the regions under point loads.
  evidence: standard

- ledger: "6.6"
  title: Bond of anchorages and laps
  status: not-applicable
  reason: Its rules are those of 8.4 to 8.8.
  evidence: standard

- ledger: "6.7"
  title: Partly loaded areas
  status: checked
  rules: [end-block.bearing, end-block.far-bearing]
  evidence: standard

- ledger: "6.8"
  title: Fatigue
  status: not-checked
  when: kind == "beam" and may_be_fatigued
  reason: Cycles of load, as from cranes or traffic, are not described.
  evidence: standard

# Section 8.
- ledger: "8.1"
  title: Scope of the detailing rules
  status: not-applicable
  reason: Loads are taken to be static, and bars to be uncoated.
  evidence: standard

- ledger: "8.2"
  title: Spacing of bars
  status: partly
  rules: [spacing.bars]
  when: kind == "beam" and any(bar_has_neighbours for bar in reinforcement)
  reason: Each group is checked alone across the width, and not against those close to its level.
  evidence: standard

- ledger: "8.3"
  title: Bends in bars
  status: not-checked
  when: kind == "beam" and has_any_links
  reason: The bends of links and bars are not described.
  evidence: standard

- ledger: "8.4"
  title: Anchorage of bars
  status: not-checked
  when: count(reinforcement) > 0
  reason: Bars are taken to run the whole length, and to be fully anchored at each end.
  evidence: standard

- ledger: "8.5"
  title: Anchorage of links
  status: not-checked
  when: kind == "beam" and has_any_links
  reason: Links are taken to be anchored in both chords.
  evidence: standard

- ledger: "8.6"
  title: Anchorage by welded bars
  status: not-applicable
  reason: It is one way to meet 8.4 and 8.5.
  evidence: standard

- ledger: "8.7"
  title: Laps and couplers of bars
  status: not-checked
  when: kind == "beam" and count(reinforcement) > 0 and span > 12 * m
  reason: Laps are not described, and the span is longer than a usual bar.
  evidence: standard

- ledger: "8.8"
  title: Large bars
  status: not-checked
  when: any(bar.diameter > 32 * mm for bar in reinforcement)
  reason: Their further rules for anchorage and surface steel are not applied.
  evidence: standard

- ledger: "8.9"
  title: Bundled bars
  status: not-applicable
  reason: Bars are taken to lie singly.
  evidence: standard

- ledger: "8.10.1"
  title: Spacing of tendons and ducts
  status: checked
  rules: [spacing.across, spacing.rows, spacing.clear]
  evidence: standard

- ledger: "8.10.1.3(1)"
  title: Pressure of curved ducts on the concrete
  status: not-checked
  when: kind == "beam" and system == "post-tensioned" and draped
  reason: The concrete inside the curve of a duct is not checked.
  evidence: standard

- ledger: "8.10.2.2"
  title: Transmission of the prestress
  status: checked
  rules: [stress.transfer-compression, stress.transfer-tension, shear.links]
  evidence: standard

- ledger: "8.10.2.3"
  title: Anchorage of pre-tensioned tendons at failure
  status: checked
  rules: [flexure.strength, shear.bottom-chord, shear.top-chord]
  evidence: standard

- ledger: "8.10.3"
  title: Bursting in end blocks
  status: checked
  rules: [end-block.bursting-steel, end-block.bursting-zone, end-block.group-steel]
  evidence: standard

- ledger: "8.10.3(3)"
  title: Bearing behind an anchorage
  status: partly
  rules: [end-block.bearing, end-block.approved-strength, end-block.approved-edge, end-block.approved-centres,
    end-block.far-approval]
  when: >-
    system == "post-tensioned" and given(anchorages) and any(given(anchorage.approval) for anchorage in anchorages)
  reason: The approval's greatest force, and the spiral or links that it asks, are not checked.
  evidence: standard

- ledger: "8.10.3(5)"
  title: Spread of the prestress into a flange
  status: not-checked
  when: kind == "beam" and system == "post-tensioned" and top_width > web_width
  reason: The whole section is taken to be prestressed from the end, and steel for the spread is not checked.
  evidence: standard

- ledger: "8.10.4"
  title: Anchorage devices and couplers
  status: not-applicable
  reason: They are the prestressing system's. Tendons are taken to have no couplers.
  evidence: standard

- ledger: "8.10.5"
  title: Deviators
  status: not-applicable
  reason: Tendons are taken to lie inside the section.
  evidence: standard

# Section 9.
- ledger: "9.2.1.1"
  title: Least and greatest steel along a beam
  status: checked
  rules: [steel.minimum, steel.span-minimum, steel.top-minimum, steel.maximum, steel.cracking-reserve,
    steel.span-cracking-reserve, steel.top-cracking-reserve]
  evidence: standard

- ledger: "9.2.1.2(1)"
  title: Partial fixity at a simple support
  status: not-checked
  when: kind == "beam" and not is_slab and not shows_precasting and not cantilevered and support.type != "fixed"
  reason: An end that is cast with its support needs top steel for a share of the span's moment.
  evidence: standard

- ledger: "9.2.1.2(2)"
  title: Top steel spread over a flange
  status: not-checked
  when: kind == "beam" and has_continuity and top_width > web_width
  reason: The places of bars across the width are not described.
  evidence: standard

- ledger: "9.2.1.2(3)"
  title: Links round bars in compression
  status: checked
  rules: [flexure.strength, flexure.hogging]
  evidence: standard

- ledger: "9.2.1.3"
  title: Curtailment of steel in tension
  status: checked
  rules: [shear.bottom-chord, shear.top-chord]
  evidence: standard

- ledger: "9.2.1.4"
  title: Bottom steel at an end support
  status: partly
  rules: [steel.at-support, shear.bottom-chord]
  when: kind == "beam" and not cantilevered and any(bar_is_near for bar in reinforcement)
  reason: The length of the bars past the face of the support is not described.
  evidence: standard

- ledger: "9.2.1.5"
  title: Bottom steel at an inner support
  status: not-checked
  when: kind == "beam" and support.type == "continuous"
  reason: Its anchorage, and its continuity through the support, are not described.
  evidence: standard

- ledger: "9.2.2"
  title: Least links, and their spacing
  status: checked
  rules: [shear.minimum-links, shear.spacing, shear.leg-spacing]
  evidence: standard

- ledger: "9.2.3"
  title: Links and bars for torsion
  status: checked
  rules: [torsion.strength, torsion.spacing, torsion.corner-bars, torsion.bar-spacing]
  evidence: standard

- ledger: "9.2.4"
  title: Surface steel
  status: not-checked
  when: kind == "beam" and (any(bar.diameter > 32 * mm for bar in reinforcement) or given(cover) and cover > 70 * mm)
  reason: Large bars or a thick cover may need a mesh against spalling.
  evidence: standard
  source: EN 1992-1-1:2004, 9.2.4 and Annex J

- ledger: "9.2.5"
  title: Indirect supports
  status: not-checked
  when: kind == "beam" and not is_minor and (has_concentrated_loads or not shows_precasting)
  reason: Where one beam frames into another, the links that hang the reaction are not described.
  evidence: standard

- ledger: "9.3.1.1"
  title: Main steel of a solid slab
  status: checked
  rules: [steel.minimum, steel.maximum, spacing.slab-bars]
  evidence: standard

- ledger: "9.3.1.1(2)"
  title: Steel across a solid slab
  status: not-checked
  when: kind == "beam" and is_solid_slab
  reason: Transverse bars are not described.
  evidence: standard

- ledger: "9.3.1.2"
  title: A solid slab's steel at its supports
  status: partly
  rules: [steel.at-support]
  when: kind == "beam" and is_solid_slab and not shows_precasting and not cantilevered
  reason: Top steel for a fixity that the analysis leaves out is not checked.
  evidence: standard

- ledger: "9.3.1.3"
  title: Corners of a slab
  status: not-applicable
  reason: A slab is taken to span one way.
  evidence: standard

- ledger: "9.3.1.4"
  title: Free edges of a solid slab
  status: not-checked
  when: kind == "beam" and is_solid_slab and not shows_precasting
  reason: Edge bars are not described.
  evidence: standard

- ledger: "9.3.2"
  title: Links in a slab
  status: checked
  rules: [shear.slab-depth, shear.minimum-links, shear.spacing, shear.leg-spacing]
  evidence: standard

- ledger: "9.4"
  title: Flat slabs
  status: not-checked
  when: kind == "beam" and is_slab and system == "post-tensioned"
  reason: The slab is checked as a strip on line supports. Steel at columns is not checked.
  evidence: standard

- ledger: "9.5"
  title: Columns
  status: not-applicable
  reason: A member is a beam, a slab or a ring.
  evidence: standard

- ledger: "9.6"
  title: Walls
  status: not-checked
  when: kind == "ring"
  reason: The vertical and horizontal bars of the wall are not checked.
  evidence: standard

- ledger: "9.7"
  title: Deep beams
  status: not-applicable
  reason: A deep beam is outside these rules. See 5.3.1.
  evidence: standard

- ledger: "9.8"
  title: Foundations
  status: not-applicable
  reason: A member is a beam, a slab or a ring.
  evidence: standard

- ledger: "9.9"
  title: Openings, notches and other discontinuities
  status: not-checked
  when: kind == "beam" and not has_openings
  reason: The member is taken to have no holes, and no half joint but a dap that it describes.
  evidence: standard

- ledger: "9.9 (openings)"
  title: Sections at openings and notches
  status: partly
  rules: [flexure.strength, shear.links, stress.transfer-compression, stress.service-tension]
  when: has_openings
  reason: >-
    The net section is checked as if the opening were central. Twisting, cracks at its corners, trimmers, fire
    stopping and the least steel away from mid-span are not.
  evidence: standard

- ledger: "9.10"
  title: Ties against progressive collapse
  status: not-checked
  when: kind == "beam" and not (given(element) and element == "lintel")
  reason: They belong to the structure as a whole.
  evidence: standard

# Section 10.9.
- ledger: "10.9.1(1)"
  title: Restraining moments in precast slabs
  status: not-checked
  when: kind == "beam" and shows_precasting and is_slab and support.type != "simple"
  reason: Bars in a topping or in filled cores are not described.
  evidence: standard

- ledger: "10.9.1(2)"
  title: Unintended restraint of a simply supported slab
  status: not-checked
  when: kind == "beam" and shows_precasting and is_slab and support.type == "simple"
  reason: The ends are taken as free to turn. A wall or a tie that clamps them needs its own detail.
  evidence: standard

- ledger: "10.9.2"
  title: Walls that stand on floors
  status: not-applicable
  reason: It is a rule for the wall. For the slab, see 10.9.1(2).
  evidence: standard

- ledger: "10.9.3(5)"
  title: Sharing of load between floor units
  status: not-checked
  when: kind == "beam" and shows_precasting and (is_slab or section.shape == "double-tee") and not stands_alone
  reason: Shear in the joints, and any action as a diaphragm, are not checked.
  evidence: standard

- ledger: "10.9.3(8)"
  title: Units with a topping
  status: checked
  rules: [composite.topping-depth, composite.interface-shear]
  evidence: standard

- ledger: "10.9.3(10)"
  title: Links in isolated slab units
  status: checked
  rules: [shear.minimum-links]
  evidence: standard

- ledger: "10.9.3(11)"
  title: Floors of ribs and blocks
  status: not-applicable
  reason: A joist is checked alone, and not as part of a solid slab.
  evidence: standard

- ledger: "10.9.4"
  title: Connections of precast members
  status: not-checked
  when: kind == "beam" and shows_precasting
  reason: Fixings, pads, restraint forces and the steel behind a bearing are not described.
  evidence: standard

- ledger: "10.9.4.2(2)"
  title: Splitting and spalling at the ends of a precast member
  status: checked
  rules: [end-zone.links, end-zone.web-spalling]
  evidence: standard
  source: The code gives no method. The rules take theirs from practice and from EN 1168

- ledger: "10.9.4.3(3)"
  title: Stress on a dry bearing
  status: checked
  rules: [bearing.length]
  evidence: standard

- ledger: "10.9.4.6"
  title: Half joints
  status: partly
  rules: [dap.hangers, dap.ties, dap.strut, dap.node, dap.shear, dap.bearing, dap.bottom-steel, dap.tie-room,
    dap.hanger-room, dap.hanger-legs]
  when: given(dap)
  reason: >-
    The hangers and ties are taken to be fully anchored. Cracking at the corner, and the nib in a fire, are not
    checked.
  evidence: standard

- ledger: "10.9.4.7"
  title: Anchorage of bars at a bearing
  status: not-checked
  when: kind == "beam" and given(bearing) and any(bar_is_near for bar in reinforcement)
  reason: The bars are taken to be straight at the end. A bend upwards needs a longer bearing.
  evidence: standard

- ledger: "10.9.5.2"
  title: Length of a bearing
  status: partly
  rules: [bearing.length, bearing.overhang]
  when: kind == "beam" and given(bearing) and (bearing.type != "dry" or bearing.support == "masonry")
  reason: The strength of the bedding, or of any masonry, is not checked.
  evidence: standard

- ledger: "10.9.5.3"
  title: Bearings of isolated members
  status: partly
  rules: [bearing.length]
  when: kind == "beam" and given(bearing) and (stands_alone or not (given(bearing.isolated) or is_slab))
  reason: The added 20 mm is asked only if bearing.isolated says so. No movement at the bearing is allowed for.
  evidence: standard

- ledger: "10.9.6"
  title: Pocket foundations
  status: not-applicable
  reason: A member is a beam, a slab or a ring.
  evidence: standard

- ledger: "10.9.7"
  title: Ties of precast floors
  status: not-applicable
  reason: Its rules are those of 9.10.
  evidence: standard

# What the entries above ask of a member.
- name: shows_precasting
  title: The member's data show it to be precast
  inline: true
  formula: system == "pre-tensioned" or given(bearing) or given(handling)

- name: may_be_fatigued
  title: The live load may come from machines or traffic
  inline: true
  formula: has_vehicles or not given(loads.category) or loads.category in ["E", "F", "G"]

- name: bar_has_neighbours
  title: Another group of bars is near enough in level for the gap to matter
  formula: >-
    neighbour_distance(bar.depth, running_sum(bar.depth) / 1e9, section.depth)
    < max(bar.diameter for bar in reinforcement) + least_bar_gap

- name: flange_may_need_steel
  title: A flange's shear is more than its concrete carries alone, or is not worked out
  cases:
    - {when: kind != "beam" or is_cored, formula: "false"}
    - when: >-
        section.shape in ["layers", "outline"] or (bottom_outstand > 0 and not is_minor)
        or (has_continuity and top_outstand > 0)
      formula: "true"
    - formula: >-
        has_compression_flange and flange_shear_stress > plain_flange_factor * design_tensile_strength(flange_grade)
