# Counterflows lock up a school's corridors unless people change route: kr × occupancy
map: maps/school.map
model: route-change
max_steps: 5000                 # a run that has locked up stops here, as unfinished
sweep:
  occupancy: [0.1, 0.2, 0.3, 0.4]
  kr: [0, 0.01, 0.05, 0.1, 0.3, 1]
replications: 30
