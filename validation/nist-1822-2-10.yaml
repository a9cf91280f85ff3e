title: NIST TN 1822 test 2.10, a slow, wide person on a ramp of 1.5 m holds up 24 others
source: NIST TN 1822, second-hand. A delay counts if it is more than the 3 % that results are good to
study:
  map:
    storeys:
      foot: {file: maps/ramp-foot.wkt, elevation: 0, zones: {back: "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))"}}
      head: {file: maps/ramp-head.wkt, elevation: 0.167, exits: {A: "LINESTRING (12 1, 12 3)"}}
    stairs:
      ramp: {from: {foot: "LINESTRING (5 1.25, 5 2.75)"}, to: {head: "LINESTRING (7 1.25, 7 2.75)"}}    # 1 in 12
  populations:
    - {name: others, people: 24, zone: back, speed: 1.25}
    - {name: one, storey: foot, at: "POINT (4.6 2)", speed: 1.25}
  cases:
    alike: {}
    held: {populations.one.speed: 0.4, populations.one.size: 3, populations.one.uses_stairs: false}
  replications: 40
checks:
  - name: Time of the others, over that behind somebody like them
    of: {metric: pop_others_time_s, case: held}
    over: {metric: pop_others_time_s, case: alike}
    min: 1.03
