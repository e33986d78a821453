with Ada.Unchecked_Deallocation;
procedure Aspects_Of_Actuals is
   type Plain is new Integer;
   type Shared is new Integer with Atomic;
   generic
      type Item is private with Volatile;
   package Ports is
   end Ports;
   package Good is new Ports (Shared);
   package Bad is new Ports (Plain);  -- error: illegal-generic-actual C.6(12.1)

   generic
      Count : in out Plain;
   package Counters is
   end Counters;
   Register : Plain with Volatile;
   package Counter is new Counters (Register);  -- error: illegal-generic-actual C.6(12)

   type Root is tagged null record;
   type Named is new Root with record
      Name : Character;
   end record;
   generic
      type Parent is new Root with private;
   package Naming is
      type Heir is new Parent with record
         Name : Character;
      end record;
   end Naming;
   package Once is new Naming (Root);
   package Twice is new Naming (Named);  -- error: illegal-generic-actual 8.3(26)

   type Pair is record
      Left, Right : Integer;
   end record;
   generic
      type Item is private;
   package Copies is
      type Copy is new Item;
      Sample : Copy;
      function "=" (Left, Right : Copy) return Boolean is (True);
   end Copies;
   package Numbers is new Copies (Integer);
   package Pairs is new Copies (Pair);  -- error: illegal-generic-actual 4.5.2(9.8)

   type Percent is range 0 .. 100;
   generic
      type Number is range <>;
   package Limits is
      Most : Number := 1000;
   end Limits;
   package Wide is new Limits (Integer);
   package Narrow is new Limits (Percent);  -- warning: illegal-generic-actual

   generic
   package Heaps is
      type Link is access Integer;
      First : Link := new Integer;
   end Heaps;
   package Nowhere is new Heaps with Default_Storage_Pool => null;  -- error: illegal-generic-actual

   generic
      type Shape is tagged private;
      with procedure Draw (Item : Shape) is abstract;
   procedure Show (Item : Shape);
   procedure Show (Item : Shape) is
   begin
      Draw (Shape'Class (Item));
      Draw (Item);  -- error: abstract-call
   end Show;

   type Empty is access Integer with Storage_Size => 0;
   procedure Free is new Ada.Unchecked_Deallocation (Integer, Empty);
   Nothing : Empty;
begin
   Free (Nothing);  -- error: illegal-statement 13.11.2(3.1)
end Aspects_Of_Actuals;
