10 REM Draws a rose curve. Try other numbers in line 20
20 K = 4 : N = 160
30 TURN = 8 * ATN(1)
40 HOME : HGR : HCOLOR= 3 : HPLOT 140,80
50 FOR I = 1 TO N
60 A = TURN * I / N : R = 79 * SIN(K * A)
70 HPLOT TO 140.5 + R * COS(A),80.5 - R * SIN(A)
80 NEXT
90 VTAB 21 : PRINT "Type TEXT, then LIST, to see how."
100 PRINT "BYE goes back to the shell."
