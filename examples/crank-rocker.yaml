# A crank-rocker of the size of a hand. A steel disc is to be centred close behind each of its pivots.
name: Crank-rocker at 600 rpm
links:
  crank:   {parts: [{rod: [A, B], mass: 80 g}]}
  coupler: {parts: [{rod: [B, C], mass: 220 g}]}
  rocker:  {parts: [{rod: [D, C], mass: 150 g}]}
joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, coupler], at: [0, 50 mm]}
  C: {type: revolute, links: [coupler, rocker], at: [160 mm, 110 mm]}
  D: {type: revolute, links: [ground, rocker], at: [190 mm, 0]}
motion:
  A: {speed: 600 rpm}
counterweights:
  crank:  {within: 35 mm, of: A, thickness: 20 mm}
  rocker: {within: 50 mm, of: D, thickness: 20 mm}
balance: force
