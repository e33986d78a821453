package Instances is
   type Shape is tagged null record;
   type Cell (Size : Natural := 0) is null record;
   type Slab (Size : Natural) is null record;

   generic
      type Item is private;
   package Shown is
      type Copy is new Item;
   end Shown;
   package Numbers is new Shown (Integer);
   package Shapes is new Shown (Shape);  -- error: illegal-generic-actual 3.4(5)

   generic
      type Item is limited private;
   package Hidden is
   private
      type Copy is limited new Item;
   end Hidden;
   package Secrets is new Hidden (Integer);

   generic
      type Item (Size : Natural) is private;
   package Pointers is
      type Pointer is access all Item;
      subtype Small is Pointer (1);
   end Pointers;
   package Slabs is new Pointers (Slab);
   package Cells is new Pointers (Cell);  -- error: illegal-generic-actual 3.7.1(7)

   generic
      type Item is new Shape and Slab with private;  -- error: illegal-derivation 3.9.4(11)
   package Mixed is
   end Mixed;
end Instances;

generic
   type Base is tagged private;
package Kits is
   type Part is tagged null record;
end Kits;

with Kits;
generic
   with package Kit is new Kits (<>);
procedure Assemble;

procedure Assemble is
   type Wheel is new Kit.Part with null record;
   type Frame is new Kit.Base with null record;  -- error: illegal-generic-formal 3.9.1(4)
begin
   null;
end Assemble;
