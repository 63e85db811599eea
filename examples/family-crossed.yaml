# Family form: lengths, a mode, and inertias in the links' own frames.
name: Crossed four-bar
family: four-bar
parameters: {crank: 100 mm, span: 400 mm}
input: crank
coupler: span
output: crank
base: span
mode: crossed
angle: 90 deg
links:
  input:   {mass: 2 kg, com: [-25 mm, 0], inertia: 0.004}
  coupler: {parts: [{rod: [B, C], mass: 1 kg}]}
  output:  {mass: 2 kg, com: [-25 mm, 0], inertia: 0.004}
motion:
  A: {speed: 300 rpm}
