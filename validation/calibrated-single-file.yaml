title: Speed against density in single file, in the laboratory
source: Trajectories in the PedPy project's data, second-hand
study:
  map: maps/single-file.map          # a lane of 26 m
  parameters: {preset: laboratory}
  boundary: periodic
  warmup_steps: 600
  duration_steps: 1500
  zones: {1: {measure: true}}
  sweep: {people: [15, 23, 31, 40, 51]}
  replications: 10
checks:
  - name: Speed at 0.58 persons/m
    of: {metric: zone_1_speed, at: {people: 15}}
    published: 1.17
    within: 0.15
  - name: Speed at 0.88 persons/m
    of: {metric: zone_1_speed, at: {people: 23}}
    published: 0.89
    within: 0.15
  - name: Speed at 1.2 persons/m
    of: {metric: zone_1_speed, at: {people: 31}}
    published: 0.48
    within: 0.15
  - name: Speed at 1.53 persons/m
    of: {metric: zone_1_speed, at: {people: 40}}
    published: 0.23
    within: 0.15
  - name: Speed at 1.95 persons/m
    of: {metric: zone_1_speed, at: {people: 51}}
    published: 0.14
    within: 0.15
