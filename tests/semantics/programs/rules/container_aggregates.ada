--  RM 4.3.5: the Aggregate aspect and container aggregates.
package Stores is
   type Bag is private with Aggregate => (Empty => No_Bag, Add_Unnamed => Put);
   function No_Bag return Bag;
   procedure Put (B : in out Bag; N : Integer);
   type Map is private with Aggregate => (Empty => No_Map, Add_Named => Put);
   function No_Map (Room : Integer) return Map;
   procedure Put (M : in out Map; Key : Character; Text : String);
   type Row is private with Aggregate => (Empty => No_Row, New_Indexed => Span, Assign_Indexed => Set);
   function No_Row return Row;
   function Span (First, Last : Positive) return Row;
   procedure Set (R : in out Row; Index : Positive; F : Float);
private
   type Bag is null record;
   type Map is null record;
   type Row is null record;
end Stores;

with Stores; use Stores;
procedure Container_Aggregates (B : in out Bag; M : in out Map; R : in out Row; N : Positive; S : String) is
begin
   --  (22 to 24)
   B := [];
   M := [];
   B := [1, N];
   B := [for I in 1 .. N when I mod 2 = 0 => I];
   B := [for C of S => Character'Pos (C), for I in Boolean => 0];
   M := ['a' => "one", 'b' | 'c' => S];
   M := [for C of S => S];
   M := [for I in S'Range use S (I) => S (I .. I)];
   R := [1.0, 2.0];
   B := [1.0];  -- error: type-mismatch
   B := (1, 2);  -- error: type-mismatch
   B := [1 => 1];  -- error: illegal-aggregate
   B := [for I in 1 .. 2 use I => I];  -- error: illegal-aggregate
   M := ["one"];  -- error: illegal-aggregate
   M := [1 => "one"];  -- error: type-mismatch
   M := [for I in 1 .. 2 use I => S];  -- error: type-mismatch
   M := [others => S];  -- error: illegal-aggregate
   --  (26, 27)
   R := [1 .. 2 => 0.0, 3 => <>];
   M := ['a' => <>];  -- error: illegal-aggregate
   M := ['a' .. 'c' => S];  -- error: illegal-aggregate
   M := [for I in 1 .. 2 => S];  -- error: illegal-aggregate
   R := [for C in Character => 0.0];  -- error: illegal-aggregate
   --  (28 to 30)
   R := [1 .. N => 0.0];
   R := [for I in 1 .. N => Float (I)];
   R := [1 | 3 => 0.0, 2 => 1.0];
   R := [1 => 0.0, 3 => 1.0];  -- error: missing-choice
   R := [1 .. 2 => 0.0, 2 => 1.0];  -- error: duplicate-choice
   R := [N => 0.0, 2 => 1.0];  -- error: illegal-choice
   R := [for I in 1 .. 3 when I > 1 => 0.0];  -- error: illegal-aggregate
end Container_Aggregates;
