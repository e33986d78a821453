package Components is
   type Shape is abstract tagged null record;
   type Lock is limited null record;
   type Buffer (Size : Natural) is null record;

   type Guest is record
      Name  : String;  -- error: illegal-declaration 3.6(10)
      Notes : Buffer;  -- error: illegal-declaration 3.6(10)
      Face  : Shape;  -- error: abstract-object
      Mask  : Shape'Class;  -- error: illegal-declaration 3.6(10)
      Key   : Lock;
      Room  : Buffer (4);
   end record;
   type Names is array (1 .. 2) of String;  -- error: illegal-declaration 3.6(10)
   Faces : array (1 .. 2) of Shape;  -- error: abstract-object

   type Door is tagged record
      Key : Lock;  -- error: illegal-declaration 7.5(2)
   end record;
   type Safe is tagged limited record
      Key : Lock;
   end record;
   type Chest is new Shape with record
      Key : Lock;  -- error: illegal-declaration 3.9.1(3)
   end record;

   Line    : String with Volatile;  -- error: illegal-declaration 3.3.1(5)
   Version : constant String with Import;

   generic
      type Item is abstract tagged private;
      Sample : Item;  -- error: abstract-object
      Shared : in out Item;
   package Holders is
      Held : Item;  -- error: abstract-object
   end Holders;

   generic
      type Parent is tagged limited private;
   package Locked is
   private
      type Child is new Parent with record
         Key : Lock;
      end record;
   end Locked;
   type Label is tagged null record;
   package Safes is new Locked (Safe);
   package Labels is new Locked (Label);  -- error: illegal-generic-actual

   type Tree is private;
   type Forest is array (1 .. 2) of Tree;
private
   type Tree is record  -- error: premature-use 3.2.1(5)
      Children : Forest;
   end record;
end Components;
