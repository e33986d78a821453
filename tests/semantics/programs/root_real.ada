procedure Root_Real is
   Pi : constant := 3.14;
   Half_Pi : constant := Pi / 2;  -- hover: Half_Pi : universal_real = 1.57
   type Volt is delta 0.125 range -512.0 .. 512.0;
   F : Float := Float (2 * Pi);
   V : Volt := 2 * Pi;
begin
   F := 2 * Pi;  -- error: type-mismatch
   F := F + Pi / 2;  -- error: no-matching-operator
   V := Pi ** 2;  -- error: no-matching-operator
   V := 1.0 / Pi;
   F := Pi ** 2 / 2.0;
end Root_Real;

procedure Operators_Of_A_Package (N : out Integer; B : out Boolean) is
   package One is
      type Meters is range 0 .. 10_000;
   end One;
   package Two is
      type Width is range 0 .. 10_000;
      type Depth is range 0 .. 10_000;
   end Two;
begin
   N := Integer (One."+" (5, 5));
   B := One."<" (One."+" (5, 5), 5);
   N := Integer (Two."+" (5, 5));  -- error: ambiguous-operator
end Operators_Of_A_Package;
