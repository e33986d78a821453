with Ada.Containers.Vectors;
procedure Nested_Actuals is
   type Shape is tagged null record;
   type Shape_Link is access all Shape;
   type Link is access all Integer;
   type Holder (Target : Link) is null record;
   subtype Odd is Positive with Static_Predicate => Odd in 1 | 3;

   generic
      Target : Link;
   package Watchers is end Watchers;
   generic
   package Passing is
      Count : aliased Integer;
      package Watcher is new Watchers (Count'Access);
   end Passing;
   generic
   package Constraining is
      Count : aliased Integer;
      subtype Own is Holder (Count'Access);
   end Constraining;
   generic
      Item : in out Shape;
   package Pointing is
      Self : Shape_Link := Item'Access;
   end Pointing;
   Outer : Shape;
   package A is new Passing;
   package B is new Constraining;

   generic
      type Index is range <>;
   package Lists is
      package Vectors is new Ada.Containers.Vectors (Index, Integer);
   end Lists;
   generic
      type Index is range <>;
   package Checked is
      pragma Assert (Index'First = 1);
   end Checked;
   package C is new Lists (Positive);
   package D is new Lists (Odd);  -- error: illegal-generic-actual 3.2.4(29)
   package E is new Checked (Odd);  -- error: illegal-generic-actual 3.2.4(29)
begin
   declare
      Inner : Shape;
      package F is new Passing;  -- error: illegal-generic-actual 3.10.2(28)
      package G is new Constraining;  -- error: illegal-generic-actual 3.10.2(28)
      package H is new Pointing (Outer);
      package I is new Pointing (Inner);  -- error: illegal-generic-actual 3.10.2(28)
   begin
      null;
   end;
end Nested_Actuals;
