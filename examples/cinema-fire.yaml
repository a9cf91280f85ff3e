# A fire beside a cinema's only exit, and the lives that a second exit opposite it saves
map: maps/cinema-fire.map
model: attraction
cases:
  one-exit: {open_exits: [C]}
  two-exits: {open_exits: [C, D]}
replications: 200
