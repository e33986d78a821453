--  RM 4.3 to 4.3.2: record and extension aggregates.
package Bases is
   type Hidden is tagged private;
   type Vague (<>) is tagged private;
   type Root is tagged record A : Integer; end record;
   type Veiled is new Root with private;
   type Held (N : Natural) is tagged limited null record;
   subtype Held_1 is Held (1);
private
   type Hidden is tagged null record;
   type Vague is tagged null record;
   type Veiled is new Root with null record;
end Bases;

with Bases; use Bases;
procedure Record_Aggregates is
   type Pair is record X, Y : Integer; end record;
   type Mixed is record N : Integer; F : Float; end record;
   type Empty is null record;
   type Single is record X : Integer; end record;
   type Links is record P, Q : access Integer; end record;
   type Unlike is record P : access Integer; Q : access Natural; end record;
   type Texts is record S : String (1 .. 2); T : String (1 .. 3); end record;
   type Kind is (Dot, Line, Box);
   subtype Drawn is Kind range Line .. Box;
   type Figure (K : Kind := Dot; Filled : Boolean := False) is record
      case K is
         when Dot => null;
         when Line | Box =>
            Size : Integer;
            case Filled is
               when True => Ink : Integer;
               when False => null;
            end case;
      end case;
   end record;
   type Sized (N : Natural) is record S : String (1 .. N); end record;
   type Renamed (Length : Natural) is new Sized (Length);
   type Child is new Root with record B : Integer; end record;
   type Grandchild is new Child with null record;
   type Opened is new Hidden with record B : Integer; end record;
   type Beyond is new Veiled with record B : Integer; end record;
   type Known is new Vague with null record;
   type More is new Held with record B : Integer; end record;
   function Any_Held return Held is (N => 1);
   function One_Held return Held_1 is (N => 1);
   procedure Take (P : Pair) is null;
   procedure Take (P : Mixed) is null;
   procedure Take_Any (R : Root'Class) is null;
   procedure Take_More (M : More) is null;
   procedure Take_Known (K : Known) is null;
   procedure Give (P : Pair) is null;
   procedure Give (N : Integer) is null;
   P : Pair;
   M : Mixed;
   E : Empty;
   S : Single;
   L : Links;
   U : Unlike;
   T : Texts;
   F : Figure;
   Z : Sized (2);
   N : Renamed (2);
   R : Root;
   C : Child;
   G : Grandchild;
   O : Opened;
   H : Hidden;
   V : Veiled;
   Y : Beyond;
   Any : Root'Class := R;
   K : Kind := Dot;
   D : Drawn := Line;
   B : Boolean := True;
begin
   --  4.3(3, 4)
   Give ((1, 2));
   Take ((1, 2));  -- error: ambiguous-call
   Take_Any ((A => 1));  -- error: illegal-aggregate
   Take_Any (Root'(A => 1));
   B := (1, 2);  -- error: type-mismatch
   B := P = (1, 2);
   B := (1, 2) = (1, 2);  -- error: ambiguous-operator
   P := Pair ((1, 2));  -- error: needs-expected-type
   H := (null record);  -- error: type-mismatch
   P := [1, 2];  -- error: type-mismatch
   --  4.3.1(9 to 16)
   P := (1, Y => 2);
   P := (Y | X => 0);
   P := (1, 2, others => <>);
   P := (X => <>, others => 1);
   M := (N | F => <>);
   E := (null record);
   E := (others => <>);
   L := (P | Q => null);
   T := (others => (others => ' '));
   G := (1, 2);
   N := (Length => 2, S => "ab");
   N := (N => 2, S => "ab");  -- error: no-such-component
   P := (1, 2, 3);  -- error: illegal-aggregate
   P := (X => 1);  -- error: missing-component
   P := (X => 1, Y => 2, Z => 3);  -- error: no-such-component
   P := (1, 2, X => 3);  -- error: duplicate-choice
   P := (X | X => 1, Y => 2);  -- error: duplicate-choice
   P := (1, 2, others => 3);  -- error: illegal-aggregate
   P := (1 => 1, 2 => 2);  -- error: illegal-choice
   P := (X => 1, 2);  -- error: illegal-aggregate
   P := (others => 1, X => 2);  -- error: illegal-aggregate
   P := (X | others => 1);  -- error: illegal-aggregate
   P := (null record);  -- error: missing-component
   P := (1, 2.0);  -- error: type-mismatch
   S := (1);  -- error: type-mismatch
   M := (others => 1);  -- error: illegal-aggregate
   U := (P | Q => null);  -- error: illegal-aggregate
   O := (B => 1);  -- error: illegal-aggregate
   --  4.3.1(17, 17.1)
   F := (Dot, B);
   F := (Line, True, 1, 2);
   F := (D, False, Size => 1);
   F := (K => Drawn'(K), Filled => False, Size => 1);
   F := (others => <>);
   F := (K => <>, Filled => B);
   F := (K, False);  -- error: not-static
   F := (Line, B, 1);  -- error: not-static
   F := (Dot, False, Size => 1);  -- error: illegal-aggregate
   F := (Box, True, Size => 1);  -- error: missing-component
   Z := (N => 2, S => <>);
   Z := (N => <>, S => "ab");  -- error: illegal-aggregate
   Z := (others => <>);  -- error: illegal-aggregate
   --  4.3.2
   C := (R with 1);
   C := (Root with B => 1);
   C := (Root (Any) with others => <>);
   G := (R with B => 1);
   G := (C with null record);
   O := (H with 1);
   O := (Hidden with B => 1);
   Y := (V with 1);
   Take_More ((One_Held with 1));
   Take_More ((Held with N => 1, B => 1));
   Take_More ((Any_Held with 1));  -- error: illegal-aggregate
   Take_Known ((Vague with null record));  -- error: illegal-aggregate
   C := (Root'Class with 1);  -- error: illegal-aggregate
   C := (Any with 1);  -- error: illegal-aggregate
   C := (P with 1);  -- error: type-mismatch
   C := (H with 1);  -- error: illegal-aggregate
   C := (R with A => 1, B => 1);  -- error: illegal-aggregate
   C := (R with null record);  -- error: missing-component
   C := ((A => 1) with 1);  -- error: needs-expected-type
   R := (R with null record);  -- error: illegal-aggregate
   Y := (R with 1);  -- error: illegal-aggregate
   V := (R with null record);  -- error: type-mismatch
end Record_Aggregates;
