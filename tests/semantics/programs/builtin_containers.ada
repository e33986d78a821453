--  The built-in containers stand in for GNAT's, so they allow what its users write.
with Ada.Containers.Bounded_Hashed_Maps;
with Ada.Containers.Bounded_Vectors;
with Ada.Strings.Fixed.Hash;

package Stores with Preelaborate is
   subtype Key is String (1 .. 4);
   package Vectors is new Ada.Containers.Bounded_Vectors (Positive, Integer);
   package Maps is new Ada.Containers.Bounded_Hashed_Maps (Key, Integer, Ada.Strings.Fixed.Hash, "=");

   Numbers : Vectors.Vector (10);
   Table : Maps.Map (10, 13);
   Place : Maps.Cursor;

   function Each (V : Vectors.Vector) return Vectors.Vector_Iterator_Interfaces.Reversible_Iterator'Class
     renames Vectors.Iterate;
   function Each (M : Maps.Map) return Maps.Map_Iterator_Interfaces.Forward_Iterator'Class renames Maps.Iterate;
end Stores;
