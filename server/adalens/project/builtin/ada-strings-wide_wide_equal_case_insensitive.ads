function Ada.Strings.Wide_Wide_Equal_Case_Insensitive
  (Left, Right : Wide_Wide_String) return Boolean
  with Pure;
