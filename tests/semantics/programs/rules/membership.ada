--  RM 4.5.2(3 to 4.1): membership tests.
package Kinds is
   type Root is tagged null record;
   type Left is new Root with null record;
   type Right is new Root with null record;
   type Apart is tagged null record;
   type Face is interface;
   type Veiled is private;
   type Lock is limited null record;
   type Latch is limited null record;
   function "=" (A, B : Latch) return Boolean;
   type Handle is limited private;
   function "=" (A, B : Handle) return Boolean;
private
   type Veiled is new Root with null record;
   type Handle is range 0 .. 9;
end Kinds;

with Kinds;
procedure Membership (Any : Kinds.Root'Class; L : Kinds.Left; K : Kinds.Lock; T : Kinds.Latch; H : Kinds.Handle) is
   use Kinds;
   type Color is (Red, Green, Blue);
   type Light is (Red, Amber, Green);
   type Count is range 0 .. 9;
   type Pair is record X, Y : Integer; end record;
   type Ref is access all Root'Class;
   type Left_Ref is access all Left'Class;
   subtype Short is String (1 .. 2);
   Seven : constant := 7;
   I : Integer := 1;
   N : Count := 1;
   F : Float := 1.0;
   C : Color := Blue;
   S : String := "ab";
   P : Pair;
   R : Ref;
   A : access Root'Class;
   B : Boolean;
begin
   B := I in 1 | 3 .. 5 | Natural | Seven | S'Range | I + 1;
   B := 7 in N | 7;
   B := Seven in 1 .. 9 and S'Length in Count and Seven in Count'Range;
   B := F in 0.0 .. 1.0 | Float;
   B := C in Red | Green and Red in Red | Blue and Red in Light and Amber not in Red .. Green;
   B := S in "ab" | Short | S & S;
   B := P in Pair | (1, 2);
   B := (1, 2) in Pair;
   B := R in null | Ref;
   B := A in Ref and A in Left_Ref;
   B := I in N;  -- error: membership-choice-type
   B := I in 1 | N;  -- error: membership-choice-type
   B := I in 1 | 2.0;  -- error: membership-choice-type
   B := I in Count;  -- error: membership-choice-type
   B := F in 1 .. 2;  -- error: membership-choice-type
   B := C in Red | Amber;  -- error: membership-choice-type
   B := Red in Red | Green;  -- error: ambiguous-expression
   B := S in "a" .. "b";  -- error: membership-choice-type
   B := R in Left_Ref;  -- error: membership-choice-type
   B := Any in Left and Any in Left'Class | Left'Class and Any in Face'Class and L in Root'Class and L in Root;
   B := Any in Left | Right;  -- warning: membership-choice-type
   B := Any in Apart;  -- error: membership-choice-type
   B := L in Right;  -- error: membership-choice-type
   B := Any in Veiled;  -- error: membership-not-tagged
   B := K in Lock and T in T;
   B := K in K;  -- error: membership-needs-equality
   B := H in H;
end Membership;
