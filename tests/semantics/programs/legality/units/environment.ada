package Farm is
   type Acres is range 0 .. 100;
   type Barn is tagged null record;
   Size : Acres := 1;
   package Yard is
      type Hens is range 0 .. 9;
   end Yard;
private
   Cellar : Integer;
end Farm;

package Farm.Field is
   Crop : Integer;
end Farm.Field;

package Farm.Cellar is  -- error: duplicate-declaration
end Farm.Cellar;

package Duration is  -- error: duplicate-declaration
end Duration;

with Farm;
package Estate renames Farm;

with Estate.Field;
package Tenant is
   Own : Integer := Estate.Field.Crop;
   Other : Farm.Acres;  -- error: missing-with
end Tenant;

with Ada.Text_IO.Integer_IO;  -- error: unit-not-found 10.1.6(2)
package Printer is
end Printer;

with Farm; use Farm;
use type Yard.Hens;  -- warning: illegal-use-clause 10.1.6(3)
use Yard;  -- error: illegal-use-clause 10.1.6(3)
package Farmer is
   procedure Work;
end Farmer;

use Farm;  -- error: illegal-use-clause 10.1.6(3)
package body Farmer is
   protected Gate is
      procedure Open;
   end Gate;
   protected body Gate is
      procedure Open is separate;  -- error: unexpected-body 9.4(8)
   end Gate;
   procedure Work is null;
end Farmer;

with Estate; use Estate;
limited with Farm;  -- error: illegal-library-unit 10.1.2(22)
package Agent is
end Agent;

private with Farm;
package Secretive is
   use Farm;  -- error: missing-with 10.1.2(12)
   use type Farm.Acres;  -- error: missing-with 10.1.2(12)
   Guess : Integer := Nowhere;  -- error: undeclared-name
end Secretive;

procedure Foreign with Import;
procedure Foreign is  -- error: unexpected-body 3.11.1(7)
begin
   null;
end Foreign;

limited with Farm;
package Surveyor is
   Plot : access Farm.Acres;
   package Tools is
      function Price (Area : Farm.Acres) return Integer;
   end Tools;
   generic
      type Element (<>) is limited private;
   package Needs_All is
   end Needs_All;
   generic
      type Element (<>);
   package Needs_Name is
   end Needs_Name;
   package Yard renames Farm.Yard;

   Area : Integer := Integer (Plot.all);  -- error: premature-use 3.10.1(2.1)
   Small : Boolean := Plot.all in 1 .. 2;  -- error: premature-use 3.10.1(2.1)
   Rank : Integer := (case Plot.all is when others => 1);  -- error: premature-use 3.10.1(2.1)
   Cost : Integer := Tools.Price (1);  -- error: premature-use 3.10.1(2.1)
   procedure Measure (Area : Farm.Acres := 1);  -- error: premature-use 3.10.1(2.1)
   Same renames Plot.all;  -- error: premature-use
   Flock : Yard.Hens;  -- error: premature-use
   type Map is array (Farm.Acres range <>) of Integer;  -- error: premature-use
   package Whole is new Needs_All (Farm.Acres);  -- error: premature-use
   package Named is new Needs_Name (Farm.Acres);
   generic
      type Shed is new Farm.Barn with private;  -- error: premature-use
   package Builder is
   end Builder;
end Surveyor;

package Seeds with Pure is
   type Seed is private;
   type Packet is record
      First : Seed;
   end record;
   Count : constant Integer;
   function Sown return Integer;
   generic
      Rows : Integer := Sown;
   procedure Sow;
   generic
   package Store is
      Stock : Integer;  -- warning: illegal-elaboration 10.2.1(15.2)
   end Store;
private
   type Seed is new Integer;
   Count : constant Integer := 3;
end Seeds;

with Seeds; use Seeds;
package Garden with Preelaborate is
   One : Seed;  -- error: illegal-elaboration 10.2.1(9)
   Bought : Packet;  -- error: illegal-elaboration 10.2.1(9)
   Beds : Integer := Count;  -- error: illegal-elaboration 10.2.1(8)
   Label : String := (1 .. Sown => ' ');  -- error: illegal-elaboration 10.2.1(7)
   procedure Plant is new Sow;  -- error: illegal-elaboration 10.2.1(7)
   procedure Plant_Two is new Sow (2);
   pragma Assert (Sown > 0);  -- error: illegal-elaboration 10.2.1(7)
   type Pot is access Integer;
   for Pot'Storage_Size use Sown;  -- error: illegal-elaboration 10.2.1(7)
   type Row is record
      Name : String (1 .. Sown);  -- warning: illegal-elaboration 10.2.1(7)
   end record;
   package Shed is new Store;
end Garden;

with Seeds;
package Desert with Pure is
   package Shed is new Seeds.Store;  -- error: illegal-generic-actual 10.2.1(15.2)
end Desert;

limited with Farm;  -- error: illegal-library-unit 10.1.2(18)
procedure Visit is
   protected Gate is
      entry Pass (Fee : Integer);
   end Gate;
   protected body Gate is
      entry Pass (Fee : Float) when True is  -- error: unexpected-body 9.5.2(16)
      begin
         Farm.Size := 2;
      end Pass;
   end Gate;
begin
   null;
end Visit;
