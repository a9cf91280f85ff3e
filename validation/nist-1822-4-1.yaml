title: NIST TN 1822 test 4.1, one of a room's two exits closes after 1 s
source: NIST TN 1822, second-hand
study:
  map:
    file: maps/room-15x10.wkt
    exits: {A: "LINESTRING (0 4.5, 0 5.5)", B: "LINESTRING (15 4.5, 15 5.5)"}
    zones: {start: "POLYGON ((4 2, 6 2, 6 8, 4 8, 4 2))"}
  populations: [{name: all, people: 5, zone: start}]
  cases:
    open: {}
    closes: {events: [{at: 1, close: A}]}
  replications: 20
checks:
  - name: Fewest of 5 by the near exit while it stays open
    of: {metric: exit_A, statistic: min, case: open}
    min: 5
  - name: Fewest by the far exit when the near one closes
    of: {metric: exit_B, statistic: min, case: closes}
    min: 5
