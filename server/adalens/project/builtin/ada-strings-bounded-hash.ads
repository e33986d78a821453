with Ada.Containers;

generic
   with package Bounded is new Ada.Strings.Bounded.Generic_Bounded_Length (<>);
function Ada.Strings.Bounded.Hash (Key : Bounded.Bounded_String) return Containers.Hash_Type
  with Preelaborate;
