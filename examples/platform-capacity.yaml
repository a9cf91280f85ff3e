# How many people can a metro platform take before it jams, with and without avoiding crowds?
map: maps/platform.map
model: metro
sweep:
  repulsion: [4, 0]
  people: {from: 100, to: 1400, step: 100}
replications: 50
