title: ISO 20414 test 19, one person stays in a room of 10 × 10 m until its gases incapacitate them
source: ISO 20414, and the doses that the guides of FDS and FDS+Evac publish, second-hand
study:
  map:
    file: maps/room-10x10.wkt
    exits: {A: "LINESTRING (0 4, 0 5)"}
    zones: {room: "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))"}
  populations: [{name: one, at: "POINT (5 5)", premovement: 10000}]
  cases:
    all: {smoke.zones.room: {co: 1000, co2: 2, o2: 15}}
    oxygen: {smoke.zones.room: {co: 0, co2: 0, o2: 12}}
    monoxide: {smoke.zones.room: {co: 1000, co2: 0, o2: 21}}
    breathing: {smoke.zones.room: {co: 1000, co2: 3.43, o2: 21}}
    dense: {smoke.zones.room: {co: 3241.86, co2: 3.4306, o2: 9.7727}, duration_steps: 1000}
  replications: 1
checks:
  - {name: "Tenths of a second to a dose of 1: CO, CO₂ and O₂", of: {metric: steps, case: all}, published: 9817, within: 0.1%}
  - {name: The same from lack of oxygen alone, of: {metric: steps, case: oxygen}, published: 16665, within: 0.1%}
  - {name: The same from CO alone, of: {metric: steps, case: monoxide}, published: 16928, within: 0.1%}
  - {name: The same from CO with CO₂, of: {metric: steps, case: breathing}, published: 8465, within: 0.1%}
  - {name: The dose after 100 s in dense gases, of: {metric: fed_max, case: dense}, published: 0.5994, within: 0.1%}
  - {name: Share of runs that are fatal, of: {statistic: fatal, case: all}, published: 1, within: 0}
