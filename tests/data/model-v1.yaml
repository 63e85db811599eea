# Format 1, with every joint type and every law. Later versions must still read this file as it is.
format: 1
name: "Every key: a sample"
parameters: {reach: 2*step, step: 250 mm}
gravity: [0, 0, -9.81 m/s^2]
moment_about: [0.1, 0, 0]
links:
  a: {mass: 1200 g, com: [step, 0, 0], inertia: [0.2, 0.3, 0.4, 0.01, -0.02, 0.03]}
  b: {mass: 1, com: J2, inertia: 0}
  c: {mass: 0}
joints:
  J1: {type: revolute, links: [ground, a], at: [0, 0, 0], axis: [0, 0, 2]}
  J2: {type: prismatic, links: [a, b], at: [reach, 0, 0], axis: [1, 1, 0]}
  J3: {type: cylindrical, links: [b, c], at: [1, sqrt(2), 0], axis: [0, 1, 0]}
  J4: {type: universal, links: [c, d], at: [1, 2, 1/3], axes: [[1, 0, 0], [0, 1, 1]]}
  J5: {type: spherical, links: [d, e], at: [0, 2, 1]}
  J6: {type: fixed, links: [e, f], at: [0, 3, 1]}
  J7: {type: revolute, links: [f, g], at: [0, 3, 2], along: [J6, J5]}
  J8: {type: revolute, links: [g, h], at: [1, 3, 2], axis: [1, 0, 0]}
  J9: {type: revolute, links: [h, ground], at: [2, 3, 2], axis: [0, 1, 0]}
motion:
  J1: {speed: 500 rpm, from: 10 deg}
  J2: {sweep: [0, 20 mm], time: 2 s}
  J7: {at: 0.1, rate: 2 rad/s, acceleration: 3 rad/s^2}
  J8: {hold: 5 deg}
  J9: driven
path:
  link: e
  point: J5
  x: {sine: 10 mm, frequency: 5 Hz, phase: 90 deg, about: 1 mm}
  z: {quintic: [0, 0.1, 0], time: 500 ms}
  angle: {table: [[0, 0], [0.1, 0.2], [0.2, 30 deg], [0.3, 0.1]]}
duration: 3 s
sharing: local-first
counterweights:
  a: {max_mass: 3 kg, within: 100 mm, of: J1}
  b: {}
minimize: {shaking_force: 0.5, shaking_moment: 0.3, drive: 0.2}
