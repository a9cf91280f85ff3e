title: ISO 20414 test 18, one person walks a corridor of 100 × 2 m in smoke at 1.25 m/s
source: >-
  ISO 20414, second-hand. The times are 100 m over the speeds of Frantzich and Nilsson as FDS+Evac has them, and of Fridolf and
  others 2019
study:
  map:
    file: maps/corridor-100x2.wkt
    exits: {A: "LINESTRING (100.2 0, 100.2 2)"}
    zones: {corridor: "POLYGON ((0 0, 100.2 0, 100.2 2, 0 2, 0 0))"}
  populations: [{name: one, at: "POINT (0.2 1)", speed: 1.25}]
  sweep:
    smoke.zones.corridor.extinction: [0.5, 1, 3, 7.5, 10]
    smoke_speed: [frantzich-nilsson, fridolf]
  replications: 1
checks:
  - name: Time at 0.5/m
    of: {metric: time_s, at: {smoke.zones.corridor.extinction: 0.5, smoke_speed: frantzich-nilsson}}
    published: 83.3
    within: 2%
  - name: Time at 1/m
    of: {metric: time_s, at: {smoke.zones.corridor.extinction: 1, smoke_speed: frantzich-nilsson}}
    published: 87.1
    within: 2%
  - name: Time at 3/m
    of: {metric: time_s, at: {smoke.zones.corridor.extinction: 3, smoke_speed: frantzich-nilsson}}
    published: 105.5
    within: 2%
  - name: Time at 7.5/m
    of: {metric: time_s, at: {smoke.zones.corridor.extinction: 7.5, smoke_speed: frantzich-nilsson}}
    published: 203.0
    within: 2%
  - name: Time at 10/m
    of: {metric: time_s, at: {smoke.zones.corridor.extinction: 10, smoke_speed: frantzich-nilsson}}
    published: 414.5
    within: 2%
  - name: Time at 1/m after Fridolf, at 0.91 m/s
    of: {metric: time_s, at: {smoke.zones.corridor.extinction: 1, smoke_speed: fridolf}}
    published: 109.9
    within: 2%
