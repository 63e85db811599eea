name: Flat parallelogram whose dyad leaves the crossed mode a very short range
joints:
  A: {type: revolute, links: [ground, crank], at: [0, 0]}
  B: {type: revolute, links: [crank, rod], at: [10, 0]}
  C: {type: revolute, links: [rod, lever], at: [21, 0]}
  D: {type: revolute, links: [ground, lever], at: [11, 0]}
  E: {type: revolute, links: [rod, bar], at: [2, 5]}
  F: {type: revolute, links: [bar, arm], at: [7, -6]}
  G: {type: revolute, links: [ground, arm], at: [5, 0]}
