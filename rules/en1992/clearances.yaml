- id: spacing.clear
  clause: 8.10.1
  evidence: standard
  source: EN 1992-1-1:2004, Figures 8.14 and 8.15
