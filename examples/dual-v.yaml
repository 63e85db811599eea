# The DUAL-V manipulator of van der Wijk (2014), chapter 8: four motors drive a platform with three
# freedoms round a triangle. With balance=1, each crank has its counterweight.
name: DUAL-V
parameters:
  a: 0.396 m
  b: 0.110 m
  l: 0.280 m
  elbow: b + sqrt(l^2 - a^2/4)
  balance: 0
links:
  platform: {mass: 0.899, com: [0, 0], inertia: 0.008168}
  crank1:
    frame: [A1, B1]
    parts: &crank
      - {mass: 1.169, com: [0.0737, 0], inertia: 0.012967 + 0.0041}  # with the motor's rotor
      - {mass: 7.983*balance, com: [-0.0575, 0], inertia: 0.026845*balance}
  crank2: {frame: [A2, B2], parts: *crank}
  crank3: {frame: [A3, B3], parts: *crank}
  crank4: {frame: [A4, B4], parts: *crank}
  distal1: {frame: [B1, C1], mass: 0.606, com: [0.1279, 0], inertia: 0.006417}
  distal2: {frame: [B2, C2], mass: 0.606, com: [0.1279, 0], inertia: 0.006417}
  distal3: {frame: [B3, C3], mass: 0.606, com: [0.1279, 0], inertia: 0.006417}
  distal4: {frame: [B4, C4], mass: 0.606, com: [0.1279, 0], inertia: 0.006417}
joints:
  A1: {type: revolute, links: [ground, crank1], at: [-a, b]}
  B1: {type: revolute, links: [crank1, distal1], at: [-a/2, elbow]}
  C1: {type: revolute, links: [distal1, platform], at: [0, b]}
  A2: {type: revolute, links: [ground, crank2], at: [a, b]}
  B2: {type: revolute, links: [crank2, distal2], at: [a/2, elbow]}
  C2: {type: revolute, links: [distal2, platform], at: [0, b]}
  A3: {type: revolute, links: [ground, crank3], at: [a, -b]}
  B3: {type: revolute, links: [crank3, distal3], at: [a/2, -elbow]}
  C3: {type: revolute, links: [distal3, platform], at: [0, -b]}
  A4: {type: revolute, links: [ground, crank4], at: [-a, -b]}
  B4: {type: revolute, links: [crank4, distal4], at: [-a/2, -elbow]}
  C4: {type: revolute, links: [distal4, platform], at: [0, -b]}
motion: {A1: driven, A2: driven, A3: driven, A4: driven}
sharing: minimum-norm
path:
  link: platform
  point: [0, 0]
  x: {quintic: [0, 0.05*sqrt(3), -0.05*sqrt(3), 0], time: 0.11 s}
  y: {quintic: [-0.1, 0.05, 0.05, -0.1], time: 0.11 s}
  angle: {hold: 0}
