\ Split the 20 vertices of a dodecahedron in two halves, with fewest edges between them.
\ xi is the side of vertex i, so an edge ij is cut when xi + xj - 2 xi xj is 1.
Minimize
 cut: 3 x1 + 3 x2 + 3 x3 + 3 x4 + 3 x5 + 3 x6 + 3 x7 + 3 x8 + 3 x9 + 3 x10
    + 3 x11 + 3 x12 + 3 x13 + 3 x14 + 3 x15 + 3 x16 + 3 x17 + 3 x18 + 3 x19 + 3 x20
    + [ - 4 x1 * x2 - 4 x1 * x10 - 4 x1 * x11 - 4 x2 * x3 - 4 x2 * x12 - 4 x3 * x4
    - 4 x3 * x13 - 4 x4 * x5 - 4 x4 * x14 - 4 x5 * x6 - 4 x5 * x15 - 4 x6 * x7
    - 4 x6 * x16 - 4 x7 * x8 - 4 x7 * x17 - 4 x8 * x9 - 4 x8 * x18 - 4 x9 * x10
    - 4 x9 * x19 - 4 x10 * x20 - 4 x11 * x13 - 4 x11 * x19 - 4 x12 * x14 - 4 x12 * x20
    - 4 x13 * x15 - 4 x14 * x16 - 4 x15 * x17 - 4 x16 * x18 - 4 x17 * x19 - 4 x18 * x20 ] / 2
Subject To
 half: x1 + x2 + x3 + x4 + x5 + x6 + x7 + x8 + x9 + x10
    + x11 + x12 + x13 + x14 + x15 + x16 + x17 + x18 + x19 + x20 = 10
Binaries
 x1 x2 x3 x4 x5 x6 x7 x8 x9 x10 x11 x12 x13 x14 x15 x16 x17 x18 x19 x20
End
