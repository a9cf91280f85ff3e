title: IMO test 2, one person walks up a stair of 10 × 2 m
source: IMO MSC.1/Circ.1533, second-hand
study:
  map:
    storeys:
      foot: {file: maps/landing-2x2.wkt, elevation: 0}
      head: {file: maps/stair-head-2x2.wkt, elevation: 5.408, exits: {A: "LINESTRING (12.412 0, 12.412 2)"}}
    stairs:
      flight: {from: {foot: "LINESTRING (2 0, 2 2)"}, to: {head: "LINESTRING (10.412 0, 10.412 2)"}}    # 10 m along the incline
  populations: [{name: walker, storey: foot, people: 1, speed: 1.34, stair_speed: {up: 1}}]
  replications: 3
checks:
  - name: Time on the stair, as 10 m at 1 m/s
    of: {metric: stair_flight_clear_s}
    minus: {metric: storey_foot_clear_s}
    published: 10
    within: 5%
