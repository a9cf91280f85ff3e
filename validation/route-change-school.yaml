title: Pereira, Duczmal and Cruz, route changes in a school's corridors
source: The paper's conclusions, second-hand. Its plan was not published, so ours is a stand-in
study:
  map: ../examples/maps/school.map
  model: route-change
  people: 680
  max_steps: 5000
  sweep: {kr: [0, 0.05, 0.3, 1]}
  replications: 30
checks:
  - name: Share of runs that lock up at kr 0
    of: {statistic: unfinished, at: {kr: 0}}
    min: 0.1
  - name: Share of runs that lock up at kr 0.3
    of: {statistic: unfinished, at: {kr: 0.3}}
    max: 0
  - name: A steep fall, as steps at kr 0.05 over those at 0.3
    of: {metric: steps, at: {kr: 0.05}}
    over: {metric: steps, at: {kr: 0.3}}
    min: 1.3
  - name: Then level, as steps at kr 0.3 over those at 1
    of: {metric: steps, at: {kr: 0.3}}
    over: {metric: steps, at: {kr: 1}}
    min: 0.9
    max: 1.3
