with Ada.Finalization;
package Current_Instances is
   type Flag is new Boolean;
   type Color is (Red, Green);
   subtype Warm is Color with Static_Predicate => (case Warm is when Red => True, when Green => False);
   subtype Any is Float with Static_Predicate => True;
   subtype Late is Float with Static_Predicate => 1.0 in 2.0 | Late;  -- error: not-static 3.2.4(15)

   subtype Even is Integer with Dynamic_Predicate => Even mod 2 = 0, Predicate_Failure => Even'Image & " is odd";
   subtype Short is Integer with Dynamic_Predicate => Short'Wide_Image'Length < 4;
   subtype Odd is Integer with Dynamic_Predicate => Odd mod 2 = 1, Predicate_Failure => Odd'Image (Odd);  -- error: premature-use 8.6(17)
   subtype Inner is Color with Dynamic_Predicate => Inner'Pos (Inner) > 0;  -- error: premature-use 8.6(17)
   subtype Unit is Integer with Dynamic_Predicate => Unit = Unit'(1);  -- error: premature-use 8.6(17)
   type Log is limited record
      Is_Blank : Boolean := Log'Image = "";
   end record;

   type Shared is new Ada.Finalization.Limited_Controlled with record
      Self : access Shared := Shared'Unchecked_Access;
   end record;
   type Copied is new Ada.Finalization.Controlled with record
      Self : access Copied := Copied'Unchecked_Access;  -- error: not-aliased 3.10.2(24)
   end record;
   type Cursor is access all Integer;
   type Holder (Target : access Integer) is limited record
      Value : Integer := Target.all;
      Saved : Cursor := Cursor (Target);  -- error: illegal-conversion 4.6(24.17)
   end record;

   type Counts is record
      Size   : Integer;
      Hidden : Boolean := (for all Size in 1 .. 2 => Size > 0);
      Fits   : Boolean := (for all I in 1 .. 2 => I < Size);  -- error: premature-use 3.8(10)
      Notify : access procedure (Amount : Integer := Size);  -- error: premature-use 3.8(10)
   end record;
   type Paint (Hue : Color) is record
      Red : Integer;
      case Hue is
         when Red => null;  -- error: wrong-kind-of-name 3.8(10)
         when Green => Green : Integer;
      end case;
   end record;
   protected type Buffer is
      function Size return Integer;
   private
      Text : String (1 .. Size);  -- error: premature-use 3.8(10)
   end Buffer;

   type Once is private with Type_Invariant => True;
private
   type Once is null record with Type_Invariant => False;  -- error: illegal-aspect 13.1(9.3)
end Current_Instances;
