--  RM 4.1 to 4.1.2: dereferences, indexed components and slices.
procedure Names is
   type Day is (Mon, Tue, Wed);
   type Row is array (Day) of Integer;
   type Grid is array (1 .. 3, Day) of Integer;
   type Row_Ref is access Row;
   type Ref_Ref is access Row_Ref;
   type Maker is access function return Row;
   type Picker is access function (N : Integer := 1) return Row_Ref;
   subtype Early is Day range Mon .. Tue;
   subtype Ends is Day with Static_Predicate => Ends in Mon | Wed;
   task Clerk is
      entry Serve (Day) (N : Integer);
      entry Rest (Boolean);
   end Clerk;
   task body Clerk is begin null; end Clerk;
   function Fetch return Row_Ref is (null);
   function Fetch return Integer is (0);
   function Text (N : Integer := 1) return String is ("abc");
   function Word return String is ("abc");
   R : Row;
   G : Grid;
   P : Row_Ref;
   PP : Ref_Ref;
   M : Maker;
   K : Picker;
   I : Integer := 1;
   C : Character;
   S : String (1 .. 3);
begin
   --  4.1(8)
   R := P.all;
   R := PP.all.all;
   R := Fetch.all;
   R := M.all;
   R := K.all.all;
   R := K (2).all;
   R := Row_Ref'(new Row).all;
   R := R.all;  -- error: illegal-prefix
   I := I.all;  -- error: illegal-prefix
   R := Row_Ref.all;  -- error: wrong-kind-of-name
   I := PP (Mon);  -- error: illegal-prefix
   --  4.1.1(3, 4)
   I := P (Mon) + PP.all (Tue) + Fetch (Wed) + M.all (Mon) + K (1) (Mon) + K.all (Mon);
   I := G (1, Mon);
   C := Word (1);
   C := Text (1) (2);
   C := Integer'Image (I) (1);
   C := I'Image (1);
   C := String'("abc") (2);
   C := String (S) (2);
   C := "&" (S, S) (4);
   I := R (if I > 0 then Mon else Tue);
   I := G (1);  -- error: illegal-prefix
   I := R (Mon, Tue);  -- error: illegal-prefix
   I := G (Mon, Mon);  -- error: type-mismatch
   I := R (1);  -- error: type-mismatch
   I := I (1);  -- error: illegal-prefix
   I := R (Index => Mon);  -- error: illegal-prefix
   Clerk.Serve (Mon) (1);
   Clerk.Rest (I > 0);
   Clerk.Serve (1) (1);  -- error: type-mismatch
   Clerk.Rest (True, False);  -- error: no-matching-call
   Clerk.Rest;  -- error: no-matching-call
   --  4.1.2(3, 4)
   R (Early) := P (Day range Tue .. Wed);
   R (R'Range) := Fetch (Day);
   R (Day'Base) := R (Day'Range);
   S := Word (S'Range (1));
   S (1 .. 2) := S (1 .. 3) (2 .. 3);
   S := Text (1 .. 3);
   S := S (Positive range 1 .. 3);
   G (1 .. 2) := G;  -- error: illegal-prefix
   R := R (1 .. 2);  -- error: type-mismatch
   S := S (Early);  -- error: type-mismatch
   S := S (R'Range);  -- error: type-mismatch
   S := I (1 .. 3);  -- error: illegal-prefix
   R := R (Ends);  -- error: illegal-constraint
   S := S (1.0 .. 2.0);  -- error: type-mismatch
end Names;
