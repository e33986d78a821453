with Ada.Containers.Hashed_Sets;
package Escaping is
   type Root is tagged null record;
   type Action is access procedure;
   Hook : Action;
   type Holder (Item : access Root) is null record;
   Any : aliased Root'Class := Root'(null record);
   Held : Holder (Any'Access);  -- error: dynamically-tagged

   type Shape (Is_Round : Boolean := True) is record
      case Is_Round is
         when True => Radius : Integer;
         when False => null;
      end case;
   end record;
   Dot : Shape;
   Radius : Integer renames Shape'(Dot).Radius;  -- error: illegal-renaming

   function Make return Root'Class;
   function Twice (N : Integer) return Integer with Import, Post => Twice'Result'Old = N;  -- error: illegal-attribute
   function Hash (N : Integer) return Ada.Containers.Hash_Type with Import;
   package Sets is new Ada.Containers.Hashed_Sets (Integer, Hash, "=");

   generic
   package Registry is
      type Local is access procedure;
      procedure Run;
   end Registry;
end Escaping;

package body Escaping is
   function Make return Root'Class is
      type Inner is new Root with null record;
      Seen : Sets.Set;
   begin
      for N of reverse Seen loop  -- error: illegal-iteration
         return Root'(null record);
      end loop;
      return Inner'(null record);  -- error: illegal-statement
   end Make;

   package body Registry is
      Own : Local;
      procedure Run is
      begin
         Own := Run'Access;
         Hook := Run'Access;  -- error: illegal-access-attribute
      end Run;
   end Registry;
end Escaping;
