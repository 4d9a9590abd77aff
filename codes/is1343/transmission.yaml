- table: transmission_factor
  title: Transmission length in tendon diameters
  clause: &transmission {"1980": "18.6.1?", "2012": "19.6.1?"}
  evidence: secondary
  axes:
    - {name: Tendon, keys: [plain-wire, indented-wire, crimped-wire, strand]}
  values: [100, 100, 65, 30]

- name: tendon_transmission_length
  title: Transmission length of a tendon
  symbol: lt
  unit: mm
  formula: transmission_factor(tendon.type) * tendon.diameter

- name: transmission_length
  title: Transmission length
  symbol: Lt
  unit: mm
  clause: *transmission
  evidence: secondary
  formula: max(tendon_transmission_length for tendon in tendons)

- table: design_bond_stress
  title: Design bond stress
  evidence: unconfirmed
  source: Seen for plain bars in tables of IS 456:2000; not seen for tendons
  unit: MPa
  axes:
    - name: Grade
      unit: MPa
      points: [30, 35, 40]
      interpolate: lower
      outside: {below: unchecked, above: clamp}
  values: [1.5, 1.7, 1.9]

- name: bond_length
  title: Length in which a tendon's stress rises from fpe to its strength
  symbol: lbd
  unit: mm
  formula: (prestress.fpk - prestress.fpe) * tendon.diameter / (4 * design_bond_stress(concrete.fck))

- name: development_length
  title: Development length
  safe_side: higher
  symbol: Ld
  unit: mm
  public: true
  evidence: secondary
  formula: max(tendon_transmission_length + bond_length for tendon in tendons)

- name: development_end
  formula: transfer_end + bond_length

- name: developed_share
  note: The stress rises to fpe over the transmission length, and then to fpk over the bond length.
  cases:
    - {when: anchored(x), formula: 1}
    - when: bonded_length(x) <= group_transmission_length
      formula: min(1, prestress.fpe * force_share(x) / design_tendon_strength)
    - formula: >-
        min(1, (prestress.fpe + (prestress.fpk - prestress.fpe) * (bonded_length(x) - group_transmission_length)
        / bond_length) / design_tendon_strength)
