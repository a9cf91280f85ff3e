title: RiMEA 9, 1,000 people leave a room of 30 × 20 m by four doors, then by two
source: RiMEA guideline, second-hand
study:
  map: maps/rimea-09.map
  people: 1000
  exits: {A: {width: 1.0}, B: {width: 1.0}, C: {width: 1.0}, D: {width: 1.0}}
  cases:
    four: {}
    two: {open_exits: [A, B]}
  replications: 10
checks:
  - name: Time with two doors to that with four
    of: {metric: time_s, case: two}
    over: {metric: time_s, case: four}
    min: 1.8
    max: 2.2
  - name: Time with four, as 1.1 to 1.33 persons/s a door take
    of: {metric: time_s, case: four}
    min: 188
    max: 227
