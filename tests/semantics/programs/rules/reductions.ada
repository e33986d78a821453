--  RM 4.5.10: reduction expressions.
procedure Reductions is
   type Vector is array (Positive range <>) of Integer;
   type Lock is limited null record;
   function Add (Sum : Float; Item : Integer) return Float is (Sum + Float (Item));
   function Clamp (Sum : Natural; Item : Integer) return Integer is (Sum);
   function Keep (Sum : Lock; Item : Integer) return Lock is (null record);
   function Three (A, B, C : Integer) return Integer is (A);
   procedure Tally (Sum : in out Integer; Item : Character) is null;
   procedure Look (Sum : Integer; Item : Integer) is null;
   procedure Hold (L : Lock) is null;
   V : Vector (1 .. 3);
   P : access Vector;
   S : String (1 .. 3);
   I : Integer;
   F : Float;
   B : Boolean;
begin
   I := V'Reduce ("+", 0) + P'Reduce (Integer'Max, 0) + V (1 .. 2)'Reduce (Standard."*", 1);
   F := V'Reduce (Add, 0.0);
   I := S'Reduce (Tally, 0);
   B := [for E of V when E > 0 => E < 9]'Reduce ("and", True);
   I := [parallel (4) for J in V'Range => V (J)]'Reduce ("+", 0);
   I := V'Parallel_Reduce ("+", 0);
   I := V'Reduce ("+", 0.0);  -- error: type-mismatch
   I := V'Reduce (Three, 0);  -- error: no-matching-subprogram
   I := V'Reduce (Look, 0);  -- error: no-matching-subprogram
   I := V'Reduce (Add, 0);  -- error: no-matching-subprogram
   I := S'Reduce ("+", 0);  -- error: no-matching-subprogram
   I := I'Reduce ("+", 0);  -- error: type-mismatch
   I := V'Reduce ("+");  -- error: illegal-attribute
   I := [for E of S => E]'Reduce ("+", 0);  -- error: type-mismatch
   I := [1, 2]'Reduce ("+", 0);  -- error: illegal-attribute
   I := [for J in reverse 1 .. 2 => J]'Reduce ("+", 0);  -- error: illegal-attribute
   Hold (V'Reduce (Keep, (null record)));  -- error: illegal-attribute
   F := V'Parallel_Reduce (Add, 0.0);  -- error: subtypes-do-not-match
   F := [parallel for E of V => E]'Reduce (Add, 0.0);  -- error: subtypes-do-not-match
end Reductions;
