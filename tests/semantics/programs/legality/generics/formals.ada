package Formals is
   type Shape is tagged null record;
   type Lock is limited interface;
   type Gate is synchronized interface;
   type Sized (Length : Natural) is null record;
   function Count return Integer;
   function Twice (N : Integer) return Integer;
   procedure Clear (N : out Integer);

   generic
      type Extension is new Shape with private;
      type Plain is new Shape;  -- error: illegal-generic-formal 12.5.1(5)
      type Number is new Integer with private;  -- error: illegal-generic-formal 12.5.1(5)
      type Wide is new Shape'Class with private;  -- error: illegal-generic-formal 12.5.1(5)
      type Shut is limited new Shape with private;  -- error: illegal-generic-formal 12.5.1(5)
      type Held is limited new Lock with private;
      type Open is limited new Gate with private;  -- error: illegal-generic-formal 12.5.1(5)
      type Guarded is synchronized new Gate with private;
      type Renamed (N : Natural) is new Sized;  -- error: illegal-generic-formal 12.5.1(11)
      type Defaulted (N : Natural := 0) is private;  -- error: illegal-generic-formal 12.5.1(4)
      type Row is array (1 .. 3) of Integer;  -- error: illegal-generic-formal 12.1(7)
      type Line is array (Positive range <>) of String (1 .. 2);  -- error: illegal-generic-formal 12.1(7)
      type Flags is array (Boolean) of Integer;
      type Index is (<>) or use Float;  -- error: illegal-generic-actual 12.5(7)
      type Level is range <> or use Natural;
      Total : in out Integer := 0;  -- error: illegal-generic-formal 12.4(6)
   package Types is
   end Types;

   generic
      type Item is tagged private;
      with procedure Draw (X : Item) is abstract;
      with procedure Beep (N : Integer) is abstract;  -- error: illegal-generic-formal 12.6(8.5)
      with procedure Meet (X : Item; Y : Shape) is abstract;  -- error: illegal-generic-formal 12.6(8.5)
      with procedure Reset (N : in out Integer) is Clear;  -- error: illegal-generic-formal 12.6(8)
      with procedure Zero (N : out Integer) is Clear;
      with function "+" (L, R : Integer) return Integer is "+";  -- error: premature-use 8.3(16)
      with function Twice (N : Integer) return Integer is Formals.Twice;
   package Subprograms is
   end Subprograms;

   package Inner is
      generic
         Start : Integer := Count;  -- error: premature-use
      procedure Count;
   end Inner;

   generic
   function "-" (L, R : Shape) return Shape;  -- error: illegal-generic-formal 12.1(7)
end Formals;
