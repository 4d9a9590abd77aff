# What a code must supply to the shared rules, in rules/common and rules/consistency, and to the
# quantities that they read. A code with `shared_rules: true` is held to this when its pack loads.
#
#   unit         any unit of this dimension will do. With none, it is a plain number
#   kind         `truth` if it is true or false
#   arguments    what it takes, as a quantity declares them
#   varies_over  the lists whose items may each have their own value
#   table_of     it is a table, with one axis: the choices of this field
#   topics       only the rules of these topics need it, and without it they are unchecked. With no
#                topics, it is required

- name: acting_outstand
  title: Width of flange that acts on one side of a web
  unit: mm
  arguments: {outstand: mm, thickness: mm}

- name: bar_design_strength
  title: Design strength of the bars
  unit: MPa
  varies_over: [reinforcement]

- name: bending_transfer_limit
  title: Compression allowed in bending at transfer
  unit: MPa
  arguments: {fci: concrete.fci}

- name: block_depth_ratio
  title: Depth of the block over that of the neutral axis

- name: block_stress_ratio
  title: Stress in the block over the strength of the concrete

- name: code_modulus
  title: Elastic modulus for the grade
  unit: MPa

- name: cylinder_strength
  title: Characteristic cylinder strength
  unit: MPa

- name: dead_load_factor
  title: Factor on dead load

- name: design_tendon_strength
  title: Design strength of the tendons
  unit: MPa

- name: factored_load
  title: Factored self-weight and listed uniform loads
  unit: kN/m

- name: friction_rate
  title: Friction exponent for each unit of length
  unit: 1/m

- name: helpful_dead_factor
  title: Factor on dead load that helps

- name: least_creep
  title: The code's lowest creep coefficient

- name: least_later_loss
  title: Loss to the code's lowest shrinkage and creep
  unit: MPa

- name: least_shrinkage
  title: The code's lowest shrinkage strain

- name: live_load_factor
  title: Factor on live load

- name: loss_creep
  title: Loss to creep
  unit: MPa

- name: loss_relaxation
  title: Loss to relaxation
  unit: MPa

- name: loss_shrinkage
  title: Loss to shrinkage
  unit: MPa

- name: mid_cable_stress
  title: Tendon stress at mid-span, before the concrete shortens
  unit: MPa

- name: neutral_axis_share
  title: Depth of the neutral axis at failure, over the effective depth

- name: release_length
  title: Transmission length for the stresses at release
  unit: mm

- name: release_tensile_strength
  title: Tensile strength at release
  unit: MPa

- name: service_compression_limit
  title: Compression allowed in service
  unit: MPa
  arguments: {x: place}
  varies_over: [fibres]

- name: service_tension_limit
  title: Tension allowed in service
  unit: MPa

- name: shear_link_stress
  title: Design stress of the shear links
  unit: MPa
  arguments: {fy: shear_links.fy}

# With the stress block and curves that are listed here, strain compatibility gives it:
# compatible_moment(depth=station_tendon_level, share=station_tendon_share).
- name: station_resistance
  title: Ultimate moment of resistance in sagging
  unit: kNm
  varies_over: [stations]

- name: tendon_elastic_limit
  title: Stress up to which a tendon is elastic
  unit: MPa

- name: topping_modular_ratio
  title: Modulus of the topping over that of the precast concrete

- name: transfer_modulus
  title: Elastic modulus at transfer
  unit: MPa

- name: transfer_tension_limit
  title: Tension allowed at transfer
  unit: MPa
  arguments: {fci: concrete.fci}

- name: transmission_factor
  title: What the transmission length is in proportion to, for each type of tendon
  table_of: tendon.type

- name: transmission_length
  title: Transmission length
  unit: mm

- name: ultimate_strain
  title: Strain in the concrete at failure

- name: unbonded_gain_known
  title: The code's formula gives the stress in unbonded tendons
  kind: truth

- name: unbonded_member_stress
  title: Stress in unbonded tendons at failure, which is the same all along them
  unit: MPa

- name: uniform_transfer_limit
  title: Direct compression allowed at transfer
  unit: MPa

- name: usual_later_loss
  title: Loss to the code's usual shrinkage, creep and relaxation
  unit: MPa

- name: nominal_bearing
  title: Length of bearing required
  unit: mm
  topics: [bearing]

- name: interface_has_links
  title: Enough links to count are anchored in the topping
  kind: truth
  arguments: {link_area: interface_link_area}
  topics: [composite]

- name: interface_limit
  title: Horizontal shear stress allowed
  unit: MPa
  arguments: {link_strength: interface_link_strength, link_area: interface_link_area}
  topics: [composite]

- name: station_interface_stress
  title: Horizontal shear stress at the station, in proportion to the vertical shear
  unit: MPa
  varies_over: [stations]
  topics: [composite]

- name: topping_compression_limit
  title: Compression allowed in the topping
  unit: MPa
  topics: [composite]

- name: exposure_cover
  title: Cover for the exposure
  unit: mm
  topics: [durability]

- name: bursting_force_horizontal
  title: Horizontal bursting force
  unit: kN
  varies_over: [anchorages]
  topics: [end-block]

- name: bursting_force_vertical
  title: Vertical bursting force
  unit: kN
  varies_over: [anchorages]
  topics: [end-block]

- name: bursting_steel_stress
  title: Stress allowed in the bursting steel
  unit: MPa
  topics: [end-block]

- name: bursting_zone_end
  title: End of the bursting zone
  unit: mm
  varies_over: [anchorages]
  topics: [end-block]

- name: bursting_zone_start
  title: Start of the bursting zone
  unit: mm
  varies_over: [anchorages]
  topics: [end-block]

- name: group_bursting_force_horizontal
  title: Horizontal bursting force of the group
  unit: kN
  topics: [end-block]

- name: group_bursting_force_vertical
  title: Vertical bursting force of the group
  unit: kN
  topics: [end-block]

- name: group_force
  title: Force that the group of anchorages is designed for
  unit: kN
  topics: [end-block]

- name: short_zone_end
  title: End of the zone of the prism's smaller side
  unit: mm
  varies_over: [anchorages]
  topics: [end-block]

- name: short_zone_start
  title: Start of the zone of the prism's smaller side
  unit: mm
  varies_over: [anchorages]
  topics: [end-block]

- name: exposed_cover
  title: Least cover at a face that the fire reaches
  unit: mm
  topics: [fire]

- name: fire_cover
  title: Cover for fire
  unit: mm
  topics: [fire]

- name: fire_least_thickness
  title: Least thickness of a floor for fire
  unit: mm
  topics: [fire]

- name: fire_least_web
  title: Least width of a web for fire
  unit: mm
  topics: [fire]

- name: fire_least_width
  title: Least width for fire
  unit: mm
  topics: [fire]

- name: fire_member_width
  title: Width of the member at its lowest tendons; at the soffit of a cantilever
  unit: mm
  topics: [fire]

- name: fire_plank_thickness
  title: Effective thickness of the plank, allowing for its voids
  unit: mm
  topics: [fire]

- name: loss_slip
  title: Loss to slip, at mid-span
  unit: MPa
  topics: [losses]

- name: least_gap_above
  title: Least clear gap between rows
  unit: mm
  varies_over: [tendons]
  topics: [spacing]

- name: least_gap_across
  title: Least clear gap across the width
  unit: mm
  varies_over: [tendons]
  topics: [spacing, consistency, durability]
