--  Extensions and their partial views, where GNAT 12 and 14 see more than the RM shows.
package Shapes is
   type Shape is tagged private;
   function Area (Self : Shape) return Integer;

   type Code is range 0 .. 9;
   Round : constant Code;
   type Coded (Kind : Code; Is_Solid : Boolean) is tagged private;
private
   type Shape is tagged record
      Area, Sides : Integer;
   end record;
   Round : constant Code := 2;
   type Coded (Kind : Code; Is_Solid : Boolean) is tagged null record;
end Shapes;

package Shapes.Mixins is
   generic
      type Base is new Shape with private;
   package Painted is
      type Item is new Base with private;
   private
      type Item is new Base with record
         Paint : Integer;
      end record;
   end Painted;
end Shapes.Mixins;

package Shapes.Squares is
   type Square is new Shape with null record;
end Shapes.Squares;

with Shapes.Mixins, Shapes.Squares;
package Shapes.Discs is
   package Painted is new Mixins.Painted (Shape);
   package Nested is
      type Ring is new Shape with null record;
   end Nested;
   type Disc is new Painted.Item with private;
   type Band is new Nested.Ring with null record;
   type Tile is new Squares.Square with private;
   procedure Reset (D : in out Disc; R : in out Nested.Ring; B : in out Band'Class; T : in out Tile'Class);

   type Ball is new Coded (Round, True) with private;
   type Dome is new Coded (Round, True) with private;
   type Cone is new Coded (Round, True) with private;
private
   type Disc is new Painted.Item with null record;
   type Tile is new Squares.Square with null record;
   type Ball is new Coded (Round, True) with null record;
   type Dome is new Coded (2, True) with null record;
   type Cone is new Coded (3, True) with null record;  -- error: illegal-completion 7.3(13)
end Shapes.Discs;

package body Shapes.Discs is
   procedure Reset (D : in out Disc; R : in out Nested.Ring; B : in out Band'Class; T : in out Tile'Class) is
   begin
      D.Sides := 0;  -- warning: no-such-component 7.3.1(4)
      R.Sides := 0;  -- warning: no-such-component 7.3.1(4)
      D.Area := D.Area + 1;
      D.Paint := 0;  -- error: no-such-component
      B.Sides := 0;  -- error: no-such-component
      T.Sides := 0;  -- error: no-such-component
   end Reset;
end Shapes.Discs;

package Queues is
   type Queue (Size : Natural) is tagged null record;
   type Timed (Size : Natural) is new Queue with private;
   type Fixed (Size : Natural) is new Queue with private;
   generic
      type Actual is new Queue with private;
   package Traced is
   end Traced;
private
   type Timed (Size : Natural) is new Queue (Size) with null record;
   type Fixed (Size : Natural) is new Queue (8) with null record;
end Queues;

with Queues;
package Traces is
   package Timed is new Queues.Traced (Queues.Timed);  -- warning: illegal-generic-actual 12.5.1(10)
   package Fixed is new Queues.Traced (Queues.Fixed);  -- error: illegal-generic-actual 12.5.1(10)
end Traces;

with Ada.Iterator_Interfaces;
package Lists is
   type Cursor is null record;
   function Has_Element (Position : Cursor) return Boolean is (True);
   package Iterators is new Ada.Iterator_Interfaces (Cursor, Has_Element);
   subtype Iterator is Iterators.Forward_Iterator'Class;
   type List is tagged null record with Constant_Indexing => Get, Default_Iterator => Walk, Iterator_Element => Integer;
   function Get (Self : List; Position : Cursor) return Integer is (1);
   function Walk (Self : List'Class) return Iterator is (raise Program_Error);
   type Ring is new List with private with Default_Iterator => Turn;  -- warning: illegal-aspect 13.1.1(18.3)
   function Turn (Self : Ring'Class) return Iterator is (raise Program_Error);
   type Heap is new List with null record with Default_Iterator => Sift;  -- error: illegal-aspect 13.1.1(18.3)
   function Sift (Self : Heap'Class) return Iterator is (raise Program_Error);
private
   type Ring is new List with null record;
end Lists;

package Samplers is
   type Sampler is tagged private;
   generic
      type Source is private;
   function Draw (Self : Sampler; From : Source) return Boolean;
private
   type Sampler is tagged record
      Odds : Integer;
   end record;
   function Draw (Self : Sampler; From : Source) return Boolean is (Self.Odds = 1);
   function Draw_Number is new Draw (Integer);  -- warning: declared-too-late
end Samplers;

package Options is
   type Option (Most : Natural) is private with Dynamic_Predicate => Option.Size < Most;  -- warning: illegal-aspect
   type Header is private with Type_Invariant => Header.Size > 0;  -- error: no-such-component
   Text : aliased constant String := "";
   function Is_Known (Name : aliased access constant String) return Boolean is (True);
   Known : Boolean := Is_Known (Text'Access);
private
   type Option (Most : Natural) is record
      Size : Integer := 1;
   end record;
   type Header is record
      Size : Integer := 1;
   end record;
end Options;
