with Ada.Containers;

function Ada.Strings.Wide_Wide_Hash (Key : Wide_Wide_String) return Containers.Hash_Type
  with Pure;
