# A plan from a picture, at 5 cm a pixel: how full may a gallery with a round room be?
map:
  file: maps/gallery.png
  scale: 0.05
  legend: {a0785a: furniture}
sweep:
  density: [0.5, 1, 1.5, 2]
replications: 50
