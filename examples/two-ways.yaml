# A short narrow way (A) against a long wide one (B): what the dislike of crowds (kp) does.
map: maps/two-ways.map
model: sigma-ca
sweep:
  kp: [0, 2, 4, 8, 16, 32]
  ks: [2, 4]
replications: 100
