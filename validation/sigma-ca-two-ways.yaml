title: The shortest and the quickest path in sigma-ca
source: The two strategies that the model is meant to have, on a plan of ours; no figures were published
study:
  map: ../examples/maps/two-ways.map
  model: sigma-ca
  parameters: {ks: 2}
  sweep: {kp: [0, 8]}
  replications: 50
checks:
  - name: People who take the long wide way at kp 0
    of: {metric: exit_B, at: {kp: 0}}
    max: 1
  - name: People who take it at kp 8
    of: {metric: exit_B, at: {kp: 8}}
    min: 12
  - name: Time at kp 8 over that at kp 0
    of: {metric: time_s, at: {kp: 8}}
    over: {metric: time_s, at: {kp: 0}}
    max: 0.95
