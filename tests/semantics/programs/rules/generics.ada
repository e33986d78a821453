--  RM 12: names inside generic units, their actuals, and what instances declare.
procedure Generics is
   generic
      type Item is private;
      type Index is (<>);
      type List is array (Index range <>) of Item;
      Zero : Item;
      with function "+" (L, R : Item) return Item is <>;
      with procedure Log (I : Item) is null;
   package Sums is
      function Total (L : List) return Item is (L'Reduce ("+", Zero));
      function Twice (I : Item) return Item is (I * 2);  -- error: no-matching-operator
      function After (I : Index) return Index is (I + 1);  -- error: no-matching-operator
      type Pair is record A, B : Item := Zero; end record;
      generic
         with function Map (I : Item) return Item;
      function Mapped (P : Pair) return Pair;
   end Sums;
   package body Sums is
      function Mapped (P : Pair) return Pair is (Map (P.A), Map (P.B));
   end Sums;
   generic
      with package Any is new Sums (<>);
      with package Whole is new Sums (Item => Integer, others => <>);
   package Users is
      A : Any.Item := Any.Zero;
      P : Whole.Pair := (1, 2);
      B : Any.Item := 1;  -- error: type-mismatch
   end Users;
   generic
      type T is private;
      type U is private;
   package Twins is
      procedure Put (X : T) is null;
      procedure Put (Y : U) is null;
   end Twins;
   generic
      type Number is range <>;
      Size : Positive;
   package Sized is
      subtype Slot is Integer range 1 .. Size;
      Count : constant Integer := Size * 2;
      Top : constant Number := Number'Last;
   end Sized;
   generic
      type Root (<>) is abstract tagged private;
   package Mixins is
      type Marked is abstract new Root with record Mark : Boolean; end record;
      function Is_Marked (M : Marked) return Boolean is (M.Mark);
   end Mixins;
   package Bases is
      type Base is tagged record N : Integer; end record;
      function Size (B : Base) return Integer is (B.N);
   end Bases;
   type Ints is array (Positive range <>) of Integer;
   type Lock is limited null record;
   package Int_Sums is new Sums (Integer, Positive, Ints, 0);
   package Products is new Sums (Integer, Positive, Ints, Zero => 1, "+" => "*");
   package Greatest is new Sums (Integer, Positive, Ints, 0, Integer'Max);
   function Negated is new Int_Sums.Mapped ("-");
   package Used is new Users (Products, Int_Sums);
   package Same is new Twins (Integer, Integer);
   package Small is new Sized (Short_Integer, 4);
   package Mixed is new Mixins (Bases.Base);
   type Leaf is new Mixed.Marked with null record;
   package Bad_1 is new Twins (Integer);  -- error: illegal-generic-actual
   package Bad_2 is new Twins (Integer, Lock);  -- error: illegal-generic-actual
   package Bad_3 is new Twins (Integer, String);  -- error: illegal-generic-actual
   package Bad_4 is new Sized (Float, 4);  -- error: illegal-generic-actual
   package Bad_5 is new Sized (Integer, 4.0);  -- error: type-mismatch
   package Bad_6 is new Sums (Integer, Positive, String, 0);  -- error: illegal-generic-actual
   function Bad_7 is new Int_Sums.Mapped ("not");  -- error: no-matching-subprogram
   Eight : constant := Small.Count;  -- hover: Eight : universal_integer = 8
   Top : constant := Small.Top;  -- hover: Top : universal_integer = 32_767
   P : Int_Sums.Pair := Negated ((1, 2));
   L : Leaf := (N => 1, Mark => True);
   I : Integer := Int_Sums.Total ((1, 2)) + P.A + Used.A + L.Size + Boolean'Pos (L.Is_Marked);
   Q : Products.Pair := P;  -- error: type-mismatch
begin
   Same.Put (X => 1);
   Same.Put (1);  -- error: ambiguous-call
   I := Int_Sums.Zero;  -- error: undeclared-name
   case Small.Slot (I) is when 1 .. 4 => null; end case;
end Generics;
