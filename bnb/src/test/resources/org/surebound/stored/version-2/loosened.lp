\ Under a tolerance of 1/4 the product need only be 9/4, so the minimum is 3.
Minimize
 x + y
Subject To
 [ x * y ] >= 3
 [ x ^2 - y ^2 ] <= 7
Bounds
 x <= 10
 y <= 10
End
