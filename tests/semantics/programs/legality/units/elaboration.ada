package Plain is
end Plain;

package Early with Preelaborate is
   type Opaque is private;
   type Ready is private with Preelaborable_Initialization;
   type Liar is private;
   pragma Preelaborable_Initialization (Liar);
   function Next return Integer;
   Count : Integer := 0;
   Limit : constant Integer := 3;
   Copy : Integer := Count;  --!
   Called : Integer := Next;  --!
   Table : String (1 .. Limit);
   subtype Some_Of is Integer range 1 .. Count;  --!
   type Lazy is record
      Value : Integer := Next;
   end record;
   Sleeper : Lazy;  --!
   Given : Lazy := (Value => 1);
   type Root is tagged null record;
   type Leaf is new Root with null record;
   Origin : constant Root := (null record);
   Sprout : constant Leaf := (Origin with null record);  --!
   Boxed : Lazy := (Value => <>);  --!
   task Worker;  --!
   protected Gate is  --!
      entry Pass;
   end Gate;
   type Row is array (1 .. Next) of Integer;  --!
   protected type Rows is
      entry Pass (1 .. Next);  --!
   end Rows;
   generic
      Start : Integer := Next;
      Step : Integer := 1;
   package Counters is
      Value : Integer := Start;
   end Counters;
   package Fixed is new Counters (1);
   package Moving is new Counters (1, Step => Count);  --!
   package Defaulted is new Counters;  --!
   Shown : String := Integer'Image (1);  --!
private
   type Opaque is null record;
   type Ready is null record;
   type Liar is new Lazy;  --!
end Early;

with Plain;  --!
package Hasty with Preelaborate is
end Hasty;

package Plain.Child with Preelaborate is  --!
end Plain.Child;

generic
   type Element is private;
   Size : Integer;
package Stores with Preelaborate, Elaborate_Body is
   Shown : Element;
end Stores;

package body Stores is
   Kept : Element;  --!
   Room : Integer := Size;  --!
   procedure Run is
      Local : Integer := Size;
   begin
      null;
   end Run;
begin
   Run;  --!
end Stores;

package Clean is
   pragma Pure;
   Limit : constant Integer := 3;
   Count : Integer := 0;  --!
   type Link is access Integer;  --!
   type Empty is access Integer with Storage_Size => 0;
   type Roomy is access constant Integer with Storage_Size => 100;  --!
   type Holder (Target : access Integer) is null record;
   Held : constant Holder := (Target => new Integer);  --!
   generic
   package Counters is
      Value : Integer := 0;  --!
   end Counters;
end Clean;

with Hasty;  --!
package Mixed with Pure is
end Mixed;

generic
package Tools with Preelaborate is
end Tools;

with Tools;
package Own_Tools is new Tools;

with Own_Tools;  --!
package Workshop with Preelaborate is
end Workshop;

package Switches is
   Is_Pure : constant Boolean := False;
end Switches;

with Switches;
package Relaxed with Pure => Switches.Is_Pure is
   Count : Integer := 0;
end Relaxed;

package Late is
   type Number is range 0 .. 9;
   pragma Preelaborable_Initialization (Number);  --!
   pragma Pure;  --!
   package Inner is
      pragma Preelaborate;  --!
   end Inner;
   pragma Elaborate_All (Plain);  --!
end Late;
