--  What a result or a named access type may designate, as GNAT 12 and 14 judge it.
procedure Result_Levels is
   package P is
      type I is interface;
      type IA is access all I'Class;
      type T is new I with null record;
      type TA is access all T'Class;
      function F (S : not null access T) return IA is (S);  -- warning: illegal-conversion
      function G (S : not null access T) return TA is (S);  -- error: illegal-conversion
      function H (S : not null access I'Class) return IA is (S);  -- warning: illegal-conversion
      type Ref (E : access constant T) is null record;
      function Mk (X : aliased T) return Ref is (E => X'Access);
      function Ac (X : aliased T) return access constant T is (X'Access);
      function W1 (X : T) return Ref is (Mk (X));  -- error: illegal-access-attribute
      function W2 (X : T) return access constant T is (Ac (X));  -- error: illegal-access-attribute
      function W3 (X : T) return access constant T is (X'Access);  -- error: illegal-access-attribute
      type R is tagged record C : aliased T; end record;
      function W4 (X : in out R) return access T is (X.C'Access);  -- error: illegal-primitive, illegal-access-attribute
      function W5 (X : R) return Ref is (Mk (X.C));  -- warning: illegal-access-attribute
      function W6 (X : access R) return access T is (X.C'Access);  -- error: illegal-primitive
      type LI is limited interface;
      type L is limited new LI with null record;
      type LA is access all L;
   end P;
   use P;
   V : IA; VL : LA;
   procedure Q (S : access T) is begin V := S; end;  -- warning: illegal-conversion
   function W7 (X : T) return Ref is begin return Mk (X); end;  -- error: illegal-access-attribute
   function W8 (X : T) return access constant T is begin return X'Access; end;  -- error: illegal-access-attribute
   function W9 (X : in out R) return access T is begin return X.C'Access; end;  -- error: illegal-access-attribute
   function ML return L is
   begin
      return X : L do VL := X'Unchecked_Access; end return;
   end;
   type N is tagged null record; type NA is access all N; VN : NA;
   function MN return N is
   begin
      return X : N do VN := X'Unchecked_Access; end return;  -- error: not-aliased
   end;
begin
   null;
end Result_Levels;

--  GNAT does not look into a conditional expression for the level of a result's discriminant.
procedure Chosen_Views is
   type View (Item : access Integer) is null record;
   function Either (From : View; Is_Set : Boolean) return View is
   begin
      return (Item => (if Is_Set then From.Item else null));  -- warning: illegal-statement 6.5(5.9)
   end Either;
begin
   null;
end Chosen_Views;
