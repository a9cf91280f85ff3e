# One room and one crowd under six models: how much the answer depends on the rule
map: maps/three-exits.map
people: 300
cases:
  calibrated: {model: calibrated}
  floor-field: {model: floor-field}
  boson: {model: boson}
  sigma-ca: {model: sigma-ca}
  route-change: {model: route-change}
  # Its own cells are 0.5 m and its steps 0.6 s; these keep the room and the pace the same as in the others.
  attraction: {model: attraction, parameters: {cell_size: 0.4, step_seconds: 0.3}}
replications: 100
