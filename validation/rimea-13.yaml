title: RiMEA 13, jams at the door of a room and at the foot of a stair
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-13.map
  populations: [{name: all, people: 150, zone: 1}]
  zones: {3: {measure: true}, 4: {measure: true}, 5: {measure: true}}      # at the door, the stair's foot, and beyond it
  cases:
    stair: {zones: {2: {speed_factor: 0.45}, 3: {measure: true}, 4: {measure: true}, 5: {measure: true}}}
    level: {}
  replications: 20
checks:
  - name: Speed at the room's door
    of: {metric: zone_3_speed, case: stair}
    max: 0.5
  - name: Speed at the stair's foot
    of: {metric: zone_4_speed, case: stair}
    max: 0.5
  - name: Speed there without the stair
    of: {metric: zone_4_speed, case: level}
    min: 0.8
  - name: Speed beyond the stair
    of: {metric: zone_5_speed, case: stair}
    min: 0.8
