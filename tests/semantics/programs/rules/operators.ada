--  RM 4.4, 4.5.1 and 4.5.3 to 4.5.6: primaries and the predefined operators.
procedure Operators is
   type Flag is new Boolean;
   type Byte is mod 256;
   type Bits is array (1 .. 2) of Boolean;
   type Flags is array (1 .. 2) of Flag;
   type Plane is array (1 .. 2, 1 .. 2) of Boolean;
   type Vector is array (Positive range <>) of Integer;
   type Reals is array (Positive range <>) of Float;
   type Pair is record X, Y : Integer; end record;
   type Pairs is array (Positive range <>) of Pair;
   type Lines is array (Positive range <>) of String (1 .. 2);
   type Volt is delta 0.125 range -99.0 .. 99.0;
   type Cash is delta 0.01 digits 8;
   type Count is range 0 .. 99;
   package Gains is
      type Gain is delta 0.5 range 0.0 .. 9.0;
      function "*" (Left, Right : Gain) return Gain is (Left);
   end Gains;
   use Gains;
   Oops : exception;
   Half : constant := 0.5;
   Two : constant := 2;
   Mixed : constant := Half * Two + Two * Half + Half / Two;  -- hover: Mixed : universal_real = 2.25
   procedure Act is null;
   B : Boolean := True;
   G : Flag := True;
   U : Byte := 1;
   T : Bits;
   TF : Flags;
   Q : Plane;
   V : Vector (1 .. 2);
   R : Reals (1 .. 2);
   P : Pair;
   PS : Pairs (1 .. 2);
   L : Lines (1 .. 2);
   I : Integer := 1;
   N : Count := 1;
   F : Float := 1.0;
   X : Volt := 1.0;
   C : Cash := 1.0;
   A : Gain := 1.0;
begin
   --  4.4(8)
   I := Integer;  -- error: wrong-kind-of-name
   I := Oops;  -- error: wrong-kind-of-name
   I := Gains;  -- error: wrong-kind-of-name
   I := Act;  -- error: type-mismatch
   I := 1 + Count;  -- error: wrong-kind-of-name
   --  4.5.1
   G := G and then (True or else G);
   G := G xor not G;
   U := (U and 1) or not U;
   T := (T and (True, False)) xor not T;
   TF := not TF or TF;
   B := B and then G;  -- error: type-mismatch
   G := G or else I = 1;  -- error: type-mismatch
   U := U and then U;  -- error: type-mismatch
   T := T or else T;  -- error: type-mismatch
   I := I and 1;  -- error: no-matching-operator
   Q := Q and Q;  -- error: no-matching-operator
   T := T and B;  -- error: no-matching-operator
   --  4.5.2(9)
   B := V < V and T >= T and G > False and X <= 1.0;
   B := R < R;  -- error: no-matching-operator
   B := Q < Q;  -- error: no-matching-operator
   B := P < P;  -- error: no-matching-operator
   B := I = N;  -- error: no-matching-operator
   B := F = 1;  -- error: no-matching-operator
   --  4.5.3, 4.5.4
   V := 1 & 2;
   V := V (2 .. 2) & V (1);
   PS := P & Pair'(1, 2);
   PS := P & (1, 2);  -- error: ambiguous-operator
   L := "ab" & "cd";
   U := -U + (+1);
   X := -X + 0.5;
   Q := Q & Q;  -- error: no-matching-operator
   V := V & 1.0;  -- error: no-matching-operator
   I := I + N;  -- error: no-matching-operator
   F := F + 1;  -- error: no-matching-operator
   X := X + C;  -- error: no-matching-operator
   B := -B;  -- error: no-matching-operator
   --  4.5.5
   X := X * 2 + I * X + X / I;
   X := X * C;
   C := X / X + 0.5 * C;
   F := Float (X * C);
   F := X * C;  -- error: type-mismatch
   I := Integer (X / C);
   I := X / X;  -- error: type-mismatch
   X := Volt (X * X) * X;
   A := A * A;
   X := Volt (A * X);
   X := Standard."*" (A, X);
   X := A / X;
   F := Two / Half;  -- error: no-matching-operator
   F := F * 2;  -- error: no-matching-operator
   F := F mod 2.0;  -- error: no-matching-operator
   X := X * N;  -- error: no-matching-operator
   X := 2 / X;  -- error: no-matching-operator
   X := X * X * X;  -- error: no-matching-operator
   B := X * X = X * X;  -- error: ambiguous-operator
   X := A * X;  -- error: type-mismatch
   X := X * F;  -- error: no-matching-operator
   --  4.5.6
   F := F ** (-I) + 2.0 ** I + abs F;
   N := N ** I + 2 ** I;
   U := abs U ** 2;  -- error: missing-parentheses
   U := 2 ** Natural (U);
   I := I ** N;  -- error: no-matching-operator
   F := F ** 0.5;  -- error: no-matching-operator
   X := X ** 2;  -- error: no-matching-operator
   I := not I;  -- error: no-matching-operator
   B := abs B;  -- error: no-matching-operator
   --  Operators called as functions
   I := "+" (Right => 1, Left => I) + "-" (Right => I) + "abs" (I) + "MOD" (I, 2);
   I := "+" (I, I, I);  -- error: no-matching-operator
   I := "+" (Left => I);  -- error: no-matching-operator
end Operators;
