title: Door flows in the laboratory, and wider doors in proportion
source: Seyfried and others 2009, second-hand
study:
  map: maps/room-exit-2.map
  people: 100
  parameters: {preset: laboratory, flow_sd: 0}      # each run has the mean flow
  cases:
    w080: {exits: {A: {width: 0.8}}}
    w090: {exits: {A: {width: 0.9}}}
    w100: {exits: {A: {width: 1.0}}}
    w110: {map: maps/room-exit-3.map, exits: {A: {width: 1.1}}}
    w120: {map: maps/room-exit-3.map, exits: {A: {width: 1.2}}}
    w240: {map: maps/hall-exit-6.map, people: 500}
    w480: {map: maps/hall-exit-12.map, people: 500}
  replications: 20
checks:
  - name: Flow through 0.8 m
    of: {metric: flow, case: w080}
    published: 1.29
    within: 12%
  - name: Flow through 0.9 m
    of: {metric: flow, case: w090}
    published: 1.67
    within: 12%
  - name: Flow through 1.0 m
    of: {metric: flow, case: w100}
    published: 1.9
    within: 12%
  - name: Flow through 1.1 m
    of: {metric: flow, case: w110}
    published: 2.12
    within: 12%
  - name: Flow through 1.2 m
    of: {metric: flow, case: w120}
    published: 2.36
    within: 12%
  - name: 4.8 m pass four times what 1.2 m pass
    of: {metric: flow, case: w480}
    over: {metric: flow, case: w120}
    min: 3.8
    max: 4.2
  - name: 2.4 m pass twice what 1.2 m pass
    of: {metric: flow, case: w240}
    over: {metric: flow, case: w120}
    min: 1.9
    max: 2.1
