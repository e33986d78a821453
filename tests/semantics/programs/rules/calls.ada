--  RM 6.4 and 6.4.1: calls and their actual parameters.
procedure Calls is
   package Parts is
      type Meters is range 0 .. 99;
      function Half (M : Meters) return Meters is abstract;
      function Half (M : Meters; By : Integer := 2) return Meters is (M);
      function Gone (M : Meters) return Meters is abstract;
      type Shape is abstract tagged null record;
      procedure Draw (S : Shape) is abstract;
      procedure Join (A, B : Shape) is null;
   end Parts;
   use Parts;
   type Pair is record X, Y : Integer; end record;
   type Row is array (1 .. 3) of Integer;
   type Zeroed is range 0 .. 9 with Default_Value => 0;
   type Also_Zeroed is new Zeroed;
   type Int_Ref is access all Integer;
   type Root is tagged null record;
   procedure Set (A : Integer; B : Integer := 0) is null;
   procedure Put (X : Integer := 1; Y : Integer := 1) renames Set;
   procedure Named (Whole : Integer) is null;
   procedure Named (Count : Integer; Extra : Integer := 0) is null;
   procedure Swap (A, B : in out Integer) is null;
   procedure Swap_Pairs (A, B : in out Pair) is null;
   procedure Fill (A : out Integer) is null;
   procedure Fill_Zeroed (A : out Zeroed) is null;
   procedure Pin (A : aliased Integer) is null;
   procedure Pin_Root (A : aliased Root) is null;
   function Point (A : aliased in out Integer) return access Integer is (A'Access);
   function Next (A : in out Integer) return Integer is (A);
   function Zero return Integer is (0);
   Call : access procedure (N : Integer);
   Bare : access procedure;
   I, J : Integer := 1;
   Same : Integer renames I;
   K : constant Integer := 1;
   A : aliased Integer;
   Nat : aliased Natural;
   F : Float;
   M : Meters := 1;
   P : Pair;
   R : Row;
   Z : Also_Zeroed;
   T : Root;
   Ref : Int_Ref;
   Any : access Shape'Class;
begin
   --  6.4(7 to 9), 6.4.1(2, 3)
   Set (1);
   Set (B => 1, A => 2);
   Put;
   Put (Y => 2);
   Named (Whole => 1);
   Call (N => 1);
   Call.all (1);
   Bare.all;
   M := Half (M);
   Draw (Any.all);
   Bare;  -- error: no-matching-call
   Zero;  -- error: no-matching-call
   I := Set (1);  -- error: type-mismatch
   I (1);  -- error: illegal-prefix
   M := Gone (M);  -- error: no-matching-call
   Draw (Shape (Any.all));  -- error: abstract-call
   Join (Any.all, Shape (Any.all));  -- error: dynamically-tagged
   Set;  -- error: no-matching-call
   Set (1, 2, 3);  -- error: no-matching-call
   Set (1, A => 2);  -- error: no-matching-call
   Set (A => 1, A => 2);  -- error: no-matching-call
   Set (A => 1, 2);  -- error: no-matching-call
   Set (1, C => 2);  -- error: no-matching-call
   Set (A | B => 1);  -- error: no-matching-call
   Set (1, <>);  -- error: wrong-kind-of-name
   Set (1 .. 2);  -- error: no-matching-call
   Put (A => 1);  -- error: no-matching-call
   Named (1);  -- error: ambiguous-call
   Set (F);  -- error: type-mismatch
   --  6.4.1(4 to 6.4)
   Fill (Integer (F));
   Fill (Point (A).all);
   Fill_Zeroed (Zeroed (Z));
   Pin (A);
   Pin (Ref.all);
   Pin_Root (T);
   Fill (1);  -- error: not-a-variable
   Fill (K);  -- error: not-a-variable
   Fill ((I));  -- error: not-a-variable
   Fill (Zero);  -- error: not-a-variable
   Fill (Integer'(I));  -- error: not-a-variable
   Fill_Zeroed (Zeroed (I));  -- error: illegal-conversion
   Pin (I);  -- error: not-aliased
   Pin (Nat);  -- error: subtypes-do-not-match
   declare
      Deep : aliased Integer;
   begin
      I := Point (Deep).all;
      Ref := Int_Ref (Point (Deep));  -- error: illegal-access-attribute
   end;
   --  6.4.1(6.5 to 6.25)
   Swap (I, J);
   Swap (P.X, P.Y);
   Swap (R (1), R (2));
   Swap (R (I), R (J));
   Swap_Pairs (P, P);
   A := Next (I) + Next (J);
   J := Next (Same) + K;
   if Next (I) > 0 and then I > 0 then null; end if;
   Swap (I, I);  -- error: order-dependence
   Swap (I, Same);  -- error: order-dependence
   Swap (P.X, P.X);  -- error: order-dependence
   Swap (R (1), R (K));  -- error: order-dependence
   Swap (R (I), R (I));  -- error: order-dependence
   Swap (Ref.all, Ref.all);  -- error: order-dependence
   J := Next (I) + I;  -- error: order-dependence
   Set (Next (I), Next (I));  -- warning: order-dependence
   R (I) := Next (I);  -- warning: order-dependence
   P := (Next (I), I);  -- error: order-dependence
   P := (others => Next (I));  -- error: order-dependence
   R := (1 | 2 => Next (I), 3 => 0);  -- error: order-dependence
   for N in I .. Next (I) loop null; end loop;  -- error: order-dependence
end Calls;
