--  Hiding within one declarative region, and within a declaration's own text (RM 8.3).
package Lists is
   type Cursor is private;
   function Element (C : Cursor) return Integer;
private
   type Cursor is new Integer;
   function Element (C : Cursor) return Integer is (0);
end Lists;

with Lists;
generic
   type Element is private;
package Wrappers is
   type Position is new Lists.Cursor;
   procedure Put (Item : Element);
end Wrappers;

with Lists, Wrappers;
package Users is
   package Lists is new Wrappers (Lists.Cursor);  -- warning: premature-use
   package Again is new Wrappers (Again.Position);  -- error: premature-use
end Users;

package Tools is
   package Saw is
   end Saw;
end Tools;

package Trades is
   type Trade is (Saw, Plane);
end Trades;

with Tools, Trades; use Tools, Trades;
package Shop is
   type Noise is (Saw, Hum);
   Heard : Noise := Saw;
   Doing : Trade := Saw;  -- warning: undeclared-name 8.4(10)
end Shop;
