# 500 people in the dark: how the time depends on the pull of the exit (js) and on how fast tracks fade (alpha).
map: maps/dark-room.map
model: boson
people: 500
sweep:
  js: [0.5, 2, 4]
  alpha: [0.2, 0.29, 0.5, 0.75, 0.96]
replications: 30
