--  Concatenations inside conversions, and aggregates beside container types. Compared with GNAT 14.
pragma Ada_2022;
with Ada.Containers.Vectors;
procedure Ambiguous_Operands is
   type Str2 is new String;
   S : String (1 .. 3);
   X : Str2 (1 .. 6) := Str2 (S & S);
   type AI is array (Positive range <>) of Integer;
   type AJ is new AI;
   A : AI (1 .. 2);
   type Table is array (Positive range <>) of String (1 .. 3);
   type TT is array (Positive range <>) of AI (1 .. 2);
   Y : Str2 (1 .. 6) := Str2 (S & S);  -- error: ambiguous-operator
   Z : Str2 (1 .. 6) := Str2 (S & "abc");  -- error: ambiguous-operator
   W : Str2 (1 .. 4) := Str2 (S & 'a');
   V : Str2 (1 .. 9) := Str2 (S & S & S);  -- error: ambiguous-operator
   B : AJ (1 .. 4) := AJ (A & A);  -- error: ambiguous-operator
   C : AJ (1 .. 3) := AJ (A & 1);
   Bo : Boolean := S & S = S & S;  -- error: ambiguous-operator
   B2 : Boolean := S & S = "abc";
   B3 : Boolean := A & A = A & A;  -- error: ambiguous-operator
   N : Natural := String'(S & S)'Length;
   type R is record X, Y : Integer; end record;
   package Vs is new Ada.Containers.Vectors (Positive, R);
   package Vi is new Ada.Containers.Vectors (Positive, Integer);
   package Va is new Ada.Containers.Vectors (Positive, Vi.Vector, Vi."=");
   subtype A2 is AI (1 .. 2);
   package Vb is new Ada.Containers.Vectors (Positive, A2);
   Vec : Vs.Vector; VV : Va.Vector; Vab : Vb.Vector;
   use type Vs.Vector;
   function Foo (P : access Integer) return Boolean is (True);
begin
   Vec.Append ((1, 2));  -- error: ambiguous-call
   Vec.Append ((1, 2), 1);
   Vec.Prepend ((X => 1, Y => 2));  -- error: ambiguous-call
   Vec.Insert (1, (X => 1, Y => 2));  -- error: ambiguous-call
   Vec.Replace_Element (1, (X => 1, Y => 2));
   Vec.Append (New_Item => (X => 1, Y => 2));  -- error: ambiguous-call
   Vs.Append (Vec, (X => 1, Y => 2));  -- error: ambiguous-call
   Vec := Vec & (1, 2);  -- error: ambiguous-operator
   Vab.Append ((1, 2));  -- error: ambiguous-call
   Vab.Append ([1, 2]);  -- error: ambiguous-call
   VV.Append ([1, 2]);  -- error: ambiguous-call
   Vec := (1, 2);  -- error: type-mismatch
   Vec := [(1, 2)];
end Ambiguous_Operands;
