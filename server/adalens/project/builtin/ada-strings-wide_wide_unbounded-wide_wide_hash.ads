with Ada.Containers;

function Ada.Strings.Wide_Wide_Unbounded.Wide_Wide_Hash
  (Key : Unbounded_Wide_Wide_String) return Containers.Hash_Type
  with Preelaborate;
