\ Two copies of Al-Khayyal and Falk's problem, each with the minimum -13/12.
Minimize
 - x - y - u - v + [ 2 x * y + 2 u * v ] / 2
Subject To
 3 x - y <= 3
 -6 x + 8 y <= 3
 3 u - v <= 3
 -6 u + 8 v <= 3
Bounds
 x <= 5
 y <= 5
 u <= 5
 v <= 5
End
