package Late_Items is
   type Bounded is range 1 .. 10;
   subtype Few is Bounded range 1 .. 2;
   for Bounded'Size use 8;  -- error: declared-too-late 13.1(9)

   type Named is (Left, Right);
   subtype Side is Named;
   type Sides is array (Named) of Boolean;
   type Copy is new Named;
   type Link is access Named;
   function Nearest return Named;
   function Turned (From : Named) return Named;
   procedure Turn (To : Named := Turned (Nearest));
   Nothing : Link := null;
   for Named'Size use 8;

   type Defaulted is range 1 .. 10;
   procedure Set (To : Defaulted := 1);
   for Defaulted'Size use 8;  -- error: declared-too-late

   type Index is range 1 .. 10;
   type Row is array (Index) of Boolean;
   Flags : Row;
   for Index'Size use 8;  -- error: declared-too-late
   pragma Pack (Row);  -- error: declared-too-late

   type Cell is range 1 .. 10;
   type Cell_Link is access Cell;
   type Other_Link is new Cell_Link;
   First : Other_Link := new Cell;
   for Cell'Size use 8;  -- error: declared-too-late
   for Cell_Link'Storage_Size use 100;  -- error: declared-too-late

   Port : Integer;
   for Port'Alignment use 4;
   Overlay : Integer;
   for Overlay'Address use Port'Address;
   for Port'Size use 32;  -- error: declared-too-late

   function Clock return Integer;
   Start : Integer := Clock;
   pragma Import (C, Clock);  -- error: declared-too-late

   type Itself is range 1 .. 3;
   for Itself'Size use Itself'Size;  -- error: declared-too-late
   type Own is range 1 .. 3 with Size => Own'Size;  -- error: declared-too-late 13.1(9.1)

   type Measure is range 1 .. 3;
   type Measured is range 1 .. 3 with Size => Measure'Size;
   Sample : Measured;
   for Measure'Size use 8;  -- error: declared-too-late

   type Nested is range 1 .. 3;
   package Inner is
      Value : Nested;
   end Inner;
   for Nested'Size use 8;  -- error: declared-too-late

   type In_Generic is range 1 .. 3;
   generic
   package Template is
      Value : In_Generic;
   end Template;
   for In_Generic'Size use 8;  -- warning: declared-too-late

   type Even is new Integer with Dynamic_Predicate => Is_Even (Even);  -- error: declared-too-late 13.1.1(13)
   Two : Even := 2;
   function Is_Even (Value : Even) return Boolean;
end Late_Items;

procedure After_A_Body is
   type Level is range 1 .. 3;
   type Later;
   procedure Work is
   begin
      null;
   end Work;
   for Level'Size use 8;  -- error: declared-too-late
   type Later is range 1 .. 3;
   for Later'Size use 8;
begin
   null;
end After_A_Body;
