# A Bennett linkage of three thin rods. The coupler's length follows from a, alpha and beta.
name: Bennett linkage
family: bennett
a: 150 mm
alpha: 2*atan(1/3)
beta: 90 deg
links:
  input:   {parts: [{rod: [A, B], mass: 0.3}]}
  coupler: {parts: [{rod: [B, C], mass: 0.5}]}
  output:  {parts: [{rod: [D, C], mass: 0.3}]}
motion:
  A: {speed: 120 rpm}
