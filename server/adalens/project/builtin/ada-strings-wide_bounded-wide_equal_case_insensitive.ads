generic
   with package Bounded is new Ada.Strings.Wide_Bounded.Generic_Bounded_Length (<>);
function Ada.Strings.Wide_Bounded.Wide_Equal_Case_Insensitive
  (Left, Right : Bounded.Bounded_Wide_String) return Boolean
  with Preelaborate;
