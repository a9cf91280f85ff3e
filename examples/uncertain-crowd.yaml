# Uncertain inputs: a 95th percentile that covers an unknown head count, a late start and a lost exit
map:
  file: maps/clinic.wkt
  exits:
    street: LINESTRING (0 4.1, 0 5.3)
    yard: LINESTRING (18 4.3, 18 5.2)
  zones:
    waiting-room: POLYGON ((0 0, 11 0, 11 3.8, 0 3.8, 0 0))
    surgeries: POLYGON ((0 5.8, 18 5.8, 18 10, 0 10, 0 5.8))
populations:
  - {name: waiting, people: 45, zone: waiting-room}
  - {name: in-treatment, people: 12, zone: surgeries, premovement: {uniform: [5, 20]}}
uncertain:
  populations.waiting.people: {triangular: [20, 45, 70]}
  populations.in-treatment.premovement: {lognormal: {mean: 20, sd: 10, max: 90}}
  open_exits: {one_of: [[street, yard], [street], [yard]], weights: [8, 1, 1]}
replications: 1000
