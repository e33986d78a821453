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
