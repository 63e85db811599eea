# A spatial arm whose links are sums of parts, lifting a payload against gravity.
name: Arm with a payload
parameters:
  upper: 400 mm
  fore: 3/4*upper
  height: 250 mm
  payload: 2 kg
gravity: [0, 0, -9.81]
links:
  turret:
    parts:
      - {disc: waist, axis: [0, 0, 1], radius: 90 mm, thickness: 30 mm, mass: 4 kg}
      - {rod: [waist, shoulder], mass: 1 kg}
  upper_arm:
    frame: [shoulder, elbow]
    parts:
      - {box: [upper/2, 0, 0], size: [upper, 60 mm, 40 mm], mass: 2.5 kg}
      - {point: elbow, mass: 800 g}
  forearm:
    parts:
      - {rod: [elbow, [upper, 0, height + fore]], mass: 900 g}
      - {point: [upper, 0, height + fore], mass: payload}
joints:
  waist:    {type: revolute, links: [ground, turret], at: [0, 0, 0], axis: [0, 0, 1]}
  shoulder: {type: revolute, links: [turret, upper_arm], at: [0, 0, height], axis: [0, -1, 0]}
  elbow:    {type: revolute, links: [upper_arm, forearm], at: [upper, 0, height], axis: [0, -1, 0]}
motion:
  waist:    {quintic: [0, 90 deg], time: 1 s}
  shoulder: {table: parts-arm.csv, column: shoulder}
  elbow:    {hold: -30 deg}
