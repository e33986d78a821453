package Dispatching is
   type Shape (Sides : Natural) is tagged null record;
   type Canvas is tagged null record;
   subtype Triangle is Shape (3);
   function Unit return Shape;
   procedure Move (Item : in out Shape; By : Natural);
   procedure Paint (Item : Shape; On : Canvas'Class);
   procedure Draw (Item : Shape; On : Canvas);  -- error: illegal-primitive 3.9.2(12)
   procedure Split (Item : Triangle);  -- error: illegal-primitive 3.9.2(10)
   procedure Reset (Item : Shape := Unit);
   procedure Clear (Item : Shape := (Sides => 0));  -- error: illegal-primitive 3.9.2(11)
   procedure Area (Item : Canvas) is abstract;  -- error: illegal-primitive 3.9.3(3)
   package Inner is
      procedure Draw (Item : Shape; On : Canvas);
      procedure Touch (Item : access Shape);
      procedure Press (Item : not null access Shape);
   end Inner;
   procedure Touch (Item : access Shape) renames Inner.Touch;  -- error: illegal-primitive 3.9.2(11.1)
   procedure Press (Item : access Shape) renames Inner.Press;

   type Ring is new Shape with null record;
   procedure Move (Item : in out Ring; By : Integer);  -- error: subtypes-do-not-match 3.9.2(10)
   procedure Paint (Item : in out Ring; On : Canvas'Class);  -- error: subtypes-do-not-match 3.9.2(10)
   procedure Press (Item : not null access Ring);

   type Pet is interface;
   procedure Feed (Item : Pet) is abstract;
   procedure Groom (Item : Pet) is null;
   procedure Walk (Item : Pet);  -- error: illegal-primitive 3.9.4(10)
   procedure Call (Item : Pet'Class);

   type Tool is abstract tagged private;
   function Make return Tool is abstract;
   function Spare return Tool;  -- error: abstract-object
   function Find return access Tool;  -- error: abstract-object
   function Any return Tool'Class;
   type Brush is tagged private;
private
   type Tool is abstract tagged null record;
   procedure Sharpen (Item : Tool) is abstract;  -- error: illegal-primitive 3.9.3(10)
   type Brush is tagged null record;
   function Fresh return Brush;  -- error: illegal-primitive 3.9.3(10)
   function Other return Brush'Class;
end Dispatching;
