with Ada.Containers;
with Ada.Strings.Wide_Wide_Hash_Case_Insensitive;

function Ada.Strings.Wide_Wide_Fixed.Wide_Wide_Hash_Case_Insensitive
  (Key : Wide_Wide_String)
   return Containers.Hash_Type renames Ada.Strings.Wide_Wide_Hash_Case_Insensitive;
