# A five-link Baranov truss: a triangle tied to the ground by three bars. It cannot move, and cannot
# be solved one dyad at a time. With these dimensions all six of its assemblies are real, and
# `poise inspect examples/baranov.yaml` lists them.
name: Baranov truss
joints:
  P1: {type: revolute, links: [ground, bar1], at: [0, 0]}
  P2: {type: revolute, links: [ground, bar2], at: [8, 0]}
  P3: {type: revolute, links: [ground, bar3], at: [3, -5]}
  P4: {type: revolute, links: [bar1, triangle], at: [6, -1]}
  P5: {type: revolute, links: [bar2, triangle], at: [5, -6]}
  P6: {type: revolute, links: [bar3, triangle], at: [-3, 5]}
