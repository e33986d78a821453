--  Visibility in unusual places, all legal.
package Outer is
   type T is private;
   type Mode is (Off, On);
   function "+" (L, R : T) return T;
   package Inner is
      type Wrap is record It : T; end record;
      type List is array (Positive range <>) of T;
      function Sum (L : List) return T;
   end Inner;
   generic
      type Element is private;
   package Holder is
      type Box is record It : Element; end record;
      function Get (B : Box) return Element is (B.It);
   end Holder;
   Count : Integer := 0;
private
   type T is range 0 .. 9;
   Secret : T := 1;
end Outer;

package body Outer is
   function "+" (L, R : T) return T is (T (Integer (L) + Integer (R)));
   package body Inner is
      function Sum (L : List) return T is (if L < List'(1, 2) then L (1) * 2 else Outer."-" (Secret));
   end Inner;
end Outer;

generic
   Start : Integer;
package Counters is
   type Count is range 0 .. 9;
   Now : Integer := Start;
private
   Step : Count := 1;
end Counters;

generic
package Counters.Extra is
   function Next return Integer;
private
   Twice : Count := Step + Step;
end Counters.Extra;

package body Counters.Extra is
   function Next return Integer is (Now + Start + Counters.Now + Integer (Extra.Twice));
end Counters.Extra;

with Counters;
package Tens is new Counters (10);

with Counters.Extra;
with Tens;
package Tens_Extra is new Tens.Extra;

function Outer.Peek (Outer : Integer := 0) return Integer is
begin
   return Outer + Integer (Secret) + Standard.Outer.Count + Peek.Outer;
end Outer.Peek;

with Outer.Peek;
function Look (N : Integer := 1) return Integer renames Outer.Peek;

limited with Staff;
package Teams is
   type Team is tagged record Lead : access Staff.Person'Class; end record;
   function Has (T : Team; P : Staff.Person) return Boolean;
end Teams;

with Teams;
package Staff is
   type Person is tagged record Of_Team : access Teams.Team; Age : Integer; end record;
   function Boss_Age (P : Person) return Integer is (P.Of_Team.Lead.Age);
end Staff;

with Staff;
package body Teams is
   function Has (T : Team; P : Staff.Person) return Boolean is (T.Lead.Boss_Age = P.Age);
end Teams;

with Outer, Look, Tens, Tens_Extra;
use Outer, Outer.Inner;
procedure Odd_Scopes is
   package Alias renames Outer;
   use Alias;
   generic package Keeper renames Alias.Holder;
   package Modes is new Keeper (Mode);
   package Nested is new Keeper (Modes.Box);
   use Modes, Nested;
   package Sub is
      subtype Count is Tens.Count;
   end Sub;
   use type Sub.Count;
   function On return Integer is (1);
   function Off (N : Integer) return Mode is (On);
   type Pair is record On, Pair : Integer := Odd_Scopes.On; end record;
   procedure Set (On : Mode; Set : Integer := 0) is null;
   B : Nested.Box := (It => (It => Off));
   M : Mode := Get (Get (B));
   C : Sub.Count := 1;
   P : Pair := (On => On, Pair => Look + Look (N => 2) + Tens_Extra.Next);
   V : T;
begin
   Set (On => On, Set => On);
   Set (Off (On));
   C := C * 2 + abs C;
   V := Sum (V & (V + V)) + Wrap'(It => V).It;
   Outer.Count := P.Pair;
   Count : for Count in 1 .. 2 loop
      exit when Count = Outer.Count;
   end loop Count;
end Odd_Scopes;

--  RM 8.3(9.1): a child package overrides a subprogram that its parent only inherits.
with Ada.Finalization;
package Session is
private
   type Guard is new Ada.Finalization.Limited_Controlled with null record;
end Session;

package Session.Initialize is
   procedure Run is null;
end Session.Initialize;

with Session.Initialize;
procedure Session.Start is
begin
   Session.Initialize.Run;
   Initialize.Run;
end Session.Start;
