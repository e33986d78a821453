with System;
package Limits is
   Length : Integer := 4;
   type Wide is range 0 .. 1_000 with Stream_Size => 8;  -- error: illegal-representation 13.13.2(1.7)
   type Huge is (Low, High);
   for Huge use (0, 2 ** 130);  -- error: illegal-representation 13.4(10)
   type Letter is new Character;
   for Letter use (1, 2);  -- error: illegal-representation 13.1(13)
   type Line is record
      Text : String (1 .. Length);
   end record;
   for Line use record
      Text at 0 range 0 .. 31;  -- error: illegal-representation 13.1(13)
   end record;
   Current : Line;
   for Current.Text'Size use 32;  -- error: illegal-representation 13.1(6)
   type Packet is record
      Head, Tail : String (1 .. 20);
   end record with Bit_Order => System.High_Order_First;
   for Packet use record
      Head at 0 range 0 .. 159;
      Tail at 40 range 4 .. 163;  -- error: illegal-representation 13.5.1(10.1)
   end record;

   package Hidden is
      type Key is private;
   private
      type Key is new Integer;
   end Hidden;
   type Small_Key is new Hidden.Key;
   for Small_Key'Size use 8;  -- error: illegal-representation 13.1(12)

   type Own is range 1 .. 2 with Size => Alias'Size;  -- error: declared-too-late 13.1(9.1)
   subtype Alias is Own;
   function Is_Ready return Boolean is (True);
   package Inner is
      subtype Checked is Integer with Dynamic_Predicate => Is_Ready;  -- error: declared-too-late 13.1.1(13)
      Item : Checked;
      function Is_Ready return Boolean is (False);
   end Inner;
end Limits;
