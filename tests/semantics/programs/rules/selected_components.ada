--  RM 4.1.3: components, prefixed views and expanded names.
package Shapes is
   type Shape (Sides : Natural) is tagged record
      Size : Integer;
   end record;
   function Area (S : Shape) return Integer is (0);
   function Size (S : Shape; Scale : Integer) return Integer is (0);
   function Label (S : Shape'Class; Wide : Boolean := False) return String is ("");
   function Second (N : Integer; S : Shape) return Integer is (N);
   function "+" (S : Shape; N : Integer) return Integer is (N);
   procedure Grow (S : in out Shape) is null;
   procedure Link (S : access Shape) is null;
   procedure Peek (S : access constant Shape) is null;
   type Plain is record
      N : Integer;
   end record;
   function Twice (P : Plain) return Integer is (2);
   type Secret (Key : Integer) is private;
   type Letter is ('a', 'b');
private
   type Secret (Key : Integer) is record
      Inner : Integer;
   end record;
   function Hidden (S : Shape'Class) return Integer is (0);
end Shapes;

with Shapes;
procedure Selected_Components is
   package Figures renames Shapes;
   type Square is new Shapes.Shape (4) with null record;
   function Local (S : Shapes.Shape) return Integer is (0);
   protected type Lock (Limit : Integer) is
      entry Seize;
      function Held return Boolean;
   private
      entry Retry;
      Count : Integer := 0;
   end Lock;
   protected body Lock is
      entry Seize when Lock.Count = 0 is begin requeue Lock.Retry; end Seize;
      entry Retry when Count < Lock.Limit is begin null; end Retry;
      function Held return Boolean is (Lock.Count > 0);
   end Lock;
   S : Shapes.Shape (3);
   A : aliased Shapes.Shape := S;
   K : aliased constant Shapes.Shape := S;
   Q : Square;
   Ref : access Shapes.Shape'Class;
   Fixed : access constant Shapes.Shape;
   P : Shapes.Plain;
   X : Shapes.Secret (1);
   L : Lock (1);
   LR : access Lock;
   I : Integer;
   B : Boolean;
   function Bound return Integer renames S.Area;
   procedure Outer (N : Integer) is
      procedure Alias (N : Integer) renames Outer;
   begin
      I := Outer.N + Selected_Components.Outer.N;
      I := Alias.N;  -- error: illegal-prefix
   end Outer;
   procedure Twin (N : Integer) is
      procedure Twin (F : Float) is
      begin
         I := Twin.N;  -- error: ambiguous-name
         null;
      end Twin;
   begin
      I := Twin.N;
   end Twin;
begin
   --  (7, 9)
   I := S.Sides + S.Size + X.Key + L.Limit + LR.Limit + Ref.Size;
   I := X.Inner;  -- error: no-such-component
   I := L.Count;  -- error: no-such-component
   I := I.Size;  -- error: no-such-component
   I := Shapes.Plain.N;  -- error: wrong-kind-of-name
   L.Seize;
   B := LR.Held;
   L.Retry;  -- error: no-such-component
   Lock.Seize;  -- error: wrong-kind-of-name
   --  (9.2)
   I := S.Area + Q.Area + Ref.Area + Ref.all.Area + S."+" (1) + Q.Label'Length + Q.Label (Wide => True)'Length;
   I := Shapes.Shape (Q).Area + Square'(Q).Area;
   B := Q.Label (1) = Q.Label (True) (1);
   I := S.Size (2);  -- error: illegal-prefix
   I := S.Second (1);  -- error: no-such-component
   I := S.Local;  -- error: no-such-component
   I := S.Hidden;  -- error: no-such-component
   I := P.Twice;  -- error: no-such-component
   I := S.Area (S => S);  -- error: no-matching-call
   --  (13.1, 13.2)
   A.Link;
   Ref.Link;
   K.Peek;
   Fixed.Peek;
   Ref.Grow;
   S.Link;  -- error: not-aliased
   K.Link;  -- error: not-a-variable
   K.Grow;  -- error: not-a-variable
   Fixed.Grow;  -- error: not-a-variable
   --  (11 to 13)
   I := Figures.Twice (P) + Standard.Shapes.Twice (P) + Standard."+" (1, 2) + Selected_Components.I;
   B := Shapes."=" (Shapes.'a', Figures.'b');
   I := Shapes.Hidden (S);  -- error: undeclared-name
   I := Shapes.I;  -- error: undeclared-name
   I := Outer.N;  -- error: illegal-prefix
   I := Shapes."-" (1, 2);  -- error: no-matching-operator
   Scan : for J in 1 .. 3 loop
      Inner : declare
         J : constant Integer := Scan.J;
      begin
         I := Inner.J + Scan.J + Selected_Components.Inner.J;
         I := Inner.J + Scan.J + Selected_Components.Scan.J;
      end Inner;
   end loop Scan;
   I := Scan.J;  -- error: illegal-prefix
end Selected_Components;
