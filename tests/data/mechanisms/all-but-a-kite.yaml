name: Flat four-bar that misses a kite by a ten-thousandth
joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, coupler], at: [3, 0]}
  C: {type: revolute, links: [coupler, rocker], at: [1, 0]}
  D: {type: revolute, links: [ground, rocker], at: [3+1e-4, 0]}
