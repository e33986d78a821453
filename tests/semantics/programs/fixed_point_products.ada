procedure Products is
   type Volt is delta 0.125 range -512.0 .. 512.0;
   type Byte is mod 256;
   function Get return Integer is (1);
   function Get return Float is (1.0);
   I : Integer := 2;
   V : Volt := I * 0.5;
   F : Float := 1.0;
   U : Byte := not (if I = 2 then (15 and 15) else 15);
begin
   V := I * (I * 1.5);
   V := (V * V) * I;
   delay I * 60.0;
   F := I * 2.0;  -- error: type-mismatch
   I := Integer (Get * 1.5);  -- error: ambiguous-operator
   V := Volt (if I = 1 then F else Get);
   V := V * (1.5 * I);  -- warning: ambiguous-operator
   F := Float (V * (1.5 * I));  -- error: ambiguous-operator
end Products;

procedure Only_Durations (D : in out Duration; N : Integer; F : out Float) is
begin
   D := D * (1.5 * N);
   D := (N * 1.5 + 1.0) / D;
   D := 2.0 * (1.5 / N);
   F := F * (1.5 * N);  -- error: no-matching-operator
end Only_Durations;
