p ring 2 2
a 1 2 7 3
a 2 1 8 4
