--  RM 4.2 and 4.2.1: literals, and user-defined ones.
package Amounts is
   type Amount is private with Integer_Literal => Whole, Real_Literal => Part, String_Literal => Spelt;
   function Whole (Text : String) return Amount;
   function Part (Text : String) return Amount;
   function Spelt (Text : Wide_Wide_String) return Amount;
   function "+" (Left, Right : Amount) return Amount;
   type Tally is null record with Integer_Literal => Count;
   function Count (Text : String) return Tally;
   type Score is new Tally;
   type Named is range 0 .. 9 with String_Literal => Name;
   function Name (Text : Wide_Wide_String) return Named;

   type Number is range 0 .. 9 with Integer_Literal => Parse;  -- error: illegal-aspect
   function Parse (Text : String) return Number;
   type Chars is new String with String_Literal => Convert;  -- error: illegal-aspect
   function Convert (Text : Wide_Wide_String) return Chars;
   type Narrow is null record with String_Literal => From;  -- error: illegal-aspect
   function From (Text : String) return Narrow;
   type Vague is null record with Integer_Literal => Never;  -- error: illegal-aspect
   function Never (Text : String) return Vague is abstract;
   type Late is tagged private;
   function Make (Text : String) return Late;
private
   type Amount is null record;
   type Late is tagged null record with Integer_Literal => Make;  -- error: illegal-aspect
end Amounts;

with Amounts; use Amounts;
procedure Literals is
   type Roman is ('I', 'V', 'X', None);
   type Numeral is array (Positive range <>) of Roman;
   type Short is array (Boolean range <>) of Character;
   function One return Roman renames 'I';
   function Two return Roman renames 'Z';  -- error: illegal-literal
   procedure Show (C : Character) is null;
   procedure Show (R : Roman) is null;
   procedure Print (S : String) is null;
   procedure Print (N : Numeral) is null;
   R : Roman := 'V';
   N : Numeral := "XVI";
   S : Short := "ab";
   W : Wide_Wide_String := "ab" & 'c';
   B : Boolean;
   I : Integer;
   A : Amount := 1;
   T : Score := 12;
   M : Named := "nine";
   P : access Integer := null;
begin
   R := 'Z';  -- error: illegal-literal
   N := "XIZ";  -- error: illegal-literal
   I := 'a';  -- error: type-mismatch
   I := "a";  -- error: type-mismatch
   I := null;  -- error: type-mismatch
   I := 1.0;  -- error: type-mismatch
   Show ('I');  -- error: ambiguous-call
   Show ('Z');  -- error: ambiguous-call
   Print ("abc");  -- error: ambiguous-call
   Show (Roman'('I'));
   B := 'a' = 'a';  -- error: ambiguous-operator
   B := "a" = "a";  -- error: ambiguous-operator
   B := null = null;  -- error: no-matching-operator
   B := R = 'I' and 'X' > R and N < "XX" and "" = N;
   N := 'X' & None & "I";
   N := Numeral ("XVI");  -- error: needs-expected-type
   I := Character'Pos ('a') + Roman'Pos ('X');
   A := 1.5 + "two" + 16#FF#;
   A := (if B then 1 else 2.0);
   M := 3;
   B := A = 1 or A in 1 | 2.0;
   T := 1.5;  -- error: type-mismatch
   T := "a";  -- error: type-mismatch
   A := 'a';  -- error: type-mismatch
   A := I;  -- error: type-mismatch
   A := 2 * 3;  -- error: type-mismatch
end Literals;

--  An array that is not a string type can have string literals of its own.
package Literal_Arrays is
   type Channel is (Red, Green, Blue);
   type Colour is array (Channel) of Natural with String_Literal => Named;
   function Named (Name : Wide_Wide_String) return Colour is (others => Name'Length);
   type Plain is array (Channel) of Natural;
   White : constant Colour := "white";
   Black : constant Plain := "black";  -- error: type-mismatch
end Literal_Arrays;
