--  The examples of RM 4.4 and 4.5. A hover's subject shows how the operands are grouped.
procedure Expressions is
   Pi : constant := 3.14159_26536;
   type Real is digits 8;
   type Color is (Red, Blue);
   type Table is array (1 .. 10) of Integer;
   subtype Small_Int is Integer range -10 .. 10;
   function Sine (X : Real) return Real is (X);
   A, B, C, X, Y, R, Volume : Real := 1.0;
   I, M, N, Sum, Count, Index, Line_Count : Integer := 1;
   Yes, Destroyed, Item_Hit, Cold, Sunny, Warm : Boolean := True;
   Password : String (1 .. 8);
   T : Table;
   Hue : Color;
begin
   --  4.4
   R := 4.0;
   R := Pi;
   T := (1 .. 10 => 0);  -- hover: (1 .. 10 => 0) : Table
   I := Sum;
   I := Integer'Last;  -- hover: Integer'Last : Integer = 2_147_483_647
   R := Sine(X);  -- hover: Sine(X) : Real
   Hue := Color'(Blue);  -- hover: Color'(Blue) : Color = Blue
   R := Real(M*N);  -- hover: Real(M*N) : Real
   I := (Line_Count + 10);  -- hover: Line_Count + 10 : Integer
   R := Volume;
   Yes := not Destroyed;  -- hover: not Destroyed : Boolean
   I := 2*Line_Count;  -- hover: 2*Line_Count : Integer
   R := -4.0;  -- hover: -4.0 : Real = -4.0
   R := -4.0 + A;  -- hover: -4.0 + A : Real
   R := B**2 - 4.0*A*C;  -- hover: 4.0*A*C : Real
   Yes := Password(1 .. 3) = "Bwv";  -- hover: "Bwv" : String
   Yes := Count in Small_Int;  -- hover: Count in Small_Int : Boolean
   Yes := Count not in Small_Int;
   Yes := Index = 0 or Item_Hit;  -- hover: Index = 0 : Boolean
   Yes := (Cold and Sunny) or Warm;
   Yes := Cold and Sunny or Warm;  -- error: missing-parentheses
   declare
      B, C : Integer := 2;
   begin
      R := A**(B**C);
      R := A**B**C;  -- error: missing-parentheses
   end;
   --  4.5
   Yes := not Sunny or Warm;  -- hover: not Sunny : Boolean
   Yes := X > 4.0 and Y > 0.0;  -- hover: Y > 0.0 : Boolean
   R := -4.0*A**2;  -- hover: 4.0*A**2 : Real
   R := -4.0*A**2;  -- hover: A**2 : Real
   R := Y**(-3);
   R := Y**-3;  -- error: missing-parentheses
   R := A / B * C;  -- hover: A / B : Real
   R := A + (B + C);  -- hover: B + C : Real
   declare
      A, B : Integer := 2;
   begin
      I := abs(1 + A) + B;  -- hover: abs(1 + A) : Integer
   end;
end Expressions;
