package Ada.Locales with Preelaborate is
   type Language_Code is new String (1 .. 3)
     with Dynamic_Predicate => (for all E of Language_Code => E in 'a' .. 'z');
   type Country_Code is new String (1 .. 2)
     with Dynamic_Predicate => (for all E of Country_Code => E in 'A' .. 'Z');
   Language_Unknown : constant Language_Code := "und";
   Country_Unknown : constant Country_Code := "ZZ";
   function Language return Language_Code;
   function Country return Country_Code;
end Ada.Locales;
