--  The examples of RM 4.9.
package Static_Expressions is
   Pi : constant := 3.14159_26536;
   Two : constant := 1 + 1;  -- hover: 1 + 1 : universal_integer = 2
   Thirty : constant := abs(-10)*3;  -- hover: abs(-10)*3 : universal_integer = 30
   Kilo : constant := 1000;
   Mega : constant := Kilo*Kilo;  -- hover: Mega : universal_integer = 1_000_000
   Long : constant := Float'Digits*2;  -- hover: Long : universal_integer = 12
   Half_Pi : constant := Pi/2;  -- hover: Half_Pi : universal_real = 1.5707963268
   Deg_To_Rad : constant := Half_Pi/90;
   Rad_To_Deg : constant := 1.0/Deg_To_Rad;
   Same : constant Boolean := Rad_To_Deg = 1.0/((3.14159_26536/2)/90);  -- hover: Same : Boolean = True
end Static_Expressions;
