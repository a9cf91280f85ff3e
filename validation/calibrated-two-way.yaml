title: Two streams in a ring corridor 4 m wide keep moving, and carry no more than one would
source: A requirement of this project
study:
  map: maps/two-way-ring.map
  parameters: {flow_sd: 0}
  boundary: periodic
  warmup_steps: 1200
  duration_steps: 3000
  cases:
    d1: {populations: [{name: east, people: 40, exit: B}, {name: west, people: 40, exit: A}]}
    d1-one-way: {populations: [{name: east, people: 80, exit: B}]}
    d2: {populations: [{name: east, people: 80, exit: B}, {name: west, people: 80, exit: A}]}
    d2-one-way: {populations: [{name: east, people: 160, exit: B}]}
    d3: {populations: [{name: east, people: 120, exit: B}, {name: west, people: 120, exit: A}]}
    d3-one-way: {populations: [{name: east, people: 240, exit: B}]}
    d4: {populations: [{name: east, people: 160, exit: B}, {name: west, people: 160, exit: A}]}
    d4-one-way: {populations: [{name: east, people: 320, exit: B}]}
    d5: {populations: [{name: east, people: 200, exit: B}, {name: west, people: 200, exit: A}]}
    d5-one-way: {populations: [{name: east, people: 400, exit: B}]}
  replications: 3
checks:
  # Meeting others cannot make anybody faster.
  - name: Flow at 1 persons/m² to that of one stream
    of: {metric: flow, case: d1}
    over: {metric: flow, case: d1-one-way}
    max: 1
  # A ring that has locked up passes nobody; this is one person in the three minutes measured.
  - name: Lowest flow of any run at 1 persons/m², after two minutes
    of: {metric: flow, statistic: min, case: d1}
    min: 0.005
  - name: Flow at 2 persons/m² to that of one stream
    of: {metric: flow, case: d2}
    over: {metric: flow, case: d2-one-way}
    max: 1
  - name: Lowest flow of any run at 2 persons/m², after two minutes
    of: {metric: flow, statistic: min, case: d2}
    min: 0.005
  - name: Flow at 3 persons/m² to that of one stream
    of: {metric: flow, case: d3}
    over: {metric: flow, case: d3-one-way}
    max: 1
  - name: Lowest flow of any run at 3 persons/m², after two minutes
    of: {metric: flow, statistic: min, case: d3}
    min: 0.005
  - name: Flow at 4 persons/m² to that of one stream
    of: {metric: flow, case: d4}
    over: {metric: flow, case: d4-one-way}
    max: 1
  - name: Lowest flow of any run at 4 persons/m², after two minutes
    of: {metric: flow, statistic: min, case: d4}
    min: 0.005
  - name: Flow at 5 persons/m² to that of one stream
    of: {metric: flow, case: d5}
    over: {metric: flow, case: d5-one-way}
    max: 1
  - name: Lowest flow of any run at 5 persons/m², after two minutes
    of: {metric: flow, statistic: min, case: d5}
    min: 0.005
