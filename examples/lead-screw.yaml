# A motor turns a lead screw, whose nut runs on a rail beside it. The screw is a little out of true.
name: Lead screw
parameters: {pitch: 10 mm}
links:
  screw: {mass: 0.8, com: [0.2, 0.001, 0], inertia: [0.00004, 0.011, 0.011, 0, 0, 0]}
  nut:   {mass: 3, com: [0.1, 0, 0.03], inertia: [0.004, 0.005, 0.006, 0, 0, 0], fixed: true}
joints:
  motor:  {type: revolute, links: [ground, screw], at: [0, 0, 0], axis: [1, 0, 0]}
  thread: {type: helical, links: [screw, nut], at: [0.1, 0, 0], axis: [1, 0, 0], pitch: pitch}
  rail:   {type: prismatic, links: [ground, nut], at: [0.1, 0, -0.04], axis: [1, 0, 0]}
motion:
  motor: {sine: 1800 deg, frequency: 1}
# For optimize: a small counterweight on the screw.
counterweights:
  screw: {max_mass: 0.1, within: 30 mm, of: motor}
minimize: {rms_shaking_force: 1}
