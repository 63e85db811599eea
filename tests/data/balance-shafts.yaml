# A single-cylinder engine, with one shaft geared against the crank and two at twice its speed.
name: Engine with balance shafts
links:
  crank: {mass: 1.5, com: [0.02, 0], inertia: 0.0012}
  rod: {mass: 0.5, com: [0.075, 0], inertia: 0.001225}
  piston: {mass: 0.4, com: [0.18, 0], inertia: 0}
joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, rod], at: [0.04, 0]}
  C: {type: revolute, links: [rod, piston], at: [0.18, 0]}
  P: {type: prismatic, links: [ground, piston], at: [0.18, 0], axis: [1, 0]}
motion:
  A: {speed: 300}
rotors:
  back: {at: [0, -0.16], follows: {A: -1}}
  upper: {at: [0.16, 0.12], follows: {A: 2}}
  lower: {at: [0.16, -0.12], follows: {A: -2}}
counterweights:
  crank: {max_mass: 6, within: 0.08, of: A}
  back: {max_mass: 1, within: 0.04, of: back}
  upper: {max_mass: 1, within: 0.04, of: upper}
  lower: {max_mass: 1, within: 0.04, of: lower}
minimize:
  shaking_force: 1
