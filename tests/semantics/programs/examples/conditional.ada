--  The examples of RM 4.5.7 to 4.5.9, with those of the annotated manual.
with Ada.Text_IO; use Ada.Text_IO;
procedure Conditional (X : Boolean; N : Positive) is
   type Gender is (M, F);
   type Person is record Sex : Gender; end record;
   type Suit is (Clubs, Diamonds, Hearts, Spades);
   type Color is (Red, Black);
   subtype T is Integer range 1 .. 9;
   type List is array (T range <>) of Integer;
   procedure P (Formal : Integer; Other : Integer := 0) is null;
   Casey : Person;
   A, B, C, Y, Z, Some_Other_Param : Integer := 1;

   generic
      with function Int_Func return Integer;
   package G is
      X : Float := (case Int_Func is when Integer'First .. -1 => -1.0, when 0 => 0.0, when Positive => 1.0);
   end G;
   function Nat_Func return Natural is (123);
   package I is new G (Int_Func => Nat_Func);

   function Card_Color (Card : Suit) return Color is
     (case Card is when Clubs | Spades => Black, when Hearts | Diamonds => Red);

   procedure Sort (A : in out List) with Import,
     Post => (A'Length < 2 or else (for all I in A'First .. T'Pred(A'Last) => A (I) <= A (T'Succ (I))));
   pragma Assert (for some X in 2 .. N when X * X <= N => N mod X = 0);

   type Count_Type is range 0 .. 999;
   package Vectors is
      type Vector is tagged null record;
      function Length (V : Vector) return Count_Type is (0);
      function Capacity (V : Vector) return Count_Type is (0);
      function Tampering_With_Elements_Prohibited (V : Vector) return Boolean is (False);
      function Tampering_With_Cursors_Prohibited (V : Vector) return Boolean is (False);
      function "&" (Left, Right : Vector) return Vector is (Left) with Post =>
        (declare
            Result renames Vectors."&"'Result;  -- hover: Result : Vector
            Length : constant Count_Type := Left.Length + Right.Length;
         begin
            Result.Length = Length and then
            not Tampering_With_Elements_Prohibited (Result) and then
            not Tampering_With_Cursors_Prohibited (Result) and then
            Result.Capacity >= Length);
   end Vectors;
begin
   A := (if X then Y else Z);
   A := B + (if X then Y else Z) + C;
   A := if X then Y else Z;  -- error: missing-parentheses
   A := B + if X then Y else Z + C;  -- error: missing-parentheses
   P(if X then Y else Z);
   P((if X then Y else Z));
   P((if X then Y else Z), Some_Other_Param);
   P(Some_Other_Param, (if X then Y else Z));
   P(Formal => (if X then Y else Z));
   P(if X then Y else Z, Some_Other_Param);  -- error: missing-parentheses
   P(Some_Other_Param, if X then Y else Z);  -- error: missing-parentheses
   P(Formal => if X then Y else Z);  -- error: missing-parentheses
   declare
      C : Boolean := X;
   begin
      Y := T(if C then A else B);
      Y := (if C then T(A) else T(B));
   end;
   Put_Line ("Casey is " & (if Casey.Sex = M then "Male" else "Female"));
end Conditional;
