--  Nothing follows from a missing unit but its own diagnostic. Some expressions stay unresolved:
-- unresolved
with Absent;  -- error: unit-not-found
use Absent;
procedure Partial is
   function Name (Of_It : Integer) return String is ("");
   procedure Store (Item : Absent.Key);
   procedure Store (Item : Absent.Value);
   procedure Store (Item : Absent.Key) is null;
   procedure Store (Item : Absent.Value) is null;
   function Line return Positive renames Absent.Line;
   Here : constant := Line;
   Key  : Absent.Key;
   Text : String := Name ("a file");
   Size : Integer := 1.0;  -- error: type-mismatch
begin
   Store (Key);
end Partial;

package body Orphan is  -- error: unit-not-found
   Now : Ada.Calendar.Time;
end Orphan;

--  What a missing parent declares would hide a use-visible type.
package Tokens is
   type Ref is range 1 .. 9;
end Tokens;

with Tokens; use Tokens;
package Generated.Servants is  -- error: unit-not-found
   procedure Copy (Item : Ref'Class);
end Generated.Servants;

--  A body may complete a generic of the missing specification.
package body Decoders is  -- error: unit-not-found
   procedure Decode is
   begin
      null;
   end Decode;
   procedure Decode_Bytes is new Decode (Character);
end Decoders;
