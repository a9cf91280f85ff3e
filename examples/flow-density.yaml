# A corridor whose end leads back to its start: the flow rises with density, and then falls.
map: maps/corridor.map
model: sigma-ca
boundary: periodic
duration_steps: 1500
warmup_steps: 500
sweep:
  density: {from: 0.5, to: 6, step: 0.5}
replications: 20
