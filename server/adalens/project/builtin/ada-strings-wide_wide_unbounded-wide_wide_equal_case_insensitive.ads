function Ada.Strings.Wide_Wide_Unbounded.Wide_Wide_Equal_Case_Insensitive
  (Left, Right : Unbounded_Wide_Wide_String) return Boolean
  with Preelaborate;
