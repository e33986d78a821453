--  Where any type will do, an element of a container is also its reference object. GNAT 12 and 14 agree.
with Ada.Containers.Vectors, Ada.Containers.Indefinite_Vectors;
procedure References is
   package Vs is new Ada.Containers.Vectors (Positive, Integer);
   type T is tagged record N : Integer; end record;
   type T2 is new T with null record;
   package Ts is new Ada.Containers.Indefinite_Vectors (Positive, T'Class);
   package Ss is new Ada.Containers.Indefinite_Vectors (Positive, String);
   V : Vs.Vector; CV : constant Vs.Vector := V; TV : Ts.Vector; SV : Ss.Vector;
   F : Float; I : Integer; X : T2;
   type S2 is new String;
   procedure P (S : String) is null;
begin
   F := Float (V (1));  -- error: ambiguous-expression
   F := Float (CV (1));  -- error: ambiguous-expression
   F := Float (V.Reference (1));  -- error: ambiguous-expression
   P (V (1)'Image);  -- error: ambiguous-expression
   P (CV (1)'Image);  -- error: ambiguous-expression
   P (V (1)'Img);  -- error: ambiguous-expression
   X := T2 (TV (1));  -- error: ambiguous-expression
   I := T2 (TV (1)).N;  -- error: ambiguous-expression
   I := SV (1)'Length;  -- error: ambiguous-expression
   P (String (S2 (SV (1))));  -- error: ambiguous-expression
   I := V (1)'Size;  -- error: ambiguous-expression
   case V (1) is when others => null; end case;
   P (V (1)'Valid'Image);  -- error: ambiguous-expression
   I := SV (1)'First;  -- error: ambiguous-expression
   for J in SV (1)'Range loop null; end loop;  -- error: ambiguous-expression
   P (V (1)'Address'Image);  -- error: ambiguous-expression
   P (TV (1)'Tag'Image);  -- error: ambiguous-expression
   for E of SV (1) loop null; end loop;
   F := Float ((V (1)));  -- error: ambiguous-expression
end References;
