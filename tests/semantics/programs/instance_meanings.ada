--  A name in an instance denotes what it did in the generic (RM 12.3(14)).
package Sums is
   function "+" (L, R : Integer) return Integer is (0);
   generic
      type Whole is range <>;
   package Counts is
      Trio : constant Whole := 1 + 2;
      Zero : constant Integer := 1 + 2;
      generic
      package Inner is
         Four : constant Whole := 2 + 2;
      end Inner;
   end Counts;
end Sums;

generic
   type Left is range <>;
   type Right is range <>;
package Pairs is
   function Rate (X : Left) return Integer is (1);
   function Rate (X : Right) return Boolean is (True);
   Item : Left := 1;
   Rated renames Rate (Item);
end Pairs;

generic
package Pairs.More is
   Other : Right := 1;
   Flag renames Rate (Other);
end Pairs.More;

package Shapes is
   type Shape is tagged private;
   function Title (S : Shape) return String;
private
   type Shape is tagged record
      Title : Integer := 0;
   end record;
   function Title (S : Shape) return String is ("");
end Shapes;

generic
package Shapes.Named is
   type Shape is new Shapes.Shape with private;
private
   type Shape is new Shapes.Shape with null record;
end Shapes.Named;

with Shapes.Named;
package Shapes.Plain is new Shapes.Named;

with Shapes;
generic
   type Figure is new Shapes.Shape with private;
   Sample : Figure;
package Captions is
   Caption renames Title (Sample);
end Captions;

with Captions, Pairs.More, Shapes.Plain, Sums;
procedure Instance_Meanings (S : Shapes.Plain.Shape) is
   package Plain is new Sums.Counts (Integer);
   package Nested is new Plain.Inner;
   A : constant := Plain.Trio;  -- hover: A : universal_integer = 3
   B : constant := Nested.Four;  -- hover: B : universal_integer = 4
   C : constant := Plain.Zero;  -- error: not-static
   package Same is new Pairs (Integer, Integer);
   package More is new Same.More;
   D : Integer := Same.Rated;
   E : Float := Same.Rated;  -- error: type-mismatch
   F : Boolean := More.Flag;
   G : Integer := More.Flag;  -- error: type-mismatch
   H : String := S.Title;
   package Own is new Captions (Shapes.Plain.Shape, S);
   I : Integer := Own.Caption;  -- error: type-mismatch
begin
   null;
end Instance_Meanings;
