title: RiMEA 13, jams at the door of a room and at the foot of a stair
source: RiMEA guideline, second-hand
study:
  map:
    storeys:
      below:
        file: maps/rimea-13-room.wkt
        elevation: 0
        zones:
          room: POLYGON ((-5 -3, 0 -3, 0 5, -5 5, -5 -3))
          door: POLYGON ((-1.2 -0.8, 0 -0.8, 0 2.8, -1.2 2.8, -1.2 -0.8))
          foot: POLYGON ((10 0, 12 0, 12 2, 10 2, 10 0))
      above:
        file: maps/rimea-13-head.wkt
        elevation: 1.93
        exits: {A: "LINESTRING (19 0, 19 2)"}
        zones: {beyond: "POLYGON ((16 0, 18 0, 18 2, 16 2, 16 0))"}
    stairs:
      flight: {from: {below: "LINESTRING (12 0, 12 2)"}, to: {above: "LINESTRING (15 0, 15 2)"}}
  populations: [{name: all, people: 150, zone: room}]
  zones: {door: {measure: true}, foot: {measure: true}, beyond: {measure: true}}
  cases:
    stair: {}
    level: {map.storeys.above.elevation: 0.06}
  replications: 20
checks:
  - name: Speed at the room's door
    of: {metric: zone_door_speed, case: stair}
    max: 0.5
  - name: Speed at the stair's foot
    of: {metric: zone_foot_speed, case: stair}
    max: 0.5
  - name: Speed there without the stair
    of: {metric: zone_foot_speed, case: level}
    min: 0.8
  - name: Speed beyond the stair
    of: {metric: zone_beyond_speed, case: stair}
    min: 0.8
