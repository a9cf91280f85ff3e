title: A crowd leaves a corridor 4 m wide that lies at an angle to the grid
source: A requirement of this project
study:
  populations: [{name: all, people: 300, zone: 1}]
  cases:
    level: {map: maps/slant-0.map}
    at22: {map: maps/slant-22.map}
    at45: {map: maps/slant-45.map}
  replications: 20
checks:
  - name: Time at 22.5° to that at 0°
    of: {metric: time_s, case: at22}
    over: {metric: time_s, case: level}
    min: 0.95
    max: 1.05
  - name: Time at 45° to that at 0°
    of: {metric: time_s, case: at45}
    over: {metric: time_s, case: level}
    min: 0.95
    max: 1.05
