title: One person walks 40 m at 1.34 m/s, at five angles to the grid
source: A requirement of this project
study:
  map: maps/angles.map
  parameters: {speed_sd: 0}
  populations: [{name: walker, people: 1, zone: 1}]
  sweep: {populations.walker.zone: [1, 2, 3, 4, 5]}
  replications: 3
checks:
  - name: Time at 0°, within 5 % of 29.85 s
    of: {metric: time_s, at: {populations.walker.zone: 1}}
    min: 28.36
    max: 31.34
  - name: Time at 12°, within 5 % of 29.86 s
    of: {metric: time_s, at: {populations.walker.zone: 2}}
    min: 28.36
    max: 31.35
  - name: Time at 23°, within 5 % of 29.83 s
    of: {metric: time_s, at: {populations.walker.zone: 3}}
    min: 28.34
    max: 31.32
  - name: Time at 33°, within 5 % of 29.81 s
    of: {metric: time_s, at: {populations.walker.zone: 4}}
    min: 28.32
    max: 31.3
  - name: Time at 45°, within 5 % of 29.97 s
    of: {metric: time_s, at: {populations.walker.zone: 5}}
    min: 28.47
    max: 31.47
