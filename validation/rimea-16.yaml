title: RiMEA 16, the speed of a single file lies within the measured band
source: RiMEA guideline's 10th and 90th percentiles, as the JuPedSim project lists them
study:
  map: maps/single-file.map          # a lane of 26 m and one cell, since the test forbids overtaking
  boundary: periodic
  warmup_steps: 600
  duration_steps: 1500
  zones: {1: {measure: true}}
  sweep:
    preset: [design, laboratory]
    people: [13, 18, 23, 29, 34, 49]
  replications: 5
checks:
  - name: Speed at 0.5 persons/m (design)
    of: {metric: zone_1_speed, at: {preset: design, people: 13}}
    published: 1.09
    min: 0.71
    max: 1.39
  - name: Speed at 0.7 persons/m (design)
    of: {metric: zone_1_speed, at: {preset: design, people: 18}}
    published: 0.97
    min: 0.6
    max: 1.31
  - name: Speed at 0.9 persons/m (design)
    of: {metric: zone_1_speed, at: {preset: design, people: 23}}
    published: 0.75
    min: 0.45
    max: 1.1
  - name: Speed at 1.1 persons/m (design)
    of: {metric: zone_1_speed, at: {preset: design, people: 29}}
    published: 0.52
    min: 0.32
    max: 0.84
  - name: Speed at 1.3 persons/m (design)
    of: {metric: zone_1_speed, at: {preset: design, people: 34}}
    published: 0.39
    min: 0.19
    max: 0.61
  - name: Speed at 1.9 persons/m (design)
    of: {metric: zone_1_speed, at: {preset: design, people: 49}}
    published: 0.16
    min: 0.05
    max: 0.31
  - name: Speed at 0.5 persons/m (laboratory)
    of: {metric: zone_1_speed, at: {preset: laboratory, people: 13}}
    published: 1.09
    min: 0.71
    max: 1.39
  - name: Speed at 0.7 persons/m (laboratory)
    of: {metric: zone_1_speed, at: {preset: laboratory, people: 18}}
    published: 0.97
    min: 0.6
    max: 1.31
  - name: Speed at 0.9 persons/m (laboratory)
    of: {metric: zone_1_speed, at: {preset: laboratory, people: 23}}
    published: 0.75
    min: 0.45
    max: 1.1
  - name: Speed at 1.1 persons/m (laboratory)
    of: {metric: zone_1_speed, at: {preset: laboratory, people: 29}}
    published: 0.52
    min: 0.32
    max: 0.84
  - name: Speed at 1.3 persons/m (laboratory)
    of: {metric: zone_1_speed, at: {preset: laboratory, people: 34}}
    published: 0.39
    min: 0.19
    max: 0.61
  - name: Speed at 1.9 persons/m (laboratory)
    of: {metric: zone_1_speed, at: {preset: laboratory, people: 49}}
    published: 0.16
    min: 0.05
    max: 0.31
