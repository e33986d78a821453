--  The examples of RM 4.5.5. The objects are constants here, so that each value is static.
procedure Multiplying is
   type Real is digits 8;
   type Fraction is delta 2.0 ** (-15) range -1.0 .. 1.0;
   type Coarse is delta 0.125 range -8.0 .. 8.0;
   I : constant Integer := 1;
   J : constant Integer := 2;
   K : constant Integer := 3;
   X : constant Real := 1.0;
   Y : constant Real := 2.0;
   F : constant Fraction := 0.25;
   G : constant Fraction := 0.5;
   N : Integer;
   R : Real;
   P : Fraction;
   C : Coarse;
begin
   N := I*J;  -- hover: I*J : Integer = 2
   N := K/J;  -- hover: K/J : Integer = 1
   N := K mod J;  -- hover: K mod J : Integer = 1
   R := X/Y;  -- hover: X/Y : Real = 0.5
   P := F/2;  -- hover: F/2 : Fraction = 0.125
   P := 3*F;  -- hover: 3*F : Fraction = 0.75
   P := 0.75*G;  -- hover: 0.75*G : universal_fixed = 0.375
   C := 0.75*G;
   P := Fraction(F*G);  -- hover: Fraction(F*G) : Fraction = 0.125
   R := Real(J)*Y;  -- hover: Real(J)*Y : Real = 4.0
   P := F * C;
   P := F * G * C;  -- error: no-matching-operator
end Multiplying;
