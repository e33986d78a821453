--  RM 8.6: expected types, preferences and ambiguity.
procedure Overload_Resolution (Param : access Integer) is
   type Count is range 0 .. 99;
   type Color is (Red, Green, Blue);
   type Light is (Red, Amber, Green);
   type Root is tagged null record;
   type Leaf is new Root with null record;
   type Int_Ref is access all Integer;
   type Any_Ref is access all Root'Class;
   type Leaf_Ref is access all Leaf;
   type Node is limited record
      Self : access Node := Node'Unchecked_Access;
      Item : access Integer;
      Twig : access Leaf;
      Tree : access Root'Class;
   end record;
   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0;
   subtype Placed is Integer with Dynamic_Predicate => Placed'Access /= Int_Ref'(null);  -- error: not-aliased
   function Get return Integer is (1);
   function Get return Float is (1.0);
   function Get return Color is (Blue);
   function Wrap (N : Integer) return Color is (Blue);
   function Wrap (F : Float) return Light is (Amber);
   function "+" (L, R : Integer) return Color is (Blue);
   procedure Put (N : Integer) is null;
   procedure Put (N : Count) is null;
   procedure Both (C : Color; N : Integer) is null;
   procedure Both (L : Light; F : Float) is null;
   procedure Class (R : access Root'Class) is null;
   procedure Each (Act : access procedure (N : Integer)) is null;
   procedure Narrow (N : Natural) is null;
   procedure Whole (N : Integer) renames Put;
   procedure Real (F : Float) renames Put;  -- error: no-matching-subprogram
   function Next (C : Color) return Color renames Color'Succ;
   pragma Inline (Get, Wrap);
   generic
   package Self is
      N : Integer := 0;
      M : Integer := Self.N;
   end Self;
   Sum : constant := 1 + 2;
   N : Node;
   Alone : access Integer;
   IR : Int_Ref;
   AR : Any_Ref;
   LR : Leaf_Ref;
   C : Color;
   I : Integer := 1;
   B : Boolean;
begin
   --  (22 to 28.1)
   Class (LR);
   Class (N.Twig);
   IR := N.Item;
   AR := N.Twig;
   Alone := IR;
   Each (Put'Access);
   Each (Narrow'Access);  -- error: illegal-access-attribute
   AR := LR;  -- error: type-mismatch
   LR := N.Tree;  -- error: illegal-conversion
   IR := Param;  -- error: illegal-conversion
   IR := Alone;  -- error: illegal-conversion
   I := Self.N;  -- error: wrong-kind-of-name
   --  (29 to 33)
   C := Wrap (Get);
   C := 1 + 2;
   Both (Red, 1);
   Both (Green, Get + 1.0);
   Both (Amber, Get);
   Put (Get);
   B := 1 + 2 = 3 and 1.0 < 2.0;
   for J in 1 .. 2 + 1 loop I := J; end loop;
   for J in Red .. Blue loop C := J; end loop;
   Put (1);  -- error: ambiguous-call
   Put (1 * 2);  -- error: ambiguous-call
   Both (Red, Get);  -- error: ambiguous-call
   B := Get = Get;  -- error: ambiguous-operator
   B := Red < Green;  -- error: ambiguous-operator
   B := Wrap (Get) = Red;  -- error: ambiguous-operator
   for J in Red .. Green loop null; end loop;  -- error: ambiguous-expression
   case Get is when 1 => null; when others => null; end case;  -- error: ambiguous-call
end Overload_Resolution;
