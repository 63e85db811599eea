# Sketch form: exact lengths and a rough drawing. A crank-rocker drives a ram along y = 300 mm.
name: Six-bar shaper
links:
  crank:   {frame: [A, B], mass: 0.8, com: [20 mm, 0], inertia: 600 kg mm^2}
  coupler: {parts: [{rod: [B, C], mass: 0.6}]}
  rocker:  {frame: [D, C], mass: 1.4, com: [130 mm, 5 mm], inertia: 0.011}
  rod:     {parts: [{rod: [E, F], mass: 0.5}]}
  ram:     {mass: 3, com: F, inertia: 0}
joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, coupler], near: [0, 0.06]}
  C: {type: revolute, links: [coupler, rocker], near: [0.2, 0.15]}
  D: {type: revolute, links: [ground, rocker], at: [0.22, 0]}
  E: {type: revolute, links: [rocker, rod], near: [0.22, 0.27]}
  F: {type: revolute, links: [rod, ram], near: [0.45, 0.3]}
  P: {type: prismatic, links: [ground, ram], at: [0.5, 0.3], axis: [1, 0]}
lengths:
  - [A, B, 60 mm]
  - [B, C, 220 mm]
  - [D, C, 160 mm]
  - [D, E, 280 mm]
  - [C, E, 125 mm]
  - [E, F, 250 mm]
motion:
  A: {speed: 90 rpm}
