title: Vašíček and Kočica 2018, the cinema's exit layouts
source: Means of 200 runs of the authors' program, second-hand. Its crowd term has no effect, so kd is 0 here
study:
  map: ../examples/maps/cinema.map
  model: attraction
  parameters: {kd: 0}
  cases:
    A-B: {open_exits: [A, B]}
    C-D: {open_exits: [C, D]}
    E-F: {open_exits: [E, F]}
    A-B-E: {open_exits: [A, B, E]}
    C-D-G: {open_exits: [C, D, G]}
    H-to-K: {open_exits: [H, I, J, K]}
    G-to-N: {open_exits: [G, H, I, J, K, L, M, N]}
  replications: 200
checks:
  - {name: Seconds with exits A and B, of: {metric: time_s, case: A-B}, published: 50.0, within: 10%}
  - {name: Seconds with exits C and D, of: {metric: time_s, case: C-D}, published: 43.9, within: 10%}
  - {name: Seconds with exits E and F, of: {metric: time_s, case: E-F}, published: 43.1, within: 10%}
  - {name: 'Seconds with exits A, B and E', of: {metric: time_s, case: A-B-E}, published: 40.4, within: 10%}
  - {name: 'Seconds with exits C, D and G', of: {metric: time_s, case: C-D-G}, published: 36.1, within: 10%}
  - {name: Seconds with exits H to K, of: {metric: time_s, case: H-to-K}, published: 39.3, within: 10%}
  - {name: Seconds with exits G to N, of: {metric: time_s, case: G-to-N}, published: 19.1, within: 10%}
