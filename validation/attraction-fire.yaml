title: Vašíček and Kočica 2018, a second exit opposite the fire saves most lives
source: The study's conclusion, second-hand
study:
  map: ../examples/maps/cinema-fire.map
  model: attraction
  cases:
    beside-the-fire: {open_exits: [C]}
    also-opposite: {open_exits: [C, D]}
  replications: 50
checks:
  - name: Deaths with a second exit, over those without
    of: {metric: deaths, case: also-opposite}
    over: {metric: deaths, case: beside-the-fire}
    max: 0.5
