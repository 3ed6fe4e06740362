10 REM Joins points on a rose curve, a fixed angle apart
20 PETALS = 3 : JUMP = 47
30 DEG = ATN(1) / 45
40 HOME : HGR : HCOLOR= 3 : HPLOT 140,70
50 FOR I = 1 TO 180
60 A = I * JUMP * DEG : R = 88 * SIN(PETALS * A)
70 HPLOT TO 140 + R * COS(A),70 - R * SIN(A)
80 NEXT
90 VTAB 21 : PRINT "Type TEXT, then LIST, to see how."
100 PRINT "BYE goes back to the shell."
