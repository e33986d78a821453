--  Paragraphs that need a setting of their own.

--  4.2.1(12)
package Inherited_Literals is
   type Root is tagged null record with Integer_Literal => Make;
   function Make (Text : String) return Root;
   type Same is new Root with null record;
   One : Same := 1;
end Inherited_Literals;

--  4.3.5(10)
package Private_Stores is
   type Row is private with Aggregate => (Empty => None, Add_Unnamed => Put);  -- error: illegal-aspect
   function None return Row;
   procedure Put (R : in out Row; N : Integer);
private
   type Row is array (1 .. 2) of Integer;
end Private_Stores;

--  4.5.2(4.1)
package Handles is
   type Handle is limited private;
   function "=" (A, B : Handle) return Boolean;
private
   type Handle is range 0 .. 9;
   First : Handle;
   Found : Boolean := First in 1;  -- error: membership-needs-equality
   Ranged : Boolean := First in 1 .. 2;
end Handles;

--  4.6(24.21, 24.22), 3.10.2(32)
package Hooks is
   type Hook is access procedure;
   type Quick is access procedure with Nonblocking;
   type Slow is access procedure with Nonblocking => False;
   Q : Quick;
   S : Slow := Slow (Q);
   generic package Local is
      procedure Run;
   end Local;
end Hooks;

package body Hooks is
   package body Local is
      type Own is access procedure;
      O : Own := Run'Access;
      H : Hook := Hook (O);  -- error: illegal-conversion
      procedure Run is null;
   end Local;
end Hooks;

--  The private part of an instance: 4.6(24.23), 4.8(5.6), 4.9(37), 8.3.1(7)
procedure Instances is
   type Root is tagged null record;
   type No_Room is access Integer with Storage_Size => 0;
   type Any_Ref is access all Root'Class;
   generic
      type Ref is access Integer;
   package Allocating is
      R : Ref := new Integer;
   end Allocating;
   generic
      N : Integer;
   package Dividing is
      K : constant Integer := 1 / N;
   end Dividing;
   generic
      type Parent is tagged private;
   package Extending is
      type Child is new Parent with null record;
      not overriding procedure Act (C : Child) is null;
   end Extending;
   generic
      type Parent is tagged private;
   package Naming is
      type Child is new Parent with record X : Integer; end record;
   end Naming;
   package Actors is
      type Actor is tagged record X : Integer; end record;
      procedure Act (A : Actor) is null;
   end Actors;
   package A is new Allocating (No_Room);  -- error: illegal-generic-actual
   package B is new Dividing (1);
   package D is new Extending (Root);
   package E is new Extending (Actors.Actor);  -- error: illegal-generic-actual
   package F is new Naming (Root);
begin
   null;
end Instances;

--  8.3(26): a with clause that brings in a homograph
package Family is
   procedure Run;
end Family;

package Family.Member is
end Family.Member;

package body Family is
   Member : Integer;
   procedure Run is separate;
end Family;

with Family.Member;  -- error: duplicate-declaration
separate (Family)
procedure Run is begin null; end Run;

--  Static aspects and pragmas of the annexes
package Annex_Aspects is
   B : Boolean := True;
   N : Integer := 1;
   type U (K : Boolean := True) is null record with Unchecked_Union => B;  -- error: not-static
   A1 : Integer with Atomic => B;  -- error: not-static
   A2 : Integer with Independent => B;  -- error: not-static
   type R1 is array (1 .. 2) of Integer with Atomic_Components => B;  -- error: not-static
   type R2 is array (1 .. 2) of Integer with Volatile_Components => B;  -- error: not-static
   type E is (X) with Discard_Names => B;  -- error: not-static
   procedure P2 with Export => B;  -- error: not-static
   protected G with Exclusive_Functions => B is  -- error: not-static
   end G;
   protected H is
      entry Go with Max_Entry_Queue_Length => N;  -- error: not-static
   end H;
end Annex_Aspects;
