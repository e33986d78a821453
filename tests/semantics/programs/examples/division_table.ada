--  The table of RM 4.5.5 for `/`, `rem` and `mod`.
package Division_Table is
   Q1 : constant := 10 / 5;  -- hover: 10 / 5 : universal_integer = 2
   R1 : constant := 10 rem 5;  -- hover: 10 rem 5 : universal_integer = 0
   M1 : constant := 10 mod 5;  -- hover: 10 mod 5 : universal_integer = 0
   Q2 : constant := (-10) / 5;  -- hover: (-10) / 5 : universal_integer = -2
   R2 : constant := (-10) rem 5;  -- hover: (-10) rem 5 : universal_integer = 0
   M2 : constant := (-10) mod 5;  -- hover: (-10) mod 5 : universal_integer = 0
   Q3 : constant := 11 / 5;  -- hover: 11 / 5 : universal_integer = 2
   R3 : constant := 11 rem 5;  -- hover: 11 rem 5 : universal_integer = 1
   M3 : constant := 11 mod 5;  -- hover: 11 mod 5 : universal_integer = 1
   Q4 : constant := (-11) / 5;  -- hover: (-11) / 5 : universal_integer = -2
   R4 : constant := (-11) rem 5;  -- hover: (-11) rem 5 : universal_integer = -1
   M4 : constant := (-11) mod 5;  -- hover: (-11) mod 5 : universal_integer = 4
   Q5 : constant := 12 / 5;  -- hover: 12 / 5 : universal_integer = 2
   R5 : constant := 12 rem 5;  -- hover: 12 rem 5 : universal_integer = 2
   M5 : constant := 12 mod 5;  -- hover: 12 mod 5 : universal_integer = 2
   Q6 : constant := (-12) / 5;  -- hover: (-12) / 5 : universal_integer = -2
   R6 : constant := (-12) rem 5;  -- hover: (-12) rem 5 : universal_integer = -2
   M6 : constant := (-12) mod 5;  -- hover: (-12) mod 5 : universal_integer = 3
   Q7 : constant := 13 / 5;  -- hover: 13 / 5 : universal_integer = 2
   R7 : constant := 13 rem 5;  -- hover: 13 rem 5 : universal_integer = 3
   M7 : constant := 13 mod 5;  -- hover: 13 mod 5 : universal_integer = 3
   Q8 : constant := (-13) / 5;  -- hover: (-13) / 5 : universal_integer = -2
   R8 : constant := (-13) rem 5;  -- hover: (-13) rem 5 : universal_integer = -3
   M8 : constant := (-13) mod 5;  -- hover: (-13) mod 5 : universal_integer = 2
   Q9 : constant := 14 / 5;  -- hover: 14 / 5 : universal_integer = 2
   R9 : constant := 14 rem 5;  -- hover: 14 rem 5 : universal_integer = 4
   M9 : constant := 14 mod 5;  -- hover: 14 mod 5 : universal_integer = 4
   Q10 : constant := (-14) / 5;  -- hover: (-14) / 5 : universal_integer = -2
   R10 : constant := (-14) rem 5;  -- hover: (-14) rem 5 : universal_integer = -4
   M10 : constant := (-14) mod 5;  -- hover: (-14) mod 5 : universal_integer = 1
   Q11 : constant := 10 / (-5);  -- hover: 10 / (-5) : universal_integer = -2
   R11 : constant := 10 rem (-5);  -- hover: 10 rem (-5) : universal_integer = 0
   M11 : constant := 10 mod (-5);  -- hover: 10 mod (-5) : universal_integer = 0
   Q12 : constant := (-10) / (-5);  -- hover: (-10) / (-5) : universal_integer = 2
   R12 : constant := (-10) rem (-5);  -- hover: (-10) rem (-5) : universal_integer = 0
   M12 : constant := (-10) mod (-5);  -- hover: (-10) mod (-5) : universal_integer = 0
   Q13 : constant := 11 / (-5);  -- hover: 11 / (-5) : universal_integer = -2
   R13 : constant := 11 rem (-5);  -- hover: 11 rem (-5) : universal_integer = 1
   M13 : constant := 11 mod (-5);  -- hover: 11 mod (-5) : universal_integer = -4
   Q14 : constant := (-11) / (-5);  -- hover: (-11) / (-5) : universal_integer = 2
   R14 : constant := (-11) rem (-5);  -- hover: (-11) rem (-5) : universal_integer = -1
   M14 : constant := (-11) mod (-5);  -- hover: (-11) mod (-5) : universal_integer = -1
   Q15 : constant := 12 / (-5);  -- hover: 12 / (-5) : universal_integer = -2
   R15 : constant := 12 rem (-5);  -- hover: 12 rem (-5) : universal_integer = 2
   M15 : constant := 12 mod (-5);  -- hover: 12 mod (-5) : universal_integer = -3
   Q16 : constant := (-12) / (-5);  -- hover: (-12) / (-5) : universal_integer = 2
   R16 : constant := (-12) rem (-5);  -- hover: (-12) rem (-5) : universal_integer = -2
   M16 : constant := (-12) mod (-5);  -- hover: (-12) mod (-5) : universal_integer = -2
   Q17 : constant := 13 / (-5);  -- hover: 13 / (-5) : universal_integer = -2
   R17 : constant := 13 rem (-5);  -- hover: 13 rem (-5) : universal_integer = 3
   M17 : constant := 13 mod (-5);  -- hover: 13 mod (-5) : universal_integer = -2
   Q18 : constant := (-13) / (-5);  -- hover: (-13) / (-5) : universal_integer = 2
   R18 : constant := (-13) rem (-5);  -- hover: (-13) rem (-5) : universal_integer = -3
   M18 : constant := (-13) mod (-5);  -- hover: (-13) mod (-5) : universal_integer = -3
   Q19 : constant := 14 / (-5);  -- hover: 14 / (-5) : universal_integer = -2
   R19 : constant := 14 rem (-5);  -- hover: 14 rem (-5) : universal_integer = 4
   M19 : constant := 14 mod (-5);  -- hover: 14 mod (-5) : universal_integer = -1
   Q20 : constant := (-14) / (-5);  -- hover: (-14) / (-5) : universal_integer = 2
   R20 : constant := (-14) rem (-5);  -- hover: (-14) rem (-5) : universal_integer = -4
   M20 : constant := (-14) mod (-5);  -- hover: (-14) mod (-5) : universal_integer = -4

   A : constant := 14;
   B : constant := 5;
   K : constant := -3;
   Law_1 : constant Boolean := A = (A/B)*B + (A rem B);  -- hover: Law_1 : Boolean = True
   Law_2 : constant Boolean := (-A)/B = -(A/B);  -- hover: Law_2 : Boolean = True
   Law_3 : constant Boolean := -(A/B) = A/(-B);  -- hover: Law_3 : Boolean = True
   Law_4 : constant Boolean := A rem (-B) = A rem B;  -- hover: Law_4 : Boolean = True
   Law_5 : constant Boolean := (-A) rem B = -(A rem B);  -- hover: Law_5 : Boolean = True
   Law_6 : constant Boolean := A mod B = (A + K*B) mod B;  -- hover: Law_6 : Boolean = True
end Division_Table;
