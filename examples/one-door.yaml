# 1116 people leave a room by one door: how knowing the way (ks) and pushing (friction) set the time.
map: maps/one-door.map
model: floor-field
people: 1116
sweep:
  ks: [1, 2, 4]
  friction: [0, 0.3, 0.6]
replications: 80
