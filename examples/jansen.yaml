# Theo Jansen's leg in its walking assembly, with the crank at 90 degrees. Romero (2023) counts
# eight assemblies: `poise inspect examples/jansen.yaml` lists them.
#
# Jansen's customary lengths, taken as centimetres: AC 15, CD 50, CG 61.9, BG 39.3 and EF 39.4; the
# hip has BD 41.5, BE 40.1 and DE 55.8; the foot has FG 36.7, and its toe P has FP 65.7 and GP 49.
name: Jansen's leg
joints:
  A:  {type: revolute, links: [ground, crank], at: [0, 0]}
  B1: {type: revolute, links: [ground, hip], at: [-0.38, -0.078]}
  B2: {type: revolute, links: [ground, rocker], at: [-0.38, -0.078]}
  C1: {type: revolute, links: [crank, upper], at: [0, 0.15]}
  C2: {type: revolute, links: [crank, lower], at: [0, 0.15]}
  D:  {type: revolute, links: [upper, hip], at: [-0.4673565230244329, 0.32770166118107247]}
  E:  {type: revolute, links: [hip, thigh], at: [-0.7766779126317492, -0.1367165532888155]}
  F:  {type: revolute, links: [thigh, foot], at: [-0.5744759936753168, -0.4748738894066888]}
  G1: {type: revolute, links: [lower, rocker], at: [-0.20995300642707398, -0.43230639279698196]}
  G2: {type: revolute, links: [rocker, foot], at: [-0.20995300642707398, -0.43230639279698196]}
  P:  {type: fixed, links: [foot, toe], at: [-0.07689066230641659, -0.9038935136740429]}
motion:
  A: {speed: 60 rpm}
