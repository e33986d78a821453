--  RM 8.3, 8.3.1 and 8.4: homographs, overriding indicators and use clauses.
package Homographs is
   A : Integer;
   A : Float;  -- error: duplicate-declaration
   procedure B;
   B : Integer;  -- error: duplicate-declaration
   procedure C (X : Integer);
   function C (X : Integer) return Integer;
   procedure C (X : Float);
   procedure C (Y : in out Natural);  -- error: duplicate-declaration
   type Color is (Red, Green);
   type Light is (Red, Amber);
   function Green return Color;  -- error: duplicate-declaration
   function Amber return Color;
   type Twice is (Up, Up);  -- error: duplicate-declaration
   type Pair (N : Integer) is record N : Integer; end record;  -- error: duplicate-declaration
   procedure D (X, X : Integer);  -- error: duplicate-declaration
   type Root is tagged record X : Integer; end record;
   procedure Act (R : Root);
   type Shadow is new Root with record X : Integer; end record;  -- error: duplicate-declaration
   type Veiled is tagged private;
   Own : Integer := Own;  -- error: premature-use
   procedure E (E : Integer; F : Integer := E);  -- error: premature-use
   Boolean : Standard.Boolean;

   type Leaf is new Root with null record;
   overriding procedure Act (L : Leaf);
   not overriding procedure Rest (L : Leaf);
   overriding function "=" (L, R : Leaf) return Standard.Boolean;
   overriding procedure Wait (L : Leaf);  -- error: illegal-overriding
   not overriding procedure Alone (N : Integer);  -- error: illegal-overriding
   type Twig is new Root with null record;
   not overriding procedure Act (T : Twig) is null;  -- error: illegal-overriding
   type Count is range 0 .. 9;
   overriding function "+" (L, R : Count) return Count is (L);
   not overriding function "-" (L, R : Count) return Count;  -- error: illegal-overriding
private
   type Veiled is tagged record X : Integer; end record;
   procedure Secret (V : Veiled);
end Homographs;

with Homographs;
package Outsider is
   type Open is new Homographs.Veiled with record X : Float; end record;
   not overriding procedure Secret (V : Open);
end Outsider;

package Homographs.Child is
   type Clash is new Veiled with record X : Float; end record;  -- error: duplicate-declaration
   type Late is new Veiled with null record;
   overriding procedure Secret (V : Late);  -- error: illegal-overriding
   type Later is new Veiled with null record;
private
   overriding procedure Secret (V : Later);
end Homographs.Child;

limited with Homographs;
package Limited_User is
   use Homographs;  -- error: illegal-use-clause
   procedure Take (R : Homographs.Root);
   Size : Integer := Homographs.A;  -- error: undeclared-name
end Limited_User;

procedure Visibility is
   package One is
      type T is range 0 .. 9;
      type Mode is (Fast, Slow);
      function Best (M : Mode) return Mode is (M);
      Both, Mixed, Near, Only : Integer;
      procedure Run (N : Integer) is null;
   end One;
   package Two is
      Both : Integer;
      function Mixed return Integer is (1);
      procedure Run (F : Float) is null;
   end Two;
   generic package Template is end Template;
   Near : Float;
   T : One.T;
   M : One.Mode;
   I : Integer;
   use Template;  -- error: wrong-kind-of-name
   use I;  -- error: wrong-kind-of-name
   use One.T;  -- error: wrong-kind-of-name
   use type One;  -- error: wrong-kind-of-name
begin
   I := Only;  -- error: undeclared-name
   T := T + 1;  -- error: operator-not-visible
   declare
      use type One.T, One.Mode;
   begin
      T := T + 1;
      M := Fast;  -- error: undeclared-name
   end;
   declare
      use all type One.Mode;
   begin
      M := Best (Fast);
      I := Only;  -- error: undeclared-name
   end;
   declare
      use One, Two;
   begin
      Run (Only);
      Run (Near);
      Near := 1.0;
      I := Both;  -- error: ambiguous-name
      I := Mixed;  -- error: ambiguous-name
   end;
   declare
      Inner : Integer := I;
      I : Integer := I;  -- error: premature-use
      function Near return Integer is (1);
      F : Float := Near;  -- error: type-mismatch
      G : Float := Visibility.Near;
   begin
      <<Again>> null;
      <<Again>> null;  -- error: duplicate-declaration
   end;
end Visibility;
