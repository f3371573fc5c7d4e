\ A made-up program. The file beside it is what GLPK 5.0 printed for it with glpsol --ranges.
Maximize
 z: +6.86 x1 -1.43 x2 +1.29 x3 +6.04 x4 -4.6 x5 +1.06 x6 -4.97 x7
Subject To
 r1: +3.77 x1 +5.56 x2 -1.8 x4 +5.51 x5 -0.27 x6 -1.77 x7 <= 51.08
 r2: +0.32 x1 +4.7 x2 +3.14 x3 +5.94 x4 +0.66 x6 +3.69 x7 >= 15.55
 r3: +2.71 x3 -0.06 x4 +1.31 x5 +2.39 x6 +3.4 x7 <= 65.42
 r4: -1.76 x1 +3.63 x2 +1.15 x4 +2.02 x5 +2.32 x7 = 39.05
 r5: +2.38 x1 +4.27 x3 +4.47 x6 +2.49 x7 <= 67.79
 r6: +0.85 x1 +2.31 x2 +2.9 x3 -1.78 x4 -0.58 x5 +4.89 x6 +4.38 x7 >= 1.32
Bounds
 x1 <= 3
 1 <= x2 <= 9
 x3 <= 20
End
