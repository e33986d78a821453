with System;
package Items is
   type Level is range 0 .. 255;
   subtype Low is Level;
   for Low'Size use 8;  -- error: illegal-representation 13.3(48)
   for Level'First use 0;  -- error: illegal-representation 13.3(5)
   for Integer'Size use 32;  -- error: illegal-representation 13.1(6)
   for Level'Component_Size use 8;  -- error: illegal-representation 13.3(70)
   pragma Pack (Level);  -- error: illegal-representation 13.2(5)
   for Level'Size use 8;
   for Level'Size use 16;  -- error: illegal-representation 13.1(9.3)
   pragma Volatile (Missing);  -- error: undeclared-name

   Port : Integer;
   Alias : Integer renames Port;
   pragma Atomic (Alias);  -- error: illegal-representation 13.1(6)
   procedure Send (Item : Integer) with Import;
   procedure Send (Item : Float) with Import;
   for Send'Address use System.Null_Address;  -- error: ambiguous-name 13.1(5)
   pragma Inline (Send);
   pragma Inline (Port);  -- error: illegal-aspect J.15.1(3)
   pragma Priority (1);  -- error: illegal-aspect J.15.11(6)

   type Key is private with Size => 32;  -- error: illegal-representation 13.1(9.2)
   type Ring is array (1 .. 2) of Key;
   for Ring'Size use 64;  -- error: illegal-representation 13.1(9.2)
   pragma Pack (Ring);  -- warning: illegal-representation

   type Lock is limited record
      Held : Boolean;
   end record;
   type Tight is new Lock with Pack;  -- error: illegal-representation 13.1(10)
   type Shared is new Boolean with Volatile;
   type Plain is new Shared with Volatile => False;  -- error: illegal-representation 13.1.1(18.1)

   generic
      type Formal is (<>) with Size => 8;  -- error: illegal-representation 13.1(9.4)
   package Template is
      type Heir is new Formal with Stream_Size => 32;  -- warning: illegal-representation 13.1(11)
   end Template;

   type Twice is range 1 .. 2 with Size => 8, Size => 8;  -- error: illegal-representation 13.1.1(14)
   type Bare is range 1 .. 2 with Size;  -- error: illegal-aspect 13.1.1(15)
   type Guarded is range 1 .. 2 with Pre => True;  -- error: illegal-aspect 6.1.1(1)
   procedure Free (Item : Integer) with Import, Pre'Class => True;  -- error: illegal-aspect 13.1.1(16)
   function Next return Integer;
   function Next return Integer is (1) with Inline;  -- error: illegal-aspect 13.1.1(18)
   function Again return Integer renames Next with Inline;  -- error: illegal-aspect 13.1.1(17)

   Given : Integer := 1 with Import;  -- error: illegal-representation B.1(24)
   Both : Integer with Import, Export;  -- error: illegal-representation B.1(23)
   Unlinked : Integer with Link_Name => "unlinked";  -- error: illegal-aspect B.1(27)
   Fixed : constant Integer := 1 with Volatile;  -- error: illegal-representation C.6(13)
   type Union is record
      Item : Integer;
   end record with Unchecked_Union;  -- error: illegal-representation B.3.3(3.1)
private
   type Key is new Integer;
end Items;
