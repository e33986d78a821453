--  Legal code that must fail when it runs, signs that surprise, and the neighbours of both that need no word.
procedure Warnings (N : Integer; Flag : Boolean) is
   type Color is (Red, Green, Blue);
   subtype Warm is Color range Red .. Green;
   subtype Unit is Float range 0.0 .. 1.0;
   subtype Code is String (1 .. 3);
   type Row is array (1 .. 3) of Positive;
   type Pair is record X : Positive; end record;
   type Ref is access all Integer;
   subtype Sure is not null Ref;
   procedure Take (P : Positive; C : Code := "abc") is null;
   procedure Point (P : not null access Integer) is null;
   function Zero return Positive is (0);  -- warning: value-out-of-range
   Debug : constant Boolean := False;
   P : Positive := 0;  -- warning: value-out-of-range
   W : Warm := Blue;  -- warning: value-out-of-range
   U : Unit := 1.5;  -- warning: value-out-of-range
   C : Code := "ab";  -- warning: wrong-length
   S : Sure := null;  -- warning: null-excluded
   Empty : String (1 .. 0) := "";
   Slid : String (5 .. 7) := C;
   R : Row;
   T : Pair;
   I : Integer;
begin
   P := 1 - 1;  -- warning: value-out-of-range
   Take (0);  -- warning: value-out-of-range
   Take (1, "abcd");  -- warning: wrong-length
   Point (null);  -- warning: null-excluded
   I := R (4);  -- warning: value-out-of-range
   R := (1, 2);  -- warning: wrong-length
   R := (1, 2, 0);  -- warning: value-out-of-range
   T := (X => 0);  -- warning: value-out-of-range
   C := C (1 .. 2);  -- warning: wrong-length
   C (2 .. 4) := "abc";  -- warning: value-out-of-range
   I := N / 0;  -- warning: division-by-zero
   I := N mod 0;  -- warning: division-by-zero
   C (9 .. 0) := "";
   R := (4 => 1, 5 => 1, 6 => 1);
   P := (if Debug then 0 else 1);
   Flag_Test : declare
      Known : Boolean := P = 0 or P in -1 .. 0 or W = Blue;
   begin
      null;
   end Flag_Test;
   I := -N mod 5;  -- hint: surprising-precedence
   I := -2 ** 2;  -- hint: surprising-precedence
   I := -(N mod 5) + (-N) mod 5 - N mod 5 + (-2) ** 2;
   I := -N * 5;
end Warnings;

--  What a static condition never lets run cannot fail.
procedure Unrolled (Is_Long : Boolean) is
   Size  : constant := 4;
   Table : array (1 .. Size) of Integer;
begin
   case Size is
      when 8 .. 16 =>
         Table (8) := 0;
         Table (1) := True;  -- error: type-mismatch
      when 4 =>
         Table (5) := 0;  -- warning: value-out-of-range
      when others =>
         Table (0) := 0;
   end case;
   if Size >= 8 then
      Table (8) := 0;
      Table (1) := True;  -- error: type-mismatch
   elsif Is_Long then
      Table (8) := 0;  -- warning: value-out-of-range
   elsif Size = 4 then
      Table (5) := 0;  -- warning: value-out-of-range
   else
      Table (6) := 0;
   end if;
end Unrolled;
