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
   Copy : Integer := Count;  -- error: illegal-elaboration 10.2.1(8)
   Called : Integer := Next;  -- error: illegal-elaboration 10.2.1(7)
   Table : String (1 .. Limit);
   subtype Some_Of is Integer range 1 .. Count;  -- error: illegal-elaboration 10.2.1(8)
   type Lazy is record
      Value : Integer := Next;
   end record;
   Sleeper : Lazy;  -- error: illegal-elaboration 10.2.1(9)
   Given : Lazy := (Value => 1);
   type Root is tagged null record;
   type Leaf is new Root with null record;
   Origin : constant Root := (null record);
   Sprout : constant Leaf := (Origin with null record);  -- warning: illegal-elaboration 10.2.1(8)
   Boxed : Lazy := (Value => <>);  -- warning: illegal-elaboration 10.2.1(9)
   task Worker;  -- error: illegal-elaboration 10.2.1(9)
   protected Gate is  -- error: illegal-elaboration 10.2.1(9)
      entry Pass;
   end Gate;
   type Row is array (1 .. Next) of Integer;  -- error: illegal-elaboration 10.2.1(7)
   protected type Rows is
      entry Pass (1 .. Next);  -- error: illegal-elaboration 10.2.1(7)
   end Rows;
   generic
      Start : Integer := Next;
      Step : Integer := 1;
   package Counters is
      Value : Integer := Start;
   end Counters;
   package Fixed is new Counters (1);
   package Moving is new Counters (1, Step => Count);  -- error: illegal-elaboration 10.2.1(8)
   package Defaulted is new Counters;  -- error: illegal-generic-actual 10.2.1(8), illegal-elaboration 10.2.1(7)
   Shown : String := Integer'Image (1);  -- error: illegal-elaboration 10.2.1(7)
private
   type Opaque is null record;
   type Ready is null record;
   type Liar is new Lazy;  -- error: illegal-elaboration 10.2.1(11.7)
end Early;

with Plain;  -- error: illegal-elaboration 10.2.1(11)
package Hasty with Preelaborate is
end Hasty;

package Plain.Child with Preelaborate is  -- error: illegal-elaboration 10.2.1(11)
end Plain.Child;

generic
   type Element is private;
   Size : Integer;
package Stores with Preelaborate, Elaborate_Body is
   Shown : Element;
end Stores;

package body Stores is
   Kept : Element;  -- error: illegal-elaboration 10.2.1(9)
   Room : Integer := Size;  -- error: illegal-elaboration 10.2.1(8)
   procedure Run is
      Local : Integer := Size;
   begin
      null;
   end Run;
begin
   Run;  -- error: illegal-elaboration 10.2.1(6)
end Stores;

package Clean is
   pragma Pure;
   Limit : constant Integer := 3;
   Count : Integer := 0;  -- error: illegal-elaboration 10.2.1(15.2)
   type Link is access Integer;  -- error: illegal-elaboration 10.2.1(15.4)
   type Empty is access Integer with Storage_Size => 0;
   type Roomy is access constant Integer with Storage_Size => 100;  -- error: illegal-elaboration 10.2.1(15.4)
   type Holder (Target : access Integer) is null record;
   Held : constant Holder := (Target => new Integer);  -- warning: illegal-elaboration 10.2.1(15.3)
   generic
   package Counters is
      Value : Integer := 0;  -- warning: illegal-elaboration 10.2.1(15.2)
   end Counters;
end Clean;

with Hasty;  -- error: illegal-elaboration 10.2.1(17)
package Mixed with Pure is
end Mixed;

generic
package Tools with Preelaborate is
end Tools;

with Tools;
package Own_Tools is new Tools;

with Own_Tools;  -- warning: illegal-elaboration 10.2.1(11)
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
   pragma Preelaborable_Initialization (Number);  -- error: illegal-elaboration 10.2.1(11.7)
   pragma Pure;  -- error: illegal-elaboration 10.1.5(5)
   package Inner is
      pragma Preelaborate;  -- error: illegal-elaboration 10.1.5(7)
   end Inner;
   pragma Elaborate_All (Plain);  -- error: illegal-elaboration 10.2.1(23)
end Late;
