title: IMO test 11, 150 men of 30 to 50 queue at the door of a room and at the foot of a stair
source: IMO MSC.1/Circ.1533, second-hand. A queue is taken to be above 1.75 persons/m², where Weidmann's flow is highest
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
  populations:
    - {name: men, people: 150, zone: room, speed: {uniform: [0.97, 1.62]}, stair_speed: {up: {uniform: [0.47, 0.79]}}}
  zones: {door: {measure: true}, foot: {measure: true}, beyond: {measure: true}}
  replications: 10
checks:
  - name: Density at the room's door
    of: {metric: zone_door_density}
    min: 1.75
  - name: Density at the stair's foot
    of: {metric: zone_foot_density}
    min: 1.75
  - name: Density beyond the stair
    of: {metric: zone_beyond_density}
    max: 1.75
