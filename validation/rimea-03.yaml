title: RiMEA 3, one person walks down a stair of 10 × 2 m
source: RiMEA guideline, second-hand
study:
  map:
    storeys:
      foot: {file: maps/landing-2x2.wkt, elevation: 0, exits: {A: "LINESTRING (0 0, 0 2)"}}
      head: {file: maps/stair-head-2x2.wkt, elevation: 5.408}
    stairs:
      flight: {from: {foot: "LINESTRING (2 0, 2 2)"}, to: {head: "LINESTRING (10.412 0, 10.412 2)"}}    # 10 m along the incline
  populations: [{name: walker, storey: head, people: 1, speed: 1.34, stair_speed: {down: 0.7}}]
  replications: 3
checks:
  - name: Time on the stair, as 10 m at 0.7 m/s
    of: {metric: stair_flight_clear_s}
    minus: {metric: storey_head_clear_s}
    published: 14.29
    within: 5%
