title: RiMEA 4, flow rises and then falls with density in a corridor 10 m wide
source: RiMEA guideline, second-hand
study:
  map: maps/ring.map
  boundary: periodic
  warmup_steps: 600
  duration_steps: 1800
  sweep: {people: [100, 200, 400, 600, 800, 1000, 1200]}      # 0.5 to 6 persons/m²
  replications: 3
checks:
  - name: Flow at 1 persons/m² to that at 0.5
    of: {metric: flow, at: {people: 200}}
    over: {metric: flow, at: {people: 100}}
    min: 1.1
  - name: Flow at 3 persons/m² to that at 2
    of: {metric: flow, at: {people: 600}}
    over: {metric: flow, at: {people: 400}}
    max: 0.9
  - name: Flow at 4 persons/m² to that at 3
    of: {metric: flow, at: {people: 800}}
    over: {metric: flow, at: {people: 600}}
    max: 0.9
  - name: Flow at 5 persons/m² to that at 4
    of: {metric: flow, at: {people: 1000}}
    over: {metric: flow, at: {people: 800}}
    max: 0.9
  - name: Flow at 6 persons/m² to that at 5
    of: {metric: flow, at: {people: 1200}}
    over: {metric: flow, at: {people: 1000}}
    max: 0.9
  - name: Flow at 2 persons/m², against Weidmann's
    of: {metric: flow, at: {people: 400}}
    published: 12.1
    within: 15%
