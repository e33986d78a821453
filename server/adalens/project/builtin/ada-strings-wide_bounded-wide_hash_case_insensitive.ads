with Ada.Containers;

generic
   with package Bounded is new Ada.Strings.Wide_Bounded.Generic_Bounded_Length (<>);
function Ada.Strings.Wide_Bounded.Wide_Hash_Case_Insensitive
  (Key : Bounded.Bounded_Wide_String) return Containers.Hash_Type
  with Preelaborate;
