\ A made-up program. The file beside it is what GLPK 5.0 printed for it with glpsol --ranges.
Minimize
 z: +8.27 x1 -3.81 x2 +5.3 x3 -0.69 x4 +3.5 x5 -2.78 x6 +0.51 x7
Subject To
 r1: +5.96 x1 +1.56 x3 -1.71 x4 +1.72 x5 +1.04 x6 <= 66.29
 r2: +5.99 x1 -0.55 x2 +3.88 x4 +4.32 x6 +5.85 x7 >= 9.03
 r3: +5.4 x1 +4.65 x2 +5.06 x3 +2.54 x5 +1.89 x7 <= 74.98
 r4: +5.66 x2 +2.03 x3 +3.21 x4 +0.49 x5 +2.1 x6 = 34.52
 r5: -1.53 x1 +0.18 x2 +5 x3 +2.18 x4 -0.32 x6 <= 66.7
 r6: +5.64 x1 +3.84 x2 +0.05 x3 -0.53 x5 +1.08 x6 +5.92 x7 >= 3.15
Bounds
 x1 <= 3
 1 <= x2 <= 9
 x3 <= 20
End
