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
