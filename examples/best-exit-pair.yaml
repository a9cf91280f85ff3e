# Select: the best of a cinema's 91 pairs of exits, without running the others to the end
map: maps/cinema.map
model: attraction
max_steps: 2000
sweep:
  open_exits: {choose: 2, from: [A, B, C, D, E, F, G, H, I, J, K, L, M, N]}
replications: {min: 20, max: 2000, select: best, within: 1%}
