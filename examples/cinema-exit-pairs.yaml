# Every pair of a cinema's 14 possible exits, ranked, with and without a fire that starts anywhere
map: maps/cinema.map
model: attraction
max_steps: 2000
cases:
  no-fire:
  fire: {fire: {origin: random}}
sweep:
  open_exits: {choose: 2, from: [A, B, C, D, E, F, G, H, I, J, K, L, M, N]}
replications: 100
