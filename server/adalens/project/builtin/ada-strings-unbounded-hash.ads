with Ada.Containers;

function Ada.Strings.Unbounded.Hash (Key : Unbounded_String) return Containers.Hash_Type
  with Preelaborate;
