--  RM 4.5.7 to 4.5.9: conditional, quantified and declare expressions.
procedure Conditional_Expressions is
   package Trees is
      type Root is tagged null record;
      function Make return Root is (null record);
      procedure Visit (R : Root) is null;
      type Leaf is new Root with null record;
      type Twig is new Root with null record;
      type Lock is limited record N : Integer; end record;
      function Fresh return Lock is (N => 1);
   end Trees;
   use Trees;
   type Flag is new Boolean;
   type Color is (Red, Green, Blue);
   type Light is (Red, Amber);
   type Count is range 0 .. 9;
   type Vector is array (Positive range <>) of Integer;
   procedure Any (R : Root'Class) is null;
   procedure Put (I : Integer) is null;
   procedure Put (F : Float) is null;
   R : Root;
   W : Root'Class := R;
   L : Leaf;
   T : Twig;
   K : Lock;
   B : Boolean := True;
   G : Flag := True;
   C : Color := Blue;
   I : aliased Integer := 1;
   N : Count := 1;
   F : Float := 1.0;
   V : Vector (1 .. 2);
   P : access Integer;
begin
   --  4.5.7(8 to 18)
   I := (if G then 1 elsif B then I else V'Length);
   I := Integer (if B then F else N);
   I := (if B then raise Program_Error else 1);
   P := (if B then null else new Integer);
   V := (if B then (1, 2) else 1 & 2);
   G := (if B then G);
   Put (if B then 1 else I);
   Any (if B then L else T);
   Any (if B then W else L);
   Visit (if B then W else W);
   Visit (if B then Make else R);
   I := (if I then 1 else 2);  -- error: type-mismatch
   I := (if B then 1 else F);  -- error: type-mismatch
   I := (if B then 1);  -- error: missing-else
   I := Integer (if B then F else C);  -- error: illegal-conversion
   Put (if B then I else F);  -- error: no-matching-call
   Visit (if B then W else R);  -- error: dynamically-tagged
   --  4.5.7(15, 19)
   I := (case C is when Red | Green => 1, when Blue => 2);
   I := (case V'Length is when 0 => 1, when others => 2);
   I := (case C is when Red => 1, when Blue => 2);  -- error: missing-choice
   I := (case C is when Red .. Blue => 1, when Blue => 2);  -- error: duplicate-choice
   I := (case C is when C => 1, when others => 2);  -- error: not-static
   I := (case C is when Amber => 1, when others => 2);  -- error: type-mismatch
   I := (case F is when others => 2);  -- error: type-mismatch
   I := (case Red is when Amber => 1, when others => 2);  -- error: ambiguous-literal
   --  4.5.8
   B := (for all E of V => E > 0) and (for some J in reverse V'Range when J > 1 => V (J) = 0);
   B := (for all X in Color => (for some Y in Color range X .. Blue => X < Y));
   G := (for all E of V => G);
   B := (for all E : Integer of reverse V => E in Natural);
   B := (for all E of V => E);  -- error: type-mismatch
   B := (for all E of V => G);  -- error: type-mismatch
   I := (for all E of V => True);  -- error: type-mismatch
   B := (for all E of I => True);  -- error: type-mismatch
   B := (for all E in V => True);  -- error: illegal-iteration
   B := (for all E in 1.0 .. 2.0 => True);  -- error: type-mismatch
   B := (for all E of V when E => True);  -- error: type-mismatch
   B := (for all E : Float of V => True);  -- error: subtypes-do-not-match
   B := (for all E of V => True) and E = 1;  -- error: undeclared-name
   --  4.5.9
   I := (declare A, Z : constant Integer := I; Y renames V (A); begin Y + Z);
   I := (declare begin 1);
   I := (declare Same : Lock renames K; begin Same.N);
   Put (declare I : constant Float := F; begin I);
   I := (declare A : Integer := 1; begin A);  -- error: illegal-declare-item
   I := (declare A : constant Lock := Fresh; begin A.N);  -- error: illegal-declare-item
   I := (declare A : Lock renames Fresh; begin A.N);  -- error: illegal-declare-item
   I := (declare A : aliased constant Integer := 1; begin A);  -- error: illegal-declare-item
   I := (declare A : constant access Integer := P; begin A.all);  -- error: illegal-declare-item
   P := (declare A : constant Integer := 1; begin I'Access);  -- error: illegal-declare-item
   I := (declare A : constant Integer := 1; A : constant Integer := 2; begin 1);  -- error: duplicate-declaration
   I := (declare A : constant Float := F; begin A);  -- error: type-mismatch
   I := (declare A : constant Integer; begin 1);  -- error: illegal-declare-item
end Conditional_Expressions;
