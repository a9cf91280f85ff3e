title: The flow of sigma-ca rises with density, and then falls
source: The shape that the model is known for; no figures were published
study:
  map: ../examples/maps/corridor.map
  model: sigma-ca
  boundary: periodic
  duration_steps: 1000
  warmup_steps: 400
  sweep: {density: [1, 3, 5]}
  replications: 5
checks:
  - name: Flow at 3 persons/m² over that at 1
    of: {metric: flow, at: {density: 3}}
    over: {metric: flow, at: {density: 1}}
    min: 1.5
  - name: Flow at 5 persons/m² over that at 3
    of: {metric: flow, at: {density: 5}}
    over: {metric: flow, at: {density: 3}}
    max: 0.75
