# Where should a cinema's exits be? Seven layouts for 108 seated people
map: maps/cinema.map
model: attraction
cases:
  front-corners: {open_exits: [A, B]}
  middle-of-the-sides: {open_exits: [C, D]}
  back-wall: {open_exits: [E, F]}
  front-corners-and-back: {open_exits: [A, B, E]}
  sides-and-back: {open_exits: [C, D, G]}
  two-on-each-side: {open_exits: [H, I, J, K]}
  two-in-each-wall: {open_exits: [G, H, I, J, K, L, M, N]}
replications: 500
