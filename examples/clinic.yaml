# A plan in WKT, with its exits and zones given as shapes: is one of a clinic's two doors enough?
map:
  file: maps/clinic.wkt
  exits:
    street: LINESTRING (0 4.1, 0 5.3)
    yard: LINESTRING (18 4.3, 18 5.2)
  zones:
    waiting-room: POLYGON ((0 0, 11 0, 11 3.8, 0 3.8, 0 0))
    surgeries: POLYGON ((0 5.8, 18 5.8, 18 10, 0 10, 0 5.8))
populations:
  - {name: waiting, people: 45, zone: waiting-room, speed: {mean: 1.1, sd: 0.2}}
  - {name: in-treatment, people: 12, zone: surgeries, premovement: {uniform: [5, 20]}}
cases:
  both: {open_exits: [street, yard]}
  street-only: {open_exits: [street]}
  yard-only: {open_exits: [yard]}
