--  RM 4.3.3 and 4.3.4: array and delta aggregates.
procedure Array_Aggregates is
   type Vector is array (Positive range <>) of Integer;
   subtype Triple is Vector (1 .. 3);
   type Grid is array (1 .. 2, Boolean) of Integer;
   type Free_Grid is array (Positive range <>, Positive range <>) of Character;
   type Roman is ('I', 'V');
   type Tablet is array (1 .. 2, 1 .. 2) of Roman;
   type Rows is array (1 .. 2) of Triple;
   subtype Odd is Positive range 1 .. 3 with Static_Predicate => Odd in 1 | 3;
   type Lock is limited record N : Integer; end record;
   type Locks is array (1 .. 2) of Lock;
   type Guarded is record L : Lock; N : Integer; end record;
   type Pair is record X, Y : Integer; end record;
   type Mixed is record N : Integer; F : Float; end record;
   type Choice (Left : Boolean := True) is record
      case Left is
         when True => A, B : Integer;
         when False => C : Integer;
      end case;
   end record;
   type Root is tagged record A : Integer; end record;
   procedure Any (V : Vector) is null;
   procedure Three (V : Triple := (others => 0)) is null;
   procedure Bad (V : Vector := (others => 0)) is null;  -- error: others-needs-bounds
   procedure Text (G : Free_Grid) is null;
   procedure Hold (L : Locks) is null;
   procedure Hold_One (G : Guarded) is null;
   procedure Class (R : Root'Class) is null;
   function Zero return Triple is (others => 0);
   function Ones return Triple is [others => 1];
   function Open return Vector is (others => 0);  -- error: others-needs-bounds
   function New_Locks return Locks is (others => (N => 1));
   function New_Guarded return Guarded is (others => <>);
   generic
      Start : Triple;
      with procedure Act (V : Triple);
   procedure Run;
   procedure Run is
   begin
      Act ((1, 2, 3));
      Act ((others => 0));  -- warning: others-needs-bounds
   end Run;
   procedure Running is new Run ((others => 0), Three);
   Loose : Vector := (others => 0);  -- error: others-needs-bounds
   V : Vector := (1, 2, 3);
   Ref : access Vector;
   G : Grid;
   T : Tablet;
   R : Rows;
   P : Pair;
   M : Mixed;
   C : Choice;
   Wide : Root'Class := Root'(A => 1);
   N : Integer := 1;
   B : Boolean := True;
begin
   --  (7 to 9, 19)
   V := (1, 2.0, 3);  -- error: type-mismatch
   V := ('a' => 1);  -- error: type-mismatch
   G := (1 | 2 => (Boolean => 0));
   G := [[1, 2], (True => 3, False => 4)];
   G := (1 | 2 => (1 .. 2 => 0));  -- error: type-mismatch
   G := (1 .. 2 => 0);  -- error: illegal-aggregate
   G := (others => V);  -- error: illegal-aggregate
   G := (others => ((1, 2)));  -- error: illegal-aggregate
   G := (others => "ab");  -- error: illegal-aggregate
   T := ("IV", ('V', 'I'));
   T := ("IV", "IX");  -- error: illegal-literal
   Text ([]);
   Text (("ab", "cd"));
   Any ([]);
   Any ([1]);
   Any ((1));  -- error: type-mismatch
   --  (10 to 16)
   V := (others => 0);
   V (1 .. N) := (1, others => <>);
   Ref.all := ((others => 0));
   V := (if B then (others => 0) else (others => 1));
   V := (declare K : constant Integer := N; begin (others => K));
   R := (others => (others => 0));
   Three ((2 => 1, others => 0));
   Any (Triple'(others => 0));
   Ref := new Triple'(others => 0);
   Any ((others => 0));  -- error: others-needs-bounds
   Any (Vector'(others => 0));  -- error: others-needs-bounds
   Ref := new Vector'(1, others => 0);  -- error: others-needs-bounds
   B := V = (others => 0);  -- error: others-needs-bounds
   V := V & Vector'(1 => 1) & (others => 0);  -- error: others-needs-bounds
   B := V in Zero | (others => 0);  -- error: others-needs-bounds
   Text ((1 => (others => 'a')));  -- error: others-needs-bounds
   --  (17, 18)
   Any ((1 .. N => 0));
   Any ((N => 0));
   Any ((1 .. 0 => 0));
   Any ((V'Range => 0));
   Any ((Triple'Range => 0, 4 => 1));
   Any ((Odd => 0, 2 => 1));
   Any ((Positive range 3 .. 4 | 1 => 0, 2 => <>));
   Any ((for I in 1 .. N => I * I));
   Any ((for I in 1 | 3 => I, 2 => 0));
   Any ([for E of V => E, for E of V when E > 0 => -E]);
   V := (1 => 0, for I in others => I);
   Any ((1 | N => 0));  -- error: illegal-choice
   Any ((N => 0, 2 => 1));  -- error: illegal-choice
   V := (N => 0, others => 1);  -- error: illegal-choice
   V := (1 .. 0 => 0, others => 1);  -- error: illegal-choice
   Any ((1 .. 2 => 0, 2 => 1));  -- error: duplicate-choice
   Any ((1 => 0, 3 => 1));  -- error: missing-choice
   Any ((Odd => 0));  -- error: missing-choice
   Any ([for E of V => E, 4 => 1]);  -- error: illegal-aggregate
   V := (1, 2 => 2, 3 => 3);  -- error: illegal-aggregate
   V := (others => 0, 1 => 1);  -- error: illegal-aggregate
   --  4.3.4, and 4.3.1(16, 17.2 to 17.7)
   P := (P with delta X => 1);
   P := ((1, 2) with delta X | Y => 0);
   C := (C with delta A | B => 1);
   Wide := (Wide with delta A => 2);
   V := (V with delta N => 1, N + 1 | 3 => 2);  -- warning: illegal-choice
   V := (V with delta N => 1, 1 .. N => 2, 1 | 3 => 0, 1 => 1);
   V := [V with delta for I in 1 .. 2 => I];
   Three (((others => 0) with delta 1 => 1));
   P := (P with delta X => 1, X => 2);  -- error: duplicate-choice
   P := (P with delta Z => 1);  -- error: no-such-component
   P := (P with delta X => <>);  -- error: illegal-aggregate
   P := (P with delta others => 1);  -- error: illegal-aggregate
   P := (P with delta 1, 2);  -- error: illegal-aggregate
   P := (M with delta X => 1);  -- error: type-mismatch
   M := (M with delta N | F => 1);  -- error: illegal-aggregate
   C := (C with delta Left => True);  -- error: illegal-aggregate
   C := (C with delta A => 1, C => 2);  -- error: illegal-aggregate
   N := (N with delta X => 1);  -- error: type-mismatch
   V := (V with delta 1 => <>);  -- error: illegal-aggregate
   V := (V with delta others => 1);  -- error: illegal-aggregate
   V := (V with delta 'a' => 1);  -- error: type-mismatch
   G := (G with delta 1 => (0, 0));  -- error: illegal-aggregate
   Hold ((New_Locks with delta 1 => (N => 1)));  -- error: illegal-aggregate
   Hold_One ((New_Guarded with delta L => (N => 1)));  -- error: illegal-aggregate
end Array_Aggregates;
