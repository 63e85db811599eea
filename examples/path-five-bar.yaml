# Two motors, with no laws of their own, take a five-bar's tip round a circle.
name: Five-bar on a circle
links:
  left_arm:  {parts: [{rod: [A, B], mass: 0.4}]}
  left_rod:  {parts: [{rod: [B, tip], mass: 0.3}, {point: tip, mass: 0.5}]}
  right_rod: {parts: [{rod: [D, tip], mass: 0.3}]}
  right_arm: {parts: [{rod: [E, D], mass: 0.4}]}
joints:
  A:   {type: revolute, links: [ground, left_arm], at: [-0.1, 0]}
  B:   {type: revolute, links: [left_arm, left_rod], at: [-0.24, 0.14]}
  tip: {type: revolute, links: [left_rod, right_rod], at: [0, 0.32]}
  D:   {type: revolute, links: [right_arm, right_rod], at: [0.24, 0.14]}
  E:   {type: revolute, links: [ground, right_arm], at: [0.1, 0]}
motion: {A: driven, E: driven}
path:
  link: left_rod
  point: tip
  x: {sine: 40 mm, frequency: 2 Hz}
  y: {sine: 40 mm, frequency: 2 Hz, phase: -90 deg, about: 40 mm}
