title: RiMEA 14, a short way down and up two flights, or a longer level one
source: >-
  RiMEA guideline, second-hand, which asks only that the route be shown. The way by the stairs is 21 m long, and takes as long as
  30 m on the level. The level ways are about 41 and 22 m long
study:
  map:
    storeys:
      below: {file: maps/rimea-14-below.wkt, elevation: 0}
      above:
        file: maps/rimea-14-far.wkt
        elevation: 3
        exits: {A: "LINESTRING (20 0, 22 0)"}
        zones: {start: "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"}
    stairs:
      down: {from: {above: "LINESTRING (4 0, 4 2)"}, to: {below: "LINESTRING (9 0, 9 2)"}}
      up: {from: {below: "LINESTRING (13 0, 13 2)"}, to: {above: "LINESTRING (18 0, 18 2)"}}
  populations: [{name: all, people: 10, zone: start}]
  cases:
    far: {}
    near: {map.storeys.above.file: maps/rimea-14-near.wkt}
  replications: 10
checks:
  - name: People of 10 who take the stairs, where the level way is much longer
    of: {metric: stair_up_people, case: far}
    min: 9
  - name: The same, where the level way is as long, and so quicker
    of: {metric: stair_up_people, case: near}
    max: 1
