\ The last row and the fixed variable are for presolve.
Maximize
 65 x0 + 58 x1 + 69 x2 + 43 x3 + 74 x4 + 59 x5 + 53 x6 + 85 x7 + 68 x8 + 32 x9 + 47 x10 + 19 x11 + 62 x12 + 42 x13 + y + z
Subject To
 31 x0 + 76 x1 + 70 x2 + 17 x3 + 48 x4 + 78 x5 + 61 x6 + 81 x7 + 75 x8 + 9 x9 + 78 x10 + 2 x11 + 61 x12 + 34 x13 <= 360
 71 x0 + 30 x1 + 25 x2 + 92 x3 + 61 x4 + 70 x5 + 71 x6 + 61 x7 + 51 x8 + 82 x9 + 20 x10 + 30 x11 + 82 x12 + 20 x13 <= 383
 67 x0 + 50 x1 + 95 x2 + 2 x3 + 86 x4 + 9 x5 + 21 x6 + 98 x7 + 76 x8 + 6 x9 + 39 x10 + 4 x11 + 35 x12 + 61 x13 <= 324
 y - x0 - x1 = 0
Bounds
 z = 2
Binaries
 x0 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13
End
