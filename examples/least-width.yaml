# Solve: the least width of a room's only door that lets 100, 150 or 200 people out in 90 seconds
map:
  file: maps/room.wkt
  exits: {A: "LINESTRING (0 3.6, 0 6.4)"}
time_limit: 90
sweep:
  people: [100, 150, 200]
solve: {vary: exits.A.width, from: 0.6, to: 2.8, step: 0.05}
replications: 300
