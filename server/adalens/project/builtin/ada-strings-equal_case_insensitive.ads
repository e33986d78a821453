function Ada.Strings.Equal_Case_Insensitive (Left, Right : String) return Boolean
  with Pure;
