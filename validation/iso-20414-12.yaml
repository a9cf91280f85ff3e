title: ISO 20414 test 12, the flow of 100 people down stairs of 1.0 to 1.8 m rises with the width
source: >-
  ISO 20414, second-hand. The capacities are 1.08 / 1.40 of 1.25 persons/(m·s), by the SFPE handbook's constant for these steps
study:
  map:
    storeys:
      upper: {file: maps/room-10x10.wkt, elevation: 3.5}
    stairs:
      main: {door: "LINESTRING (0 4, 0 6)", width: 1, riser: 0.18, tread: 0.28, exit: {width: 2, elevation: 0}}
  people: 100
  sweep: {map.stairs.main.width: [1, 1.2, 1.4, 1.6, 1.8]}
  replications: 10
checks:
  - name: Flow at 1 m, 90 to 103 % of its capacity
    of: {metric: flow, at: {map.stairs.main.width: 1}}
    published: 0.964
    min: 0.868
    max: 0.993
  - name: Flow at 1.2 m, 90 to 103 % of its capacity
    of: {metric: flow, at: {map.stairs.main.width: 1.2}}
    published: 1.157
    min: 1.041
    max: 1.192
  - name: Flow at 1.4 m, 90 to 103 % of its capacity
    of: {metric: flow, at: {map.stairs.main.width: 1.4}}
    published: 1.350
    min: 1.215
    max: 1.391
  - name: Flow at 1.6 m, 90 to 103 % of its capacity
    of: {metric: flow, at: {map.stairs.main.width: 1.6}}
    published: 1.543
    min: 1.389
    max: 1.589
  - name: Flow at 1.8 m, 90 to 103 % of its capacity
    of: {metric: flow, at: {map.stairs.main.width: 1.8}}
    published: 1.736
    min: 1.562
    max: 1.788
  - name: Flow at 1.2 m over that at 1 m
    of: {metric: flow, at: {map.stairs.main.width: 1.2}}
    over: {metric: flow, at: {map.stairs.main.width: 1}}
    published: 1.200
    min: 1.03
  - name: Flow at 1.4 m over that at 1.2 m
    of: {metric: flow, at: {map.stairs.main.width: 1.4}}
    over: {metric: flow, at: {map.stairs.main.width: 1.2}}
    published: 1.167
    min: 1.03
  - name: Flow at 1.6 m over that at 1.4 m
    of: {metric: flow, at: {map.stairs.main.width: 1.6}}
    over: {metric: flow, at: {map.stairs.main.width: 1.4}}
    published: 1.143
    min: 1.03
  - name: Flow at 1.8 m over that at 1.6 m
    of: {metric: flow, at: {map.stairs.main.width: 1.8}}
    over: {metric: flow, at: {map.stairs.main.width: 1.6}}
    published: 1.125
    min: 1.03
