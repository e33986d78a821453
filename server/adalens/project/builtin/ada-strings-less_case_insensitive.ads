function Ada.Strings.Less_Case_Insensitive (Left, Right : String) return Boolean
  with Pure;
