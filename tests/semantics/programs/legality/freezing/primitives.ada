package Primitives is
   type Pet is tagged null record;
   type Pets is array (1 .. 2) of Pet;
   type Pet_Link is access Pet'Class;
   Nobody : Pet_Link;
   function Make return Pet;
   function Is_Same return Boolean is (Make = Make);
   procedure Wash (Item : Pet := Make) is null;
   Litter : Pets;
   procedure Feed (Item : Pet) is null;  -- error: declared-too-late 3.9.2(13)
   procedure Show (Item : Pet'Class) is null;

   type Shape is tagged null record;
   type Hidden is new Shape with private;
   procedure Draw (Item : Shape) is null;
   type Circle is new Shape with null record;
   procedure Fill (Item : access Shape) is null;  -- error: declared-too-late

   type Face is interface;
   type Mask is interface and Face;
   procedure Smile (Item : Face) is abstract;  -- error: declared-too-late

   generic
      type Item;
   package Lazy is
   end Lazy;
   generic
      type Item is private;
   package Eager is
   end Eager;
   type Box is tagged record
      Size : Integer;
   end record;
   package Boxes is new Lazy (Box);
   procedure Open (Item : Box) is null;
   package Stock is new Eager (Box);
   procedure Close (Item : Box) is null;  -- error: declared-too-late

   type Rope is tagged record
      Size : Integer;
   end record;
   function Length (Item : Rope) return Integer;
   function Length (Item : Rope) return Integer is (Item.Size);
   procedure Cut (Item : Rope) is null;  -- error: declared-too-late

   type Tile is record
      Hue : Integer;
   end record;
   type Row is array (1 .. 2) of Tile;
   Hall : Row;
   function "=" (Left, Right : Tile) return Boolean is (True);  -- error: illegal-equality 4.5.2(9.8)
   type Slab is record
      Hue : Integer;
   end record;
   Step : Slab;
   function Same (Left, Right : Slab) return Boolean;
   function "=" (Left, Right : Slab) return Boolean renames Same;  -- warning: illegal-equality
private
   type Hidden is new Shape with null record;
end Primitives;

with Primitives;
procedure Overriding_Bodies is
   type Cat is new Primitives.Shape with null record;
   procedure Purr (Item : Cat) is
   begin
      null;
   end Purr;
   procedure Sleep (Item : Cat) is null;
   procedure Draw (Item : Cat) is null;  -- error: declared-too-late
begin
   null;
end Overriding_Bodies;
