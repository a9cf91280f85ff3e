title: IMO test 4, 100 people leave a room of 8 × 5 m by a 1 m exit
source: IMO MSC.1/Circ.1533, second-hand
study:
  map: maps/room-exit-3.map
  people: 100
  exits: {A: {width: 1.0}}
  replications: 50
checks:
  - name: Lowest flow of any run
    of: {metric: flow, statistic: min}
    min: 1.1
  - name: Highest flow of any run
    of: {metric: flow, statistic: max}
    max: 1.33
  - name: Time, as 100 people take at those flows
    of: {metric: time_s}
    min: 75.2
    max: 90.9
