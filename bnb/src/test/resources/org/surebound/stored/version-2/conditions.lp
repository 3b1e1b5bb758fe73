\ The best choice is b = 1, x = 4 and s = 0, which gives 11.
Maximize
 3 x + 2 y - b - s
Subject To
 closed: b = 0 -> x <= 1
 x + y - s <= 4
Bounds
 x <= 4
 y <= 5
 2 <= s <= 3
Binaries
 b
Semi-Continuous
 s
SOS
 pick: S1:: x:1 y:2
End
