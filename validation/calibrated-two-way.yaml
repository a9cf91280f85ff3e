title: Two streams keep moving through each other in a dense ring corridor 4 m wide
source: A requirement of this project
study:
  map: maps/two-way-ring.map
  boundary: periodic
  warmup_steps: 3000
  duration_steps: 6000
  cases:
    d1: {populations: [{name: east, people: 40, exit: B}, {name: west, people: 40, exit: A}]}
    d3: {populations: [{name: east, people: 120, exit: B}, {name: west, people: 120, exit: A}]}
    d5: {populations: [{name: east, people: 200, exit: B}, {name: west, people: 200, exit: A}]}
  replications: 5
checks:
  - name: Lowest flow of any run at 1 persons/m²
    of: {metric: flow, statistic: min, case: d1}
    min: 1
  - name: Highest flow at 1 persons/m², within the corridor's capacity
    of: {metric: flow, statistic: max, case: d1}
    max: 5
  - name: Lowest flow of any run at 3 persons/m²
    of: {metric: flow, statistic: min, case: d3}
    min: 1
  - name: Highest flow at 3 persons/m², within the corridor's capacity
    of: {metric: flow, statistic: max, case: d3}
    max: 5
  - name: Lowest flow of any run at 5 persons/m²
    of: {metric: flow, statistic: min, case: d5}
    min: 1
  - name: Highest flow at 5 persons/m², within the corridor's capacity
    of: {metric: flow, statistic: max, case: d5}
    max: 5
