# IMO's passengers leave the clinic by day: ten kinds of people, each with its own speed.
# Shares, speeds and response times are from IMO MSC.1/Circ.1533, second-hand. Its response time is log-normal with
# μ 3.44 and σ 0.94, which is a mean of 48.5 s and a deviation of 57.8 s before it is cut at 300 s.
map:
  file: maps/clinic.wkt
  exits:
    street: LINESTRING (0 4.1, 0 5.3)
    yard: LINESTRING (18 4.3, 18 5.2)
populations:
  - name: women-under-30
    people: 7
    speed: {uniform: [0.93, 1.55]}
    premovement: &day {lognormal: {mean: 48.5, sd: 57.8, max: 300}}
  - name: men-under-30
    people: 7
    speed: {uniform: [1.11, 1.85]}
    premovement: *day
  - name: women-30-to-50
    people: 7
    speed: {uniform: [0.71, 1.19]}
    premovement: *day
  - name: men-30-to-50
    people: 7
    speed: {uniform: [0.97, 1.62]}
    premovement: *day
  - name: women-over-50
    people: 16
    speed: {uniform: [0.56, 0.94]}
    premovement: *day
  - name: men-over-50
    people: 16
    speed: {uniform: [0.84, 1.4]}
    premovement: *day
  - name: women-impaired-1
    people: 10
    speed: {uniform: [0.43, 0.71]}
    premovement: *day
  - name: men-impaired-1
    people: 10
    speed: {uniform: [0.64, 1.06]}
    premovement: *day
  - name: women-impaired-2
    people: 10
    speed: {uniform: [0.37, 0.61]}
    premovement: *day
  - name: men-impaired-2
    people: 10
    speed: {uniform: [0.55, 0.91]}
    premovement: *day
replications: 500
