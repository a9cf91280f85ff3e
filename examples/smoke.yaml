# Smoke fills a clinic's corridor from one end: how late may the alarm come, for everybody to be out while it is tenable?
map:
  file: maps/clinic.wkt
  exits:
    street: LINESTRING (0 4.1, 0 5.3)
    yard: LINESTRING (18 4.3, 18 5.2)
  zones:
    waiting-room: POLYGON ((0 0, 11 0, 11 3.8, 0 3.8, 0 0))
    surgeries: POLYGON ((0 5.8, 18 5.8, 18 10, 0 10, 0 5.8))
    corridor-east: POLYGON ((12 3.8, 18 3.8, 18 5.8, 12 5.8, 12 3.8))
    corridor-west: POLYGON ((0 3.8, 12 3.8, 12 5.8, 0 5.8, 0 3.8))
populations:
  - {name: waiting, people: 45, zone: waiting-room, premovement: {uniform: [5, 15]}}
  - {name: in-treatment, people: 12, zone: surgeries, premovement: {uniform: [15, 40]}}
smoke:                                      # pairs of the fire's age in seconds and a value; from FDS: {fds: fire.smv}
  zones:
    corridor-east:
      extinction: [[60, 0], [180, 1.2], [400, 4]]     # 1/m: at 0.3 a sign can be seen for 10 m
      temperature: [[60, 20], [400, 120]]             # °C
      co: [[60, 0], [400, 2000]]                      # ppm
      co2: [[60, 0], [400, 3]]                        # %
      o2: [[60, 20.9], [400, 16]]                     # %
      hcn: [[60, 0], [400, 60]]                       # ppm
    corridor-west:
      extinction: [[120, 0], [240, 0.9], [400, 3]]
      temperature: [[120, 20], [400, 70]]
      co: [[120, 0], [400, 1200]]
tenability: {visibility: 10, temperature: 60, fed: 0.3}
sweep:
  smoke.start: [30, 60, 90, 120]            # the fire's age when the alarm sounds
replications: 100
