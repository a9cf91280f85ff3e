# A time limit: how full may a clinic's waiting room be? Each point stops as soon as it passes or fails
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
time_limit: 50
sweep:
  populations.waiting.people: [20, 30, 40, 50, 60, 70]
replications: {min: 20, max: 1000}
