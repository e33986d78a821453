--  RM 4.1.4 and 4.10: attribute prefixes, dimensions and images.
with System;
procedure Attributes is
   type Grid is array (1 .. 3, Boolean) of Integer;
   type Grid_Ref is access Grid;
   type Tiny is range 1 .. 2;
   type Pair is record X, Y : Integer; end record;
   task type Worker;
   task body Worker is begin null; end Worker;
   function Make return Grid is (others => (others => 0));
   function Twice return String is ("a");
   function Twice return Wide_String is ("a");
   Two : constant Tiny := 2;
   G : Grid;
   P : Grid_Ref;
   W : access Worker;
   R : Pair;
   I : Integer := 1;
   F : Float := 1.0;
   B : Boolean;
   A : System.Address;
   procedure Put (S : String) is null;
begin
   --  (6)
   I := P'Length + P'First + Make'Last + P'Size + P.all'Size;
   B := W'Terminated or W.all'Callable;
   A := Make'Address;
   for J in P'Range (2) loop B := J; end loop;
   for J in Make'Range loop I := J; end loop;
   I := Twice'Length;  -- error: ambiguous-call
   I := Grid_Ref'Length;  -- error: illegal-attribute
   I := String'Length;  -- error: illegal-attribute
   I := R'First;  -- error: illegal-attribute
   I := I'First;  -- error: illegal-attribute
   I := Integer'Length;  -- error: illegal-attribute
   I := Integer'Digits;  -- error: illegal-attribute
   I := Float'Pos (F);  -- error: illegal-attribute
   B := I'Terminated;  -- error: illegal-attribute
   I := G'Range;  -- error: wrong-kind-of-name
   I := Integer'Succ;  -- error: no-matching-call
   I := Integer'Max (1);  -- error: no-matching-call
   I := Integer'Succ (F);  -- error: type-mismatch
   I := Integer'Max (Left => 1, Right => 2);  -- error: no-matching-call
   I := Pair'Base'Size;  -- error: illegal-attribute
   I := R.X'Position + R.Y'First_Bit + Integer'Base'Base'First;
   I := I'Position;  -- error: illegal-attribute
   --  (7, 8)
   B := G'First (Two) or G'Last (1 + 1) or Grid'First (Boolean'Pos (True) + 1);
   I := G'Length (I);  -- error: not-static
   I := G'Length (1.0);  -- error: type-mismatch
   I := G'Length (3);  -- error: illegal-attribute
   I := G'Length (0);  -- error: illegal-attribute
   --  4.10
   Put (I'Image & F'Image & R'Image & G'Image & P'Image & Pair'Image (R) & Grid'Image (G) & R.X'Image);
   Put (Integer'(I + 1)'Image & Make (1, True)'Image & Integer'Last'Image);
   Put (Pair'Image ((1, 2)));
   Put (Pair'Image (I));  -- error: type-mismatch
   Put (I'Wide_Image);  -- error: type-mismatch
   Put (Put'Image);  -- error: illegal-attribute
end Attributes;
