--  RM 4.9: what is static, exact values, and the checks that make a static expression illegal.
procedure Static_Expressions (N : Integer) is
   type Color is (Red, Green, Blue);
   type Byte is mod 256;
   type Tiny is range -128 .. 127;
   type Cash is delta 0.01 digits 6;
   type Pair is record X : Integer; end record;
   type Row is array (2 .. 5) of Integer;
   subtype Moving is Integer range 1 .. N;
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   subtype Prime is Integer with Static_Predicate => Prime in 2 | 3 | 5;
   function Plain (X : Integer) return Integer is (X);
   function Square (X : Integer) return Integer is (X * X) with Static;
   function Plus (L, R : Integer) return Integer renames "+";
   function Sky return Color renames Blue;
   Three : constant Integer := 3;
   Alias : Integer renames Three;
   Name : constant String := "ab" & 'c';
   Late : constant Moving := 1;
   Whole : constant Pair := (X => 1);
   R : Row;
   Free : String := "abc";

   --  (3 to 13)
   A1 : constant := Alias + Plus (1, 2);  -- hover: A1 : universal_integer = 6
   A2 : constant := R'Length + Row'First + Name'Length;  -- hover: A2 : universal_integer = 9
   A3 : constant := Color'Pos (Sky) + Integer (2.5) + Integer (-2.5);  -- hover: A3 : universal_integer = 2
   A4 : constant := Square (Three) + Prime'(5);  -- hover: A4 : universal_integer = 14
   A5 : constant := (if 4 in Prime then 1 else 2);  -- hover: A5 : universal_integer = 2
   A6 : constant := (case Sky is when Blue => 1, when others => 2);  -- hover: A6 : universal_integer = 1
   A7 : constant := (declare K : constant Integer := 4; begin K + 1);  -- hover: A7 : universal_integer = 5
   A8 : constant := 2 ** 200 / 2 ** 198;  -- hover: A8 : universal_integer = 4
   A9 : constant := 0.1 + 0.2;  -- hover: A9 : universal_real = 0.3
   B1 : constant Byte := -1;  -- hover: B1 : Byte = 255
   B2 : constant Byte := 200 + 100;  -- hover: B2 : Byte = 44
   B3 : constant Byte := not 1 and 16#0F#;  -- hover: B3 : Byte = 14
   B4 : constant := Float'Floor (-0.5);  -- hover: B4 : universal_real = -1.0
   B5 : constant := Prime'First_Valid + Prime'Last_Valid;  -- hover: B5 : universal_integer = 7
   B6 : constant := Moving'Base'First + Tiny'Size;  -- hover: B6 : universal_integer = -2_147_483_640
   B7 : constant := Boolean'Pos (Name = "abc");
   B8 : constant := Color'Width;  -- hover: B8 : universal_integer = 5
   N1 : constant := N;  -- error: not-static
   N2 : constant := Plain (1);  -- error: not-static
   N3 : constant := Square (N);  -- error: not-static
   N4 : constant := Late;  -- error: not-static
   N5 : constant := Whole.X;  -- error: not-static
   N6 : constant := Moving'First;  -- error: not-static
   N7 : constant := Moving (1);  -- error: not-static
   N8 : constant := Even'(2);  -- error: not-static
   N9 : constant := Free'Length;  -- error: not-static
   M1 : constant := Pair'Size;  -- error: not-static
   M2 : constant := Integer'Value ("1");  -- error: not-static
   M3 : constant := Character'Pos (Name (1));  -- error: not-static
   M4 : constant := (if True then 1 else N);  -- error: not-static
   M5 : constant := Boolean'Pos (2 in Even);  -- error: not-static
   M6 : constant := Red;  -- error: type-mismatch

   --  (32.1 to 32.6)
   U1 : constant Boolean := False and then 1 / 0 = 1;  -- hover: U1 : Boolean = False
   U2 : constant Boolean := True or else 1 / 0 = 1;  -- hover: U2 : Boolean = True
   U3 : constant := (if False then 1 / 0 elsif True then 2 elsif 1 / 0 = 1 then 3 else 1 / 0);
   U4 : constant := (case Color'(Red) is when Red => 1, when others => 1 / 0);
   U5 : constant Boolean := 1 in 1 | 1 / 0;  -- hover: U5 : Boolean = True
   U6 : Integer := (if False then 1 / 0 else N);
   U7 : Tiny := (if Three = 3 then 1 else 1_000);
   E1 : Boolean := False and 1 / 0 = 1;  -- error: static-division-by-zero
   E3 : Integer := (if N = 0 then 1 / 0 else 1);  -- error: static-division-by-zero
   E4 : Boolean := 2 in 1 | 1 / 0;  -- error: static-division-by-zero

   --  (34)
   C1 : Integer := 1 mod 0;  -- error: static-division-by-zero
   C2 : Float := 1.0 / 0.0;  -- error: static-division-by-zero
   C3 : Integer := 2 ** (-1);  -- error: static-negative-exponent
   C4 : Color := Color'Succ (Blue);  -- error: static-check-failed
   C5 : Color := Color'Val (3);  -- error: static-check-failed
   C6 : Integer := Positive'(0);  -- error: static-out-of-range
   C7 : Integer := Natural (-1);  -- error: static-out-of-range
   C8 : Integer := Prime'(4);  -- error: static-check-failed
   C9 : Byte := Byte (256);  -- error: static-out-of-range
   D1 : Float := 0.0 ** (-1);  -- error: static-division-by-zero

   --  (35, 36)
   F1 : Tiny := 1_000 - 999;
   F2 : Tiny := -128;
   F3 : Tiny := Tiny'Last + 1 - 1;
   F4 : Cash := 0.005 + 0.005;  -- error: static-not-a-multiple
   F5 : Cash := Cash (0.005);
   F6 : Cash := Cash'Round (0.005);
   F7 : Boolean := 2 ** 100 > 0;
   G1 : Tiny := 128;  -- error: static-out-of-range
   G2 : Tiny := F1 + 1_000;  -- error: static-out-of-range
   G3 : Integer := Integer'Last + 1;  -- error: static-out-of-range
   G4 : Byte := 256;  -- error: static-out-of-range
   G5 : Float := 1.0E40;  -- error: static-out-of-range
   G6 : Cash := 0.001;  -- error: static-not-a-multiple
   generic
      type Money is delta <> digits <>;
      type Whole is range <>;
   package Any is
      M : Money := 0.001;
      W : Whole := 1_000;
      K : constant := Whole'Last;  -- error: not-static
   end Any;
begin
   null;
end Static_Expressions;
