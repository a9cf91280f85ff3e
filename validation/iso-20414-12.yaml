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
  - name: Seconds for the middle 50 people at 1 m, at 90 to 103 % of its capacity
    of: {metric: t75_s, at: {map.stairs.main.width: 1}}
    minus: {metric: t25_s, at: {map.stairs.main.width: 1}}
    published: 51.9
    min: 50.3
    max: 57.6
  - name: Seconds for the middle 50 people at 1.2 m, at 90 to 103 % of its capacity
    of: {metric: t75_s, at: {map.stairs.main.width: 1.2}}
    minus: {metric: t25_s, at: {map.stairs.main.width: 1.2}}
    published: 43.2
    min: 42.0
    max: 48.0
  - name: Seconds for the middle 50 people at 1.4 m, at 90 to 103 % of its capacity
    of: {metric: t75_s, at: {map.stairs.main.width: 1.4}}
    minus: {metric: t25_s, at: {map.stairs.main.width: 1.4}}
    published: 37.0
    min: 36.0
    max: 41.2
  - name: Seconds for the middle 50 people at 1.6 m, at 90 to 103 % of its capacity
    of: {metric: t75_s, at: {map.stairs.main.width: 1.6}}
    minus: {metric: t25_s, at: {map.stairs.main.width: 1.6}}
    published: 32.4
    min: 31.5
    max: 36.0
  - name: Seconds for the middle 50 people at 1.8 m, at 90 to 103 % of its capacity
    of: {metric: t75_s, at: {map.stairs.main.width: 1.8}}
    minus: {metric: t25_s, at: {map.stairs.main.width: 1.8}}
    published: 28.8
    min: 28.0
    max: 32.0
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
