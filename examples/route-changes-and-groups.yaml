# Route changes shorten an evacuation and groups lengthen it: kr × groups in a room with three exits
map: maps/three-exits.map
model: route-change
occupancy: 30%
sweep:
  groups: [0, 5]
  kr: [0, 0.3]
replications: 500
