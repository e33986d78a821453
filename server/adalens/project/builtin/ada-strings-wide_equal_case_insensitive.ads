function Ada.Strings.Wide_Equal_Case_Insensitive (Left, Right : Wide_String) return Boolean
  with Pure;
