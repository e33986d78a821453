--  The examples of RM 4.5.10.
with Ada.Text_IO; use Ada.Text_IO;
procedure Reductions is
   type Real is digits 8;
   type Matrix is array (Integer range <>, Integer range <>) of Real;
   A : array (1 .. 10) of Integer := (others => 1);
   Grid : array (1 .. 80, 1 .. 100) of Boolean;
   I : Integer;
   Yes : Boolean;

   function Factorial(N : Natural) return Natural is ([for J in 1..N => J]'Reduce("*", 1));

   function Sine (X : Float; Num_Terms : Positive := 5) return Float is
     ([for I in 1..Num_Terms => (-1.0)**(I-1) * X**(2*I-1)/Float(Factorial(2*I-1))]'Reduce("+", 0.0));

   function Pi (Number_Of_Steps : Natural := 10_000) return Real is
     (1.0 / Real (Number_Of_Steps) *
        [for I in 1 .. Number_Of_Steps =>
           (4.0 / (1.0 + ((Real (I) - 0.5) * (1.0 / Real (Number_Of_Steps)))**2))]'Reduce("+", 0.0));

   type Accumulator is record
      Sum   : Real;
      Count : Integer;
   end record;
   function Accumulate (L, R : Accumulator) return Accumulator is (Sum => L.Sum + R.Sum, Count => L.Count + R.Count);
   function Average_of_Values_Greater_Than_100 (M : Matrix) return Real is
     (declare
         Acc : constant Accumulator :=
           [parallel for Val of M when Val > 100.0 => (Val, 1)]'Reduce(Accumulate, (Sum => 0.0, Count => 0));
      begin
         Acc.Sum / Real(Acc.Count));
   --  The manual's text starts the real Sum at an integer literal, against its own rules.
   Slip : Accumulator := [for Val in 1 .. 2 => (1.0, 1)]'Reduce(Accumulate, (Sum => 0, Count => 0));  -- error: type-mismatch
begin
   Put_Line ("Sum of Squares is" & Integer'Image([for I in 1 .. 10 => I**2]'Reduce("+", 0)));
   I := A'Reduce("+",0);  -- hover: A'Reduce("+",0) : Integer
   Yes := Grid'Reduce("and", True);  -- hover: Grid'Reduce("and", True) : Boolean
   I := A'Parallel_Reduce(Integer'Min, Integer'Last);
   I := [for Item of A => Item]'Reduce("+", 0);
   I := [parallel for Item of A => Item]'Reduce("+", 0);
end Reductions;
