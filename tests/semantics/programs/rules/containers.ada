--  The standard containers: indexing, iteration and aggregates through instances.
with Ada.Containers.Indefinite_Ordered_Maps;
with Ada.Containers.Ordered_Sets;
with Ada.Containers.Vectors;
with Ada.Strings.Unbounded; use Ada.Strings.Unbounded;
procedure Containers is
   type Person is record Name : Unbounded_String; Age : Natural; end record;
   package People is new Ada.Containers.Vectors (Positive, Person);
   package Numbers is new Ada.Containers.Vectors (Natural, Integer);
   package Tables is new Ada.Containers.Vectors (Positive, Numbers.Vector, Numbers."=");
   package Ages is new Ada.Containers.Indefinite_Ordered_Maps (String, Natural);
   package Letters is new Ada.Containers.Ordered_Sets (Character);
   use type Numbers.Vector;
   P : People.Vector := [(To_Unbounded_String ("a"), 1)];
   V : Numbers.Vector := [for I in 1 .. 3 => I];
   K : constant Numbers.Vector := [1, 2];
   T : Tables.Vector := [[1], []];
   M : Ages.Map := ["a" => 1];
   S : Letters.Set := ['a', 'b'];
   I : Integer := V (0) + V (V.First) + T (1) (0) + M ("a") + P.First_Element.Age + K'Reduce ("+", 0);
   B : Boolean := (for all E of V => E > 0) and V (0) in 1 .. 2 and V (0) = K (0) and V (0) in Natural;
begin
   P (1).Age := @ + Length (P (1).Name);
   T (1).Append (V (0));
   V := V & 1 & K;
   for E of V loop E := E + V (0); end loop;
   for C in M.Iterate loop M (C) := Ages.Key (C)'Length; end loop;
   for C in reverse V.Iterate when V (C) > 0 loop I := Numbers.To_Index (C); end loop;
   case V (0) is when 0 => null; when others => null; end case;
   K (0) := 1;  -- error: not-a-variable
   I := V.Length;  -- error: type-mismatch
   I := M (1);  -- error: no-matching-call
   V.Append (1.0);  -- error: no-matching-call
   B := V.Length > 0;  -- error: operator-not-visible
   for E of K loop E := 1; end loop;  -- error: not-a-variable
   for E of S loop E := 'a'; end loop;  -- error: not-a-variable
   for C in V loop null; end loop;  -- error: illegal-iteration
end Containers;
