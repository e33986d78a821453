--  Generic units, iterators and access types in unusual combinations, all legal.
with Ada.Iterator_Interfaces;
procedure Odd_Generics is
   package Rings is
      type Cursor is new Natural;
      function Valid (C : Cursor) return Boolean is (C > 0);
      package Walks is new Ada.Iterator_Interfaces (Cursor, Valid);
      type Ring is tagged null record
        with Constant_Indexing => Get, Default_Iterator => Walk, Iterator_Element => Float;
      function Get (R : Ring; C : Cursor) return Float is (0.0);
      function Walk (R : Ring) return Walks.Forward_Iterator'Class is (raise Program_Error);
      type Band is new Ring with null record;
      type Shape is abstract tagged null record;
      function Area (S : Shape) return Float is abstract;
      type Square is new Shape with record Side : Float; end record;
      overriding function Area (S : Square) return Float is (S.Side ** 2);
      type Level is (Low, High);
      function Flip (L : Level) return Level is (L);
      type Grade is new Level;
   end Rings;
   generic
      type S (<>) is new Rings.Shape with private;
      type L is new Rings.Level;
      type Ref is access all S;
      type Act is access function (X : S) return Float;
      with function Size (X : Rings.Shape) return Float is abstract Rings.Area;
      with function Default return L is <>;
   package Measures is
      function Total (R : Ref; A : Act) return Float is (R.Area + Area (R.all) + A (R.all));
      First : L := Flip (Low);
   end Measures;
   generic
      type F is digits <>;
      type D is delta <>;
      type M is mod <>;
      type Row is array (M) of F;
      type Sized (N : Natural) is private;
      Scale : in out F;
      Tries : Positive := F'Digits;
   function Mix (R : Row; X : D; S : Sized) return F;
   function Mix (R : Row; X : D; S : Sized) return F is
      Copy : Sized (S.N) := S;
      Wide : F'Base := F (X * 2) + F (D (X * X));
   begin
      Scale := R (not 0) * R (M'Last and 1) ** Tries;
      return (if X > D'Small then Mix (R, X / 2, Copy) else Wide);
   end Mix;
   generic
      type Key;
      with function "<" (L, R : access Key) return Boolean;
   package Orders is end Orders;
   generic
      type T is private;
      with function "=" (L, R : T) return Boolean is <>;
      with function Image (X : T) return String;
   package Signature is
      subtype Same is T;
      function Differ (L, R : T) return Boolean is (L /= R);
   end Signature;
   generic
      with package Sig is new Signature (<>);
      use Sig;
      Start : T;
   package Client is
      Text : String := Image (Start) & Boolean'Image (Start = Start);
      type Again is new Same;
   end Client;
   generic
      with function Next return Integer;
      with procedure Signal;
   procedure Poll;
   procedure Poll is begin if Next > 0 then Signal; end if; end Poll;
   type Square_Ref is access all Rings.Square;
   type Square_Act is access function (X : Rings.Square) return Float;
   type Two is mod 2;
   type Pair is array (Two) of Float;
   type Text (Length : Natural) is null record;
   task Bell is entry Ring; end Bell;
   task body Bell is begin accept Ring; end Bell;
   function Count return Integer is (1);
   X : Float := 1.0;
   Get : access function return Integer := Count'Access;
   package Squares is new Measures (Rings.Square, Rings.Grade, Square_Ref, Square_Act, Default => Rings.High);
   function Mixed is new Mix (Float, Duration, Two, Pair, Text, Scale => X);
   package Ints is new Signature (Integer, Image => Integer'Image);
   package Used is new Client (Ints, 1);
   procedure Polling is new Poll (Get.all, Bell.Ring);
   B : Rings.Band;
   A : Used.Again := 1;
   use type Used.Again;
begin
   X := Squares.Total (new Rings.Square'(Side => 1.0), Rings.Area'Access) + Mixed ((1.0, 2.0), 0.5, (Length => 1));
   A := A + Used.Text'Length;
   for E of B loop X := E; end loop;
   for C in B.Walk loop X := B (C); end loop;
   X := B'Reduce ("+", 0.0);
   X := (if Ints.Differ (1, 2) and (for some E of B => E > X) then 1.0 else 0.0);
   Polling;
end Odd_Generics;
