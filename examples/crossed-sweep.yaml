# A crossed four-bar that must not shake at all. It can be balanced only while span > crank * sqrt(2).
#   poise sweep examples/crossed-sweep.yaml span=150mm..400mm:26 --optimize --svg mass.svg
name: Reactionless crossed four-bar
family: four-bar
parameters: {crank: 100 mm, span: 400 mm}
input: crank
coupler: span
output: crank
base: span
mode: crossed
angle: 90 deg
links:
  input:   {parts: [{rod: [A, B], mass: 0.1 kg}]}
  coupler: {parts: [{rod: [B, C], mass: 0.2 kg}]}
  output:  {parts: [{rod: [D, C], mass: 0.1 kg}]}
motion:
  A: {sine: 45 deg, frequency: 5 Hz}
counterweights:
  input:   {within: 0.5 m, of: A}
  coupler: {within: 0.5 m, of: B}
  output:  {within: 0.5 m, of: D}
balance: dynamic
