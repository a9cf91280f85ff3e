title: Speed against density in counterflow, in the laboratory
source: Zhang and others 2012, second-hand
study:
  map: maps/two-way-ring-3.6m.map          # 72 m²
  parameters: {preset: laboratory}
  boundary: periodic
  warmup_steps: 600
  duration_steps: 1500
  zones: {1: {measure: true}}
  cases:
    d045: {populations: [{name: east, people: 16, exit: B}, {name: west, people: 16, exit: A}]}
    d099: {populations: [{name: east, people: 36, exit: B}, {name: west, people: 36, exit: A}]}
    d161: {populations: [{name: east, people: 58, exit: B}, {name: west, people: 58, exit: A}]}
    d225: {populations: [{name: east, people: 81, exit: B}, {name: west, people: 81, exit: A}]}
    d256: {populations: [{name: east, people: 92, exit: B}, {name: west, people: 92, exit: A}]}
  replications: 4
checks:
  - name: Speed at 0.45 persons/m²
    of: {metric: zone_1_speed, case: d045}
    published: 1.52
    within: 0.15
  - name: Speed at 0.99 persons/m²
    of: {metric: zone_1_speed, case: d099}
    published: 1.18
    within: 0.15
  - name: Speed at 1.61 persons/m²
    of: {metric: zone_1_speed, case: d161}
    published: 0.85
    within: 0.15
  - name: Speed at 2.25 persons/m²
    of: {metric: zone_1_speed, case: d225}
    published: 0.56
    within: 0.15
  - name: Speed at 2.56 persons/m²
    of: {metric: zone_1_speed, case: d256}
    published: 0.52
    within: 0.15
